#include "widgets/workspace/as_loaded.h"

#include "reasoner/services/usable_axioms.h"

#include <absl/container/flat_hash_set.h>

namespace alcove {

bool isForWantOfAxioms(const Message& reason) {
    return reason.code() == "part-unread" || reason.code() == "axiom-left-out";
}

std::shared_ptr<const KnowledgeBase> loadedPartOf(const KnowledgeBase& kb, Budget& budget) {
    const UsableAxioms usable(kb, budget);
    const absl::flat_hash_set<Term> taken(usable.axioms().begin(), usable.axioms().end());
    const Term nothing = kb.terms->make(Kind::Declaration, {kTop});
    auto part = std::make_shared<KnowledgeBase>(kb);
    part->diagnostics.clear();
    for (Axiom& axiom : part->axioms) {
        budget.poll();
        if (isLogicalAxiom(kb.terms->kind(axiom.body)) && !taken.contains(axiom.body))
            axiom.body = nothing;
    }
    return part;
}

} // namespace alcove
