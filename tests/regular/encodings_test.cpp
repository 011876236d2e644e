#include "reasoner/kb/traversal.h"
#include "reasoner/services/methods.h"
#include "tests/regular/random_text.h"
#include "tests/support/random_logics.h"
#include "tests/support/suite.h"

using namespace alcove;
using namespace alcove::testing;

namespace {

procedures::Translation encodingOf(const std::string& text, std::string_view id) {
    const auto kb = knowledgeBaseOf(text);
    Budget budget;
    return findTransformation(id)->apply({*kb, logicalAxioms(*kb), kb->queries}, budget);
}

bool usesAnyOf(const std::string& text, std::initializer_list<Kind> kinds) {
    const auto kb = knowledgeBaseOf(text);
    return std::ranges::any_of(subterms(*kb->terms, logicalAxioms(*kb)), [&](Term term) {
        return std::ranges::count(kinds, kb->terms->kind(term)) > 0;
    });
}

std::string firstAxiomOf(const std::string& text) {
    return text.substr(0, text.find('\n'));
}

} // namespace

class EncodingsTest : public QObject {
    Q_OBJECT

private slots:
    void eachStepIsThatOfThePaper() {
        QCOMPARE(encodingOf("C ⊑ ≤2 p⁻.∀p.D", "reified").text.c_str(),
                 "C ⊑ ≤2 v2⁻.(A_p ⊓ ∃v1.∀v1⁻.(A_p ⇒ ∀v2.D))\n⊤ ⊑ ≤1 v1 ⊓ ≤1 v2\n");
        QCOMPARE(firstAxiomOf(encodingOf("C ⊑ ≥2 p.D", "no-counting").text).c_str(),
                 "C ⊑ ∃f1.∃g1*.((A_p ⊓ ∃g2⁻*.∃f2⁻.D) ⊓ ∃g1.∃g1*.(A_p ⊓ ∃g2⁻*.∃f2⁻.D))");
        QCOMPARE(firstAxiomOf(encodingOf("C ⊑ ≤1 p ⊔ ≥2 p", "no-functionality").text).c_str(),
                 "C ⊑ AtMostOne_p ⊔ (∃p.H_p ⊓ ∃p.¬H_p)");
        QVERIFY(encodingOf("C ⊑ ∃p⁻.D", "no-inverses").text.find("D ⊑ ∀p.∃p_c.D\n") != std::string::npos);
    }

    void theWholeCascadeEndsInAlcWithStars() {
        const std::string text = encodingOf("C ≡ ∃p.=2 p⁻.=2 p\n⊭ C ⊑ ⊥", "no-inverses").text;
        QVERIFY(!usesAnyOf(text, {Kind::Inverse, Kind::AtMost, Kind::AtLeast, Kind::Exactly}));
        QVERIFY(text.ends_with("⊭ C ⊑ ⊥\n"));
    }

    void newNamesAvoidThoseInUse() {
        const std::string text = encodingOf("A_p ⊑ ∃p.B ⊓ ∀v1.¬B\n⊭ A_p ⊑ ⊥\n⊭ ⊤ ⊑ A_p", "reified").text;
        QCOMPARE(unmetExpectations(text).c_str(), "");
    }

    void whatCannotBeEncodedIsLeftOutOrRefused() {
        const procedures::Translation partly =
            encodingOf("A ⊑ ∃r.B\nr(a, b)\nB ⊑ ∃r.Self\n? A ⊑ B", "reified");
        QCOMPARE(partly.omitted.size(), 3U);
        QVERIFY_THROWS_EXCEPTION(Interrupted, encodingOf("Trans(r)", "no-inverses"));
        QVERIFY_THROWS_EXCEPTION(Interrupted, encodingOf("A ⊑ ≥101 r", "no-counting"));
        QVERIFY_THROWS_EXCEPTION(Interrupted, encodingOf("A ⊑ ≥99 r.≥99 r.≥99 r.≥99 r", "no-counting"));
    }

    void satisfiabilityIsKept_data() {
        QTest::addColumn<QString>("id");
        for (const char* id : {"reified", "no-counting", "no-functionality", "no-inverses"})
            QTest::newRow(id) << id;
    }
    void satisfiabilityIsKept() {
        QFETCH(QString, id);
        const bool counts = id == "reified" || id == "no-counting";
        std::map<std::string, std::size_t> answers;
        const std::vector<std::uint32_t> all = seeds(id == "no-counting" ? 40 : 100);
        for (const std::uint32_t seed : all) {
            RandomCase made =
                counts ? randomCountingCase(seed) : randomStarCase(seed, id == "no-functionality");
            if (counts) {
                made.text = (id == "reified" ? made.text : firstAxiomOf(made.text)) + "\nSought ⊑ " +
                            made.question.substr(0, 1) + " ⊓ ¬(" +
                            made.question.substr(made.question.find("⊑") + 3) + ")\n";
                made.question = "Sought ⊑ ⊥";
            }
            const procedures::Translation encoded = encodingOf(made.text, id.toStdString());
            QVERIFY2(encoded.omitted.empty(), describeCase(seed, made).c_str());
            QVERIFY(counts || !usesAnyOf(encoded.text, {Kind::AtMost, Kind::AtLeast}));
            const auto kb = knowledgeBaseOf(encoded.text);
            Budget budget = briefBudget();
            const std::string answer =
                wordOf(Reasoner(kb, {Method::Pdl}).ask(questionOf(made.question, *kb), budget));
            ++answers[answer];
            QVERIFY2(answer == "unknown" || answer == answerOf(made.text, made.question),
                     describeCase(seed, made).c_str());
        }
        qInfo("%zu yes, %zu no, %zu not finished", answers["yes"], answers["no"], answers["unknown"]);
        QVERIFY(answers["yes"] > all.size() / 20 && answers["no"] > all.size() / 10);
    }
};

ALCOVE_SUITE(EncodingsTest)
#include "encodings_test.moc"
