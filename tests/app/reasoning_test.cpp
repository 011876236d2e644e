#include "app/window/status_bar.h"
#include "tests/app/window_driver.h"
#include "tests/support/suite.h"
#include "widgets/panels/ask/ask_bar.h"
#include "widgets/panels/problems/problem_list.h"
#include "widgets/panels/profiles/logic_button.h"
#include "widgets/parts/formula.h"
#include "widgets/workspace/inferences.h"

#include <QLineEdit>
#include <QPushButton>
#include <QSignalSpy>
#include <QTabWidget>
#include <QTest>

using namespace alcove;
using namespace alcove::testing;
using namespace std::chrono_literals;

class ReasoningTest : public QObject {
    Q_OBJECT

    static QString statusOf(WindowDriver& user) { return user.window.findChild<StatusBar*>()->summary(); }

private slots:
    void theExampleMeetsItsOwnExpectations() {
        WindowDriver user;
        user.trigger("file.example");
        QVERIFY(user.window.reasoner().diagnostics().empty());
        QVERIFY2(statusOf(user).contains("consistent  ·  1 unsatisfiable"), qPrintable(statusOf(user)));
        QVERIFY(!statusOf(user).contains("expectation"));
        QVERIFY(user.edges(Diagram::Basis::Inferred).contains("Professor ⊑ Teacher"));
        QVERIFY(!user.window.document().isModified());
    }

    void answersStandBesideTheirLines() {
        WindowDriver user("A ⊑ B\n? A ⊑ B\n? B ⊑ A\n⊨ A ⊑ B\n⊨ B ⊑ A\n? B\nC ⊑ A ⊓ ¬B\n");
        QCOMPARE(user.noteOn(2), "yes");
        QCOMPARE(user.noteOn(3), "no");
        QCOMPARE(user.noteOn(4), "as expected");
        QCOMPARE(user.noteOn(5), "fails: it does not follow");
        QVERIFY(user.noteOn(6).contains("1 subclass · 0 instances"));
        QCOMPARE(user.noteOn(7), "C can have no instances");
        QVERIFY(statusOf(user).contains("1 expectation not met"));

        QTest::keyClick(&user.editor, Qt::Key_Return);
        QCOMPARE(user.noteOn(3), "yes"); // It has moved with its line before any reasoning.
        user.type("B [= A");
        user.settle();
        QCOMPARE(user.noteOn(4), "yes");
    }

    void anEditReclassifiesOnlyWhatItConcerns_data() {
        QTest::addColumn<QByteArray>("text");
        QTest::newRow("saturation") << QByteArray("A ⊑ B\nB ⊑ ∃r.C\nX ⊑ Y\nY ⊑ Z\nZ ⊑ ∃s.W\n");
        QTest::newRow("tableau") << QByteArray("A ⊑ B\nB ⊑ ∀r.C\nX ⊑ Y ⊔ W\nY ⊑ Z\nW ⊑ Z\n");
    }
    void anEditReclassifiesOnlyWhatItConcerns() {
        QFETCH(QByteArray, text);
        WindowDriver user(text);
        const std::size_t all = user.workspace.inferences()->reclassified;
        QVERIFY(all >= 7);
        for (const char* line : {"# a comment", "? A [= B"}) {
            QTest::keyClick(&user.editor, Qt::Key_Return);
            user.type(line);
            user.settle();
            QVERIFY(user.workspace.inferencesAreCurrent());
            QCOMPARE(user.workspace.inferences()->reclassified, 0U);
        }
        QTest::keyClick(&user.editor, Qt::Key_Return);
        user.type("A [= C");
        user.settle();
        QVERIFY(user.edges(Diagram::Basis::Stated).contains("A ⊑ C"));
        QVERIFY(user.workspace.inferences()->reclassified > 0);
        QVERIFY(user.workspace.inferences()->reclassified < all);
    }

