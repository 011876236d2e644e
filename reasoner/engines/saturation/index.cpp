// Indexing: each axiom is filed under the atom of its left side, and each part of a left side under its own
// parts.
//
// A newly derived atom thus finds the rules that it can fire without a search through the axioms. The index
// does the work of the normal form in Baader, Brandt and Lutz 2005, without rewriting an axiom: conjunctions
// and existential restrictions get an atom only where they occur on a left side, and are taken apart on a
// right side.

#include "reasoner/engines/saturation/index.h"

#include "reasoner/base/assertion.h"
#include "reasoner/kb/traversal.h"
#include "reasoner/logic/inclusions.h"

namespace alcove::saturation {

Index::Index(Terms& terms, std::span<const Term> axioms, Budget& budget,
             std::optional<std::span<const Check>> checked)
    : onlyBounds(checked.has_value()), roles(terms, axioms, budget), atoms(kUnsettledAtom + 1),
      ranges(roles.size()), terms_(terms), budget_(&budget) {
    atoms.reserve(axioms.size() * 3); // Growing would copy them, and what stays unused is never touched.
    roots.reserve(axioms.size() * 3);
    for (const auto& [name, atom] : {std::pair(kTop, kTopAtom), std::pair(kBottom, kBottomAtom)}) {
        entry(atomOf_, name) = atom;
        atoms[atom].special = Special::Name;
        atoms[atom].term = name;
    }
    collectRanges(axioms);
    if (checked)
        findBackwardRoles(axioms.size());
    for (const Check& check : checked.value_or(std::span<const Check>()))
        addCheck(check);
    for (const Term axiom : axioms) {
        budget.poll();
        add(axiom);
    }
    if (roles.find(kBottomRole))
        include(terms.make(Kind::Some, {kBottomRole, kTop}), kBottom);
    if (roles.find(kBottomDataProperty))
        include(terms.make(Kind::DataSome, {kBottomDataProperty, kAnyLiteral}), kBottom);
    fillRootsAndRanges();
    // A key speaks of all named individuals, so it waits until they are known.
    for (const Term axiom : axioms)
        if (terms.kind(axiom) == Kind::HasKey)
            addKey(axiom);
    relateSelfRestrictions();
    if (checked)
        findTrackedRoles();
    budget_ = nullptr;
}

// Fillers, ranges and automata wait for this, so that their nesting needs no recursion.
void Index::fillRootsAndRanges() {
    while (!unfilledRoots_.empty() || !unfilledAtoms_.empty() || !toUnfold_.empty()) {
        for (const Unfolding& what : std::exchange(toUnfold_, {}))
            unfold(what);
        for (const auto& [atom, term] : std::exchange(unfilledAtoms_, {}))
            addEffectsTo(atom, term);
        for (const auto& [root, term] : std::exchange(unfilledRoots_, {})) {
            absl::InlinedVector<Effect, 2> effects = std::move(roots[root]);
            addEffects(term, effects);
            roots[root] = std::move(effects);
        }
    }
    while (individualRoots.size() < nominalAtoms.size())
        individualRoots.push_back(rootOf(atoms[nominalAtoms[individualRoots.size()]].term));
}

bool Index::canChange(Term axiom) const {
    return std::ranges::all_of(subterms(terms_, axiom), [&](Term term) {
        switch (const Kind kind = terms_.kind(term)) {
        case Kind::Class:
        case Kind::Not:
        case Kind::And:
        case Kind::Or:
        case Kind::OneOf:
        case Kind::Some:
        case Kind::HasValue:
        case Kind::SubClassOf:
        case Kind::EquivalentClasses:
        case Kind::DisjointClasses:
        case Kind::ObjectPropertyDomain:
        case Kind::Declaration:
            return true;
        case Kind::ObjectProperty:
            return !isBuiltIn(term) && roles.find(term).has_value() && !goesBack(roles.at(term));
        default:
            return isAssertion(kind) || (isIndividual(kind) && selfAtoms_.empty() && keys.empty());
        }
    });
}

// A removed axiom takes its effects with it. The atoms and roots made for it stay, as mere definitions.
Touched Index::change(std::span<const Term> added, std::span<const Term> removed, Budget& budget) {
    budget_ = &budget;
    oldAtomCount_ = static_cast<Atom>(atoms.size());
    const std::size_t individuals = individualRoots.size();
    removing_ = true;
    for (const Term axiom : removed)
        add(axiom);
    removing_ = false;
    for (const Term axiom : added)
        add(axiom);
    fillRootsAndRanges();
    touched_.individuals = individualRoots.size() != individuals;
    budget_ = nullptr;
    return std::exchange(touched_, {});
}

void Index::touch(Atom atom) {
    if (atom < oldAtomCount_)
        touched_.atoms.push_back(atom);
}

void Index::file(Atom atom, Effect effect) {
    touch(atom);
    auto& effects = atoms[atom].effects;
    if (!removing_)
        return effects.push_back(effect);
    const auto found = std::ranges::find_if(effects, [&](const Effect& filed) {
        return filed.role == effect.role && filed.target == effect.target;
    });
    ALCOVE_ASSERT(found != effects.end());
    effects.erase(found);
}

std::uint32_t& Index::entry(std::vector<std::uint32_t>& byTerm, Term term) {
    if (indexOf(term) >= byTerm.size())
        byTerm.resize(std::size_t{indexOf(term)} * 3 / 2 + 16, kNone);
    return byTerm[indexOf(term)];
}

void Index::collectRanges(std::span<const Term> axioms) {
    std::vector<std::vector<Term>> stated(roles.size());
    for (const Term axiom : axioms)
        if ((terms_.kind(axiom) == Kind::ObjectPropertyRange ||
             terms_.kind(axiom) == Kind::DataPropertyRange) &&
            terms_.argument(axiom, 0) != kTopRole)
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
    case Kind::EquivalentClasses:
        // Every premise is there before the effects are made, so that these know when they are needless.
        for (const Term part : parts)
            premise(part);
        for (std::size_t i = 0; i < parts.size(); ++i)
            include(parts[i], parts[(i + 1) % parts.size()]);
        break;
    case Kind::DisjointClasses:
    case Kind::DifferentIndividuals: {
        if (!removing_)
            entry(atomOf_, axiom) = newAtom();
        const Atom oneOfThem = entry(atomOf_, axiom);
        for (const Term part : parts)
            file(isIndividual(terms_.kind(part)) ? atomOf(part) : premise(part),
                 {Effect::kAddOnce, oneOfThem});
        break;
    }
    case Kind::HasKey:
        premise(parts[0]);
        break;
    case Kind::FunctionalDataProperty:
        functionalDataRoles.push_back(roles.at(parts[0]));
        break;
    case Kind::ObjectPropertyRange:
        if (parts[0] == kTopRole)
            return include(kTop, parts[1]);
        rangeAtom(roles.at(parts[0])); // Its individuals exist even if the role is never used.
        if (onlyBounds)
            addRangeByInverse(roles.at(parts[0]), parts[1]);
        break;
    case Kind::DataPropertyRange:
        break;
    default:
        if (const auto inclusions = asConceptInclusions(terms_, axiom))
            for (const auto& [sub, super] : *inclusions)
                include(sub, super);
    }
}

