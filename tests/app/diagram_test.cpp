#include "tests/app/window_driver.h"
#include "tests/support/suite.h"
#include "widgets/graph/canvas.h"
#include "widgets/panels/entities/entity_model.h"
#include "widgets/panels/entities/entity_tree.h"
#include "widgets/panels/entities/name_search.h"

#include <QAbstractItemModelTester>
#include <QComboBox>
#include <QTabWidget>
#include <QTest>

using namespace alcove;
using namespace alcove::testing;

class DiagramTest : public QObject {
    Q_OBJECT

    /// C0 has the children C1 to C30, each of which has 30 of its own.
    static QByteArray largeTerminology() {
        QString text;
        for (int i = 1; i <= 930; ++i)
            text += QString("C%1 ⊑ C%2\n").arg(i).arg((i - 1) / 30);
        return text.toUtf8();
    }

private slots:
    void typingAnAxiomChangesTheDiagram() {
        WindowDriver user("Parent ≡ ∃hasChild.⊤\nMother ⊑ Woman\n");
        QCOMPARE(user.edges(Diagram::Basis::Stated), QStringList{"Mother ⊑ Woman"});
        QVERIFY(user.edges(Diagram::Basis::Inferred).isEmpty());
        user.type("Mother \\sqsubseteq \\existshasChild.Person");
        QVERIFY(user.workspace.isStale());
        QVERIFY(user.nodes().contains("Mother"));
        user.settle();
        QCOMPARE(user.edges(Diagram::Basis::Inferred), QStringList{"Mother ⊑ Parent"});
    }

    void equivalentsShareANodeAndTheUnsatisfiableSitWithBottom() {
        WindowDriver user("A ⊑ B\nB ⊑ A\nC ⊑ A ⊓ ¬B\nx : A\n");
        QCOMPARE(user.nodes(), (QStringList{"⊤", "A ≡ B", "⊥ ≡ C"}));
        user.trigger("hierarchy.individuals");
        QVERIFY(user.nodes().contains("x"));
        QCOMPARE(user.edges(Diagram::Basis::Stated), QStringList{"x : A"});
    }

    void aClickOnAnEdgeSaysWhy() {
        WindowDriver user("A ⊑ ∃r.B\nX ⊑ Y\nC ≡ ∃r.⊤\n");
        for (const DiagramEdgeItem* item : std::vector(user.panel().edgeItems())) {
            if (item->edge().basis == Diagram::Basis::Inferred) {
                user.clickInDiagram(item->curve().pointAtPercent(0.5));
                break;
            }
        }
        QCOMPARE(user.workspace.questionText(), "A ⊑ C");
        QCOMPARE(user.linesMarked(DlStyler::Highlighted), (QList<long>{1, 3}));
    }

    void aSelectionIsSharedByAllPanels() {
        WindowDriver user("Cat ⊑ Pet\nDog ⊑ Pet\nPet ⊑ Animal\n");
        EntityTree& tree = *user.window.bench().tree;
        user.clickText("Dog");
        QCOMPARE(tree.currentIndex().data().toString(), "Dog");
        user.clickInDiagram(user.panel().itemOf(conceptNamed("Pet"))->rect().center());
        QCOMPARE(tree.currentIndex().data().toString(), "Pet");
        QTRY_COMPARE(user.linesMarked(DlStyler::SelectedName), (QList<long>{1, 2, 3}));
        QTest::keyClick(&user.panel().canvas(), Qt::Key_Up);
        QVERIFY(user.workspace.selection().entity == conceptNamed("Animal"));
        QTest::keyClick(&tree, Qt::Key_Down);
        QTest::keyClick(&tree, Qt::Key_Return);
        QCOMPARE(user.editor.lineOf(user.editor.caret()), 2);
    }

