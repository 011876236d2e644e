#include "reasoner/authoring/hint_search.h"

namespace alcove {
namespace {

constexpr MessageType kLookingForHints = messageType("looking-for-hints", "looking for hints");

} // namespace

HintSearch::HintSearch(const HintSource& from, const Budget& outer, Hints& hints)
    : source(from), kb(from.kb), terms(*from.kb.terms), budget(outer), printer_(from.kb), hints_(hints) {
    budget.onProgress = nullptr;
    budget.deadline = std::min(Budget::Clock::now() + from.patience,
                               outer.deadline.value_or(Budget::Clock::time_point::max()));
}

void HintSearch::add(Hint hint) {
    if (++count_ > kMostHintsOfASort)
        throw Interrupted({kStopped});
    hints_.found.push_back(std::move(hint));
}

Verdict HintSearch::within(const std::function<Answer(Budget&)>& question) {
    budget.check();
    Budget share = budget;
    share.deadline = std::min(Budget::Clock::now() + source.patience / 5, *budget.deadline);
    const Answer answer = question(share);
    if (answer.reason.code() == kTimeLimit.code)
        noteIncomplete();
    return answer.verdict;
}

bool HintSearch::isUnsatisfiable(Term name) const {
    if (source.concepts == nullptr || name == kBottom)
        return false;
    const auto found = source.concepts->nodeOf.find(name);
    return found != source.concepts->nodeOf.end() && found->second == Hierarchy::kBottomNode;
}

std::vector<Term> conjunctsIn(const Terms& terms, Term term) {
    if (terms.kind(term) != Kind::And)
        return {term};
    return {terms.arguments(term).begin(), terms.arguments(term).end()};
}

Hints findHints(const HintSource& source, Budget& budget) {
    budget.report({kLookingForHints});
    Hints hints;
    for (const auto find :
         {findMisspeltNames, findEquivalentConcepts, findMisusedQuantifiers, findRedundantAxioms}) {
        try {
            HintSearch search(source, budget, hints);
            find(search);
        } catch (const Interrupted&) {
            budget.check();
            hints.complete = false;
        }
    }
    std::ranges::stable_sort(hints.found, {}, [](const Hint& hint) { return hint.span.begin; });
    return hints;
}

} // namespace alcove
