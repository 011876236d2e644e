#include "widgets/parts/formula.h"

#include "widgets/theme/theme.h"
#include "widgets/workspace/right_to_left.h"
#include "widgets/workspace/text.h"

#include <QAbstractTextDocumentLayout>
#include <QFileInfo>
#include <QHeaderView>
#include <QPainter>
#include <QRegularExpression>
#include <QStyledItemDelegate>
#include <QTextDocument>

namespace alcove {
namespace {

constexpr int kRemarkRole = Qt::UserRole + 100;
constexpr int kNoteRole = Qt::UserRole + 101;
constexpr int kAxiomRole = Qt::UserRole + 102;
constexpr int kAlarmRole = Qt::UserRole + 103;
constexpr int kIndentRole = Qt::UserRole + 104;
constexpr int kDimmedRole = Qt::UserRole + 105;
constexpr int kCompanionRole = Qt::UserRole + 106;
constexpr int kLinkRole = Qt::UserRole + 107;
constexpr int kIndentPixels = 16;
constexpr qsizetype kLongestFormula = 1500;
constexpr QMargins kRowMargins{14, 5, 14, 5};

QString colored(const QString& text, const QColor& color) {
    return "<span style='color:" + color.name() + "'>" + text.toHtmlEscaped() + "</span>";
}

QString dimmedFormulaHtml(const Snapshot& snapshot, const QString& code, const QList<int>& bounds) {
    static const QRegularExpression kColor("<span style='color:#[0-9a-f]+'>");
    const QString faint = "<span style='color:" + colors().faint.name() + "'>";
    QString html;
    for (qsizetype at = 0; at <= bounds.size(); ++at) {
        const int begin = at == 0 ? 0 : bounds[at - 1];
        if (begin > kLongestFormula)
            return html + "…";
        QString piece = formulaHtml(snapshot, code.mid(begin, at == bounds.size() ? -1 : bounds[at] - begin));
        html += at % 2 == 0 ? piece : faint + piece.replace(kColor, faint) + "</span>";
    }
    return bounds.empty() ? html : "<span style='white-space:pre-wrap'>" + html + "</span>";
}

class FormulaDelegate : public QStyledItemDelegate {
public:
    explicit FormulaDelegate(FormulaList* list) : QStyledItemDelegate(list), list_(list) {}

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option,
                                 const QModelIndex& index) const override {
        QTextDocument document;
        fill(document, option, index);
        return QSize(0, qCeil(document.size().height()) + (isHeading(index) ? 10 : 0)).grownBy(kRowMargins);
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        painter->save();
        const bool isCompanion = index.data(kCompanionRole).toBool();
        painter->fillRect(option.rect, option.state & QStyle::State_Selected ? colors().selection
                                       : isCompanion ? colors().tint(colors().accent, 0.07F)
                                       : option.state & QStyle::State_MouseOver && !isHeading(index)
                                           ? colors().window
                                           : colors().surface);
        const QRect inner = option.rect.marginsRemoved(kRowMargins);
        painter->setOpacity(list_->isEnabled() ? 1 : 0.5);
        if (isCompanion)
            painter->fillRect(option.rect.left(), option.rect.top(), 3, option.rect.height(),
                              colors().accent);
        for (int x = 0; x + kIndentPixels <= indentOf(index); x += kIndentPixels)
            painter->fillRect(inner.left() + x + 3, option.rect.top(), 1, option.rect.height(),
                              colors().border);
        painter->setPen(colors().muted);
        painter->drawText(inner.adjusted(0, 2, 0, 0), Qt::AlignRight | Qt::AlignTop, remarkOf(option, index));
        QTextDocument document;
        fill(document, option, index);
        painter->translate(inner.left() + indentOf(index), inner.bottom() + 1 - document.size().height());
        QAbstractTextDocumentLayout::PaintContext context;
        context.palette.setColor(QPalette::Text, colors().text);
        document.documentLayout()->draw(painter, context);
        painter->restore();
    }

private:
    static bool isHeading(const QModelIndex& index) { return !(index.flags() & Qt::ItemIsSelectable); }

