#include "widgets/panels/entities/entity_tree.h"

#include "widgets/panels/entities/entity_model.h"
#include "widgets/theme/icons.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QPainter>
#include <QScopedValueRollback>
#include <QScrollBar>

namespace alcove {
namespace {

constexpr std::size_t kMostNamesAllOpen = 80;
constexpr int kRowsOpenAtFirst = 26;
constexpr std::size_t kMostOpenRows = 400;

} // namespace

EntityTree::EntityTree(Workspace& workspace, QWidget* parent)
    : QTreeView(parent), workspace_(workspace), model_(new EntityModel(this)) {
    setAccessibleName(tr("Concepts, roles and individuals"));
    setObjectName("entities");
    setModel(model_);
    setHeaderHidden(true);
    setUniformRowHeights(true);
    setIndentation(14);
    setIconSize({15, 15});
    setExpandsOnDoubleClick(false);
    setEditTriggers(NoEditTriggers);
    header()->setStretchLastSection(false);
    header()->setResizeContentsPrecision(0); // Only the rows in sight.
    veilDelay_.setSingleShot(true);
    veilDelay_.setInterval(500); // Short waits pass without a flicker.

    const auto remember = [this](const QModelIndex& index) {
        if (updating_)
            return;
        opened_[model_->entityAt(index)] = isExpanded(index);
        QMetaObject::invokeMethod(this, &EntityTree::fitColumn, Qt::QueuedConnection);
    };
    connect(this, &QTreeView::expanded, this, remember);
    connect(this, &QTreeView::collapsed, this, remember);
    connect(this, &QTreeView::doubleClicked, this, &EntityTree::open);
    connect(&workspace, &Workspace::inferencesChanged, this, &EntityTree::reload);
    connect(&workspace, &Workspace::selectionChanged, this, &EntityTree::showSelection);
    connect(&workspace, &Workspace::stalenessChanged, this, &EntityTree::showStaleness);
    connect(&veilDelay_, &QTimer::timeout, viewport(), qOverload<>(&QWidget::update));
    connect(verticalScrollBar(), &QScrollBar::valueChanged, this, &EntityTree::fitColumn,
            Qt::QueuedConnection);
}

void EntityTree::reload() {
    const QScopedValueRollback guard(updating_, true);
    const int scrolled = verticalScrollBar()->value();
    const Entity current = currentIndex().isValid() ? model_->entityAt(currentIndex()) : Entity();
    std::shared_ptr<const Inferences> before = model_->inferences();
    model_->setInferences(workspace_.inferences());
    discardInBackground(std::move(before));
    if (!model_->inferences())
        return opened_.clear();
    restoreOpenRows();
    if (const QModelIndex index = model_->find(workspace_.selection().entity.value_or(current));
        index.isValid())
        setCurrentIndex(index);
    executeDelayedItemsLayout();
    verticalScrollBar()->setValue(scrolled);
    fitColumn();
}

void EntityTree::fitColumn() {
    // Never so narrow that the rows would move sideways under the user's eyes.
    setColumnWidth(0, std::max(horizontalScrollBar()->value() + viewport()->width(),
                               sizeHintForColumn(0) + indentation()));
}

void EntityTree::scrollTo(const QModelIndex& index, ScrollHint hint) {
    const int before = horizontalScrollBar()->value();
    QTreeView::scrollTo(index, hint);
    horizontalScrollBar()->setValue(0);
    fitColumn();
    // A deep row would lie beyond the edge: its name is brought into sight, with its handle.
    const int left = visualRect(index).left();
    const int most = std::max(0, left - 2 * indentation());
    const int least =
        std::clamp(left + sizeHintForIndex(index).width() + indentation() - viewport()->width(), 0, most);
    horizontalScrollBar()->setValue(std::clamp(before, least, most));
}

void EntityTree::showStaleness() {
    if (workspace_.isStale())
        veilDelay_.start();
}

void EntityTree::restoreOpenRows() {
    const bool small = model_->inferences()->directory->entries.size() <= kMostNamesAllOpen;
    scheduleDelayedItemsLayout(); // Until then, opening a row only takes a note.
    std::vector<QModelIndex> open{QModelIndex()};
    int rowsOpened = 0;
    for (std::size_t next = 0; next < open.size(); ++next) {
        const QModelIndex parent = open[next];
        for (int row = 0; row < model_->rowCount(parent) && open.size() < kMostOpenRows; ++row) {
            const QModelIndex index = model_->index(row, 0, parent);
            if (!model_->hasChildren(index))
                continue;
            const auto chosen = opened_.find(model_->entityAt(index));
            const bool byDefault =
                small || (next == 0 && row == 0) || rowsOpened + model_->rowCount(index) <= kRowsOpenAtFirst;
            if (byDefault)
                rowsOpened += model_->rowCount(index);
            if (chosen != opened_.end() ? chosen->second : byDefault) {
                expand(index);
                open.push_back(index);
            }
        }
    }
}

void EntityTree::showSelection() {
    const std::optional<Entity>& entity = workspace_.selection().entity;
    if (!entity || model_->holds(currentIndex(), *entity))
        return;
    const QModelIndex index = model_->find(*entity);
    for (QModelIndex above = index.parent(); above.isValid(); above = above.parent())
        expand(above);
    const QScopedValueRollback guard(updating_, true);
    if (index.isValid() && !viewport()->rect().intersects(visualRect(index)))
        scrollTo(index, PositionAtCenter);
    setCurrentIndex(index);
}

void EntityTree::open(const QModelIndex& index) {
    if (!index.isValid())
        return;
    if (const Entity entity = model_->entityAt(index);
        index.parent().isValid() && workspace_.definitionOf(entity))
        workspace_.revealDefinition(entity);
    else
        setExpanded(index, !isExpanded(index));
}

void EntityTree::currentChanged(const QModelIndex& current, const QModelIndex& previous) {
    QTreeView::currentChanged(current, previous);
    if (!updating_ && current.isValid())
        if (const Entity entity = model_->entityAt(current); !entity.iri.empty())
            workspace_.select({entity});
}

void EntityTree::drawBranches(QPainter* painter, const QRect& rect, const QModelIndex& index) const {
    painter->fillRect(rect, selectionModel()->isSelected(index) ? colors().selection : colors().window);
    if (model_->hasChildren(index))
        icon(isExpanded(index) ? "down" : "forward")
            .paint(painter, rect.adjusted(rect.width() - indentation() + 1, 0, 0, 0));
}

void EntityTree::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)
        open(currentIndex());
    else if (event->key() != Qt::Key_Asterisk) // It would open every path through the hierarchy.
        QTreeView::keyPressEvent(event);
}

void EntityTree::resizeEvent(QResizeEvent* event) {
    QTreeView::resizeEvent(event);
    fitColumn();
}

void EntityTree::paintEvent(QPaintEvent* event) {
    QTreeView::paintEvent(event);
    if (workspace_.inferencesAreCurrent() || veilDelay_.isActive())
        return;
    QColor veil = colors().window;
    veil.setAlphaF(0.35F);
    QPainter(viewport()).fillRect(event->rect(), veil);
}

} // namespace alcove
