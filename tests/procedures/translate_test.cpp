#include "reasoner/services/methods.h"
#include "tests/support/reasoning.h"
#include "tests/support/suite.h"

#include <QTest>

using namespace alcove;
using namespace alcove::testing;

namespace {

procedures::Translation translationOf(const char* id, std::string_view text, bool isWhole = true) {
    const auto kb = knowledgeBaseOf(text);
    Budget budget;
    return findTransformation(id)->apply({*kb, logicalAxioms(*kb), kb->queries, isWhole}, budget);
}

std::string refusalOf(const char* id, std::string_view text) {
    try {
        return translationOf(id, text).text;
    } catch (const Interrupted& refusal) {
        return refusal.reason.english();
    }
}

} // namespace

class TranslateTest : public QObject {
    Q_OBJECT

private slots:
    void writesStatements_data() {
        QTest::addColumn<QString>("id");
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("expected");
        auto add = [number = 0](const char* id, const char* text, const char* expected) mutable {
            QTest::addRow("%s-%d", id, ++number) << id << text << expected;
        };
        add("nnf", "A ⊑ ¬(B ⊓ ∃r.¬C) ⊓ ¬≥2 r.B", "A ⊑ (¬B ⊔ ∀r.C) ⊓ ≤1 r.B");
        add("nnf", "A ⊑ ¬∃(r ∘ id(¬¬B))*.C", "A ⊑ ∀(r ∘ id(B))*.¬C");
        add("el-normal-form", "∃r.A ⊓ ∃r.∃s.A ⊑ A ⊓ X1",
            "∃r.A ⊑ X2\n∃s.A ⊑ X4\n∃r.X4 ⊑ X3\nX2 ⊓ X3 ⊑ A\nX2 ⊓ X3 ⊑ X1");
        add("unfolded", "A ≡ ∃r.B\nB ≡ P ⊔ Q\na : A", "A ≡ ∃r.(P ⊔ Q)\nB ≡ P ⊔ Q\na : ∃r.(P ⊔ Q)");
        add("unfolded", "A ⊑ B\na : A", "A ≡ A' ⊓ B\na : A' ⊓ B");
        add("internalised", "A ⊑ ∃r.A\n? sat A", "TBox ≡ ∀r*.(¬A ⊔ ∃r.A)\n\n? sat TBox ⊓ A");
        add("fol", "A ⊑ ∃r.∀s⁻.∃r.B", "∀x.(A(x) → ∃y.(r(x, y) ∧ ∀x.(s(x, y) → ∃y.(r(x, y) ∧ B(y)))))");
        add("fol", "x : ≤2 r.B", "∃≤2 x.(r(‘x’, x) ∧ B(x))");
        add("fol", "Trans(r)", "∀x, y.(∃z.(r(x, z) ∧ r(z, y)) → r(x, y))");
        add("tptp", "a : ≥2 r", "fof(axiom_1, axiom, ? [X, Y] : (r_r(i_a, X) & r_r(i_a, Y) & (X != Y))).");
        add("tptp", "Größe ⊑ Grüße", "fof(axiom_1, axiom, ! [X] : (c_Gr____e(X) => c_Gr____e_2(X))).");
        add("modal", "A ⊑ ∃r.(B ⊔ ∀s.¬C)\nr(a, b)", "[U](A → ⟨r⟩(B ∨ [s]¬C))\n@a ⟨r⟩b");
        add("pdl", "A ⊑ ∃(r⁻ ∘ id(B))*.C", "u = (r ∪ r⁻)*\n[u](A → ⟨(r⁻; B?)*⟩C)");
        add("latex", "A ⊑ ≥2 r⁻.`50% $`",
            R"($\mathsf{A} \sqsubseteq {\geq}2\, \mathsf{r}^{-}.\textsf{\`{}50\% \symbol{36}\`{}}$)");
        add("latex", "Trans(r)", R"($\text{Trans}(\mathsf{r})$)");
        add("english", "Teacher ≡ Person ⊓ ∃teaches.Course",
            "Something is a Teacher if and only if it is a Person that teaches a Course.");
        add("english", "Engine ⊑ ∃partOf.Car ⊓ ≤1 hasOwner",
            "Every Engine is part of a Car and has as owner at most one thing.");
        add("english", "A ⊑ ∃owns.(Car ⊓ ∃needs.Oil) ⊔ Poor",
            "Every A owns (a Car that needs an Oil) or is a Poor.");
    }
    void writesStatements() {
        QFETCH(QString, id);
        QFETCH(QString, text);
        QFETCH(QString, expected);
        QCOMPARE(QString::fromStdString(translationOf(qPrintable(id), text.toStdString(), false).text),
                 expected + '\n');
    }

