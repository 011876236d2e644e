#include "reasoner/explain/justification.h"

#include "reasoner/explain/axiom_subsets.h"
#include "reasoner/services/reasoner.h"

namespace alcove {
namespace {

std::optional<Justification> findJustification(const KnowledgeBase& kb, Term axiom, Budget& budget) {
    Admission admission(kb, budget);
    if (admission.whyUnsupported(axiom)) {
        const auto stated = std::ranges::find(kb.axioms, axiom, &Axiom::body);
        return stated == kb.axioms.end()
                   ? std::nullopt
                   : std::optional(Justification{static_cast<AxiomIndex>(stated - kb.axioms.begin())});
    }
    AxiomSubsets subsets(kb, admission, axiom, budget);
    const std::optional<AxiomSubsets::Subset> needed = subsets.minimise(subsets.without({}));
    return needed ? std::optional(subsets.justificationOf(*needed)) : std::nullopt;
}

} // namespace

Explanation explain(const KnowledgeBase& kb, const Question& question, Budget& budget) {
    try {
        if (question.type != Question::Type::Describe)
            if (std::optional<Justification> found =
                    findJustification(kb, axiomBehind(*kb.terms, question), budget))
                return {Answer::of(question.type == Question::Type::Entailed), std::move(found)};
    } catch (const Interrupted& interrupted) {
        return {Answer::unknown(interrupted.reason)};
    } catch (const std::bad_alloc&) {
        return {Answer::unknown({kOutOfMemory})};
    }
    // The reasoner does not outlive this call, so it need not own the knowledge base.
    return {
        Reasoner(std::shared_ptr<const KnowledgeBase>(std::shared_ptr<void>(), &kb)).ask(question, budget)};
}

} // namespace alcove
