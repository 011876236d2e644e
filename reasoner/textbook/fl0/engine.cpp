#include "reasoner/textbook/fl0/engine.h"

#include "reasoner/textbook/asking_engine.h"
#include "reasoner/textbook/fl0/subsets.h"
#include "reasoner/textbook/fragment.h"

namespace alcove::procedures::fl0 {
namespace {

constexpr std::size_t kMostStatesToDecide = 500'000;

class WordEngine : public AskingEngine {
public:
    WordEngine(const std::shared_ptr<Terms>& terms, std::span<const Term> axioms)
        : AskingEngine(terms), axioms_(axioms.begin(), axioms.end()) {}

    bool entails(const ConceptInclusion& inclusion, Budget& budget) override {
        refuseIf(whyOutside(terms(), {}, std::array{inclusion}, budget));
        const auto [sub, super] = restated(terms(), inclusion);
        if (super == kBottom)
            return false;
        // It is kept only if the question ends in time, so that an interruption leaves nothing half done.
        std::unique_ptr<SubsetAutomaton> automaton = std::move(automaton_);
        if (!automaton || (terms().kind(super) != Kind::Class && !automaton->watches(super))) {
            automaton =
                std::make_unique<SubsetAutomaton>(terms(), axioms_, false, kMostStatesToDecide, budget);
            automaton->watch(super, budget);
        }
        const bool holds = automaton->holds(automaton->stateOf(sub), super, budget);
        automaton_ = std::move(automaton);
        return holds;
    }

private:
    std::vector<Term> axioms_;
    std::unique_ptr<SubsetAutomaton> automaton_;
};

} // namespace

std::unique_ptr<DecisionEngine> makeEngine(const std::shared_ptr<Terms>& terms, std::span<const Term> axioms,
                                           Budget& budget) {
    refuseIf(whyOutside(*terms, axioms, {}, budget));
    return std::make_unique<WordEngine>(terms, axioms);
}

} // namespace alcove::procedures::fl0
