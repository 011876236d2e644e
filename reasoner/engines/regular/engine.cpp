// ALCQI with regular roles, which is propositional dynamic logic (PDL) with converse and graded modalities
// (Calvanese, De Giacomo, Nardi and Lenzerini, "Reasoning in Expressive Description Logics", Section 3.2).
//
// What is new beside ALCQI is the eventuality ∃R*.C: it may be passed on from element to element, but not for
// ever. The text encodes inverses and numbers away (Section 4). Here a model is searched for directly, so
// that numbers stay numbers and the model can be shown. The parts, in the order of their use:
//
//   problem, closure       the axioms as formulas of one Fischer-Ladner closure
//   local_rules            what one element must satisfy, as clauses for a SAT solver
//   successors             which successors a label needs
//   tree_search            tree models in which every eventuality is fulfilled
//   quotient, abox_search  the named individuals, with such trees below them

#include "reasoner/engines/regular/engine.h"

#include "reasoner/engines/regular/abox_search.h"

namespace alcove::pdl {

struct Prepared {
    /// A class, as its position in a list and its literal.
    using Class = std::pair<std::uint32_t, Literal>;

    Prepared(Terms& terms, std::span<const Term> axioms, const ConceptInclusion& refuted, Budget& budget)
        : problem(terms, axioms, refuted, budget), rules(problem, budget), trees(rules, budget),
          parts(connectedParts(problem.abox)) {}

    void refuseGap() const {
        if (problem.gap)
            throw Interrupted(*problem.gap);
    }

    bool hasModel(Budget& budget) {
        return std::ranges::all_of(parts, [&](const Abox& part) {
            return AboxSearch(rules, trees, part).solve({}, budget) != nullptr;
        });
    }

    /// Without ⊤ and ⊥, and without those that no axiom needs.
    [[nodiscard]] std::vector<Class> known(ClassList classes) const {
        std::vector<Class> found;
        for (std::uint32_t position = kBottomPosition + 1; position < classes.size(); ++position)
            if (const std::optional<FormulaId> name = problem.closure.find(classes[position]))
                found.emplace_back(position, rules.literals[*name]);
        return found;
    }

    /// Only what is true in each model found so far is tested.
    Subsumers subsumersOf(Literal sub, std::vector<Class> possible, Budget& budget) {
        Subsumers sure{kTopPosition};
        const auto hasInstanceWith = [&](Literal other) {
            const NodeId node = trees.solve({kNoRole, {std::min(sub, other), std::max(sub, other)}}, budget);
            if (node != kNoNode)
                std::erase_if(possible, [&](const Class& each) {
                    return !trees.nodes()[node].label.holds(each.second);
                });
            return node != kNoNode;
        };
        if (!hasInstanceWith(kTrue))
            return {kBottomPosition};
        while (!possible.empty()) {
            const Class tested = possible.back();
            possible.pop_back();
            if (tested.second == sub || !hasInstanceWith(-tested.second))
                sure.push_back(tested.first);
        }
        return sure;
    }

    std::vector<Subsumers> typesIn(const Abox& part, const std::vector<Class>& classes, Budget& budget) {
        AboxSearch search(rules, trees, part);
        std::vector<std::vector<Class>> possible(part.individuals.size(), classes);
        const auto hasModelWith = [&](const Quotient::Supposition& supposed) {
            const Quotient* model = search.solve(supposed, budget);
            for (Individual each = 0; model != nullptr && each < possible.size(); ++each)
                std::erase_if(possible[each],
                              [&](const Class& name) { return !model->holds(each, name.second); });
            return model != nullptr;
        };
        hasModelWith({});
        std::vector<Subsumers> types(possible.size(), {kTopPosition});
        for (Individual each = 0; each < possible.size(); ++each) {
            while (!possible[each].empty()) {
                const Class tested = possible[each].back();
                possible[each].pop_back();
                if (!hasModelWith({each, -tested.second}))
                    types[each].push_back(tested.first);
            }
        }
        return types;
    }

    Problem problem;
    LocalRules rules;
    TreeSearch trees;
    std::vector<Abox> parts;
};

Engine::Engine(std::shared_ptr<Terms> terms, std::span<const Term> axioms, Budget& budget)
    : terms_(std::move(terms)), axioms_(axioms.begin(), axioms.end()) {
    std::erase_if(axioms_, [&](Term axiom) { return !isLogicalAxiom(terms_->kind(axiom)); });
    prepared_ = std::make_unique<Prepared>(*terms_, axioms_, ConceptInclusion{kTop, kBottom}, budget);
    prepared_->refuseGap();
}

Engine::~Engine() = default;

bool Engine::isConsistent(Budget& budget) {
    if (!consistent_)
        consistent_ = prepared_->hasModel(budget);
    return *consistent_;
}

bool Engine::entails(const ConceptInclusion& inclusion, Budget& budget) {
    if (inclusion.sub == kTop && inclusion.super == kBottom)
        return !isConsistent(budget);
    Prepared refuting(*terms_, axioms_, inclusion, budget);
    refuting.refuseGap();
    return !refuting.hasModel(budget);
}

std::vector<Subsumers> Engine::classify(ClassList classes, Budget& budget) {
    const std::vector<Prepared::Class> known = prepared_->known(classes);
    std::vector<Subsumers> all(classes.size(), prepared_->subsumersOf(kTrue, known, budget));
    all[kBottomPosition] = {kBottomPosition};
    for (std::uint32_t position = kBottomPosition + 1; position < classes.size(); ++position)
        all[position].push_back(position);
    for (const auto& [position, literal] : known) {
        budget.report({kClassifying, position, classes.size()});
        all[position] = prepared_->subsumersOf(literal, known, budget);
    }
    return all;
}

std::vector<Subsumers> Engine::realise(std::span<const Term> individuals, ClassList classes,
                                       std::span<const Subsumers> hierarchy, Budget& budget) {
    const std::vector<Prepared::Class> known = prepared_->known(classes);
    absl::flat_hash_map<Term, Subsumers> types;
    for (const Abox& part : prepared_->parts) {
        budget.report({kRealising, std::min(types.size(), individuals.size()), individuals.size()});
        std::vector<Subsumers> found = prepared_->typesIn(part, known, budget);
        for (Individual each = 0; each < found.size(); ++each)
            types[part.individuals[each]] = std::move(found[each]);
    }
    std::vector<Subsumers> all;
    for (const Term individual : individuals)
        all.push_back(types.try_emplace(individual, hierarchy[kTopPosition]).first->second);
    return all;
}

Answer decide(Terms& terms, std::span<const Term> axioms, const ConceptInclusion& inclusion, Budget& budget) {
    Prepared refuting(terms, axioms, inclusion, budget);
    const bool follows = !refuting.hasModel(budget);
    return follows || !refuting.problem.gap ? Answer::of(follows) : Answer::unknown(*refuting.problem.gap);
}

} // namespace alcove::pdl
