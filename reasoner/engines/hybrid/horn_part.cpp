// Structural transformation into a Horn part and a rest.
//
// Each inclusion becomes clauses, with new names for nested concepts. A clause with at most one conclusion is
// applied by the saturation, where C ⊑ ∀r.D is read as ∃r⁻.C ⊑ D. Unions and ≤ restrictions become checks.
// Leaving out each axiom that is not in EL would be simpler, but would lose its Horn consequences too.

#include "reasoner/engines/hybrid/horn_part.h"

#include "reasoner/analysis/role_box.h"
#include "reasoner/engines/hybrid/normal_forms.h"
#include "reasoner/engines/saturation/fragment.h"
#include "reasoner/logic/inclusions.h"

#include <absl/container/flat_hash_set.h>

namespace alcove {
namespace {

/// A larger ≥ makes just one successor more than this, and a larger ≤ is checked as this.
constexpr std::uint32_t kMostCounted = 8;

bool isInRoleBox(const Terms& terms, Term axiom) {
    const auto arePlain = [&](std::span<const Term> roles) {
        return std::ranges::all_of(roles, [&](Term role) { return isPlainRole(terms, role); });
    };
    const std::span<const Term> parts = terms.arguments(axiom);
    switch (terms.kind(axiom)) {
    case Kind::SubObjectPropertyOf:
        if (terms.kind(parts[0]) == Kind::Chain)
            return arePlain(terms.arguments(parts[0])) && arePlain(parts.last(1));
        [[fallthrough]];
    case Kind::EquivalentObjectProperties:
    case Kind::InverseObjectProperties:
    case Kind::SymmetricObjectProperty:
    case Kind::TransitiveObjectProperty:
        return arePlain(parts);
    default:
        return false;
    }
}

/// Takes inclusions apart. A premise is a positive concept, and a conclusion any in normal form.
class HornSplitter {
public:
    HornSplitter(Terms& terms, HornPart& part) : terms_(terms), part_(part), forms_(terms) {}

    bool add(Term axiom, Budget& budget) {
        if (isInRoleBox(terms_, axiom)) {
            part_.applied.push_back(axiom);
            return true;
        }
        // Kept whole, a long disjointness costs the saturation one atom for each member.
        if (terms_.kind(axiom) == Kind::DisjointUnion) {
            const std::span<const Term> members = terms_.arguments(axiom).subspan(1);
            if (const Term apart = terms_.make(Kind::DisjointClasses, members);
                saturation::isElAxiom(terms_, apart)) {
                part_.applied.push_back(apart);
                axiom = terms_.make(Kind::EquivalentClasses,
                                    {terms_.argument(axiom, 0), terms_.make(Kind::Or, members)});
            }
        }
        const std::optional<std::vector<ConceptInclusion>> inclusions = asConceptInclusions(terms_, axiom);
        if (!inclusions)
            return false;
        std::vector<Term> clauses;
        for (const auto& [sub, super] : *inclusions) {
            const std::optional<Term> clause = forms_.of(terms_.make(Kind::Implies, {sub, super}));
            if (!clause)
                return false;
            clauses.push_back(*clause);
        }
        for (const Term clause : clauses)
            want(kTop, clause);
        while (!open_.empty()) {
            budget.poll();
            const ConceptInclusion next = open_.back();
            open_.pop_back();
            split(next.sub, next.super);
        }
        return true;
    }

private:
    void want(Term premise, Term conclusion) {
        if (wanted_.emplace(premise, conclusion).second)
            open_.push_back({premise, conclusion});
    }

    void apply(Term sub, Term super) { part_.applied.push_back(terms_.make(Kind::SubClassOf, {sub, super})); }

    /// A name that is included in the concept.
    Term nameBelow(Term form) {
        if (terms_.kind(form) == Kind::Class)
            return form;
        const Term name = internalName(terms_, Kind::Class, "below", indexOf(form));
        want(name, form);
        return name;
    }

    /// Links are of named roles.
    Term roleNameBelow(Term role) {
        if (terms_.kind(role) == Kind::ObjectProperty)
            return role;
        const Term name = internalName(terms_, Kind::ObjectProperty, "below", indexOf(role));
        part_.applied.push_back(terms_.make(Kind::SubObjectPropertyOf, {name, role}));
        return name;
    }

    Term joined(std::vector<Term> conditions) {
        std::erase(conditions, kTop);
        return conditions.empty()       ? kTop
               : conditions.size() == 1 ? conditions[0]
                                        : terms_.make(Kind::And, conditions);
    }

