#include "reasoner/semantics/bounded_search.h"
#include "reasoner/textbook/tableau/search.h"
#include "tests/support/random_logics.h"
#include "tests/support/suite.h"

using namespace alcove;
using namespace alcove::testing;

namespace {

std::vector<std::pair<std::string, ReasonerOptions>> tableauVariants() {
    return {{"tableau", {Method::Tableau}},
            {"no absorption", {Method::Tableau, {.absorption = false}}},
            {"no lazy definitions", {Method::Tableau, {.lazyDefinitions = false}}},
            {"no backjumping", {Method::Tableau, {.backjumping = false}}},
            {"no learning", {Method::Tableau, {.learning = false}}},
            {"no model cache", {Method::Tableau, {.modelCache = false}}},
            {"no Horn saturation", {Method::Tableau, {.hornSaturation = false}}},
            {"arithmetic everywhere", {Method::Tableau, {.explicitSuccessors = 0}}},
            {"no arithmetic", {Method::Tableau, {.explicitSuccessors = 1000}}}};
}

std::string briefAnswer(const RandomCase& asked, const ReasonerOptions& options = {}) {
    const auto kb = knowledgeBaseOf(asked.text);
    Budget budget = briefBudget();
    const Answer answer = Reasoner(kb, options).ask(questionOf(asked.question, *kb), budget);
    return answer.reason.code() == kTimeLimit.code ? "slow" : wordOf(answer) + answer.reason.english();
}

/// Swaps A with D and a with c where they stand as words.
std::string renamed(std::string text) {
    const auto isLetter = [&](std::size_t at) {
        return at < text.size() && std::isalpha(static_cast<unsigned char>(text[at])) != 0;
    };
    for (std::size_t at = 0; at < text.size(); ++at)
        if (const std::size_t which = std::string_view("ADac").find(text[at]);
            which != std::string::npos && !isLetter(at - 1) && !isLetter(at + 1))
            text[at] = "DAca"[which];
    return text;
}

} // namespace

class AgreementTest : public QObject {
    Q_OBJECT

private slots:
    void enginesAndOptionsAgree_data() { addLogicRows(); }
    void enginesAndOptionsAgree() {
        QFETCH(Constructs, constructs);
        std::map<std::string, std::size_t> tally;
        std::map<std::string, Comparisons> byVariant;
        for (const std::uint32_t seed : seeds(300)) {
            const RandomCase asked = randomCase(seed, constructs);
            const std::string expected = briefAnswer(asked);
            ++tally[expected];
            if (expected == "slow") {
                qInfo("slow: %s", describeCase(seed, asked).c_str());
                continue;
            }
            QVERIFY2(expected == "yes" || expected == "no", (describeCase(seed, asked) + expected).c_str());
            for (const auto& [name, options] : tableauVariants()) {
                const std::string got = briefAnswer(asked, options);
                if (byVariant[name].count(got != "slow"))
                    QVERIFY2(got == expected, (describeCase(seed, asked) + name + " says " + got).c_str());
            }
        }
        for (const auto& [name, comparisons] : byVariant)
            QVERIFY2(comparisons.nearlyAllWereMade(), name.c_str());
        QVERIFY(tally["yes"] * 10 > tally["no"] && tally["no"] * 10 > tally["yes"]);
        QVERIFY(tally["slow"] * 100 < tally["yes"] + tally["no"]);
    }

    void arithmeticAgreesWithMerging() {
        Constructs dense = kShiq;
        dense.denseCounting = true;
        dense.largestNumber = 2;
        std::map<std::string, std::size_t> tally;
        for (const std::uint32_t seed : seeds(150)) {
            const RandomCase asked = randomCase(seed, dense);
            const std::string counted = briefAnswer(asked, {Method::Tableau, {.explicitSuccessors = 0}});
            const std::string merged = briefAnswer(asked, {Method::Tableau, {.explicitSuccessors = 1000}});
            QVERIFY2(counted == merged || counted == "slow" || merged == "slow",
                     describeCase(seed, asked).c_str());
            tally[counted] += counted == merged ? 1 : 0;
        }
        QVERIFY(tally["yes"] > 20 && tally["no"] > 20);
    }

