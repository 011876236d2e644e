#include "tests/studio/driving.h"
#include "tests/support/suite.h"
#include "widgets/views/methods/translation_view.h"

#include <QClipboard>
#include <QComboBox>
#include <QTemporaryDir>
#include <QTextBrowser>

using namespace alcove;

namespace {

struct TranslationBench : testing::Bench<TranslationView> {
    explicit TranslationBench(const QString& question = {})
        : Bench("Teacher ≡ Person ⊓ ∃teaches.Course\nBusy ≡ ≥2 teaches.`<i>`\nHappy ≡ ∀likes.Happy",
                question) {}

    QString page() { return child<QTextBrowser>()->toPlainText(); }
    void putCursorIn(std::optional<AxiomIndex> axiom) {
        workspace.select({std::nullopt, axiom});
        wait();
    }
};

} // namespace

class TranslationViewTest : public QObject {
    Q_OBJECT

private slots:
    void itFollowsTheCursor() {
        TranslationBench bench;
        QVERIFY(bench.page().contains("Put the cursor in an axiom"));
        bench.putCursorIn(0);
        QVERIFY(bench.page().contains("∀x.(Teacher(x) ↔ Person(x) ∧ ∃y.(teaches(x, y) ∧ Course(y)))"));
        QVERIFY(bench.page().contains("[U](Teacher ↔ Person ∧ ⟨teaches⟩Course)"));
        bench.putCursorIn(1);
        QVERIFY(bench.page().contains("Multimodal K\nThis cannot be expressed in it."));
        QVERIFY(bench.page().contains("teaches at least 2 instances of <i>."));
        bench.putCursorIn(2);
        bench.putCursorIn(std::nullopt);
        QVERIFY(bench.page().contains("the cycle Happy → Happy"));
    }

    void withoutAnAxiomItTakesTheQuestion() {
        TranslationBench bench("Teacher ⊑ Person");
        QVERIFY(bench.page().contains("Does it follow that every Teacher is a Person?"));
        QVERIFY(bench.page().contains(")*.((¬Teacher ⊔ (Person ⊓ ∃teaches.Course))"));
    }

    void oneTranslationOfTheWholeFileIsCopiedAndExported() {
        TranslationBench bench("Teacher ⊑ Person");
        bench.press(Qt::Key_W);
        auto* target = bench.child<QComboBox>();
        QTest::keyClicks(target, "TP");
        bench.wait();
        bench.press(Qt::Key_C);
        const QString copied = QApplication::clipboard()->text();
        QVERIFY(copied.contains("fof(axiom_3, axiom, ") && copied.contains("fof(question_1, conjecture, "));
        const QTemporaryDir folder;
        bench.view.exportTo(folder.filePath("kb.p"));
        bench.wait();
        QFile file(folder.filePath("kb.p"));
        QVERIFY(file.open(QIODevice::ReadOnly));
        QCOMPARE(QString(file.readAll()), copied);
    }

    void anEncodingIsExportedAsAFileThatReads() {
        TranslationBench bench;
        bench.type("C ≡ ∃p.=2 p⁻.=2 p\n⊭ C ⊑ ⊥");
        for (const char* id : {"reified", "no-counting", "no-functionality", "no-inverses"}) {
            bench.workspace.showView(QString("transformations/") + id);
            bench.wait();
            QVERIFY2(bench.page().contains("A_p holds the pairs of p"), id);
            const QTemporaryDir folder;
            bench.view.exportTo(folder.filePath("kb.dl"));
            bench.wait();
            QFile file(folder.filePath("kb.dl"));
            QVERIFY(file.open(QIODevice::ReadOnly));
            const KnowledgeBase kb = parseDl(file.readAll().toStdString());
            QVERIFY2(kb.diagnostics.empty() && kb.axioms.size() > 2 && kb.queries.size() == 1, id);
        }
    }

    void aViewIdOpensOneTranslation() {
        TranslationBench bench;
        bench.workspace.showView("transformations/modal");
        bench.wait();
        QVERIFY(bench.page().contains("left out: 1, such as Busy ≡"));
        QVERIFY(bench.page().contains("[U](Happy ↔ [likes]Happy)"));
    }
};

ALCOVE_SUITE(TranslationViewTest)
#include "translation_view_test.moc"
