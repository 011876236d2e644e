#include "reasoner/present/procedures/pdl.h"

#include "reasoner/engines/regular/abox_search.h"
#include "reasoner/engines/regular/witness.h"

namespace alcove::pdl {
namespace {

using procedures::Input;
using procedures::Mark;
using procedures::Scene;
using procedures::SceneGraph;
using procedures::Table;
using procedures::verbatim;

constexpr MessageType kTitle = messageType("pdl-title", "Regular roles (PDL)");
constexpr MessageType kSummary = messageType(
    "pdl-summary",
    "Decides ALCQI with ∘, ⊔, *, ⁺ and id, by building a model in which every eventuality is fulfilled.");

constexpr MessageType kNotFinite = messageType(
    "pdl-not-finite", "the question is about finite models only, and this method may build an infinite one");

constexpr MessageType kClosurePhase = messageType("pdl-closure-phase", "Closure");
constexpr MessageType kSearchPhase = messageType("pdl-search-phase", "Search");
constexpr MessageType kResultPhase = messageType("pdl-result-phase", "Result");
constexpr MessageType kClosure = messageType("pdl-closure", "Fischer-Ladner closure");
constexpr MessageType kEventualities = messageType("pdl-eventualities", "Eventualities");
constexpr MessageType kNodes = messageType("pdl-nodes", "Kinds of successors");
constexpr MessageType kFoldedModel = messageType("pdl-folded-model", "The model, folded up");
constexpr MessageType kRuledOut = messageType("pdl-ruled-out", "Ruled out");
constexpr MessageType kEverywhere = messageType("pdl-everywhere", "holds everywhere");
constexpr MessageType kHoldsAt = messageType("pdl-holds-at", "holds at %1");
constexpr MessageType kEventuality = messageType("pdl-eventuality", "eventuality");
constexpr MessageType kNeeds = messageType("pdl-needs", "needs a successor for %1");
constexpr MessageType kLabelWithParent = messageType("pdl-label-with-parent", "%1, with a parent outside %2");
constexpr MessageType kClashes = messageType("pdl-clashes", "leads to a clash");
constexpr MessageType kPutOff = messageType("pdl-put-off", "is never fulfilled");
constexpr MessageType kInCircle = messageType("pdl-in-circle", "would go round in a circle");
constexpr MessageType kFulfilledAt = messageType("pdl-fulfilled-at", "fulfilled: %1");
constexpr MessageType kFulfilledFar =
    messageType("pdl-fulfilled-far", "fulfilled, by a path too long to show");

constexpr MessageType kSeeks = messageType("pdl-seeks", "the search is for a model with an element %1 in %2");
constexpr MessageType kStartsClosure = messageType(
    "pdl-starts-closure",
    "the closure starts with the axioms and that concept in negation normal form, and with their parts");
constexpr MessageType kUnfolds =
    messageType("pdl-unfolds", "%1 is the same as %2, whose parts join the closure");
constexpr MessageType kIsEventuality = messageType(
    "pdl-is-eventuality", "it is an eventuality: it may be passed on, but some finite path must end in %1");
constexpr MessageType kAdded = messageType(
    "pdl-added", "%1 is a set of concepts of the closure that has no clash, and that one element can be in");
constexpr MessageType kDropped =
    messageType("pdl-dropped", "%1 is given up, because one of its successors cannot exist");
constexpr MessageType kLemmaClash = messageType(
    "pdl-lemma-clash",
    "a successor in %1 is ruled out, for every choice leads to a clash or to what is ruled out already");
constexpr MessageType kLemmaPutOff =
    messageType("pdl-lemma-put-off",
                "a successor in %1 is ruled out, for every choice only passes an eventuality on, for ever");
constexpr MessageType kLemmaCircle = messageType(
    "pdl-lemma-circle",
    "a successor in %1 can only hand the eventuality back, so that it would go round in a circle");
constexpr MessageType kNoLabels = messageType(
    "pdl-no-labels",
    "every choice of concepts for the elements that must exist has a clash, or needs a successor that is ruled out");
constexpr MessageType kOnlyCircles =
    messageType("pdl-only-circles",
                "where there is neither, an eventuality goes round in a circle without being fulfilled");
constexpr MessageType kNoModel = messageType("pdl-no-model", "so no model has an element in %1");
constexpr MessageType kHasModel = messageType(
    "pdl-has-model",
    "every element has the successors that it needs, so unravelling this graph gives a model with %1 in %2");
constexpr MessageType kFulfilledHere =
    messageType("pdl-fulfilled-here", "%1 is fulfilled at %2 itself, which is in %3");
constexpr MessageType kFulfilledBy =
    messageType("pdl-fulfilled-by", "%1 is fulfilled by the path %2, which ends in %3");

constexpr std::size_t kMostSteps = 500;
constexpr std::size_t kMostFulfilments = 100;
/// Keeps the keys of nodes apart from those of individuals.
constexpr std::uint64_t kFirstIndividualKey = std::uint64_t{1} << 32U;

/// The scenes for one goal.
class Story {
public:
    Story(const Input& input, const ConceptInclusion& goal, Budget& budget)
        : input_(input), terms_(input.terms()), problem_(terms_, input.axioms, goal, budget),
          closure_(problem_.closure), rules_(problem_, budget), trees_(rules_, budget),
          search_(rules_, trees_, problem_.abox), model_(search_.solve({}, budget)),
          sought_(counterexampleOf(terms_, goal)) {
        orderClosure();
        if (model_ != nullptr)
            findFulfilments(witness_.emplace(rules_, trees_, *model_), budget);
    }

