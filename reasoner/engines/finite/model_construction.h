#pragma once

#include "reasoner/engines/finite/solution.h"
#include "reasoner/semantics/interpretation.h"

namespace alcove::finite {

/// Shares out the links of a solution among the elements of each compound concept, in turn.
class ModelConstruction {
public:
    /// A compound concept whose elements meet their counts only on average, and where to split it.
    struct Uneven {
        std::uint32_t compound = 0;
        NumberRestriction most;
    };
    struct Model {
        /// With the names of the normal form, and the roles that label edges.
        Interpretation interpretation;
        std::vector<Element> targets;
        /// Of the solution, so that no two links join the same pair.
        std::uint64_t copies = 1;
    };

    /// Its arguments must outlive it.
    ModelConstruction(const System& system, const Solution& solution, const pdl::Roles& roles);

    /// Nothing if every element gets what it needs, so that there is a model.
    [[nodiscard]] std::optional<Uneven> findUneven() const;
    /// Nothing if it is too large to write down. `keepsTargetsApart` gives each target an element of its own.
    std::optional<Model> model(const NormalTbox& tbox, bool keepsTargetsApart, Budget& budget) const;

private:
    /// Neighbours that no count of the compound concept tells apart.
    struct NeighbourType {
        std::vector<Literal> literals;
        std::uint32_t sample = 0;
        std::vector<std::uint32_t> links;
        mpz_class size;
    };
    /// A compound concept, and a role by which links leave it.
    using Origin = std::pair<std::uint32_t, Role>;

    void add(const Origin& origin, std::uint32_t link, std::uint32_t neighbour);
    [[nodiscard]] std::vector<NumberRestriction> countsOf(const Origin& origin) const;
    [[nodiscard]] bool meetsCounts(const Origin& origin, std::span<const NeighbourType> types) const;
    /// For each link, the pairs of positions within its two compound concepts.
    [[nodiscard]] std::vector<std::vector<ElementPair>> pairs() const;

    const System& system_;
    const Solution& solution_;
    const pdl::Roles& roles_;
    std::map<Origin, std::vector<NeighbourType>> types_;
};

} // namespace alcove::finite
