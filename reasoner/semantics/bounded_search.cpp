// Bounded model search, by grounding to SAT.
//
// For one size of the domain, "x is in C" and "(x, y) is in R" become wires of a circuit, and the names'
// wires its inputs. Sizes are tried one by one, since nominals and counting can rule out any of them. A
// tableau's model may be infinite, and is seldom small. This search finds a smallest one, but cannot show
// that there is none of any size.

#include "reasoner/semantics/bounded_search.h"

#include "reasoner/base/assertion.h"
#include "reasoner/kb/kind_groups.h"
#include "reasoner/kb/traversal.h"
#include "reasoner/semantics/circuit.h"
#include "reasoner/semantics/model_checker.h"
#include "reasoner/semantics/without_data.h"

#include <absl/container/node_hash_map.h>

namespace alcove {
namespace {

constexpr MessageType kNoModelFound =
    messageType("no-model-found", "the search found no such model with up to %1 elements");
constexpr MessageType kSearchTooLarge =
    messageType("search-too-large", "the search for a model with %1 elements is too large");
constexpr MessageType kSearchNeedsData =
    messageType("search-needs-data", "the search for models does not cover data values and rules");
constexpr MessageType kSearchingModels = messageType("searching-models", "Searching for a model");

using Wire = Circuit::Wire;
using Wires = Circuit::Wires;

class Grounding {
public:
    Grounding(const Terms& terms, std::span<const Term> parts, std::uint32_t size, Budget& budget)
        : circuit(budget), terms_(terms), parts_(parts), size_(size) {
        for (const Term term : parts) {
            const Kind kind = terms.kind(term);
            if (isIndividual(kind))
                wires_[term] = individual(term);
            else if (isRole(kind))
                wires_[term] = role(term);
            else if (isConcept(kind))
                wires_[term] = perElement([&](Element x) { return member(term, x); });
        }
    }

    Wire example(const Question& question) {
        if (question.type == Question::Type::Consistent)
            return Circuit::kTrue;
        return question.type == Question::Type::Entailed ? -axiom(question.subject)
                                                         : circuit.any(wires_.at(question.subject));
    }

    Wire axiom(Term term) {
        const Kind kind = terms_.kind(term);
        const Arguments arguments = terms_.arguments(term);
        if (!isLogicalAxiom(kind) || arguments.empty())
            return Circuit::kTrue;
        switch (kind) {
        case Kind::SubClassOf:
        case Kind::SubObjectPropertyOf:
            return included(wires_.at(arguments[0]), wires_.at(arguments[1]));
        case Kind::EquivalentClasses:
        case Kind::EquivalentObjectProperties:
        case Kind::SameIndividual:
            return pointwise(arguments, [&](const Wires& at) {
                return circuit.implies(circuit.any(at), circuit.all(at));
            });
        case Kind::DisjointClasses:
        case Kind::DisjointObjectProperties:
        case Kind::DifferentIndividuals:
            return pointwise(arguments, [&](const Wires& at) { return -circuit.atLeast(2, at); });
        case Kind::DisjointUnion:
            return pointwise(arguments, [&](const Wires& at) {
                const Wires parts(at.begin() + 1, at.end());
                return circuit.all({circuit.same(at[0], circuit.any(parts)), -circuit.atLeast(2, parts)});
            });
        case Kind::ClassAssertion:
            return included(wires_.at(arguments[1]), wires_.at(arguments[0]));
        default:
            break;
        }
        if (kind == Kind::HasKey && terms_.arguments(arguments[2]).empty())
            return key(arguments[0], terms_.arguments(arguments[1]));
        return isRole(terms_.kind(arguments[0])) ? roleAxiom(kind, arguments) : data(term);
    }

