#include "widgets/editor/symbol_input.h"

#include "reasoner/base/utf8.h"
#include "reasoner/syntax/lex/characters.h"

#include <algorithm>

namespace alcove {
namespace {

/// The letters after a final backslash, unless they stand in quotes or an IRI.
std::optional<std::string_view> finalCommand(std::string_view text) {
    const std::size_t backslash = text.rfind('\\');
    if (backslash == std::string_view::npos ||
        !std::ranges::all_of(text.substr(backslash + 1), [](char c) { return isAsciiLetter(c); }))
        return std::nullopt;
    const std::vector<Token> tokens = tokenizeLine(text.substr(0, backslash), {});
    if (!tokens.empty() && tokens.back().type == TokenType::UnclosedQuote)
        return std::nullopt;
    return text.substr(backslash + 1);
}

std::optional<SymbolReplacement> replaceFinalCommand(std::string_view text, bool mayGrow) {
    const std::optional<std::string_view> name = finalCommand(text);
    const auto exact = name ? std::ranges::find(latexNames(), *name, &LatexName::name) : latexNames().end();
    if (exact == latexNames().end())
        return std::nullopt;
    const auto next = exact + 1; // The names are sorted.
    if (mayGrow && next != latexNames().end() && next->name.starts_with(*name))
        return std::nullopt;
    constexpr std::string_view kNot = "\\not";
    const std::size_t length = name->size() + 1;
    if (exact->type == TokenType::Entails && text.substr(0, text.size() - length).ends_with(kNot))
        return SymbolReplacement{length + kNot.size(),
                                 std::string(findSymbol(TokenType::NotEntails)->unicode)};
    return SymbolReplacement{length, std::string(findSymbol(exact->type)->unicode)};
}

} // namespace

std::optional<SymbolReplacement> symbolJustTyped(std::string_view beforeCaret) {
    if (beforeCaret.empty() || isAsciiLetter(beforeCaret.back()))
        return replaceFinalCommand(beforeCaret, true);
    std::size_t last = beforeCaret.size() - 1;
    while (last > 0 && continuesCharacter(beforeCaret[last]))
        --last;
    std::optional<SymbolReplacement> replacement = replaceFinalCommand(beforeCaret.substr(0, last), false);
    if (replacement) {
        replacement->length += beforeCaret.size() - last;
        replacement->text += beforeCaret.substr(last);
    }
    return replacement;
}

PendingSymbol pendingSymbol(std::string_view beforeCaret) {
    const std::optional<std::string_view> typed = finalCommand(beforeCaret);
    if (!typed)
        return {};
    PendingSymbol pending{typed->size() + 1};
    for (const Symbol& symbol : symbols()) {
        const auto fits = [&](const LatexName& name) {
            return name.type == symbol.type && name.name.starts_with(*typed);
        };
        if (const LatexName usual{backslashNameOf(symbol), symbol.type}; fits(usual))
            pending.candidates.push_back(usual);
        else if (const auto other = std::ranges::find_if(latexNames(), fits); other != latexNames().end())
            pending.candidates.push_back(*other);
    }
    return pending;
}

std::string_view backslashNameOf(const Symbol& symbol) {
    std::string_view found;
    for (const LatexName& name : latexNames())
        if (name.type == symbol.type && (found.empty() || name.name == symbol.latex.substr(1)))
            found = name.name;
    return found;
}

} // namespace alcove
