#include "tests/support/suite.h"
#include "widgets/workspace/jobs.h"

#include <QTest>

#include <future>

using namespace alcove;

class JobsTest : public QObject {
    Q_OBJECT

    static int spin(Budget& budget) {
        while (true)
            budget.poll();
    }

    static std::string failureOf(Jobs& jobs, int (*work)(Budget&)) {
        Job job(jobs);
        std::string reason;
        job.run(
            work, [](int) {}, [&](const Message& why) { reason = why.code(); });
        jobs.waitUntilIdle();
        return reason;
    }

private slots:
    void aLateResultIsDropped() {
        Jobs jobs;
        Job job(jobs);
        std::vector<int> results;
        const auto keep = [&](int result) { results.push_back(result); };
        std::promise<int> gate;
        job.run([late = gate.get_future().share()](Budget&) { return late.get(); }, keep);
        job.run([](Budget&) { return 2; }, keep);
        QVERIFY(jobs.waitUntilIdle());
        gate.set_value(1);
        QVERIFY(waitForBackgroundThreads(std::chrono::seconds(30)));
        QCoreApplication::processEvents();
        QCOMPARE(results, std::vector{2});
    }

    void stopIsReportedAtOnceAndEndsTheThread() {
        Jobs jobs;
        Job job(jobs);
        std::string reason;
        job.run(
            spin, [](int) {}, [&](const Message& why) { reason = why.code(); });
        QVERIFY(jobs.canStop());
        jobs.stop();
        QCOMPARE(reason, "stopped");
        QVERIFY(!jobs.isBusy());
        QVERIFY(waitForBackgroundThreads(std::chrono::seconds(30)));
    }

    void runningOutOfMemoryIsAReason() {
        Jobs jobs;
        QCOMPARE(failureOf(jobs, [](Budget&) -> int { throw std::bad_alloc(); }), "out-of-memory");
        jobs.limits.memory = 1;
        QCOMPARE(failureOf(jobs, spin), "memory-limit");
    }
};

ALCOVE_SUITE(JobsTest)
#include "jobs_test.moc"
