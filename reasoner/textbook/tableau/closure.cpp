// The closure of a problem: all concepts that the rules can put into a label.
//
// It is finite, which is why labels repeat and blocking ends a run. The constructors in it, rather than those
// of the whole knowledge base, say which blocking is sound, and whether any is needed.

#include "reasoner/textbook/tableau/closure.h"

#include <absl/container/flat_hash_set.h>

namespace alcove::calculus {
namespace {

class Closure {
public:
    Closure(Problem& problem, NormalForms& normal, Budget& budget)
        : problem_(problem), terms_(problem.terms()), normal_(normal), budget_(budget) {
        for (const Inclusion& unfolding : problem.unfoldings)
            unfoldings_[unfolding.trigger].push_back(unfolding);
        for (const auto& [role, inclusions] : problem.superRoles)
            for (const Inclusion& inclusion : inclusions)
                subRoles_[inclusion.conclusion].push_back(role);
    }

    void compute() {
        reach(kTop);
        for (const Fact& fact : problem_.start.facts)
            if (fact.type == Fact::Type::Concept)
                reach(fact.term);
        for (const Inclusion& inclusion : problem_.general)
            ++sources_[reach(inclusion.conclusion)];
        for (std::size_t next = 0; next < reached_.size();) {
            budget_.poll();
            describe(reached_[next++]);
        }
        // A nominal that is only ever asserted of an individual just says that two names are equal.
        problem_.features.nominals = std::ranges::any_of(reached_, [&](Term term) {
            return problem_.info(term).kind == Kind::OneOf && sources_[term] > 0;
        });
        problem_.features.endless = generatesForEver();
        if (problem_.features.nominals)
            addGuesses();
    }

private:
    Term reach(Term term) {
        if (problem_.concepts.try_emplace(term).second)
            reached_.push_back(term);
        return term;
    }

    void link(Term from, Term to) {
        leadsTo_[from].push_back(reach(to));
        ++sources_[to];
    }

    void describe(Term term) {
        const Kind kind = terms_.kind(term);
        ConceptInfo info;
        if (kind == Kind::And || kind == Kind::Or) {
            info.kind = kind;
            for (const Term part : terms_.arguments(term))
                link(term, part);
        } else if (!describeRestriction(term, info)) {
            describeLiteral(term, info);
        }
        problem_.concepts[term] = std::move(info);
    }

    void describeLiteral(Term term, ConceptInfo& info) {
        const bool negated = terms_.kind(term) == Kind::Not;
        const Term atom = negated ? terms_.argument(term, 0) : term;
        if (term != kTop && term != kBottom)
            info.complement = normal_.ofNegation(term);
        if (terms_.kind(atom) == Kind::OneOf) {
            info.kind = negated ? Kind::Class : Kind::OneOf;
            if (nominals_.insert(atom).second) {
                const NodeId home = registerIndividual(problem_, terms_.argument(atom, 0));
                problem_.start.facts.push_back(Fact::label(home, reach(atom)));
            }
        } else if (terms_.kind(atom) != Kind::Class) {
            problem_.omitted.push_back(term);
        } else if (const auto found = unfoldings_.find(term); found != unfoldings_.end()) {
            info.consequences = found->second;
            for (const Inclusion& unfolding : info.consequences)
                link(term, unfolding.conclusion);
        }
    }

    bool describeRestriction(Term term, ConceptInfo& info) {
        const Kind kind = terms_.kind(term);
        const bool counts = kind == Kind::AtLeast || kind == Kind::AtMost;
        if ((!counts && kind != Kind::Some && kind != Kind::All) || terms_.number(term) > kLargestCount)
            return false;
        const std::optional<Term> role = registerRole(problem_, terms_.argument(term, 0));
        if (!role)
            return false;
        info = {kind, *role, terms_.argument(term, 1), kind == Kind::Some ? 1 : terms_.number(term)};
        link(term, info.filler);
        Features& features = problem_.features;
        features.inverses |= terms_.kind(*role) == Kind::Inverse;
        if (counts && !transitiveBelow(*role).empty())
            problem_.omitted.push_back(term);
        if (kind == Kind::AtMost) {
            features.counting = true;
            features.qualified |= info.filler != kTop;
            info.complement = normal_.ofNegation(info.filler);
            link(term, *info.complement);
        } else if (kind == Kind::All) {
            for (const Term below : transitiveBelow(*role)) {
                const Term passed = terms_.make(Kind::All, {below, info.filler});
                info.consequences.push_back({below, passed, passed, problem_.transitive.at(below)});
                link(term, passed);
            }
        }
        return true;
    }

