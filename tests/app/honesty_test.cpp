#include "app/window/status_bar.h"
#include "tests/app/window_driver.h"
#include "tests/support/suite.h"
#include "widgets/editor/hover.h"
#include "widgets/panels/ask/ask_bar.h"
#include "widgets/panels/entities/entity_tree.h"
#include "widgets/panels/problems/drawer.h"
#include "widgets/panels/problems/problem_list.h"
#include "widgets/parts/formula.h"
#include "widgets/views/explanation/name_list.h"
#include "widgets/views/tableau/tableau_view.h"

#include <QAction>
#include <QLabel>
#include <QListView>
#include <QPushButton>
#include <QTabWidget>
#include <QTest>
#include <QTextBrowser>

using namespace alcove;
using namespace alcove::testing;

/// No answer may look surer, healthier or more complete than it is.
class HonestyTest : public QObject {
    Q_OBJECT

    static QString answerOf(WindowDriver& user) { return user.window.bench().askBar->answerText(); }
    static QString lookOfAnswer(WindowDriver& user) {
        return user.window.findChild<QLabel*>("ask.answer")->property("look").toString();
    }
    static QString problemCountOf(WindowDriver& user) {
        return user.window.bench().drawer->toggleOf(user.window.bench().problems)->iconText();
    }
    static void push(WindowDriver& user, QPushButton* button) {
        QVERIFY(button != nullptr && button->isVisible());
        QTest::mouseClick(button, Qt::LeftButton);
        user.settle();
    }
    /// All that the view in front says in words.
    static QString wordsOfView(WindowDriver& user) {
        QStringList words;
        const QWidget* view = user.window.bench().views->currentWidget();
        for (const QLabel* label : view->findChildren<QLabel*>())
            if (label->isVisible())
                words << label->text();
        for (const QTextBrowser* page : view->findChildren<QTextBrowser*>())
            if (page->isVisible())
                words << page->toPlainText();
        return words.join('\n');
    }
    static void addGaps() {
        QTest::addColumn<QByteArray>("gap");
        QTest::newRow("unread") << QByteArray("B ⊑ ⊓\n");
        QTest::newRow("missing import") << QByteArray("import <http://example.org/none>\n");
        QTest::newRow("undecidable") << QByteArray("B ⊑ ≥2 r\nTrans(r)\n");
    }

private slots:
    void anInconsistencyCannotBeMissed() {
        WindowDriver user("A ⊑ ¬B\nC ⊑ D\nx : A\n");
        auto* banner = user.window.findChild<QWidget*>("inconsistent");
        QVERIFY(!banner->isVisible());
        QCOMPARE(problemCountOf(user), "No problems");

        user.type("x : B");
        user.settle();
        QVERIFY(banner->isVisible());
        QCOMPARE(problemCountOf(user), "1 problem");
        QVERIFY(user.window.bench().problems->topLevelItem(0)->text(0).contains("inconsistent"));
        QCOMPARE(user.window.bench().tree->model()->index(0, 0).data().toString(), "Concepts, as stated");
        QVERIFY(hoverText(user.workspace, *user.workspace.snapshot()->find(conceptNamed("C")))
                    .contains("inconsistent"));
        push(user, banner->findChild<QPushButton*>());
        QCOMPARE(user.linesMarked(DlStyler::Highlighted), (QList<long>{1, 3, 4}));

        user.type("2");
        user.settle();
        QVERIFY(!banner->isVisible());
        QCOMPARE(problemCountOf(user), "No problems");
    }

    void whatFollowsFromAnInconsistencyIsNoSuccess() {
        WindowDriver user(
            "x : A ⊓ ¬A ⊓ B\n? A ⊑ B\n⊨ A ⊑ B\n⊭ B ⊑ A\n? sat B\n? B\n? consistent\n⊭ consistent\n");
        QCOMPARE(user.noteOn(2), "follows only because everything does");
        QCOMPARE(user.noteOn(3), "follows only because everything does");
        QCOMPARE(user.noteOn(4), "fails: the knowledge base is inconsistent");
        QCOMPARE(user.noteOn(5), "no, but only because nothing is satisfiable");
        QCOMPARE(user.noteOn(6), "nothing to list: the knowledge base is inconsistent");
        QCOMPARE(user.noteOn(7), "no");
        QCOMPARE(user.noteOn(8), "as expected");
        for (long line = 1; line < 7; ++line)
            QVERIFY(user.editor.notes().onLine(line).front()->color != &Colors::yes);

        user.ask("B [= A");
        QCOMPARE(answerOf(user), "follows only because everything does");
        QCOMPARE(lookOfAnswer(user), "unknown");
        user.trigger("view.explanation");
        QVERIFY(wordsOfView(user).contains("follows only because everything does"));
        user.ask("B");
        QVERIFY(wordsOfView(user).contains("The knowledge base is inconsistent"));
    }

    void aSoundYesIsGreen() {
        WindowDriver user("A ⊑ B\n? A ⊑ B\n");
        QVERIFY(user.editor.notes().onLine(1).front()->color == &Colors::yes);
        user.ask("A [= B");
        QCOMPARE(lookOfAnswer(user), "yes");
    }

