// The reduction of each question to consistency (Glimm and Kazakov, "Classical Algorithms for Reasoning and
// Explanation in Description Logics", Section 2.4).
//
// An axiom follows exactly if a counterexample to it is inconsistent with the axioms. For a role axiom, a new
// concept name or nominal marks the element at which it fails.

#include "reasoner/textbook/tableau/reduction.h"

#include "reasoner/kb/traversal.h"
#include "reasoner/kb/vocabulary.h"

#include <absl/container/flat_hash_set.h>

namespace alcove::calculus {
namespace {

class Reducer {
public:
    Reducer(const KnowledgeBase& kb, std::span<const Term> axioms, Term subject)
        : terms_(*kb.terms), namespace_(kb.prefixes.find("").value_or(iri::kDefaultNamespace)),
          axioms_(axioms), subject_(subject) {}

    void demandInstance(Term conceptTerm) {
        // No reader gives a label with a space.
        result.element = terms_.leaf(Kind::AnonymousIndividual, "any element");
        add(Kind::ClassAssertion, {conceptTerm, *result.element});
    }

    void deny(Term axiom) {
        const Kind kind = terms_.kind(axiom);
        const Arguments arguments = terms_.arguments(axiom);
        if (kind == Kind::ClassAssertion) {
            add(kind, {no(arguments[0]), arguments[1]});
        } else if (kind == Kind::ObjectPropertyAssertion) {
            add(Kind::ClassAssertion, {all(arguments[0], no(nominal(arguments[2]))), arguments[1]});
        } else if (kind == Kind::NegativeObjectPropertyAssertion) {
            add(Kind::ObjectPropertyAssertion, {arguments[0], arguments[1], arguments[2]});
        } else if ((kind == Kind::SameIndividual || kind == Kind::DifferentIndividuals) &&
                   arguments.size() == 2) {
            add(kind == Kind::SameIndividual ? Kind::DifferentIndividuals : Kind::SameIndividual,
                {arguments[0], arguments[1]});
        } else if (const std::optional<Term> offender = counterexample(kind, arguments)) {
            demandInstance(*offender);
        } else {
            result.exact = false;
        }
        // In a question, an anonymous individual means "some element", which is weaker than any one name.
        for (const Term part : subterms(terms_, axiom))
            if (terms_.kind(part) == Kind::AnonymousIndividual)
                result.exact = false;
    }

    Reduction result;

private:
    using Arguments = std::span<const Term>;

    void add(Kind kind, std::initializer_list<Term> arguments) {
        result.assertions.push_back(terms_.make(kind, arguments));
    }
    Term no(Term part) { return terms_.make(Kind::Not, {part}); }
    Term both(Term left, Term right) { return terms_.make(Kind::And, {left, right}); }
    Term some(Term role, Term filler) { return terms_.make(Kind::Some, {role, filler}); }
    Term all(Term role, Term filler) { return terms_.make(Kind::All, {role, filler}); }
    Term inverse(Term role) { return terms_.make(Kind::Inverse, {role}); }
    Term nominal(Term individual) { return terms_.make(Kind::OneOf, {individual}); }
    Term anyOf(const std::vector<Term>& parts) {
        return parts.empty() ? kBottom : parts.size() == 1 ? parts[0] : terms_.make(Kind::Or, parts);
    }

    /// A question needs at most one.
    Term fresh(Kind kind) {
        if (result.freshNames.empty()) {
            std::vector<Term> roots(axioms_.begin(), axioms_.end());
            roots.push_back(subject_);
            absl::flat_hash_set<std::string_view> taken;
            for (const Term part : subterms(terms_, roots))
                taken.insert(terms_.text(part));
            std::string name = namespace_ + (kind == Kind::Class ? "X" : "o");
            while (taken.contains(name))
                name += '\'';
            result.freshNames.push_back(terms_.leaf(kind, name));
        }
        return result.freshNames[0];
    }
    Term marked() { return fresh(Kind::Class); }
    Term point() { return nominal(fresh(Kind::NamedIndividual)); }

    /// Reaches by `part` an element that it does not reach by `whole`.
    Term escapes(Term part, Term whole) {
        const Arguments links =
            terms_.kind(part) == Kind::Chain ? terms_.arguments(part) : Arguments(&part, 1);
        Term path = marked();
        for (auto link = links.rbegin(); link != links.rend(); ++link)
            path = some(*link, path);
        return both(path, all(whole, no(marked())));
    }

