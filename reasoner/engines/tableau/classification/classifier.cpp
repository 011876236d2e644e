// Classification by known and possible subsumers (Glimm and Kazakov, "Classical Algorithms for Reasoning and
// Explanation in Description Logics", Section 5).
//
// A model of a class bounds its subsumers from both sides, and only those in between are tested. Enhanced
// traversal inserts one class after another into the hierarchy, and typically needs tests for each.

#include "reasoner/engines/tableau/classification/classifier.h"

#include "reasoner/base/statistics.h"
#include "reasoner/engines/tableau/classification/model_reader.h"

#include <numeric>

namespace alcove::tableau {

Classifier::Classifier(Search& search, HornCheck* horn, Rules& rules, std::vector<Lit> classes,
                       std::vector<std::uint32_t> individuals)
    : search_(search), horn_(horn), rules_(rules), classes_(std::move(classes)),
      individuals_(std::move(individuals)), firstTriggered_(rules.concepts.size(), kBottomPosition),
      nextTriggered_(classes_.size()), knownFor_(classes_.size()) {
    for (auto position = static_cast<std::uint32_t>(classes_.size()); position-- > 0;) {
        const Lit lit = classes_[position];
        const Lit trigger = rules_.concepts[lit].form == Form::Atom ? lit : rules_.stated(lit).trigger;
        if (lit != kFalse)
            nextTriggered_[position] =
                std::exchange(firstTriggered_[trigger == kNoLit ? kTrue : trigger], position);
    }
}

template <typename Visit>
void Classifier::forEachTriggered(Lit trigger, Visit visit) const {
    if (trigger < firstTriggered_.size())
        for (std::uint32_t position = firstTriggered_[trigger]; position != kBottomPosition;
             position = nextTriggered_[position])
            visit(position);
}

std::vector<std::uint32_t> Classifier::definitionOrder(Budget& budget) {
    constexpr std::uint32_t kEntered = UINT32_MAX;
    std::vector<std::uint32_t> leftAt(rules_.concepts.size());
    std::uint32_t left = 0;
    std::vector<Lit> stack(classes_.rbegin(), classes_.rend());
    const auto push = [&](Lit lit) {
        if (leftAt[lit] == 0)
            stack.push_back(lit);
    };
    while (!stack.empty()) {
        budget.poll();
        const Lit lit = stack.back();
        if (leftAt[lit] != 0) {
            leftAt[lit] = leftAt[lit] == kEntered ? ++left : leftAt[lit];
            stack.pop_back();
            continue;
        }
        leftAt[lit] = kEntered;
        const Concept& what = rules_.concepts[lit];
        if (what.form == Form::And)
            std::ranges::for_each(what.parts, push);
        else if (what.form == Form::AtLeast)
            push(what.filler);
        else if (what.form == Form::Atom)
            std::ranges::for_each(rules_.stated(lit).implied, push);
    }
    std::vector<std::uint32_t> order(classes_.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](std::uint32_t position) { return leftAt[classes_[position]]; });
    return order;
}

std::optional<Classifier::Bounds> Classifier::boundsBySaturation(std::uint32_t position, Budget& budget) {
    if (horn_ == nullptr)
        return std::nullopt;
    const HornCheck::Result result = horn_->test({classes_[position]}, budget);
    if (result.satisfiable != Verdict::Yes)
        return result.satisfiable == Verdict::No ? std::optional(Bounds{{kBottomPosition}}) : std::nullopt;
    statistics::count(statistics::Counter::HornClasses);
    Bounds bounds;
    bounds.known.reserve(result.label.size() / 2);
    result.label.forEach([&](Lit lit) {
        forEachTriggered(lit, [&](std::uint32_t other) {
            const Lit candidate = classes_[other];
            if (candidate == lit || !result.label.contains(negate(candidate)))
                (candidate == lit || result.label.contains(rules_.exactTriggerOf(candidate)) ? bounds.known
                                                                                             : bounds.open)
                    .push_back(other);
        });
    });
    return bounds;
}

