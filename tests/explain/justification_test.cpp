#include "reasoner/explain/all_justifications.h"
#include "reasoner/explain/enumeration/hitting_sets.h"
#include "reasoner/explain/repairs.h"
#include "tests/support/random_logics.h"
#include "tests/support/suite.h"

#include <random>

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

std::vector<Subset> allHittingSets(const std::vector<Subset>& sets) {
    Budget budget;
    std::vector<Subset> found;
    for (HittingSets search(sets, budget); const std::optional<Subset> next = search.next();)
        found.push_back(*next);
    return found;
}

std::vector<Repair> repairsBySize(const KnowledgeBase& kb, const Question& question, const Subset& trusted) {
    Budget budget;
    std::vector<Repair> found;
    findRepairs(
        Explainer(kb, budget), {Claim::behind(question, *kb.terms), trusted},
        [&](const RatedRepair& repair) { found.push_back(repair.axioms); }, budget);
    return found;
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

    void anInconsistencyGivesBothHalvesOfAnEquivalence() {
        QCOMPARE(linesOfJustification("X ⊑ Y\na : A\nA ⊑ ⊥", "X ≡ Z").c_str(), "yes: 2 3");
    }

    void aDatatypeComesWithItsDefinition() {
        QCOMPARE(linesOfJustification("Teen ≡ xsd:integer[≥ 13, ≤ 19]\nUnused ≡ xsd:byte\nA ⊑ ∃age.Teen",
                                      "A ⊑ ∃age.xsd:byte")
                     .c_str(),
                 "yes: 1 3");
    }

    void allEnumerationsMatchBruteForce_data() { addLogicRows(); }
    void allEnumerationsMatchBruteForce() {
        QFETCH(Constructs, constructs);
        std::size_t compared = 0;
        for (const std::uint32_t seed : seeds(60)) {
            const RandomCase asked = randomCase(seed, constructs);
            const auto kb = knowledgeBaseOf(asked.text);
            if (kb->axioms.size() > 7 || answerOf(asked.text, asked.question) != "yes")
                continue;
            const Question question = questionOf(asked.question, *kb);
            const auto [justifications, repairs] = byBruteForce(*kb, question);
            for (const Enumeration method :
                 {Enumeration::HittingSetTree, Enumeration::Sat, Enumeration::Auto}) {
                Budget budget;
                const FullExplanation found = explainFully(*kb, question, method, budget);
                QVERIFY2(!found.incomplete &&
                             std::ranges::is_permutation(found.justifications, justifications) &&
                             std::ranges::is_permutation(found.repairs, repairs),
                         describeCase(seed, asked).c_str());
            }
            QVERIFY2(std::ranges::is_permutation(allHittingSets(justifications), repairs) &&
                         std::ranges::is_permutation(allHittingSets(repairs), justifications),
                     describeCase(seed, asked).c_str());
            for (const Subset& trusted : {Subset(), Subset{0}}) {
                std::vector<Repair> allowed = repairs;
                std::erase_if(allowed, [&](const Repair& repair) { return !areDisjoint(repair, trusted); });
                const std::vector<Repair> found = repairsBySize(*kb, question, trusted);
                QVERIFY2(std::ranges::is_permutation(found, allowed) &&
                             std::ranges::is_sorted(found, {}, &Repair::size),
                         describeCase(seed, asked).c_str());
            }
            ++compared;
        }
        QVERIFY(compared > 3);
    }

    /// Too many axioms for brute force, and with far more justifications. The engines check each result.
    void recordedInferencesAgreeWithTheEngines() {
        constexpr Constructs kWithChains{.assertions = true, .hierarchy = true, .chains = true};
        std::size_t several = 0;
        for (const std::uint32_t seed : seeds(120)) {
            const Constructs& constructs = seed % 2 == 0 ? kEl : kWithChains;
            RandomCase asked = randomCase(seed, constructs);
            asked.text += randomCase(seed + 1'000'000, constructs).text;
            const auto kb = knowledgeBaseOf(asked.text);
            const Question question = questionOf(asked.question, *kb);
            const std::string context = describeCase(seed, asked);
            Budget budget;
            const FullExplanation found = explainFully(*kb, question, Enumeration::Auto, budget);
            QVERIFY2(wordOf(found.answer) == answerOf(asked.text, asked.question), context.c_str());
            if (found.justifications.empty())
                continue;
            several += found.justifications.size() > 1 ? 1 : 0;
            for (const Justification& justification : found.justifications)
                QVERIFY2(verdictOfSubset(*kb, justification, question) != Verdict::No, context.c_str());
            // If every hitting set repairs, no justification is missing.
            QVERIFY2(std::ranges::is_permutation(allHittingSets(found.justifications), found.repairs),
                     context.c_str());
            for (const Repair& repair : found.repairs) {
                Justification rest;
                for (AxiomIndex axiom = 0; axiom < kb->axioms.size(); ++axiom)
                    if (!std::ranges::binary_search(repair, axiom))
                        rest.push_back(axiom);
                QVERIFY2(verdictOfSubset(*kb, rest, question) != Verdict::Yes, context.c_str());
            }
        }
        QVERIFY(several > 10);
    }

    void hittingSetsMatchBruteForce() {
        constexpr unsigned kMembers = 7;
        const auto membersOf = [](unsigned bits) {
            Subset members;
            for (std::uint32_t member = 0; member < kMembers; ++member)
                if ((bits >> member & 1U) != 0)
                    members.push_back(member);
            return members;
        };
        for (const std::uint32_t seed : seeds(100)) {
            std::mt19937 random(seed);
            std::vector<Subset> sets(random() % 8);
            std::ranges::generate(sets, [&] {
                const std::array bits{random(), random(), random()};
                return membersOf(bits[0] | (bits[1] & bits[2]));
            });
            const auto hitsAll = [&](unsigned bits) {
                return std::ranges::none_of(
                    sets, [&](const Subset& set) { return areDisjoint(set, membersOf(bits)); });
            };
            std::vector<Subset> expected;
            for (unsigned bits = 0; bits < 1U << kMembers; ++bits)
                if (hitsAll(bits) && std::ranges::none_of(membersOf(bits), [&](std::uint32_t member) {
                        return hitsAll(bits ^ 1U << member);
                    }))
                    expected.push_back(membersOf(bits));
            const std::vector<Subset> found = allHittingSets(sets);
            Budget budget;
            std::vector<Subset> unordered;
            for (HittingSets search = HittingSets::inAnyOrder(sets, budget);
                 const std::optional<Subset> next = search.next();)
                unordered.push_back(*next);
            QVERIFY2(std::ranges::is_permutation(found, expected) &&
                         std::ranges::is_permutation(unordered, expected) &&
                         std::ranges::is_sorted(found, {}, &Subset::size),
                     std::to_string(seed).c_str());
        }
    }

    void nineHundredJustificationsHaveTwoRepairs() {
        std::string text;
        for (int i = 0; i < 30; ++i)
            text += "A ⊑ B ⊓ D" + std::to_string(i) + "\nB ⊑ C ⊓ D" + std::to_string(i) + '\n';
        const auto kb = knowledgeBaseOf(text);
        for (const Enumeration method : {Enumeration::Sat, Enumeration::Auto}) {
            Budget budget;
            const FullExplanation found = explainFully(*kb, questionOf("A ⊑ C", *kb), method, budget);
            QCOMPARE(found.justifications.size(), 900U);
            QCOMPARE(found.repairs.size(), 2U);
        }
    }

    void aListThatMayLackSomethingSaysSo() {
        const auto kb = knowledgeBaseOf("A ⊑ B\nA(?x) → B(?x)");
        Budget budget;
        const FullExplanation found = explainFully(*kb, questionOf("A ⊑ B", *kb), Enumeration::Sat, budget);
        QCOMPARE(found.justifications, std::vector<Justification>{{0}});
        QVERIFY(found.incomplete && found.repairs.empty());
    }

    void aJustificationThatMayNotBeMinimalSaysSo() {
        const auto kb = knowledgeBaseOf("A ⊑ [f > 3] ⊔ [f = 2]\n[f > 1] ⊑ B\nC ⊑ B");
        Budget budget;
        const Explanation doubtful = explain(*kb, questionOf("A ⊑ B", *kb), budget);
        QVERIFY(doubtful.justification && doubtful.perhapsNotMinimal);
        const Explanation sure = explain(*kb, questionOf("C ⊑ B", *kb), budget);
        QVERIFY(sure.justification && !sure.perhapsNotMinimal);
    }

    void regularRolesAndFiniteModelsAreExplained() {
        QCOMPARE(linesOfJustification("A ⊑ ∀r.A\nX ⊑ A\nA ⊑ B", "A ⊑ ∀r*.B").c_str(), "yes: 1 3");
        const auto kb = knowledgeBaseOf(
            "First ⊑ Guard ⊓ ∀shields⁻.⊥\nGuard ⊑ Person\nGuard ⊑ ∃shields.Guard\nInvFunc(shields)");
        Question question = questionOf("sat First", *kb);
        Budget budget;
        QVERIFY(!explain(*kb, question, budget).justification);
        question.finite = true;
        const FullExplanation found = explainFully(*kb, question, Enumeration::Auto, budget);
        QCOMPARE(found.justifications, (std::vector<Justification>{{0, 2, 3}}));
        QVERIFY(!found.incomplete && found.repairs.size() == 3);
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
