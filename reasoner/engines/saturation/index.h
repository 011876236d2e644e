#pragma once

#include "reasoner/analysis/role_box.h"
#include "reasoner/engines/saturation/check.h"

#include <absl/container/flat_hash_set.h>
#include <absl/container/inlined_vector.h>

namespace alcove::saturation {

/// Something that can be derived of a concept: a name, a nominal, or a part of the left side of an axiom.
using Atom = std::uint32_t;
/// A concept whose consequences are worked out: a name, an individual, or a filler with the ranges of its
/// role.
using Root = std::uint32_t;

inline constexpr Atom kTopAtom = 0;
inline constexpr Atom kBottomAtom = 1;
/// Derived of a concept that may have further consequences: once it is known not to be empty, because it
/// meets a nominal, or by axioms that the index lacks, because a successor fails a check.
inline constexpr Atom kUnsettledAtom = 2;
inline constexpr std::uint32_t kNone = UINT32_MAX;

/// One conjunct of the right side of an axiom.
struct Effect {
    static constexpr Role kAdd = kNone;
    /// Adds the atom, or ⊥ if it is there already: a second one of some disjoint concepts.
    static constexpr Role kAddOnce = kNone - 1;

    Role role;
    std::uint32_t target; ///< An atom, or the root that the role links to.
    /// Holds where some other link already meets the ∃ restriction.
    Atom needlessWith = kNone;
};

/// The contexts that a change to the index may concern: those with one of the atoms, or with both of a pair.
struct Touched {
    std::vector<Atom> atoms;
    std::vector<std::pair<Atom, Atom>> pairs;
    bool individuals = false;
    /// Instead, those that are unsettled, or have picked an operand.
    bool picks = false;
};

/// The axioms, as rules filed under the atom that sets them off.
class Index {
public:
    enum class Special : std::uint8_t { No, Name, Nominal, Self, Feature, Value };

    struct Rules {
        absl::InlinedVector<Effect, 2> effects;
        /// The other conjunct, and the conjunction.
        absl::InlinedVector<std::pair<Atom, Atom>, 2> conjunctions;
        /// The role, and the existential restriction with this filler.
        absl::InlinedVector<std::pair<Role, Atom>, 2> existentials;
        Special special = Special::No;
        Term term = kTop;  ///< Of a special atom.
        Root root = kNone; ///< Of a name, once it has one.
    };

    struct Key {
        Atom owner = kTopAtom;
        /// For each object property, the atoms of having some named individual as its value.
        std::vector<absl::flat_hash_set<Atom>> valueMarks;
        std::vector<Role> dataRoles;
    };

    /// A `Check`, filed under the atom of its left side.
    struct Test {
        Atom wanted = kBottomAtom;
        std::vector<Atom> operands;
        /// The first 64 unions each have one.
        std::uint64_t bit = 0;
        std::uint32_t atMost = 0;
        Role role = 0;
    };

    /// The arguments are as for `Engine`.
    Index(Terms& terms, std::span<const Term> axioms, Budget& budget,
          std::optional<std::span<const Check>> checked);

    /// Whether `change` can add or remove the axiom, which leaves the roles and the concrete domains alone.
    [[nodiscard]] bool canChange(Term axiom) const;
    /// An interruption leaves the index unfit for use.
    Touched change(std::span<const Term> added, std::span<const Term> removed, Budget& budget);

    /// Whether checks were given, and so more than EL.
    const bool onlyBounds;
    const RoleBox roles;
    std::vector<Rules> atoms;
    std::vector<absl::InlinedVector<Effect, 2>> roots;
    std::vector<Root> individualRoots;
    /// The atoms of feature predicates and of data restrictions that occur on a left side.
    std::vector<Atom> soughtFeatures;
    std::vector<Atom> soughtValues;
    /// By role, with those of the roles above it.
    std::vector<std::vector<Term>> ranges;
    std::vector<Role> functionalDataRoles;
    std::vector<Key> keys;
    std::vector<Atom> nominalAtoms;
    /// Roots without effects, for `Extensions`.
    Root firstSpareRoot = 0;
    std::size_t spareRootCount = 0;