    /// True if the goal follows.
    static bool tell(const std::shared_ptr<const Story>& story, procedures::ScriptedRun& run) {
        const auto addScenes = [&](std::size_t steps, Scene (Story::*make)(std::size_t) const) {
            run.add(std::min(steps, kMostSteps),
                    [story, make](std::size_t step, Budget&) { return ((*story).*make)(step); });
        };
        run.beginPhase({kClosurePhase});
        addScenes(story->knownAfter_.size(), &Story::closureStep);
        run.beginPhase({kSearchPhase});
        addScenes(story->trees_.events().size(), &Story::searchStep);
        run.beginPhase({story->fulfilments_.empty() ? kResultPhase : kEventualities});
        addScenes(story->fulfilments_.size(), &Story::fulfilmentStep);
        run.beginPhase({kResultPhase});
        run.add(1, [story](std::size_t, Budget&) { return story->result(); });
        return story->model_ == nullptr;
    }

private:
    using Event = TreeSearch::Event;
    struct Fulfilment {
        std::size_t place;
        FormulaId eventuality;
        std::vector<std::size_t> path;
    };

    [[nodiscard]] std::string spell(FormulaId id) const { return input_.spell(closure_[id].term); }
    [[nodiscard]] static std::string nameOf(NodeId node) { return procedures::subscripted("n", node + 1); }

    [[nodiscard]] bool hasRegularRole(FormulaId id) const {
        const Kind kind = terms_.kind(closure_[id].term);
        return (kind == Kind::Some || kind == Kind::All) && !closure_[id].isRestriction();
    }

