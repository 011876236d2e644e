#include "reasoner/present/procedures/finite.h"

#include "reasoner/present/procedures/finite_wording.h"

#include <set>

namespace alcove::finite {
namespace {

using procedures::Input;
using procedures::Mark;
using procedures::Scene;
using procedures::SceneGraph;
using procedures::Table;
using procedures::verbatim;

constexpr MessageType kTitle = messageType("finite-title", "Finite models");
constexpr MessageType kSummary = messageType(
    "finite-summary",
    "Decides ALCQI over finite models only, by counting elements and links in linear inequalities.");

constexpr MessageType kNormalForm = messageType("finite-normal-form", "Normal form");
constexpr MessageType kNewNames = messageType("finite-new-names", "New names");
constexpr MessageType kCompounds = messageType("finite-compounds", "Compound concepts");
constexpr MessageType kCompoundsAndRoles =
    messageType("finite-compounds-and-roles", "Compound concepts and roles");
constexpr MessageType kCompoundsAndSomeRoles =
    messageType("finite-compounds-and-some-roles", "Compound concepts, some roles");
constexpr MessageType kCompoundRoles = messageType("finite-compound-roles", "Compound roles");
constexpr MessageType kInequalities = messageType("finite-inequalities", "Inequalities");
constexpr MessageType kSolving = messageType("finite-solving", "Solving");
constexpr MessageType kSolution = messageType("finite-solution", "Solution");
constexpr MessageType kConflict = messageType("finite-conflict", "Inequalities that conflict");
constexpr MessageType kModel = messageType("finite-model", "Model");

constexpr MessageType kSeeks =
    messageType("finite-seeks", "the question is whether a finite model has an element in %1");
constexpr MessageType kUnnested = messageType(
    "finite-unnested",
    "new names take the place of nested concepts, so that each axiom has at most one restriction");
constexpr MessageType kAllCompounds = messageType(
    "finite-all-compounds",
    "each element is in one compound concept, the set of its names; the number of those that the axioms allow is %1");
constexpr MessageType kNeededCompounds = messageType(
    "finite-needed-compounds",
    "each element is in one compound concept, the set of its names; leaving out those that no model needs, their number is %1");
constexpr MessageType kWasSplit = messageType(
    "finite-was-split",
    "some are split by the number of their neighbours, because overlapping restrictions held only on average");
constexpr MessageType kLinks = messageType(
    "finite-links",
    "a compound role is the part of a role between two compound concepts; the number of those that the ∀ restrictions allow is %1");
constexpr MessageType kCounts =
    messageType("finite-counts",
                "%1 is the size of %2, so its number restrictions bound the links at it by multiples of %1");
constexpr MessageType kTargets =
    messageType("finite-targets", "some compound concept within %1 must not be empty");
constexpr MessageType kEmptied = messageType("finite-emptied", "every solution makes these 0: %1");
constexpr MessageType kLinksGo =
    messageType("finite-links-go", "an empty compound concept has no links, so from now on those are 0 too");
constexpr MessageType kNoCompound = messageType("finite-no-compound", "no compound concept is within %1");
constexpr MessageType kNoSolution =
    messageType("finite-no-solution",
                "these inequalities have no solution in which links join only non-empty compound concepts");
constexpr MessageType kNoFiniteInstance =
    messageType("finite-no-instance", "so %1 is empty in every finite model");
constexpr MessageType kNoFiniteModel = messageType("finite-no-model", "so there is no finite model");
constexpr MessageType kSolved =
    messageType("finite-solved",
                "the inequalities have this solution in whole numbers, in which all other unknowns are 0");
constexpr MessageType kDistributed = messageType(
    "finite-dealt",
    "each compound concept gets as many elements as the solution says, and the links are dealt out among them");
constexpr MessageType kCopied =
    messageType("finite-copied", "it takes %1 copies of the solution to keep apart what has to differ");
constexpr MessageType kChecked =
    messageType("finite-checked", "the model checker confirms that this is a model, with %1 in %2");
constexpr MessageType kModelTooLarge = messageType(
    "finite-model-too-large",
    "the links can be dealt out so that every element gets its share, but the model is too large to build");

/// A larger system is shown in one step, and its conflict is not narrowed down.
constexpr std::size_t kMostCompoundSteps = 24;
constexpr std::size_t kMostInequalitiesNarrowed = 300;
/// Of more links, only those are drawn that an element asks for, or else only those that a step is about.
constexpr std::size_t kMostLinksDrawnAlways = 12;
constexpr std::size_t kMostDrawnLinks = 40;

/// The scenes for one goal.
class Story {
public:
    Story(const Input& input, const ConceptInclusion& goal, Budget& budget)
        : input_(input), analysis_(input.terms(), input.axioms, goal, {}, budget), system_(analysis_.system),
          words_(input.terms(), analysis_, input_.spell), missed_(analysis_.support.missedTarget(system_)),
          model_(analysis_.buildModel(input.terms(), input.axioms, goal, budget)),
          sought_(pdl::counterexampleOf(input.terms(), goal)) {
        for (const Inequality& inequality : system_.inequalities)
            if (counting_.empty() || counting_.back() != inequality.compound)
                counting_.push_back(inequality.compound);
        lasting_ = linksOf([&](std::size_t at) { return !system_.inequalities[at].count.isAtMost; });
        if (lasting_.size() > kMostLinksDrawnAlways)
            lasting_.clear();
        if (missed_ && system_.inequalities.size() <= kMostInequalitiesNarrowed) {
            conflict_ = conflictOf(system_, *missed_, budget);
        } else if (missed_) {
            for (std::size_t at = 0; at < system_.inequalities.size(); ++at)
                conflict_.push_back(at);
        }
    }