void Index::addKey(Term axiom) {
    Key key{premise(terms_.argument(axiom, 0))};
    for (const Term property : terms_.arguments(terms_.argument(axiom, 1))) {
        absl::flat_hash_set<Atom>& marks = key.valueMarks.emplace_back();
        for (const Atom nominal : nominalAtoms)
            if (terms_.kind(atoms[nominal].term) == Kind::NamedIndividual)
                marks.insert(existential(roles.at(property), nominal));
    }
    for (const Term property : terms_.arguments(terms_.argument(axiom, 2)))
        key.dataRoles.push_back(roles.at(property));
    keys.push_back(std::move(key));
}

void Index::addCheck(const Check& check) {
    Test test{.wanted = premise(check.super), .atMost = check.atMost};
    for (const Term operand : check.operands)
        test.operands.push_back(atomOf(operand));
    if (!check.operands.empty() && unionCount_++ < std::numeric_limits<std::uint64_t>::digits)
        test.bit = std::uint64_t{1} << (unionCount_ - 1);
    if (check.atMost != 0)
        counted_[test.role = roles.at(check.role)] = true;
    const Atom sub = premise(check.sub);
    tests_[sub].push_back(std::move(test));
    hasTests_.resize(atoms.size());
    hasTests_[sub] = true;
}

void Index::include(Term sub, Term super) {
    addEffectsTo(premise(sub), super);
}

void Index::addEffectsTo(Atom atom, Term conceptTerm) {
    absl::InlinedVector<Effect, 2> effects;
    addEffects(conceptTerm, effects);
    for (const Effect& effect : effects)
        file(atom, effect);
}

