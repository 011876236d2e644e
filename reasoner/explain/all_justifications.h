#pragma once

#include "reasoner/explain/justification.h"

namespace alcove {

/// A minimal set of axioms without which something is no longer entailed, in source order.
using Repair = std::vector<AxiomIndex>;

enum class Enumeration : std::uint8_t {
    HittingSetTree,
    Sat,  ///< Needs no more steps than there are results, where the tree can need exponentially many.
    Auto, ///< Resolution over the recorded inferences for EL, and otherwise `Sat`.
};

struct FullExplanation {
    Answer answer; ///< To the question as it was asked.
    /// Both are sorted by size. They are empty for an answer that rests on a model.
    std::vector<Justification> justifications;
    std::vector<Repair> repairs;
    /// Why there may be more, if there may.
    std::optional<Message> incomplete;
    /// As in `Explanation`.
    std::optional<Message> perhapsNotMinimal;
};

/// When the budget ends, the result holds what was found until then.
FullExplanation explainFully(const KnowledgeBase& kb, const Question& question, Enumeration method,
                             Budget& budget);
FullExplanation explainFully(const Explainer& explainer, const Question& question, Enumeration method,
                             Budget& budget);

/// Both are called as soon as a result is found, once for each. They may throw to end the search.
struct ExplanationObserver {
    std::function<void(const Justification&)> onJustification;
    /// Without it, no time is spent on repairs that the justifications do not need.
    std::function<void(const Repair&)> onRepair;
};

/// For a claim that is entailed. Returns why there may be more justifications, if there may. Only
/// repairs that are sure are reported. Throws `Interrupted` when the budget ends.
std::optional<Message> enumerateJustifications(const Explainer& explainer, const Claim& claim,
                                               Enumeration method, const ExplanationObserver& observer,
                                               Budget& budget);

} // namespace alcove
