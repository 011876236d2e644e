#pragma once

#include "reasoner/explain/justification.h"

namespace alcove {

class Printer;

struct ArgumentLine {
    AxiomIndex axiom = 0;
    std::uint32_t depth = 0;
};

/// A justification in the order in which it is best read. It starts from the claim's subject, and under each
/// axiom stand, one level deeper, those about the names that it brings up.
std::vector<ArgumentLine> asArgument(const KnowledgeBase& kb, const Justification& justification, Term claim,
                                     std::size_t mostLines = SIZE_MAX);

/// What a justification does not need of one of its axioms.
struct SuperfluousParts {
    enum class Direction : std::uint8_t { Both, LeftToRight, RightToLeft };

    /// The way to a part: the position of an argument, then that of one of its arguments, and so on.
    using Path = std::vector<std::uint32_t>;

    std::vector<Path> parts;
    Direction needed = Direction::Both; ///< Of an equivalence of two concepts.
};

/// For each axiom of the justification. The claim still follows with all these parts taken out together: a
/// concept is replaced by ⊤ or ⊥, whichever says less, and a member of a list is dropped.
/// Throws `Interrupted` when the budget ends.
std::vector<SuperfluousParts> findSuperfluousParts(const KnowledgeBase& kb,
                                                   const Justification& justification, const Claim& claim,
                                                   Budget& budget);

/// Where the parts stand in the printed axiom, in bytes and in order, each with the sign that joins it on.
std::vector<std::pair<std::size_t, std::size_t>>
locateParts(std::span<const SuperfluousParts::Path> parts, Term axiom, Terms& terms, const Printer& printer);

} // namespace alcove
