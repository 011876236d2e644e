// Counts words length by length. The counts stop at the limit, so their sequence comes to repeat itself, and
// from there on any range of lengths, however long, is a matter of arithmetic.

#include "reasoner/datatypes/messages.h"
#include "reasoner/datatypes/word_set.h"

#include <map>

namespace alcove::data {
namespace {

constexpr std::uint64_t kLongestWalk = 2'000'000;

/// For the states that words of one length reach, how many do.
using Layer = std::map<std::uint32_t, std::uint64_t>;

/// `sum + factor * other`, or the limit if that is more.
std::uint64_t addProduct(std::uint64_t sum, std::uint64_t factor, std::uint64_t other, std::uint64_t limit) {
    return other != 0 && factor > (limit - sum) / other ? limit : sum + factor * other;
}

/// Calls `visit` with the target, the first symbol and the number of symbols of each edge.
template <typename Visit>
void forEachEdge(const WordSet::State& state, Visit visit) {
    for (std::size_t at = 0; at + 1 < state.edges.size(); ++at)
        if (const WordSet::Edge edge = state.edges[at]; edge.target != WordSet::kNowhere)
            visit(edge.target, edge.first, state.edges[at + 1].first - edge.first);
}

Layer nextLayer(const WordSet& set, const Layer& layer, std::uint64_t limit, Budget& budget) {
    Layer next;
    for (const auto& entry : layer) {
        budget.poll();
        forEachEdge(set.states[entry.first], [&](std::uint32_t target, char32_t, std::uint64_t symbols) {
            next[target] = addProduct(next[target], entry.second, symbols, limit);
        });
    }
    return next;
}

/// How many of `start`, `start + period`, `start + 2 * period` and so on are in the set.
std::uint64_t countPeriodic(const LengthSet& lengths, std::uint64_t start, std::uint64_t period) {
    if (lengths.endsInside())
        return UINT64_MAX;
    const auto below = [&](std::uint64_t end) { return end <= start ? 0 : (end - start - 1) / period + 1; };
    std::uint64_t count = 0;
    for (std::size_t at = 0; at < lengths.cuts.size(); at += 2)
        count += below(lengths.cuts[at + 1]) - below(lengths.cuts[at]);
    return count;
}

using Partial = std::pair<std::uint32_t, std::u32string>;

/// Puts before each reversed word every symbol that leads to its state from the layer.
std::vector<Partial> extendBackwards(const WordSet& set, const Layer& layer,
                                     const std::vector<Partial>& partials, Budget& budget) {
    std::vector<Partial> longer;
    for (const Partial& partial : partials) {
        for (const auto& source : layer) {
            budget.poll();
            forEachEdge(set.states[source.first], [&](std::uint32_t target, char32_t first,
                                                      char32_t symbols) {
                for (char32_t step = 0; target == partial.first && step < symbols; ++step)
                    longer.emplace_back(source.first, partial.second + static_cast<char32_t>(first + step));
            });
        }
    }
    return longer;
}

} // namespace

std::uint64_t countWords(const WordSet& set, std::uint64_t limit, Budget& budget) {
    // Where every length is bounded, counts that go on growing need not be waited for.
    std::uint64_t endOfLengths = 0;
    for (const WordSet::State& state : set.states)
        if (!state.lengths.empty())
            endOfLengths =
                std::max(endOfLengths, state.lengths.endsInside() ? UINT64_MAX : state.lengths.cuts.back());
    std::uint64_t total = 0;
    Layer layer = set.states.empty() ? Layer() : Layer{{0, 1}};
    // Brent's cycle finding: each layer is compared with the last one whose length is a power of two.
    Layer remembered;
    std::uint64_t rememberedLength = 0;
    std::uint64_t length = 0;
    for (; total < limit && !layer.empty() && layer != remembered; ++length) {
        if (length >= endOfLengths)
            return total;
        if (length > kLongestWalk)
            throw Interrupted({kTooHard});
        for (const auto& [state, count] : layer)
            total = addProduct(total, count, set.states[state].lengths.contains(length) ? 1 : 0, limit);
        if ((length & (length - 1)) == 0) {
            remembered = layer;
            rememberedLength = length;
        }
        layer = nextLayer(set, layer, limit, budget);
    }
    const std::uint64_t period = length - rememberedLength;
    for (std::uint64_t step = 0; step < period && total < limit && !layer.empty(); ++step) {
        for (const auto& [state, count] : layer)
            total = addProduct(total, count, countPeriodic(set.states[state].lengths, length + step, period),
                               limit);
        layer = nextLayer(set, layer, limit, budget);
    }
    return total;
}

std::vector<std::u32string> listWords(const WordSet& set, std::uint64_t count, Budget& budget) {
    constexpr std::size_t kLongestListed = 100'000;
    std::vector<std::u32string> words;
    std::vector<Layer> layers{{{0, 1}}};
    while (words.size() < count) {
        const std::size_t length = layers.size() - 1;
        if (length > kLongestListed)
            throw Interrupted({kTooHard});
        // Walking backwards through the layers meets no dead ends.
        std::vector<Partial> partials;
        for (const auto& reached : layers.back())
            if (set.states[reached.first].lengths.contains(length))
                partials.emplace_back(reached.first, U"");
        for (std::size_t at = length; at > 0 && !partials.empty(); --at)
            partials = extendBackwards(set, layers[at - 1], partials, budget);
        for (const Partial& partial : partials)
            words.emplace_back(partial.second.rbegin(), partial.second.rend());
        layers.push_back(nextLayer(set, layers.back(), 1, budget));
    }
    return words;
}

} // namespace alcove::data
