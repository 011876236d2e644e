#include "reasoner/explain/proof.h"
#include "reasoner/present/tableau/transcript.h"
#include "reasoner/syntax/printer.h"

#include <filesystem>

namespace alcove {
namespace {

constexpr MessageType kProofHeading = messageType("proof-heading", "Proof of %1");
constexpr MessageType kStatedOnLine = messageType("proof-stated-on-line", "stated on line %1");
constexpr MessageType kStatedInFile = messageType("proof-stated-in-file", "stated in %1, line %2");
constexpr MessageType kRuleFromSteps = messageType("proof-rule-from-steps", "%1, from %2");

constexpr std::size_t kMostLeavesInLatexTree = 8;
constexpr std::size_t kMostStepsInLatexTree = 30;
/// Scaled down to the page, a wider tree could not be read.
constexpr std::size_t kMostBytesAcrossLatexTree = 260;

constexpr std::string_view kProofPreamble = R"(\documentclass{article}
\usepackage[a4paper,margin=2cm]{geometry}
\usepackage{amsmath,amssymb,array,graphicx,iftex,longtable}
% A letter that pdfTeX may lack is shown by its code point.
\ifPDFTeX\newcommand\letter[1]{{\footnotesize[U+#1]}}\else\newcommand\letter[1]{\symbol{"#1}}\fi
% Premises, conclusion, rule.
\newcommand\infer[3]{\begin{tabular}[b]{@{}c@{}}#1\\\hline\rule{0pt}{2.6ex}#2\end{tabular}\,\raisebox{2.4ex}{\scriptsize#3}}
\setlength\parindent{0pt}
\begin{document}
)";

std::string reasonFor(const Proof::Step& step, const KnowledgeBase& kb,
                      const Message::Translator& translate) {
    if (step.axiom) {
        const Span& span = kb.axioms[*step.axiom].span;
        const std::string file = std::filesystem::path(kb.sources[span.source]).filename();
        return calculus::rendered(span.source == 0 ? Message{kStatedOnLine, {span.line}}
                                                   : Message{kStatedInFile, {file, span.line}},
                                  translate);
    }
    std::string numbers;
    for (const std::uint32_t premise : step.premises)
        numbers += (numbers.empty() ? "" : ", ") + std::to_string(premise + 1);
    const MessageType name = wordingOf(step.rule).name;
    return calculus::rendered(numbers.empty() ? Message{name} : Message{kRuleFromSteps, {name, numbers}},
                              translate);
}

std::string headingOf(const Proof& proof, const Printer& printer, const Message::Translator& translate) {
    return calculus::rendered({kProofHeading, {printer.print(proof.steps.back().conclusion)}}, translate);
}

/// Empty if it is too large.
std::string latexTree(const Proof& proof, const Printer& printer, const Message::Translator& translate) {
    struct Subtree {
        std::string latex;
        std::size_t leaves = 0;
        std::size_t width = 0;
    };
    if (proof.steps.size() > kMostStepsInLatexTree)
        return {};
    std::vector<Subtree> subtrees;
    for (const Proof::Step& step : proof.steps) {
        const std::string conclusion = printer.print(step.conclusion);
        const std::string rule = calculus::rendered({wordingOf(step.rule).name}, translate);
        Subtree tree;
        for (const std::uint32_t premise : step.premises) {
            tree.latex += (tree.latex.empty() ? "" : "\\qquad\n") + subtrees[premise].latex;
            tree.leaves += subtrees[premise].leaves;
            tree.width += subtrees[premise].width;
        }
        tree.leaves = std::max<std::size_t>(tree.leaves, 1);
        tree.width = std::max(tree.width, conclusion.size()) + (step.axiom ? 0 : rule.size() / 2);
        if (tree.leaves > kMostLeavesInLatexTree || tree.width > kMostBytesAcrossLatexTree)
            return {};
        tree.latex = step.axiom ? calculus::latexText(conclusion)
                                : "\\infer{" + tree.latex + "}\n{" + calculus::latexText(conclusion) + "}{" +
                                      calculus::latexText(rule) + '}';
        subtrees.push_back(std::move(tree));
    }
    return "\\sbox0{" + subtrees.back().latex +
           "}\n\\begin{center}\\ifdim\\wd0>\\linewidth\\resizebox{\\linewidth}{!}{\\usebox0}\\else\\usebox0\\fi"
           "\\end{center}\n";
}

} // namespace

std::string proofAsText(const Proof& proof, const KnowledgeBase& kb, const Printer& printer,
                        const Message::Translator& translate) {
    std::string text = headingOf(proof, printer, translate) + "\n\n";
    const std::size_t digits = std::to_string(proof.steps.size()).size();
    for (std::size_t at = 0; at < proof.steps.size(); ++at) {
        const std::string number = std::to_string(at + 1);
        text += std::string(digits - number.size(), ' ') + number + ". " +
                printer.print(proof.steps[at].conclusion) + "   (" +
                reasonFor(proof.steps[at], kb, translate) + ")\n";
    }
    return text;
}

std::string proofAsLatex(const Proof& proof, const KnowledgeBase& kb, const Printer& printer,
                         const Message::Translator& translate) {
    using calculus::latexText;
    std::string text = std::string(kProofPreamble) + "{\\large " +
                       latexText(headingOf(proof, printer, translate)) + "\\par}\n" +
                       latexTree(proof, printer, translate) +
                       "\\begin{longtable}{r>{\\raggedright}p{.6\\linewidth}"
                       ">{\\raggedright\\arraybackslash\\small}p{.27\\linewidth}}\n";
    for (std::size_t at = 0; at < proof.steps.size(); ++at)
        text += std::to_string(at + 1) + ". & " + latexText(printer.print(proof.steps[at].conclusion)) +
                " & " + latexText(reasonFor(proof.steps[at], kb, translate)) + "\\\\\n";
    return text + "\\end{longtable}\n\\end{document}\n";
}

} // namespace alcove
