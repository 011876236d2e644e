#include "reasoner/present/procedures/fl0.h"

#include "reasoner/logic/definitions.h"
#include "reasoner/textbook/fl0/words.h"

namespace alcove::procedures::fl0 {
namespace {

constexpr MessageType kFl0Title = messageType("fl0-title", "FL0 word automata");
constexpr MessageType kFl0Summary = messageType(
    "fl0-summary", "decides subsumption in FL0, which has only ⊓ and ∀, by comparing languages of words");
constexpr MessageType kWordsPhase = messageType("fl0-phase-words", "Words");
constexpr MessageType kTransitionsPhase = messageType("fl0-phase-automaton", "Automaton");
constexpr MessageType kSubsetsPhase = messageType("fl0-phase-subsets", "Subsets");
constexpr MessageType kInclusionPhase = messageType("fl0-phase-inclusion", "Inclusion");
constexpr MessageType kCounterModelPhase = messageType("fl0-phase-model", "Model");

constexpr MessageType kDistribute = messageType(
    "fl0-distribute",
    "distributing ∀ over ⊓ leaves, for each name A, a set L of words of roles: ∀L.A stands for all ∀w.A with w in L");
constexpr MessageType kQuestionTitle = messageType("fl0-question", "Question");
constexpr MessageType kTBoxTitle = messageType("fl0-tbox", "TBox");
constexpr MessageType kAsWritten = messageType("fl0-as-written", "As written");
constexpr MessageType kAsWords = messageType("fl0-as-words", "As sets of words");
constexpr MessageType kTransitions =
    messageType("fl0-transitions",
                "each word on the right of %1 gives a transition from %2 to the name behind that word");
constexpr MessageType kNoTransitions = messageType(
    "fl0-no-transitions",
    "the left side of %1 is no name, so it gives no transitions; it is applied to sets of states");
constexpr MessageType kQuestionState =
    messageType("fl0-question-state", "the side %1 of the question is a state of its own");
constexpr MessageType kAcyclicTBox =
    messageType("fl0-acyclic",
                "the TBox is acyclic, so the languages are finite, and only those of primitive names matter");
constexpr MessageType kCyclicTBox = messageType(
    "fl0-cyclic",
    "the TBox is cyclic, so languages may be infinite; a cyclic definition does not fix its name, so those of defined names matter too");
constexpr MessageType kGeneralTBox = messageType(
    "fl0-general",
    "the TBox is general, so a set of states also takes the right side of each axiom whose left side it meets");
constexpr MessageType kFirstSubset =
    messageType("fl0-first-subset", "reading starts from %1 in the set %2 = %3");
constexpr MessageType kNextSubset =
    messageType("fl0-next-subset", "the word %1 leads from %2 to the set %3 = %4");
constexpr MessageType kAppliedThere = messageType("fl0-applied", "the axioms that apply in it are %1");
constexpr MessageType kStartOf = messageType("fl0-start-of", "start for %1");
constexpr MessageType kEmptySubsets = messageType("fl0-empty-subsets", "empty sets are not drawn");
constexpr MessageType kLanguages = messageType(
    "fl0-languages",
    "the language L(C, A) has the words that lead from C to a set with A; C ⊑ D holds exactly if L(C, A) ⊇ L(D, A) for each name A");
constexpr MessageType kLanguagesTitle = messageType("fl0-languages-title", "Languages");
constexpr MessageType kIncluded = messageType("fl0-included", "no word is missing, so %1 follows");
constexpr MessageType kRefuted =
    messageType("fl0-refuted", "the word %1 is in L(%2, %3) but not in L(%4, %3), so %5 does not follow");
constexpr MessageType kAlwaysSatisfiable =
    messageType("fl0-satisfiable", "nothing in FL0 can clash, so %1 can have an instance");
constexpr MessageType kSubsetModel = messageType(
    "fl0-model", "the sets that %1 leads to are a model of the TBox, in which %2 is in %1 but not in %3");

constexpr std::size_t kMostStatesToShow = 20'000;
constexpr std::size_t kMostSubsetSteps = 200;
constexpr std::size_t kMostWordsShown = 6;
constexpr std::size_t kMostLettersShown = 40;
constexpr std::size_t kMostLanguages = 30;

class WordTeller {
public:
    WordTeller(Input given, Budget& budget)
        : input_(std::move(given)), terms_(input_.terms()), spell_(input_.spell),
          definitions_(terms_, input_.axioms, budget),
          automaton_(terms_, input_.axioms, true, kMostStatesToShow, budget) {
        for (const ConceptInclusion& goal : input_.goals) {
            goals.push_back(restated(terms_, goal));
            for (const Term side : {goals.back().sub, goals.back().super})
                if (side != kBottom && std::ranges::count(sides_, side) == 0)
                    sides_.push_back(side);
        }
        for (const Term side : sides_)
            automaton_.watch(side, budget);
        std::vector<StateId> starts;
        for (const Term side : sides_)
            starts.push_back(starts_[side] = automaton_.stateOf(side));
        automaton_.finish(budget);
        reach_ = std::make_unique<Reach>(automaton_, starts, budget);
        for (std::size_t at = 0; at < reach_->states.size(); ++at) {
            if (isBlank(at))
                continue;
            numbers_[reach_->states[at]] = subsets_.size();
            subsets_.push_back(at);
        }
        collectContributions(budget);
    }