    [[nodiscard]] Interpretation solution() const {
        Interpretation model{std::vector<std::string>(size_)};
        model.hasNoData = true;
        for (const Term term : parts_) {
            const Kind kind = terms_.kind(term);
            if (isBuiltIn(term) ||
                !(kind == Kind::Class || kind == Kind::ObjectProperty || isIndividual(kind)))
                continue;
            const Wires& wires = wires_.at(term);
            for (Element at = 0; at < wires.size(); ++at) {
                if (!circuit.value(wires[at]))
                    continue;
                if (kind == Kind::Class)
                    model.concepts[term].push_back(at);
                else if (kind == Kind::ObjectProperty)
                    model.roles[term].emplace_back(at / size_, at % size_);
                else
                    model.individuals[term] = at;
            }
        }
        nameElements(model, terms_);
        return model;
    }

    Circuit circuit;
    bool leftDataEmpty = false;

private:
    using Arguments = std::span<const Term>;

    template <typename Make>
    Wires perElement(Make&& make) {
        Wires wires;
        for (Element x = 0; x < size_; ++x)
            wires.push_back(make(x));
        return wires;
    }

    template <typename Make>
    Wires perPair(Make&& make) {
        Wires wires;
        for (Element x = 0; x < size_; ++x)
            for (Element y = 0; y < size_; ++y)
                wires.push_back(make(x, y));
        return wires;
    }

    /// Requires something of the arguments' wires at every element, or at every pair.
    template <typename Make>
    Wire pointwise(Arguments arguments, Make&& make) {
        Wires results;
        for (std::size_t position = 0; position < wires_.at(arguments[0]).size(); ++position)
            results.push_back(make(column(arguments, position)));
        return circuit.all(results);
    }

    [[nodiscard]] Wires column(Arguments arguments, std::size_t position) const {
        Wires wires;
        for (const Term argument : arguments)
            wires.push_back(wires_.at(argument)[position]);
        return wires;
    }

    [[nodiscard]] Wire link(const Wires& relation, Element x, Element y) const {
        return relation[x * size_ + y];
    }

    Wire included(const Wires& part, const Wires& whole) {
        Wires results;
        for (std::size_t position = 0; position < part.size(); ++position)
            results.push_back(circuit.implies(part[position], whole[position]));
        return circuit.all(results);
    }

    Wires composed(const Wires& first, const Wires& second) {
        return perPair([&](Element x, Element z) {
            return circuit.any(perElement([&](Element y) {
                return circuit.all({link(first, x, y), link(second, y, z)});
            }));
        });
    }

    Wire data(Term term) {
        const std::optional<bool> truth = truthWithoutData(terms_, term);
        if (!truth)
            throw Interrupted({kSearchNeedsData});
        leftDataEmpty = true;
        return *truth ? Circuit::kTrue : Circuit::kFalse;
    }

    /// The k-th individual is one of the first k elements: any model can be renumbered so.
    Wires individual(Term term) {
        Wires wires =
            perElement([&](Element x) { return x <= individuals_ ? circuit.input() : Circuit::kFalse; });
        ++individuals_;
        circuit.require(circuit.all({circuit.any(wires), -circuit.atLeast(2, wires)}));
        if (terms_.kind(term) == Kind::NamedIndividual)
            names_.push_back(term);
        return wires;
    }

