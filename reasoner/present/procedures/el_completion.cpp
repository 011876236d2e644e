#include "reasoner/present/procedures/el_completion.h"

#include "reasoner/base/assertion.h"
#include "reasoner/kb/traversal.h"
#include "reasoner/textbook/el_completion/labels.h"
#include "reasoner/textbook/fragment.h"

namespace alcove::procedures::completion {
namespace {

constexpr MessageType kElTitle = messageType("el-title", "EL completion");
constexpr MessageType kElSummary =
    messageType("el-summary",
                "decides EL++ in polynomial time, by normalising the axioms and completing a labelled graph");
constexpr MessageType kNormalisePhase = messageType("el-phase-normalise", "Normalise");
constexpr MessageType kCompletePhase = messageType("el-phase-complete", "Complete");
constexpr MessageType kReadOffPhase = messageType("el-phase-read-off", "Read off");
constexpr MessageType kCanonicalPhase = messageType("el-phase-model", "Canonical model");

constexpr MessageType kElGoal = messageType("el-goal", "the question comes down to whether %1 follows");
constexpr MessageType kElNamedGoal = messageType(
    "el-named-goal", "the rules compare only names, so each complex side gets one, and the goal becomes %1");
constexpr MessageType kElNormalForms = messageType(
    "el-normal-forms",
    "each axiom must take one of the forms A ⊑ B, A₁ ⊓ A₂ ⊑ B, A ⊑ ∃r.B, ∃r.A ⊑ B, r ⊑ s and r₁ ∘ r₂ ⊑ s");
constexpr MessageType kReplaced = messageType("el-replaced", "replace %1 by %2");
constexpr MessageType kDropped = messageType("el-dropped", "drop %1");
constexpr MessageType kAxiomsTitle = messageType("el-axioms", "Axioms");
constexpr MessageType kNormalAxiomsTitle = messageType("el-normal-axioms", "Normal axioms");
constexpr MessageType kInitialLabels = messageType(
    "el-initial-labels", "each basic concept C gets a node with S(C) = {C, ⊤}, and each R(r) starts empty");
constexpr MessageType kInvariants =
    messageType("el-invariants", "throughout, D ∈ S(C) means C ⊑ D, and (C, D) ∈ R(r) means C ⊑ ∃r.D");
constexpr MessageType kApplied = messageType("el-applied", "CR%1: from %2, add %3");
constexpr MessageType kSupposing = messageType(
    "el-supposing",
    "this supposes that %1 has an instance, which does no harm to its subsumers; the published rule misses the case");
constexpr MessageType kSaturated = messageType("el-saturated", "no rule applies any more");
constexpr MessageType kProved = messageType("el-proved", "since %1, the inclusion %2 follows");
constexpr MessageType kNotProved =
    messageType("el-not-proved", "neither %1 nor ⊥ is in S(%2), so the inclusion %3 does not follow");
constexpr MessageType kNotEmpty =
    messageType("el-not-empty", "there is no ⊥ in S(%1), so %2 does not follow");
constexpr MessageType kSubsumersTitle = messageType("el-subsumers", "Subsumers");
constexpr MessageType kSubsumersSupposing =
    messageType("el-subsumers-supposing", "Subsumers, if %1 has an instance");
constexpr MessageType kCanonicalModel = messageType(
    "el-canonical-model",
    "the canonical model has an element for each node that %1 or a nominal leads to; S gives its concepts, and R its roles");
constexpr MessageType kSharedNominals =
    messageType("el-shared-nominals", "nodes that share a nominal are one element");
constexpr MessageType kModelRefutes =
    messageType("el-model-refutes", "the marked element is in %1 but not in %2");
constexpr MessageType kModelConfirms =
    messageType("el-model-confirms", "the marked element is in just those names that subsume %1");

struct RuleWording {
    Rule rule;
    unsigned number; ///< The paper calls the rule CR and this.
    MessageType statement;
};

constexpr std::array<RuleWording, 11> kRuleWordings{{
    {Rule::Inclusion, 1, messageType("el-cr1", "if C′ ∈ S(C) and C′ ⊑ D, add D to S(C)")},
    {Rule::Conjunction, 2,
     messageType("el-cr2", "if C₁, C₂ ∈ S(C) and C₁ ⊓ C₂ ⊑ D, add D to S(C); for plain EL this is rule R1")},
    {Rule::ExistentialRight, 3,
     messageType("el-cr3", "if C′ ∈ S(C) and C′ ⊑ ∃r.D, add (C, D) to R(r); for plain EL this is rule R2")},
    {Rule::ExistentialLeft, 4,
     messageType("el-cr4",
                 "if (C, D) ∈ R(r), D′ ∈ S(D) and ∃r.D′ ⊑ E, add E to S(C); for plain EL this is rule R3")},
    {Rule::Bottom, 5, messageType("el-cr5", "if (C, D) ∈ R(r) and ⊥ ∈ S(D), add ⊥ to S(C)")},
    {Rule::Nominal, 6,
     messageType("el-cr6",
                 "if S(C) and S(D) share a nominal, and D must have an instance, add S(D) to S(C)")},
    {Rule::UnsatisfiablePredicates, 7,
     messageType("el-cr7", "if the predicates in S(C) have no common solution, add ⊥ to S(C)")},
    {Rule::ImpliedPredicate, 8,
     messageType("el-cr8", "if the predicates in S(C) imply another predicate, add it to S(C)")},
    {Rule::MixedDomains, 9,
     messageType("el-cr9",
                 "if the predicates in S(C) put one feature into two concrete domains, add ⊥ to S(C)")},
    {Rule::RoleInclusion, 10, messageType("el-cr10", "if (C, D) ∈ R(r) and r ⊑ s, add (C, D) to R(s)")},
    {Rule::RoleChain, 11,
     messageType("el-cr11", "if (C, D) ∈ R(r₁), (D, E) ∈ R(r₂) and r₁ ∘ r₂ ⊑ r₃, add (C, E) to R(r₃)")},
}};

/// Of a larger graph, a step shows only its surroundings.
constexpr std::size_t kMostNodesShownWhole = 16;
constexpr std::size_t kNodesAroundStep = 8;

/// The input in normal form.
struct Normalised {
    Normalised(Input given, Budget& budget)
        : input(std::move(given)), normaliser(input.terms(), [this](Kind kind) { return newName(kind); }) {
        Terms& terms = input.terms();
        for (const Term axiom : input.axioms)
            normaliser.add(axiom, budget);
        for (ConceptInclusion goal : input.goals) {
            const ConceptInclusion asked = goal;
            if (!isBasic(terms, goal.sub)) {
                goal.sub = newName(Kind::Class);
                normaliser.add(terms.make(Kind::SubClassOf, {goal.sub, asked.sub}), budget);
            }
            if (!isBasic(terms, goal.super)) {
                goal.super = newName(Kind::Class);
                normaliser.add(terms.make(Kind::SubClassOf, {asked.super, goal.super}), budget);
            }
            goals.push_back(goal);
        }
    }

