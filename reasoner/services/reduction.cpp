// The reduction of every question to subsumption between concepts. Theorem 2.17 of the chapter "A Basic
// Description Logic" reduces those of ALC to consistency instead, but subsumption is what the saturation
// decides.
//
// An axiom about roles is refuted by marking elements with new names: r ⊑ s holds exactly if ∃r.M ⊑ ∃s.M. So
// no engine needs a procedure of its own for each kind of axiom. A conclusion with anonymous individuals is
// rolled up into concepts.

#include "reasoner/services/reduction.h"

#include "reasoner/logic/anonymous_individuals.h"

#include <algorithm>
#include <map>

namespace alcove {
namespace {

/// An axiom about roles fails exactly if some marked element or value shows it. The marks are new names.
class GoalMaker {
public:
    explicit GoalMaker(Terms& terms) : terms_(terms) {}

    std::vector<Goal> make(Term axiom) {
        if (!addRoleGoals(axiom) && !addDataGoals(axiom))
            for (const ConceptInclusion& inclusion :
                 asConceptInclusions(terms_, axiom).value_or(std::vector<ConceptInclusion>()))
                goals_.push_back({inclusion});
        return std::move(goals_);
    }

private:
    Term mark(std::size_t number = 0) { return internalName(terms_, Kind::Class, "mark", number); }
    Term witness() {
        return terms_.make(Kind::OneOf, {internalName(terms_, Kind::AnonymousIndividual, "witness")});
    }
    Term some(Term role, Term filler) { return terms_.make(Kind::Some, {role, filler}); }
    Term both(Term first, Term second) { return terms_.make(Kind::And, {first, second}); }
    Term inverse(Term role) { return terms_.make(Kind::Inverse, {role}); }
    void add(Term sub, Term super) { goals_.push_back({{sub, super}}); }

    void addRoleInclusion(std::span<const Term> chain, Term super) {
        if (super == kTopRole)
            return;
        Term path = mark();
        for (auto role = chain.rbegin(); role != chain.rend(); ++role)
            path = some(*role, path);
        add(path, some(super, mark()));
    }

    void addFunctionality(Term role) {
        add(both(some(role, mark(0)), some(role, mark(1))), some(role, both(mark(0), mark(1))));
    }

    bool addRoleGoals(Term axiom) {
        const std::span<const Term> parts = terms_.arguments(axiom);
        switch (terms_.kind(axiom)) {
        case Kind::SubObjectPropertyOf:
            addRoleInclusion(
                terms_.kind(parts[0]) == Kind::Chain ? terms_.arguments(parts[0]) : parts.first(1), parts[1]);
            return true;
        case Kind::EquivalentObjectProperties:
            for (std::size_t i = 0; i < parts.size(); ++i)
                addRoleInclusion(parts.subspan(i, 1), parts[(i + 1) % parts.size()]);
            return true;
        case Kind::InverseObjectProperties:
            addRoleInclusion(parts.first(1), inverse(parts[1]));
            addRoleInclusion(parts.last(1), inverse(parts[0]));
            return true;
        case Kind::SymmetricObjectProperty:
            addRoleInclusion(parts, inverse(parts[0]));
            return true;
        case Kind::TransitiveObjectProperty:
            addRoleInclusion(std::array{parts[0], parts[0]}, parts[0]);
            return true;
        case Kind::DisjointObjectProperties:
            for (std::size_t i = 0; i < parts.size(); ++i)
                for (std::size_t j = 0; j < i; ++j)
                    add(both(some(parts[i], witness()), some(parts[j], witness())), kBottom);
            return true;
        case Kind::ObjectPropertyRange:
            add(some(parts[0], mark()), some(parts[0], both(mark(), parts[1])));
            return true;
        case Kind::FunctionalObjectProperty:
            addFunctionality(parts[0]);
            return true;
        case Kind::InverseFunctionalObjectProperty:
            addFunctionality(inverse(parts[0]));
            return true;
        case Kind::ReflexiveObjectProperty:
            add(mark(), some(parts[0], mark()));
            return true;
        case Kind::IrreflexiveObjectProperty:
            add(both(witness(), some(parts[0], witness())), kBottom);
            return true;
        case Kind::AsymmetricObjectProperty:
            add(both(witness(), some(parts[0], some(parts[0], witness()))), kBottom);
            return true;
        case Kind::HasKey:
            addKey(parts[0], terms_.arguments(parts[1]), terms_.arguments(parts[2]));
            return true;
        default:
            return false;
        }
    }

    Term probe() { return internalName(terms_, Kind::DataProperty, "probe"); }
    Term probeIn(Term property) { return terms_.make(Kind::SubDataPropertyOf, {probe(), property}); }
    void addNoProbeValue(std::vector<Term> supposed) {
        goals_.push_back(
            {{terms_.make(Kind::DataSome, {probe(), kAnyLiteral}), kBottom}, std::move(supposed)});
    }
    void addDataInclusion(Term sub, Term super) {
        if (super != kTopDataProperty)
            addNoProbeValue({probeIn(sub), terms_.make(Kind::DisjointDataProperties, {probe(), super})});
    }

    bool addDataGoals(Term axiom) {
        const std::span<const Term> parts = terms_.arguments(axiom);
        switch (terms_.kind(axiom)) {
        case Kind::SubDataPropertyOf:
            addDataInclusion(parts[0], parts[1]);
            return true;
        case Kind::EquivalentDataProperties:
            for (std::size_t i = 0; i < parts.size(); ++i)
                addDataInclusion(parts[i], parts[(i + 1) % parts.size()]);
            return true;
        case Kind::DisjointDataProperties:
            for (std::size_t i = 0; i < parts.size(); ++i)
                for (std::size_t j = 0; j < i; ++j)
                    addNoProbeValue({probeIn(parts[i]), probeIn(parts[j])});
            return true;
        case Kind::DatatypeDefinition:
            for (const std::size_t side : {0, 1})
                add(terms_.make(Kind::DataAll, {probe(), parts[side]}),
                    terms_.make(Kind::DataAll, {probe(), parts[1 - side]}));
            return true;
        default:
            return false;
        }
    }

