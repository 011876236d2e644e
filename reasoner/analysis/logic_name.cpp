#include "reasoner/analysis/logic_name.h"

#include "reasoner/kb/traversal.h"

#include <algorithm>
#include <bitset>

namespace alcove {
namespace {

/// The constructs that the logical axioms use.
class Constructs {
public:
    explicit Constructs(const KnowledgeBase& kb) : terms_(*kb.terms) {
        std::vector<Term> bodies;
        for (const Axiom& axiom : kb.axioms)
            if (const Kind kind = terms_.kind(axiom.body); isLogicalAxiom(kind) && kind != Kind::Rule)
                bodies.push_back(axiom.body);
        for (const Term term : subterms(terms_, bodies))
            note(term);
    }

    [[nodiscard]] bool hasAny(std::initializer_list<Kind> kinds) const {
        return std::ranges::any_of(kinds, [&](Kind kind) { return kinds_[static_cast<std::size_t>(kind)]; });
    }

    bool bottom = false;
    bool builtInRole = false;
    bool manyNominals = false;
    bool functionality = false;
    bool counting = false;
    bool qualifiedCounting = false;
    bool chainAxiom = false;
    bool roleHierarchy = false;
    bool transitivity = false;
    bool regularRoles = false;
    bool data = false;

private:
    void note(Term term) {
        const Kind kind = terms_.kind(term);
        const std::span<const Term> arguments = terms_.arguments(term);
        kinds_.set(static_cast<std::size_t>(kind));
        bottom |= term == kBottom;
        builtInRole |= term == kTopRole || term == kBottomRole;
        manyNominals |= (kind == Kind::OneOf || kind == Kind::DataOneOf) && arguments.size() > 1;
        data |= kind == Kind::DataProperty || kind == Kind::Datatype;
        functionality |=
            kind == Kind::FunctionalObjectProperty || kind == Kind::InverseFunctionalObjectProperty;
        transitivity |= kind == Kind::TransitiveObjectProperty;
        roleHierarchy |= kind == Kind::EquivalentObjectProperties && !definesInverse(arguments);
        regularRoles |= isRole(kind) && kind > Kind::Chain;
        if (kind == Kind::SubObjectPropertyOf)
            noteRoleInclusion(arguments[0], arguments[1]);
        else if (!arguments.empty() && kind != Kind::Chain)
            regularRoles |= terms_.kind(arguments[0]) == Kind::Chain;
        if (kind == Kind::AtLeast || kind == Kind::AtMost || kind == Kind::Exactly)
            noteCounting(kind, terms_.number(term), arguments[1] != kTop);
    }

    [[nodiscard]] bool definesInverse(std::span<const Term> roles) const {
        return roles.size() == 2 &&
               (terms_.kind(roles[0]) == Kind::Inverse) != (terms_.kind(roles[1]) == Kind::Inverse);
    }

    void noteRoleInclusion(Term sub, Term super) {
        const std::span<const Term> links = terms_.arguments(sub);
        if (terms_.kind(sub) != Kind::Chain)
            roleHierarchy = true;
        else if (links.size() == 2 && links[0] == super && links[1] == super)
            transitivity = true;
        else
            chainAxiom = true;
    }

    void noteCounting(Kind kind, std::uint32_t number, bool isQualified) {
        // These are ∃ and ∀ in disguise.
        if (number == 0 || (kind == Kind::AtLeast && number == 1))
            return;
        qualifiedCounting |= isQualified;
        (number == (kind == Kind::AtLeast ? 2 : 1) ? functionality : counting) = true;
    }

    const Terms& terms_;
    std::bitset<kKindCount> kinds_;
};

bool hasNominals(const Constructs& used) {
    return used.hasAny({Kind::OneOf, Kind::HasValue});
}

bool hasInverses(const Constructs& used) {
    return used.hasAny({Kind::Inverse, Kind::InverseObjectProperties, Kind::SymmetricObjectProperty,
                        Kind::InverseFunctionalObjectProperty});
}

bool needsSroiqRoles(const Constructs& used) {
    return used.chainAxiom || used.builtInRole ||
           used.hasAny({Kind::HasSelf, Kind::ReflexiveObjectProperty, Kind::IrreflexiveObjectProperty,
                        Kind::AsymmetricObjectProperty, Kind::DisjointObjectProperties});
}

/// Empty if the axioms are in neither the EL family nor FL0.
std::string lightweightName(const Constructs& used) {
    if (hasInverses(used) || used.regularRoles || used.functionality || used.manyNominals ||
        used.hasAny({Kind::Not, Kind::Or, Kind::Implies, Kind::DisjointUnion, Kind::AtLeast, Kind::AtMost,
                     Kind::Exactly, Kind::DataAll, Kind::DataAtLeast, Kind::DataAtMost, Kind::DataExactly,
                     Kind::DataNot, Kind::DataOr, Kind::DatatypeRestriction, Kind::IrreflexiveObjectProperty,
                     Kind::AsymmetricObjectProperty, Kind::DisjointObjectProperties,
                     Kind::DisjointDataProperties}))
        return {};
    const bool hasBottom = used.bottom || used.hasAny({Kind::DisjointClasses});
    const bool needsPlus =
        hasNominals(used) || used.data || used.builtInRole ||
        used.hasAny({Kind::HasSelf, Kind::ReflexiveObjectProperty, Kind::ObjectPropertyRange,
                     Kind::SameIndividual, Kind::DifferentIndividuals, Kind::HasKey,
                     Kind::NegativeObjectPropertyAssertion});
    const bool hasChains = used.chainAxiom || used.transitivity;
    if (used.hasAny({Kind::All})) {
        const bool hasMore = hasBottom || needsPlus || hasChains || used.roleHierarchy ||
                             used.hasAny({Kind::Some, Kind::ObjectPropertyDomain});
        return hasMore ? "" : "FL0";
    }
    if (needsPlus || (hasChains && hasBottom))
        return "EL++";
    if (hasChains)
        return "EL+";
    return std::string(used.roleHierarchy ? "ELH" : "EL") + (hasBottom ? "⊥" : "");
}

} // namespace

std::string logicName(const KnowledgeBase& kb) {
    const Constructs used(kb);
    if (std::string name = lightweightName(used); !name.empty())
        return name;
    std::string name = "SR";
    if (!needsSroiqRoles(used))
        name = std::string(used.transitivity ? "S" : "ALC") + (used.roleHierarchy ? "H" : "");
    name += hasNominals(used) ? "O" : "";
    name += hasInverses(used) ? "I" : "";
    name += used.qualifiedCounting ? "Q" : used.counting ? "N" : used.functionality ? "F" : "";
    name += used.regularRoles ? "reg" : "";
    return name + (used.data ? "(D)" : "");
}

} // namespace alcove
