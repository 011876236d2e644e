#include "widgets/stepping/marked_list.h"

#include "widgets/stepping/marked_text.h"
#include "widgets/theme/theme.h"
#include "widgets/workspace/text.h"

#include <QKeyEvent>
#include <QPainter>
#include <QStyledItemDelegate>

namespace alcove {
namespace {

enum MarkedListRole : int { kMarkedRole = Qt::UserRole, kNoteRole, kIndentRole };

constexpr int kListMargin = 10;
constexpr int kListIndent = 10;
constexpr int kDeepestListIndent = 6;

class MarkedDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem&, const QModelIndex&) const override {
        return {40, 42};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        painter->save();
        if (option.state & (QStyle::State_Selected | QStyle::State_MouseOver))
            painter->fillRect(option.rect,
                              option.state & QStyle::State_Selected ? colors().selection : colors().hover);
        if (option.state & QStyle::State_HasFocus)
            painter->fillRect(QRect(option.rect.topLeft(), QSize(3, option.rect.height())), colors().accent);
        const int indent = std::min(index.data(kIndentRole).toInt(), kDeepestListIndent) * kListIndent;
        QRect room = option.rect.adjusted(kListMargin + indent, 4, -kListMargin, 0);
        if (const auto icon = index.data(Qt::DecorationRole).value<QIcon>(); !icon.isNull()) {
            icon.paint(painter, QRect(room.left(), room.top() + 1, 16, 16));
            room.setLeft(room.left() + 24);
        }
        TextBlock(index.data(kMarkedRole).toString(), diagramFont(14), room.width(), 1)
            .paint(*painter, room.topLeft(), colors(), colors().text);
        TextBlock(index.data(kNoteRole).toString(), diagramFont(12), room.width(), 1)
            .paint(*painter, room.topLeft() + QPoint(0, 19), colors(), colors().muted);
        painter->restore();
    }
};

} // namespace

MarkedList::MarkedList(const QString& accessibleName) {
    setAccessibleName(accessibleName);
    setItemDelegate(new MarkedDelegate(this));
    setUniformItemSizes(true);
    setMouseTracking(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    connect(this, &QListWidget::clicked, this,
            [this](const QModelIndex& index) { emit picked(index.row()); });
}

void MarkedList::addRow(const QString& marked, const QString& note, int indent, const QIcon& icon) {
    auto* row = new QListWidgetItem(icon, withoutMarks(marked));
    row->setData(kMarkedRole, marked);
    row->setData(kNoteRole, note);
    row->setData(kIndentRole, indent);
    row->setData(Qt::AccessibleDescriptionRole, withoutMarks(note));
    row->setToolTip(plainToolTip(row->text() + '\n' + withoutMarks(note)));
    addItem(row);
}

void MarkedList::setEmptyText(const QString& text) {
    emptyText_ = text;
    viewport()->update();
}

void MarkedList::keyPressEvent(QKeyEvent* event) {
    if ((event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) && currentRow() >= 0)
        emit picked(currentRow());
    else
        QListWidget::keyPressEvent(event);
}

void MarkedList::paintEvent(QPaintEvent* event) {
    QListWidget::paintEvent(event);
    if (count() > 0)
        return;
    QPainter painter(viewport());
    painter.setPen(colors().muted);
    painter.drawText(viewport()->rect().adjusted(14, 14, -14, 0), Qt::AlignHCenter | Qt::TextWordWrap,
                     emptyText_);
}

} // namespace alcove
