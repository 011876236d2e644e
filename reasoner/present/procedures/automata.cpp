#include "reasoner/present/procedures/automata.h"

#include "reasoner/kb/traversal.h"
#include "reasoner/textbook/automata/automaton.h"

namespace alcove::procedures::automata {
namespace {

constexpr MessageType kTreesTitle = messageType("automata-title", "Tree automata");
constexpr MessageType kTreesSummary = messageType(
    "automata-summary", "decides ALC by testing whether an automaton that accepts the tree models is empty");
constexpr MessageType kNormalFormPhase = messageType("automata-phase-normal-form", "Normal form");
constexpr MessageType kPreCompletionPhase = messageType("automata-phase-pre-completion", "Pre-completion");
constexpr MessageType kStatesPhase = messageType("automata-phase-states", "States");
constexpr MessageType kEmptinessPhase = messageType("automata-phase-emptiness", "Emptiness");
constexpr MessageType kRunPhase = messageType("automata-phase-run", "Run");

constexpr MessageType kConceptGoal =
    messageType("automata-concept-goal", "the question comes down to whether %1 has a model that is a tree");
constexpr MessageType kAboxGoal = messageType(
    "automata-abox-goal",
    "the question comes down to whether the assertions below have a model together with the TBox");
constexpr MessageType kUniversals =
    messageType("automata-universals",
                "each inclusion C ⊑ D becomes ⊤ ⊑ ¬C ⊔ D, and all concepts are put in negation normal form");
constexpr MessageType kArity =
    messageType("automata-arity",
                "the number of existential restrictions is %1, so no node needs more children than that");
constexpr MessageType kUniversalsTitle = messageType("automata-tbox", "TBox");
constexpr MessageType kAssertionsTitle = messageType("automata-assertions", "Assertions");
constexpr MessageType kSubconceptsTitle = messageType("automata-subconcepts", "Subconcepts");
constexpr MessageType kContradicted =
    messageType("automata-contradicted", "the other assertions contradict %1 outright, so there is no model");
constexpr MessageType kHintikka = messageType(
    "automata-hintikka",
    "a state is a Hintikka set: it has the TBox’s concepts, both parts of each ⊓, a part of each ⊔, and no A beside ¬A");
constexpr MessageType kPreCompletion = messageType(
    "automata-pre-completion",
    "pre-completion %1 gives each individual a Hintikka set, such that each ∀r.C passes C along the stated links; after that, each individual can be tested alone");
constexpr MessageType kNoPreCompletion =
    messageType("automata-no-pre-completion",
                "every way to give the individuals Hintikka sets has a clash, so there is no model");
constexpr MessageType kInitialStates =
    messageType("automata-initial", "the initial states are the smallest ones with %1, namely %2");
constexpr MessageType kInitialTried =
    messageType("automata-initial-tried", "the initial states that are tried for %1 are %2");
constexpr MessageType kNoInitialState =
    messageType("automata-no-initial", "no Hintikka set has %1, so there is no initial state");
constexpr MessageType kOnTheFly = messageType(
    "automata-on-the-fly",
    "there are too many states to list, so one is made only when all earlier ones for its place are bad, and never with restrictions that already made one bad");
constexpr MessageType kNeed =
    messageType("automata-need", "for %1, a transition from %2 needs a child with %3, which can be %4");
constexpr MessageType kHopelessNeed = messageType(
    "automata-hopeless-need", "for %1, a transition from %2 needs a child with %3, and no state has that");
constexpr MessageType kUnexploredNeed =
    messageType("automata-unexplored-need",
                "for %1, a transition from %2 needs a child with %3, for which no state is made");
constexpr MessageType kNoNeed =
    messageType("automata-no-need",
                "the state %1 has no existential restriction, so all its children are the padding state ∅");
constexpr MessageType kStatesTitle = messageType("automata-states", "States and their transitions");
constexpr MessageType kRound = messageType(
    "automata-round",
    "round %1 finds the states %2 bad: every transition from them has a bad child, or there is none");
constexpr MessageType kWhyBad = messageType("automata-why-bad", "in %1, no good state is left for %2");
constexpr MessageType kNoMoreBad = messageType("automata-no-more-bad", "no further state is bad");
constexpr MessageType kNotEmptyLanguage =
    messageType("automata-not-empty",
                "the initial state %1 is good, so the automaton accepts a tree, and %2 is satisfiable");
constexpr MessageType kEmptyLanguage = messageType(
    "automata-empty", "no initial state is good, so the automaton accepts no tree, and %1 is unsatisfiable");
constexpr MessageType kGoodPreCompletion =
    messageType("automata-good-pre-completion",
                "all states of pre-completion %1 are good, so the assertions have a model");
constexpr MessageType kBadPreCompletions = messageType(
    "automata-bad-pre-completions",
    "each pre-completion that was tried has a bad state, and every other has a clash or the restrictions that made one of those bad, so there is no model");
constexpr MessageType kRunRoot = messageType("automata-run-root", "an accepting run starts with %1");
constexpr MessageType kRunLevel = messageType(
    "automata-run-level",
    "each node takes a good child for each of its existential restrictions; padding is not drawn");
constexpr MessageType kRunGoesOn = messageType(
    "automata-run-goes-on",
    "the run goes on in this way below the dashed nodes, and the names in its states spell out a tree model");
constexpr MessageType kRunFolded = messageType(
    "automata-run-folded",
    "joining the nodes that have the same state gives a finite model, which unravels into the tree");

/// With more, the automaton is shown as the test on the fly makes it.
constexpr std::size_t kMostStatesListed = 40;
constexpr std::size_t kMostStatesToShow = 20'000;
constexpr std::size_t kMostNeedsTold = 4;
constexpr std::size_t kDeepestRun = 3;
constexpr std::size_t kMostChildrenDrawn = 12;

std::string stateName(StateId state) {
    return subscripted("q", state);
}

std::string stateNames(std::span<const StateId> states, std::string_view separator = ", ") {
    std::string text;
    for (const StateId state : states.first(std::min(states.size(), kMostChildrenDrawn)))
        (text += text.empty() ? "" : separator) += stateName(state);
    return states.empty() ? "—" : states.size() > kMostChildrenDrawn ? text + " …" : text;
}

class TreeTeller {
public:
    TreeTeller(Input given, const ConceptInclusion& goal, Budget& budget)
        : input_(std::move(given)), terms_(input_.terms()), spell_(input_.spell),
          universals_(universalsOf(terms_, input_.axioms, budget)),
          abox(terms_, input_.axioms, goal, budget) {
        if (abox.isOneConcept() && listAll({}, budget))
            return;
        EmptinessTest test(terms_, universals_, kMostStatesToShow);
        std::vector<PreCompletion> found;
        const bool isConsistent = test.isConsistent(abox, found, budget);
        std::vector<std::vector<ConceptSet>> sets;
        for (const PreCompletion& states : found) {
            sets.emplace_back();
            for (const StateId state : states)
                sets.back().push_back(test.automaton.states[state].concepts);
        }
        if (!abox.isOneConcept() && listAll(sets, budget))
            return;
        automaton = std::move(test.automaton);
        tried = std::move(found);
        if (isConsistent)
            accepted = tried.size() - 1;
    }

