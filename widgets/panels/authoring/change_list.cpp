#include "widgets/panels/authoring/change_list.h"

#include "reasoner/authoring/inference_diff.h"
#include "widgets/editor/dl_editor.h"
#include "widgets/panels/authoring/afterwards.h"
#include "widgets/workspace/text.h"

namespace alcove {
namespace {

constexpr std::chrono::seconds kPauseBetweenEdits{4};

} // namespace

/// As much of a snapshot's inferences as comparing needs, so that the rest can be freed.
struct ChangeList::Known {
    std::uint64_t revision;
    std::shared_ptr<Terms> terms;
    std::shared_ptr<const Taxonomy> concepts;
    std::shared_ptr<const Population> population;
    bool consistent;
    bool complete;
    std::ptrdiff_t errors;

    [[nodiscard]] std::vector<Realisation::Individual> individuals() const {
        std::vector<Realisation::Individual> all;
        for (const Term name : population->individuals)
            all.push_back({name, population->typesOf.at(name)});
        return all;
    }
};

ChangeList::ChangeList(Workspace& workspace, DlEditor& editor)
    : ResultList(workspace, tr("Changes")), editor_(editor), job_(workspace.jobs()) {
    skipEdit();
    connect(&editor, &TextEditor::replaced, this, &ChangeList::skipEdit);
    connect(&editor, &TextEditor::aboutToChange, this, &ChangeList::noteEdit);
    // However long the choice took, the half-typed name was no edit of its own.
    connect(&editor, &DlEditor::aboutToComplete, this,
            [this] { typingEnds_.setRemainingTime(kPauseBetweenEdits); });
    connect(&workspace, &Workspace::inferencesChanged, this, &ChangeList::follow);
}

void ChangeList::skipEdit() {
    job_.cancel();
    discardInBackground(std::exchange(before_, nullptr));
    discardInBackground(std::exchange(latest_, nullptr));
    present({tr("After an edit, the subsumptions and instances that it gained and lost are listed here.")});
}

void ChangeList::noteEdit(long position) {
    const long line = editor_.lineOf(position);
    const bool sameLine =
        std::exchange(typedLine_, editor_.isTyping() ? line : -1) == line && editor_.isTyping();
    const bool unfinished = before_ && latest_ && latest_->errors > before_->errors && line == editedLine_;
    const bool goesOn = (sameLine && !typingEnds_.hasExpired()) || unfinished;
    editedLine_ = line;
    typingEnds_.setRemainingTime(kPauseBetweenEdits);
    if (!goesOn && before_ != latest_)
        discardInBackground(std::exchange(before_, latest_));
}

void ChangeList::follow() {
    if (!hasLastInferences(workspace_))
        return;
    const Inferences& now = *workspace_.inferences();
    const Snapshot& snapshot = *now.snapshot;
    if (latest_ && latest_->revision == snapshot.revision)
        return;
    if (!now.population->inferred && now.consistent != Verdict::No)
        return present({tr("Nothing can be compared, because the reasoning did not finish.")});
    discardInBackground(std::exchange(
        latest_, std::make_shared<const Known>(Known{
                     snapshot.revision, snapshot.kb->terms, now.concepts, now.population,
                     now.consistent != Verdict::No, now.complete,
                     std::ranges::count(snapshot.kb->diagnostics, Severity::Error, &Diagnostic::severity)})));
    if (!before_)
        return;
    if (latest_->errors > before_->errors)
        return present({tr("The edit will be compared once its error is mended.")});
    job_.run([before = before_, after = latest_,
              current = now.snapshot](Budget& budget) { return compare(*before, *after, *current, budget); },
             [this](Report report) { present(std::move(report)); },
             [this](const Message& reason) { present({asSentence(reason)}); });
}

ChangeList::Report ChangeList::compare(const Known& before, const Known& after, const Snapshot& snapshot,
                                       Budget& budget) {
    constexpr std::size_t kMostListed = 1000;
    if (!after.consistent)
        return before.consistent
                   ? Report{tr("The last edit made the knowledge base inconsistent, so that everything follows."),
                            tr("now inconsistent"),
                            {{"⊤ ⊑ ⊥", tr("why?"), "+", &Colors::error}}}
                   : Report{tr("The knowledge base is still inconsistent.")};
    if (!before.consistent)
        return {tr("The last edit took the contradiction away."), tr("contradiction gone")};

    // A name that has changed its kind must not get into the snapshot's store, where it would pass for a pun.
    const std::shared_ptr<Terms> store =
        before.terms == after.terms ? after.terms : std::make_shared<Terms>();
    const Printer printer(store, snapshot.kb->prefixes);
    const InferenceDiff diff = compareInferences(
        {*before.terms, before.concepts->hierarchy, before.individuals()},
        {*after.terms, after.concepts->hierarchy, after.individuals()}, *store, budget, kMostListed);
    Report report;
    QStringList sentences;
    if (diff.empty()) {
        sentences << tr("The last edit changed no subsumption and no instance.");
    } else {
        sentences << tr("Inferences of the last edit: %L1 gained, %L2 lost.")
                         .arg(diff.gained.count)
                         .arg(diff.lost.count);
        report.tally = QString("+%L1 −%L2").arg(diff.gained.count).arg(diff.lost.count);
    }
    if (std::max(diff.gained.count, diff.lost.count) > kMostListed)
        sentences << tr("Up to %L1 of each are listed.").arg(kMostListed);
    if (!before.complete || !after.complete)
        sentences << tr("What is left out of the reasoning may change this.");
    report.summary = sentences.join(' ');
    // What is direct comes first, so that a long list of gains cannot bury a loss.
    for (const bool direct : {true, false})
        for (const bool gained : {true, false})
            for (const InferenceDiff::Fact& fact : (gained ? diff.gained : diff.lost).listed)
                if (fact.direct == direct)
                    report.rows.push_back({toQString(printer.print(fact.axiom(*store))),
                                           gained ? tr("why?") : tr("why not?"), gained ? "+" : "−",
                                           gained ? &Colors::yes : &Colors::error});
    return report;
}

void ChangeList::present(Report report) {
    rows_ = std::move(report.rows);
    setRows(report.summary, rows_.size());
    emit compared(report.tally);
}

void ChangeList::activate(std::size_t position) {
    workspace_.explain(rows_[position].code);
}

} // namespace alcove
