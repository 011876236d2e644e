#pragma once

#include "reasoner/semantics/interpretation.h"
#include "reasoner/textbook/el_completion/normalisation.h"

#include <array>

namespace alcove::procedures::completion {

using NodeId = std::uint32_t;
using FactId = std::uint32_t;

/// rules.cpp draws each, with its number in the paper.
enum class Rule : std::uint8_t {
    Initial, ///< C and ⊤ are in S(C) from the start.
    Inclusion,
    Conjunction,
    ExistentialRight,
    ExistentialLeft,
    Bottom,
    Nominal,
    UnsatisfiablePredicates,
    ImpliedPredicate,
    MixedDomains,
    RoleInclusion,
    RoleChain,
};

/// `term ∈ S(node)`, or with a target `(node, target) ∈ R(term)`.
struct Fact {
    NodeId node = 0;
    Term term{};
    NodeId target = kNone;
    Rule rule = Rule::Initial;
    std::array<FactId, 2> premises{kNone, kNone};
    std::uint32_t line = kNone; ///< Of the normal axiom that was used.
    bool supposes = false;      ///< The nominal rule supposed that the first node has an instance.
};

/// The labels S and R, completed by the rules CR1 to CR11, with a record of each application.
///
/// The nominal rule CR6 as published lets a nominal inherit only from nodes that a nominal leads to, which
/// misses subsumptions. Here the nodes that the concept in question leads to count as well. That is sound for
/// its own subsumers, since an empty concept is below everything.
class Labels {
public:
    struct Node {
        Term basic{};
        std::vector<FactId> subsumers;
        std::vector<FactId> out;
        std::vector<FactId> in;
    };

    /// The first of `concepts` is the one in question. They get nodes, as do all basic concepts of the lines.
    Labels(const Terms& terms, std::span<const Normaliser::Line> lines, std::span<const Term> concepts,
           Budget& budget);

    [[nodiscard]] NodeId nodeOf(Term basic) const { return nodeIds_.at(basic); }
    /// None if the label lacks it.
    [[nodiscard]] FactId find(NodeId node, Term subsumer) const;
    /// The fact that makes the inclusion follow: `super` or ⊥ in its label, or ⊥ in that of a nominal.
    [[nodiscard]] FactId proofOf(Term sub, Term super) const;
    [[nodiscard]] bool hasNominals() const;
    /// The nodes that `sub` and the nominals lead to, with those that share a nominal made one. Its first
    /// element is that of `sub`, which has no ⊥. The domain's names are left to the caller: `origins` gets
    /// each element's node. Feature predicates are listed like concept names.
    Interpretation canonicalModel(Term sub, std::vector<NodeId>& origins, Budget& budget) const;

    std::vector<Node> nodes;
    std::vector<Fact> facts; ///< In the order of their derivation.
    std::size_t initialFacts = 0;

private:
    class Completer;

    const Terms& terms_;
    absl::flat_hash_map<Term, NodeId> nodeIds_;
    absl::flat_hash_map<std::tuple<NodeId, Term, NodeId>, FactId> factIds_;
};

} // namespace alcove::procedures::completion
