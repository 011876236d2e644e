#include "reasoner/saturation/engine.h"

#include "reasoner/saturation/saturation.h"

namespace alcove::saturation {

struct Engine::Parts {
    Parts(const std::shared_ptr<Terms>& store, std::span<const Term> axioms, Budget& budget)
        : terms(store), index(*store, axioms, budget), chains(index.roles), concrete(store, index),
          shared(index, chains, concrete) {}

    [[nodiscard]] Term nameIn(Term conceptTerm) const {
        return terms->kind(conceptTerm) == Kind::OneOf ? terms->argument(conceptTerm, 0) : conceptTerm;
    }

    /// Null if the name is unsatisfiable. Valid until the next call.
    const IdSet* atomsOf(Term name, Budget& budget) {
        const Root root = index.rootOf(name);
        const IdSet& atoms = shared.atomsOf(root, budget);
        if (atoms.contains(kBottomAtom))
            return nullptr;
        if (!atoms.contains(kNearNominalAtom))
            return &atoms;
        conditional = std::make_unique<Saturation>(index, chains, concrete, root);
        return conditional->isConsistent(budget) ? &conditional->atomsOf(root, budget) : nullptr;
    }

    std::vector<Subsumers> subsumersOf(std::span<const Term> names, ClassList classes, MessageType activity,
                                       Budget& budget) {
        std::vector<std::uint32_t> positionOf;
        for (std::uint32_t position = 0; position < classes.size(); ++position) {
            const Atom atom = index.atomOf(classes[position]);
            positionOf.resize(index.atoms.size(), kNone);
            positionOf[atom] = position;
        }
        std::vector<Subsumers> result;
        result.reserve(names.size());
        Subsumers found;
        for (const Term name : names) {
            budget.poll();
            budget.report({activity, result.size(), names.size()});
            found.clear();
            if (const IdSet* atoms = atomsOf(name, budget))
                atoms->forEach([&](Atom atom) {
                    if (atom < positionOf.size() && positionOf[atom] != kNone)
                        found.push_back(positionOf[atom]);
                });
            else
                found.push_back(kBottomPosition);
            result.push_back(found);
        }
        return result;
    }

    std::shared_ptr<Terms> terms;
    Index index;
    RoleChains chains;
    ConcreteRules concrete;
    Saturation shared;
    std::unique_ptr<Saturation> conditional;
};

Engine::Engine(const std::shared_ptr<Terms>& terms, std::span<const Term> axioms, Budget& budget)
    : parts_(std::make_unique<Parts>(terms, axioms, budget)) {}

Engine::~Engine() = default;

bool Engine::chainsRespectRanges() const {
    return parts_->index.chainsRespectRanges();
}

bool Engine::covers(Term conceptTerm) {
    const Terms& terms = *parts_->terms;
    return terms.kind(conceptTerm) == Kind::Class ||
           (terms.kind(conceptTerm) == Kind::OneOf && terms.arguments(conceptTerm).size() == 1 &&
            parts_->index.knows(terms.argument(conceptTerm, 0)));
}

bool Engine::isConsistent(Budget& budget) {
    return parts_->shared.isConsistent(budget);
}

bool Engine::entails(const ConceptInclusion& inclusion, Budget& budget) {
    if (!isConsistent(budget))
        return true;
    const IdSet* atoms = parts_->atomsOf(parts_->nameIn(inclusion.sub), budget);
    return atoms == nullptr || atoms->contains(parts_->index.atomOf(parts_->nameIn(inclusion.super)));
}

std::vector<Subsumers> Engine::classify(ClassList classes, Budget& budget) {
    return parts_->subsumersOf(classes, classes, kClassifying, budget);
}

std::vector<Subsumers> Engine::realise(std::span<const Term> individuals, ClassList classes,
                                       std::span<const Subsumers> /*hierarchy*/, Budget& budget) {
    return parts_->subsumersOf(individuals, classes, kRealising, budget);
}

} // namespace alcove::saturation