    /// Each step unfolds one regular role, and adds all that needs no further unfolding.
    void orderClosure() {
        std::vector<bool> known(closure_.size());
        std::size_t next = 0;
        const auto addWithParts = [&](std::span<const FormulaId> roots) {
            const auto add = [&](FormulaId id) {
                if (!known[id] && closure_[id].term != kTop && closure_[id].term != kBottom)
                    order_.push_back(id);
                known[id] = true;
            };
            std::ranges::for_each(roots, add);
            for (; next < order_.size(); ++next) {
                if (hasRegularRole(order_[next]))
                    unfolded_.push_back(order_[next]);
                else
                    std::ranges::for_each(closure_[order_[next]].parts, add);
            }
            knownAfter_.push_back(order_.size());
        };
        std::vector<FormulaId> roots;
        for (const Abox::Fact& fact : problem_.abox.facts)
            roots.push_back(fact.formula);
        roots.insert(roots.end(), problem_.tbox.begin(), problem_.tbox.end());
        addWithParts(roots);
        while (knownAfter_.size() <= unfolded_.size())
            addWithParts(closure_[unfolded_[knownAfter_.size() - 1]].parts);
    }

    void findFulfilments(const Witness& witness, Budget& budget) {
        for (std::size_t place = 0; place < std::min(witness.places().size(), procedures::kMostNodes);
             ++place)
            for (const FormulaId id : order_)
                if (closure_.isEventuality(id) && witness.holds(place, id) &&
                    fulfilments_.size() < kMostFulfilments)
                    fulfilments_.push_back({place, id, witness.fulfilment(place, id, budget)});
    }

    [[nodiscard]] Message roleInClosure(FormulaId id) const {
        if (closure_.isEventuality(id))
            return {kEventuality};
        if (std::ranges::count(problem_.tbox, id) > 0)
            return {kEverywhere};
        const auto fact = std::ranges::find(problem_.abox.facts, id, &Abox::Fact::formula);
        return fact == problem_.abox.facts.end() ? verbatim("")
                                                 : Message{kHoldsAt, {individualName(fact->individual)}};
    }

    [[nodiscard]] std::string individualName(Individual individual) const {
        return input_.spell(problem_.abox.individuals[individual]);
    }

    [[nodiscard]] Table closureTable(std::size_t step, bool isMarked) const {
        Table table{{kClosure}};
        for (std::size_t at = 0; at < knownAfter_[step]; ++at) {
            const Mark mark = !isMarked || step == 0              ? Mark::None
                              : order_[at] == unfolded_[step - 1] ? Mark::Premise
                              : at >= knownAfter_[step - 1]       ? Mark::Added
                                                                  : Mark::None;
            if (mark == Mark::None && table.rows.size() >= procedures::kMostRows)
                ++table.hiddenRows;
            else
                table.add({verbatim(spell(order_[at])), roleInClosure(order_[at])}, mark);
        }
        return table;
    }

    [[nodiscard]] Scene closureStep(std::size_t step) const {
        Scene scene{{}, {}, {closureTable(step, true)}};
        if (step == 0) {
            scene.sentences = {{kSeeks, {individualName(0), input_.spell(sought_)}}, {kStartsClosure}};
            scene.axioms = input_.axioms;
            return scene;
        }
        const FormulaId id = unfolded_[step - 1];
        std::vector<Term> parts;
        for (const FormulaId part : closure_[id].parts)
            parts.push_back(closure_[part].term);
        const Kind junction = closure_[id].shape == Formula::Shape::And ? Kind::And : Kind::Or;
        scene.sentences = {
            {kUnfolds,
             {spell(id), input_.spell(parts.size() == 1 ? parts[0] : terms_.make(junction, parts))}}};
        if (closure_.isEventuality(id))
            scene.sentences.push_back({kIsEventuality, {spell(closure_[id].parts[0])}});
        return scene;
    }

    /// Without ⊓ and ⊔, which their parts account for.
    [[nodiscard]] std::vector<SceneGraph::Line> linesOf(const std::function<bool(FormulaId)>& holds) const {
        const absl::flat_hash_set<FormulaId> asked = askedFor(holds);
        std::vector<SceneGraph::Line> lines;
        for (const Kind kind : {Kind::Class, Kind::Not, Kind::Some, Kind::AtLeast, Kind::All, Kind::AtMost})
            for (const FormulaId id : order_)
                if (terms_.kind(closure_[id].term) == kind && holds(id) &&
                    (kind != Kind::Not || asked.contains(id)))
                    // The others are only counted.
                    lines.push_back({lines.size() < procedures::kMostNodeLines ? spell(id) : ""});
        return lines;
    }

