// The strategy of the tableau: which rule is applied next, and where.
//
// Any order gives the same verdict if it ends, so a user may pick any application. The order decides the size
// of the tableau and, with nominals or without pruning, whether it ends. Matching all rules at all nodes
// after each step would be quadratic, so an agenda holds the nodes that a step touched, and their neighbours.

#include "reasoner/textbook/tableau/branch.h"

#include "reasoner/base/assertion.h"
#include "reasoner/textbook/tableau/rules/clashes.h"
#include "reasoner/textbook/tableau/rules/rules.h"

#include <absl/container/flat_hash_set.h>

namespace alcove::calculus {
namespace {

constexpr std::uint16_t bitOf(Rule rule) {
    return static_cast<std::uint16_t>(1U << static_cast<unsigned>(rule));
}

static_assert(kRules.size() <= 16, "the agenda has one bit for each rule");
constexpr auto kEveryRule = static_cast<std::uint16_t>((1U << kRules.size()) - 1);
/// How many disjunctions of a node are compared in search of the one with the fewest open options.
constexpr std::size_t kDisjunctionsCompared = 32;

/// All nodes are done with one tier before the next tier begins.
using Tier = std::vector<Rule>;

const std::vector<Tier>& tiersOf(RuleOrder order) {
    static const Tier deterministic = rulesIn(RuleGroup::Deterministic);
    static const Tier choices = rulesIn(RuleGroup::Nondeterministic);
    static const Tier generating = rulesIn(RuleGroup::Generating);
    static const std::vector<Tier> generateLast{deterministic, choices, generating};
    static const std::vector<Tier> chooseLast{deterministic, generating, choices};
    static const std::vector<Tier> oldestNode = [] {
        Tier all;
        for (const Tier& tier : generateLast)
            all.insert(all.end(), tier.begin(), tier.end());
        return std::vector<Tier>(1, all);
    }();
    return order == RuleOrder::GenerateLast ? generateLast
           : order == RuleOrder::ChooseLast ? chooseLast
                                            : oldestNode;
}

} // namespace

void Branch::push(std::shared_ptr<const Step> step) {
    graph_.push(step->change);
    touch(step->change);
    steps_.push_back(std::move(step));
}

void Branch::pop() {
    touch(last().change);
    graph_.pop(last().change);
    steps_.pop_back();
    agenda_.erase(agenda_.lower_bound(graph_.nodeCount()), agenda_.end());
}

std::shared_ptr<const Step> Branch::extend(Step step, Budget& budget) {
    ALCOVE_ASSERT(steps_.empty() || !last().clash);
    const auto added = std::make_shared<Step>(std::move(step));
    const FactId firstNew = graph_.factCount();
    graph_.push(added->change);
    steps_.push_back(added);
    try {
        added->clash = findClash(graph_, firstNew, touch(added->change), budget);
        added->complete = !added->clash && applications(1, budget).empty();
    } catch (const Interrupted&) {
        pop();
        throw;
    }
    return added;
}

/// Puts the nodes that a pushed change concerns on the agenda, with their neighbours, and returns them.
std::vector<NodeId> Branch::touch(const Change& change) {
    std::vector<NodeId> nodes = change.pruned;
    const auto dropRepeats = [&] {
        std::ranges::sort(nodes);
        nodes.erase(std::unique(nodes.begin(), nodes.end()), nodes.end());
        std::erase(nodes, kNone);
    };
    nodes.insert(nodes.end(), {change.merge.from, change.merge.into});
    for (std::size_t back = 1; back <= change.nodes.size(); ++back)
        nodes.push_back(static_cast<NodeId>(graph_.nodeCount() - back));
    for (const Fact& fact : change.facts)
        nodes.insert(nodes.end(), {fact.node, fact.other});
    dropRepeats();
    if (!nodes.empty())
        blocks_.forgetFrom(nodes.front());
    for (std::size_t at = 0, changed = nodes.size(); at < changed; ++at)
        for (const FactId link : graph_.node(nodes[at]).links)
            nodes.push_back(graph_.fact(link).opposite(nodes[at]));
    dropRepeats();
    for (const NodeId node : nodes)
        agenda_[node] = kEveryRule;
    return nodes;
}

std::vector<Application> Branch::applications(NodeId node, Rule rule, std::size_t limit, Budget& budget) {
    const auto entry = agenda_.find(node);
    if (last().clash || entry == agenda_.end() || (entry->second & bitOf(rule)) == 0 || limit == 0)
        return {};
    std::vector<Application> found;
    if (graph_.node(node).present)
        found = matchRule(graph_, blocks_, rule, node, limit, budget);
    if (found.empty()) {
        // A nominal loses a witness when a node far away becomes blocked.
        if (!generates(rule) || !graph_.node(node).isRoot() || !graph_.problem().features.nominals)
            entry->second &= static_cast<std::uint16_t>(~bitOf(rule));
        return found;
    }
    if (const Block block = blocks_.of(node, budget); block.indirect || (block && generates(rule)))
        found.clear();
    return found;
}

/// Calls `visit(node, rule)` until it returns true.
template <typename Visit>
void Branch::visitInOrder(Visit&& visit) {
    std::erase_if(agenda_, [](const auto& entry) { return entry.second == 0; });
    const auto visitTier = [&](std::span<const Rule> tier, auto&& admits) {
        for (const auto& [node, rules] : agenda_)
            for (const Rule rule : tier)
                if ((rules & bitOf(rule)) != 0 && admits(graph_.node(node), rule) && visit(node, rule))
                    return true;
        return false;
    };
    // Termination with nominals needs their rules first, and roots of a lower level before the others.
    const bool nominals = graph_.problem().features.nominals;
    if (visitTier(std::array{Rule::Nominal}, [](const CompletionGraph::Node&, Rule) { return true; }))
        return;
    std::uint32_t highest = 0;
    for (auto& [node, rules] : agenda_) {
        highest = std::max(highest, graph_.node(node).level);
        if (!nominals || !graph_.node(node).isRoot())
            rules &= static_cast<std::uint16_t>(~bitOf(Rule::NewNominals));
    }
    for (std::uint32_t level = 0; nominals && level <= highest; ++level)
        if (visitTier(std::array{Rule::NewNominals, Rule::AtMost},
                      [&](const CompletionGraph::Node& node, Rule) {
                          return node.isRoot() && node.level == level;
                      }))
            return;
    for (const bool near : {true, false})
        for (const Tier& tier : tiersOf(graph_.problem().settings.order))
            if (visitTier(tier, [&](const CompletionGraph::Node& node, Rule rule) {
                    return node.nearQuestion == near && !(nominals && node.isRoot() && rule == Rule::AtMost);
                }))
                return;
}

std::vector<Application> Branch::applications(std::size_t limit, Budget& budget) {
    std::vector<Application> all;
    visitInOrder([&](NodeId node, Rule rule) {
        budget.poll();
        std::ranges::move(applications(node, rule, limit - all.size(), budget), std::back_inserter(all));
        return all.size() == limit;
    });
    return all;
}

std::optional<Application> Branch::preferred(Budget& budget) {
    std::vector<Application> found = applications(1, budget);
    if (found.empty())
        return std::nullopt;
    if (found[0].rule == Rule::Or)
        found = applications(found[0].node, Rule::Or, kDisjunctionsCompared, budget);
    return std::move(*std::ranges::min_element(found, {}, [&](const Application& application) {
        std::size_t openOptions = 0;
        for (std::uint32_t option = 0; option < application.options.size(); ++option)
            openOptions += clashesAtOnce(graph_, application, option) ? 0 : 1;
        return std::min<std::size_t>(openOptions, 2);
    }));
}

std::vector<Depth> Branch::choicesBehind(std::vector<FactId> facts) const {
    std::vector<Depth> choices;
    absl::flat_hash_set<Depth> seen;
    while (!facts.empty()) {
        FactId id = facts.back();
        facts.pop_back();
        for (; id != kNone; id = graph_.fact(id).copiedFrom) {
            const Depth depth = graph_.depthOf(id);
            if (!seen.insert(depth).second)
                continue;
            const Application& application = steps_[depth]->application;
            if (application.isChoice())
                choices.push_back(depth);
            facts.insert(facts.end(), application.premises.begin(), application.premises.end());
        }
    }
    std::ranges::sort(choices);
    return choices;
}

} // namespace alcove::calculus