    Wires role(Term term) {
        const Kind kind = terms_.kind(term);
        if (kind == Kind::ObjectProperty)
            return perPair([&](Element, Element) { return name(term); });
        const Arguments arguments = terms_.arguments(term);
        if (arguments.empty())
            return perPair([&](Element x, Element y) {
                return kind == Kind::Chain && x == y ? Circuit::kTrue : Circuit::kFalse;
            });
        Wires result = wires_.at(arguments[0]);
        switch (kind) {
        case Kind::Inverse:
            return perPair([&](Element x, Element y) { return link(result, y, x); });
        case Kind::Identity:
            return perPair([&](Element x, Element y) { return x == y ? result[x] : Circuit::kFalse; });
        case Kind::RoleUnion:
            return perPair(
                [&](Element x, Element y) { return circuit.any(column(arguments, x * size_ + y)); });
        case Kind::Chain:
            for (const Term next : arguments.subspan(1))
                result = composed(result, wires_.at(next));
            return result;
        case Kind::Star:
        case Kind::Plus:
        case Kind::ObjectProperty:
        ALCOVE_CASES_BUT_ROLES:
            break;
        }
        // * and ⁺, by Warshall's closure.
        for (Element via = 0; via < size_; ++via)
            result = perPair([&](Element x, Element y) {
                const Wire detour = circuit.all({link(result, x, via), link(result, via, y)});
                return circuit.any({link(result, x, y), detour});
            });
        for (Element x = 0; x < size_ && kind == Kind::Star; ++x)
            result[x * size_ + x] = Circuit::kTrue;
        return result;
    }

    Wire name(Term term) {
        if (!isBuiltIn(term))
            return circuit.input();
        return term == kTop || term == kTopRole ? Circuit::kTrue : Circuit::kFalse;
    }

    Wire member(Term term, Element x) {
        const Kind kind = terms_.kind(term);
        const Arguments arguments = terms_.arguments(term);
        switch (kind) {
        case Kind::Class:
            return name(term);
        case Kind::Not:
            return -wires_.at(arguments[0])[x];
        case Kind::And:
            return circuit.all(column(arguments, x));
        case Kind::Or:
        case Kind::OneOf:
            return circuit.any(column(arguments, x));
        case Kind::Implies:
            return circuit.implies(wires_.at(arguments[0])[x], wires_.at(arguments[1])[x]);
        case Kind::HasSelf:
            return link(wires_.at(arguments[0]), x, x);
        case Kind::Some:
        case Kind::All:
        case Kind::HasValue:
        case Kind::AtLeast:
        case Kind::AtMost:
        case Kind::Exactly:
            return restriction(term, x);
        ALCOVE_CASES_OF_DATA_RESTRICTIONS:
        ALCOVE_CASES_OF_FEATURE_PREDICATES:
        ALCOVE_CASES_BUT_CONCEPTS:
            break;
        }
        return data(term);
    }

    Wire restriction(Term term, Element x) {
        const Kind kind = terms_.kind(term);
        const Wires& relation = wires_.at(terms_.argument(term, 0));
        const Wires& filler = wires_.at(terms_.argument(term, 1));
        const Wires successors = perElement([&](Element y) {
            return circuit.all({link(relation, x, y), kind == Kind::All ? -filler[y] : filler[y]});
        });
        const std::size_t bound = terms_.number(term);
        switch (kind) {
        case Kind::All:
            return -circuit.any(successors);
        case Kind::AtLeast:
            return circuit.atLeast(bound, successors);
        case Kind::AtMost:
            return -circuit.atLeast(bound + 1, successors);
        case Kind::Exactly:
            return circuit.all({circuit.atLeast(bound, successors), -circuit.atLeast(bound + 1, successors)});
        default:
            ALCOVE_ASSERT(kind == Kind::Some || kind == Kind::HasValue);
            return circuit.any(successors);
        }
    }

    Wire roleAxiom(Kind kind, Arguments arguments) {
        const Wires& relation = wires_.at(arguments[0]);
        if (kind == Kind::TransitiveObjectProperty)
            return included(composed(relation, relation), relation);
        if (kind == Kind::FunctionalObjectProperty || kind == Kind::InverseFunctionalObjectProperty)
            return circuit.all(perElement([&](Element x) {
                return -circuit.atLeast(2, perElement([&](Element y) {
                                            return kind == Kind::FunctionalObjectProperty
                                                       ? link(relation, x, y)
                                                       : link(relation, y, x);
                                        }));
            }));
        return circuit.all(perPair([&](Element x, Element y) { return roleAxiomAt(kind, arguments, x, y); }));
    }

