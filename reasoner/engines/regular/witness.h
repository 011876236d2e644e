#pragma once

#include "reasoner/engines/regular/quotient.h"

namespace alcove::pdl {

/// A model that the search found, folded up: the elements of the ABox, and the nodes that they reach.
class Witness {
public:
    struct Edge {
        Role role = 0;
        std::size_t to = 0;
        std::uint64_t count = 1;
    };
    struct Place {
        NodeId node = kNoNode;     ///< None for an element of the ABox.
        Individual individual = 0; ///< The one that stands for that element.
        /// Between elements of the ABox, there is also the inverse of each.
        std::vector<Edge> edges;
        std::size_t firstParent = 0;
    };

    /// Its arguments must outlive it.
    Witness(const LocalRules& rules, const TreeSearch& trees, const Quotient& abox);

    [[nodiscard]] const std::vector<Place>& places() const { return places_; }
    [[nodiscard]] bool holds(std::size_t place, FormulaId formula) const;
    /// The places on a shortest path that fulfils an eventuality in the unravelled model. Empty where it is
    /// too long to find.
    std::vector<std::size_t> fulfilment(std::size_t place, FormulaId eventuality, Budget& budget) const;

private:
    /// An element of the unravelled model: that of the ABox, then the nodes that lead down to it.
    using Address = std::vector<std::size_t>;

    [[nodiscard]] std::vector<Address> neighboursOf(const Address& address, Role role) const;

    const LocalRules& rules_;
    const TreeSearch& trees_;
    const Quotient& abox_;
    std::vector<Place> places_;
};

} // namespace alcove::pdl
