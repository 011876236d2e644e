#include "reasoner/analysis/module.h"
#include "tests/support/random_logics.h"
#include "tests/support/suite.h"

using namespace alcove;
using namespace alcove::testing;

namespace {

std::shared_ptr<const KnowledgeBase> moduleFor(const KnowledgeBase& kb, Term subject,
                                               decltype(&extractModule) extract = extractModule) {
    std::vector<Term> axioms;
    for (const Axiom& axiom : kb.axioms)
        axioms.push_back(axiom.body);
    auto module = std::make_shared<KnowledgeBase>(KnowledgeBase{kb.terms});
    Budget budget;
    for (const std::uint32_t position : extract(*kb.terms, axioms, std::span(&subject, 1), budget))
        module->axioms.push_back(kb.axioms[position]);
    return module;
}

} // namespace

class ModuleTest : public QObject {
    Q_OBJECT

private slots:
    void holdsWhatLiesAboveTheSeedsNearestFirst() {
        const auto kb = knowledgeBaseOf("B ⊑ ∃r.C\nX ⊑ A\nA ⊑ B\nC ⊓ Y ⊑ ⊥\nr ⊑ s\nt ⊑ r");
        const auto module = moduleFor(*kb, questionOf("A", *kb).subject);
        std::vector<std::uint32_t> lines;
        for (const Axiom& axiom : module->axioms)
            lines.push_back(axiom.span.line);
        QCOMPARE(lines, (std::vector<std::uint32_t>{3, 1, 5}));
    }

    void theStarModuleHoldsOnlyWhatLiesBetweenTheSeeds() {
        const auto kb = knowledgeBaseOf("X ⊑ A\nA ⊑ B\nB ⊑ C\nC ⊑ Y\nB ⊑ ∃r.Z");
        QCOMPARE(moduleFor(*kb, questionOf("A ⊑ C", *kb).subject, extractStarModule)->axioms.size(), 2U);
    }

    void answersAsTheWholeDoes_data() { addLogicRows(); }
    void answersAsTheWholeDoes() {
        QFETCH(Constructs, constructs);
        Comparisons comparisons;
        for (const std::uint32_t seed : seeds(200)) {
            const RandomCase asked = randomCase(seed, constructs);
            const auto kb = knowledgeBaseOf(asked.text);
            const Question question = questionOf(asked.question, *kb);
            Budget budget = briefBudget();
            const Verdict whole = Reasoner(kb).ask(question, budget).verdict;
            for (const auto extract : {extractModule, extractStarModule}) {
                const Verdict part =
                    Reasoner(moduleFor(*kb, question.subject, extract)).ask(question, budget).verdict;
                if (comparisons.count(whole != Verdict::Unknown && part != Verdict::Unknown))
                    QVERIFY2(whole == part, describeCase(seed, asked).c_str());
            }
        }
        QVERIFY(comparisons.nearlyAllWereMade());
    }
};

ALCOVE_SUITE(ModuleTest)
#include "module_test.moc"