    Term newName(Kind kind) {
        return kind == Kind::Class ? internalName(input.terms(), kind, "X", ++newConcepts)
                                   : internalName(input.terms(), kind, "u", ++newRoles);
    }
    [[nodiscard]] std::string spell(const ConceptInclusion& goal) const {
        return input.spell(goal.sub) + " ⊑ " + input.spell(goal.super);
    }

    [[nodiscard]] Scene scene(std::size_t step) const {
        Scene scene;
        if (step == 0) {
            for (std::size_t at = 0; at < goals.size(); ++at) {
                scene.sentences.push_back({kElGoal, {spell(input.goals[at])}});
                if (goals[at].sub != input.goals[at].sub || goals[at].super != input.goals[at].super)
                    scene.sentences.push_back({kElNamedGoal, {spell(goals[at])}});
            }
            scene.sentences.push_back({kElNormalForms});
        } else {
            const Normaliser::Step& done = normaliser.steps[step - 1];
            const Normaliser::Line& line = normaliser.lines[done.line];
            scene.sentences = {{done.results.empty() ? kDropped : kReplaced,
                                {input.spell(line.axiom), input.spell.list(done.results)}},
                               {done.rule}};
            scene.axioms = {line.source};
        }
        Table& table = scene.tables.emplace_back(Table{{kAxiomsTitle}});
        for (const Normaliser::Line& line : normaliser.lines) {
            const Mark mark = line.replacedIn == step           ? Mark::Failed
                              : step > 0 && line.madeIn == step ? Mark::Added
                                                                : Mark::None;
            if (line.madeIn <= step && line.replacedIn >= step)
                table.addLazily(mark, [&] { return std::vector{verbatim(input.spell(line.axiom))}; });
        }
        return scene;
    }

