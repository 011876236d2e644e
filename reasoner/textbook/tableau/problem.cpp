// Preprocessing for the tableau: assertions become the first completion graph, and concept axioms become
// unfoldings or general inclusions.
//
// An inclusion with a name on its left is unfolded lazily. Any other C ⊑ D becomes ⊤ ⊑ ¬C ⊔ D (Glimm and
// Kazakov, "Classical Algorithms for Reasoning and Explanation in Description Logics", Section 3.2). There is
// no further absorption: it would save choices, but a student would no longer recognise the axioms.

#include "reasoner/textbook/tableau/problem.h"

#include "reasoner/analysis/module.h"
#include "reasoner/kb/kind_groups.h"
#include "reasoner/kb/traversal.h"
#include "reasoner/logic/anonymous_individuals.h"
#include "reasoner/semantics/interpretation.h"
#include "reasoner/textbook/tableau/closure.h"
#include "reasoner/textbook/tableau/soundness.h"

#include <absl/container/flat_hash_set.h>

#include <utility>

namespace alcove::calculus {
namespace {

/// Sorts axioms into inclusions, role axioms and the facts of the first step.
class AxiomSorter {
public:
    AxiomSorter(Problem& problem, NormalForms& normal, Budget& budget)
        : problem_(problem), terms_(problem.terms()), normal_(normal), budget_(budget) {}

    void sort() {
        const std::vector<Term> bodies = problem_.axiomBodies();
        if (problem_.settings.axioms == AxiomHandling::Unfolded)
            findDefinitions(bodies);
        if (problem_.reduction.element)
            nodeFor(*problem_.reduction.element);
        for (const Term assertion : problem_.reduction.assertions)
            add(assertion, kNone);
        for (std::size_t at = 0; at < bodies.size(); ++at)
            add(bodies[at], problem_.axioms[at]);
    }

private:
    using Arguments = std::span<const Term>;

    [[nodiscard]] bool isName(Term term) const {
        return terms_.kind(term) == Kind::Class && !isBuiltIn(term);
    }
    Term no(Term part) { return terms_.make(Kind::Not, {part}); }

    /// `A ≡ C` as the pair (A, C).
    [[nodiscard]] std::optional<std::pair<Term, Term>> asDefinition(Term axiom) const {
        const Arguments sides = terms_.arguments(axiom);
        if (terms_.kind(axiom) != Kind::EquivalentClasses || sides.size() != 2)
            return std::nullopt;
        if (isName(sides[0]))
            return std::pair(sides[0], sides[1]);
        return isName(sides[1]) ? std::optional(std::pair(sides[1], sides[0])) : std::nullopt;
    }

    /// ¬A may unfold too where `A ≡ C` is all that unfolds from A, and no cycle of such definitions leads to
    /// it.
    void findDefinitions(const std::vector<Term>& bodies) {
        absl::flat_hash_map<Term, std::size_t> uses;
        std::vector<std::pair<Term, Term>> candidates;
        for (const Term body : bodies) {
            const Kind kind = terms_.kind(body);
            if (const auto definition = asDefinition(body)) {
                candidates.push_back(*definition);
                ++uses[definition->first];
            } else if (isConceptAxiom(kind)) {
                const Arguments sides = terms_.arguments(body);
                for (const Term side : kind == Kind::SubClassOf ? sides.first(1) : sides)
                    ++uses[side];
            }
        }
        std::erase_if(candidates, [&](const auto& candidate) { return uses[candidate.first] > 1; });
        orderDefinitions(candidates);
    }

