#include "reasoner/datatypes/range_evaluator.h"

#include "reasoner/datatypes/datatype_map.h"
#include "reasoner/datatypes/facets.h"
#include "reasoner/datatypes/messages.h"
#include "reasoner/kb/kind_groups.h"
#include "reasoner/kb/vocabulary.h"

#include <absl/container/flat_hash_set.h>

namespace alcove::data {
namespace {

bool overlap(const ValueSet& first, const ValueSet& second, const ValueTable& values) {
    Budget unlimited;
    return first.combinedWith(Operation::Intersect, second, values).count(1, values, unlimited) > 0;
}

} // namespace

RangeEvaluator::RangeEvaluator(const Terms& terms, std::span<const Term> definitions) : terms_(terms) {
    for (const Term definition : definitions) {
        std::vector<Term>& ranges = definitions_[terms.argument(definition, 0)];
        if (ranges.empty() || ranges.front() != terms.argument(definition, 1))
            ranges.push_back(terms.argument(definition, 1));
    }
}

bool RangeEvaluator::hasValue(Term literal) {
    if (const auto found = literals_.find(literal); found != literals_.end())
        return found->second.has_value();
    std::optional<Value> value = parseLiteral(terms_, literal);
    literals_.emplace(literal, value ? std::optional(values.idOf(std::move(*value))) : std::nullopt);
    return value.has_value();
}

ValueId RangeEvaluator::valueOf(Term literal) {
    if (hasValue(literal))
        return literals_[literal].value_or(0);
    const Term type = terms_.argument(literal, 1);
    const bool isTagged = terms_.kind(type) == Kind::LanguageTag;
    if (!isTagged && findDatatype(terms_.text(type)) == nullptr && !definitions_.contains(type))
        throw Unsupported{{kUnknownDatatype, {terms_.text(type)}}};
    throw Unsupported{{kIllFormedLiteral,
                       {terms_.text(terms_.argument(literal, 0)),
                        shortName(isTagged ? iri::kPlainLiteral : terms_.text(type))}}};
}

const std::vector<Term>& RangeEvaluator::undefinedIn(Term range) {
    setOf(range);
    return results_[range].undefined;
}

ValueSet RangeEvaluator::setSupposing(Term range, std::span<const Term> holding) {
    holding_ = holding;
    absl::flat_hash_set<Term> seen{range};
    std::vector<std::pair<Term, std::size_t>> stack;
    if (!undefinedIn(range).empty())
        stack.emplace_back(range, 0);
    while (!stack.empty()) {
        const Term whole = stack.back().first;
        if (const std::span<const Term> parts = partsOf(whole); stack.back().second == parts.size()) {
            results_[whole].set = evaluate(whole);
            stack.pop_back();
        } else if (const Term part = parts[stack.back().second++];
                   !results_[part].undefined.empty() && seen.insert(part).second) {
            stack.emplace_back(part, 0);
        }
    }
    holding_ = {};
    return results_[range].set;
}

const ValueSet& RangeEvaluator::setOf(Term range) {
    if (!results_.contains(range))
        evaluateFrom(range);
    return setOfPart(range, range);
}

std::span<const Term> RangeEvaluator::partsOf(Term range) const {
    const Kind kind = terms_.kind(range);
    if (const auto found = definitions_.find(range); found != definitions_.end())
        return found->second;
    if (kind == Kind::DatatypeRestriction)
        return terms_.arguments(range).first(1);
    return isDataOperator(kind) ? terms_.arguments(range) : std::span<const Term>();
}

void RangeEvaluator::evaluateFrom(Term root) {
    std::vector<std::pair<Term, std::size_t>> stack{{root, 0}};
    results_[root];
    while (!stack.empty()) {
        const Term range = stack.back().first;
        if (const std::span<const Term> parts = partsOf(range); stack.back().second < parts.size()) {
            if (const Term part = parts[stack.back().second++]; results_.try_emplace(part).second)
                stack.emplace_back(part, 0);
            continue;
        }
        stack.pop_back();
        Result& result = results_[range];
        if (terms_.kind(range) == Kind::Datatype && partsOf(range).empty() &&
            findDatatype(terms_.text(range)) == nullptr)
            result.undefined = {range};
        for (const Term part : partsOf(range))
            if (part != range)
                std::ranges::copy(results_[part].undefined, std::back_inserter(result.undefined));
        std::ranges::sort(result.undefined);
        result.undefined.erase(std::unique(result.undefined.begin(), result.undefined.end()),
                               result.undefined.end());
        try {
            if (result.undefined.size() > kMostUndefinedDatatypes)
                throw Unsupported{{kUnknownDatatype, {terms_.text(result.undefined.front())}}};
            result.set = evaluate(range);
        } catch (Unsupported& unsupported) {
            result.failure = std::move(unsupported.reason);
        } catch (Interrupted& tooLarge) {
            result.failure = std::move(tooLarge.reason);
        }
        result.isDone = true;
    }
}

const ValueSet& RangeEvaluator::setOfPart(Term part, Term whole) const {
    const Result& result = results_.at(part);
    // Only a definition can lead back to a range, so one of the two ends of the last step is on it.
    if (!result.isDone)
        throw Unsupported{
            {kCyclicDefinition, {shortName(terms_.text(isLeaf(terms_.kind(part)) ? part : whole))}}};
    if (!result.failure.empty())
        throw Unsupported{result.failure};
    return result.set;
}

ValueSet RangeEvaluator::evaluate(Term range) {
    switch (terms_.kind(range)) {
    case Kind::DataNot:
        return ValueSet(Region::everything())
            .combinedWith(Operation::Subtract, setOfPart(terms_.argument(range, 0), range), values);
    case Kind::DataAnd:
        return fold(Operation::Intersect, range);
    case Kind::DataOr:
        return fold(Operation::Unite, range);
    case Kind::DataOneOf: {
        std::vector<ValueId> members;
        for (const Term literal : terms_.arguments(range))
            members.push_back(valueOf(literal));
        return ValueSet(std::move(members));
    }
    case Kind::DatatypeRestriction:
        return evaluateRestriction(range);
    default:
        return evaluateDatatype(range);
    }
}

ValueSet RangeEvaluator::evaluateDatatype(Term datatype) {
    const std::string_view name = terms_.text(datatype);
    const Datatype* builtIn = findDatatype(name);
    const std::span<const Term> definitions = partsOf(datatype);
    if (definitions.size() + (builtIn != nullptr ? 1 : 0) > 1)
        throw Unsupported{{kSeveralDefinitions, {shortName(name)}}};
    if (builtIn != nullptr)
        return ValueSet(builtIn->region);
    if (definitions.empty())
        return std::ranges::count(holding_, datatype) > 0 ? ValueSet(Region::everything()) : ValueSet();
    return setOfPart(definitions.front(), datatype);
}

ValueSet RangeEvaluator::evaluateRestriction(Term restriction) {
    const Term datatype = terms_.argument(restriction, 0);
    const ValueSet& base = setOfPart(datatype, restriction);
    if (const std::vector<Term>& undefined = results_[datatype].undefined; !undefined.empty())
        throw Unsupported{{kUnknownDatatype, {terms_.text(undefined.front())}}};
    ValueSet set = base;
    for (const Term facet : terms_.arguments(restriction).subspan(1)) {
        const std::string_view name = terms_.text(terms_.argument(facet, 0));
        const Term literal = terms_.argument(facet, 1);
        FacetArgument argument{terms_.text(terms_.argument(literal, 0)), values[valueOf(literal)]};
        if (const Datatype* type = findDatatype(terms_.text(terms_.argument(literal, 1)));
            type != nullptr && type->calendar)
            argument.moment = parseMoment(*type->calendar, argument.text);
        FacetMeaning meaning = meaningOfFacet(name, argument);
        if (std::ranges::none_of(meaning.spaces, [&](Space space) { return base.touches(space, values); }) ||
            (meaning.undecided && overlap(base, ValueSet(std::move(*meaning.undecided)), values)))
            throw Unsupported{
                {kUnfitFacet, {shortName(name), argument.text, shortName(terms_.text(datatype))}}};
        set = set.combinedWith(Operation::Intersect, ValueSet(std::move(meaning.region)), values);
    }
    return set;
}

// Joining neighbours in rounds keeps a union of thousands from being quadratic.
ValueSet RangeEvaluator::fold(Operation operation, Term range) {
    std::vector<ValueSet> sets;
    for (const Term part : terms_.arguments(range))
        sets.push_back(setOfPart(part, range));
    if (sets.empty())
        return operation == Operation::Unite ? ValueSet() : ValueSet(Region::everything());
    for (std::size_t stride = 1; stride < sets.size(); stride *= 2)
        for (std::size_t at = 0; at + stride < sets.size(); at += 2 * stride)
            sets[at] = sets[at].combinedWith(operation, std::exchange(sets[at + stride], {}), values);
    return sets.front();
}

} // namespace alcove::data
