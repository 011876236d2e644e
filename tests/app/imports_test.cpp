#include "tests/app/window_driver.h"
#include "tests/support/loopback_server.h"
#include "tests/support/suite.h"
#include "widgets/panels/authoring/choice_bar.h"
#include "widgets/panels/problems/problem_list.h"

#include <QDir>
#include <QPushButton>
#include <QTest>

#include <cstdio>

#include <sys/stat.h>

using namespace alcove;
using namespace alcove::testing;

class WindowImportsTest : public QObject {
    Q_OBJECT

    static constexpr int kPatienceInMs = 30'000;
    static constexpr const char* kUsesRole =
        "@prefix : <urn:k#> . @prefix owl: <http://www.w3.org/2002/07/owl#> .\n"
        "<urn:a> a owl:Ontology ; owl:imports <urn:b> . :x :r :y .";
    static constexpr const char* kDeclaresRole = "Ontology(<urn:b> Declaration(ObjectProperty(<urn:k#r>)))";

    static DocumentTab& tabOf(WindowDriver& user) { return *user.window.tabs().back(); }

    static void click(WindowDriver& user, const QString& label) {
        for (QPushButton* button : user.window.bench().choice->findChildren<QPushButton*>())
            if (button->text() == label && button->isVisible())
                return QTest::mouseClick(button, Qt::LeftButton);
        QFAIL("There is no such choice.");
    }

private slots:
    void answersFollowAnImportedFile() {
        WindowDriver user;
        user.open("a.dl", "import \"lib/b.dl\"\n? A ⊑ B\n");
        QVERIFY(user.noteOn(2).startsWith("unknown"));
        QVERIFY(QDir().mkdir(user.path("lib")));
        user.writeFile("lib/b.dl", "A ⊑ B\n");
        QTRY_COMPARE_WITH_TIMEOUT(user.noteOn(2), "yes", kPatienceInMs);
        user.writeFile("lib/b.dl", "B ⊑ A\n");
        QTRY_COMPARE_WITH_TIMEOUT(user.noteOn(2), "no", kPatienceInMs);
        user.writeFile("new", "A ⊑ B\n");
        QCOMPARE(std::rename(qPrintable(user.path("new")), qPrintable(user.path("lib/b.dl"))), 0);
        QTRY_COMPARE_WITH_TIMEOUT(user.noteOn(2), "yes", kPatienceInMs);

        user.settle();
        const SnapshotPtr before = user.workspace.snapshot();
        user.writeFile("lib/unrelated.dl", "C ⊑ D\n");
        tabOf(user).watcher().check();
        user.settle();
        QVERIFY(user.workspace.snapshot() == before);
        QVERIFY(QDir(user.path("lib")).removeRecursively());
        QTRY_VERIFY_WITH_TIMEOUT(user.noteOn(2).startsWith("unknown"), kPatienceInMs);
    }

    void answersFollowACatalog() {
        WindowDriver user;
        QVERIFY(QDir().mkdir(user.path("sub")));
        user.writeFile("yes.dl", "A ⊑ B\n");
        user.writeFile("not.dl", "B ⊑ A\n");
        user.open("sub/a.dl", "import <urn:b>\n? A ⊑ B\n");
        user.writeFile("catalog-v001.xml", "<catalog><uri name='urn:b' uri='yes.dl'/></catalog>");
        QTRY_COMPARE_WITH_TIMEOUT(user.noteOn(2), "yes", kPatienceInMs);
        user.writeFile("catalog-v001.xml", "<catalog><uri name='urn:b' uri='not.dl'/></catalog>");
        QTRY_COMPARE_WITH_TIMEOUT(user.noteOn(2), "no", kPatienceInMs);
    }

    void anImportThatTurnsUpTellsWhatTriplesMean() {
        WindowDriver user;
        user.open("a.ttl", kUsesRole);
        QVERIFY(user.editor.text().contains("@r"));
        user.writeFile("b.ofn", kDeclaresRole);
        QTRY_VERIFY_WITH_TIMEOUT(!user.editor.text().contains("@r"), kPatienceInMs);
        user.settle();
        QVERIFY(!user.window.document().isModified() && tabOf(user).reasoner().diagnostics().empty());
    }

