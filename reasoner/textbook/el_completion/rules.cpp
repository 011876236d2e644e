// The completion rules for EL++ (Baader, Brandt and Lutz, "Pushing the EL Envelope", 2005, Table 2).
//
// Each basic concept C is a node. D ∈ S(C) means C ⊑ D, and (C, D) ∈ R(r) means C ⊑ ∃r.D. The rules extend S
// and R until nothing is new. A tableau would build a successor for each ∃r.D where it occurs. Here all share
// the node of D, which is sound since EL++ has neither value restrictions nor inverse roles, and keeps the
// graph polynomial.
//
// Each new fact waits in a queue, and is then tried as each premise of each rule. So a rule with two facts as
// premises is tried for whichever comes last.

#include "reasoner/textbook/el_completion/labels.h"

#include "reasoner/base/assertion.h"
#include "reasoner/datatypes/feature_solver.h"
#include "reasoner/kb/vocabulary.h"

#include <deque>
#include <utility>

namespace alcove::procedures::completion {
namespace {

constexpr std::size_t kMostFacts = 3'000'000;
constexpr MessageType kTooManyApplications =
    messageType("el-too-many-steps", "the completion takes more than %1 steps, which is its limit");

/// Whether a feature is taken for a number by one predicate and for a string by another.
bool mixesDomains(const Terms& terms, std::span<const Term> predicates) {
    absl::flat_hash_map<Term, bool> isString;
    for (const Term predicate : predicates) {
        if (terms.kind(predicate) == Kind::FeatureSame)
            continue;
        const std::span<const Term> parts = terms.arguments(predicate);
        const Term type =
            terms.kind(parts.back()) == Kind::Literal ? terms.argument(parts.back(), 1) : parts.back();
        const bool string = terms.text(type) == iri::kString;
        for (const Term feature : parts.first(parts.size() - 1))
            if (isString.try_emplace(feature, string).first->second != string)
                return true;
    }
    return false;
}

} // namespace

class Labels::Completer {
public:
    Completer(Labels& labels, std::span<const Normaliser::Line> lines, Budget& budget)
        : labels_(labels), terms_(labels.terms_), lines_(lines), budget_(budget) {}

    void complete(std::span<const Term> concepts) {
        for (const Term basic : concepts)
            addNode(basic);
        for (std::uint32_t line = 0; line < lines_.size(); ++line)
            if (lines_[line].replacedIn == kNone)
                indexAxiom(line);
        addNode(kTop);
        labels_.initialFacts = labels_.facts.size();
        queue_.clear();

        // Node by node, so that the steps about one concept stay together.
        markNonEmpty(0, Existence::Supposed);
        for (NodeId node = 0; node < states_.size(); ++node)
            if (terms_.kind(labels_.nodes[node].basic) == Kind::OneOf)
                markNonEmpty(node, Existence::Sure);
        for (NodeId node = 0; node < states_.size(); ++node) {
            for (activate(node); !queue_.empty(); queue_.pop_front()) {
                const FactId id = queue_.front();
                labels_.facts[id].target == kNone ? processSubsumer(id) : processEdge(id);
            }
        }
    }

private:
    /// Whether a concept has an instance: a nominal leads to it (sure), or the concept in question
    /// (supposed).
    enum class Existence : std::uint8_t { Open, Supposed, Sure };

    /// For CR6: a node C that gets all of S(D). It is stored at D.
    struct SharedNominal {
        NodeId node;
        FactId premise;
        bool supposes;
    };
    struct State {
        bool active = false;
        Existence existence = Existence::Open;
        std::vector<FactId> nominals;
        std::vector<SharedNominal> sharedWith;
    };
    using LinesByTerm = absl::flat_hash_map<Term, std::vector<std::uint32_t>>;

    void addNode(Term basic) {
        const auto node = static_cast<NodeId>(states_.size());
        if (!labels_.nodeIds_.emplace(basic, node).second)
            return;
        labels_.nodes.push_back({basic});
        states_.emplace_back();
        if (isFeaturePredicate(terms_.kind(basic)))
            predicates_.push_back(basic);
        derive({node, basic});
        derive({node, kTop});
    }

