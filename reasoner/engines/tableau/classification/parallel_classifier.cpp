#include "reasoner/engines/tableau/classification/parallel_classifier.h"

#include "reasoner/base/parallel.h"

namespace alcove::tableau {
namespace {

/// A new tableau also has to learn again what the first one knows.
constexpr int kWorkForEachSetUp = 4;
constexpr std::chrono::milliseconds kShortestWorkToJudgeBy{2};

} // namespace

void ParallelClassifier::shareOut(std::span<const std::uint32_t> items, MessageType activity,
                                  const Test& test, Budget& budget) {
    WorkQueue queue(items.size(), 1);
    const auto testNext = [&](Classifier& classifier, Budget& own) {
        own.report({activity, queue.taken(), items.size()});
        return queue.takeBatch([&](std::size_t at) { test(classifier, items[at], own); });
    };
    const Budget::Clock::time_point start = Budget::Clock::now();
    const std::size_t cores = threadsFor(true);
    std::size_t threads = std::max<std::size_t>(threadsFor(false), others_.size() + 1);
    while (threads == 1 && testNext(first_, budget)) {
        const Budget::Clock::duration spent = Budget::Clock::now() - start;
        const auto left = spent / queue.taken() * (items.size() - queue.taken());
        if (spent > kShortestWorkToJudgeBy)
            threads = std::min<std::size_t>(
                cores, 1 + left / (setUpTime_ * kWorkForEachSetUp + kShortestWorkToJudgeBy));
    }
    if (queue.taken() == items.size())
        return;
    others_.resize(threads - 1);
    runTogether(static_cast<unsigned>(threads), budget, [&](unsigned worker, Budget& own) {
        if (worker != 0 && !others_[worker - 1])
            others_[worker - 1] = makeClassifier_(own);
        while (testNext(worker == 0 ? first_ : *others_[worker - 1], own)) {
        }
    });
}

std::vector<Subsumers> ParallelClassifier::classify(Budget& budget) {
    // The saturation builds on its own results, which threads would each have to find again.
    std::vector<Classifier::Bounds> bounds(first_.classCount());
    std::vector<std::uint32_t> items;
    for (std::size_t done = 0; const std::uint32_t position : first_.definitionOrder(budget)) {
        budget.report({kClassifying, done++, bounds.size()});
        if (std::optional<Classifier::Bounds> found = first_.boundsBySaturation(position, budget))
            bounds[position] = std::move(*found);
        else
            items.push_back(position);
    }
    shareOut(
        items, kClassifying,
        [&](Classifier& classifier, std::uint32_t position, Budget& own) {
            bounds[position] = classifier.boundsByTableau(position, own);
        },
        budget);

    items.clear();
    for (std::uint32_t position = 0; position < bounds.size(); ++position)
        if (!bounds[position].open.empty())
            items.push_back(position);
    std::ranges::stable_sort(items, {}, [&](std::uint32_t position) {
        return bounds[position].known.size() + bounds[position].open.size();
    });
    std::vector<Subsumers> result(bounds.size());
    std::vector<std::atomic<bool>> isSettled(bounds.size());
    const Classifier::Above above = [&](std::uint32_t position) -> const Subsumers& {
        return isSettled[position] ? result[position] : bounds[position].known;
    };
    shareOut(
        items, kClassifying,
        [&](Classifier& classifier, std::uint32_t position, Budget& own) {
            result[position] = classifier.settleClass(position, bounds[position], above, own);
            isSettled[position] = true;
        },
        budget);
    for (std::uint32_t position = 0; position < bounds.size(); ++position)
        if (!isSettled[position])
            result[position] = std::move(bounds[position].known);
    return result;
}

std::vector<Subsumers> ParallelClassifier::realise(std::span<const Subsumers> hierarchy, Budget& budget) {
    std::vector<Classifier::Bounds> bounds;
    std::vector<Subsumers> result(first_.individualCount());
    std::vector<std::uint32_t> items;
    for (std::uint32_t position = 0; position < result.size(); ++position) {
        Classifier::Bounds& own = bounds.emplace_back(first_.boundsOfIndividual(position, budget));
        if (own.open.empty())
            result[position] = std::move(own.known);
        else
            items.push_back(position);
    }
    const Classifier::Above above = [&](std::uint32_t position) -> const Subsumers& {
        return hierarchy[position];
    };
    shareOut(
        items, kRealising,
        [&](Classifier& classifier, std::uint32_t position, Budget& own) {
            result[position] = classifier.settleIndividual(position, std::move(bounds[position]), above, own);
        },
        budget);
    return result;
}

} // namespace alcove::tableau
