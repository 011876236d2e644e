#include "reasoner/explain/inferences/value_lemmas.h"

#include "reasoner/analysis/module.h"
#include "reasoner/explain/subset.h"
#include "reasoner/kb/kind_groups.h"
#include "reasoner/kb/traversal.h"
#include "reasoner/logic/inclusions.h"

#include <numeric>
#include <utility>

namespace alcove {
namespace {

constexpr std::size_t kMostLemmaChecks = 5'000;

bool restrictsValues(Kind kind) {
    return isFeaturePredicate(kind) || isDataRestriction(kind);
}

bool relatesDataProperties(Kind kind) {
    return kind == Kind::SubDataPropertyOf || kind == Kind::EquivalentDataProperties ||
           kind == Kind::DisjointDataProperties;
}

} // namespace

ValueLemmas::ValueLemmas(const KnowledgeBase& kb, const Justification& axioms, Term claim, Budget& budget)
    : kb_(kb), budget_(budget) {
    Terms& terms = *kb.terms;
    std::vector<Term> sides;
    const auto addSidesOf = [&](Term axiom) {
        if (const auto inclusions = asConceptInclusions(terms, axiom))
            for (const auto& [sub, super] : *inclusions)
                sides.insert(sides.end(), {sub, super});
    };
    for (const AxiomIndex axiom : axioms) {
        addSidesOf(kb.axioms[axiom].body);
        if (const Kind kind = terms.kind(kb.axioms[axiom].body); relatesDataProperties(kind))
            relations_.push_back(axiom);
        else if (kind == Kind::DatatypeDefinition)
            definitions_.push_back(axiom);
    }
    addSidesOf(claim);
    for (const Term term : subterms(terms, sides))
        if (restrictsValues(terms.kind(term)))
            results_.push_back(term);
    if (results_.size() > 1) {
        Subset all(results_.size());
        std::iota(all.begin(), all.end(), 0);
        level_.push_back({{}, std::move(all)});
    }
}

bool ValueLemmas::findMore() {
    const std::size_t before = found_.size();
    while (found_.size() == before && !level_.empty()) {
        for (Conjunction& conjunction : std::exchange(level_, {})) {
            examine(conjunction);
            if (checks_ > kMostLemmaChecks) {
                level_.clear();
                break;
            }
            // What the conjunction gives already would add nothing to it.
            for (const std::uint32_t next : conjunction.openResults) {
                if (next > (conjunction.members.empty() ? 0 : conjunction.members.back())) {
                    Conjunction& larger = level_.emplace_back(conjunction);
                    larger.members.push_back(next);
                    std::erase(larger.openResults, next);
                }
            }
        }
    }
    return found_.size() > before;
}

void ValueLemmas::examine(Conjunction& conjunction) {
    Terms& terms = *kb_.terms;
    std::vector<Term> members;
    for (const std::uint32_t member : conjunction.members)
        members.push_back(results_[member]);
    const Term sub = members.empty()       ? kTop
                     : members.size() == 1 ? members[0]
                                           : terms.make(Kind::And, members);
    for (const std::uint32_t result : std::exchange(conjunction.openResults, {})) {
        const Term inclusion = terms.make(Kind::SubClassOf, {sub, results_[result]});
        if (!holds(inclusion, relations_)) {
            conjunction.openResults.push_back(result);
            continue;
        }
        found_.push_back({inclusion, premisesOf(inclusion)});
        if (results_[result] == kBottom)
            return;
    }
}

bool ValueLemmas::holds(Term inclusion, std::span<const AxiomIndex> premises) {
    ++checks_;
    std::vector<AxiomIndex> given = definitions_;
    given.insert(given.end(), premises.begin(), premises.end());
    return follows({inclusion}, kb_.terms, bodiesOf(kb_, given), budget_).verdict == Verdict::Yes;
}

std::vector<AxiomIndex> ValueLemmas::premisesOf(Term lemma) {
    std::vector<AxiomIndex> premises = relations_;
    dropBlocks(premises, 1, [&](const std::vector<AxiomIndex>& rest) { return holds(lemma, rest); });
    for (const std::uint32_t used :
         extractModule(*kb_.terms, bodiesOf(kb_, definitions_), std::span(&lemma, 1), budget_))
        premises.push_back(definitions_[used]);
    return premises;
}

} // namespace alcove
