#pragma once

#include "reasoner/engines/regular/normal_form.h"
#include "reasoner/engines/regular/roles.h"

namespace alcove::pdl {

/// Position in a `Closure`.
using FormulaId = std::uint32_t;

inline constexpr std::uint32_t kNoLoop = UINT32_MAX;

/// A concept in negation normal form. One with a regular role is the ⊓ or ⊔ that it unfolds to.
struct Formula {
    enum class Shape : std::uint8_t {
        Name,
        NotName, ///< Its part is the name.
        And,     ///< ⊤ has no parts.
        Or,      ///< ⊥ has no parts.
        AtLeast, ///< At least `number` neighbours by `role` are in the part.
        AllBut,  ///< All but `number` of them are: ∀ and ≤.
    };

    Term term{};
    Shape shape = Shape::Name;
    std::vector<FormulaId> parts;
    Role role = kNoRole;
    std::uint32_t number = 0;
    /// Set for an eventuality ∃R*.C and for what lies on the way round it. One may not go round for ever.
    std::uint32_t loop = kNoLoop;

    [[nodiscard]] bool isRestriction() const { return role != kNoRole; }
    /// The parts that carry on along the role, for a formula on a loop.
    [[nodiscard]] std::span<const FormulaId> continuations() const {
        return shape == Shape::And ? std::span(parts).last(1) : std::span(parts);
    }
};

/// The Fischer-Ladner closure of some concepts, with only the polarities that occur.
class Closure {
public:
    Closure(Terms& terms, const Roles& roles);

    FormulaId add(Term conceptTerm, Budget& budget);
    /// Ends the adding.
    void findLoops();

    [[nodiscard]] std::uint32_t size() const { return static_cast<std::uint32_t>(formulas_.size()); }
    [[nodiscard]] const Formula& operator[](FormulaId id) const { return formulas_[id]; }
    [[nodiscard]] std::optional<FormulaId> find(Term normal) const;
    [[nodiscard]] bool isEventuality(FormulaId id) const;
    /// Each starts with its outermost eventuality.
    [[nodiscard]] const std::vector<std::vector<FormulaId>>& loops() const { return loops_; }
    /// A nominal that only stands under ¬ is a name, which its individual must be in.
    [[nodiscard]] const std::vector<std::pair<Term, FormulaId>>& nominalNames() const {
        return nominalNames_;
    }

    Gap gap;

private:
    FormulaId idOf(Term normal);
    FormulaId nominalNameOf(Term individual);
    Formula read(Term normal);

    Terms& terms_;
    const Roles& roles_;
    NormalForm normal_;
    std::vector<Formula> formulas_;
    std::vector<FormulaId> unread_;
    absl::flat_hash_map<Term, FormulaId> ids_;
    std::vector<std::vector<FormulaId>> loops_;
    std::vector<std::pair<Term, FormulaId>> nominalNames_;
};

} // namespace alcove::pdl
