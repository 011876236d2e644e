#include "reasoner/formats/rdf/description.h"

#include "reasoner/formats/owl/constructors.h"
#include "reasoner/formats/writing.h"
#include "reasoner/kb/traversal.h"
#include "reasoner/kb/vocabulary.h"

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>

namespace alcove::formats::rdf {
namespace {

constexpr std::string_view kNonNegativeInteger = "http://www.w3.org/2001/XMLSchema#nonNegativeInteger";

Value valueOfWord(Node word) {
    return {iriOfWord(word)};
}

Value valueOfSubject(Description& subject) {
    return subject.iri.empty() ? Value{.blank = &subject} : Value{subject.iri};
}

void state(Description& subject, Node predicate, Value object) {
    subject.statements.push_back({iriOfWord(predicate), object});
}

/// Depends on the structure alone, so that a label stays the same when other axioms change.
std::uint32_t fingerprintOf(const Terms& terms, std::span<const Term> roots) {
    constexpr std::uint32_t kPrime = 16'777'619;
    std::uint32_t hash = 2'166'136'261;
    for (const Term term : subterms(terms, roots)) {
        hash = (hash ^ static_cast<std::uint32_t>(terms.kind(term)) ^ (terms.number(term) << 8U)) * kPrime;
        for (const char c : terms.text(term))
            hash = (hash ^ static_cast<unsigned char>(c)) * kPrime;
    }
    return hash;
}

class Describer {
public:
    Describer(const KnowledgeBase& kb, Budget& budget) : kb_(kb), terms_(*kb.terms), budget_(budget) {}

    Descriptions run() {
        describeHeader();
        absl::flat_hash_set<std::pair<Term, Term>> seen;
        for (const Axiom& axiom : kb_.axioms) {
            budget_.poll();
            axiom_ = axiom;
            nextLabel_.reset();
            if (seen.emplace(axiom.body, axiom.annotations).second)
                describeAxiom(terms_.kind(axiom.body), terms_.arguments(axiom.body));
        }
        for (Description& description : result_.all)
            if (!description.isCell)
                std::stable_partition(
                    description.statements.begin(), description.statements.end(),
                    [](const Statement& s) { return s.predicate == iriOfWord("rdf:type"_rdf); });
        for (const std::vector<Description*>& group : groups_)
            for (const Description* description : group)
                if (!description->statements.empty())
                    result_.topLevel.push_back(description);
        return std::move(result_);
    }

private:
    Description& fresh(std::optional<Node> type = {}) {
        Description& description = result_.all.emplace_back();
        if (type)
            state(description, "rdf:type"_rdf, valueOfWord(*type));
        return description;
    }

    /// Puts a description at the top level: after another one that is there, or else at the end.
    Description& place(Description& description, const Description* after = nullptr) {
        const auto [entry, isNew] =
            groupOf_.emplace(&description, after ? groupOf_.at(after) : groups_.size());
        if (isNew && !after)
            groups_.emplace_back();
        if (isNew)
            groups_[entry->second].push_back(&description);
        return description;
    }

    Description& subjectOf(Value value) {
        if (value.blank)
            return place(*value.blank);
        Description*& known = named_[value.iri];
        if (!known) {
            known = &place(fresh());
            known->iri = value.iri;
        }
        return *known;
    }

    /// Gives a blank node a label, so that a second triple can point at it.
    Value shared(Value value, const Description* after) {
        if (!value.blank || !value.blank->label.empty())
            return value;
        std::uint32_t number =
            nextLabel_ ? *nextLabel_ : fingerprintOf(terms_, std::array{axiom_.body, axiom_.annotations});
        std::string& label = place(*value.blank, after).label;
        do
            label = "genid" + std::to_string(number++);
        while (terms_.findLeaf(Kind::AnonymousIndividual, label) || !labels_.insert(label).second);
        nextLabel_ = number;
        return value;
    }

