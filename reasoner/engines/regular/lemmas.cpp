#include "reasoner/engines/regular/lemmas.h"

#include "reasoner/base/assertion.h"

#include <algorithm>

namespace alcove::pdl {

void Lemmas::addForever(Task task) {
    const std::pair key(task.up, task.literals.empty() ? 0 : task.literals.back());
    byLastLiteral_[key].push_back(&forever_.emplace_back(Lemma{std::move(task)}));
}

std::vector<const Lemma*> Lemmas::against(const Task& task, Depth depth) const {
    ALCOVE_ASSERT(std::ranges::is_sorted(task.literals));
    std::vector<const Lemma*> found;
    const auto consider = [&](const Lemma& lemma) {
        if (std::ranges::includes(task.literals, lemma.task.literals))
            found.push_back(&lemma);
    };
    const auto considerAll = [&](Literal last) {
        if (const auto list = byLastLiteral_.find({task.up, last}); list != byLastLiteral_.end())
            for (const Lemma* lemma : list->second)
                consider(*lemma);
    };
    considerAll(0);
    for (const Literal literal : task.literals)
        considerAll(literal);
    for (const Lemma& lemma : bounded)
        if (lemma.depth >= depth && lemma.task.up == task.up)
            consider(lemma);
    std::ranges::stable_sort(found, [](const Lemma* first, const Lemma* second) {
        return std::pair(second->depth, first->task.literals.size()) <
               std::pair(first->depth, second->task.literals.size());
    });
    return found;
}

} // namespace alcove::pdl
