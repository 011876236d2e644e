// Model checking: whether one finite interpretation satisfies an axiom.
//
// It follows the definitions, and uses neither a normal form nor an engine. That is why it can vouch for the
// models that the searches find.

#include "reasoner/semantics/model_checker.h"

#include "reasoner/base/assertion.h"
#include "reasoner/kb/kind_groups.h"
#include "reasoner/semantics/extensions.h"

#include <absl/cleanup/cleanup.h>

#include <set>

namespace alcove {

/// Finds the elements that violate an axiom. An empty witness means that it is satisfied.
class ModelChecker::Violations {
public:
    using Witness = std::vector<Element>;

    Violations(const Terms& terms, const Interpretation& interpretation, Budget& budget)
        : extensions(terms, interpretation, budget), terms_(terms), interpretation_(interpretation),
          budget_(budget) {}

    Witness of(Term axiom) {
        budget_.poll();
        const Kind kind = terms_.kind(axiom);
        const Arguments arguments = terms_.arguments(axiom);
        if (!isLogicalAxiom(kind) || arguments.empty())
            return {};
        if (isConceptAxiom(kind))
            return ofConceptAxiom(kind, arguments);
        if (relatesRoles(kind))
            return ofRoleAxiom(kind, arguments);
        if (isRoleAxiom(kind))
            return ofRoleTrait(kind, arguments);
        if (kind == Kind::HasKey && terms_.arguments(arguments[2]).empty())
            return ofKey(arguments[0], terms_.arguments(arguments[1]));
        if (isAssertion(kind) && kind != Kind::DataPropertyAssertion &&
            kind != Kind::NegativeDataPropertyAssertion)
            return ofAssertion(kind, arguments);
        return extensions.ofData(axiom) ? Witness{} : Witness{extensions.ofIndividual(arguments[1])};
    }

    std::vector<Witness> allOf(Term axiom) {
        std::set<Witness> all;
        all_ = &all;
        const absl::Cleanup stopCollecting = [this] { all_ = nullptr; };
        if (Witness only = of(axiom); !only.empty())
            all.insert(std::move(only));
        return {all.begin(), all.end()};
    }

    Extensions extensions;

private:
    using Arguments = std::span<const Term>;

    /// Whether the search ends at this witness. While all are wanted, it is noted and the search goes on.
    [[nodiscard]] bool endsAt(const Witness& witness) const {
        if (all_ != nullptr)
            all_->insert(witness);
        return all_ == nullptr;
    }

    template <typename Test>
    [[nodiscard]] Witness firstElement(Test&& test) const {
        for (Element element = 0; element < interpretation_.domain.size(); ++element) {
            budget_.poll();
            if (test(element) && endsAt({element}))
                return {element};
        }
        return {};
    }

    template <typename Test>
    Witness firstPair(const Relation& relation, Test&& test) {
        for (Element from = 0; from < relation.size(); ++from) {
            for (const Element to : relation[from]) {
                budget_.poll();
                if (test(from, to) && endsAt({from, to}))
                    return {from, to};
            }
        }
        return {};
    }

    Witness ofConceptAxiom(Kind kind, Arguments arguments) {
        std::vector<const Extensions::Members*> parts;
        for (const Term argument : arguments)
            parts.push_back(&extensions.ofConcept(argument));
        return firstElement([&](Element element) {
            const bool inFirst = (*parts[0])[element];
            const auto count = static_cast<std::size_t>(
                std::ranges::count_if(parts, [&](const auto* part) { return (*part)[element]; }));
            switch (kind) {
            case Kind::SubClassOf:
                return inFirst && count == 1;
            case Kind::EquivalentClasses:
                return count != 0 && count != parts.size();
            case Kind::DisjointClasses:
                return count > 1;
            default:
                ALCOVE_ASSERT(kind == Kind::DisjointUnion);
                return count != (inFirst ? 2 : 0);
            }
        });
    }

    Witness outside(const Relation& part, const Relation& whole) {
        return firstPair(part, [&](Element from, Element to) { return !relates(whole, from, to); });
    }

    Witness ofRoleAxiom(Kind kind, Arguments arguments) {
        const auto role = [&](std::size_t position) -> const Relation& {
            return extensions.ofRole(arguments[position]);
        };
        if (kind == Kind::SubObjectPropertyOf)
            return outside(role(0), role(1));
        Witness witness;
        for (std::size_t first = 0; first < arguments.size() && witness.empty(); ++first) {
            const std::size_t next = (first + 1) % arguments.size();
            if (kind == Kind::EquivalentObjectProperties)
                witness = outside(role(first), role(next));
            else if (kind == Kind::InverseObjectProperties)
                witness = outside(role(first), converse(role(next)));
            else
                witness = firstPair(role(first), [&](Element from, Element to) {
                    return std::ranges::any_of(arguments.subspan(first + 1), [&](Term other) {
                        return relates(extensions.ofRole(other), from, to);
                    });
                });
        }
        return witness;
    }

    [[nodiscard]] Witness twoSuccessors(const Relation& relation) const {
        for (Element element = 0; element < relation.size(); ++element) {
            budget_.poll();
            if (const auto& successors = relation[element];
                successors.size() > 1 && endsAt({element, successors[0], successors[1]}))
                return {element, successors[0], successors[1]};
        }
        return {};
    }

