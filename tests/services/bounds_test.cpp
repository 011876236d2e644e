#include "reasoner/base/parallel.h"
#include "reasoner/engines/hybrid/saturation_bounds.h"
#include "reasoner/services/classification.h"
#include "reasoner/services/prover.h"
#include "reasoner/services/usable_axioms.h"
#include "reasoner/syntax/parser.h"
#include "tests/support/random_logics.h"
#include "tests/support/suite.h"

#include <random>

using namespace alcove;
using namespace alcove::testing;

namespace {

struct Comparison {
    std::size_t classes = 0;
    std::size_t settled = 0;
    /// Where the saturation and the tableau differ.
    std::string fault;
};

/// Lets the saturation loose on the text, however little of it is in EL.
Comparison compareWithTableau(const QString& text) {
    KnowledgeBase kb;
    Budget budget = briefBudget();
    parseDl(text.toStdString(), kb, budget);
    if (hasErrors(kb.diagnostics))
        return {.fault = kb.diagnostics.front().message.english()};
    const UsableAxioms usable(kb, budget);
    const std::vector<Term> classes = withBounds(kTop, kBottom, usable.signature().classes);
    Comparison result{classes.size()};
    try {
        Prover both(kb.terms, usable.axioms(), {});
        std::optional<Settled> settled = settleBySaturation(both.terms(), both.axioms(), classes, budget, 1);
        Prover alone(kb.terms, usable.axioms(), {Method::Tableau});
        if (!settled)
            return result;
        if (!alone.engine(budget).isConsistent(budget))
            return {.fault = settled->isComplete ? "it is inconsistent" : ""};
        std::vector<Subsumers> expected = alone.engine(budget).classify(classes, budget);
        for (std::size_t at = 0; at < classes.size(); ++at) {
            Subsumers& got = settled->subsumers[at];
            std::ranges::sort(got);
            std::ranges::sort(expected[at]);
            result.settled += got.empty() ? 0 : 1;
            if (!got.empty() && got != expected[at])
                result.fault = "the subsumers of " + std::string(kb.terms->text(classes[at])) + " differ";
        }
    } catch (const Interrupted&) {
        return {};
    }
    return result;
}

/// Fills in a concept name for each _, a simple role or its inverse for each $, and any role for each %.
class Shapes {
public:
    Shapes(std::uint32_t seed, unsigned names, bool inverses)
        : random_(seed), names_(names), inverses_(inverses) {}

    QString some(int count, const QStringList& shapes) {
        QString text;
        for (int line = 0; line < count; ++line) {
            for (const QChar symbol : shapes[static_cast<qsizetype>(random_() % shapes.size())])
                text += symbol == '_'   ? QString("C%1").arg(random_() % names_)
                        : symbol == '$' ? role("rs")
                        : symbol == '%' ? role("rsttuu")
                                        : symbol;
            text += '\n';
        }
        return text;
    }

private:
    QString role(std::string_view letters) {
        const QString name(letters[random_() % letters.size()]);
        return inverses_ && random_() % 4 == 0 ? name + "⁻" : name;
    }

    std::mt19937 random_;
    unsigned names_;
    bool inverses_;
};

const QStringList kElShapes{"_ ⊑ _",        "_ ⊑ _",     "_ ⊑ ∃%._", "_ ⊑ ∃%._",
                            "_ ≡ _ ⊓ ∃%._", "_ ⊓ _ ⊑ _", "∃%._ ⊑ _"};
const QStringList kRoleShapes{"r ⊑ s",         "$ ⊑ t",          "t ⊑ u",          "Trans(t)",  "Trans(u)",
                              "$ ∘ $ ⊑ t",     "t ∘ $ ⊑ t",      "$ ∘ t ⊑ t",      "u ∘ t ⊑ u", "t ∘ u ⊑ u",
                              "t ∘ $ ∘ t ⊑ u", "range of % : _", "domain of % : _"};

} // namespace

class BoundsTest : public QObject {
    Q_OBJECT

private slots:
    void cleanup() { setThreadCount(0); }

    void whatIsSettledIsWhatTheTableauFinds_data() { addLogicRows(); }
    void whatIsSettledIsWhatTheTableauFinds() {
        QFETCH(Constructs, constructs);
        std::size_t settled = 0;
        for (const std::uint32_t seed : seeds(400)) {
            const RandomCase given = randomCase(seed, constructs);
            const Comparison result = compareWithTableau(QString::fromStdString(given.text));
            QVERIFY2(result.fault.empty(), (describeCase(seed, given) + result.fault).c_str());
            settled += result.settled;
        }
        QVERIFY(settled > 400);
    }