    /// Every name that a label lacks is denied there, but few are worth showing.
    [[nodiscard]] absl::flat_hash_set<FormulaId> askedFor(const std::function<bool(FormulaId)>& holds) const {
        absl::flat_hash_set<FormulaId> asked;
        for (const Abox::Fact& fact : problem_.abox.facts)
            asked.insert(fact.formula);
        for (const FormulaId id : order_)
            if (const Formula& formula = closure_[id];
                formula.isRestriction() ||
                (holds(id) && (formula.shape == Formula::Shape::And || hasRegularRole(id))))
                asked.insert(formula.parts.begin(), formula.parts.end());
        return asked;
    }

    [[nodiscard]] std::string labelOf(Role role, std::uint64_t count) const {
        return (count == 1 ? "" : std::to_string(count) + " × ") + input_.spell(problem_.roles.termOf(role));
    }

    struct Told {
        std::string concepts;
        Message label;
        MessageType verdict;
        MessageType sentence;
    };

    [[nodiscard]] Told tellLemma(const Event& event) const {
        const Task& task = trees_.lemmas().forever()[event.subject].task;
        const auto has = [&](Literal literal) { return std::ranges::binary_search(task.literals, literal); };
        std::vector<Term> inside;
        std::vector<Term> outside;
        for (FormulaId id = 0; id < closure_.size(); ++id)
            if (has(rules_.literals[id]))
                inside.push_back(closure_[id].term);
        bool isCircle = false;
        for (const Role role : rules_.usedRoles) {
            for (const Restriction& restriction : rules_.roles[role].restrictions) {
                const Term filler = closure_[closure_[restriction.formula].parts[0]].term;
                if (has(-restriction.inParent) && filler != kBottom &&
                    std::ranges::count(outside, filler) == 0)
                    outside.push_back(filler);
                isCircle = isCircle || std::ranges::any_of(restriction.returns, [&](const Return& back) {
                               return has(-back.taken);
                           });
            }
        }
        const std::string concepts = input_.spell(inside.empty()       ? kTop
                                                  : inside.size() == 1 ? inside[0]
                                                                       : terms_.make(Kind::And, inside));
        const bool isPutOff = event.type == Event::Type::NeverFulfilled;
        return {concepts,
                outside.empty() ? verbatim(concepts)
                                : Message{kLabelWithParent, {concepts, input_.spell.list(outside)}},
                isPutOff   ? kPutOff
                : isCircle ? kInCircle
                           : kClashes,
                isPutOff   ? kLemmaPutOff
                : isCircle ? kLemmaCircle
                           : kLemmaClash};
    }

    /// After so many events. The last one is marked if `isCurrent`.
    [[nodiscard]] Scene searchAfter(std::size_t count, bool isCurrent) const {
        Scene scene;
        Table ruledOut{{kRuledOut}};
        std::vector<Mark> marks;
        std::size_t focus = 0;
        for (std::size_t at = 0; at < count; ++at) {
            const Event& event = trees_.events()[at];
            const bool isNew = isCurrent && at + 1 == count;
            if (event.type == Event::Type::Added || event.type == Event::Type::Dropped) {
                const bool isAdded = event.type == Event::Type::Added;
                marks.resize(std::max(marks.size(), event.subject + 1));
                marks[focus = event.subject] =
                    isAdded ? (isNew ? Mark::Added : Mark::None) : (isNew ? Mark::Failed : Mark::Gone);
                if (isNew)
                    scene.sentences = {{isAdded ? kAdded : kDropped, {nameOf(event.subject)}}};
            } else if (!isNew && ruledOut.rows.size() >= procedures::kMostRows) {
                ++ruledOut.hiddenRows;
            } else {
                const Told told = tellLemma(event);
                const bool isLit = !isCurrent && event.type == Event::Type::NeverFulfilled;
                ruledOut.add({told.label, {told.verdict}}, isNew   ? Mark::Failed
                                                           : isLit ? Mark::Lit
                                                                   : Mark::None);
                if (isNew)
                    scene.sentences = {{told.sentence, {told.concepts}}};
            }
        }
        scene.graph = graphOfNodes(marks, focus);
        if (!ruledOut.rows.empty())
            scene.tables.push_back(std::move(ruledOut));
        scene.tables.push_back(closureTable(knownAfter_.size() - 1, false));
        return scene;
    }

