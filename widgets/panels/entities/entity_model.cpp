#include "widgets/panels/entities/entity_model.h"

#include "widgets/diagram/diagram_states.h"
#include "widgets/theme/icons.h"
#include "widgets/workspace/text.h"

#include <QApplication>

namespace alcove {
namespace {

/// Qt's tree view lays out open rows recursively.
constexpr std::size_t kDeepestRow = 200;

template <typename Range, typename Value>
int positionIn(const Range& range, const Value& value) {
    return static_cast<int>(std::ranges::find(range, value) - range.begin());
}

} // namespace

void EntityModel::setInferences(std::shared_ptr<const Inferences> inferences) {
    beginResetModel();
    inferences_ = std::move(inferences);
    rows_.clear();
    for (const Kind kind : {Kind::Class, Kind::ObjectProperty, Kind::DataProperty, Kind::NamedIndividual}) {
        if (!inferences_ ||
            (kind == Kind::DataProperty && inferences_->dataProperties->hierarchy.nodeOf.size() <= 2))
            continue;
        const Taxonomy* taxonomy = inferences_->taxonomyOf(kind);
        rows_.push_back({.kind = kind,
                         .name = taxonomy != nullptr
                                     ? taxonomy->hierarchy.nodes[Hierarchy::kTopNode].members.front()
                                     : kEmptyList,
                         .position = static_cast<int>(rows_.size())});
    }
    sectionCount_ = static_cast<int>(rows_.size());
    endResetModel();
}

std::span<const Term> EntityModel::namesUnder(const Row& row) const {
    if (row.type == Row::Type::Name)
        return {};
    if (row.kind == Kind::NamedIndividual)
        return inferences_->population->individuals;
    if (row.node > Hierarchy::kBottomNode)
        return {};
    return std::span(inferences_->taxonomyOf(row.kind)->hierarchy.nodes[row.node].members).subspan(1);
}

std::span<const NodeIndex> EntityModel::nodesUnder(const Row& row) const {
    if (row.type == Row::Type::Name || row.kind == Kind::NamedIndividual)
        return {};
    return inferences_->taxonomyOf(row.kind)->hierarchy.nodes[row.node].children;
}

bool EntityModel::hasBottomRow(const Row& row) const {
    return row.type == Row::Type::Section && row.kind != Kind::NamedIndividual &&
           !inferences_->taxonomyOf(row.kind)->unsatisfiable().empty();
}

int EntityModel::rowCount(const QModelIndex& parent) const {
    if (!parent.isValid())
        return sectionCount_;
    const Row& row = rowOf(parent);
    return int{hasBottomRow(row)} + static_cast<int>(namesUnder(row).size() + nodesUnder(row).size());
}

EntityModel::Row* EntityModel::child(Row& row, int position) const {
    if (row.children.empty()) {
        const auto add = [&](Row::Type type, NodeIndex node, Term name) {
            rows_.push_back({type, row.kind, node, name, &row, static_cast<int>(row.children.size())});
            row.children.push_back(&rows_.back());
        };
        const auto addNode = [&](NodeIndex node) {
            add(Row::Type::Node, node,
                inferences_->taxonomyOf(row.kind)->hierarchy.nodes[node].members.front());
        };
        if (hasBottomRow(row))
            addNode(Hierarchy::kBottomNode);
        for (const Term name : namesUnder(row))
            add(Row::Type::Name, row.node, name);
        std::ranges::for_each(nodesUnder(row), addNode);
    }
    return row.children[static_cast<std::size_t>(position)];
}

QModelIndex EntityModel::index(int row, int column, const QModelIndex& parent) const {
    if (row < 0 || column != 0 || row >= rowCount(parent))
        return {};
    return createIndex(row, 0,
                       parent.isValid() ? child(rowOf(parent), row) : &rows_[static_cast<std::size_t>(row)]);
}

QModelIndex EntityModel::parent(const QModelIndex& index) const {
    Row* above = index.isValid() ? rowOf(index).parent : nullptr;
    return above != nullptr ? createIndex(above->position, 0, above) : QModelIndex();
}

Entity EntityModel::entityAt(const QModelIndex& index) const {
    return {rowOf(index).kind, std::string(inferences_->snapshot->terms().text(rowOf(index).name))};
}

bool EntityModel::holds(const QModelIndex& index, const Entity& entity) const {
    if (!index.isValid() || rowOf(index).kind != entity.kind)
        return false;
    const Row& row = rowOf(index);
    if (row.type != Row::Type::Node || row.node == Hierarchy::kBottomNode)
        return entityAt(index) == entity;
    return std::ranges::count(inferences_->taxonomyOf(row.kind)->hierarchy.nodes[row.node].members,
                              inferences_->snapshot->find(entity)) != 0;
}

QModelIndex EntityModel::find(const Entity& entity) const {
    const std::optional<Term> name = inferences_ ? inferences_->snapshot->find(entity) : std::nullopt;
    QModelIndex at;
    for (int section = 0; section < sectionCount_; ++section)
        if (rows_[static_cast<std::size_t>(section)].kind == entity.kind)
            at = index(section, 0);
    if (!name || !at.isValid())
        return {};

    std::vector<NodeIndex> path;
    if (const Taxonomy* taxonomy = inferences_->taxonomyOf(entity.kind)) {
        const auto node = taxonomy->hierarchy.nodeOf.find(*name);
        if (node == taxonomy->hierarchy.nodeOf.end())
            return {};
        for (NodeIndex step = node->second; step > Hierarchy::kBottomNode && path.size() <= kDeepestRow;
             step = taxonomy->hierarchy.nodes[step].parents.front())
            path.push_back(step);
        if (node->second == Hierarchy::kBottomNode)
            at = hasBottomRow(rowOf(at)) ? index(0, 0, at) : QModelIndex();
    }
    if (path.size() > kDeepestRow || !at.isValid())
        return {};
    if (path.empty())
        return isBuiltIn(*name)
                   ? at
                   : index(int{hasBottomRow(rowOf(at))} + positionIn(namesUnder(rowOf(at)), *name), 0, at);
    for (; !path.empty(); path.pop_back()) {
        const std::span<const NodeIndex> nodes = nodesUnder(rowOf(at));
        at = index(rowCount(at) - static_cast<int>(nodes.size()) + positionIn(nodes, path.back()), 0, at);
    }
    return at;
}

QString EntityModel::textOf(const Row& row) const {
    const Names& names = inferences_->snapshot->names;
    if (row.type == Row::Type::Name)
        return names.display(row.name) +
               (row.kind != Kind::NamedIndividual && row.node == Hierarchy::kTopNode ? " ≡ ⊤" : "");
    if (row.type == Row::Type::Section) {
        const QString title = row.kind == Kind::Class            ? tr("Concepts")
                              : row.kind == Kind::ObjectProperty ? tr("Roles")
                              : row.kind == Kind::DataProperty   ? tr("Data properties")
                                                                 : tr("Individuals");
        const Taxonomy* taxonomy = inferences_->taxonomyOf(row.kind);
        return taxonomy == nullptr || taxonomy->hierarchy.nodeOf.size() <= 2 ? title
               : !taxonomy->inferred                                         ? tr("%1, as stated").arg(title)
               : !inferences_->complete                                      ? tr("%1, partial").arg(title)
                                                                             : title;
    }
    if (row.node == Hierarchy::kBottomNode)
        return tr("Unsatisfiable");
    constexpr std::size_t kMostEquivalents = 10;
    const std::span<const Term> all = inferences_->taxonomyOf(row.kind)->hierarchy.nodes[row.node].members;
    QStringList members;
    for (const Term member : all.first(std::min(all.size(), kMostEquivalents)))
        members << names.display(member);
    if (all.size() > kMostEquivalents)
        members << tr("%L1 more").arg(all.size() - kMostEquivalents);
    return members.join(" ≡ ");
}

QVariant EntityModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid())
        return {};
    const Row& row = rowOf(index);
    const bool isSection = row.type == Row::Type::Section;
    const bool unsatisfiable = row.node == Hierarchy::kBottomNode;
    if (role == Qt::DisplayRole)
        return shortened(textOf(row), 200);
    if (const Taxonomy* taxonomy = inferences_->taxonomyOf(row.kind);
        role == Qt::ToolTipRole && isSection && taxonomy != nullptr)
        return plainToolTip(caveatOf(*inferences_, taxonomy->inferred));
    if (role == Qt::ToolTipRole && !isBuiltIn(row.name))
        return inferences_->snapshot->names.toolTip(row.name);
    if (role == Qt::DecorationRole && !isSection)
        return !unsatisfiable                ? iconOf(row.kind)
               : row.type == Row::Type::Node ? icon("unsatisfiable", &Colors::error)
                                             : icon("concept", &Colors::error);
    if (role == Qt::ForegroundRole && (isSection || unsatisfiable))
        return isSection ? colors().muted : colors().error;
    if (role == Qt::FontRole && isSection) {
        QFont font = QApplication::font();
        font.setBold(true);
        return font;
    }
    return {};
}

} // namespace alcove
