// The unfolding of regular roles, on which the Fischer-Ladner closure rests (Calvanese, De Giacomo, Nardi and
// Lenzerini, "Reasoning in Expressive Description Logics", Section 4.1).
//
// For instance, ∃R*.C is C ⊔ ∃R.∃R*.C. Repeating this gives only finitely many concepts.

#include "reasoner/logic/regular_roles.h"

#include "reasoner/base/assertion.h"
#include "reasoner/kb/kind_groups.h"
#include "reasoner/kb/traversal.h"

#include <algorithm>

namespace alcove::pdl {
namespace {

/// The inverse of a role, with ⁻ moved inside its outermost operator.
Term pushInverseInwards(Terms& terms, Term role) {
    const Kind kind = terms.kind(role);
    if (kind == Kind::Identity)
        return role;
    if (kind == Kind::Inverse)
        return terms.argument(role, 0);
    std::vector<Term> parts;
    for (const Term part : terms.arguments(role))
        parts.push_back(terms.make(Kind::Inverse, {part}));
    if (kind == Kind::Chain)
        std::ranges::reverse(parts);
    return terms.make(kind, parts);
}

} // namespace

bool hasRegularRoles(const Terms& terms, std::span<const Term> roots) {
    std::vector<Term> parts;
    for (const Term root : roots) {
        const bool isChainAxiom = terms.kind(root) == Kind::SubObjectPropertyOf &&
                                  terms.kind(terms.argument(root, 0)) == Kind::Chain;
        if (!isChainAxiom)
            parts.push_back(root);
    }
    return std::ranges::any_of(subterms(terms, parts),
                               [&](Term term) { return isRegularOperator(terms.kind(term)); });
}

Term unfoldOnce(Terms& terms, Term restriction) {
    const Kind quantifier = terms.kind(restriction);
    const bool some = quantifier == Kind::Some;
    const Kind choice = some ? Kind::Or : Kind::And;
    const Term role = terms.argument(restriction, 0);
    const Term filler = terms.argument(restriction, 1);
    const std::span<const Term> parts = terms.arguments(role);
    const auto along = [&](Term step, Term rest) { return terms.make(quantifier, {step, rest}); };
    switch (terms.kind(role)) {
    case Kind::Identity:
        return some ? terms.make(Kind::And, {parts[0], filler})
                    : terms.make(Kind::Or, {terms.make(Kind::Not, parts), filler});
    case Kind::Star:
        return terms.make(choice, {filler, along(parts[0], restriction)});
    case Kind::Plus:
        return terms.make(choice, {along(parts[0], along(terms.make(Kind::Star, parts), filler))});
    case Kind::RoleUnion: {
        std::vector<Term> ways;
        for (const Term part : parts)
            ways.push_back(along(part, filler));
        return terms.make(choice, ways);
    }
    case Kind::Chain: {
        Term path = filler;
        for (auto step = parts.rbegin(); step != parts.rend(); ++step)
            path = along(*step, path);
        return terms.make(choice, {path});
    }
    case Kind::Inverse:
    case Kind::ObjectProperty:
    ALCOVE_CASES_BUT_ROLES:
        break;
    }
    ALCOVE_ASSERT(terms.kind(role) == Kind::Inverse);
    return terms.make(choice, {along(pushInverseInwards(terms, parts[0]), filler)});
}

} // namespace alcove::pdl
