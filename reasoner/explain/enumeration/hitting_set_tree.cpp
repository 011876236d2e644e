// Reiter's hitting-set tree (Glimm and Kazakov, "Classical Algorithms for Reasoning and Explanation in
// Description Logics", Section 4.2: Definition 12 and Algorithm 4).
//
// It finds all justifications of a claim, given only a way to find one. Any other justification lacks some
// axiom of the one at hand. So each of these axioms is removed in turn, and the search goes on in what is
// left. A node is labelled with a justification that avoids the axioms removed on its path, and has a child
// for each axiom of that label. Where the claim no longer follows, the path is a hitting set of all
// justifications: a repair. Every justification labels some node (Lemma 13).
//
// For the claim A ⊑ C and the axioms 1: A ⊑ B, 2: B ⊑ C, 3: A ⊑ C:
//
//                    {1, 2}
//         without 1 /      \ without 2
//                 {3}      {3}, reused
//        without 3 |        | without 3
//       repair {1, 3}      repair {2, 3}
//
// Depth first would need less memory. Breadth first finds small repairs before large ones, so pruning leaves
// only minimal ones. The tree can still have exponentially many nodes for few results (Example 30), which is
// why sat_enumeration.cpp and resolution.cpp are used unless the tree is asked for.

#include "reasoner/explain/enumeration/searches.h"

#include "reasoner/base/assertion.h"

#include <algorithm>
#include <deque>
#include <map>

namespace alcove {
namespace {

class HittingSetTree {
public:
    explicit HittingSetTree(AxiomSubsets& subsets) : subsets_(subsets) {}

    /// The three tests that need no reasoning come first.
    void label(HittingSetNode& node, std::size_t number) {
        // Breadth first: all smaller repairs are known, and equal paths meet within one level.
        ALCOVE_ASSERT(node.removed.size() >= level_);
        if (node.removed.size() > level_) {
            level_ = node.removed.size();
            nodesOfLevel_.clear();
        }
        const auto isUntouched = [&](const Found& known) { return areDisjoint(known.axioms, node.removed); };
        const auto isRemoved = [&](const Found& known) {
            return std::ranges::includes(node.removed, known.axioms);
        };
        if (const auto [same, isNew] = nodesOfLevel_.try_emplace(node.removed, number); !isNew) {
            // The same axioms were removed in another order, so the subtree would be the same.
            node.label = HittingSetNode::Label::Repeated;
            node.earlier = same->second;
        } else if (const auto repair = std::ranges::find_if(repairs_, isRemoved); repair != repairs_.end()) {
            // Fewer removals already end the entailment, so nothing is left to find below.
            node.label = HittingSetNode::Label::NotMinimal;
            node.earlier = repair->node;
        } else if (const auto left = std::ranges::find_if(justifications_, isUntouched);
                   left != justifications_.end()) {
            // A known justification is still whole, and serves as the label.
            node.label = HittingSetNode::Label::Reused;
            node.earlier = left->node;
            node.justification = left->axioms;
        } else if (std::optional<Subset> fresh = subsets_.minimise(subsets_.without(node.removed))) {
            // The claim still follows. The path hits every known justification, so this one is new.
            node.label = HittingSetNode::Label::Fresh;
            node.justification = std::move(*fresh);
            justifications_.push_back({node.justification, number});
        } else {
            // The claim no longer follows: the path hits all justifications.
            node.label = HittingSetNode::Label::Repair;
            repairs_.push_back({node.removed, number});
        }
    }

private:
    struct Found {
        Subset axioms;
        std::size_t node;
    };

    AxiomSubsets& subsets_;
    std::vector<Found> justifications_;
    std::vector<Found> repairs_;
    std::size_t level_ = 0;
    std::map<Subset, std::size_t> nodesOfLevel_;
};

} // namespace

void searchHittingSetTree(AxiomSubsets& subsets, const std::function<void(const HittingSetNode&)>& observe,
                          Budget& budget) {
    HittingSetTree tree(subsets);
    std::deque<HittingSetNode> open(1);
    for (std::size_t number = 0; !open.empty(); ++number, open.pop_front()) {
        budget.check();
        HittingSetNode& node = open.front();
        tree.label(node, number);
        ALCOVE_ASSERT(areDisjoint(node.justification, node.removed));
        observe(node);
        // One child for each axiom of the justification. Repairs and pruned nodes have none, and are leaves.
        for (const std::uint32_t axiom : node.justification) {
            Subset more = node.removed;
            more.insert(std::ranges::lower_bound(more, axiom), axiom);
            open.push_back({number, axiom, std::move(more)});
        }
    }
}

} // namespace alcove