    void orderDefinitions(const std::vector<std::pair<Term, Term>>& candidates) {
        const absl::flat_hash_map<Term, Term> bodyOf(candidates.begin(), candidates.end());
        absl::flat_hash_map<Term, std::size_t> waitingFor;
        absl::flat_hash_map<Term, std::vector<Term>> users;
        std::vector<std::pair<Term, Term>>& ordered = problem_.definitions;
        for (const auto& [name, body] : candidates) {
            budget_.poll();
            for (const Term part : subterms(terms_, body)) {
                if (bodyOf.contains(part)) {
                    users[part].push_back(name);
                    ++waitingFor[name];
                }
            }
            if (!waitingFor.contains(name))
                ordered.emplace_back(name, body);
        }
        for (std::size_t next = 0; next < ordered.size(); ++next)
            for (const Term user : users[ordered[next].first])
                if (--waitingFor[user] == 0)
                    ordered.emplace_back(user, bodyOf.at(user));
        for (const auto& definition : ordered)
            defined_.insert(definition.first);
    }

    void add(Term axiom, AxiomIndex origin) {
        budget_.poll();
        origin_ = origin;
        const Kind kind = terms_.kind(axiom);
        const Arguments arguments = terms_.arguments(axiom);
        if (arguments.empty())
            return;
        const bool covered =
            arguments.size() <= kLongestList && (isConceptAxiom(kind) ? addConceptAxiom(axiom)
                                                 : isAssertion(kind)  ? addAssertion(kind, arguments)
                                                                      : addRoleAxiom(kind, arguments));
        if (!covered)
            problem_.omitted.push_back(axiom);
    }

    void unfold(Term trigger, Term conclusion) {
        problem_.unfoldings.push_back({trigger, normal_.of(conclusion), conclusion, origin_});
    }

    void include(Term part, Term whole) {
        budget_.poll();
        if (problem_.settings.axioms == AxiomHandling::Unfolded && isName(part) && !defined_.contains(part)) {
            unfold(part, whole);
            return;
        }
        const Term written = part == kTop       ? whole
                             : whole == kBottom ? no(part)
                                                : terms_.make(Kind::Or, {no(part), whole});
        problem_.general.push_back({kTop, normal_.of(written), written, origin_});
    }

    void separate(Arguments parts) {
        for (std::size_t first = 0; first < parts.size(); ++first)
            for (const Term second : parts.subspan(first + 1))
                include(parts[first], no(second));
    }

    bool addConceptAxiom(Term axiom) {
        const Kind kind = terms_.kind(axiom);
        const Arguments sides = terms_.arguments(axiom);
        if (const auto definition = asDefinition(axiom); definition && defined_.contains(definition->first)) {
            unfold(definition->first, definition->second);
            unfold(no(definition->first), no(definition->second));
        } else if (kind == Kind::SubClassOf) {
            include(sides[0], sides[1]);
        } else if (kind == Kind::EquivalentClasses) {
            for (std::size_t at = 0; at < sides.size(); ++at)
                include(sides[at], sides[(at + 1) % sides.size()]);
        } else if (kind == Kind::DisjointClasses) {
            separate(sides);
        } else {
            include(sides[0], sides.size() == 2 ? sides[1] : terms_.make(Kind::Or, sides.subspan(1)));
            for (const Term part : sides.subspan(1))
                include(part, sides[0]);
            separate(sides.subspan(1));
        }
        return true;
    }

    bool includeRole(Term part, Term whole) {
        const std::optional<Term> sub = registerRole(problem_, part);
        const std::optional<Term> super = registerRole(problem_, whole);
        if (!sub || !super)
            return false;
        const Term superInverse = problem_.inverse(*super);
        problem_.superRoles[*sub].push_back({*sub, *super, *super, origin_});
        problem_.superRoles[problem_.inverse(*sub)].push_back(
            {problem_.inverse(*sub), superInverse, superInverse, origin_});
        problem_.features.inverses |= terms_.kind(*sub) != terms_.kind(*super);
        return true;
    }

    bool makeTransitive(Term written) {
        const std::optional<Term> role = registerRole(problem_, written);
        if (role) {
            problem_.transitive.try_emplace(*role, origin_);
            problem_.transitive.try_emplace(problem_.inverse(*role), origin_);
        }
        return role.has_value();
    }

