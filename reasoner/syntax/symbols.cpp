#include "reasoner/syntax/symbols.h"

#include "reasoner/syntax/lex/characters.h"

#include <algorithm>

namespace alcove {
namespace {

constexpr Symbol kSymbols[] = {
    {TokenType::Subsumed, "⊑", "[=", "\\sqsubseteq", messageType("symbol-subsumed", "is included in")},
    {TokenType::Equivalent, "≡", "==", "\\equiv", messageType("symbol-equivalent", "is equivalent to")},
    {TokenType::And, "⊓", "and", "\\sqcap", messageType("symbol-and", "and")},
    {TokenType::Or, "⊔", "or", "\\sqcup", messageType("symbol-or", "or")},
    {TokenType::Not, "¬", "not", "\\neg", messageType("symbol-not", "not")},
    {TokenType::Implies, "⇒", "=>", "\\Rightarrow", messageType("symbol-implies", "implies")},
    {TokenType::Exists, "∃", "exists", "\\exists", messageType("symbol-exists", "some")},
    {TokenType::ForAll, "∀", "forall", "\\forall", messageType("symbol-forall", "only")},
    {TokenType::AtLeast, "≥", ">=", "\\geq", messageType("symbol-at-least", "at least")},
    {TokenType::AtMost, "≤", "<=", "\\leq", messageType("symbol-at-most", "at most")},
    {TokenType::Top, "⊤", "top", "\\top", messageType("symbol-top", "everything")},
    {TokenType::Bottom, "⊥", "bottom", "\\bot", messageType("symbol-bottom", "nothing")},
    {TokenType::Inverse, "⁻", "^-", "^{-}", messageType("symbol-inverse", "inverse of a role")},
    {TokenType::Compose, "∘", ";", "\\circ", messageType("symbol-compose", "one role, then another")},
    {TokenType::Closure, "⁺", "^+", "^{+}", messageType("symbol-closure", "transitive closure of a role")},
    {TokenType::NotEquals, "≠", "!=", "\\neq", messageType("symbol-different", "is different from")},
    {TokenType::Entails, "⊨", "|=", "\\models", messageType("symbol-entails", "expect that it follows")},
    {TokenType::NotEntails, "⊭", "|/=", "\\not\\models",
     messageType("symbol-not-entails", "expect that it does not follow")},
    {TokenType::Has, "∋", "has", "\\ni", messageType("symbol-has", "has the value")},
    {TokenType::Arrow, "→", "->", "\\rightarrow", messageType("symbol-arrow", "then, in a rule")},
};

constexpr LatexName kLatexNames[] = {
    {"Rightarrow", TokenType::Implies},
    {"bot", TokenType::Bottom},
    {"cap", TokenType::And},
    {"circ", TokenType::Compose},
    {"cup", TokenType::Or},
    {"doteq", TokenType::Equivalent},
    {"equiv", TokenType::Equivalent},
    {"exists", TokenType::Exists},
    {"forall", TokenType::ForAll},
    {"ge", TokenType::AtLeast},
    {"geq", TokenType::AtLeast},
    {"geqslant", TokenType::AtLeast},
    {"implies", TokenType::Implies},
    {"inv", TokenType::Inverse},
    {"land", TokenType::And},
    {"le", TokenType::AtMost},
    {"leq", TokenType::AtMost},
    {"leqslant", TokenType::AtMost},
    {"lnot", TokenType::Not},
    {"lor", TokenType::Or},
    {"models", TokenType::Entails},
    {"ne", TokenType::NotEquals},
    {"neg", TokenType::Not},
    {"neq", TokenType::NotEquals},
    {"ni", TokenType::Has},
    {"nmodels", TokenType::NotEntails},
    {"nvDash", TokenType::NotEntails},
    {"perp", TokenType::Bottom},
    {"plus", TokenType::Closure},
    {"rightarrow", TokenType::Arrow},
    {"sqcap", TokenType::And},
    {"sqcup", TokenType::Or},
    {"sqsubseteq", TokenType::Subsumed},
    {"subseteq", TokenType::Subsumed},
    {"to", TokenType::Arrow},
    {"top", TokenType::Top},
    {"vDash", TokenType::Entails},
    {"vee", TokenType::Or},
    {"wedge", TokenType::And},
};
static_assert(std::ranges::is_sorted(kLatexNames, {}, &LatexName::name));

/// Whether two tokens that meet with these characters could read as one.
bool wouldMerge(char left, char right) {
    const auto isWordPart = [](char c) {
        return isAsciiLetter(c) || isAsciiDigit(c) || c == '_' || c == '\'';
    };
    constexpr std::string_view kSigns = "=<>[|!-";
    return (isWordPart(left) && isWordPart(right)) || (left == ':' && isWordPart(right)) ||
           (kSigns.find(left) != std::string_view::npos && kSigns.find(right) != std::string_view::npos);
}

/// Empty for a token that is no symbol.
std::string spellingOf(TokenType type, Spelling spelling) {
    const bool finite = type == TokenType::EntailsFinitely || type == TokenType::NotEntailsFinitely;
    if (finite)
        type = type == TokenType::EntailsFinitely ? TokenType::Entails : TokenType::NotEntails;
    const Symbol* symbol = findSymbol(type);
    if (symbol == nullptr)
        return {};
    return std::string(spelling == Spelling::Ascii ? symbol->ascii : symbol->unicode) + (finite ? "fin" : "");
}

} // namespace

std::span<const Symbol> symbols() {
    return kSymbols;
}

const Symbol* findSymbol(TokenType type) {
    const Symbol* found = std::ranges::find(kSymbols, type, &Symbol::type);
    return found == std::end(kSymbols) ? nullptr : found;
}

std::span<const LatexName> latexNames() {
    return kLatexNames;
}

std::string respell(std::string_view text, Spelling spelling) {
    Budget budget;
    return respell(text, spelling, budget);
}

std::string respell(std::string_view text, Spelling spelling, Budget& budget) {
    const Prefixes prefixes = declaredPrefixes(text);
    Lexer lexer(text, prefixes);
    std::string out;
    Token previous;
    bool previousChanged = false;
    bool inRestriction = false;
    bool afterAnnotationProperty = false;
    for (Token token = lexer.next(); token.type != TokenType::End; token = lexer.next()) {
        budget.poll();
        // Only the word `has` can follow a role without an operator. An annotation's value may be that name.
        const bool endsRole = isName(previous.type) || previous.type == TokenType::Inverse ||
                              previous.type == TokenType::CloseParen;
        const bool isHas = inRestriction && endsRole && !afterAnnotationProperty && token.in(text) == "has";
        afterAnnotationProperty = previous.type == TokenType::At;
        inRestriction =
            token.type == TokenType::Exists || (inRestriction && token.type != TokenType::LineEnd);
        if (isHas)
            token.type = TokenType::Has;
        std::string word = spellingOf(token.type, spelling);
        const bool changed = !word.empty() && word != token.in(text);
        if (!changed)
            word = token.in(text);
        std::string_view gap = text.substr(previous.end, token.begin - previous.end);
        const bool hugs = previous.type == TokenType::Not || previous.type == TokenType::Exists ||
                          previous.type == TokenType::ForAll;
        const bool touchesName = (isName(previous.type) && isAsciiLetter(word.front())) ||
                                 (isName(token.type) && !out.empty() && isAsciiLetter(out.back()));
        if (previousChanged && hugs && spelling == Spelling::Unicode && token.type != TokenType::Comment)
            gap = {};
        else if ((changed || previousChanged) && gap.empty() && !out.empty() &&
                 (touchesName || wouldMerge(out.back(), word.front())))
            gap = " ";
        (out += gap) += word;
        previous = token;
        previousChanged = changed;
    }
    return out += text.substr(previous.end);
}

} // namespace alcove
