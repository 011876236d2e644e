// C, D are atoms, X, Y, Z roots, and X →r Y a link, which says X ⊑ ∃r.Y.

#include "reasoner/engines/saturation/saturation.h"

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
    toPassOn_.clear();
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
    while (!active_.empty() || !concreteChanged_.empty() || !toPassOn_.empty() || runChecks(budget)) {
        // This waits until a context has all the offers that it can get without it, so that few roots are
        // made.
        if (active_.empty() && !toPassOn_.empty()) {
            Context& context = *toPassOn_.back();
            toPassOn_.pop_back();
            budget.poll();
            passOn(context);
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
    context.root = root;
    for (std::vector<std::uint32_t>& list : context.lists)
        list.clear();
    context.waitingLinks.clear();
    context.links.clear();
    context.incoming.clear();
    context.concreteAtoms.clear();
    context.special = context.active = context.waitsToPassOn = context.failsCheck = context.picked = false;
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

//  X ⊑ Y   Y ⊑ C        X ⊑ Y   Y →r Z
//  -------------        --------------   where Y is done, so that no rule need be applied to these again
//      X ⊑ C                X →r Z
void Saturation::inherit(Context& context, Root base) {
    const Conclusion* found = done_.find(base);
    if (found != nullptr) {
        for (const Part part : {Part::Atoms, Part::Offers, Part::Outgoing, Part::Passing})
            context[part].assign((*found)[part].begin(), (*found)[part].end());
        context[Part::Uses].push_back(base);
        context.picked = found->traits.picked;
        if (allNonEmpty_ && found->traits.unsatisfiable)
            consistent_ = false;
    }
    context.nextAtom = context[Part::Atoms].size();
    context.nextOffer = context[Part::Offers].size();
    context.nextPassing = context[Part::Passing].size();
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

void Saturation::post(Context& context, Link link) {
    if (!context.links.insert(keyOfLink(link.role, link.end, link.continues)).second)
        return;
    context.waitingLinks.push_back(link);
    activate(context);
}

//  X ⊑ C   C ⊑ D          X ⊑ C   C ⊑ ∃r.Y
//  -------------          ----------------
//      X ⊑ D                   X →r Y
void Saturation::apply(Context& context, std::span<const Effect> effects) {
    for (const Effect& effect : effects) {
        if (effect.role == Effect::kAdd) {
            derive(context, effect.target);
        } else if (effect.role == Effect::kAddOnce) {
            derive(context, context.atomSet.contains(effect.target) ? kBottomAtom : effect.target);
        } else if (effect.needlessWith == kNone || !context.atomSet.contains(effect.needlessWith)) {
            post(context, {effect.role, effect.target, true});
            if (index_.passesOn(effect.role)) {
                context[Part::Passing].insert(context[Part::Passing].end(), {effect.role, effect.target});
                passOnLater(context);
            }
        }
    }
}

void Saturation::processAtom(Context& context, Atom atom) {
    const Index::Rules& rules = index_.atoms[atom];
    apply(context, rules.effects);
    if (!rules.conjunctions.empty())
        composeConjunctions(context, atom);
    for (const auto& [role, existential] : rules.existentials)
        offer(context, role, existential);
    if (atom == kBottomAtom || atom == kUnsettledAtom)
        offer(context, kAnyRole, atom);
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
        if (const Role role = index_.roleOfSelf(atom); index_.passesOn(role))
            post(context, {index_.roles.inverse(role), context.root, true});
        return post(context, {index_.roleOfSelf(atom), context.root, true});
    default:
        context.concreteAtoms.push_back(atom);
        if (concreteChanged_.empty() || concreteChanged_.back() != &context)
            concreteChanged_.push_back(&context);
    }
}

//  X ⊑ C   X ⊑ D
//  -------------  where C ⊓ D occurs on a left side
//    X ⊑ C ⊓ D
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

//  X →r Y   Y ⊑ C   r ⊑ s                                      X →r Y   Y ⊑ ⊥
//  ----------------------  where ∃s.C occurs on a left side    --------------
//        X ⊑ ∃s.C                                                  X ⊑ ⊥
void Saturation::offer(Context& context, Role role, Atom atom) {
    context[Part::Offers].push_back(role);
    context[Part::Offers].push_back(atom);
    if (index_.goesBack(role))
        passOnLater(context);
    for (const Incoming& incoming : context.incoming)
        if (role == kAnyRole || chains_.isSub(incoming.role, role))
            for (Context* source : incoming.sources)
                derive(*source, atom);
}

void Saturation::passOnLater(Context& context) {
    if (!context[Part::Passing].empty() && !std::exchange(context.waitsToPassOn, true))
        toPassOn_.push_back(&context);
}

//  X →r Y   X ⊑ C   r⁻ ⊑ s
//  -----------------------  where ∃s.C occurs on a left side
//     X →r (Y ⊓ ∃s.C)
void Saturation::passOn(Context& context) {
    const std::vector<std::uint32_t>& offers = context[Part::Offers];
    std::vector<std::uint32_t>& links = context[Part::Passing];
    for (std::size_t link = 0; link < links.size(); link += 2) {
        const Role back = index_.roles.inverse(links[link]);
        std::vector<Atom> passed;
        for (std::size_t at = link < context.nextPassing ? context.nextOffer : 0; at < offers.size(); at += 2)
            if (chains_.isSub(back, offers[at]))
                passed.push_back(offers[at + 1]);
        if (passed.empty())
            continue;
        if (const Root end = extensions_.extend(links[link + 1], std::move(passed)); end == kNone)
            derive(context, kUnsettledAtom);
        else if (std::exchange(links[link + 1], end) != end)
            post(context, {links[link], end, true});
    }
    context.nextPassing = links.size();
    context.nextOffer = offers.size();
    context.waitsToPassOn = false;
}

void Saturation::processLink(Context& source, Link link) {
    if (link.continues && chains_.canBeSecond(link.role))
        continueLinks(source, link);
    source[Part::Uses].push_back(link.end);
    if (const Conclusion* end = done_.find(link.end); end != nullptr && !contextOf_.contains(link.end)) {
        if (end->traits.unsettled)
            derive(source, kUnsettledAtom);
        return takeFrom(source, link.role, (*end)[Part::Offers], (*end)[Part::Outgoing]);
    }
    Context& end = start(link.end);
    auto incoming = std::ranges::find(end.incoming, link.role, &Incoming::role);
    if (incoming == end.incoming.end())
        incoming = end.incoming.insert(incoming, {link.role});
    incoming->sources.push_back(&source);
    takeFrom(source, link.role, end[Part::Offers], end[Part::Outgoing]);
}

void Saturation::takeFrom(Context& source, Role role, std::span<const std::uint32_t> offers,
                          std::span<const std::uint32_t> outgoing) {
    for (std::size_t at = 0; at < offers.size(); at += 2)
        if (offers[at] == kAnyRole || chains_.isSub(role, offers[at]))
            derive(source, offers[at + 1]);
    if (chains_.canBeFirst(role))
        for (std::size_t at = 0; at < outgoing.size(); at += 2)
            for (const RoleChains::Result& result : chains_.compose(role, outgoing[at]))
                post(source, {result.role, outgoing[at + 1], result.continues});
}

//  X →r Y   Y →s Z   r ∘ s ⊑ t
//  ---------------------------
//            X →t Z
void Saturation::continueLinks(Context& context, Link second) {
    context[Part::Outgoing].push_back(second.role);
    context[Part::Outgoing].push_back(second.end);
    for (const Incoming& incoming : context.incoming)
        if (chains_.canBeFirst(incoming.role))
            for (const RoleChains::Result& result : chains_.compose(incoming.role, second.role))
                for (Context* source : incoming.sources)
                    post(*source, {result.role, second.end, result.continues});
}

//  X ⊑ {a}   Y ⊑ {a}   Y is not empty
//  ----------------------------------
//                X ⊑ Y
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