    const std::vector<Term>& transitiveBelow(Term role) {
        const auto [entry, isNew] = transitiveBelow_.try_emplace(role);
        absl::flat_hash_set<Term> seen;
        for (std::vector<Term> stack{role}; isNew && !stack.empty();) {
            budget_.poll();
            const Term below = stack.back();
            stack.pop_back();
            if (!seen.insert(below).second)
                continue;
            if (problem_.transitive.contains(below))
                entry->second.push_back(below);
            stack.insert(stack.end(), subRoles_[below].begin(), subRoles_[below].end());
        }
        // Not by id: the order must not depend on what else the store has held.
        std::ranges::sort(entry->second, {}, [&](Term below) {
            return std::pair(problem_.transitive.at(below), terms_.kind(below));
        });
        return entry->second;
    }

    /// Peels off the concepts that neither a cycle nor a general axiom leads to; those occur only near roots.
    bool generatesForEver() {
        std::vector<Term> stack;
        std::ranges::copy_if(reached_, std::back_inserter(stack),
                             [&](Term term) { return sources_[term] == 0; });
        while (!stack.empty()) {
            const Term term = stack.back();
            stack.pop_back();
            for (const Term next : leadsTo_[term])
                if (--sources_[next] == 0)
                    stack.push_back(next);
        }
        return std::ranges::any_of(reached_, [&](Term term) {
            const Kind kind = problem_.info(term).kind;
            return sources_[term] > 0 && (kind == Kind::Some || kind == Kind::AtLeast);
        });
    }

    void addGuesses() {
        for (const Term term : reached_) {
            ConceptInfo bound = problem_.info(term);
            if (bound.kind != Kind::AtMost)
                continue;
            bound.consequences.clear();
            const std::uint32_t largest = bound.number;
            for (bound.number = 1; bound.number <= largest; ++bound.number) {
                budget_.poll();
                const Term guess = terms_.make(Kind::AtMost, {bound.role, bound.filler}, bound.number);
                bound.consequences.push_back({guess, guess, guess});
                problem_.concepts[guess] = bound;
            }
        }
    }

    Problem& problem_;
    Terms& terms_;
    NormalForms& normal_;
    Budget& budget_;
    absl::flat_hash_map<Term, std::vector<Inclusion>> unfoldings_;
    absl::flat_hash_map<Term, std::vector<Term>> subRoles_;
    absl::flat_hash_map<Term, std::vector<Term>> transitiveBelow_;
    absl::flat_hash_set<Term> nominals_;
    std::vector<Term> reached_;
    absl::flat_hash_map<Term, std::vector<Term>> leadsTo_;
    absl::flat_hash_map<Term, std::size_t> sources_; ///< How many concepts and general axioms lead to it.
};

} // namespace

NodeId registerIndividual(Problem& problem, Term individual) {
    const auto [entry, isNew] =
        problem.nodeOf.try_emplace(individual, static_cast<NodeId>(problem.individuals.size()));
    if (isNew) {
        problem.individuals.push_back(individual);
        problem.start.nodes.emplace_back();
    }
    return entry->second;
}

std::optional<Term> registerRole(Problem& problem, Term role) {
    Terms& terms = problem.terms();
    const std::optional<Term> plain = plainRole(terms, role);
    if (!plain)
        return std::nullopt;
    const Term inverse = inverseRole(terms, *plain);
    if (isBuiltIn(*plain) || isBuiltIn(inverse))
        return std::nullopt;
    problem.inverses[*plain] = inverse;
    problem.inverses[inverse] = *plain;
    return plain;
}

void computeClosure(Problem& problem, NormalForms& normal, Budget& budget) {
    Closure(problem, normal, budget).compute();
}

} // namespace alcove::calculus
