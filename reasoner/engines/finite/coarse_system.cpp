// Aggregation of unknowns, for a system with too many compound roles.
//
// The restrictions on one role mostly speak of few names. So links are counted between groups of compound
// concepts that the role cannot tell apart, rather than between all pairs. A solution carries over to the
// compound concepts, with each group's links shared in proportion to their sizes, and the other way round by
// summing.

#include "reasoner/engines/finite/coarse_system.h"

#include "reasoner/solvers/linear_program.h"

#include <map>
#include <set>

namespace alcove::finite {
namespace {

class CoarseSystem {
public:
    CoarseSystem(std::span<const CompoundConcept> compounds, const NormalTbox& tbox, const pdl::Roles& roles,
                 const Limits& limits, Budget& budget)
        : compounds_(compounds), tbox_(tbox), budget_(budget), filled_(compounds.size(), true) {
        std::set<Role> forward;
        for (const NormalTbox::Bound& bound : tbox.bounds)
            forward.insert(std::min(bound.count.role, roles.inverse(bound.count.role)));
        for (const Role role : forward) {
            const Role back = roles.inverse(role);
            const std::size_t sources = groups_.size();
            addGroups(role, back);
            const std::size_t sinks = groups_.size();
            addGroups(back, role);
            for (std::size_t from = sources; from < sinks; ++from) {
                for (std::size_t to = sinks; to < groups_.size(); ++to) {
                    budget.poll();
                    if (isLinkNeeded(sampleOf(from), role, sampleOf(to), back))
                        links_.push_back({from, to});
                }
                if (links_.size() > limits.links)
                    throw TooLarge(limits);
            }
        }
    }

    /// Leaves out the compound concepts that every solution makes 0. False if a target has none left.
    bool narrow() {
        for (std::vector<bool> before; before != filled_;) {
            before = filled_;
            // Each size is a first element, which earns a point, plus any further ones.
            LinearProgram program = inequalities();
            const auto further = static_cast<std::uint32_t>(program.columns.size());
            program.columns.resize(further + compounds_.size());
            std::fill_n(program.columns.begin(), compounds_.size(), LinearProgram::Column{-1, 0, 1});
            for (LinearProgram::Row& row : program.rows)
                for (const auto& [column, factor] : std::vector(row.terms))
                    if (column < compounds_.size())
                        row.terms.emplace_back(further + column, factor);
            const std::vector<bool> positive = program.positives(budget_);
            for (std::size_t compound = 0; compound < compounds_.size(); ++compound)
                filled_[compound] = filled_[compound] && positive[compound];
            if (std::ranges::any_of(tbox_.targets,
                                    [&](const auto& target) { return rowOf(target).terms.empty(); }))
                return false;
        }
        return !compounds_.empty();
    }

    /// Those that a small solution fills, after narrowing.
    [[nodiscard]] std::vector<CompoundConcept> solve() const {
        LinearProgram program = inequalities();
        for (LinearProgram::Column& column : program.columns)
            column.cost = 1;
        for (const std::vector<Literal>& target : tbox_.targets)
            program.rows.push_back(rowOf(target));
        std::vector<bool> positive;
        for (bool isAcceptable = false; !isAcceptable;) {
            positive = program.positives(budget_);
            isAcceptable = true;
            for (std::size_t link = 0; link < links_.size(); ++link) {
                for (const std::size_t end : links_[link]) {
                    if (positive[compounds_.size() + link] && !firstIn(end, positive)) {
                        program.columns[firstIn(end, filled_).value_or(0)].least = 1;
                        isAcceptable = false;
                    }
                }
            }
        }
        std::vector<CompoundConcept> used;
        for (std::size_t compound = 0; compound < compounds_.size(); ++compound)
            if (positive[compound])
                used.push_back(compounds_[compound]);
        return used;
    }

private:
    /// Compound concepts that say the same of a role, and look the same from its other end.
    struct Group {
        Role role = 0;
        std::vector<std::uint32_t> members;
    };

    void addGroups(Role role, Role back) {
        std::map<std::vector<bool>, std::size_t> positions;
        for (std::uint32_t compound = 0; compound < compounds_.size(); ++compound) {
            budget_.poll();
            const pdl::Assignment& names = compounds_[compound].names;
            std::vector<bool> look;
            for (const auto& [guard, count] : tbox_.bounds)
                look.push_back(count.role == role ? names.holds(guard)
                                                  : count.role == back && count.counts(names));
            const auto [entry, isNew] = positions.emplace(std::move(look), groups_.size());
            if (isNew)
                groups_.push_back({role});
            groups_[entry->second].members.push_back(compound);
        }
    }

    [[nodiscard]] const CompoundConcept& sampleOf(std::size_t group) const {
        return compounds_[groups_[group].members[0]];
    }

    [[nodiscard]] std::optional<std::uint32_t> firstIn(std::size_t group,
                                                       const std::vector<bool>& chosen) const {
        for (const std::uint32_t member : groups_[group].members)
            if (chosen[member])
                return member;
        return std::nullopt;
    }

    /// A column for each compound concept, then one for each link. What is empty stands in no row.
    [[nodiscard]] LinearProgram inequalities() const {
        std::vector<bool> isFilled;
        for (std::size_t group = 0; group < groups_.size(); ++group)
            isFilled.push_back(firstIn(group, filled_).has_value());
        std::vector<std::vector<std::pair<std::size_t, std::size_t>>> neighbours(groups_.size());
        for (std::size_t link = 0; link < links_.size(); ++link) {
            if (const auto [from, to] = links_[link]; isFilled[from] && isFilled[to]) {
                neighbours[from].emplace_back(link, to);
                neighbours[to].emplace_back(link, from);
            }
        }
        LinearProgram program{std::vector<LinearProgram::Column>(compounds_.size() + links_.size())};
        for (std::size_t group = 0; group < groups_.size(); ++group) {
            for (const NumberRestriction& count : sampleOf(group).counts) {
                budget_.poll();
                if (!isFilled[group] || count.role != groups_[group].role || count.isValueRestriction())
                    continue;
                const double sign = count.isAtMost ? -1 : 1;
                LinearProgram::Row& row = program.rows.emplace_back();
                for (const std::uint32_t member : groups_[group].members)
                    if (filled_[member])
                        row.terms.emplace_back(member, -sign * static_cast<double>(count.number));
                for (const auto& [link, other] : neighbours[group])
                    if (count.counts(sampleOf(other).names))
                        row.terms.emplace_back(compounds_.size() + link, sign);
            }
        }
        return program;
    }

    [[nodiscard]] LinearProgram::Row rowOf(std::span<const Literal> target) const {
        LinearProgram::Row row{{}, 1};
        for (std::uint32_t compound = 0; compound < compounds_.size(); ++compound)
            if (filled_[compound] && compounds_[compound].isIn(target))
                row.terms.emplace_back(compound, 1);
        return row;
    }

    std::span<const CompoundConcept> compounds_;
    const NormalTbox& tbox_;
    Budget& budget_;
    std::vector<bool> filled_;
    std::vector<Group> groups_;
    std::vector<std::array<std::size_t, 2>> links_;
};

} // namespace

std::vector<CompoundConcept> fewThatSuffice(std::span<const CompoundConcept> compounds,
                                            const NormalTbox& tbox, const pdl::Roles& roles,
                                            const Limits& limits, Budget& budget) {
    CoarseSystem system(compounds, tbox, roles, limits, budget);
    return system.narrow() ? system.solve() : std::vector<CompoundConcept>();
}

} // namespace alcove::finite