    bool addRoleAxiom(Kind kind, Arguments arguments) {
        const Term role = arguments[0];
        const auto inverse = [&](Term of) { return terms_.make(Kind::Inverse, {of}); };
        switch (kind) {
        case Kind::SubObjectPropertyOf:
            return role == terms_.make(Kind::Chain, {arguments[1], arguments[1]})
                       ? makeTransitive(arguments[1])
                       : includeRole(role, arguments[1]);
        case Kind::EquivalentObjectProperties:
            return std::ranges::all_of(arguments.subspan(1), [&](Term other) {
                return includeRole(role, other) && includeRole(other, role);
            });
        case Kind::InverseObjectProperties:
            return includeRole(role, inverse(arguments[1])) && includeRole(inverse(arguments[1]), role);
        case Kind::SymmetricObjectProperty:
            return includeRole(role, inverse(role));
        case Kind::TransitiveObjectProperty:
            return makeTransitive(role);
        case Kind::ObjectPropertyDomain:
            include(terms_.make(Kind::Some, {role, kTop}), arguments[1]);
            return true;
        case Kind::ObjectPropertyRange:
            include(kTop, terms_.make(Kind::All, arguments));
            return true;
        case Kind::FunctionalObjectProperty:
        case Kind::InverseFunctionalObjectProperty:
            include(kTop,
                    terms_.make(Kind::AtMost,
                                {kind == Kind::FunctionalObjectProperty ? role : inverse(role), kTop}, 1));
            return true;
        default:
            return false;
        }
    }

    NodeId nodeFor(Term individual) { return registerIndividual(problem_, individual); }

    void state(Fact fact) {
        budget_.poll();
        fact.axiom = origin_;
        problem_.start.facts.push_back(fact);
    }

    void stateMember(Term individual, Term conceptTerm) {
        state(Fact::label(nodeFor(individual), normal_.of(conceptTerm)));
    }

    void stateLink(Term written, Term from, Term to) {
        const std::optional<Term> role = registerRole(problem_, written);
        if (!role) {
            stateMember(from, terms_.make(Kind::HasValue, {written, to}));
            return;
        }
        const NodeId source = nodeFor(from);
        state(Fact::edge(source, *role, nodeFor(to)));
    }

    bool addAssertion(Kind kind, Arguments arguments) {
        switch (kind) {
        case Kind::ClassAssertion:
            stateMember(arguments[1], arguments[0]);
            return true;
        case Kind::ObjectPropertyAssertion:
            stateLink(arguments[0], arguments[1], arguments[2]);
            return true;
        case Kind::NegativeObjectPropertyAssertion:
            stateMember(arguments[1], no(terms_.make(Kind::HasValue, {arguments[0], arguments[2]})));
            return true;
        case Kind::SameIndividual:
            for (const Term other : arguments.subspan(1))
                stateMember(arguments[0], terms_.make(Kind::OneOf, {other}));
            return true;
        case Kind::DifferentIndividuals:
            for (std::size_t at = 0; at < arguments.size(); ++at) {
                const NodeId first = nodeFor(arguments[at]);
                for (const Term second : arguments.subspan(at + 1))
                    state(Fact::distinct(first, nodeFor(second)));
            }
            return true;
        default:
            return false;
        }
    }

