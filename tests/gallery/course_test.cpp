#include "reasoner/syntax/parser.h"
#include "reasoner/syntax/printer.h"
#include "tests/support/reasoning.h"
#include "tests/support/suite.h"
#include "widgets/gallery/course.h"
#include "widgets/gallery/syntax_reference.h"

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
