// An undefined datatype is some set of values, and a literal without a known value is some member of its
// datatype. Each model may pick its own, but within one model they are the same everywhere.
//
// The tableau poses one small problem after another. One that has no solution whatever is picked is a sure
// clash. Solvable ones make a model only if a single pick serves them all, so what each needs is kept, and a
// conflict gives "unknown". Making the picks choices of the tableau would be complete, but would tie all
// nodes together, as nominals do. Conflicts are rare: they need a value that is forced both into a set and
// out of it.

#include "reasoner/datatypes/unknown_values.h"

#include "reasoner/datatypes/datatype_map.h"
#include "reasoner/datatypes/messages.h"

namespace alcove::data {
namespace {

/// More than there can be data nodes, in each of the cases.
constexpr std::uint32_t kInexhaustible = UINT32_MAX;
constexpr std::uint32_t kMostListed = 70'000;

} // namespace

bool UnknownValues::isUnknownLiteral(Term range) {
    return terms_.kind(range) == Kind::Literal && !evaluator_.hasValue(range);
}

bool UnknownValues::haveUndefinedDatatype(Constraints constraints) {
    return std::ranges::any_of(constraints, [&](const DataProblem::Constraint& constraint) {
        return terms_.kind(constraint.range) != Kind::Literal &&
               !evaluator_.undefinedIn(constraint.range).empty();
    });
}

bool UnknownValues::occurIn(const DataProblem& problem) {
    return std::ranges::any_of(problem.variables, [&](Constraints constraints) {
        return haveUndefinedDatatype(constraints) ||
               std::ranges::any_of(constraints, [&](auto each) { return isUnknownLiteral(each.range); });
    });
}

const UnknownValues::Cases& UnknownValues::casesOf(Constraints constraints) {
    Key key;
    for (const auto& [range, negated] : constraints)
        if (terms_.kind(range) != Kind::Literal)
            key.emplace_back(range, negated);
    std::ranges::sort(key);
    if (const auto found = cases_.find(key); found != cases_.end())
        return found->second;
    Cases cases;
    for (const auto& [range, negated] : key)
        for (const Term datatype : evaluator_.undefinedIn(range))
            if (std::ranges::count(cases.datatypes, datatype) == 0)
                cases.datatypes.push_back(datatype);
    if (cases.datatypes.size() > kMostUndefinedDatatypes)
        giveUp(cases.datatypes.front());
    for (std::size_t bits = 0; bits < std::size_t{1} << cases.datatypes.size(); ++bits) {
        std::vector<Term> holding;
        for (std::size_t at = 0; at < cases.datatypes.size(); ++at)
            if ((bits >> at & 1U) != 0)
                holding.push_back(cases.datatypes[at]);
        ValueSet& set = cases.sets.emplace_back(Region::everything());
        for (const auto& [range, negated] : key)
            set = set.combinedWith(negated ? Operation::Subtract : Operation::Intersect,
                                   evaluator_.setSupposing(range, holding), evaluator_.values);
        cases.any = cases.any.combinedWith(Operation::Unite, set, evaluator_.values);
    }
    return cases_.emplace(std::move(key), std::move(cases)).first->second;
}

std::optional<DataProblem> UnknownValues::relaxed(const DataProblem& problem) {
    DataProblem result{{}, problem.allDifferent};
    std::vector<std::vector<Term>> literalsOf;
    for (const auto& constraints : problem.variables) {
        auto& kept = result.variables.emplace_back();
        std::vector<Term>& literals = literalsOf.emplace_back();
        for (const DataProblem::Constraint& constraint : constraints) {
            if (!isUnknownLiteral(constraint.range)) {
                kept.push_back(constraint);
            } else if (!constraint.negated) {
                literals.push_back(constraint.range);
                if (const Term type = terms_.argument(constraint.range, 1);
                    terms_.kind(type) == Kind::Datatype)
                    kept.push_back({type});
            }
        }
        if (std::ranges::any_of(constraints, [&](const DataProblem::Constraint& constraint) {
                return constraint.negated && std::ranges::count(literals, constraint.range) > 0;
            }))
            return std::nullopt;
    }
    for (const std::vector<std::uint32_t>& group : problem.allDifferent) {
        absl::flat_hash_map<Term, std::uint32_t> holders;
        for (const std::uint32_t variable : group)
            for (const Term literal : literalsOf[variable])
                if (holders.emplace(literal, variable).first->second != variable)
                    return std::nullopt;
    }
    return result;
}

std::optional<std::vector<ValueId>> UnknownValues::candidatesOf(Constraints constraints, Term blamed,
                                                                Budget& budget) {
    ValueTable& values = evaluator_.values;
    ValueSet set = possibleValues(constraints);
    for (const auto& [range, negated] : constraints)
        if (terms_.kind(range) == Kind::Literal && evaluator_.hasValue(range))
            set = set.combinedWith(negated ? Operation::Subtract : Operation::Intersect,
                                   ValueSet(std::vector{evaluator_.valueOf(range)}), values);
    const std::uint32_t count = set.count(kInexhaustible, values, budget);
    if (count == kInexhaustible)
        return std::nullopt;
    if (count > kMostListed)
        giveUp(blamed);
    return set.list(values, budget);
}

bool UnknownValues::commitValue(ValueId value, const Cases& cases) {
    const auto holdsValue = [&](const ValueSet& set) { return set.contains(value, evaluator_.values); };
    if (std::ranges::all_of(cases.sets, holdsValue))
        return true;
    // Ranges far more often put a value into a datatype than keep it out, so that is tried first.
    for (std::size_t bits = cases.sets.size(); bits-- > 0;) {
        bool fits = holdsValue(cases.sets[bits]);
        for (std::size_t at = 0; fits && at < cases.datatypes.size(); ++at) {
            const auto earlier = isInDatatype_.find({value, cases.datatypes[at]});
            fits = earlier == isInDatatype_.end() || earlier->second == ((bits >> at & 1U) != 0);
        }
        if (!fits)
            continue;
        for (std::size_t at = 0; at < cases.datatypes.size(); ++at)
            isInDatatype_[{value, cases.datatypes[at]}] = (bits >> at & 1U) != 0;
        return true;
    }
    return false;
}

// Where values must differ, the solution may have used any of the candidates.
void UnknownValues::commitVariable(Constraints constraints, bool isCompared, Budget& budget) {
    const Cases& cases = casesOf(constraints);
    const auto candidates = candidatesOf(constraints, cases.datatypes.front(), budget);
    const auto fits = [&](ValueId value) { return commitValue(value, cases); };
    if (candidates &&
        !(isCompared ? std::ranges::all_of(*candidates, fits) : std::ranges::any_of(*candidates, fits)))
        giveUp(cases.datatypes.front());
}

UnknownValues::Constant& UnknownValues::constantOf(Term literal) {
    std::shared_ptr<Constant>& constant = constants_[literal];
    if (!constant) {
        constant = std::make_shared<Constant>(Constant{{literal}});
        if (const Term type = terms_.argument(literal, 1); terms_.kind(type) == Kind::Datatype)
            constant->constraints.emplace(type, false);
    }
    return *constant;
}

void UnknownValues::equate(Term first, Term second) {
    if (&constantOf(first) == &constantOf(second))
        return;
    const std::shared_ptr<Constant> kept = constants_[first];
    const std::shared_ptr<Constant> merged = constants_[second];
    for (const Term literal : merged->literals) {
        constants_[literal] = kept;
        kept->literals.push_back(literal);
    }
    kept->constraints.merge(merged->constraints);
    kept->isCompared = kept->isCompared || merged->isCompared;
    hasUncheckedEquality_ = true;
}

void UnknownValues::checkConstant(Term literal, Budget& budget) {
    const Constant& constant = constantOf(literal);
    std::vector<DataProblem::Constraint> constraints;
    for (const auto& [range, negated] : constant.constraints)
        constraints.push_back({range, negated});
    const Cases& cases = casesOf(constraints);
    const auto candidates = candidatesOf(constraints, literal, budget);
    if (candidates && (constant.isCompared || std::ranges::none_of(*candidates, [&](ValueId value) {
                           return commitValue(value, cases);
                       })))
        giveUp(literal);
}

void UnknownValues::checkApart(std::span<const Term> literals) {
    absl::flat_hash_set<const Constant*> seen;
    for (const Term literal : literals)
        if (!seen.insert(&constantOf(literal)).second)
            giveUp(literal);
}

void UnknownValues::commit(const DataProblem& problem, Budget& budget) {
    std::vector<bool> isCompared(problem.variables.size());
    for (const std::vector<std::uint32_t>& group : problem.allDifferent)
        for (const std::uint32_t variable : group)
            isCompared[variable] = isCompared[variable] || group.size() > 1;
    std::vector<std::optional<Term>> literalOf(problem.variables.size());
    std::vector<Term> touched;
    std::vector<std::vector<Term>> differing;
    for (std::size_t variable = 0; variable < problem.variables.size(); ++variable) {
        budget.poll();
        const Constraints constraints = problem.variables[variable];
        std::optional<Term>& own = literalOf[variable];
        for (const auto& [range, negated] : constraints)
            if (!negated && isUnknownLiteral(range))
                equate(*(own = own.value_or(range)), range);
        for (const auto& [range, negated] : constraints) {
            if (!isUnknownLiteral(range)) {
                if (own)
                    constantOf(*own).constraints.emplace(range, negated);
                continue;
            }
            touched.push_back(range);
            constantOf(range).isCompared |= negated || isCompared[variable];
            if (negated && own) {
                constantOf(*own).isCompared = true;
                differing.push_back({*own, range});
            }
        }
        if (!own && haveUndefinedDatatype(constraints))
            commitVariable(constraints, isCompared[variable], budget);
    }
    for (const std::vector<std::uint32_t>& group : problem.allDifferent) {
        differing.emplace_back();
        for (const std::uint32_t variable : group)
            if (const std::optional<Term> literal = literalOf[variable])
                differing.back().push_back(*literal);
    }
    for (std::vector<Term>& literals : differing) {
        checkApart(literals);
        differing_.insert(std::move(literals));
    }
    if (hasUncheckedEquality_) {
        for (const std::vector<Term>& literals : differing_)
            checkApart(literals);
        checkApart(std::vector(distinct_.begin(), distinct_.end()));
        hasUncheckedEquality_ = false;
    }
    for (const Term literal : touched)
        checkConstant(literal, budget);
}

void UnknownValues::commitAsDistinct(Term literal, Budget& budget) {
    Constant& constant = constantOf(literal);
    if (constant.literals.size() > 1)
        giveUp(literal);
    if (distinct_.contains(literal))
        return;
    constant.isCompared = true;
    checkConstant(literal, budget);
    distinct_.insert(literal);
}

void UnknownValues::giveUp(Term datatypeOrLiteral) const {
    const bool isLiteral = terms_.kind(datatypeOrLiteral) == Kind::Literal;
    throw Interrupted(
        {kDependsOnUnknownValues,
         {isLiteral ? '"' + std::string(terms_.text(terms_.argument(datatypeOrLiteral, 0))) + '"'
                    : shortName(terms_.text(datatypeOrLiteral))}});
}

} // namespace alcove::data
