#include "reasoner/engines/regular/witness.h"

#include <set>

namespace alcove::pdl {
namespace {

constexpr std::size_t kMostPathStates = 50'000;

} // namespace

Witness::Witness(const LocalRules& rules, const TreeSearch& trees, const Quotient& abox)
    : rules_(rules), trees_(trees), abox_(abox) {
    std::map<Individual, std::size_t> ofIndividual;
    for (const Individual representative : abox.representativeOf())
        if (ofIndividual.emplace(representative, places_.size()).second)
            places_.push_back({kNoNode, representative});
    for (Place& place : places_)
        for (Role role = 0; role < rules.roles.size(); ++role)
            for (const Individual neighbour : abox.neighbours(place.individual, role))
                place.edges.push_back({role, ofIndividual[neighbour]});
    std::map<NodeId, std::size_t> ofNode;
    for (std::size_t next = 0; next < places_.size(); ++next) {
        const NodeId node = places_[next].node;
        for (const Node::Child& child : node == kNoNode ? abox.childrenOf(places_[next].individual)
                                                        : std::span(trees.nodes()[node].children)) {
            if (ofNode.emplace(child.node, places_.size()).second)
                places_.push_back({child.node, 0, {}, next});
            places_[next].edges.push_back({child.successor.role, ofNode[child.node], child.successor.count});
        }
    }
}

bool Witness::holds(std::size_t place, FormulaId formula) const {
    const Place& found = places_[place];
    return found.node == kNoNode ? abox_.holds(found.individual, rules_.literals[formula])
                                 : trees_.nodes()[found.node].label.holds(rules_.literals[formula]);
}

std::vector<Witness::Address> Witness::neighboursOf(const Address& address, Role role) const {
    std::vector<Address> found;
    const Place& place = places_[address.back()];
    if (place.node != kNoNode && trees_.nodes()[place.node].up == role)
        found.emplace_back(address.begin(), address.end() - 1);
    for (const Edge& edge : place.edges)
        if (edge.role == role)
            found.emplace_back(places_[edge.to].node == kNoNode ? Address() : address).push_back(edge.to);
    return found;
}

std::vector<std::size_t> Witness::fulfilment(std::size_t place, FormulaId eventuality, Budget& budget) const {
    Address start{place};
    while (places_[start.front()].node != kNoNode)
        start.insert(start.begin(), places_[start.front()].firstParent);
    struct State {
        Address address;
        FormulaId formula;
        std::size_t before;
    };
    std::deque<State> states{{start, eventuality, 0}};
    std::set<std::pair<Address, FormulaId>> seen{{start, eventuality}};
    for (std::size_t next = 0; next < std::min(states.size(), kMostPathStates); ++next) {
        budget.poll();
        const State& state = states[next];
        const Formula& formula = rules_.closure[state.formula];
        if (state.formula == eventuality && holds(state.address.back(), formula.parts[0])) {
            std::vector<std::size_t> path{state.address.back()};
            for (std::size_t at = next; at != 0; at = states[at].before)
                if (const State& before = states[states[at].before]; before.address != states[at].address)
                    path.push_back(before.address.back());
            std::ranges::reverse(path);
            return path;
        }
        for (const Address& to : formula.isRestriction() ? neighboursOf(state.address, formula.role)
                                                         : std::vector<Address>(1, state.address))
            for (const FormulaId part : formula.continuations())
                if (holds(to.back(), part) && seen.emplace(to, part).second)
                    states.push_back({to, part, next});
    }
    return {};
}

} // namespace alcove::pdl