    [[nodiscard]] SceneGraph graphOfNodes(std::span<const Mark> marks, std::size_t focus) const {
        const std::size_t first = focus / procedures::kMostNodes * procedures::kMostNodes;
        const std::size_t end = std::min(marks.size(), first + procedures::kMostNodes);
        SceneGraph graph{{kNodes}, {}, {}, marks.size() - (end - first), focus - first};
        for (std::size_t id = first; id < end; ++id) {
            const Node& node = trees_.nodes()[id];
            SceneGraph::Node& drawn = graph.nodes.emplace_back(SceneGraph::Node{
                id, nameOf(id),
                linesOf([&](FormulaId each) { return node.label.holds(rules_.literals[each]); }), marks[id]});
            drawn.shorten();
            for (const Node::Child& child : node.children) {
                if (child.node >= first && child.node < end)
                    graph.edges.push_back({id - first, child.node - first,
                                           labelOf(child.successor.role, child.successor.count),
                                           marks[id] == Mark::Gone ? Mark::Gone : Mark::None});
                else if (child.node >= marks.size() && !child.successor.serves.empty())
                    drawn.notes.push_back({kNeeds, {spell(child.successor.serves[0])}});
            }
        }
        return graph;
    }

    [[nodiscard]] Scene searchStep(std::size_t step) const { return searchAfter(step + 1, true); }

    [[nodiscard]] std::string nameOfPlace(const Witness::Place& place) const {
        if (place.node != kNoNode)
            return nameOf(place.node);
        std::string name;
        for (Individual each = 0; each < model_->representativeOf().size(); ++each)
            if (model_->representativeOf()[each] == place.individual)
                name += (name.empty() ? "" : " = ") + individualName(each);
        return name;
    }

    [[nodiscard]] std::string pathOf(const Witness& witness, const Fulfilment& fulfilment) const {
        std::string text;
        for (const std::size_t place : fulfilment.path)
            text += (text.empty() ? "" : " → ") + nameOfPlace(witness.places()[place]);
        return text;
    }