    Problem& problem_;
    Terms& terms_;
    NormalForms& normal_;
    Budget& budget_;
    absl::flat_hash_set<Term> defined_;
    AxiomIndex origin_ = kNone;
};

/// Without nominals, parts of the ABox that are not linked do not affect each other.
/// The rules then begin with the part that the question is about.
void markNodesNearQuestion(Problem& problem) {
    if (problem.features.nominals || problem.reduction.assertions.empty())
        return;
    std::vector<NewNode>& nodes = problem.start.nodes;
    std::vector<std::vector<NodeId>> links(nodes.size());
    for (const Fact& fact : problem.start.facts) {
        NodeId other = fact.other;
        if (fact.type == Fact::Type::Concept && problem.info(fact.term).kind == Kind::OneOf)
            other = problem.nodeOf.at(problem.terms().argument(fact.term, 0));
        if (other != kNone) {
            links[fact.node].push_back(other);
            links[other].push_back(fact.node);
        }
    }
    for (NewNode& node : nodes)
        node.nearQuestion = false;
    for (std::vector<NodeId> stack{0}; !stack.empty();) {
        const NodeId node = stack.back();
        stack.pop_back();
        if (!std::exchange(nodes[node].nearQuestion, true))
            stack.insert(stack.end(), links[node].begin(), links[node].end());
    }
}

void removeRepeatedFacts(Problem& problem) {
    absl::flat_hash_set<std::tuple<NodeId, Term, NodeId>> seen;
    std::vector<Fact> kept;
    for (Fact fact : problem.start.facts) {
        if (fact.type == Fact::Type::Role && problem.terms().kind(fact.term) == Kind::Inverse) {
            fact.term = problem.inverse(fact.term);
            std::swap(fact.node, fact.other);
        }
        const bool trivial = fact.type == Fact::Type::Concept && fact.term == kTop;
        if (!trivial && seen.emplace(fact.node, fact.term, fact.other).second)
            kept.push_back(fact);
    }
    problem.start.facts = std::move(kept);
}

} // namespace

Task narrowed(Task task, Budget& budget) {
    constexpr std::size_t kMostAxiomsTakenWhole = 100;
    const KnowledgeBase& kb = *task.kb;
    const std::vector<AxiomIndex> logical = logicalAxiomIndices(kb);
    if (task.axioms || logical.size() <= kMostAxiomsTakenWhole)
        return task;
    std::vector<AxiomIndex> module;
    for (const std::uint32_t at :
         extractModule(*kb.terms, logicalAxioms(kb), subterms(*kb.terms, task.question.subject), budget))
        module.push_back(logical[at]);
    std::ranges::sort(module);
    return {task.kb, task.question, std::move(module), true};
}

std::vector<Term> Problem::axiomBodies() const {
    std::vector<Term> bodies;
    bodies.reserve(axioms.size());
    for (const AxiomIndex index : axioms)
        bodies.push_back(task.kb->axioms[index].body);
    return bodies;
}

bool Problem::lacksAxioms() const {
    return task.isAboutAllAxioms() && std::ranges::any_of(task.kb->diagnostics, [](const Diagnostic& found) {
               return found.leavesOut || found.severity == Severity::Error;
           });
}

std::shared_ptr<const Problem> prepare(const Task& task, const Settings& settings, Budget& budget) {
    const auto problem = std::make_shared<Problem>(Problem{task, settings});
    const KnowledgeBase& kb = *task.kb;
    problem->axioms = task.axioms ? *task.axioms : logicalAxiomIndices(kb);
    std::erase_if(problem->axioms, [&](AxiomIndex index) {
        return !isLogicalAxiom(kb.terms->kind(kb.axioms.at(index).body));
    });
    problem->reduction = reduceToConsistency(kb, problem->axiomBodies(), task.question);
    if (!problem->reduction.exact || (task.question.type == Question::Type::Entailed &&
                                      holdsAnonymousIndividual(*kb.terms, task.question.subject)))
        problem->omitted.push_back(task.question.subject);

    NormalForms normal(*kb.terms, budget);
    AxiomSorter(*problem, normal, budget).sort();
    computeClosure(*problem, normal, budget);
    if (problem->start.nodes.empty())
        problem->start.nodes.emplace_back(); // A domain is never empty.
    removeRepeatedFacts(*problem);
    markNodesNearQuestion(*problem);
    problem->blocking = settings.blocking.value_or(simplestBlocking(problem->features));
    return problem;
}

} // namespace alcove::calculus
