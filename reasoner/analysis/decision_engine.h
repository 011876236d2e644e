#pragma once

#include "reasoner/base/budget.h"
#include "reasoner/logic/inclusions.h"

#include <span>
#include <vector>

namespace alcove {

/// A list of class names that starts with ⊤ and ⊥.
using ClassList = std::span<const Term>;
/// Positions in a `ClassList`, in any order. What is unsatisfiable has just that of ⊥.
using Subsumers = std::vector<std::uint32_t>;

inline constexpr std::uint32_t kTopPosition = 0;
inline constexpr std::uint32_t kBottomPosition = 1;

inline constexpr MessageType kClassifying = messageType("classifying", "Classifying");
inline constexpr MessageType kRealising = messageType("realising", "Finding the types of individuals");

/// A decision procedure over a fixed set of axioms. Every call may throw `Interrupted`,
/// after which the engine is still fit for use.
class DecisionEngine {
public:
    virtual ~DecisionEngine() = default;

    /// Whether the concept uses only such names and constructs as the engine is set up for.
    virtual bool covers(Term conceptTerm) = 0;
    virtual bool isConsistent(Budget& budget) = 0;
    virtual bool entails(const ConceptInclusion& inclusion, Budget& budget) = 0;

    // For consistent axioms only.

    /// For each class, those that include it, itself and ⊤ among them.
    virtual std::vector<Subsumers> classify(ClassList classes, Budget& budget) = 0;
    /// For each individual, the classes that it is in. `hierarchy` is the result of `classify`.
    virtual std::vector<Subsumers> realise(std::span<const Term> individuals, ClassList classes,
                                           std::span<const Subsumers> hierarchy, Budget& budget) = 0;
};

} // namespace alcove