    Wire roleAxiomAt(Kind kind, Arguments arguments, Element x, Element y) {
        const Wire forward = link(wires_.at(arguments[0]), x, y);
        const Wire backward = link(wires_.at(arguments[0]), y, x);
        switch (kind) {
        case Kind::InverseObjectProperties:
            return circuit.same(forward, link(wires_.at(arguments[1]), y, x));
        case Kind::ObjectPropertyDomain:
            return circuit.implies(forward, wires_.at(arguments[1])[x]);
        case Kind::ObjectPropertyRange:
            return circuit.implies(forward, wires_.at(arguments[1])[y]);
        case Kind::ReflexiveObjectProperty:
            return x == y ? forward : Circuit::kTrue;
        case Kind::IrreflexiveObjectProperty:
            return x == y ? -forward : Circuit::kTrue;
        case Kind::SymmetricObjectProperty:
            return circuit.implies(forward, backward);
        case Kind::AsymmetricObjectProperty:
            return circuit.implies(forward, -backward);
        default:
            ALCOVE_ASSERT(kind == Kind::ObjectPropertyAssertion ||
                          kind == Kind::NegativeObjectPropertyAssertion);
            return circuit.any({-wires_.at(arguments[1])[x], -wires_.at(arguments[2])[y],
                                kind == Kind::ObjectPropertyAssertion ? forward : -forward});
        }
    }

    Wire key(Term conceptTerm, Arguments roles) {
        const Wires named = perElement([&](Element x) { return circuit.any(column(names_, x)); });
        const Wires& members = wires_.at(conceptTerm);
        return -circuit.any(perPair([&](Element x, Element y) {
            if (x >= y)
                return Circuit::kFalse;
            Wires conditions{named[x], named[y], members[x], members[y]};
            for (const Term keyRole : roles) {
                const Wires& relation = wires_.at(keyRole);
                conditions.push_back(circuit.any(perElement([&](Element value) {
                    return circuit.all({named[value], link(relation, x, value), link(relation, y, value)});
                })));
            }
            return circuit.all(conditions);
        }));
    }

    const Terms& terms_;
    std::span<const Term> parts_;
    std::uint32_t size_;
    /// One wire an element for a concept or an individual, and one a pair for a role.
    absl::node_hash_map<Term, Wires> wires_;
    std::uint32_t individuals_ = 0;
    std::vector<Term> names_;
};

} // namespace

Outcome<Interpretation> searchModel(const Terms& terms, std::span<const Term> axioms,
                                    const Question& question, const SearchBounds& bounds, Budget& budget) {
    std::vector<Term> roots(axioms.begin(), axioms.end());
    roots.push_back(question.subject);
    const std::vector<Term> parts = subterms(terms, roots);
    bool ruledOut = true;
    std::uint32_t size = std::max(bounds.smallest, 1U);
    try {
        for (; size <= bounds.largest; ++size) {
            budget.report({kSearchingModels, size, bounds.largest});
            Grounding grounding(terms, parts, size, budget);
            for (const Term axiom : axioms)
                grounding.circuit.require(grounding.axiom(axiom));
            grounding.circuit.require(grounding.example(question));
            const std::optional<bool> solved = grounding.circuit.solve(bounds.conflictsPerSize);
            if (solved.value_or(false)) {
                Interpretation model = grounding.solution();
                if (isCheckedExample(terms, model, axioms, question, budget))
                    return {std::move(model)};
            }
            ruledOut = ruledOut && solved == false && !grounding.leftDataEmpty;
        }
    } catch (const Circuit::TooLarge&) {
        return {std::nullopt, {kSearchTooLarge, {size}}};
    } catch (const Interrupted& interrupted) {
        return {std::nullopt, interrupted.reason};
    }
    return {std::nullopt, {ruledOut ? kNoSmallModel : kNoModelFound, {bounds.largest}}};
}

} // namespace alcove