Classifier::Bounds Classifier::boundsByTableau(std::uint32_t position, Budget& budget) {
    if (!search_.isSatisfiable({std::nullopt, {classes_[position]}}, budget))
        return {{kBottomPosition}};
    return readBounds(search_.subject(), budget);
}

Classifier::Bounds Classifier::boundsOfIndividual(std::uint32_t position, Budget& budget) {
    search_.isConsistent(budget);
    return readBounds(individuals_[position], budget);
}

Classifier::Bounds Classifier::readBounds(NodeId node, Budget& budget) {
    const CompletionGraph& graph = search_.graph();
    ModelReader model(graph, rules_);
    Bounds bounds;
    for (const Fact& fact : graph[graph.resolve(node)].label.facts()) {
        forEachTriggered(fact.lit, [&](std::uint32_t position) {
            budget.poll();
            if (position == kTopPosition || model.mustHold(node, classes_[position]))
                bounds.known.push_back(position);
            else if (model.mayHold(node, classes_[position]))
                bounds.open.push_back(position);
        });
    }
    return bounds;
}

bool Classifier::refuteTogether(Assumption subject, std::span<const std::uint32_t> classes, Subsumers& open,
                                Budget& budget) {
    for (const std::uint32_t position : classes)
        subject.lits.push_back(negate(classes_[position]));
    statistics::count(statistics::Counter::SubsumptionTests);
    if (!search_.isSatisfiable(subject, budget))
        return false;
    ModelReader model(search_.graph(), rules_);
    std::erase_if(
        open, [&](std::uint32_t position) { return !model.mayHold(search_.subject(), classes_[position]); });
    return true;
}

Subsumers Classifier::settleClass(std::uint32_t position, Bounds bounds, const Above& above, Budget& budget) {
    settle({std::nullopt, {classes_[position]}}, bounds, above, budget);
    return std::move(bounds.known);
}

Subsumers Classifier::settleIndividual(std::uint32_t position, Bounds bounds, const Above& above,
                                       Budget& budget) {
    settle({individuals_[position], {}}, bounds, above, budget);
    return std::move(bounds.known);
}

void Classifier::settle(const Assumption& subject, Bounds& bounds, const Above& above, Budget& budget) {
    const std::uint32_t stamp = ++subjects_;
    for (const std::uint32_t position : bounds.known)
        knownFor_[position] = stamp;
    const auto inheritFrom = [&](std::uint32_t position) {
        for (const std::uint32_t higher : above(position))
            if (knownFor_[higher] != stamp) {
                knownFor_[higher] = stamp;
                bounds.known.push_back(higher);
            }
    };
    for (const std::uint32_t position : Subsumers(bounds.known))
        inheritFrom(position);

    // The most general class is tested first, since it takes those below with it when it fails.
    std::vector<std::pair<std::size_t, std::uint32_t>> bySize;
    for (const std::uint32_t position : bounds.open)
        if (const Subsumers& higher = above(position); higher.front() != kBottomPosition)
            bySize.emplace_back(higher.size(), position);
    std::ranges::sort(bySize, std::greater());
    Subsumers open;
    for (const auto& [size, position] : bySize)
        open.push_back(position);
    std::size_t untested = bounds.open.size();
    for (bool tryTogether = true;; tryTogether = false) {
        std::erase_if(open, [&](std::uint32_t position) { return knownFor_[position] == stamp; });
        if (open.empty() ||
            (tryTogether && open.size() > 2 && refuteTogether(subject, Subsumers(open), open, budget)))
            break;
        --untested;
        const std::uint32_t next = open.back();
        open.pop_back();
        if (refuteTogether(subject, std::array{next}, open, budget))
            std::erase_if(
                open, [&](std::uint32_t position) { return std::ranges::count(above(position), next) > 0; });
        else
            inheritFrom(next);
    }
    statistics::count(statistics::Counter::SubsumptionTestsSaved, untested);
}

} // namespace alcove::tableau