    Input input;
    std::size_t newConcepts = 0;
    std::size_t newRoles = 0;
    Normaliser normaliser;
    std::vector<ConceptInclusion> goals; ///< Between basic concepts.
};

/// Tells of one completion.
class CompletionTeller {
public:
    CompletionTeller(std::shared_ptr<const Normalised> normalised, std::span<const Term> concepts,
                     Budget& budget)
        : normalised_(std::move(normalised)), spell_(normalised_->input.spell),
          terms_(normalised_->input.terms()),
          labels(terms_, normalised_->normaliser.lines, concepts, budget) {}

    [[nodiscard]] std::size_t steps() const { return labels.facts.size() - labels.initialFacts + 1; }

    [[nodiscard]] Scene application(std::size_t step) const {
        const std::size_t known = labels.initialFacts + step;
        if (step == 0)
            return {{{kInitialLabels}, {kInvariants}}, graph(known, {}), {normalAxioms(kNone)}};
        const auto id = static_cast<FactId>(known - 1);
        const Fact& fact = labels.facts[id];
        Marks marks{{id, Mark::Added}};
        std::vector<std::string> reasons;
        for (const FactId premise : premisesOf(id)) {
            marks.emplace_back(premise, Mark::Premise);
            reasons.push_back(say(premise));
        }
        Scene scene{{}, graph(known, marks), {normalAxioms(fact.line)}};
        if (fact.line != kNone) {
            const Normaliser::Line& line = normalised_->normaliser.lines[fact.line];
            reasons.push_back(spell_(line.axiom));
            scene.axioms = {line.source};
        }
        const auto wording = std::ranges::find(kRuleWordings, fact.rule, &RuleWording::rule);
        ALCOVE_ASSERT(wording != kRuleWordings.end());
        scene.sentences = {{kApplied, {wording->number, joined(reasons), say(id)}}, {wording->statement}};
        if (fact.supposes)
            scene.sentences.push_back({kSupposing, {name(0)}});
        return scene;
    }

    [[nodiscard]] Scene verdict(std::size_t goal) const {
        const Term sub = normalised_->goals[goal].sub;
        const Term super = normalised_->goals[goal].super;
        const std::string asked = normalised_->spell(normalised_->input.goals[goal]);
        const FactId proof = labels.proofOf(sub, super);
        Scene scene{{{kSaturated}}};
        if (proof != kNone)
            scene.sentences.push_back({kProved, {say(proof), asked}});
        else if (super == kBottom)
            scene.sentences.push_back({kNotEmpty, {spell_(sub), asked}});
        else
            scene.sentences.push_back({kNotProved, {spell_(super), spell_(sub), asked}});
        scene.graph = graph(labels.facts.size(),
                            {{proof != kNone ? proof : labels.find(labels.nodeOf(sub), sub), Mark::Lit}});
        const bool supposes = std::ranges::any_of(labels.facts, &Fact::supposes);
        Table& table =
            scene.tables.emplace_back(Table{{supposes ? kSubsumersSupposing : kSubsumersTitle, {name(0)}}});
        for (const Labels::Node& node : labels.nodes)
            if (node.basic == sub || (!isBuiltIn(node.basic) && !isInternalName(terms_, node.basic)))
                table.addLazily(node.basic == sub ? Mark::Lit : Mark::None, [&] {
                    return std::vector{
                        verbatim(spell_(node.basic) + " ⊑ " + spell_.list(subsumersOf(node, super)))};
                });
        return scene;
    }

