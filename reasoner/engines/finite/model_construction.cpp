// A finite model from a solution, by round-robin assignment.
//
// Each compound concept gets as many elements as the solution says. The ends of its links go to these
// elements in turn, one type of neighbour after the other, so that the shares of a type differ by at most
// one. Whether that meets every number restriction can be computed from the numbers alone, even if the model
// is too large to build. Where two links would join the same pair, copies of the whole keep them apart.

#include "reasoner/engines/finite/model_construction.h"

#include "reasoner/base/assertion.h"

#include <numeric>

namespace alcove::finite {
namespace {

constexpr std::uint64_t kMostModelSize = 100'000;

/// How many of the first `edges` go to one of the elements.
mpz_class assignedTo(const mpz_class& element, const mpz_class& elements, const mpz_class& edges) {
    return (edges + elements - 1 - element) / elements;
}

} // namespace

ModelConstruction::ModelConstruction(const System& system, const Solution& solution, const pdl::Roles& roles)
    : system_(system), solution_(solution), roles_(roles) {
    for (std::uint32_t link = 0; link < system.links.size(); ++link) {
        if (const CompoundRole& ends = system.links[link]; solution.links[link] > 0) {
            // The solution is acceptable.
            ALCOVE_ASSERT(solution.compounds[ends.from] > 0 && solution.compounds[ends.to] > 0);
            add({ends.from, ends.role}, link, ends.to);
            add({ends.to, roles.inverse(ends.role)}, link, ends.from);
        }
    }
    // What one restriction counts should be assigned in one run. This order does that wherever the fillers
    // are nested or disjoint.
    for (auto& entry : types_) {
        std::vector<NeighbourType>& types = entry.second;
        const auto isCounted = [&](const NumberRestriction& count, const NeighbourType& type) {
            return count.counts(system.compounds[type.sample].names);
        };
        std::vector<NumberRestriction> counts = countsOf(entry.first);
        std::ranges::stable_sort(counts, {}, [&](const NumberRestriction& count) {
            return std::ranges::count_if(types,
                                         [&](const NeighbourType& type) { return isCounted(count, type); });
        });
        for (const NumberRestriction& count : counts)
            std::stable_partition(types.begin(), types.end(),
                                  [&](const NeighbourType& type) { return isCounted(count, type); });
    }
}

std::vector<NumberRestriction> ModelConstruction::countsOf(const Origin& origin) const {
    std::vector<NumberRestriction> counts = system_.compounds[origin.first].counts;
    std::erase_if(counts, [&](const NumberRestriction& count) {
        return count.role != origin.second || count.isValueRestriction();
    });
    return counts;
}

void ModelConstruction::add(const Origin& origin, std::uint32_t link, std::uint32_t neighbour) {
    std::vector<Literal> literals;
    for (const NumberRestriction& count : countsOf(origin))
        for (const Literal literal : count.counted)
            if (const Literal held = system_.compounds[neighbour].names.holds(literal) ? literal : -literal;
                std::ranges::count(literals, held) == 0)
                literals.push_back(held);
    std::vector<NeighbourType>& types = types_[origin];
    auto type = std::ranges::find(types, literals, &NeighbourType::literals);
    if (type == types.end())
        type = types.insert(type, {literals, neighbour});
    type->links.push_back(link);
    type->size += solution_.links[link];
}

bool ModelConstruction::meetsCounts(const Origin& origin, std::span<const NeighbourType> types) const {
    const mpz_class& elements = solution_.compounds[origin.first];
    std::vector<mpz_class> ends{0};
    for (const NeighbourType& type : types)
        ends.push_back(mpz_class(ends.back() + type.size));
    // An element gets the same as the one before it, unless the edges of a type end there.
    for (const NumberRestriction& count : countsOf(origin)) {
        for (const mpz_class& end : ends) {
            const mpz_class element = end % elements;
            mpz_class got;
            for (std::size_t type = 0; type < types.size(); ++type)
                if (count.counts(system_.compounds[types[type].sample].names))
                    got += assignedTo(element, elements, ends[type + 1]) -
                           assignedTo(element, elements, ends[type]);
            if (count.isAtMost ? got > count.number : got < count.number)
                return false;
        }
    }
    return true;
}

std::optional<ModelConstruction::Uneven> ModelConstruction::findUneven() const {
    for (const auto& [origin, types] : types_) {
        if (meetsCounts(origin, types))
            continue;
        const mpz_class& elements = solution_.compounds[origin.first];
        for (const NeighbourType& type : types) {
            const mpz_class share = type.size / elements;
            const pdl::Assignment& names = system_.compounds[type.sample].names;
            const auto matters = [&](const NumberRestriction& count) {
                return count.counts(names) && (count.isAtMost || share < count.number);
            };
            if (type.size % elements != 0 && std::ranges::any_of(countsOf(origin), matters))
                return Uneven{origin.first, {origin.second, true, share.get_ui(), type.literals}};
        }
    }
    return std::nullopt;
}

std::vector<std::vector<ElementPair>> ModelConstruction::pairs() const {
    std::vector<std::vector<ElementPair>> found(system_.links.size());
    for (const auto& [origin, types] : types_) {
        const std::uint64_t elements = solution_.compounds[origin.first].get_ui();
        std::uint64_t edge = 0;
        for (const NeighbourType& type : types) {
            for (const std::uint32_t link : type.links) {
                std::vector<Element> owners(solution_.links[link].get_ui());
                for (Element& owner : owners)
                    owner = static_cast<Element>(edge++ % elements);
                // One end in runs and the other in turn, so that few pairs repeat.
                const bool isFirstEnd = origin.second == system_.links[link].role;
                if (isFirstEnd)
                    std::ranges::sort(owners);
                found[link].resize(owners.size());
                for (std::size_t at = 0; at < owners.size(); ++at)
                    (isFirstEnd ? found[link][at].first : found[link][at].second) = owners[at];
            }
        }
    }
    return found;
}

std::optional<ModelConstruction::Model>
ModelConstruction::model(const NormalTbox& tbox, bool keepsTargetsApart, Budget& budget) const {
    const mpz_class size =
        std::accumulate(solution_.compounds.begin(), solution_.compounds.end(), mpz_class()) +
        std::accumulate(solution_.links.begin(), solution_.links.end(), mpz_class());
    if (size > kMostModelSize)
        return std::nullopt;
    std::vector<Element> firstOf{0};
    for (const mpz_class& elements : solution_.compounds)
        firstOf.push_back(firstOf.back() + static_cast<Element>(elements.get_ui()));

    Model model{.copies = keepsTargetsApart ? system_.targets.size() : 1};
    std::map<std::pair<Role, ElementPair>, std::uint64_t> repeats;
    const std::vector<std::vector<ElementPair>> assigned = pairs();
    for (std::size_t link = 0; link < assigned.size(); ++link) {
        const CompoundRole& ends = system_.links[link];
        for (const auto& [from, to] : assigned[link])
            model.copies = std::max(
                model.copies, ++repeats[{ends.role, {firstOf[ends.from] + from, firstOf[ends.to] + to}}]);
    }
    if (size * model.copies > kMostModelSize)
        return std::nullopt;

    Interpretation& result = model.interpretation;
    const auto inCopy = [&](Element element, std::uint64_t copy) {
        return static_cast<Element>(copy % model.copies * firstOf.back() + element);
    };
    result.domain.resize(firstOf.back() * model.copies);
    for (std::uint64_t copy = 0; copy < model.copies; ++copy) {
        for (std::size_t compound = 0; compound < system_.compounds.size(); ++compound) {
            for (Element element = firstOf[compound]; element < firstOf[compound + 1]; ++element) {
                budget.poll();
                for (Literal name = kTrue + 1; name < static_cast<Literal>(tbox.names.size()); ++name)
                    if (system_.compounds[compound].names.holds(name))
                        result.concepts[tbox.names[name].name].push_back(inCopy(element, copy));
            }
        }
        for (const auto& [edge, times] : repeats) {
            for (std::uint64_t shift = 0; shift < times; ++shift) {
                const Element from = inCopy(edge.second.first, copy);
                const Element to = inCopy(edge.second.second, copy + shift);
                result.roles[roles_.termOf(edge.first)].emplace_back(from, to);
                result.roles[roles_.termOf(roles_.inverse(edge.first))].emplace_back(to, from);
            }
        }
    }
    for (const std::vector<std::uint32_t>& target : system_.targets) {
        const std::uint32_t compound =
            *std::ranges::find_if(target, [&](std::uint32_t each) { return solution_.compounds[each] > 0; });
        model.targets.push_back(inCopy(firstOf[compound], keepsTargetsApart ? model.targets.size() : 0));
    }
    return model;
}

} // namespace alcove::finite
