#include "reasoner/engines/saturation/engine.h"

#include "reasoner/base/assertion.h"
#include "reasoner/base/parallel.h"
#include "reasoner/engines/saturation/saturation.h"
#include "reasoner/engines/saturation/schedule.h"

#include <absl/container/fixed_array.h>

namespace alcove::saturation {
namespace {

/// Fewer roots than this are done before a second thread has started.
constexpr std::size_t kRootsWorthThreads = 2000;
constexpr std::size_t kLargestBatch = 64;

WorkQueue queueFor(std::size_t count) {
    return {count, std::clamp<std::size_t>(count / 256, 1, kLargestBatch)};
}

} // namespace

struct Engine::Parts {
    Parts(const std::shared_ptr<Terms>& store, std::span<const Term> axioms, Budget& budget,
          std::optional<std::span<const Check>> checked)
        : terms(store), index(*store, axioms, budget, checked), chains(index, budget), extensions(index),
          top(index.rootOf(kTop)) {}

    [[nodiscard]] Term nameIn(Term conceptTerm) const {
        return terms->kind(conceptTerm) == Kind::OneOf ? terms->argument(conceptTerm, 0) : conceptTerm;
    }

    void makeRoom() {
        done.makeRoomFor(index.roots.size());
        picks.unionsMet.resize(index.onlyBounds ? index.roots.size() : 0);
    }

    void retract(Touched touched) {
        touched.individuals = touched.individuals || !consistent.value_or(false);
        if (done.retract(touched, index.atoms.size()))
            consistent.reset();
    }

    bool isConsistent(Budget& budget) {
        if (!consistent) {
            makeRoom();
            consistent =
                Saturation(terms, index, chains, extensions, picks, done).saturateNonEmpty(top, budget);
        }
        return *consistent;
    }

    void saturate(std::span<const Root> roots, MessageType activity, Budget& budget) {
        makeRoom();
        const std::vector<Root> order = scheduleOf(index, done, roots, budget);
        if (order.empty())
            return;
        WorkQueue queue = queueFor(order.size());
        runTogether(threadsFor(order.size() > kRootsWorthThreads), budget, [&](unsigned, Budget& own) {
            Saturation saturation(terms, index, chains, extensions, picks, done);
            while (queue.takeBatch([&](std::size_t at) { saturation.saturate(order[at], own); }))
                own.report({activity, queue.taken(), order.size()});
        });
    }

    /// Nothing if the root is unsatisfiable.
    std::optional<std::vector<Atom>> atomsSupposing(Root root, Budget& budget) {
        Conclusions none;
        return Saturation(terms, index, chains, extensions, picks, none).suppose(top, root, budget);
    }

    Subsumers subsumersOf(Root root, std::span<const std::uint32_t> positionOf, Budget& budget) {
        ALCOVE_ASSERT(done.find(root) != nullptr);
        const Conclusion& conclusion = *done.find(root);
        std::span<const Atom> atoms = conclusion[Part::Atoms];
        std::optional<std::vector<Atom>> supposed;
        if (conclusion.traits.unsatisfiable)
            return {kBottomPosition};
        if (conclusion.traits.unsettled && !index.onlyBounds) {
            supposed = atomsSupposing(root, budget);
            if (!supposed)
                return {kBottomPosition};
            atoms = *supposed;
        }
        // About every other atom is a name, so a branch would be guessed wrong.
        absl::FixedArray<std::uint32_t, 1024> found(atoms.size());
        std::size_t count = 0;
        for (const Atom atom : atoms)
            count += (found[count] = positionOf[atom]) != kNone ? 1 : 0;
        return {found.begin(), found.begin() + count};
    }

    std::vector<Subsumers> subsumersOf(std::span<const Term> names, ClassList classes, MessageType activity,
                                       Budget& budget) {
        std::vector<Root> roots;
        for (const Term name : names)
            roots.push_back(index.rootOf(name));
        std::vector<std::uint32_t> positionOf;
        for (std::uint32_t position = 0; position < classes.size(); ++position) {
            const Atom atom = index.atomOf(classes[position]);
            positionOf.resize(index.atoms.size(), kNone);
            positionOf[atom] = position;
        }
        if (!isConsistent(budget))
            return {names.size(), Subsumers{kBottomPosition}};
        derived = std::ranges::count(roots, nullptr, [&](Root root) { return done.find(root); });
        saturate(roots, activity, budget);

        std::vector<Subsumers> result(roots.size());
        WorkQueue queue = queueFor(roots.size());
        runTogether(threadsFor(roots.size() > kRootsWorthThreads), budget, [&](unsigned, Budget& own) {
            queue.takeAll([&](std::size_t at) {
                own.poll();
                result[at] = subsumersOf(roots[at], positionOf, own);
            });
        });
        return result;
    }

