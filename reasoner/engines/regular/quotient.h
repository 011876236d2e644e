#pragma once

#include "reasoner/engines/regular/tree_search.h"

namespace alcove::pdl {

/// An ABox in which some individuals are one element and all others differ. Each element gets a label, and
/// trees below it.
class Quotient {
public:
    struct Supposition {
        Individual individual = 0;
        Literal literal = kTrue;
    };

    /// `leaders` has for each individual the one that stands for its element.
    Quotient(const LocalRules& rules, const Abox& abox, std::vector<Individual> leaders, Budget& budget);

    bool solve(const Supposition& supposed, TreeSearch& trees, Budget& budget);

    [[nodiscard]] const std::vector<Individual>& leaders() const { return leaders_; }
    /// After a failure: there is no model unless one of these pairs is one element.
    [[nodiscard]] const std::vector<IndividualPair>& blamedPairs() const { return blamed_; }
    /// After a failure: whether the labels ever put off an eventuality round a cycle of individuals.
    [[nodiscard]] bool metCycle() const { return metCycle_; }

    // After a success.
    [[nodiscard]] bool holds(Individual individual, Literal literal) const {
        return labels_.holds(at(leaders_[individual], literal));
    }
    [[nodiscard]] std::span<const Node::Child> childrenOf(Individual leader) const {
        return children_[leader];
    }
    [[nodiscard]] std::span<const Individual> neighbours(Individual leader, Role role) const;

private:
    /// A formula on a loop, at an element.
    using State = std::pair<Individual, FormulaId>;
    /// A state is fulfilled by any way whose literal holds and whose states are all fulfilled.
    struct Way {
        Literal open = kTrue;
        /// Each with the literal that makes it count.
        std::vector<std::pair<State, Literal>> states;
    };

    [[nodiscard]] Literal at(Individual leader, Literal literal) const;
    void addRules(Individual leader, Budget& budget);
    bool chooseSuccessors(Individual leader, const Lemmas& lemmas, Budget& budget);
    void addObstacle(Individual leader, Role role, const Obstacle& obstacle);
    [[nodiscard]] std::vector<Way> waysOf(const State& state) const;
    [[nodiscard]] std::map<State, std::vector<Way>> unfulfilled(std::span<const FormulaId> loop,
                                                                Budget& budget) const;
    /// Forbids labels whose eventualities only support each other. False if there were some.
    bool checkLoop(std::span<const FormulaId> loop, Budget& budget);

    const LocalRules& rules_;
    std::vector<Individual> leaders_;
    std::vector<Individual> elements_;
    std::vector<int> offsets_;
    Sat sat_;
    absl::flat_hash_map<std::pair<Individual, Role>, std::vector<Individual>> neighbours_;
    /// Each literal says that the pair is one element after all, and is assumed to be false.
    std::map<IndividualPair, Literal> merged_;
    Assignment labels_;
    std::vector<std::vector<Node::Child>> children_;
    std::vector<IndividualPair> blamed_;
    bool metCycle_ = false;
};

} // namespace alcove::pdl
