#include "widgets/workspace/workspace.h"

#include "reasoner/syntax/parser.h"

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
    if (questionText_.isEmpty())
        return;
    const ParsedQuestion parsed = parseQuestion(questionText_.toStdString(), *snapshot_->kb);
    question_ = parsed.question;
    if (!question_ && !parsed.diagnostics.empty())
        questionError_ = parsed.diagnostics.front().message;
}

} // namespace alcove
