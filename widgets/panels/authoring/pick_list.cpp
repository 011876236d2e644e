#include "widgets/panels/authoring/pick_list.h"

#include "widgets/theme/theme.h"

#include <QPainter>
#include <QStyledItemDelegate>

namespace alcove {
namespace {

constexpr int kPickRemarkRole = Qt::UserRole;
constexpr int kPickPadding = 8;

class PickDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex&) const override {
        return {0, option.fontMetrics.height() + 9};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        const QFontMetrics& metrics = option.fontMetrics;
        painter->save();
        if (option.state & QStyle::State_Selected)
            painter->fillRect(option.rect, colors().selection);
        QRect room = option.rect.adjusted(kPickPadding, 0, -kPickPadding, 0);
        if (const auto picture = index.data(Qt::DecorationRole).value<QIcon>(); !picture.isNull()) {
            const int side = metrics.height();
            picture.paint(painter, QRect(room.left(), room.center().y() + 1 - side / 2, side, side));
            room.setLeft(room.left() + side + kPickPadding / 2);
        }
        const QString remark =
            metrics.elidedText(index.data(kPickRemarkRole).toString(), Qt::ElideMiddle, room.width() / 2);
        painter->setFont(option.font);
        painter->setPen(colors().muted);
        painter->drawText(room, Qt::AlignRight | Qt::AlignVCenter, remark);
        const int width = room.width() - metrics.horizontalAdvance(remark) - kPickPadding;
        painter->setPen(index.flags() & Qt::ItemIsEnabled ? colors().text : colors().muted);
        painter->drawText(room, Qt::AlignLeft | Qt::AlignVCenter,
                          metrics.elidedText(index.data().toString(), Qt::ElideRight, width));
        painter->restore();
    }
};

} // namespace

PickList::PickList(QWidget* parent) : QListWidget(parent) {
    setFocusPolicy(Qt::NoFocus);
    setUniformItemSizes(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setItemDelegate(new PickDelegate(this));
    viewport()->setCursor(Qt::ArrowCursor);
    connect(this, &QListWidget::itemClicked, this, &PickList::takeCurrent);
}

void PickList::setPicks(std::vector<Pick> picks, int mostRows) {
    clear();
    picks_ = std::move(picks);
    for (const Pick& pick : picks_) {
        auto* row = new QListWidgetItem(pick.icon, pick.text, this);
        row->setData(kPickRemarkRole, pick.remark);
        if (!pick.take)
            row->setFlags(Qt::NoItemFlags);
    }
    setCurrentRow(0);
    ensurePolished();
    setFixedHeight(std::min(count(), mostRows) * sizeHintForRow(0) + 2 * frameWidth());
}

bool PickList::steer(int key) {
    constexpr int kPage = 8;
    if (count() == 0)
        return false;
    if (key == Qt::Key_Down || key == Qt::Key_Up)
        setCurrentRow((currentRow() + (key == Qt::Key_Down ? 1 : count() - 1)) % count());
    else if (key == Qt::Key_PageDown || key == Qt::Key_PageUp)
        setCurrentRow(std::clamp(currentRow() + (key == Qt::Key_PageDown ? kPage : -kPage), 0, count() - 1));
    else
        return false;
    return true;
}

void PickList::takeCurrent() {
    if (currentRow() < 0)
        return;
    // Taking it may refill the list.
    if (const std::function<void()> take = picks_[static_cast<std::size_t>(currentRow())].take) {
        emit aboutToTake();
        take();
    }
}

int PickList::fullWidth() const {
    int widest = 0;
    for (const Pick& pick : picks_) {
        const int remark = fontMetrics().horizontalAdvance(pick.remark);
        widest = std::max(widest, std::max(fontMetrics().horizontalAdvance(pick.text), remark) + remark);
    }
    return widest + fontMetrics().height() + 7 * kPickPadding;
}

int rankOfMatch(QStringView text, QStringView typed) {
    qsizetype at = text.indexOf(typed);
    if (at == 0)
        return text.size() == typed.size() ? 0 : 1;
    for (; at > 0; at = text.indexOf(typed, at + 1))
        if (!text[at - 1].isLetterOrNumber())
            return 2;
    for (const QStringView word : typed.tokenize(u' ', Qt::SkipEmptyParts))
        if (!text.contains(word))
            return -1;
    return 3;
}

} // namespace alcove
