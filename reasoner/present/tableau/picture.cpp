#include "reasoner/present/tableau/picture.h"

#include <absl/container/flat_hash_set.h>

namespace alcove::calculus {
namespace {

constexpr std::size_t kMostInequalityLines = 6;

class PictureBuilder {
public:
    PictureBuilder(const Narrator& narrator, Search& search, Budget& budget, const PictureLimits& limits)
        : narrator_(narrator), search_(search), graph_(search.graph()), step_(search.branch().last()),
          budget_(budget), limits_(limits) {
        for (const FactId id : step_.application.premises)
            marks_[id] = Picture::Mark::Premise;
        if (search.position() != 0)
            for (std::size_t back = 1; back <= step_.change.facts.size(); ++back)
                marks_[graph_.factCount() - back] = Picture::Mark::Added;
        if (step_.clash)
            for (const FactId id : step_.clash->facts)
                marks_[id] = Picture::Mark::Clash;
    }

    Picture draw(NodeId centre) {
        picture_.merge = step_.change.merge;
        picture_.focus = focus();
        chooseNodes(centre < graph_.nodeCount() && graph_.node(centre).present ? centre : picture_.focus);
        const std::vector<FactId> inequalities = linksAmongShown(Fact::Type::Distinct);
        inequalityLines_ =
            narrator_.presentation() == Presentation::Graph && inequalities.size() <= kMostInequalityLines;
        for (Picture::Node& node : picture_.nodes)
            fill(node);
        addMergedNames();
        addEdges();
        for (const FactId id : inequalityLines_ ? inequalities : std::vector<FactId>())
            picture_.links.push_back({Picture::Link::Type::Distinct, position_.at(graph_.fact(id).node),
                                      position_.at(graph_.fact(id).other), "≠", markOf(id)});
        for (const Picture::Node& node : picture_.nodes)
            if (position_.contains(node.block.blocker))
                picture_.links.push_back(
                    {Picture::Link::Type::Blocks, position_.at(node.block.blocker), position_.at(node.id)});
        return std::move(picture_);
    }

private:
    [[nodiscard]] Picture::Mark markOf(FactId id) const {
        const auto found = marks_.find(id);
        return found == marks_.end() ? Picture::Mark::None : found->second;
    }

    [[nodiscard]] NodeId focus() const {
        if (step_.clash)
            return graph_.fact(step_.clash->facts[0]).node;
        if (step_.change.merge)
            return step_.change.merge.into;
        return search_.position() == 0 || step_.change.facts.empty() ? step_.application.node
                                                                     : step_.change.facts.back().node;
    }

    /// The nearest nodes first; then, if there is room, the parts that are not linked to them.
    void chooseNodes(NodeId centre) {
        std::vector<NodeId> chosen;
        absl::flat_hash_set<NodeId> seen;
        const auto choose = [&](NodeId id) {
            if (chosen.size() < limits_.nodes && graph_.node(id).present && seen.insert(id).second)
                chosen.push_back(id);
        };
        choose(centre);
        NodeId unlinked = 0;
        for (std::size_t next = 0; next < chosen.size() && chosen.size() < limits_.nodes;) {
            const NodeId id = chosen[next++];
            for (const FactId link : graph_.node(id).links)
                choose(graph_.fact(link).opposite(id));
            while (next == chosen.size() && unlinked < graph_.nodeCount())
                choose(unlinked++);
        }
        std::ranges::sort(chosen);
        for (const NodeId id : chosen) {
            position_[id] = picture_.nodes.size();
            picture_.nodes.push_back({id, narrator_.node(id), graph_.node(id).parent});
        }
        for (NodeId id = 0; id < graph_.nodeCount(); ++id)
            picture_.hiddenNodes += graph_.node(id).present ? 1 : 0;
        picture_.hiddenNodes -= chosen.size();
    }

    [[nodiscard]] std::vector<FactId> linksAmongShown(Fact::Type type) const {
        std::vector<FactId> found;
        for (const Picture::Node& node : picture_.nodes)
            for (const FactId id : graph_.node(node.id).links)
                if (const Fact& fact = graph_.fact(id);
                    fact.type == type && fact.node == node.id && position_.contains(fact.other))
                    found.push_back(id);
        return found;
    }

