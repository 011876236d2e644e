#pragma once

#include "reasoner/engines/finite/normal_tbox.h"

namespace alcove::finite {

inline constexpr MessageType kTooManyUnknowns = messageType(
    "finite-too-large", "the inequalities would need more than %1 compound concepts or %2 compound roles");

struct Limits {
    std::size_t compounds = 2'000;
    std::size_t links = 200'000;
};

/// Thrown beyond the `Limits`.
struct TooLarge : Interrupted {
    explicit TooLarge(const Limits& limits);
};

/// A compound concept: the elements that are in just these names.
struct CompoundConcept {
    pdl::Assignment names;
    std::vector<NumberRestriction> counts;

    [[nodiscard]] bool isIn(std::span<const Literal> target) const {
        return std::ranges::all_of(target, [&](Literal literal) { return names.holds(literal); });
    }
};

/// A compound role: the pairs of a role between two compound concepts.
struct CompoundRole {
    Role role = 0;
    std::uint32_t from = 0;
    std::uint32_t to = 0;
};

/// The number of the links is at least, or at most, a multiple of the size of the compound concept.
struct Inequality {
    std::uint32_t compound = 0;
    NumberRestriction count;
    std::vector<std::uint32_t> links;
};

/// It has an unknown for the size of each compound concept and of each link.
struct System {
    std::vector<CompoundConcept> compounds;
    std::vector<CompoundRole> links;
    std::vector<Inequality> inequalities;
    /// For each target of the TBox, the compound concepts that are in it. One of them must not be empty.
    std::vector<std::vector<std::uint32_t>> targets;
    /// Whether the compound concepts and links that no model needs were left out, as they are where many.
    bool isReduced = false;
    /// It has just a few compound concepts that promise a model, so its having no solution proves nothing.
    bool isSample = false;
};

/// Whether both ends allow the link, and one of them asks for such a neighbour.
bool isLinkNeeded(const CompoundConcept& from, Role role, const CompoundConcept& to, Role back);

System systemOf(const NormalTbox& tbox, const pdl::Roles& roles, const Limits& limits, Budget& budget);

/// Makes two compound concepts of one: with at most `most.number` such neighbours, and with more.
void split(System& system, std::uint32_t compound, const NumberRestriction& most, const NormalTbox& tbox,
           const pdl::Roles& roles, const Limits& limits, Budget& budget);

} // namespace alcove::finite
