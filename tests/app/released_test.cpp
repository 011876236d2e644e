#include "app/window/help.h"
#include "reasoner/textbook/tableau/saved_run.h"
#include "tests/app/window_driver.h"
#include "tests/support/suite.h"
#include "widgets/panels/gallery/course.h"
#include "widgets/views/tableau/tableau_view.h"

#include <QAction>
#include <QDir>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>
#include <QScopeGuard>
#include <QSettings>
#include <QTabWidget>
#include <QTest>

using namespace alcove;
using namespace alcove::testing;

/// What users have from a released version keeps working. The files in tests/released are never written anew.
class ReleasedTest : public QObject {
    Q_OBJECT

    static QString releasedFile(const QString& name) { return ALCOVE_SOURCE_DIR "/tests/released/" + name; }

    static QByteArray contentOf(const QString& name) {
        QFile file(releasedFile(name));
        return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    }

    static QStringList lessonNames() { return QString(contentOf("lessons.txt")).simplified().split(' '); }

private slots:
    void aSavedTableauComesBackWhole_data() {
        QTest::addColumn<QString>("name");
        QTest::addColumn<bool>("finished");
        QTest::newRow("closed") << "closed.tableau" << true;
        QTest::newRow("open") << "open.tableau" << true;
        QTest::newRow("unfinished") << "unfinished.tableau" << false;
    }

    void aSavedTableauComesBackWhole() {
        QFETCH(QString, name);
        QFETCH(bool, finished);
        WindowDriver user;
        user.trigger("view.tableau");
        Studio& studio = user.window.findChild<TableauView*>()->studio();
        studio.open(releasedFile(name));
        user.settle();
        QVERIFY(studio.state().run != nullptr && studio.frame() != nullptr);
        QVERIFY(studio.state().source.contains(name));
        QCOMPARE(studio.state().byHand, !finished);

        // A later version may write more, but nothing of the file may be missing or different.
        Budget unlimited;
        const QJsonObject shown =
            QJsonDocument::fromJson(QByteArray::fromStdString(calculus::writeRun(
                                        {*studio.state().run, studio.settings().presentation}, unlimited)))
                .object();
        const QJsonObject saved = QJsonDocument::fromJson(contentOf(name)).object();
        for (const char* key : {"knowledgeBase", "complete", "question", "finite", "steps"}) {
            QVERIFY(saved.contains(key));
            QCOMPARE(shown[key], saved[key]);
        }
        const QJsonObject settings = saved["settings"].toObject();
        for (const QString& key : settings.keys())
            QCOMPARE(shown["settings"][key], settings[key]);
    }

    void anUnsavedTextComesBackWhole() {
        const QTemporaryDir folder;
        QVERIFY(QFile::copy(releasedFile("unsaved.recovery"), folder.filePath("unsaved.recovery")));
        WindowDriver user({}, true, folder.path());
        QVERIFY(user.window.restoreUnsaved());
        user.settle();
        QCOMPARE(user.window.bench().editor->text(), "Kitten [= Cat\ntom : Kitten");
        QCOMPARE(user.window.document().name(), "untitled.dl");
        QVERIFY(user.window.document().isModified());
    }

    void theSettingsComeBackWhole() {
        const QSettings released(releasedFile("alcove.conf"), QSettings::IniFormat);
        const auto forget = qScopeGuard([] { QSettings().clear(); });
        QSettings().clear();
        for (const QString& key : released.allKeys())
            QSettings().setValue(key, released.value(key));

        Preferences preferences = Preferences::load();
        QCOMPARE(preferences.theme, ThemeChoice::System);
        QCOMPARE(preferences.textZoom, 1);
        QCOMPARE(preferences.limits.time, std::chrono::seconds(120));
        QCOMPARE(preferences.view, "individuals");
        QVERIFY(preferences.openFiles.isEmpty() && preferences.openedLessons.isEmpty());
        QVERIFY(!preferences.geometry.isEmpty() && !preferences.columns.isEmpty());
        preferences.store();
        for (const QString& key : released.allKeys())
            if (key != "version")
                QCOMPARE(QSettings().value(key).toByteArray(), released.value(key).toByteArray());

        // The window takes them up: a session that was left on this view opens there.
        const QTemporaryDir folder;
        QFile file(folder.filePath("a.dl"));
        QVERIFY(file.open(QIODevice::WriteOnly));
        preferences.openFiles << (preferences.currentFile = file.fileName());
        MainWindow window(preferences);
        QVERIFY(window.restoreSession() && window.waitUntilIdle());
        QCOMPARE(window.bench().views->currentWidget()->objectName(), "individuals");
        QCOMPARE(window.bench().editor->send(DlEditor::SCI_GETZOOM), 1);
        window.bench().setChildrenCollapsible(false); // The saved columns allow it.
        window.bench().restoreColumns(preferences.columns);
        QVERIFY(window.bench().childrenCollapsible());
    }

    void everyLessonOpensByItsName() {
        QCOMPARE(lessonNames().size(), 49);
        WindowDriver user;
        for (const QString& name : lessonNames()) {
            const std::optional<Lesson> lesson = lessonNamed(name);
            QVERIFY2(lesson && !lesson->text().empty(), qPrintable(name));
            openLesson(user.window, *lesson);
            QCOMPARE(user.window.document().name(), name + ".dl");
            QVERIFY2(user.window.bench().editor->bytes() == lesson->text(), qPrintable(name));
            user.window.document().start({}, "untitled.dl"); // The next one may have this tab.
        }
    }

    // To start the program for each name would take long. It lists those that it takes.
    void theCommandLineTakesEveryLessonName() {
        const QTemporaryDir folder;
        QProcess program;
        const auto statusWith = [&](const QString& name) {
            program.start(ALCOVE_BIN_DIR "/alcove",
                          {"--language", "en", "--example", name, "--screenshot", folder.filePath("s.png")});
            return program.waitForFinished(120'000) ? program.exitCode() : -1;
        };
        QCOMPARE(statusWith("no such lesson"), 2);
        const QStringList listed =
            QString(program.readAllStandardError()).remove(',').simplified().split(' ');
        for (const QString& name : lessonNames())
            QVERIFY2(listed.contains(name), qPrintable(name));
        QCOMPARE(statusWith(lessonNames().front()), 0);
        QCOMPARE(statusWith(lessonNames().back()), 0);
    }
};

ALCOVE_SUITE(ReleasedTest)
#include "released_test.moc"
