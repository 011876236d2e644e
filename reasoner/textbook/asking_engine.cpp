#include "reasoner/textbook/asking_engine.h"

namespace alcove::procedures {

Subsumers AskingEngine::subsumersOf(Term sub, ClassList classes, std::span<const Subsumers> known,
                                    Budget& budget) {
    if (sub == kBottom || entails({sub, kBottom}, budget))
        return {kBottomPosition};
    std::vector<bool> holds(classes.size());
    Subsumers found{kTopPosition};
    for (std::uint32_t at = kBottomPosition + 1; at < classes.size(); ++at) {
        budget.poll();
        if (!holds[at] && classes[at] != sub && !entails({sub, classes[at]}, budget))
            continue;
        found.push_back(at);
        if (at < known.size())
            for (const std::uint32_t above : known[at])
                holds[above] = true;
    }
    return found;
}

std::vector<Subsumers> AskingEngine::classify(ClassList classes, Budget& budget) {
    std::vector<Subsumers> all;
    for (const Term name : classes) {
        budget.report({kClassifying, all.size(), classes.size()});
        all.push_back(subsumersOf(name, classes, all, budget));
    }
    return all;
}

std::vector<Subsumers> AskingEngine::realise(std::span<const Term> individuals, ClassList classes,
                                             std::span<const Subsumers> hierarchy, Budget& budget) {
    std::vector<Subsumers> all;
    for (const Term individual : individuals) {
        budget.report({kRealising, all.size(), individuals.size()});
        all.push_back(subsumersOf(terms_->make(Kind::OneOf, {individual}), classes, hierarchy, budget));
    }
    return all;
}

} // namespace alcove::procedures
