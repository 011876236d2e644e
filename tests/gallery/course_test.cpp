#include "reasoner/syntax/parser.h"
#include "reasoner/syntax/printer.h"
#include "tests/support/reasoning.h"
#include "tests/support/suite.h"
#include "widgets/panels/gallery/course.h"
#include "widgets/panels/gallery/syntax_reference.h"

#include <QDirIterator>
#include <QTest>

using namespace alcove;
using namespace alcove::testing;

class CourseTest : public QObject {
    Q_OBJECT

    static QStringList expectationsOf(const Lesson& lesson) {
        const auto kb = knowledgeBaseOf(lesson.text());
        QStringList lines;
        for (const Query& query : kb->queries)
            if (query.expects != Query::Expects::Nothing)
                lines << QString::fromStdString(Printer(*kb).print(query));
        return lines;
    }

private slots:
    void listsEveryFileOnce() {
        QStringList files;
        for (const char* folder : {":/examples", ":/exercises"})
            for (QDirIterator found(folder, QDir::Files, QDirIterator::Subdirectories); found.hasNext();)
                files << found.next();
        QStringList listed;
        for (const Lesson& lesson : allLessons())
            listed << lesson.resourcePath();
        files.sort();
        listed.sort();
        QCOMPARE(listed, files);
        QVERIFY(listed.filter("/examples/").size() >= 25);
        QVERIFY(listed.filter("/solutions/").size() >= 8);
    }

    void lessonKeepsItsPromise_data() {
        QTest::addColumn<QString>("name");
        for (const Lesson& lesson : allLessons())
            QTest::newRow(qPrintable(lesson.name)) << lesson.name;
    }

    void lessonKeepsItsPromise() {
        QFETCH(QString, name);
        const Lesson lesson = lessonNamed(name).value();
        const std::string text = lesson.text();
        QVERIFY(knowledgeBaseOf(text)->diagnostics.empty());
        QVERIFY(!expectationsOf(lesson).isEmpty());
        if (!lesson.question.isEmpty())
            QVERIFY(answerOf(text, lesson.question.toStdString()) != "unknown");

        const QString unmet = QString::fromStdString(unmetExpectations(text));
        if (lesson.type == Lesson::Type::Exercise) {
            QVERIFY(text.find("# Task: ") != std::string::npos);
            QVERIFY2(!unmet.isEmpty() && !unmet.contains("got unknown"), qPrintable(unmet));
            QCOMPARE(expectationsOf(lesson.solution()), expectationsOf(lesson));
            QCOMPARE(answerOf(lesson.solution().text(), "consistent").c_str(), "yes");
        } else {
            QVERIFY(lesson.type == Lesson::Type::Solution || text.find("# Try: ") != std::string::npos);
            QCOMPARE(unmet, "");
        }
    }

    void suggestedEditHasItsEffect_data() {
        QTest::addColumn<QString>("before"); // Empty where a line is added.
        QTest::addColumn<QString>("after");
        QTest::addColumn<QString>("question");
        const auto row = [](const char* name, const char* before, const char* after, const char* question) {
            QTest::newRow(name) << before << after << question;
        };
        row("first-steps", "", "Parent ⊑ Adult", "Grandmother ⊑ Adult");
        row("some-and-only", "", "Picky ⊑ ∃eats.⊤", "sat Fasting");
        row("open-world", "", "Betty : ∀attends.{Physics}", "Betty : Graduate");
        row("two-names", "", "Lewis ≠ Charles", "consistent");
        row("inconsistent", "\nRobotics : Course", "", "Welding : Student");
        row("tree-automata", "", "B ⊑ ∀s.⊥", "sat A");
        row("conference", "", "Disjoint(Keynote, Demo)", "consistent");
        row("taught-by", "", "taught-by ≡ teaches⁻", "sat Professor");
        row("parts", "\nTrans(hasPart)", "", "Handbook : ¬Printable");
        row("nominals", "Friday}", "Friday, Thursday}", "ExamDay = Wednesday");
        row("data-values", "≤ 19", "≤ 17", "Teenager ⊑ Minor");
        row("anatomy", "locatedIn ∘ partOf ⊑ locatedIn", "", "Endocarditis ⊑ HeartDisease");
        row("concrete-domains", "start + 3", "start + 2", "LateStay ⊑ EndsLate");
        row("reachability", "", "ferry(Island, Harbour)", "Island : Connected");
        row("induction", "≡ Falls ⊓", "≡", "Row ⊑ ∀next*.Falls");
    }

    void suggestedEditHasItsEffect() {
        QFETCH(QString, before);
        QFETCH(QString, after);
        QFETCH(QString, question);
        const QString text = QString::fromStdString(lessonNamed(QTest::currentDataTag()).value().text());
        const QString edited = before.isEmpty() ? text + after : QString(text).replace(before, after);
        QStringList answers;
        for (const QString& version : {text, edited})
            answers << answerOf(version.toStdString(), question.toStdString()).c_str();
        answers.sort();
        QCOMPARE(answers, QStringList({"no", "yes"}));
    }

    void suggestedEditChangesTheFiniteModels() {
        const auto unmetAfter = [](const char* name, const QString& before, const QString& after) {
            QString text = QString::fromStdString(lessonNamed(name).value().text());
            return QString::fromStdString(unmetExpectations(text.replace(before, after).toStdString()));
        };
        QVERIFY(unmetAfter("guards", "≤1 shields", "≤2 shields").contains("FirstGuard ⊑ ⊥ got no"));
        QVERIFY(unmetAfter("endless-tree", "=1 edge⁻ ⊓ ≥1 edge", "=1 edge⁻").contains("Root ⊑ ⊥ got no"));
        QVERIFY(unmetAfter("seating", "\n\n⊭", "\nGuest ⊑ ∃tips.Waiter\nWaiter ⊑ ≤1 tips⁻\n⊭")
                    .contains("Waiter ⊑ ⊥ got yes"));
    }

    void realisticOntologyIsLarge() {
        QVERIFY(knowledgeBaseOf(lessonNamed("orchestra").value().text())->axioms.size() >= 150);
    }

    void referenceShowsOnlyValidNotation() {
        for (const SyntaxTopic& topic : syntaxTopics())
            for (const SyntaxTopic::Entry& entry : topic.entries) {
                const std::string sample = QString(entry.sample).remove('$').toStdString();
                QVERIFY2(!hasErrors(parseDl(sample).diagnostics) ||
                             !hasErrors(parseDl("? " + sample).diagnostics),
                         sample.c_str());
            }
    }
};

ALCOVE_SUITE(CourseTest)
#include "course_test.moc"
