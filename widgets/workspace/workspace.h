#pragma once

#include "reasoner/authoring/text_edit.h"
#include "reasoner/kb/answer.h"
#include "widgets/workspace/jobs.h"
#include "widgets/workspace/snapshot.h"

#include <QObject>

namespace alcove {

struct Inferences;

/// What is selected in every view at once.
struct Selection {
    std::optional<Entity> entity;
    std::optional<AxiomIndex> axiom; ///< In the current snapshot; a new snapshot clears it.

    friend bool operator==(const Selection&, const Selection&) = default;
};

/// All that the views of one document share. A view knows this, and neither the window nor another view.
class Workspace : public QObject {
    Q_OBJECT

public:
    Workspace();

    Jobs& jobs() { return jobs_; }

    /// Never null.
    [[nodiscard]] const SnapshotPtr& snapshot() const { return snapshot_; }
    /// Whether the text has been edited since. Views keep what they show, and dim it.
    [[nodiscard]] bool isStale() const { return stale_; }
    /// Whether the inferences are those of the text as it stands.
    [[nodiscard]] bool inferencesAreCurrent() const;
    /// What the reasoner last found, which may belong to an earlier snapshot. Null at first.
    [[nodiscard]] const std::shared_ptr<const Inferences>& inferences() const { return inferences_; }

    /// Of the current snapshot, as far as the reasoner has come.
    [[nodiscard]] Verdict consistency() const;
    /// Whether the last finding is that there is no model. It stays while the next is being worked out.
    [[nodiscard]] bool isInconsistent() const;

    /// Whether the user wants answers for the axioms that could be read and decided, in place of "unknown".
    [[nodiscard]] bool isAsLoaded() const { return asLoaded_; }
    void setAsLoaded(bool asLoaded);

    [[nodiscard]] const Selection& selection() const { return selection_; }
    void select(const Selection& selection);

    /// The question in the Ask bar: what would follow `?`.
    [[nodiscard]] const QString& questionText() const { return questionText_; }
    /// The same in the terms of the current snapshot, unless it is empty or faulty.
    [[nodiscard]] const std::optional<Question>& question() const { return question_; }
    /// What is wrong with the question, or an empty message.
    [[nodiscard]] const Message& questionError() const { return questionError_; }
    /// Its errors and warnings, placed within `questionText`.
    [[nodiscard]] const std::vector<Diagnostic>& questionDiagnostics() const { return questionDiagnostics_; }
    void ask(const QString& text);

    /// Brings a view to the front: "hierarchy", "tableau", "explanation", "model" and so on.
    void showView(const QString& id) { emit viewRequested(id); }
    /// Asks a question and opens a view on it.
    void explain(const QString& question, const QString& viewId = "explanation");
    /// Marks spans of the current snapshot in the editor, in place of those marked before.
    void highlight(const std::vector<Span>& spans) { emit highlightRequested(spans); }
    /// Scrolls the editor to a span of the current snapshot, and puts the caret there.
    void reveal(const Span& span) { emit revealRequested(span); }
    [[nodiscard]] std::optional<Span> definitionOf(const Entity& entity) const;
    void revealDefinition(const Entity& entity);
    /// Adds lines to the end of the text, after a blank line, as one undo step.
    void appendText(const QString& text) { emit appendRequested(text); }
    /// Changes the text of the current snapshot, as one undo step. Does nothing and gives false if the
    /// snapshot is stale or the edits overlap.
    bool edit(TextEdits edits);
    /// Makes a fix of a diagnostic in the snapshot with this revision, as one undo step, unless the text has
    /// changed since.
    void applyFix(const Diagnostic::Fix& fix, std::uint64_t revision);
    enum class Removal : std::uint8_t { Delete, CommentOut };
    /// Takes statements of the current snapshot, such as its axioms, out of the text, as one
    /// undo step. Does nothing and gives false if the snapshot is stale or one of them is imported.
    bool remove(std::vector<Span> statements, Removal how);
    /// Says something briefly in the status bar.
    void notify(const QString& text) { emit noticeGiven(text); }

    // For whoever owns the text.
    void markStale();
    void setSnapshot(SnapshotPtr snapshot);
    void setInferences(std::shared_ptr<const Inferences> inferences);

signals:
    void snapshotChanged();
    void stalenessChanged();
    void inferencesChanged();
    void asLoadedChanged();
    void selectionChanged();
    /// Also follows each new snapshot, which gives the question new terms.
    void questionChanged();

    void viewRequested(const QString& id);
    void highlightRequested(const std::vector<alcove::Span>& spans);
    void revealRequested(const alcove::Span& span);
    void appendRequested(const QString& text);
    /// Both are in text order.
    void editRequested(const alcove::TextEdits& edits);
    void removalRequested(const std::vector<alcove::Span>& statements, alcove::Workspace::Removal how);
    void noticeGiven(const QString& text);

private:
    void readQuestion();

    Jobs jobs_;
    SnapshotPtr snapshot_;
    std::shared_ptr<const Inferences> inferences_;
    bool stale_ = false;
    bool asLoaded_ = false;
    Selection selection_;
    QString questionText_;
    std::optional<Question> question_;
    Message questionError_;
    std::vector<Diagnostic> questionDiagnostics_;
};

/// Those that the window can make: it edits no import.
inline std::span<const Diagnostic::Fix> fixesOf(const Diagnostic& diagnostic) {
    return std::span(diagnostic.fixes).first(diagnostic.span.source == 0 ? diagnostic.fixes.size() : 0);
}

} // namespace alcove
