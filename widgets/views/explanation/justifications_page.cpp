#include "widgets/views/explanation/justifications_page.h"

#include "reasoner/explain/argument.h"
#include "widgets/parts/controls.h"
#include "widgets/parts/formula.h"
#include "widgets/theme/theme.h"
#include "widgets/workspace/text.h"

#include <QAbstractTextDocumentLayout>
#include <QBoxLayout>
#include <QLabel>
#include <QListWidget>
#include <QPainter>
#include <QSplitter>
#include <QStyledItemDelegate>
#include <QTextDocument>

namespace alcove {
namespace {

constexpr std::size_t kMostAxiomsInASummary = 4;
constexpr int kSummaryMargin = 14;
constexpr int kSummaryFade = 36;

/// A justification on one line: its number, its axioms as far as they fit, and its size.
class SummaryDelegate : public QStyledItemDelegate {
public:
    SummaryDelegate(const Findings& findings, QObject* parent)
        : QStyledItemDelegate(parent), findings_(findings) {}

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex&) const override {
        return {0, std::max(option.fontMetrics.height(), QFontMetrics(codeFont()).height()) + 10};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        const std::vector<Justification>& all = findings_.justifications();
        if (static_cast<std::size_t>(index.row()) >= all.size())
            return;
        const QColor ground = option.state & QStyle::State_Selected    ? colors().selection
                              : option.state & QStyle::State_MouseOver ? colors().window
                                                                       : colors().surface;
        painter->save();
        painter->fillRect(option.rect, ground);
        painter->setOpacity(option.state & QStyle::State_Enabled ? 1 : 0.5);
        painter->setPen(colors().muted);
        QRect room = option.rect.adjusted(kSummaryMargin, 0, -kSummaryMargin, 0);
        const QString size =
            JustificationsPage::tr("%n axiom(s)", nullptr, static_cast<int>(all[index.row()].size()));
        painter->drawText(room, Qt::AlignLeft | Qt::AlignVCenter, QString::number(index.row() + 1));
        painter->drawText(room, Qt::AlignRight | Qt::AlignVCenter, size);
        room.adjust(option.fontMetrics.horizontalAdvance(QString::number(all.size())) + kSummaryMargin, 0,
                    -option.fontMetrics.horizontalAdvance(size) - kSummaryMargin, 0);
        paintAxioms(*painter, room, all[index.row()], ground);
        painter->restore();
    }

private:
    void paintAxioms(QPainter& painter, const QRect& room, Justification axioms, const QColor& ground) const {
        // The rarest axioms tell it from the others.
        std::ranges::stable_sort(axioms, {}, [&](AxiomIndex axiom) { return findings_.countWith(axiom); });
        const Snapshot& snapshot = findings_.snapshot();
        QStringList formulas;
        for (const AxiomIndex axiom : std::span(axioms).first(std::min(axioms.size(), kMostAxiomsInASummary)))
            formulas << formulaHtml(snapshot, snapshot.names.code(snapshot.kb->axioms[axiom].body));
        if (axioms.size() > kMostAxiomsInASummary)
            formulas << "…";
        QTextDocument line;
        line.setDocumentMargin(0);
        line.setHtml(formulas.join("&nbsp;&nbsp; · &nbsp;&nbsp;"));
        painter.setClipRect(room, Qt::IntersectClip);
        const QPointF corner(room.left(), room.top() + (room.height() - line.size().height()) / 2);
        QAbstractTextDocumentLayout::PaintContext context;
        context.palette.setColor(QPalette::Text, colors().text);
        painter.translate(corner);
        line.documentLayout()->draw(&painter, context);
        painter.translate(-corner);
        if (line.size().width() <= room.width())
            return;
        QLinearGradient fade(room.right() - kSummaryFade, 0, room.right(), 0);
        fade.setStops({{0, QColor(ground.red(), ground.green(), ground.blue(), 0)}, {1, ground}});
        painter.fillRect(room, fade);
    }

    const Findings& findings_;
};

} // namespace

JustificationsPage::JustificationsPage(Findings& findings)
    : WhyPage(findings), argument_(linkedList("argument", tr("The axioms of the chosen justification"))),
      legend_(caption("muted")), allPanel_(new QWidget), all_(new QListWidget) {
    all_->setObjectName("justifications");
    all_->setAccessibleName(tr("All justifications"));
    all_->setUniformItemSizes(true);
    all_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    all_->setMouseTracking(true);
    all_->setItemDelegate(new SummaryDelegate(findings, all_));
    legend_->setText(tr("The grey parts play no role in this justification."));
    QLabel* title = caption("footer");
    title->setText(tr("All justifications"));
    auto* upper = new QWidget;
    setLook(upper, "surface");
    QBoxLayout* column = tightColumn(upper);
    column->addWidget(argument_, 1);
    column->addWidget(legend_);
    column = tightColumn(allPanel_);
    column->addWidget(title);
    column->addWidget(all_, 1);
    content().addWidget(stacked(upper, allPanel_, 70), 1);
    setFocusProxy(argument_);

    connect(all_, &QListWidget::currentRowChanged, this, [this](int row) {
        if (row >= 0)
            this->findings().choose(row);
    });
    connect(&findings, &Findings::chosenChanged, this, [this] {
        if (!isVisible())
            invalidate();
        else if (isReady())
            showArgument();
    });
    connect(&findings, &Findings::grown, this, [this] {
        if (!isVisible())
            invalidate();
        else if (isReady())
            showGrowth();
    });
    connect(&workspace(), &Workspace::selectionChanged, this, [this] { showSelectionIn(*argument_); });
}

