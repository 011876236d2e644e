#include "reasoner/syntax/parser.h"
#include "tests/app/window_driver.h"
#include "tests/support/suite.h"
#include "widgets/panels/ask/ask_bar.h"
#include "widgets/panels/ask/question_problems.h"
#include "widgets/panels/problems/problem_list.h"

#include <QApplication>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QTest>

using namespace alcove;
using namespace alcove::testing;

/// The diagnostics are made by hand, so that the tests do not depend on what the parser finds worth a
/// warning.
class FixesTest : public QObject {
    Q_OBJECT

    static Diagnostic warningOf(const std::string& text, const std::string& part,
                                const std::vector<std::string>& replacements) {
        const auto begin = static_cast<std::uint32_t>(text.find(part));
        const auto end = static_cast<std::uint32_t>(begin + part.size());
        Diagnostic warning{
            Severity::Warning, {0, begin, end}, {{"test-slip", "%1 looks like a slip"}, {part}}};
        for (const std::string& replacement : replacements)
            warning.fixes.push_back({{{"test-fix", "Write %1"}, {replacement}}, begin, end, replacement});
        return warning;
    }
    static void show(WindowDriver& user, const Diagnostic& diagnostic) {
        user.editor.showDiagnostics({diagnostic});
        user.window.bench().showProblems({diagnostic});
    }
    static void clickStep(WindowDriver& user, int step) {
        ProblemList& list = *user.window.bench().problems;
        QCoreApplication::processEvents();
        QTest::mouseClick(list.viewport(), Qt::LeftButton, {},
                          list.visualItemRect(list.topLevelItem(0)->child(step)).center());
    }

    const std::string text_ = "Ä ⊑ B\nB ⊑ Any\n";

private slots:
    void theProblemListMakesAFixAsOneUndoStep() {
        WindowDriver user(text_.c_str());
        show(user, warningOf(text_, "Any", {"⊤", "Ä"}));
        QCOMPARE(user.window.bench().problems->topLevelItem(0)->child(1)->text(0), "Write Ä");
        clickStep(user, 1);
        QCOMPARE(user.editor.bytes(), "Ä ⊑ B\nB ⊑ Ä\n");
        user.editor.undo();
        QCOMPARE(user.editor.bytes(), text_);
    }

    void theNoteAndTheKeyOfferTheFixes() {
        for (const bool byKey : {true, false}) {
            WindowDriver user(text_.c_str());
            show(user, warningOf(text_, "Any", {"⊤"}));
            QVERIFY(user.editor.notes().onLine(1).front()->toolTip.contains("Write ⊤"));
            user.clickText("B ⊑ Any");
            user.press("Ctrl+Return");
            QVERIFY(QApplication::activePopupWidget() == nullptr);
            byKey ? user.press("Alt+Return") : user.clickNoteOn(2);
            QVERIFY(QApplication::activePopupWidget() != nullptr);
            user.press("Return");
            QCOMPARE(user.editor.bytes(), "Ä ⊑ B\nB ⊑ ⊤\n");
        }
    }

    void aFixIsNeverMadeOnAnotherText() {
        WindowDriver user(text_.c_str());
        show(user, warningOf(text_, "Any", {"⊤"}));
        const std::vector<FixOffer> offers = user.editor.fixesOnLineOf(user.editor.byteCount() - 2);
        QCOMPARE(offers.size(), 1U);
        const std::function<void()> fix = offers.front().steps.front().take;
        user.editor.replaceBytes(0, 0, "# Moved\n");
        QVERIFY(user.editor.fixesOnLineOf(user.editor.byteCount() - 2).empty());
        fix();
        user.settle();
        fix();
        QCOMPARE(user.editor.bytes(), "# Moved\n" + text_);
    }

