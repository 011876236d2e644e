#pragma once

#include "reasoner/engines/tableau/classification/classifier.h"

namespace alcove::tableau {

/// Classifies and realises by sharing the independent tests out among threads. Each further thread needs a
/// tableau of its own, so it is hired only once the work left is worth several times the making of one.
class Crew {
public:
    /// Makes a classifier for the same axioms and lists, which keeps its tableau alive.
    using Hire = std::function<std::shared_ptr<Classifier>(Budget&)>;

    Crew(Classifier first, Hire hire, Budget::Clock::duration costOfHiring)
        : first_(std::move(first)), hire_(std::move(hire)), costOfHiring_(costOfHiring) {}

    std::vector<Subsumers> classify(Budget& budget);
    std::vector<Subsumers> realise(std::span<const Subsumers> hierarchy, Budget& budget);

private:
    using Test = std::function<void(Classifier&, std::uint32_t item, Budget&)>;

    void shareOut(std::span<const std::uint32_t> items, MessageType activity, const Test& test,
                  Budget& budget);

    Classifier first_;
    Hire hire_;
    Budget::Clock::duration costOfHiring_;
    std::vector<std::shared_ptr<Classifier>> hired_;
};

} // namespace alcove::tableau