    void describeHeader() {
        Description& header = kb_.ontologyIri.empty() ? place(fresh()) : subjectOf({kb_.ontologyIri});
        state(header, "rdf:type"_rdf, valueOfWord("owl:Ontology"_rdf));
        if (!kb_.versionIri.empty())
            state(header, "owl:versionIRI"_rdf, {kb_.versionIri});
        for (const Import& import : kb_.imports)
            state(header, "owl:imports"_rdf, {import.iri});
        annotate(header, kb_.ontologyAnnotations);
    }

    void describeAxiom(Kind kind, std::span<const Term> arguments) {
        switch (kind) {
        case Kind::Declaration:
            return stateAxiom(arguments[0], "rdf:type"_rdf,
                              typeOf(kDeclarationTypes, terms_.kind(arguments[0])));
        case Kind::ClassAssertion:
            return stateAxiom(arguments[1], "rdf:type"_rdf, value(arguments[0]));
        case Kind::ObjectPropertyAssertion:
            if (terms_.kind(arguments[0]) == Kind::Inverse)
                return stateAxiom(arguments[2], terms_.text(terms_.argument(arguments[0], 0)),
                                  value(arguments[1]));
            [[fallthrough]];
        case Kind::DataPropertyAssertion:
        case Kind::AnnotationAssertion:
            return stateAxiom(arguments[1], terms_.text(arguments[0]), value(arguments[2]));
        case Kind::UnmappedTriple:
            return stateAxiom(arguments[0], terms_.text(arguments[1]), value(arguments[2]));
        case Kind::DisjointUnion:
            return stateListAxiom(arguments[0], "owl:disjointUnionOf"_rdf, arguments.subspan(1));
        case Kind::HasKey:
            return describeKey(arguments);
        case Kind::NegativeObjectPropertyAssertion:
        case Kind::NegativeDataPropertyAssertion:
            return describeNegativeAssertion(arguments);
        case Kind::Rule:
            return describeRule(arguments);
        default:
            return describeByTable(kind, arguments);
        }
    }

    static Value typeOf(std::span<const Meaning> table, Kind kind) {
        return valueOfWord(wordOfKind(table, kind).value_or(Node{}));
    }

    void describeByTable(Kind kind, std::span<const Term> arguments) {
        const Node predicate = wordOfKind(kAxiomPredicates, kind).value_or("rdf:type"_rdf);
        if (predicate == "rdf:type"_rdf)
            return stateAxiom(arguments[0], predicate, typeOf(kCharacteristicTypes, kind));
        if (terms_.kind(arguments[0]) == Kind::Chain)
            return stateListAxiom(arguments[1], "owl:propertyChainAxiom"_rdf, terms_.arguments(arguments[0]));
        const bool pairwise = predicate == "owl:disjointWith"_rdf ||
                              predicate == "owl:propertyDisjointWith"_rdf ||
                              predicate == "owl:differentFrom"_rdf;
        if (!pairwise || arguments.size() == 2) {
            for (std::size_t at = 1; at < arguments.size(); ++at)
                stateAxiom(arguments[at - 1], predicate, value(arguments[at]));
            return;
        }
        const bool individuals = kind == Kind::DifferentIndividuals;
        Description& node = axiomNode(individuals                     ? "owl:AllDifferent"_rdf
                                      : kind == Kind::DisjointClasses ? "owl:AllDisjointClasses"_rdf
                                                                      : "owl:AllDisjointProperties"_rdf);
        state(node, individuals ? "owl:distinctMembers"_rdf : "owl:members"_rdf, list(arguments));
    }

    Description& axiomNode(Node type) {
        Description& node = place(fresh(type));
        annotate(node, terms_.arguments(axiom_.annotations));
        return node;
    }

    void describeKey(std::span<const Term> arguments) {
        std::vector<Term> properties;
        for (const Term part : arguments.subspan(1))
            std::ranges::copy(terms_.arguments(part), std::back_inserter(properties));
        stateListAxiom(arguments[0], "owl:hasKey"_rdf, properties);
    }

    void describeNegativeAssertion(std::span<const Term> arguments) {
        Description& node = axiomNode("owl:NegativePropertyAssertion"_rdf);
        const Value target = value(arguments[2]);
        state(node, "owl:sourceIndividual"_rdf, value(arguments[1]));
        state(node, "owl:assertionProperty"_rdf, value(arguments[0]));
        state(node, target.literal ? "owl:targetValue"_rdf : "owl:targetIndividual"_rdf, target);
    }

