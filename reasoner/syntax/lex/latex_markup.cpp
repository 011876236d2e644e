#include "reasoner/syntax/lex/latex_markup.h"

#include "reasoner/syntax/lex/characters.h"
#include "reasoner/syntax/symbols.h"

#include <algorithm>

namespace alcove::dl {
namespace {

/// How far a closing brace is looked for, which keeps a line of opening ones linear.
constexpr std::size_t kLongestArgument = 200;

constexpr std::string_view kFonts[] = {
    "mathsf",     "mathit",     "mathrm",     "mathbf",     "mathtt",  "mathcal", "mathscr", "mathfrak",
    "mathbb",     "mathnormal", "text",       "textsf",     "textit",  "textrm",  "textbf",  "texttt",
    "textsc",     "textsl",     "textup",     "textnormal", "emph",    "mbox",    "hbox",    "operatorname",
    "boldsymbol", "bm",         "ensuremath", "mathop",     "mathrel", "mathbin"};
constexpr std::string_view kFontSwitches[] = {"sf", "it",  "rm",       "bf",       "tt",      "sc",      "sl",
                                              "em", "cal", "sffamily", "ttfamily", "itshape", "bfseries"};
constexpr std::string_view kLayout[] = {"quad",         "qquad",
                                        "enspace",      "hfill",
                                        "left",         "right",
                                        "big",          "Big",
                                        "bigg",         "Bigg",
                                        "bigl",         "bigr",
                                        "Bigl",         "Bigr",
                                        "biggl",        "biggr",
                                        "nonumber",     "notag",
                                        "displaystyle", "textstyle",
                                        "scriptstyle",  "scriptscriptstyle",
                                        "item",         "noindent",
                                        "hline",        "bullet"};
constexpr std::string_view kLayoutWithArgument[] = {"begin",  "end",    "label",  "tag",
                                                    "hspace", "vspace", "phantom"};

/// Read, but not among `latexNames`, which the editor turns into symbols as they are typed.
constexpr LatexName kFurtherSigns[] = {{"sqsupseteq", TokenType::Subsumes},
                                       {"supseteq", TokenType::Subsumes},
                                       {"in", TokenType::Colon},
                                       {"colon", TokenType::Colon},
                                       {"notin", TokenType::NotMember},
                                       {"langle", TokenType::OpenParen},
                                       {"rangle", TokenType::CloseParen},
                                       {"lbrace", TokenType::OpenBrace},
                                       {"rbrace", TokenType::CloseBrace},
                                       {"coloneqq", TokenType::Equivalent},
                                       {"triangleq", TokenType::Equivalent},
                                       {"approx", TokenType::Equals},
                                       {"emptyset", TokenType::EmptySet},
                                       {"varnothing", TokenType::EmptySet},
                                       {"ast", TokenType::Star},
                                       {"sim", TokenType::Tilde},
                                       {"ldotp", TokenType::Dot},
                                       {"longrightarrow", TokenType::Arrow},
                                       {"Longrightarrow", TokenType::Implies},
                                       {"newline", TokenType::RowEnd}};

std::string_view commandName(std::string_view text) {
    std::size_t end = 1;
    while (end < text.size() && isAsciiLetter(text[end]))
        ++end;
    return text.substr(1, end - 1);
}

/// The size of the brackets at the start of the text with what is in them, or 0.
std::size_t sizeOfArgument(std::string_view text, char opener, char closer) {
    if (!text.starts_with(opener))
        return 0;
    const char stops[] = {closer, '\r', '\n'};
    const std::size_t end = text.substr(0, kLongestArgument).find_first_of(std::string_view(stops, 3));
    return end != std::string_view::npos && text[end] == closer ? end + 1 : 0;
}

/// The size of `\mathsf{` or its like at the start of the text, or 0.
std::size_t sizeOfFontOpener(std::string_view text) {
    if (!text.starts_with('\\'))
        return 0;
    const std::string_view name = commandName(text);
    return text.substr(name.size() + 1).starts_with('{') && std::ranges::count(kFonts, name) > 0
               ? name.size() + 2
               : 0;
}

} // namespace

LatexCommand latexCommandAt(std::string_view text) {
    if (text.starts_with("\\\\")) {
        const bool hasLength = text.size() > 3 && (isAsciiDigit(text[3]) || text[3] == '-' || text[3] == '.');
        return {TokenType::RowEnd, 2 + (hasLength ? sizeOfArgument(text.substr(2), '[', ']') : 0)};
    }
    const std::string_view name = commandName(text);
    std::size_t size = name.size() + 1;
    if (std::ranges::count(kFonts, name) + std::ranges::count(kFontSwitches, name) > 0)
        return {TokenType::Font, size};
    if (std::ranges::count(kLayout, name) > 0)
        return {TokenType::Markup, size};
    if (const std::size_t argument = sizeOfArgument(text.substr(size), '{', '}');
        argument > 0 && std::ranges::count(kLayoutWithArgument, name) > 0) {
        size += argument;
        const bool hasColumns = text.starts_with("\\begin{array}") || text.starts_with("\\begin{tabular}") ||
                                text.starts_with("\\begin{alignat");
        return {TokenType::Markup, size + (hasColumns ? sizeOfArgument(text.substr(size), '{', '}') : 0)};
    }
    const LatexName* sign = std::ranges::find(kFurtherSigns, name, &LatexName::name);
    return sign == std::end(kFurtherSigns) ? LatexCommand() : LatexCommand{sign->type, size};
}

bool switchesFont(std::string_view command) {
    return std::ranges::count(kFontSwitches, command.substr(1)) > 0;
}

std::size_t endOfLatexName(std::string_view text, std::size_t at) {
    std::size_t end = at;
    for (std::size_t depth = 0; at < text.size() && at - end < kLongestArgument;) {
        const std::string_view rest = text.substr(at);
        const bool followsUnderscore = text[at - 1] == '_';
        const std::size_t font = depth > 0 || followsUnderscore ? sizeOfFontOpener(rest) : 0;
        if (rest.starts_with("\\_")) {
            at += 2;
        } else if (font > 0 || (rest.front() == '{' && followsUnderscore)) {
            at += std::max<std::size_t>(font, 1);
            ++depth;
        } else if (depth > 0 && text[at - 1] != '{' && (rest.front() == '}' || rest.front() == '-')) {
            depth -= rest.front() == '}' ? 1 : 0;
            ++at;
        } else if (const std::size_t letters = endOfName(rest, 0); letters > 0) {
            at += letters;
        } else {
            break;
        }
        end = depth == 0 ? at : end;
    }
    return end;
}

std::size_t endOfNameInFont(std::string_view text, std::size_t at) {
    const std::size_t first = at + sizeOfFontOpener(text.substr(at));
    if (first == at || !startsName(codePointAt(text, first).value))
        return at;
    const std::size_t closer = endOfLatexName(text, endOfName(text, first));
    const std::string_view rest = text.substr(closer);
    const bool goesOn = rest.starts_with("}_") || rest.starts_with("}\\_") || rest.starts_with("}'");
    return goesOn ? endOfLatexName(text, closer + 1) : at;
}

std::string withoutLatex(std::string_view name) {
    if (name.find('\\') == std::string_view::npos && name.find('{') == std::string_view::npos)
        return std::string(name);
    std::string plain;
    for (std::size_t at = 0; at < name.size(); ++at) {
        if (name[at] == '\\')
            at += commandName(name.substr(at)).size();
        else if (name[at] != '{' && name[at] != '}')
            plain += name[at];
    }
    return plain;
}

} // namespace alcove::dl