    void terminologiesWithAFewOtherAxioms_data() {
        QTest::addColumn<QStringList>("shapes");
        QTest::addColumn<bool>("inverses");
        QTest::addColumn<int>("percentSettled");
        const QStringList horn{"_ ⊑ ∀%._", "_ ⊑ ∀%.∃%._", "_ ⊑ ∀%.¬_", "_ ⊑ ≥2 $._",  "Sym(t)",     "Sym(u)",
                               "Sym(s)",   "r ≡ s⁻",      "Refl(s)",   "_ ⊑ ∃$.Self", "∃$.Self ⊑ _"};
        const QStringList unions{"_ ⊑ _ ⊔ _",    "_ ≡ _ ⊔ _ ⊔ _",        "_ ⊑ ∃%.(_ ⊔ ¬_)",
                                 "⊤ ⊑ _ ⊔ _",    "_ ⊑ ∀%.(_ ⊔ _)",       "_ ≡ _ ⊓ ¬_",
                                 "_ ≡ _ ⊓ ∀%._", "partition of _ : _, _"};
        const QStringList counting{"_ ⊑ ≤1 $._",     "_ ⊑ =2 $._",  "Func($)",
                                   "_ ≡ _ ⊓ ≥2 $._", "_ ⊑ ≥12 $._", "_ ⊑ ≤10 $.⊤"};
        const QStringList individuals{"_ ⊑ ∃%.{a, b}", "_ ⊑ ∃%.{a}", "a : _",  "b : ∀%._",   "r(a, b)",
                                      "t(b, a)",       "s(a, a)",    "a ≠ b",  "_ ≡ {a, b}", "∃%.{a} ⊑ _",
                                      "_ ⊑ ∀%.{b}",    "¬t(a, b)",   "Asym(s)"};
        const QStringList data{"_ ⊑ =1 p::data.xsd:boolean",
                               "_ ⊑ ∃p::data.{1, 2}",
                               "_ ≡ ∃p::data.{1}",
                               "_ ≡ ∃q::data.{2}",
                               "_ ⊑ ∀q::data.xsd:integer",
                               "_ ⊑ ≤1 q::data.xsd:integer",
                               "_ ⊑ ≥2 p::data.{1, 2}",
                               "p::data ⊑ q::data",
                               "Func(q::data)",
                               "∃p::data.{1} ⊔ ∃p::data.{2} ⊑ _",
                               "_ ⊑ ∃q::data.xsd:integer[≥ 2]"};
        QTest::newRow("individuals") << individuals + individuals + horn + unions + counting << false << 50;
        QTest::newRow("individuals, both ways") << individuals + counting << true << 50;
        QTest::newRow("data") << data << false << 50;
        QTest::newRow("Horn") << horn << true << 90;
        QTest::newRow("Horn, forward") << horn << false << 90;
        QTest::newRow("unions") << unions << false << 50;
        QTest::newRow("counting") << counting << false << 60;
        QTest::newRow("all") << horn + unions + counting << true << 60;
    }
    void terminologiesWithAFewOtherAxioms() {
        QFETCH(QStringList, shapes);
        QFETCH(bool, inverses);
        QFETCH(int, percentSettled);
        Comparison total;
        for (const std::uint32_t seed : seeds(200)) {
            const unsigned names = 6 + seed % 20;
            Shapes fill(seed, names, inverses);
            QString text = "role r, s, t, u\n" + fill.some(static_cast<int>(seed % 2),
                                                           {"_ ⊓ _ ⊑ ⊥", "_ ⊑ ¬_", "Disjoint(_, _, _)"});
            text += fill.some(static_cast<int>(names), kElShapes);
            text += fill.some(3, kRoleShapes);
            text += fill.some(3 + static_cast<int>(seed % 4), shapes);
            setThreadCount(seed % 3 + 1);
            const Comparison result = compareWithTableau(text);
            QVERIFY2(result.fault.empty(), (describeCase(seed, {text.toStdString()}) + result.fault).c_str());
            total.classes += result.classes;
            total.settled += result.settled;
        }
        QVERIFY2(total.settled * 100 > total.classes * percentSettled,
                 qPrintable(QString("%1 of %2").arg(total.settled).arg(total.classes)));
    }