    /// Under each basic concept or role on its left.
    void indexAxiom(std::uint32_t line) {
        const Term left = leftOf(line);
        const Term right = rightOf(line);
        const Kind kind = terms_.kind(left);
        const bool isComplex = kind == Kind::And || kind == Kind::Some || kind == Kind::Chain;
        for (const Term part : isComplex ? terms_.arguments(left) : std::span(&left, 1)) {
            (kind == Kind::Some ? byRestriction_ : byPart_)[part].push_back(line);
            if (isConcept(terms_.kind(part)))
                addNode(part);
        }
        if (terms_.kind(right) == Kind::Some)
            addNode(terms_.argument(right, 1));
        else if (isConcept(terms_.kind(right)) && right != kBottom)
            addNode(right);
    }

    [[nodiscard]] Term leftOf(std::uint32_t line) const { return terms_.argument(lines_[line].axiom, 0); }
    [[nodiscard]] Term rightOf(std::uint32_t line) const { return terms_.argument(lines_[line].axiom, 1); }
    static std::span<const std::uint32_t> indexed(const LinesByTerm& index, Term term) {
        const auto found = index.find(term);
        return found == index.end() ? std::span<const std::uint32_t>() : found->second;
    }

    void activate(NodeId node) {
        if (std::exchange(states_[node].active, true))
            return;
        for (const FactId id : labels_.nodes[node].subsumers)
            if (id < labels_.initialFacts)
                queue_.push_back(id);
    }

    void derive(const Fact& fact) {
        budget_.poll();
        const auto id = static_cast<FactId>(labels_.facts.size());
        if (!labels_.factIds_.try_emplace({fact.node, fact.term, fact.target}, id).second)
            return;
        if (id == kMostFacts)
            throw Interrupted({kTooManyApplications, {kMostFacts}});
        labels_.facts.push_back(fact);
        queue_.push_back(id);
        if (fact.target == kNone) {
            labels_.nodes[fact.node].subsumers.push_back(id);
        } else {
            labels_.nodes[fact.node].out.push_back(id);
            labels_.nodes[fact.target].in.push_back(id);
        }
    }

    // Which rules a fact sets off. The loops go over copies, since deriving extends the lists.

    void processSubsumer(FactId id) {
        const NodeId node = labels_.facts[id].node;
        const Term term = labels_.facts[id].term;
        for (const std::uint32_t line : indexed(byPart_, term)) {
            if (terms_.kind(leftOf(line)) == Kind::And)
                conjunctionRule(node, line);
            else if (terms_.kind(rightOf(line)) == Kind::Some)
                existentialRightRule(id, line);
            else
                inclusionRule(id, line);
        }
        if (term == kBottom || byRestriction_.contains(term)) {
            for (const FactId edge : std::vector(labels_.nodes[node].in)) {
                existentialLeftRule(edge, id);
                bottomRule(edge, id);
            }
        }
        for (const SharedNominal& shared : states_[node].sharedWith)
            nominalRule(shared, id);
        if (terms_.kind(term) == Kind::OneOf && labels_.nodes[node].basic != term)
            processNominal(id);
        if (isFeaturePredicate(terms_.kind(term)))
            concreteDomainRules(node);
    }

    void processEdge(FactId id) {
        const Fact edge = labels_.facts[id];
        activate(edge.target);
        markNonEmpty(edge.target, states_[edge.node].existence);
        for (const FactId subsumer : std::vector(labels_.nodes[edge.target].subsumers)) {
            existentialLeftRule(id, subsumer);
            bottomRule(id, subsumer);
        }
        for (const std::uint32_t line : indexed(byPart_, edge.term)) {
            if (terms_.kind(leftOf(line)) != Kind::Chain) {
                roleInclusionRule(id, line);
                continue;
            }
            for (const FactId next : std::vector(labels_.nodes[edge.target].out))
                roleChainRule(id, next, line);
            for (const FactId previous : std::vector(labels_.nodes[edge.node].in))
                roleChainRule(previous, id, line);
        }
    }

