#include "tests/methods/methods_bench.h"
#include "tests/support/suite.h"
#include "widgets/parts/placeholder.h"
#include "widgets/stepping/studio_link.h"
#include "widgets/views/methods/method_chooser.h"
#include "widgets/views/methods/scene_stage.h"

#include <QLabel>
#include <QSignalSpy>
#include <QTemporaryDir>

using namespace alcove;
using testing::MethodsBench;

namespace {

// The examples of Baader's "Description Logics": Figures 7 and 9, and the normalisation before Figure 10.
constexpr const char* kUnravelling = "A ⊑ ∃r.B\nB ⊑ ∃r.A\nA ⊔ B ⊑ ∃s.⊤";
constexpr const char* kWords = "A ≡ C ⊓ ∀r.B ⊓ ∀s.∀r.P\nB ≡ ∀s.C\nC ≡ ∀r.P";
constexpr const char* kCompletion = "∃r.A ⊓ ∃r.∃s.A ⊑ A ⊓ B\nC ⊑ ∃r.D\nD ⊑ A\nD ⊑ ∃s.A";

// Those of Calvanese et al., "Reasoning in Expressive Description Logics": Examples 2.2 and 5.2.
constexpr const char* kGuards =
    "Guard ⊑ ∃shields ⊓ ∀shields.Guard ⊓ ≤1 shields⁻\nFirstGuard ⊑ Guard ⊓ ∀shields⁻.⊥";
constexpr const char* kBinaryTree =
    "Root ⊑ ≤0 edge⁻ ⊓ ∀edge.OtherNode ⊓ ≥1 edge ⊓ ≤2 edge\n"
    "OtherNode ⊑ ∀edge⁻.(Root ⊔ OtherNode) ⊓ =1 edge⁻ ⊓ ∀edge.OtherNode ⊓ ≥1 edge ⊓ ≤2 edge ⊓ ¬Root";

/// The links that are drawn.
QString linksIn(MethodsBench& bench) {
    const BoxDiagram& diagram = bench.child<SceneStage>()->staged()->diagram;
    QStringList links;
    for (const BoxDiagram::Link& link : diagram.links)
        links << diagram.boxes[link.from].face.title() + ' ' + link.label.text() + ' ' +
                     diagram.boxes[link.to].face.title();
    return links.join(", ");
}

} // namespace

class MethodsViewTest : public QObject {
    Q_OBJECT

private slots:
    void theChooserSaysWhyAMethodDoesNotFit() {
        MethodsBench bench(kWords, "A ⊑ B");
        QVERIFY(bench.child<QPushButton>("fl0")->isEnabled());
        QVERIFY(bench.child<QPushButton>("automata")->isEnabled());
        QVERIFY(!bench.child<QPushButton>("el")->isEnabled());
        QVERIFY(bench.child<QPushButton>("el")->accessibleDescription().contains("∀r.B in the axiom"));
        const QSignalSpy requests(&bench.workspace, &Workspace::viewRequested);
        bench.click(bench.child<QPushButton>("tableau"));
        QCOMPARE(requests.at(0).at(0), "tableau");
    }

    void theChooserShowsTheLabelsOfOpaqueNames() {
        MethodsBench bench("GO_0008150 ⊑ B\nGO_0008150 @rdfs:label \"growth\"", "GO_0008150 ⊑ B");
        QVERIFY(
            std::ranges::any_of(bench.child<MethodChooser>()->findChildren<QLabel*>(),
                                [](const QLabel* label) { return label->text().contains("growth ⊑ B"); }));
    }

    void theKeyboardPicksAMethodAndReturnsToTheChooser() {
        MethodsBench bench(kWords, "A ⊑ B");
        bench.child<QPushButton>("tableau")->setFocus();
        bench.press(Qt::Key_Tab);
        bench.press(Qt::Key_Return);
        QVERIFY(bench.story().startsWith("Distributing ∀ over ⊓"));
        bench.press(Qt::Key_End);
        QVERIFY(bench.story().contains("The answer is yes."));
        bench.press(Qt::Key_M);
        QVERIFY(bench.child<QPushButton>("fl0")->hasFocus());
    }

    void figure7IsAnAcceptingRunAndTheModelThatItFoldsInto() {
        MethodsBench bench(kUnravelling, "sat A", "automata");
        QVERIFY(bench.tables().contains("⊤ ⊑ (¬A ⊓ ¬B) ⊔ ∃s.⊤"));
        bench.openPhase("States");
        QVERIFY(bench.boxes().startsWith("q₀: A, ¬B, ∃r.B, ∃s.⊤"));
        bench.openPhase("Run");
        bench.press(Qt::Key_PageDown);
        bench.press(Qt::Key_PageDown);
        QCOMPARE(linksIn(bench), "q₀ r q₂, q₀ s q₄, q₂ r q₀, q₂ s q₄");
        QCOMPARE(bench.child<GlidingCanvas>()->boxes().size(), 5U);
        bench.press(Qt::Key_End);
        QCOMPARE(bench.boxes(), "★ q₀: A | q₂: B | q₄");
        QVERIFY(bench.story().contains("The answer is yes."));
    }

