#include "reasoner/present/tableau/geometry.h"
#include "reasoner/present/tableau/sentences.h"
#include "reasoner/present/tableau/transcript.h"
#include "reasoner/syntax/lex/characters.h"
#include "reasoner/syntax/symbols.h"
#include "reasoner/textbook/tableau/soundness.h"

#include <cmath>

namespace alcove::calculus {
namespace {

// In points. TeX measures nothing here, so widths are estimates, and a line that turns out longer is
// squeezed.
constexpr double kLineHeight = 14;
constexpr double kLetterWidth = 5.6;
constexpr double kBoxPadding = 5;
constexpr std::size_t kLongestBoxLine = 70;
/// Keeps a picture within the 16,383 points that TeX can measure.
constexpr PictureLimits kLatexLimits{24, 24};

constexpr std::string_view kLatexPreamble = R"(\documentclass{article}
\usepackage[a4paper,margin=2cm]{geometry}
\usepackage{amssymb,graphicx,iftex,tikz}
\definecolor{added}{HTML}{1F7A3F}
\definecolor{premise}{HTML}{9A6700}
\definecolor{clash}{HTML}{C62828}
% A letter that pdfTeX may lack is shown by its code point.
\ifPDFTeX\newcommand\letter[1]{{\footnotesize[U+#1]}}\else\newcommand\letter[1]{\symbol{"#1}}\fi
\newcommand\fitted[2]{{\sbox0{#2}\ifdim\wd0>#1\resizebox{#1}{!}{\usebox0}\else\usebox0\fi}}
\newcommand\fittedpicture[1]{{\sbox2{#1}\ifdim\ht2>.8\textheight\sbox2{\resizebox{!}{.8\textheight}{\usebox2}}\fi
  \fitted{\linewidth}{\usebox2}}}
\setlength\parindent{0pt}
\setlength\parskip{4pt}
\raggedright
\begin{document}
)";

const absl::flat_hash_map<std::string_view, std::string>& latexSpellings() {
    static const auto table = [] {
        absl::flat_hash_map<std::string_view, std::string> spellings{{"\\", "$\\backslash$"},
                                                                     {"{", "$\\{$"},
                                                                     {"}", "$\\}$"},
                                                                     {"$", "\\symbol{36}"},
                                                                     {"&", "\\&"},
                                                                     {"#", "\\#"},
                                                                     {"%", "\\%"},
                                                                     {"_", "\\_"},
                                                                     {"^", "\\^{}"},
                                                                     {"~", "\\~{}"},
                                                                     {"<", "$<$"},
                                                                     {">", "$>$"},
                                                                     {"|", "$|$"},
                                                                     {"\"", "\\texttt{\\symbol{34}}"},
                                                                     {"`", "\\`{}"},
                                                                     {"-", "-{}"},
                                                                     {"\n", " "},
                                                                     {"∈", "$\\in$"},
                                                                     {"⇝", "$\\leadsto$"},
                                                                     {"…", "\\dots{}"},
                                                                     {"’", "'"},
                                                                     {"₊", "$_+$"},
                                                                     {"₀", "$_0$"},
                                                                     {"₁", "$_1$"},
                                                                     {"₂", "$_2$"},
                                                                     {"₃", "$_3$"},
                                                                     {"₄", "$_4$"},
                                                                     {"₅", "$_5$"},
                                                                     {"₆", "$_6$"},
                                                                     {"₇", "$_7$"},
                                                                     {"₈", "$_8$"},
                                                                     {"₉", "$_9$"}};
        for (const Symbol& symbol : symbols())
            spellings.try_emplace(symbol.unicode, '$' + std::string(symbol.latex) + '$');
        return spellings;
    }();
    return table;
}

/// The accented Latin letters that LaTeX's default fonts can set.
bool isCommonLetter(std::string_view letter) {
    constexpr std::string_view kLetters = "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝßàáâãäåæçèéêëìíîïñòóôõöøùúûüýÿ"
                                          "ĆćČčĚěĞğİıŁłŃńŇňŐőŒœŘřŚśŞşŠšŮůŰűŹźŻżŽž";
    return letter.size() == 2 && kLetters.find(letter) != std::string_view::npos;
}

std::size_t lettersIn(std::string_view text) {
    std::size_t letters = 0;
    for (std::size_t at = 0; at < text.size(); at += codePointAt(text, at).size)
        ++letters;
    return letters;
}

std::string cutToBoxLine(std::string text) {
    if (lettersIn(text) <= kLongestBoxLine)
        return text;
    std::size_t cut = 0;
    for (std::size_t letters = 1; letters < kLongestBoxLine; ++letters)
        cut += codePointAt(text, cut).size;
    return text.substr(0, cut) + "…";
}

std::string points(double length) {
    return std::to_string(std::lround(length));
}

std::string coordinate(Point point) {
    return '(' + points(point.x) + ',' + points(point.y) + ')';
}

std::string colourOf(Picture::Mark mark) {
    constexpr std::array kColours{"black", "premise", "added", "clash"};
    return kColours[static_cast<std::size_t>(mark)];
}

class LatexWriter {
public:
    LatexWriter(const Run& run, const TranscriptOptions& options, Budget& budget)
        : run_(run), options_(options), budget_(budget), narrator_(*run.problem, {options.presentation}) {}

    std::string write() {
        text_ = kLatexPreamble;
        const StepId first = options_.step.value_or(0);
        if (first == 0)
            writeIntroduction();
        Search search(run_);
        for (StepId id = first; id <= options_.step.value_or(run_.size() - 1); ++id) {
            budget_.poll();
            search.goTo(id);
            writeHeading({kStepHeading, {id}});
            for (const Sentence& sentence : describeStep(narrator_, search, budget_))
                writeSentence(sentence.message);
            writePicture(pictureOf(narrator_, search, budget_, kLatexLimits));
        }
        if (!options_.step || options_.step == run_.conclusion()) {
            if (run_.answer().verdict == Verdict::Unknown)
                writeHeading({kNoVerdictHeading});
            writeSentence(describeVerdict(narrator_, run_));
        }
        return text_ + "\\end{document}\n";
    }

private:
    [[nodiscard]] std::string phrase(const Message& message) const {
        return rendered(message, options_.translate);
    }
    void writeHeading(const Message& message) {
        text_ += "\n\\subsection*{" + latexText(phrase(message)) + "}\n";
    }
    void writeSentence(const Message& message) {
        text_ += latexText(sentenceText(message, options_.translate)) + '\n';
    }

    void writeIntroduction() {
        const Introduction introduction = introduce(narrator_, budget_);
        for (const Message& sentence : introduction.sentences)
            writeSentence(sentence);
        for (const Caveat& caveat : caveatsOf(*run_.problem))
            writeSentence(caveat.message);
        if (!introduction.rewritings.empty())
            writeHeading({kNormalFormHeading});
        for (const Introduction::Rewriting& rewriting : introduction.rewritings) {
            for (const std::string& form : rewriting.forms)
                text_ += (&form == rewriting.forms.data() ? "" : "\\newline\\hspace*{2em}$\\leadsto$ ") +
                         latexText(form) + '\n';
            text_ += '\n';
        }
        if (introduction.moreRewritings > 0)
            text_ += latexText(phrase({kMoreLeftOut, {introduction.moreRewritings}})) + '\n';
    }

    /// The name, the entries and the notes.
    [[nodiscard]] std::vector<Picture::Entry> linesOf(const Picture::Node& node) const {
        std::vector<Picture::Entry> lines{{kNone, node.name}};
        lines.insert(lines.end(), node.entries.begin(), node.entries.end());
        if (node.hiddenEntries > 0)
            lines.push_back({kNone, phrase({kMoreLeftOut, {node.hiddenEntries}})});
        if (node.block)
            lines.push_back({kNone, phrase({node.block.indirect ? kBlockedIndirectlyNote : kBlockedByNote,
                                            {node.blockerName}})});
        for (Picture::Entry& line : lines)
            line.text = cutToBoxLine(std::move(line.text));
        return lines;
    }

    void writePicture(const Picture& picture) {
        std::vector<std::vector<Picture::Entry>> lines;
        std::vector<Point> sizes;
        for (const Picture::Node& node : picture.nodes) {
            std::size_t letters = 3;
            for (const Picture::Entry& line : lines.emplace_back(linesOf(node)))
                letters = std::max(letters, lettersIn(line.text));
            sizes.push_back(
                {letters * kLetterWidth + 2 * kBoxPadding, lines.back().size() * kLineHeight + kBoxPadding});
        }
        const Arrangement arrangement = arrange(picture, sizes, kLineHeight, budget_);
        text_ += "\\begin{center}\\fittedpicture{\\begin{tikzpicture}[x=1pt,y=-1pt,>=stealth]\n";
        for (std::size_t at = 0; at < picture.links.size(); ++at) {
            const Picture::Link& link = picture.links[at];
            writeLink(link, curveBetween(arrangement.boxes[link.from], arrangement.boxes[link.to],
                                         arrangement.bends[at]));
        }
        for (std::size_t at = 0; at < picture.nodes.size(); ++at)
            writeNode(picture.nodes[at], lines[at], arrangement.boxes[at]);
        text_ += "\\end{tikzpicture}}\n";
        if (picture.hiddenNodes > 0)
            text_ += '\n' + latexText(phrase({kMoreLeftOut, {picture.hiddenNodes}})) + '\n';
        text_ += "\\end{center}\n";
    }

    void writeLink(const Picture::Link& link, const Curve& curve) {
        constexpr std::array kStyles{"->", "dotted,thick", "->,dashed"};
        const auto& [start, first, second, end] = curve.points;
        const std::string colour = colourOf(link.mark);
        text_ += std::string("  \\draw[") + kStyles[static_cast<std::size_t>(link.type)] + ',' + colour +
                 "] " + coordinate(start) + " .. controls " + coordinate(first) + " and " +
                 coordinate(second) + " .. " + coordinate(end) + ";\n";
        if (!link.text.empty())
            text_ += "  \\node[fill=white,inner sep=1.5pt,text=" + colour + "] at " +
                     coordinate(curve.at(0.5)) + " {" + latexText(cutToBoxLine(link.text)) + "};\n";
    }

    void writeNode(const Picture::Node& node, const std::vector<Picture::Entry>& lines, const Box& box) {
        text_ += std::string("  \\draw[rounded corners=3pt,fill=white") +
                 (node.hasClash ? ",draw=clash,very thick" : "") + (node.block ? ",dashed] " : "] ") +
                 coordinate(box.corner) + " rectangle +" + coordinate(box.size) + ";\n";
        for (std::size_t at = 0; at < lines.size(); ++at) {
            const Picture::Mark mark = lines[at].mark;
            const std::string font = at == 0                   ? "\\bfseries\\boldmath "
                                     : lines[at].fact == kNone ? "\\itshape "
                                                               : "";
            const std::string line = latexText(lines[at].text);
            text_ += "  \\node[anchor=base west,inner sep=0,text=" + colourOf(mark) + "] at " +
                     coordinate({box.corner.x + kBoxPadding, box.corner.y + (at + 1) * kLineHeight - 2}) +
                     " {\\fitted{" + points(box.size.x - 2 * kBoxPadding) + "pt}{" + font +
                     (mark >= Picture::Mark::Added ? "\\underline{" + line + '}' : line) + "}};\n";
        }
    }

    const Run& run_;
    const TranscriptOptions& options_;
    Budget& budget_;
    Narrator narrator_;
    std::string text_;
};

} // namespace

std::string latexText(std::string_view text) {
    std::string result;
    while (!text.empty()) {
        const auto [code, size] = codePointAt(text, 0);
        const std::string_view letter = text.substr(0, size);
        text.remove_prefix(letter.size());
        if (const auto found = latexSpellings().find(letter); found != latexSpellings().end()) {
            // "$$" would begin a displayed formula.
            result += result.ends_with('$') && found->second.starts_with('$') ? "{}" + found->second
                                                                              : found->second;
        } else if ((code >= ' ' && code <= '~') || isCommonLetter(letter)) {
            result += letter;
        } else {
            std::array<char, 24> command{};
            std::snprintf(command.data(), command.size(), "\\letter{%04X}", static_cast<unsigned>(code));
            result += command.data();
        }
    }
    return result;
}

std::string writeLatex(const Run& run, const TranscriptOptions& options, Budget& budget) {
    return LatexWriter(run, options, budget).write();
}

} // namespace alcove::calculus