    void normalFormsKeepTheAnswers_data() {
        QTest::addColumn<QString>("id");
        for (const char* id : {"nnf", "el-normal-form", "unfolded", "internalised"})
            QTest::newRow(id) << id;
    }
    void normalFormsKeepTheAnswers() {
        QFETCH(QString, id);
        const Constructs constructs =
            id == "el-normal-form" ? Constructs{.assertions = true, .hierarchy = true, .nominals = true}
            : id == "internalised" ? Constructs{.booleans = true, .assertions = true, .inverses = true}
                                   : kShoiq;
        for (const std::uint32_t seed : seeds(120)) {
            const RandomCase asked = randomCase(seed, constructs);
            const std::string sign = answerOf(asked.text, asked.question) == "yes" ? "⊨ " : "⊭ ";
            const procedures::Translation result =
                translationOf(qPrintable(id), asked.text + sign + asked.question);
            if (id == "internalised" && !result.omitted.empty())
                continue;
            QVERIFY2(result.omitted.empty() && unmetExpectations(result.text).empty(),
                     (describeCase(seed, asked) + result.text + unmetExpectations(result.text)).c_str());
        }
    }

    void everyStatementIsWrittenOrReported() {
        for (const std::uint32_t seed : seeds(100)) {
            const RandomCase asked = randomCase(seed, kSroiqData);
            const std::string text = asked.text + "? " + asked.question;
            const auto statements = static_cast<std::size_t>(QString::fromStdString(text).count('\n')) + 1;
            for (const char* id : {"fol", "tptp", "modal", "latex", "english"}) {
                const procedures::Translation result = translationOf(id, text, false);
                const QStringList lines = QString::fromStdString(result.text).split('\n', Qt::SkipEmptyParts);
                QCOMPARE(lines.size() + result.omitted.size(), statements);
                QVERIFY(result.omitted.empty() ||
                        (id != std::string("english") && id != std::string("latex")));
            }
        }
    }

    void namesKeepTheirKindsAndPrefixes() {
        const std::string text =
            translationOf("nnf", "prefix p: <http://p/>\nconcept x, y\nx ⊑ ¬¬y\np:A ⊑ p:B").text;
        QCOMPARE(signatureOf(*knowledgeBaseOf(text)).classes.size(), 4U);
    }

    void unfoldingShowsCyclesAndRefusesWhatIsTooLarge() {
        const procedures::Translation cyclic = translationOf("unfolded", "A ≡ ∃r.B\nB ≡ ∀r.A ⊓ C\nC ≡ ¬P");
        QCOMPARE(cyclic.text, "A ≡ ∃r.B\nB ≡ ∀r.A ⊓ ¬P\nC ≡ ¬P\n");
        QVERIFY(cyclic.notes.at(0).english().find("A → B → A") != std::string::npos);
        std::string doubling;
        for (int level = 0; level < 60; ++level)
            doubling += QString("A%1 ≡ ∀r.A%2 ⊓ ∀s.A%2\n").arg(level).arg(level + 1).toStdString();
        QVERIFY(refusalOf("unfolded", doubling)
                    .starts_with("unfolding A0 ≡ ∀r.A1 ⊓ ∀s.A1 would take about 10^19 symbols"));
    }

    void deepNestingNeedsNoStack() {
        const std::string text = "A ⊑ " + QString("∃r.").repeated(9000).toStdString() + "B";
        for (const char* id :
             {"nnf", "el-normal-form", "internalised", "fol", "tptp", "modal", "pdl", "latex", "english"})
            QVERIFY2(translationOf(id, text).text.size() > 9000, id);
    }
};

ALCOVE_SUITE(TranslateTest)
#include "translate_test.moc"
