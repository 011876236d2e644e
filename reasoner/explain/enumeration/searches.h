#pragma once

#include "reasoner/explain/axiom_subsets.h"

// The two textbook searches for all justifications and all repairs. Each reports every step that it takes,
// and ends early if the observer throws.

namespace alcove {

struct HittingSetNode {
    enum class Label : std::uint8_t {
        Fresh,     ///< A justification that had to be computed.
        Reused,    ///< An earlier justification that none of the removed axioms is in.
        Repair,    ///< The claim no longer follows.
        Repeated,  ///< Pruned: an earlier node removes the same axioms.
        NotMinimal ///< Pruned: an earlier node removes fewer of them, and is a repair.
    };

    std::size_t parent = 0; ///< Nodes are numbered as they are reported. The root is its own parent.
    std::uint32_t edge = 0; ///< The axiom of the parent's justification that this node removes.
    Subset removed;         ///< On the path from the root.
    Label label = Label::Fresh;
    Subset justification;
    std::size_t earlier = 0; ///< The node that it reuses, or is pruned by.
};

/// Reiter's hitting-set tree, level by level, so that every repair that is reached is minimal.
/// It is in hitting_set_tree.cpp.
void searchHittingSetTree(AxiomSubsets& subsets, const std::function<void(const HittingSetNode&)>& observe,
                          Budget& budget);

struct SatRound {
    Subset model; ///< The axioms whose variables are true.
    bool entails = false;
    Subset result; ///< A justification within the model, or else a repair outside it.
};

/// Few axioms in a model lead to repairs first, many to justifications.
enum class SatBias : std::uint8_t { FewAxioms, ManyAxioms };

/// The formula's models are the sets that hold no known justification and meet every known repair.
/// Each one shrinks to a new justification, or grows to the complement of a new repair.
/// It is in sat_enumeration.cpp.
void searchWithSat(AxiomSubsets& subsets, std::span<const Subset> knownJustifications, SatBias bias,
                   const std::function<void(const SatRound&)>& observe, Budget& budget);

} // namespace alcove
