// C, D are atoms, X, Y, Z roots, and X →r Y a link, which says X ⊑ ∃r.Y.

#include "reasoner/saturation/saturation.h"

namespace alcove::saturation {
namespace {

/// A search among the atoms of a context costs about this many checks of a listed conjunction.
constexpr std::size_t kCostOfConjunctionLookUp = 4;

bool travelsBack(Atom atom) {
    return atom == kBottomAtom || atom == kNearNominalAtom;
}

} // namespace

Saturation::Saturation(Index& index, RoleChains& chains, ConcreteRules& concrete, Root supposedNonEmpty)
    : index_(index), chains_(chains), concrete_(concrete) {
    const Root top = index.rootOf(kTop);
    contexts_.resize(index.roots.size());
    start(top);
    for (const Root individual : index.individualRoots)
        start(individual);
    if (supposedNonEmpty != kNone)
        start(supposedNonEmpty);
}

bool Saturation::isConsistent(Budget& budget) {
    run(budget);
    allNonEmpty_ = false;
    return consistent_;
}

const IdSet& Saturation::atomsOf(Root root, Budget& budget) {
    isConsistent(budget);
    contexts_.resize(index_.roots.size());
    start(root);
    run(budget);
    return contexts_[root].atoms;
}

void Saturation::start(Root root) {
    if (!std::exchange(contexts_[root].started, true))
        post(root, {Task::Sort::Start});
}

void Saturation::post(Root root, Task task) {
    Context& context = contexts_[root];
    context.tasks.push_back(task);
    if (!std::exchange(context.active, true))
        active_.push_back(root);
}

void Saturation::derive(Root root, Atom atom) {
    if (!contexts_[root].atoms.contains(atom))
        post(root, {Task::Sort::Atom, 0, atom});
}

void Saturation::run(Budget& budget) {
    while (!active_.empty() || !concreteChanged_.empty()) {
        if (active_.empty()) {
            const Root root = concreteChanged_.back();
            for (const Atom atom : concrete_.consequences(concreteAtoms_[root], budget))
                derive(root, atom);
            concreteChanged_.pop_back();
            continue;
        }
        // A context stays on the stack until it is done, so an interruption loses nothing.
        const std::size_t place = active_.size() - 1;
        const Root root = active_[place];
        Context& context = contexts_[root];
        while (!context.tasks.empty()) {
            budget.poll();
            const Task task = context.tasks.back();
            context.tasks.pop_back();
            process(root, task);
        }
        context.tasks.shrink_to_fit();
        context.active = false;
        active_[place] = active_.back();
        active_.pop_back();
    }
}

void Saturation::process(Root root, Task task) {
    switch (task.sort) {
    case Task::Sort::Start:
        derive(root, kTopAtom);
        return apply(root, index_.roots[root]);
    case Task::Sort::Atom:
        return processAtom(root, task.subject);
    case Task::Sort::LinkOut:
        return processLinkOut(root, {task.role, task.subject});
    default:
        return processLinkIn(root, {task.role, task.subject}, task.sort == Task::Sort::LinkIn);
    }
}

//  X ⊑ C   C ⊑ D          X ⊑ C   C ⊑ ∃r.Y
//  -------------          ----------------
//      X ⊑ D                   X →r Y
void Saturation::apply(Root root, std::span<const Effect> effects) {
    for (const Effect& effect : effects) {
        if (effect.role == Effect::kAdd) {
            derive(root, effect.target);
        } else if (effect.role == Effect::kAddOnce) {
            if (!contexts_[root].atoms.insert(effect.target))
                derive(root, kBottomAtom);
        } else {
            start(effect.target);
            post(effect.target, {Task::Sort::LinkIn, effect.role, root});
        }
    }
}

void Saturation::processAtom(Root root, Atom atom) {
    Context& context = contexts_[root];
    if (!context.atoms.insert(atom))
        return;
    if (atom == kBottomAtom && allNonEmpty_)
        consistent_ = false;
    const Index::Rules& rules = index_.atoms[atom];
    apply(root, rules.effects);
    if (!rules.conjunctions.empty())
        composeConjunctions(root, atom);
    if (!rules.existentials.empty() || travelsBack(atom))
        for (Incoming& incoming : context.incoming)
            carryBack(incoming, atom);

    if (rules.special == Index::Special::Nominal) {
        processNominal(root, atom);
    } else if (rules.special == Index::Special::Self) {
        post(root, {Task::Sort::LinkIn, index_.roleOfSelf(atom), root});
    } else if (rules.special != Index::Special::No) {
        concreteAtoms_[root].push_back(atom);
        if (concreteChanged_.empty() || concreteChanged_.back() != root)
            concreteChanged_.push_back(root);
    }
}

//  X ⊑ C   X ⊑ D
//  -------------  where C ⊓ D occurs on a left side
//    X ⊑ C ⊓ D
void Saturation::composeConjunctions(Root root, Atom atom) {
    const IdSet& atoms = contexts_[root].atoms;
    const auto& conjunctions = index_.atoms[atom].conjunctions;
    if (conjunctions.size() <= atoms.size() * kCostOfConjunctionLookUp) {
        for (const auto& [other, conjunction] : conjunctions)
            if (atoms.contains(other))
                derive(root, conjunction);
        return;
    }
    atoms.forEach([&](Atom other) {
        if (const Atom conjunction = index_.findConjunction(atom, other); conjunction != kNone)
            derive(root, conjunction);
    });
}

//  X →r Y   Y ⊑ C   r ⊑ s                                      X →r Y   Y ⊑ ⊥
//  ----------------------  where ∃s.C occurs on a left side    --------------
//        X ⊑ ∃s.C                                                  X ⊑ ⊥
void Saturation::carryBack(Incoming& incoming, Atom atom) {
    const auto carry = [&](Atom result) {
        incoming.carried.push_back(result);
        incoming.sources.forEach([&](Root source) { derive(source, result); });
    };
    if (travelsBack(atom))
        carry(atom);
    for (const auto& [role, existential] : index_.atoms[atom].existentials)
        if (chains_.isSub(incoming.role, role))
            carry(existential);
}

Saturation::Incoming& Saturation::incomingOf(Root root, Role role) {
    Context& context = contexts_[root];
    if (const auto found = std::ranges::find(context.incoming, role, &Incoming::role);
        found != context.incoming.end())
        return *found;
    Incoming& incoming = context.incoming.emplace_back(Incoming{role});
    context.atoms.forEach([&](Atom atom) { carryBack(incoming, atom); });
    return incoming;
}

void Saturation::processLinkIn(Root root, Link link, bool continues) {
    Incoming& incoming = incomingOf(root, link.role);
    if (!incoming.sources.insert(link.end))
        return;
    for (const Atom atom : incoming.carried)
        derive(link.end, atom);
    if (chains_.canBeFirst(link.role))
        for (const Link& second : contexts_[root].outgoing)
            composeLinks(link.end, link.role, second);
    if (continues && chains_.canBeSecond(link.role))
        post(link.end, {Task::Sort::LinkOut, link.role, root});
}

void Saturation::processLinkOut(Root root, Link link) {
    Context& context = contexts_[root];
    context.outgoing.push_back(link);
    for (const Incoming& incoming : context.incoming)
        if (chains_.canBeFirst(incoming.role) && !chains_.compose(incoming.role, link.role).empty())
            incoming.sources.forEach([&](Root source) { composeLinks(source, incoming.role, link); });
}

//  X →r Y   Y →s Z   r ∘ s ⊑ t
//  ---------------------------
//            X →t Z
void Saturation::composeLinks(Root source, Role first, Link second) {
    for (const RoleChains::Result& result : chains_.compose(first, second.role))
        post(second.end,
             {result.continues ? Task::Sort::LinkIn : Task::Sort::ComposedLinkIn, result.role, source});
}

//  X ⊑ {a}   Y ⊑ {a}   Y is not empty
//  ----------------------------------
//                X ⊑ Y
void Saturation::processNominal(Root root, Atom nominal) {
    std::vector<Root>& equalRoots = equalRoots_[nominal];
    for (const Root equal : equalRoots)
        apply(root, index_.roots[equal]);
    if (!allNonEmpty_)
        return derive(root, kNearNominalAtom);
    for (const Root equal : equalRoots)
        apply(equal, index_.roots[root]);
    equalRoots.push_back(root);
}

} // namespace alcove::saturation
