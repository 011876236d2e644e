// Translation into the tableau's concepts, with lazy unfolding of definitions (Glimm and Kazakov, "Classical
// Algorithms for Reasoning and Explanation in Description Logics", Section 5).
//
// A name with an acyclic definition shares the number of that definition, which is taken apart only when it
// gets into a label. As two inclusions, the half from the definition to the name could cost a choice on every
// node.

#include "reasoner/engines/tableau/preprocessing/translator.h"

#include "reasoner/base/assertion.h"
#include "reasoner/kb/kind_groups.h"

#include <absl/container/flat_hash_set.h>

namespace alcove::tableau {

std::uint32_t Translator::individual(Term name) {
    const auto [entry, added] = individuals_.emplace(name, rules_.individuals.size());
    if (added)
        rules_.individuals.push_back(
            {rules_.concepts.nominal(entry->second), terms_.kind(name) == Kind::NamedIndividual});
    return entry->second;
}

Lit Translator::translate(Term conceptOrRange, Budget& budget) {
    if (const auto known = lits_.find(conceptOrRange); known != lits_.end())
        return known->second;
    std::vector<std::pair<Term, std::size_t>> stack{{conceptOrRange, 0}};
    absl::flat_hash_set<Term> unfolding;
    while (!stack.empty()) {
        budget.poll();
        const auto [term, next] = stack.back();
        const std::span<const Term> parts = partsToTranslate(term);
        if (lits_.contains(term)) {
            stack.pop_back();
        } else if (next == 0 && terms_.kind(term) == Kind::Class && !parts.empty() &&
                   !unfolding.insert(term).second) {
            lits_.emplace(term, rules_.concepts.newAtom()); // It occurs in its own definition.
        } else if (next < parts.size()) {
            ++stack.back().second;
            stack.emplace_back(parts[next], 0);
        } else {
            const Lit lit = build(term);
            lits_.emplace(term, lit);
        }
    }
    return lits_.at(conceptOrRange);
}

std::span<const Term> Translator::partsToTranslate(Term term) const {
    switch (terms_.kind(term)) {
    case Kind::Class: {
        const auto definition = definitions_.find(term);
        return definition == definitions_.end() ? std::span<const Term>()
                                                : std::span(&definition->second.term, 1);
    }
    case Kind::Not:
    case Kind::And:
    case Kind::Or:
    case Kind::Implies:
    case Kind::DataNot:
        return terms_.arguments(term);
    case Kind::Some:
    case Kind::All:
    case Kind::AtLeast:
    case Kind::AtMost:
    case Kind::Exactly:
    case Kind::DataSome:
    case Kind::DataAll:
    case Kind::DataHasValue:
    case Kind::DataAtLeast:
    case Kind::DataAtMost:
    case Kind::DataExactly:
        return terms_.arguments(term).last(1);
    case Kind::OneOf:
    case Kind::HasValue:
    case Kind::HasSelf:
    ALCOVE_CASES_OF_FEATURE_PREDICATES:
    case Kind::Datatype:
    case Kind::DataAnd:
    case Kind::DataOr:
    case Kind::DataOneOf:
    case Kind::DatatypeRestriction:
    ALCOVE_CASES_OF_OTHER_PARTS:
    ALCOVE_CASES_OF_ROLES:
    ALCOVE_CASES_OF_RULE_ATOMS:
    ALCOVE_CASES_OF_LOGICAL_AXIOMS:
    ALCOVE_CASES_OF_OTHER_AXIOMS:
        break;
    }
    return {};
}

Lit Translator::build(Term term) {
    Concepts& concepts = rules_.concepts;
    std::vector<Lit> parts;
    for (const Term part : partsToTranslate(term))
        parts.push_back(lits_.at(part));
    switch (terms_.kind(term)) {
    case Kind::Class:
        if (parts.empty() ||
            (definitions_.at(term).hasFurtherAxioms && concepts[parts[0]].absorbable != Absorbable::Exactly))
            return concepts.newAtom();
        return parts[0];
    case Kind::Not:
    case Kind::DataNot:
        return negate(parts[0]);
    case Kind::And:
        return concepts.conjunction(parts);
    case Kind::Implies:
        parts[0] = negate(parts[0]);
        return concepts.disjunction(parts);
    case Kind::OneOf:
        for (const Term name : terms_.arguments(term))
            parts.push_back(nominalOf(name));
        return concepts.disjunction(parts);
    case Kind::Or:
        return concepts.disjunction(parts);
    case Kind::Some:
    case Kind::All:
    case Kind::HasValue:
    case Kind::HasSelf:
    case Kind::AtLeast:
    case Kind::AtMost:
    case Kind::Exactly:
    ALCOVE_CASES_OF_DATA_RESTRICTIONS:
        return buildRestriction(term);
    ALCOVE_CASES_OF_FEATURE_PREDICATES:
        return concepts.newAtom();
    case Kind::Datatype:
    case Kind::DataAnd:
    case Kind::DataOr:
    case Kind::DataOneOf:
    case Kind::DatatypeRestriction:
    ALCOVE_CASES_OF_OTHER_PARTS:
    ALCOVE_CASES_OF_ROLES:
    ALCOVE_CASES_OF_RULE_ATOMS:
    ALCOVE_CASES_OF_LOGICAL_AXIOMS:
    ALCOVE_CASES_OF_OTHER_AXIOMS:
        break;
    }
    return concepts.data(term);
}

Lit Translator::buildRestriction(Term term) {
    Concepts& concepts = rules_.concepts;
    const Kind kind = terms_.kind(term);
    const Role role = rules_.roles.at(terms_.argument(term, 0));
    if (kind == Kind::HasSelf)
        return concepts.self(role);
    const Lit filler =
        kind == Kind::HasValue ? nominalOf(terms_.argument(term, 1)) : lits_.at(terms_.argument(term, 1));
    const std::uint32_t number = terms_.number(term);
    switch (kind) {
    case Kind::All:
    case Kind::DataAll:
        return concepts.all(role, filler);
    case Kind::AtLeast:
    case Kind::DataAtLeast:
        return concepts.atLeast(number, role, filler);
    case Kind::AtMost:
    case Kind::DataAtMost:
        return concepts.atMost(number, role, filler);
    case Kind::Exactly:
    case Kind::DataExactly:
        return concepts.conjunction(
            std::array{concepts.atLeast(number, role, filler), concepts.atMost(number, role, filler)});
    default:
        ALCOVE_ASSERT(kind == Kind::Some || kind == Kind::HasValue || kind == Kind::DataSome ||
                      kind == Kind::DataHasValue);
        return concepts.some(role, filler);
    }
}

} // namespace alcove::tableau
