// Bounds for the engines that know no regular roles, by naming and unfolding.
//
// ∃R*.C is the least fixpoint of X ≡ C ⊔ ∃R.X. Where it occurs negatively, inclusions into a new name X say
// all that matters. Where it occurs positively, X ⊑ C ⊔ ∃R.X says too little, and a fixed number of
// unfoldings says too much. An answer on the right side of either bound is sure. Unlike the search in
// engine.cpp, this works beside nominals and data, but it may leave a question open.

#include "reasoner/engines/regular/approximation.h"

#include "reasoner/analysis/role_box.h"
#include "reasoner/kb/traversal.h"
#include "reasoner/logic/regular_roles.h"

#include <absl/container/flat_hash_set.h>

namespace alcove::pdl {
namespace {

class Approximator {
public:
    Approximator(Terms& terms, std::optional<std::uint32_t> rounds, Budget& budget)
        : terms_(terms), rounds_(rounds), budget_(budget) {}

    Approximation run(std::span<const Term> axioms, const ConceptInclusion& goal) {
        absl::flat_hash_set<Term> regular;
        for (const Term term : subterms(terms_, axioms)) {
            budget_.poll();
            if ((isRole(terms_.kind(term)) && !isPlainRole(terms_, term)) ||
                std::ranges::any_of(terms_.arguments(term),
                                    [&](Term part) { return regular.contains(part); }))
                regular.insert(term);
        }
        std::vector<Term> rewritten;
        for (const Term axiom : axioms) {
            const auto inclusions =
                regular.contains(axiom) ? asConceptInclusions(terms_, axiom) : std::nullopt;
            (inclusions ? rewritten : result_.axioms).push_back(axiom);
            for (const auto& [sub, super] : inclusions.value_or(std::vector<ConceptInclusion>()))
                include(sub, super);
        }
        result_.goal = {use(goal.sub, true), use(goal.super, false)};
        while (!open_.empty()) {
            const auto [term, positive] = open_.back();
            open_.pop_back();
            budget_.poll();
            if (const std::optional<Path> path = pathOf(term); !path)
                visitParts(term, positive);
            else if (path->some == term)
                define(term, positive);
            else
                use(path->some, positive != path->denied);
        }
        // What stood only after ≥0 is gone, but may be asked about.
        for (const Term term : subterms(terms_, rewritten))
            if (const Kind kind = terms_.kind(term);
                !isBuiltIn(term) && (kind == Kind::ObjectProperty || kind == Kind::NamedIndividual))
                result_.axioms.push_back(terms_.make(Kind::Declaration, {term}));
        return std::move(result_);
    }

private:
    /// A restriction on a regular role, as ∃ or as its negation.
    struct Path {
        Term some;
        bool denied;
    };

    std::optional<Path> pathOf(Term term) {
        const Kind kind = terms_.kind(term);
        const std::span<const Term> parts = terms_.arguments(term);
        if (!isConcept(kind) || parts.size() != 2 || !isRole(terms_.kind(parts[0])) ||
            isPlainRole(terms_, parts[0]))
            return std::nullopt;
        const auto some = [&](Term filler) { return terms_.make(Kind::Some, {parts[0], filler}); };
        switch (kind) {
        case Kind::All:
            return Path{some(terms_.make(Kind::Not, {parts[1]})), true};
        case Kind::HasValue:
            return Path{some(terms_.make(Kind::OneOf, {parts[1]})), false};
        case Kind::AtLeast:
            return terms_.number(term) == 0 ? Path{some(kBottom), true} : Path{some(parts[1]), false};
        default:
            // Of the other counting restrictions only ≤0 and =0 are admitted.
            return Path{some(parts[1]), kind != Kind::Some};
        }
    }

    void visitParts(Term term, bool positive) {
        const Kind kind = terms_.kind(term);
        bool isFirst = true;
        for (const Term part : terms_.arguments(term)) {
            const bool flips =
                kind == Kind::Not || kind == Kind::AtMost || (kind == Kind::Implies && isFirst);
            isFirst = false;
            if (!isConcept(terms_.kind(part)))
                continue;
            visit(part, positive != flips);
            if (kind == Kind::Exactly)
                visit(part, !positive);
        }
    }

    void visit(Term term, bool positive) {
        if (visited_.emplace(term, positive).second)
            open_.emplace_back(term, positive);
    }

    /// The concept with names for its paths, which will be defined as far as the polarity needs.
    Term use(Term conceptTerm, bool positive) {
        visit(conceptTerm, positive);
        visitBottomUp(
            terms_, conceptTerm,
            [&](Term term) { return !isConcept(terms_.kind(term)) || named_.contains(term); },
            [&](Term term) { named_.emplace(term, withNames(term)); });
        return named_.at(conceptTerm);
    }

    Term withNames(Term term) {
        budget_.poll();
        if (const std::optional<Path> path = pathOf(term))
            return path->denied ? terms_.make(Kind::Not, {nameOf(path->some)}) : nameOf(path->some);
        std::vector<Term> parts;
        for (const Term part : terms_.arguments(term))
            parts.push_back(isConcept(terms_.kind(part)) ? named_.at(part) : part);
        return parts.empty() ? term : terms_.make(terms_.kind(term), parts, terms_.number(term));
    }

    Term nameOf(Term some) { return internalName(terms_, Kind::Class, "path", indexOf(some)); }

    void include(Term sub, Term super) {
        const bool isAssertion = terms_.kind(sub) == Kind::OneOf && terms_.arguments(sub).size() == 1;
        result_.axioms.push_back(
            isAssertion ? terms_.make(Kind::ClassAssertion, {use(super, true), terms_.argument(sub, 0)})
                        : terms_.make(Kind::SubClassOf, {use(sub, false), use(super, true)}));
    }

    void define(Term some, bool positive) {
        const Term unfolded = unfoldOnce(terms_, some);
        const std::span<const Term> parts = terms_.arguments(unfolded);
        const Term role = terms_.argument(some, 0);
        if (!positive) {
            for (const Term way : terms_.kind(unfolded) == Kind::Or ? parts : std::span(&unfolded, 1))
                include(way, nameOf(some));
            return;
        }
        const bool isEventuality = terms_.kind(role) == Kind::Star;
        result_.isExact = result_.isExact && !isEventuality;
        if (!isEventuality || !rounds_) {
            include(nameOf(some), parts.size() == 1 ? parts[0] : unfolded);
            return;
        }
        Term within = parts[0];
        for (std::uint32_t round = 0; round < *rounds_; ++round)
            within = terms_.make(Kind::Or,
                                 {parts[0], terms_.make(Kind::Some, {terms_.argument(role, 0), within})});
        include(nameOf(some), within);
    }

    Terms& terms_;
    std::optional<std::uint32_t> rounds_;
    Budget& budget_;
    Approximation result_;
    absl::flat_hash_map<Term, Term> named_;
    absl::flat_hash_set<std::pair<Term, bool>> visited_;
    std::vector<std::pair<Term, bool>> open_;
};

} // namespace

Approximation approximate(Terms& terms, std::span<const Term> axioms, const ConceptInclusion& goal,
                          std::optional<std::uint32_t> rounds, Budget& budget) {
    return Approximator(terms, rounds, budget).run(axioms, goal);
}

} // namespace alcove::pdl
