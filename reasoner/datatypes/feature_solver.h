#pragma once

#include "reasoner/kb/terms.h"

#include <memory>
#include <span>

namespace alcove {

/// A conjunction of feature predicates (`isFeaturePredicate`) over the concrete domains Q and S, solved
/// exactly. Each predicate also says that its features have a value.
class FeatureConjunction {
public:
    FeatureConjunction(const Terms& terms, std::span<const Term> predicates);
    ~FeatureConjunction();

    [[nodiscard]] bool isSatisfiable() const;
    [[nodiscard]] bool implies(Term predicate) const;

private:
    class State;
    std::unique_ptr<State> state_;
};

} // namespace alcove