    /// True if the goal follows.
    static bool tell(const std::shared_ptr<const Story>& story, procedures::ScriptedRun& run) {
        const auto addScene = [&](Scene (Story::*make)() const) {
            run.add(1, [story, make](std::size_t, Budget&) { return ((*story).*make)(); });
        };
        const auto addScenes = [&](std::size_t steps, Scene (Story::*make)(std::size_t) const) {
            run.add(steps, [story, make](std::size_t step, Budget&) { return ((*story).*make)(step); });
        };
        run.beginPhase({kNormalForm});
        addScene(&Story::normalForm);
        run.beginPhase({kCompounds});
        addScene(&Story::compounds);
        addScene(&Story::links);
        run.beginPhase({kInequalities});
        addScenes(story->counting_.size() <= kMostCompoundSteps ? story->counting_.size() : 0,
                  &Story::counts);
        addScene(&Story::targets);
        run.beginPhase({kSolving});
        addScenes(story->analysis_.support.emptied.size(), &Story::round);
        addScene(story->missed_ ? &Story::conflict : &Story::solution);
        if (story->model_) {
            run.beginPhase({kModel});
            addScene(&Story::model);
            run.model = story->model_->interpretation;
        }
        return story->missed_.has_value();
    }

private:
    using Marks = std::function<Mark(std::size_t)>;

    static Mark unmarked(std::size_t) { return Mark::None; }

    [[nodiscard]] Table newNames() const {
        Table table{{kNewNames}};
        for (const NormalTbox::Name& name : analysis_.tbox.names)
            if (name.name != name.standsFor)
                table.add({verbatim(input_.spell(name.name)), verbatim(input_.spell(name.standsFor))});
        return table;
    }

    [[nodiscard]] Table normalAxioms() const {
        Table table{{kNormalForm}};
        for (const NormalTbox::Bound& bound : analysis_.tbox.bounds)
            table.add({verbatim(words_.axiomOf(bound))});
        for (const pdl::Clause& clause : analysis_.tbox.clauses)
            table.add({verbatim(words_.axiomOf(clause))});
        return table;
    }