    /// Adds its scene, and returns it unless it has features, which an interpretation cannot hold.
    std::optional<Interpretation> showModel(std::size_t goal, ScriptedRun& run, Budget& budget) const {
        const auto [sub, super] = normalised_->goals[goal];
        std::vector<NodeId> origins;
        Interpretation model = labels.canonicalModel(sub, origins, budget);
        const auto isInternal = [&](const auto& entry) { return isInternalName(terms_, entry.first); };
        std::erase_if(model.concepts, isInternal);
        std::erase_if(model.roles, isInternal);
        Interpretation shown = model;
        for (Element element = 0; element < origins.size(); ++element)
            shown.domain[element] = name(origins[element]);
        const ConceptInclusion& asked = normalised_->input.goals[goal];
        Scene scene{{{kCanonicalModel, {spell_(sub)}}}, graphOf(shown, spell_, 0)};
        if (labels.hasNominals())
            scene.sentences.push_back({kSharedNominals});
        scene.sentences.push_back({labels.proofOf(sub, super) == kNone ? kModelRefutes : kModelConfirms,
                                   {spell_(asked.sub), spell_(asked.super)}});
        run.beginPhase({kCanonicalPhase});
        run.add(std::move(scene));
        if (std::ranges::any_of(model.concepts,
                                [&](const auto& entry) { return !isLeaf(terms_.kind(entry.first)); }))
            return std::nullopt;
        nameElements(model, terms_);
        return model;
    }

private:
    using Marks = std::vector<std::pair<FactId, Mark>>;

    [[nodiscard]] std::string name(NodeId node) const { return spell_(labels.nodes[node].basic); }

    [[nodiscard]] std::string say(FactId id) const {
        const Fact& fact = labels.facts[id];
        return fact.target == kNone
                   ? spell_(fact.term) + " ∈ S(" + name(fact.node) + ')'
                   : '(' + name(fact.node) + ", " + name(fact.target) + ") ∈ R(" + spell_(fact.term) + ')';
    }

    [[nodiscard]] std::vector<FactId> premisesOf(FactId id) const {
        const Fact& fact = labels.facts[id];
        std::vector<FactId> premises;
        for (const FactId premise : fact.premises)
            if (premise != kNone && (premises.empty() || premises[0] != premise))
                premises.push_back(premise);
        if (!premises.empty())
            return premises;
        for (const FactId other : labels.nodes[fact.node].subsumers)
            if (other < id && isFeaturePredicate(terms_.kind(labels.facts[other].term)))
                premises.push_back(other);
        return premises;
    }

    [[nodiscard]] std::vector<Term> subsumersOf(const Labels::Node& node, Term sought) const {
        std::vector<Term> found;
        for (const FactId id : node.subsumers)
            if (const Term term = labels.facts[id].term;
                term != node.basic && term != kTop && (term == sought || !isInternalName(terms_, term)))
                found.push_back(term);
        return found.empty() ? std::vector{kTop} : found;
    }

    [[nodiscard]] Table normalAxioms(std::uint32_t used) const {
        Table table{{kNormalAxiomsTitle}};
        const std::vector<Normaliser::Line>& lines = normalised_->normaliser.lines;
        for (std::uint32_t at = 0; at < lines.size(); ++at)
            if (lines[at].replacedIn == kNone)
                table.addLazily(at == used ? Mark::Premise : Mark::None,
                                [&] { return std::vector{verbatim(spell_(lines[at].axiom))}; });
        return table;
    }

    [[nodiscard]] std::vector<NodeId> nodesAround(const Marks& marks) const {
        const bool whole = labels.nodes.size() <= kMostNodesShownWhole;
        const std::size_t most = whole ? labels.nodes.size() : kNodesAroundStep;
        std::vector<NodeId> shown;
        const auto show = [&](NodeId node) {
            if (node != kNone && shown.size() < most && std::ranges::count(shown, node) == 0)
                shown.push_back(node);
        };
        for (const auto& [id, mark] : whole ? Marks() : marks) {
            show(labels.facts[id].node);
            show(labels.facts[id].target);
        }
        for (NodeId node = 0; shown.empty() || (whole && node < most); ++node)
            show(node);
        for (const FactId edge : labels.nodes[shown[0]].out)
            show(labels.facts[edge].target);
        return shown;
    }