    void fill(Picture::Node& node) {
        const bool asAssertions = narrator_.presentation() == Presentation::ABox;
        std::vector<FactId> facts = graph_.node(node.id).label;
        absl::flat_hash_set<NodeId> hidden;
        for (const FactId id : graph_.node(node.id).links) {
            const Fact& fact = graph_.fact(id);
            if (!graph_.isLive(id))
                continue;
            if (!position_.contains(fact.opposite(node.id)))
                hidden.insert(fact.opposite(node.id));
            if (fact.node == node.id && (fact.type == Fact::Type::Role ? asAssertions : !inequalityLines_))
                facts.push_back(id);
        }
        node.hiddenNeighbours = hidden.size();
        node.hiddenEntries = dropOldest(facts);
        for (const FactId id : facts) {
            budget_.poll();
            const Fact& fact = graph_.fact(id);
            const bool bare = fact.type == Fact::Type::Concept && !asAssertions;
            node.entries.push_back(
                {id, bare ? narrator_.print(fact.term) : narrator_.fact(fact), markOf(id)});
        }
        node.block = search_.branch().blocks().of(node.id, budget_);
        if (node.block.blocker != kNone)
            node.blockerName = narrator_.node(node.block.blocker);
        node.isNew = search_.position() != 0 && node.id + step_.change.nodes.size() >= graph_.nodeCount();
        node.hasClash = step_.clash && node.id == picture_.focus;
    }

    /// Brings the list down to the limit, sparing marked facts while there are others. Returns how many went.
    std::size_t dropOldest(std::vector<FactId>& facts) const {
        const std::size_t excess = facts.size() - std::min(facts.size(), limits_.entries);
        std::size_t dropped = 0;
        for (const Picture::Mark mark :
             {Picture::Mark::None, Picture::Mark::Added, Picture::Mark::Premise, Picture::Mark::Clash})
            std::erase_if(facts, [&](FactId id) {
                const bool goes = dropped < excess && markOf(id) == mark;
                dropped += goes ? 1 : 0;
                return goes;
            });
        return dropped;
    }

    void addMergedNames() {
        constexpr std::size_t kMostNames = 3;
        std::vector<std::size_t> counts(picture_.nodes.size());
        for (NodeId id = 0; id < graph_.nodeCount(); ++id) {
            if (graph_.node(id).mergedInto == kNone)
                continue;
            const auto target = position_.find(graph_.representative(id));
            if (target == position_.end())
                continue;
            if (const std::size_t count = ++counts[target->second]; count <= kMostNames + 1)
                picture_.nodes[target->second].name +=
                    " = " + (count > kMostNames ? "…" : narrator_.node(id));
        }
    }

    /// One link for each ordered pair. Between a parent and its child it points to the child.
    void addEdges() {
        absl::flat_hash_map<std::pair<NodeId, NodeId>, std::size_t> linkOf;
        for (const FactId id : linksAmongShown(Fact::Type::Role)) {
            budget_.poll();
            Fact edge = graph_.fact(id);
            if (graph_.node(edge.node).parent == edge.other)
                edge = Fact::edge(edge.other, graph_.problem().inverse(edge.term), edge.node);
            const auto [entry, isNew] = linkOf.try_emplace({edge.node, edge.other}, picture_.links.size());
            if (isNew)
                picture_.links.push_back(
                    {Picture::Link::Type::Roles, position_.at(edge.node), position_.at(edge.other)});
            Picture::Link& link = picture_.links[entry->second];
            link.text += (isNew ? "" : ", ") + narrator_.print(edge.term);
            link.mark = std::max(link.mark, markOf(id));
        }
    }

    const Narrator& narrator_;
    Search& search_;
    const CompletionGraph& graph_;
    const Step& step_;
    Budget& budget_;
    PictureLimits limits_;
    absl::flat_hash_map<FactId, Picture::Mark> marks_;
    absl::flat_hash_map<NodeId, std::size_t> position_;
    bool inequalityLines_ = true;
    Picture picture_;
};

} // namespace

Picture pictureOf(const Narrator& narrator, Search& search, Budget& budget, const PictureLimits& limits,
                  NodeId centre) {
    return PictureBuilder(narrator, search, budget, limits).draw(centre);
}

} // namespace alcove::calculus