    [[nodiscard]] Scene normalForm() const {
        Scene scene{
            {abox.isOneConcept() ? Message{kConceptGoal, {root()}} : Message{kAboxGoal}, {kUniversals}}};
        std::vector<Term> roots;
        Table assertions{{kAssertionsTitle}};
        for (std::size_t at = 0; at < abox.individuals.size(); ++at) {
            for (const Term term : abox.individuals[at].concepts) {
                roots.push_back(term);
                assertions.addLazily(Mark::None,
                                     [&] { return std::vector{verbatim(name(at) + " : " + spell_(term))}; });
            }
        }
        for (const Abox::Link& link : abox.links)
            assertions.addLazily(Mark::None, [&] {
                return std::vector{
                    verbatim(spell_(link.role) + '(' + name(link.from) + ", " + name(link.to) + ')')};
            });
        Table tbox{{kUniversalsTitle}};
        for (const Universal& universal : universals_) {
            roots.push_back(universal.conceptTerm);
            tbox.addLazily(Mark::None, [&] {
                return std::vector{verbatim(spell_(universal.axiom)),
                                   verbatim("⊤ ⊑ " + spell_(universal.conceptTerm))};
            });
        }
        std::vector<Term> subconcepts = subterms(terms_, roots);
        std::erase_if(subconcepts, [&](Term term) { return !isConcept(terms_.kind(term)); });
        scene.sentences.push_back({kArity, {std::ranges::count_if(subconcepts, [&](Term term) {
                                       return terms_.kind(term) == Kind::Some;
                                   })}});
        if (!tbox.rows.empty())
            scene.tables.push_back(std::move(tbox));
        if (!abox.isOneConcept())
            scene.tables.push_back(std::move(assertions));
        scene.tables.push_back({{kSubconceptsTitle}, {}, {{{verbatim(spell_.list(subconcepts))}}}});
        return scene;
    }

