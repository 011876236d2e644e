#include "widgets/views/hierarchy/hasse_diagram.h"

#include "widgets/workspace/text.h"

#include <QCoreApplication>

namespace alcove {
namespace {

constexpr std::size_t kLargestWhole = 48;
constexpr std::size_t kMostNodes = 600;
constexpr std::size_t kMostAncestors = 40;
constexpr std::size_t kPageOfChildren = 16;
constexpr std::size_t kPageOfIndividuals = 8;
constexpr std::size_t kMostMembers = 6;
constexpr qsizetype kLongestName = 38;

class HasseBuilder {
    Q_DECLARE_TR_FUNCTIONS(HasseBuilder)

public:
    HasseBuilder(const Inferences& inferences, const HasseScope& scope)
        : inferences_(inferences), scope_(scope), snapshot_(*inferences.snapshot),
          hierarchy_(inferences.taxonomyOf(scope.kind)->hierarchy),
          focusName_(scope.focus ? snapshot_.find(*scope.focus) : std::nullopt) {}

    Diagram build() {
        diagram_.snapshot = inferences_.snapshot;
        if (scope_.neighbourhood)
            addFocusAndAncestors();
        else
            add(Hierarchy::kTopNode);
        for (std::size_t next = 0; next < shown_.size(); ++next) // NOLINT(modernize-loop-convert): it grows.
            if (isOpen(shown_[next]))
                addChildren(shown_[next]);
        for (const NodeIndex node : shown_)
            connect(node);
        if (scope_.individuals && scope_.kind == Kind::Class)
            addIndividuals();
        addBottom();
        return std::move(diagram_);
    }

private:
    [[nodiscard]] const Hierarchy::Node& at(NodeIndex node) const { return hierarchy_.nodes[node]; }
    [[nodiscard]] Term nameOf(NodeIndex node) const { return at(node).members.front(); }

    [[nodiscard]] bool isOpen(NodeIndex node) const {
        for (const Term member : at(node).members)
            if (const auto chosen = scope_.opened.find(snapshot_.entityOf(member));
                chosen != scope_.opened.end())
                return chosen->second;
        return !scope_.neighbourhood || std::ranges::count(focus_, node) != 0;
    }

    [[nodiscard]] std::size_t quota(NodeIndex node, std::size_t page) const {
        const auto extra = scope_.extraPages.find(snapshot_.entityOf(nameOf(node)));
        return page *
               (extra == scope_.extraPages.end() ? 1 : 1 + 2 * static_cast<std::size_t>(extra->second));
    }

    [[nodiscard]] QString caption(Term name) const {
        if (name == kTopRole || name == kTopDataProperty)
            return "⊤";
        if (name == kBottomRole || name == kBottomDataProperty)
            return "⊥";
        return shortened(snapshot_.names.display(name), kLongestName);
    }

    [[nodiscard]] QString equivalenceQuestion(NodeIndex node, Term member) const {
        if (node == Hierarchy::kBottomNode)
            return snapshot_.emptinessQuestion(member);
        const Kind axiom = scope_.kind == Kind::Class            ? Kind::EquivalentClasses
                           : scope_.kind == Kind::ObjectProperty ? Kind::EquivalentObjectProperties
                                                                 : Kind::EquivalentDataProperties;
        return snapshot_.questionFor(axiom, {nameOf(node), member});
    }

    [[nodiscard]] std::vector<Diagram::Line> linesOf(NodeIndex node) const {
        std::vector<Term> members = at(node).members;
        const std::size_t count = members.size();
        if (const auto focus = std::ranges::find(members, focusName_);
            focus != members.end() && focus - members.begin() >= std::ptrdiff_t{kMostMembers})
            std::iter_swap(members.begin() + 1, focus);
        members.resize(std::min(count, kMostMembers));

        const bool incoherent = node == Hierarchy::kBottomNode && count > 1;
        const auto color = incoherent                   ? &Colors::error
                           : isBuiltIn(members.front()) ? &Colors::text
                           : scope_.kind == Kind::Class ? &Colors::conceptName
                                                        : &Colors::role;
        std::vector<Diagram::Line> lines{{caption(members.front()), color, members.front()}};
        for (const Term member : std::span(members).subspan(1))
            lines.push_back({"≡ " + caption(member), color, member, equivalenceQuestion(node, member)});
        if (count == 2 && isBuiltIn(members.front()))
            return {{lines[0].text + ' ' + lines[1].text, color, members[1], lines[1].question}};
        if (count > members.size())
            lines.push_back({tr("and %L1 more").arg(count - members.size()), &Colors::muted});
        return lines;
    }

