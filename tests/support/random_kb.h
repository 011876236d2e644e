#pragma once

#include <cstdint>
#include <string>

namespace alcove::testing {

/// What a random knowledge base may use. With nothing set it is EL with ⊥.
struct Constructs {
    bool booleans = false; ///< ¬, ⊔ and ∀
    bool assertions = false;
    bool hierarchy = false; ///< Role inclusions and transitivity.
    bool inverses = false;
    bool counting = false;
    bool nominals = false;
    bool chains = false; ///< Also Self, reflexivity and ranges, and with nominals the top and bottom role.
    bool roleTraits = false; ///< Disjoint, asymmetric and irreflexive roles, and the top and bottom role.
    bool data = false;       ///< Data properties, data ranges and keys.
    unsigned largestNumber = 3;
    bool denseCounting = false; ///< Concepts with several counting restrictions on one role.
};

inline constexpr Constructs kEl{.hierarchy = true};
inline constexpr Constructs kElPlusPlus{
    .assertions = true, .hierarchy = true, .nominals = true, .chains = true};
inline constexpr Constructs kAlc{true, true};
inline constexpr Constructs kShiq{true, true, true, true, true};
inline constexpr Constructs kShoiq{true, true, true, true, true, true};
inline constexpr Constructs kSroiq{true, true, true, true, true, true, true, true};
inline constexpr Constructs kSroiqData{true, true, true, true, true, true, true, true, true};

struct RandomCase {
    std::string text;     ///< In .dl, an axiom a line. It breaks no restriction of OWL 2 DL.
    std::string question; ///< An axiom.
};

/// A small knowledge base over the concepts A to D, the roles r, s and t, and the individuals a to c.
/// A seed gives the same case everywhere.
RandomCase randomCase(std::uint32_t seed, const Constructs& constructs);

} // namespace alcove::testing
