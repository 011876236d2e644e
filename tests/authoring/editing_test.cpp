#include "tests/app/window_driver.h"
#include "tests/support/suite.h"
#include "widgets/panels/authoring/find_bar.h"

#include <QAbstractButton>
#include <QApplication>
#include <QLabel>
#include <QTest>

using namespace alcove;
using namespace alcove::testing;

/// The commands that change or fold the text.
class EditingTest : public QObject {
    Q_OBJECT

    static void clickButton(WindowDriver& user, const QString& name) {
        for (QAbstractButton* button : user.window.bench().findBar->findChildren<QAbstractButton*>()) {
            if (button->text() == name || button->accessibleName() == name) {
                QTest::mouseClick(button, Qt::LeftButton);
                return user.settle();
            }
        }
        QFAIL("There is no such button.");
    }

    static QList<long> hiddenLines(const WindowDriver& user) {
        QList<long> lines;
        for (long line = 0; line < user.editor.lines(); ++line)
            if (user.editor.isLineHidden(line))
                lines << line + 1;
        return lines;
    }

private slots:
    void renamingIsOneUndoStep() {
        const QString text = "Cat ⊑ Pet # Cat\nCats ⊑ ∃has.Cat\n⊨ Cat ⊑ Pet\n";
        WindowDriver user(text.toUtf8());
        user.clickText("Cat");
        user.press("F2");
        user.keys("Pet\n");
        user.settle();
        QVERIFY(user.editor.findChild<QWidget*>("rename")->findChild<QLabel*>()->text().contains("in use"));
        QCOMPARE(user.editor.text(), text);
        user.press("Ctrl+A");
        user.keys("Feline\n");
        user.settle();
        QCOMPARE(user.editor.text(), "Feline ⊑ Pet # Cat\nCats ⊑ ∃has.Feline\n⊨ Feline ⊑ Pet\n");
        user.press("Ctrl+Z");
        QCOMPARE(user.editor.text(), text);
    }

    void aNameThatAnImportUsesIsNotRenamed() {
        WindowDriver user;
        user.writeFile("other.dl", "Cat ⊑ Pet\n");
        user.open("a.dl", "import \"other.dl\"\nTom ⊑ Cat\n");
        for (const char* name : {"Cat", "Tom"}) {
            user.clickText(name);
            user.press("F2");
            user.keys("Fresh\n");
            user.settle();
            user.press("Escape");
        }
        QCOMPARE(user.editor.text(), "import \"other.dl\"\nFresh ⊑ Cat\n");
    }

    void typingCallsOffAChangeThatIsBeingWorkedOut() {
        WindowDriver user("A⊑B\n");
        user.window.action("edit.format")->trigger();
        user.type("#");
        user.settle();
        QCOMPARE(user.editor.text(), "A⊑B\n#");
    }

    void formattingAndRespellingAreOneUndoStepEach() {
        const QString text = QString("A⊑∃ r.B # ⊑\n").repeated(600);
        WindowDriver user(text.toUtf8());
        user.press("Ctrl+Shift+I");
        QTRY_COMPARE(user.editor.text(), QString("A ⊑ ∃r.B # ⊑\n").repeated(600));
        user.press("Ctrl+Shift+P");
        user.keys("ascii\n");
        QTRY_COMPARE(user.editor.text(), QString("A [= exists r.B # ⊑\n").repeated(600));
        user.trigger("edit.unicode");
        QTRY_COMPARE(user.editor.text(), QString("A ⊑ ∃r.B # ⊑\n").repeated(600));
        for (int step = 0; step < 3; ++step)
            user.press("Ctrl+Z");
        QCOMPARE(user.editor.text(), text);
    }

    void findGoesRoundAndReplaces() {
        const QString text = "Größe ⊑ Cat\nWild-Cat ⊑ cat\nCat ⊑ 𝔸 ⊔ Cat\n";
        WindowDriver user(text.toUtf8());
        const FindBar& bar = *user.window.bench().findBar;
        user.press("Ctrl+H");
        user.keys("Cat");
        user.settle();
        QCOMPARE(bar.tally(), "1 of 5");
        clickButton(user, "Match the case");
        clickButton(user, "Whole names only");
        user.press("Shift+F3");
        QCOMPARE(bar.tally(), "3 of 3");
        user.press("Tab");
        user.keys("Dog\n");
        user.settle();
        QVERIFY(user.editor.text().endsWith("Cat ⊑ 𝔸 ⊔ Dog\n"));
        QCOMPARE(bar.tally(), "1 of 2");
        clickButton(user, "Replace All");
        QCOMPARE(user.editor.text(), "Größe ⊑ Dog\nWild-Cat ⊑ cat\nDog ⊑ 𝔸 ⊔ Dog\n");
        user.press("Escape");
        QVERIFY(!bar.isVisible() && user.editor.hasFocus());
        user.press("Ctrl+Z");
        user.press("Ctrl+Z");
        QCOMPARE(user.editor.text(), text);
    }

    void aRegularExpressionHasGroups() {
        WindowDriver user("r(a, b)\n");
        user.press("Ctrl+H");
        clickButton(user, "Regular expression");
        user.keys("(\\w), (");
        user.settle();
        QCOMPARE(user.window.bench().findBar->tally(), "Faulty pattern");
        user.keys("\\w)\t\\2, \\1");
        clickButton(user, "Replace All");
        QCOMPARE(user.editor.text(), "r(b, a)\n");
    }

    void commentsToggleBackToTheSameText() {
        const QString text = "A ⊑ B ⊓\n    C\n\n# remark\n";
        WindowDriver user(text.toUtf8());
        user.press("Ctrl+A");
        user.press("Ctrl+/");
        QCOMPARE(user.editor.text(), "# A ⊑ B ⊓\n#     C\n\n# # remark\n");
        user.press("Ctrl+/");
        QCOMPARE(user.editor.text(), text);
    }

    void bracketsPairOutsideQuotesAndComments() {
        WindowDriver user("A ⊑ (`)` ⊔ # )\n  B)\n\nC ⊑ (D\n");
        user.clickText("(");
        QTRY_COMPARE(user.linesMarked(DlStyler::PairedBracket), (QList<long>{1, 2}));
        user.press("Ctrl+M");
        QCOMPARE(user.editor.caret(), user.editor.lineEnd(1) - 1);
        user.clickText("(D");
        QTRY_COMPARE(user.linesMarked(DlStyler::LoneBracket), QList<long>{4});
    }

    void headingsFoldAndNothingChangesUnseen() {
        WindowDriver user("## One\nA ⊑ B\n\n# Inner\nB ⊑ C\n\n## Two\nC ⊑ D\n");
        user.clickText("B ⊑ C");
        user.press("Ctrl+[");
        QCOMPARE(hiddenLines(user), QList<long>{5});
        user.press("Ctrl+[");
        QCOMPARE(hiddenLines(user), (QList<long>{2, 3, 4, 5}));
        user.press("Ctrl+]");
        QCOMPARE(hiddenLines(user), QList<long>());
        QTest::mouseClick(user.editor.viewport(), Qt::LeftButton, {},
                          user.editor.pointOf(user.editor.lineStart(6)) + QPoint(-6, 8));
        QCOMPARE(hiddenLines(user), QList<long>{8});
        user.trigger("fold.all");
        user.press("End");
        user.press("Delete");
        QCOMPARE(hiddenLines(user), QList<long>{7});
        user.press("Ctrl+F");
        user.keys("D");
        user.settle();
        QCOMPARE(hiddenLines(user), QList<long>());
    }
};

ALCOVE_SUITE(EditingTest)
#include "editing_test.moc"