    [[nodiscard]] Scene modelScene(const Witness& witness, std::size_t fulfilled,
                                   const Fulfilment* current) const {
        Scene scene{{}, {{kFoldedModel}}};
        SceneGraph& graph = scene.graph;
        const std::size_t shown = std::min(witness.places().size(), procedures::kMostNodes);
        graph.hiddenNodes = witness.places().size() - shown;
        const std::vector<std::size_t> path = current != nullptr ? current->path : std::vector<std::size_t>();
        for (std::size_t at = 0; at < shown; ++at) {
            const Witness::Place& place = witness.places()[at];
            SceneGraph::Node& node = graph.nodes.emplace_back(SceneGraph::Node{
                place.node == kNoNode ? kFirstIndividualKey + place.individual : place.node,
                nameOfPlace(place), linesOf([&](FormulaId id) { return witness.holds(at, id); }),
                std::ranges::count(path, at) > 0 || (current == nullptr && at == 0) ? Mark::Lit
                                                                                    : Mark::None});
            for (SceneGraph::Line& line : node.lines) {
                if (!path.empty() && at == path.front() && line.text == spell(current->eventuality))
                    line.mark = Mark::Premise;
                if (!path.empty() && at == path.back() &&
                    line.text == spell(closure_[current->eventuality].parts[0]))
                    line.mark = Mark::Lit;
            }
            node.shorten();
            for (const Witness::Edge& edge : place.edges) {
                const bool isMirror =
                    edge.to < shown && witness.places()[edge.to].node == kNoNode &&
                    std::pair(edge.role, at) > std::pair(problem_.roles.inverse(edge.role), edge.to);
                const auto isStep = [&](std::size_t from, std::size_t to) {
                    return std::minmax(from, to) == std::minmax(at, edge.to);
                };
                if (edge.to < shown && !isMirror)
                    graph.edges.push_back(
                        {at, edge.to, labelOf(edge.role, edge.count),
                         std::ranges::adjacent_find(path, isStep) != path.end() ? Mark::Lit : Mark::None});
            }
        }
        graph.focus = current != nullptr ? current->place : 0;
        Table table{{kEventualities}};
        for (const Fulfilment& each : std::span(fulfilments_).first(fulfilled))
            table.add(
                {verbatim(nameOfPlace(witness.places()[each.place]) + " : " + spell(each.eventuality)),
                 each.path.empty() ? Message{kFulfilledFar} : Message{kFulfilledAt, {pathOf(witness, each)}}},
                &each == current ? Mark::Added : Mark::None);
        if (!table.rows.empty())
            scene.tables.push_back(std::move(table));
        scene.tables.push_back(closureTable(knownAfter_.size() - 1, false));
        return scene;
    }

    [[nodiscard]] Scene fulfilmentStep(std::size_t step) const {
        if (!witness_)
            return {};
        const Fulfilment& current = fulfilments_[step];
        Scene scene = modelScene(*witness_, step + 1, &current);
        scene.sentences = {current.path.empty()
                               ? Message{kFulfilledFar}
                               : Message{current.path.size() == 1 ? kFulfilledHere : kFulfilledBy,
                                         {spell(current.eventuality), pathOf(*witness_, current),
                                          spell(closure_[current.eventuality].parts[0])}}};
        return scene;
    }

    [[nodiscard]] Scene result() const {
        if (witness_) {
            Scene scene = modelScene(*witness_, fulfilments_.size(), nullptr);
            scene.sentences = {{kHasModel, {individualName(0), input_.spell(sought_)}}};
            return scene;
        }
        Scene scene = searchAfter(trees_.events().size(), false);
        scene.sentences = {{kNoLabels}};
        if (search_.metCycle())
            scene.sentences.push_back({kOnlyCircles});
        scene.sentences.push_back({kNoModel, {input_.spell(sought_)}});
        return scene;
    }

    Input input_;
    Terms& terms_;
    Problem problem_;
    const Closure& closure_;
    LocalRules rules_;
    TreeSearch trees_;
    AboxSearch search_;
    const Quotient* model_;
    Term sought_;
    std::vector<FormulaId> order_;
    std::vector<FormulaId> unfolded_;
    std::vector<std::size_t> knownAfter_; ///< How much of `order_`, by step.
    std::optional<Witness> witness_;
    std::vector<Fulfilment> fulfilments_;
};

std::optional<Message> whyUnfit(const Input& input, Budget& budget) {
    if (input.question.finite)
        return Message{kNotFinite};
    return whyOutside(input.terms(), input.axioms, input.goals, budget);
}

std::unique_ptr<procedures::Run> start(const Input& input, Budget& budget) {
    auto run = std::make_unique<procedures::ScriptedRun>();
    run->answer = input.answerIf(std::ranges::all_of(input.goals, [&](const ConceptInclusion& goal) {
        return Story::tell(std::make_shared<const Story>(input, goal, budget), *run);
    }));
    return run;
}

} // namespace

procedures::Procedure procedure() {
    return {"pdl", kTitle, kSummary, whyUnfit, start};
}

} // namespace alcove::pdl