    /// Whether a path of the role can run against a link.
    [[nodiscard]] bool goesBack(Role role) const { return role < goesBack_.size() && goesBack_[role]; }
    /// Whether contexts list their links of this role: because a propagation can run along one from its start
    /// to its end, or because a check counts them.
    [[nodiscard]] bool isTracked(Role role) const { return role < tracked_.size() && tracked_[role]; }
    [[nodiscard]] std::span<const Test> testsOf(Atom atom) const {
        return atom < hasTests_.size() && hasTests_[atom] ? tests_.at(atom) : std::span<const Test>();
    }

    [[nodiscard]] Atom findConjunction(Atom first, Atom second) const;
    /// For a class name, or an individual that the axioms mention.
    Atom atomOf(Term name);
    Root rootOf(Term name);
    [[nodiscard]] bool knows(Term individual) const {
        return indexOf(individual) < atomOf_.size() && atomOf_[indexOf(individual)] != kNone;
    }
    [[nodiscard]] Role roleOfSelf(Atom self) const { return roles.at(terms_.argument(atoms[self].term, 0)); }
    /// False if the range of a chain's result does not follow from that of its last role, as OWL 2 EL
    /// requires.
    [[nodiscard]] bool chainsRespectRanges() const;

private:
    struct Unfolding {
        Role role;
        Atom filler;
        Atom result;
    };

    void findBackwardRoles(std::size_t axiomCount);
    /// Where giving the range to the ends of links would not do.
    void addRangeByInverse(Role role, Term range);
    void unfold(const Unfolding& what);
    void findTrackedRoles();

    void collectRanges(std::span<const Term> axioms);
    void add(Term axiom);
    void include(Term sub, Term super);
    void addKey(Term axiom);
    void addCheck(const Check& check);
    void fillRootsAndRanges();
    void relateSelfRestrictions();
    void file(Atom atom, Effect effect);
    void touch(Atom atom);

    Atom newAtom(Special special = Special::No, Term term = kTop);
    Atom conjunction(Atom first, Atom second);
    Atom existential(Role role, Atom filler);
    Atom premise(Term root);
    Atom buildPremise(Term term);
    Atom nonEmptiness(Atom filler);
    void addEffects(Term conceptTerm, absl::InlinedVector<Effect, 2>& effects);
    void addEffectsTo(Atom atom, Term conceptTerm);
    Effect linkFor(Term restriction);
    Atom rangeAtom(Role role);
    static std::uint32_t& entry(std::vector<std::uint32_t>& byTerm, Term term);

    Terms& terms_;
    Budget* budget_;
    std::vector<Atom> atomOf_;
    std::vector<Atom> premiseOf_;
    std::vector<Root> rootOf_;
    absl::flat_hash_map<std::pair<Atom, Atom>, Atom> conjunctions_;
    absl::flat_hash_map<std::pair<Role, Atom>, Atom> existentials_;
    absl::flat_hash_map<std::pair<Term, Atom>, Root> rootsWithRange_;
    absl::flat_hash_map<std::vector<Term>, Atom> rangeAtoms_;
    std::vector<std::pair<Root, Term>> unfilledRoots_;
    std::vector<std::pair<Atom, Term>> unfilledAtoms_;
    std::vector<Atom> selfAtoms_;
    absl::flat_hash_map<Atom, std::vector<Test>> tests_;
    std::vector<bool> hasTests_;
    std::size_t unionCount_ = 0;
    /// By role, and empty where inverse roles are not allowed.
    std::vector<bool> goesBack_;
    std::vector<bool> propagatedBack_;
    std::vector<bool> counted_;
    std::vector<bool> tracked_;
    std::vector<Unfolding> toUnfold_;
    std::size_t unfoldedAtoms_ = 0;
    std::size_t allowance_ = 0;
    /// While a change is made: whether rules are being taken out, and which old atoms it has met.
    bool removing_ = false;
    Atom oldAtomCount_ = 0;
    Touched touched_;
};

} // namespace alcove::saturation