    [[nodiscard]] Scene preCompletion(std::size_t number) const {
        if (abox.contradicted)
            return {{{kContradicted, {spell_(*abox.contradicted)}}},
                    {},
                    normalForm().tables,
                    {*abox.contradicted}};
        if (tried.empty())
            return {{{kHintikka}, {kNoPreCompletion}}, {}, normalForm().tables};
        Scene scene{{{kPreCompletion, {number + 1}}}, individuals(tried[number], 0)};
        if (number == 0)
            scene.sentences.push_back({kHintikka});
        return scene;
    }

    [[nodiscard]] Scene initialStates() const {
        std::vector<StateId> states;
        Scene scene{{{kHintikka}}};
        for (const PreCompletion& initial : tried) {
            states.push_back(initial[0]);
            if (scene.graph.nodes.size() < kMostChildrenDrawn)
                scene.graph.nodes.push_back(box(initial[0], 0));
        }
        scene.graph.hiddenNodes = tried.size() - scene.graph.nodes.size();
        scene.sentences.push_back({tried.empty() ? kNoInitialState
                                   : isListed_   ? kInitialStates
                                                 : kInitialTried,
                                   {root(), stateNames(states)}});
        if (!isListed_)
            scene.sentences.push_back({kOnTheFly});
        if (tried.empty())
            scene.tables = normalForm().tables;
        return scene;
    }

    [[nodiscard]] Scene transitions(StateId id) const {
        const Automaton::State& state = automaton.states[id];
        Scene scene{{}, choices(id, 0), {table(id + 1, 0)}};
        if (state.needs.empty())
            scene.sentences.push_back({kNoNeed, {stateName(id)}});
        for (const Automaton::Need& need :
             std::span(state.needs).first(std::min(state.needs.size(), kMostNeedsTold))) {
            const Automaton::Requirement& requirement = automaton.requirements[need.requirement];
            scene.sentences.push_back(
                {!requirement.states.empty() ? kNeed
                 : isListed_                 ? kHopelessNeed
                                             : kUnexploredNeed,
                 {spell_(need.existential), stateName(id), spell_.set(requirement.concepts),
                  stateNames(requirement.states, " | ")}});
        }
        if (id == 0 && !isListed_ && !abox.isOneConcept())
            scene.sentences.push_back({kOnTheFly});
        return scene;
    }

    [[nodiscard]] Scene round(std::uint32_t number) const {
        std::vector<StateId> bad;
        for (StateId id = 0; id < automaton.states.size(); ++id)
            if (automaton.states[id].badIn == number)
                bad.push_back(id);
        Scene scene{{{kRound, {number, stateNames(bad)}}},
                    choices(bad[0], number),
                    {table(automaton.states.size(), number)}};
        for (const StateId id : std::span(bad).first(std::min(bad.size(), kMostNeedsTold - 1))) {
            const Automaton::State& state = automaton.states[id];
            scene.sentences.push_back(
                {kWhyBad, {stateName(id), spell_(state.needs[state.badNeed].existential)}});
        }
        return scene;
    }

