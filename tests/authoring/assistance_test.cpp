#include "tests/app/window_driver.h"
#include "tests/support/suite.h"
#include "widgets/panels/authoring/change_list.h"
#include "widgets/panels/authoring/hint_list.h"
#include "widgets/panels/authoring/pick_list.h"
#include "widgets/panels/authoring/usage_list.h"

#include <QApplication>
#include <QHelpEvent>
#include <QMenu>
#include <QTest>
#include <QTextDocumentFragment>
#include <QToolTip>

using namespace alcove;
using namespace alcove::testing;

/// What the window tells an author: completion, hover, navigation, hints and changes.
class AssistanceTest : public QObject {
    Q_OBJECT

    static QStringList rowsOf(const QAbstractItemView& view) {
        QStringList rows;
        for (int row = 0; view.isVisible() && row < view.model()->rowCount(); ++row)
            rows << view.model()->index(row, 0).data().toString();
        return rows;
    }

    static QStringList offered(const WindowDriver& user) {
        return rowsOf(*user.editor.findChild<PickList*>());
    }
    static long caretLine(const WindowDriver& user) { return user.editor.lineOf(user.editor.caret()) + 1; }

    static void clickRow(WindowDriver& user, QAbstractItemView& view, const QModelIndex& index) {
        QTest::mouseClick(view.viewport(), Qt::LeftButton, {}, view.visualRect(index).center());
        user.settle();
    }

    const QByteArray school_ = "ted : Teacher\n"
                               "Teacher ≡ Person ⊓ ∃teaches.Course\n"
                               "Teacher @rdfs:label \"<b>educator\"\n"
                               "∃teaches ⊑ Busy\n"
                               "\n## Facts\n"
                               "tenure(ted, 3)\n";

private slots:
    void completionOffersTheKindThatFits_data() {
        QTest::addColumn<QString>("keys");
        QTest::addColumn<QStringList>("names");
        QTest::newRow("concept") << "X [= te" << QStringList{"Teacher"};
        QTest::newRow("property") << "X [= exists te" << QStringList{"tenure", "teaches"};
        QTest::newRow("counted") << "X [= >=2 tea" << QStringList{"teaches"};
        QTest::newRow("filler") << "X [= forall teaches.te" << QStringList{"Teacher"};
        QTest::newRow("datatype") << "X [= exists tenure.int"
                                  << QStringList{"xsd:integer", "xsd:nonNegativeInteger"};
        QTest::newRow("nominal") << "X [= {te" << QStringList{"ted"};
        QTest::newRow("argument") << "teaches(ann, te" << QStringList{"ted"};
        QTest::newRow("trait") << "Trans(te" << QStringList{"teaches"};
        QTest::newRow("second line") << "X [= Person and\n te" << QStringList{"Teacher"};
        QTest::newRow("annotation") << "ted @lab" << QStringList{"rdfs:label"};
        QTest::newRow("anything") << "te" << QStringList{"ted", "tenure", "Teacher", "teaches"};
        QTest::newRow("comment") << "# te" << QStringList();
    }

    void completionOffersTheKindThatFits() {
        QFETCH(QString, keys);
        QFETCH(QStringList, names);
        WindowDriver user(school_);
        user.type(keys);
        names.sort();
        QStringList found = offered(user);
        found.sort();
        QCOMPARE(found, names);
    }

    void completionTakesANameOnlyWhenAsked() {
        WindowDriver user(school_);
        user.type("X [= Per\nY [= educ\t\nZ [= ");
        user.press("Ctrl+Space");
        QVERIFY(offered(user).contains("Course") && !offered(user).contains("ted"));
        user.keys("ours\n");
        QVERIFY(user.editor.text().endsWith("X [= Per\nY [= Teacher\nZ [= Course"));
    }

    void completionKeepsUpAmongManyNames() {
        QByteArray text;
        for (int i = 0; i < 3100; ++i)
            text += "Name" + QByteArray::number(i) + " ⊑ Top\n";
        WindowDriver user(text);
        user.type("X [= Nam");
        user.settle();
        QCOMPARE(offered(user).value(0), "Name0");
        user.keys("e309\t");
        QVERIFY(user.editor.text().endsWith("X [= Name3090"));
    }

    void aPauseInTheMiddleOfANameDisturbsNothing() {
        WindowDriver user(QByteArray("\n").repeated(60) + "Base ⊑ Root\n");
        user.type("Fresh [= Ba");
        user.settle();
        const PickList& list = *user.editor.findChild<PickList*>();
        QVERIFY(user.window.bench().changes->isVisible() && list.isVisible());
        QVERIFY(list.geometry().bottom() <= user.editor.pointOf(user.editor.caret()).y());
        user.press("Tab");
        QCOMPARE(rowsOf(user.window.bench().changes->view()),
                 (QStringList{"+ Fresh ⊑ Base", "+ Fresh ⊑ Root"}));
    }