    void aJustificationHighlightsItsLines() {
        WindowDriver user("A ⊑ B\nX ⊑ Y\nB ⊑ ∃r.C\nC ⊑ X\n∃r.⊤ ⊑ D\n? A ⊑ D\n");
        user.clickNoteOn(6);
        QCOMPARE(user.currentView(), "explanation");
        QCOMPARE(user.linesMarked(DlStyler::Highlighted), (QList<long>{1, 3, 5}));

        auto* rows = user.window.findChild<FormulaList*>("argument");
        QTest::mouseClick(rows->viewport(), Qt::LeftButton, {},
                          rows->visualItemRect(rows->topLevelItem(1)).center());
        QCOMPARE(user.linesMarked(DlStyler::SelectedAxiom), QList<long>{3});
        user.clickText("⊤ ⊑ D");
        QCOMPARE(rows->currentItem(), rows->topLevelItem(2));

        user.trigger("view.hierarchy");
        QVERIFY(user.linesMarked(DlStyler::Highlighted).isEmpty());
    }

    void theAskBarAnswersAndFollowsTheText() {
        WindowDriver user("A ⊑ B\n");
        AskBar& bar = *user.window.bench().askBar;
        user.ask("A \\sqsubseteq C");
        QCOMPARE(bar.field()->text(), "A ⊑ C");
        QCOMPARE(bar.answerText(), "no");
        user.type("B [= C");
        user.settle();
        QCOMPARE(bar.answerText(), "yes");
        QTest::mouseClick(bar.findChild<QPushButton*>("ask.why"), Qt::LeftButton);
        user.settle();
        QCOMPARE(user.linesMarked(DlStyler::Highlighted), (QList<long>{1, 2}));

        user.ask("A [= ");
        QVERIFY(!user.workspace.question());
        QVERIFY(bar.answerText().size() > 5);
    }

    void stepThroughOpensAMethodThatFits() {
        WindowDriver user("⊨fin A ⊑ ⊥\nA ⊑ ≥2 r.A ⊓ ≤1 r⁻\nB ⊑ ∀s*.C\n");
        const QSignalSpy requests(&user.workspace, &Workspace::viewRequested);
        const auto stepThrough = [&] {
            QTest::mouseClick(user.window.findChild<QPushButton*>("ask.stepThrough"), Qt::LeftButton);
            user.settle();
            return requests.last().at(0).toString();
        };
        user.clickText("A ⊑ ⊥");
        user.trigger("reason.why");
        user.settle();
        QCOMPARE(user.window.bench().askBar->field()->text(), "⊨fin A ⊑ ⊥");
        QCOMPARE(stepThrough(), "finite");
        user.ask("B [= C");
        QCOMPARE(stepThrough(), "pdl");
        user.ask("sat A");
        QCOMPARE(stepThrough(), "tableau");
    }

    void aConceptIsDescribed() {
        WindowDriver user("A ⊑ B\nB ⊑ C\nB ≡ D\nx : A\n");
        user.ask("B");
        const auto* rows = user.window.findChild<FormulaList*>("description");
        QStringList texts;
        for (int row = 0; row < rows->topLevelItemCount(); ++row)
            texts << rows->topLevelItem(row)->text(0).section(" · ", 0, 0);
        texts.removeAll("⊤");
        QCOMPARE(texts, (QStringList{"Superclasses", "C", "Equivalent concepts", "D", "Subclasses", "A",
                                     "Instances", "x"}));
    }