    void aFixForAnImportIsNotOffered() {
        WindowDriver user;
        user.writeFile("other.dl", text_.c_str());
        user.open("main.dl", "import \"other.dl\"\nB ⊑ C\n");
        QCOMPARE(user.workspace.snapshot()->kb->sources.size(), 2U);
        Diagnostic elsewhere = warningOf(text_, "Any", {"⊤"});
        elsewhere.span.source = 1;
        show(user, elsewhere);
        QCOMPARE(user.window.bench().problems->topLevelItem(0)->childCount(), 0);
        QVERIFY(user.editor.fixesOnLineOf(0).empty());
    }

    void theAskBarShowsAWarningWithItsFixes() {
        for (const bool byKey : {true, false}) {
            WindowDriver user("Student ⊑ Person\n");
            AskBar& bar = *user.window.bench().askBar;
            user.ask("Student \\sqsubseteq Persno");
            bar.showDiagnostics({warningOf("Student ⊑ Persno", "Persno", {"Person"})});
            auto* problems = bar.findChild<QuestionProblems*>();
            QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
            QCoreApplication::processEvents();
            QVERIFY(problems->isVisible());
            QCOMPARE(bar.findChild<QLabel*>("ask.answer")->property("look").toString(), "unknown");
            if (byKey) {
                user.press("Alt+Return");
                user.press("Return");
            } else {
                QTest::mouseClick(problems->findChild<QPushButton*>(), Qt::LeftButton);
                user.settle();
            }
            QCOMPARE(bar.field()->text(), "Student ⊑ Person");
            QCOMPARE(bar.answerText(), "yes");
            QVERIFY(!problems->isVisible());
            bar.field()->undo();
            QCOMPARE(bar.field()->text(), "Student ⊑ Persno");
            QCOMPARE(user.editor.bytes(), "Student ⊑ Person\n");
        }
    }

    void theErrorOfAQuestionGoesOnceTheUserTypesOn() {
        WindowDriver user("A ⊑ B\n");
        const auto* problems = user.window.findChild<QuestionProblems*>();
        user.ask("A [= ");
        QVERIFY(problems->isVisible() && hasErrors(problems->diagnostics()));
        user.keys("B");
        QVERIFY(!problems->isVisible());
    }

    void whyIsAboutTheStatementAtTheCaret() {
        WindowDriver user("A ⊑ B\n? A ⊑ B, ? B ⊑ A\n");
        KnowledgeBase kb = parseDl("A ⊑ B\n? A ⊑ B\n\n? B ⊑ A\n"); // All at the same offsets.
        kb.queries.back().span.line = 2;
        user.workspace.setSnapshot(makeSnapshot(std::move(kb)));
        user.editor.showReplies({Reply{Answer::of(true)}, Reply{Answer::of(false)}});
        QVERIFY(user.noteOn(2).endsWith("yes no"));
        QCOMPARE(user.editor.notes().onLine(1).back()->toolTip, "B ⊑ A\nno");
        for (const auto& [place, question] : {std::pair("B ⊑ A", "B ⊑ A"), std::pair("B, ", "A ⊑ B")}) {
            user.clickText(place);
            user.press("Ctrl+Return");
            QCOMPARE(user.workspace.questionText(), question);
        }
    }

    void aSuccessHidesNoFailureOnItsLine() {
        WindowDriver user("A ⊑ B\n");
        LineNotes notes(user.editor);
        std::vector<LineNote> answers(40, {.color = &Colors::yes, .icon = "check", .text = "as expected"});
        answers.push_back({.position = 1, .color = &Colors::error, .icon = "close", .text = "fails"});
        notes.set(LineNotes::Answers, answers);
        const LineNote* failure = notes.onLine(0).back();
        QVERIFY(user.editor.viewport()->rect().contains(notes.rectOf(*failure)));
        const int middle = user.editor.textHeight(0) / 2;
        QCOMPARE(notes.at({user.editor.marginWidth(0) + middle, middle}), failure);
    }
};

ALCOVE_SUITE(FixesTest)
#include "fixes_test.moc"
