#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <string_view>

namespace alcove::calculus {

/// rules/rules.cpp has their table. `kRules` takes `NewNominals` for the last.
enum class Rule : std::uint8_t {
    And,
    Or,
    Some,
    All,
    Gci,
    Unfold,
    RoleInclusion,
    AllPlus,
    AtLeast,
    AtMost,
    Choose,
    Nominal,
    NewNominals,
};

inline constexpr auto kRules = [] {
    std::array<Rule, static_cast<std::size_t>(Rule::NewNominals) + 1> rules{};
    for (std::size_t at = 0; at < rules.size(); ++at)
        rules[at] = static_cast<Rule>(at);
    return rules;
}();

/// Whether the rule creates blockable nodes, and so stops at a blocked one.
bool generates(Rule rule);

enum class Presentation : std::uint8_t { Graph, ABox };
enum class AxiomHandling : std::uint8_t { Unfolded, Internalised };
/// Each is right wherever an earlier one that terminates is.
enum class Blocking : std::uint8_t { Off, Subset, Equality, Pairwise };
enum class Blockers : std::uint8_t { Ancestor, Anywhere };
enum class RuleOrder : std::uint8_t { GenerateLast, ChooseLast, OldestNode };

struct Settings {
    AxiomHandling axioms = AxiomHandling::Unfolded;
    std::optional<Blocking> blocking; ///< Nothing stands for the simplest that is right for the input.
    Blockers blockers = Blockers::Ancestor;
    RuleOrder order = RuleOrder::GenerateLast;
    bool backjumping = true;
    bool chooseRule = true;
    bool pruning = true; ///< A merge removes what grew below the merged node; otherwise it only renames.

    friend bool operator==(const Settings&, const Settings&) = default;
};

/// The words for an enumeration's values, in order, in saved runs and on the command line.
std::span<const std::string_view> wordsFor(Rule);
std::span<const std::string_view> wordsFor(Presentation);
std::span<const std::string_view> wordsFor(AxiomHandling);
std::span<const std::string_view> wordsFor(Blocking);
std::span<const std::string_view> wordsFor(Blockers);
std::span<const std::string_view> wordsFor(RuleOrder);

template <typename Enum>
std::string_view wordOf(Enum value) {
    return wordsFor(value)[static_cast<std::size_t>(value)];
}

template <typename Enum>
std::optional<Enum> valueOf(std::string_view word) {
    const std::span<const std::string_view> words = wordsFor(Enum{});
    for (std::size_t position = 0; position < words.size(); ++position)
        if (words[position] == word)
            return static_cast<Enum>(position);
    return std::nullopt;
}

} // namespace alcove::calculus
