// Which names a change of axioms can concern, by ⊥-locality read backwards. An axiom holds trivially once
// certain of its names are empty. Emptying those may break other axioms, whose names are then emptied too. A
// class outside the resulting set keeps its subsumers, and no module of any single class has to be
// extracted.

#include "reasoner/analysis/influence.h"

#include "reasoner/kb/traversal.h"

#include <absl/container/flat_hash_map.h>

#include <algorithm>

namespace alcove {
namespace {

/// Emptying a role reaches far more than its own axioms show.
constexpr std::uint64_t kCostOfRole = 1'000'000;

bool canBeEmptied(const Terms& terms, Term term) {
    const Kind kind = terms.kind(term);
    return !isBuiltIn(term) &&
           (kind == Kind::Class || kind == Kind::ObjectProperty || kind == Kind::DataProperty);
}

/// Names to empty. By default there are none that would do.
struct Plan {
    static constexpr std::uint64_t kImpossible = UINT64_MAX;

    std::uint64_t cost = kImpossible;
    std::vector<Term> names;

    static Plan ifTrue(bool holds) { return {holds ? 0 : kImpossible}; }

    /// Of equals the later is kept, which in a definition is mostly the more special.
    void orElse(const Plan& other) {
        if (other.cost <= cost)
            *this = other;
    }
    void andAlso(const Plan& other) {
        if (cost == kImpossible || other.cost == kImpossible) {
            *this = {};
            return;
        }
        cost = std::min(cost + other.cost, kImpossible / 4);
        names.insert(names.end(), other.names.begin(), other.names.end());
    }
};

class EmptyingPlanner {
public:
    EmptyingPlanner(const Terms& terms, const Emptying& emptying) : terms_(terms), emptying_(emptying) {}

    Plan planFor(Term axiom) {
        for (const Term part : terms_.arguments(axiom))
            visitBottomUp(
                terms_, part, [&](Term term) { return plans_.contains(term); },
                [&](Term term) {
                    Plans plans = plansOf(term);
                    for (Plan* plan : {&plans.empty, &plans.full}) {
                        std::ranges::sort(plan->names);
                        plan->names.erase(std::unique(plan->names.begin(), plan->names.end()),
                                          plan->names.end());
                    }
                    plans_.emplace(term, std::move(plans));
                });
        return planOfAxiom(terms_.kind(axiom), terms_.arguments(axiom));
    }

private:
    /// How to make an expression empty, and how to make it everything.
    struct Plans {
        Plan empty;
        Plan full;
    };

    [[nodiscard]] Plan any(std::span<const Term> parts, Plan Plans::*which) const {
        Plan best;
        for (const Term part : parts)
            best.orElse(plans_.at(part).*which);
        return best;
    }

    [[nodiscard]] Plan all(std::span<const Term> parts, Plan Plans::*which) const {
        Plan sum{0};
        for (const Term part : parts)
            sum.andAlso(plans_.at(part).*which);
        return sum;
    }

    [[nodiscard]] Plan inclusion(Term sub, Term super) const {
        Plan plan = plans_.at(super).full;
        plan.orElse(plans_.at(sub).empty);
        return plan;
    }

    [[nodiscard]] Plans plansOf(Term term) const {
        const std::span<const Term> parts = terms_.arguments(term);
        const Kind kind = terms_.kind(term);
        if (canBeEmptied(terms_, term))
            return {{emptying_.cost(term), {term}}};
        switch (kind) {
        case Kind::Class:
            return {Plan::ifTrue(term == kBottom), Plan::ifTrue(term == kTop)};
        case Kind::NamedIndividual:
        case Kind::AnonymousIndividual:
        case Kind::OneOf:
            return {Plan::ifTrue(emptying_.withoutIndividuals)};
        case Kind::Not:
            return {plans_.at(parts[0]).full, plans_.at(parts[0]).empty};
        case Kind::And:
            return {any(parts, &Plans::empty), all(parts, &Plans::full)};
        case Kind::Or:
        case Kind::RoleUnion:
            return {all(parts, &Plans::empty), any(parts, &Plans::full)};
        case Kind::Implies:
        case Kind::All:
        case Kind::DataAll:
            return {{}, inclusion(parts[0], parts[1])};
        case Kind::AtMost:
        case Kind::DataAtMost:
            return {{}, any(parts, &Plans::empty)};
        case Kind::AtLeast:
        case Kind::DataAtLeast:
        case Kind::Exactly:
        case Kind::DataExactly:
            return terms_.number(term) == 0 ? Plans{{}, any(parts, &Plans::empty)}
                                            : Plans{any(parts, &Plans::empty)};
        case Kind::Inverse:
        case Kind::Chain:
        case Kind::Plus:
        case Kind::Identity:
        case Kind::Some:
        case Kind::HasValue:
        case Kind::HasSelf:
        case Kind::DataSome:
        case Kind::DataHasValue:
            return {any(parts, &Plans::empty)};
        default:
            return {};
        }
    }