    [[nodiscard]] std::size_t contributionCount() const { return contributions_.size(); }
    [[nodiscard]] std::size_t subsetCount() const { return std::min(subsets_.size(), kMostSubsetSteps); }
    [[nodiscard]] bool follows(const ConceptInclusion& goal) const {
        return automaton_.has(starts_.at(goal.sub), goal.super);
    }

    Scene normalForms(Budget& budget) const {
        Table question{{kQuestionTitle}, {{kAsWritten}, {kAsWords}}};
        for (const auto& [sub, super] : goals)
            question.add({verbatim(spell_(sub) + " ⊑ " + spell_(super)),
                          verbatim(asWords(sub, budget) + " ⊑ " + asWords(super, budget))});
        Table tbox{{kTBoxTitle}, question.columns};
        for (const Term axiom : input_.axioms)
            tbox.addLazily(Mark::None, [&] {
                return std::vector{verbatim(spell_(axiom)), verbatim(axiomAsWords(axiom, budget))};
            });
        Scene scene{{{kDistribute}}, {}, {std::move(question)}};
        if (!tbox.rows.empty())
            scene.tables.push_back(std::move(tbox));
        return scene;
    }

    /// The word automaton, with the transitions of the contributions up to this one.
    Scene transitions(std::size_t step, Budget& budget) const {
        const Contribution& source = contributions_[step];
        Scene scene;
        if (!source.axiom)
            scene.sentences.push_back({kQuestionState, {spell_(source.state)}});
        else
            scene.sentences.push_back(
                {source.state == kBottom ? kNoTransitions : kTransitions,
                 {axiomAsWords(scene.axioms.emplace_back(*source.axiom), budget), spell_(source.state)}});
        if (step + 1 == contributions_.size())
            scene.sentences.push_back({!definitions_.areAllAxioms()    ? kGeneralTBox
                                       : definitions_.cycles().empty() ? kAcyclicTBox
                                                                       : kCyclicTBox});
        scene.graph = wordAutomaton(step);
        return scene;
    }

    [[nodiscard]] Scene subset(std::size_t step) const {
        const std::size_t position = subsets_[step];
        const SubsetAutomaton::State& state = automaton_[reach_->states[position]];
        std::size_t start = position;
        while (reach_->arrivals[start].first != start)
            start = reach_->arrivals[start].first;
        const std::string side = spell_(automaton_[reach_->states[start]].seeds.front());
        const std::string names = spell_.set(namesIn(reach_->states[position]));
        Scene scene{{start == position
                         ? Message{kFirstSubset, {side, subscripted("q", step), names}}
                         : Message{kNextSubset,
                                   {write(reach_->wordTo(position)), side, subscripted("q", step), names}}},
                    subsetGraph(step + 1, {{reach_->states[position], Mark::Added}})};
        absl::flat_hash_set<Term> listed;
        for (const Term axiom : state.applied)
            if (listed.insert(axiom).second)
                scene.axioms.push_back(axiom);
        if (!scene.axioms.empty())
            scene.sentences.push_back({kAppliedThere, {spell_.list(scene.axioms)}});
        if (step == 0 && subsets_.size() < reach_->states.size())
            scene.sentences.push_back({kEmptySubsets});
        return scene;
    }

