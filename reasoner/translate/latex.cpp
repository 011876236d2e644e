#include "reasoner/present/tableau/transcript.h"
#include "reasoner/translate/transformations.h"
#include "reasoner/translate/writing.h"

namespace alcove::procedures::translate {
namespace {

constexpr MessageType kLatexTitle = messageType("latex-title", "LaTeX");
constexpr MessageType kLatexSummary =
    messageType("latex-summary", "sets the statements as mathematics, with amsmath");

constexpr std::string_view kDocumentStart = R"(\documentclass{article}
\usepackage{amsmath,amssymb,iftex}
% A letter that pdfTeX may lack is shown by its code point.
\ifPDFTeX\newcommand\letter[1]{{\footnotesize[U+#1]}}\else\newcommand\letter[1]{\symbol{"#1}}\fi
\begin{document}
\setlength\parindent{0pt}
\raggedright
)";

/// Stands for a name in the printed text. UTF-8 has no such byte.
constexpr char kNameMark = '\xFF';

bool isLetter(char letter) {
    return (letter >= 'a' && letter <= 'z') || (letter >= 'A' && letter <= 'Z');
}

/// Where the quoted text at the start of `text` ends.
std::size_t endOfQuoted(std::string_view text) {
    std::size_t at = 1;
    while (at < text.size() && text[at] != text[0])
        at += text[at] == '\\' ? 2 : 1;
    return std::min(at + 1, text.size());
}

class MathWriter {
public:
    /// Sets the first piece of printed text, and returns its length.
    std::size_t take(std::string_view text) {
        if (text[0] == kNameMark) {
            const std::size_t end = text.find(kNameMark, 1);
            const std::string_view name = text.substr(1, end - 1);
            math += std::ranges::all_of(name, isLetter) ? "\\mathsf{" + std::string(name) + '}'
                                                        : "\\textsf{" + calculus::latexText(name) + '}';
            return end + 1;
        }
        if (text[0] == '"' || text[0] == '`')
            return setAsText(text.substr(0, endOfQuoted(text)));
        if (isLetter(text[0])) {
            // A keyword keeps the space after it, which mathematics would drop.
            const auto end =
                std::ranges::find_if_not(text, [](char letter) { return isLetter(letter) || letter == ' '; });
            return setAsText({text.begin(), end});
        }
        for (const Symbol& symbol : symbols()) {
            if (text.starts_with(symbol.unicode)) {
                setSymbol(symbol, text.substr(symbol.unicode.size()));
                return symbol.unicode.size();
            }
        }
        if (text[0] == '*')
            math += math.ends_with("^{-}") || math.ends_with("^{+}") || math.ends_with("^{*}") ? "{}^{*}"
                                                                                               : "^{*}";
        else if (text[0] == '{' || text[0] == '}')
            math += {'\\', text[0]};
        else if (text[0] == ' ')
            math += !math.empty() && math.back() >= '0' && math.back() <= '9' ? "\\, " : " ";
        else if (std::string_view("0123456789()[].,:=<>+-/?").find(text[0]) != std::string_view::npos)
            math += text[0];
        else
            return setAsText(
                text.substr(0, std::max(1, std::countl_one(static_cast<unsigned char>(text[0])))));
        return 1;
    }

    std::string math;

private:
    std::size_t setAsText(std::string_view text) {
        math += "\\text{" + calculus::latexText(text) + '}';
        return text.size();
    }

    void setSymbol(const Symbol& symbol, std::string_view rest) {
        const bool isCount =
            (symbol.type == TokenType::AtLeast || symbol.type == TokenType::AtMost) && !rest.starts_with(' ');
        const bool isRaised = symbol.latex.starts_with('^');
        if (isRaised && math.size() >= 4 && math.compare(math.size() - 4, 2, "^{") == 0)
            math += "{}";
        math += isCount ? '{' + std::string(symbol.latex) + '}' : std::string(symbol.latex);
        if (!isCount && !isRaised && !rest.empty() && !rest.starts_with(' '))
            math += ' ';
    }
};

Translation toLatex(const Source& source, Budget& budget) {
    const Printer plain(source.kb);
    const Printer marking(source.kb,
                          {.label = [&](Term name) { return kNameMark + plain.print(name) + kNameMark; }});
    // Each is a formula in a paragraph of its own, so that a long one is broken into lines.
    const auto set = [&](const std::string& printed) {
        MathWriter writer;
        for (std::string_view rest = printed; !rest.empty(); budget.poll())
            rest.remove_prefix(writer.take(rest));
        return '$' + writer.math + (source.isWhole ? "$\\par" : "$");
    };
    Translation translation = lineByLine(
        source, [&](Term axiom) { return set(marking.print(axiom)); },
        [&](const Query& query) { return set(marking.print(query)); });
    if (source.isWhole)
        translation.text = std::string(kDocumentStart) + translation.text + "\\end{document}\n";
    return translation;
}

} // namespace

Transformation latex() {
    return {"latex", kLatexTitle, kLatexSummary, "tex", toLatex};
}

} // namespace alcove::procedures::translate
