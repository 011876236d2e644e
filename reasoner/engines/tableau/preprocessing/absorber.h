#pragma once

#include "reasoner/engines/tableau/rules.h"

namespace alcove::tableau {

/// Turns inclusions into rules that fire on atoms in a label.
class Absorber {
public:
    Absorber(Rules& rules, bool enabled, Budget& budget)
        : rules_(rules), concepts_(rules.concepts), enabled_(enabled), budget_(budget) {}

    void include(Lit sub, Lit super);
    void separate(std::span<const Lit> disjointConcepts);
    /// For a concept that is at least partly absorbable.
    Lit trigger(Lit root);

private:
    /// Says that the conditions never hold together.
    void forbid(std::span<const Lit> conditions);
    Lit combine(std::vector<Lit> triggers);
    [[nodiscard]] std::vector<Lit> triggeringParts(Lit lit) const;
    Lit makeTrigger(Lit lit, std::vector<Lit> partTriggers);

    Rules& rules_;
    Concepts& concepts_;
    bool enabled_;
    Budget& budget_;
    absl::flat_hash_map<std::pair<Role, Lit>, Lit> predecessorTriggers_;
};

} // namespace alcove::tableau
