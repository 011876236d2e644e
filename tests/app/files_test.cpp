#include "tests/app/window_driver.h"
#include "tests/support/suite.h"
#include "widgets/parts/notice_bar.h"

#include <QDir>
#include <QProcess>
#include <QStringEncoder>
#include <QTest>

using namespace alcove;
using namespace alcove::testing;

class FilesTest : public QObject {
    Q_OBJECT

    static constexpr const char* kFunctional =
        "Prefix(:=<http://example.org/kb#>)\nOntology(\nSubClassOf(:Z :B)\nSubClassOf(:A :B)\n)\n";

private slots:
    void savingKeepsTheEncodingAndTheLineEnds() {
        const auto utf16 = [](const QString& text) -> QByteArray {
            return QStringEncoder(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom)(text);
        };
        WindowDriver user;
        user.open("a.dl", utf16("Größe  ⊑ B # as typed\r\n"));
        user.type("B [= C\n");
        QVERIFY(user.window.isWindowModified());
        user.trigger("file.save");
        QCOMPARE(user.readFile("a.dl"), utf16("Größe  ⊑ B # as typed\r\nB [= C\r\n"));
        QVERIFY(!user.window.isWindowModified());
    }

    void aCodePageThatLacksASymbolIsNotUsedInSilence() {
        WindowDriver user;
        user.open("a.dl", "Gr\xF6\xDF"
                          "e [= B\n");
        user.type("B \\sqsubseteq C\n");
        const DialogAnswers dialogs({"Save in UTF-8"});
        user.trigger("file.save");
        QCOMPARE(user.readFile("a.dl"), "Größe [= B\nB ⊑ C\n");
    }

    void unsavedChangesAreAskedAbout() {
        WindowDriver user;
        user.type("A [= B");
        const DialogAnswers dialogs({"Cancel", "Save", user.path("new")});
        user.window.close();
        user.settle();
        QVERIFY(user.window.isVisible());
        user.window.close();
        QTRY_VERIFY(!user.window.isVisible());
        QCOMPARE(dialogs.messages.size(), 2);
        QCOMPARE(user.readFile("new.dl"), "A [= B");
    }

    void aFailedSaveSaysSoAndKeepsTheTextModified() {
        WindowDriver user;
        QVERIFY(QDir().mkdir(user.path("gone")));
        user.open("gone/a.dl", "A ⊑ B\n");
        user.type("B [= C");
        QVERIFY(QDir(user.path("gone")).removeRecursively());
        const DialogAnswers dialogs({"OK"});
        user.trigger("file.save");
        QVERIFY(dialogs.messages.value(0).contains("was not saved"));
        QVERIFY(user.window.document().isModified());
    }

    void aForeignFileIsSavedInItsOwnFormatAndOrder() {
        WindowDriver user;
        user.open("a.owl", kFunctional);
        QVERIFY(user.editor.bytes().find("A ⊑ B") != std::string::npos);
        const DialogAnswers dialogs({"Save Anyway"});
        user.type("\nB [= C # a remark\n");
        user.trigger("file.save");
        user.type("C [= D\n");
        user.trigger("file.save");
        QCOMPARE(dialogs.messages.size(), 1);
        QVERIFY(dialogs.messages.front().contains("comments"));
        const QByteArray saved = user.readFile("a.owl");
        QVERIFY(saved.contains("SubClassOf(:C :D)"));
        QVERIFY(saved.indexOf("SubClassOf(:Z :B)") < saved.indexOf("SubClassOf(:A :B)"));
    }

    void onlyTheUsersCommentsCountAsALoss() {
        WindowDriver user;
        user.open("a.ofn",
                  QByteArray(kFunctional)
                      .replace("SubClassOf(:A", "AnnotationAssertion(rdfs:label :A \"an a\") SubClassOf(:A"));
        QVERIFY(user.editor.text().contains("## Concepts\n\n# an a\n"));
        const DialogAnswers dialogs({"Save Anyway"});
        user.type("B [= C\n");
        user.trigger("file.save");
        QVERIFY(dialogs.messages.isEmpty() && user.readFile("a.ofn").contains("SubClassOf(:B :C)"));
        user.type("## Mine\n");
        user.trigger("file.save");
        QVERIFY(dialogs.messages.value(0).contains("comments (1 in all)"));
    }