    [[nodiscard]] Scene verdict() const {
        const std::uint32_t after = automaton.rounds + 1;
        Scene scene{{{kNoMoreBad}}, {}, {table(automaton.states.size(), after)}};
        if (!abox.isOneConcept()) {
            scene.sentences.push_back(accepted ? Message{kGoodPreCompletion, {*accepted + 1}}
                                               : Message{kBadPreCompletions});
            scene.graph = individuals(tried[accepted.value_or(tried.size() - 1)], after);
        } else if (accepted) {
            scene.sentences.push_back({kNotEmptyLanguage, {stateName(tried[*accepted][0]), root()}});
        } else {
            scene.sentences.push_back({kEmptyLanguage, {root()}});
        }
        return scene;
    }

    /// The accepting run down to a depth.
    [[nodiscard]] SceneGraph tree(const PreCompletion& roots, std::size_t depth) const {
        SceneGraph graph = individuals(roots, 0);
        std::vector<StateId> states(roots.begin(), roots.begin() + std::ssize(graph.nodes));
        std::size_t first = 0;
        for (std::size_t level = 0; level <= depth; ++level) {
            for (const std::size_t end = states.size(); first < end; ++first) {
                const std::vector<Automaton::Need>& needs = automaton.states[states[first]].needs;
                graph.nodes[first].mark = level == depth ? Mark::Added : Mark::None;
                graph.nodes[first].dashed =
                    !needs.empty() && (level == depth || states.size() + needs.size() > kMostNodes);
                if (graph.nodes[first].dashed)
                    continue;
                for (const Automaton::Need& need : needs) {
                    graph.edges.push_back(
                        {first, states.size(), spell_(terms_.argument(need.existential, 0))});
                    graph.nodes.push_back(
                        box(states.emplace_back(automaton.goodStateFor(need.requirement).value_or(0)), 0));
                    graph.nodes.back().key = states.size() - 1;
                }
            }
        }
        return graph;
    }

    /// Adds the scenes of the run, and returns the model that it folds into.
    Interpretation showRun(const PreCompletion& roots, ScriptedRun& run) const {
        run.beginPhase({kRunPhase});
        for (std::size_t depth = 0;; ++depth) {
            Scene scene{{depth == 0 ? Message{kRunRoot, {stateNames(roots)}} : Message{kRunLevel}},
                        tree(roots, depth)};
            const bool goesOn = std::ranges::any_of(scene.graph.nodes, &SceneGraph::Node::dashed);
            const bool isLast =
                !goesOn || depth == kDeepestRun || scene.graph.nodes.size() > kMostChildrenDrawn;
            if (isLast && goesOn)
                scene.sentences.push_back({kRunGoesOn});
            run.add(std::move(scene));
            if (isLast)
                break;
        }
        std::vector<StateId> used;
        Interpretation model = modelOf(terms_, automaton, abox, roots, used);
        Interpretation shown = model;
        for (Element element = 0; element < used.size(); ++element)
            shown.domain[element] =
                element < roots.size() && !abox.isOneConcept() ? name(element) : stateName(used[element]);
        run.add({{{kRunFolded}}, graphOf(shown, spell_, 0)});
        nameElements(model, terms_);
        return model;
    }

private:
    /// Tries the textbook's way, from the given pre-completions or else from all initial states.
    bool listAll(std::span<const std::vector<ConceptSet>> preCompletions, Budget& budget) {
        Automaton all;
        std::vector<PreCompletion> initial;
        if (abox.isOneConcept())
            all.requirementFor(abox.individuals[0].concepts);
        for (const std::vector<ConceptSet>& sets : preCompletions) {
            initial.emplace_back();
            for (const ConceptSet& set : sets)
                initial.back().push_back(all.stateWith(terms_, set, budget));
        }
        if (!completeAndTest(terms_, universals_, all, kMostStatesListed, budget))
            return false;
        if (abox.isOneConcept())
            for (const StateId state : all.requirements[0].states)
                initial.push_back({state});
        automaton = std::move(all);
        tried = std::move(initial);
        for (std::size_t at = tried.size(); at-- > 0;)
            if (std::ranges::all_of(tried[at],
                                    [&](StateId state) { return automaton.states[state].badIn == 0; }))
                accepted = at;
        return isListed_ = true;
    }