    // Inclusion (CR1):  C′ ∈ S(C),  C′ ⊑ D
    //                   ──────────────────
    //                        D ∈ S(C)
    void inclusionRule(FactId subsumer, std::uint32_t line) {
        derive(
            {labels_.facts[subsumer].node, rightOf(line), kNone, Rule::Inclusion, {subsumer, kNone}, line});
    }

    // Conjunction (CR2):  C₁ ∈ S(C),  C₂ ∈ S(C),  C₁ ⊓ C₂ ⊑ D
    //                     ───────────────────────────────────
    //                                  D ∈ S(C)
    void conjunctionRule(NodeId node, std::uint32_t line) {
        const std::span<const Term> conjuncts = terms_.arguments(leftOf(line));
        ALCOVE_ASSERT(conjuncts.size() == 2);
        const std::array both{labels_.find(node, conjuncts[0]), labels_.find(node, conjuncts[1])};
        if (both[0] != kNone && both[1] != kNone)
            derive({node, rightOf(line), kNone, Rule::Conjunction, both, line});
    }

    // Existential on the right (CR3):  C′ ∈ S(C),  C′ ⊑ ∃r.D
    //                                  ─────────────────────
    //                                      (C, D) ∈ R(r)
    void existentialRightRule(FactId subsumer, std::uint32_t line) {
        const Term role = terms_.argument(rightOf(line), 0);
        const NodeId filler = labels_.nodeOf(terms_.argument(rightOf(line), 1));
        derive({labels_.facts[subsumer].node, role, filler, Rule::ExistentialRight, {subsumer, kNone}, line});
    }

    // Existential on the left (CR4):  (C, D) ∈ R(r),  D′ ∈ S(D),  ∃r.D′ ⊑ E
    //                                 ─────────────────────────────────────
    //                                               E ∈ S(C)
    //
    // The premises say C ⊑ ∃r.D ⊑ ∃r.D′ ⊑ E. So what is learnt of D travels back along the edge.
    void existentialLeftRule(FactId edge, FactId subsumer) {
        ALCOVE_ASSERT(labels_.facts[edge].target == labels_.facts[subsumer].node);
        const NodeId node = labels_.facts[edge].node;
        const Term role = labels_.facts[edge].term;
        for (const std::uint32_t line : indexed(byRestriction_, labels_.facts[subsumer].term))
            if (terms_.argument(leftOf(line), 0) == role)
                derive({node, rightOf(line), kNone, Rule::ExistentialLeft, {edge, subsumer}, line});
    }

    // Bottom (CR5):  (C, D) ∈ R(r),  ⊥ ∈ S(D)
    //                ────────────────────────
    //                        ⊥ ∈ S(C)
    void bottomRule(FactId edge, FactId subsumer) {
        if (labels_.facts[subsumer].term == kBottom)
            derive({labels_.facts[edge].node, kBottom, kNone, Rule::Bottom, {edge, subsumer}});
    }

    // Nominal (CR6):  {a} ∈ S(C),  {a} ∈ S(D),  D has an instance,  E ∈ S(D)
    //                 ──────────────────────────────────────────────────────
    //                                        E ∈ S(C)
    //
    // D is then just {a}, and so C ⊑ D. It is enough to apply this where C or D is {a} itself. `Labels` says
    // how the third premise differs from the published one.
    void nominalRule(const SharedNominal& shared, FactId subsumer) {
        derive({shared.node,
                labels_.facts[subsumer].term,
                kNone,
                Rule::Nominal,
                {shared.premise, subsumer},
                kNone,
                shared.supposes});
    }

