#include "app/window/tab_strip.h"
#include "tests/app/window_driver.h"
#include "tests/support/suite.h"
#include "widgets/panels/ask/ask_bar.h"
#include "widgets/panels/entities/entity_tree.h"
#include "widgets/parts/notice_bar.h"

#include <QApplication>
#include <QLineEdit>
#include <QMenu>
#include <QMimeData>
#include <QSettings>
#include <QTabBar>
#include <QTabWidget>
#include <QTest>
#include <QWindow>

using namespace alcove;
using namespace alcove::testing;

class TabsTest : public QObject {
    Q_OBJECT

    static QStringList namesOfTabs(MainWindow& window) {
        QStringList names;
        for (DocumentTab* tab : window.tabs())
            names << tab->document().name();
        return names;
    }

private slots:
    void eachDocumentHasItsOwnTextAndAnswers() {
        WindowDriver user;
        user.open("a.dl", "A ⊑ B\n? A ⊑ B\n");
        user.open("b.dl", "B ⊑ C\n");
        QCOMPARE(namesOfTabs(user.window), (QStringList{"a.dl", "b.dl"}));
        QVERIFY(user.nodes().contains("C"));
        user.keys("C [= D");
        user.press("Ctrl+Tab");
        QCOMPARE(user.window.document().name(), "a.dl");
        QVERIFY(!user.window.isWindowModified() && !user.nodes().contains("C"));
        QCOMPARE(user.noteOn(2), "yes");

        user.window.openFile(user.path("./b.dl"));
        QCOMPARE(user.window.tabs().size(), 2);
        QVERIFY(user.window.isWindowModified());
        const DialogAnswers dialogs({"Cancel", "Discard"});
        user.press("Ctrl+W");
        QCOMPARE(user.window.tabs().size(), 2);
        auto* bar = user.window.findChild<QTabBar*>("documents");
        QTest::mouseClick(bar, Qt::MiddleButton, {}, bar->tabRect(1).center());
        QCOMPARE(namesOfTabs(user.window), QStringList{"a.dl"});
        user.activate();
        user.press("Ctrl+W");
        QVERIFY(user.window.tab().isBlank() && user.window.isVisible());
    }

    void quittingAsksAboutEachDocumentAndCanBeCancelled() {
        WindowDriver user;
        user.open("a.dl", "");
        user.keys("A [= B");
        user.press("Ctrl+N");
        user.keys("C [= D");
        const DialogAnswers dialogs({"Save", "Cancel"});
        user.press("Ctrl+Q");
        QTRY_COMPARE(dialogs.messages.size(), 2);
        QCOMPARE(user.readFile("a.dl"), "A [= B");
        QVERIFY(user.window.isVisible());
        QCOMPARE(user.window.bench().editor->text(), "C [= D");
    }

    void anotherPageTurnsTheDocumentsCommandsOff() {
        WindowDriver user("A ⊑ B\n");
        const auto make = [] { return new QWidget; };
        QWidget* page = user.window.showPage("page", "Page", make);
        QCOMPARE(user.window.showPage("page", "Page", make), page);
        QVERIFY(!user.window.action("edit.undo")->isEnabled());
        user.press("Ctrl+W");
        QVERIFY(user.window.showsDocument() && user.window.action("edit.undo")->isEnabled());
    }

