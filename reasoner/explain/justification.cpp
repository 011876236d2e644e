// Black-box: the engines are asked about ever smaller sets of axioms, so it works for every logic that they
// decide.

#include "reasoner/explain/justification.h"

#include "reasoner/analysis/module.h"
#include "reasoner/services/admission.h"
#include "reasoner/services/prover.h"

#include <absl/container/flat_hash_set.h>

namespace alcove {
namespace {

constexpr MessageType kExplaining = messageType("explaining", "Finding a justification");
constexpr std::size_t kFirstGuess = 16;

class JustificationSearch {
public:
    JustificationSearch(const KnowledgeBase& kb, Term axiom, Budget& budget)
        : kb_(kb), axiom_(axiom), goals_(goalsOf(*kb.terms, axiom)), budget_(budget) {}

    std::optional<std::vector<Term>> find(std::span<const Term> axioms) {
        std::vector<Term> module;
        for (const Term axiom : moduleOf(axioms, std::span(&axiom_, 1)))
            (kb_.terms->kind(axiom) == Kind::DatatypeDefinition ? definitions_ : module).push_back(axiom);
        // The axioms nearest to the question come first, and are usually enough.
        for (std::size_t size = kFirstGuess;; size *= 4) {
            const std::span<const Term> nearest = std::span(module).first(std::min(size, module.size()));
            if (entail(nearest))
                return withDefinitions(minimise({nearest.begin(), nearest.end()}));
            if (size >= module.size())
                return std::nullopt;
        }
    }

private:
    std::vector<Term> moduleOf(std::span<const Term> axioms, std::span<const Term> seeds) {
        std::vector<Term> module;
        for (const std::uint32_t position : extractModule(*kb_.terms, axioms, seeds, budget_))
            module.push_back(axioms[position]);
        return module;
    }

    /// A datatype means nothing without its definition, so the two stay together.
    std::vector<Term> withDefinitions(std::vector<Term> axioms) {
        axioms.push_back(axiom_);
        const std::vector<Term> used = moduleOf(definitions_, axioms);
        axioms.pop_back();
        axioms.insert(axioms.end(), used.begin(), used.end());
        return axioms;
    }

    bool entail(std::span<const Term> axioms) {
        budget_.report({kExplaining});
        return Prover(kb_.terms, definitions_, {}).with(axioms).prove(goals_, budget_).verdict ==
               Verdict::Yes;
    }

    /// Drops blocks of axioms that are not needed, halving the blocks down to single axioms.
    std::vector<Term> minimise(std::vector<Term> axioms) {
        for (std::size_t block = std::max<std::size_t>(axioms.size() / 2, 1);; block /= 2) {
            for (std::size_t end = axioms.size(); end > 0; end -= std::min(block, end)) {
                std::vector<Term> rest = axioms;
                rest.erase(rest.begin() + static_cast<std::ptrdiff_t>(end - std::min(block, end)),
                           rest.begin() + static_cast<std::ptrdiff_t>(end));
                if (entail(rest))
                    axioms = std::move(rest);
            }
            if (block == 1)
                return axioms;
        }
    }

    const KnowledgeBase& kb_;
    Term axiom_;
    std::vector<Goal> goals_;
    Budget& budget_;
    std::vector<Term> definitions_;
};

Justification firstOccurrences(const KnowledgeBase& kb, std::span<const Term> axioms) {
    absl::flat_hash_set<Term> wanted(axioms.begin(), axioms.end());
    Justification indices;
    for (AxiomIndex index = 0; index < kb.axioms.size(); ++index)
        if (wanted.erase(kb.axioms[index].body) > 0)
            indices.push_back(index);
    return indices;
}

} // namespace

Explanation explain(const KnowledgeBase& kb, const Question& question, Budget& budget) {
    const auto answer = [&] {
        // The reasoner does not outlive this call, so it need not own the knowledge base.
        return Reasoner(std::shared_ptr<const KnowledgeBase>(std::shared_ptr<void>(), &kb))
            .ask(question, budget);
    };
    if (question.type == Question::Type::Describe)
        return {answer()};
    const Answer explained = Answer::of(question.type == Question::Type::Entailed);
    try {
        const Term axiom = axiomBehind(*kb.terms, question);
        Admission admission(kb, budget);
        if (!admission.whyUnsupported(axiom)) {
            if (const auto found = JustificationSearch(kb, axiom, budget).find(admission.axioms()))
                return {explained, firstOccurrences(kb, *found)};
        } else if (Justification stated = firstOccurrences(kb, std::span(&axiom, 1)); !stated.empty()) {
            return {explained, std::move(stated)};
        }
    } catch (const Interrupted& interrupted) {
        return {Answer::unknown(interrupted.reason)};
    } catch (const std::bad_alloc&) {
        return {Answer::unknown({kOutOfMemory})};
    }
    return {answer()};
}

} // namespace alcove