    std::size_t addNode(Diagram::Node node) {
        diagram_.nodes.push_back(std::move(node));
        return diagram_.nodes.size() - 1;
    }

    void add(NodeIndex node) {
        if (placeOf_.contains(node))
            return;
        placeOf_[node] = addNode({.lines = linesOf(node), .owner = nameOf(node)});
        shown_.push_back(node);
    }

    void addFocusAndAncestors() {
        const auto& typesOf = inferences_.population->typesOf;
        if (focusName_ && hierarchy_.nodeOf.contains(*focusName_))
            focus_ = {hierarchy_.nodeOf.at(*focusName_)};
        else if (focusName_ && scope_.kind == Kind::Class && typesOf.contains(*focusName_))
            focus_ = typesOf.at(*focusName_);
        std::erase(focus_, Hierarchy::kBottomNode);
        if (focus_.empty())
            focus_ = {Hierarchy::kTopNode};
        for (const NodeIndex node : focus_)
            add(node);
        for (std::size_t next = 0; next < shown_.size(); ++next) // NOLINT(modernize-loop-convert): it grows.
            for (const NodeIndex parent : at(shown_[next]).parents)
                if (shown_.size() < kMostAncestors)
                    add(parent);
        if (focus_ == std::vector{Hierarchy::kTopNode})
            openBelowTop();
    }

    /// The few roots alone say little, so the first picture goes on until it has some size.
    void openBelowTop() {
        std::vector<NodeIndex> reached = at(Hierarchy::kTopNode).children;
        for (std::size_t next = 0; next < reached.size(); ++next) {
            const std::vector<NodeIndex>& children = at(reached[next]).children;
            if (reached.size() + children.size() > kPageOfChildren)
                return;
            focus_.push_back(reached[next]);
            reached.insert(reached.end(), children.begin(), children.end());
        }
    }

    void addChildren(NodeIndex node) {
        const std::vector<NodeIndex>& children = at(node).children;
        const std::size_t most = scope_.neighbourhood ? quota(node, kPageOfChildren) : children.size();
        for (std::size_t i = 0; i < std::min(most, children.size()) && shown_.size() < kMostNodes; ++i)
            add(children[i]);
    }

    void addButton(NodeIndex node, const QString& text) {
        const std::size_t button =
            addNode({{{text, &Colors::muted}}, Diagram::Node::Shape::Button, nameOf(node)});
        diagram_.edges.push_back({placeOf_.at(node), button, Diagram::Basis::Trivial});
    }

    /// Between a node and one of the names that lie directly below it.
    [[nodiscard]] Diagram::Edge edgeFrom(NodeIndex upper, std::span<const Term> lowerNames,
                                         std::size_t to) const {
        const std::size_t from = placeOf_.at(upper);
        if (upper == Hierarchy::kTopNode)
            return {.from = from, .to = to, .basis = Diagram::Basis::Trivial, .weight = 12};
        const auto some = [](std::span<const Term> names) {
            return names.first(std::min<std::size_t>(names.size(), 50));
        };
        for (const Term lower : some(lowerNames))
            for (const Term name : some(at(upper).members))
                if (const std::optional<AxiomIndex> axiom = inferences_.stated->find(lower, name))
                    return {
                        from, to, Diagram::Basis::Stated, {snapshot_.inclusionQuestion(lower, name)}, axiom};
        return {from,
                to,
                Diagram::Basis::Inferred,
                {snapshot_.inclusionQuestion(lowerNames.front(), nameOf(upper))}};
    }