    void anAboxIsPreCompleted() {
        MethodsBench bench("a : ∀r.∃s.A\nr(a, b)\nb : ∀s.B", "b : ∃s.(A ⊓ B)", "automata");
        bench.press(Qt::Key_N);
        QVERIFY(bench.story().startsWith("Pre-completion 1"));
        QCOMPARE(linksIn(bench), "a: q₁ r b: q₀");
        QVERIFY(bench.readOn().contains("Round 1 finds the states q₀ bad"));
        QVERIFY(bench.boxes().startsWith("✗ b: q₀"));
    }

    void figure9IsTheWordAutomatonAndItsLanguages() {
        MethodsBench bench(kWords, "B ⊑ A", "fl0");
        bench.openPhase("Subsets");
        bench.press(Qt::Key_PageUp);
        QCOMPARE(linksIn(bench), "A ε C, A r B, A sr P, B s C, C r P");
        bench.openPhase("Inclusion");
        QVERIFY(bench.tables().contains("L(B, P) = {sr} L(A, P) = {r, sr, rsr}"));
        QVERIFY(bench.story().contains("The word r is in L(A, P) but not in L(B, P)"));
    }

    void figure10CompletesTheNormalisedExample() {
        MethodsBench bench(kCompletion, "C ⊑ B", "el");
        bench.press(Qt::Key_PageDown);
        QVERIFY(bench.tables().contains("✗ ∃r.A ⊓ ∃r.∃s.A ⊑ A ⊓ B + ∃r.A ⊑ X₁ + X₁ ⊓ ∃r.∃s.A ⊑ A ⊓ B"));
        bench.press(Qt::Key_N);
        QVERIFY(bench.tables().contains("∃r.A ⊑ X₁ ∃s.A ⊑ X₃ ∃r.X₃ ⊑ X₂ X₁ ⊓ X₂ ⊑ A X₁ ⊓ X₂ ⊑ B"));
        QVERIFY(bench.boxes().startsWith("S(C): C, ⊤ |"));
        QCOMPARE(linksIn(bench), "");
        const QSignalSpy highlights(&bench.workspace, &Workspace::highlightRequested);
        bench.press(Qt::Key_PageDown);
        QCOMPARE(linksIn(bench), "S(C) r S(D)");
        QCOMPARE(highlights.last().at(0).value<std::vector<Span>>().at(0).line, 2U);
        const QString rest = bench.readOn();
        for (const char* part :
             {"rule R1", "rule R2", "rule R3", "Since B ∈ S(C)", "canonical model", "The answer is yes."})
            QVERIFY2(rest.contains(part), part);
    }

    void thePhasesAreInSight() {
        MethodsBench bench(kWords, "A ⊑ B", "fl0");
        const auto* phases = bench.child<QTabBar>();
        QTRY_VERIFY(phases->visibleRegion().boundingRect().height() >= phases->tabRect(0).height());
    }

    void theGuardsOfExample22NeedAnInfiniteModel() {
        MethodsBench bench(kGuards, "sat FirstGuard", "pdl");
        bench.press(Qt::Key_End);
        QCOMPARE(linksIn(bench), "★ x₀ shields n₁, n₁ shields n₁");
        QVERIFY(bench.story().contains("unravelling this graph") &&
                bench.story().contains("The answer is yes."));
        bench.press(Qt::Key_M);
        bench.click(bench.child<QPushButton>("finite"));
        bench.press(Qt::Key_End);
        QVERIFY(bench.tables().contains("0·x₃ ≥ shields₁,₃ + shields₂,₃ + shields₃,₃"));
        QVERIFY(bench.story().contains("FirstGuard is empty in every finite model"));
        QVERIFY(bench.story().contains("Over finite models, the answer is no."));

        bench.workspace.ask("⊨fin Guard ⊑ ⊥");
        bench.wait();
        bench.press(Qt::Key_End);
        QCOMPARE(linksIn(bench), "★ d1 shields ★ d1");
        bench.press(Qt::Key_M);
        QVERIFY(!bench.child<QPushButton>("pdl")->isEnabled());
    }

