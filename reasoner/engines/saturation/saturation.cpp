// Consequence-based saturation for EL++: the completion rules of Baader, Brandt and Lutz 2005, applied in
// contexts as in ELK (Kazakov, Krötzsch and Simančík, "The Incredible ELK").
//
// The rules derive all subsumers of a concept in one pass, with no choice and nothing to undo. A tableau
// would build a model for each class, and then still test pairs. The rules of 2005 look at all concepts at
// once; here a context holds what is known of one concept, and is started only when it is asked for or a link
// ends in it.
//
// C, D are atoms (names, nominals, or parts of left sides), X, Y, Z roots (concepts that have a context), and
// X →r Y a link, which says X ⊑ ∃r.Y. Either premise of a rule can be derived last, so some rules have a
// function for each order. A rule's label of 2005 is in brackets.

#include "reasoner/engines/saturation/saturation.h"

#include "reasoner/base/assertion.h"
#include "reasoner/base/statistics.h"
#include "reasoner/engines/saturation/key_rule.h"

namespace alcove::saturation {
namespace {

/// A search among the atoms of a context costs about this many checks of a listed conjunction.
constexpr std::size_t kCostOfConjunctionLookUp = 8;
constexpr std::size_t kContextsKept = 64;

std::uint64_t keyOfLink(Role role, Root end, bool continues) {
    return (std::uint64_t{role} * 2 + (continues ? 1 : 0)) << 32U | end;
}

} // namespace

Saturation::Saturation(const std::shared_ptr<Terms>& terms, const Index& index, const RoleChains& chains,
                       Extensions& extensions, Picks& picks, Conclusions& done)
    : terms_(*terms), index_(index), chains_(chains), concrete_(terms, index), extensions_(extensions),
      picks_(picks), done_(done) {}

bool Saturation::saturateNonEmpty(Root top, Budget& budget) {
    if (!runNonEmpty(top, top, budget))
        return false;
    publish();
    done_.equalRoots = std::move(equalRoots_);
    return true;
}

std::optional<std::vector<Atom>> Saturation::suppose(Root top, Root supposed, Budget& budget) {
    statistics::count(statistics::Counter::NominalReruns);
    if (!runNonEmpty(top, supposed, budget))
        return std::nullopt;
    return (*contextOf_.at(supposed))[Part::Atoms];
}

void Saturation::saturate(Root root, Budget& budget) {
    if (done_.find(root) != nullptr)
        return;
    budget.poll();
    beginRun(false);
    start(root);
    if (run(root, budget))
        publish();
}

void Saturation::beginRun(bool allNonEmpty) {
    contexts_.resize(std::min(contexts_.size(), kContextsKept));
    contextOf_.clear();
    active_.clear();
    concreteChanged_.clear();
    toExtend_.clear();
    equalRoots_.clear();
    allNonEmpty_ = allNonEmpty;
    consistent_ = true;
}

bool Saturation::runNonEmpty(Root top, Root supposed, Budget& budget) {
    beginRun(true);
    start(top);
    start(supposed);
    for (const Root individual : index_.individualRoots) {
        budget.poll();
        start(individual);
    }
    const auto contextAt = [&](std::size_t individual) -> Context& {
        return *contextOf_.at(index_.individualRoots[individual]);
    };
    const auto atomsAt = [&](std::size_t individual) {
        return std::span<const Atom>(contextAt(individual)[Part::Atoms]);
    };
    while (!active_.empty() && run(kNone, budget) && consistent_)
        for (const auto& [one, other] : equalByKeys(terms_, index_, concrete_, atomsAt, budget))
            derive(contextAt(one), index_.nominalAtoms[other]);
    return consistent_;
}

bool Saturation::run(Root abandoned, Budget& budget) {
    while (!active_.empty() || !concreteChanged_.empty() || !toExtend_.empty() || runChecks(budget)) {
        // This waits until a context has all the propagations that it can get without it, so that few roots
        // are made.
        if (active_.empty() && !toExtend_.empty()) {
            Context& context = *toExtend_.back();
            toExtend_.pop_back();
            budget.poll();
            extendSuccessors(context);
            continue;
        }
        if (active_.empty()) {
            Context& context = *concreteChanged_.back();
            concreteChanged_.pop_back();
            for (const Atom atom : concrete_.consequences(context.concreteAtoms, budget))
                derive(context, atom);
            continue;
        }
        if (done_.find(abandoned) != nullptr)
            return false;
        Context& context = *active_.back();
        active_.pop_back();
        for (const std::vector<Atom>& atoms = context[Part::Atoms];;) {
            budget.poll();
            if (context.nextAtom < atoms.size()) {
                processAtom(context, atoms[context.nextAtom++]);
            } else if (!context.waitingLinks.empty()) {
                const Link link = context.waitingLinks.back();
                context.waitingLinks.pop_back();
                processLink(context, link);
            } else {
                break;
            }
        }
        context.active = false;
    }
    return true;
}

void Saturation::publish() {
    ALCOVE_ASSERT(active_.empty() && toExtend_.empty() && concreteChanged_.empty());
    for (const std::unique_ptr<Context>& context : std::span(contexts_).first(contextOf_.size()))
        done_.publish(context->root, context->lists,
                      {context->atomSet.contains(kBottomAtom), context->isUnsettled(), context->special,
                       allNonEmpty_, context->picked});
}

Saturation::Context& Saturation::start(Root root) {
    if (contexts_.size() == contextOf_.size())
        contexts_.push_back(std::make_unique<Context>());
    const auto [entry, added] = contextOf_.try_emplace(root, contexts_[contextOf_.size()].get());
    Context& context = *entry->second;
    if (!added)
        return context;
    ++contextCount_;
    context.root = root;
    for (std::vector<std::uint32_t>& list : context.lists)
        list.clear();
    context.waitingLinks.clear();
    context.links.clear();
    context.incoming.clear();
    context.concreteAtoms.clear();
    context.special = context.active = context.waitsToExtend = context.failsCheck = context.picked = false;
    const Extensions::Extension* extension = extensions_.find(root);
    const Root plain = extension != nullptr ? extension->plain : root;
    if (extension != nullptr && canInherit(root, plain)) {
        inherit(context, canInherit(root, extension->previous) ? extension->previous : plain);
    } else {
        inherit(context, bestBase(plain));
        derive(context, kTopAtom);
        apply(context, index_.roots[plain]);
    }
    if (extension != nullptr)
        for (const Atom atom : extension->atoms)
            derive(context, atom);
    return context;
}

Root Saturation::bestBase(Root root) const {
    Root best = kNone;
    std::size_t bestSize = 0;
    const auto consider = [&](const Effect& effect) {
        const Root candidate = effect.role == Effect::kAdd ? index_.atoms[effect.target].root : kNone;
        const Conclusion* found = done_.find(candidate);
        if (found != nullptr && (*found)[Part::Atoms].size() > bestSize && canInherit(root, candidate)) {
            best = candidate;
            bestSize = (*found)[Part::Atoms].size();
        }
        return found != nullptr;
    };
    for (const Effect& effect : index_.roots[root])
        if (effect.role == Effect::kAdd && !consider(effect))
            std::ranges::for_each(index_.atoms[effect.target].effects, consider);
    return best;
}

// Inheritance:  X ⊑ Y   Y ⊑ C
//               ─────────────
//                   X ⊑ C
//
//               X ⊑ Y   Y →r Z
//               ──────────────
//                   X →r Z
//
// Y is done, so no rule need be applied to these again.
void Saturation::inherit(Context& context, Root base) {
    const Conclusion* found = done_.find(base);
    if (found != nullptr) {
        ++inheritedCount_;
        for (const Part part : {Part::Atoms, Part::Propagations, Part::Outgoing, Part::Tracked})
            context[part].assign((*found)[part].begin(), (*found)[part].end());
        context[Part::Uses].push_back(base);
        context.picked = found->traits.picked;
        if (allNonEmpty_ && found->traits.unsatisfiable)
            consistent_ = false;
    }
    context.nextAtom = context[Part::Atoms].size();
    context.nextPropagation = context[Part::Propagations].size();
    context.nextTracked = context[Part::Tracked].size();
    context.atomSet.reset(static_cast<std::uint32_t>(context.nextAtom * 3 / 2));
    for (const Atom atom : context[Part::Atoms])
        context.atomSet.insert(atom);
    const std::vector<std::uint32_t>& outgoing = context[Part::Outgoing];
    for (std::size_t at = 0; at < outgoing.size(); at += 2)
        context.links.insert(keyOfLink(outgoing[at], outgoing[at + 1], true));
}

void Saturation::activate(Context& context) {
    if (!std::exchange(context.active, true))
        active_.push_back(&context);
}

void Saturation::derive(Context& context, Atom atom) {
    if (!context.atomSet.insert(atom))
        return;
    // The rules of a large index lie in cold memory, and can be fetched while the atom waits for its turn.
    __builtin_prefetch(&index_.atoms[atom].effects);
    __builtin_prefetch(&index_.atoms[atom].root);
    context[Part::Atoms].push_back(atom);
    activate(context);
}

void Saturation::deriveLink(Context& context, Link link) {
    if (!context.links.insert(keyOfLink(link.role, link.end, link.continues)).second)
        return;
    context.waitingLinks.push_back(link);
    activate(context);
}

// Told subsumer (CR1):  X ⊑ C   C ⊑ D
//                       ─────────────
//                           X ⊑ D
//
// Disjointness:  X ⊑ C   X ⊑ D
//                ─────────────  where C and D are two members of one disjointness axiom
//                    X ⊑ ⊥
//
// Existential decomposition (CR3):  X ⊑ C   C ⊑ ∃r.Y
//                                   ────────────────
//                                        X →r Y
void Saturation::apply(Context& context, std::span<const Effect> effects) {
    for (const Effect& effect : effects) {
        if (effect.role == Effect::kAdd) {
            derive(context, effect.target);
        } else if (effect.role == Effect::kAddOnce) {
            derive(context, context.atomSet.contains(effect.target) ? kBottomAtom : effect.target);
        } else if (effect.needlessWith == kNone || !context.atomSet.contains(effect.needlessWith)) {
            deriveLink(context, {effect.role, effect.target, true});
            if (index_.isTracked(effect.role)) {
                context[Part::Tracked].insert(context[Part::Tracked].end(), {effect.role, effect.target});
                extendSuccessorsLater(context);
            }
        }
    }
}

void Saturation::processAtom(Context& context, Atom atom) {
    ++subsumerCount_;
    const Index::Rules& rules = index_.atoms[atom];
    apply(context, rules.effects);
    if (!rules.conjunctions.empty())
        composeConjunctions(context, atom);
    for (const auto& [role, existential] : rules.existentials)
        propagate(context, role, existential);
    if (atom == kBottomAtom || atom == kUnsettledAtom)
        propagate(context, kAnyRole, atom);
    if (atom == kBottomAtom && allNonEmpty_)
        consistent_ = false;

    context.special = context.special || rules.special > Index::Special::Name;
    switch (rules.special) {
    case Index::Special::No:
    case Index::Special::Name:
        return;
    case Index::Special::Nominal:
        return processNominal(context, atom);
    case Index::Special::Self:
        // Self:  X ⊑ ∃r.Self
        //        ───────────
        //           X →r X
        if (const Role role = index_.roleOfSelf(atom); index_.isTracked(role))
            deriveLink(context, {index_.roles.inverse(role), context.root, true});
        return deriveLink(context, {index_.roleOfSelf(atom), context.root, true});
    case Index::Special::Feature:
    case Index::Special::Value:
        context.concreteAtoms.push_back(atom);
        if (concreteChanged_.empty() || concreteChanged_.back() != &context)
            concreteChanged_.push_back(&context);
    }
}

// Conjunction composition (CR2):  X ⊑ C   X ⊑ D
//                                 ─────────────  where C ⊓ D occurs on a left side
//                                   X ⊑ C ⊓ D
void Saturation::composeConjunctions(Context& context, Atom atom) {
    const auto& conjunctions = index_.atoms[atom].conjunctions;
    // An atom that still waits will find this one in its turn.
    const std::size_t applied = context.nextAtom;
    if (conjunctions.size() <= applied * kCostOfConjunctionLookUp) {
        for (const auto& [other, conjunction] : conjunctions)
            if (context.atomSet.contains(other))
                derive(context, conjunction);
        return;
    }
    for (std::size_t at = 0; at < applied; ++at)
        if (const Atom conjunction = index_.findConjunction(atom, context[Part::Atoms][at]);
            conjunction != kNone)
            derive(context, conjunction);
}

// Existential composition (CR4):  X →r Y   Y ⊑ C   r ⊑ s
//                                 ──────────────────────  where ∃s.C occurs on a left side
//                                        X ⊑ ∃s.C
//
// Bottom propagation (CR5):  X →r Y   Y ⊑ ⊥
//                            ──────────────
//                                X ⊑ ⊥
//
// Y keeps the conclusion as a propagation: a role and an atom, which each link of that role into Y carries
// back to its source. A new propagation goes to the links that are there, and a new link takes the
// propagations that are there. CR1 then takes X from ∃s.C to the axiom's right side.
void Saturation::propagate(Context& context, Role role, Atom atom) {
    context[Part::Propagations].push_back(role);
    context[Part::Propagations].push_back(atom);
    if (index_.goesBack(role))
        extendSuccessorsLater(context);
    for (const Incoming& incoming : context.incoming)
        if (role == kAnyRole || chains_.isSub(incoming.role, role))
            for (Context* source : incoming.sources)
                derive(*source, atom);
}

void Saturation::takePropagations(Context& source, Role role, std::span<const std::uint32_t> propagations) {
    for (std::size_t at = 0; at < propagations.size(); at += 2)
        if (propagations[at] == kAnyRole || chains_.isSub(role, propagations[at]))
            derive(source, propagations[at + 1]);
}

void Saturation::extendSuccessorsLater(Context& context) {
    if (!context[Part::Tracked].empty() && !std::exchange(context.waitsToExtend, true))
        toExtend_.push_back(&context);
}

// Inverse propagation:  X →r Y   X ⊑ C   r⁻ ⊑ s
//                       ───────────────────────  where ∃s.C occurs on a left side
//                           X →r (Y ⊓ ∃s.C)
void Saturation::extendSuccessors(Context& context) {
    const std::vector<std::uint32_t>& propagations = context[Part::Propagations];
    std::vector<std::uint32_t>& links = context[Part::Tracked];
    for (std::size_t link = 0; link < links.size(); link += 2) {
        const Role back = index_.roles.inverse(links[link]);
        std::vector<Atom> passed;
        for (std::size_t at = link < context.nextTracked ? context.nextPropagation : 0;
             at < propagations.size(); at += 2)
            if (chains_.isSub(back, propagations[at]))
                passed.push_back(propagations[at + 1]);
        if (passed.empty())
            continue;
        if (const Root end = extensions_.extend(links[link + 1], std::move(passed)); end == kNone)
            derive(context, kUnsettledAtom);
        else if (std::exchange(links[link + 1], end) != end)
            deriveLink(context, {links[link], end, true});
    }
    context.nextTracked = links.size();
    context.nextPropagation = propagations.size();
    context.waitsToExtend = false;
}

void Saturation::processLink(Context& source, Link link) {
    ++linkCount_;
    if (link.continues && chains_.canBeSecond(link.role))
        composeAsSecond(source, link);
    source[Part::Uses].push_back(link.end);
    if (const Conclusion* end = done_.find(link.end); end != nullptr && !contextOf_.contains(link.end)) {
        if (end->traits.unsettled)
            derive(source, kUnsettledAtom);
        takePropagations(source, link.role, (*end)[Part::Propagations]);
        return composeAsFirst(source, link.role, (*end)[Part::Outgoing]);
    }
    Context& end = start(link.end);
    auto incoming = std::ranges::find(end.incoming, link.role, &Incoming::role);
    if (incoming == end.incoming.end())
        incoming = end.incoming.insert(incoming, {link.role});
    incoming->sources.push_back(&source);
    takePropagations(source, link.role, end[Part::Propagations]);
    composeAsFirst(source, link.role, end[Part::Outgoing]);
}

// Role chain (CR11):  X →r Y   Y →s Z   r ∘ s ⊑ t
//                     ───────────────────────────
//                                X →t Z
//
// A link is not copied for the roles above its own (CR10): each rule looks at the role hierarchy instead.
void Saturation::composeAsSecond(Context& context, Link second) {
    context[Part::Outgoing].push_back(second.role);
    context[Part::Outgoing].push_back(second.end);
    for (const Incoming& incoming : context.incoming)
        if (chains_.canBeFirst(incoming.role))
            for (const RoleChains::Result& result : chains_.compose(incoming.role, second.role))
                for (Context* source : incoming.sources)
                    deriveComposedLink(*source, result, second.end);
}

void Saturation::composeAsFirst(Context& source, Role role, std::span<const std::uint32_t> outgoing) {
    if (chains_.canBeFirst(role))
        for (std::size_t at = 0; at < outgoing.size(); at += 2)
            for (const RoleChains::Result& result : chains_.compose(role, outgoing[at]))
                deriveComposedLink(source, result, outgoing[at + 1]);
}

// Nominal (CR6):  X ⊑ {a}   Y ⊑ {a}   Y is not empty
//                 ──────────────────────────────────
//                               X ⊑ Y
void Saturation::processNominal(Context& context, Atom nominal) {
    if (!allNonEmpty_) {
        if (const auto found = done_.equalRoots.find(nominal); found != done_.equalRoots.end())
            for (const Root equal : found->second)
                apply(context, index_.roots[equal]);
        return derive(context, kUnsettledAtom);
    }
    // A merged element would be counted twice, and get what is passed on to one of its parts only.
    if (index_.onlyBounds && !equalRoots_[nominal].empty()) {
        derive(context, kUnsettledAtom);
        derive(*contextOf_.at(equalRoots_[nominal].front()), kUnsettledAtom);
    }
    std::vector<Root>& equalRoots = equalRoots_[nominal];
    for (const Root equal : equalRoots) {
        apply(context, index_.roots[equal]);
        apply(*contextOf_.at(equal), index_.roots[context.root]);
    }
    equalRoots.push_back(context.root);
}

} // namespace alcove::saturation
