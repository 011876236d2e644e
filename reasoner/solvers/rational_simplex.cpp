// The simplex method for bounded variables, on a sparse tableau of exact rationals. Each row has a slack
// variable. The first phase pivots until all bounds hold, and the second until the cost cannot fall. Both
// take the lowest variable that will do (Bland's rule), so neither cycles.
//
// GLPK is much quicker, but even its exact simplex prices columns and hands out values as doubles. Some 35
// chained restrictions with large numbers leave their range, and then it gives up or rounds a size to 0.

#include "reasoner/solvers/rational_simplex.h"

#include "reasoner/base/assertion.h"

#include <algorithm>
#include <map>

namespace alcove {
namespace {

class RationalSimplex {
public:
    RationalSimplex(const LinearProgram& program, Budget& budget) : budget_(budget) {
        for (const LinearProgram::Column& column : program.columns) {
            if (column.cost != 0)
                cost_[variables_.size()] = column.cost;
            variables_.push_back({column.least, column.least});
            if (column.most)
                variables_.back().most = *column.most;
        }
        for (const LinearProgram::Row& row : program.rows) {
            Sum& sum = basics_[variables_.size()];
            mpq_class value;
            for (const auto& [column, factor] : row.terms) {
                if (factor != 0)
                    sum[column] = factor;
                value += variables_[column].value * factor;
            }
            variables_.push_back({value, row.least});
        }
    }

    bool meetBounds() {
        while (true) {
            budget_.check();
            const auto outside = std::ranges::find_if(
                basics_, [&](const auto& basic) { return !variables_[basic.first].isWithinBounds(); });
            if (outside == basics_.end())
                return true;
            const Variable& basic = variables_[outside->first];
            const bool mustRise = basic.value < basic.least;
            const std::optional<std::size_t> entering = firstThatMoves(outside->second, mustRise);
            if (!entering)
                return false;
            shift(*entering, (basic.bound(!mustRise).value_or(0) - basic.value) / outside->second[*entering]);
            pivot(outside->first, *entering);
        }
    }

    /// False if the cost has no lower bound.
    bool minimise() {
        ALCOVE_ASSERT(std::ranges::all_of(variables_, &Variable::isWithinBounds));
        while (const std::optional<std::size_t> entering = firstThatMoves(cost_, false)) {
            budget_.check();
            const bool rises = cost_[*entering] < 0;
            std::optional<mpq_class> room = variables_[*entering].room(rises);
            std::optional<std::size_t> leaving;
            for (const auto& [basic, sum] : basics_) {
                const auto term = sum.find(*entering);
                const std::optional<mpq_class> own =
                    term == sum.end() ? std::nullopt : variables_[basic].room(rises == (term->second > 0));
                if (own && (!room || *own / abs(term->second) < *room)) {
                    room = *own / abs(term->second);
                    leaving = basic;
                }
            }
            if (!room)
                return false;
            shift(*entering, rises ? *room : mpq_class(-*room));
            if (leaving)
                pivot(*leaving, *entering);
        }
        return true;
    }

    [[nodiscard]] const mpq_class& value(std::size_t variable) const { return variables_[variable].value; }

private:
    /// Factors of variables that are not basic. None is 0.
    using Sum = std::map<std::size_t, mpq_class>;

    struct Variable {
        mpq_class value;
        mpq_class least;
        std::optional<mpq_class> most;

        [[nodiscard]] bool isWithinBounds() const { return value >= least && (!most || value <= *most); }
        [[nodiscard]] std::optional<mpq_class> bound(bool upper) const { return upper ? most : least; }
        /// Nothing where there is no bound.
        [[nodiscard]] std::optional<mpq_class> room(bool upwards) const {
            const std::optional<mpq_class> end = bound(upwards);
            return end ? std::optional<mpq_class>(abs(*end - value)) : std::nullopt;
        }
    };

    [[nodiscard]] std::optional<std::size_t> firstThatMoves(const Sum& sum, bool upwards) const {
        for (const auto& [variable, factor] : sum)
            if (variables_[variable].room(upwards == (factor > 0)) != mpq_class(0))
                return variable;
        return std::nullopt;
    }

    void shift(std::size_t variable, const mpq_class& amount) {
        variables_[variable].value += amount;
        for (const auto& [basic, sum] : basics_)
            if (const auto term = sum.find(variable); term != sum.end())
                variables_[basic].value += term->second * amount;
    }

    void pivot(std::size_t leaving, std::size_t entering) {
        Sum solved = std::move(basics_.extract(leaving).mapped());
        const mpq_class divisor = -solved.extract(entering).mapped();
        solved[leaving] = -1;
        for (auto& [variable, factor] : solved)
            factor /= divisor;
        for (auto& [basic, sum] : basics_)
            substitute(sum, entering, solved);
        substitute(cost_, entering, solved);
        basics_[entering] = std::move(solved);
    }

    void substitute(Sum& sum, std::size_t variable, const Sum& solved) {
        const auto term = sum.extract(variable);
        if (!term)
            return;
        for (const auto& [other, factor] : solved) {
            budget_.poll();
            if ((sum[other] += term.mapped() * factor) == 0)
                sum.erase(other);
        }
    }

    Budget& budget_;
    std::vector<Variable> variables_;
    std::map<std::size_t, Sum> basics_;
    Sum cost_;
};

} // namespace

std::optional<std::vector<mpq_class>> solveInRationals(const LinearProgram& program, Budget& budget) {
    RationalSimplex simplex(program, budget);
    if (!simplex.meetBounds() || !simplex.minimise())
        return std::nullopt;
    std::vector<mpq_class> values;
    values.reserve(program.columns.size());
    for (std::size_t column = 0; column < program.columns.size(); ++column)
        values.push_back(simplex.value(column));
    return values;
}

} // namespace alcove
