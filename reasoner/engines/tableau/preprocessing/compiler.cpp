#include "reasoner/engines/tableau/preprocessing/compiler.h"

#include "reasoner/engines/tableau/preprocessing/absorber.h"
#include "reasoner/logic/inclusions.h"

namespace alcove::tableau {
namespace {

class Compiler {
public:
    Compiler(Terms& terms, const Options& options, Translator& translator, Rules& rules, Budget& budget)
        : terms_(terms), options_(options), translator_(translator), rules_(rules), roles_(rules.roles),
          absorber_(rules, options.absorption, budget), budget_(budget) {}

    void run(std::span<const Term> axioms) {
        if (options_.lazyDefinitions)
            collectDefinitions(axioms);
        for (const Term axiom : axioms) {
            budget_.poll();
            add(axiom);
        }
        addBuiltInRoles();
        // A key speaks of all named individuals, so it waits until they are known.
        for (const Term axiom : axioms)
            if (terms_.kind(axiom) == Kind::HasKey)
                addKey(axiom);
        // A trigger tells classification where a name that is read as its definition cannot hold.
        for (const Term name : definedNames_)
            if (const Lit definition = lit(name); rules_.concepts[definition].absorbable != Absorbable::No)
                absorber_.trigger(definition);
        rules_.finish(budget_);
    }

private:
    Lit lit(Term term) { return translator_.translate(term, budget_); }

    std::vector<Lit> lits(std::span<const Term> terms) {
        std::vector<Lit> result;
        for (const Term term : terms)
            result.push_back(lit(term));
        return result;
    }

    void collectDefinitions(std::span<const Term> axioms) {
        absl::flat_hash_map<Term, unsigned> axiomsAbout;
        std::vector<std::pair<Term, Term>> definitions;
        const auto isName = [&](Term term) { return terms_.kind(term) == Kind::Class && !isBuiltIn(term); };
        for (const Term axiom : axioms) {
            const std::span<const Term> parts = terms_.arguments(axiom);
            if (terms_.kind(axiom) == Kind::SubClassOf) {
                ++axiomsAbout[parts[0]];
            } else if (terms_.kind(axiom) == Kind::EquivalentClasses && parts.size() == 2) {
                const std::size_t side = isName(parts[0]) ? 0 : 1;
                ++axiomsAbout[parts[side]];
                definitions.emplace_back(parts[side], parts[1 - side]);
            }
        }
        for (const auto& [name, definition] : definitions) {
            if (isName(name)) {
                translator_.define(name, definition, axiomsAbout[name] > 1);
                definedNames_.push_back(name);
            }
        }
    }

    void add(Term axiom) {
        const std::span<const Term> parts = terms_.arguments(axiom);
        switch (terms_.kind(axiom)) {
        case Kind::Declaration:
            if (isIndividual(terms_.kind(parts[0])))
                translator_.individual(parts[0]);
            break;
        case Kind::HasKey:
            lit(parts[0]);
            break;
        case Kind::DisjointUnion: {
            const std::vector<Lit> members = lits(parts.subspan(1));
            const Lit whole = rules_.concepts.disjunction(members);
            absorber_.include(lit(parts[0]), whole);
            absorber_.include(whole, lit(parts[0]));
            absorber_.separate(members);
            break;
        }
        case Kind::DisjointClasses:
            absorber_.separate(lits(parts));
            break;
        case Kind::DisjointObjectProperties:
        case Kind::DisjointDataProperties:
            for (std::size_t i = 0; i < parts.size(); ++i)
                for (std::size_t j = 0; j < i; ++j) {
                    budget_.poll();
                    rules_.addDisjoint(roles_.at(parts[i]), roles_.at(parts[j]));
                }
            break;
        case Kind::AsymmetricObjectProperty:
            rules_.addDisjoint(roles_.at(parts[0]), roles_.inverse(roles_.at(parts[0])));
            break;
        default:
            if (isAssertion(terms_.kind(axiom)))
                addAssertion(terms_.kind(axiom), parts);
            else if (const auto inclusions = asConceptInclusions(terms_, axiom))
                for (const auto& [sub, super] : *inclusions)
                    include(sub, super);
        }
    }

