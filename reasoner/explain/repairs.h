#pragma once

#include "reasoner/explain/all_justifications.h"

namespace alcove {

class Reasoner;

struct RatedRepair {
    Repair axioms;
    /// The `⊨` and `⊭` lines that are met now and would fail, as positions in `KnowledgeBase::queries`.
    std::vector<std::size_t> brokenExpectations;
};

struct RepairRequest {
    Claim claim;                     ///< It is entailed.
    std::vector<AxiomIndex> trusted; ///< No repair may hold one of these. In source order.
    std::size_t limit = SIZE_MAX;
};

struct RepairSummary {
    bool hasMore = false; ///< Beyond the limit.
    /// Why removing a repair may not be enough: something was left out of the reasoning.
    std::optional<Message> doubt;
};

/// Reports the minimal repairs, the smallest first. It computes only those justifications that it needs.
/// Throws `Interrupted` when the budget ends.
RepairSummary findRepairs(const Explainer& explainer, const RepairRequest& request,
                          const std::function<void(const RatedRepair&)>& onFound, Budget& budget);

/// What removing some axioms would change among the named concepts and individuals.
struct RepairPreview {
    /// The first few of what would be lost, as axioms, with direct parents and types first.
    struct Losses {
        std::vector<Term> listed;
        std::size_t count = 0;
    };

    bool wasConsistent = true; ///< If not, everything followed, and no losses are listed.
    bool isConsistent = true;
    std::vector<Term> madeSatisfiable;
    std::size_t stillUnsatisfiable = 0;
    Losses subsumptions; ///< Of concepts that were satisfiable.
    Losses instances;
};

/// `reasoner` is that of the whole knowledge base. Throws `Interrupted` when the budget ends.
RepairPreview previewRepair(Reasoner& reasoner, const Repair& repair, std::size_t mostListed, Budget& budget);

} // namespace alcove
