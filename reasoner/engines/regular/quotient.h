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

    /// `representativeOf` has for each individual the one that stands for its element.
    Quotient(const LocalRules& rules, const Abox& abox, std::vector<Individual> representativeOf,
             Budget& budget);

    bool solve(const Supposition& supposed, TreeSearch& trees, Budget& budget);

    [[nodiscard]] const std::vector<Individual>& representativeOf() const { return representativeOf_; }
    /// After a failure: there is no model unless one of these pairs is one element.
    [[nodiscard]] const std::vector<IndividualPair>& pairsInCore() const { return pairsInCore_; }
    /// After a failure: whether the labels ever put off an eventuality round a cycle of individuals.
    [[nodiscard]] bool metCycle() const { return metCycle_; }

    // After a success.
    [[nodiscard]] bool holds(Individual individual, Literal literal) const {
        return labels_.holds(at(representativeOf_[individual], literal));
    }
    [[nodiscard]] std::span<const Node::Child> childrenOf(Individual representative) const {
        return children_[representative];
    }
    [[nodiscard]] std::span<const Individual> neighbours(Individual representative, Role role) const;

private:
    /// A formula on a loop, at an element.
    using State = std::pair<Individual, FormulaId>;
    /// A state is fulfilled by any way whose literal holds and whose states are all fulfilled.
    struct Way {
        Literal open = kTrue;
        /// Each with the literal that makes it count.
        std::vector<std::pair<State, Literal>> states;
    };

    [[nodiscard]] Literal at(Individual representative, Literal literal) const;
    void addRules(Individual representative, Budget& budget);
    bool chooseSuccessors(Individual representative, const Lemmas& lemmas, Budget& budget);
    void addConflict(Individual representative, Role role, const Conflict& conflict);
    [[nodiscard]] std::vector<Way> waysOf(const State& state) const;
    [[nodiscard]] std::map<State, std::vector<Way>> unfulfilled(std::span<const FormulaId> loop,
                                                                Budget& budget) const;
    /// Forbids labels whose eventualities only support each other. False if there were some.
    bool forbidUnfoundedSets(std::span<const FormulaId> loop, Budget& budget);

    const LocalRules& rules_;
    std::vector<Individual> representativeOf_;
    std::vector<Individual> elements_;
    std::vector<int> offsets_;
    Sat sat_;
    absl::flat_hash_map<std::pair<Individual, Role>, std::vector<Individual>> neighbours_;
    /// Each literal says that the pair is one element after all, and is assumed to be false.
    std::map<IndividualPair, Literal> merged_;
    Assignment labels_;
    std::vector<std::vector<Node::Child>> children_;
    std::vector<IndividualPair> pairsInCore_;
    bool metCycle_ = false;
};

} // namespace alcove::pdl