    void examples52To57CountTheEdgesOfABinaryTree() {
        MethodsBench bench(kBinaryTree, "sat Root", "finite");
        QVERIFY(bench.tables().contains("OtherNode ⊑ ∀edge⁻.X₁") &&
                bench.tables().contains("X₁ ⊑ Root ⊔ OtherNode"));
        bench.openPhase("Compound concepts");
        QCOMPARE(bench.boxes(), "D₁: ∅ | D₂: Root | D₃: OtherNode | D₄: Root, X₁ | D₅: OtherNode, X₁");
        bench.press(Qt::Key_PageDown);
        QCOMPARE(linksIn(bench), "D₁ edge₁,₁ D₁, D₁ edge₁,₂ D₂, D₁ edge₁,₄ D₄, D₄ edge₄,₃ D₃, D₄ edge₄,₅ D₅, "
                                 "D₅ edge₅,₃ D₃, D₅ edge₅,₅ D₅");
        bench.openPhase("Solving");
        QCOMPARE(bench.tables().count("·x"), 14);
        for (const char* row : {"0·x₂ ≥ edge₁,₂", "1·x₂ ≤ 0", "2·x₄ ≥ edge₄,₃ + edge₄,₅",
                                "1·x₅ ≥ edge₄,₅ + edge₅,₅", "x₂ + x₄ ≥ 1"})
            QVERIFY2(bench.tables().contains(row), row);
        QVERIFY(bench.story().startsWith("Every solution makes these 0: x₂, x₃."));
        bench.press(Qt::Key_End);
        QCOMPARE(bench.tables().count("·x"), 5);
        QVERIFY(bench.story().contains("Root is empty in every finite model"));

        bench.workspace.ask("sat OtherNode");
        bench.wait();
        QVERIFY(bench.readOn().contains("x₅ = 1 {OtherNode, X₁} edge₅,₅ = 1"));
        QCOMPARE(bench.boxes(), "★ d1: OtherNode");
    }

    void ofManyCompoundRolesOnlyThoseAskedForAreDrawn() {
        MethodsBench bench("Disjoint(A, B, C)\nA ⊑ =2 r.B\nB ⊑ =3 s.C", "sat A", "finite");
        bench.openPhase("Inequalities");
        QCOMPARE(linksIn(bench), "D₂ r₂,₃ D₃, D₃ s₃,₄ D₄");
    }

    void anEventualityIsFulfilledOrPutOffForEver() {
        MethodsBench bench("A ⊑ ∃r.A ⊓ ∀r.A ⊓ ¬Goal\nB ⊑ ∃r.B ⊓ ¬Goal", "sat B ⊓ ∃r*.Goal", "pdl");
        bench.press(Qt::Key_PageDown);
        QVERIFY(bench.tables().contains("• ∃r*.Goal eventuality") &&
                bench.tables().contains("+ ∃r.∃r*.Goal"));
        bench.openPhase("Eventualities");
        QVERIFY(bench.story().contains("∃r*.Goal is fulfilled by the path x₀ → n₁"));
        bench.workspace.ask("sat A ⊓ ∃r*.Goal");
        bench.wait();
        QVERIFY(bench.readOn().contains("A ⊓ ∃r*.Goal is never fulfilled"));
        QVERIFY(bench.story().contains("The answer is no."));
    }

    void anEditKeepsTheStepOrBringsBackTheChooser() {
        MethodsBench bench(kWords, "A ⊑ B", "fl0");
        bench.openPhase("Automaton");
        bench.type(QString(kWords).replace("∀r.B", "∀t.B"));
        QVERIFY(linksIn(bench).contains("A t B"));
        bench.type(QString(kWords) + " ⊓ ∃r.P");
        QVERIFY(bench.child<QPushButton>("fl0")->isVisible() &&
                !bench.child<QPushButton>("fl0")->isEnabled());
        bench.workspace.ask("A ⊑");
        QCOMPARE(bench.child<Placeholder>()->title(), "The question has a mistake");
    }

    void aViewIdOpensAMethodAtAStep() {
        MethodsBench bench(kWords, "");
        StudioLink::of(bench.workspace).openingStep = 999;
        bench.workspace.explain("B ⊑ A", "fl0");
        bench.wait();
        QVERIFY(bench.story().contains("The answer is no."));
    }

    void namesStayTextAndTheRunIsExported() {
        MethodsBench bench("`<b>A` ⊑ ∃r.B", "`<b>A` ⊑ B", "el");
        QVERIFY(bench.tables().contains("`<b>A` ⊑ ∃r.B"));
        const QTemporaryDir folder;
        bench.view.exportRun(folder.filePath("run.txt"));
        bench.wait();
        QFile file(folder.filePath("run.txt"));
        QVERIFY(file.open(QIODevice::ReadOnly));
        QVERIFY(QString(file.readAll()).contains("add (`<b>A`, B) ∈ R(r)"));
    }
};

ALCOVE_SUITE(MethodsViewTest)
#include "methods_view_test.moc"
