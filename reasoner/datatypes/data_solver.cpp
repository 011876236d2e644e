// Satisfiability of data variables, each with ranges that it must or must not be in, and with groups that
// must all differ.
//
// The ranges of a variable are intersected into one set that can be counted. A variable with more values
// than it has neighbours in its groups can choose last, and is dropped. Only what remains, which has few
// values, is listed and given to all_different.cpp. Listing from the start would fail on `xsd:long`.

#include "reasoner/datatypes/data_solver.h"

#include "reasoner/datatypes/all_different.h"
#include "reasoner/datatypes/datatype_map.h"
#include "reasoner/datatypes/messages.h"
#include "reasoner/datatypes/unknown_values.h"
#include "reasoner/kb/vocabulary.h"

namespace alcove {

class DataSolver::State {
public:
    using Constraints = std::span<const DataProblem::Constraint>;

    State(std::shared_ptr<const Terms> store, std::span<const Term> definitions)
        : terms(std::move(store)), evaluator(*terms, definitions) {}

    bool solve(const DataProblem& problem, Budget& budget) {
        if (!unknowns.occurIn(problem))
            return solveAlone(problem, budget);
        const std::optional<DataProblem> relaxed = unknowns.relaxed(problem);
        if (!relaxed || !solveAlone(*relaxed, budget))
            return false;
        unknowns.commit(problem, budget);
        return true;
    }

    /// For a problem without unknown literals, and without regard to other problems.
    bool solveAlone(const DataProblem& problem, Budget& budget) {
        forgetIfLarge();
        std::vector<Candidates> variables;
        for (const auto& constraints : problem.variables) {
            budget.poll();
            variables.push_back(candidatesFor(constraints));
            if (count(variables.back(), 1, budget) == 0)
                return false;
        }
        std::vector<Group> groups = problem.allDifferent;
        for (Group& group : groups) {
            std::ranges::sort(group);
            if (std::ranges::adjacent_find(group) != group.end())
                return false;
        }
        dropEasyVariables(variables, groups, budget);
        if (std::ranges::any_of(groups,
                                [&](const Group& group) { return outnumbersDomain(variables, group); }))
            return false;
        return groups.empty() || hasSolution(finiteProblem(variables, std::move(groups), budget), budget);
    }

    std::uint32_t countValues(Constraints constraints, std::uint32_t limit, Budget& budget) {
        forgetIfLarge();
        return count(candidatesFor(constraints), limit, budget);
    }

    std::shared_ptr<const Terms> terms;
    data::RangeEvaluator evaluator;
    data::UnknownValues unknowns{*terms, evaluator};

private:
    using Group = data::FiniteProblem::Group;

    /// The values that meet a set of constraints, and what is known of their number.
    struct Domain {
        data::ValueSet set;
        std::uint32_t atLeast = 0;
        bool isExact = false;
        std::vector<data::ValueId> members;
    };
    /// A variable that a literal fixes has that one value or none, and needs no domain.
    struct Candidates {
        Domain* domain = nullptr;
        std::optional<data::ValueId> only;
    };

    void forgetIfLarge() {
        constexpr std::size_t kMostDomains = 20'000;
        if (domains_.size() > kMostDomains)
            domains_.clear();
    }

    [[nodiscard]] bool isLiteral(Term range) const { return terms->kind(range) == Kind::Literal; }

    bool meets(data::ValueId value, DataProblem::Constraint constraint) {
        const bool isIn = isLiteral(constraint.range)
                              ? evaluator.valueOf(constraint.range) == value
                              : evaluator.setOf(constraint.range).contains(value, evaluator.values);
        return isIn != constraint.negated;
    }

