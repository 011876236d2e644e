#pragma once

#include "reasoner/explain/justification.h"
#include "widgets/workspace/workspace.h"

#include <QTimer>

#include <map>
#include <set>

namespace alcove {

/// A snapshot with its explainer, which the first job that needs it makes. Threads may share one.
class ExplainedSnapshot {
public:
    explicit ExplainedSnapshot(SnapshotPtr shown) : snapshot(std::move(shown)) {}

    const Explainer& explainer(Budget& budget);
    [[nodiscard]] const KnowledgeBase& kb() const { return *snapshot->kb; }

    const SnapshotPtr snapshot;

private:
    std::mutex mutex_;
    std::optional<Explainer> explainer_;
};

/// The answer to the workspace's question and its justifications so far, which all pages of the Why? view
/// share. What was found stays until there is a new answer.
class Findings : public QObject {
    Q_OBJECT

public:
    /// All that a job needs to know.
    struct Subject {
        std::shared_ptr<ExplainedSnapshot> source;
        Question question;
        QString text;
        Claim claim;
    };

    explicit Findings(Workspace& workspace);
    ~Findings() override;

    [[nodiscard]] Workspace& workspace() const { return workspace_; }
    /// Of the workspace's present snapshot.
    std::shared_ptr<ExplainedSnapshot> source();

    /// The workspace has a question with a yes or no.
    void start();
    /// Goes on after a Stop, or with ten times the limits.
    void searchOn();
    void stop();
    /// Without a word.
    void cancel() { job_.cancel(); }

    /// Whether it is about the text and the question as they stand.
    [[nodiscard]] bool isCurrent() const;
    [[nodiscard]] bool isSearching() const { return job_.isRunning(); }
    [[nodiscard]] const Subject& subject() const { return subject_; }
    [[nodiscard]] const Snapshot& snapshot() const { return *subject_.source->snapshot; }
    [[nodiscard]] const Answer& answer() const { return answer_; }
    /// In the order in which they were found.
    [[nodiscard]] const std::vector<Justification>& justifications() const { return justifications_; }
    [[nodiscard]] std::size_t countWith(AxiomIndex axiom) const;
    /// After the search: why there may be more justifications, if there may.
    [[nodiscard]] const std::optional<Message>& incomplete() const { return incomplete_; }
    [[nodiscard]] bool canSearchOn() const { return wasCutShort_; }

    [[nodiscard]] std::size_t chosen() const { return chosen_; }
    void choose(std::size_t justification);

signals:
    /// All else has been replaced.
    void answered();
    /// There are more justifications, or the search has begun or ended.
    void grown();
    void chosenChanged();

private:
    void takeAnswer(Subject subject, const Explanation& explanation);
    void search();
    void add(const Justification& justification);
    void finish(std::optional<Message> incomplete, bool wasCutShort);

    Workspace& workspace_;
    Job job_;
    QTimer announcement_;
    std::shared_ptr<ExplainedSnapshot> source_;
    Subject subject_;
    Answer answer_;
    std::vector<Justification> justifications_;
    std::set<Justification> known_;
    std::map<AxiomIndex, std::size_t> counts_;
    std::optional<Message> incomplete_;
    bool wasCutShort_ = false;
    std::size_t patience_ = 1;
    std::size_t chosen_ = 0;
};

} // namespace alcove
