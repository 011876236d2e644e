#include "reasoner/saturation/index.h"

#include "reasoner/analysis/inclusions.h"
#include "reasoner/kb/traversal.h"

namespace alcove::saturation {

Index::Index(Terms& terms, std::span<const Term> axioms, Budget& budget)
    : roles(terms, axioms, budget), atoms(kNearNominalAtom + 1), ranges(roles.size()), terms_(terms),
      budget_(&budget) {
    entry(atomOf_, kTop) = kTopAtom;
    entry(atomOf_, kBottom) = kBottomAtom;
    collectRanges(axioms);
    for (const Term axiom : axioms) {
        budget.poll();
        add(axiom);
    }
    if (roles.find(kBottomRole))
        include(terms.make(Kind::Some, {kBottomRole, kTop}), kBottom);
    if (roles.find(kBottomDataProperty))
        include(terms.make(Kind::DataSome, {kBottomDataProperty, kAnyLiteral}), kBottom);

    // Fillers and ranges wait here, so that their nesting needs no recursion.
    while (!unfilledRoots_.empty() || !unfilledAtoms_.empty()) {
        for (const auto& [atom, term] : std::exchange(unfilledAtoms_, {}))
            addEffectsTo(atom, term);
        for (const auto& [root, term] : std::exchange(unfilledRoots_, {})) {
            absl::InlinedVector<Effect, 2> effects = std::move(roots[root]);
            addEffects(term, effects);
            roots[root] = std::move(effects);
        }
    }
    relateSelfRestrictions();
    for (const Atom nominal : nominalAtoms_)
        individualRoots.push_back(rootOf(atoms[nominal].term));
    budget_ = nullptr;
}

std::uint32_t& Index::entry(std::vector<std::uint32_t>& byTerm, Term term) {
    if (indexOf(term) >= byTerm.size())
        byTerm.resize(std::size_t{indexOf(term)} * 3 / 2 + 16, kNone);
    return byTerm[indexOf(term)];
}

void Index::collectRanges(std::span<const Term> axioms) {
    std::vector<std::vector<Term>> stated(roles.size());
    for (const Term axiom : axioms)
        if (terms_.kind(axiom) == Kind::ObjectPropertyRange || terms_.kind(axiom) == Kind::DataPropertyRange)
            stated[roles.at(terms_.argument(axiom, 0))].push_back(terms_.argument(axiom, 1));
    for (Role role = 0; role < roles.size(); ++role) {
        for (const Role super : roles.supers(role))
            ranges[role].insert(ranges[role].end(), stated[super].begin(), stated[super].end());
        std::ranges::sort(ranges[role]);
        ranges[role].erase(std::unique(ranges[role].begin(), ranges[role].end()), ranges[role].end());
    }
}

bool Index::chainsRespectRanges() const {
    return std::ranges::all_of(roles.chains(), [&](const RoleBox::Chain& chain) {
        return std::ranges::includes(ranges[chain.parts.back()], ranges[chain.super]);
    });
}

void Index::add(Term axiom) {
    const std::span<const Term> parts = terms_.arguments(axiom);
    switch (terms_.kind(axiom)) {
    case Kind::Declaration:
        if (isIndividual(terms_.kind(parts[0])))
            atomOf(parts[0]);
        break;
    case Kind::SubClassOf:
        include(parts[0], parts[1]);
        break;
    case Kind::DisjointClasses:
    case Kind::DifferentIndividuals: {
        const Atom oneOfThem = newAtom();
        for (const Term part : parts) {
            const Atom member = isIndividual(terms_.kind(part)) ? atomOf(part) : premise(part);
            atoms[member].effects.push_back({Effect::kAddOnce, oneOfThem});
        }
        break;
    }
    case Kind::FunctionalDataProperty:
        functionalDataRoles.push_back(roles.at(parts[0]));
        break;
    case Kind::ObjectPropertyRange:
    case Kind::DataPropertyRange:
        break;
    default:
        if (const auto inclusions = asConceptInclusions(terms_, axiom))
            for (const auto& [sub, super] : *inclusions)
                include(sub, super);
    }
}

void Index::include(Term sub, Term super) {
    addEffectsTo(premise(sub), super);
}

void Index::addEffectsTo(Atom atom, Term conceptTerm) {
    absl::InlinedVector<Effect, 2> effects;
    addEffects(conceptTerm, effects);
    atoms[atom].effects.insert(atoms[atom].effects.end(), effects.begin(), effects.end());
}

void Index::relateSelfRestrictions() {
    for (const Atom self : selfAtoms_) {
        const Role role = roleOfSelf(self);
        for (const Atom other : selfAtoms_)
            if (other != self && roles.isSub(role, roleOfSelf(other)))
                atoms[self].effects.push_back({Effect::kAdd, other});
        if (premiseOf_.size() <= indexOf(atoms[self].term) || premiseOf_[indexOf(atoms[self].term)] == kNone)
            continue;
        // {a} ⊓ ∃r.{a} ⊑ ∃r.Self
        for (const Atom nominal : nominalAtoms_) {
            budget_->poll();
            const Atom loop = conjunction(nominal, existential(role, nominal));
            atoms[loop].effects.push_back({Effect::kAdd, self});
        }
    }
}

Atom Index::newAtom(Special special, Term term) {
    Rules& rules = atoms.emplace_back();
    rules.special = special;
    rules.term = term;
    return static_cast<Atom>(atoms.size() - 1);
}

Atom Index::atomOf(Term name) {
    if (const Atom known = entry(atomOf_, name); known != kNone)
        return known;
    const Kind kind = terms_.kind(name);
    const Special special = kind == Kind::Class        ? Special::No
                            : isIndividual(kind)       ? Special::Nominal
                            : kind == Kind::HasSelf    ? Special::Self
                            : isFeaturePredicate(kind) ? Special::Feature
                                                       : Special::Value;
    const Atom atom = entry(atomOf_, name) = newAtom(special, name);
    if (special == Special::Nominal)
        nominalAtoms_.push_back(atom);
    if (special == Special::Self) {
        selfAtoms_.push_back(atom);
        const Atom range = rangeAtom(roles.at(terms_.argument(name, 0)));
        atoms[atom].effects.push_back({Effect::kAdd, range});
    }
    return atom;
}

Root Index::rootOf(Term name) {
    if (const Root known = entry(rootOf_, name); known != kNone)
        return known;
    const auto root = static_cast<Root>(roots.size());
    roots.emplace_back();
    if (isLeaf(terms_.kind(name)))
        roots.back().push_back({Effect::kAdd, atomOf(name)});
    else
        unfilledRoots_.emplace_back(root, name);
    return entry(rootOf_, name) = root;
}

Atom Index::conjunction(Atom first, Atom second) {
    if (first == kTopAtom || first == second)
        return second;
    const auto [found, added] = conjunctions_.emplace(std::minmax(first, second), atoms.size());
    if (added) {
        newAtom();
        atoms[first].conjunctions.emplace_back(second, found->second);
        atoms[second].conjunctions.emplace_back(first, found->second);
    }
    return found->second;
}

Atom Index::findConjunction(Atom first, Atom second) const {
    const auto found = conjunctions_.find(std::pair<Atom, Atom>(std::minmax(first, second)));
    return found == conjunctions_.end() ? kNone : found->second;
}

Atom Index::existential(Role role, Atom filler) {
    const auto [found, added] = existentials_.emplace(std::pair(role, filler), atoms.size());
    if (added) {
        newAtom();
        atoms[filler].existentials.emplace_back(role, found->second);
    }
    return found->second;
}

Atom Index::premise(Term root) {
    const auto isDone = [&](Term term) {
        return !isConcept(terms_.kind(term)) || entry(premiseOf_, term) != kNone;
    };
    visitBottomUp(terms_, root, isDone, [&](Term term) {
        budget_->poll();
        const Atom atom = buildPremise(term);
        entry(premiseOf_, term) = atom;
    });
    return entry(premiseOf_, root);
}

Atom Index::buildPremise(Term term) {
    const Kind kind = terms_.kind(term);
    const std::span<const Term> parts = terms_.arguments(term);
    const auto partAtom = [&](Term part) {
        return isIndividual(terms_.kind(part)) ? atomOf(part) : entry(premiseOf_, part);
    };
    switch (kind) {
    case Kind::And: {
        // The latest atom is the rarest, as a rule, and starting with it makes the fewest partial
        // conjunctions hold.
        absl::InlinedVector<Atom, 8> conjuncts;
        for (const Term part : parts)
            conjuncts.push_back(partAtom(part));
        std::ranges::sort(conjuncts, std::greater());
        Atom all = kTopAtom;
        for (const Atom conjunct : conjuncts)
            all = conjunction(all, conjunct);
        return all;
    }
    case Kind::Or:
    case Kind::OneOf: {
        if (parts.size() == 1)
            return partAtom(parts[0]);
        const Atom any = newAtom();
        for (const Term part : parts) {
            const Atom disjunct = partAtom(part);
            atoms[disjunct].effects.push_back({Effect::kAdd, any});
        }
        return any;
    }
    case Kind::Some:
    case Kind::HasValue:
        return existential(roles.at(parts[0]), partAtom(parts[1]));
    case Kind::DataSome:
    case Kind::DataHasValue:
        return soughtValues.emplace_back(newAtom(Special::No, term));
    default:
        return isFeaturePredicate(kind) ? soughtFeatures.emplace_back(newAtom(Special::No, term))
                                        : atomOf(term);
    }
}

void Index::addEffects(Term conceptTerm, absl::InlinedVector<Effect, 2>& effects) {
    absl::InlinedVector<Term, 8> open{conceptTerm};
    while (!open.empty()) {
        budget_->poll();
        const Term term = open.back();
        open.pop_back();
        const std::span<const Term> parts = terms_.arguments(term);
        switch (terms_.kind(term)) {
        case Kind::And:
        case Kind::OneOf:
            open.insert(open.end(), parts.begin(), parts.end());
            break;
        case Kind::Some:
        case Kind::HasValue:
            effects.push_back(linkTo(parts[0], parts[1]));
            break;
        case Kind::Not: {
            const Atom excluded = premise(parts[0]);
            effects.push_back({Effect::kAdd, newAtom()});
            const Atom both = conjunction(excluded, effects.back().target);
            atoms[both].effects.push_back({Effect::kAdd, kBottomAtom});
            break;
        }
        default:
            effects.push_back({Effect::kAdd, atomOf(term)});
        }
    }
}

Effect Index::linkTo(Term roleName, Term filler) {
    if (terms_.kind(filler) == Kind::OneOf)
        filler = terms_.argument(filler, 0);
    const Role role = roles.at(roleName);
    const Atom range = rangeAtom(role);
    if (range == kTopAtom)
        return {role, rootOf(filler)};
    const auto [found, added] = rootsWithRange_.emplace(std::pair(filler, range), roots.size());
    if (added) {
        roots.push_back({{Effect::kAdd, range}});
        unfilledRoots_.emplace_back(found->second, filler);
    }
    return {role, found->second};
}

Atom Index::rangeAtom(Role role) {
    if (ranges[role].empty())
        return kTopAtom;
    const auto [found, added] = rangeAtoms_.try_emplace(ranges[role], atoms.size());
    if (added) {
        newAtom();
        for (const Term range : ranges[role])
            unfilledAtoms_.emplace_back(found->second, range);
    }
    return found->second;
}

} // namespace alcove::saturation
