// The Fischer-Ladner closure (Calvanese, De Giacomo, Nardi and Lenzerini, "Reasoning in Expressive
// Description Logics", Section 4.1).
//
// A restriction on a regular role is unfolded by its outermost operator, as ∃R*.C to C ⊔ ∃R.∃R*.C, until only
// plain roles are left. That gives finitely many formulas, and an element is described by those that it is
// in. A formula's negation is added only where it occurs, since each formula costs a SAT variable.

#include "reasoner/engines/regular/closure.h"

#include "reasoner/kb/kind_groups.h"
#include "reasoner/logic/regular_roles.h"

namespace alcove::pdl {
namespace {

constexpr MessageType kHasNominals = messageType(
    "alcqi-nominals", "this method decides a nominal only under ¬, or where it amounts to an assertion");
constexpr MessageType kHasSelf =
    messageType("alcqi-self", "this method does not decide Self, nor reflexive and irreflexive roles");
constexpr MessageType kHasData = messageType("alcqi-data", "this method does not decide data values");
constexpr MessageType kCountsComplexRole = messageType(
    "alcqi-counted-role", "this method counts only role names and their inverses that have no subroles");

} // namespace

Closure::Closure(Terms& terms, const Roles& roles)
    : terms_(terms), roles_(roles), normal_(terms, [&roles](Term role) { return roles.meaningOf(role); }) {}

FormulaId Closure::add(Term conceptTerm, Budget& budget) {
    const FormulaId root = idOf(normal_.of(conceptTerm, budget));
    while (!unread_.empty()) {
        budget.poll();
        const FormulaId id = unread_.back();
        unread_.pop_back();
        Formula formula = read(formulas_[id].term);
        formulas_[id] = std::move(formula);
    }
    return root;
}

std::optional<FormulaId> Closure::find(Term normal) const {
    const auto found = ids_.find(normal);
    return found == ids_.end() ? std::nullopt : std::optional(found->second);
}

FormulaId Closure::idOf(Term normal) {
    const auto [place, isNew] = ids_.emplace(normal, size());
    if (isNew) {
        unread_.push_back(size());
        formulas_.push_back({normal});
    }
    return place->second;
}

FormulaId Closure::nominalNameOf(Term individual) {
    const auto [place, isNew] = ids_.emplace(individual, size());
    if (isNew) {
        nominalNames_.emplace_back(individual, size());
        formulas_.push_back({terms_.make(Kind::OneOf, {individual})});
    }
    return place->second;
}

Formula Closure::read(Term normal) {
    using Shape = Formula::Shape;
    const Kind kind = terms_.kind(normal);
    const std::span<const Term> arguments = terms_.arguments(normal);
    Formula formula{normal};
    switch (kind) {
    case Kind::Class:
        formula.shape = normal == kTop ? Shape::And : normal == kBottom ? Shape::Or : Shape::Name;
        return formula;
    case Kind::Not:
        if (terms_.kind(arguments[0]) != Kind::OneOf)
            return {normal, Shape::NotName, {idOf(arguments[0])}};
        if (terms_.arguments(arguments[0]).size() == 1)
            return {normal, Shape::NotName, {nominalNameOf(terms_.argument(arguments[0], 0))}};
        formula.shape = Shape::And;
        for (const Term individual : terms_.arguments(arguments[0]))
            formula.parts.push_back(idOf(terms_.make(Kind::Not, {terms_.make(Kind::OneOf, {individual})})));
        return formula;
    case Kind::And:
    case Kind::Or:
        formula.shape = kind == Kind::And ? Shape::And : Shape::Or;
        for (const Term part : arguments)
            formula.parts.push_back(idOf(part));
        return formula;
    case Kind::Some:
    case Kind::All: {
        if (isPlainRole(terms_, arguments[0]))
            return {normal,
                    kind == Kind::Some ? Shape::AtLeast : Shape::AllBut,
                    {idOf(arguments[1])},
                    roles_.at(arguments[0]),
                    kind == Kind::Some ? 1U : 0U};
        const Term unfolded = unfoldOnce(terms_, normal);
        formula.shape = terms_.kind(unfolded) == Kind::And ? Shape::And : Shape::Or;
        const bool deniesTest = kind == Kind::All && terms_.kind(arguments[0]) == Kind::Identity;
        for (const Term part : terms_.arguments(unfolded))
            formula.parts.push_back(idOf(
                deniesTest && formula.parts.empty() ? normal_.negationOf(terms_.argument(part, 0)) : part));
        return formula;
    }
    case Kind::AtLeast:
    case Kind::AtMost:
        if (!isPlainRole(terms_, arguments[0]) || !roles_.canBeCounted(roles_.at(arguments[0])))
            gap = Message{kCountsComplexRole};
        if (!isPlainRole(terms_, arguments[0]))
            return formula;
        return {normal,
                kind == Kind::AtLeast ? Shape::AtLeast : Shape::AllBut,
                {idOf(kind == Kind::AtLeast ? arguments[1] : normal_.negationOf(arguments[1]))},
                roles_.at(arguments[0]),
                terms_.number(normal)};
    case Kind::OneOf:
        gap = Message{kHasNominals};
        formula.shape = Shape::Or;
        for (const Term individual : arguments)
            formula.parts.push_back(nominalNameOf(individual));
        return formula;
    case Kind::HasSelf:
    case Kind::Implies: // This and the next two are in no normal form.
    case Kind::HasValue:
    case Kind::Exactly:
    ALCOVE_CASES_OF_DATA_RESTRICTIONS:
    ALCOVE_CASES_OF_FEATURE_PREDICATES:
    ALCOVE_CASES_BUT_CONCEPTS:
        break;
    }
    gap = Message{kind == Kind::HasSelf ? kHasSelf : kHasData};
    return formula;
}

bool Closure::isEventuality(FormulaId id) const {
    const Term term = formulas_[id].term;
    return terms_.kind(term) == Kind::Some && terms_.kind(terms_.argument(term, 0)) == Kind::Star;
}

void Closure::findLoops() {
    std::vector<FormulaId> eventualities;
    for (FormulaId id = 0; id < size(); ++id)
        if (isEventuality(id))
            eventualities.push_back(id);
    // An inner star goes on with the outer one, so the outer one is a part of it and the older term.
    std::ranges::sort(eventualities, {}, [&](FormulaId id) { return formulas_[id].term; });
    for (const FormulaId outermost : eventualities) {
        if (formulas_[outermost].loop != kNoLoop)
            continue;
        const auto loop = static_cast<std::uint32_t>(loops_.size());
        std::vector<FormulaId>& members = loops_.emplace_back();
        const auto join = [&](FormulaId id) {
            if (std::exchange(formulas_[id].loop, loop) != loop)
                members.push_back(id);
        };
        join(outermost);
        join(formulas_[outermost].parts[1]);
        for (std::size_t next = 1; next < members.size(); ++next)
            for (const FormulaId part : formulas_[members[next]].continuations())
                join(part);
    }
}

} // namespace alcove::pdl
