#pragma once

#include "reasoner/analysis/role_box.h"

namespace alcove::pdl {

/// Why a construct was left out or taken for a name. A clash is then still sure, but a model is not.
using Gap = std::optional<Message>;

inline constexpr Role kNoRole = UINT32_MAX;

/// The roles that label edges. A stated hierarchy is compiled away: a role means the union of those below it,
/// and a transitive one the closure of that.
class Roles {
public:
    /// `roots` are the axioms, and any other terms whose roles will be asked for.
    Roles(Terms& terms, std::span<const Term> roots, Budget& budget);

    [[nodiscard]] std::uint32_t size() const { return box_.size(); }
    [[nodiscard]] Role at(Term plainRole) const { return box_.at(plainRole); }
    [[nodiscard]] Role inverse(Role role) const { return box_.inverse(role); }
    [[nodiscard]] Term termOf(Role role) const { return written_[role]; }
    [[nodiscard]] std::span<const Term> names() const { return names_; }
    /// A regular role over the labels of edges.
    [[nodiscard]] Term meaningOf(Term plainRole) const { return meanings_[at(plainRole)]; }
    /// Whether edges with its own label are all that it means.
    [[nodiscard]] bool canBeCounted(Role role) const { return meanings_[role] == written_[role]; }

    Gap gap;

private:
    RoleBox box_;
    std::vector<Term> names_;
    std::vector<Term> written_;
    std::vector<Term> meanings_;
};

} // namespace alcove::pdl
