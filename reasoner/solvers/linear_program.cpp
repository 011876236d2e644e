// GLPK's floating-point simplex only finds a good basis to start from. Its exact simplex has the last word,
// unless the numbers leave the range of a double, which is where rational_simplex.cpp takes over.

#include "reasoner/solvers/linear_program.h"

#include "reasoner/solvers/glpk_problem.h"
#include "reasoner/solvers/rational_simplex.h"

#include <glpk.h>

#include <algorithm>
#include <cmath>
#include <map>

namespace alcove {
namespace {

constexpr MessageType kSolverFailed =
    messageType("finite-solver-failed", "the inequalities could not be solved");
constexpr int kRoughPivotsBetweenPolls = 200;
constexpr int kExactPivotsBetweenPolls = 25;
/// Floating point is of no use for fewer columns, and not to be trusted with larger factors.
constexpr std::size_t kFewColumns = 60;
constexpr double kLargestRoughFactor = 10'000;
/// Sizes grow by a factor at a time, so some are beyond this, or below its inverse, before any is rounded
/// away.
constexpr double kLargestSafeValue = 1e150;

class Simplex {
public:
    explicit Simplex(const LinearProgram& program) : mayStartRoughly_(program.columns.size() > kFewColumns) {
        // GLPK needs a row and a column, so there is a spare one of each.
        glp_add_cols(glp_, static_cast<int>(program.columns.size()) + 1);
        glp_add_rows(glp_, static_cast<int>(program.rows.size()) + 1);
        int at = 0;
        for (const LinearProgram::Column& column : program.columns) {
            glp_set_obj_coef(glp_, ++at, column.cost);
            glp_set_col_bnds(glp_, at, column.most ? GLP_DB : GLP_LO, column.least, column.most.value_or(0));
        }
        at = 0;
        for (const LinearProgram::Row& row : program.rows) {
            std::vector<int> columns{0};
            std::vector<double> factors{0};
            for (const auto& [column, factor] : row.terms) {
                columns.push_back(static_cast<int>(column) + 1);
                factors.push_back(factor);
                mayStartRoughly_ = mayStartRoughly_ && std::abs(factor) <= kLargestRoughFactor;
            }
            glp_set_mat_row(glp_, ++at, static_cast<int>(row.terms.size()), columns.data(), factors.data());
            glp_set_row_bnds(glp_, at, GLP_LO, row.least, 0);
        }
    }

    void solve(Budget& budget) {
        glp_smcp settings;
        glp_init_smcp(&settings);
        settings.msg_lev = GLP_MSG_OFF;
        settings.it_lim = kRoughPivotsBetweenPolls;
        const int patience = 10 * (glp_get_num_rows(glp_) + glp_get_num_cols(glp_));
        for (int pivots = 0; mayStartRoughly_ && pivots < patience; pivots += settings.it_lim) {
            budget.check();
            if (glp_simplex(glp_, &settings) != GLP_EITLIM)
                break;
        }
        int outcome = solveExactly(settings, budget);
        if (outcome == GLP_EBADB || outcome == GLP_ESING) {
            glp_std_basis(glp_);
            outcome = solveExactly(settings, budget);
        }
        if (outcome != 0 || glp_get_status(glp_) != GLP_OPT)
            throw Interrupted({kSolverFailed});
        for (int column = 1; column <= glp_get_num_cols(glp_); ++column)
            if (const double size = std::abs(glp_get_col_prim(glp_, column));
                size != 0 && !(size > 1 / kLargestSafeValue && size < kLargestSafeValue))
                throw GlpkFailure();
    }

