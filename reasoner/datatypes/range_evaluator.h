#pragma once

#include "reasoner/datatypes/value_set.h"
#include "reasoner/kb/terms.h"

#include <absl/container/node_hash_map.h>

namespace alcove::data {

/// Each one doubles the cases to try for a value.
inline constexpr std::size_t kMostUndefinedDatatypes = 10;

/// Gives literals and data ranges their meaning, and remembers it. Throws `Unsupported` where they have none.
class RangeEvaluator {
public:
    /// `definitions` are DatatypeDefinition axioms.
    RangeEvaluator(const Terms& terms, std::span<const Term> definitions);

    ValueId valueOf(Term literal);
    /// False where `valueOf` would throw.
    bool hasValue(Term literal);
    /// For a range without undefined datatypes. The reference stays valid.
    const ValueSet& setOf(Term range);
    /// The datatypes in a range that are neither built in nor defined, in ascending order.
    const std::vector<Term>& undefinedIn(Term range);
    /// The values that are in the range if they are in just these of its undefined datatypes.
    ValueSet setSupposing(Term range, std::span<const Term> holding);

    ValueTable values;

private:
    struct Result {
        ValueSet set;
        Message failure;
        std::vector<Term> undefined;
        bool isDone = false; ///< Until then, the ranges in it are being evaluated.
    };

    [[nodiscard]] std::span<const Term> partsOf(Term range) const;
    void evaluateFrom(Term root);
    ValueSet evaluate(Term range);
    [[nodiscard]] const ValueSet& setOfPart(Term part, Term whole) const;
    ValueSet evaluateDatatype(Term datatype);
    ValueSet evaluateRestriction(Term restriction);
    ValueSet fold(Operation operation, Term range);

    const Terms& terms_;
    absl::flat_hash_map<Term, std::vector<Term>> definitions_;
    absl::flat_hash_map<Term, std::optional<ValueId>> literals_;
    std::span<const Term> holding_;
    absl::node_hash_map<Term, Result> results_;
};

} // namespace alcove::data
