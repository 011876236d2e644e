// Acceptable solutions of the inequalities (Calvanese, De Giacomo, Nardi and Lenzerini, "Reasoning in
// Expressive Description Logics", Theorem 5.6), by linear programming.
//
// The inequalities are homogeneous, so solutions can be added and multiplied. One linear program therefore
// finds all the compound concepts that any solution fills, and a rational solution gives a whole one: no
// integer programming is needed. The links at the other compound concepts are set to 0, until nothing
// changes.

#include "reasoner/engines/finite/solution.h"

#include "reasoner/base/assertion.h"
#include "reasoner/solvers/linear_program.h"

#include <numeric>

namespace alcove::finite {
namespace {

constexpr std::uint32_t kNoColumn = UINT32_MAX;

/// Some inequalities, over the compound concepts that may be filled and the links between those.
struct Restricted {
    Restricted(const System& system, std::span<const std::size_t> inequalities,
               const std::vector<bool>& filled)
        : ofCompound(filled.size(), kNoColumn), ofLink(system.links.size(), kNoColumn) {
        const auto place = [&](std::uint32_t& column) {
            if (column == kNoColumn) {
                column = static_cast<std::uint32_t>(program.columns.size());
                program.columns.emplace_back();
            }
            return column;
        };
        for (std::size_t compound = 0; compound < filled.size(); ++compound)
            if (filled[compound])
                place(ofCompound[compound]);
        for (const std::size_t position : inequalities) {
            const Inequality& inequality = system.inequalities[position];
            if (!filled[inequality.compound])
                continue;
            const double sign = inequality.count.isAtMost ? -1 : 1;
            LinearProgram::Row row{
                {{ofCompound[inequality.compound], -sign * static_cast<double>(inequality.count.number)}}};
            for (const std::uint32_t link : inequality.links)
                if (filled[system.links[link].from] && filled[system.links[link].to])
                    row.terms.emplace_back(place(ofLink[link]), sign);
            program.rows.push_back(std::move(row));
        }
    }