    [[nodiscard]] Plan planOfAxiom(Kind kind, std::span<const Term> parts) const {
        switch (kind) {
        case Kind::Declaration:
            return {0};
        case Kind::SubClassOf:
        case Kind::ObjectPropertyDomain:
        case Kind::ObjectPropertyRange:
        case Kind::DataPropertyDomain:
        case Kind::DataPropertyRange:
            return inclusion(parts[0], parts[1]);
        case Kind::SubObjectPropertyOf:
        case Kind::SubDataPropertyOf:
            return parts[1] == kTopRole || parts[1] == kTopDataProperty ? Plan{0} : plans_.at(parts[0]).empty;
        case Kind::EquivalentClasses:
        case Kind::EquivalentObjectProperties:
        case Kind::EquivalentDataProperties:
        case Kind::InverseObjectProperties:
        case Kind::DisjointUnion:
            return all(parts, &Plans::empty);
        case Kind::DisjointClasses:
        case Kind::DisjointObjectProperties:
        case Kind::DisjointDataProperties: {
            std::vector<Term> allButDearest(parts.begin(), parts.end());
            if (!parts.empty())
                allButDearest.erase(std::ranges::max_element(
                    allButDearest, {}, [&](Term part) { return plans_.at(part).empty.cost; }));
            return all(allButDearest, &Plans::empty);
        }
        case Kind::FunctionalObjectProperty:
        case Kind::InverseFunctionalObjectProperty:
        case Kind::IrreflexiveObjectProperty:
        case Kind::SymmetricObjectProperty:
        case Kind::AsymmetricObjectProperty:
        case Kind::TransitiveObjectProperty:
        case Kind::FunctionalDataProperty:
            return plans_.at(parts[0]).empty;
        default:
            return Plan::ifTrue(emptying_.withoutIndividuals && (isAssertion(kind) || kind == Kind::HasKey ||
                                                                 kind == Kind::DatatypeDefinition));
        }
    }

    const Terms& terms_;
    const Emptying& emptying_;
    absl::flat_hash_map<Term, Plans> plans_;
};

/// For each name, the axioms that emptying it could break.
class NameUses {
public:
    NameUses(const Terms& terms, std::span<const Term> axioms, Budget& budget)
        : first_(terms.size()), counts_(terms.size()) {
        std::vector<std::uint32_t> visitedIn(terms.size());
        for (std::uint32_t round = 0; const Term axiom : axioms) {
            budget.poll();
            ++round;
            const Kind kind = terms.kind(axiom);
            for (const Term part : terms.arguments(axiom))
                if (!isLeaf(terms.kind(part)) || (kind != Kind::DisjointClasses && kind != Kind::Declaration))
                    visitBottomUp(
                        terms, part, [&](Term term) { return visitedIn[indexOf(term)] == round; },
                        [&](Term term) {
                            visitedIn[indexOf(term)] = round;
                            if (canBeEmptied(terms, term)) {
                                uses_.push_back({axiom, std::exchange(first_[indexOf(term)], uses_.size())});
                                ++counts_[indexOf(term)];
                            }
                        });
        }
    }

    [[nodiscard]] std::uint32_t count(Term name) const { return counts_[indexOf(name)]; }
    void append(Term name, std::vector<Term>& axioms) const {
        for (std::uint32_t use = first_[indexOf(name)]; use != 0; use = uses_[use].next)
            axioms.push_back(uses_[use].axiom);
    }

private:
    struct Use {
        Term axiom{};
        std::uint32_t next = 0;
    };

    std::vector<std::uint32_t> first_;
    std::vector<std::uint32_t> counts_;
    std::vector<Use> uses_{Use()};
};

} // namespace

AxiomChange changeBetween(const Terms& terms, std::span<const Term> before, std::span<const Term> after) {
    const auto lacking = [&](std::span<const Term> some, std::span<const Term> from) {
        std::vector<bool> present(terms.size());
        for (const Term axiom : from)
            present[indexOf(axiom)] = true;
        std::vector<Term> found;
        std::ranges::copy_if(some, std::back_inserter(found),
                             [&](Term axiom) { return !present[indexOf(axiom)]; });
        return found;
    };
    return {lacking(after, before), lacking(before, after)};
}

std::optional<std::vector<Term>> namesToEmpty(const Terms& terms, Term axiom, const Emptying& emptying) {
    Plan plan = EmptyingPlanner(terms, emptying).planFor(axiom);
    return plan.cost == Plan::kImpossible ? std::nullopt : std::optional(std::move(plan.names));
}

std::optional<std::vector<Term>> namesInfluencedBy(const Terms& terms, const AxiomChange& change,
                                                   std::span<const Term> after, Budget& budget) {
    const NameUses uses(terms, after, budget);
    std::vector<bool> isEmptied(terms.size());
    std::vector<bool> holds(terms.size());
    const Emptying emptying{[&](Term name) -> std::uint64_t {
        return isEmptied[indexOf(name)]
                   ? 0
                   : uses.count(name) + (terms.kind(name) == Kind::Class ? 1 : kCostOfRole);
    }};
    std::vector<Term> influenced;
    std::vector<Term> open = change.added;
    open.insert(open.end(), change.removed.begin(), change.removed.end());
    for (std::size_t next = 0; next < open.size(); ++next) {
        budget.poll();
        if (holds[indexOf(open[next])])
            continue;
        holds[indexOf(open[next])] = true;
        const std::optional<std::vector<Term>> names = namesToEmpty(terms, open[next], emptying);
        if (!names)
            return std::nullopt;
        for (const Term name : *names) {
            if (isEmptied[indexOf(name)])
                continue;
            isEmptied[indexOf(name)] = true;
            influenced.push_back(name);
            uses.append(name, open);
        }
    }
    return influenced;
}

} // namespace alcove
