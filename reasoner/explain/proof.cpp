// Proofs of least tree size, over the inferences that the rules of EL record.
//
// All derivations from the justification are recorded, since the first one found need not be the smallest.
// The steps that a reader takes for granted are then left out, and chains of subsumptions become one step.

#include "reasoner/explain/proof.h"

#include "reasoner/explain/inferences/el_recorder.h"
#include "reasoner/explain/inferences/value_lemmas.h"
#include "reasoner/kb/traversal.h"
#include "reasoner/logic/inclusions.h"

#include <absl/container/flat_hash_map.h>

namespace alcove {
namespace {

constexpr std::size_t kLongestChainStep = 12;

Proof neededFor(std::vector<Proof::Step> steps, std::uint32_t last) {
    std::vector<bool> isNeeded(last + 1);
    isNeeded[last] = true;
    for (std::uint32_t at = last + 1; at-- > 0;)
        if (isNeeded[at])
            for (const std::uint32_t premise : steps[at].premises)
                isNeeded[premise] = true;
    Proof proof;
    std::vector<std::uint32_t> newPosition(last + 1);
    for (std::uint32_t at = 0; at <= last; ++at) {
        if (!isNeeded[at])
            continue;
        newPosition[at] = proof.steps.size();
        for (std::uint32_t& premise : proof.steps.emplace_back(std::move(steps[at])).premises)
            premise = newPosition[premise];
    }
    return proof;
}

/// A reader takes `A ⊑ B`, `B ⊑ C`, `C ⊑ D` in one step. What is needed elsewhere too stays a step of its
/// own.
void joinChains(std::vector<Proof::Step>& steps) {
    std::vector<std::size_t> uses(steps.size());
    for (const Proof::Step& step : steps)
        for (const std::uint32_t premise : step.premises)
            ++uses[premise];
    const auto isLink = [](const Proof::Step& step) {
        return step.rule == ProofRule::Subsumption || step.rule == ProofRule::Definition;
    };
    for (Proof::Step& step : steps) {
        if (!isLink(step) || step.premises.size() != 2 || uses[step.premises[0]] != 1)
            continue;
        const Proof::Step& earlier = steps[step.premises[0]];
        if (!isLink(earlier) || earlier.premises.size() >= kLongestChainStep)
            continue;
        step.premises.erase(step.premises.begin());
        step.premises.insert(step.premises.begin(), earlier.premises.begin(), earlier.premises.end());
        step.rule = step.rule == earlier.rule ? step.rule : ProofRule::Subsumption;
    }
}

/// Turns the chosen inferences into steps, leaving out those that a reader would take for granted.
class ProofBuilder {
public:
    using FactId = InferenceGraph::FactId;

    /// The graph numbers the lemmas after the axioms.
    ProofBuilder(const KnowledgeBase& kb, const Justification& axioms, std::span<const ValueLemma> lemmas,
                 Term claim, const InferenceGraph& graph)
        : kb_(kb), terms_(*kb.terms), axioms_(axioms), lemmas_(lemmas), claim_(claim), graph_(graph) {}

    Proof build(const std::vector<std::uint32_t>& reasonOf, Budget& budget) {
        for (std::vector<FactId> open{InferenceGraph::kConclusion}; !open.empty();) {
            budget.poll();
            const InferenceGraph::Inference& inference = graph_.inferences()[reasonOf[open.back()]];
            const auto* missing = std::ranges::find_if(
                inference.premises, [&](FactId premise) { return !stepOf_.contains(premise); });
            if (missing != inference.premises.end()) {
                open.push_back(*missing);
            } else {
                const std::uint32_t step = add(inference);
                stepOf_.emplace(open.back(), step);
                open.pop_back();
            }
        }
        Proof proof = neededFor(std::move(steps_), stepOf_.at(InferenceGraph::kConclusion));
        joinChains(proof.steps);
        const auto last = static_cast<std::uint32_t>(proof.steps.size() - 1);
        return neededFor(std::move(proof.steps), last);
    }

private:
    std::uint32_t add(const InferenceGraph::Inference& inference) {
        const bool isClaim = inference.conclusion == InferenceGraph::kConclusion;
        Proof::Step step{isClaim ? claim_ : axiomOf(graph_.facts()[inference.conclusion]), inference.rule};
        for (const FactId premise : inference.premises)
            if (const std::uint32_t at = stepOf_.at(premise);
                !isTakenForGranted(steps_[at].rule) || inference.rule == ProofRule::Restatement)
                step.premises.push_back(at);
        if (inference.axiom != InferenceGraph::kNoAxiom)
            step.premises.push_back(inference.axiom < axioms_.size()
                                        ? addStated(axioms_[inference.axiom])
                                        : addLemma(lemmas_[inference.axiom - axioms_.size()]));
        return intern(std::move(step));
    }

