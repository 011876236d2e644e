// When each rule applies. What it then does is in effects.cpp.

#include "reasoner/textbook/tableau/conditions.h"

namespace alcove::calculus {
namespace {

using Neighbours = std::vector<Graph::Neighbour>;

/// A ≤-restriction is offered for at most this many sets of its neighbours. Any one of them will do.
constexpr std::size_t kMostSubsets = 10;

class Matcher {
public:
    Matcher(const Graph& graph, Blocks& blocks, Rule rule, NodeId node, std::size_t limit, Budget& budget)
        : graph_(graph), problem_(graph.problem()), blocks_(blocks), budget_(budget), rule_(rule), x_(node),
          limit_(limit) {}

    std::vector<Application> match() {
        if (rule_ == Rule::Gci) {
            matchInclusions(problem_.general, kNone);
        } else if (rule_ == Rule::RoleInclusion) {
            for (const FactId link : graph_.node(x_).links)
                matchRoleInclusions(link);
        } else {
            for (const FactId entry : graph_.node(x_).label) {
                budget_.poll();
                const ConceptInfo& info = problem_.info(graph_.fact(entry).term);
                if (found_.size() < limit_ && info.kind == triggerOf(rule_))
                    matchEntry(entry, info);
            }
        }
        return std::move(found_);
    }

private:
    void offer(FactId trigger, std::vector<Option> options, std::span<const Graph::Neighbour> neighbours = {},
               Term filler = kTop, AxiomIndex axiom = kNone) {
        if (found_.size() == limit_)
            return;
        Application application{rule_, x_, kTop, {}, std::move(options), graph_.evidence(neighbours, filler),
                                axiom};
        if (trigger != kNone) {
            application.subject = graph_.fact(trigger).term;
            application.premises.insert(application.premises.begin(), trigger);
        }
        for (const Graph::Neighbour& neighbour : neighbours)
            application.others.push_back(neighbour.node);
        found_.push_back(std::move(application));
    }

    void matchEntry(FactId entry, const ConceptInfo& info) {
        const std::span<const Term> parts = problem_.terms().arguments(graph_.fact(entry).term);
        const auto isPresent = [&](Term part) { return graph_.has(x_, part); };
        switch (rule_) {
        case Rule::And:
            if (!std::ranges::all_of(parts, isPresent))
                offer(entry, {{}});
            break;
        case Rule::Or:
            if (std::ranges::none_of(parts, isPresent))
                offer(entry, optionsOf(parts));
            break;
        case Rule::Some:
        case Rule::AtLeast:
            if (!witnessesOf(graph_, blocks_, entry, budget_))
                offer(entry, {{}});
            break;
        case Rule::All:
            passOn(entry, info.role, {{info.filler}}, kNone);
            break;
        case Rule::AllPlus:
            for (const Inclusion& transitive : info.consequences)
                passOn(entry, transitive.trigger, {{transitive.conclusion}}, transitive.axiom);
            break;
        case Rule::Choose:
            if (problem_.settings.chooseRule)
                passOn(entry, info.role, {{info.filler}, {info.complement.value_or(kTop)}}, kNone);
            break;
        case Rule::Unfold:
            matchInclusions(info.consequences, entry);
            break;
        case Rule::AtMost:
            matchAtMost(entry, info);
            break;
        case Rule::Nominal:
            matchNominal(entry, parts[0]);
            break;
        default:
            matchNewNominals(entry, info);
        }
    }

    static std::vector<Option> optionsOf(std::span<const Term> concepts) {
        std::vector<Option> options;
        for (const Term term : concepts)
            options.push_back({term});
        return options;
    }

    void matchInclusions(const std::vector<Inclusion>& inclusions, FactId trigger) {
        for (const Inclusion& inclusion : inclusions) {
            budget_.poll();
            if (found_.size() == limit_)
                return;
            if (!graph_.has(x_, inclusion.conclusion))
                offer(trigger, {{inclusion.conclusion}}, {}, kTop, inclusion.axiom);
        }
    }

