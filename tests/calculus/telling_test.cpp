#include "reasoner/present/tableau/geometry.h"
#include "reasoner/present/tableau/sentences.h"
#include "reasoner/present/tableau/transcript.h"
#include "reasoner/present/tableau/why_not.h"
#include "reasoner/textbook/tableau/saved_run.h"
#include "tests/calculus/examples.h"
#include "tests/support/suite.h"

#include <QRectF>
#include <QTest>

using namespace alcove;
using namespace alcove::calculus;
using namespace alcove::calculus::examples;

/// What is said about a run, and how it is written down.
class TellingTest : public QObject {
    Q_OBJECT

private slots:
    void tellsExample13() {
        Budget budget;
        const QString text =
            QString::fromStdString(writeText(searchOf(taskOf("", kExample13)).run(), {}, budget));
        QVERIFY2(text.contains("⇝ v₀ : ∃r.A ⊓ (¬∃r.A ⊔ ¬¬B)\n    ⇝ v₀ : ∃r.A ⊓ (∀r.¬A ⊔ B)\n"),
                 qPrintable(text));
        QVERIFY(text.contains("4  ∀-rule: from ∀r.¬A ∈ L(v₀), r ∈ L(v₀, v₁), add ¬A ∈ L(v₁).\n"
                              "   Clash: A ∈ L(v₁) and ¬A ∈ L(v₁).\n"
                              "5  Go back to the graph of step 1.\n"));
    }

    void writesAssertionsInTheABoxPresentation() {
        Budget budget;
        const std::string text =
            writeText(searchOf(taskOf("", kExample13)).run(), {Presentation::ABox, 4}, budget);
        QVERIFY2(text.starts_with("4  ∀-rule: from (∀r.¬A)(v₀), r(v₀, v₁), add (¬A)(v₁)."), text.c_str());
    }

    void nodesDoNotTakeTheNamesOfIndividuals() {
        const Search search = searchOf(taskOf("v1 : ∃r.A", "consistent"));
        QCOMPARE(Narrator(search.problem()).node(1), "w₁");
    }

    void tracesAFactBackToItsAxioms() {
        const Search search = searchOf(taskOf("C ⊑ D\nA ⊑ ∀r.B\nr(a, b)\na : A", "consistent"));
        const FactId fact = search.graph().node(1).label.at(0);
        QStringList lines;
        for (const Origin& origin : originsOf(Narrator(search.problem()), search, fact, 10))
            lines << QString("%1 %2 %3")
                         .arg(origin.indent)
                         .arg(origin.fact.c_str())
                         .arg(static_cast<int>(origin.axiom));
        QCOMPARE(lines, QStringList({"0 B ∈ L(b) -1", "1 ∀r.B ∈ L(a) 1", "2 A ∈ L(a) 3", "1 r ∈ L(a, b) 2"}));
    }

    void saysWhyARuleDoesNotApply() {
        Budget budget;
        Search search = searchOf(taskOf(kExample18, "sat A"));
        const auto reason = [&](NodeId node, Rule rule) {
            const std::vector<Message> reasons =
                whyNot(Narrator(search.problem()), search.branch(), node, rule, budget);
            return reasons.empty() ? "" : reasons[0].english();
        };
        QCOMPARE(reason(1, Rule::Some), "the node v₁ is blocked by v₀, so it gets no new successors");
        QCOMPARE(reason(0, Rule::Some), "for ∃r.A ∈ L(v₀), there is already r ∈ L(v₀, v₁), A ∈ L(v₁)");
        QCOMPARE(reason(0, Rule::Or), "the node v₀ has no concept of the form C ⊔ D");
        search.goTo(1);
        QCOMPARE(reason(0, Rule::Some), "");
    }

    void boxesDoNotOverlap() {
        Budget budget;
        Search search = searchOf(taskOf("r(a, b)\nr(b, c)\nr(c, a)\n⊤ ⊑ ≥3 s.A", "consistent"));
        const Picture picture = pictureOf(Narrator(search.problem()), search, budget, {8});
        QCOMPARE(picture.nodes.size(), 8U);
        QVERIFY(picture.hiddenNodes > 0);
        std::vector<Point> sizes;
        for (const Picture::Node& node : picture.nodes)
            sizes.push_back({40.0 + 25 * (node.id % 4), 30.0 + 20 * (node.id % 3)});
        const std::vector<Box> boxes = arrange(picture, sizes, 10, budget).boxes;
        const auto rect = [](const Box& box) {
            return QRectF(box.corner.x, box.corner.y, box.size.x, box.size.y);
        };
        for (std::size_t first = 0; first < boxes.size(); ++first)
            for (std::size_t second = 0; second < first; ++second)
                QVERIFY(!rect(boxes[first]).intersects(rect(boxes[second])));
    }

    void namesStayTextInLatex() {
        QCOMPARE(latexText("\\input{x}_%α ⊓"), "$\\backslash$input$\\{$x$\\}$\\_\\%\\letter{03B1} $\\sqcap$");
    }

    void aSavedRunReadsBackAsItWas() {
        Budget budget;
        const Task task =
            taskOf("prefix p: <http://p.example/>\nconcept x\nx ⊑ p:B ⊔ `a b`\n" + QString(kSpy), "x ⊑ ≤1 r");
        const std::string text =
            writeRun({searchOf(task, {.backjumping = false}).run(), Presentation::ABox}, budget);
        const Outcome<SavedRun> read = readRun(text, budget);
        QVERIFY2(read.value, read.reason.english().c_str());
        QCOMPARE(writeRun(read.value.value_or(SavedRun()), budget), text);
    }

    void refusesDamagedAndForgedFiles() {
        Budget budget;
        const QString text =
            QString::fromStdString(writeRun({searchOf(taskOf("", kExample13)).run()}, budget));
        const auto refusal = [&](const QString& from, const QString& to) {
            return readRun(QString(text).replace(from, to).toStdString(), budget).reason.english();
        };
        QCOMPARE(refusal("\"rule\":\"all\"", "\"rule\":\"and\""),
                 "step 4 of the saved run is not one that the rules allow there");
        QCOMPARE(refusal("\"add\":\"B\"", "\"add\":\"A\""),
                 "step 5 of the saved run is not one that the rules allow there");
        QCOMPARE(refusal("\"node\":0", "\"node\":77"),
                 "step 1 of the saved run is not one that the rules allow there");
        QCOMPARE(refusal("\"unfolded\"", "3"), "the saved run is damaged in \"axioms\"");
        QVERIFY(refusal("\"version\": 1", "\"version\": 2").ends_with("needs a newer Alcove"));
        QCOMPARE(readRun(text.left(100).toStdString(), budget).reason.code(), "run-not-a-run");
        QCOMPARE(readRun(std::string(1'000'000, '['), budget).reason.code(), "run-not-a-run");
    }
};

ALCOVE_SUITE(TellingTest)
#include "telling_test.moc"