    Scene inclusion(const ConceptInclusion& goal, Budget& budget) const {
        const std::string sub = spell_(goal.sub);
        const std::string super = spell_(goal.super);
        if (goal.super == kBottom)
            return {{{kAlwaysSatisfiable, {sub}}}, subsetGraph(subsets_.size(), {})};
        Scene scene{{{kLanguages}}};
        std::optional<Restriction> missing;
        StateMarks marks;
        if (follows(goal)) {
            scene.sentences.push_back({kIncluded, {sub + " ⊑ " + super}});
        } else {
            missing = refutingWord(
                terms_, automaton_, starts_.at(goal.sub), starts_.at(goal.super),
                [&](Term name) { return !definitions_.defines(name); }, budget);
            scene.sentences.push_back(
                {kRefuted, {write(missing->word), super, spell_(missing->name), sub, sub + " ⊑ " + super}});
            marks = {{read(starts_.at(goal.super), missing->word), Mark::Lit},
                     {read(starts_.at(goal.sub), missing->word), Mark::Failed}};
        }
        scene.graph = subsetGraph(subsets_.size(), marks);
        scene.tables.push_back(languages(goal, missing, budget));
        return scene;
    }

    /// Adds its scene too.
    Interpretation showModel(const ConceptInclusion& goal, ScriptedRun& run, Budget& budget) const {
        const Reach reach(automaton_, std::array{starts_.at(goal.sub)}, budget);
        Interpretation model{.hasNoData = true};
        for (Element element = 0; element < reach.states.size(); ++element) {
            const StateId state = reach.states[element];
            model.domain.push_back(numbers_.contains(state) ? subscripted("q", numbers_.at(state)) : "∅");
            for (const Term name : namesIn(state))
                model.concepts[name].push_back(element);
            for (const auto& [role, next] : automaton_[state].next)
                model.roles[role].emplace_back(element, reach.positions.at(next));
        }
        run.beginPhase({kCounterModelPhase});
        run.add({{{kSubsetModel, {spell_(goal.sub), model.domain[0], spell_(goal.super)}}},
                 graphOf(model, spell_, 0)});
        return model;
    }

    std::vector<ConceptInclusion> goals;

private:
    /// An axiom, or a complex side of the question, with the transitions that it gives a state.
    struct Contribution {
        std::optional<Term> axiom;
        Term state = kBottom; ///< ⊥ where the left side is no name.
        std::vector<Restriction> transitions;
    };
    using StateMarks = std::vector<std::pair<StateId, Mark>>;

    void collectContributions(Budget& budget) {
        for (const Term axiom : input_.axioms) {
            Contribution& source = contributions_.emplace_back(Contribution{axiom});
            for (const auto& [sub, super] :
                 asConceptInclusions(terms_, axiom).value_or(std::vector<ConceptInclusion>()))
                if (source.state == kBottom && terms_.kind(sub) == Kind::Class)
                    source = {axiom, sub, normalFormOf(terms_, super, budget)};
        }
        for (const Term side : sides_)
            if (terms_.kind(side) != Kind::Class)
                contributions_.push_back({std::nullopt, side, normalFormOf(terms_, side, budget)});
    }

    [[nodiscard]] std::vector<Term> namesIn(StateId state) const {
        std::vector<Term> names;
        for (const Term term : automaton_[state].holds)
            if (term != kTop && terms_.kind(term) == Kind::Class)
                names.push_back(term);
        return names;
    }

    /// Whether nothing is required of the state, and it has no name and leads nowhere else.
    [[nodiscard]] bool isBlank(std::size_t position) const {
        const StateId id = reach_->states[position];
        return automaton_[id].seeds.empty() && namesIn(id).empty() &&
               std::ranges::all_of(automaton_[id].next, [&](const auto& next) { return next.second == id; });
    }

    [[nodiscard]] StateId read(StateId state, const Word& word) const {
        for (const Term role : word)
            state = automaton_[state].next.at(role);
        return state;
    }

