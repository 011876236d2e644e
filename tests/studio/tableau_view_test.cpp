#include "tests/calculus/examples.h"
#include "tests/studio/driving.h"
#include "tests/support/suite.h"
#include "widgets/stepping/marked_list.h"
#include "widgets/stepping/offer_bar.h"
#include "widgets/stepping/studio_link.h"
#include "widgets/views/tableau/story_pane.h"
#include "widgets/views/tableau/tableau_view.h"

#include <QMenu>
#include <QPushButton>
#include <QSlider>
#include <QTemporaryDir>
#include <QToolButton>
#include <QXmlStreamReader>

using namespace alcove;
using namespace alcove::calculus::examples;

namespace {

struct StudioBench : testing::Bench<TableauView> {
    using Bench::Bench;

    GlidingCanvas* graph() { return child<GlidingCanvas>("completionGraph"); }
    QString story() { return child<StoryPane>()->toPlainText(); }
    const StudioState& state() { return view.studio().state(); }

    /// Each node with its rows, "+" before what was added and "!" before the sides of a clash.
    QString picture() {
        QStringList nodes;
        for (const BoxItem* box : graph()->boxes()) {
            QStringList rows;
            for (const BoxFace::Row& row : box->face.rows())
                rows << (row.emphasis == Emphasis::Added   ? "+"
                         : row.emphasis == Emphasis::Clash ? "!"
                                                           : "") +
                            row.text.text();
            nodes << box->face.title() + ": " + (rows + box->face.notes()).join(", ");
        }
        return nodes.join(" | ");
    }

    /// Part 0 is the title, and the rows follow.
    static QPoint placeOf(GlidingCanvas* canvas, std::size_t box, std::size_t part) {
        return canvas->mapFromScene(canvas->boxes().at(box)->parts().at(part)->sceneBoundingRect().center());
    }

    void openRuleMenu(std::size_t box, std::size_t part) {
        QTest::mouseDClick(graph()->viewport(), Qt::LeftButton, {}, placeOf(graph(), box, part));
        wait();
    }

    void clickInMenu(const QString& text) {
        auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
        QVERIFY(menu != nullptr);
        for (QAction* action : menu->actions()) {
            if (action->text().contains(text)) {
                click(menu, menu->actionGeometry(action).center());
                // The offscreen platform has no window manager to hand the keyboard back.
                if (QApplication::activePopupWidget() == nullptr)
                    reactivate();
                return;
            }
        }
        QFAIL(qPrintable("the menu lacks " + text));
    }

    void reactivate() {
        view.activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(&view));
    }

    void clickTool(const QString& name) {
        for (QToolButton* button : view.findChildren<QToolButton*>())
            if (button->defaultAction() == child<QAction>(name))
                click(button);
    }

    void clickRow(const QString& listName, const QString& text) {
        auto* list = child<MarkedList>(listName);
        const QList<QListWidgetItem*> rows = list->findItems(text, Qt::MatchExactly);
        QCOMPARE(rows.size(), 1);
        list->scrollToItem(rows[0]);
        click(list->viewport(), list->visualItemRect(rows[0]).center());
    }
};

QByteArray contentsOf(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

} // namespace

class TableauViewTest : public QObject {
    Q_OBJECT

private slots:
    void playsExample13ByHand() {
        StudioBench bench("", kExample13);
        QVERIFY(bench.story().contains("v₀ : ∃r.A ⊓ (∀r.¬A ⊔ B)"));
        bench.clickTool("byHand");
        QCOMPARE(bench.state().run->size(), 1U);

        // The book's order, by mouse: from the list, from a label, and from a node.
        bench.clickRow("rules", "split ∃r.A ⊓ (∀r.¬A ⊔ B) at v₀");
        QCOMPARE(bench.picture(), "v₀: ∃r.A ⊓ (∀r.¬A ⊔ B), +∃r.A, +∀r.¬A ⊔ B");
        bench.openRuleMenu(0, 2);
        bench.clickInMenu("∃-rule");
        bench.openRuleMenu(0, 0);
        bench.clickInMenu("add ∀r.¬A to v₀");
        QVERIFY(bench.story().contains("option 1 of 2"));

        // Into the clash and out of it, by keyboard.
        bench.press(Qt::Key_H);
        QVERIFY2(bench.story().startsWith("Hint: add ¬A to v₁."), qPrintable(bench.story()));
        bench.press(Qt::Key_Return);
        QVERIFY(bench.picture().endsWith("v₁: !A, !¬A"));
        QVERIFY(!bench.story().contains("satisfiable"));
        bench.press(Qt::Key_B);
        QCOMPARE(bench.state().position, 2U);
        QVERIFY(bench.view.studio().frame()->offers.at(0).closed);
        bench.press(Qt::Key_Down);
        bench.press(Qt::Key_Return);
        QCOMPARE(bench.picture(), "v₀: ∃r.A ⊓ (∀r.¬A ⊔ B), ∃r.A, ∀r.¬A ⊔ B, +B | v₁: A");
        QVERIFY2(bench.story().contains("Yes. A complete branch is open"), qPrintable(bench.story()));

        auto* tree = bench.child<GlidingCanvas>("searchTree");
        QCOMPARE(tree->boxes().at(1)->face.title(), "✗ ∀r.¬A");
        QCOMPARE(tree->boxes().at(2)->face.title(), "✓ B");
        bench.click(tree->viewport(), StudioBench::placeOf(tree, 1, 0));
        QVERIFY(bench.story().contains("Clash: A ∈ L(v₁) and ¬A ∈ L(v₁)."));

        bench.press(Qt::Key_U);
        QCOMPARE(bench.state().run->size(), 5U);
        bench.press(Qt::Key_F);
        QCOMPARE(bench.state().run->answer().verdict, Verdict::Yes);
    }

