#pragma once

#include "reasoner/base/budget.h"
#include "reasoner/kb/diagnostic.h"
#include "reasoner/kb/terms.h"

#include <memory>
#include <optional>
#include <span>
#include <vector>

namespace alcove {

/// Variables that each need a data value.
struct DataProblem {
    struct Constraint {
        Term range{}; ///< Any data range, or a Literal for the range of its one value.
        bool negated = false;
    };

    std::vector<std::vector<Constraint>> variables;
    /// Groups of variables whose values must all differ.
    std::vector<std::vector<std::uint32_t>> allDifferent;
};

/// Decides data problems over the OWL 2 datatype map. One thread uses it at a time.
class DataSolver {
public:
    /// `definitions` are DatatypeDefinition axioms.
    DataSolver(std::shared_ptr<const Terms> terms, std::span<const Term> definitions);
    ~DataSolver();

    /// Why a data range or a literal cannot be reasoned with, such as an unknown facet.
    std::optional<Message> whyUnsupported(Term rangeOrLiteral);
    /// Why a supported datatype stands for an unknown set of values, or a literal for an unknown value.
    std::optional<Message> whyUnknown(Term datatypeOrLiteral);
    /// Equal for two supported literals exactly if they denote one value.
    std::uint32_t valueId(Term literal);
    /// All ranges must be supported. Throws `Interrupted` where it cannot decide.
    /// One meaning of the unknown sets and values serves all problems for which a solver has said yes.
    bool isSatisfiable(const DataProblem& problem, Budget& budget);
    /// How many values meet all the constraints, or `limit` if more do. None is an unknown literal.
    /// It needs no variable for each.
    std::uint32_t countValues(std::span<const DataProblem::Constraint> constraints, std::uint32_t limit,
                              Budget& budget);

private:
    class State;
    std::unique_ptr<State> state_;
};

} // namespace alcove
