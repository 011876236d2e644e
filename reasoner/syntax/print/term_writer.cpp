#include "reasoner/syntax/print/term_writer.h"

#include "reasoner/kb/kind_groups.h"
#include "reasoner/kb/vocabulary.h"
#include "reasoner/syntax/lex/characters.h"
#include "reasoner/syntax/lex/keywords.h"
#include "reasoner/syntax/lex/names.h"

#include <algorithm>

namespace alcove::dl {
namespace {

bool isShortNumber(std::string_view text, std::string_view datatype) {
    const std::size_t slash = text.find('/');
    return !text.empty() && endOfNumber(text, 0) == text.size() && datatypeOfNumber(text) == datatype &&
           (slash == std::string_view::npos ||
            text.find_first_not_of('0', slash + 1) != std::string_view::npos);
}

/// Whether the name alone would not tell which of its entities is meant.
bool needsKind(const Terms& terms, const Puns& puns, Term entity) {
    const Kind kind = terms.kind(entity);
    if (kind == Kind::NamedIndividual)
        return builtInKind(terms.text(entity)).has_value();
    return kind != Kind::AnnotationProperty &&
           (puns.otherKindsOf(entity) & ~setOf(Kind::NamedIndividual)) != 0;
}

} // namespace

std::string TermWriter::write(Term term, Term annotations) {
    out_.clear();
    if (isEntity(terms_.kind(term)) && term != kTop && term != kBottom)
        return nameOf(term).text;
    put(term);
    putAnnotations(terms_.arguments(annotations));
    for (;;) {
        stack_.insert(stack_.end(), std::make_move_iterator(pieces_.rbegin()),
                      std::make_move_iterator(pieces_.rend()));
        pieces_.clear();
        if (stack_.empty())
            return out_;
        const Piece piece = std::move(stack_.back());
        stack_.pop_back();
        if (!piece.text.empty()) {
            out_ += piece.text;
            continue;
        }
        const bool enclosed = bindingOf(piece.term) < piece.binding;
        put(enclosed ? "(" : "");
        expand(piece.term);
        put(enclosed ? ")" : "");
    }
}

TermWriter::Binding TermWriter::bindingOf(Term term) const {
    const Kind kind = terms_.kind(term);
    const bool isInfix = terms_.arguments(term).size() > 1;
    switch (kind) {
    case Kind::Implies:
        return Binding::Implies;
    case Kind::Or:
    case Kind::DataOr:
    case Kind::RoleUnion:
        return isInfix ? Binding::Or : Binding::Postfix;
    case Kind::And:
    case Kind::DataAnd:
        return isInfix ? Binding::And : Binding::Postfix;
    case Kind::Chain:
        return isInfix ? Binding::Chain : Binding::Postfix;
    default:
        const bool isRestriction = isObjectRestriction(kind) || isDataRestriction(kind);
        return isRestriction || kind == Kind::Not || kind == Kind::DataNot ? Binding::Prefix
                                                                           : Binding::Postfix;
    }
}

void TermWriter::expand(Term term) {
    if (!expandExpression(term) && !expandFeature(term) && !expandAssertion(term) && !expandAxiom(term))
        expandRest(term);
}

bool TermWriter::expandExpression(Term term) {
    const std::span<const Term> arguments = terms_.arguments(term);
    const auto counting = [&](const std::string& sign) {
        return sign + std::to_string(terms_.number(term)) + ' ';
    };
    switch (const Kind kind = terms_.kind(term)) {
    case Kind::Inverse:
    case Kind::Star:
    case Kind::Plus:
        put(arguments[0], Binding::Postfix);
        put(kind == Kind::Star ? "*" : symbol(kind == Kind::Plus ? TokenType::Closure : TokenType::Inverse));
        break;
    case Kind::Identity:
        expandCall("id", arguments);
        break;
    case Kind::Chain:
        expandOperator(term, Kind::Chain, TokenType::Compose, Binding::Prefix);
        break;
    case Kind::And:
    case Kind::DataAnd:
        expandOperator(term, Kind::And, TokenType::And, Binding::Chain);
        break;
    case Kind::Or:
    case Kind::DataOr:
    case Kind::RoleUnion:
        // Few readers know that ⊓ binds tighter, so it gets parentheses too.
        expandOperator(term, Kind::Or, TokenType::Or, Binding::Chain);
        break;
    case Kind::Implies:
        putAll(arguments, infix(TokenType::Implies), Binding::Or);
        break;
    case Kind::Not:
    case Kind::DataNot:
        put(prefix(TokenType::Not));
        put(arguments[0], Binding::Prefix);
        break;
    case Kind::OneOf:
    case Kind::DataOneOf:
        put("{");
        putAll(arguments, ", ");
        put("}");
        break;
    case Kind::Some:
    case Kind::DataSome:
        expandRestriction(term, prefix(TokenType::Exists), false);
        break;
    case Kind::All:
    case Kind::DataAll:
        expandRestriction(term, prefix(TokenType::ForAll), false);
        break;
    case Kind::AtLeast:
    case Kind::DataAtLeast:
        expandRestriction(term, counting(symbol(TokenType::AtLeast)), true);
        break;
    case Kind::AtMost:
    case Kind::DataAtMost:
        expandRestriction(term, counting(symbol(TokenType::AtMost)), true);
        break;
    case Kind::Exactly:
    case Kind::DataExactly:
        expandRestriction(term, counting("="), true);
        break;
    case Kind::HasValue:
    case Kind::DataHasValue:
    case Kind::HasSelf:
        put(prefix(TokenType::Exists));
        put(arguments[0], Binding::Postfix);
        put(kind == Kind::HasSelf ? ".Self" : infix(TokenType::Has));
        if (kind != Kind::HasSelf)
            putValue(arguments[1]);
        break;
    case Kind::DatatypeRestriction:
        put(arguments[0]);
        put("[");
        for (const Term& facet : arguments.subspan(1)) {
            put(&facet == &arguments[1] ? "" : ", ");
            expandFacet(facet, terms_.text(arguments[0]));
        }
        put("]");
        break;
    case Kind::Facet:
        expandFacet(term, {});
        break;
    default:
        return false;
    }
    return true;
}

bool TermWriter::expandFeature(Term term) {
    const Kind kind = terms_.kind(term);
    if (!isFeaturePredicate(kind))
        return false;
    const std::span<const Term> arguments = terms_.arguments(term);
    put("[");
    put(arguments[0]);
    put(kind == Kind::FeatureIs ? " is " : kind == Kind::FeatureGreater ? " > " : " = ");
    if (kind == Kind::FeatureSame || kind == Kind::FeatureOffset)
        put(arguments[1]);
    put(kind == Kind::FeatureOffset ? " + " : "");
    if (kind == Kind::FeatureIs)
        put(terms_.text(arguments[1]) == iri::kString ? "string" : "rational");
    else if (kind != Kind::FeatureSame)
        put(arguments.back());
    put("]");
    return true;
}

bool TermWriter::expandAssertion(Term term) {
    const std::span<const Term> arguments = terms_.arguments(term);
    switch (terms_.kind(term)) {
    case Kind::ClassAssertion:
        put(arguments[1]);
        put(" : ");
        put(arguments[0]);
        break;
    case Kind::NegativeObjectPropertyAssertion:
    case Kind::NegativeDataPropertyAssertion:
        put(prefix(TokenType::Not));
        [[fallthrough]];
    case Kind::ObjectPropertyAssertion:
    case Kind::DataPropertyAssertion:
    case Kind::ObjectPropertyAtom:
    case Kind::DataPropertyAtom:
    case Kind::ClassAtom:
    case Kind::DataRangeAtom:
        put(arguments[0], Binding::Postfix);
        expandCall("", arguments.subspan(1));
        break;
    case Kind::BuiltInAtom:
        expandCall("builtin " + nameOf(arguments[0]).text, arguments.subspan(1));
        break;
    case Kind::SameIndividual:
    case Kind::SameIndividualAtom:
        if (arguments.size() < 2)
            expandCall("equality of ", arguments);
        else
            putAll(arguments, " = ");
        break;
    case Kind::DifferentIndividuals:
    case Kind::DifferentIndividualsAtom:
        if (arguments.size() != 2)
            expandCall("Different", arguments);
        else
            putAll(arguments, infix(TokenType::NotEquals));
        break;
    default:
        return false;
    }
    return true;
}

bool TermWriter::expandAxiom(Term term) {
    const std::span<const Term> arguments = terms_.arguments(term);
    switch (const Kind kind = terms_.kind(term)) {
    case Kind::SubClassOf:
    case Kind::SubObjectPropertyOf:
    case Kind::SubDataPropertyOf:
        putAll(arguments, infix(TokenType::Subsumed));
        break;
    case Kind::EquivalentClasses:
    case Kind::EquivalentObjectProperties:
    case Kind::EquivalentDataProperties:
    case Kind::DatatypeDefinition:
        if (arguments.size() < 2)
            expandCall("equivalence of ", arguments);
        else
            putAll(arguments, infix(TokenType::Equivalent));
        break;
    case Kind::DisjointClasses:
    case Kind::DisjointObjectProperties:
    case Kind::DisjointDataProperties:
        expandCall("Disjoint", arguments);
        break;
    case Kind::FunctionalDataProperty:
        expandCall("Func", arguments);
        break;
    case Kind::DisjointUnion:
    case Kind::InverseObjectProperties:
        expandWorded(kind, arguments[0], arguments.subspan(1));
        break;
    case Kind::ObjectPropertyDomain:
    case Kind::DataPropertyDomain:
    case Kind::AnnotationPropertyDomain:
        expandWorded(Kind::ObjectPropertyDomain, arguments[0], arguments.subspan(1));
        break;
    case Kind::ObjectPropertyRange:
    case Kind::DataPropertyRange:
    case Kind::AnnotationPropertyRange:
        expandWorded(Kind::ObjectPropertyRange, arguments[0], arguments.subspan(1));
        break;
    case Kind::HasKey: {
        std::vector<Term> properties;
        for (const Term list : arguments.subspan(1))
            std::ranges::copy(terms_.arguments(list), std::back_inserter(properties));
        expandWorded(kind, arguments[0], properties);
        break;
    }
    case Kind::Rule:
        putAll(terms_.arguments(arguments[0]), ", ");
        put((arguments[0] == kEmptyList ? "" : " ") + symbol(TokenType::Arrow) +
            (arguments[1] == kEmptyList ? "" : " "));
        putAll(terms_.arguments(arguments[1]), ", ");
        break;
    default:
        if (wordOfKind(kTraitWords, kind).empty())
            return false;
        expandCall(wordOfKind(kTraitWords, kind), arguments);
    }
    return true;
}

void TermWriter::expandRest(Term term) {
    const std::span<const Term> arguments = terms_.arguments(term);
    switch (const Kind kind = terms_.kind(term)) {
    case Kind::Declaration:
        put(std::string(wordOfKind(kKindWords, terms_.kind(arguments[0]))) + ' ' + nameOf(arguments[0]).text);
        break;
    case Kind::Annotation:
        put(arguments[0]);
        put(" ");
        putValue(arguments[1]);
        putAnnotations(arguments.subspan(2));
        break;
    case Kind::AnnotationAssertion:
    case Kind::UnmappedTriple: {
        const bool isTriple = kind == Kind::UnmappedTriple;
        put(isTriple ? "triple " : "");
        put(arguments[isTriple ? 0 : 1]);
        put(" ");
        put(arguments[isTriple ? 1 : 0]);
        put(" ");
        putValue(arguments[2]);
        break;
    }
    case Kind::SubAnnotationPropertyOf:
        putAll(arguments, infix(TokenType::Subsumed));
        break;
    default:
        putAll(arguments, ", ");
    }
}

void TermWriter::expandOperator(Term term, Kind named, TokenType infixType, Binding operands) {
    const std::span<const Term> arguments = terms_.arguments(term);
    if (arguments.size() < 2)
        expandCall(std::string(wordOfKind(kOperatorWords, named)) + " of ", arguments);
    else
        putAll(arguments, infix(infixType), operands);
}

void TermWriter::expandRestriction(Term term, std::string_view head, bool dropsTop) {
    const std::span<const Term> arguments = terms_.arguments(term);
    put(head);
    if (arguments.size() > 2)
        expandCall("", arguments.first(arguments.size() - 1));
    else
        put(arguments[0], Binding::Postfix);
    if (dropsTop && (arguments.back() == kTop || arguments.back() == kAnyLiteral))
        return;
    put(".");
    put(arguments.back(), Binding::Prefix);
}

void TermWriter::expandCall(std::string_view head, std::span<const Term> arguments) {
    put(head);
    put("(");
    for (const Term& argument : arguments) {
        put(&argument == arguments.data() ? "" : ", ");
        putValue(argument);
    }
    put(")");
}

void TermWriter::expandWorded(Kind named, Term subject, std::span<const Term> rest) {
    put(wordOfKind(kAxiomWords, named));
    put(" of ");
    put(subject);
    put(rest.empty() ? " : ()" : " : ");
    putAll(rest, ", ");
}

void TermWriter::expandFacet(Term facet, std::string_view restricted) {
    const std::string_view name = terms_.text(terms_.argument(facet, 0));
    const auto* known = std::ranges::find(kFacetNames, name, &FacetName::iri);
    std::string written;
    if (known == std::end(kFacetNames))
        appendQuoted(written, name, '<', '>');
    else
        written = findSymbol(known->type) != nullptr ? symbol(known->type) : known->written;
    put(written + ' ');
    // A bare bound would be read with the type of the range.
    const Term bound = terms_.argument(facet, 1);
    const bool isString =
        terms_.kind(bound) == Kind::Literal && terms_.text(terms_.argument(bound, 1)) == iri::kString;
    if (terms_.kind(bound) == Kind::Literal && !datatypeOfBound(restricted, name, !isString).empty())
        putLiteral(bound, true);
    else
        putValue(bound);
}

void TermWriter::put(std::string_view text) {
    if (pieces_.empty())
        out_ += text;
    else if (!pieces_.back().text.empty())
        pieces_.back().text += text;
    else if (!text.empty())
        pieces_.push_back({std::string(text)});
}

void TermWriter::put(Term term, Binding binding) {
    if (budget != nullptr)
        budget->poll();
    if (isLeaf(terms_.kind(term)))
        putLeaf(term);
    else if (terms_.kind(term) == Kind::Literal)
        putLiteral(term);
    else
        pieces_.push_back({{}, term, binding});
}

void TermWriter::putValue(Term term) {
    const bool isBoolean = terms_.kind(term) == Kind::Literal &&
                           terms_.kind(terms_.argument(term, 1)) == Kind::Datatype &&
                           terms_.text(terms_.argument(term, 1)) == iri::kBoolean;
    const std::string_view text = isBoolean ? terms_.text(terms_.argument(term, 0)) : "";
    if (text == "true" || text == "false")
        put(text);
    else
        put(term);
}

void TermWriter::putAll(std::span<const Term> terms, std::string_view separator, Binding binding) {
    for (const Term& term : terms) {
        put(&term == terms.data() ? "" : separator);
        put(term, binding);
    }
}

void TermWriter::putAnnotations(std::span<const Term> annotations) {
    if (annotations.empty())
        return;
    put(" [");
    putAll(annotations, ", ");
    put("]");
}

void TermWriter::putLeaf(Term term) {
    if (term == kTop || term == kBottom)
        return put(symbol(term == kTop ? TokenType::Top : TokenType::Bottom));
    const Kind kind = terms_.kind(term);
    WrittenName& name = nameOf(term);
    if (!name.needsKind)
        name.needsKind = isEntity(kind) && !options_.label && needsKind(terms_, puns, term);
    put(kind == Kind::AnnotationProperty ? "@" : "");
    put(name.text);
    if (*name.needsKind)
        put("::" + std::string(wordOfKind(kKindWords, kind)));
}

void TermWriter::putLiteral(Term literal, bool showsDatatype) {
    const std::string_view text = terms_.text(terms_.argument(literal, 0));
    const Term type = terms_.argument(literal, 1);
    const std::string_view typeName = terms_.text(type);
    const bool isTagged = terms_.kind(type) == Kind::LanguageTag;
    if (!isTagged && !showsDatatype && isShortNumber(text, typeName))
        return put(text);
    std::string written;
    appendQuoted(written, text, '"', '"');
    if (isTagged && isPlainLocalName(typeName) && isAsciiLetter(typeName.front()))
        (written += '@') += typeName;
    else if (isTagged)
        appendQuoted(written += '@', typeName, '`', '`');
    else if (showsDatatype || typeName != iri::kString)
        (written += "^^") += nameOf(type).text;
    put(written);
}

TermWriter::WrittenName& TermWriter::nameOf(Term leaf) {
    const auto [found, isNew] = names_.try_emplace(leaf);
    std::string& written = found->second.text;
    if (!isNew)
        return found->second;
    const Kind kind = terms_.kind(leaf);
    const std::string_view text = terms_.text(leaf);
    if (options_.label && isEntity(kind))
        written = options_.label(leaf);
    if (kind == Kind::AnonymousIndividual)
        written = "_:" + (isPlainLocalName(text) ? std::string(text) : quoteName(text));
    else if (kind == Kind::Text || kind == Kind::LanguageTag)
        appendQuoted(written, text, '"', '"');
    else if (written.empty())
        written = (kind == Kind::Variable ? "?" : "") + printer_.printIri(text);
    return found->second;
}

std::string TermWriter::symbol(TokenType type) const {
    const Symbol* found = findSymbol(type);
    return std::string(options_.spelling == Spelling::Ascii ? found->ascii : found->unicode);
}

std::string TermWriter::prefix(TokenType type) const {
    return symbol(type) + (options_.spelling == Spelling::Ascii ? " " : "");
}

} // namespace alcove::dl
