#pragma once

#include "reasoner/analysis/decision_engine.h"

namespace alcove::procedures {

/// An engine that knows only how to decide one inclusion, and finds out all else by asking it.
/// It covers every concept: `entails` throws `Interrupted` for one that is outside the procedure.
class AskingEngine : public DecisionEngine {
public:
    explicit AskingEngine(std::shared_ptr<Terms> terms) : terms_(std::move(terms)) {}

    bool covers(Term) override { return true; }
    bool isConsistent(Budget& budget) override { return !entails({kTop, kBottom}, budget); }
    std::vector<Subsumers> classify(ClassList classes, Budget& budget) override;
    std::vector<Subsumers> realise(std::span<const Term> individuals, ClassList classes,
                                   std::span<const Subsumers> hierarchy, Budget& budget) override;

protected:
    [[nodiscard]] Terms& terms() const { return *terms_; }

private:
    Subsumers subsumersOf(Term sub, ClassList classes, std::span<const Subsumers> known, Budget& budget);

    std::shared_ptr<Terms> terms_;
};

} // namespace alcove::procedures
