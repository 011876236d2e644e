#include "reasoner/explain/explainer.h"

#include "reasoner/analysis/module.h"
#include "reasoner/services/prover.h"
#include "reasoner/services/usable_axioms.h"

#include <absl/container/flat_hash_set.h>

namespace alcove {
namespace {

std::vector<AxiomIndex> placesOfUsable(const KnowledgeBase& kb, const UsableAxioms& usable) {
    const absl::flat_hash_set<Term> taken(usable.axioms().begin(), usable.axioms().end());
    std::vector<AxiomIndex> places;
    for (AxiomIndex index = 0; index < kb.axioms.size(); ++index)
        if (const Term body = kb.axioms[index].body;
            isLogicalAxiom(kb.terms->kind(body)) && taken.contains(body))
            places.push_back(index);
    return places;
}

} // namespace

Claim Claim::behind(const Question& question, Terms& terms) {
    return {axiomBehind(terms, question), question.finite};
}

struct Explainer::Index {
    Index(const KnowledgeBase& base, Budget& budget)
        : kb(base), usable(base, budget), places(placesOfUsable(base, usable)),
          modules(*base.terms, bodiesOf(base, places), Locality::Bottom, budget) {}

    const KnowledgeBase& kb;
    std::mutex usableMutex;
    UsableAxioms usable;
    std::vector<AxiomIndex> places;
    ModuleIndex modules;
};

Explainer::Explainer(const KnowledgeBase& kb, Budget& budget) : index_(std::make_unique<Index>(kb, budget)) {}

Explainer::~Explainer() = default;

const KnowledgeBase& Explainer::kb() const {
    return index_->kb;
}

std::vector<AxiomIndex> Explainer::moduleOf(Term subject, Budget& budget) const {
    std::vector<AxiomIndex> module = index_->modules.extract(std::span(&subject, 1), budget);
    for (AxiomIndex& position : module)
        position = index_->places[position];
    return module;
}

std::optional<Message> Explainer::whyUnsupported(Term axiom) const {
    const std::lock_guard lock(index_->usableMutex);
    return index_->usable.whyUnsupported(axiom);
}

std::optional<Message> Explainer::whyUnsure(Term axiom, Budget& budget) const {
    const std::lock_guard lock(index_->usableMutex);
    return index_->usable.whyUnsure(std::span(&axiom, 1), budget);
}

Answer follows(const Claim& claim, const std::shared_ptr<Terms>& terms, std::vector<Term> axioms,
               Budget& budget) {
    budget.check();
    if (!claim.finite)
        return Prover(terms, std::move(axioms), {}).prove(goalsOf(*terms, claim.axiom), budget);
    auto part = std::make_shared<KnowledgeBase>(KnowledgeBase{terms});
    for (const Term axiom : axioms)
        part->axioms.push_back({axiom});
    Answer answer = Reasoner(part).ask({Question::Type::Entailed, claim.axiom, true}, budget);
    budget.check();
    return answer;
}

std::vector<Term> bodiesOf(const KnowledgeBase& kb, std::span<const AxiomIndex> axioms) {
    std::vector<Term> bodies;
    bodies.reserve(axioms.size());
    for (const AxiomIndex axiom : axioms)
        bodies.push_back(kb.axioms[axiom].body);
    return bodies;
}

} // namespace alcove
