#pragma once

#include "reasoner/engines/tableau/classification/classifier.h"

namespace alcove::tableau {

/// Classifies and realises by sharing the independent tests out among threads. Each further thread needs a
/// tableau of its own, so it is started only once the work left is worth several times the making of one.
class ParallelClassifier {
public:
    /// Makes a classifier for the same axioms and lists, which keeps its tableau alive.
    using MakeClassifier = std::function<std::shared_ptr<Classifier>(Budget&)>;

    ParallelClassifier(Classifier first, MakeClassifier makeClassifier, Budget::Clock::duration setUpTime)
        : first_(std::move(first)), makeClassifier_(std::move(makeClassifier)), setUpTime_(setUpTime) {}

    std::vector<Subsumers> classify(Budget& budget);
    std::vector<Subsumers> realise(std::span<const Subsumers> hierarchy, Budget& budget);

private:
    using Test = std::function<void(Classifier&, std::uint32_t item, Budget&)>;

    void shareOut(std::span<const std::uint32_t> items, MessageType activity, const Test& test,
                  Budget& budget);

    Classifier first_;
    MakeClassifier makeClassifier_;
    Budget::Clock::duration setUpTime_;
    std::vector<std::shared_ptr<Classifier>> others_;
};

} // namespace alcove::tableau