    void include(Term sub, Term super) {
        const Lit premise = lit(sub);
        absorber_.include(premise, lit(super));
    }

    void addAssertion(Kind kind, std::span<const Term> parts) {
        Concepts& concepts = rules_.concepts;
        const auto assertOn = [&](Term name, Lit what) {
            const std::uint32_t position = translator_.individual(name);
            rules_.individuals[position].asserted.push_back(what);
        };
        const auto nominal = [&](Term name) { return concepts.nominal(translator_.individual(name)); };
        switch (kind) {
        case Kind::SameIndividual:
            for (const Term name : parts)
                assertOn(name, nominal(parts[0]));
            break;
        case Kind::DifferentIndividuals:
            rules_.different.emplace_back();
            for (const Term name : parts)
                rules_.different.back().push_back(translator_.individual(name));
            break;
        case Kind::ClassAssertion:
            assertOn(parts[1], lit(parts[0]));
            break;
        case Kind::ObjectPropertyAssertion:
            rules_.links.push_back(
                {roles_.at(parts[0]), translator_.individual(parts[1]), translator_.individual(parts[2])});
            break;
        case Kind::NegativeObjectPropertyAssertion:
            assertOn(parts[1], negate(concepts.some(roles_.at(parts[0]), nominal(parts[2]))));
            break;
        default: {
            if (terms_.kind(parts[2]) == Kind::Variable) {
                const std::uint32_t value = variables_.emplace(parts[2], variables_.size()).first->second;
                return rules_.unknownValues.push_back(
                    {roles_.at(parts[0]), translator_.individual(parts[1]), value});
            }
            const Lit hasValue = concepts.some(roles_.at(parts[0]), concepts.data(parts[2]));
            assertOn(parts[1], kind == Kind::DataPropertyAssertion ? hasValue : negate(hasValue));
        }
        }
    }

    void addBuiltInRoles() {
        Concepts& concepts = rules_.concepts;
        for (const Term bottom : {kBottomRole, kBottomDataProperty})
            if (const std::optional<Role> role = roles_.find(bottom))
                absorber_.include(kTrue, concepts.all(*role, kFalse));
        if (const std::optional<Role> hub = roles_.hub()) {
            const std::uint32_t spy =
                translator_.individual(internalName(terms_, Kind::AnonymousIndividual, "spy"));
            rules_.addRule(kTrue, concepts.some(*hub, concepts.nominal(spy)));
        }
    }

    void addKey(Term axiom) {
        Key key{rules_.concepts.newAtom()};
        absorber_.include(lit(terms_.argument(axiom, 0)), key.owner);
        for (const Term property : terms_.arguments(terms_.argument(axiom, 1))) {
            std::vector<Lit>& marks = key.valueMarks.emplace_back();
            for (const Rules::Individual& value : rules_.individuals)
                if (value.named)
                    marks.push_back(
                        absorber_.trigger(rules_.concepts.some(roles_.at(property), value.nominal)));
        }
        for (const Term property : terms_.arguments(terms_.argument(axiom, 2)))
            key.dataProperties.push_back(roles_.at(property));
        rules_.keys.push_back(std::move(key));
    }

    Terms& terms_;
    const Options& options_;
    Translator& translator_;
    Rules& rules_;
    const RoleBox& roles_;
    Absorber absorber_;
    Budget& budget_;
    std::vector<Term> definedNames_;
    absl::flat_hash_map<Term, std::uint32_t> variables_;
};

} // namespace

void compile(Terms& terms, std::span<const Term> axioms, const Options& options, Translator& translator,
             Rules& rules, Budget& budget) {
    Compiler(terms, options, translator, rules, budget).run(axioms);
}

} // namespace alcove::tableau
