#include "widgets/panels/authoring/hint_list.h"

#include "widgets/editor/dl_editor.h"
#include "widgets/panels/authoring/afterwards.h"
#include "widgets/theme/icons.h"
#include "widgets/workspace/text.h"

#include <QEvent>

namespace alcove {

HintList::HintList(Workspace& workspace, DlEditor& editor)
    : ProblemList(workspace), workspace_(workspace), editor_(editor), job_(workspace.jobs()) {
    setAccessibleName(tr("Hints"));
    editor.installEventFilter(this);
    connect(&workspace, &Workspace::inferencesChanged, this, &HintList::follow);
    connect(&editor, &DlEditor::fixesRequested, this, &HintList::offerFixesAt);
    // The fixes of a problem are there long before those of the hints.
    connect(&editor, &DlEditor::diagnosticsShown, this, [this] {
        if (offerWanted_ && editor_.hasFocus() && !editor_.fixesOnLineOf(editor_.caret()).empty())
            offerFixes();
    });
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
        addRow(icon("hint", &Colors::accent), sentence, hint.span, stepsOf(hint));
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

std::vector<ProblemList::Step> HintList::stepsOf(const Hint& hint) {
    std::vector<Step> steps;
    steps.reserve(hint.fixes.size());
    for (const Hint::Fix& fix : hint.fixes)
        steps.push_back({translated(fix.title), [this, span = hint.span, fix] { apply(span, fix); }});
    return steps;
}

void HintList::offerFixesAt(long position) {
    std::vector<FixOffer> offers = editor_.fixesOnLineOf(position);
    offerWanted_ = offers.empty() && !areCurrent();
    if (offerWanted_)
        return;
    const long line = editor_.lineOf(position);
    for (const Hint& hint : hints_)
        if (areCurrent() && hint.span.begin <= editor_.lineEnd(line) &&
            hint.span.end >= editor_.lineStart(line))
            offers.push_back({asSentence(hint.message), stepsOf(hint)});
    if (!offers.empty())
        editor_.scrollTo(position);
    if (!popUpFixes(editor_, offers,
                    {editor_.pointOf(editor_.lineStart(line)), QSize(1, editor_.textHeight(0))}))
        workspace_.notify(tr("There is no fix for this line."));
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
