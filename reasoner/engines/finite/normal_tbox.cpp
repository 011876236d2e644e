// Structural transformation: new names take the place of nested concepts.
//
// What is left are clauses over names, which decide the compound concepts, and axioms with one number
// restriction each, which give the inequalities. All is in negation normal form, so a new name only has to
// imply the concept that it stands for.

#include "reasoner/engines/finite/normal_tbox.h"

#include <absl/container/flat_hash_set.h>

#include <deque>

namespace alcove::finite {
namespace {

constexpr MessageType kHasEventuality = messageType(
    "finite-eventuality", "the inequalities cannot express ∃ with *, with ⁺ or with a transitive role");
constexpr MessageType kHasSymmetry =
    messageType("finite-symmetry", "the inequalities cannot express a symmetric role");
constexpr MessageType kHasRoleAssertions =
    messageType("finite-role-assertions", "the inequalities cannot express role assertions");

class Normaliser {
public:
    Normaliser(Terms& terms, const pdl::Closure& closure, NormalTbox& result)
        : terms_(terms), closure_(closure), result_(result) {}

    Literal literalOf(pdl::FormulaId id) {
        const pdl::Formula& formula = closure_[id];
        if (formula.term == kTop || formula.term == kBottom)
            return formula.term == kTop ? kTrue : -kTrue;
        return formula.shape == Shape::NotName ? -variableOf(formula.parts[0]) : variableOf(id);
    }

    void include(Literal guard, pdl::FormulaId id) {
        if (seen_.emplace(guard, id).second)
            open_.emplace_back(guard, id);
    }

    void finish(Budget& budget) {
        for (; !open_.empty(); open_.pop_front()) {
            budget.poll();
            const auto [guard, id] = open_.front();
            const pdl::Formula& formula = closure_[id];
            if (formula.shape == Shape::And) {
                for (const pdl::FormulaId part : formula.parts)
                    include(guard, part);
            } else if (formula.isRestriction()) {
                const bool isAtMost = formula.shape == Shape::AllBut;
                const Literal filler = literalOf(formula.parts[0]);
                result_.bounds.push_back(
                    {guard, {formula.role, isAtMost, formula.number, {isAtMost ? -filler : filler}}});
            } else {
                addChoice(guard, id);
            }
        }
    }

private:
    using Shape = pdl::Formula::Shape;

    Literal variableOf(pdl::FormulaId id) {
        const auto [place, isNew] = variables_.emplace(id, static_cast<Literal>(result_.names.size()));
        if (isNew) {
            const Term term = closure_[id].term;
            const bool isName = closure_[id].shape == Shape::Name;
            result_.names.push_back(
                {isName ? term : internalName(terms_, Kind::Class, "X", ++newNames_), term});
            if (!isName)
                include(place->second, id);
        }
        return place->second;
    }

    void addChoice(Literal guard, pdl::FormulaId choice) {
        pdl::Clause clause;
        if (guard != kTrue)
            clause.push_back(-guard);
        std::vector<pdl::FormulaId> nested;
        absl::flat_hash_set<pdl::FormulaId> seen;
        for (std::vector<pdl::FormulaId> open{choice}; !open.empty();) {
            const pdl::FormulaId id = open.back();
            open.pop_back();
            const pdl::Formula& formula = closure_[id];
            if (!seen.insert(id).second)
                continue;
            if (formula.shape == Shape::Or)
                open.insert(open.end(), formula.parts.rbegin(), formula.parts.rend());
            else if (formula.shape == Shape::Name || formula.shape == Shape::NotName || formula.term == kTop)
                clause.push_back(literalOf(id));
            else
                nested.push_back(id);
        }
        if (nested.size() == 1 && clause.size() <= 1) {
            include(clause.empty() ? kTrue : -clause[0], nested[0]);
            return;
        }
        for (const pdl::FormulaId id : nested)
            clause.push_back(literalOf(id));
        result_.clauses.push_back(std::move(clause));
    }

    Terms& terms_;
    const pdl::Closure& closure_;
    NormalTbox& result_;
    absl::flat_hash_map<pdl::FormulaId, Literal> variables_;
    absl::flat_hash_set<std::pair<Literal, pdl::FormulaId>> seen_;
    std::deque<std::pair<Literal, pdl::FormulaId>> open_;
    std::size_t newNames_ = 0;
};

} // namespace

NormalTbox::NormalTbox(Terms& terms, const pdl::Problem& problem, Budget& budget)
    : names{{kBottom, kBottom}, {kTop, kTop}}, gap(problem.gap) {
    Normaliser normaliser(terms, problem.closure, *this);
    for (const pdl::FormulaId axiom : problem.tbox) {
        normaliser.include(kTrue, axiom);
        normaliser.finish(budget);
    }
    const pdl::Abox& abox = problem.abox;
    const std::vector<pdl::Individual> representativeOf =
        pdl::representatives(abox.individuals.size(), abox.same);
    for (pdl::Individual each = 0; each < representativeOf.size(); ++each) {
        targetOf.push_back(representativeOf[each] == each ? targets.size()
                                                          : targetOf[representativeOf[each]]);
        if (representativeOf[each] == each)
            targets.emplace_back();
    }
    for (const pdl::Abox::Fact& fact : abox.facts)
        targets[targetOf[fact.individual]].push_back(normaliser.literalOf(fact.formula));
    for (const std::vector<pdl::Individual>& group : abox.different) {
        absl::flat_hash_set<std::size_t> elements;
        for (const pdl::Individual member : group)
            if (!elements.insert(targetOf[member]).second)
                targets[targetOf[member]].push_back(-kTrue);
    }
    normaliser.finish(budget);

    const auto isSymmetric = [&](const Bound& bound) {
        return problem.roles.inverse(bound.count.role) == bound.count.role;
    };
    if (std::erase_if(bounds, isSymmetric) > 0)
        gap = Message{kHasSymmetry};
    if (!problem.closure.loops().empty())
        gap = Message{kHasEventuality};
    if (!abox.edges.empty())
        gap = Message{kHasRoleAssertions};
}

} // namespace alcove::finite
