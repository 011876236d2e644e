#pragma once

#include "reasoner/datatypes/data_solver.h"
#include "reasoner/datatypes/range_evaluator.h"

#include <absl/container/flat_hash_set.h>

#include <set>

namespace alcove::data {

/// The meaning of undefined datatypes, and of literals whose value is not known.
class UnknownValues {
public:
    using Constraints = std::span<const DataProblem::Constraint>;

    UnknownValues(const Terms& terms, RangeEvaluator& evaluator) : terms_(terms), evaluator_(evaluator) {}

    bool isUnknownLiteral(Term range);
    bool haveUndefinedDatatype(Constraints constraints);
    bool occurIn(const DataProblem& problem);

    /// The values that can meet the ranges among the constraints. Literals are passed over.
    const ValueSet& possibleValues(Constraints constraints) { return casesOf(constraints).any; }
    /// The problem with each unknown literal weakened to its datatype. Nothing if it is plainly unsolvable.
    std::optional<DataProblem> relaxed(const DataProblem& problem);

    // These throw `Interrupted` unless one interpretation serves this call and all earlier ones.

    /// For a problem whose relaxation has a solution.
    void commit(const DataProblem& problem, Budget& budget);
    /// Takes the literal's value to differ from every other that is passed here, and from every known one.
    void commitAsDistinct(Term literal, Budget& budget);

private:
    using Key = std::vector<std::pair<Term, bool>>;

    struct Cases {
        std::vector<Term> datatypes;
        /// Bit i of a position says whether the values are in datatype i.
        std::vector<ValueSet> sets;
        ValueSet any;
    };
    /// What has been asked of the value of some literals that were taken to be equal.
    struct Constant {
        std::vector<Term> literals;
        std::set<std::pair<Term, bool>> constraints;
        bool isCompared = false;
    };

    const Cases& casesOf(Constraints constraints);
    /// Nothing if there are so many that no two variables ever need the same.
    std::optional<std::vector<ValueId>> candidatesOf(Constraints constraints, Term blamed, Budget& budget);
    bool commitValue(ValueId value, const Cases& cases);
    void commitVariable(Constraints constraints, bool isCompared, Budget& budget);
    Constant& constantOf(Term literal);
    void equate(Term first, Term second);
    void checkConstant(Term literal, Budget& budget);
    void checkApart(std::span<const Term> literals);
    [[noreturn]] void giveUp(Term datatypeOrLiteral) const;

    const Terms& terms_;
    RangeEvaluator& evaluator_;
    absl::node_hash_map<Key, Cases> cases_;
    absl::flat_hash_map<std::pair<ValueId, Term>, bool> isInDatatype_;
    absl::flat_hash_map<Term, std::shared_ptr<Constant>> constants_;
    absl::flat_hash_set<std::vector<Term>> differing_;
    absl::flat_hash_set<Term> distinct_;
    bool hasUncheckedEquality_ = false;
};

} // namespace alcove::data