    void theFilesOwnCommentsAreALoss() {
        WindowDriver user;
        user.open("a.ofn", QByteArray(kFunctional) + "# by its author\n");
        const DialogAnswers dialogs({"Cancel"});
        user.type("B [= C\n");
        user.trigger("file.save");
        QVERIFY(dialogs.messages.value(0).contains("its own comments"));
    }

    void aForeignFileIsNeverOverwrittenWithLess_data() {
        QTest::addColumn<QString>("line");
        QTest::newRow("beyond OWL") << "A [= exists r*.B";
        QTest::newRow("faulty") << "A [= (";
    }

    void aForeignFileIsNeverOverwrittenWithLess() {
        QFETCH(QString, line);
        WindowDriver user;
        user.open("a.ofn", kFunctional);
        user.type('\n' + line);
        const DialogAnswers dialogs({"Save Anyway", "Save as .dl…", user.path("a.dl")});
        user.trigger("file.save");
        QCOMPARE(user.readFile("a.ofn"), kFunctional);
        QVERIFY(user.window.document().isModified());
        user.trigger("file.save");
        QTRY_COMPARE(user.readFile("a.dl").toStdString(), user.editor.bytes());
    }

    void aBrokenFileIsRefusedWithItsPlace() {
        WindowDriver user("A ⊑ B\n");
        user.open("cut.ofn", "Ontology(\nSubClassOf(<urn:a>\n");
        QVERIFY(user.window.bench().notice->text().contains("cut.ofn, line "));
        QCOMPARE(user.editor.bytes(), "A ⊑ B\n");
        QCOMPARE(user.window.document().name(), "test.dl");
    }

    void aLocatedImportIsRemembered() {
        WindowDriver user;
        QVERIFY(QDir().mkdir(user.path("far")));
        const DialogAnswers dialogs({user.writeFile("far/other.ofn", kFunctional)});
        user.open("a.dl", "import <urn:missing>\n? A ⊑ B\n");
        QVERIFY(user.noteOn(2).startsWith("unknown"));
        user.clickNoteOn(1);
        QCOMPARE(user.noteOn(2), "yes");
        QVERIFY(user.readFile("catalog-v001.xml").contains("far/other.ofn"));
    }

    void inferredAxiomsAreExported() {
        WindowDriver user("A ⊑ ∃r.B\nC ≡ ∃r.⊤\nD ⊑ A\nx : ∃r.D\n");
        const DialogAnswers dialogs({"OK", user.path("inferred.ofn")});
        user.trigger("file.exportInferred");
        const QByteArray written = user.readFile("inferred.ofn");
        QVERIFY2(written.contains("SubClassOf(:A :C)"), written);
        QVERIFY(written.contains("ClassAssertion(:C :x)"));
        QVERIFY(!written.contains("SubClassOf(:D :A)"));
    }

    void theLayoutAndTheLimitsAreRemembered() {
        QList<int> sizes;
        {
            WindowDriver user;
            user.preferences.limits.time = std::chrono::seconds(7);
            user.window.bench().setSizes({333, 900});
            sizes = user.window.bench().sizes();
            QVERIFY(user.window.close());
        }
        Preferences loaded = Preferences::load();
        QCOMPARE(loaded.limits.time.count(), 7);
        MainWindow next(loaded);
        next.resize(kDefaultWindowSize);
        next.show();
        QCOMPARE(next.bench().sizes(), sizes);
    }

    void theProgramTakesAScreenshot() {
        const QTemporaryDir folder;
        const auto statusOf = [&](QStringList arguments) {
            return QProcess::execute(ALCOVE_BIN_DIR "/alcove",
                                     arguments << "--screenshot" << folder.filePath("s.png"));
        };
        QCOMPARE(statusOf({"--view", "explanation", "--question", "Hugo : Tutor"}), 0);
        QCOMPARE(QImage(folder.filePath("s.png")).size(), kDefaultWindowSize);
        QCOMPARE(statusOf({folder.filePath("none.dl")}), 2);
        QCOMPARE(statusOf({"--view", "none"}), 2);
    }
};

ALCOVE_SUITE(FilesTest)
#include "files_test.moc"
