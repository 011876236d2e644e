#pragma once

#include "reasoner/semantics/relation.h"

#include <absl/container/node_hash_map.h>

namespace alcove {

/// Thrown for a term to which an interpretation gives no value.
struct NoValue : std::exception {
    explicit NoValue(Message why) : reason(std::move(why)) {}

    Message reason;
};

/// Computes and remembers the extensions of concepts and roles. Any call may throw `NoValue`.
class Extensions {
public:
    using Members = std::vector<bool>;

    Extensions(const Terms& terms, const Interpretation& interpretation, Budget& budget);

    const Members& ofConcept(Term term);
    const Relation& ofRole(Term term);
    /// An individual that is not listed denotes the element of its name.
    [[nodiscard]] Element ofIndividual(Term term) const;
    /// The truth of a data restriction or a data axiom.
    [[nodiscard]] bool ofData(Term term) const;

private:
    void evaluate(Term root);
    Members computeConcept(Term term);
    Members computeRestriction(Term term);
    Relation computeRole(Term term);

    const Terms& terms_;
    const Interpretation& interpretation_;
    Budget& budget_;
    std::size_t size_;
    absl::node_hash_map<Term, Members> concepts_;
    absl::node_hash_map<Term, Relation> roles_;
};

} // namespace alcove