void JustificationsPage::fill() {
    {
        const QSignalBlocker blocker(all_);
        all_->clear();
    }
    showArgument();
}

void JustificationsPage::showArgument() {
    const Findings::Subject& subject = findings().subject();
    const Justification& justification = findings().justifications()[findings().chosen()];
    if (justification.empty()) {
        showPlaceholder("why", tr("No axiom is needed"),
                        tr("The meaning of the symbols alone gives the answer."));
        return;
    }
    showContent();
    legend_->hide();
    listArgument(*argument_, subject.source->snapshot, justification, subject.claim.axiom);
    showGrowth();
    showSelectionIn(*argument_);
    job().run(
        [subject, justification](Budget& budget) { return findDimming(subject, justification, budget); },
        [this](const std::vector<Dimming>& dimmings) { dim(dimmings); });
}

std::vector<JustificationsPage::Dimming> JustificationsPage::findDimming(const Findings::Subject& subject,
                                                                         const Justification& justification,
                                                                         Budget& budget) {
    const KnowledgeBase& kb = subject.source->kb();
    std::vector<Dimming> dimmings;
    if (subject.source->explainer(budget).whyUnsupported(subject.claim.axiom))
        return dimmings;
    const Printer& printer = subject.source->snapshot->names.printer();
    const std::vector<SuperfluousParts> surplus =
        findSuperfluousParts(kb, justification, subject.claim, budget);
    for (std::size_t at = 0; at < justification.size(); ++at) {
        const Term body = kb.axioms[justification[at]].body;
        const std::string code = printer.print(body);
        Dimming& dimming = dimmings.emplace_back(Dimming{justification[at]});
        for (const auto& [begin, end] : locateParts(surplus[at].parts, body, *kb.terms, printer))
            for (const std::size_t bound : {begin, end})
                dimming.bounds << static_cast<int>(toQString(std::string_view(code).substr(0, bound)).size());
        if (surplus[at].needed != SuperfluousParts::Direction::Both)
            dimming.note = surplus[at].needed == SuperfluousParts::Direction::LeftToRight
                               ? tr("Only needed from left to right.")
                               : tr("Only needed from right to left.");
    }
    return dimmings;
}

void JustificationsPage::dim(const std::vector<Dimming>& dimmings) {
    for (int at = 0; at < argument_->topLevelItemCount(); ++at) {
        QTreeWidgetItem* row = argument_->topLevelItem(at);
        const auto dimming =
            std::ranges::find_if(dimmings, [axiom = FormulaList::axiomOf(row)](const Dimming& each) {
                return each.axiom == axiom;
            });
        if (dimming == dimmings.end())
            continue;
        FormulaList::setDimmed(row, dimming->bounds);
        QStringList tips;
        if (!dimming->note.isEmpty())
            tips << dimming->note;
        if (!dimming->bounds.empty()) {
            tips << tr("Not needed: %1").arg(shortened(FormulaList::dimmedParts(row).join(" … "), 200));
            legend_->show();
        }
        row->setToolTip(0, tips.empty() ? QString() : plainToolTip(tips.join('\n')));
        row->setData(0, Qt::AccessibleDescriptionRole, tips.join(' '));
    }
}

void JustificationsPage::showGrowth() {
    const KnowledgeBase& kb = findings().subject().source->kb();
    const std::vector<Justification>& justifications = findings().justifications();
    const QSignalBlocker blocker(all_);
    QStringList fresh;
    for (std::size_t at = all_->count(); at < justifications.size(); ++at)
        fresh << tr("Justification %1  ·  %n axiom(s)", nullptr, static_cast<int>(justifications[at].size()))
                     .arg(at + 1);
    all_->addItems(fresh);
    if (const auto chosen = static_cast<int>(findings().chosen()); all_->currentRow() != chosen)
        all_->setCurrentRow(chosen);
    allPanel_->setVisible(justifications.size() > 1);

    for (int at = 0; justifications.size() > 1 && at < argument_->topLevelItemCount(); ++at) {
        QTreeWidgetItem* row = argument_->topLevelItem(at);
        if (const std::optional<AxiomIndex> axiom = FormulaList::axiomOf(row))
            FormulaList::setRemark(row, tr("in %L1 of %L2 · %3")
                                            .arg(findings().countWith(*axiom))
                                            .arg(justifications.size())
                                            .arg(placeText(kb, kb.axioms[*axiom].span)));
    }
    argument_->doItemsLayout();
    all_->viewport()->update();
}

} // namespace alcove