    std::uint32_t addStated(AxiomIndex axiom) {
        return intern({kb_.axioms[axiom].body, ProofRule::Stated, {}, axiom});
    }

    std::uint32_t addLemma(const ValueLemma& lemma) {
        Proof::Step step{lemma.inclusion, ProofRule::Values};
        for (const AxiomIndex axiom : lemma.premises)
            step.premises.push_back(addStated(axiom));
        return intern(std::move(step));
    }

    std::uint32_t intern(Proof::Step step) {
        const auto [entry, isNew] = stepWith_.try_emplace(step.conclusion, steps_.size());
        if (isNew)
            steps_.push_back(std::move(step));
        return entry->second;
    }

    [[nodiscard]] bool isOne(Term conceptTerm) const {
        return terms_.kind(conceptTerm) == Kind::OneOf && terms_.arguments(conceptTerm).size() == 1;
    }

    /// What is said of `{a}` is written as an assertion.
    Term axiomOf(const InferenceGraph::Fact& fact) {
        Term super = fact.super;
        if (fact.role)
            super = isOne(super) ? terms_.make(Kind::HasValue, {*fact.role, terms_.argument(super, 0)})
                                 : terms_.make(Kind::Some, {*fact.role, super});
        if (!isOne(fact.sub))
            return withReadableNames(terms_.make(Kind::SubClassOf, {fact.sub, super}));
        const Term individual = terms_.argument(fact.sub, 0);
        return withReadableNames(
            terms_.kind(super) == Kind::HasValue
                ? terms_.make(Kind::ObjectPropertyAssertion,
                              {terms_.argument(super, 0), individual, terms_.argument(super, 1)})
                : terms_.make(Kind::ClassAssertion, {super, individual}));
    }

    /// A claim about roles is proved for an arbitrary concept, which needs a name that can be printed.
    Term withReadableNames(Term root) {
        visitBottomUp(
            terms_, root, [&](Term term) { return readable_.contains(term); },
            [&](Term term) {
                std::vector<Term> arguments;
                for (const Term argument : terms_.arguments(term))
                    arguments.push_back(readable_.at(argument));
                const Term shown = isInternalName(terms_, term) ? unusedName(terms_.kind(term))
                                   : arguments.empty()
                                       ? term
                                       : terms_.make(terms_.kind(term), arguments, terms_.number(term));
                readable_.emplace(term, shown);
            });
        return readable_.at(root);
    }

    Term unusedName(Kind kind) {
        if (usedNames_.empty()) {
            std::vector<Term> roots = bodiesOf(kb_, axioms_);
            roots.push_back(claim_);
            usedNames_ = subterms(terms_, roots);
        }
        std::string iri = std::string(kb_.prefixes.find("").value_or("")) + (kind == Kind::Class ? "X" : "x");
        while (std::ranges::any_of(usedNames_, [&](Term name) { return terms_.text(name) == iri; }))
            iri += '\'';
        return usedNames_.emplace_back(terms_.leaf(isIndividual(kind) ? Kind::NamedIndividual : kind, iri));
    }

    const KnowledgeBase& kb_;
    Terms& terms_;
    const Justification& axioms_;
    std::span<const ValueLemma> lemmas_;
    Term claim_;
    const InferenceGraph& graph_;
    std::vector<Proof::Step> steps_;
    absl::flat_hash_map<FactId, std::uint32_t> stepOf_;
    absl::flat_hash_map<Term, std::uint32_t> stepWith_;
    absl::flat_hash_map<Term, Term> readable_;
    std::vector<Term> usedNames_;
};

} // namespace

std::size_t Proof::inferenceCount() const {
    return std::ranges::count_if(steps, [](const Step& step) { return step.rule != ProofRule::Stated; });
}

std::optional<Proof> findProof(const KnowledgeBase& kb, const Justification& axioms, Term claim,
                               Budget& budget) {
    for (const AxiomIndex axiom : axioms)
        if (kb.axioms[axiom].body == claim)
            return Proof{{{claim, ProofRule::Stated, {}, axiom}}};
    ValueLemmas lemmas(kb, axioms, claim, budget);
    while (true) {
        std::vector<Term> given = bodiesOf(kb, axioms);
        for (const ValueLemma& lemma : lemmas.found())
            given.push_back(lemma.inclusion);
        const InferenceGraph graph =
            recordInferences(*kb.terms, given, claim, Recording::AllDerivations, budget).graph;
        if (const std::vector<std::uint32_t> reasonOf = graph.smallestProof(budget); !reasonOf.empty())
            return ProofBuilder(kb, axioms, lemmas.found(), claim, graph).build(reasonOf, budget);
        if (!lemmas.findMore())
            return std::nullopt;
    }
}

} // namespace alcove
