// Concept definitions and acyclic TBoxes (the chapter "A Basic Description Logic", Section 2.2.3).
//
// One depth-first search through "uses" finds both the cycles and an order in which to unfold.

#include "reasoner/logic/definitions.h"

#include "reasoner/kb/traversal.h"

namespace alcove::procedures {
namespace {

constexpr std::size_t kMostCyclesListed = 20;

} // namespace

Definitions::Definitions(const Terms& terms, std::span<const Term> axioms, Budget& budget,
                         bool primitiveToo) {
    const auto isName = [&](Term term) { return terms.kind(term) == Kind::Class && !isBuiltIn(term); };
    std::vector<Term> names;
    const auto define = [&](Term name, Term body, Term axiom) {
        if (!isName(name) || !definitions_.emplace(name, Definition{name, body, axiom}).second)
            return false;
        names.push_back(name);
        return true;
    };
    absl::flat_hash_map<Term, std::size_t> inclusionCounts;
    for (const Term axiom : axioms) {
        budget.poll();
        const std::span<const Term> sides = terms.arguments(axiom);
        if (terms.kind(axiom) == Kind::SubClassOf)
            ++inclusionCounts[sides[0]];
        else if (terms.kind(axiom) == Kind::EquivalentClasses && sides.size() == 2)
            isName(sides[0]) ? define(sides[0], sides[1], axiom) : define(sides[1], sides[0], axiom);
    }
    for (const Term axiom : primitiveToo ? axioms : std::span<const Term>())
        if (terms.kind(axiom) == Kind::SubClassOf && inclusionCounts[terms.argument(axiom, 0)] == 1)
            define(terms.argument(axiom, 0), terms.argument(axiom, 1), axiom);
    areAllAxioms_ = names.size() == axioms.size();
    for (const Term name : names)
        if (!isFinished_.contains(name))
            walkFrom(terms, name, budget);
}

const Definitions::Definition* Definitions::find(Term name) const {
    const auto found = definitions_.find(name);
    return found == definitions_.end() ? nullptr : &found->second;
}

void Definitions::walkFrom(const Terms& terms, Term start, Budget& budget) {
    std::vector<Term> path;
    std::vector<std::vector<Term>> unvisited; // For each name of the path, those that it uses.
    const auto enter = [&](Term name) {
        isFinished_[name] = false;
        path.push_back(name);
        std::erase_if(unvisited.emplace_back(subterms(terms, find(name)->body)),
                      [&](Term part) { return !defines(part); });
    };
    for (enter(start); !path.empty();) {
        budget.poll();
        if (unvisited.back().empty()) {
            isFinished_[order_.emplace_back(path.back())] = true;
            path.pop_back();
            unvisited.pop_back();
            continue;
        }
        const Term used = unvisited.back().back();
        unvisited.back().pop_back();
        if (const auto known = isFinished_.find(used); known == isFinished_.end()) {
            enter(used);
        } else if (!known->second) {
            const auto first = std::ranges::find(path, used);
            onCycle_.insert(first, path.end());
            if (cycles_.size() < kMostCyclesListed)
                cycles_.emplace_back(first, path.end());
        }
    }
}

} // namespace alcove::procedures
