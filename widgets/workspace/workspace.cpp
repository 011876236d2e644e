#include "widgets/workspace/workspace.h"

#include "reasoner/logic/anonymous_individuals.h"
#include "reasoner/syntax/parser.h"
#include "widgets/workspace/inferences.h"

namespace alcove {

Workspace::Workspace() : snapshot_(makeSnapshot({})) {}

void Workspace::select(const Selection& selection) {
    if (selection == selection_)
        return;
    selection_ = selection;
    emit selectionChanged();
}

void Workspace::ask(const QString& text) {
    questionText_ = text.trimmed();
    if (questionText_.startsWith('?'))
        questionText_ = questionText_.mid(1).trimmed();
    readQuestion();
    emit questionChanged();
}

void Workspace::explain(const QString& question, const QString& viewId) {
    ask(question);
    showView(viewId);
}

bool Workspace::inferencesAreCurrent() const {
    return !stale_ && inferences_ && inferences_->snapshot == snapshot_;
}

Verdict Workspace::consistency() const {
    return inferences_ && inferences_->snapshot == snapshot_ ? inferences_->consistent : Verdict::Unknown;
}

bool Workspace::isInconsistent() const {
    // After a failure, no newer finding will come to replace that about an earlier text.
    return inferences_ && inferences_->consistent == Verdict::No &&
           (inferences_->snapshot == snapshot_ || inferences_->failure.empty());
}

void Workspace::setAsLoaded(bool asLoaded) {
    if (std::exchange(asLoaded_, asLoaded) != asLoaded)
        emit asLoadedChanged();
}

std::optional<Span> Workspace::definitionOf(const Entity& entity) const {
    const std::optional<Term> name = snapshot_->find(entity);
    if (!name)
        return std::nullopt;
    const auto spans = definingSpans(*snapshot_->kb, std::span(&*name, 1));
    return spans.empty() ? std::nullopt : std::optional(spans.begin()->second);
}

void Workspace::revealDefinition(const Entity& entity) {
    if (const std::optional<Span> span = definitionOf(entity))
        reveal(*span);
}

bool Workspace::edit(TextEdits edits) {
    std::ranges::stable_sort(edits, {}, [](const TextEdit& edit) { return std::pair(edit.begin, edit.end); });
    const auto overlap = [](const TextEdit& first, const TextEdit& next) { return first.end > next.begin; };
    if (stale_ || std::ranges::adjacent_find(edits, overlap) != edits.end())
        return false;
    emit editRequested(edits);
    return true;
}

void Workspace::applyFix(const Diagnostic::Fix& fix, std::uint64_t revision) {
    if (revision != snapshot_->revision || !edit({{fix.begin, fix.end, fix.text}}))
        notify(tr("The text has changed since this fix was offered."));
}

bool Workspace::remove(std::vector<Span> statements, Removal how) {
    if (stale_ || std::ranges::any_of(statements, [](const Span& span) { return span.source != 0; }))
        return false;
    std::ranges::sort(statements, {}, &Span::begin);
    emit removalRequested(statements, how);
    return true;
}

void Workspace::markStale() {
    jobs_.cancelReasoning();
    if (!std::exchange(stale_, true))
        emit stalenessChanged();
}

void Workspace::setSnapshot(SnapshotPtr snapshot) {
    jobs_.cancelReasoning();
    snapshot_ = std::move(snapshot);
    stale_ = false;
    const bool hadAxiom = std::exchange(selection_.axiom, std::nullopt).has_value();
    readQuestion();
    emit snapshotChanged();
    emit stalenessChanged();
    emit questionChanged();
    if (hadAxiom)
        emit selectionChanged();
}

void Workspace::setInferences(std::shared_ptr<const Inferences> inferences) {
    discardInBackground(std::exchange(inferences_, std::move(inferences)));
    emit inferencesChanged();
}

void Workspace::readQuestion() {
    question_.reset();
    questionError_ = {};
    questionDiagnostics_.clear();
    if (questionText_.isEmpty())
        return;
    ParsedQuestion parsed = parseQuestion(questionText_.toStdString(), *snapshot_->kb);
    if (parsed.question)
        question_ = existentialReading(*snapshot_->kb->terms, *parsed.question);
    questionDiagnostics_ = std::move(parsed.diagnostics);
    std::ranges::stable_sort(questionDiagnostics_, {}, &Diagnostic::severity);
    if (!question_ && !questionDiagnostics_.empty())
        questionError_ = questionDiagnostics_.front().message;
}

} // namespace alcove
