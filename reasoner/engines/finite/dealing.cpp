#include "reasoner/engines/finite/dealing.h"

#include <numeric>

namespace alcove::finite {
namespace {

constexpr std::uint64_t kMostModelSize = 100'000;

/// How many of the first `cards` go to a player.
mpz_class dealtTo(const mpz_class& player, const mpz_class& players, const mpz_class& cards) {
    return (cards + players - 1 - player) / players;
}

} // namespace

Dealing::Dealing(const System& system, const Solution& solution, const pdl::Roles& roles)
    : system_(system), solution_(solution), roles_(roles) {
    for (std::uint32_t link = 0; link < system.links.size(); ++link) {
        if (const Link& ends = system.links[link]; solution.links[link] > 0) {
            add({ends.from, ends.role}, link, ends.to);
            add({ends.to, roles.inverse(ends.role)}, link, ends.from);
        }
    }
    // What a count counts should be dealt in one go. This order does that wherever counts are nested or
    // apart.
    for (auto& entry : suits_) {
        std::vector<Suit>& suits = entry.second;
        const auto isCounted = [&](const Count& count, const Suit& suit) {
            return count.counts(system.compounds[suit.sample].names);
        };
        std::vector<Count> counts = countsOf(entry.first);
        std::ranges::stable_sort(counts, {}, [&](const Count& count) {
            return std::ranges::count_if(suits, [&](const Suit& suit) { return isCounted(count, suit); });
        });
        for (const Count& count : counts)
            std::stable_partition(suits.begin(), suits.end(),
                                  [&](const Suit& suit) { return isCounted(count, suit); });
    }
}

std::vector<Count> Dealing::countsOf(const Hand& hand) const {
    std::vector<Count> counts = system_.compounds[hand.first].counts;
    std::erase_if(
        counts, [&](const Count& count) { return count.role != hand.second || count.isValueRestriction(); });
    return counts;
}

void Dealing::add(const Hand& hand, std::uint32_t link, std::uint32_t neighbour) {
    std::vector<Literal> literals;
    for (const Count& count : countsOf(hand))
        for (const Literal literal : count.counted)
            if (const Literal held = system_.compounds[neighbour].names.holds(literal) ? literal : -literal;
                std::ranges::count(literals, held) == 0)
                literals.push_back(held);
    std::vector<Suit>& suits = suits_[hand];
    auto suit = std::ranges::find(suits, literals, &Suit::literals);
    if (suit == suits.end())
        suit = suits.insert(suit, {literals, neighbour});
    suit->links.push_back(link);
    suit->size += solution_.links[link];
}

bool Dealing::isFair(const Hand& hand, std::span<const Suit> suits) const {
    const mpz_class& players = solution_.compounds[hand.first];
    std::vector<mpz_class> ends{0};
    for (const Suit& suit : suits)
        ends.push_back(mpz_class(ends.back() + suit.size));
    // Players get the same as the one before them, unless a suit ends there.
    for (const Count& count : countsOf(hand)) {
        for (const mpz_class& end : ends) {
            const mpz_class player = end % players;
            mpz_class got;
            for (std::size_t suit = 0; suit < suits.size(); ++suit)
                if (count.counts(system_.compounds[suits[suit].sample].names))
                    got += dealtTo(player, players, ends[suit + 1]) - dealtTo(player, players, ends[suit]);
            if (count.isLimit ? got > count.number : got < count.number)
                return false;
        }
    }
    return true;
}

std::optional<Dealing::Uneven> Dealing::findUneven() const {
    for (const auto& [hand, suits] : suits_) {
        if (isFair(hand, suits))
            continue;
        const mpz_class& players = solution_.compounds[hand.first];
        for (const Suit& suit : suits) {
            const mpz_class share = suit.size / players;
            const pdl::Assignment& names = system_.compounds[suit.sample].names;
            const auto matters = [&](const Count& count) {
                return count.counts(names) && (count.isLimit || share < count.number);
            };
            if (suit.size % players != 0 && std::ranges::any_of(countsOf(hand), matters))
                return Uneven{hand.first, {hand.second, true, share.get_ui(), suit.literals}};
        }
    }
    return std::nullopt;
}

std::vector<std::vector<ElementPair>> Dealing::pairs() const {
    std::vector<std::vector<ElementPair>> found(system_.links.size());
    for (const auto& [hand, suits] : suits_) {
        const std::uint64_t players = solution_.compounds[hand.first].get_ui();
        std::uint64_t card = 0;
        for (const Suit& suit : suits) {
            for (const std::uint32_t link : suit.links) {
                std::vector<Element> holders(solution_.links[link].get_ui());
                for (Element& holder : holders)
                    holder = static_cast<Element>(card++ % players);
                // One end in runs and the other in turn, so that few pairs repeat.
                const bool isFirstEnd = hand.second == system_.links[link].role;
                if (isFirstEnd)
                    std::ranges::sort(holders);
                found[link].resize(holders.size());
                for (std::size_t at = 0; at < holders.size(); ++at)
                    (isFirstEnd ? found[link][at].first : found[link][at].second) = holders[at];
            }
        }
    }
    return found;
}

std::optional<Dealing::Model> Dealing::model(const NormalTbox& tbox, bool keepsTargetsApart,
                                             Budget& budget) const {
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
    const std::vector<std::vector<ElementPair>> dealt = pairs();
    for (std::size_t link = 0; link < dealt.size(); ++link) {
        const Link& ends = system_.links[link];
        for (const auto& [from, to] : dealt[link])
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