    /// Those that come first if there are too many are the marked ones.
    [[nodiscard]] SceneGraph graph(const Marks& markOf,
                                   const std::function<std::optional<Mark>(std::size_t)>& linkMark) const {
        std::vector<std::size_t> shown;
        for (const bool wanted : {true, false})
            for (std::size_t at = 0; at < system_.compounds.size() && shown.size() < procedures::kMostNodes;
                 ++at)
                if ((markOf(at) != Mark::None && markOf(at) != Mark::Gone) == wanted)
                    shown.push_back(at);
        std::ranges::sort(shown);
        const bool isCrowded = system_.links.size() > kMostLinksDrawnAlways;
        SceneGraph graph{{isCrowded ? kCompoundsAndSomeRoles : kCompoundsAndRoles}};
        graph.hiddenNodes = system_.compounds.size() - shown.size();
        std::map<std::size_t, std::size_t> positions;
        for (const std::size_t compound : shown) {
            positions[compound] = graph.nodes.size();
            if (markOf(compound) == Mark::Premise)
                graph.focus = graph.nodes.size();
            SceneGraph::Node& node = graph.nodes.emplace_back(
                SceneGraph::Node{compound, Wording::nameOf(compound), {}, markOf(compound)});
            for (const Term name : words_.namesIn(compound))
                node.lines.push_back({input_.spell(name)});
            if (node.lines.empty())
                node.lines.push_back({"∅"});
            node.shorten();
        }
        for (std::size_t link = 0; link < system_.links.size() && graph.edges.size() < kMostDrawnLinks;
             ++link) {
            const CompoundRole& ends = system_.links[link];
            const std::optional<Mark> mark = linkMark(link);
            const bool matters =
                lasting_.contains(link) || (lasting_.empty() && (mark == Mark::Premise || mark == Mark::Lit));
            if (positions.contains(ends.from) && positions.contains(ends.to) && (matters || !isCrowded))
                graph.edges.push_back({positions[ends.from], positions[ends.to], words_.unknownOfLink(link),
                                       mark.value_or(Mark::None), mark == Mark::Gone, !mark});
        }
        return graph;
    }

    [[nodiscard]] Table inequalities(std::size_t compounds, const Marks& markOf) const {
        Table table{{kInequalities}};
        for (const Inequality& inequality : system_.inequalities) {
            if (inequality.compound >= compounds)
                break;
            const Mark mark = markOf(inequality.compound);
            if (table.rows.size() < procedures::kMostRows)
                table.add({verbatim(words_.write(inequality)), verbatim(words_.sourceOf(inequality))}, mark);
            else
                ++table.hiddenRows;
        }
        return table;
    }

    void addTarget(Table& table, std::size_t target, Mark mark) const {
        table.add({verbatim(words_.writeTarget(target)), verbatim(words_.conceptOfTarget(target) + " ≠ ∅")},
                  mark);
    }

    [[nodiscard]] Scene withNames(Scene scene) const {
        if (Table names = newNames(); !names.rows.empty())
            scene.tables.push_back(std::move(names));
        return scene;
    }

    [[nodiscard]] Scene normalForm() const {
        return withNames(
            {{{kSeeks, {input_.spell(sought_)}}, {kUnnested}}, {}, {normalAxioms()}, input_.axioms});
    }

    [[nodiscard]] Scene compounds() const {
        Scene scene{{{system_.isReduced ? kNeededCompounds : kAllCompounds, {system_.compounds.size()}}},
                    graph([](std::size_t) { return Mark::Added; }, [](std::size_t) { return std::nullopt; })};
        if (analysis_.splits > 0)
            scene.sentences.push_back({kWasSplit});
        Table& table = scene.tables.emplace_back(Table{{kCompounds}});
        for (std::size_t compound = 0; compound < system_.compounds.size(); ++compound)
            table.add(
                {verbatim(Wording::nameOf(compound)), verbatim(input_.spell.set(words_.namesIn(compound)))});
        scene.tables.push_back(normalAxioms());
        return withNames(std::move(scene));
    }