    void anEditedTextIsKeptButGivesNoSureNo() {
        WindowDriver user;
        user.open("a.ttl", kUsesRole);
        user.type("? x : exists s.B");
        user.writeFile("b.ofn", kDeclaresRole);
        QTRY_VERIFY_WITH_TIMEOUT(user.window.bench().choice->text().contains("reads differently"),
                                 kPatienceInMs);
        user.settle();
        QVERIFY(user.editor.text().endsWith("exists s.B"));
        QVERIFY(user.noteOn(user.editor.lines()).startsWith("unknown"));
    }

    void theImportOfAnImportCanBeLocated() {
        WindowDriver user;
        QVERIFY(QDir().mkdir(user.path("lib")));
        user.writeFile("lib/b.dl", "import \"c.dl\"\n");
        const DialogAnswers dialogs({user.writeFile("found.dl", "A ⊑ B\n")});
        user.open("a.dl", "import \"lib/b.dl\"\n? A ⊑ B\n");
        ProblemList& problems = *user.window.bench().problems;
        QCOMPARE(problems.topLevelItemCount(), 1);
        QTest::mouseClick(problems.viewport(), Qt::LeftButton, {},
                          problems.visualItemRect(problems.topLevelItem(0)->child(0)).center());
        QTRY_COMPARE_WITH_TIMEOUT(user.noteOn(2), "yes", kPatienceInMs);
        QVERIFY(user.readFile("lib/catalog-v001.xml").contains("../found.dl"));
    }

    void eachRoundOfDownloadsIsConfirmed() {
        LoopbackServer server;
        server.serve("/b.dl", "import <" + server.address("/c.dl") + ">\nA ⊑ B\n");
        server.serve("/c.dl", "B ⊑ C\n");
        WindowDriver user;
        user.open("a.dl", ("import <" + server.address("/b.dl") + ">\n? A ⊑ C\n").c_str());
        const DialogAnswers dialogs({"Cancel", "Download", "Download"});
        click(user, "Download…");
        user.settle();
        QVERIFY(server.requests().empty() && tabOf(user).canDownloadImports());
        tabOf(user).downloadImports();
        user.settle();
        QCOMPARE(server.requests().size(), 1U);
        click(user, "Download…");
        user.settle();
        QCOMPARE(user.noteOn(2), "yes");
        QVERIFY(!tabOf(user).canDownloadImports() && !user.window.bench().choice->isVisible());
    }

    void aDownloadFailsWithItsReasonAndObeysStop() {
        LoopbackServer server;
        WindowDriver user;
        user.open("a.dl", ("import <" + server.address("/b") + ">\n").c_str());
        const DialogAnswers dialogs({"Download", "OK", "Download"});
        tabOf(user).downloadImports();
        user.settle();
        QVERIFY(dialogs.messages.value(0).contains("404"));
        server.stall("/b");
        tabOf(user).downloadImports();
        QTRY_COMPARE_WITH_TIMEOUT(server.requests().size(), 2U, kPatienceInMs);
        user.workspace.jobs().stop();
        QVERIFY(waitForBackgroundThreads(std::chrono::seconds(20)));
        QVERIFY(tabOf(user).canDownloadImports() && !QFile::exists(user.path("catalog-v001.xml")));
    }

    void saveAsKeepsRelativeImportsWorking() {
        WindowDriver user;
        QVERIFY(QDir().mkdir(user.path("out")));
        user.writeFile("b.dl", "A ⊑ B\n");
        user.open("a.txt", "import \"b.dl\" # mine\n? A ⊑ B\n");
        const DialogAnswers dialogs({user.path("out/a.dl")});
        user.trigger("file.saveAs");
        QCOMPARE(user.readFile("out/a.dl"), "import \"../b.dl\" # mine\n? A ⊑ B\n");
        QCOMPARE(user.editor.bytes(), user.readFile("out/a.dl").toStdString());
        QVERIFY(!user.window.document().isModified());
        QCOMPARE(user.noteOn(2), "yes");
    }

    void stopEndsTheWaitForAPipe() {
        WindowDriver user;
        QCOMPARE(mkfifo(qPrintable(user.path("pipe.dl")), 0600), 0);
        user.window.document().open(user.path("pipe.dl"));
        QTest::qWait(50);
        user.workspace.jobs().stop();
        QVERIFY(waitForBackgroundThreads(std::chrono::seconds(20)));
    }
};

ALCOVE_SUITE(WindowImportsTest)
#include "imports_test.moc"