    /// The exact value, rounded.
    [[nodiscard]] double value(std::size_t column) const {
        return glp_get_col_prim(glp_, static_cast<int>(column) + 1);
    }
    [[nodiscard]] bool isBasic(std::size_t column) const {
        return glp_get_col_stat(glp_, static_cast<int>(column) + 1) == GLP_BS;
    }
    [[nodiscard]] bool isTight(std::size_t row) const {
        return glp_get_row_stat(glp_, static_cast<int>(row) + 1) != GLP_BS;
    }

private:
    int solveExactly(glp_smcp& settings, Budget& budget) {
        int outcome = GLP_EITLIM;
        for (settings.it_lim = kExactPivotsBetweenPolls; outcome == GLP_EITLIM; ++settings.it_lim) {
            budget.check();
            outcome = glp_exact(glp_, &settings);
        }
        return outcome;
    }

    GlpkProblem problem_;
    glp_prob* glp_ = problem_.get();
    bool mayStartRoughly_;
};

/// The sum of its terms is `total`.
struct Equation {
    std::map<std::uint32_t, mpq_class> terms;
    mpq_class total;
};

/// By Gaussian elimination, for equations with one solution.
void solveEquations(std::vector<Equation> equations, std::vector<mpq_class>& values, Budget& budget) {
    for (Equation& pivot : equations) {
        if (pivot.terms.empty())
            continue;
        const auto& [unknown, pivotFactor] = *pivot.terms.begin();
        for (Equation& other : equations) {
            budget.poll();
            if (&other == &pivot || !other.terms.contains(unknown))
                continue;
            const mpq_class ratio = other.terms[unknown] / pivotFactor;
            for (const auto& [column, factor] : pivot.terms) {
                other.terms[column] -= ratio * factor;
                if (other.terms[column] == 0)
                    other.terms.erase(column);
            }
            other.total -= ratio * pivot.total;
        }
    }
    for (const Equation& equation : equations)
        if (!equation.terms.empty())
            values[equation.terms.begin()->first] = equation.total / equation.terms.begin()->second;
}

std::vector<mpq_class> valuesByGlpk(const LinearProgram& program, Budget& budget) {
    const auto& [columns, rows] = program;
    Simplex simplex(program);
    simplex.solve(budget);
    // GLPK hands out rounded values only, so the exact ones are worked out again from its basis.
    std::vector<mpq_class> found(columns.size());
    for (std::size_t column = 0; column < columns.size(); ++column)
        if (!simplex.isBasic(column))
            found[column] = simplex.value(column);
    std::vector<Equation> equations;
    for (std::size_t row = 0; row < rows.size(); ++row) {
        if (!simplex.isTight(row))
            continue;
        Equation& equation = equations.emplace_back(Equation{{}, rows[row].least});
        for (const auto& [column, factor] : rows[row].terms) {
            if (!simplex.isBasic(column))
                equation.total -= found[column] * factor;
            else if (simplex.value(column) != 0 && factor != 0)
                equation.terms[column] = factor;
        }
    }
    solveEquations(std::move(equations), found, budget);
    for (const LinearProgram::Row& row : rows) {
        mpq_class sum;
        for (const auto& [column, factor] : row.terms)
            sum += found[column] * factor;
        if (sum < row.least)
            throw Interrupted({kSolverFailed});
    }
    return found;
}

std::vector<mpq_class> valuesWithoutGlpk(const LinearProgram& program, Budget& budget) {
    std::optional<std::vector<mpq_class>> found = solveInRationals(program, budget);
    if (!found)
        throw Interrupted({kSolverFailed});
    return std::move(*found);
}

} // namespace

std::vector<bool> LinearProgram::positives(Budget& budget) const {
    std::vector<bool> found;
    try {
        Simplex simplex(*this);
        simplex.solve(budget);
        for (std::size_t column = 0; column < columns.size(); ++column)
            found.push_back(simplex.value(column) > 0);
    } catch (const GlpkFailure&) {
        for (const mpq_class& value : valuesWithoutGlpk(*this, budget))
            found.push_back(value > 0);
    }
    return found;
}

std::vector<mpq_class> LinearProgram::values(Budget& budget) const {
    try {
        return valuesByGlpk(*this, budget);
    } catch (const GlpkFailure&) {
        return valuesWithoutGlpk(*this, budget);
    }
}

} // namespace alcove