    void connect(NodeIndex node) {
        const std::size_t place = placeOf_.at(node);
        std::size_t hidden = 0;
        for (const NodeIndex child : at(node).children) {
            if (const auto below = placeOf_.find(child); below != placeOf_.end())
                diagram_.edges.push_back(edgeFrom(node, at(child).members, below->second));
            else
                ++hidden;
        }
        const bool open = isOpen(node);
        const bool full = shown_.size() >= kMostNodes;
        if (hidden > 0 && (!open || full)) {
            diagram_.nodes[place].fold = Diagram::Node::Fold::Closed;
            diagram_.nodes[place].folded = hidden;
        } else if (open && !at(node).children.empty()) {
            diagram_.nodes[place].fold = Diagram::Node::Fold::Open;
            if (hidden > 0)
                addButton(node, tr("%L1 more…").arg(hidden));
        }
    }

    void addIndividual(Term individual, absl::flat_hash_map<Term, std::size_t>& places) {
        if (places.contains(individual) || diagram_.nodes.size() >= 2 * kMostNodes)
            return;
        const std::size_t place = places[individual] =
            addNode({{{caption(individual), &Colors::individual, individual}},
                     Diagram::Node::Shape::Pill,
                     individual});
        for (const NodeIndex type : inferences_.population->typesOf.at(individual))
            if (placeOf_.contains(type))
                diagram_.edges.push_back(edgeFrom(type, std::span(&individual, 1), place));
    }

    void addIndividuals() {
        const Population& population = *inferences_.population;
        absl::flat_hash_map<Term, std::size_t> places;
        if (focusName_ && population.typesOf.contains(*focusName_))
            addIndividual(*focusName_, places);
        for (const NodeIndex node : shown_) {
            const auto found = population.instancesOf.find(node);
            if (found == population.instancesOf.end() || (scope_.neighbourhood && !isOpen(node)))
                continue;
            const std::vector<Term>& instances = found->second;
            for (std::size_t i = 0; i < std::min(instances.size(), quota(node, kPageOfIndividuals)); ++i)
                addIndividual(instances[i], places);
            if (const auto hidden =
                    std::ranges::count_if(instances, [&](Term name) { return !places.contains(name); });
                hidden > 0)
                addButton(node, tr("%Ln more individual(s)…", nullptr, static_cast<int>(hidden)));
        }
    }

    void addBottom() {
        const bool incoherent = at(Hierarchy::kBottomNode).members.size() > 1;
        const bool atTop = !focus_.empty() && focus_.front() == Hierarchy::kTopNode;
        if (scope_.neighbourhood && !(incoherent && atTop))
            return;
        const std::size_t bottom =
            addNode({.lines = linesOf(Hierarchy::kBottomNode), .owner = nameOf(Hierarchy::kBottomNode)});
        if (scope_.neighbourhood)
            return diagram_.edges.push_back(
                {placeOf_.at(Hierarchy::kTopNode), bottom, Diagram::Basis::Trivial});
        for (const NodeIndex node : shown_)
            if (at(node).children.empty() ||
                diagram_.nodes[placeOf_.at(node)].fold == Diagram::Node::Fold::Closed)
                diagram_.edges.push_back(
                    {.from = placeOf_.at(node), .to = bottom, .basis = Diagram::Basis::Trivial, .weight = 1});
    }

    const Inferences& inferences_;
    const HasseScope& scope_;
    const Snapshot& snapshot_;
    const Hierarchy& hierarchy_;
    const std::optional<Term> focusName_;
    std::vector<NodeIndex> focus_; ///< Open unless the user has closed them.
    std::vector<NodeIndex> shown_;
    absl::flat_hash_map<NodeIndex, std::size_t> placeOf_;
    Diagram diagram_;
};

} // namespace

bool fitsWhole(const Taxonomy& taxonomy) {
    return taxonomy.hierarchy.nodes.size() <= kLargestWhole;
}

Diagram hasseDiagram(const Inferences& inferences, const HasseScope& scope) {
    return HasseBuilder(inferences, scope).build();
}

} // namespace alcove
