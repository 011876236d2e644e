#include "reasoner/explain/inferences/el_rules.h"

#include "reasoner/explain/inferences/inference_graph.h"

namespace alcove {

ElRules::ElRules(Terms& terms, std::span<const Term> axioms, std::span<const Goal> goals, Budget& budget)
    : terms_(terms), budget_(budget) {
    concepts_.reserve(axioms.size());
    for (std::uint32_t position = 0; position < axioms.size(); ++position)
        isCovered_.push_back(addAxiom(axioms[position], position));
    for (const Goal& goal : goals) {
        const auto [sub, super] = goal.inclusion;
        const bool coversSub = addConcept(sub, isIndividualConcept(sub) ? Side::Left : Side::Right);
        coversGoals_ = addConcept(super, Side::Left) && coversSub && goal.supposed.empty() && coversGoals_;
    }
    spreadRanges();
}

const ElRules::OfConcept& ElRules::ofConcept(Term conceptTerm) const {
    static const OfConcept kNothing;
    const auto found = concepts_.find(conceptTerm);
    return found == concepts_.end() ? kNothing : found->second;
}

const ElRules::OfRole& ElRules::ofRole(Term role) const {
    static const OfRole kNothing;
    const auto found = roles_.find(role);
    return found == roles_.end() ? kNothing : found->second;
}

bool ElRules::isIndividualConcept(Term conceptTerm) const {
    return terms_.kind(conceptTerm) == Kind::OneOf && terms_.arguments(conceptTerm).size() == 1;
}

bool ElRules::isPlain(Term role) const {
    return terms_.kind(role) == Kind::ObjectProperty && !isBuiltIn(role);
}

Term ElRules::fillerOf(Term existential) {
    const Term filler = terms_.argument(existential, 1);
    return terms_.kind(existential) == Kind::HasValue ? terms_.make(Kind::OneOf, {filler}) : filler;
}

Term ElRules::reachedBy(Term role) {
    return terms_.make(Kind::Some, {terms_.make(Kind::Inverse, {role}), kTop});
}

bool ElRules::addAxiom(Term axiom, std::uint32_t position) {
    budget_.poll();
    const std::span<const Term> parts = terms_.arguments(axiom);
    const Kind kind = terms_.kind(axiom);
    bool covered = true;
    switch (kind) {
    case Kind::SubObjectPropertyOf:
        return terms_.kind(parts[0]) == Kind::Chain
                   ? addRoleInclusion(terms_.arguments(parts[0]), parts[1], position, ProofRule::Chain)
                   : addRoleInclusion(parts.first(1), parts[1], position, ProofRule::SubRole);
    case Kind::EquivalentObjectProperties:
        for (std::size_t i = 0; i < parts.size(); ++i)
            covered &= addRoleInclusion(parts.subspan(i, 1), parts[(i + 1) % parts.size()], position,
                                        ProofRule::SubRole);
        return covered;
    case Kind::TransitiveObjectProperty:
        return addRoleInclusion(std::array{parts[0], parts[0]}, parts[0], position, ProofRule::Transitivity);
    case Kind::ObjectPropertyRange:
        rangedRoles_.push_back(parts[0]);
        concepts_[reachedBy(parts[0])].told.push_back({parts[1], position, ProofRule::Range});
        return addConcept(parts[1], Side::Right) && isPlain(parts[0]);
    case Kind::DisjointClasses:
        return addDisjoint(parts, position);
    case Kind::DifferentIndividuals: {
        std::vector<Term> concepts;
        for (const Term individual : parts)
            concepts.push_back(terms_.make(Kind::OneOf, {individual}));
        return addDisjoint(concepts, position);
    }
    default:
        break;
    }
    const auto inclusions = asConceptInclusions(terms_, axiom);
    if (!inclusions)
        return false;
    const ProofRule rule = kind == Kind::EquivalentClasses ? ProofRule::Definition
                           : kind == Kind::ObjectPropertyDomain || kind == Kind::DataPropertyDomain
                               ? ProofRule::Domain
                               : ProofRule::Subsumption;
    for (const auto& [sub, super] : *inclusions) {
        concepts_[sub].told.push_back({super, position, rule});
        covered &= addConcept(sub, Side::Left);
        // An individual on the right is harmless where the left side surely has an instance.
        covered &= kind == Kind::ObjectPropertyAssertion
                       ? addConcept(fillerOf(super), Side::Left) && isPlain(parts[0])
                       : addConcept(super, Side::Right);
    }
    return covered;
}

bool ElRules::addRoleInclusion(std::span<const Term> chain, Term super, std::uint32_t position,
                               ProofRule rule) {
    if (chain.size() == 1) {
        roles_[chain[0]].superRoles.push_back({super, position, ProofRule::SubRole});
        roleInclusions_.emplace_back(chain[0], roles_[chain[0]].superRoles.back());
    }
    // A longer chain is composed from the left, through its beginnings.
    for (std::size_t length = 2; length <= chain.size(); ++length) {
        const Term first = length == 2 ? chain[0] : terms_.make(Kind::Chain, chain.first(length - 1));
        const Term second = chain[length - 1];
        const Told told = length == chain.size() ? Told{super, position, rule}
                                                 : Told{terms_.make(Kind::Chain, chain.first(length)),
                                                        InferenceGraph::kNoAxiom, rule};
        roles_[first].asFirst.push_back({second, told});
        roles_[second].asSecond.push_back({first, told});
        if (length == chain.size())
            chainEnds_.push_back({second, told});
    }
    return isPlain(super) && std::ranges::all_of(chain, [&](Term role) { return isPlain(role); });
}

bool ElRules::addDisjoint(std::span<const Term> concepts, std::uint32_t position) {
    addList(concepts, position);
    bool covered = true;
    for (const Term member : concepts)
        covered &= addConcept(member, Side::Left);
    return covered;
}

void ElRules::addList(std::span<const Term> concepts, std::uint32_t position) {
    for (const Term member : concepts)
        concepts_[member].lists.push_back(lists_.size());
    lists_.push_back(position);
}

bool ElRules::addConcept(Term root, Side side) {
    bool covered = true;
    for (open_.emplace_back(root, side); !open_.empty();) {
        budget_.poll();
        const auto [term, where] = open_.back();
        open_.pop_back();
        if (terms_.kind(term) != Kind::Class)
            covered &= where == Side::Left ? addLeft(term) : addRight(term);
    }
    return covered;
}

bool ElRules::addLeft(Term conceptTerm) {
    const bool isNew = filed_.emplace(conceptTerm, Side::Left).second;
    const std::span<const Term> parts = terms_.arguments(conceptTerm);
    const Kind kind = terms_.kind(conceptTerm);
    if (isIndividualConcept(conceptTerm)) {
        if (isNew)
            individuals_.push_back(conceptTerm);
        return true;
    }
    if (kind == Kind::Some || kind == Kind::HasValue) {
        const Term filler = fillerOf(conceptTerm);
        if (isNew)
            concepts_[filler].existentials.push_back({conceptTerm, parts[0]});
        open_.emplace_back(filler, Side::Left);
        return isPlain(parts[0]);
    }
    if (kind != Kind::And && kind != Kind::Or && kind != Kind::OneOf)
        return false;
    for (const Term written : parts) {
        const Term part = kind == Kind::OneOf ? terms_.make(Kind::OneOf, {written}) : written;
        if (isNew)
            (kind == Kind::And ? concepts_[part].conjunctions : concepts_[part].disjunctions)
                .push_back(conceptTerm);
        open_.emplace_back(part, Side::Left);
    }
    return kind != Kind::And || !parts.empty();
}

bool ElRules::addRight(Term conceptTerm) {
    const std::span<const Term> parts = terms_.arguments(conceptTerm);
    switch (terms_.kind(conceptTerm)) {
    case Kind::And:
        for (const Term part : parts)
            open_.emplace_back(part, Side::Right);
        return true;
    case Kind::Some:
        open_.emplace_back(parts[1], Side::Right);
        return isPlain(parts[0]);
    case Kind::Not:
        if (filed_.emplace(conceptTerm, Side::Right).second)
            addList(std::array{parts[0], conceptTerm}, InferenceGraph::kNoAxiom);
        open_.emplace_back(parts[0], Side::Left);
        return true;
    default:
        return false;
    }
}

void ElRules::spreadRanges() {
    absl::flat_hash_map<Term, std::vector<std::pair<Term, Told>>> inclusionsInto;
    for (const auto& inclusion : roleInclusions_)
        inclusionsInto[inclusion.second.result].push_back(inclusion);
    while (!rangedRoles_.empty()) {
        budget_.poll();
        const Term role = rangedRoles_.back();
        rangedRoles_.pop_back();
        if (std::exchange(roles_[role].hasRange, true))
            continue;
        for (const auto& [sub, told] : inclusionsInto[role]) {
            concepts_[reachedBy(sub)].told.push_back({reachedBy(role), told.axiom, ProofRule::SubRole});
            rangedRoles_.push_back(sub);
        }
    }
    // The end of a chain is only known to be in the ranges of the chain's last role.
    for (const auto& [last, told] : chainEnds_)
        if (told.result != last && ofRole(told.result).hasRange)
            isCovered_[told.axiom] = false;
}

} // namespace alcove