    [[nodiscard]] Message endsOf(std::size_t link) const {
        return verbatim(Wording::nameOf(system_.links[link].from) + " → " +
                        Wording::nameOf(system_.links[link].to));
    }

    [[nodiscard]] Scene links() const {
        Table table{{kCompoundRoles}};
        for (std::size_t link = 0; link < system_.links.size(); ++link)
            table.addLazily(Mark::None, [&] {
                return std::vector{verbatim(words_.unknownOfLink(link)), endsOf(link)};
            });
        return withNames({{{kLinks, {system_.links.size()}}},
                          graph(unmarked, [](std::size_t) { return Mark::Added; }),
                          {std::move(table), normalAxioms()}});
    }

    [[nodiscard]] std::set<std::size_t> linksOf(const std::function<bool(std::size_t)>& isWanted) const {
        std::set<std::size_t> found;
        for (std::size_t at = 0; at < system_.inequalities.size(); ++at)
            if (isWanted(at))
                found.insert(system_.inequalities[at].links.begin(), system_.inequalities[at].links.end());
        return found;
    }

    [[nodiscard]] Scene counts(std::size_t step) const {
        const std::size_t compound = counting_[step];
        const std::set<std::size_t> used =
            linksOf([&](std::size_t at) { return system_.inequalities[at].compound == compound; });
        return {{{kCounts, {Wording::unknownOf(compound), Wording::nameOf(compound)}}},
                graph([&](std::size_t at) { return at == compound ? Mark::Premise : Mark::None; },
                      [&](std::size_t link) { return used.contains(link) ? Mark::Premise : Mark::None; }),
                {inequalities(compound + 1,
                              [&](std::size_t at) { return at == compound ? Mark::Added : Mark::None; })}};
    }

    [[nodiscard]] Scene targets() const {
        const auto markOf = [&](std::size_t at) {
            return std::ranges::binary_search(system_.targets[0], at) ? Mark::Premise : Mark::None;
        };
        Scene scene{{{kTargets, {words_.conceptOfTarget(0)}}},
                    graph(markOf, unmarked),
                    {inequalities(SIZE_MAX, unmarked)}};
        for (std::size_t target = 0; target < system_.targets.size(); ++target)
            addTarget(scene.tables[0], target, Mark::Added);
        return scene;
    }

    [[nodiscard]] Scene round(std::size_t step) const {
        std::vector<Mark> marks(system_.compounds.size());
        std::vector<std::string> unknowns;
        for (std::size_t earlier = 0; earlier <= step; ++earlier)
            for (const std::uint32_t compound : analysis_.support.emptied[earlier])
                marks[compound] = earlier == step ? Mark::Failed : Mark::Gone;
        for (const std::uint32_t compound : analysis_.support.emptied[step])
            unknowns.push_back(Wording::unknownOf(compound));
        const auto markOf = [&](std::size_t at) { return marks[at]; };
        const auto linkMark = [&](std::size_t link) {
            const CompoundRole& ends = system_.links[link];
            return marks[ends.from] == Mark::None && marks[ends.to] == Mark::None ? Mark::None : Mark::Gone;
        };
        Scene scene{{{kEmptied, {procedures::joined(unknowns)}}, {kLinksGo}},
                    graph(markOf, linkMark),
                    {inequalities(SIZE_MAX, markOf)}};
        for (std::size_t target = 0; target < system_.targets.size(); ++target)
            addTarget(scene.tables[0], target, Mark::None);
        return scene;
    }

