#pragma once

#include "reasoner/engines/saturation/id_set.h"
#include "reasoner/engines/tableau/rules.h"

#include <absl/container/flat_hash_set.h>
#include <absl/container/inlined_vector.h>

namespace alcove::tableau {

/// Applies the tableau's rules that need no choice, to sets of concepts instead of nodes.
///
/// A tableau builds a tree for each test, much the same each time. Here all elements that start with the same
/// concepts share one context, for all tests. What a context derives is entailed. Whether it is all that is
/// entailed is for `HornCheck` to say.
class HornSaturation {
public:
    using ContextId = std::uint32_t;
    static constexpr ContextId kNoContext = UINT32_MAX;

    /// Successors that meet one ≥ restriction, or several that functionality has merged.
    struct Successor {
        absl::InlinedVector<Role, 2> roles;
        absl::InlinedVector<Lit, 4> core;
        std::uint32_t count = 1; ///< 0 once it is merged into another.
        std::uint32_t nextUniversal = 0;
        ContextId target = kNoContext;
        bool changed = true;
    };
    struct Predecessor {
        ContextId context;
        std::uint32_t successor;
    };
    struct Universal {
        Role role;
        Lit passed;
    };
    struct Context {
        saturation::IdSet label;
        std::vector<Universal> universals;
        std::vector<Lit> atMosts;
        std::vector<Successor> successors;
        /// Also those whose successor has moved on to a larger core.
        std::vector<Predecessor> predecessors;
        std::vector<Role> loops;
        /// Disjunctions, nominals and ≥ restrictions on data properties.
        std::vector<Lit> beyondHorn;
        std::vector<Lit> waiting;
        bool active = false;
        bool countsChanged = false;
    };

    explicit HornSaturation(Rules& rules) : rules_(rules) {}

    /// Saturates the context of some concepts, and all that it leads to. None of those changes afterwards.
    ContextId saturate(std::vector<Lit> core, Budget& budget);

    [[nodiscard]] ContextId size() const { return static_cast<ContextId>(contexts_.size()); }
    [[nodiscard]] const Context& operator[](ContextId id) const { return *contexts_[id]; }
    /// Whether the successor's edge, or that edge backward, is one of the role.
    [[nodiscard]] bool leadsBy(const Successor& successor, Role role) const;
    [[nodiscard]] bool leadsBackBy(const Successor& successor, Role role) const {
        return leadsBy(successor, rules_.roles.inverse(role));
    }
    /// Whether the ≤ restriction surely counts the successor.
    [[nodiscard]] bool isCounted(const Successor& successor, const Concept& atMost) const;

private:
    ContextId contextFor(const decltype(Successor::core)& core);
    [[nodiscard]] ContextId bestBase(std::span<const Lit> core);
    void inherit(ContextId id, const Context& base);
    void activate(ContextId id);
    void derive(ContextId id, Lit lit);
    void process(ContextId id, Lit lit);
    void applyBinaryRules(ContextId id, Lit lit, const Consequences& consequences);
    void propagateUnit(ContextId id, Lit disjunction);
    void addUniversal(ContextId id, Universal universal);
    void addLoop(ContextId id, Role role);
    void addRole(ContextId id, Successor& successor, Role role);
    void recountAround(ContextId id);
    void updateSuccessors(ContextId id);
    void link(ContextId id, std::uint32_t successor);
    void mergeSuccessors(ContextId id);
    void mergeWithPredecessor(ContextId id, Predecessor predecessor);
    /// The predecessor's successor, unless it has moved on.
    Successor* successorOf(Predecessor predecessor, ContextId target);

    Rules& rules_;
    std::vector<std::unique_ptr<Context>> contexts_;
    absl::flat_hash_map<decltype(Successor::core), ContextId> byCore_;
    /// By concept, the context that has it alone as its core.
    std::vector<ContextId> byLit_;
    /// The contexts before this one are saturated.
    ContextId finished_ = 0;
    std::vector<ContextId> active_;
    /// The fillers of qualified ≤1 restrictions met so far.
    absl::flat_hash_set<Lit> qualifiers_;
};

} // namespace alcove::tableau
