#include "widgets/panels/problems/problem_list.h"

#include "reasoner/formats/load.h"
#include "widgets/parts/formula.h"
#include "widgets/theme/icons.h"
#include "widgets/workspace/right_to_left.h"
#include "widgets/workspace/text.h"

#include <QHeaderView>
#include <QStyledItemDelegate>

namespace alcove {
namespace {

constexpr std::size_t kMostProblems = 500;
constexpr std::size_t kMostRelatedPlaces = 30;
constexpr int kActionRole = Qt::UserRole;

QIcon iconOfSeverity(Severity severity) {
    return severity == Severity::Error     ? icon("error", &Colors::error)
           : severity == Severity::Warning ? icon("warning", &Colors::warning)
                                           : icon("note");
}

/// A tree view asks for a row's height without saying how wide its text may be.
class WrappingDelegate : public QStyledItemDelegate {
public:
    explicit WrappingDelegate(QTreeView* view) : QStyledItemDelegate(view), view_(view) {}

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option,
                                 const QModelIndex& index) const override {
        constexpr int kIconAndIndent = 52;
        const QRect room(0, 0, view_->columnWidth(0) - kIconAndIndent, 0);
        return {0, option.fontMetrics.boundingRect(room, Qt::TextWordWrap, index.data().toString()).height() +
                       9};
    }

private:
    QTreeView* view_;
};

} // namespace

ProblemList::ProblemList(Workspace& workspace, QWidget* parent) : QTreeWidget(parent), workspace_(workspace) {
    setAccessibleName(tr("Problems"));
    setColumnCount(2);
    setHeaderHidden(true);
    setWordWrap(true);
    setVerticalScrollMode(ScrollPerPixel);
    setObjectName("problems");
    setItemDelegateForColumn(0, new WrappingDelegate(this));
    connect(header(), &QHeaderView::sectionResized, this, [this] { scheduleDelayedItemsLayout(); });
    setIndentation(12);
    setItemsExpandable(false);
    setRootIsDecorated(false);
    header()->setStretchLastSection(false);
    header()->setSectionResizeMode(0, QHeaderView::Stretch);
    header()->setSectionResizeMode(1, QHeaderView::ResizeToContents);
    header()->setResizeContentsPrecision(20);
    connect(this, &QTreeWidget::itemClicked, this, &ProblemList::open);
    connect(this, &QTreeWidget::itemActivated, this, &ProblemList::open);
}

void ProblemList::restart() {
    clear();
    actions_.clear();
}

void ProblemList::addRemark(const QString& text) {
    (new QTreeWidgetItem(this, {text}))->setFlags(Qt::NoItemFlags);
}

QTreeWidgetItem* ProblemList::addRow(const QIcon& picture, const QString& text, const Span& span,
                                     const std::vector<Step>& steps) {
    QTreeWidgetItem* row = makeRow(text, span);
    row->setIcon(0, picture);
    for (const Step& step : steps) {
        auto* child = new QTreeWidgetItem(row, {shortened(step.text, 300)});
        child->setIcon(0, icon("forward", &Colors::accent));
        child->setData(0, kActionRole, qulonglong{actions_.size()});
        actions_.push_back(step.take);
    }
    addTopLevelItem(row);
    row->setExpanded(true);
    return row;
}

void ProblemList::setDiagnostics(std::vector<Diagnostic> diagnostics) {
    restart();
    if (workspace_.isInconsistent())
        addInconsistency();
    std::ranges::stable_sort(diagnostics, {}, [](const Diagnostic& d) {
        return std::tuple(d.severity, d.span.source, d.span.begin);
    });
    for (const Diagnostic& diagnostic :
         std::span(diagnostics).first(std::min(diagnostics.size(), kMostProblems)))
        addProblem(diagnostic);
    if (diagnostics.size() > kMostProblems)
        addRemark(tr("and %L1 more").arg(diagnostics.size() - kMostProblems));
    else if (topLevelItemCount() == 0)
        addRemark(tr("There are no errors or warnings."));
}

void ProblemList::addInconsistency() {
    const auto explain = [this] { workspace_.explain("consistent"); };
    QTreeWidgetItem* row = addRow(iconOfSeverity(Severity::Error),
                                  tr("The knowledge base is inconsistent, so everything follows from it."),
                                  {}, {{tr("Why?"), explain}});
    row->setText(1, {});
    actions_[row->data(0, kActionRole).toULongLong()] = explain;
}

void ProblemList::addProblem(const Diagnostic& diagnostic) {
    const Snapshot& snapshot = *workspace_.snapshot();
    std::vector<Step> steps =
        offerOf(diagnostic, [this, revision = snapshot.revision](const Diagnostic::Fix& fix) {
            workspace_.applyFix(fix, revision);
        }).steps;
    if (diagnostic.message.code() == kMissingImport.code) {
        const QString iri = toQString(diagnostic.message.arguments.front().text);
        steps.push_back({tr("Locate the file…"), [this, iri] { emit locateImportRequested(iri); }});
        if (iri.startsWith("http", Qt::CaseInsensitive))
            steps.push_back({tr("Download imports…"), [this] { emit downloadImportsRequested(); }});
    }
    QTreeWidgetItem* row =
        addRow(iconOfSeverity(diagnostic.severity), asSentence(diagnostic.message), diagnostic.span, steps);
    for (const Span& span :
         std::span(diagnostic.related).first(std::min(diagnostic.related.size(), kMostRelatedPlaces))) {
        const std::vector<Axiom>& axioms = snapshot.kb->axioms;
        const auto axiom = std::ranges::partition_point(axioms, [&](const Axiom& a) {
            return std::pair(a.span.source, a.span.end) <= std::pair(span.source, span.begin);
        });
        const bool found =
            axiom != axioms.end() && axiom->span.source == span.source && axiom->span.begin <= span.begin;
        row->addChild(makeRow(found ? snapshot.names.code(axiom->body) : tr("See also"), span));
    }
    if (diagnostic.related.size() > kMostRelatedPlaces)
        (new QTreeWidgetItem(row, {tr("and %L1 more").arg(diagnostic.related.size() - kMostRelatedPlaces)}))
            ->setFlags(Qt::NoItemFlags);
}

QTreeWidgetItem* ProblemList::makeRow(const QString& text, const Span& span) {
    const QString shown = shortened(text, 600);
    auto* row = new QTreeWidgetItem(
        {inFormulaOrder(shown.simplified()), placeText(*workspace_.snapshot()->kb, span)});
    row->setToolTip(0, plainToolTip(shown));
    row->setTextAlignment(1, Qt::AlignRight | Qt::AlignVCenter);
    row->setData(0, kActionRole, qulonglong{actions_.size()});
    actions_.emplace_back([this, span] { workspace_.reveal(span); });
    return row;
}

void ProblemList::open(const QTreeWidgetItem* row) {
    if (const QVariant position = row->data(0, kActionRole); position.isValid()) {
        const std::function<void()> action = actions_[position.toULongLong()]; // It may refill the list.
        action();
    }
}

} // namespace alcove
