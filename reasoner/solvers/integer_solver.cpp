// Integer programming by branch and bound, over GLPK's exact simplex.
//
// The linear relaxation is solved, and a variable with a fractional value splits the search in two: rounded
// down, or up. GLPK's own integer solver works in floating point, so its "infeasible" would be no proof.

#include "reasoner/solvers/integer_solver.h"

#include "reasoner/solvers/glpk_problem.h"

#include <glpk.h>

#include <algorithm>
#include <cmath>

namespace alcove {
namespace {

constexpr MessageType kCountingFailed =
    messageType("counting-failed", "the inequalities of a counting restriction could not be solved");
constexpr int kPivotsBetweenPolls = 20;

class LinearRelaxation {
public:
    using Box = std::vector<std::pair<double, double>>;

    LinearRelaxation(std::uint32_t variables, std::span<const BoundedSum> sums) {
        glp_add_cols(program_, static_cast<int>(variables));
        for (int column = 1; column <= static_cast<int>(variables); ++column)
            glp_set_obj_coef(program_, column, 1);
        for (const BoundedSum& sum : sums) {
            const int row = glp_add_rows(program_, 1);
            std::vector<int> columns{0};
            for (const std::uint32_t variable : sum.variables)
                columns.push_back(static_cast<int>(variable) + 1);
            const std::vector<double> ones(columns.size(), 1);
            glp_set_mat_row(program_, row, static_cast<int>(sum.variables.size()), columns.data(),
                            ones.data());
            glp_set_row_bnds(program_, row,
                             !sum.most                ? GLP_LO
                             : *sum.most == sum.least ? GLP_FX
                                                      : GLP_DB,
                             sum.least, sum.most.value_or(0));
        }
    }

    /// A rational solution within the box.
    std::optional<std::vector<double>> solve(const Box& box, Budget& budget) {
        int column = 0;
        for (const auto& [least, most] : box)
            glp_set_col_bnds(program_, ++column, least == most ? GLP_FX : GLP_DB, least, most);
        glp_smcp settings;
        glp_init_smcp(&settings);
        settings.msg_lev = GLP_MSG_OFF;
        settings.it_lim = kPivotsBetweenPolls;
        int outcome = GLP_EITLIM;
        for (; outcome == GLP_EITLIM; settings.it_lim += kPivotsBetweenPolls) {
            budget.check();
            try {
                outcome = glp_exact(program_, &settings);
            } catch (const GlpkFailure&) {
                throw Interrupted({kCountingFailed});
            }
        }
        if (outcome == 0 && glp_get_status(program_) == GLP_NOFEAS)
            return std::nullopt;
        if (outcome != 0 || glp_get_status(program_) != GLP_OPT)
            throw Interrupted({kCountingFailed});
        std::vector<double> values;
        for (column = 1; column <= static_cast<int>(box.size()); ++column)
            values.push_back(glp_get_col_prim(program_, column));
        return values;
    }

private:
    GlpkProblem problem_;
    glp_prob* program_ = problem_.get();
};

bool meetsAll(std::span<const BoundedSum> sums, std::span<const std::uint64_t> values) {
    return std::ranges::all_of(sums, [&](const BoundedSum& sum) {
        std::uint64_t total = 0;
        for (const std::uint32_t variable : sum.variables)
            total += values[variable];
        return total >= sum.least && (!sum.most || total <= *sum.most);
    });
}

} // namespace

std::optional<std::vector<std::uint64_t>> solveInNaturals(std::uint32_t variables,
                                                          std::span<const BoundedSum> sums, Budget& budget) {
    if (std::vector<std::uint64_t> zeros(variables); meetsAll(sums, zeros))
        return zeros;
    if (variables == 0)
        return std::nullopt;
    // No variable needs to exceed the largest lower bound, which keeps the search finite.
    const double largest = std::ranges::max_element(sums, {}, &BoundedSum::least)->least;
    LinearRelaxation program(variables, sums);
    std::vector<LinearRelaxation::Box> open{LinearRelaxation::Box(variables, {0, largest})};
    while (!open.empty()) {
        const LinearRelaxation::Box box = std::move(open.back());
        open.pop_back();
        const std::optional<std::vector<double>> values = program.solve(box, budget);
        if (!values)
            continue;
        const auto fraction =
            std::ranges::find_if(*values, [](double value) { return value != std::floor(value); });
        if (fraction == values->end()) {
            std::vector<std::uint64_t> whole(values->begin(), values->end());
            if (!meetsAll(sums, whole))
                throw Interrupted({kCountingFailed});
            return whole;
        }
        const auto variable = static_cast<std::size_t>(fraction - values->begin());
        open.emplace_back(box)[variable].second = std::floor(*fraction);
        open.emplace_back(box)[variable].first = std::ceil(*fraction);
    }
    return std::nullopt;
}

} // namespace alcove
