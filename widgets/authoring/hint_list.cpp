#include "widgets/authoring/hint_list.h"

#include "widgets/authoring/afterwards.h"
#include "widgets/editor/dl_editor.h"
#include "widgets/parts/controls.h"
#include "widgets/theme/icons.h"
#include "widgets/workspace/text.h"

#include <QEvent>
#include <QLabel>
#include <QMenu>
#include <QWidgetAction>

namespace alcove {
namespace {

/// An entry that is switched off would be too faint to read, and could not wrap.
QAction* captionFor(QMenu& menu, const QString& text) {
    QLabel* label = plainLabel("muted");
    label->setText(text);
    label->setWordWrap(true);
    label->setContentsMargins(10, 5, 10, 4);
    label->ensurePolished();
    label->setFixedWidth(label->fontMetrics().height() * 27);
    label->setFixedHeight(label->heightForWidth(label->width()));
    auto* caption = new QWidgetAction(&menu);
    caption->setDefaultWidget(label);
    caption->setEnabled(false);
    return caption;
}

} // namespace

HintList::HintList(Workspace& workspace, DlEditor& editor)
    : ProblemList(workspace), workspace_(workspace), editor_(editor), job_(workspace.jobs()) {
    setAccessibleName(tr("Hints"));
    editor.installEventFilter(this);
    connect(&workspace, &Workspace::inferencesChanged, this, &HintList::follow);
    connect(&editor, &TextEditor::aboutToChange, this, [this] { offerWanted_ = false; });
    connect(&editor, &TextEditor::replaced, this, [this] {
        offerWanted_ = false;
        present({});
        shown_.reset();
    });
    // The places of the rows belong to the snapshot that they were found in.
    connect(&workspace, &Workspace::stalenessChanged, this, [this] { setEnabled(areCurrent()); });
}

bool HintList::areCurrent() const {
    return !workspace_.isStale() && shown_ == workspace_.snapshot()->revision;
}

bool HintList::eventFilter(QObject* watched, QEvent* event) {
    if (watched != &editor_)
        return ProblemList::eventFilter(watched, event);
    if (event->type() == QEvent::Show)
        follow();
    return false;
}

void HintList::follow() {
    constexpr std::size_t kManyAxioms = 5000;
    if (!hasLastInferences(workspace_) || !editor_.isVisible() ||
        searched_ == workspace_.snapshot()->revision)
        return;
    searched_ = workspace_.snapshot()->revision;
    const Inferences& inferences = *workspace_.inferences();
    if (!inferences.concepts->inferred && inferences.consistent != Verdict::No)
        present({{}, false});
    else if (inferences.axiomCount > kManyAxioms) // The views come first, and the author may well type on.
        job_.after(std::chrono::seconds(1), [this] { search(); });
    else
        search();
}

void HintList::search() {
    job_.run(
        [inferences = workspace_.inferences()](Budget& budget) {
            const Snapshot& snapshot = *inferences->snapshot;
            const Printer shown(*snapshot.kb, {.label = [&](Term name) {
                const QString label = snapshot.names.display(name);
                return label == snapshot.names.code(name) ? std::string() : label.toStdString();
            }});
            const bool consistent = inferences->consistent != Verdict::No;
            return findHints({*snapshot.kb, shown, consistent ? &inferences->concepts->hierarchy : nullptr},
                             budget);
        },
        [this](Hints hints) { present(std::move(hints)); },
        [this](const Message&) {
            present({{}, false});
        });
}

void HintList::present(Hints hints) {
    constexpr std::size_t kMostRows = 100;
    hints_ = std::move(hints.found);
    shown_ = workspace_.snapshot()->revision;
    setEnabled(true);
    restart();
    std::vector<DlEditor::HintMark> marks;
    for (Hint& hint : hints_) {
        hint.span.line = static_cast<std::uint32_t>(editor_.lineOf(hint.span.begin) + 1);
        const QString sentence = shortened(asSentence(hint.message), 400);
        marks.push_back({hint.span, sentence + '\n' + tr("Click the bulb or press Alt+Enter for a fix.")});
        if (marks.size() > kMostRows)
            continue;
        std::vector<Step> steps;
        for (const Hint::Fix& fix : hint.fixes)
            steps.push_back({translated(fix.title), [this, span = hint.span, fix] { apply(span, fix); }});
        addRow(icon("hint", &Colors::accent), sentence, hint.span, steps);
    }
    if (hints_.size() > kMostRows)
        addRemark(tr("and %L1 more").arg(hints_.size() - kMostRows));
    if (!hints.complete)
        addRemark(tr("The search for hints has limits, and did not cover all of this text."));
    else if (hints_.empty())
        addRemark(tr("There are no hints."));
    editor_.showHints(marks, [this](long position) { offerFixesAt(position); });
    emit counted(static_cast<int>(hints_.size()));
    if (std::exchange(offerWanted_, false) && editor_.hasFocus())
        offerFixes();
}

void HintList::offerFixes() {
    offerFixesAt(editor_.caret());
}

void HintList::offerFixesAt(long position) {
    if (!areCurrent()) {
        offerWanted_ = true;
        return;
    }
    const long line = editor_.lineOf(position);
    auto* menu = new QMenu(&editor_);
    const auto entry = [](const QString& text) { return shortened(text, 110).replace('&', "&&"); };
    QAction* first = nullptr;
    for (const Hint& hint : hints_) {
        if (hint.span.begin > editor_.lineEnd(line) || hint.span.end < editor_.lineStart(line))
            continue;
        menu->addSeparator();
        menu->addAction(captionFor(*menu, shortened(asSentence(hint.message), 400)));
        for (const Hint::Fix& fix : hint.fixes) {
            QAction* action = menu->addAction(entry(translated(fix.title)), this,
                                              [this, span = hint.span, fix] { apply(span, fix); });
            first = first != nullptr ? first : action;
        }
    }
    if (first == nullptr) {
        delete menu;
        return workspace_.notify(tr("There is no hint for this line."));
    }
    menu->setAttribute(Qt::WA_DeleteOnClose);
    editor_.scrollTo(position);
    menu->popup(editor_.viewport()->mapToGlobal(editor_.pointOf(editor_.lineStart(line)) +
                                                QPoint(0, editor_.textHeight(0))));
    menu->setActiveAction(first);
}

void HintList::apply(const Span& span, const Hint::Fix& fix) {
    if (!areCurrent())
        return;
    if (fix.action == Hint::Fix::Action::Explain)
        return workspace_.explain(workspace_.snapshot()->names.code(fix.term));
    editor_.jumpTo(fix.action == Hint::Fix::Action::Append ? editor_.byteCount() : span.begin);
    emit fixChosen(span, fix);
}

} // namespace alcove
