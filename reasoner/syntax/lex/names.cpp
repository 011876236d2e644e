#include "reasoner/syntax/lex/names.h"

#include "reasoner/kb/vocabulary.h"
#include "reasoner/syntax/lex/characters.h"
#include "reasoner/syntax/lex/keywords.h"
#include "reasoner/syntax/lex/latex_markup.h"

#include <algorithm>

namespace alcove::dl {
namespace {

std::string_view withoutDelimiters(std::string_view written) {
    return written.substr(1, written.size() - 2);
}

/// Words that some place in an expression, or at the start of a statement, would take for a keyword.
bool couldBeKeyword(std::string_view word) {
    constexpr std::string_view kWords[] = {"Self", "id",    "sat",      "consistent",
                                           "true", "false", "ontology", "prefix"};
    return reservedWord(word) || kindOfWord(kTraitWords, word) ||
           std::ranges::find(kWords, word) != std::end(kWords);
}

} // namespace

std::string unquoteName(std::string_view written) {
    return written.starts_with('`') ? unescape(withoutDelimiters(written)) : withoutLatex(written);
}

std::string iriOfName(TokenType type, std::string_view written, const Prefixes& prefixes) {
    if (type == TokenType::FullIri)
        return unescape(withoutDelimiters(written));
    std::string_view prefix;
    if (type == TokenType::PrefixedName) {
        prefix = written.substr(0, written.find(':'));
        written.remove_prefix(prefix.size() + 1);
    }
    std::optional<std::string_view> base = prefixes.find(prefix);
    if (!base)
        base = prefixes.find(toNfc(prefix));
    return std::string(base.value_or("")) + toNfc(unquoteName(written));
}

char32_t initialOf(std::string_view written) {
    std::size_t at = 0;
    if (written.starts_with('<'))
        at = std::max<std::size_t>(namespaceLength(written), 1);
    else if (const std::size_t quote = written.find('`'); quote != std::string_view::npos)
        at = quote + 1;
    else if (written.starts_with('\\'))
        return codePointAt(withoutLatex(written), 0).value;
    else
        at = namespaceLength(written);
    return codePointAt(written, at).value;
}

bool isPlainLocalName(std::string_view text) {
    return !text.empty() && endOfName(text, 0) == text.size();
}

std::string quoteName(std::string_view text) {
    if (isPlainLocalName(text) && startsName(codePointAt(text, 0).value) && !couldBeKeyword(text))
        return std::string(text);
    std::string quoted;
    appendQuoted(quoted, text, '`', '`');
    return quoted;
}

std::size_t namespaceLength(std::string_view iri) {
    const std::size_t last = iri.find_last_of("#/:");
    return last == std::string_view::npos ? 0 : last + 1;
}

std::optional<Kind> builtInKind(std::string_view name) {
    if (!name.starts_with("http://www.w3.org/"))
        return std::nullopt;
    const std::string_view space = name.substr(0, namespaceLength(name));
    const std::string_view local = name.substr(space.size());
    if (name == iri::kThing || name == iri::kNothing)
        return Kind::Class;
    if (name == iri::kTopRole || name == iri::kBottomRole)
        return Kind::ObjectProperty;
    if (name == iri::kTopDataProperty || name == iri::kBottomDataProperty)
        return Kind::DataProperty;
    if (space == iri::kXsd || name == iri::kLiteral ||
        (space == iri::kOwl && (local == "real" || local == "rational")) ||
        (space == iri::kRdf && (local == "PlainLiteral" || local == "XMLLiteral" || local == "langString")))
        return Kind::Datatype;
    return std::nullopt;
}

void Puns::prepareForMany() {
    TextMap<KindSet>& index = index_.emplace();
    for (std::uint32_t id = 0, size = terms_.size(); id < size; ++id)
        if (const Kind kind = terms_.kind(Term{id});
            isEntity(kind) && kind != Kind::Class && kind != Kind::AnnotationProperty)
            index[terms_.text(Term{id})] |= setOf(kind);
}

KindSet Puns::otherKindsOf(Term entity) const {
    const std::string_view name = terms_.text(entity);
    const std::optional<Kind> builtIn = builtInKind(name);
    KindSet kinds = builtIn ? setOf(*builtIn) : 0;
    if (index_)
        if (const auto found = index_->find(name); found != index_->end())
            kinds |= found->second;
    for (const Kind kind : kInferredKinds)
        if (kind != terms_.kind(entity) && (!index_ || kind == Kind::Class) && terms_.findLeaf(kind, name))
            kinds |= setOf(kind);
    return kinds & ~setOf(terms_.kind(entity));
}

std::string_view datatypeOfNumber(std::string_view written) {
    if (written.find('/') != std::string_view::npos)
        return iri::kRational;
    return written.find('.') == std::string_view::npos ? iri::kInteger : iri::kDecimal;
}

std::string_view datatypeOfBound(std::string_view restricted, std::string_view facet, bool isNumber) {
    if (!restricted.starts_with(iri::kXsd) || !(facet.ends_with("Inclusive") || facet.ends_with("Exclusive")))
        return {};
    const std::string_view local = restricted.substr(iri::kXsd.size());
    if (local == "double" || local == "float")
        return restricted;
    constexpr std::string_view kTimes[] = {
        "dateTime", "dateTimeStamp", "date", "time",     "gYear",           "gYearMonth",
        "gMonth",   "gMonthDay",     "gDay", "duration", "dayTimeDuration", "yearMonthDuration"};
    return !isNumber && std::ranges::count(kTimes, local) > 0 ? restricted : std::string_view();
}

std::optional<PrefixDeclaration> readPrefixDeclaration(std::string_view text, std::span<const Token> tokens) {
    if (tokens.size() < 3 || tokens[0].in(text) != "prefix")
        return std::nullopt;
    const std::string_view name = tokens[1].in(text);
    const bool named = tokens[1].type == TokenType::Word || tokens[1].type == TokenType::QuotedName ||
                       reservedWord(name).has_value();
    const std::size_t colon = named ? 2 : 1;
    if (tokens.size() < colon + 2 || tokens[colon].type != TokenType::Colon ||
        tokens[colon + 1].type != TokenType::FullIri)
        return std::nullopt;
    return PrefixDeclaration{named ? toNfc(unquoteName(name)) : std::string(),
                             unescape(withoutDelimiters(tokens[colon + 1].in(text))), colon + 2};
}

} // namespace alcove::dl