    void hoverShowsLabelDefinitionAndInferredParents() {
        WindowDriver user(school_);
        const QPoint point = user.editor.pointOf(8) + QPoint(2, 6);
        QHelpEvent hover(QEvent::ToolTip, point, user.editor.viewport()->mapToGlobal(point));
        QApplication::sendEvent(user.editor.viewport(), &hover);
        const QString shown = QTextDocumentFragment::fromHtml(QToolTip::text()).toPlainText().simplified();
        QToolTip::hideText();
        for (const char* part :
             {"<b>educator", "Teacher ≡ Person ⊓ ∃teaches.Course", "Inferred parents Busy, Person"})
            QVERIFY2(shown.contains(part), qPrintable(shown));
    }

    void definitionUsagesAndBack() {
        WindowDriver user(school_);
        user.clickText("Teacher");
        user.press("F12");
        QCOMPARE(caretLine(user), 2);
        user.press("Alt+Left");
        QCOMPARE(caretLine(user), 1);
        user.press("Shift+F12");
        QListView& usages = user.window.bench().usages->view();
        QCOMPARE(rowsOf(usages).size(), 3);
        clickRow(user, usages, usages.model()->index(2, 0));
        QCOMPARE(caretLine(user), 3);
        user.type("Tutor [= Teacher");
        user.settle();
        QCOMPARE(rowsOf(usages).last(), "Tutor [= Teacher");
    }

    void goToASymbolAHeadingOrALine() {
        WindowDriver user(school_);
        for (const auto& [shortcut, keys, line] :
             {std::tuple("Ctrl+P", "educ\n", 2L), {"Ctrl+P", "facts\n", 6L}, {"Ctrl+G", "4\n", 4L}}) {
            user.press(shortcut);
            user.keys(keys);
            QCOMPARE(caretLine(user), line);
            QVERIFY(user.editor.hasFocus());
        }
    }

    void aHintIsFixedFromTheKeyboardOrTheList() {
        const QString text = "Student ⊑ Person\nTutor ⊑ Studnet\nStudent ⊑ Person\n";
        WindowDriver user(text.toUtf8());
        QCOMPARE(user.linesMarked(DlStyler::HintDots), (QList<long>{2, 3}));
        user.clickText("Tutor");
        user.press("Alt+Return");
        user.press("Return");
        QCOMPARE(user.editor.text(), "Student ⊑ Person\nTutor ⊑ Student\nStudent ⊑ Person\n");
        user.activate();
        user.press("Ctrl+Shift+H");
        HintList& hints = *user.window.bench().hints;
        clickRow(user, hints, hints.model()->index(0, 0, hints.model()->index(0, 0)));
        QCOMPARE(user.editor.text(), "Student ⊑ Person\nTutor ⊑ Student\n");
        QVERIFY(user.linesMarked(DlStyler::HintDots).isEmpty());
        user.press("Ctrl+Z");
        user.press("Ctrl+Z");
        QCOMPARE(user.editor.text(), text);
    }

    void hintsWaitUntilTheirTabIsInFront() {
        WindowDriver user("A ⊑ B\nA ⊑ B\n", false);
        user.window.newDocument();
        user.settle();
        QVERIFY(user.linesMarked(DlStyler::HintDots).isEmpty());
        user.press("Ctrl+Tab");
        QCOMPARE(user.linesMarked(DlStyler::HintDots), QList<long>{2});
    }

    void anEditShowsWhatItGainedAndLost() {
        WindowDriver user("A ⊑ B\na : A\n");
        ChangeList& changes = *user.window.bench().changes;
        user.type("B [= C");
        user.settle();
        QCOMPARE(rowsOf(changes.view()), (QStringList{"+ B ⊑ C", "+ A ⊑ C", "+ a : C"}));
        user.clickText("A");
        user.press("Ctrl+/");
        QCOMPARE(rowsOf(changes.view()), (QStringList{"− A ⊑ B", "− A ⊑ C", "− a : B", "− a : C"}));
        clickRow(user, changes.view(), changes.view().model()->index(0, 0));
        QCOMPARE(user.currentView(), "explanation");
        QCOMPARE(user.workspace.questionText(), "A ⊑ B");
        user.type("\na : not A");
        user.settle();
        QVERIFY(changes.summary().contains("inconsistent"));
    }
};

ALCOVE_SUITE(AssistanceTest)
#include "assistance_test.moc"