    /// A failure of one of the inclusions that lead round the arguments.
    template <typename Failure>
    Term anyInCycle(Arguments arguments, Failure&& failure) {
        std::vector<Term> cases;
        for (std::size_t at = 0; at < arguments.size(); ++at)
            cases.push_back(failure(arguments[at], arguments[(at + 1) % arguments.size()]));
        return anyOf(cases);
    }

    template <typename AsConcept>
    Term anyOverlap(Arguments arguments, AsConcept&& asConcept) {
        std::vector<Term> parts;
        for (const Term argument : arguments)
            parts.push_back(asConcept(argument));
        std::vector<Term> cases;
        for (auto first = parts.begin(); first + 1 < parts.end(); ++first)
            cases.push_back(both(*first, anyOf({first + 1, parts.end()})));
        return anyOf(cases);
    }

    /// The concept of the elements at which the axiom fails.
    std::optional<Term> counterexample(Kind kind, Arguments arguments) {
        const auto outside = [&](Term part, Term whole) { return both(part, no(whole)); };
        if (arguments.empty())
            return kBottom;
        switch (kind) {
        case Kind::SubClassOf:
            return arguments[1] == kBottom ? arguments[0] : outside(arguments[0], arguments[1]);
        case Kind::EquivalentClasses:
            return anyInCycle(arguments, outside);
        case Kind::DisjointClasses:
            return anyOverlap(arguments, std::identity());
        case Kind::DisjointUnion: {
            const Term parts = anyOf({arguments.begin() + 1, arguments.end()});
            return anyOf({outside(arguments[0], parts), outside(parts, arguments[0]),
                          anyOverlap(arguments.subspan(1), std::identity())});
        }
        case Kind::SameIndividual:
            return anyInCycle(arguments, [&](Term a, Term b) { return outside(nominal(a), nominal(b)); });
        case Kind::DifferentIndividuals:
            return anyOverlap(arguments, [&](Term individual) { return nominal(individual); });
        default:
            return isLogicalAxiom(kind) ? roleCounterexample(kind, arguments) : std::nullopt;
        }
    }

    std::optional<Term> roleCounterexample(Kind kind, Arguments arguments) {
        const Term role = arguments[0];
        switch (kind) {
        case Kind::SubObjectPropertyOf:
            return escapes(role, arguments[1]);
        case Kind::EquivalentObjectProperties:
            return anyInCycle(arguments, [&](Term part, Term whole) { return escapes(part, whole); });
        case Kind::InverseObjectProperties:
            return anyOf({escapes(role, inverse(arguments[1])), escapes(inverse(arguments[1]), role)});
        case Kind::DisjointObjectProperties:
            return anyOverlap(arguments, [&](Term each) { return some(each, point()); });
        case Kind::ObjectPropertyDomain:
            return both(some(role, kTop), no(arguments[1]));
        case Kind::ObjectPropertyRange:
            return some(role, no(arguments[1]));
        case Kind::FunctionalObjectProperty:
            return both(some(role, marked()), some(role, no(marked())));
        case Kind::InverseFunctionalObjectProperty:
            return both(some(inverse(role), marked()), some(inverse(role), no(marked())));
        case Kind::ReflexiveObjectProperty:
            return both(marked(), all(role, no(marked())));
        case Kind::IrreflexiveObjectProperty:
            return both(point(), some(role, point()));
        case Kind::SymmetricObjectProperty:
            return escapes(role, inverse(role));
        case Kind::AsymmetricObjectProperty:
            return both(point(), some(role, some(role, point())));
        case Kind::TransitiveObjectProperty:
            return escapes(terms_.make(Kind::Chain, {role, role}), role);
        default:
            return std::nullopt;
        }
    }

    Terms& terms_;
    std::string namespace_;
    std::span<const Term> axioms_;
    Term subject_;
};

} // namespace

Reduction reduceToConsistency(const KnowledgeBase& kb, std::span<const Term> axioms,
                              const Question& question) {
    Reducer reducer(kb, axioms, question.subject);
    if (question.type == Question::Type::Entailed)
        reducer.deny(question.subject);
    else if (question.type != Question::Type::Consistent)
        reducer.demandInstance(question.subject);
    return std::move(reducer.result);
}

} // namespace alcove::calculus
