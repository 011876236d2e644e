#pragma once

#include "reasoner/base/budget.h"
#include "reasoner/kb/terms.h"

#include <absl/container/flat_hash_map.h>

#include <algorithm>
#include <optional>
#include <span>
#include <vector>

namespace alcove {

/// A property or its inverse, in a `RoleBox`. Equivalent ones are one role.
using Role = std::uint32_t;

inline constexpr MessageType kIrregularBesideOtherLogic = messageType(
    "irregular-beside-other-logic",
    "the answer depends on a role chain that depends on its own result, which is decided only within EL++");

/// Whether a role term is a name or the inverse of one, rather than a regular expression.
bool isPlainRole(const Terms& terms, Term role);

/// The stated hierarchy of the object and data properties that some axioms mention.
/// The top role becomes an ordinary one: every element has a `hub` edge to one spy element,
/// and hub ∘ hub⁻ is included in the top role.
class RoleBox {
public:
    struct Chain {
        std::vector<Role> parts;
        Role super = 0;
    };

    RoleBox(const Terms& terms, std::span<const Term> axioms, Budget& budget);

    /// One more than the largest role.
    [[nodiscard]] std::uint32_t size() const { return static_cast<std::uint32_t>(canonical_.size()); }
    /// For a plain role or a data property.
    [[nodiscard]] std::optional<Role> find(Term role) const;
    /// As `find`, for one that the axioms mention.
    [[nodiscard]] Role at(Term role) const { return canonical_[signedId(role)]; }
    /// Set if the axioms use the top role.
    [[nodiscard]] std::optional<Role> hub() const { return hub_; }

    [[nodiscard]] Role inverse(Role role) const { return canonical_[role ^ 1U]; }
    [[nodiscard]] bool isData(Role role) const { return terms_.kind(names_[role / 2]) == Kind::DataProperty; }
    /// Sorted, and with the role itself.
    [[nodiscard]] std::span<const Role> supers(Role role) const { return supers_[role]; }
    [[nodiscard]] bool isSub(Role sub, Role super) const {
        if (matrix_.empty())
            return std::ranges::binary_search(supers_[sub], super);
        const std::size_t bit = std::size_t{sub} * size() + super;
        return (matrix_[bit / 64] >> (bit % 64) & 1U) != 0;
    }
    /// No chain implies it.
    [[nodiscard]] bool isSimple(Role role) const { return simple_[role]; }
    /// Each with its mirror image. Transitivity is the chain r ∘ r ⊑ r.
    [[nodiscard]] const std::vector<Chain>& chains() const { return chains_; }

    /// The axioms that lead from a chain up to the role, the chain first.
    [[nodiscard]] std::vector<Term> whyNotSimple(Role role) const;
    /// For each chain axiom that depends on its own result: that axiom, then the others of the cycle.
    [[nodiscard]] std::vector<std::vector<Term>> irregularCycles(Budget& budget) const;

private:
    static constexpr std::uint32_t kUnknown = UINT32_MAX;

    /// An inclusion between signed ids. One of the top role's own has no axiom.
    struct Inclusion {
        std::vector<std::uint32_t> parts;
        std::uint32_t super = 0;
        std::optional<Term> axiom;
    };

    [[nodiscard]] std::uint32_t signedId(Term role) const;
    void read(Term axiom);
    void include(std::vector<std::uint32_t> parts, std::uint32_t super, std::optional<Term> axiom);
    void close(Budget& budget);
    /// The inclusions on a shortest way up from `from` to an id that is equivalent to `to`.
    [[nodiscard]] std::optional<std::vector<Term>> pathUp(std::uint32_t from, Role to,
                                                          bool throughChains) const;

    const Terms& terms_;
    std::vector<Term> names_;
    absl::flat_hash_map<Term, std::uint32_t> positionOf_;
    std::vector<Inclusion> inclusions_;
    std::vector<std::vector<std::uint32_t>> inclusionsFrom_;
    std::vector<Role> canonical_;
    std::vector<std::vector<Role>> supers_;
    std::vector<std::uint64_t> matrix_;
    std::vector<bool> simple_;
    std::vector<Chain> chains_;
    std::optional<Role> hub_;
};

/// Those of the axioms that are chains and depend on their own result.
std::vector<Term> irregularChainsAmong(const Terms& terms, std::span<const Term> axioms, Budget& budget);

} // namespace alcove