    Candidates candidatesFor(Constraints constraints) {
        for (const DataProblem::Constraint& fixing : constraints) {
            if (fixing.negated || !isLiteral(fixing.range))
                continue;
            const data::ValueId value = evaluator.valueOf(fixing.range);
            const bool byCases = unknowns.haveUndefinedDatatype(constraints);
            const bool fits =
                (!byCases || unknowns.possibleValues(constraints).contains(value, evaluator.values)) &&
                std::ranges::all_of(constraints, [&](DataProblem::Constraint constraint) {
                    return (byCases && !isLiteral(constraint.range)) || meets(value, constraint);
                });
            return {nullptr, fits ? std::optional(value) : std::nullopt};
        }
        key_.clear();
        for (const DataProblem::Constraint& constraint : constraints)
            key_.emplace_back(constraint.range, constraint.negated);
        std::ranges::sort(key_);
        auto found = domains_.find(key_);
        if (found == domains_.end())
            found = domains_.emplace(key_, Domain{intersect(constraints)}).first;
        return {&found->second};
    }

    data::ValueSet intersect(Constraints constraints) {
        const bool byCases = unknowns.haveUndefinedDatatype(constraints);
        data::ValueSet set = byCases ? unknowns.possibleValues(constraints) : everything_;
        std::vector<data::ValueId> excluded;
        for (const auto& [range, negated] : constraints) {
            if (isLiteral(range))
                excluded.push_back(evaluator.valueOf(range));
            else if (!byCases)
                set = set.combinedWith(negated ? data::Operation::Subtract : data::Operation::Intersect,
                                       evaluator.setOf(range), evaluator.values);
        }
        return set.combinedWith(data::Operation::Subtract, data::ValueSet(std::move(excluded)),
                                evaluator.values);
    }

    std::uint32_t count(const Candidates& candidates, std::uint32_t limit, Budget& budget) const {
        if (candidates.domain == nullptr)
            return std::min(candidates.only ? 1U : 0U, limit);
        Domain& domain = *candidates.domain;
        if (!domain.isExact && domain.atLeast < limit) {
            domain.atLeast = domain.set.count(limit, evaluator.values, budget);
            domain.isExact = domain.atLeast < limit;
        }
        return std::min(domain.atLeast, limit);
    }

    // A variable with more values than rivals can choose last. Those that remain have few values.
    void dropEasyVariables(const std::vector<Candidates>& variables, std::vector<Group>& groups,
                           Budget& budget) const {
        for (std::size_t dropped = 1; dropped > 0 && !groups.empty();) {
            std::vector<std::size_t> rivals(variables.size());
            for (const Group& group : groups)
                for (const std::uint32_t variable : group)
                    rivals[variable] += group.size() - 1;
            dropped = 0;
            for (Group& group : groups) {
                dropped += std::erase_if(group, [&](std::uint32_t variable) {
                    budget.poll();
                    const auto enough =
                        static_cast<std::uint32_t>(std::min(rivals[variable] + 1, variables.size()));
                    return count(variables[variable], enough, budget) == enough;
                });
            }
            std::erase_if(groups, [](const Group& group) { return group.size() < 2; });
        }
    }

    /// The usual clash, which needs no list of values. The sizes of the domains are exact by now.
    static bool outnumbersDomain(const std::vector<Candidates>& variables, const Group& group) {
        absl::flat_hash_map<const Domain*, std::uint32_t> users;
        return std::ranges::any_of(group, [&](std::uint32_t variable) {
            const Domain* domain = variables[variable].domain;
            return domain != nullptr && ++users[domain] > domain->atLeast;
        });
    }

    /// The result points into `variables`.
    data::FiniteProblem finiteProblem(const std::vector<Candidates>& variables, std::vector<Group> groups,
                                      Budget& budget) {
        data::FiniteProblem problem{.groups = std::move(groups)};
        absl::flat_hash_map<std::uint32_t, std::uint32_t> renumbered;
        absl::flat_hash_map<const data::ValueId*, std::uint32_t> domains;
        for (Group& group : problem.groups) {
            for (std::uint32_t& variable : group) {
                const auto [found, isNew] = renumbered.try_emplace(variable, renumbered.size());
                if (isNew) {
                    const std::span<const data::ValueId> members = membersOf(variables[variable], budget);
                    const auto [domain, isNewDomain] =
                        domains.try_emplace(members.data(), problem.domains.size());
                    if (isNewDomain)
                        problem.domains.push_back(members);
                    problem.domainOfVariable.push_back(domain->second);
                }
                variable = found->second;
            }
        }
        return problem;
    }