    [[nodiscard]] std::string write(const Word& word) const {
        const bool areLetters =
            std::ranges::all_of(word, [&](Term role) { return localName(terms_.text(role)).size() == 1; });
        std::string text;
        for (std::size_t at = 0; at < std::min(word.size(), kMostLettersShown); ++at)
            text += (at == 0 || areLetters ? "" : "·") + spell_(word[at]);
        return word.empty() ? "ε" : word.size() > kMostLettersShown ? text + "…" : text;
    }

    [[nodiscard]] std::string write(std::span<const Word> words, std::size_t most) const {
        std::vector<std::string> parts;
        for (const Word& word : words.first(std::min(words.size(), most + 1)))
            parts.push_back(write(word));
        return words.empty() ? "∅" : '{' + joined(parts, most) + '}';
    }

    std::string asWords(Term conceptTerm, Budget& budget) const {
        std::map<Term, std::vector<Word>> languages;
        for (Restriction& restriction : normalFormOf(terms_, conceptTerm, budget))
            languages[restriction.name].push_back(std::move(restriction.word));
        std::string text;
        for (const auto& [name, words] : languages)
            text += (text.empty() ? "∀" : " ⊓ ∀") + write(words, kMostLanguages) + '.' + spell_(name);
        return conceptTerm == kBottom ? "⊥" : text.empty() ? "⊤" : text;
    }

    std::string axiomAsWords(Term axiom, Budget& budget) const {
        const auto inclusions = asConceptInclusions(terms_, axiom).value_or(std::vector<ConceptInclusion>());
        const bool isEquivalence = terms_.kind(axiom) == Kind::EquivalentClasses;
        std::string text;
        for (const auto& [sub, super] : inclusions) {
            const bool isName = text.empty() && terms_.kind(sub) == Kind::Class;
            text += (text.empty() ? "" : " ≡ ") + (isName ? spell_(sub) : asWords(sub, budget));
            if (!isEquivalence)
                text += " ⊑ " + asWords(super, budget);
        }
        return text;
    }

    [[nodiscard]] SceneGraph wordAutomaton(std::size_t step) const {
        SceneGraph graph;
        std::map<Term, std::size_t> positions;
        absl::flat_hash_set<Term> hidden;
        const auto show = [&](Term state) {
            if (graph.nodes.size() < kMostNodes && positions.emplace(state, graph.nodes.size()).second)
                graph.nodes.push_back({indexOf(state), spell_(state)});
            else if (!positions.contains(state))
                hidden.insert(state);
            return positions.contains(state);
        };
        // Of a large automaton, the part from the step's own transitions on.
        const std::size_t first = contributions_.size() > kMostNodes / 2 ? step : 0;
        for (std::size_t count = 0; count < contributions_.size(); ++count) {
            const std::size_t at = (first + count) % contributions_.size();
            const Contribution& source = contributions_[at];
            if (source.state == kBottom || !show(source.state))
                continue;
            std::map<std::size_t, std::vector<std::string>> labels;
            for (const auto& [word, name] : source.transitions)
                if (show(name))
                    labels[positions[name]].push_back(write(word));
            for (const auto& [to, words] : labels)
                graph.edges.push_back({positions[source.state], to, joined(words, kMostWordsShown),
                                       at == step ? Mark::Added : Mark::None, false, at > step});
            if (at == step)
                graph.nodes[graph.focus = positions[source.state]].mark = Mark::Premise;
        }
        graph.hiddenNodes = hidden.size();
        return graph;
    }

