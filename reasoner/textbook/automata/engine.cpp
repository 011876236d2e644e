#include "reasoner/textbook/automata/engine.h"

#include "reasoner/textbook/asking_engine.h"
#include "reasoner/textbook/automata/automaton.h"
#include "reasoner/textbook/fragment.h"

namespace alcove::procedures::automata {
namespace {

constexpr std::size_t kMostStatesToDecide = 500'000;

class TreeEngine : public AskingEngine {
public:
    TreeEngine(const std::shared_ptr<Terms>& terms, std::span<const Term> axioms, Budget& budget)
        : AskingEngine(terms), axioms_(axioms.begin(), axioms.end()),
          universals_(universalsOf(*terms, axioms, budget)) {}

    bool entails(const ConceptInclusion& inclusion, Budget& budget) override {
        refuseIf(whyOutside(terms(), {}, std::array{inclusion}, budget));
        // It is kept only if the question ends in time, so that an interruption leaves nothing half done.
        std::unique_ptr<EmptinessTest> test = std::move(test_);
        if (!test)
            test = std::make_unique<EmptinessTest>(terms(), universals_, kMostStatesToDecide);
        std::vector<PreCompletion> tried;
        const bool isDeniable = test->isConsistent(Abox(terms(), axioms_, inclusion, budget), tried, budget);
        test_ = std::move(test);
        return !isDeniable;
    }

private:
    std::vector<Term> axioms_;
    std::vector<Universal> universals_;
    std::unique_ptr<EmptinessTest> test_;
};

} // namespace

std::unique_ptr<DecisionEngine> makeEngine(const std::shared_ptr<Terms>& terms, std::span<const Term> axioms,
                                           Budget& budget) {
    refuseIf(whyOutside(*terms, axioms, {}, budget));
    return std::make_unique<TreeEngine>(terms, axioms, budget);
}

} // namespace alcove::procedures::automata
