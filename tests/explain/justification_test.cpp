#include "reasoner/explain/all_justifications.h"
#include "tests/support/random_logics.h"
#include "tests/support/suite.h"

using namespace alcove;
using namespace alcove::testing;

namespace {

std::string linesOfJustification(std::string_view text, std::string_view question) {
    const auto kb = knowledgeBaseOf(text);
    Budget budget;
    const Explanation explanation = explain(*kb, questionOf(question, *kb), budget);
    std::string summary = wordOf(explanation.answer) + (explanation.justification ? ":" : "");
    for (const AxiomIndex index : explanation.justification.value_or(Justification()))
        summary += ' ' + std::to_string(kb->axioms[index].span.line);
    return summary;
}

Verdict verdictOfSubset(const KnowledgeBase& kb, const Justification& subset, const Question& question) {
    auto part = std::make_shared<KnowledgeBase>(KnowledgeBase{kb.terms});
    for (const AxiomIndex index : subset)
        part->axioms.push_back(kb.axioms[index]);
    Budget budget = briefBudget();
    return Reasoner(part).ask(question, budget).verdict;
}

std::pair<std::vector<Justification>, std::vector<Repair>> byBruteForce(const KnowledgeBase& kb,
                                                                        const Question& question) {
    const unsigned all = (1U << kb.axioms.size()) - 1;
    const auto axiomsIn = [&](unsigned set) {
        Justification axioms;
        for (AxiomIndex index = 0; index < kb.axioms.size(); ++index)
            if ((set >> index & 1U) != 0)
                axioms.push_back(index);
        return axioms;
    };
    std::vector<bool> entails;
    for (unsigned set = 0; set <= all; ++set)
        entails.push_back(verdictOfSubset(kb, axiomsIn(set), question) == Verdict::Yes);
    std::pair<std::vector<Justification>, std::vector<Repair>> result;
    for (unsigned set = 0; set <= all; ++set) {
        const Justification axioms = axiomsIn(set);
        if (entails[set] &&
            std::ranges::none_of(axioms, [&](AxiomIndex index) { return entails[set ^ 1U << index]; }))
            result.first.push_back(axioms);
        if (!entails[all ^ set] &&
            std::ranges::all_of(axioms, [&](AxiomIndex index) { return entails[all ^ set ^ 1U << index]; }))
            result.second.push_back(axioms);
    }
    return result;
}

} // namespace

class JustificationTest : public QObject {
    Q_OBJECT

private slots:
    void eachKindOfQuestionIsExplained() {
        const char* text = "A ⊑ B\nX ⊑ Y\nB ⊑ ∃r.C\nr ⊑ s\nOdd ⊑ A ⊓ ∀s.¬C\na : A";
        QCOMPARE(linesOfJustification(text, "A ⊑ ∃s.C").c_str(), "yes: 1 3 4");
        QCOMPARE(linesOfJustification(text, "a : B").c_str(), "yes: 1 6");
        QCOMPARE(linesOfJustification(text, "sat Odd").c_str(), "no: 1 3 4 5");
        QCOMPARE(linesOfJustification(text, "A ⊓ X ⊑ A").c_str(), "yes:");
        QCOMPARE(linesOfJustification(text, "B ⊑ A").c_str(), "no");
        QCOMPARE(linesOfJustification(text, "consistent").c_str(), "yes");
        QCOMPARE(linesOfJustification("X ⊑ Y\na : A\nA ⊑ ⊥", "consistent").c_str(), "no: 2 3");
        QCOMPARE(linesOfJustification("X ⊑ Y\na : A\nA ⊑ ⊥", "Y ⊑ X").c_str(), "yes: 2 3");
    }

    void aDatatypeComesWithItsDefinition() {
        QCOMPARE(linesOfJustification("Teen ≡ xsd:integer[≥ 13, ≤ 19]\nUnused ≡ xsd:byte\nA ⊑ ∃age.Teen",
                                      "A ⊑ ∃age.xsd:byte")
                     .c_str(),
                 "yes: 1 3");
    }

    void bothEnumerationsMatchBruteForce_data() { addLogicRows(); }
    void bothEnumerationsMatchBruteForce() {
        QFETCH(Constructs, constructs);
        std::size_t compared = 0;
        for (const std::uint32_t seed : seeds(60)) {
            const RandomCase asked = randomCase(seed, constructs);
            const auto kb = knowledgeBaseOf(asked.text);
            if (kb->axioms.size() > 7 || answerOf(asked.text, asked.question) != "yes")
                continue;
            const Question question = questionOf(asked.question, *kb);
            const auto [justifications, repairs] = byBruteForce(*kb, question);
            for (const Enumeration method : {Enumeration::HittingSetTree, Enumeration::Sat}) {
                Budget budget;
                const FullExplanation found = explainFully(*kb, question, method, budget);
                QVERIFY2(!found.incomplete &&
                             std::ranges::is_permutation(found.justifications, justifications) &&
                             std::ranges::is_permutation(found.repairs, repairs),
                         describeCase(seed, asked).c_str());
            }
            ++compared;
        }
        QVERIFY(compared > 3);
    }

    void aListThatMayLackSomethingSaysSo() {
        const auto kb = knowledgeBaseOf("A ⊑ B\nA(?x) → B(?x)");
        Budget budget;
        const FullExplanation found = explainFully(*kb, questionOf("A ⊑ B", *kb), Enumeration::Sat, budget);
        QCOMPARE(found.justifications, std::vector<Justification>{{0}});
        QVERIFY(found.incomplete && found.repairs.empty());
    }

    void justificationsEntailAndAreMinimal_data() { addLogicRows(); }
    void justificationsEntailAndAreMinimal() {
        QFETCH(Constructs, constructs);
        std::size_t explained = 0;
        for (const std::uint32_t seed : seeds(150)) {
            const RandomCase asked = randomCase(seed, constructs);
            const auto kb = knowledgeBaseOf(asked.text);
            const Question question = questionOf(asked.question, *kb);
            Budget budget = briefBudget();
            const Explanation explanation = explain(*kb, question, budget);
            if (explanation.answer.verdict == Verdict::Unknown)
                continue;
            const std::string context = describeCase(seed, asked);
            QVERIFY2(explanation.justification.has_value() == (answerOf(asked.text, asked.question) == "yes"),
                     context.c_str());
            if (!explanation.justification)
                continue;
            ++explained;
            QVERIFY2(verdictOfSubset(*kb, *explanation.justification, question) != Verdict::No,
                     context.c_str());
            for (const AxiomIndex needed : *explanation.justification) {
                Justification rest = *explanation.justification;
                std::erase(rest, needed);
                QVERIFY2(verdictOfSubset(*kb, rest, question) != Verdict::Yes, context.c_str());
            }
        }
        QVERIFY(explained > 15);
    }
};

ALCOVE_SUITE(JustificationTest)
#include "justification_test.moc"