    Witness ofRoleTrait(Kind kind, Arguments arguments) {
        const Relation& relation = extensions.ofRole(arguments[0]);
        switch (kind) {
        case Kind::ObjectPropertyDomain:
        case Kind::ObjectPropertyRange: {
            const Extensions::Members& members = extensions.ofConcept(arguments[1]);
            return firstPair(relation, [&](Element from, Element to) {
                return !members[kind == Kind::ObjectPropertyDomain ? from : to];
            });
        }
        case Kind::FunctionalObjectProperty:
            return twoSuccessors(relation);
        case Kind::InverseFunctionalObjectProperty:
            return twoSuccessors(converse(relation));
        case Kind::ReflexiveObjectProperty:
        case Kind::IrreflexiveObjectProperty:
            return firstElement([&](Element element) {
                return relates(relation, element, element) == (kind == Kind::IrreflexiveObjectProperty);
            });
        case Kind::SymmetricObjectProperty:
        case Kind::AsymmetricObjectProperty:
            return firstPair(relation, [&](Element from, Element to) {
                return relates(relation, to, from) == (kind == Kind::AsymmetricObjectProperty);
            });
        default:
            ALCOVE_ASSERT(kind == Kind::TransitiveObjectProperty);
            return outside(compose(relation, relation, budget_), relation);
        }
    }

    /// A key binds only the elements that have names.
    Witness ofKey(Term conceptTerm, Arguments roles) {
        std::set<Element> named;
        for (const auto& [individual, element] : interpretation_.individuals)
            if (terms_.kind(individual) == Kind::NamedIndividual)
                named.insert(element);
        const Extensions::Members& members = extensions.ofConcept(conceptTerm);
        for (const Element first : named) {
            for (const Element second : named) {
                budget_.poll();
                const auto shareValue = [&](Term role) {
                    const Relation& relation = extensions.ofRole(role);
                    return std::ranges::any_of(relation[first], [&](Element value) {
                        return named.contains(value) && relates(relation, second, value);
                    });
                };
                if (first < second && members[first] && members[second] &&
                    std::ranges::all_of(roles, shareValue) && endsAt({first, second}))
                    return {first, second};
            }
        }
        return {};
    }

    Witness ofAssertion(Kind kind, Arguments arguments) {
        Witness elements;
        for (const Term argument : arguments)
            if (isIndividual(terms_.kind(argument)))
                elements.push_back(extensions.ofIndividual(argument));
        if (kind == Kind::SameIndividual) {
            const auto found = std::ranges::adjacent_find(elements, std::not_equal_to());
            return found == elements.end() ? Witness{} : Witness{found[0], found[1]};
        }
        if (kind == Kind::DifferentIndividuals) {
            std::ranges::sort(elements);
            const auto found = std::ranges::adjacent_find(elements);
            return found == elements.end() ? Witness{} : Witness{*found};
        }
        const bool holds = kind == Kind::ClassAssertion
                               ? extensions.ofConcept(arguments[0])[elements[0]]
                               : relates(extensions.ofRole(arguments[0]), elements[0], elements[1]) ==
                                     (kind == Kind::ObjectPropertyAssertion);
        return holds ? Witness{} : elements;
    }

    const Terms& terms_;
    const Interpretation& interpretation_;
    Budget& budget_;
    std::set<Witness>* all_ = nullptr;
};

ModelChecker::ModelChecker(const Terms& terms, const Interpretation& interpretation, Budget& budget)
    : violations_(std::make_unique<Violations>(terms, interpretation, budget)) {}

ModelChecker::~ModelChecker() = default;

Outcome<std::vector<Element>> ModelChecker::members(Term conceptTerm) {
    try {
        const Extensions::Members& members = violations_->extensions.ofConcept(conceptTerm);
        std::vector<Element> elements;
        for (Element element = 0; element < members.size(); ++element)
            if (members[element])
                elements.push_back(element);
        return {std::move(elements)};
    } catch (const NoValue& missing) {
        return {std::nullopt, missing.reason};
    }
}

Outcome<std::vector<ElementPair>> ModelChecker::pairs(Term role) {
    try {
        return {pairsOf(violations_->extensions.ofRole(role))};
    } catch (const NoValue& missing) {
        return {std::nullopt, missing.reason};
    }
}

AxiomCheck ModelChecker::check(Term axiom) {
    try {
        std::vector<Element> witness = violations_->of(axiom);
        const bool satisfied = witness.empty();
        return {Answer::of(satisfied), std::move(witness)};
    } catch (const NoValue& missing) {
        return {Answer::unknown(missing.reason)};
    }
}

std::vector<std::vector<Element>> ModelChecker::witnesses(Term axiom) {
    try {
        return violations_->allOf(axiom);
    } catch (const NoValue&) {
        return {};
    }
}

Answer ModelChecker::satisfiesAll(std::span<const Term> axioms) {
    Answer result = Answer::of(true);
    for (const Term axiom : axioms) {
        Answer answer = check(axiom).answer;
        if (answer.verdict == Verdict::No)
            return answer;
        if (answer.verdict == Verdict::Unknown)
            result = std::move(answer);
    }
    return result;
}

AxiomCheck ModelChecker::isExampleFor(const Question& question) {
    if (question.type == Question::Type::Consistent)
        return {Answer::of(true)};
    if (question.type == Question::Type::Entailed) {
        AxiomCheck result = check(question.subject);
        if (result.answer.verdict != Verdict::Unknown)
            result.answer = Answer::of(result.answer.verdict == Verdict::No);
        return result;
    }
    const Outcome<std::vector<Element>> instances = members(question.subject);
    if (!instances.value)
        return {Answer::unknown(instances.reason)};
    if (instances.value->empty())
        return {Answer::of(false)};
    return {Answer::of(true), {instances.value->front()}};
}

bool isCheckedExample(const Terms& terms, const Interpretation& interpretation, std::span<const Term> axioms,
                      const Question& question, Budget& budget) {
    ModelChecker checker(terms, interpretation, budget);
    return !interpretation.domain.empty() && checker.isExampleFor(question).answer.verdict == Verdict::Yes &&
           checker.satisfiesAll(axioms).verdict == Verdict::Yes;
}

} // namespace alcove