    void appliesARuleFromTheGraphByKeyboard() {
        StudioBench bench("", "sat A ⊓ B");
        bench.graph()->setFocus();
        bench.press(Qt::Key_Down);
        bench.press(Qt::Key_Return);
        bench.press(Qt::Key_Return);
        QVERIFY(bench.state().byHand);
        QCOMPARE(bench.picture(), "v₀: A ⊓ B, +A, +B");
    }

    void stepsSkipsAndScrubs() {
        StudioBench bench("", kExample13);
        bench.press(Qt::Key_PageDown);
        QVERIFY(bench.story().startsWith("⊓-rule"));
        bench.press(Qt::Key_N);
        QCOMPARE(bench.state().position, 2U);
        bench.press(Qt::Key_N);
        QVERIFY(bench.story().contains("Clash"));
        bench.clickTool("back");
        QCOMPARE(bench.state().position, 3U);
        auto* timeline = bench.child<QSlider>();
        bench.click(timeline, {timeline->width() - 2, timeline->height() / 2});
        QCOMPARE(bench.state().position, 6U);
        bench.press(Qt::Key_P);
        QCOMPARE(bench.state().position, 0U);
    }

    void showsBlockingMergesAndAssertions() {
        StudioBench blocked(kExample18, "sat A");
        blocked.press(Qt::Key_End);
        QCOMPARE(blocked.picture(), "v₀: A, ∃r.A | v₁: A, +∃r.A, blocked by v₀");
        blocked.view.studio().setSettings({.presentation = calculus::Presentation::ABox});
        blocked.wait();
        QCOMPARE(blocked.picture(),
                 "v₀: A(v₀), (∃r.A)(v₀), r(v₀, v₁) | v₁: A(v₁), +(∃r.A)(v₁), blocked by v₀");

        StudioBench merged(kYoYo, "consistent");
        merged.press(Qt::Key_End);
        QVERIFY(merged.picture().startsWith("a = x: "));
    }

    void tellsWhyARuleDoesNotApply() {
        StudioBench bench(kExample18, "sat A");
        bench.press(Qt::Key_End);
        bench.openRuleMenu(1, 0);
        bench.press(Qt::Key_W);
        bench.clickInMenu("⊔-rule");
        QVERIFY2(bench.story().endsWith("The node v₁ has no concept of the form C ⊔ D."),
                 qPrintable(bench.story()));
    }

    void leadsFromAConceptToItsLine() {
        StudioBench bench("C ⊑ D\nA ⊑ ∃r.B", "sat A");
        std::vector<Span> marked;
        Span revealed;
        connect(&bench.workspace, &Workspace::highlightRequested,
                [&](const std::vector<Span>& spans) { marked = spans; });
        connect(&bench.workspace, &Workspace::revealRequested, [&](const Span& span) { revealed = span; });
        bench.press(Qt::Key_End);
        bench.click(bench.graph()->viewport(), StudioBench::placeOf(bench.graph(), 1, 1));
        QCOMPARE(bench.child<MarkedList>("origins")->count(), 3);
        QCOMPARE(marked.at(0).line, 2U);
        bench.type("# The same axioms, further down.\n\nC ⊑ D\nA ⊑ ∃r.B");
        bench.clickRow("origins", "∃r.B ∈ L(v₀)");
        QCOMPARE(revealed.line, 4U);
    }

