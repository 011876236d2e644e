// Consequence-based reasoning for EL that records its inferences, for glass-box explanation.
//
// The engine in engines/saturation owes its speed to shortcuts, such as closing the role hierarchy in
// advance, that would hide which axioms a step needs. This one takes a step for each axiom that it uses, and
// only ever runs on a module. The functions `process…` find the premises, whichever comes last, and each
// function `apply…` is a rule, named as in `ProofRule`.

#include "reasoner/explain/inferences/el_recorder.h"

#include "reasoner/explain/inferences/el_rules.h"

#include <absl/container/node_hash_map.h>

#include <deque>

namespace alcove {
namespace {

constexpr std::size_t kMostInferences = 2'000'000;

class ElRecorder {
public:
    using FactId = InferenceGraph::FactId;
    using Premises = absl::InlinedVector<FactId, 2>;
    static constexpr std::uint32_t kNoAxiom = InferenceGraph::kNoAxiom;

    ElRecorder(Terms& terms, std::span<const Term> axioms, Term conclusion, Recording recording,
               Budget& budget)
        : terms_(terms), goals_(goalsOf(terms, conclusion)), rules_(terms, axioms, goals_, budget),
          recordsAll_(recording == Recording::AllDerivations), budget_(budget) {}

    RecordedInferences run() {
        facts_.emplace_back();
        states_.emplace_back();
        Premises goals;
        for (const Goal& goal : goals_) {
            const auto [sub, super] = goal.inclusion;
            goals.push_back(facts_.size());
            goalsAbout_[sub].push_back(facts_.size());
            facts_.push_back({sub, super});
            states_.emplace_back();
        }
        for (const Goal& goal : goals_)
            open(goal.inclusion.sub, 0);
        unreachedGoals_ = goals.size();
        inferences_.push_back({InferenceGraph::kConclusion, ProofRule::Restatement, goals});
        saturate();
        // Far individuals matter only if they make everything follow.
        for (const Term individual : rules_.individuals()) {
            if (isOver())
                break;
            open(individual, 0);
            saturate();
        }
        const bool isExhaustive = !isOver() && rules_.coversGoals();
        return {InferenceGraph(facts_, std::move(inferences_), budget_), isExhaustive, rules_.isCovered()};
    }

private:
    // In place of a role, in the key of a fact. Only what an axiom gave is decomposed: decomposing what was
    // composed would yield nothing new.
    static constexpr Term kSubsumer = kTop;
    static constexpr Term kToDecompose = kBottom;

    struct State {
        Term role = kSubsumer;
        bool isProcessed = false;
    };
    /// A concept whose subsumers are being derived.
    struct Context {
        std::size_t depth = 0;
        std::optional<FactId> emptiness;
        std::vector<FactId> incoming;
    };
    /// The processed facts that meet at a context and a role.
    struct Junction {
        std::vector<FactId> incoming;
        std::vector<FactId> outgoing;
        std::vector<std::pair<FactId, Term>> fillers; ///< Each with the existential that it gives.
    };

    [[nodiscard]] bool isOver() const {
        return inferences_.size() > kMostInferences || (!recordsAll_ && unreachedGoals_ == 0);
    }

    /// Contexts near the goals go first, which keeps the first derivation short and early.
    void saturate() {
        while (shallowest_ < queues_.size() && !isOver()) {
            budget_.poll();
            std::deque<FactId>& queue = queues_[shallowest_];
            if (queue.empty()) {
                ++shallowest_;
                continue;
            }
            const FactId fact = queue.front();
            queue.pop_front();
            states_[fact].isProcessed = true;
            if (const Term role = states_[fact].role; role == kSubsumer)
                processSubsumer(fact, facts_[fact].sub, facts_[fact].super);
            else if (role == kToDecompose)
                decompose(fact, facts_[fact].sub, facts_[fact].super);
            else
                processLink(fact, facts_[fact].sub, role, facts_[fact].super);
        }
    }