    [[nodiscard]] std::string root() const { return spell_.list(abox.individuals[0].concepts); }

    [[nodiscard]] std::string name(std::size_t individual) const {
        std::string text;
        for (const Term named : abox.individuals[individual].names)
            text += (text.empty() ? "" : " = ") + spell_(named);
        return text.empty() ? "x" : text;
    }

    /// What tells a state from others: all but its conjunctions and disjunctions.
    [[nodiscard]] std::vector<Term> essenceOf(StateId id) const {
        std::vector<Term> essence = automaton.states[id].concepts;
        std::erase_if(essence, [&](Term term) {
            return term == kTop || terms_.kind(term) == Kind::And || terms_.kind(term) == Kind::Or;
        });
        std::ranges::stable_sort(essence, {}, [&](Term term) { return terms_.kind(term); });
        return essence;
    }

    [[nodiscard]] Mark markAfter(StateId id, std::uint32_t round) const {
        const std::uint32_t badIn = automaton.states[id].badIn;
        return badIn == 0 || badIn > round ? Mark::None : badIn == round ? Mark::Failed : Mark::Gone;
    }

    [[nodiscard]] SceneGraph::Node box(StateId id, std::uint32_t round) const {
        const Automaton::State& state = automaton.states[id];
        SceneGraph::Node node{id, stateName(id), {}, markAfter(id, round)};
        for (const Term term : essenceOf(id)) {
            const bool isCause = node.mark != Mark::None && term == state.needs[state.badNeed].existential;
            node.lines.push_back({spell_(term), isCause ? Mark::Failed : Mark::None});
        }
        node.shorten();
        return node;
    }

    [[nodiscard]] SceneGraph individuals(const PreCompletion& states, std::uint32_t round) const {
        SceneGraph graph;
        for (std::size_t at = 0; at < std::min(states.size(), kMostNodes / 2); ++at) {
            SceneGraph::Node& node = graph.nodes.emplace_back(box(states[at], round));
            node.key = at;
            if (!abox.isOneConcept())
                node.title = name(at) + ": " + node.title;
        }
        graph.hiddenNodes = states.size() - graph.nodes.size();
        for (const Abox::Link& link : abox.links)
            if (std::max(link.from, link.to) < graph.nodes.size())
                graph.edges.push_back({link.from, link.to, spell_(link.role)});
        return graph;
    }

    /// A state above those that its children can be; in a round, only for the need that makes it bad.
    [[nodiscard]] SceneGraph choices(StateId id, std::uint32_t round) const {
        const Automaton::State& state = automaton.states[id];
        SceneGraph graph{{}, {box(id, round)}};
        if (round == 0)
            graph.nodes[0].mark = Mark::Added;
        std::map<StateId, std::vector<Term>> children;
        for (std::size_t at = 0; at < state.needs.size(); ++at)
            if (round == 0 || at == state.badNeed)
                for (const StateId child : automaton.requirements[state.needs[at].requirement].states)
                    children[child].push_back(terms_.argument(state.needs[at].existential, 0));
        for (auto& [child, roles] : children) {
            if (child != id && graph.nodes.size() > kMostChildrenDrawn) {
                ++graph.hiddenNodes;
                continue;
            }
            roles.erase(std::unique(roles.begin(), roles.end()), roles.end());
            graph.edges.push_back({0, child == id ? 0 : graph.nodes.size(), spell_.list(roles)});
            if (child != id)
                graph.nodes.push_back(box(child, round));
        }
        return graph;
    }

