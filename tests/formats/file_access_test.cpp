#include "reasoner/formats/io/file_access.h"
#include "tests/formats/format_support.h"
#include "tests/formats/scratch_folder.h"
#include "tests/support/suite.h"

#include <csignal>

#include <sys/stat.h>
#include <sys/wait.h>
#include <sys/xattr.h>
#include <unistd.h>

using namespace alcove;
using namespace alcove::testing;

class FileAccessTest : public QObject {
    Q_OBJECT

    static constexpr const char* kAcl = "system.posix_acl_access";
    static constexpr unsigned kSomebody = 4321;

    /// In the kernel's form: the owner and user 1234 may read and write, and the group may read.
    static QByteArray sampleAcl() {
        return QByteArray::fromHex("02000000 01000600ffffffff 02000600d2040000 04000400ffffffff"
                                   "10000600ffffffff 20000000ffffffff");
    }

    static QByteArray attributeOf(const std::filesystem::path& path, const char* name) {
        QByteArray value(256, '\0');
        return value.first(std::max<ssize_t>(0, getxattr(path.c_str(), name, value.data(), value.size())));
    }

    static struct stat statusOf(const std::filesystem::path& path) {
        struct stat status {};
        stat(path.c_str(), &status);
        return status;
    }

private slots:
    void aclsAndAttributesAreKeptAndNoneIsGained() {
        const ScratchFolder folder;
        const auto with = folder.put("with", "old");
        const auto without = folder.put("without", "old");
        const QByteArray acl = sampleAcl();
        if (setxattr(with.c_str(), "user.note", "mine", 4, 0) != 0 ||
            setxattr(with.c_str(), kAcl, acl.data(), acl.size(), 0) != 0)
            QSKIP("This file system has no ACLs or extended attributes.");
        QCOMPARE(setxattr(folder.pathOf("").c_str(), "system.posix_acl_default", acl.data(), acl.size(), 0),
                 0);
        const struct stat before = statusOf(with);
        QVERIFY(!writeFileAtomically(with, "new") && !writeFileAtomically(without, "new"));
        QVERIFY(statusOf(with).st_ino != before.st_ino);
        QCOMPARE(statusOf(with).st_mode, before.st_mode);
        QCOMPARE(attributeOf(with, "user.note"), "mine");
        QCOMPARE(attributeOf(with, kAcl), acl);
        QCOMPARE(attributeOf(without, kAcl), "");
    }

    void theOwnerAndTheGroupAreKept() {
        const ScratchFolder folder;
        const auto path = folder.put("a", "old");
        if (chown(path.c_str(), kSomebody, kSomebody) != 0)
            QSKIP("This user cannot give a file away.");
        QVERIFY(!writeFileAtomically(path, "by root"));
        QVERIFY(statusOf(path).st_uid == kSomebody && statusOf(path).st_gid == kSomebody);

        QVERIFY(chmod(path.c_str(), 0666) == 0 && chmod(folder.pathOf("").c_str(), 0777) == 0);
        const uid_t own = geteuid();
        QCOMPARE(seteuid(kSomebody + 1), 0);
        const std::optional<Message> failure = writeFileAtomically(path, "by a colleague");
        QCOMPARE(seteuid(own), 0);
        QVERIFY(!failure);
        QCOMPARE(folder.get("a"), "by a colleague");
        QVERIFY(statusOf(path).st_uid == kSomebody && statusOf(path).st_gid == kSomebody);
    }

    void hardLinksStayOneFile() {
        const ScratchFolder folder;
        std::filesystem::create_hard_link(folder.put("a", "old"), folder.pathOf("b"));
        for (const char* text : {"much longer", "x", ""}) {
            QVERIFY(!writeFileAtomically(folder.pathOf("a"), text));
            QCOMPARE(folder.get("b"), text);
        }
        QCOMPARE(folder.filesIn(), (QStringList{"a", "b"}));
    }

