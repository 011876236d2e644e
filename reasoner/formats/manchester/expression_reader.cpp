#include "reasoner/formats/manchester/expression_reader.h"

#include "reasoner/formats/characters.h"
#include "reasoner/kb/vocabulary.h"
#include "reasoner/syntax/lex/keywords.h"
#include "reasoner/syntax/lex/names.h"

#include <utility>

namespace alcove::formats::manchester {
namespace {

constexpr MessageType kAFacet = messageType("manchester-a-facet", "a facet");
constexpr MessageType kUnknownQuotedName =
    messageType("manchester-quoted-name", "no frame declares %1; a label cannot stand for a name in a file");
constexpr MessageType kOnlySome = messageType(
    "manchester-onlysome", "onlysome is not standard, and is read as some of each and only these");

const Restriction* restrictionAt(const Scanner& at) {
    const auto* found =
        std::ranges::find_if(kRestrictions, [&](const Restriction& known) { return at.at(known.word); });
    return found == std::end(kRestrictions) ? nullptr : found;
}

bool atConnective(const Scanner& at) {
    return at.at("and") || at.at("or") || at.at("that");
}

bool mayBeInverse(const Scanner& at) {
    return at.at("inverse") || at.at("inv");
}

/// The name within xsd of the type of `1`, `1.5`, `1.5f` or `1e3`; empty for any other word.
std::string_view typeOfNumber(std::string_view word) {
    const auto skipDigits = [&](bool signedDigits) {
        word.remove_prefix(signedDigits && (word.starts_with('+') || word.starts_with('-')) ? 1 : 0);
        const std::size_t count = std::min(word.find_first_not_of("0123456789"), word.size());
        word.remove_prefix(count);
        return count;
    };
    const auto skip = [&](std::string_view oneOf) {
        const bool found = !word.empty() && oneOf.find(word.front()) != std::string_view::npos;
        word.remove_prefix(found ? 1 : 0);
        return found;
    };
    std::size_t digits = skipDigits(true);
    const bool hasPoint = skip(".");
    digits += skipDigits(false);
    const bool hasExponent = skip("eE");
    if (digits == 0 || (hasExponent && skipDigits(true) == 0))
        return {};
    const std::string_view type = skip("fF")    ? "float"
                                  : hasExponent ? "double"
                                  : hasPoint    ? "decimal"
                                                : "integer";
    return word.empty() ? type : "";
}

std::string unescaped(std::string_view quoted) {
    std::string text;
    for (std::size_t at = 1; at + 1 < quoted.size(); ++at) {
        const char next = quoted[at + 1];
        at += quoted[at] == '\\' && (next == '\\' || next == '"' || next == '\'') ? 1 : 0;
        text += quoted[at];
    }
    return text;
}

/// Older versions of Protégé show these without their prefix too.
constexpr auto kOtherBareDatatypes =
    std::to_array<std::string_view>({"anyURI", "boolean", "byte", "date", "dateTime", "double", "int", "long",
                                     "nonNegativeInteger", "positiveInteger", "short"});

/// The names that the first version of the syntax gave without a prefix.
std::optional<std::string> builtInByBareName(Kind kind, std::string_view word) {
    if (kind == Kind::Class && (word == "Thing" || word == "Nothing"))
        return std::string(iri::kOwl).append(word);
    if (kind == Kind::Datatype &&
        (word == "integer" || word == "decimal" || word == "float" || word == "string"))
        return std::string(iri::kXsd).append(word);
    return std::nullopt;
}

} // namespace

bool ExpressionReader::Level::wantsData() const {
    return prefixes.empty() ? isData : prefixes.back().kind >= Kind::DataSome;
}

KindSet ExpressionReader::kindsAt(const Scanner& at) const {
    // An entity may be named "inverse", but no role in parentheses follows that.
    if (mayBeInverse(at) && at.next().at("(")) {
        const Scanner inner = at.next().next();
        const KindSet kinds = known_.of(inner.peekIri().value_or(""));
        if (inner.atName() && inner.next().at(")") &&
            (kinds.has(Kind::ObjectProperty) || !kinds.has(Kind::NamedIndividual)))
            return {};
    }
    const std::string name = at.peekIri().value_or("");
    KindSet kinds = known_.of(name);
    if (const std::optional<Kind> builtIn = dl::builtInKind(name))
        kinds.add(*builtIn);
    else if (kinds.empty() && builtInByBareName(Kind::Datatype, at.token().text))
        kinds.add(Kind::Datatype);
    return kinds;
}

bool ExpressionReader::atKeyword(const Scanner& at, std::string_view word) const {
    return at.at(word) && (at.token().text == word || kindsAt(at).empty());
}

bool ExpressionReader::atNegation(const Scanner& at) const {
    if (!at.at("not") || atKeyword(at, "not"))
        return at.at("not");
    const Scanner next = at.next();
    if (next.at("("))
        return !next.next().at("?"); // Else it is an atom of a rule.
    return next.at("{") || (next.atName() && (!kindsAt(next).empty() ||
                                              (!atConnective(next) && restrictionAt(next) == nullptr)));
}

std::string ExpressionReader::takeIri() {
    progress_.reach(in_.offset());
    if (in_.atQuotedName() && kindsAt(in_).empty())
        throw ReadError(in_.span(), {kUnknownQuotedName, {excerpt(in_.token().text)}});
    return in_.takeIri();
}

bool ExpressionReader::atLiteral(const Scanner& at) const {
    return at.at(Token::Type::String) || atKeyword(at, "true") || atKeyword(at, "false") ||
           !typeOfNumber(at.token().text).empty();
}

bool ExpressionReader::startsDataRange(Scanner at) const {
    while (atNegation(at) || at.at("("))
        at.advance();
    if (at.accept("{"))
        return atLiteral(at);
    const KindSet kinds = kindsAt(at);
    return kinds.has(Kind::Datatype) && !kinds.has(Kind::Class) && restrictionAt(at.next()) == nullptr;
}

bool ExpressionReader::atInverse() const {
    return mayBeInverse(in_) && kindsAt(in_).empty();
}

Term ExpressionReader::individual() {
    if (in_.at(Token::Type::Word) && in_.token().text.starts_with("_:"))
        return terms_.leaf(Kind::AnonymousIndividual, in_.advance().text.substr(2));
    return entity(Kind::NamedIndividual);
}

Term ExpressionReader::literal() {
    progress_.reach(in_.offset());
    if (!atLiteral(in_) && !in_.at("true") && !in_.at("false"))
        in_.failExpected(kALiteral);
    const std::size_t begin = in_.offset();
    const Token token = in_.advance();
    if (token.type == Token::Type::Word) {
        const std::string_view type = typeOfNumber(token.text);
        if (type.empty())
            return terms_.literal(lowerCase(token.text), iri::kBoolean);
        return terms_.literal(token.text.substr(0, token.text.size() - (type == "float" ? 1 : 0)),
                              std::string(iri::kXsd).append(type));
    }
    std::string_view datatype;
    std::string_view language;
    if (in_.accept("^^")) {
        datatype = terms_.text(entityOrBuiltIn(Kind::Datatype));
    } else if (in_.accept("@")) {
        if (!in_.at(Token::Type::Word) || writtenLanguageLength(in_.token().text) != in_.token().text.size())
            in_.failExpected(kALanguageTag);
        language = in_.advance().text;
    }
    return in_.slips().literal(terms_, unescaped(token.text), datatype, language,
                               spanAt(begin, in_.endOfPrevious()));
}

Term ExpressionReader::role() {
    bool isInverse = false;
    std::size_t parentheses = 0;
    for (;; in_.advance()) {
        if (atInverse())
            isInverse = !isInverse;
        else if (in_.at("("))
            ++parentheses;
        else
            break;
    }
    const Term named = entity(Kind::ObjectProperty);
    for (; parentheses > 0; --parentheses)
        in_.expect(")");
    return isInverse ? terms_.make(Kind::Inverse, {named}) : named;
}

Term ExpressionReader::property() {
    const KindSet kinds = kindsAt(in_);
    return kinds.has(Kind::DataProperty) && !kinds.has(Kind::ObjectProperty) ? entity(Kind::DataProperty)
                                                                             : role();
}

Term ExpressionReader::annotation(Term annotations) {
    std::vector<Term> arguments{entity(Kind::AnnotationProperty)};
    if (atLiteral(in_))
        arguments.push_back(literal());
    else
        arguments.push_back(in_.token().text.starts_with("_:") ? individual() : entity(Kind::Iri));
    std::ranges::copy(terms_.arguments(annotations), std::back_inserter(arguments));
    return terms_.make(Kind::Annotation, arguments);
}

// The annotations of an annotation stand before it, and end where no comma follows one.
Term ExpressionReader::annotations() {
    std::vector<std::vector<Term>> lists;
    Term finished = kEmptyList;
    do {
        while (finished == kEmptyList && in_.at(kAnnotationSection.word)) {
            if (lists.size() == kMaxNesting)
                throw ReadError(in_.span(), {kNestedTooDeeply, {kMaxNesting}});
            in_.advance();
            lists.emplace_back();
        }
        if (lists.empty())
            break;
        lists.back().push_back(annotation(std::exchange(finished, kEmptyList)));
        if (!in_.accept(",")) {
            finished = terms_.make(Kind::List, lists.back());
            lists.pop_back();
        }
    } while (!lists.empty());
    return finished;
}

Term ExpressionReader::expression(bool isData) {
    std::vector<Level> levels{{isData}};
    for (;;) {
        progress_.reach(in_.offset());
        for (std::optional<Term> operand = startOperand(levels);
             operand && !addOperand(levels.back(), *operand);) {
            Level& level = levels.back();
            operand = join(level.isData ? Kind::DataOr : Kind::Or, level.disjuncts);
            const std::optional<Term> closedRole = level.closedRole;
            if (closedRole) {
                level.fillers.push_back(*operand);
                if (in_.accept(","))
                    break;
                operand = closure(*closedRole, level.fillers);
            }
            levels.pop_back();
            if (levels.empty())
                return *operand;
            in_.expect(closedRole ? "]" : ")");
            --depth_;
        }
    }
}

Term ExpressionReader::closure(Term role, std::vector<Term>& fillers) {
    std::vector<Term> conjuncts;
    conjuncts.reserve(fillers.size() + 1);
    for (const Term filler : fillers)
        conjuncts.push_back(terms_.make(Kind::Some, {role, filler}));
    conjuncts.push_back(terms_.make(Kind::All, {role, join(Kind::Or, fillers)}));
    return terms_.make(Kind::And, conjuncts);
}

/// Nothing if what it read has yet to get its operand.
std::optional<Term> ExpressionReader::startOperand(std::vector<Level>& levels) {
    Level& level = levels.back();
    const bool isData = level.wantsData();
    if (in_.at("(") || atNegation(in_)) {
        deepen();
        if (in_.advance().type == Token::Type::Sign)
            levels.push_back({isData});
        else
            level.prefixes.push_back({isData ? Kind::DataNot : Kind::Not});
        return std::nullopt;
    }
    if (in_.at("{"))
        return enumeration(isData);
    if (isData)
        return datatype();
    const Scanner next = in_.atName() ? in_.next() : in_;
    if (atInverse() || restrictionAt(next) != nullptr)
        return restriction(level);
    if (next.at("onlysome")) {
        deepen();
        levels.push_back({.closedRole = role()});
        in_.slips().note(in_.span(), {kOnlySome});
        in_.advance();
        in_.expect("[");
        return std::nullopt;
    }
    return entityOrBuiltIn(Kind::Class);
}

std::optional<Term> ExpressionReader::restriction(Level& level) {
    const KindSet kinds = kindsAt(in_);
    bool isData = kinds.has(Kind::DataProperty);
    if (!atInverse() && isData == kinds.has(Kind::ObjectProperty)) {
        Scanner filler = in_.next();
        const Restriction& ahead = *restrictionAt(filler);
        filler = isCounting(ahead) ? filler.next().next() : filler.next();
        isData = ahead.ofRole == Kind::HasValue ? atLiteral(filler)
                                                : ahead.ofRole != Kind::HasSelf && startsDataRange(filler);
    }
    const Term restricted = isData ? entity(Kind::DataProperty) : role();
    const Restriction* found = restrictionAt(in_);
    if (found == nullptr || (isData && found->ofRole == Kind::HasSelf))
        in_.failExpected("some, only, value, min, max, exactly");
    in_.advance();
    Prefix prefix{isData ? found->ofData : found->ofRole, restricted};
    if (prefix.kind == Kind::HasSelf ||
        (prefix.kind == Kind::Some && kindsAt(in_).empty() && in_.accept("Self")))
        return terms_.make(Kind::HasSelf, {restricted});
    if (found->ofRole == Kind::HasValue)
        return terms_.make(prefix.kind, {restricted, isData ? literal() : individual()});
    if (isCounting(*found)) {
        const std::optional<std::uint32_t> number = parseCardinality(in_.token().text);
        if (!number)
            throw ReadError(in_.span(), {kBadCardinality, {kMaxCardinality, excerpt(in_.token().text)}});
        in_.advance();
        prefix.number = *number;
        if (!in_.at("(") && !in_.at("{") &&
            (!in_.atName() || atKeyword(in_, "and") || atKeyword(in_, "or") || atKeyword(in_, "that") ||
             (atConnective(in_) && !kindsAt(in_.next()).empty())))
            return terms_.make(prefix.kind, {restricted, isData ? kAnyLiteral : kTop}, prefix.number);
    }
    deepen();
    level.prefixes.push_back(prefix);
    return std::nullopt;
}

/// True if another operand follows on this level.
bool ExpressionReader::addOperand(Level& level, Term operand) {
    for (; !level.prefixes.empty(); level.prefixes.pop_back(), --depth_) {
        const Prefix& prefix = level.prefixes.back();
        operand = prefix.property ? terms_.make(prefix.kind, {*prefix.property, operand}, prefix.number)
                                  : terms_.make(prefix.kind, {operand});
    }
    level.conjuncts.push_back(operand);
    if (in_.accept("and") || in_.accept("that"))
        return true;
    level.disjuncts.push_back(join(level.isData ? Kind::DataAnd : Kind::And, level.conjuncts));
    return in_.accept("or");
}

Term ExpressionReader::join(Kind kind, std::vector<Term>& operands) {
    const Term joined = operands.size() == 1 ? operands.front() : terms_.make(kind, operands);
    operands.clear();
    return joined;
}

void ExpressionReader::deepen() {
    // A level of nesting may be both a restriction and its parentheses.
    if (++depth_ > 2 * kMaxNesting)
        throw ReadError(in_.span(), {kNestedTooDeeply, {kMaxNesting}});
}

Term ExpressionReader::enumeration(bool isData) {
    in_.advance();
    std::vector<Term> members;
    do
        members.push_back(isData ? literal() : individual());
    while (in_.accept(","));
    in_.expect("}");
    return terms_.make(isData ? Kind::DataOneOf : Kind::OneOf, members);
}

Term ExpressionReader::entityOrBuiltIn(Kind kind) {
    const std::string_view word = in_.token().text;
    const Span span = in_.span();
    std::optional<std::string> builtIn = builtInByBareName(kind, word);
    const std::string name = takeIri();
    if (known_.has(name, kind))
        return terms_.leaf(kind, name);
    if (kind == Kind::Datatype && std::ranges::count(kOtherBareDatatypes, word) > 0) {
        in_.slips().note(span, {kReadAs, {word, "xsd:" + std::string(word)}});
        builtIn = std::string(iri::kXsd).append(word);
    }
    return terms_.leaf(kind, builtIn.value_or(name));
}

Term ExpressionReader::datatype() {
    std::vector<Term> parts{entityOrBuiltIn(Kind::Datatype)};
    if (!in_.accept("["))
        return parts.front();
    do
        parts.push_back(facet(parts.front()));
    while (in_.accept(","));
    in_.expect("]");
    return terms_.make(Kind::DatatypeRestriction, parts);
}

Term ExpressionReader::facet(Term base) {
    const std::string_view word = in_.at(">=") ? "≥" : in_.at("<=") ? "≤" : in_.token().text;
    const auto* known = std::ranges::find(dl::kFacetNames, word, &dl::FacetName::written);
    std::string name;
    if (known != std::end(dl::kFacetNames) || in_.at("totalDigits") || in_.at("fractionDigits")) {
        name = known != std::end(dl::kFacetNames) ? std::string(known->iri)
                                                  : std::string(iri::kXsd).append(word);
        in_.advance();
    } else if (in_.atName() && word.find(':') != std::string_view::npos) {
        name = in_.takeIri();
    } else {
        in_.failExpected(kAFacet);
    }
    // Protégé writes a bound of these types as a bare number.
    const std::string_view type = terms_.text(base);
    const bool takesBaseType =
        in_.at(Token::Type::Word) && name.ends_with("clusive") && type.starts_with(iri::kXsd) &&
        (type.ends_with("#decimal") || type.ends_with("#double") || type.ends_with("#float"));
    Term value = literal();
    if (takesBaseType)
        value = terms_.make(Kind::Literal, {terms_.argument(value, 0), base});
    return terms_.make(Kind::Facet, {terms_.leaf(Kind::Iri, name), value});
}

} // namespace alcove::formats::manchester
