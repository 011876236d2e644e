#pragma once

#include "reasoner/base/budget.h"

#include <QObject>

#include <memory>
#include <vector>

namespace alcove {

class Job;

struct Limits {
    std::chrono::seconds time{0}; ///< Of one job; 0 for none.
    std::size_t memory = 0;       ///< Of the process, in bytes; 0 for none.

    /// The time counts from now.
    void applyTo(Budget& budget) const;
};

/// The background work of one workspace, as the status bar and the tests see it.
class Jobs : public QObject {
    Q_OBJECT

public:
    Limits limits{.memory = defaultMemoryLimit()};

    [[nodiscard]] bool isBusy() const { return !running_.empty(); }
    /// Busy with more than waiting out a delay.
    [[nodiscard]] bool isWorking() const;
    [[nodiscard]] bool canStop() const;
    /// The user's Stop. Each job's `onFailure` is called at once, without waiting for its thread.
    void stop();
    /// Drops all reasoning without a word, because the text has changed.
    void cancelReasoning();
    /// Handles events until no job runs. For tests and screenshots. False if the time ran out.
    bool waitUntilIdle(std::chrono::milliseconds patience = std::chrono::seconds(60));

signals:
    /// A job has started or ended.
    void changed();
    void progressed(const alcove::Progress& progress);

private:
    friend class Job;
    std::vector<Job*> running_;
};

/// One kind of background work, kept as a member by whoever wants its result. Starting it again, cancelling
/// it or destroying it asks the earlier run to stop and drops whatever that run still sends. Each run has
/// a thread of its own, which nobody waits for: the work must capture values, never `this` or references.
class Job {
public:
    enum class Purpose : std::uint8_t {
        Reasoning, ///< Ended by Stop, by the limits, and by an edit, after which a new snapshot follows.
        Reading,   ///< Ended by Stop.
        Essential, ///< Runs to its end.
    };
    /// Runs a function on the GUI thread, unless the run has been dropped by then.
    using Post = std::function<void(std::function<void()>)>;
    /// Gets why there is no result: Stop, a limit, or any exception of the work.
    using OnFailure = std::function<void(const Message&)>;

    explicit Job(Jobs& jobs, Purpose purpose = Purpose::Reasoning) : jobs_(jobs), purpose_(purpose) {}
    ~Job() { cancel(); }
    Job(const Job&) = delete;
    Job& operator=(const Job&) = delete;

    /// Calls `work(Budget&)` in the background, then `onResult` with its result on the GUI thread.
    template <typename Work, typename OnResult>
    void run(Work work, OnResult onResult, const OnFailure& onFailure = {}) {
        launch(
            [work = std::move(work), onResult = std::move(onResult)](Budget& budget, const Post&) mutable {
                auto result = std::make_shared<std::invoke_result_t<Work&, Budget&>>(work(budget));
                return std::function<void()>([result, onResult]() mutable { onResult(std::move(*result)); });
            },
            onFailure);
    }
    /// For work that sends several results as it finds them.
    void stream(std::function<void(Budget&, const Post&)> work, OnFailure onFailure = {});
    /// Calls `action` on the GUI thread after a delay, and counts as running until then.
    void after(std::chrono::milliseconds delay, std::function<void()> action);

    void cancel();
    [[nodiscard]] bool isRunning() const { return run_ != nullptr; }

private:
    friend class Jobs;
    struct Run;
    /// Returns what is left to do on the GUI thread.
    using Task = std::function<std::function<void()>(Budget&, const Post&)>;

    std::shared_ptr<Run> begin(OnFailure onFailure);
    void launch(Task task, OnFailure onFailure);
    void fail(const Message& reason);

    Jobs& jobs_;
    Purpose purpose_;
    std::shared_ptr<Run> run_;
};

bool isLackOfMemory(const Message& reason);

/// Lets go of a value on another thread, where freeing it may take long.
void discardInBackground(std::shared_ptr<const void> value);

/// Dropped runs end on their own. A process that does not see them end must leave through `std::_Exit`.
bool waitForBackgroundThreads(std::chrono::milliseconds patience);

} // namespace alcove
