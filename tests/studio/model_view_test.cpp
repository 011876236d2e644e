#include "tests/calculus/examples.h"
#include "tests/studio/driving.h"
#include "tests/support/suite.h"
#include "widgets/parts/placeholder.h"
#include "widgets/stepping/marked_list.h"
#include "widgets/stepping/offer_bar.h"
#include "widgets/views/model/model_view.h"

#include <QAction>
#include <QLabel>
#include <QLineEdit>
#include <QSpinBox>

using namespace alcove;

namespace {

struct ModelBench : testing::Bench<ModelView> {
    using Bench::Bench;

    QString caption() { return child<OfferBar>()->text(); }
    QString lit() {
        return withoutMarks(markedElements(view.sheet()->exhibit.interpretation, view.litElements()));
    }
    void probe(const QString& text) {
        auto* field = child<QLineEdit>("probe");
        field->selectAll();
        QTest::keyClicks(field, text);
        wait();
    }
};

const QString kBlockText = "Teacher ⊑ Person\n∃teaches.⊤ ⊑ Teacher\n"
                           "interpretation I {\n domain = {m, c, e}\n Teacher = {m}\n Person = {m, e}\n"
                           " teaches = {(m, c), (e, e)}\n}";

} // namespace

class ModelViewTest : public QObject {
    Q_OBJECT

private slots:
    void checksABlockAndLightsUpConcepts() {
        ModelBench bench(kBlockText, "");
        QCOMPARE(bench.caption(), "Not a model: it violates 1 of the axioms.");
        auto* axioms = bench.child<MarkedList>();
        QCOMPARE(axioms->item(0)->text(), "∃teaches.⊤ ⊑ Teacher");
        bench.click(axioms->viewport(), axioms->visualItemRect(axioms->item(0)).center());
        QCOMPARE(bench.lit(), "e");
        bench.probe("exists teaches.not Person");
        QCOMPARE(bench.lit(), "m");
        bench.probe("Irrefl(teaches)");
        QCOMPARE(bench.child<QLabel>("probeResult")->text(), "Violated at e.");
    }

    void keepsTheDrawingWhileABlockIsHalfTyped() {
        ModelBench bench(kBlockText, "");
        bench.type(QString(kBlockText).replace("domain = {m, c, e}", "domain = {m, c, "));
        QVERIFY(bench.view.sheet() != nullptr);
        bench.type(QString(kBlockText).replace("Teacher = {m}", "Teacher = {m, e}"));
        QCOMPARE(bench.caption(), "A model: it satisfies every axiom.");
    }

    void insertsACounterModelThatReadsBack() {
        QString text = "concept x\nA ⊑ ∃r.x\n`a b` : A";
        ModelBench bench(text, "x ⊑ A");
        QVERIFY(bench.caption().startsWith("A counter-model"));
        QCOMPARE(bench.lit(), "v0");
        const Interpretation found = bench.view.sheet()->exhibit.interpretation;
        connect(&bench.workspace, &Workspace::appendRequested,
                [&](const QString& block) { text += "\n\n" + block; });
        bench.child<QAction>("insertModel")->trigger();
        bench.type(text);
        QCOMPARE(bench.caption(), "A model: it satisfies every axiom.");
        QCOMPARE(bench.view.sheet()->exhibit.interpretation.domain, found.domain);
    }

    void unravelsWhatHasNoFiniteModel() {
        ModelBench bench(calculus::examples::kGuards, "sat FirstGuard");
        QVERIFY(bench.caption().startsWith("This is the start of an infinite model"));
        QVERIFY(!bench.child<QAction>("insertModel")->isEnabled());
        const std::size_t before = bench.view.sheet()->boxes.size();
        QTest::keyClick(bench.child<QSpinBox>(), Qt::Key_Up);
        bench.wait();
        QCOMPARE(bench.view.sheet()->boxes.size(), before + 1);
    }

    void drawsTheBranchThatTheStudioHandsOver() {
        ModelBench bench("A ⊑ B", "A ⊑ B");
        QCOMPARE(bench.child<Placeholder>()->title(), "There is no such model");
        const calculus::Run run =
            calculus::examples::searchOf(calculus::examples::taskOf("", calculus::examples::kExample13))
                .run();
        StudioLink::of(bench.workspace)
            .showModel({std::make_shared<const calculus::Run>(run), run.firstComplete});
        bench.wait();
        QVERIFY(bench.caption().endsWith("Read off the tableau, and checked."));
        bench.probe("B");
        QCOMPARE(bench.lit(), "v0");
    }
};

ALCOVE_SUITE(ModelViewTest)
#include "model_view_test.moc"