    [[nodiscard]] Table table(std::size_t count, std::uint32_t round) const {
        Table table{{kStatesTitle}};
        for (StateId id = 0; id < count; ++id) {
            const bool isAccepted =
                accepted && round > automaton.rounds && std::ranges::count(tried[*accepted], id) > 0;
            const Mark mark = isAccepted                      ? Mark::Lit
                              : round == 0 && id + 1 == count ? Mark::Added
                                                              : markAfter(id, round);
            table.addLazily(mark, [&] {
                std::vector<std::string> children;
                for (const Automaton::Need& need : automaton.states[id].needs)
                    children.push_back(stateNames(automaton.requirements[need.requirement].states, " | "));
                return std::vector{verbatim(stateName(id)), verbatim(spell_.set(essenceOf(id))),
                                   verbatim("→ (" + (children.empty() ? "∅" : joined(children)) + ')')};
            });
        }
        return table;
    }

    Input input_;
    Terms& terms_;
    const Speller& spell_;
    std::vector<Universal> universals_;
    bool isListed_ = false;

public:
    const Abox abox;
    Automaton automaton;
    std::vector<PreCompletion> tried; ///< For one concept, each is an initial state.
    std::optional<std::size_t> accepted;
};

/// Goals about concepts become one: something fails one of them.
std::vector<ConceptInclusion> merged(Terms& terms, const std::vector<ConceptInclusion>& goals) {
    std::vector<Term> failures;
    failures.reserve(goals.size());
    for (const auto& [sub, super] : goals)
        failures.push_back(terms.make(Kind::And, {sub, terms.make(Kind::Not, {super})}));
    const auto isNominal = [&](Term term) { return terms.kind(term) == Kind::OneOf; };
    if (goals.size() == 1 || std::ranges::any_of(subterms(terms, failures), isNominal))
        return goals;
    return {{terms.make(Kind::Or, failures), kBottom}};
}

void tellTest(const std::shared_ptr<const TreeTeller>& teller, ScriptedRun& run) {
    const bool hasAssertions = !teller->abox.isOneConcept();
    run.beginPhase({kNormalFormPhase});
    run.add(1, [teller](std::size_t, Budget&) { return teller->normalForm(); });
    if (hasAssertions) {
        run.beginPhase({kPreCompletionPhase});
        run.add(std::max<std::size_t>(teller->tried.size(), 1),
                [teller](std::size_t step, Budget&) { return teller->preCompletion(step); });
        if (teller->tried.empty())
            return;
    }
    run.beginPhase({kStatesPhase});
    run.add(hasAssertions ? 0 : 1, [teller](std::size_t, Budget&) { return teller->initialStates(); });
    run.add(teller->automaton.states.size(),
            [teller](std::size_t step, Budget&) { return teller->transitions(step); });
    run.beginPhase({kEmptinessPhase});
    run.add(teller->automaton.rounds,
            [teller](std::size_t step, Budget&) { return teller->round(step + 1); });
    run.add(1, [teller](std::size_t, Budget&) { return teller->verdict(); });
}

std::optional<Message> whyUnfit(const Input& input, Budget& budget) {
    return whyOutside(input.terms(), input.axioms, input.goals, budget);
}

std::unique_ptr<Run> start(const Input& input, Budget& budget) {
    auto run = std::make_unique<ScriptedRun>();
    for (const ConceptInclusion& goal : merged(input.terms(), input.goals)) {
        const auto teller = std::make_shared<const TreeTeller>(input, goal, budget);
        tellTest(teller, *run);
        if (const std::optional<std::size_t> accepted = teller->accepted) {
            run->model = teller->showRun(teller->tried[*accepted], *run);
            break;
        }
    }
    run->answer = input.answerIf(!run->model);
    return run;
}

} // namespace

Procedure procedure() {
    return {"automata", kTreesTitle, kTreesSummary, whyUnfit, start};
}

} // namespace alcove::procedures::automata
