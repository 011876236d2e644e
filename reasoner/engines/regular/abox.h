#pragma once

#include "reasoner/engines/regular/closure.h"

namespace alcove::pdl {

/// Position in `Abox::individuals`.
using Individual = std::uint32_t;
using IndividualPair = std::pair<Individual, Individual>;

struct Abox {
    struct Fact {
        Individual individual = 0;
        FormulaId formula = 0;
    };
    struct Edge {
        Individual from = 0;
        Individual to = 0;
        Role role = 0;
    };

    std::vector<Term> individuals;
    std::vector<Fact> facts;
    std::vector<Edge> edges;
    std::vector<IndividualPair> same;
    std::vector<std::vector<Individual>> different;
};

/// For each individual, the first one that the pairs join it to.
std::vector<Individual> representatives(std::size_t individuals, std::span<const IndividualPair> pairs);

/// The parts that no edge or equality joins. Models of them, side by side, are a model of the whole.
std::vector<Abox> connectedParts(const Abox& abox);

} // namespace alcove::pdl