    LinearProgram program;
    std::vector<std::uint32_t> ofCompound;
    std::vector<std::uint32_t> ofLink;
};

std::vector<std::size_t> allInequalitiesOf(const System& system) {
    std::vector<std::size_t> all(system.inequalities.size());
    std::iota(all.begin(), all.end(), 0);
    return all;
}

/// Those that need links and have none.
std::vector<bool> plainlyEmpty(const System& system, std::span<const std::size_t> inequalities,
                               const std::vector<bool>& filled) {
    std::vector<bool> empty(filled.size());
    for (const std::size_t position : inequalities) {
        const Inequality& inequality = system.inequalities[position];
        if (filled[inequality.compound] && !inequality.count.isAtMost &&
            std::ranges::none_of(inequality.links, [&](std::uint32_t link) {
                return filled[system.links[link].from] && filled[system.links[link].to];
            }))
            empty[inequality.compound] = true;
    }
    return empty;
}

std::vector<bool> emptyInEverySolution(const System& system, std::span<const std::size_t> inequalities,
                                       const std::vector<bool>& filled, Budget& budget) {
    // Each size is a first element, which earns a point, plus any further ones.
    Restricted restricted(system, inequalities, filled);
    LinearProgram& program = restricted.program;
    const auto further = static_cast<std::uint32_t>(program.columns.size());
    for (const std::uint32_t column : restricted.ofCompound) {
        if (column != kNoColumn) {
            program.columns[column] = {-1, 0, 1};
            program.columns.emplace_back();
        }
    }
    for (LinearProgram::Row& row : program.rows)
        row.terms.push_back({further + row.terms[0].first, row.terms[0].second});
    const std::vector<bool> positive = program.positives(budget);
    std::vector<bool> empty(filled.size());
    for (std::size_t compound = 0; compound < filled.size(); ++compound)
        empty[compound] = filled[compound] && !positive[restricted.ofCompound[compound]];
    return empty;
}

Support supportWithin(const System& system, std::span<const std::size_t> inequalities, Budget& budget) {
    Support support{std::vector<bool>(system.compounds.size(), true)};
    while (!support.missedTarget(system)) {
        budget.check();
        std::vector<bool> empty = plainlyEmpty(system, inequalities, support.filled);
        if (std::ranges::count(empty, true) == 0)
            empty = emptyInEverySolution(system, inequalities, support.filled, budget);
        if (std::ranges::count(empty, true) == 0)
            break;
        support.emptied.emplace_back();
        for (std::uint32_t compound = 0; compound < empty.size(); ++compound) {
            if (empty[compound]) {
                support.filled[compound] = false;
                support.emptied.back().push_back(compound);
            }
        }
    }
    return support;
}

Solution scaledToWholeNumbers(const Restricted& restricted, const std::vector<mpq_class>& values) {
    mpz_class scale = 1;
    for (const mpq_class& value : values)
        scale = lcm(scale, value.get_den());
    const auto read = [&](const std::vector<std::uint32_t>& columns) {
        std::vector<mpz_class> whole(columns.size());
        for (std::size_t at = 0; at < columns.size(); ++at)
            if (columns[at] != kNoColumn)
                whole[at] = values[columns[at]].get_num() * (scale / values[columns[at]].get_den());
        return whole;
    };
    return {read(restricted.ofCompound), read(restricted.ofLink)};
}

} // namespace

std::optional<std::size_t> Support::missedTarget(const System& system) const {
    for (std::size_t target = 0; target < system.targets.size(); ++target)
        if (std::ranges::none_of(system.targets[target],
                                 [&](std::uint32_t compound) { return filled[compound]; }))
            return target;
    return std::nullopt;
}

Support supportOf(const System& system, Budget& budget) {
    return supportWithin(system, allInequalitiesOf(system), budget);
}

Solution solutionOf(const System& system, const Support& support, Budget& budget) {
    ALCOVE_ASSERT(!support.missedTarget(system));
    Restricted restricted(system, allInequalitiesOf(system), support.filled);
    LinearProgram& program = restricted.program;
    for (LinearProgram::Column& column : program.columns)
        column.cost = 1;
    for (const std::vector<std::uint32_t>& target : system.targets) {
        LinearProgram::Row& row = program.rows.emplace_back(LinearProgram::Row{{}, 1});
        for (const std::uint32_t compound : target)
            if (support.filled[compound])
                row.terms.emplace_back(restricted.ofCompound[compound], 1);
    }
    while (true) {
        Solution solution = scaledToWholeNumbers(restricted, program.values(budget));
        bool isAcceptable = true;
        for (std::size_t link = 0; link < system.links.size(); ++link) {
            for (const std::uint32_t end : {system.links[link].from, system.links[link].to}) {
                if (solution.links[link] > 0 && solution.compounds[end] == 0) {
                    program.columns[restricted.ofCompound[end]].least = 1;
                    isAcceptable = false;
                }
            }
        }
        if (isAcceptable)
            return solution;
    }
}

std::vector<std::size_t> conflictOf(const System& system, std::size_t target, Budget& budget) {
    System narrowed = system;
    narrowed.targets = {system.targets[target]};
    std::vector<std::size_t> needed = allInequalitiesOf(system);
    for (std::size_t block = std::max<std::size_t>(needed.size() / 2, 1); block > 0; block /= 2) {
        for (std::size_t end = needed.size(); end > 0; end -= std::min(block, end)) {
            std::vector<std::size_t> rest = needed;
            rest.erase(rest.begin() + static_cast<std::ptrdiff_t>(end - std::min(block, end)),
                       rest.begin() + static_cast<std::ptrdiff_t>(end));
            if (supportWithin(narrowed, rest, budget).missedTarget(narrowed))
                needed = std::move(rest);
        }
    }
    return needed;
}

} // namespace alcove::finite
