#pragma once

#include "reasoner/saturation/concrete_rules.h"
#include "reasoner/saturation/id_set.h"
#include "reasoner/saturation/role_chains.h"

namespace alcove::saturation {

/// Derives the consequences of roots on demand, each in a context of its own.
///
/// Nominals make consequences depend on what is known to be non-empty. So the individuals, ⊤ and one optional
/// concept are saturated first: all that they reach is non-empty, and what is found to be an individual
/// shares all its consequences with it. A later root that meets a nominal gets `kNearNominalAtom`, and needs
/// a saturation of its own in which it is that concept.
class Saturation {
public:
    Saturation(Index& index, RoleChains& chains, ConcreteRules& concrete, Root supposedNonEmpty = kNone);

    /// False if something that must have an element cannot have one.
    bool isConsistent(Budget& budget);
    /// The reference is valid until the next call.
    const IdSet& atomsOf(Root root, Budget& budget);

private:
    struct Link {
        Role role;
        Root end;
    };
    /// The links of one role into a context, and what they carry back to their sources.
    struct Incoming {
        Role role;
        IdSet sources;
        std::vector<Atom> carried;
    };
    struct Task {
        enum class Sort : std::uint8_t { Start, Atom, LinkIn, ComposedLinkIn, LinkOut };
        Sort sort;
        Role role = 0;
        std::uint32_t subject = 0;
    };
    struct Context {
        IdSet atoms;
        std::vector<Incoming> incoming;
        /// Only those that can be the second half of a chain.
        std::vector<Link> outgoing;
        std::vector<Task> tasks;
        bool started = false;
        bool active = false;
    };

    void start(Root root);
    void run(Budget& budget);
    void post(Root root, Task task);
    void derive(Root root, Atom atom);
    void apply(Root root, std::span<const Effect> effects);

    void process(Root root, Task task);
    void processAtom(Root root, Atom atom);
    void composeConjunctions(Root root, Atom atom);
    void carryBack(Incoming& incoming, Atom atom);
    void processNominal(Root root, Atom nominal);
    void processLinkIn(Root root, Link link, bool continues);
    void processLinkOut(Root root, Link link);
    void composeLinks(Root source, Role first, Link second);
    Incoming& incomingOf(Root root, Role role);

    Index& index_;
    RoleChains& chains_;
    ConcreteRules& concrete_;
    std::vector<Context> contexts_;
    std::vector<Root> active_;
    /// For each nominal, the non-empty roots that have it, and so are that individual.
    absl::flat_hash_map<Atom, std::vector<Root>> equalRoots_;
    absl::flat_hash_map<Root, std::vector<Atom>> concreteAtoms_;
    std::vector<Root> concreteChanged_;
    bool allNonEmpty_ = true;
    bool consistent_ = true;
};

} // namespace alcove::saturation
