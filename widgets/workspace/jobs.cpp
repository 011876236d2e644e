#include "widgets/workspace/jobs.h"

#include "reasoner/base/machine_memory.h"

#include <QCoreApplication>
#include <QEventLoop>
#include <QTimer>

#include <condition_variable>
#include <thread>

namespace alcove {
namespace {

constexpr MessageType kJobFailed = messageType("job-failed", "the work failed: %1");

/// Qt's event queue orders a job's writes before the GUI thread's reads, but ThreadSanitizer cannot see into
/// Qt.
std::mutex handOver;

struct ThreadCount {
    std::mutex mutex;
    std::condition_variable changed;
    int count = 0;
};

ThreadCount& threadCount() {
    static auto* const count = new ThreadCount; // Outlives the threads that outlive main().
    return *count;
}

/// False if the system has no thread to give.
bool startThread(std::function<void()> body) {
    ThreadCount& threads = threadCount();
    const std::lock_guard lock(threads.mutex);
    try {
        std::thread([&threads, body = std::move(body)]() mutable {
            body();
            body = nullptr;
            const std::lock_guard ending(threads.mutex);
            --threads.count;
            threads.changed.notify_all();
        }).detach();
    } catch (const std::system_error&) {
        return false;
    }
    ++threads.count;
    return true;
}

} // namespace

struct Job::Run {
    Job* job = nullptr; ///< Null once the run is dropped. Only the GUI thread reads it.
    std::stop_source stop;
    OnFailure onFailure;
    bool hasThread = false;
};

void Limits::applyTo(Budget& budget) const {
    budget.memoryLimit = memory;
    if (time.count() > 0)
        budget.deadline = Budget::Clock::now() + time;
}

bool Jobs::isWorking() const {
    return std::ranges::any_of(running_, [](const Job* job) { return job->run_->hasThread; });
}

bool Jobs::canStop() const {
    return std::ranges::any_of(running_,
                               [](const Job* job) { return job->purpose_ != Job::Purpose::Essential; });
}

void Jobs::stop() {
    // A failure handler may end or destroy other jobs.
    std::vector<std::shared_ptr<Job::Run>> runs;
    for (const Job* job : running_)
        if (job->purpose_ != Job::Purpose::Essential)
            runs.push_back(job->run_);
    for (const auto& run : runs)
        if (run->job != nullptr)
            run->job->fail({kStopped});
}

void Jobs::cancelReasoning() {
    for (Job* job : std::vector(running_))
        if (job->purpose_ == Job::Purpose::Reasoning)
            job->cancel();
}

bool Jobs::waitUntilIdle(std::chrono::milliseconds patience) {
    QEventLoop loop;
    QTimer deadline;
    deadline.setSingleShot(true);
    connect(&deadline, &QTimer::timeout, &loop, &QEventLoop::quit);
    connect(this, &Jobs::changed, &loop, &QEventLoop::quit);
    deadline.start(patience);
    // A posted event may post another, which may start a job.
    const auto handlePostedEvents = [] {
        for (int round = 0; round < 3; ++round)
            QCoreApplication::processEvents();
    };
    for (handlePostedEvents(); isBusy() && deadline.isActive(); handlePostedEvents())
        loop.exec();
    QCoreApplication::sendPostedEvents(this); // The last job's end is still to be announced.
    return !isBusy();
}

void Job::stream(std::function<void(Budget&, const Post&)> work, OnFailure onFailure) {
    launch(
        [work = std::move(work)](Budget& budget, const Post& post) {
            work(budget, post);
            return std::function<void()>([] {});
        },
        std::move(onFailure));
}

void Job::after(std::chrono::milliseconds delay, std::function<void()> action) {
    QTimer::singleShot(delay, &jobs_, [run = begin({}), action = std::move(action)] {
        if (run->job != nullptr) {
            run->job->cancel();
            action();
        }
    });
}

void Job::cancel() {
    if (!run_)
        return;
    run_->job = nullptr;
    run_->stop.request_stop();
    run_.reset();
    std::erase(jobs_.running_, this);
    // Queued, so that a job which hands over to the next leaves no idle moment between them.
    QMetaObject::invokeMethod(&jobs_, &Jobs::changed, Qt::QueuedConnection);
}

std::shared_ptr<Job::Run> Job::begin(OnFailure onFailure) {
    cancel();
    run_ = std::make_shared<Run>(Run{this, {}, std::move(onFailure)});
    jobs_.running_.push_back(this);
    QMetaObject::invokeMethod(&jobs_, &Jobs::changed, Qt::QueuedConnection);
    return run_;
}

void Job::fail(const Message& reason) {
    const OnFailure onFailure = run_->onFailure;
    cancel();
    if (onFailure)
        onFailure(reason);
}

void Job::launch(Task task, OnFailure onFailure) {
    const std::shared_ptr<Run> run = begin(std::move(onFailure));
    const Post post = [run](std::function<void()> action) {
        const std::lock_guard sending(handOver);
        QMetaObject::invokeMethod(
            QCoreApplication::instance(),
            [run, action = std::move(action)] {
                handOver.lock();
                handOver.unlock();
                if (run->job != nullptr)
                    action();
            },
            Qt::QueuedConnection);
    };
    const auto postFailure = [run, post](const Message& reason) {
        if (isLackOfMemory(reason))
            returnFreedMemory();

        post([run, reason] { run->job->fail(reason); });
    };

    Budget budget;
    budget.stop = run->stop.get_token();
    budget.onProgress = [run, post](const Progress& progress) {
        post([run, progress] { emit run->job->jobs_.progressed(progress); });
    };
    if (purpose_ == Purpose::Reasoning)
        jobs_.limits.applyTo(budget);
    run->hasThread = true;

    const bool started = startThread([run, post, postFailure, budget, task = std::move(task)]() mutable {
        try {
            post([run, finish = task(budget, post)] {
                run->job->cancel();
                finish();
            });
        } catch (const Interrupted& interrupted) {
            postFailure(interrupted.reason);
        } catch (const std::bad_alloc&) {
            postFailure({kOutOfMemory});
        } catch (const std::exception& error) {
            postFailure({kJobFailed, {error.what()}});
        }
    });
    if (!started)
        postFailure({kOutOfMemory});
}

bool isLackOfMemory(const Message& reason) {
    return reason.code() == kMemoryLimit.code || reason.code() == kOutOfMemory.code;
}

void discardInBackground(std::shared_ptr<const void> value) {
    if (value)
        startThread([value = std::move(value)] {});
}

bool waitForBackgroundThreads(std::chrono::milliseconds patience) {
    ThreadCount& threads = threadCount();
    std::unique_lock lock(threads.mutex);
    return threads.changed.wait_for(lock, patience, [&] { return threads.count == 0; });
}

} // namespace alcove
