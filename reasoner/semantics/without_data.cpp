#include "reasoner/semantics/without_data.h"

#include <algorithm>

namespace alcove {

std::optional<bool> truthWithoutData(const Terms& terms, Term term) {
    const Kind kind = terms.kind(term);
    const std::span<const Term> arguments = terms.arguments(term);
    if (kind == Kind::SubDataPropertyOf && arguments[1] == kTopDataProperty)
        return true;
    if (std::ranges::count(arguments, kTopDataProperty) != 0)
        return std::nullopt;
    if (isFeaturePredicate(kind))
        return false;
    switch (kind) {
    case Kind::DataSome:
    case Kind::DataHasValue:
    case Kind::DataPropertyAssertion:
        return false;
    case Kind::DataAtLeast:
    case Kind::DataExactly:
        return terms.number(term) == 0;
    case Kind::DataAll:
    case Kind::DataAtMost:
    case Kind::SubDataPropertyOf:
    case Kind::EquivalentDataProperties:
    case Kind::DisjointDataProperties:
    case Kind::DataPropertyDomain:
    case Kind::DataPropertyRange:
    case Kind::FunctionalDataProperty:
    case Kind::NegativeDataPropertyAssertion:
        return true;
    case Kind::HasKey: {
        const std::span<const Term> properties = terms.arguments(arguments[2]);
        if (!properties.empty() && std::ranges::count(properties, kTopDataProperty) == 0)
            return true;
        return std::nullopt;
    }
    default:
        return std::nullopt;
    }
}

} // namespace alcove
