#include "widgets/panels/authoring/result_list.h"

#include "widgets/parts/controls.h"
#include "widgets/parts/elided_label.h"
#include "widgets/parts/formula.h"
#include "widgets/workspace/text.h"

#include <QAbstractTextDocumentLayout>
#include <QBoxLayout>
#include <QListView>
#include <QPainter>
#include <QStyledItemDelegate>
#include <QTextDocument>

namespace alcove {

class ResultList::Model : public QAbstractListModel {
public:
    explicit Model(ResultList& list) : QAbstractListModel(&list), list_(list) {}

    void resize(int count) {
        if (count == count_)
            return;
        beginResetModel();
        count_ = count;
        endResetModel();
    }
    [[nodiscard]] int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : count_;
    }
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override {
        if (role != Qt::DisplayRole && role != Qt::ToolTipRole)
            return {};
        const Row shown = list_.row(static_cast<std::size_t>(index.row()));
        const QString text = QString(shown.sign + ' ' + shown.code).trimmed();
        return role == Qt::DisplayRole ? text : plainToolTip(text);
    }

private:
    ResultList& list_;
    int count_ = 0;
};

class ResultList::Delegate : public QStyledItemDelegate {
public:
    explicit Delegate(ResultList& list) : QStyledItemDelegate(&list), list_(list) {}

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem&, const QModelIndex&) const override {
        return {0, QFontMetrics(codeFont()).height() + 5};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        const Row shown = list_.row(static_cast<std::size_t>(index.row()));
        painter->save();
        if (option.state & (QStyle::State_Selected | QStyle::State_MouseOver))
            painter->fillRect(option.rect,
                              option.state & QStyle::State_Selected ? colors().selection : colors().hover);
        QRect room = option.rect.adjusted(12, 0, -10, 0);
        painter->setPen(colors().muted);
        painter->drawText(room, Qt::AlignRight | Qt::AlignVCenter, shown.remark);
        room.setRight(room.right() - option.fontMetrics.horizontalAdvance(shown.remark) - 10);
        if (!shown.sign.isEmpty()) {
            QFont font = codeFont();
            font.setBold(true);
            painter->setFont(font);
            painter->setPen(colors().*shown.color);
            painter->drawText(room, Qt::AlignLeft | Qt::AlignVCenter, shown.sign);
            room.setLeft(room.left() + room.height());
        }
        QTextDocument document;
        document.setDocumentMargin(0);
        document.setHtml(formulaHtml(*list_.workspace_.snapshot(), shown.code));
        painter->setClipRect(room, Qt::IntersectClip);
        painter->translate(room.left(), room.top() + (room.height() - document.size().height()) / 2);
        QAbstractTextDocumentLayout::PaintContext context;
        context.palette.setColor(QPalette::Text, colors().text);
        document.documentLayout()->draw(painter, context);
        painter->restore();
    }

private:
    ResultList& list_;
};

ResultList::ResultList(Workspace& workspace, const QString& name)
    : workspace_(workspace), summary_(new ElidedLabel), view_(new QListView), model_(new Model(*this)) {
    setLook(summary_, "muted");
    summary_->setContentsMargins(12, 4, 10, 3);
    view_->setObjectName("results");
    view_->setAccessibleName(name);
    view_->setUniformItemSizes(true);
    view_->setLayoutMode(QListView::Batched);
    view_->setBatchSize(20'000);
    view_->setMouseTracking(true);
    view_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    view_->setItemDelegate(new Delegate(*this));
    view_->setModel(model_);
    view_->setMinimumHeight(40);
    setFocusProxy(view_);
    QBoxLayout* column = tightColumn(this);
    column->addWidget(summary_);
    column->addWidget(view_, 1);
    for (const auto signal : {&QListView::clicked, &QListView::activated})
        connect(view_, signal, this,
                [this](const QModelIndex& index) { activate(static_cast<std::size_t>(index.row())); });
}

QString ResultList::summary() const {
    return summary_->fullText();
}

void ResultList::setRows(const QString& summary, std::size_t count) {
    summary_->setFullText(summary);
    model_->resize(static_cast<int>(count));
    view_->viewport()->update();
}

} // namespace alcove
