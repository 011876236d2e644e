// The tableau calculus for SHOIQ (Horrocks and Sattler, "A Tableau Decision Procedure for SHOIQ", 2007).
//
// The rules try to build a model as a completion graph, in which L(x) holds the concepts of the node x, and
// L(x, y) the roles of an edge. y is an r-neighbour of x if r ∈ L(x, y) or r⁻ ∈ L(y, x). A rule's condition
// only lists its applications, as plain data, and its effect only describes a change. Rules that changed the
// graph as they matched would be faster, but a step could then not be chosen, undone or replayed.
//
// A new rule takes a value of `Rule`, an `ExpansionRule` in the file of its group, and a row here.
// replay_checker.cpp states the rules a second time, to check these.

#include "reasoner/textbook/tableau/rules/rules.h"

#include "reasoner/base/assertion.h"
#include "reasoner/textbook/tableau/rules/expansion_rule.h"

#include <array>

namespace alcove::calculus {
namespace {

struct RuleRow {
    Rule rule;
    RuleGroup group;
    const ExpansionRule* definition;
};

/// Within a group, an earlier row has priority.
constexpr std::array<RuleRow, kRules.size()> kRuleTable{{
    {Rule::Nominal, RuleGroup::Nominal, &kNominalRule},
    {Rule::NewNominals, RuleGroup::Nominal, &kNewNominalsRule},
    {Rule::And, RuleGroup::Deterministic, &kAndRule},
    {Rule::Unfold, RuleGroup::Deterministic, &kUnfoldRule},
    {Rule::RoleInclusion, RuleGroup::Deterministic, &kRoleInclusionRule},
    {Rule::All, RuleGroup::Deterministic, &kAllRule},
    {Rule::AllPlus, RuleGroup::Deterministic, &kAllPlusRule},
    {Rule::Gci, RuleGroup::Deterministic, &kGciRule},
    {Rule::AtMost, RuleGroup::Nondeterministic, &kAtMostRule},
    {Rule::Choose, RuleGroup::Nondeterministic, &kChooseRule},
    {Rule::Or, RuleGroup::Nondeterministic, &kOrRule},
    {Rule::Some, RuleGroup::Generating, &kSomeRule},
    {Rule::AtLeast, RuleGroup::Generating, &kAtLeastRule},
}};

constexpr auto kRowsByRule = [] {
    std::array<RuleRow, kRules.size()> rows{};
    for (const RuleRow& row : kRuleTable)
        rows[static_cast<std::size_t>(row.rule)] = row;
    return rows;
}();

constexpr const RuleRow& rowOf(Rule rule) {
    return kRowsByRule[static_cast<std::size_t>(rule)];
}

static_assert(std::ranges::all_of(kRules, [](Rule rule) { return rowOf(rule).rule == rule; }),
              "each rule needs a row");

} // namespace

const ExpansionRule& expansionRule(Rule rule) {
    return *rowOf(rule).definition;
}

bool generates(Rule rule) {
    return rowOf(rule).group == RuleGroup::Generating;
}

std::span<const std::string_view> wordsFor(Rule) {
    static const auto words = [] {
        std::array<std::string_view, kRules.size()> all;
        std::ranges::transform(kRules, all.begin(), [](Rule rule) { return expansionRule(rule).word; });
        return all;
    }();
    return words;
}

std::vector<Rule> rulesIn(RuleGroup group) {
    std::vector<Rule> rules;
    for (const RuleRow& row : kRuleTable)
        if (row.group == group)
            rules.push_back(row.rule);
    return rules;
}

std::optional<Kind> triggerOf(Rule rule) {
    return expansionRule(rule).trigger;
}

std::vector<Application> matchRule(const CompletionGraph& graph, Blocks& blocks, Rule rule, NodeId node,
                                   std::size_t limit, Budget& budget) {
    const ExpansionRule& definition = expansionRule(rule);
    Match match{graph, graph.problem(), blocks, budget, rule, node, limit};
    if (!definition.trigger) {
        definition.condition(match);
        return std::move(match.found);
    }
    for (const FactId entry : graph.node(node).label) {
        budget.poll();
        match.trigger = entry;
        if (!match.isFull() && match.info().kind == definition.trigger)
            definition.condition(match);
    }
    return std::move(match.found);
}

Change effectOf(const CompletionGraph& graph, const Application& application, std::uint32_t option) {
    ALCOVE_ASSERT(option < application.options.size());
    ALCOVE_ASSERT(graph.node(application.node).present);
    Effect effect(graph, application, application.options[option]);
    expansionRule(application.rule).effect(effect);
    return std::move(effect.change);
}

} // namespace alcove::calculus
