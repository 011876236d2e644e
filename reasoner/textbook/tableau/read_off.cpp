// The model of a complete, clash-free completion graph.
//
// Nodes are the elements, and labels say what holds of them. An edge to a blocked node is bent to its
// blocker, which gives a finite model. With inverse roles and number restrictions there may be none, and
// unravelling then shows the beginning of an infinite one.

#include "reasoner/textbook/tableau/read_off.h"

#include "reasoner/kb/traversal.h"
#include "reasoner/semantics/model_checker.h"
#include "reasoner/textbook/tableau/narration.h"

#include <utility>

namespace alcove::calculus {
namespace {

/// Turns nodes into elements, and edges into pairs.
class ModelBuilder {
public:
    ModelBuilder(Branch& branch, Budget& budget)
        : graph(branch.graph()), elementOf(graph.nodeCount(), kNone), problem_(graph.problem()),
          terms_(problem_.terms()), narrator_(problem_), budget_(budget), blocks_(graph.nodeCount()) {
        for (NodeId id = 0; id < graph.nodeCount(); ++id)
            blocks_[id] = branch.blocks().of(id, budget);
        result.hasNoData = true;
    }

    [[nodiscard]] const Block& block(NodeId id) const { return blocks_[id]; }
    /// The node that says what this one is like.
    [[nodiscard]] NodeId blockerOrSelf(NodeId id) const {
        return block(id).blocker == kNone ? id : block(id).blocker;
    }

    Element addElement(NodeId id) {
        budget_.poll();
        const auto element = static_cast<Element>(result.domain.size());
        result.domain.push_back(narrator_.plainNode(id));
        for (const FactId entry : graph.node(blockerOrSelf(id)).label)
            if (const Term term = graph.fact(entry).term; terms_.kind(term) == Kind::Class)
                result.concepts[term].push_back(element);
        return element;
    }

    /// Gives `near` and `far` the edges that the nodes `id` and `neighbour` have.
    void copyEdges(NodeId id, NodeId neighbour, Element near, Element far) {
        for (const FactId link : graph.node(id).links) {
            const Fact& edge = graph.fact(link);
            if (edge.type == Fact::Type::Role && edge.opposite(id) == neighbour)
                addPair(edge.term, edge.node == id ? ElementPair(near, far) : ElementPair(far, near));
        }
    }

    void addPair(Term role, ElementPair pair) {
        budget_.poll();
        if (terms_.kind(role) == Kind::Inverse)
            result.roles[terms_.argument(role, 0)].emplace_back(pair.second, pair.first);
        else
            result.roles[role].push_back(pair);
    }

    /// Returns how many pairs are left.
    std::size_t dropRepeatedPairs() {
        std::size_t count = 0;
        for (auto& [role, pairs] : result.roles) {
            std::ranges::sort(pairs);
            pairs.erase(std::unique(pairs.begin(), pairs.end()), pairs.end());
            count += pairs.size();
        }
        return count;
    }

    /// An individual without a node is mentioned by nothing that matters, so any element will do.
    void placeIndividuals() {
        std::vector<Term> roots = problem_.axiomBodies();
        roots.push_back(problem_.task.question.subject);
        if (problem_.task.isAboutAllAxioms())
            std::ranges::copy(signatureOf(*problem_.task.kb).individuals, std::back_inserter(roots));
        for (const Term term : subterms(terms_, roots)) {
            if (!isIndividual(terms_.kind(term)))
                continue;
            const auto node = problem_.nodeOf.find(term);
            result.individuals[term] =
                node == problem_.nodeOf.end() ? 0 : elementOf[graph.representative(node->second)];
        }
    }

    /// Adds the pairs that transitivity, chains and reflexivity call for.
    void closeRoles() {
        const std::vector<Inclusion> inclusions = roleInclusions();
        for (std::size_t before = 0, count = dropRepeatedPairs() + 1; count != before;) {
            ModelChecker checker(terms_, result, budget_);
            for (const Inclusion& inclusion : inclusions)
                for (const ElementPair& pair :
                     checker.pairs(inclusion.trigger).value.value_or(std::vector<ElementPair>()))
                    addPair(inclusion.conclusion, pair);
            before = std::exchange(count, dropRepeatedPairs() + 1);
        }
    }

    /// Lazy unfolding leaves open whether a node is in a defined concept, so its definition decides.
    void applyDefinitions() {
        ModelChecker checker(terms_, result, budget_);
        for (const auto& [name, definition] : problem_.definitions)
            result.concepts[name] = checker.members(definition).value.value_or(std::vector<Element>());
    }

    Interpretation finish() {
        for (const Term name : problem_.reduction.freshNames)
            result.concepts.erase(name);
        std::erase_if(result.concepts, [](const auto& entry) { return entry.second.empty(); });
        dropRepeatedPairs();
        nameElements(result, terms_);
        return std::move(result);
    }

