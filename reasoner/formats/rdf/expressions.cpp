#include "reasoner/formats/rdf/expressions.h"

#include "reasoner/formats/characters.h"
#include "reasoner/formats/reading.h"
#include "reasoner/kb/vocabulary.h"

namespace alcove::formats::rdf {
namespace {

constexpr MessageType kSharedTooOften =
    messageType("rdf-shared-too-often",
                "shared blank nodes expand the expressions to more than %1 times the file's size");

constexpr std::size_t kMaxSharing = 20;
constexpr std::size_t kFreeExpansionSteps = 1'000'000;

/// Tools write a cardinality with any numeric type, so also as "2.0".
std::string_view withoutZeroFraction(std::string_view number) {
    number = trimmed(number);
    const std::size_t last = number.find_last_not_of('0');
    return last != std::string_view::npos && number[last] == '.' ? number.substr(0, last) : number;
}

} // namespace

bool isFacet(std::string_view iri) {
    return iri.starts_with(iri::kXsd) || (iri.starts_with(iri::kRdf) && iri.ends_with("#langRange"));
}

Expressions::Expressions(const TripleGraph& graph, const NodeKinds& kinds, Terms& terms, Budget& budget)
    : graph_(graph), kinds_(kinds), terms_(terms), budget_(budget), isOpen_(graph.nodeCount()),
      lastLeaf_(graph.nodeCount(), kEmptyList),
      stepsLeft_(kFreeExpansionSteps + kMaxSharing * graph.triples().size()) {}

Term Expressions::entity(Kind kind, Node node) {
    Term& last = lastLeaf_[indexOf(node)];
    if (terms_.kind(last) != kind)
        last = terms_.leaf(kind, graph_.text(node));
    return last;
}

Term Expressions::value(Node node) {
    if (graph_.isLiteral(node))
        return graph_.literalTerm(node);
    if (graph_.isIri(node))
        return entity(Kind::Iri, node);
    if (!graph_.text(node).empty() || lastLeaf_[indexOf(node)] != kEmptyList)
        return entity(Kind::AnonymousIndividual, node);
    std::string label;
    do
        label = "b" + std::to_string(++lastLabel_);
    while (graph_.hasLabel(label));
    return lastLeaf_[indexOf(node)] = terms_.leaf(Kind::AnonymousIndividual, label);
}

std::optional<Term> Expressions::build(Recipe& recipe, Span place) {
    const std::optional<Term> term = expand(recipe, place);
    for (const Frame& frame : stack_)
        isOpen_[indexOf(frame.node)] = false;
    stack_.clear();
    results_.clear();
    return term;
}

std::optional<Term> Expressions::expand(Recipe& root, Span place) {
    for (;;) {
        budget_.poll();
        if (stepsLeft_-- == 0)
            throw ReadError(place, {kSharedTooOften, {kMaxSharing}});
        const Recipe& recipe = stack_.empty() ? root : stack_.back().recipe;
        const std::size_t first = stack_.empty() ? 0 : stack_.back().firstResult;
        const std::size_t done = results_.size() - first;
        if (done == recipe.arguments.size()) {
            const std::optional<Term> term =
                construct(terms_, *recipe.constructor, std::span(results_).subspan(first), recipe.number);
            if (!term || stack_.empty())
                return term;
            results_.resize(first);
            results_.push_back(*term);
            isOpen_[indexOf(stack_.back().node)] = false;
            stack_.pop_back();
            continue;
        }
        const Node node = recipe.arguments[done];
        const Slot slot = recipe.constructor->slotAt(done, recipe.arguments.size());
        if (const std::optional<Term> term = leaf(node, slot)) {
            if (terms_.kind(*term) == Kind::Variable || recipe.constructor->kind == Kind::BuiltInAtom)
                graph_.addTypeTriples(node, root.triples);
            results_.push_back(*term);
            continue;
        }
        std::optional<Recipe> part = isOpen_[indexOf(node)] ? std::nullopt : recipeOf(node, slot);
        if (!part)
            return std::nullopt;
        if (stack_.size() > kMaxNesting + 2)
            throw ReadError(place, {kNestedTooDeeply, {kMaxNesting}});
        root.triples.insert(root.triples.end(), part->triples.begin(), part->triples.end());
        graph_.addTypeTriples(node, root.triples);
        isOpen_[indexOf(node)] = true;
        stack_.push_back({std::move(*part), node, results_.size()});
    }
}

std::optional<Term> Expressions::leaf(Node node, Slot slot) {
    const bool literal = graph_.isLiteral(node);
    const auto named = [&](Kind kind) {
        return graph_.isIri(node) ? std::optional(entity(kind, node)) : std::nullopt;
    };
    const auto valueIf = [&](bool fits) { return fits ? std::optional(value(node)) : std::nullopt; };
    switch (slot) {
    case Slot::Concept:
    case Slot::NamedClass:
        return named(Kind::Class);
    case Slot::Role:
        return named(Kind::ObjectProperty);
    case Slot::RoleOrChain:
        return graph_.find(node, "rdf:first"_rdf) || node == "rdf:nil"_rdf ? std::nullopt
                                                                           : named(Kind::ObjectProperty);
    case Slot::DataProperty:
        return named(Kind::DataProperty);
    case Slot::AnnotationProperty:
        return named(Kind::AnnotationProperty);
    case Slot::DataRange:
    case Slot::Datatype:
        return named(Kind::Datatype);
    case Slot::Iri:
        return named(Kind::Iri);
    case Slot::IndividualOrVariable:
        if (graph_.hasType(node, "swrl:Variable"_rdf))
            return named(Kind::Variable);
        [[fallthrough]];
    case Slot::Individual:
        return graph_.isIri(node) ? named(Kind::NamedIndividual) : valueIf(!literal);
    case Slot::LiteralOrVariable:
        return literal ? value(node) : named(Kind::Variable);
    case Slot::Literal:
        return valueIf(literal);
    case Slot::Subject:
        return valueIf(!literal);
    case Slot::Value:
        return value(node);
    default:
        return std::nullopt;
    }
}

std::optional<Recipe> Expressions::recipeOf(Node node, Slot slot) const {
    const TripleRefs triples = graph_.about(node);
    if (slot == Slot::Atom)
        return atomOf(node);
    if (slot == Slot::Facet)
        return facetOf(triples);
    if (slot == Slot::RoleOrChain && graph_.find(node, "rdf:first"_rdf)) {
        Recipe chain{constructorOf(Kind::Chain)};
        return graph_.readList(node, chain.arguments, chain.triples) ? std::optional(chain) : std::nullopt;
    }
    if (slot == Slot::Role || slot == Slot::RoleOrChain) {
        const Triple* const inverse = graph_.find(node, "owl:inverseOf"_rdf);
        return inverse ? recipeFrom(*inverse, Sort::Object) : std::nullopt;
    }
    const auto found = std::ranges::upper_bound(triples, "owl:inverseOf"_rdf, {}, &Triple::predicate);
    if ((slot != Slot::Concept && slot != Slot::DataRange) || found == triples.end() ||
        !isExpressionPredicate((*found)->predicate))
        return std::nullopt;
    std::optional<Recipe> recipe = recipeFrom(**found, slot == Slot::Concept ? Sort::Object : Sort::Data);
    return recipe && isConcept(recipe->constructor->kind) == (slot == Slot::Concept) ? recipe : std::nullopt;
}

std::optional<Recipe> Expressions::recipeFrom(const Triple& triple, Sort sort) const {
    if (isRestrictionPredicate(triple.predicate))
        return restrictionFrom(triple);
    const Kind kind = kindOfWord(kExpressionPredicates, triple.predicate, static_cast<std::size_t>(sort))
                          .value_or(Kind::Not);
    Recipe recipe{constructorOf(kind), {}, {&triple}};
    if (kind == Kind::DatatypeRestriction && !take(recipe, triple.subject, "owl:onDatatype"_rdf))
        return std::nullopt;
    if (recipe.constructor->repeats == Constructor::Repeats::Once)
        recipe.arguments.push_back(triple.object);
    else if (!graph_.readList(triple.object, recipe.arguments, recipe.triples))
        return std::nullopt;
    return recipe;
}

std::optional<Recipe> Expressions::restrictionFrom(const Triple& triple) const {
    const Node node = triple.subject;
    Recipe recipe{nullptr, {}, {&triple}};
    const bool manyProperties = !take(recipe, node, "owl:onProperty"_rdf);
    if (manyProperties && (!takeList(recipe, node, "owl:onProperties"_rdf) || recipe.arguments.empty()))
        return std::nullopt;
    Sort sort = kinds_.sortOfProperty(recipe.arguments.front()) == Sort::Data ? Sort::Data : Sort::Object;
    Node predicate = triple.predicate;
    if (predicate == "owl:hasSelf"_rdf) {
        if (const std::string_view flag = trimmed(graph_.text(triple.object)); flag != "true" && flag != "1")
            return std::nullopt;
    } else if (predicate < "owl:minCardinality"_rdf) {
        recipe.arguments.push_back(triple.object);
        if (predicate == "owl:hasValue"_rdf)
            sort = graph_.isLiteral(triple.object) ? Sort::Data : Sort::Object;
        else if (!kinds_.hasOneSort(recipe.arguments.front()))
            sort = kinds_.sortOfFiller(triple.object).value_or(sort);
    } else {
        const std::string_view digits =
            graph_.isLiteral(triple.object) ? withoutZeroFraction(graph_.text(triple.object)) : "";
        const std::optional<std::uint32_t> number = parseCardinality(digits);
        if (!number && !digits.empty() && std::ranges::all_of(digits, isDigit))
            throw ReadError(triple.span(), {kBadCardinality, {kMaxCardinality, excerpt(digits)}});
        if (!number)
            return std::nullopt;
        recipe.number = *number;
        // Drafts of OWL 2 qualify the plain cardinalities too.
        const bool qualified = predicate >= "owl:minQualifiedCardinality"_rdf;
        if (take(recipe, node, "owl:onClass"_rdf))
            sort = Sort::Object;
        else if (take(recipe, node, "owl:onDataRange"_rdf))
            sort = Sort::Data;
        else if (qualified)
            return std::nullopt;
        predicate = Node{indexOf(predicate) - (qualified ? kQualifiedOffset : 0)};
    }
    const Kind kind =
        kindOfWord(kExpressionPredicates, predicate, static_cast<std::size_t>(sort)).value_or(Kind::Some);
    recipe.constructor = constructorOf(kind);
    return !manyProperties || kind == Kind::DataSome || kind == Kind::DataAll ? std::optional(recipe)
                                                                              : std::nullopt;
}

std::optional<Recipe> Expressions::facetOf(TripleRefs triples) const {
    // The node may have annotations too.
    const auto statesFacet = [&](const Triple* t) {
        return triples.size() == 1 || isFacet(graph_.text(t->predicate));
    };
    if (std::ranges::count_if(triples, statesFacet) != 1)
        return std::nullopt;
    const Triple* const facet = *std::ranges::find_if(triples, statesFacet);
    return Recipe{constructorOf(Kind::Facet), {facet->predicate, facet->object}, {facet}};
}

std::optional<Recipe> Expressions::atomOf(Node node) const {
    const auto* const form =
        std::ranges::find_if(kAtomForms, [&](const AtomForm& f) { return graph_.hasType(node, f.type); });
    if (form == kAtomForms.end())
        return std::nullopt;
    Recipe recipe{constructorOf(form->kind)};
    for (const Node predicate : form->predicates)
        if (predicate != "rdf:nil"_rdf &&
            !(predicate == "swrl:arguments"_rdf ? takeList(recipe, node, predicate)
                                                : take(recipe, node, predicate)))
            return std::nullopt;
    return recipe;
}

bool Expressions::take(Recipe& recipe, Node node, Node predicate) const {
    const TripleRefs found = graph_.about(node, predicate);
    if (found.size() != 1)
        return false;
    recipe.arguments.push_back(found[0]->object);
    recipe.triples.push_back(found[0]);
    return true;
}

bool Expressions::takeList(Recipe& recipe, Node node, Node predicate) const {
    if (!take(recipe, node, predicate))
        return false;
    const Node head = recipe.arguments.back();
    recipe.arguments.pop_back();
    return graph_.readList(head, recipe.arguments, recipe.triples);
}

} // namespace alcove::formats::rdf