    std::shared_ptr<Terms> terms;
    Index index;
    RoleChains chains;
    Extensions extensions;
    Picks picks;
    Root top;
    Conclusions done;
    std::optional<bool> consistent;
    std::size_t derived = 0;
};

Engine::Engine(const std::shared_ptr<Terms>& terms, std::span<const Term> axioms, Budget& budget,
               std::optional<std::span<const Check>> checked)
    : parts_(std::make_unique<Parts>(terms, axioms, budget, checked)) {}

Engine::~Engine() = default;

bool Engine::chainsRespectRanges() const {
    return parts_->index.chainsRespectRanges();
}

bool Engine::change(std::span<const Term> added, std::span<const Term> removed, Budget& budget) {
    Index& index = parts_->index;
    const auto canChange = [&](Term axiom) {
        budget.poll();
        return index.canChange(axiom);
    };
    if (!std::ranges::all_of(added, canChange) || !std::ranges::all_of(removed, canChange))
        return false;
    parts_->retract(index.change(added, removed, budget));
    return true;
}

void Engine::pick(std::optional<std::size_t> operand) {
    if (std::exchange(parts_->picks.operand, operand) != operand)
        parts_->retract({.picks = true});
}

std::size_t Engine::derivedClassCount() const {
    return parts_->derived;
}

std::vector<Bound> Engine::bounds(std::span<const Term> names, ClassList classes, Budget& budget) {
    std::vector<Bound> found;
    found.reserve(names.size());
    for (Subsumers& subsumers : parts_->subsumersOf(names, classes, kClassifying, budget)) {
        const Root root = parts_->index.rootOf(names[found.size()]);
        Bound& bound = found.emplace_back(Bound{std::move(subsumers)});
        bound.isOfModel = !bound.isUnsatisfiable() && !parts_->done.find(root)->traits.unsettled;
    }
    return found;
}

bool Engine::covers(Term conceptTerm) {
    const Terms& terms = *parts_->terms;
    return terms.kind(conceptTerm) == Kind::Class ||
           (terms.kind(conceptTerm) == Kind::OneOf && terms.arguments(conceptTerm).size() == 1 &&
            parts_->index.knows(terms.argument(conceptTerm, 0)));
}

bool Engine::isConsistent(Budget& budget) {
    return parts_->isConsistent(budget);
}

bool Engine::entails(const ConceptInclusion& inclusion, Budget& budget) {
    if (!isConsistent(budget))
        return true;
    const Root sub = parts_->index.rootOf(parts_->nameIn(inclusion.sub));
    const Atom super = parts_->index.atomOf(parts_->nameIn(inclusion.super));
    if (parts_->done.find(sub) == nullptr)
        parts_->saturate(std::array{sub}, kClassifying, budget);
    const Conclusion& conclusion = *parts_->done.find(sub);
    if (conclusion.traits.unsatisfiable || std::ranges::count(conclusion[Part::Atoms], super) > 0)
        return true;
    if (!conclusion.traits.unsettled)
        return false;
    const std::optional<std::vector<Atom>> atoms = parts_->atomsSupposing(sub, budget);
    return !atoms || std::ranges::count(*atoms, super) > 0;
}

std::vector<Subsumers> Engine::classify(ClassList classes, Budget& budget) {
    return parts_->subsumersOf(classes, classes, kClassifying, budget);
}

std::vector<Subsumers> Engine::realise(std::span<const Term> individuals, ClassList classes,
                                       std::span<const Subsumers> /*hierarchy*/, Budget& budget) {
    return parts_->subsumersOf(individuals, classes, kRealising, budget);
}

bool chainsRespectRanges(Terms& terms, std::span<const Term> axioms, Budget& budget) {
    std::vector<Term> aboutRoles;
    std::ranges::copy_if(axioms, std::back_inserter(aboutRoles), [&](Term axiom) {
        const Kind kind = terms.kind(axiom);
        return kind == Kind::SubObjectPropertyOf || kind == Kind::EquivalentObjectProperties ||
               kind == Kind::TransitiveObjectProperty || kind == Kind::ObjectPropertyRange;
    });
    return Index(terms, aboutRoles, budget, std::nullopt).chainsRespectRanges();
}

} // namespace alcove::saturation