    void aLongListSaysHowManyMoreAndShowsAll() {
        QByteArray text;
        for (int number = 1399; number >= 1000; --number)
            text += "item" + QByteArray::number(number) + " : A\n";
        WindowDriver user(text);
        user.ask("A");
        auto* rows = user.window.findChild<FormulaList*>("description");
        QTreeWidgetItem* last = rows->topLevelItem(rows->topLevelItemCount() - 1);
        QCOMPARE(last->text(0), "and 350 more · show all 400");
        QCOMPARE(rows->itemAbove(last)->text(0), "item1049");
        rows->scrollToItem(last);
        QTest::mouseClick(rows->viewport(), Qt::LeftButton, {}, rows->visualItemRect(last).center());
        const QListView& all = user.window.findChild<NameList*>()->view();
        QVERIFY(all.isVisible());
        QCOMPARE(all.model()->rowCount(), 400);
        user.press("End");
        user.press("Return");
        QCOMPARE(user.workspace.questionText(), "item1399 : A");
    }

    void aListSaysThatItMayBeIncomplete_data() { addGaps(); }
    void aListSaysThatItMayBeIncomplete() {
        QFETCH(QByteArray, gap);
        WindowDriver user("A ⊑ B\n? B\n" + gap);
        QVERIFY2(user.noteOn(2).startsWith("may be incomplete: "), qPrintable(user.noteOn(2)));
        QVERIFY(wordsOfView(user).contains("more may follow"));
        QVERIFY(toDot(*user.panel().diagram()).contains("more may follow"));
        QCOMPARE(user.window.bench().tree->model()->index(0, 0).data().toString(), "Concepts, partial");
        QVERIFY(hoverText(user.workspace, *user.workspace.snapshot()->find(conceptNamed("A")))
                    .contains("more may follow"));
        user.ask("B");
        QVERIFY(answerOf(user).startsWith("may be incomplete: "));
        QVERIFY(wordsOfView(user).contains("These lists may be incomplete"));
        const auto* rows = user.window.findChild<FormulaList*>("description");
        QCOMPARE(rows->topLevelItem(rows->topLevelItemCount() - 1)->text(0), "Instances · 0 known");
    }

    void anExportedPictureSaysThatMoreMayFollow() {
        WindowDriver user("A ⊑ B\nB ⊑ ⊓\n");
        const DialogAnswers answers({user.path("picture.svg")});
        user.window.bench().views->currentWidget()->findChild<QAction*>("view.export")->trigger();
        QVERIFY(user.readFile("picture.svg").contains("more may follow"));
    }

    void answersAsLoadedAreOfferedAndMarked_data() { addGaps(); }
    void answersAsLoadedAreOfferedAndMarked() {
        QFETCH(QByteArray, gap);
        WindowDriver user("A ⊑ B\n? B ⊑ A\n? A ⊑ B\n⊭ B ⊑ A\n" + gap);
        auto* banner = user.window.findChild<QWidget*>("asLoaded");
        const QAction* entry = user.window.action("reason.asLoaded");
        QVERIFY(user.noteOn(2).startsWith("unknown") && !banner->isVisible() && !entry->isChecked());

        user.clickNoteOn(2);
        QVERIFY(banner->isVisible() && entry->isChecked());
        QCOMPARE(user.noteOn(2), "as loaded: no");
        QCOMPARE(user.noteOn(3), "yes"); // No further axiom could change that.
        QCOMPARE(user.noteOn(4), "as loaded: as expected");
        QVERIFY(user.window.findChild<StatusBar*>()->summary().contains("consistent as loaded"));

        user.ask("B [= A");
        QCOMPARE(answerOf(user), "as loaded: no");
        user.trigger("view.explanation");
        QVERIFY2(wordsOfView(user).contains("No, this does not follow. Only the axioms as loaded count."),
                 qPrintable(wordsOfView(user)));
        user.trigger("view.model");
        QVERIFY2(wordsOfView(user).contains("A counter-model") && !wordsOfView(user).contains("may depend"),
                 qPrintable(wordsOfView(user)));
        user.trigger("view.tableau");
        QCOMPARE(user.window.findChild<TableauView*>()->studio().state().run->answer().verdict, Verdict::No);

        push(user, banner->findChild<QPushButton*>());
        QVERIFY(!banner->isVisible() && !entry->isChecked());
        QVERIFY(user.noteOn(2).startsWith("unknown") && answerOf(user).startsWith("unknown"));
        push(user, user.window.findChild<QPushButton*>("ask.asLoaded"));
        QCOMPARE(answerOf(user), "as loaded: no");
    }

    void eachDocumentHasItsOwnSwitch() {
        WindowDriver user("A ⊑ B\n? B ⊑ A\nB ⊑ ⊓\n");
        user.trigger("reason.asLoaded");
        user.trigger("file.new");
        QVERIFY(!user.window.action("reason.asLoaded")->isChecked());
        user.trigger("view.previousTab");
        QVERIFY(user.window.action("reason.asLoaded")->isChecked());
        user.type("C [= A");
        user.settle();
        QCOMPARE(user.noteOn(2), "as loaded: no");
    }

    void aCompleteTextIsAnsweredPlainlyWithTheSwitchOn() {
        WindowDriver user("A ⊑ B\n? B ⊑ A\n");
        user.trigger("reason.asLoaded");
        QCOMPARE(user.noteOn(2), "no");
    }
};

ALCOVE_SUITE(HonestyTest)
#include "honesty_test.moc"
