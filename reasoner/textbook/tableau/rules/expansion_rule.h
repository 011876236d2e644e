#pragma once

// What a rule is made of, and what its condition and its effect are written with.

#include "reasoner/textbook/tableau/rules/rules.h"

#include <absl/container/flat_hash_set.h>

#include <tuple>

namespace alcove::calculus {

using Neighbour = CompletionGraph::Neighbour;
using Neighbours = std::vector<Neighbour>;

/// The search for the applications of one rule at the node x.
struct Match {
    const CompletionGraph& graph;
    const Problem& problem;
    Blocks& blocks;
    Budget& budget;
    Rule rule;
    NodeId x;
    std::size_t limit;
    FactId trigger = kNone; ///< The entry of L(x) that is looked at, for a rule that starts from one.
    std::vector<Application> found;

    [[nodiscard]] Term subject() const { return graph.fact(trigger).term; }
    [[nodiscard]] const ConceptInfo& info() const { return problem.info(subject()); }
    [[nodiscard]] bool isFull() const { return found.size() == limit; }

    /// Records an application. Its premises are the trigger, and what makes these neighbours with the filler.
    void applies(std::vector<Option> options = {{}}, std::span<const Neighbour> neighbours = {},
                 Term filler = kTop, AxiomIndex axiom = kNone);
    /// Records one for each neighbour by the role that has none of the options in its label.
    void appliesToNeighboursWithout(Term role, const std::vector<Option>& options, AxiomIndex axiom = kNone);
};

/// The change that one application makes at the node x, with the option that was chosen.
class Effect {
public:
    Effect(const CompletionGraph& before, const Application& applied, const Option& option)
        : graph(before), application(applied), chosen(option), x(applied.node) {}

    /// The neighbour, for a rule that has one.
    [[nodiscard]] NodeId y() const { return application.others[0]; }

    /// Leaves out what is there already.
    void add(const Fact& fact);
    /// As many new neighbours of x as the restriction counts, with its filler and pairwise distinct.
    void generate(Term restriction, const NewNode& kind);
    /// The same, as blockable children of x.
    void generateSuccessors(Term restriction) { generate(restriction, {x, 0, graph.node(x).nearQuestion}); }

    const CompletionGraph& graph;
    const Application& application;
    const Option& chosen;
    const NodeId x;
    Change change;

private:
    absl::flat_hash_set<std::tuple<NodeId, Term, NodeId>> added_;
};

/// Conditions do not ask whether x is blocked. `Branch` does that for all rules: none applies below a blocked
/// node, and no generating rule at one.
struct ExpansionRule {
    std::string_view word; ///< In saved runs and on the command line.
    MessageType name;
    MessageType statement;
    /// The condition is tried on each concept of this kind in L(x). Without one, it is tried once.
    std::optional<Kind> trigger;
    void (*condition)(Match& match);
    void (*effect)(Effect& effect);
};

const ExpansionRule& expansionRule(Rule rule);

extern const ExpansionRule kAndRule, kOrRule, kSomeRule, kAllRule;                  // alc_rules.cpp
extern const ExpansionRule kGciRule, kUnfoldRule, kRoleInclusionRule, kAllPlusRule; // axiom_rules.cpp
extern const ExpansionRule kAtLeastRule, kAtMostRule, kChooseRule;                  // number_rules.cpp
extern const ExpansionRule kNominalRule, kNewNominalsRule;                          // nominal_rules.cpp

/// `count` of the neighbours that are roots and pairwise distinct.
std::optional<Neighbours> distinctRoots(const Match& match, Neighbours neighbours, std::size_t count);

} // namespace alcove::calculus
