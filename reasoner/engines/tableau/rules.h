#pragma once

#include "reasoner/engines/tableau/concepts.h"

#include <deque>
#include <vector>

namespace alcove::tableau {

/// What follows from one concept in a label.
struct Consequences {
    struct Partner {
        Lit other;
        Lit result;
    };

    std::vector<Lit> implied;
    /// With the other atom in the same label, the result follows.
    std::vector<Partner> partners;
    /// Disjunctions that the concept takes a disjunct from.
    std::vector<Lit> weakened;
    /// What a ∀ passes along an edge: its filler, or for a non-simple role the state after that edge.
    Lit passed = kNoLit;
    /// The atom that is in the label wherever the concept holds, if one was made.
    Lit trigger = kNoLit;
    bool prepared = false;
};

struct Key {
    Lit owner = kTrue;
    /// For each object property and each named individual: the atom of those who have it as a value.
    std::vector<std::vector<Lit>> valueMarks;
    std::vector<Role> dataProperties;
};

/// A knowledge base as the tableau uses it.
class Rules {
public:
    struct Individual {
        Lit nominal = kNoLit;
        bool named = false;
        std::vector<Lit> asserted;
    };
    struct Link {
        Role role;
        std::uint32_t from;
        std::uint32_t to;
    };

    Rules(const Terms& terms, std::span<const Term> axioms, Budget& budget);

    RoleBox roles;
    Concepts concepts;
    /// In every label.
    std::vector<Lit> global;
    std::vector<Individual> individuals;
    std::vector<Link> links;
    /// Links from individuals to data values that are not given, numbered from 0.
    std::vector<Link> unknownValues;
    std::vector<std::vector<std::uint32_t>> different;
    std::vector<Key> keys;

    void addRule(Lit premise, Lit result);
    /// The atom that follows from two atoms together.
    Lit pairOf(Lit first, Lit second);
    void addRange(Role role, Lit range) { statedDomains_[roles.inverse(role)].push_back(range); }
    void addDisjoint(Role first, Role second);
    /// Call once the axioms are added.
    void finish(Budget& budget);

    /// The stated rules only, for adding to them.
    Consequences& stated(Lit lit);
    /// With what follows from the concept's form, which is worked out at its first use.
    const Consequences& of(Lit lit) {
        return lit < byLit_.size() && byLit_[lit]->prepared ? *byLit_[lit] : prepare(lit);
    }
    /// The atom that is derived wherever the concept holds and means the same, or else the concept itself.
    [[nodiscard]] Lit exactTriggerOf(Lit lit) const;
    [[nodiscard]] Lit findPair(Lit first, Lit second) const;
    /// What holds at the start of an edge.
    [[nodiscard]] std::span<const Lit> domains(Role role) const { return domains_[role]; }
    /// The roles that no edge may have beside this one.
    [[nodiscard]] std::span<const Role> disjointFrom(Role role) const { return disjoint_[role]; }

private:
    /// Whether a few steps of stated rules lead from one of the concepts to the other.
    bool plainlyImply(std::vector<Lit> premises, Lit result);
    const Consequences& prepare(Lit lit);
    void prepareNonSimpleAll(Lit lit, Consequences& consequences);
    Lit allAlong(std::span<const Role> path, Lit filler);

    std::deque<Consequences> storage_;
    std::vector<Consequences*> byLit_;
    absl::flat_hash_map<std::pair<Lit, Lit>, Lit> pairs_;
    std::vector<std::vector<Lit>> statedDomains_;
    std::vector<std::vector<Lit>> domains_;
    std::vector<std::vector<Role>> disjoint_;
    std::vector<std::vector<const RoleBox::Chain*>> chainsInto_;
    /// For each role, the largest roles strictly below it that chains lead into.
    std::vector<std::vector<Role>> chainedBelow_;
};

} // namespace alcove::tableau