    const CompletionGraph& graph;
    std::vector<Element> elementOf;
    Interpretation result;

private:
    std::vector<Inclusion> roleInclusions() {
        std::vector<Inclusion> inclusions;
        for (const auto& [role, above] : problem_.superRoles)
            inclusions.insert(inclusions.end(), above.begin(), above.end());
        for (const auto& [role, axiom] : problem_.transitive)
            inclusions.push_back({terms_.make(Kind::Plus, {role}), role});
        for (const Term axiom : problem_.axiomBodies()) {
            const std::span<const Term> sides = terms_.arguments(axiom);
            if (terms_.kind(axiom) == Kind::ReflexiveObjectProperty)
                inclusions.push_back({terms_.make(Kind::Identity, {kTop}), sides[0]});
            else if (terms_.kind(axiom) == Kind::SubObjectPropertyOf && terms_.kind(sides[0]) == Kind::Chain)
                inclusions.push_back({sides[0], sides[1]});
        }
        std::erase_if(inclusions, [&](const Inclusion& inclusion) {
            const Term role = inclusion.conclusion;
            const Term name = terms_.kind(role) == Kind::Inverse ? terms_.argument(role, 0) : role;
            return isBuiltIn(name) || terms_.kind(name) != Kind::ObjectProperty;
        });
        return inclusions;
    }

    const Problem& problem_;
    Terms& terms_;
    Narrator narrator_;
    Budget& budget_;
    std::vector<Block> blocks_;
};

/// Gives a blocked node's element the edges of its blocker. Incoming ones matter only to inverse roles.
void borrowEdges(ModelBuilder& builder, NodeId id) {
    const NodeId blocker = builder.blockerOrSelf(id);
    for (const FactId link : builder.graph.node(blocker).links) {
        const Fact& edge = builder.graph.fact(link);
        if (edge.type != Fact::Type::Role || !builder.graph.isLive(link))
            continue;
        const Element far = builder.elementOf[edge.opposite(blocker)];
        if (far != kNone && edge.node == blocker)
            builder.addPair(edge.term, {builder.elementOf[id], far});
        if (far != kNone && edge.other == blocker && builder.graph.problem().features.inverses)
            builder.addPair(edge.term, {far, builder.elementOf[id]});
    }
}

Interpretation fold(Branch& branch, bool keepsBlocked, Budget& budget) {
    ModelBuilder builder(branch, budget);
    const CompletionGraph& graph = builder.graph;
    for (NodeId id = 0; id < graph.nodeCount(); ++id)
        if (graph.node(id).present && !builder.block(id).indirect)
            builder.elementOf[id] = builder.block(id) && !keepsBlocked
                                        ? builder.elementOf[builder.blockerOrSelf(id)]
                                        : builder.addElement(id);
    for (FactId link = 0; link < graph.factCount(); ++link) {
        const Fact& edge = graph.fact(link);
        const auto keeps = [&](NodeId end) {
            return builder.elementOf[end] != kNone &&
                   (!builder.block(end) || graph.node(end).parent == edge.opposite(end));
        };
        if (edge.type == Fact::Type::Role && keeps(edge.node) && keeps(edge.other))
            builder.addPair(edge.term, {builder.elementOf[edge.node], builder.elementOf[edge.other]});
    }
    for (NodeId id = 0; keepsBlocked && id < graph.nodeCount(); ++id)
        if (builder.block(id).blocker != kNone)
            borrowEdges(builder, id);
    builder.placeIndividuals();
    builder.closeRoles();
    builder.applyDefinitions();
    return builder.finish();
}

} // namespace

std::optional<Interpretation> readModel(Branch& branch, Budget& budget) {
    const Problem& problem = branch.graph().problem();
    for (const bool keepsBlocked : {false, true}) {
        Interpretation model = fold(branch, keepsBlocked, budget);
        if (isCheckedExample(problem.terms(), model, problem.axiomBodies(), problem.task.question, budget))
            return model;
    }
    return std::nullopt;
}

Unravelling unravel(Branch& branch, std::uint32_t depth, std::size_t limit, Budget& budget) {
    struct Copy {
        NodeId node;
        Element element;
        std::uint32_t depth;
    };
    ModelBuilder builder(branch, budget);
    const CompletionGraph& graph = builder.graph;
    std::vector<Copy> copies;
    std::vector<std::vector<NodeId>> children(graph.nodeCount());
    std::vector<NodeId> roots;
    for (NodeId id = 0; id < graph.nodeCount(); ++id)
        if (graph.node(id).present)
            (graph.node(id).isRoot() ? roots : children[graph.node(id).parent]).push_back(id);
    copies.reserve(roots.size());
    for (const NodeId root : roots)
        copies.push_back({root, builder.elementOf[root] = builder.addElement(root), 0});

    std::vector<Element> unfinished;
    std::vector<std::uint32_t> copiesOf(graph.nodeCount());
    for (std::size_t next = 0; next < copies.size(); ++next) {
        const Copy copy = copies[next];
        const NodeId source = builder.blockerOrSelf(copy.node);
        const std::uint32_t reached = copy.depth + (source == copy.node ? 0 : 1);
        for (const FactId link : graph.node(source).links) {
            const NodeId far = graph.fact(link).opposite(source);
            if (graph.isLive(link) && graph.node(far).isRoot() && far != graph.node(source).parent)
                builder.copyEdges(source, far, copy.element, builder.elementOf[far]);
        }
        if (!children[source].empty() &&
            (reached > depth || copies.size() + children[source].size() > limit)) {
            unfinished.push_back(copy.element);
            continue;
        }
        for (const NodeId child : children[source]) {
            copies.push_back({child, builder.addElement(child), reached});
            if (const std::uint32_t number = ++copiesOf[child]; number > 1)
                builder.result.domain.back() += '_' + std::to_string(number);
            builder.copyEdges(source, child, copy.element, copies.back().element);
        }
    }
    builder.placeIndividuals();
    return {builder.finish(), std::move(unfinished)};
}

} // namespace alcove::calculus
