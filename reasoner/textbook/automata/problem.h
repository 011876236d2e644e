#pragma once

#include "reasoner/logic/inclusions.h"
#include "reasoner/logic/negation_normal_form.h"

namespace alcove::procedures::automata {

/// A set of concepts in negation normal form, in ascending order.
using ConceptSet = std::vector<Term>;

inline bool contains(const ConceptSet& set, Term conceptTerm) {
    return std::ranges::binary_search(set, conceptTerm);
}

/// Why the axioms or the goals are not ALC with assertions.
std::optional<Message> whyOutside(Terms& terms, std::span<const Term> axioms,
                                  std::span<const ConceptInclusion> goals, Budget& budget);

/// A concept that everything is in, in negation normal form, and the axiom that says so.
struct Universal {
    Term conceptTerm{};
    Term axiom{};
};

std::vector<Universal> universalsOf(Terms& terms, std::span<const Term> axioms, Budget& budget);

/// Assertions that have a model together with the TBox exactly if a goal does not follow.
struct Abox {
    struct Individual {
        std::vector<Term> names; ///< Those that are said to be the same. None for the instance of a concept.
        ConceptSet concepts;
    };
    struct Link {
        Term role{};
        std::size_t from = 0;
        std::size_t to = 0;
    };

    /// Takes the assertions among the axioms, and denies the goal.
    Abox(Terms& terms, std::span<const Term> axioms, const ConceptInclusion& goal, Budget& budget);

    /// There are no assertions: it is only about the satisfiability of one concept.
    [[nodiscard]] bool isOneConcept() const {
        return individuals.size() == 1 && individuals[0].names.empty();
    }

    std::vector<Individual> individuals; ///< The first is the one that denies the goal.
    std::vector<Link> links;
    /// An inequality or a negated role assertion that the others contradict outright.
    std::optional<Term> contradicted;
};

/// What the successor for `∃r.C` must have, below an element with the set: C, and each D of a `∀r.D`.
ConceptSet requirementOf(const Terms& terms, const ConceptSet& set, Term existential);

} // namespace alcove::procedures::automata