    /// Two new named individuals with the same values must be one.
    void addKey(Term owner, std::span<const Term> roles, std::span<const Term> dataProperties) {
        const std::array twins{internalName(terms_, Kind::NamedIndividual, "twin", 0),
                               internalName(terms_, Kind::NamedIndividual, "twin", 1)};
        Goal goal{{terms_.make(Kind::OneOf, {twins[0]}), terms_.make(Kind::OneOf, {twins[1]})}};
        for (const Term twin : twins) {
            goal.supposed.push_back(terms_.make(Kind::ClassAssertion, {owner, twin}));
            for (std::size_t i = 0; i < roles.size(); ++i)
                goal.supposed.push_back(
                    terms_.make(Kind::ObjectPropertyAssertion,
                                {roles[i], twin, internalName(terms_, Kind::NamedIndividual, "value", i)}));
            for (std::size_t i = 0; i < dataProperties.size(); ++i)
                goal.supposed.push_back(
                    terms_.make(Kind::DataPropertyAssertion,
                                {dataProperties[i], twin, internalName(terms_, Kind::Variable, "value", i)}));
        }
        goals_.push_back(std::move(goal));
    }

    Terms& terms_;
    std::vector<Goal> goals_;
};

/// Folds each leaf of a forest of anonymous individuals into its neighbour.
class RollUp {
public:
    explicit RollUp(Terms& terms) : terms_(terms) {}

    /// False for an axiom that is no such assertion.
    bool add(Term axiom) {
        const std::span<const Term> parts = terms_.arguments(axiom);
        const auto isAnonymous = [&](Term term) { return terms_.kind(term) == Kind::AnonymousIndividual; };
        const Kind kind = terms_.kind(axiom);
        if (!isLogicalAxiom(kind) || !holdsAnonymousIndividual(terms_, axiom))
            result_.push_back(axiom);
        else if (kind == Kind::ClassAssertion && !holdsAnonymousIndividual(terms_, parts[0]))
            nodes_[parts[1]].concepts.push_back(parts[0]);
        else if (kind == Kind::DataPropertyAssertion)
            nodes_[parts[1]].concepts.push_back(terms_.make(Kind::DataHasValue, {parts[0], parts[2]}));
        else if (kind == Kind::ObjectPropertyAssertion)
            addEdge(parts[0], parts[1], parts[2], isAnonymous(parts[1]), isAnonymous(parts[2]));
        else
            return false;
        return true;
    }

    std::optional<std::vector<Term>> finish() {
        std::vector<Term> leaves;
        for (const auto& [name, node] : nodes_)
            leaves.push_back(name);
        while (!leaves.empty()) {
            const auto leaf = nodes_.find(leaves.back());
            leaves.pop_back();
            if (leaf == nodes_.end() || leaf->second.edges.size() > 1)
                continue;
            const Term whole = terms_.make(Kind::And, leaf->second.concepts);
            if (leaf->second.edges.empty()) {
                result_.push_back(
                    terms_.make(Kind::SubClassOf, {kTop, terms_.make(Kind::Some, {kTopRole, whole})}));
            } else {
                const Term neighbour = leaf->second.edges.begin()->first;
                Node& other = nodes_[neighbour];
                other.concepts.push_back(
                    terms_.make(Kind::Some, {other.edges.extract(leaf->first).mapped(), whole}));
                leaves.push_back(neighbour);
            }
            nodes_.erase(leaf);
        }
        return nodes_.empty() ? std::optional(std::move(result_)) : std::nullopt;
    }

private:
    struct Node {
        std::vector<Term> concepts;
        std::multimap<Term, Term> edges; ///< To a neighbour, by a role.
    };

    void addEdge(Term role, Term from, Term to, bool fromIsAnonymous, bool toIsAnonymous) {
        const Term back = terms_.make(Kind::Inverse, {role});
        if (fromIsAnonymous && toIsAnonymous) {
            nodes_[from].edges.emplace(to, role);
            nodes_[to].edges.emplace(from, back);
        } else {
            nodes_[fromIsAnonymous ? from : to].concepts.push_back(
                terms_.make(Kind::HasValue, {fromIsAnonymous ? role : back, fromIsAnonymous ? to : from}));
        }
    }

    Terms& terms_;
    std::map<Term, Node> nodes_;
    std::vector<Term> result_;
};

} // namespace

std::vector<Goal> goalsOf(Terms& terms, Term axiom) {
    return GoalMaker(terms).make(axiom);
}

Term axiomBehind(Terms& terms, const Question& question) {
    if (question.type == Question::Type::Entailed)
        return existentialReading(terms, question.subject);
    return terms.make(Kind::SubClassOf,
                      {question.type == Question::Type::Consistent ? kTop : question.subject, kBottom});
}

std::optional<std::vector<Term>> rollUp(Terms& terms, std::span<const Term> conclusion) {
    std::vector<Term> distinct(conclusion.begin(), conclusion.end());
    std::ranges::sort(distinct);
    distinct.erase(std::unique(distinct.begin(), distinct.end()), distinct.end());
    RollUp forest(terms);
    return std::ranges::all_of(distinct, [&](Term axiom) { return forest.add(axiom); }) ? forest.finish()
                                                                                        : std::nullopt;
}

} // namespace alcove
