#include "reasoner/formats/krss/krss_reader.h"
#include "reasoner/formats/reading.h"
#include "reasoner/syntax/printer.h"
#include "tests/support/suite.h"

#include <QTest>

using namespace alcove;

class KrssTest : public QObject {
    Q_OBJECT

private slots:
    void reads_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("meaning");
        const std::pair<const char*, const char*> rows[] = {
            {"(define-concept grün (and |Big| (some r) (all (inv r) *bottom*)))",
             "GRÜN ≡ Big ⊓ ∃R.⊤ ⊓ ∀R⁻.⊥"},
            {"; note\n#| a #| b |# |#(defprimconcept a)(define-primitive-concept b (or (and a)))", "B ⊑ A"},
            {"(implies (at-least 2 r top) (not (exactly 1 r (one-of x))))", "≥2 R ⊑ ¬=1 R.{X}"},
            {"(define-primitive-role r :parents (s (inv t)) :transitive t :inverse u :domain nil :range c)",
             "R ⊑ S\nR ⊑ T⁻\nTrans(R)\ninverse of R : U\nrange of R : C"},
            {"(define-primitive-attribute f g :transitive nil :right-identity h)",
             "F ⊑ G\nF ∘ H ⊑ F\nFunc(F)"},
            {"(define-disjoint-primitive-concept a (g) c)(define-disjoint-primitive-concept b (g h) c)",
             "A ⊑ C\nB ⊑ C\nDisjoint(A, B)"},
            {"(in-tbox x)(instance a c)(related a b r)(distinct a b)(disjoint c)", "A : C\nR(A, B)\nA ≠ B"},
            {"(implies a b)(implies a (and b)", "krss-never-closed at 13"},
            {"(implies a |b)", "krss-never-closed at 11"},
            {"(implies a b))", "krss-stray-parenthesis at 13"},
            {"(implies a)", "krss-argument-count at 0"},
            {"(implies a (maybe b))", "read-expected at 11"},
            {"(define-primitive-role r :colour red)", "read-expected at 25"},
            {"(implies a (at-most many r))", "read-bad-cardinality at 20"},
        };
        for (const auto& [text, meaning] : rows)
            QTest::newRow(QByteArray(text).simplified())
                << QString::fromUtf8(text) << QString::fromUtf8(meaning);
    }

    void reads() {
        QFETCH(QString, text);
        KnowledgeBase kb;
        Budget budget;
        QStringList lines;
        try {
            formats::readKrss(text.toStdString(), kb, budget);
            for (const Axiom& axiom : kb.axioms)
                if (isLogicalAxiom(kb.terms->kind(axiom.body)))
                    lines << QString::fromStdString(Printer(kb).print(axiom));
        } catch (const formats::ReadError& error) {
            lines << QString("%1 at %2").arg(error.what()).arg(error.span.begin);
        }
        QTEST(lines.join('\n'), "meaning");
    }
};

ALCOVE_SUITE(KrssTest)
#include "krss_test.moc"