    /// The first `count` sets, or of many the marked ones and the latest.
    [[nodiscard]] SceneGraph subsetGraph(std::size_t count, const StateMarks& marks) const {
        SceneGraph graph;
        std::map<StateId, std::size_t> positions;
        const std::size_t first = count <= kMostNodes || count == subsets_.size() ? 0 : count - kMostNodes;
        for (std::size_t number = 0; number < count; ++number) {
            const StateId state = reach_->states[subsets_[number]];
            const auto mark = std::ranges::find(marks, state, &StateMarks::value_type::first);
            if (mark == marks.end() && (number < first || number >= first + kMostNodes))
                continue;
            positions[state] = graph.nodes.size();
            SceneGraph::Node node{number, subscripted("q", number)};
            for (const Term side : sides_)
                if (starts_.at(side) == state)
                    node.notes.push_back({kStartOf, {spell_(side)}});
            for (const Term name : namesIn(state))
                node.lines.push_back({spell_(name)});
            node.shorten();
            if (mark != marks.end()) {
                node.mark = mark->second;
                graph.focus = graph.nodes.size();
            }
            graph.nodes.push_back(std::move(node));
        }
        graph.hiddenNodes = count - graph.nodes.size();
        std::map<std::pair<std::size_t, std::size_t>, std::vector<Term>> links;
        for (const auto& [state, from] : positions)
            for (const auto& [role, next] : automaton_[state].next)
                if (positions.contains(next))
                    links[{from, positions[next]}].push_back(role);
        for (const auto& [ends, roles] : links)
            graph.edges.push_back({ends.first, ends.second, spell_.list(roles)});
        return graph;
    }

    Table languages(const ConceptInclusion& goal, const std::optional<Restriction>& missing,
                    Budget& budget) const {
        const bool isAcyclic = definitions_.areAllAxioms() && definitions_.cycles().empty();
        std::vector<Term> names;
        if (missing)
            names.push_back(missing->name);
        absl::flat_hash_set<Term> listed(names.begin(), names.end());
        for (const StateId state : reach_->states) {
            budget.poll();
            for (const Term name : namesIn(state))
                if (!(isAcyclic && definitions_.defines(name)) && listed.insert(name).second)
                    names.push_back(name);
        }
        Table table{{kLanguagesTitle}};
        table.hiddenRows = names.size() - std::min(names.size(), kMostLanguages);
        names.resize(names.size() - table.hiddenRows);
        for (const Term name : names) {
            std::vector<Message> cells;
            for (const Term side : {goal.sub, goal.super})
                cells.push_back(verbatim(
                    "L(" + spell_(side) + ", " + spell_(name) + ") = " +
                    write(firstWords(automaton_, starts_.at(side), name, kMostWordsShown + 1, budget),
                          kMostWordsShown)));
            table.add(std::move(cells), missing && missing->name == name ? Mark::Lit : Mark::None);
        }
        return table;
    }

    Input input_;
    Terms& terms_;
    const Speller& spell_;
    Definitions definitions_;
    SubsetAutomaton automaton_;
    std::vector<Term> sides_;
    absl::flat_hash_map<Term, StateId> starts_;
    std::unique_ptr<Reach> reach_;
    std::vector<std::size_t> subsets_; ///< Positions in `reach_` of the states that are drawn.
    absl::flat_hash_map<StateId, std::size_t> numbers_; ///< Positions in `subsets_`.
    std::vector<Contribution> contributions_;
};

std::optional<Message> whyUnfit(const Input& input, Budget& budget) {
    return whyOutside(input.terms(), input.axioms, input.goals, budget);
}

std::unique_ptr<Run> start(const Input& input, Budget& budget) {
    auto run = std::make_unique<ScriptedRun>();
    const auto teller = std::make_shared<const WordTeller>(input, budget);
    run->beginPhase({kWordsPhase});
    run->add(1, [teller](std::size_t, Budget& limits) { return teller->normalForms(limits); });
    run->beginPhase({kTransitionsPhase});
    run->add(teller->contributionCount(),
             [teller](std::size_t step, Budget& limits) { return teller->transitions(step, limits); });
    run->beginPhase({kSubsetsPhase});
    run->add(teller->subsetCount(), [teller](std::size_t step, Budget&) { return teller->subset(step); });
    run->beginPhase({kInclusionPhase});
    for (const ConceptInclusion& goal : teller->goals) {
        run->add(1, [teller, goal](std::size_t, Budget& limits) { return teller->inclusion(goal, limits); });
        if (!teller->follows(goal)) {
            run->model = teller->showModel(goal, *run, budget);
            break;
        }
    }
    run->answer = input.answerIf(!run->model);
    return run;
}

} // namespace

Procedure procedure() {
    return {"fl0", kFl0Title, kFl0Summary, whyUnfit, start};
}

} // namespace alcove::procedures::fl0
