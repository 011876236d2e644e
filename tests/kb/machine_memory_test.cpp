#include "reasoner/base/machine_memory.h"
#include "tests/support/suite.h"

#include <QTemporaryDir>
#include <QTest>

#include <fstream>

using namespace alcove;

class MachineMemoryTest : public QObject {
    Q_OBJECT

    static std::optional<std::size_t> limitAmong(const std::map<std::string, std::string>& files) {
        const QTemporaryDir folder;
        const std::filesystem::path root = folder.path().toStdString();
        for (const auto& [name, text] : files) {
            std::filesystem::create_directories((root / name).parent_path());
            std::ofstream(root / name) << text;
        }
        return controlGroupMemoryLimit(root);
    }

private slots:
    void theLeastLimitOnTheWayUpCounts() {
        QCOMPARE(limitAmong({{"proc/self/cgroup", "0::/user/app\n"},
                             {"sys/fs/cgroup/user/app/memory.max", "max\n"},
                             {"sys/fs/cgroup/user/memory.max", "4000\n"},
                             {"sys/fs/cgroup/other/memory.max", "10\n"}}),
                 4000U);
    }

    void aContainerSeesItsGroupAtTheTop() {
        QCOMPARE(limitAmong({{"proc/self/cgroup", "5:cpu:/x\n4:memory:/docker/abc\n"},
                             {"sys/fs/cgroup/memory/memory.limit_in_bytes", "2000\n"}}),
                 2000U);
    }

    void thereMayBeNone() {
        QVERIFY(!limitAmong({}));
        QVERIFY(!limitAmong({{"proc/self/cgroup", "0::/\n"}, {"sys/fs/cgroup/memory.max", "max\n"}}));
    }
};

ALCOVE_SUITE(MachineMemoryTest)
#include "machine_memory_test.moc"