    void commonAxiomsLeaveNothingOpen_data() {
        QTest::addColumn<QString>("axiom");
        for (const char* axiom :
             {"part ≡ has⁻", "Sym(part)", "Process ⊑ ∀part.Process", "Process ⊑ ∀part.New",
              "⊤ ⊑ Process ⊔ Place", "Process ⊑ Growth ⊔ Decay", "Place ⊑ Growth ⊔ Decay",
              "New ≡ Process ⊓ ¬Growth", "New ≡ ¬Growth", "New ≡ Process ⊓ ∀part.Growth",
              "Process ⊑ =1 agent.⊤", "Process ⊑ =1 id::data.xsd:string", "Process ⊑ ∃part.{a, b}",
              "Process ⊑ ∀age::data.xsd:boolean", "range of in : Cell"})
            QTest::newRow(axiom) << axiom;
        QTest::newRow("a complement beside disjoint roots") << "New ≡ ¬Growth\nDisjoint(Process, Place)";
    }
    void commonAxiomsLeaveNothingOpen() {
        QFETCH(QString, axiom);
        const Comparison result = compareWithTableau(
            "Trans(part)\nin ∘ part ⊑ in\nGrowth ⊑ Process\nDecay ⊑ Process ⊓ ∃part.Growth\nCell ⊑ Place\n"
            "Budding ≡ Growth ⊓ ∃in.Cell\nStep ≡ Process ⊓ ∃part.Process\nLife ⊑ Process ⊓ ∃has.Budding\n" +
            axiom);
        QCOMPARE(result.fault, "");
        QCOMPARE(result.settled, result.classes);
    }

    void whatOnlySeemsToBeAModelIsNone_data() {
        const QString toIndividual = "X ⊑ ∃r.{a}\nY ≡ ∃r.C\nE ⊑ F\nF ⊑ G\nG ⊑ H\n";
        QString manyPaths = "A ⊑ ∃s.A ⊓ ∃r0.C\nStart ⊑ A ⊓ ∀r15.B\nB ⊓ C ⊑ ⊥\nE ⊑ F\nF ⊑ G\nG ⊑ H\n";
        for (int level = 0; level < 15; ++level)
            manyPaths += QString("s ∘ r%1 ⊑ r%2\nu ∘ r%1 ⊑ r%2\n").arg(level).arg(level + 1);
        QTest::addColumn<QString>("text");
        QTest::newRow("a demand that the predecessor seems to meet")
            << "Sym(t)\nTrans(t)\nZ ≡ ∃t.F\nA ⊑ ∃t.B ⊓ ∀t.D\nB ⊑ ∃t.F ⊓ ∃u.A\nF ⊓ D ⊑ ⊥";
        QTest::newRow("a loop counts") << "A ⊑ ∃r.Self ⊓ ∃r.B ⊓ ≤1 r.⊤";
        QTest::newRow("a choice at another individual") << toIndividual + "s(b, a)\nb : ∀s.C ⊔ ∀s.D\nD ⊑ C";
        QTest::newRow("a key") << toIndividual + "key of ⊤ : p::data\np(a, 1)\np(b, 1)\nb : C";
        QTest::newRow("an automaton too large to unfold") << manyPaths;
    }
    void whatOnlySeemsToBeAModelIsNone() {
        QFETCH(QString, text);
        const Comparison result = compareWithTableau(text);
        QCOMPARE(result.fault, "");
        QVERIFY(result.settled > 0);
    }

    void tooManySuccessorsAreLeftToTheTableau() {
        // A binary counter, whose 2^12 values would each take a root.
        QString text = "Start ⊑ Count\nCount ⊑ ∃r.Count ⊓ Carry0\nCarry12 ⊑ ⊥\n";
        for (int bit = 0; bit < 12; ++bit)
            text +=
                QString(
                    "Start ⊑ Off%1\nCarry%1 ⊓ On%1 ⊑ Carry%2 ⊓ ∀r.Off%1\nCarry%1 ⊓ Off%1 ⊑ Keep%2 ⊓ ∀r.On%1\n"
                    "Keep%1 ⊑ Keep%2\nKeep%1 ⊓ On%1 ⊑ ∀r.On%1\nKeep%1 ⊓ Off%1 ⊑ ∀r.Off%1\n")
                    .arg(bit)
                    .arg(bit + 1);
        const Comparison result = compareWithTableau(text);
        QCOMPARE(result.fault, "");
        QCOMPARE(result.settled + 1, result.classes);
    }
};

ALCOVE_SUITE(BoundsTest)
#include "bounds_test.moc"
