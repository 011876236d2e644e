#include "tests/app/window_driver.h"
#include "tests/support/suite.h"
#include "widgets/parts/formula.h"
#include "widgets/stepping/gliding_canvas.h"
#include "widgets/workspace/inferences.h"

#include <QLabel>
#include <QListWidget>
#include <QPushButton>
#include <QTabWidget>
#include <QTableWidget>
#include <QTest>
#include <QTreeWidgetItemIterator>

using namespace alcove;
using namespace alcove::testing;

namespace {

class WhyDriver : public WindowDriver {
public:
    using WindowDriver::WindowDriver;

    template <typename Widget>
    Widget& part(const QString& name) {
        return *window.findChild<Widget*>(name);
    }
    QWidget& page() { return *part<QTabWidget>("whyPages").currentWidget(); }
    QString label(const QString& name) { return part<QLabel>(name).text(); }

    bool saysOnPage(const QString& words) {
        return std::ranges::any_of(page().findChildren<QLabel*>(), [&](const QLabel* each) {
            return each->isVisible() && each->text().contains(words);
        });
    }

    void click(QWidget* widget, QPoint point = {}) {
        QVERIFY(widget->isVisible() && widget->isEnabled());
        QTest::mouseClick(widget, Qt::LeftButton, {}, point);
        settle();
    }
    void push(const QString& button) { click(&part<QPushButton>(button)); }
    void press(const QString& button) {
        part<QPushButton>(button).setFocus();
        QTest::keyClick(window.focusWidget(), Qt::Key_Space);
        settle();
    }

    void openPage(const QString& title) {
        QTabBar* tabs = part<QTabWidget>("whyPages").tabBar();
        for (int tab = 0; tab < tabs->count(); ++tab)
            if (tabs->isTabVisible(tab) && tabs->tabText(tab) == title)
                return click(tabs, tabs->tabRect(tab).center());
        QFAIL("There is no such page.");
    }

    QTreeWidgetItem* row(const QString& list, const QString& text) {
        return part<FormulaList>(list).findItems(text, Qt::MatchExactly | Qt::MatchRecursive).value(0);
    }
    void clickRow(const QString& list, const QString& text) {
        auto& rows = part<FormulaList>(list);
        QVERIFY(row(list, text) != nullptr);
        rows.scrollToItem(row(list, text));
        click(rows.viewport(), rows.visualItemRect(row(list, text)).center());
    }
    /// Those that are not folded away.
    QStringList rows(const QString& list) {
        QStringList texts;
        auto& tree = part<FormulaList>(list);
        for (QTreeWidgetItemIterator row(&tree); *row != nullptr; ++row)
            if (tree.visualItemRect(*row).isValid())
                texts << (*row)->text(0);
        return texts;
    }

    [[nodiscard]] std::size_t unsatisfiableCount() const {
        return workspace.inferences()->unsatisfiable.size();
    }
};

const QByteArray kKoalas = "Koala ⊑ Marsupial ⊓ ∃habitat.Forest\n"
                           "Koala ⊑ ∃worksHard.⊤\n"
                           "domain of worksHard :  Person\n"
                           "Marsupial ⊑ ¬Person\n"
                           "KoalaWithPhD ≡ Koala ⊓ ∃degree.PhD\n"
                           "Student ⊑ ∃worksHard.⊤\n"
                           "sue : Student\n"
                           "⊨ Student ⊑ Person\n";

const QByteArray kFourAxioms = "A ⊑ B\nB ⊑ C\nA ⊑ C\nA ⊓ B ⊑ ⊥\n? A ⊑ C\n";

} // namespace

