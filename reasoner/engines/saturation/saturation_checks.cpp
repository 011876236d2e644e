// The part of the saturation that compares its contexts with the checks, once no rule is left to apply.
//
// The contexts and their links unravel into a canonical model of the applied axioms. If each context that a
// root reaches passes the checks, it is a model of the other axioms too, and the root has no further
// subsumer. hybrid/saturation_bounds.cpp builds on this.

#include "reasoner/engines/saturation/saturation.h"

namespace alcove::saturation {

bool Saturation::runChecks(Budget& budget) {
    if (!index_.onlyBounds)
        return false;
    const std::span<const std::unique_ptr<Context>> contexts = std::span(contexts_).first(contextOf_.size());
    for (const std::unique_ptr<Context>& context : contexts.first(picks_.operand ? contexts.size() : 0)) {
        budget.poll();
        pickOperands(*context);
    }
    if (!active_.empty())
        return true;
    for (const std::unique_ptr<Context>& context : contexts) {
        budget.poll();
        applyChecks(*context);
    }
    if (allNonEmpty_)
        unsettleIndividualsTogether();
    return !active_.empty();
}

void Saturation::pickOperands(Context& context) {
    const std::uint64_t met = unionsMetBy(context.root);
    for (std::size_t at = 0; at < context.nextAtom; ++at) {
        for (const Index::Test& test : index_.testsOf(context[Part::Atoms][at])) {
            if (!test.operands.empty() && (met & test.bit) == 0) {
                derive(context, test.operands[picks_.operand.value_or(0) % test.operands.size()]);
                context.picked = true;
            }
        }
    }
}

// A subclass may pass a check that its base fails, so a failure is no atom of the context itself.
void Saturation::applyChecks(Context& context) {
    std::uint64_t met = 0;
    for (const Atom atom : context[Part::Atoms]) {
        for (const Index::Test& test : index_.testsOf(atom)) {
            if (context.atomSet.contains(test.wanted))
                met |= test.bit;
            else if (!meetsAtMost(context, test))
                context.failsCheck = true;
        }
    }
    if (!picks_.operand)
        std::atomic_ref(picks_.unionsMet[context.root]).store(met, std::memory_order_relaxed);
    if (context.failsCheck)
        for (const Incoming& incoming : context.incoming)
            for (Context* source : incoming.sources)
                derive(*source, kUnsettledAtom);
}

// What one individual lacks may concern any other.
void Saturation::unsettleIndividualsTogether() {
    const auto isUnsettled = [&](Root root) { return contextOf_.at(root)->isUnsettled(); };
    if (std::ranges::any_of(index_.individualRoots, isUnsettled))
        for (const Root root : index_.individualRoots)
            derive(*contextOf_.at(root), kUnsettledAtom);
}

bool Saturation::meetsAtMost(Context& context, const Index::Test& test) const {
    if (test.atMost != 0 && index_.roles.isData(test.role))
        return concrete_.countValues(context.concreteAtoms, test.role) <= test.atMost;
    if (test.atMost == 0 || context.special || index_.goesBack(test.role))
        return false;
    const std::vector<std::uint32_t>& links = context[Part::Tracked];
    absl::flat_hash_set<std::pair<Role, Root>> counted;
    for (std::size_t at = 0; at < links.size(); at += 2)
        if (chains_.isSub(links[at], test.role))
            counted.emplace(links[at], links[at + 1]);
    return counted.size() <= test.atMost;
}

std::uint64_t Saturation::unionsMetBy(Root root) const {
    const Extensions::Extension* extension = extensions_.find(root);
    return picks_.unionsMet[extension != nullptr ? extension->plain : root];
}

bool Saturation::canInherit(Root root, Root base) const {
    const Conclusion* found = done_.find(base);
    return found != nullptr && !found->traits.special &&
           (!found->traits.picked || (unionsMetBy(root) & ~unionsMetBy(base)) == 0);
}

} // namespace alcove::saturation
