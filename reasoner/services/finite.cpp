#include "reasoner/services/finite.h"

#include "reasoner/kb/traversal.h"
#include "reasoner/semantics/bounded_search.h"

namespace alcove {
namespace {

constexpr MessageType kFiniteUndecided =
    messageType("finite-undecided",
                "there is a counter-model, but none was found among the finite ones with up to %1 elements");
constexpr SearchBounds kFiniteSearch{.largest = 8, .conflictsPerSize = 20'000};

/// True for SHOI, for ALCHOQ and for EL++. It errs toward false.
bool hasFiniteModelProperty(const Terms& terms, std::span<const Term> axioms) {
    bool inverses = false;
    bool counting = false;
    bool transitivity = false;
    bool chains = false;
    bool beyondEl = false;
    for (const Term term : subterms(terms, axioms)) {
        switch (terms.kind(term)) {
        case Kind::Inverse:
        case Kind::InverseObjectProperties:
        case Kind::SymmetricObjectProperty:
            inverses = true;
            break;
        case Kind::AtLeast:
        case Kind::AtMost:
        case Kind::Exactly:
        case Kind::FunctionalObjectProperty:
            counting = true;
            break;
        case Kind::Star:
        case Kind::Plus:
            beyondEl = true;
            [[fallthrough]];
        case Kind::TransitiveObjectProperty:
            transitivity = true;
            break;
        case Kind::Chain:
            chains = true;
            break;
        case Kind::Not:
        case Kind::Or:
        case Kind::Implies:
        case Kind::All:
        case Kind::DisjointUnion:
            beyondEl = true;
            break;
        case Kind::InverseFunctionalObjectProperty:
        case Kind::HasSelf:
        case Kind::IrreflexiveObjectProperty:
        case Kind::AsymmetricObjectProperty:
        case Kind::DisjointObjectProperties:
        case Kind::HasKey:
            return false;
        default:
            break;
        }
    }
    if (chains)
        return !inverses && !counting && !beyondEl;
    return !counting || (!inverses && !transitivity);
}

} // namespace

Answer confirmFinitely(const Terms& terms, std::span<const Term> axioms, Term axiom, Budget& budget) {
    std::vector<Term> all(axioms.begin(), axioms.end());
    all.push_back(axiom);
    if (hasFiniteModelProperty(terms, all) ||
        searchModel(terms, axioms, {Question::Type::Entailed, axiom}, kFiniteSearch, budget).value)
        return Answer::of(false);
    budget.check();
    return Answer::unknown({kFiniteUndecided, {kFiniteSearch.largest}});
}

} // namespace alcove
