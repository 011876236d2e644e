#pragma once

#include "reasoner/datatypes/value_set.h"
#include "reasoner/kb/terms.h"

#include <absl/container/node_hash_map.h>

namespace alcove::data {

/// Gives literals and data ranges their meaning, and remembers it. Throws `Unsupported` where they have none.
class RangeEvaluator {
public:
    /// `definitions` are DatatypeDefinition axioms.
    RangeEvaluator(const Terms& terms, std::span<const Term> definitions);

    ValueId valueOf(Term literal);
    /// The reference stays valid.
    const ValueSet& setOf(Term range);

    ValueTable values;

private:
    struct Result {
        ValueSet set;
        Message failure;
        bool isDone = false; ///< Until then, the ranges in it are being evaluated.
    };

    [[nodiscard]] std::span<const Term> partsOf(Term range) const;
    void evaluateFrom(Term root);
    ValueSet evaluate(Term range);
    [[nodiscard]] const ValueSet& setOfPart(Term part, Term whole) const;
    ValueSet evaluateDatatype(Term datatype);
    ValueSet evaluateRestriction(Term restriction);
    ValueSet fold(Operation operation, Term range);
    [[nodiscard]] Value parse(Term literal) const;

    const Terms& terms_;
    absl::flat_hash_map<Term, std::vector<Term>> definitions_;
    absl::flat_hash_map<Term, ValueId> literals_;
    absl::node_hash_map<Term, Result> results_;
};

} // namespace alcove::data