    void independentRestrictionsAreCountedApart() {
        // Together they would have 2^60 kinds of successor.
        std::string text = "Disjoint(V1, V2)\nPair ≡ ≤2 has.(V1 ⊔ V2)\nBoth ⊑ ≥2 has.(V3 ⊓ V4)\nAll ≡ ⊤";
        for (int variant = 0; variant < 60; ++variant)
            text += " ⊓ =2 has.V" + std::to_string(variant);
        QCOMPARE(unmetExpectations(text + "\n⊭ All ⊑ ⊥\n⊨ All ⊓ Pair ⊑ ⊥\n⊭ All ⊓ Both ⊑ ⊥\n"
                                          "⊨ All ⊓ Both ⊑ ≤2 has.(V3 ⊔ V4)\n⊭ All ⊑ ≤3 has.(V3 ⊔ V4)\n"),
                 "");
    }

    void theTextbookCalculusAgrees_data() { addLogicRows(); }
    void theTextbookCalculusAgrees() {
        QFETCH(Constructs, constructs);
        std::size_t compared = 0;
        for (const std::uint32_t seed : seeds(100)) {
            const RandomCase asked = randomCase(seed, constructs);
            const auto kb = knowledgeBaseOf(asked.text);
            Budget budget = briefBudget();
            const std::string textbook =
                wordOf(calculus::decide({kb, questionOf(asked.question, *kb)}, budget,
                                        {.blockers = calculus::Blockers::Anywhere}, 500));
            const std::string answer = briefAnswer(asked);
            if (textbook != "unknown" && answer != "slow") {
                QVERIFY2(textbook == answer, describeCase(seed, asked).c_str());
                ++compared;
            }
        }
        QVERIFY(compared > (constructs.chains ? 10 : 60));
    }

    void smallModelsRefuteNothingEntailed_data() { addLogicRows(); }
    void smallModelsRefuteNothingEntailed() {
        QFETCH(Constructs, constructs);
        std::size_t refuted = 0;
        std::size_t unrefuted = 0;
        for (const std::uint32_t seed : seeds(150)) {
            const RandomCase asked = randomCase(seed, constructs);
            const std::string answer = briefAnswer(asked);
            const auto kb = knowledgeBaseOf(asked.text);
            std::vector<Term> axioms;
            for (const Axiom& axiom : kb->axioms)
                axioms.push_back(axiom.body);
            Budget budget = briefBudget();
            const SearchBounds bounds{.largest = answer == "no" && !constructs.data ? 7U : 3U,
                                      .conflictsPerSize = 2000};
            const bool found =
                searchModel(*kb->terms, axioms, questionOf(asked.question, *kb), bounds, budget)
                    .value.has_value();
            QVERIFY2(!found || answer != "yes", describeCase(seed, asked).c_str());
            if (answer == "no")
                ++(found ? refuted : unrefuted);
        }
        // A few "no" have only large models. The search leaves data properties empty, so it misses more of
        // those.
        QVERIFY(unrefuted * (constructs.data ? 1 : 20) <= refuted);
    }

    void answersIgnoreOrderNamesAndUnrelatedAxioms_data() { addLogicRows(); }
    void answersIgnoreOrderNamesAndUnrelatedAxioms() {
        QFETCH(Constructs, constructs);
        Comparisons comparisons;
        for (const std::uint32_t seed : seeds(200)) {
            const RandomCase asked = randomCase(seed, constructs);
            QStringList lines = QString::fromStdString(asked.text).split('\n');
            std::ranges::reverse(lines);
            const RandomCase changed{"X ≡ ∀u.(Y ⊔ ≥2 u⁻.X)\nY ⊑ ∃u.Y" +
                                         renamed(lines.join('\n').toStdString()) + '\n',
                                     renamed(asked.question)};
            const std::string before = briefAnswer(asked);
            const std::string after = briefAnswer(changed);
            if (comparisons.count(before != "slow" && after != "slow"))
                QVERIFY2(before == after, (describeCase(seed, asked) + changed.text).c_str());
        }
        QVERIFY(comparisons.nearlyAllWereMade());
    }
};

ALCOVE_SUITE(AgreementTest)
#include "agreement_test.moc"
