#pragma once

#include "reasoner/base/budget.h"
#include "reasoner/kb/answer.h"
#include "reasoner/kb/knowledge_base.h"

namespace alcove {

/// What is to be explained: that an axiom is entailed.
struct Claim {
    Term axiom{};
    bool finite = false; ///< Over finite models.

    /// Of a question that is not `Describe`. For satisfiability and consistency it is the answer "no".
    static Claim behind(const Question& question, Terms& terms);
};

/// What all explanations of one knowledge base start from. Making it takes time in proportion to the
/// knowledge base, and after that a question costs only what its module does. Threads may share one.
class Explainer {
public:
    /// The knowledge base must outlive it. Throws `Interrupted` when the budget ends.
    Explainer(const KnowledgeBase& kb, Budget& budget);
    ~Explainer();

    [[nodiscard]] const KnowledgeBase& kb() const;
    /// The axioms that the engines take and that can matter for the names in `subject`, the nearest first.
    /// One that is written twice is here twice.
    [[nodiscard]] std::vector<AxiomIndex> moduleOf(Term subject, Budget& budget) const;
    [[nodiscard]] std::optional<Message> whyUnsupported(Term axiom) const;
    /// Why what was left out of the reasoning could give the axiom.
    [[nodiscard]] std::optional<Message> whyUnsure(Term axiom, Budget& budget) const;

private:
    struct Index;
    std::unique_ptr<Index> index_;
};

/// Asks the engines as black boxes, so it works for every logic that they decide. They must support the
/// axioms and the claim. Throws `Interrupted` when the budget ends.
Answer follows(const Claim& claim, const std::shared_ptr<Terms>& terms, std::vector<Term> axioms,
               Budget& budget);

std::vector<Term> bodiesOf(const KnowledgeBase& kb, std::span<const AxiomIndex> axioms);

} // namespace alcove