    // Unsatisfiable predicates (CR7):  the predicates in S(C) have no common solution
    //                                  ──────────────────────────────────────────────
    //                                                     ⊥ ∈ S(C)
    //
    // Implied predicate (CR8):  the predicates in S(C) imply the basic concept p
    //                           ────────────────────────────────────────────────
    //                                               p ∈ S(C)
    //
    // Mixed domains (CR9):  the predicates in S(C) put one feature into two concrete domains
    //                       ────────────────────────────────────────────────────────────────
    //                                                   ⊥ ∈ S(C)
    void concreteDomainRules(NodeId node) {
        std::vector<Term> held;
        for (const FactId id : labels_.nodes[node].subsumers)
            if (isFeaturePredicate(terms_.kind(labels_.facts[id].term)))
                held.push_back(labels_.facts[id].term);
        const FeatureConjunction conjunction(terms_, held);
        if (!conjunction.isSatisfiable())
            return derive({node, kBottom, kNone,
                           mixesDomains(terms_, held) ? Rule::MixedDomains : Rule::UnsatisfiablePredicates});
        for (const Term predicate : predicates_) {
            budget_.poll();
            if (labels_.find(node, predicate) == kNone && conjunction.implies(predicate))
                derive({node, predicate, kNone, Rule::ImpliedPredicate});
        }
    }

    // Role inclusion (CR10):  (C, D) ∈ R(r),  r ⊑ s
    //                         ─────────────────────
    //                             (C, D) ∈ R(s)
    void roleInclusionRule(FactId edge, std::uint32_t line) {
        const Fact& fact = labels_.facts[edge];
        derive({fact.node, rightOf(line), fact.target, Rule::RoleInclusion, {edge, kNone}, line});
    }

    // Role chain (CR11):  (C, D) ∈ R(r₁),  (D, E) ∈ R(r₂),  r₁ ∘ r₂ ⊑ r₃
    //                     ──────────────────────────────────────────────
    //                                     (C, E) ∈ R(r₃)
    void roleChainRule(FactId first, FactId second, std::uint32_t line) {
        budget_.poll();
        const std::vector<Fact>& facts = labels_.facts;
        if (std::ranges::equal(terms_.arguments(leftOf(line)),
                               std::array{facts[first].term, facts[second].term}))
            derive({facts[first].node,
                    rightOf(line),
                    facts[second].target,
                    Rule::RoleChain,
                    {first, second},
                    line});
    }

    // Finding the pairs C, D of the nominal rule.

    /// For {a} ∈ S(X). The node of {a} always has an instance, so it can be D at once.
    void processNominal(FactId id) {
        const NodeId node = labels_.facts[id].node;
        states_[node].nominals.push_back(id);
        shareLabel(labels_.nodeOf(labels_.facts[id].term), {node, id, false});
        if (states_[node].existence != Existence::Open)
            shareWithNominal(id);
    }

    /// For {a} ∈ S(X), once X has an instance and so can be D.
    void shareWithNominal(FactId id) {
        const NodeId node = labels_.facts[id].node;
        ALCOVE_ASSERT(states_[node].existence != Existence::Open);
        shareLabel(node, {labels_.nodeOf(labels_.facts[id].term), id,
                          states_[node].existence == Existence::Supposed});
    }

    void shareLabel(NodeId from, const SharedNominal& shared) {
        states_[from].sharedWith.push_back(shared);
        for (const FactId id : std::vector(labels_.nodes[from].subsumers))
            nominalRule(shared, id);
    }

    /// What a node with an instance leads to has one too.
    void markNonEmpty(NodeId start, Existence existence) {
        for (std::vector<NodeId> open{start}; !open.empty();) {
            const NodeId node = open.back();
            open.pop_back();
            if (states_[node].existence >= existence)
                continue;
            states_[node].existence = existence;
            for (const FactId id : states_[node].nominals)
                shareWithNominal(id);
            for (const FactId edge : labels_.nodes[node].out)
                open.push_back(labels_.facts[edge].target);
        }
    }

    Labels& labels_;
    const Terms& terms_;
    std::span<const Normaliser::Line> lines_;
    Budget& budget_;
    std::vector<State> states_;
    std::vector<Term> predicates_;
    LinesByTerm byPart_;        ///< The axioms without ∃ on the left, by each concept or role there.
    LinesByTerm byRestriction_; ///< Those with ∃r.D on the left, by r and by D.
    std::deque<FactId> queue_;
};

Labels::Labels(const Terms& terms, std::span<const Normaliser::Line> lines, std::span<const Term> concepts,
               Budget& budget)
    : terms_(terms) {
    Completer(*this, lines, budget).complete(concepts);
}

} // namespace alcove::procedures::completion
