#include "reasoner/authoring/edits.h"
#include "reasoner/authoring/hints.h"
#include "reasoner/syntax/parser.h"
#include "tests/support/reasoning.h"
#include "tests/support/suite.h"

#include <QTest>

using namespace alcove;
using namespace alcove::testing;

class HintsTest : public QObject {
    Q_OBJECT

    struct Hinted {
        explicit Hinted(std::string source) : text(std::move(source)), kb(knowledgeBaseOf(text)) {
            const Hierarchy concepts = *Reasoner(kb).classify(budget).value;
            consistent = concepts.consistent;
            hints = findHints({*kb, Printer(*kb), consistent ? &concepts : nullptr, std::chrono::hours(1)},
                              budget)
                        .found;
        }

        std::string after(const Hint& hint, const Hint::Fix& fix) {
            const Outcome<TextEdits> edits = editsOfFix(text, *kb, hint.span, fix, budget);
            return edits.value ? withEdits(text, *edits.value) : "refused";
        }

        std::string text;
        std::shared_ptr<const KnowledgeBase> kb;
        Budget budget;
        bool consistent = true;
        std::vector<Hint> hints;
    };

    static bool entailsText(const std::string& premises, const std::string& conclusions) {
        const auto kb = knowledgeBaseOf(premises);
        KnowledgeBase other{.terms = kb->terms};
        Budget budget;
        parseDl(conclusions, other, budget);
        std::vector<Term> axioms;
        for (const Axiom& axiom : other.axioms)
            axioms.push_back(axiom.body);
        return Reasoner(kb).entailsAll(axioms, false, budget).verdict == Verdict::Yes;
    }

private slots:
    void eachSlipGetsItsHintAndFix_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("code");
        QTest::addColumn<QString>("fixed");
        QTest::newRow("misspelt") << "Student ⊑ Person\nTutor ⊑ Studnet # sic\nann : Student"
                                  << "hint-misspelt"
                                  << "Student ⊑ Person\nTutor ⊑ Student # sic\nann : Student";
        QTest::newRow("case") << "hasPart(a, b)\nhasPart(b, c)\n? has_part(a, c)"
                              << "hint-misspelt"
                              << "hasPart(a, b)\nhasPart(b, c)\n? hasPart(a, c)";
        QTest::newRow("repeated") << "A ⊑ B\nA [= B"
                                  << "hint-repeated"
                                  << "A ⊑ B\n";
        QTest::newRow("chained") << "A ⊑ C # kept\nA ⊑ B\nB ⊑ C\n"
                                 << "hint-redundant"
                                 << "# kept\nA ⊑ B\nB ⊑ C\n";
        QTest::newRow("entailed") << "A ⊑ ∃r.B\nB ⊑ C\nA ⊑\n  ∃r.C\n"
                                  << "hint-redundant"
                                  << "A ⊑ ∃r.B\nB ⊑ C\n";
        QTest::newRow("it alone tells a kind") << "R ⊑ S\n∃R ⊑ ∃S\n"
                                               << "hint-redundant"
                                               << "refused";
        QTest::newRow("equivalent") << "A == C and D\nB == D and C"
                                    << "hint-equivalent"
                                    << "A == C and D\nB == D and C\n\nB == A\n";
        QTest::newRow("also vacuous") << "Veggie ≡ Pizza ⊓ ∀has.Plant"
                                      << "hint-also-vacuous"
                                      << "Veggie ≡ Pizza ⊓ ∃has.Plant ⊓ ∀has.Plant";
        QTest::newRow("only vacuous") << "A ⊑ ∀r.B\nA ⊑ ∀r.¬B ⊓ C"
                                      << "hint-only-vacuous"
                                      << "A ⊑ ∀r.⊥\nA ⊑ ∀r.¬B ⊓ C";
        const QString circular = "B ≡ ∀t.B\nB ⊑ ∀t.⊥";
        QTest::newRow("vacuous by its own doing") << circular << "hint-only-vacuous" << circular;
        QTest::newRow("disjoint fillers")
            << "Disjoint(Ham, Egg)\nPie [= # two\n  forall has.(Ham and Egg) [@note \"n\"]"
            << "hint-disjoint-fillers"
            << "Disjoint(Ham, Egg)\n# two\nPie [= forall has.(Ham or Egg) [@note \"n\"]";
        QTest::newRow("two universals") << "Disjoint(Ham, Egg)\nPie ⊑ ∀has.Ham ⊓ ∀has.Egg"
                                        << "hint-disjoint-fillers"
                                        << "Disjoint(Ham, Egg)\nPie ⊑ ∀has.(Ham ⊔ Egg)";
        QTest::newRow("inconsistent by the slip") << "Disjoint(Ham, Egg)\npie : ∃has.(Ham ⊓ Egg)"
                                                  << "hint-disjoint-fillers"
                                                  << "Disjoint(Ham, Egg)\npie : ∃has.(Ham ⊔ Egg)";
    }

    void eachSlipGetsItsHintAndFix() {
        QFETCH(QString, text);
        QFETCH(QString, code);
        QFETCH(QString, fixed);
        Hinted hinted(text.toStdString());
        QVERIFY(!hinted.hints.empty());
        const Hint& hint = hinted.hints.front();
        QCOMPARE(hint.message.type.code, code);
        QCOMPARE(QString::fromStdString(hinted.after(hint, hint.fixes.front())), fixed);
    }

    void whatIsMeantGetsNoHint_data() {
        QTest::addColumn<QString>("text");
        QTest::newRow("numbered") << "Part1 ⊑ Whole\nPart2 ⊑ Whole\nPartA ⊑ Part1";
        QTest::newRow("declared") << "Horse ⊑ A\nHorse ⊑ B\nconcept House";
        QTest::newRow("another kind") << "Person ⊑ ∃person.Person";
        QTest::newRow("stated equivalence") << "A ≡ B\nB ≡ C";
        QTest::newRow("annotated") << "A ⊑ B\nB ⊑ C\nA ⊑ C [@source \"p. 4\"]";
        QTest::newRow("brings in a name") << "A ⊑ ⊤";
        QTest::newRow("some and only") << "A ≡ ∃r.B ⊓ ∀r.B";
        QTest::newRow("closure") << "A ⊑ ∀r.B";
        QTest::newRow("fillers overlap") << "A ⊑ ∃r.(B ⊓ C)";
        QTest::newRow("a shared anonymous individual") << "a : A\n_:x : A\nr(b, _:x)";
    }

    void whatIsMeantGetsNoHint() {
        QFETCH(QString, text);
        const Hinted hinted(text.toStdString());
        QCOMPARE(hinted.hints.empty() ? "" : hinted.hints.front().message.english(), "");
    }

    void aTextWithUniversalsAloneIsToldOnce() {
        const std::string text = "A ≡ ∀r.B\nC ≡ ∀s.D\n";
        QCOMPARE(Hinted(text).hints.size(), 1);
        QCOMPARE(Hinted(text + "E ⊑ ∃r").hints.size(), 2);
    }

    /// Only the mending of a slip changes what follows, and then only in its own statement.
    void fixesKeepTheRestOfTheMeaningAndAllComments() {
        using enum Hint::Fix::Action;
        std::set<Hint::Fix::Action> tried;
        for (const std::uint32_t seed : seeds(150)) {
            const RandomCase sample = randomCase(seed, seed % 2 == 0 ? kAlc : kEl);
            QStringList lines = QString::fromStdString(sample.text).split('\n', Qt::SkipEmptyParts);
            for (qsizetype i = 0; i < lines.size(); ++i)
                lines[i] += QString(" # (%1)").arg(i);
            Hinted hinted(lines.join('\n').toStdString());
            std::vector<Span> redundant;
            for (const Hint& hint : hinted.hints) {
                for (const Hint::Fix& fix : hint.fixes) {
                    const std::string fixed = hinted.after(hint, fix);
                    const std::string seen = describeCase(seed, sample) + '\n' + fixed;
                    tried.insert(fix.action);
                    QVERIFY2(fixed != "refused", seen.c_str());
                    const QString shown = QString::fromStdString(fixed);
                    for (qsizetype i = 0; i < lines.size(); ++i)
                        QVERIFY2(
                            shown.contains(i + 1 == hint.span.line ? QString("# (%1)").arg(i) : lines[i]),
                            seen.c_str());
                    if (fix.action == Explain)
                        QVERIFY2(entailsText(hinted.text, Printer(*hinted.kb).print(fix.term)), seen.c_str());
                    else if (fix.action != Rewrite || hint.message.code() == "hint-only-vacuous")
                        QVERIFY2(entailsText(fixed, hinted.text) && entailsText(hinted.text, fixed),
                                 seen.c_str());
                    if (fix.action == Delete)
                        redundant.push_back(hint.span);
                }
            }
            const std::string lean = withEdits(hinted.text, deleting(hinted.text, redundant, {}));
            QVERIFY2(entailsText(lean, hinted.text), describeCase(seed, sample).c_str());
        }
        QVERIFY(tried.contains(Delete) && tried.contains(Rewrite) && tried.contains(Append));
    }
};

ALCOVE_SUITE(HintsTest)
#include "hints_test.moc"
