#pragma once

#include "reasoner/base/statistics.h"
#include "reasoner/engines/saturation/conclusions.h"
#include "reasoner/engines/saturation/concrete_rules.h"
#include "reasoner/engines/saturation/extensions.h"
#include "reasoner/engines/saturation/id_set.h"
#include "reasoner/engines/saturation/role_chains.h"

namespace alcove::saturation {

/// Which operand is taken for each union. A root takes none where it met the union before any was taken.
struct Picks {
    std::optional<std::size_t> operand;
    /// By root, the bits of those unions.
    std::vector<std::uint64_t> unionsMet;
};

/// Derives the consequences of roots on demand, each in a context of its own.
///
/// A run takes a root and all that it leads to and that is not done yet, and publishes them together. A
/// context starts as a copy of a finished superclass, so most runs are one context and a handful of rules.
/// Each thread has a saturation of its own, and they share only what is finished.
///
/// Nominals make consequences depend on what is known to be non-empty. So the first run takes the
/// individuals, ⊤ and one optional concept: all that they reach is non-empty, and what is found to be an
/// individual shares all its consequences with it. A later root that meets a nominal gets `kUnsettledAtom`,
/// and needs a first run of its own in which it is that concept.
///
/// Nothing flows from a context into the end of its link, which others share. What an inverse role would
/// carry there goes into the root of a further link.
class Saturation {
public:
    Saturation(const std::shared_ptr<Terms>& terms, const Index& index, const RoleChains& chains,
               Extensions& extensions, Picks& picks, Conclusions& done);

    // An interrupted run publishes nothing.

    /// The first run. False if something that must have an element cannot have one.
    bool saturateNonEmpty(Root top, Budget& budget);
    /// A later run.
    void saturate(Root root, Budget& budget);
    /// The atoms of a root that is supposed to be non-empty, or nothing if it cannot be. This publishes
    /// nothing, and is for a saturation that has no conclusions.
    std::optional<std::vector<Atom>> suppose(Root top, Root supposed, Budget& budget);

private:
    struct Context;
    struct Link {
        Role role;
        Root end;
        bool continues;
    };
    struct Incoming {
        Role role;
        std::vector<Context*> sources;
    };
    struct Context {
        Root root = 0;
        IdSet atomSet;
        Conclusions::Lists lists;
        /// The rules of the atoms before this position have been applied.
        std::size_t nextAtom = 0;
        std::vector<Link> waitingLinks;
        absl::flat_hash_set<std::uint64_t> links;
        std::vector<Incoming> incoming;
        std::vector<Atom> concreteAtoms;
        /// The tracked links before one position have been given the propagations before the other.
        std::size_t nextTracked = 0;
        std::size_t nextPropagation = 0;
        bool waitsToExtend = false;
        bool failsCheck = false;
        bool picked = false;
        bool special = false;
        bool active = false;

        [[nodiscard]] bool isUnsettled() const { return failsCheck || atomSet.contains(kUnsettledAtom); }
        std::vector<std::uint32_t>& operator[](Part part) { return lists[static_cast<std::size_t>(part)]; }
    };

    void beginRun(bool allNonEmpty);
    bool runNonEmpty(Root top, Root supposed, Budget& budget);
    /// False if `abandoned` was finished by another thread meanwhile.
    bool run(Root abandoned, Budget& budget);
    void publish();

    /// True if that gives further work.
    bool runChecks(Budget& budget);
    void pickOperands(Context& context);
    void applyChecks(Context& context);
    void unsettleIndividualsTogether();
    [[nodiscard]] bool meetsAtMost(Context& context, const Index::Test& test) const;
    [[nodiscard]] std::uint64_t unionsMetBy(Root root) const;
    [[nodiscard]] bool canInherit(Root root, Root base) const;

    Context& start(Root root);
    [[nodiscard]] Root bestBase(Root root) const;
    void inherit(Context& context, Root base);
    void activate(Context& context);
    void derive(Context& context, Atom atom);
    void deriveLink(Context& context, Link link);
    void apply(Context& context, std::span<const Effect> effects);

    void processAtom(Context& context, Atom atom);
    void composeConjunctions(Context& context, Atom atom);
    void propagate(Context& context, Role role, Atom atom);
    void takePropagations(Context& source, Role role, std::span<const std::uint32_t> propagations);
    void processNominal(Context& context, Atom nominal);
    void extendSuccessorsLater(Context& context);
    void extendSuccessors(Context& context);
    void processLink(Context& source, Link link);
    void composeAsSecond(Context& context, Link second);
    void composeAsFirst(Context& source, Role role, std::span<const std::uint32_t> outgoing);
    void deriveComposedLink(Context& source, const RoleChains::Result& result, Root end) {
        ++compositionCount_;
        deriveLink(source, {result.role, end, result.continues});
    }

    const Terms& terms_;
    const Index& index_;
    RoleChains chains_;
    ConcreteRules concrete_;
    Extensions& extensions_;
    Picks& picks_;
    Conclusions& done_;

    /// The first `contextOf_.size()` belong to this run. The others keep their memory for later ones.
    std::vector<std::unique_ptr<Context>> contexts_;
    absl::flat_hash_map<Root, Context*> contextOf_;
    std::vector<Context*> active_;
    std::vector<Context*> concreteChanged_;
    std::vector<Context*> toExtend_;
    absl::flat_hash_map<Atom, std::vector<Root>> equalRoots_;
    bool allNonEmpty_ = true;
    bool consistent_ = true;

    statistics::LocalCount contextCount_{statistics::Counter::Contexts};
    statistics::LocalCount inheritedCount_{statistics::Counter::InheritedContexts};
    statistics::LocalCount subsumerCount_{statistics::Counter::Subsumers};
    statistics::LocalCount linkCount_{statistics::Counter::Links};
    statistics::LocalCount compositionCount_{statistics::Counter::ChainCompositions};
};

} // namespace alcove::saturation
