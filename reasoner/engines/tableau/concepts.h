#pragma once

#include "reasoner/analysis/role_box.h"

#include <absl/container/flat_hash_map.h>

#include <cstdint>
#include <deque>
#include <tuple>
#include <vector>

namespace alcove::tableau {

/// A concept or a data range: twice the number of its vertex, plus one if it is negated.
/// So ⊔, ∃ and ≥ are the negations of ⊓, ∀ and ≤, and any concept clashes with its negation at once.
using Lit = std::uint32_t;

inline constexpr Lit kTrue = 0;
inline constexpr Lit kFalse = 1;
inline constexpr Lit kNoLit = UINT32_MAX;

constexpr Lit negate(Lit lit) {
    return lit ^ 1U;
}
constexpr bool isNegated(Lit lit) {
    return (lit & 1U) != 0;
}

enum class Form : std::uint8_t {
    Atom, ///< Also ⊤.
    NotAtom,
    Nominal,
    Self,
    Data, ///< Either sign.
    And,
    Or,
    All,
    AtMost,
    AtLeast, ///< ∃ is ≥1.
};

/// How far a label can tell that a concept holds without the concept being in it.
enum class Absorbable : std::uint8_t {
    No,
    Partly,  ///< Some atom is in the label wherever the concept holds.
    Exactly, ///< And only there.
};

struct Concept {
    Form form = Form::Atom;
    Absorbable absorbable = Absorbable::No;
    Role role = 0;
    Lit filler = kTrue;
    /// The n of a counting restriction, the position of an individual, or the term of a data range.
    std::uint32_t number = 0;
    std::vector<Lit> parts;
};

/// Hash-consed concepts in a simplified normal form. References to them stay valid.
class Concepts {
public:
    explicit Concepts(const RoleBox& roles);

    [[nodiscard]] const Concept& operator[](Lit lit) const { return *byLit_[lit]; }
    [[nodiscard]] std::uint32_t size() const { return static_cast<std::uint32_t>(byLit_.size()); }

    Lit newAtom();
    Lit nominal(std::uint32_t individual);
    Lit self(Role role);
    Lit data(Term rangeOrLiteral);
    Lit conjunction(std::span<const Lit> parts);
    Lit disjunction(std::span<const Lit> parts);
    Lit all(Role role, Lit filler);
    Lit some(Role role, Lit filler) { return negate(all(role, negate(filler))); }
    Lit atMost(std::uint32_t number, Role role, Lit filler);
    Lit atLeast(std::uint32_t number, Role role, Lit filler) {
        return number == 0 ? kTrue : negate(atMost(number - 1, role, filler));
    }

private:
    Lit intern(Concept positive);
    Lit add(Concept positive);
    [[nodiscard]] Absorbable absorbability(const Concept& what) const;

    const RoleBox& roles_;
    std::deque<Concept> storage_;
    std::vector<const Concept*> byLit_;
    absl::flat_hash_map<std::tuple<Form, Role, Lit, std::uint32_t>, Lit> known_;
    absl::flat_hash_map<std::vector<Lit>, Lit> conjunctions_;
};

} // namespace alcove::tableau
