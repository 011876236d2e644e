// The mapping from RDF graphs to OWL 2. Each axiom has one main triple, which starts a `Recipe`. Triples are
// marked as used only when the whole axiom is built, so that whatever is malformed stays behind in full.
#include "reasoner/formats/characters.h"
#include "reasoner/formats/rdf/annotations.h"
#include "reasoner/formats/rdf/misspelling.h"
#include "reasoner/formats/rdf/partial_expressions.h"
#include "reasoner/formats/rdf/readers.h"
#include "reasoner/kb/vocabulary.h"

#include <absl/container/flat_hash_set.h>

namespace alcove::formats::rdf {
namespace {

constexpr MessageType kInventedTerm =
    messageType("rdf-invented-term", "<%1> is no term of RDFS or OWL, and is read as an annotation property");

class AxiomMapping {
public:
    AxiomMapping(const TripleGraph& graph, const EntityKinds& known, KnowledgeBase& kb, Budget& budget)
        : graph_(graph), kb_(kb), terms_(*kb.terms), budget_(budget), kinds_(graph, known, budget),
          expressions_(graph, kinds_, terms_, budget), annotations_(graph, kinds_, expressions_, terms_) {}

    void run() {
        // Annotations of the ontology and of axioms look like assertions, so they are taken first.
        if (const Triple* const header = findHeader(graph_))
            kb_.ontologyAnnotations = annotations_.take(header->subject);
        forUnusedTriples([&](const Triple& triple) {
            if (triple.predicate == "rdf:type"_rdf)
                mapAxiomNode(triple);
        });
        forUnusedTriples([&](const Triple& triple) { mapMainTriple(triple); });
        releasePartialExpressions(graph_, kinds_, budget_);
        forUnusedTriples([&](const Triple& triple) { keep(triple); });
        std::ranges::stable_sort(kb_.axioms, {}, [](const Axiom& axiom) { return axiom.span.begin; });
    }

private:
    template <typename Action>
    void forUnusedTriples(Action action) {
        for (const Triple& triple : graph_.triples()) {
            budget_.poll();
            parts_.clear();
            place_ = triple.span();
            if (!triple.used)
                action(triple);
        }
    }

    void add(Term body, const std::vector<Term>& annotations) {
        kb_.axioms.push_back(
            {body, annotations.empty() ? kEmptyList : terms_.make(Kind::List, annotations), place_});
    }

    void useParts(const Triple& main) {
        main.used = true;
        for (const Triple* part : parts_)
            part->used = true;
    }

    void mapAxiomNode(const Triple& type) {
        const std::optional<Term> body =
            type.object == "owl:Axiom"_rdf ? reifiedAxiom(type) : axiomOfNode(type);
        if (!body)
            return;
        useParts(type);
        add(*body, annotations_.take(type.subject));
    }

    std::optional<Term> reifiedAxiom(const Triple& type) {
        const std::optional<Reification> reification = reificationOf(graph_, type);
        if (!reification)
            return std::nullopt;
        const Triple& target = reification->target;
        const Triple* const main = graph_.find(target.subject, target.predicate, target.object);
        const std::optional<Term> body = axiomOf(main ? *main : target);
        if (!body)
            return std::nullopt;
        parts_.insert(parts_.end(), reification->triples.begin(), reification->triples.end());
        std::erase(parts_, &target);
        if (main) {
            parts_.push_back(main);
            place_ = main->span();
        } else {
            // Many tools point at a copy of the main triple's blank nodes.
            annotatedCopies_.insert(*body);
        }
        return body;
    }

    void mapMainTriple(const Triple& triple) {
        if (const std::optional<Term> body = axiomOf(triple)) {
            useParts(triple);
            if (!annotatedCopies_.contains(*body))
                add(*body, annotations_.takeOn(triple));
        }
    }

    void keep(const Triple& triple) {
        if (!isRedundantType(triple))
            add(terms_.make(Kind::UnmappedTriple,
                            {expressions_.value(triple.subject), expressions_.value(triple.predicate),
                             expressions_.value(triple.object)}),
                {});
    }