    void aLargeHierarchyShowsANeighbourhood() {
        WindowDriver user(largeTerminology());
        QCOMPARE(user.nodes(), (QStringList{"⊤", "C0"}));
        QTest::keyClicks(user.window.bench().search, "c7");
        QTest::keyClick(user.window.bench().search, Qt::Key_Return);
        user.settle();
        QVERIFY(user.nodes().contains("C211"));
        QVERIFY(user.nodes().contains("14 more…"));
        QVERIFY(!user.nodes().contains("C1"));

        user.clickInDiagram(user.panel().itemOf(conceptNamed("C0"))->handleRect().center());
        QVERIFY(user.nodes().contains("C1"));
        user.clickInDiagram(user.panel().itemOf(conceptNamed("C7"))->handleRect().center());
        QVERIFY(!user.nodes().contains("C211"));
    }

    void theRoleHierarchyMarksUnsatisfiableRoles() {
        WindowDriver user("r ⊑ s\ns ≡ t\n∃q.⊤ ⊑ ⊥\n");
        user.window.bench().views->currentWidget()->findChild<QComboBox*>()->setCurrentIndex(1);
        user.settle();
        QCOMPARE(user.nodes(), (QStringList{"⊤", "s ≡ t", "r", "⊥ ≡ q"}));
        QCOMPARE(user.noteOn(3), "q can relate nothing");
    }

    void theAboxShowsInferredTypesLinksAndEquals() {
        WindowDriver user(
            "Func(mother)\nmother ⊑ parent\n∃parent.⊤ ⊑ Child\nmother(a, b)\nmother(a, c)\nb : Woman\n");
        user.trigger("view.individuals");
        QCOMPARE(user.nodes(), (QStringList{"a ⊨ Child", "b = c Woman"}));
        QCOMPARE(user.edges(Diagram::Basis::Stated).size(), 1);
        QCOMPARE(user.edges(Diagram::Basis::Inferred).size(), 1);
        QVERIFY(user.edges(Diagram::Basis::Inferred).front().contains("parent"));
    }

    void opaqueNamesShowTheirLabels() {
        WindowDriver user;
        user.open(
            "go.ofn",
            "Prefix(obo:=<http://purl.obolibrary.org/obo/>) Ontology(SubClassOf(obo:GO_0000001 obo:GO_0008150)"
            "AnnotationAssertion(rdfs:label obo:GO_0008150 \"<b>process</b> & \\\"co\\\"\"))");
        const QString label = "<b>process</b> & \"co\"";
        QVERIFY(user.nodes().contains(label));
        QVERIFY(toDot(*user.panel().diagram()).contains("<b>process</b> &amp; \\\"co\\\""));
        QTest::keyClicks(user.window.bench().search, "PROCESS");
        QTest::keyClick(user.window.bench().search, Qt::Key_Return);
        const QModelIndex row = user.window.bench().tree->currentIndex();
        QCOMPARE(row.data().toString(), label);
        QVERIFY(row.data(Qt::ToolTipRole).toString().contains("&lt;b&gt;process"));
    }

    void theTreeFindsEveryName() {
        WindowDriver user("A ⊑ B ⊓ C\nD ≡ A\nU ⊑ ⊥\nT ≡ ⊤\nr ⊑ s\nx : A\n");
        EntityModel model;
        const QAbstractItemModelTester tester(&model);
        model.setInferences(user.workspace.inferences());
        for (const Directory::Entry& entry : model.inferences()->directory->entries) {
            const Entity entity = model.inferences()->snapshot->entityOf(entry.name);
            QVERIFY2(model.holds(model.find(entity), entity), entity.iri.c_str());
        }
    }

    void aDiagramIsExported() {
        WindowDriver user("A ⊑ B\n");
        const DialogAnswers dialogs({user.path("h.dot"), user.path("h.svg")});
        user.trigger("file.exportView");
        user.trigger("file.exportView");
        QVERIFY(user.readFile("h.dot").startsWith("digraph"));
        QVERIFY(user.readFile("h.svg").contains(">A</text>"));
    }
};

ALCOVE_SUITE(DiagramTest)
#include "diagram_test.moc"
