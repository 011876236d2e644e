#include "reasoner/formats/owl/axiom_builder.h"

#include "reasoner/formats/characters.h"
#include "reasoner/kb/kind_groups.h"

namespace alcove::formats {
namespace {

using Repeats = Constructor::Repeats;

constexpr MessageType kWrongArgument = messageType("owl-wrong-argument", "%1 needs %2 here, but found %3");
constexpr MessageType kTooFewArguments = messageType("owl-too-few-arguments", "%1 lacks %2");
constexpr MessageType kTooManyArguments =
    messageType("owl-too-many-arguments", "%1 has too many arguments: it takes %2");
constexpr MessageType kSingleOperand =
    messageType("owl-single-operand", "%1 with one operand says nothing, and is skipped");
constexpr MessageType kWrongOrder = messageType(
    "owl-wrong-order", "the arguments of %1 are in the wrong order, and are read in the right one");
constexpr MessageType kAnAxiom = messageType("owl-an-axiom", "an axiom");
constexpr MessageType kANumber = messageType("owl-a-number", "a cardinality");

struct SlotRule {
    MessageType description;
    std::optional<Kind> kindOfName; ///< What a bare IRI stands for in this slot.
    bool (*accepts)(Kind);
};

template <Kind... kKinds>
bool isOneOf(Kind kind) {
    return ((kind == kKinds) || ...);
}

SlotRule ruleOf(Slot slot) {
    using enum Kind;
    constexpr MessageType kARole = messageType("owl-a-role", "an object property");
    constexpr MessageType kAnIndividual = messageType("owl-an-individual", "an individual");
    switch (slot) {
    case Slot::Concept:
        return {messageType("owl-a-concept", "a class expression"), Class, isConcept};
    case Slot::NamedClass:
        return {messageType("owl-a-class", "a class name"), Class, isOneOf<Class>};
    case Slot::Role:
        return {kARole, ObjectProperty, isOneOf<ObjectProperty, Inverse>};
    case Slot::RoleOrChain:
        return {kARole, ObjectProperty, isOneOf<ObjectProperty, Inverse, Chain>};
    case Slot::DataProperty:
        return {messageType("owl-a-data-property", "a data property"), DataProperty, isOneOf<DataProperty>};
    case Slot::AnnotationProperty:
        return {messageType("owl-an-annotation-property", "an annotation property"), AnnotationProperty,
                isOneOf<AnnotationProperty>};
    case Slot::DataRange:
        return {messageType("owl-a-data-range", "a data range"), Datatype, isDataRange};
    case Slot::Datatype:
        return {messageType("owl-a-datatype", "a datatype"), Datatype, isOneOf<Datatype>};
    case Slot::Individual:
        return {kAnIndividual, NamedIndividual, isIndividual};
    case Slot::IndividualOrVariable:
        return {kAnIndividual, NamedIndividual, isOneOf<NamedIndividual, AnonymousIndividual, Variable>};
    case Slot::Literal:
        return {kALiteral, {}, isOneOf<Literal>};
    case Slot::LiteralOrVariable:
        return {kALiteral, {}, isOneOf<Literal, Variable>};
    case Slot::Subject:
        return {kAnIri, Iri, isOneOf<Iri, AnonymousIndividual>};
    case Slot::Value:
        return {messageType("owl-a-value", "a literal or an IRI"), Iri,
                isOneOf<Iri, AnonymousIndividual, Literal>};
    case Slot::Entity:
        return {messageType("owl-an-entity", "an entity with its kind"), {}, isEntity};
    case Slot::Facet:
        return {messageType("owl-a-facet", "a facet with its value"), {}, isOneOf<Facet>};
    case Slot::Atom:
        return {messageType("owl-an-atom", "an atom of a rule"), {}, isRuleAtom};
    case Slot::List:
        return {messageType("owl-a-list", "a list in brackets"), {}, isOneOf<List>};
    case Slot::Iri:
    case Slot::OwnIri:
        break;
    }
    return {kAnIri, Iri, isOneOf<Iri>};
}

} // namespace

void AxiomBuilder::open(const Constructor& constructor, Span span) {
    // The axiom, and a list, an atom and an entity in it, are no levels of an expression.
    if (open_.size() > kMaxNesting + 3)
        throw ReadError(span, {kNestedTooDeeply, {kMaxNesting}});
    const bool isRulePart = &constructor == &kRuleBody || &constructor == &kRuleHead;
    if (isRulePart &&
        (!current() || current()->kind != Kind::Rule || lastIsList() != (&constructor == &kRuleHead)))
        throw ReadError(span,
                        {kExpected, {lastIsList() ? kRuleHead.name : kRuleBody.name, constructor.name}});
    open_.push_back({&constructor, arguments_.size(), span});
}

void AxiomBuilder::setNumber(std::string_view digits, Span span) {
    Frame& frame = open_.back();
    if (!isCounting(frame.constructor->kind) || frame.number || arguments_.size() > frame.firstArgument)
        throw ReadError(span, {kExpected, {kAnIri, excerpt(digits)}});
    frame.number = parseCardinality(digits);
    if (!frame.number)
        throw ReadError(span, {kBadCardinality, {kMaxCardinality, excerpt(digits)}});
}

void AxiomBuilder::add(Term term, Span span) {
    if (open_.empty())
        finish(term, span);
    else
        arguments_.push_back({term, {}, {}, span});
}

void AxiomBuilder::addName(std::string_view start, std::string_view rest, Span span) {
    arguments_.push_back({std::nullopt, start, rest, span});
}

bool AxiomBuilder::lastIsList() const {
    return !open_.empty() && arguments_.size() > open_.back().firstArgument &&
           terms_.kind(arguments_.back().term.value_or(kTop)) == Kind::List;
}

void AxiomBuilder::close(Span span) {
    Frame frame = open_.back();
    open_.pop_back();
    frame.span.end = std::max(frame.span.end, span.end);
    const Kind kind = frame.constructor->kind;

    if (isAxiom(kind) || kind == Kind::Annotation)
        mendOrder(frame);
    std::size_t first = frame.firstArgument;
    annotations_.clear();
    if (isAxiom(kind) || kind == Kind::Annotation)
        for (; first < arguments_.size() &&
               terms_.kind(arguments_[first].term.value_or(kTop)) == Kind::Annotation;
             ++first)
            annotations_.push_back(arguments_[first].term.value_or(kTop));
    std::span<Argument> arguments = std::span(arguments_).subspan(first);
    if (kind == Kind::DatatypeRestriction)
        arguments = pairFacets(arguments);
    else if (kind == Kind::HasKey)
        arguments = groupKeys(first);

    fillSlots(frame, arguments);
    arguments_.resize(frame.firstArgument);
    if (const std::optional<Term> term = assemble(frame))
        add(*term, frame.span);
}

/// Drafts of OWL 2 put the individual before its class, and some tools put annotations last.
void AxiomBuilder::mendOrder(const Frame& frame) {
    const std::span<Argument> arguments = std::span(arguments_).subspan(frame.firstArgument);
    const auto kindOf = [&](const Argument& argument) { return terms_.kind(argument.term.value_or(kTop)); };
    const auto isAnnotation = [&](const Argument& argument) { return kindOf(argument) == Kind::Annotation; };
    if (arguments.size() < 2)
        return;
    if (isAnnotation(arguments.back()) && !std::ranges::is_partitioned(arguments, isAnnotation)) {
        std::stable_partition(arguments.begin(), arguments.end(), isAnnotation);
        slips_.note(frame.span, {kWrongOrder, {frame.constructor->name}});
    }
    if (Argument& first = arguments[arguments.size() - 2]; frame.constructor->kind == Kind::ClassAssertion &&
                                                           isIndividual(kindOf(first)) &&
                                                           isConcept(kindOf(arguments.back()))) {
        std::swap(first, arguments.back());
        slips_.note(frame.span, {kWrongOrder, {frame.constructor->name}});
    }
}

/// The functional syntax writes a facet and its value side by side.
std::span<AxiomBuilder::Argument> AxiomBuilder::pairFacets(std::span<Argument> arguments) {
    const Constructor& restriction = *constructorOf(Kind::DatatypeRestriction);
    std::size_t count = 0;
    for (std::size_t at = 0; at < arguments.size(); ++at) {
        Argument argument = arguments[at];
        if (at > 0 && !argument.term && at + 1 < arguments.size())
            argument.term = terms_.make(
                Kind::Facet, {named(Kind::Iri, argument), fit(arguments[++at], Slot::Literal, restriction)});
        arguments[count++] = argument;
    }
    return arguments.first(count);
}

/// OWL/XML writes the properties of a key without lists.
std::span<AxiomBuilder::Argument> AxiomBuilder::groupKeys(std::size_t first) {
    const auto isGrouped = [&](const Argument& a) { return !a.term || terms_.kind(*a.term) == Kind::List; };
    if (first < arguments_.size() &&
        std::ranges::none_of(std::span(arguments_).subspan(first + 1), isGrouped)) {
        std::array<std::vector<Term>, 2> lists;
        for (const Argument& argument : std::span(arguments_).subspan(first + 1)) {
            const bool data = terms_.kind(argument.term.value_or(kTop)) == Kind::DataProperty;
            lists[data ? 1 : 0].push_back(fit(argument, data ? Slot::DataProperty : Slot::Role, kKeyRoles));
        }
        arguments_.resize(first + 1);
        for (const std::vector<Term>& list : lists)
            arguments_.push_back({terms_.make(Kind::List, list)});
    }
    return std::span(arguments_).subspan(first);
}

void AxiomBuilder::checkCount(const Frame& frame, std::size_t count) const {
    const Constructor& constructor = *frame.constructor;
    const Repeats repeats = constructor.repeats;
    const std::size_t slots = constructor.slots.size();
    if (isCounting(constructor.kind) && !frame.number)
        throw ReadError(frame.span, {kTooFewArguments, {constructor.name, kANumber}});
    if (count < constructor.fewestArguments())
        throw ReadError(
            frame.span,
            {kTooFewArguments, {constructor.name, ruleOf(constructor.slotAt(count, slots)).description}});
    if (count > slots && (repeats == Repeats::Once || repeats == Repeats::Optional))
        throw ReadError(frame.span, {kTooManyArguments, {constructor.name, slots + (frame.number ? 1 : 0)}});
}

void AxiomBuilder::fillSlots(const Frame& frame, std::span<const Argument> arguments) {
    checkCount(frame, arguments.size());
    const Constructor& constructor = *frame.constructor;
    slots_.clear();
    for (const Argument& argument : arguments) {
        const Slot slot = constructor.slotAt(slots_.size(), arguments.size());
        slots_.push_back(slot == Slot::OwnIri && !argument.term ? named(constructor.kind, argument)
                                                                : fit(argument, slot, constructor));
    }
}

Term AxiomBuilder::fit(const Argument& argument, Slot slot, const Constructor& constructor) {
    const SlotRule rule = ruleOf(slot);
    if (argument.term && rule.accepts(terms_.kind(*argument.term)))
        return *argument.term;
    if (!argument.term && rule.kindOfName)
        return named(*rule.kindOfName, argument);
    const std::string_view found = text_.substr(argument.span.begin, argument.span.end - argument.span.begin);
    throw ReadError(argument.span, {kWrongArgument, {constructor.name, rule.description, excerpt(found)}});
}

Term AxiomBuilder::named(Kind kind, const Argument& argument) {
    const std::string_view iri =
        argument.start.empty() ? argument.rest : iri_.assign(argument.start).append(argument.rest);
    const std::uint32_t known = terms_.size();
    const Term term = terms_.leaf(kind, iri);
    // Most names recur, and while all are legal, looking at each once is enough.
    if ((indexOf(term) < known && !metIllegalIri_) || !hasIllegalCharacter(iri))
        return term;
    metIllegalIri_ = true;
    return terms_.leaf(kind, slips_.iri(iri, argument.span));
}

std::optional<Term> AxiomBuilder::assemble(const Frame& frame) {
    const Constructor& constructor = *frame.constructor;
    const Kind kind = constructor.kind;
    if (isLeaf(kind))
        return slots_.front();
    if (kind == Kind::Annotation)
        slots_.insert(slots_.end(), annotations_.begin(), annotations_.end());
    const std::optional<Term> term = construct(terms_, constructor, slots_, frame.number.value_or(0));
    if (!term)
        slips_.note(frame.span, {kSingleOperand, {constructor.name}});
    return term;
}

void AxiomBuilder::finish(Term term, Span span) {
    if (terms_.kind(term) == Kind::Annotation)
        kb_.ontologyAnnotations.push_back(term);
    else if (isAxiom(terms_.kind(term)))
        kb_.axioms.push_back(
            {term, annotations_.empty() ? kEmptyList : terms_.make(Kind::List, annotations_), span});
    else
        throw ReadError(span,
                        {kExpected, {kAnAxiom, excerpt(text_.substr(span.begin, span.end - span.begin))}});
}

} // namespace alcove::formats