class WhyTest : public QObject {
    Q_OBJECT

private slots:
    void aRedMarkerLeadsThroughARepairToACoherentHierarchy() {
        WhyDriver user(kKoalas);
        QCOMPARE(user.unsatisfiableCount(), 2U);
        user.clickNoteOn(1);
        QCOMPARE(user.currentView(), "explanation");
        QCOMPARE(user.linesMarked(DlStyler::Highlighted), (QList<long>{1, 2, 3, 4}));
        QCOMPARE(FormulaList::dimmedParts(user.part<FormulaList>("argument").topLevelItem(0)),
                 QStringList{" ⊓ ∃habitat.Forest"});

        user.openPage("Roots");
        QCOMPARE(user.rows("rootList"), (QStringList{"Koala", "KoalaWithPhD"}));
        QCOMPARE(FormulaList::remarkOf(user.row("rootList", "KoalaWithPhD")), "follows");

        QCOMPARE(user.rows("rootArgument").mid(4), (QStringList{"Therefore", "Koala ⊑ ⊥"}));

        user.push("root.repair");
        const QString domain = "domain of worksHard : Person";
        QVERIFY(FormulaList::noteOf(user.row("repairList", domain)).contains("8"));
        user.clickRow("repairList", domain);
        QVERIFY(user.rows("repairPreview").contains("Student ⊑ Person"));
        QVERIFY(user.rows("repairPreview").contains("sue : Person"));
        user.push("repair.trust");
        QCOMPARE(user.rows("repairList").mid(0, 2), (QStringList{"Trusted", domain}));
        QCOMPARE(user.rows("repairList").filter("Repair").size(), 3);

        user.clickRow("repairList", "Koala ⊑ ∃worksHard.⊤");
        QVERIFY(user.label("repairEffect").endsWith("Every concept would be satisfiable."));
        user.push("repair.apply");
        QVERIFY(user.editor.bytes().find("\n# Koala ⊑ ∃worksHard.⊤\n") != std::string::npos);
        QCOMPARE(user.label("whySummary"), "No, this does not follow.");
        user.trigger("view.hierarchy");
        QCOMPARE(user.unsatisfiableCount(), 0U);
        QVERIFY(user.edges(Diagram::Basis::Stated).contains("Koala ⊑ Marsupial"));

        user.editor.setFocus();
        QTest::keyClick(&user.editor, Qt::Key_Z, Qt::ControlModifier);
        user.settle();
        QCOMPARE(user.editor.bytes(), kKoalas.toStdString());
        QCOMPARE(user.unsatisfiableCount(), 2U);
    }

    void theKeyboardStaysInTheViewFromARootToItsRepairAndBack() {
        WhyDriver user(kKoalas);
        user.workspace.showView("roots");
        user.settle();
        user.press("root.repair");
        QCOMPARE(user.window.focusWidget()->objectName(), "repairList");
        QTest::keyClick(user.window.focusWidget(), Qt::Key_Down);
        user.press("repair.apply");
        QCOMPARE(user.unsatisfiableCount(), 0U);
        QVERIFY(user.page().isAncestorOf(user.window.focusWidget()));
        QTest::keyClick(user.window.focusWidget(), Qt::Key_Z, Qt::ControlModifier);
        user.settle();
        QCOMPARE(user.editor.bytes(), kKoalas.toStdString());
    }

    void allJustificationsAreListedAndCounted() {
        WhyDriver user(kFourAxioms);
        user.clickNoteOn(5);
        QVERIFY(user.label("whySummary").endsWith("the list is complete."));
        auto& all = user.part<QListWidget>("justifications");
        QCOMPARE(all.count(), 3);
        all.setFocus();
        QTest::keyClick(&all, Qt::Key_End);
        user.settle();
        QCOMPARE(user.linesMarked(DlStyler::Highlighted).size(), 2);
        QCOMPARE(FormulaList::remarkOf(user.row("argument", "A ⊑ B")), "in 2 of 3 · line 1");

        user.openPage("Overlap");
        int boxes = 0;
        for (QGraphicsItem* item : user.part<Canvas>("overlapGraph").items())
            boxes += dynamic_cast<BoxItem*>(item) != nullptr ? 1 : 0;
        QCOMPARE(boxes, 3 + 4);
    }

    void theSearchesCanBeSteppedThrough() {
        WhyDriver user(kFourAxioms);
        user.clickNoteOn(5);
        user.openPage("HS-tree");
        QVERIFY(user.label("treeSentence").contains("every justification (3)"));
        auto* tree = user.page().findChild<GlidingCanvas*>();
        tree->setFocus();
        QTest::keyClick(tree, Qt::Key_Home);
        QCOMPARE(tree->boxes().size(), 1U);
        QTest::keyClick(tree, Qt::Key_Period);
        QCOMPARE(tree->boxes().size(), 2U);

        user.openPage("SAT");
        auto& table = user.part<QTableWidget>("satTable");
        QCOMPARE(table.rowCount(), 3 + 2);
        QCOMPARE(table.item(0, 0)->text(), "0 0 0 0");
        table.setFocus();
        QTest::keyClick(&table, Qt::Key_Comma);
        QTest::keyClick(&table, Qt::Key_Comma);
        QVERIFY(table.isRowHidden(4) && !table.isRowHidden(3));
    }