void Index::relateSelfRestrictions() {
    for (const Atom self : selfAtoms_) {
        const Role role = roleOfSelf(self);
        for (const Atom other : selfAtoms_)
            if (other != self &&
                (roles.isSub(role, roleOfSelf(other)) || roles.isSub(roles.inverse(role), roleOfSelf(other))))
                atoms[self].effects.push_back({Effect::kAdd, other});
        if (premiseOf_.size() <= indexOf(atoms[self].term) || premiseOf_[indexOf(atoms[self].term)] == kNone)
            continue;
        // {a} ⊓ ∃r.{a} ⊑ ∃r.Self
        for (const Atom nominal : nominalAtoms) {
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
    const Special special = kind == Kind::Class        ? Special::Name
                            : isIndividual(kind)       ? Special::Nominal
                            : kind == Kind::HasSelf    ? Special::Self
                            : isFeaturePredicate(kind) ? Special::Feature
                                                       : Special::Value;
    const Atom atom = entry(atomOf_, name) = newAtom(special, name);
    if (special == Special::Nominal)
        nominalAtoms.push_back(atom);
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
    if (isLeaf(terms_.kind(name))) {
        const Atom atom = atomOf(name);
        roots.back().push_back({Effect::kAdd, atom});
        // Nothing builds on the context of ⊤, since each change to the individuals ends it.
        if (terms_.kind(name) == Kind::Class && name != kTop)
            atoms[atom].root = root;
    } else {
        unfilledRoots_.emplace_back(root, name);
    }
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
        if (std::max(first, second) < oldAtomCount_)
            touched_.pairs.emplace_back(first, second);
    }
    return found->second;
}

Atom Index::findConjunction(Atom first, Atom second) const {
    const auto found = conjunctions_.find(std::pair<Atom, Atom>(std::minmax(first, second)));
    return found == conjunctions_.end() ? kNone : found->second;
}

Atom Index::existential(Role role, Atom filler) {
    const auto [found, added] = existentials_.emplace(std::pair(role, filler), atoms.size());
    if (!added)
        return found->second;
    newAtom();
    touch(filler);
    if (goesBack(role))
        propagatedBack_[role] = true;
    if (goesBack(role) && !roles.isSimple(role))
        toUnfold_.push_back({role, filler, found->second});
    else
        atoms[filler].existentials.emplace_back(role, found->second);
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
        for (const Term part : parts)
            file(partAtom(part), {Effect::kAdd, any});
        return any;
    }
    case Kind::Some:
    case Kind::HasValue:
        return parts[0] == kTopRole ? nonEmptiness(partAtom(parts[1]))
                                    : existential(roles.at(parts[0]), partAtom(parts[1]));
    case Kind::DataSome:
    case Kind::DataHasValue:
        return soughtValues.emplace_back(newAtom(Special::No, term));
    default:
        return isFeaturePredicate(kind) ? soughtFeatures.emplace_back(newAtom(Special::No, term))
                                        : atomOf(term);
    }
}

// ∃U.C holds everywhere once C has a member. That member marks a spy point, which all elements are linked to:
//     C ⊑ ∃hub.({spy} ⊓ M)      ⊤ ⊑ ∃hub.{spy}      ∃U.C is ∃hub.M
Atom Index::nonEmptiness(Atom filler) {
    const Role hub = roles.hub().value_or(0);
    const Term spy = internalName(terms_, Kind::AnonymousIndividual, "spy");
    if (!knows(spy))
        file(kTopAtom, {hub, rootOf(spy)});
    const Atom mark = newAtom();
    roots.push_back({{Effect::kAdd, atomOf(spy)}, {Effect::kAdd, mark}});
    file(filler, {hub, static_cast<Root>(roots.size() - 1)});
    return existential(hub, mark);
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
            effects.push_back(linkFor(term));
            break;
        case Kind::Not:
            if (entry(atomOf_, term) == kNone) {
                const Atom excluded = premise(parts[0]);
                const Atom outside = entry(atomOf_, term) = newAtom();
                file(conjunction(excluded, outside), {Effect::kAdd, kBottomAtom});
            }
            effects.push_back({Effect::kAdd, entry(atomOf_, term)});
            break;
        default:
            effects.push_back({Effect::kAdd, atomOf(term)});
        }
    }
}

Effect Index::linkFor(Term restriction) {
    Term filler = terms_.argument(restriction, 1);
    if (terms_.kind(filler) == Kind::OneOf)
        filler = terms_.argument(filler, 0);
    const Role role = roles.at(terms_.argument(restriction, 0));
    // A predecessor that seems to meet the restriction may have learnt that from this very link. And as
    // successors pick different operands, two threads could come to different conclusions by skipping
    // different links.
    const Atom met = goesBack(role) || unionCount_ > 0 ? kNone : entry(premiseOf_, restriction);
    const Atom range = rangeAtom(role);
    if (range == kTopAtom)
        return {role, rootOf(filler), met};
    const auto [found, added] = rootsWithRange_.emplace(std::pair(filler, range), roots.size());
    if (added) {
        roots.push_back({{Effect::kAdd, range}});
        unfilledRoots_.emplace_back(found->second, filler);
    }
    return {role, found->second, met};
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