    [[nodiscard]] Scene conflict() const {
        const std::size_t target = missed_.value_or(0);
        Table table{{kConflict}};
        addTarget(table, target, Mark::Lit);
        std::set<std::size_t> involved;
        for (const std::size_t at : conflict_) {
            const Inequality& inequality = system_.inequalities[at];
            involved.insert(inequality.compound);
            table.add({verbatim(words_.write(inequality)), verbatim(words_.sourceOf(inequality))});
        }
        const std::set<std::size_t> used =
            linksOf([&](std::size_t at) { return std::ranges::binary_search(conflict_, at); });
        return withNames(
            {{system_.targets[target].empty() ? Message{kNoCompound, {words_.conceptOfTarget(target)}}
                                              : Message{kNoSolution},
              target == 0 && sought_ != kTop ? Message{kNoFiniteInstance, {input_.spell(sought_)}}
                                             : Message{kNoFiniteModel}},
             graph(
                 [&](std::size_t at) {
                     return !involved.contains(at)         ? Mark::None
                            : analysis_.support.filled[at] ? Mark::Premise
                                                           : Mark::Failed;
                 },
                 [&](std::size_t link) { return used.contains(link) ? Mark::Premise : Mark::None; }),
             {std::move(table)}});
    }

    [[nodiscard]] Table values(const Solution& found) const {
        Table table{{kSolution}};
        for (std::size_t compound = 0; compound < found.compounds.size(); ++compound)
            if (found.compounds[compound] > 0)
                table.add(
                    {verbatim(Wording::unknownOf(compound) + " = " + found.compounds[compound].get_str()),
                     verbatim(input_.spell.set(words_.namesIn(compound)))});
        for (std::size_t link = 0; link < found.links.size(); ++link)
            if (found.links[link] > 0)
                table.add({verbatim(words_.unknownOfLink(link) + " = " + found.links[link].get_str()),
                           endsOf(link)});
        return table;
    }

    [[nodiscard]] Scene solution() const {
        const Solution found = analysis_.solution.value_or(Solution());
        const auto markOf = [&](std::size_t at) { return found.compounds[at] > 0 ? Mark::Lit : Mark::Gone; };
        Scene scene{
            {{kSolved}},
            graph(markOf, [&](std::size_t link) { return found.links[link] > 0 ? Mark::Lit : Mark::Gone; }),
            {values(found), inequalities(SIZE_MAX, [&](std::size_t at) {
                 return found.compounds[at] > 0 ? Mark::None : Mark::Gone;
             })}};
        if (!model_)
            scene.sentences.push_back({kModelTooLarge});
        return scene;
    }

    [[nodiscard]] Scene model() const {
        const FiniteModel built = model_.value_or(FiniteModel());
        Scene scene{{{kDistributed}},
                    procedures::graphOf(built.interpretation, input_.spell, built.sought),
                    {values(analysis_.solution.value_or(Solution()))}};
        scene.graph.title = {kModel};
        // Its nodes are not the compound concepts of the step before.
        for (SceneGraph::Node& node : scene.graph.nodes)
            node.key += system_.compounds.size();
        if (built.copies > 1)
            scene.sentences.push_back({kCopied, {built.copies}});
        scene.sentences.push_back(
            {kChecked, {built.interpretation.domain[built.sought], input_.spell(sought_)}});
        return scene;
    }

    Input input_;
    Analysis analysis_;
    const System& system_;
    Wording words_;
    std::optional<std::size_t> missed_;
    std::optional<FiniteModel> model_;
    Term sought_;
    std::vector<std::size_t> counting_; ///< The compound concepts that have inequalities.
    std::vector<std::size_t> conflict_;
    std::set<std::size_t> lasting_; ///< The links that are drawn in every step, even of a crowded system.
};

std::optional<Message> whyUnfit(const Input& input, Budget& budget) {
    for (const ConceptInclusion& goal : input.goals)
        if (std::optional<Message> why = whyOutside(input.terms(), input.axioms, goal, budget))
            return why;
    return std::nullopt;
}

std::unique_ptr<procedures::Run> start(const Input& input, Budget& budget) {
    auto run = std::make_unique<procedures::ScriptedRun>();
    run->isFinite = true;
    run->answer = input.answerIf(std::ranges::all_of(input.goals, [&](const ConceptInclusion& goal) {
        return Story::tell(std::make_shared<const Story>(input, goal, budget), *run);
    }));
    return run;
}

} // namespace

procedures::Procedure procedure() {
    return {"finite", kTitle, kSummary, whyUnfit, start};
}

} // namespace alcove::finite
