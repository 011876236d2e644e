#pragma once

#include "widgets/workspace/inferences.h"

#include <QAbstractItemModel>

#include <deque>

namespace alcove {

/// The concepts, roles, data properties and individuals as a tree. A name stands under each of its parents,
/// so the tree may be far larger than the hierarchy: a row's children are made only when it is opened.
class EntityModel : public QAbstractItemModel {
    Q_OBJECT

public:
    using QAbstractItemModel::QAbstractItemModel;

    void setInferences(std::shared_ptr<const Inferences> inferences);
    [[nodiscard]] const std::shared_ptr<const Inferences>& inferences() const { return inferences_; }

    /// A section stands for its top name, which for the individuals has an empty IRI.
    [[nodiscard]] Entity entityAt(const QModelIndex& index) const;
    [[nodiscard]] bool holds(const QModelIndex& index, const Entity& entity) const;
    /// One of the name's rows, unless all lie too deep.
    [[nodiscard]] QModelIndex find(const Entity& entity) const;

    [[nodiscard]] QModelIndex index(int row, int column, const QModelIndex& parent = {}) const override;
    [[nodiscard]] QModelIndex parent(const QModelIndex& index) const override;
    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex& = {}) const override { return 1; }
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;

private:
    struct Row {
        enum class Type : std::uint8_t { Section, Node, Name };

        Type type = Type::Section;
        Kind kind = Kind::Class;
        NodeIndex node = Hierarchy::kTopNode;
        Term name{};
        Row* parent = nullptr;
        int position = 0;
        std::vector<Row*> children;
    };

    static Row& rowOf(const QModelIndex& index) { return *static_cast<Row*>(index.internalPointer()); }
    /// The names that stand under a row as single names: individuals, or unsatisfiable ones.
    [[nodiscard]] std::span<const Term> namesUnder(const Row& row) const;
    [[nodiscard]] std::span<const NodeIndex> nodesUnder(const Row& row) const;
    [[nodiscard]] bool hasBottomRow(const Row& row) const;
    [[nodiscard]] Row* child(Row& row, int position) const;
    [[nodiscard]] QString textOf(const Row& row) const;

    std::shared_ptr<const Inferences> inferences_;
    mutable std::deque<Row> rows_; ///< The sections first.
    int sectionCount_ = 0;
};

} // namespace alcove
