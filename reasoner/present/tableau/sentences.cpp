#include "reasoner/present/tableau/sentences.h"

#include "reasoner/logic/negation_normal_form.h"

#include <absl/container/flat_hash_set.h>

#include <utility>

namespace alcove::calculus {
namespace {

constexpr std::size_t kMostRewritings = 40;
constexpr std::size_t kMostRounds = 6;
constexpr std::size_t kMostBlockingSentences = 4;

constexpr MessageType kReduceEntailment =
    messageType("reduce-entailment",
                "the question %1 is answered yes exactly if adding %2 makes the knowledge base inconsistent");
constexpr MessageType kReduceSatisfiability =
    messageType("reduce-satisfiability",
                "the concept %1 is satisfiable exactly if the knowledge base is consistent with %2");
constexpr MessageType kReduceConsistency =
    messageType("reduce-consistency",
                "the knowledge base is consistent exactly if some branch becomes complete without a clash");
constexpr MessageType kReduceInexact =
    messageType("reduce-inexact", "the question %1 is answered yes if the knowledge base is inconsistent");

constexpr MessageType kScopeModule =
    messageType("scope-module", "only the axioms that can affect the answer are used, %1 in all");
constexpr MessageType kScopeSubset =
    messageType("scope-subset", "only some of the axioms are used, %1 in all");

constexpr MessageType kStepStart = messageType("step-start", "start with %1");
constexpr MessageType kStepEmptyStart =
    messageType("step-empty-start", "start with the node %1, since a domain is never empty");
constexpr MessageType kStepAdd = messageType("step-add", "%1: from %2, add %3");
constexpr MessageType kStepAddByAxiom =
    messageType("step-add-by-axiom", "%1: from %2 and the axiom %4, add %3");
constexpr MessageType kStepGeneral =
    messageType("step-general", "%1: the axiom %4 holds of every node, so add %3");
constexpr MessageType kStepChoose =
    messageType("step-choose", "%1: from %2, choose %3, which is option %4 of %5");
constexpr MessageType kStepGenerate = messageType("step-generate", "%1: from %2, create %4 and add %3");
constexpr MessageType kStepGuess = messageType(
    "step-guess",
    "%1: from %2, guess that the number of such neighbours is %5, create the nominals %4 and add %3");
constexpr MessageType kStepMerge = messageType("step-merge", "%1: from %2, merge %3 into %4");
constexpr MessageType kStepMergeAndPrune =
    messageType("step-merge-and-prune", "%1: from %2, merge %3 into %4 and prune %5");
constexpr MessageType kStepBacktrack = messageType("step-backtrack", "go back to the graph of step %1");
constexpr MessageType kStepBackjump = messageType(
    "step-backjump", "jump back to the graph of step %1: the later choices had no part in the clash");

constexpr MessageType kClashBottom = messageType("clash-bottom", "clash: %1");
constexpr MessageType kClashPair = messageType("clash-pair", "clash: %1 and %2");
constexpr MessageType kClashTooMany = messageType("clash-too-many", "clash: %1, but %2");
constexpr MessageType kBlockedBySubset =
    messageType("blocked-by-subset", "now %1 is blocked by %2, which has every concept that %1 has");
constexpr MessageType kBlockedByEquality =
    messageType("blocked-by-equality", "now %1 is blocked by %2, which has the same concepts");
constexpr MessageType kBlockedByPair = messageType(
    "blocked-by-pair",
    "now %1 is blocked by %2: they agree in their concepts, their parents’ and the roles between");
constexpr MessageType kUnblocked = messageType("unblocked", "now %1 is no longer blocked");
constexpr MessageType kBranchComplete =
    messageType("branch-complete", "no rule applies and there is no clash: this branch is open and complete");

constexpr MessageType kVerdictEntailed =
    messageType("verdict-entailed", "the tableau is closed, so %1 follows");
constexpr MessageType kVerdictNotEntailed =
    messageType("verdict-not-entailed", "a complete branch is open, so %1 does not follow");
constexpr MessageType kVerdictSatisfiable =
    messageType("verdict-satisfiable", "a complete branch is open, so %1 is satisfiable");
constexpr MessageType kVerdictUnsatisfiable =
    messageType("verdict-unsatisfiable", "the tableau is closed, so %1 is unsatisfiable");
constexpr MessageType kVerdictConsistent =
    messageType("verdict-consistent", "a complete branch is open, so the knowledge base is consistent");
constexpr MessageType kVerdictInconsistent =
    messageType("verdict-inconsistent", "the tableau is closed, so the knowledge base is inconsistent");

constexpr MessageType kOfferAdd = messageType("offer-add", "add %1 to %2");
constexpr MessageType kOfferDecide = messageType("offer-decide", "add %1 to %2, for %3");
constexpr MessageType kOfferAddToEdge = messageType("offer-add-to-edge", "add %1 from %2 to %3");
constexpr MessageType kOfferSplit = messageType("offer-split", "split %1 at %2");
constexpr MessageType kOfferGenerate = messageType("offer-generate", "expand %1 at %2");
constexpr MessageType kOfferGuess = messageType("offer-guess", "guess %1 at %2");
constexpr MessageType kOfferMerge = messageType("offer-merge", "merge %1 into %2");

constexpr MessageType kOriginQuestion = messageType("origin-question", "from the question");
constexpr MessageType kOriginAssertion = messageType("origin-assertion", "asserted");
constexpr MessageType kOriginNominal = messageType("origin-nominal", "an individual is its own nominal");
constexpr MessageType kOriginRule = messageType("origin-rule", "%1, step %2");
constexpr MessageType kOriginChoice = messageType("origin-choice", "chosen by the %1, step %2");
constexpr MessageType kOriginMerge = messageType("origin-merge", "merged in by the %1, step %2");

/// An assertion of the reduction, as it stands before its normal form is taken.
std::string writeAssertion(const Narrator& narrator, Term assertion) {
    const Problem& problem = narrator.problem();
    const std::span<const Term> arguments = problem.terms().arguments(assertion);
    if (problem.terms().kind(assertion) != Kind::ClassAssertion)
        return narrator.print(assertion);
    return narrator.node(problem.nodeOf.at(arguments[1])) + " : " + narrator.print(arguments[0]);
}

Message describeReduction(const Narrator& narrator) {
    const Problem& problem = narrator.problem();
    const Question& question = problem.task.question;
    if (question.type == Question::Type::Consistent)
        return {kReduceConsistency};
    const std::string subject = narrator.print(question.subject);
    if (problem.reduction.assertions.empty())
        return {kReduceInexact, {subject}};
    return {question.type == Question::Type::Entailed ? kReduceEntailment : kReduceSatisfiability,
            {subject, writeAssertion(narrator, problem.reduction.assertions[0])}};
}

std::string writeFacts(const Narrator& narrator, const CompletionGraph& graph, std::span<const FactId> ids) {
    std::vector<Fact> facts;
    for (const FactId id : ids)
        facts.push_back(graph.fact(id));
    return narrator.facts(facts);
}

Message describeRule(const Narrator& narrator, const CompletionGraph& graph, const Step& step) {
    const Application& application = step.application;
    const Change& change = step.change;
    const std::string added = narrator.facts(change.facts);
    if (application.options.empty())
        return added.empty() ? Message{kStepEmptyStart, {narrator.node(0)}} : Message{kStepStart, {added}};
    const MessageType rule = nameOf(application.rule);
    const std::string premises = writeFacts(narrator, graph, application.premises);
    if (change.merge)
        return {change.pruned.empty() ? kStepMerge : kStepMergeAndPrune,
                {rule, premises, narrator.node(change.merge.from), narrator.node(change.merge.into),
                 narrator.nodes(change.pruned)}};
    if (!change.nodes.empty()) {
        std::vector<NodeId> created;
        for (std::size_t back = change.nodes.size(); back > 0; --back)
            created.push_back(static_cast<NodeId>(graph.nodeCount() - back));
        return {generates(application.rule) ? kStepGenerate : kStepGuess,
                {rule, premises, added, narrator.nodes(created), created.size()}};
    }
    if (application.isChoice())
        return {kStepChoose, {rule, premises, added, step.option + 1, application.options.size()}};
    if (application.axiom == kNone)
        return {kStepAdd, {rule, premises, added}};
    const std::string axiom = narrator.print(narrator.problem().task.kb->axioms[application.axiom].body);
    return {application.rule == Rule::Gci ? kStepGeneral : kStepAddByAxiom, {rule, premises, added, axiom}};
}

Message describeClash(const Narrator& narrator, const CompletionGraph& graph, const Clash& clash) {
    const std::span<const FactId> facts = clash.facts;
    return {facts.size() == 1                       ? kClashBottom
            : clash.type == Clash::Type::Complement ? kClashPair
                                                    : kClashTooMany,
            {writeFacts(narrator, graph, facts.first(1)), writeFacts(narrator, graph, facts.subspan(1))}};
}

Message describeReturn(const Run& run, StepId id) {
    const StepId target = run.places[id].parent;
    bool skips = false;
    for (StepId at = id - 1; run.places[at].depth > run.places[id].depth; at = run.places[at].parent) {
        const Run::Place& above = run.places[run.places[at].parent];
        const auto tried = std::ranges::count_if(above.children, [&](StepId child) { return child < id; });
        skips =
            skips || (above.closedBy < id && std::cmp_less(tried, run.step(at).application.options.size()));
    }
    return {skips ? kStepBackjump : kStepBacktrack, {target}};
}

std::vector<Block> blocksOf(Search& search, Budget& budget) {
    std::vector<Block> blocks(search.graph().nodeCount());
    for (NodeId id = 0; id < blocks.size(); ++id)
        blocks[id] = search.branch().blocks().of(id, budget);
    return blocks;
}

void describeBlocking(const Narrator& narrator, Search& search, Budget& budget,
                      std::vector<Sentence>& sentences) {
    const Blocking blocking = search.problem().blocking;
    const StepId id = search.position();
    if (id == 0 || blocking == Blocking::Off || search.branch().last().clash)
        return;
    search.goTo(search.run().places[id].parent);
    std::vector<Block> before = blocksOf(search, budget);
    search.goTo(id);
    const std::vector<Block> after = blocksOf(search, budget);
    before.resize(after.size());
    const MessageType blocked = blocking == Blocking::Subset     ? kBlockedBySubset
                                : blocking == Blocking::Equality ? kBlockedByEquality
                                                                 : kBlockedByPair;
    const std::size_t most = sentences.size() + kMostBlockingSentences;
    for (NodeId node = 0; node < after.size() && sentences.size() < most; ++node) {
        if (after[node] == before[node] || after[node].indirect || !search.graph().node(node).present)
            continue;
        const std::string name = narrator.node(node);
        sentences.push_back({Sentence::Topic::Blocking,
                             after[node] ? Message{blocked, {name, narrator.node(after[node].blocker)}}
                                         : Message{kUnblocked, {name}}});
    }
}

Message describeStartFact(const Problem& problem, const Fact& fact) {
    if (fact.axiom != kNone)
        return {kOriginAssertion};
    const Terms& terms = problem.terms();
    const bool ownNominal = fact.type == Fact::Type::Concept && terms.kind(fact.term) == Kind::OneOf &&
                            problem.nodeOf.at(terms.argument(fact.term, 0)) == fact.node;
    return {ownNominal ? kOriginNominal : kOriginQuestion};
}

} // namespace

Introduction introduce(const Narrator& narrator, Budget& budget) {
    const Problem& problem = narrator.problem();
    Terms& terms = problem.terms();
    NormalForms normal(terms, budget);
    Introduction introduction{{describeReduction(narrator)}};
    if (problem.task.axioms)
        introduction.sentences.push_back(
            {problem.task.isModule ? kScopeModule : kScopeSubset, {problem.axioms.size()}});
    const auto add = [&](AxiomIndex axiom, Term written, auto&& write) {
        if (introduction.rewritings.size() == kMostRewritings) {
            ++introduction.moreRewritings;
            return;
        }
        std::vector<std::string> forms;
        if (axiom != kNone)
            forms.push_back(narrator.print(problem.task.kb->axioms[axiom].body));
        for (const Term form : normal.rounds(written, kMostRounds))
            forms.push_back(write(form));
        forms.erase(std::unique(forms.begin(), forms.end()), forms.end());
        if (forms.size() > 1)
            introduction.rewritings.push_back({std::move(forms), axiom});
    };
    const auto addAssertion = [&](Term assertion, AxiomIndex axiom) {
        const std::span<const Term> arguments = terms.arguments(assertion);
        if (terms.kind(assertion) == Kind::ClassAssertion && normal.of(arguments[0]) != arguments[0])
            add(axiom, arguments[0], [&](Term form) {
                return writeAssertion(narrator, terms.make(Kind::ClassAssertion, {form, arguments[1]}));
            });
    };
    for (const Term assertion : problem.reduction.assertions)
        addAssertion(assertion, kNone);
    for (const auto* inclusions : {&problem.general, &problem.unfoldings})
        for (const Inclusion& inclusion : *inclusions)
            if (problem.concepts.contains(inclusion.trigger))
                add(inclusion.axiom, inclusion.written, [&](Term form) {
                    return narrator.print(terms.make(Kind::SubClassOf, {inclusion.trigger, form}));
                });
    for (const AxiomIndex axiom : problem.axioms)
        addAssertion(problem.task.kb->axioms[axiom].body, axiom);
    return introduction;
}

std::vector<Sentence> describeStep(const Narrator& narrator, Search& search, Budget& budget) {
    const Run& run = search.run();
    const StepId id = search.position();
    const Step& step = run.step(id);
    std::vector<Sentence> sentences;
    if (id != 0 && run.places[id].parent != id - 1)
        sentences.push_back({Sentence::Topic::Backtracking, describeReturn(run, id)});
    sentences.push_back({Sentence::Topic::Rule, describeRule(narrator, search.graph(), step)});
    describeBlocking(narrator, search, budget, sentences);
    if (step.clash)
        sentences.push_back({Sentence::Topic::Clash, describeClash(narrator, search.graph(), *step.clash)});
    if (step.complete)
        sentences.push_back({Sentence::Topic::Complete, {kBranchComplete}});
    return sentences;
}

Message describeVerdict(const Narrator& narrator, const Run& run) {
    Answer answer = run.answer();
    if (answer.verdict == Verdict::Unknown)
        return std::move(answer.reason);
    const Question& question = run.problem->task.question;
    const bool closed = run.isClosed(0);
    if (question.type == Question::Type::Consistent)
        return {closed ? kVerdictInconsistent : kVerdictConsistent};
    if (question.type == Question::Type::Entailed)
        return {closed ? kVerdictEntailed : kVerdictNotEntailed, {narrator.print(question.subject)}};
    return {closed ? kVerdictUnsatisfiable : kVerdictSatisfiable, {narrator.print(question.subject)}};
}

Message describeOffer(const Narrator& narrator, const Application& application, std::uint32_t option) {
    const Option& chosen = application.options[option];
    const std::string node = narrator.node(application.node);
    if (chosen.merge)
        return {kOfferMerge, {narrator.node(chosen.merge.from), narrator.node(chosen.merge.into)}};
    if (application.rule == Rule::And || generates(application.rule))
        return {application.rule == Rule::And ? kOfferSplit : kOfferGenerate,
                {narrator.print(application.subject), node}};
    const std::string added = narrator.print(chosen.term);
    if (application.rule == Rule::NewNominals)
        return {kOfferGuess, {added, node}};
    if (application.rule == Rule::Choose)
        return {kOfferDecide,
                {added, narrator.node(application.others[0]), narrator.print(application.subject)}};
    if (application.rule == Rule::RoleInclusion)
        return {kOfferAddToEdge, {added, node, narrator.node(application.others[0])}};
    return {kOfferAdd, {added, application.others.empty() ? node : narrator.node(application.others[0])}};
}

std::vector<Origin> originsOf(const Narrator& narrator, const Search& search, FactId fact,
                              std::size_t limit) {
    const CompletionGraph& graph = search.graph();
    std::vector<Origin> origins;
    absl::flat_hash_set<FactId> seen;
    std::vector<std::pair<FactId, std::size_t>> stack{{fact, 0}};
    while (!stack.empty() && origins.size() < limit) {
        const auto [id, indent] = stack.back();
        stack.pop_back();
        if (!seen.insert(id).second)
            continue;
        const Fact& found = graph.fact(id);
        const StepId step = search.stepAt(graph.depthOf(id));
        const Application& application = search.run().step(step).application;
        const MessageType how = found.copiedFrom != kNone ? kOriginMerge
                                : application.isChoice()  ? kOriginChoice
                                                          : kOriginRule;
        origins.push_back({indent, narrator.fact(found), step,
                           step == 0 ? describeStartFact(search.problem(), found)
                                     : Message{how, {nameOf(application.rule), step}},
                           step == 0 ? found.axiom : application.axiom});
        if (const AxiomIndex axiom = origins.back().axiom; axiom != kNone)
            origins.back().axiomText = narrator.print(search.problem().task.kb->axioms[axiom].body);
        for (auto premise = application.premises.rbegin(); premise != application.premises.rend(); ++premise)
            stack.emplace_back(*premise, indent + 1);
        if (found.copiedFrom != kNone)
            stack.emplace_back(found.copiedFrom, indent + 1);
    }
    return origins;
}

} // namespace alcove::calculus