    void describeRule(std::span<const Term> arguments) {
        Description& node = axiomNode("swrl:Imp"_rdf);
        state(node, "swrl:body"_rdf, list(terms_.arguments(arguments[0])));
        state(node, "swrl:head"_rdf, list(terms_.arguments(arguments[1])));
    }

    void stateAxiom(Term subject, Node predicate, Value object) {
        stateAxiom(subject, iriOfWord(predicate), object);
    }

    void stateAxiom(Term subjectTerm, std::string_view predicate, Value object) {
        Description& subject = subjectOf(value(subjectTerm));
        // Axioms that differ only in their annotations have one main triple.
        if (stated_.emplace(&subject, predicate, object.iri, object.literal.value_or(kTop), object.blank)
                .second)
            subject.statements.push_back({predicate, object});
        if (axiom_.annotations != kEmptyList)
            annotate(reify("owl:Axiom"_rdf, subject, {predicate, shared(object, &subject)}),
                     terms_.arguments(axiom_.annotations));
    }

    /// The OWL API reads each list only once, so the annotation points at a copy.
    void stateListAxiom(Term subjectTerm, Node predicate, std::span<const Term> members) {
        Description& subject = subjectOf(value(subjectTerm));
        state(subject, predicate, list(members));
        if (axiom_.annotations != kEmptyList)
            annotate(reify("owl:Axiom"_rdf, subject, {iriOfWord(predicate), list(members)}),
                     terms_.arguments(axiom_.annotations));
    }

    Description& reify(Node type, Description& source, const Statement& statement) {
        Description& node = place(fresh(type), &source);
        state(node, "owl:annotatedSource"_rdf, shared(valueOfSubject(source), nullptr));
        state(node, "owl:annotatedProperty"_rdf, {statement.predicate});
        state(node, "owl:annotatedTarget"_rdf, statement.object);
        return node;
    }

    void annotate(Description& root, std::span<const Term> rootAnnotations) {
        std::vector<std::pair<Description*, std::span<const Term>>> pending{{&root, rootAnnotations}};
        while (!pending.empty()) {
            const auto [subject, annotations] = pending.back();
            pending.pop_back();
            for (const Term annotation : annotations) {
                const std::span<const Term> parts = terms_.arguments(annotation);
                const Statement statement{terms_.text(parts[0]), value(parts[1])};
                subject->statements.push_back(statement);
                if (parts.size() > 2)
                    pending.emplace_back(&reify("owl:Annotation"_rdf, *subject, statement), parts.subspan(2));
            }
        }
    }

    Value value(Term term) { return filled(promise(term)); }
    Value list(std::span<const Term> members) { return filled(promiseList(members)); }

    Value filled(Value value) {
        while (!promised_.empty()) {
            budget_.poll();
            const auto [description, term] = promised_.back();
            promised_.pop_back();
            describeExpression(*description, term);
        }
        return value;
    }

    /// An expression's blank node gets its triples later, which spares a recursion.
    Value promise(Term term) {
        budget_.poll();
        const Kind kind = terms_.kind(term);
        if (kind == Kind::Literal)
            return {.literal = term};
        if (kind == Kind::AnonymousIndividual) {
            Description*& known = anonymous_[term];
            if (!known) {
                known = &place(fresh());
                known->label = portableLabel(terms_.text(term));
            }
            return {.blank = known};
        }
        if (kind == Kind::Variable && variables_.insert(term).second)
            state(subjectOf({terms_.text(term)}), "rdf:type"_rdf, valueOfWord("swrl:Variable"_rdf));
        if (isLeaf(kind))
            return {terms_.text(term)};
        return {.blank = promised_.emplace_back(&fresh(), term).first};
    }

