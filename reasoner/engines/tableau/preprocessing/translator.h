#pragma once

#include "reasoner/engines/tableau/rules.h"

namespace alcove::tableau {

/// Turns terms into the tableau's concepts. A feature predicate becomes an atom about which nothing is known.
class Translator {
public:
    Translator(const Terms& terms, Rules& rules) : terms_(terms), rules_(rules) {}

    /// Takes note of a definition, before anything is translated. If it is acyclic, the name is read as its
    /// definition: lazy unfolding, of the name and of its negation. What is derived to meet the definition
    /// then gets just its trigger, and no successors that it does not need. A name with further axioms is
    /// read so only if those can be absorbed.
    void define(Term name, Term definition, bool hasFurtherAxioms) {
        definitions_.emplace(name, Definition{definition, hasFurtherAxioms});
    }
    Lit translate(Term conceptOrRange, Budget& budget);
    /// The position in `Rules::individuals`.
    std::uint32_t individual(Term name);
    [[nodiscard]] bool knowsIndividual(Term name) const { return individuals_.contains(name); }

private:
    struct Definition {
        Term term;
        bool hasFurtherAxioms;
    };

    [[nodiscard]] std::span<const Term> partsToTranslate(Term term) const;
    Lit build(Term term);
    Lit buildRestriction(Term term);
    Lit nominalOf(Term name) { return rules_.individuals[individual(name)].nominal; }

    const Terms& terms_;
    Rules& rules_;
    absl::flat_hash_map<Term, Lit> lits_{{kTop, kTrue}, {kBottom, kFalse}};
    absl::flat_hash_map<Term, Definition> definitions_;
    absl::flat_hash_map<Term, std::uint32_t> individuals_;
};

} // namespace alcove::tableau