    // Identity and Top:  C has a context
    //                    ───────────────
    //                     C ⊑ C,  C ⊑ ⊤
    void open(Term root, std::size_t depth) {
        if (!contexts_.try_emplace(root, Context{depth}).second)
            return;
        queues_.resize(std::max(queues_.size(), depth + 1));
        deriveDecomposable(root, root, ProofRule::Identity, {});
        derive(root, kSubsumer, kTop, ProofRule::Top, {});
    }

    void derive(Term sub, Term role, Term super, ProofRule rule, const Premises& premises,
                std::uint32_t axiom = kNoAxiom) {
        budget_.poll();
        const auto [entry, isNew] = ids_.try_emplace({sub, role, super}, facts_.size());
        if (isNew) {
            const bool isLink = role != kSubsumer && role != kToDecompose;
            facts_.push_back({sub, super, isLink ? std::optional(role) : std::nullopt});
            states_.push_back({role});
            const std::size_t depth = contexts_.at(sub).depth;
            queues_[depth].push_back(entry->second);
            shallowest_ = std::min(shallowest_, depth);
        }
        if (isNew || recordsAll_)
            inferences_.push_back({entry->second, rule, premises, axiom});
    }

    void deriveDecomposable(Term sub, Term super, ProofRule rule, const Premises& premises,
                            std::uint32_t axiom = kNoAxiom) {
        const Kind kind = terms_.kind(super);
        const bool hasParts = kind == Kind::And || kind == Kind::Some || kind == Kind::HasValue;
        derive(sub, hasParts ? kToDecompose : kSubsumer, super, rule, premises, axiom);
    }

    void decompose(FactId fact, Term sub, Term super) {
        derive(sub, kSubsumer, super, ProofRule::Restatement, {fact});
        if (terms_.kind(super) == Kind::And)
            applyConjunct(fact, sub, super);
        else
            applySuccessor(fact, sub, super);
    }

    // Conjunct:    C ⊑ D ⊓ E
    //            ─────────────
    //            C ⊑ D,  C ⊑ E
    void applyConjunct(FactId fact, Term sub, Term super) {
        for (const Term part : terms_.arguments(super))
            deriveDecomposable(sub, part, ProofRule::Conjunct, {fact});
    }

    // Successor:  C ⊑ ∃r.D,  r has a range
    //             ────────────────────────
    //                C ⊑ ∃r.(D ⊓ ∃r⁻.⊤)
    // Without a range, or where D is an individual, the link leads to D itself.
    void applySuccessor(FactId fact, Term sub, Term super) {
        const Term role = terms_.argument(super, 0);
        const Term filler = rules_.fillerOf(super);
        Term target = filler;
        if (rules_.ofRole(role).hasRange && !rules_.isIndividualConcept(filler))
            target = filler == kTop ? rules_.reachedBy(role)
                                    : terms_.make(Kind::And, {filler, rules_.reachedBy(role)});
        open(target, contexts_.at(sub).depth + 1);
        derive(sub, role, target, target == filler ? ProofRule::Restatement : ProofRule::Successor, {fact});
    }

    void processSubsumer(FactId fact, Term sub, Term super) {
        const ElRules::OfConcept& rules = rules_.ofConcept(super);
        for (const ElRules::Told& told : rules.told)
            applySubsumption(fact, sub, told);
        for (const Term conjunction : rules.conjunctions)
            applyConjunction(sub, conjunction);
        for (const Term disjunction : rules.disjunctions)
            applyDisjunction(fact, sub, disjunction);
        for (const auto& [whole, role] : rules.existentials) {
            Junction& junction = junctions_[{sub, role}];
            junction.fillers.emplace_back(fact, whole);
            for (const FactId link : junction.incoming)
                applyExistential(link, fact, whole);
        }
        for (const std::uint32_t list : rules.lists) {
            const std::uint32_t axiom = rules_.axiomOfList(list);
            std::vector<FactId>& members = members_[{sub, list}];
            for (const FactId other : members)
                applyDisjointness(other, fact, sub, axiom);
            members.push_back(fact);
        }
        if (super == kBottom) {
            Context& context = contexts_.at(sub);
            context.emptiness = fact;
            for (const FactId link : context.incoming)
                applyEmptyFiller(link, fact);
        }
        reachGoals(fact, sub, super);
    }