    Value promiseList(std::span<const Term> members) {
        Value head = valueOfWord("rdf:nil"_rdf);
        Value* link = &head;
        for (const Term member : members) {
            Description& cell = fresh();
            cell.isCell = true;
            state(cell, "rdf:first"_rdf, promise(member));
            state(cell, "rdf:rest"_rdf, valueOfWord("rdf:nil"_rdf));
            *link = {.blank = &cell};
            link = &cell.statements.back().object;
        }
        return head;
    }

    void describeExpression(Description& node, Term term) {
        const Kind kind = terms_.kind(term);
        std::span<const Term> arguments = terms_.arguments(term);
        if (kind == Kind::Facet)
            return node.statements.push_back({terms_.text(arguments[0]), promise(arguments[1])});
        const std::optional<Node> predicate = wordOfKind(kExpressionPredicates, kind);
        if (!predicate)
            return describeAtom(node, kind, arguments);
        if (isRestrictionPredicate(*predicate))
            return describeRestriction(node, term, *predicate);
        if (kind != Kind::Inverse)
            state(node, "rdf:type"_rdf, valueOfWord(isConcept(kind) ? "owl:Class"_rdf : "rdfs:Datatype"_rdf));
        if (kind == Kind::DatatypeRestriction) {
            state(node, "owl:onDatatype"_rdf, promise(arguments[0]));
            arguments = arguments.subspan(1);
        }
        const bool single = constructorOf(kind)->repeats == Constructor::Repeats::Once;
        state(node, *predicate, single ? promise(arguments[0]) : promiseList(arguments));
    }

    void describeRestriction(Description& node, Term term, Node predicate) {
        const Kind kind = terms_.kind(term);
        const std::span<const Term> arguments = writtenArguments(terms_, term);
        state(node, "rdf:type"_rdf, valueOfWord("owl:Restriction"_rdf));
        if (arguments.size() > 2)
            state(node, "owl:onProperties"_rdf, promiseList(arguments.first(arguments.size() - 1)));
        else
            state(node, "owl:onProperty"_rdf, promise(arguments[0]));
        if (!isCounting(kind))
            return state(
                node, predicate,
                promise(kind == Kind::HasSelf ? terms_.literal("true", iri::kBoolean) : arguments.back()));
        const bool qualified = arguments.size() == 2;
        state(node, Node{indexOf(predicate) + (qualified ? kQualifiedOffset : 0)},
              promise(terms_.literal(std::to_string(terms_.number(term)), kNonNegativeInteger)));
        if (qualified)
            state(node, kind >= Kind::DataAtLeast ? "owl:onDataRange"_rdf : "owl:onClass"_rdf,
                  promise(arguments[1]));
    }

    void describeAtom(Description& node, Kind kind, std::span<const Term> arguments) {
        const AtomForm& form = *std::ranges::find(kAtomForms, kind, &AtomForm::kind);
        state(node, "rdf:type"_rdf, valueOfWord(form.type));
        for (std::size_t at = 0; at < form.predicates.size() && form.predicates[at] != "rdf:nil"_rdf; ++at)
            state(node, form.predicates[at],
                  form.predicates[at] == "swrl:arguments"_rdf ? promiseList(arguments.subspan(at))
                                                              : promise(arguments[at]));
    }

    const KnowledgeBase& kb_;
    Terms& terms_;
    Budget& budget_;
    Descriptions result_;
    Axiom axiom_;
    std::optional<std::uint32_t> nextLabel_; ///< For the axiom at hand.
    std::vector<std::vector<Description*>> groups_;
    absl::flat_hash_map<const Description*, std::size_t> groupOf_;
    absl::flat_hash_map<std::string_view, Description*> named_;
    absl::flat_hash_map<Term, Description*> anonymous_;
    absl::flat_hash_set<Term> variables_;
    absl::flat_hash_set<std::string> labels_;
    absl::flat_hash_set<std::tuple<Description*, std::string_view, std::string_view, Term, Description*>>
        stated_;
    std::vector<std::pair<Description*, Term>> promised_;
};

} // namespace

Descriptions describe(const KnowledgeBase& kb, Budget& budget) {
    return Describer(kb, budget).run();
}

} // namespace alcove::formats::rdf
