#include "reasoner/present/tableau/why_not.h"

#include "reasoner/textbook/tableau/rules/rules.h"

namespace alcove::calculus {
namespace {

constexpr std::size_t kMostReasons = 5;

constexpr MessageType kNotAfterClash = messageType(
    "not-after-clash", "this branch has a clash, so no rule applies; backtrack to an open choice");
constexpr MessageType kNotSwitchedOn =
    messageType("not-switched-on", "the choose-rule is switched off in the settings");
constexpr MessageType kNotBelowBlocked = messageType("not-below-blocked", "an ancestor of %1 is blocked");
constexpr MessageType kNotWhileBlocked =
    messageType("not-while-blocked", "the node %1 is blocked by %2, so it gets no new successors");
constexpr MessageType kNotInLabel = messageType("not-in-label", "the node %1 has no concept of the form %2");
constexpr MessageType kNotUnfoldable =
    messageType("not-unfoldable", "the node %1 has no name that an axiom unfolds");
constexpr MessageType kNotUnfolding =
    messageType("not-unfolding", "axioms are internalised in the settings, so the ⊤-rule applies them");
constexpr MessageType kNotGeneral = messageType("not-general", "no axiom has the normal form ⊤ ⊑ C");
constexpr MessageType kNotGeneralMissing =
    messageType("not-general-missing", "the node %1 already has C for every axiom ⊤ ⊑ C");
constexpr MessageType kNotRoleInclusions = messageType("not-role-inclusions", "there are no role inclusions");
constexpr MessageType kNotRoleMissing =
    messageType("not-role-missing", "every edge from %1 already has the super-roles of its roles");
constexpr MessageType kNotConjunctMissing =
    messageType("not-conjunct-missing", "for %1, every conjunct is there already");
constexpr MessageType kNotUndecided =
    messageType("not-undecided", "for %1, the disjunct %2 is there already");
constexpr MessageType kNotWitnessMissing = messageType("not-witness-missing", "for %1, there is already %2");
constexpr MessageType kNotNeighbour = messageType("not-neighbour", "for %1, there is no %2-neighbour");
constexpr MessageType kNotPassable = messageType("not-passable", "for %1, every %2-neighbour has %3 already");
constexpr MessageType kNotTransitive =
    messageType("not-transitive", "for %1, neither %2 nor any of its sub-roles is transitive");
constexpr MessageType kNotPassableFurther =
    messageType("not-passable-further", "for %1, no neighbour along a transitive role lacks the restriction");
constexpr MessageType kNotUnfoldedYet =
    messageType("not-unfolded-yet", "for %1, all that it unfolds to is there already");
constexpr MessageType kNotTooMany =
    messageType("not-too-many", "for %1, the number of %2-neighbours with %3 is only %4");
constexpr MessageType kNotBeforeNn =
    messageType("not-before-nn",
                "for %1, the NN-rule must first fix the neighbours, and its guess is then the bound to use");
constexpr MessageType kNotToChoose =
    messageType("not-to-choose", "for %1, every %2-neighbour already has %3 or its negation");
constexpr MessageType kNotShared = messageType("not-shared", "for %1, this is the individual’s own node");
constexpr MessageType kNotNominal = messageType("not-nominal", "the node %1 is not a nominal node");
constexpr MessageType kNotForeign = messageType(
    "not-foreign",
    "for %1, no %2-neighbour with %3 was generated elsewhere, or their number is guessed already");

const char* formOf(Kind kind) {
    switch (kind) {
    case Kind::And:
        return "C ⊓ D";
    case Kind::Or:
        return "C ⊔ D";
    case Kind::Some:
        return "∃r.C";
    case Kind::All:
        return "∀r.C";
    case Kind::AtLeast:
        return "≥n r.C";
    case Kind::AtMost:
        return "≤n r.C";
    default:
        return "{o}";
    }
}

Message reasonOfRestriction(const Narrator& narrator, const CompletionGraph& graph, Rule rule,
                            const Fact& entry) {
    const ConceptInfo& info = graph.problem().info(entry.term);
    const std::size_t count = graph.neighbours(entry.node, info.role, info.filler).size();
    MessageType reason = kNotForeign;
    if (rule == Rule::AllPlus)
        reason = info.consequences.empty() ? kNotTransitive : kNotPassableFurther;
    else if (graph.neighbours(entry.node, info.role).empty())
        reason = kNotNeighbour;
    else if (rule == Rule::AtMost)
        reason = count <= info.number ? kNotTooMany : kNotBeforeNn;
    else if (rule != Rule::NewNominals)
        reason = rule == Rule::All ? kNotPassable : kNotToChoose;
    return {reason, {narrator.fact(entry), narrator.print(info.role), narrator.print(info.filler), count}};
}

Message reasonOfEntry(const Narrator& narrator, Branch& branch, Rule rule, FactId id, Budget& budget) {
    const CompletionGraph& graph = branch.graph();
    const Fact& entry = graph.fact(id);
    const std::string subject = narrator.fact(entry);
    if (rule == Rule::And || rule == Rule::Unfold || rule == Rule::Nominal)
        return {rule == Rule::And      ? kNotConjunctMissing
                : rule == Rule::Unfold ? kNotUnfoldedYet
                                       : kNotShared,
                {subject}};
    if (rule == Rule::Or) {
        const std::span<const Term> parts = graph.problem().terms().arguments(entry.term);
        const Term present =
            *std::ranges::find_if(parts, [&](Term part) { return graph.has(entry.node, part); });
        return {kNotUndecided, {subject, narrator.print(present)}};
    }
    if (!generates(rule))
        return reasonOfRestriction(narrator, graph, rule, entry);
    const auto witnesses =
        witnessesOf(graph, branch.blocks(), id, budget).value_or(std::vector<CompletionGraph::Neighbour>());
    std::vector<Fact> facts;
    for (const FactId fact : graph.evidence(witnesses, graph.problem().info(entry.term).filler))
        facts.push_back(graph.fact(fact));
    return {kNotWitnessMissing, {subject, narrator.facts(facts)}};
}

/// Whatever keeps the rule from the node as a whole.
Message generalReason(const Narrator& narrator, Branch& branch, NodeId node, Rule rule, Budget& budget) {
    const Problem& problem = narrator.problem();
    const std::string name = narrator.node(node);
    const Block block = branch.blocks().of(node, budget);
    if (branch.last().clash)
        return {kNotAfterClash};
    if (rule == Rule::Choose && !problem.settings.chooseRule)
        return {kNotSwitchedOn};
    if (rule == Rule::Unfold && problem.settings.axioms == AxiomHandling::Internalised)
        return {kNotUnfolding};
    if (rule == Rule::NewNominals && (!branch.graph().node(node).isRoot() || !problem.features.nominals))
        return {kNotNominal, {name}};
    if (block.indirect)
        return {kNotBelowBlocked, {name}};
    if (!matchRule(branch.graph(), branch.blocks(), rule, node, 1, budget).empty())
        return {kNotWhileBlocked, {name, narrator.node(block.blocker)}};
    if (rule == Rule::Gci)
        return {problem.general.empty() ? kNotGeneral : kNotGeneralMissing, {name}};
    if (rule == Rule::RoleInclusion)
        return {problem.superRoles.empty() ? kNotRoleInclusions : kNotRoleMissing, {name}};
    return {};
}

} // namespace

std::vector<Message> whyNot(const Narrator& narrator, Branch& branch, NodeId node, Rule rule,
                            Budget& budget) {
    if (!branch.applications(node, rule, 1, budget).empty())
        return {};
    if (Message reason = generalReason(narrator, branch, node, rule, budget); !reason.empty())
        return {std::move(reason)};
    const CompletionGraph& graph = branch.graph();
    const Kind trigger = triggerOf(rule).value_or(Kind::Class);
    std::vector<Message> reasons;
    for (const FactId id : graph.node(node).label) {
        const ConceptInfo& info = graph.problem().info(graph.fact(id).term);
        if (info.kind == trigger && (rule != Rule::Unfold || !info.consequences.empty()) &&
            reasons.size() < kMostReasons)
            reasons.push_back(reasonOfEntry(narrator, branch, rule, id, budget));
    }
    if (reasons.empty())
        reasons.push_back(
            {rule == Rule::Unfold ? kNotUnfoldable : kNotInLabel, {narrator.node(node), formOf(trigger)}});
    return reasons;
}

} // namespace alcove::calculus