    void aHardQuestionHoldsUpNothingAndAnEditCancelsIt() {
        WindowDriver user(pigeonholeQuestion() + "A ⊑ B\n? A ⊑ B\n", false);
        QTRY_COMPARE_WITH_TIMEOUT(user.noteOn(3), "yes", 30'000);
        QTRY_VERIFY_WITH_TIMEOUT(user.nodes().contains("A"), 30'000);
        QCOMPARE(user.noteOn(1), "…");
        QVERIFY(user.workspace.jobs().canStop());

        QTest::keyClick(&user.editor, '#');
        QVERIFY(!user.workspace.jobs().canStop());
        user.settle();
        QVERIFY(waitForBackgroundThreads(30s));
        QCOMPARE(user.noteOn(1), "");
        QCOMPARE(user.noteOn(3), "yes");
    }

    void stopAndTheLimitsGiveUnknownWithTheReason() {
        WindowDriver user(pigeonholeQuestion() + "A ⊑ B\n", false);
        QTRY_COMPARE_WITH_TIMEOUT(user.noteOn(1), "…", 30'000);
        QTRY_VERIFY(user.window.action("reason.stop")->isEnabled());
        user.trigger("reason.stop");
        QCOMPARE(user.noteOn(1), "unknown: the work was stopped");

        user.workspace.jobs().limits = {.time = 1s};
        user.trigger("reason.again");
        QCOMPARE(user.noteOn(1), "unknown: the time limit was reached");

        const std::string text = user.editor.bytes();
        user.workspace.jobs().limits = {.memory = 1 << 20};
        user.trigger("reason.again");
        QCOMPARE(user.noteOn(1), "unknown: the memory limit of 1 MB was reached");
        QVERIFY(statusOf(user).contains("unfinished: the memory limit"));
        QCOMPARE(user.editor.bytes(), text);
        QVERIFY(user.nodes().contains("A"));
    }

    void closingDoesNotWaitForTheReasoner() {
        {
            WindowDriver user(pigeonholeQuestion(), false);
            QTRY_COMPARE_WITH_TIMEOUT(user.noteOn(1), "…", 30'000);
            QVERIFY(user.window.close());
        }
        QVERIFY(waitForBackgroundThreads(30s));
    }

    void aHalfTypedLineIsMarkedAndBlanksNothing() {
        WindowDriver user("\nA ⊑ B\nB ⊑ C\n? A ⊑ C\n? C ⊑ A\n");
        QTest::keyClicks(&user.editor, "D [= (A and ");
        user.settle();
        QCOMPARE(user.edges(Diagram::Basis::Stated), (QStringList{"A ⊑ B", "B ⊑ C"}));

        QVERIFY(!user.linesMarked(DlStyler::ErrorSquiggle).isEmpty());
        QVERIFY(user.noteOn(5) != "no"); // The unfinished axiom might change that.

        ProblemList* problems = user.window.bench().problems;
        QVERIFY(problems->isVisible());
        user.type({});
        QTest::mouseClick(problems->viewport(), Qt::LeftButton, {},
                          problems->visualItemRect(problems->topLevelItem(0)).center());
        QCOMPARE(user.editor.lineOf(user.editor.caret()) + 1,
                 user.linesMarked(DlStyler::ErrorSquiggle).front());
    }

    void theAxiomsOutsideAProfileAreListed() {
        WindowDriver user("A ⊑ B\nA ⊑ ∀r.B\n");
        auto* button = user.window.findChild<LogicButton*>();
        QVERIFY2(button->text().endsWith("OWL 2 RL"), qPrintable(button->text()));
        QTest::mouseClick(button, Qt::LeftButton);
        auto* rows = button->findChild<FormulaList*>();
        QCOMPARE(rows->topLevelItemCount(), 1);
        QTest::mouseClick(rows->viewport(), Qt::LeftButton, {},
                          rows->visualItemRect(rows->topLevelItem(0)).center());
        QCOMPARE(user.linesMarked(DlStyler::SelectedAxiom), QList<long>{2});
    }

    void anInconsistencyIsExplained() {
        WindowDriver user("A ⊑ ¬B\nC ⊑ A\nx : A ⊓ B\n");
        QVERIFY(statusOf(user).contains("inconsistent"));
        QVERIFY(user.nodes().isEmpty());
        QTest::mouseClick(user.panel().findChild<QPushButton*>(), Qt::LeftButton);
        user.settle();
        QCOMPARE(user.linesMarked(DlStyler::Highlighted), (QList<long>{1, 3}));
    }
};

ALCOVE_SUITE(ReasoningTest)
#include "reasoning_test.moc"