    void aSearchWithoutEndSaysSoAndCanBeStopped() {
        QString text = "? A0 ⊑ A40\n";
        for (int i = 0; i < 40; ++i)
            text += QString("A%1 ⊑ B ⊓ A%2\nA%1 ⊑ ∀r.B ⊓ A%2\n").arg(i).arg(i + 1);
        WhyDriver user(text.toUtf8());
        user.workspace.explain("A0 ⊑ A40");
        QTRY_VERIFY_WITH_TIMEOUT(user.label("whySummary").endsWith("so far…"), 30'000);
        QTest::mouseClick(&user.part<QPushButton>("why.search"), Qt::LeftButton);
        QVERIFY(user.label("whySummary").endsWith("there may be more: the work was stopped."));
        QCOMPARE(user.part<QPushButton>("why.search").text(), "Keep searching");
        QCOMPARE(user.rows("argument").indexOf("Therefore"), 40);
    }

    void aProofFoldsAndIsExported() {
        WhyDriver user("A ⊑ ∃r.B\nB ⊑ C\nD ≡ ∃r.C\nE ⊑ A ⊔ D\n? A ⊑ D\n? E ⊑ D\n");
        user.clickNoteOn(5);
        user.openPage("Proof");
        QCOMPARE(user.rows("proofTree"), (QStringList{"A ⊑ D", "A ⊑ ∃r.C", "A ⊑ ∃r.B", "B ⊑ C", "D ≡ ∃r.C"}));
        user.clickRow("proofTree", "A ⊑ D");
        QTest::keyClick(&user.part<FormulaList>("proofTree"), Qt::Key_Left);
        QCOMPARE(user.rows("proofTree"), QStringList{"A ⊑ D"});
        const DialogAnswers answers({user.path("proof.tex")});
        user.page().findChild<QAction*>("view.export")->trigger();
        QVERIFY(user.readFile("proof.tex").contains("\\infer"));

        user.clickNoteOn(6);
        user.openPage("Proof");
        for (QPushButton* button : user.page().findChildren<QPushButton*>())
            if (button->isVisible())
                user.click(button);
        QCOMPARE(user.currentView(), "tableau");
    }

    void aTableauThatWouldStayOpenIsNotOfferedAsAProof() {
        WhyDriver user("A ⊑ ∀r.A\n? A ⊑ ∀r*.A\n");
        user.clickNoteOn(2);
        user.openPage("Proof");
        QVERIFY(user.saysOnPage("The textbook rules do not prove this"));
        for (QPushButton* button : user.page().findChildren<QPushButton*>())
            if (button->isVisible())
                user.click(button);
        QCOMPARE(user.currentView(), "methods");
    }

    void whyNotShowsWhatTheDataValuesAre() {
        WhyDriver user("age(ann, 41)\nOld ≡ ∃age.xsd:integer[≥ 65]\n? ann : Old\n");
        user.clickNoteOn(3);
        QStringList rows;
        for (QGraphicsItem* item : user.part<Canvas>("counterModel").items())
            if (const auto* box = dynamic_cast<BoxItem*>(item))
                for (const BoxFace::Row& row : box->face.rows())
                    rows << row.text.text();
        QCOMPARE(rows, QStringList{"∃age ∋ 41"});
    }

    void whyNotShowsACounterModelAndItsCause() {
        WhyDriver user("has(ann, bo)\nhas(ann, cy)\n? ann : ≥2 has\n? ann : ≤2 has\n");
        user.clickNoteOn(4);
        QVERIFY(user.label("cause").startsWith("The world is open"));
        user.clickNoteOn(3);
        QVERIFY(user.label("cause").contains("nothing says that bo and cy are different"));
        QStringList offenders;
        for (QGraphicsItem* item : user.part<Canvas>("counterModel").items())
            if (const auto* box = dynamic_cast<BoxItem*>(item);
                box != nullptr && box->face.emphasis == Emphasis::Clash)
                offenders << box->face.title().left(3);
        QCOMPARE(offenders, QStringList{"ann"});
        QVERIFY(user.saysOnPage("Here ann is not in ≥2 has."));
        user.push("cause.offer");
        QCOMPARE(user.noteOn(3), "yes");
    }
};

ALCOVE_SUITE(WhyTest)
#include "why_test.moc"