    /// With the first `known` facts.
    [[nodiscard]] SceneGraph graph(std::size_t known, const Marks& marks) const {
        const auto markOf = [&](FactId id) {
            const auto found = std::ranges::find(marks, id, &Marks::value_type::first);
            return found == marks.end() ? Mark::None : found->second;
        };
        const std::vector<NodeId> shown = nodesAround(marks);
        SceneGraph graph{.hiddenNodes = labels.nodes.size() - shown.size()};
        for (const NodeId id : shown) {
            if (!marks.empty() && labels.facts[marks[0].first].node == id)
                graph.focus = graph.nodes.size();
            SceneGraph::Node& node = graph.nodes.emplace_back(SceneGraph::Node{id, "S(" + name(id) + ')'});
            for (const FactId fact : labels.nodes[id].subsumers)
                if (fact < known)
                    node.lines.push_back({spell_(labels.facts[fact].term), markOf(fact)});
            node.shorten();
            for (std::size_t to = 0; to < shown.size(); ++to) {
                std::optional<SceneGraph::Edge> edge;
                for (const FactId fact : labels.nodes[id].out) {
                    if (labels.facts[fact].target != shown[to])
                        continue;
                    if (!edge)
                        edge = {graph.nodes.size() - 1, to, {}, Mark::None, false, fact >= known};
                    if (fact < known)
                        edge->label += (edge->label.empty() ? "" : ", ") + spell_(labels.facts[fact].term);
                    edge->mark = std::max(edge->mark, markOf(fact));
                }
                if (edge)
                    graph.edges.push_back(std::move(*edge));
            }
        }
        return graph;
    }

    std::shared_ptr<const Normalised> normalised_;
    const Speller& spell_;
    const Terms& terms_;

public:
    const Labels labels;
};

std::optional<Message> whyUnfit(const Input& input, Budget& budget) {
    Terms& terms = input.terms();
    // The sides of a goal end up on the other side of an axiom.
    for (const ConceptInclusion& goal : input.goals)
        if (const auto part =
                partOutside(terms, terms.make(Kind::SubClassOf, {goal.super, goal.sub}), budget))
            return questionOutside(terms, *part, kLogic);
    for (const Term axiom : input.axioms)
        if (const std::optional<Term> part = partOutside(terms, axiom, budget))
            return axiomOutside(terms, *part, axiom, kLogic);
    return std::nullopt;
}

/// The concept in question, then all that need a node whether or not an axiom is left that has them.
std::vector<Term> conceptsFor(const Normalised& normalised, std::size_t goal) {
    std::vector<Term> concepts{normalised.goals[goal].sub};
    for (const auto& [sub, super] : normalised.goals) {
        concepts.push_back(sub);
        if (super != kBottom)
            concepts.push_back(super);
    }
    Terms& terms = normalised.input.terms();
    std::vector<Term> roots = normalised.input.axioms;
    roots.push_back(normalised.input.question.subject);
    for (const Term term : subterms(terms, roots))
        if (isIndividual(terms.kind(term)))
            concepts.push_back(terms.make(Kind::OneOf, {term}));
    return concepts;
}

std::unique_ptr<Run> start(const Input& input, Budget& budget) {
    auto run = std::make_unique<ScriptedRun>();
    const auto normalised = std::make_shared<const Normalised>(input, budget);
    run->beginPhase({kNormalisePhase});
    run->add(normalised->normaliser.steps.size() + 1,
             [normalised](std::size_t step, Budget&) { return normalised->scene(step); });

    std::shared_ptr<const CompletionTeller> teller;
    for (std::size_t goal = 0;; ++goal) {
        const auto [sub, super] = normalised->goals[goal];
        // With nominals, the labels hold only for the concept that they were made for.
        if (!teller || (teller->labels.hasNominals() && teller->labels.nodeOf(sub) != 0)) {
            teller =
                std::make_shared<const CompletionTeller>(normalised, conceptsFor(*normalised, goal), budget);
            run->beginPhase({kCompletePhase});
            run->add(teller->steps(),
                     [teller](std::size_t step, Budget&) { return teller->application(step); });
            run->beginPhase({kReadOffPhase});
        }
        run->add(1, [teller, goal](std::size_t, Budget&) { return teller->verdict(goal); });
        const bool follows = teller->labels.proofOf(sub, super) != kNone;
        if (follows && goal + 1 < normalised->goals.size())
            continue;
        run->answer = input.answerIf(follows);
        if (teller->labels.proofOf(sub, kBottom) == kNone)
            run->model = teller->showModel(goal, *run, budget);
        if (follows)
            run->model.reset();
        return run;
    }
}

} // namespace

Procedure procedure() {
    return {"el", kElTitle, kElSummary, whyUnfit, start};
}

} // namespace alcove::procedures::completion