    [[nodiscard]] bool isRedundantType(const Triple& triple) const {
        return triple.predicate == "rdf:type"_rdf &&
               ((triple.object == "rdf:Property"_rdf && kinds_.isProperty(triple.subject)) ||
                (triple.object == "rdfs:Class"_rdf && graph_.isIri(triple.subject)));
    }

    std::optional<Term> build(Recipe recipe) {
        const std::optional<Term> term = expressions_.build(recipe, place_);
        parts_.insert(parts_.end(), recipe.triples.begin(), recipe.triples.end());
        return term;
    }

    std::optional<Term> build(std::optional<Kind> kind, std::vector<Node> arguments) {
        return kind ? build({constructorOf(*kind), std::move(arguments)}) : std::nullopt;
    }

    std::optional<Node> take(Node node, Node predicate) {
        const Triple* const found = graph_.find(node, predicate);
        if (!found)
            return std::nullopt;
        parts_.push_back(found);
        return found->object;
    }

    std::optional<std::vector<Node>> list(std::optional<Node> head) {
        budget_.check(); // Many axioms may share one long list.
        std::vector<Node> members;
        return head && graph_.readList(*head, members, parts_) ? std::optional(std::move(members))
                                                               : std::nullopt;
    }

    std::optional<Term> axiomOfNode(const Triple& type) {
        switch (type.object) {
        case "owl:AllDisjointClasses"_rdf:
        case "owl:AllDisjointProperties"_rdf:
        case "owl:AllDifferent"_rdf:
            return disjointness(type);
        case "owl:NegativePropertyAssertion"_rdf:
            return negativeAssertion(type.subject);
        case "swrl:Imp"_rdf:
            return rule(type.subject);
        default:
            return std::nullopt;
        }
    }

    std::optional<Term> disjointness(const Triple& type) {
        const std::optional<Node> head = take(type.subject, "owl:members"_rdf);
        const std::optional<std::vector<Node>> members =
            list(head ? head : take(type.subject, "owl:distinctMembers"_rdf));
        if (!members)
            return std::nullopt;
        if (members->size() < 2) {
            useParts(type); // It says nothing, and OWL 2 has no form for it.
            return std::nullopt;
        }
        if (type.object != "owl:AllDisjointProperties"_rdf)
            return build(type.object == "owl:AllDifferent"_rdf ? Kind::DifferentIndividuals
                                                               : Kind::DisjointClasses,
                         *members);
        const bool data = kinds_.sortOfProperty(members->front()) == Sort::Data;
        return build(data ? Kind::DisjointDataProperties : Kind::DisjointObjectProperties, *members);
    }

    std::optional<Term> negativeAssertion(Node node) {
        const std::optional<Node> property = take(node, "owl:assertionProperty"_rdf);
        const std::optional<Node> source = take(node, "owl:sourceIndividual"_rdf);
        const std::optional<Node> individual = take(node, "owl:targetIndividual"_rdf);
        const std::optional<Node> target = individual ? individual : take(node, "owl:targetValue"_rdf);
        if (!property || !source || !target)
            return std::nullopt;
        return build(individual ? Kind::NegativeObjectPropertyAssertion : Kind::NegativeDataPropertyAssertion,
                     {*property, *source, *target});
    }

    std::optional<Term> rule(Node node) {
        const auto atoms = [&](Node predicate) {
            std::optional<std::vector<Node>> members = list(take(node, predicate).value_or("rdf:nil"_rdf));
            return members ? build({&kRuleBody, std::move(*members)}) : std::nullopt;
        };
        const std::optional<Term> body = atoms("swrl:body"_rdf);
        const std::optional<Term> head = atoms("swrl:head"_rdf);
        return body && head ? std::optional(terms_.make(Kind::Rule, {*body, *head})) : std::nullopt;
    }