    std::span<const data::ValueId> membersOf(const Candidates& candidates, Budget& budget) {
        if (candidates.only)
            return {&*candidates.only, 1};
        if (candidates.domain->members.empty())
            candidates.domain->members = candidates.domain->set.list(evaluator.values, budget);
        return candidates.domain->members;
    }

    data::ValueSet everything_{data::Region::everything()};
    std::vector<std::pair<Term, bool>> key_;
    absl::node_hash_map<std::vector<std::pair<Term, bool>>, Domain> domains_;
};

namespace {

/// A caller that did not ask `whyUnsupported` gets "unknown", and never a guess.
template <typename Work>
auto orInterrupt(Work work) {
    try {
        return work();
    } catch (data::Unsupported& unsupported) {
        throw Interrupted(std::move(unsupported.reason));
    }
}

} // namespace

DataSolver::DataSolver(std::shared_ptr<const Terms> terms, std::span<const Term> definitions)
    : state_(std::make_unique<State>(std::move(terms), definitions)) {}

DataSolver::~DataSolver() = default;

std::optional<Message> DataSolver::whyUnsupported(Term rangeOrLiteral) {
    try {
        if (state_->terms->kind(rangeOrLiteral) != Kind::Literal)
            state_->evaluator.setOf(rangeOrLiteral);
        else if (const Term type = state_->terms->argument(rangeOrLiteral, 1);
                 !state_->evaluator.hasValue(rangeOrLiteral) && state_->terms->kind(type) == Kind::Datatype)
            state_->evaluator.setOf(type);
    } catch (data::Unsupported& unsupported) {
        return std::move(unsupported.reason);
    }
    return std::nullopt;
}

std::optional<Message> DataSolver::whyUnknown(Term datatypeOrLiteral) {
    const Terms& terms = *state_->terms;
    if (whyUnsupported(datatypeOrLiteral))
        return std::nullopt;
    const auto isUndefined = [&](Term type) {
        return terms.kind(type) == Kind::Datatype &&
               std::ranges::count(state_->evaluator.undefinedIn(type), type) > 0;
    };
    if (isUndefined(datatypeOrLiteral))
        return Message{data::kUnknownSet, {terms.text(datatypeOrLiteral)}};
    if (!state_->unknowns.isUnknownLiteral(datatypeOrLiteral))
        return std::nullopt;
    const Term type = terms.argument(datatypeOrLiteral, 1);
    if (isUndefined(type))
        return Message{data::kUnknownSet, {terms.text(type)}};
    return Message{
        data::kUnknownValue,
        {terms.text(terms.argument(datatypeOrLiteral, 0)),
         data::shortName(terms.kind(type) == Kind::Datatype ? terms.text(type) : iri::kPlainLiteral)}};
}

std::uint32_t DataSolver::valueId(Term literal) {
    return orInterrupt([&] {
        if (!state_->unknowns.isUnknownLiteral(literal))
            return state_->evaluator.valueOf(literal);
        Budget unlimited;
        state_->unknowns.commitAsDistinct(literal, unlimited);
        // Known values are numbered from 0 upwards.
        return UINT32_MAX - indexOf(literal);
    });
}

bool DataSolver::isSatisfiable(const DataProblem& problem, Budget& budget) {
    return orInterrupt([&] { return state_->solve(problem, budget); });
}

std::uint32_t DataSolver::countValues(std::span<const DataProblem::Constraint> constraints,
                                      std::uint32_t limit, Budget& budget) {
    return orInterrupt([&] { return state_->countValues(constraints, limit, budget); });
}

} // namespace alcove
