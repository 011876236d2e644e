#include "reasoner/textbook/el_completion/labels.h"

#include "reasoner/datatypes/feature_solver.h"
#include "reasoner/kb/vocabulary.h"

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
                file(line);
        addNode(kTop);
        labels_.initialFacts = labels_.facts.size();
        queue_.clear();

        // Node by node, so that the steps about one concept stay together.
        raise(0, Existence::Supposed);
        for (NodeId node = 0; node < states_.size(); ++node)
            if (terms_.kind(labels_.nodes[node].basic) == Kind::OneOf)
                raise(node, Existence::Sure);
        for (NodeId node = 0; node < states_.size(); ++node) {
            for (activate(node); !queue_.empty(); queue_.pop_front()) {
                const FactId id = queue_.front();
                labels_.facts[id].target == kNone ? useSubsumer(id) : useEdge(id);
            }
        }
    }

private:
    enum class Existence : std::uint8_t { Open, Supposed, Sure };

    /// A node that gets all of another's label by CR6.
    struct Heir {
        NodeId node;
        FactId shared;
        bool supposes;
    };
    struct State {
        bool active = false;
        Existence existence = Existence::Open;
        std::vector<FactId> nominals;
        std::vector<Heir> heirs;
    };
    using Filing = absl::flat_hash_map<Term, std::vector<std::uint32_t>>;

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
    void file(std::uint32_t line) {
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
    static std::span<const std::uint32_t> filed(const Filing& filing, Term term) {
        const auto found = filing.find(term);
        return found == filing.end() ? std::span<const std::uint32_t>() : found->second;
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

    // The loops below go over copies, since deriving extends the lists.

    void useSubsumer(FactId id) {
        const NodeId node = labels_.facts[id].node;
        const Term term = labels_.facts[id].term;
        for (const std::uint32_t line : filed(byPart_, term)) {
            const Term left = leftOf(line);
            const Term right = rightOf(line);
            if (terms_.kind(left) == Kind::And) {
                const std::array both{labels_.find(node, terms_.argument(left, 0)),
                                      labels_.find(node, terms_.argument(left, 1))};
                if (both[0] != kNone && both[1] != kNone)
                    derive({node, right, kNone, 2, both, line});
            } else if (terms_.kind(right) == Kind::Some) {
                const NodeId target = labels_.nodeOf(terms_.argument(right, 1));
                derive({node, terms_.argument(right, 0), target, 3, {id, kNone}, line});
            } else {
                derive({node, right, kNone, 1, {id, kNone}, line});
            }
        }
        if (term == kBottom || byRestriction_.contains(term))
            for (const FactId edge : std::vector(labels_.nodes[node].in))
                passBack(edge, id);
        for (const Heir& heir : states_[node].heirs)
            inherit(heir, id);
        if (terms_.kind(term) == Kind::OneOf && labels_.nodes[node].basic != term)
            useNominal(id);
        if (isFeaturePredicate(terms_.kind(term)))
            useFeatures(node);
    }

    /// CR4 and CR5.
    void passBack(FactId edge, FactId subsumer) {
        const NodeId node = labels_.facts[edge].node;
        const Term term = labels_.facts[subsumer].term;
        for (const std::uint32_t line : filed(byRestriction_, term))
            if (terms_.argument(leftOf(line), 0) == labels_.facts[edge].term)
                derive({node, rightOf(line), kNone, 4, {edge, subsumer}, line});
        if (term == kBottom)
            derive({node, kBottom, kNone, 5, {edge, subsumer}});
    }

    void useEdge(FactId id) {
        const Fact edge = labels_.facts[id];
        activate(edge.target);
        raise(edge.target, states_[edge.node].existence);
        for (const FactId subsumer : std::vector(labels_.nodes[edge.target].subsumers))
            passBack(id, subsumer);
        for (const std::uint32_t line : filed(byPart_, edge.term)) {
            if (terms_.kind(leftOf(line)) != Kind::Chain) {
                derive({edge.node, rightOf(line), edge.target, 10, {id, kNone}, line});
                continue;
            }
            for (const FactId next : std::vector(labels_.nodes[edge.target].out))
                compose(id, next, line);
            for (const FactId previous : std::vector(labels_.nodes[edge.node].in))
                compose(previous, id, line);
        }
    }

    /// CR11.
    void compose(FactId first, FactId second, std::uint32_t line) {
        budget_.poll();
        const std::vector<Fact>& facts = labels_.facts;
        if (std::ranges::equal(terms_.arguments(leftOf(line)),
                               std::array{facts[first].term, facts[second].term}))
            derive({facts[first].node, rightOf(line), facts[second].target, 11, {first, second}, line});
    }

    void useNominal(FactId id) {
        const NodeId node = labels_.facts[id].node;
        states_[node].nominals.push_back(id);
        bequeath(labels_.nodeOf(labels_.facts[id].term), {node, id, false});
        if (states_[node].existence != Existence::Open)
            shareWithNominal(id);
    }

    void shareWithNominal(FactId id) {
        const NodeId node = labels_.facts[id].node;
        bequeath(node, {labels_.nodeOf(labels_.facts[id].term), id,
                        states_[node].existence == Existence::Supposed});
    }

    void bequeath(NodeId from, const Heir& heir) {
        states_[from].heirs.push_back(heir);
        for (const FactId id : std::vector(labels_.nodes[from].subsumers))
            inherit(heir, id);
    }

    /// CR6.
    void inherit(const Heir& heir, FactId id) {
        derive({heir.node, labels_.facts[id].term, kNone, 6, {heir.shared, id}, kNone, heir.supposes});
    }

    /// What a node with an instance leads to has one too.
    void raise(NodeId start, Existence existence) {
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

    /// CR7, CR8 and CR9.
    void useFeatures(NodeId node) {
        std::vector<Term> held;
        for (const FactId id : labels_.nodes[node].subsumers)
            if (isFeaturePredicate(terms_.kind(labels_.facts[id].term)))
                held.push_back(labels_.facts[id].term);
        const FeatureConjunction conjunction(terms_, held);
        if (!conjunction.isSatisfiable())
            return derive({node, kBottom, kNone, mixesDomains(terms_, held) ? 9U : 7U});
        for (const Term predicate : predicates_) {
            budget_.poll();
            if (labels_.find(node, predicate) == kNone && conjunction.implies(predicate))
                derive({node, predicate, kNone, 8});
        }
    }

    Labels& labels_;
    const Terms& terms_;
    std::span<const Normaliser::Line> lines_;
    Budget& budget_;
    std::vector<State> states_;
    std::vector<Term> predicates_;
    Filing byPart_;
    Filing byRestriction_;
    std::deque<FactId> queue_;
};

Labels::Labels(const Terms& terms, std::span<const Normaliser::Line> lines, std::span<const Term> concepts,
               Budget& budget)
    : terms_(terms) {
    Completer(*this, lines, budget).complete(concepts);
}

FactId Labels::find(NodeId node, Term subsumer) const {
    const auto found = factIds_.find({node, subsumer, kNone});
    return found == factIds_.end() ? kNone : found->second;
}

FactId Labels::proofOf(Term sub, Term super) const {
    FactId proof = std::min(find(nodeOf(sub), super), find(nodeOf(sub), kBottom));
    for (NodeId node = 0; proof == kNone && node < nodes.size(); ++node)
        if (terms_.kind(nodes[node].basic) == Kind::OneOf)
            proof = find(node, kBottom);
    return proof;
}

bool Labels::hasNominals() const {
    return std::ranges::any_of(nodes,
                               [&](const Node& node) { return terms_.kind(node.basic) == Kind::OneOf; });
}

Interpretation Labels::canonicalModel(Term sub, std::vector<NodeId>& origins, Budget& budget) const {
    Interpretation model{.hasNoData = true};
    absl::flat_hash_map<NodeId, Element> elements;
    const auto elementOf = [&](NodeId node) {
        if (const auto known = elements.find(node); known != elements.end())
            return known->second;
        NodeId nominal = kNone;
        for (const FactId id : nodes[node].subsumers)
            if (terms_.kind(facts[id].term) == Kind::OneOf)
                nominal = std::min(nominal, nodeOf(facts[id].term));
        const auto [entry, isNew] = elements.try_emplace(nominal == kNone ? node : nominal, origins.size());
        if (isNew)
            origins.push_back(entry->first);
        const Element element = entry->second;
        return elements[node] = element;
    };
    elementOf(nodeOf(sub));
    for (NodeId node = 0; node < nodes.size(); ++node)
        if (terms_.kind(nodes[node].basic) == Kind::OneOf)
            model.individuals[terms_.argument(nodes[node].basic, 0)] = elementOf(node);
    for (Element element = 0; element < origins.size(); ++element) {
        budget.poll();
        const Node& node = nodes[origins[element]];
        for (const FactId id : node.subsumers)
            if (const Term term = facts[id].term; term != kTop && terms_.kind(term) != Kind::OneOf)
                model.concepts[term].push_back(element);
        absl::flat_hash_set<std::pair<Term, Element>> linked;
        for (const FactId id : node.out)
            if (const Element target = elementOf(facts[id].target);
                linked.emplace(facts[id].term, target).second)
                model.roles[facts[id].term].emplace_back(element, target);
    }
    model.domain.resize(origins.size());
    return model;
}

} // namespace alcove::procedures::completion