    std::optional<Term> axiomOf(const Triple& triple) {
        const Node predicate = triple.predicate;
        if (!isMappingPredicate(predicate))
            return assertion(triple);
        if (isExpressionPredicate(predicate) && predicate != "owl:inverseOf"_rdf)
            return graph_.isIri(triple.subject) ? definition(triple) : std::nullopt;
        switch (predicate) {
        case "rdf:type"_rdf:
            return typing(triple);
        case "owl:propertyChainAxiom"_rdf:
            return graph_.find(triple.object, "rdf:first"_rdf)
                       ? build(Kind::SubObjectPropertyOf, {triple.object, triple.subject})
                       : std::nullopt;
        case "owl:disjointUnionOf"_rdf:
            return disjointUnion(triple);
        case "owl:hasKey"_rdf:
            return key(triple);
        case "owl:inverseOf"_rdf:
            if (graph_.isBlank(triple.subject) && &triple == graph_.find(triple.subject, predicate))
                return std::nullopt; // It makes the expression.
            [[fallthrough]];
        default:
            return binaryAxiom(triple);
        }
    }

    std::optional<Term> binaryAxiom(const Triple& triple) {
        const Sort sort = sortOfAxiom(triple);
        const std::optional<Kind> kind =
            kindOfWord(kAxiomPredicates, triple.predicate, static_cast<std::size_t>(sort));
        if (kind == Kind::DatatypeDefinition && graph_.isBlank(triple.subject))
            return build(kind, {triple.object, triple.subject});
        return build(kind, {triple.subject, triple.object});
    }

    /// Where OWL 2 DL forbids the mixture of kinds, this chooses as the OWL API does.
    [[nodiscard]] Sort sortOfAxiom(const Triple& triple) const {
        const Sort other = kinds_.sortOfProperty(triple.object);
        const Sort own = kinds_.sortOfProperty(triple.subject);
        switch (triple.predicate) {
        case "owl:equivalentClass"_rdf:
            return kinds_.sortOfFiller(triple.subject)
                .value_or(kinds_.sortOfFiller(triple.object).value_or(Sort::Object));
        case "rdfs:range"_rdf:
            return kinds_.of(triple.subject).has(Kind::AnnotationProperty) && graph_.isIri(triple.object)
                       ? Sort::Annotation
                       : own;
        case "rdfs:subPropertyOf"_rdf:
            return own == Sort::Annotation || other == Sort::Annotation ? other : own;
        case "owl:equivalentProperty"_rdf:
        case "owl:propertyDisjointWith"_rdf:
            return own == Sort::Data || other == Sort::Data ? Sort::Data : Sort::Object;
        default:
            return own;
        }
    }

    /// OWL 1 puts an expression's triples straight on the name that it defines.
    std::optional<Term> definition(const Triple& triple) {
        const Sort sort = kinds_.sortOfFiller(triple.subject).value_or(Sort::Object);
        std::optional<Recipe> recipe = expressions_.recipeFrom(triple, sort);
        if (!recipe)
            return std::nullopt;
        const bool isClass = isConcept(recipe->constructor->kind);
        graph_.addTypeTriples(triple.subject, parts_);
        const std::optional<Term> expression = build(std::move(*recipe));
        if (!expression)
            return std::nullopt;
        return terms_.make(
            isClass ? Kind::EquivalentClasses : Kind::DatatypeDefinition,
            {expressions_.entity(isClass ? Kind::Class : Kind::Datatype, triple.subject), *expression});
    }

    std::optional<Term> disjointUnion(const Triple& triple) {
        std::optional<std::vector<Node>> members = list(triple.object);
        if (!members)
            return std::nullopt;
        members->insert(members->begin(), triple.subject);
        return build(Kind::DisjointUnion, *members);
    }