    /// A positive concept that holds wherever a ∀ or a ≤ fails.
    Term violationOf(Term restriction) {
        const std::span<const Term> parts = terms_.arguments(forms_.negation(restriction));
        if (terms_.kind(restriction) == Kind::DataAtMost)
            return terms_.make(Kind::DataSome, parts);
        return terms_.make(Kind::Some, {parts[0], forms_.isPositive(parts[1]) ? parts[1] : kTop});
    }

    void split(Term premise, Term conclusion) {
        std::vector<Term> conditions{premise};
        std::vector<Term> options;
        absl::flat_hash_set<Term> seen;
        for (std::vector<Term> disjuncts{conclusion}; !disjuncts.empty();) {
            const Term next = disjuncts.back();
            disjuncts.pop_back();
            if (next == kTop)
                return;
            if (!seen.insert(next).second)
                continue;
            if (const Term negation = forms_.negation(next); forms_.isPositive(negation))
                conditions.push_back(negation);
            else if (terms_.kind(next) == Kind::Or)
                disjuncts.insert(disjuncts.end(), terms_.arguments(next).rbegin(),
                                 terms_.arguments(next).rend());
            else
                options.push_back(next);
        }
        if (options.size() > 1)
            addUnion(std::move(conditions), options);
        else
            conclude(joined(std::move(conditions)), options.empty() ? kBottom : options[0]);
    }

    void conclude(Term premise, Term conclusion) {
        const std::span<const Term> parts = terms_.arguments(conclusion);
        switch (terms_.kind(conclusion)) {
        case Kind::And:
            for (const Term conjunct : parts)
                want(premise, conjunct);
            return;
        case Kind::Some:
            return apply(premise, terms_.make(Kind::Some,
                                              {roleNameBelow(parts[0]), terms_.kind(parts[1]) == Kind::OneOf
                                                                            ? parts[1]
                                                                            : nameBelow(parts[1])}));
        case Kind::DataAtLeast:
            part_.checked.push_back({premise});
            return apply(premise, terms_.make(Kind::DataSome, parts));
        case Kind::AtLeast:
            for (std::uint32_t copy = 0; copy < std::min(terms_.number(conclusion), kMostCounted + 1);
                 ++copy) {
                const Term filler = terms_.make(
                    Kind::And, {nameBelow(parts[1]), internalName(terms_, Kind::Class, "copy", copy)});
                apply(premise, terms_.make(Kind::Some, {roleNameBelow(parts[0]), filler}));
            }
            return;
        case Kind::All:
            if (premise == kTop && terms_.kind(parts[0]) == Kind::ObjectProperty)
                return part_.applied.push_back(
                    terms_.make(Kind::ObjectPropertyRange, {parts[0], nameBelow(parts[1])}));
            return apply(terms_.make(Kind::Some, {terms_.make(Kind::Inverse, {parts[0]}), premise}),
                         nameBelow(parts[1]));
        case Kind::AtMost:
        case Kind::DataAtMost:
            return part_.checked.push_back({.sub = joined({premise, violationOf(conclusion)}),
                                            .atMost = std::min(terms_.number(conclusion), kMostCounted),
                                            .role = parts[0]});
        default:
            return apply(premise, conclusion);
        }
    }

    void addUnion(std::vector<Term> conditions, std::span<const Term> options) {
        saturation::Check choice{internalName(terms_, Kind::Class, "premise", part_.checked.size())};
        std::vector<Term> witnesses;
        for (const Term option : options) {
            witnesses.push_back(choice.operands.emplace_back(nameBelow(option)));
            if (const Kind kind = terms_.kind(option);
                kind == Kind::All || kind == Kind::AtMost || kind == Kind::DataAtMost)
                conditions.push_back(violationOf(option));
            else if (kind != Kind::Class && forms_.isPositive(option))
                witnesses.push_back(option);
        }
        apply(joined(std::move(conditions)), choice.sub);
        choice.super = terms_.make(Kind::Or, witnesses);
        part_.checked.push_back(std::move(choice));
    }

    Terms& terms_;
    HornPart& part_;
    NormalForms forms_;
    absl::flat_hash_set<std::pair<Term, Term>> wanted_;
    std::vector<ConceptInclusion> open_;
};

} // namespace

std::vector<Term> addToHornPart(Terms& terms, std::span<const Term> axioms, HornPart& part, Budget& budget) {
    HornSplitter splitter(terms, part);
    std::vector<Term> others;
    for (const Term axiom : axioms)
        if (!splitter.add(axiom, budget))
            others.push_back(axiom);
    return others;
}

} // namespace alcove