    void filesDroppedOnTheTextOpen() {
        WindowDriver user("A ⊑ B\n");
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(user.writeFile("a.dl", "C ⊑ D\n")),
                      QUrl::fromLocalFile(user.path("none.dl")),
                      QUrl::fromLocalFile(user.writeFile("b.dl", "E ⊑ F\n"))});
        const QPoint point = user.editor.mapTo(&user.window, QPoint(200, 200));
        QDragEnterEvent enter(point, Qt::MoveAction | Qt::CopyAction, &data, Qt::LeftButton,
                              Qt::ShiftModifier);
        QDropEvent drop(point, Qt::MoveAction | Qt::CopyAction, &data, Qt::LeftButton, Qt::ShiftModifier);
        QApplication::sendEvent(user.window.windowHandle(), &enter);
        QApplication::sendEvent(user.window.windowHandle(), &drop);
        user.settle();
        QCOMPARE(drop.dropAction(), Qt::CopyAction);
        QCOMPARE(namesOfTabs(user.window), (QStringList{"test.dl", "a.dl", "b.dl"}));
        QVERIFY(user.window.bench().notice->text().contains("none.dl"));
        QCOMPARE(user.editor.text(), "A ⊑ B\n");
    }

    void recentFilesAndTheSessionComeBack() {
        WindowDriver user;
        user.open("a & b.dl", "A ⊑ B\n");
        user.open("c.dl", "C ⊑ D\n");
        user.press("Ctrl+W");
        auto* recent = user.window.findChild<QMenu*>("file.recent");
        recent->popup({});
        QVERIFY(recent->actions()[1]->text().startsWith("a && b.dl"));
        QTest::mouseClick(recent, Qt::LeftButton, {}, recent->actionGeometry(recent->actions()[0]).center());
        user.settle();
        user.trigger("view.individuals");
        QVERIFY(user.window.close());

        Preferences loaded = Preferences::load();
        MainWindow next(loaded);
        QVERIFY(next.restoreSession() && next.waitUntilIdle());
        QCOMPARE(namesOfTabs(next), (QStringList{"a & b.dl", "c.dl"}));
        QCOMPARE(next.bench().editor->text(), "C ⊑ D\n");
        QCOMPARE(next.bench().views->currentWidget()->objectName(), "individuals");
        QVERIFY(Preferences::load().recentFiles.contains(user.path("c.dl")));
    }

    void settingsWithoutTheNewerKeysLoad() {
        QByteArray columns;
        {
            WindowDriver user;
            user.window.bench().setSizes({321, user.window.bench().width() - 322});
            QDataStream stream(&columns, QIODevice::WriteOnly);
            stream << user.window.bench().saveState() << QByteArray();
        }
        QSettings settings;
        settings.clear();
        settings.setValue("version", 1);
        settings.setValue("appearance/textZoom", 3);
        settings.setValue("window/columns", columns);
        Preferences loaded = Preferences::load();
        MainWindow window(loaded);
        window.resize(kDefaultWindowSize);
        window.show();
        QCOMPARE(window.bench().sizes().front(), 321);
        QCOMPARE(window.bench().editor->send(DlEditor::SCI_GETZOOM), 3);
        QVERIFY(!window.restoreSession());
    }

    void thePaletteRunsCommands() {
        WindowDriver user("A ⊑ B\n");
        const QColor light = colors().surface;
        user.press("Ctrl+Shift+P");
        user.keys("dark them\n");
        QVERIFY(colors().surface.lightness() < light.lightness());
        user.press("Ctrl+Shift+P");
        user.keys("theme light\n");
        QCOMPARE(colors().surface, light);
        user.press("Ctrl+Shift+P");
        user.keys("no such thing\n");
        user.press("Escape");
        QVERIFY(user.editor.hasFocus());
        QCOMPARE(user.editor.text(), "A ⊑ B\n");
    }

    void presentingEnlargesTheTypeAndLeavesNoTrace() {
        WindowDriver user("A ⊑ B\n");
        Workbench& bench = user.window.bench();
        const auto measures = [&] {
            return QList<int>{user.editor.textHeight(0), bench.askBar->field()->fontMetrics().height(),
                              bench.views->tabBar()->fontMetrics().height()};
        };
        const QList<int> usual = measures();
        const QList<int> columns = bench.sizes();
        user.press("Shift+F5");
        for (qsizetype i = 0; i < usual.size(); ++i)
            QVERIFY(measures()[i] > usual[i] * 1.2);
        QVERIFY(!bench.tree->isVisible());
        user.press("Shift+F5");
        QCOMPARE(measures(), usual);
        QCOMPARE(bench.sizes(), columns);
    }
};

ALCOVE_SUITE(TabsTest)
#include "tabs_test.moc"
