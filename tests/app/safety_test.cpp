#include "tests/app/window_driver.h"
#include "tests/support/suite.h"
#include "widgets/panels/authoring/choice_bar.h"
#include "widgets/parts/files.h"

#include <QDir>
#include <QProcess>
#include <QPushButton>
#include <QScopeGuard>
#include <QTest>

#include <cstdio>
#include <random>

#include <sys/resource.h>
#include <unistd.h>

using namespace alcove;
using namespace alcove::testing;

/// Nothing is lost.
class SafetyTest : public QObject {
    Q_OBJECT

    static void choose(WindowDriver& user, const QString& label) {
        for (QPushButton* button : user.window.bench().choice->findChildren<QPushButton*>()) {
            if (button->text() == label && button->isVisible()) {
                QTest::mouseClick(button, Qt::LeftButton);
                return user.settle();
            }
        }
        QFAIL("There is no such choice.");
    }

    static QStringList filesIn(const QString& folder, const QString& pattern = "*") {
        return QDir(folder).entryList({pattern}, QDir::Files | QDir::Hidden);
    }

    /// The part of the process that is to be killed.
    static void typeAndWait(const QDir& folder) {
        WindowDriver user({}, true, folder.filePath("recovery"));
        user.window.openFile(folder.filePath("a.dl"));
        user.settle();
        user.type("B [= C\n");
        user.settle();
        user.type("C [= D\n");
        user.press("Ctrl+N");
        user.keys("X [= Y");
        user.settle();
        std::puts("typed");
        std::fflush(stdout);
        std::getchar();
    }

private slots:
    void unsavedTextComesBackAfterAKill() {
        if (qEnvironmentVariableIsSet("ALCOVE_TEST_VICTIM"))
            return typeAndWait(qEnvironmentVariable("ALCOVE_TEST_VICTIM"));
        const WindowDriver files;
        files.writeFile("a.dl", "Gr\xF6\xDF"
                                "e [= B\r\n");
        QProcess victim;
        victim.setEnvironment(QProcess::systemEnvironment() << "ALCOVE_TEST_VICTIM=" + files.path("."));
        victim.start(QCoreApplication::applicationFilePath(), {"SafetyTest", QTest::currentTestFunction()});
        for (QByteArray said; !said.contains("typed"); said += victim.readAll())
            QVERIFY(victim.waitForReadyRead(60'000));

        WindowDriver user({}, true, files.path("recovery"));
        QVERIFY(!user.window.restoreUnsaved()); // Its owner still runs.
        victim.kill();
        QVERIFY(victim.waitForFinished());
        QVERIFY(user.window.restoreUnsaved());
        user.settle();
        QStringList texts;
        for (DocumentTab* tab : user.window.tabs()) {
            QVERIFY(tab->document().isModified() && !tab->bench().choice->text().isEmpty());
            texts << tab->bench().editor->text();
        }
        texts.sort();
        QCOMPARE(texts, (QStringList{"Größe [= B\nB [= C\nC [= D\n", "X [= Y"}));

        user.window.openFile(files.path("a.dl"));
        user.trigger("file.save");
        QCOMPARE(files.readFile("a.dl"), "Gr\xF6\xDF"
                                         "e [= B\r\nB [= C\r\nC [= D\r\n");
        QCOMPARE(filesIn(files.path("recovery"), "*.recovery").size(), 1);
        const DialogAnswers dialogs({"Discard"});
        user.window.close();
        QTRY_VERIFY(!user.window.isVisible());
        QTRY_COMPARE(filesIn(files.path("recovery")), QStringList());
    }

    void theCopyFollowsAnyEditsAndSurvivesATornEnd() {
        const QTemporaryDir folder;
        std::string text;
        {
            WindowDriver user("# " + QByteArray("abcdefghij").repeated(20), true, folder.path());
            std::mt19937 random(7);
            for (int edit = 1; edit <= 12; ++edit) {
                const auto begin = static_cast<long>(2 + random() % (user.editor.byteCount() - 12));
                user.editor.replaceBytes(begin, begin + static_cast<long>(random() % 9),
                                         std::string(random() % 9, 'x'));
                if (edit % 3 == 0)
                    user.settle();
            }
            text = user.editor.bytes();
        }
        QVERIFY(waitForBackgroundThreads(std::chrono::seconds(30)));
        QFile copy(folder.filePath(filesIn(folder.path(), "*.recovery").value(0)));
        QVERIFY(copy.open(QIODevice::Append) && copy.write("0 5 100\ncut short") > 0 && copy.flush());
        QFile later(folder.filePath("later.recovery"));
        QVERIFY(later.open(QIODevice::WriteOnly) && later.write("alcove-recovery 2\n") > 0 && later.flush());

        WindowDriver user({}, true, folder.path());
        QVERIFY(user.window.restoreUnsaved());
        user.settle();
        QCOMPARE(user.window.tabs().size(), 1);
        QCOMPARE(user.editor.bytes(), text);
        QVERIFY(later.exists());
    }

    void aFailureNamesItsFileAndItsCause() {
        const WindowDriver files;
        const QString blocked = files.writeFile("file", "") + "/recovery";
        WindowDriver user({}, true, blocked);
        user.type("A [= B");
        const NoticeBar& notice = *user.window.bench().notice;
        QTRY_VERIFY(notice.text().contains(blocked) && notice.text().contains("Not a directory"));
        QCOMPARE(writeAtomically("/dev/full", "text"),
                 "/dev/full cannot be written: No space left on device.");
    }

    void aFileSizeLimitLeavesTheOldFileWhole() {
        WindowDriver user;
        user.open("a.dl", "A ⊑ B\n");
        user.editor.append("# " + QString(3'000'000, 'x'));
        const DialogAnswers dialogs({"OK"});
        {
            rlimit usual{};
            getrlimit(RLIMIT_FSIZE, &usual);
            const rlimit tight{2'000'000, usual.rlim_max};
            QCOMPARE(setrlimit(RLIMIT_FSIZE, &tight), 0);
            const auto restore = qScopeGuard([&] { setrlimit(RLIMIT_FSIZE, &usual); });
            user.trigger("file.save");
        }
        QVERIFY(dialogs.messages.value(0).contains("was not saved"));
        QCOMPARE(user.readFile("a.dl"), "A ⊑ B\n");
        QCOMPARE(filesIn(user.path(".")), QStringList{"a.dl"});
        QVERIFY(user.window.document().isModified());
    }

    void aReadOnlyFolderLeavesTheOldFileWhole() {
        WindowDriver user;
        user.open("a.dl", "A ⊑ B\n");
        user.type("B [= C");
        const DialogAnswers dialogs({"OK"});
        {
            // Permissions do not bind root.
            constexpr uid_t kNobody = 65534;
            const uid_t own = geteuid();
            const QFile::Permissions usual = QFile::permissions(user.path("."));
            QVERIFY(QFile::setPermissions(user.path("."), QFile::ReadOwner | QFile::ExeOwner |
                                                              QFile::ReadOther | QFile::ExeOther));
            const auto restore = qScopeGuard([&] {
                if (seteuid(own) == 0)
                    QFile::setPermissions(user.path("."), usual);
            });
            if (own == 0 && seteuid(kNobody) != 0)
                QSKIP("This process cannot give up its right to write everywhere.");
            user.trigger("file.save");
        }
        QVERIFY(dialogs.messages.value(0).contains("was not saved"));
        QCOMPARE(user.readFile("a.dl"), "A ⊑ B\n");
        QVERIFY(user.window.document().isModified());
    }

    void aChangeByAnotherProgramIsOfferedAndCanBeUndone() {
        WindowDriver user;
        user.open("a.dl", "A ⊑ B\n");
        const ChoiceBar& bar = *user.window.bench().choice;
        user.type("B [= C\n");
        user.trigger("file.save");
        user.writeFile("a.dl", user.readFile("a.dl"));
        user.settle();
        QVERIFY(!bar.isVisible());

        user.type("# mine");
        user.writeFile("a.dl", "A ≡ Other\r\n");
        QTRY_VERIFY(bar.text().contains("changed by another program"));
        QVERIFY(user.editor.text().endsWith("# mine"));
        choose(user, "Reload");
        QCOMPARE(user.editor.text(), "A ≡ Other\n");
        QVERIFY(!user.window.document().isModified() &&
                user.window.document().origin().storage.lineEnd == LineEnd::CrLf);
        user.trigger("edit.undo");
        QCOMPARE(user.editor.text(), "A ⊑ B\nB [= C\n# mine");

        QVERIFY(QFile::remove(user.path("a.dl")));
        QTRY_VERIFY(bar.text().contains("deleted"));
        choose(user, "Save It Again");
        QCOMPARE(user.readFile("a.dl"), "A ⊑ B\r\nB [= C\r\n# mine");
    }

    void savingDoesNotOverwriteAnotherProgramsChangeUnasked() {
        WindowDriver user;
        user.open("a.dl", "A ⊑ B\n");
        user.type("B [= C");
        user.writeFile("a.dl", "A ⊑ X\n");
        const DialogAnswers dialogs({"Cancel", "Overwrite"});
        user.trigger("file.save");
        QCOMPARE(user.readFile("a.dl"), "A ⊑ X\n");
        user.trigger("file.save");
        QCOMPARE(user.readFile("a.dl"), "A ⊑ B\nB [= C");
        QVERIFY(!user.window.bench().choice->isVisible());

        user.writeFile("a.dl", "A ⊑ Y\n");
        QTRY_VERIFY(user.window.bench().choice->isVisible());
        choose(user, "Keep My Text");
        user.trigger("file.save");
        QCOMPARE(user.readFile("a.dl"), "A ⊑ B\nB [= C");
        QCOMPARE(dialogs.messages.size(), 2);
    }
};

ALCOVE_SUITE(SafetyTest)
#include "safety_test.moc"
