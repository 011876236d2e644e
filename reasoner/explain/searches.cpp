#include "reasoner/explain/searches.h"

#include "reasoner/semantics/circuit.h"

#include <deque>
#include <map>

namespace alcove {
namespace {

constexpr MessageType kTooManyResults = messageType("too-many-justifications", "there are too many to list");

class HittingSetTree {
public:
    explicit HittingSetTree(AxiomSubsets& subsets) : subsets_(subsets) {}

    void label(TreeNode& node, std::size_t number) {
        if (node.removed.size() > level_) {
            level_ = node.removed.size();
            nodesOfLevel_.clear();
        }
        const auto isSpared = [&](const Found& known) { return areDisjoint(known.axioms, node.removed); };
        const auto isRemoved = [&](const Found& known) {
            return std::ranges::includes(node.removed, known.axioms);
        };
        if (const auto [same, isNew] = nodesOfLevel_.try_emplace(node.removed, number); !isNew) {
            node.label = TreeNode::Label::Repeated;
            node.earlier = same->second;
        } else if (const auto repair = std::ranges::find_if(repairs_, isRemoved); repair != repairs_.end()) {
            node.label = TreeNode::Label::NotMinimal;
            node.earlier = repair->node;
        } else if (const auto left = std::ranges::find_if(justifications_, isSpared);
                   left != justifications_.end()) {
            node.label = TreeNode::Label::Reused;
            node.earlier = left->node;
            node.justification = left->axioms;
        } else if (std::optional<Subset> fresh = subsets_.minimise(subsets_.without(node.removed))) {
            node.justification = std::move(*fresh);
            justifications_.push_back({node.justification, number});
        } else {
            node.label = TreeNode::Label::Repair;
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

void searchHittingSetTree(AxiomSubsets& subsets, const std::function<void(const TreeNode&)>& observe,
                          Budget& budget) {
    HittingSetTree tree(subsets);
    std::deque<TreeNode> open(1);
    for (std::size_t number = 0; !open.empty(); ++number, open.pop_front()) {
        budget.check();
        TreeNode& node = open.front();
        tree.label(node, number);
        observe(node);
        for (const std::uint32_t axiom : node.justification) {
            Subset more = node.removed;
            more.insert(std::ranges::lower_bound(more, axiom), axiom);
            open.push_back({number, axiom, std::move(more)});
        }
    }
}

void searchWithSat(AxiomSubsets& subsets, std::span<const Subset> knownJustifications, SatBias bias,
                   const std::function<void(const SatRound&)>& observe, Budget& budget) try {
    Circuit formula(budget);
    Circuit::Wires isKept(subsets.candidates().size());
    std::ranges::generate(isKept,
                          [&] { return bias == SatBias::FewAxioms ? formula.input() : -formula.input(); });
    const auto exclude = [&](const Subset& result, bool isJustification) {
        Circuit::Wires differs;
        for (const std::uint32_t axiom : result)
            differs.push_back(isJustification ? -isKept[axiom] : isKept[axiom]);
        formula.require(formula.any(std::move(differs)));
    };
    for (const Subset& known : knownJustifications)
        exclude(known, true);
    while (formula.solve(std::nullopt).value_or(false)) {
        SatRound round{subsets.without({})};
        std::erase_if(round.model, [&](std::uint32_t axiom) { return !formula.value(isKept[axiom]); });
        std::optional<Subset> justification = subsets.minimise(round.model);
        round.entails = justification.has_value();
        round.result =
            justification ? std::move(*justification) : subsets.without(subsets.maximise(round.model));
        observe(round);
        exclude(round.result, round.entails);
    }
} catch (const Circuit::TooLarge&) {
    throw Interrupted({kTooManyResults});
}

} // namespace alcove