    // Conjunction:  C ⊑ D,  C ⊑ E,  D ⊓ E occurs on a left side
    //               ───────────────────────────────────────────
    //                                C ⊑ D ⊓ E
    void applyConjunction(Term sub, Term conjunction) {
        Premises premises;
        for (const Term part : terms_.arguments(conjunction)) {
            const auto found = ids_.find(std::tuple(sub, kSubsumer, part));
            if (found == ids_.end() || !states_[found->second].isProcessed)
                return;
            premises.push_back(found->second);
        }
        derive(sub, kSubsumer, conjunction, ProofRule::Conjunction, premises);
    }

    void processLink(FactId link, Term from, Term role, Term to) {
        const ElRules::OfRole& rules = rules_.ofRole(role);
        Context& target = contexts_.at(to);
        target.incoming.push_back(link);
        if (target.emptiness)
            applyEmptyFiller(link, *target.emptiness);
        Junction& end = junctions_[{to, role}];
        end.incoming.push_back(link);
        for (const auto& [filler, whole] : end.fillers)
            applyExistential(link, filler, whole);
        for (const ElRules::Told& told : rules.superRoles)
            applySubRole(link, told);
        if (rules.hasRange && rules_.isIndividualConcept(from) && rules_.isIndividualConcept(to))
            applyAssertedSuccessor(link, role, to);

        if (!rules.asSecond.empty())
            junctions_[{from, role}].outgoing.push_back(link);
        for (const auto& [second, told] : rules.asFirst)
            if (const auto found = junctions_.find(std::pair(to, second)); found != junctions_.end())
                for (const FactId next : found->second.outgoing)
                    applyChain(link, next, told);
        for (const auto& [first, told] : rules.asSecond)
            if (const auto found = junctions_.find(std::pair(from, first)); found != junctions_.end())
                for (const FactId before : found->second.incoming)
                    applyChain(before, link, told);
    }

    // Subsumption:  C ⊑ D,  the axiom D ⊑ E
    //               ───────────────────────
    //                        C ⊑ E
    // Definition, Domain and Range are this rule, for the inclusions that such axioms amount to.
    void applySubsumption(FactId fact, Term sub, const ElRules::Told& told) {
        deriveDecomposable(sub, told.result, told.rule, {fact}, told.axiom);
    }

    // Disjunction:  C ⊑ D,  D ⊔ E occurs on a left side
    //               ───────────────────────────────────
    //                            C ⊑ D ⊔ E
    void applyDisjunction(FactId fact, Term sub, Term disjunction) {
        derive(sub, kSubsumer, disjunction, ProofRule::Disjunction, {fact});
    }

    // Existential:  C ⊑ ∃r.D,  D ⊑ E,  ∃r.E occurs on a left side
    //               ─────────────────────────────────────────────
    //                                  C ⊑ ∃r.E
    void applyExistential(FactId link, FactId filler, Term existential) {
        derive(facts_[link].sub, kSubsumer, existential, ProofRule::Existential, {link, filler});
    }

    // EmptyFiller:  C ⊑ ∃r.D,  D ⊑ ⊥
    //               ────────────────
    //                    C ⊑ ⊥
    void applyEmptyFiller(FactId link, FactId emptiness) {
        derive(facts_[link].sub, kSubsumer, kBottom, ProofRule::EmptyFiller, {link, emptiness});
    }