    /// Never so deep that no room is left.
    [[nodiscard]] int indentOf(const QModelIndex& index) const {
        return std::min(index.data(kIndentRole).toInt() * kIndentPixels, list_->viewport()->width() / 4);
    }

    [[nodiscard]] int widthOf(QModelIndex index) const {
        int width =
            std::max(list_->viewport()->width(), list_->header()->minimumSectionSize()) - indentOf(index);
        for (; index.isValid(); index = index.parent())
            width -= list_->indentation();
        return width;
    }

    [[nodiscard]] QString remarkOf(const QStyleOptionViewItem& option, const QModelIndex& index) const {
        return option.fontMetrics.elidedText(index.data(kRemarkRole).toString(), Qt::ElideMiddle,
                                             list_->viewport()->width() / 3);
    }

    void fill(QTextDocument& document, const QStyleOptionViewItem& option, const QModelIndex& index) const {
        const QString text = index.data().toString();
        const QString note = index.data(kNoteRole).toString();
        document.setDocumentMargin(0);
        document.setDefaultFont(option.font);
        document.setHtml(
            isHeading(index) ? "<b>" + colored(text, colors().muted) + "</b>"
            : index.data(kLinkRole).toBool()
                ? colored(text, colors().accent)
                : dimmedFormulaHtml(*list_->snapshot(), text, index.data(kDimmedRole).value<QList<int>>()) +
                      (note.isEmpty()
                           ? ""
                           : "<br>" + colored(note, index.data(kAlarmRole).toBool() ? colors().error
                                                                                    : colors().muted)));
        document.setTextWidth(widthOf(index) - kRowMargins.left() - 2 * kRowMargins.right() -
                              option.fontMetrics.horizontalAdvance(remarkOf(option, index)));
    }

    FormulaList* list_;
};

} // namespace

QString formulaHtml(const Snapshot& snapshot, const QString& code) {
    const std::string text = shortened(code, kLongestFormula).toStdString();
    QString html;
    std::uint32_t done = 0;
    for (const Token& token : tokenizeLine(text, snapshot.kb->prefixes)) {
        html += toQString(std::string_view(text).substr(done, token.begin - done)).toHtmlEscaped();
        done = token.end;
        const QString written = toQString(token.in(text));
        if (const std::optional<Term> name =
                isName(token.type) ? snapshot.findName(token.type, token.in(text)) : std::nullopt) {
            const Kind kind = snapshot.terms().kind(*name);
            const QString shown = snapshot.names.display(*name);
            const QString part = colored(
                shown.contains(' ') && !shown.contains('`') ? u'‘' + shown + u'’' : shown, colors().of(kind));
            // Slanted faces often lack the right-to-left scripts.
            const bool slanted =
                (kind == Kind::ObjectProperty || kind == Kind::DataProperty) && !hasRightToLeft(shown);
            html += slanted ? "<i>" + part + "</i>" : isIndividual(kind) ? "<b>" + part + "</b>" : part;
        } else if (token.type == TokenType::Number || token.type == TokenType::String) {
            html += colored(written, colors().literal);
        } else {
            html += written.toHtmlEscaped();
        }
    }
    html += toQString(std::string_view(text).substr(done)).toHtmlEscaped();
    const QFont font = codeFont();
    return QString("<span style=\"font-family:'%1'; font-size:%2pt\">")
               .arg(font.family())
               .arg(font.pointSizeF()) +
           inFormulaOrder(html) + "</span>";
}

QString placeText(const KnowledgeBase& kb, const Span& span) {
    const QString line = QString::number(span.line);
    return span.source == 0 ? FormulaList::tr("line %1").arg(line)
                            : FormulaList::tr("%1, line %2")
                                  .arg(QFileInfo(toQString(kb.sources[span.source])).fileName(), line);
}

FormulaList::FormulaList(QWidget* parent) : QTreeWidget(parent) {
    setHeaderHidden(true);
    setIndentation(0);
    setMouseTracking(true);
    setVerticalScrollMode(ScrollPerPixel);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setItemDelegate(new FormulaDelegate(this));
}

void FormulaList::restart(SnapshotPtr snapshot) {
    const QSignalBlocker blocker(this);
    clear();
    snapshot_ = std::move(snapshot);
}

