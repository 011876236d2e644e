// All justifications by resolution with answer literals (Kazakov and Skočovský, "Enumerating Justifications
// using Resolution").
//
// A clause is a recorded inference, or a resolvent of several, with the axioms that they use. Clauses with
// fewer axioms go first, so a clause that gives the conclusion outright holds a justification, unless it
// holds an earlier one. Unlike a hitting-set tree or the SAT loop, this need not go through all repairs to
// know that it has every justification.

#include "reasoner/explain/inferences/inference_graph.h"

#include "reasoner/base/assertion.h"

#include <deque>
#include <queue>

namespace alcove {
namespace {

constexpr std::size_t kMostClauses = 400'000;
constexpr std::size_t kMostComparisons = 400'000'000;
/// A premise with more derivations than this is not unfolded: the clause waits to be used as a premise.
constexpr std::size_t kMostDerivationsToUnfold = 2;

/// A sorted set with a summary that settles most tests of inclusion.
struct SummarisedSet {
    SummarisedSet() = default;
    explicit SummarisedSet(Subset sorted) : items(std::move(sorted)) {
        for (const std::uint32_t item : items)
            summary |= std::uint64_t{1} << (item % 64);
    }

    [[nodiscard]] bool includes(const SummarisedSet& other) const {
        return (other.summary & ~summary) == 0 && std::ranges::includes(items, other.items);
    }

    Subset items;
    std::uint64_t summary = 0;
};

Subset unionOf(const Subset& first, const Subset& second) {
    Subset both;
    both.reserve(first.size() + second.size());
    std::ranges::set_union(first, second, std::back_inserter(both));
    return both;
}

class Resolution {
public:
    using FactId = InferenceGraph::FactId;

    Resolution(const InferenceGraph& graph, Budget& budget) : budget_(budget), facts_(graph.facts().size()) {
        for (const InferenceGraph::Inference& inference : graph.inferences()) {
            budget.poll();
            ++facts_[inference.conclusion].derivations;
            Subset premises(inference.premises.begin(), inference.premises.end());
            std::ranges::sort(premises);
            premises.erase(std::unique(premises.begin(), premises.end()), premises.end());
            add(inference.conclusion, std::move(premises),
                inference.axiom == InferenceGraph::kNoAxiom ? Subset() : Subset{inference.axiom});
        }
    }

    bool run(const std::function<void(const Subset&)>& onFound) {
        while (!waiting_.empty()) {
            budget_.check();
            if (isTooLarge())
                return false;
            Clause& clause = clauses_[std::get<2>(waiting_.top())];
            waiting_.pop();
            if (isRedundant(clause)) {
                clause = {};
            } else if (clause.conclusion == InferenceGraph::kConclusion && clause.premises.items.empty()) {
                ALCOVE_ASSERT(found_.empty() ||
                              found_.back()->axioms.items.size() <= clause.axioms.items.size());
                found_.push_back(&clause);
                onFound(clause.axioms.items);
            } else {
                facts_[clause.conclusion].kept.push_back(&clause);
                resolve(clause);
            }
        }
        return true;
    }

private:
    struct Clause {
        FactId conclusion = 0;
        SummarisedSet premises;
        SummarisedSet axioms;
    };
    struct ClausesOfFact {
        std::size_t derivations = 0;
        std::vector<const Clause*> kept;
        std::vector<const Clause*> giving;  ///< Resolved on their conclusion, which is this fact.
        std::vector<const Clause*> needing; ///< Their selected premise is this fact.
    };
    /// The numbers of axioms and of premises, and the position.
    using Rank = std::tuple<std::size_t, std::size_t, std::size_t>;

    [[nodiscard]] bool isTooLarge() const {
        return clauses_.size() > kMostClauses || comparisons_ > kMostComparisons;
    }

    void add(FactId conclusion, Subset premises, Subset axioms) {
        if (std::ranges::binary_search(premises, conclusion))
            return;
        waiting_.emplace(axioms.size(), premises.size(), clauses_.size());
        clauses_.push_back(
            {conclusion, SummarisedSet(std::move(premises)), SummarisedSet(std::move(axioms))});
    }

    bool isRedundant(const Clause& clause) {
        const auto subsumes = [&](const Clause* other) {
            ++comparisons_;
            return clause.axioms.includes(other->axioms) && clause.premises.includes(other->premises);
        };
        return std::ranges::any_of(found_, subsumes) ||
               std::ranges::any_of(facts_[clause.conclusion].kept, subsumes);
    }

    void resolve(const Clause& clause) {
        const auto derivationsOf = [&](FactId fact) { return facts_[fact].derivations; };
        const auto premise = std::ranges::min_element(clause.premises.items, {}, derivationsOf);
        if (premise != clause.premises.items.end() && (clause.conclusion == InferenceGraph::kConclusion ||
                                                       derivationsOf(*premise) <= kMostDerivationsToUnfold)) {
            facts_[*premise].needing.push_back(&clause);
            for (const Clause* giving : facts_[*premise].giving)
                addResolvent(*giving, clause);
        } else {
            facts_[clause.conclusion].giving.push_back(&clause);
            for (const Clause* needing : facts_[clause.conclusion].needing)
                addResolvent(clause, *needing);
        }
    }

    // Resolution:  P → f by the axioms A,   f ∧ Q → g by the axioms B
    //              ──────────────────────────────────────────────────
    //                        P ∧ Q → g by the axioms A ∪ B
    void addResolvent(const Clause& giving, const Clause& needing) {
        budget_.poll();
        Subset premises = unionOf(giving.premises.items, needing.premises.items);
        std::erase(premises, giving.conclusion);
        add(needing.conclusion, std::move(premises), unionOf(giving.axioms.items, needing.axioms.items));
    }

    Budget& budget_;
    std::deque<Clause> clauses_;
    std::vector<ClausesOfFact> facts_;
    std::priority_queue<Rank, std::vector<Rank>, std::greater<>> waiting_;
    std::vector<const Clause*> found_;
    std::size_t comparisons_ = 0;
};

} // namespace

bool InferenceGraph::enumerate(const std::function<void(const Subset&)>& onFound, Budget& budget) const {
    return inferences_.size() <= kMostClauses && Resolution(*this, budget).run(onFound);
}

} // namespace alcove