    void warnsOfUnsoundSettings() {
        StudioBench bench(kChooseRule, "consistent");
        bench.clickTool("settings");
        bench.clickInMenu("Choose-rule");
        QVERIFY(bench.child<OfferBar>("caveats")->text().startsWith("Without the choose-rule"));
        bench.press(Qt::Key_End);
        QVERIFY(bench.story().contains("No verdict."));
        bench.click(bench.child<OfferBar>("caveats")->findChild<QPushButton*>());
        bench.press(Qt::Key_End);
        QVERIFY(bench.story().contains("No. The tableau is closed"));
    }

    void anEndlessRunStopsAndOffersToGoOn() {
        StudioBench bench(kExample18, "sat A");
        bench.view.studio().setSettings({{.blocking = calculus::Blocking::Off}});
        bench.wait();
        QCOMPARE(bench.state().run->size(), calculus::kStepLimit + 1);
        QVERIFY(bench.child<OfferBar>("limit")->isVisible());
        bench.click(bench.child<OfferBar>("limit")->findChild<QPushButton*>());
        QCOMPARE(bench.state().position, 2 * calculus::kStepLimit);
        QVERIFY(bench.graph()->boxes().size() < 50);
    }

    void anEditDoesNotLoseWorkDoneByHand() {
        StudioBench bench("A ⊑ B ⊓ C", "sat A");
        bench.press(Qt::Key_D);
        bench.press(Qt::Key_Return);
        bench.type("A ⊑ B ⊓ C # A comment changes nothing.");
        QCOMPARE(bench.state().position, 1U);
        bench.type("A ⊑ D");
        QCOMPARE(bench.state().position, 0U);
        bench.press(Qt::Key_U);
        QCOMPARE(bench.picture(), "v₀: A, +B ⊓ C");
        QVERIFY(!bench.state().source.isEmpty());
    }

    void runsOnSomeOfTheAxioms() {
        StudioBench bench("⊤ ⊑ C ⊔ D\nA ⊑ B", "A ⊑ B");
        const Question question = bench.workspace.question().value_or(Question());
        StudioLink::of(bench.workspace)
            .showTask({bench.workspace.snapshot()->kb, question, std::vector<AxiomIndex>{}}, "None");
        bench.wait();
        QCOMPARE(bench.state().run->answer().verdict, Verdict::No);
        bench.view.studio().returnToQuestion();
        bench.wait();
        bench.view.studio().setSettings({.onlyJustification = true});
        bench.wait();
        QCOMPARE(bench.state().run->problem->axioms, std::vector<AxiomIndex>{1});
    }

    void savesReopensAndExports() {
        const QTemporaryDir folder;
        StudioBench teacher("`<b>&` ⊑ ∃r.B", "sat `<b>&`");
        teacher.press(Qt::Key_D);
        teacher.press(Qt::Key_Return);
        const auto exported = [&folder, &view = teacher.view, &jobs = teacher.workspace.jobs()](
                                  const QString& name, RunExport::Format format, bool wholeRun) {
            view.exportTo(folder.filePath(name), format, wholeRun);
            jobs.waitUntilIdle();
            return contentsOf(folder.filePath(name));
        };
        QXmlStreamReader svg(exported("run.svg", RunExport::Format::Svg, true));
        QString text;
        while (!svg.atEnd())
            text += svg.readNext() == QXmlStreamReader::Characters ? svg.text().toString() : "";
        QVERIFY(!svg.hasError() && text.contains("`<b>&`") && text.contains("Step 0") &&
                text.contains("Step 1"));
        QCOMPARE(exported("run.pdf", RunExport::Format::Pdf, true).count("/Type /Page\n"), 2);
        QCOMPARE(exported("step.tex", RunExport::Format::Latex, false).count("\\begin{tikzpicture}"), 1);
        QVERIFY(!exported("run.tableau", RunExport::Format::SavedRun, true).isEmpty());

        StudioBench student("", "");
        student.view.studio().open(folder.filePath("run.tableau"));
        student.wait();
        QCOMPARE(student.picture(), teacher.picture());
        QVERIFY(student.state().byHand);
        student.view.studio().open(folder.filePath("step.tex"));
        student.wait();
        QCOMPARE(student.story(), "step.tex could not be opened: this is not a saved tableau run.");
        QCOMPARE(student.picture(), teacher.picture());
    }
};

ALCOVE_SUITE(TableauViewTest)
#include "tableau_view_test.moc"