    // Disjointness:  C ⊑ D,  C ⊑ E,  the axiom Disjoint(D, E)
    //                ────────────────────────────────────────
    //                                 C ⊑ ⊥
    // Contradiction is this rule for D and ¬D, which needs no axiom.
    void applyDisjointness(FactId first, FactId second, Term sub, std::uint32_t axiom) {
        derive(sub, kSubsumer, kBottom,
               axiom == kNoAxiom ? ProofRule::Contradiction : ProofRule::Disjointness, {first, second},
               axiom);
    }

    // SubRole:  C ⊑ ∃r.D,  the axiom r ⊑ s
    //           ──────────────────────────
    //                    C ⊑ ∃s.D
    void applySubRole(FactId link, const ElRules::Told& told) {
        derive(facts_[link].sub, told.result, facts_[link].super, told.rule, {link}, told.axiom);
    }

    // Chain:  C ⊑ ∃r.D,  D ⊑ ∃s.E,  the axiom r ∘ s ⊑ t
    //         ─────────────────────────────────────────
    //                          C ⊑ ∃t.E
    // Transitivity is this rule for r ∘ r ⊑ r.
    void applyChain(FactId first, FactId second, const ElRules::Told& told) {
        derive(facts_[first].sub, told.result, facts_[second].super, told.rule, {first, second}, told.axiom);
    }

    // Successor, of individuals:  r(a, b),  r has a range
    //                             ───────────────────────
    //                                    b : ∃r⁻.⊤
    void applyAssertedSuccessor(FactId link, Term role, Term to) {
        derive(to, kSubsumer, rules_.reachedBy(role), ProofRule::Successor, {link});
    }

    // EmptyConcept:  C ⊑ ⊥
    //                ─────
    //                C ⊑ D
    //
    // Inconsistency:  a : ⊥
    //                 ─────
    //                 C ⊑ D
    // Both are applied only where C ⊑ D is a goal.
    void reachGoals(FactId fact, Term sub, Term super) {
        const auto reach = [&](FactId goal, ProofRule rule) {
            const bool isNew = !std::exchange(states_[goal].isProcessed, true);
            unreachedGoals_ -= isNew ? 1 : 0;
            if (isNew || recordsAll_)
                inferences_.push_back({goal, rule, {fact}});
        };
        if (const auto about = goalsAbout_.find(sub); about != goalsAbout_.end())
            for (const FactId goal : about->second)
                if (facts_[goal].super == super || super == kBottom)
                    reach(goal,
                          facts_[goal].super == super ? ProofRule::Restatement : ProofRule::EmptyConcept);
        if (super == kBottom && rules_.isIndividualConcept(sub))
            for (FactId goal = 1; goal <= goals_.size(); ++goal)
                reach(goal, ProofRule::Inconsistency);
    }

    Terms& terms_;
    std::vector<Goal> goals_;
    ElRules rules_;
    bool recordsAll_;
    Budget& budget_;

    std::vector<InferenceGraph::Fact> facts_; ///< The conclusion, the goals, and then what is derived.
    std::vector<State> states_;
    std::vector<InferenceGraph::Inference> inferences_;
    absl::flat_hash_map<std::tuple<Term, Term, Term>, FactId> ids_;
    absl::flat_hash_map<Term, Context> contexts_;
    absl::node_hash_map<std::pair<Term, Term>, Junction> junctions_;
    absl::flat_hash_map<std::pair<Term, std::uint32_t>, std::vector<FactId>> members_;
    absl::flat_hash_map<Term, std::vector<FactId>> goalsAbout_;
    std::deque<std::deque<FactId>> queues_; ///< By the depth of the context.
    std::size_t shallowest_ = 0;
    std::size_t unreachedGoals_ = 0;
};

} // namespace

RecordedInferences recordInferences(Terms& terms, std::span<const Term> axioms, Term conclusion,
                                    Recording recording, Budget& budget) {
    return ElRecorder(terms, axioms, conclusion, recording, budget).run();
}

} // namespace alcove
