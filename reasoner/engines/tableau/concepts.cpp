// Lexical normalisation and simplification (Glimm and Kazakov, "Classical Algorithms for Reasoning and
// Explanation in Description Logics", Section 5).
//
// Equal concepts share one number, and a concept and its negation differ in one bit. So a clash shows as soon
// as both are in a label. In negation normal form it would show only after both were taken apart, down to
// names.

#include "reasoner/engines/tableau/concepts.h"

#include "reasoner/base/assertion.h"

namespace alcove::tableau {
namespace {

/// Copying longer conjunctions into those that hold them could take quadratic space.
constexpr std::size_t kLongestFlattened = 64;

Concept negationOf(Concept positive) {
    for (Lit& part : positive.parts)
        part = negate(part);
    switch (positive.form) {
    case Form::And:
        positive.form = Form::Or;
        break;
    case Form::All:
        positive.filler = negate(positive.filler);
        [[fallthrough]];
    case Form::AtMost:
        positive.form = Form::AtLeast;
        ++positive.number;
        break;
    case Form::Data:
        break;
    case Form::Atom:
    case Form::Nominal:
    case Form::Self:
        positive.form = Form::NotAtom;
        break;
    case Form::NotAtom:
    case Form::Or:
    case Form::AtLeast:
        ALCOVE_ASSERT(false); // These are made only as negations.
    }
    return positive;
}

} // namespace

Concepts::Concepts(const RoleBox& roles) : roles_(roles) {
    newAtom();
}

Lit Concepts::newAtom() {
    return add({});
}

Lit Concepts::nominal(std::uint32_t individual) {
    return intern({.form = Form::Nominal, .number = individual});
}

Lit Concepts::self(Role role) {
    return intern({.form = Form::Self, .role = std::min(role, roles_.inverse(role))});
}

Lit Concepts::data(Term rangeOrLiteral) {
    return rangeOrLiteral == kAnyLiteral ? kTrue
                                         : intern({.form = Form::Data, .number = indexOf(rangeOrLiteral)});
}

Lit Concepts::conjunction(std::span<const Lit> parts) {
    std::vector<Lit> flat;
    for (const Lit part : parts) {
        const Concept& inner = (*this)[part];
        if (inner.form == Form::And && inner.parts.size() <= kLongestFlattened)
            flat.insert(flat.end(), inner.parts.begin(), inner.parts.end());
        else if (part != kTrue)
            flat.push_back(part);
    }
    std::ranges::sort(flat);
    flat.erase(std::unique(flat.begin(), flat.end()), flat.end());
    if (flat.empty())
        return kTrue;
    if (flat[0] == kFalse ||
        std::ranges::adjacent_find(flat, [](Lit a, Lit b) { return a == negate(b); }) != flat.end())
        return kFalse;
    if (flat.size() == 1)
        return flat[0];
    const auto [entry, added] = conjunctions_.emplace(flat, size());
    if (added)
        add({.form = Form::And, .parts = std::move(flat)});
    return entry->second;
}

Lit Concepts::disjunction(std::span<const Lit> parts) {
    std::vector<Lit> negated;
    for (const Lit part : parts)
        negated.push_back(negate(part));
    return negate(conjunction(negated));
}

Lit Concepts::all(Role role, Lit filler) {
    return filler == kTrue ? kTrue : intern({.form = Form::All, .role = role, .filler = filler});
}

Lit Concepts::atMost(std::uint32_t number, Role role, Lit filler) {
    if (number == 0 || filler == kFalse)
        return all(role, negate(filler));
    return intern({.form = Form::AtMost, .role = role, .filler = filler, .number = number});
}

Lit Concepts::intern(Concept positive) {
    const auto [entry, added] =
        known_.emplace(std::tuple(positive.form, positive.role, positive.filler, positive.number), size());
    return added ? add(std::move(positive)) : entry->second;
}

Lit Concepts::add(Concept positive) {
    const Lit lit = size();
    Concept negative = negationOf(positive);
    for (Concept* side : {&positive, &negative}) {
        side->absorbable = absorbability(*side);
        byLit_.push_back(&storage_.emplace_back(std::move(*side)));
    }
    return lit;
}

Absorbable Concepts::absorbability(const Concept& what) const {
    Absorbable least = Absorbable::Exactly;
    Absorbable most = Absorbable::No;
    for (const Lit part : what.parts) {
        least = std::min(least, (*this)[part].absorbable);
        most = std::max(most, (*this)[part].absorbable);
    }
    switch (what.form) {
    case Form::Atom:
    case Form::Nominal:
    case Form::Self:
        return Absorbable::Exactly;
    case Form::And:
        return std::max(least, std::min(most, Absorbable::Partly));
    case Form::Or:
        return least;
    case Form::AtLeast:
        return what.number == 1 && (*this)[what.filler].absorbable == Absorbable::Exactly
                   ? Absorbable::Exactly
                   : Absorbable::Partly;
    case Form::NotAtom:
    case Form::Data:
    case Form::All:
    case Form::AtMost:
        break;
    }
    return Absorbable::No;
}

} // namespace alcove::tableau