    void matchRoleInclusions(FactId link) {
        const Fact& edge = graph_.fact(link);
        const auto inclusions = problem_.superRoles.find(edge.term);
        if (inclusions == problem_.superRoles.end() || edge.node != x_ || !graph_.counts(link))
            return;
        for (const Inclusion& inclusion : inclusions->second)
            if (found_.size() < limit_ &&
                graph_.find(Fact::edge(x_, inclusion.conclusion, edge.other)) == kNone)
                found_.push_back(
                    {rule_, x_, edge.term, {edge.other}, {{inclusion.conclusion}}, {link}, inclusion.axiom});
    }

    /// Each neighbour must have one of the options in its label.
    void passOn(FactId entry, Term role, const std::vector<Option>& options, AxiomIndex axiom) {
        for (const Graph::Neighbour& y : graph_.neighbours(x_, role))
            if (std::ranges::none_of(options,
                                     [&](const Option& option) { return graph_.has(y.node, option.term); }))
                offer(entry, options, {&y, 1}, kTop, axiom);
    }

    /// Roots outlast generated nodes, individuals outlast other roots, and otherwise the older node stays.
    [[nodiscard]] Merge mergeOf(NodeId first, NodeId second) const {
        const auto rank = [&](NodeId id) {
            const Graph::Node& node = graph_.node(id);
            return std::tuple(!node.isRoot(), node.level, id == 0 && problem_.reduction.element, id);
        };
        return rank(first) < rank(second) ? Merge{second, first} : Merge{first, second};
    }

    void matchNominal(FactId entry, Term individual) {
        const NodeId home = graph_.representative(problem_.nodeOf.at(individual));
        const Term nominal = graph_.fact(entry).term;
        if (home != x_)
            found_.push_back({rule_,
                              x_,
                              nominal,
                              {home},
                              {{kTop, mergeOf(x_, home)}},
                              {entry, graph_.find(Fact::label(home, nominal))}});
    }

    /// Two of these n + 1 neighbours must be the same.
    void offerMerges(FactId entry, const Neighbours& crowd, Term filler) {
        std::vector<Option> options;
        for (std::size_t first = 0; first < crowd.size(); ++first)
            for (std::size_t second = first + 1; second < crowd.size(); ++second)
                if (graph_.find(Fact::distinct(crowd[first].node, crowd[second].node)) == kNone)
                    options.push_back({kTop, mergeOf(crowd[first].node, crowd[second].node)});
        if (!options.empty())
            offer(entry, std::move(options), crowd, filler);
    }

    [[nodiscard]] std::optional<Neighbours> distinctRoots(Neighbours neighbours, std::size_t count) const {
        std::erase_if(neighbours, [&](const Graph::Neighbour& y) { return !graph_.node(y.node).isRoot(); });
        return graph_.pickDistinct(std::move(neighbours), count, budget_);
    }

    void matchAtMost(FactId entry, const ConceptInfo& info) {
        const Neighbours all = graph_.neighbours(x_, info.role, info.filler);
        if (all.size() <= info.number)
            return;
        Neighbours own;
        for (const Graph::Neighbour& y : all) {
            if (!graph_.isForeignTo(x_, y.node)) {
                own.push_back(y);
            } else if (std::optional<Neighbours> crowd = distinctRoots(all, info.number)) {
                // Merging it with another generated node would tie two trees together.
                crowd->push_back(y);
                offerMerges(entry, *crowd, info.filler);
            }
        }
        if (own.size() > info.number)
            offerSubsets(entry, own, info);
    }

    void offerSubsets(FactId entry, const Neighbours& neighbours, const ConceptInfo& info) {
        std::vector<char> chosen(neighbours.size());
        std::fill_n(chosen.begin(), info.number + 1, 1);
        std::size_t offered = 0;
        do {
            Neighbours crowd;
            for (std::size_t at = 0; at < neighbours.size(); ++at)
                if (chosen[at] != 0)
                    crowd.push_back(neighbours[at]);
            offerMerges(entry, crowd, info.filler);
        } while (++offered < kMostSubsets && found_.size() < limit_ &&
                 std::prev_permutation(chosen.begin(), chosen.end()));
    }