void FormulaList::addHeading(const QString& text) {
    (new QTreeWidgetItem(this, {text}))->setFlags(Qt::NoItemFlags);
}

QTreeWidgetItem* FormulaList::addLink(const QString& text) {
    auto* row = new QTreeWidgetItem(this, {text});
    row->setData(0, kLinkRole, true);
    return row;
}

QTreeWidgetItem* FormulaList::addFormula(const QString& code, const QString& remark) {
    auto* row = new QTreeWidgetItem(this, {code});
    row->setData(0, kRemarkRole, remark);
    return row;
}

QTreeWidgetItem* FormulaList::addAxiom(AxiomIndex axiom, const QString& note) {
    const Axiom& stated = snapshot_->kb->axioms[axiom];
    QTreeWidgetItem* row =
        addFormula(snapshot_->names.code(stated.body), placeText(*snapshot_->kb, stated.span));
    row->setData(0, kAxiomRole, axiom);
    row->setData(0, kNoteRole, note);
    return row;
}

void FormulaList::setAxiom(QTreeWidgetItem* row, AxiomIndex axiom) {
    row->setData(0, kAxiomRole, axiom);
}

void FormulaList::setRemark(QTreeWidgetItem* row, const QString& remark) {
    row->setData(0, kRemarkRole, remark);
}

void FormulaList::setNote(QTreeWidgetItem* row, const QString& note, bool alarming) {
    row->setData(0, kNoteRole, note);
    row->setData(0, kAlarmRole, alarming);
}

void FormulaList::setIndent(QTreeWidgetItem* row, int levels) {
    row->setData(0, kIndentRole, levels);
}

void FormulaList::setCompanion(QTreeWidgetItem* row, bool isCompanion) {
    if (row->data(0, kCompanionRole).toBool() != isCompanion)
        row->setData(0, kCompanionRole, isCompanion);
}

void FormulaList::setDimmed(QTreeWidgetItem* row, const QList<int>& bounds) {
    row->setData(0, kDimmedRole, QVariant::fromValue(bounds));
}

QStringList FormulaList::dimmedParts(const QTreeWidgetItem* row) {
    const auto bounds = row->data(0, kDimmedRole).value<QList<int>>();
    QStringList parts;
    for (qsizetype at = 0; at + 1 < bounds.size(); at += 2)
        parts << row->text(0).mid(bounds[at], bounds[at + 1] - bounds[at]);
    return parts;
}

QString FormulaList::remarkOf(const QTreeWidgetItem* row) {
    return row->data(0, kRemarkRole).toString();
}

QString FormulaList::noteOf(const QTreeWidgetItem* row) {
    return row->data(0, kNoteRole).toString();
}

std::optional<AxiomIndex> FormulaList::axiomOf(const QTreeWidgetItem* row) {
    const QVariant axiom = row != nullptr ? row->data(0, kAxiomRole) : QVariant();
    return axiom.isValid() ? std::optional(axiom.toUInt()) : std::nullopt;
}

void FormulaList::drawBranches(QPainter* painter, const QRect& rect, const QModelIndex& index) const {
    if (indentation() == 0)
        return;
    painter->save();
    painter->fillRect(rect, selectionModel()->isSelected(index) ? colors().selection : colors().surface);
    const int middle = rect.right() + 1 - indentation() / 3;
    for (int x = middle - indentation(); x > rect.left(); x -= indentation())
        painter->fillRect(x, rect.top(), 1, rect.height(), colors().border);
    if (model()->hasChildren(index)) {
        painter->setRenderHint(QPainter::Antialiasing);
        painter->setPen(QPen(colors().muted, 1.4, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        painter->translate(middle + 0.5, rect.top() + kRowMargins.top() + fontMetrics().height() / 2.0 + 1);
        painter->rotate(isExpanded(index) ? 90 : 0);
        painter->drawPolyline(QPolygonF({{-2, -4}, {2, 0}, {-2, 4}}));
    }
    painter->restore();
}

void FormulaList::resizeEvent(QResizeEvent* event) {
    QTreeWidget::resizeEvent(event);
    scheduleDelayedItemsLayout(); // The rows' heights depend on the width.
}

} // namespace alcove
