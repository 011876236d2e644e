#include "reasoner/tableau/classifier.h"

#include "reasoner/tableau/model_reader.h"

#include <numeric>

namespace alcove::tableau {

Classifier::Classifier(Search& search, HornCheck* horn, Rules& rules, std::vector<Lit> classes,
                       Budget& budget)
    : search_(search), horn_(horn), rules_(rules), classes_(std::move(classes)), budget_(budget),
      knownFor_(classes_.size()) {
    for (std::uint32_t position = 0; position < classes_.size(); ++position) {
        const Lit lit = classes_[position];
        const Lit trigger = rules_.concepts[lit].form == Form::Atom ? lit : rules_.stated(lit).trigger;
        if (lit != kFalse)
            byTrigger_[trigger == kNoLit ? kTrue : trigger].push_back(position);
    }
}

std::optional<Classifier::Bounds> Classifier::findBounds(Lit lit) {
    if (horn_ != nullptr) {
        const HornCheck::Result result = horn_->test({lit}, budget_);
        if (result.satisfiable != Verdict::Unknown)
            return result.satisfiable == Verdict::Yes ? std::optional(readBounds(result.label))
                                                      : std::nullopt;
    }
    if (!search_.isSatisfiable({std::nullopt, {lit}}, budget_))
        return std::nullopt;
    return readBounds(search_.subject());
}

Classifier::Bounds Classifier::readBounds(const saturation::IdSet& saturatedLabel) const {
    Bounds bounds;
    saturatedLabel.forEach([&](Lit lit) {
        if (const auto triggered = byTrigger_.find(lit); triggered != byTrigger_.end())
            for (const std::uint32_t position : triggered->second)
                if (!saturatedLabel.contains(negate(classes_[position])))
                    (saturatedLabel.contains(rules_.markOf(classes_[position])) ? bounds.known : bounds.open)
                        .push_back(position);
    });
    return bounds;
}

Classifier::Bounds Classifier::readBounds(NodeId node) {
    const Graph& graph = search_.graph();
    ModelReader model(graph, rules_);
    Bounds bounds;
    for (const Fact& fact : graph[graph.resolve(node)].label.facts()) {
        const auto triggered = byTrigger_.find(fact.lit);
        if (triggered == byTrigger_.end())
            continue;
        for (const std::uint32_t position : triggered->second) {
            budget_.poll();
            if (position == kTopPosition || model.mustHold(node, classes_[position]))
                bounds.known.push_back(position);
            else if (model.mayHold(node, classes_[position]))
                bounds.open.push_back(position);
        }
    }
    return bounds;
}

bool Classifier::refuteTogether(Assumption subject, std::span<const std::uint32_t> classes, Subsumers& open) {
    for (const std::uint32_t position : classes)
        subject.lits.push_back(negate(classes_[position]));
    if (!search_.isSatisfiable(subject, budget_))
        return false;
    ModelReader model(search_.graph(), rules_);
    std::erase_if(
        open, [&](std::uint32_t position) { return !model.mayHold(search_.subject(), classes_[position]); });
    return true;
}

template <typename Above>
void Classifier::settle(const Assumption& subject, Bounds& bounds, Above above) {
    if (bounds.open.empty())
        return;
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
    Subsumers& open = bounds.open;
    std::ranges::sort(open, std::greater(),
                      [&](std::uint32_t position) { return std::pair(above(position).size(), position); });
    for (bool tryTogether = true;; tryTogether = false) {
        std::erase_if(open, [&](std::uint32_t position) { return knownFor_[position] == stamp; });
        if (open.empty() ||
            (tryTogether && open.size() > 2 && refuteTogether(subject, Subsumers(open), open)))
            return;
        const std::uint32_t next = open.back();
        open.pop_back();
        if (refuteTogether(subject, std::array{next}, open))
            std::erase_if(
                open, [&](std::uint32_t position) { return std::ranges::count(above(position), next) > 0; });
        else
            inheritFrom(next);
    }
}

std::vector<Subsumers> Classifier::classify() {
    std::vector<Bounds> bounds(classes_.size());
    std::vector<bool> unsatisfiable(classes_.size());
    for (std::uint32_t position = 0; position < classes_.size(); ++position) {
        budget_.report({kClassifying, position, classes_.size() * 2});
        if (std::optional<Bounds> found = findBounds(classes_[position])) {
            bounds[position] = std::move(*found);
        } else {
            bounds[position].known = {kBottomPosition};
            unsatisfiable[position] = true;
        }
    }

    Subsumers order(classes_.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](std::uint32_t position) {
        return bounds[position].known.size() + bounds[position].open.size();
    });
    std::size_t done = classes_.size();
    for (const std::uint32_t position : order) {
        budget_.report({kClassifying, done++, classes_.size() * 2});
        if (bounds[position].open.empty())
            continue;
        Bounds own = bounds[position];
        std::erase_if(own.open, [&](std::uint32_t other) { return unsatisfiable[other]; });
        settle({std::nullopt, {classes_[position]}}, own,
               [&](std::uint32_t other) -> const Subsumers& { return bounds[other].known; });
        bounds[position] = std::move(own);
    }

    std::vector<Subsumers> result;
    result.reserve(bounds.size());
    for (Bounds& each : bounds)
        result.push_back(std::move(each.known));
    return result;
}

std::vector<Subsumers> Classifier::realise(std::span<const std::uint32_t> individuals,
                                           std::span<const Subsumers> hierarchy) {
    search_.isConsistent(budget_);
    std::vector<Bounds> bounds;
    for (const std::uint32_t individual : individuals)
        bounds.push_back(readBounds(individual));
    std::vector<Subsumers> result;
    for (std::size_t i = 0; i < individuals.size(); ++i) {
        budget_.report({kRealising, i, individuals.size()});
        std::erase_if(bounds[i].open,
                      [&](std::uint32_t position) { return hierarchy[position].front() == kBottomPosition; });
        settle({individuals[i], {}}, bounds[i],
               [&](std::uint32_t position) -> const Subsumers& { return hierarchy[position]; });
        result.push_back(std::move(bounds[i].known));
    }
    return result;
}

} // namespace alcove::tableau