    std::optional<Term> key(const Triple& triple) {
        const std::optional<std::vector<Node>> members = list(triple.object);
        if (!members)
            return std::nullopt;
        Recipe roles{&kKeyRoles};
        Recipe data{&kKeyDataProperties};
        for (const Node member : *members)
            (kinds_.sortOfProperty(member) == Sort::Data ? data : roles).arguments.push_back(member);
        static constexpr Constructor kKeyedClass{"HasKey", Kind::List, "C"};
        const std::optional<Term> keyed = build({&kKeyedClass, {triple.subject}});
        const std::optional<Term> roleList = build(std::move(roles));
        const std::optional<Term> dataList = build(std::move(data));
        if (!keyed || !roleList || !dataList)
            return std::nullopt;
        return terms_.make(Kind::HasKey, {terms_.argument(*keyed, 0), *roleList, *dataList});
    }

    std::optional<Term> typing(const Triple& triple) {
        const Node subject = triple.subject;
        const Node type = triple.object;
        if (kinds_.isInvented(type) && resemblesAxiomType(graph_.text(type)))
            return std::nullopt;
        if (type == "owl:Thing"_rdf || type == "owl:Nothing"_rdf || !isWord(type))
            return build(Kind::ClassAssertion, {type, subject});
        const std::size_t choice = kinds_.sortOfProperty(subject) == Sort::Data ? 1 : 0;
        if (const std::optional<Kind> characteristic = kindOfWord(kCharacteristicTypes, type, choice))
            return build(characteristic, {subject});
        if (!graph_.isIri(subject))
            return std::nullopt;
        if (type == "owl:DeprecatedClass"_rdf || type == "owl:DeprecatedProperty"_rdf)
            return terms_.make(Kind::AnnotationAssertion,
                               {expressions_.entity(Kind::AnnotationProperty, "owl:deprecated"_rdf),
                                expressions_.value(subject), terms_.literal("true", iri::kBoolean)});
        std::optional<Kind> kind = declaredKind(triple);
        if (type == "rdfs:Class"_rdf && kinds_.sortOfFiller(subject) != Sort::Data &&
            !graph_.hasType(subject, "owl:Class"_rdf))
            kind = Kind::Class;
        return kind ? std::optional(terms_.make(Kind::Declaration, {expressions_.entity(*kind, subject)}))
                    : std::nullopt;
    }

    std::optional<Term> assertion(const Triple& triple) {
        const KindSet kinds = kinds_.of(triple.predicate);
        const std::string_view iri = graph_.text(triple.predicate);
        if (kinds_.isMisspelt(triple) || isLeftOverPart(triple.subject) || isFacet(iri))
            return std::nullopt;
        if (kinds_.isInvented(triple.predicate) &&
            (iri.starts_with(iri::kOwl) || iri.starts_with(iri::kRdfs)))
            Slips(kb_.diagnostics).note(place_, {kInventedTerm, {excerpt(iri)}});
        Kind kind = Kind::AnnotationAssertion;
        if (!graph_.isLiteral(triple.object) && kinds.has(Kind::ObjectProperty))
            kind = Kind::ObjectPropertyAssertion;
        else if (graph_.isLiteral(triple.object) && kinds.has(Kind::DataProperty) &&
                 !kinds.has(Kind::AnnotationProperty))
            kind = Kind::DataPropertyAssertion;
        return build(kind, {triple.predicate, triple.subject, triple.object});
    }

    /// The node of an annotation whose axiom is yet to come, or could not be mapped.
    [[nodiscard]] bool isLeftOverPart(Node node) const {
        return graph_.isBlank(node) && !graph_.about(node, "owl:annotatedSource"_rdf).empty();
    }

    const TripleGraph& graph_;
    KnowledgeBase& kb_;
    Terms& terms_;
    Budget& budget_;
    NodeKinds kinds_;
    Expressions expressions_;
    Annotations annotations_;
    /// The other triples of the axiom at hand.
    std::vector<const Triple*> parts_;
    Span place_;
    absl::flat_hash_set<Term> annotatedCopies_;
};

} // namespace

void mapAxioms(const TripleGraph& graph, const EntityKinds& known, KnowledgeBase& kb, Budget& budget) {
    AxiomMapping(graph, known, kb, budget).run();
}

} // namespace alcove::formats::rdf