    void aNewFileReplacesNothing() {
        const ScratchFolder folder;
        std::filesystem::create_symlink("elsewhere", folder.pathOf("link"));
        QVERIFY(formats::writeNewFile(folder.pathOf("link"), "new"));
        QVERIFY(!formats::writeNewFile(folder.pathOf("a"), "first"));
        QVERIFY(formats::writeNewFile(folder.pathOf("a"), "second"));
        QCOMPARE(folder.get("a") + folder.get("elsewhere"), "first");
    }

    void aSizeLimitLeavesTheOldFileWhole() {
        ScratchFolder folder;
        folder.put("in.dl", repeated("A ⊑ B\n", 1000));
        folder.put("out.dl", "old");
        QCOMPARE(folder.runScript("ulimit -f 1; exec $0 convert in.dl out.dl"), 2);
        QVERIFY(folder.errors.contains("out.dl cannot be written") && folder.errors.contains("size limit"));
        QCOMPARE(folder.get("out.dl"), "old");
        QCOMPARE(folder.filesIn(), (QStringList{"in.dl", "out.dl"}));
    }

    void aSignalLeavesNoDraft() {
        const ScratchFolder folder;
        const std::string text(200'000, 'x');
        const auto path = folder.put("a", text);
        for (int round = 0; round < 20; ++round) {
            if (round == 10)
                std::filesystem::create_hard_link(path, folder.put("other/x", "").parent_path() / "b");
            const pid_t child = fork();
            if (child == 0) {
                std::signal(SIGTERM, SIG_DFL);
                raise(SIGSTOP);
                while (!writeFileAtomically(path, text)) {
                }
                _exit(1);
            }
            int status = 0;
            waitpid(child, &status, WUNTRACED);
            kill(child, SIGCONT);
            usleep(500 + 700 * (round % 10));
            kill(child, SIGTERM);
            waitpid(child, &status, 0);
            QVERIFY(WIFSIGNALED(status) && WTERMSIG(status) == SIGTERM);
            QCOMPARE(folder.filesIn(), {"a"});
            QCOMPARE(std::filesystem::file_size(path), text.size());
        }
    }

    void aStalledPipeEndsWithTheTimeout_data() {
        QTest::addColumn<QString>("script");
        QTest::newRow("no writer") << "$0 check pipe.dl --timeout 0.2";
        QTest::newRow("silent writer")
            << "exec 3<>pipe.dl; echo 'A [= B' >&3; $0 check pipe.dl --timeout 0.2";
        QTest::newRow("standard input") << "exec 3<>pipe.dl; $0 check /dev/stdin --timeout 0.2 <&3";
        QTest::newRow("no reader") << "echo 'A [= B' >a.dl; $0 convert a.dl pipe.dl --timeout 0.5";
    }

    void aStalledPipeEndsWithTheTimeout() {
        QFETCH(QString, script);
        ScratchFolder folder;
        QCOMPARE(folder.runScript("mkfifo pipe.dl; " + script), 3);
    }

    void pipesAreRead_data() {
        QTest::addColumn<QString>("script");
        QTest::newRow("standard input") << "echo 'A [= B' | $0 check /dev/stdin";
        QTest::newRow("substitution") << "$0 check <(echo -n 'A '; sleep 0.1; echo '[= B')";
        QTest::newRow("late writer") << "mkfifo p; (sleep 0.2; echo 'A [= B' >p) & $0 check p";
        QTest::newRow("pipes around") << "mkfifo catalog-v001.xml b.dl c.owl; echo 'import \"b.dl\"' >a.dl;"
                                         "echo 'A [= B' >>a.dl; $0 check a.dl";
    }

    void pipesAreRead() {
        QFETCH(QString, script);
        ScratchFolder folder;
        QCOMPARE(folder.runScript(script), 0);
        QVERIFY(folder.output.endsWith(", 1 axiom\n"));
    }
};

ALCOVE_SUITE(FileAccessTest)
#include "file_access_test.moc"
