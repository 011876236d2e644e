#pragma once

#include "reasoner/kb/terms.h"

#include <absl/container/flat_hash_map.h>

#include <cstdint>
#include <vector>

namespace alcove {

/// Position in `Hierarchy::nodes`.
using NodeIndex = std::uint32_t;

/// The Hasse diagram of concepts, or of roles.
struct Hierarchy {
    /// Names that are equivalent.
    struct Node {
        std::vector<Term> members; ///< The top or bottom name comes first.
        std::vector<NodeIndex> parents;
        std::vector<NodeIndex> children;
    };

    static constexpr NodeIndex kTopNode = 0;
    /// Holds the unsatisfiable names. No edges are stored for it: it lies below every leaf.
    static constexpr NodeIndex kBottomNode = 1;

    /// If false, every name but the top one is in the bottom node.
    bool consistent = true;
    std::vector<Node> nodes;
    absl::flat_hash_map<Term, NodeIndex> nodeOf;
};

/// The named individuals and their most specific concepts. Empty for an inconsistent knowledge base.
struct Realisation {
    struct Individual {
        Term name{};
        std::vector<NodeIndex> directTypes; ///< In the hierarchy of concepts.
    };

    std::vector<Individual> individuals;
};

/// Where a concept lies in the hierarchy.
struct Description {
    bool satisfiable = true;
    std::vector<Term> equivalents;
    std::vector<Term> directSuperclasses;
    std::vector<Term> superclasses; ///< Strict ones, the direct included.
    std::vector<Term> directSubclasses;
    std::vector<Term> subclasses; ///< Strict, satisfiable ones, the direct included.
    std::vector<Term> instances;
};

/// What follows about the named individuals beside their types.
struct InferredLinks {
    struct Link {
        Term role{};
        Term from{};
        Term to{};
    };

    std::vector<Link> links;               ///< Every entailed assertion of a named role, stated or not.
    std::vector<std::vector<Term>> equals; ///< Groups of two or more names for one individual.
};

} // namespace alcove