    void matchNewNominals(FactId entry, const ConceptInfo& info) {
        const Neighbours all = graph_.neighbours(x_, info.role, info.filler);
        const auto foreign = std::ranges::find_if(
            all, [&](const Graph::Neighbour& y) { return graph_.isForeignTo(x_, y.node); });
        if (foreign == all.end() || info.consequences.empty())
            return;
        std::vector<Option> guesses;
        for (const Inclusion& guess : info.consequences) {
            guesses.push_back({guess.conclusion});
            if (graph_.has(x_, guess.conclusion) && distinctRoots(all, guesses.size()))
                return;
        }
        offer(entry, std::move(guesses), {&*foreign, 1}, info.filler);
    }

    const Graph& graph_;
    const Problem& problem_;
    Blocks& blocks_;
    Budget& budget_;
    Rule rule_;
    NodeId x_;
    std::size_t limit_;
    std::vector<Application> found_;
};

std::optional<Clash> clashOfFact(const Graph& graph, FactId id) {
    const Fact& fact = graph.fact(id);
    if (fact.type == Fact::Type::Distinct && fact.node == fact.other)
        return Clash{Clash::Type::SelfDistinct, {id}};
    if (fact.type != Fact::Type::Concept)
        return std::nullopt;
    if (fact.term == kBottom)
        return Clash{Clash::Type::Bottom, {id}};
    const ConceptInfo& info = graph.problem().info(fact.term);
    if (info.kind != Kind::AtMost && info.complement)
        if (const FactId opposite = graph.find(Fact::label(fact.node, *info.complement)); opposite != kNone)
            return Clash{Clash::Type::Complement, {std::min(id, opposite), std::max(id, opposite)}};
    return std::nullopt;
}

std::optional<Clash> clashOfCount(const Graph& graph, FactId entry, Budget& budget) {
    const Fact& fact = graph.fact(entry);
    const ConceptInfo& info = graph.problem().info(fact.term);
    if (info.kind != Kind::AtMost)
        return std::nullopt;
    const auto crowd =
        graph.pickDistinct(graph.neighbours(fact.node, info.role, info.filler), info.number + 1, budget);
    if (!crowd)
        return std::nullopt;
    Clash clash{Clash::Type::TooMany, graph.evidence(*crowd, info.filler)};
    clash.facts.insert(clash.facts.begin(), entry);
    return clash;
}

} // namespace

std::optional<Kind> triggerOf(Rule rule) {
    switch (rule) {
    case Rule::And:
        return Kind::And;
    case Rule::Or:
        return Kind::Or;
    case Rule::Some:
        return Kind::Some;
    case Rule::All:
    case Rule::AllPlus:
        return Kind::All;
    case Rule::Unfold:
        return Kind::Class;
    case Rule::AtLeast:
        return Kind::AtLeast;
    case Rule::AtMost:
    case Rule::Choose:
    case Rule::NewNominals:
        return Kind::AtMost;
    case Rule::Nominal:
        return Kind::OneOf;
    default:
        return std::nullopt;
    }
}

std::vector<Application> matchRule(const Graph& graph, Blocks& blocks, Rule rule, NodeId node,
                                   std::size_t limit, Budget& budget) {
    return Matcher(graph, blocks, rule, node, limit, budget).match();
}

std::optional<Neighbours> witnessesOf(const Graph& graph, Blocks& blocks, FactId restriction,
                                      Budget& budget) {
    const Fact& fact = graph.fact(restriction);
    const ConceptInfo& info = graph.problem().info(fact.term);
    Neighbours safe = graph.neighbours(fact.node, info.role, info.filler);
    // A blocked node is no part of the model, and its edge to a nominal goes with it.
    std::erase_if(safe, [&](const Graph::Neighbour& y) {
        return graph.isForeignTo(fact.node, y.node) && blocks.of(y.node, budget);
    });
    return graph.pickDistinct(std::move(safe), info.number, budget);
}

std::optional<Clash> findClash(const Graph& graph, FactId firstNew, std::span<const NodeId> nodes,
                               Budget& budget) {
    for (FactId id = firstNew; id < graph.factCount(); ++id)
        if (std::optional<Clash> clash = clashOfFact(graph, id))
            return clash;
    if (!graph.problem().features.counting)
        return std::nullopt;
    for (const NodeId node : nodes)
        for (const FactId entry : graph.node(node).label)
            if (std::optional<Clash> clash =
                    graph.counts(entry) ? clashOfCount(graph, entry, budget) : std::nullopt)
                return clash;
    return std::nullopt;
}

} // namespace alcove::calculus
