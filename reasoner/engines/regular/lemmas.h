#pragma once

#include "reasoner/engines/regular/roles.h"
#include "reasoner/engines/regular/sat.h"

#include <deque>

namespace alcove::pdl {

/// What is asked of an element of a tree.
struct Task {
    Role up = kNoRole;             ///< Leads to its parent. None where no formula could tell.
    std::vector<Literal> literals; ///< Sorted.
};

/// A number of steps from an element to its successors.
using Depth = std::uint32_t;
inline constexpr Depth kForever = UINT32_MAX;

/// No element does the task, or none fulfils its pending eventualities within `depth` steps.
struct Lemma {
    Task task;
    Depth depth = kForever;
};

class Lemmas {
public:
    /// Those about the eventualities that are being searched for.
    std::vector<Lemma> bounded;

    void addForever(Task task);
    /// In the order of their finding.
    [[nodiscard]] const std::deque<Lemma>& forever() const { return forever_; }
    /// Those of at least that depth that ask for no more than the task, the deepest first.
    [[nodiscard]] std::vector<const Lemma*> against(const Task& task, Depth depth) const;

private:
    std::deque<Lemma> forever_;
    absl::flat_hash_map<std::pair<Role, Literal>, std::vector<const Lemma*>> byLastLiteral_;
};

} // namespace alcove::pdl
