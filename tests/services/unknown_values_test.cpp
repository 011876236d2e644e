#include "tests/support/reasoning.h"
#include "tests/support/suite.h"

#include <QTest>

#include <random>

using namespace alcove;
using namespace alcove::testing;

namespace {

constexpr const char* kDataNames = "use data p, q\nuse datatype D\n";

std::string unmetWithData(const std::string& text) {
    return unmetExpectations(kDataNames + text);
}

/// An axiom about the datatype D, the values 1 and 2, and the literal "c" of type D.
std::string randomDataAxiom(std::mt19937& random) {
    const auto pick = [&](std::initializer_list<const char*> choices) -> std::string {
        return choices.begin()[random() % choices.size()];
    };
    std::string text = pick({"a : ", "b : ", "⊤ ⊑ ", "a : A ⊔ "});
    const std::string quantifier = pick({"∃", "∃", "∀", "∀", "≥2 ", "≤1 "});
    text += quantifier + pick({"p", "q"});
    if (quantifier == "∃" && random() % 2 == 0)
        return text + " ∋ " + pick({"1", "2", "\"c\"^^D"});
    return text + '.' + pick({"D", "¬D", "{1, 2}", "(D ⊓ {1, 2})", "(D ⊔ {1})", "(¬D ⊓ {1, 2})"});
}

std::string replaced(std::string text, const std::string& what, const std::string& by) {
    for (std::size_t at = text.find(what); at != std::string::npos; at = text.find(what, at + by.size()))
        text.replace(at, what.size(), by);
    return text;
}

/// Tries a meaning of D and "c" for each way in which such axioms can tell meanings apart.
bool followsInEveryMeaning(const RandomCase& asked) {
    for (const char* among : {"{3}", "{1, 3}", "{2, 3}", "{1, 2, 3}"})
        for (const char* rest : {"", " ⊔ {4}", " ⊔ xsd:integer[> 100]", " ⊔ ¬{1, 2}", " ⊔ ¬{1, 2, 5}"})
            for (const bool withThree : {true, false})
                for (const std::string value : {"1", "2", "3"}) {
                    const std::string meaning =
                        '(' + (among + std::string(rest)) + (withThree ? ")" : ") ⊓ ¬{3}");
                    const auto meant = [&](const std::string& text) {
                        return replaced(text, "\"c\"^^D", value);
                    };
                    const bool usesLiteral =
                        meant(asked.text + asked.question) != asked.text + asked.question;
                    if (!usesLiteral && value != "1")
                        continue;
                    const std::string text = kDataNames + meant(asked.text) + "D ≡ " + meaning +
                                             (usesLiteral ? "\nz : ∃u::data.(D ⊓ {" + value + "})" : "");
                    if (answerOf(text, meant(asked.question)) != "yes")
                        return false;
                }
    return true;
}

} // namespace

class UnknownValuesTest : public QObject {
    Q_OBJECT

private slots:
    void anUndefinedDatatypeIsSomeSetOfValues() {
        QCOMPARE(
            unmetWithData("range of p : D\nA ⊑ ∃p.xsd:int\nB ≡ ∃p.D\np(a, 1)\n⊨ A ⊑ B\n⊭ B ⊑ A\n⊨ a : B\n"
                          "⊨ ∃q.(D ⊓ ¬D) ⊑ ⊥\n⊭ ∃q.D ⊑ ∃q.xsd:string\n⊭ ≥3 q.D ⊑ ⊥\n⊭ ∃q.¬D ⊑ ⊥\n"
                          "⊨ ≥3 q.(D ⊓ xsd:boolean) ⊑ ⊥")
                .c_str(),
            "");
    }

    void itCostsAWarningAndNoAnswer() {
        Reasoner reasoner(knowledgeBaseOf(std::string(kDataNames) +
                                          "A ⊑ B\nrange of p : D\nrange of q : D\n"
                                          "p(a, \"x\"^^D)\np(a, \"1.5\"^^xsd:int)"));
        QVERIFY(reasoner.isComplete());
        QCOMPARE(reasoner.diagnostics().size(), 2U);
        QCOMPARE(reasoner.diagnostics()[0].span.line, 4U);
        QVERIFY(reasoner.diagnostics()[0].message.code() == "data-unknown-datatype");
        QVERIFY(reasoner.diagnostics()[1].message.code() == "data-ill-formed");
        Budget budget;
        QVERIFY(reasoner.realise(budget).value.has_value());
    }

    void aLiteralOfUnknownValueIsSomeValueOfItsType() {
        QCOMPARE(
            unmetWithData("p(a, \"x\"^^D)\nFunc(p)\np(a, \"y\"^^D)\nq(b, \"x\"^^D)\n"
                          "⊭ ⊤ ⊑ ⊥\n⊨ a : ∃p.D\n⊭ a : ∃p.xsd:string\n⊭ a : ∃p.¬xsd:string\n⊭ p(a, \"z\"^^D)")
                .c_str(),
            "");
        QCOMPARE(
            unmetWithData("p(a, \"n/a\"^^xsd:int)\nq(a, \"True\"^^xsd:boolean)\nrange of q : xsd:boolean\n"
                          "⊭ ⊤ ⊑ ⊥\n⊨ a : ∃p.xsd:integer\n⊭ p(a, 1)\n⊨ a : ∃q.{true, false}")
                .c_str(),
            "");
        QCOMPARE(
            unmetWithData("key of ⊤ : p\np(a, \"x\"^^D)\np(b, \"x\"^^D)\np(c, \"y\"^^D)\n⊨ a = b\n⊭ a = c")
                .c_str(),
            "");
    }

    void whatHoldsOfOneValueEverywhereIsNeverDenied() {
        const std::string text = kDataNames + std::string("range of p : D\np(a, 1)\nq(b, 1)\nA ⊑ B\n");
        QCOMPARE(answerOf(text, "b : ∃q.D"), "unknown");
        QCOMPARE(answerOf(text + "range of q : ¬D", "consistent"), "unknown");
        QCOMPARE(answerOf(text + "range of q : ¬D", "A ⊑ B"), "yes");
        QCOMPARE(answerOf(kDataNames + std::string("range of p : xsd:int\np(a, \"x\"^^D)\nq(b, \"x\"^^D)"),
                          "b : ∃q.xsd:int"),
                 "unknown");
    }

    void answersHoldForEveryMeaning() {
        std::map<std::string, std::size_t> tally;
        const std::vector<std::uint32_t> all = seeds(150);
        for (const std::uint32_t seed : all) {
            std::mt19937 random(seed);
            RandomCase asked;
            for (int axioms = 0; axioms < 3; ++axioms)
                asked.text += randomDataAxiom(random) + '\n';
            asked.question = randomDataAxiom(random);
            const std::string answer = answerOf(kDataNames + asked.text, asked.question);
            ++tally[answer];
            QVERIFY2(answer == "unknown" || (answer == "yes") == followsInEveryMeaning(asked),
                     (describeCase(seed, asked) + answer).c_str());
        }
        QVERIFY(tally["yes"] > all.size() / 10 && tally["unknown"] < all.size() / 4);
    }
};

ALCOVE_SUITE(UnknownValuesTest)
#include "unknown_values_test.moc"
