#include "reasoner/engines/tableau/engine.h"

#include "reasoner/engines/tableau/classification/individual_queries.h"
#include "reasoner/engines/tableau/classification/parallel_classifier.h"
#include "reasoner/engines/tableau/preprocessing/compiler.h"
#include "reasoner/kb/traversal.h"

namespace alcove::tableau {
namespace {

std::vector<Term> datatypeDefinitionsIn(const Terms& terms, std::span<const Term> axioms) {
    std::vector<Term> definitions;
    std::ranges::copy_if(axioms, std::back_inserter(definitions),
                         [&](Term axiom) { return terms.kind(axiom) == Kind::DatatypeDefinition; });
    return definitions;
}

} // namespace

struct Engine::Parts {
    Parts(std::shared_ptr<Terms> store, std::span<const Term> given, const Options& chosen, Budget& budget)
        : terms(std::move(store)), axioms(given.begin(), given.end()), options(chosen),
          rules(*terms, axioms, budget), translator(*terms, rules),
          data(terms, datatypeDefinitionsIn(*terms, axioms)) {
        const Budget::Clock::time_point start = Budget::Clock::now();
        compile(*terms, axioms, options, translator, rules, budget);
        search = std::make_unique<Search>(*terms, rules, data, hornIfWanted(), options);
        setUpTime = Budget::Clock::now() - start;
    }

    HornCheck* hornIfWanted() { return options.hornSaturation ? &horn : nullptr; }

    bool isConsistent(Budget& budget) {
        const Budget::Clock::time_point start = Budget::Clock::now();
        const bool consistent = search->isConsistent(budget);
        setUpTime += Budget::Clock::now() - start;
        return consistent;
    }

    Classifier classifier(ClassList classes, std::span<const Term> individuals, Budget& budget) {
        std::vector<Lit> lits;
        for (const Term name : classes)
            lits.push_back(translator.translate(name, budget));
        return {*search, hornIfWanted(), rules, std::move(lits), positionsOf(individuals)};
    }

    ParallelClassifier parallelClassifier(ClassList classes, std::span<const Term> individuals,
                                          Budget& budget) {
        const auto makeClassifier = [this, classes, individuals](Budget& own) {
            auto twin = std::make_shared<Parts>(terms, axioms, options, own);
            return std::shared_ptr<Classifier>(new Classifier(twin->classifier(classes, individuals, own)),
                                               [twin](Classifier* classifier) { delete classifier; });
        };
        isConsistent(budget);
        return {classifier(classes, individuals, budget), makeClassifier, setUpTime};
    }

    std::vector<std::uint32_t> positionsOf(std::span<const Term> individuals) {
        std::vector<std::uint32_t> positions;
        for (const Term name : individuals)
            positions.push_back(translator.individual(name));
        return positions;
    }

    std::shared_ptr<Terms> terms;
    std::vector<Term> axioms;
    Options options;
    Rules rules;
    Translator translator;
    DataSolver data;
    HornCheck horn{rules, data};
    std::unique_ptr<Search> search;
    Budget::Clock::duration setUpTime{};
};

Engine::Engine(std::shared_ptr<Terms> terms, std::span<const Term> axioms, const Options& options,
               Budget& budget)
    : parts_(std::make_unique<Parts>(std::move(terms), axioms, options, budget)) {}

Engine::~Engine() = default;

bool Engine::covers(Term conceptTerm) {
    return std::ranges::all_of(subterms(*parts_->terms, conceptTerm), [&](Term term) {
        const Kind kind = parts_->terms->kind(term);
        if (kind == Kind::ObjectProperty || kind == Kind::DataProperty)
            return parts_->rules.roles.find(term).has_value();
        return !isIndividual(kind) || parts_->translator.knowsIndividual(term);
    });
}

bool Engine::isConsistent(Budget& budget) {
    return parts_->isConsistent(budget);
}

bool Engine::entails(const ConceptInclusion& inclusion, Budget& budget) {
    const Lit sub = parts_->translator.translate(inclusion.sub, budget);
    const Lit outside = negate(parts_->translator.translate(inclusion.super, budget));
    if (const Concept& what = parts_->rules.concepts[sub]; what.form == Form::Nominal)
        return !parts_->search->isSatisfiable({what.number, {outside}}, budget);
    if (parts_->options.hornSaturation)
        if (const Verdict satisfiable = parts_->horn.test({sub, outside}, budget).satisfiable;
            satisfiable != Verdict::Unknown)
            return satisfiable == Verdict::No || !isConsistent(budget);
    return !parts_->search->isSatisfiable({std::nullopt, {sub, outside}}, budget);
}

std::vector<Subsumers> Engine::classify(ClassList classes, Budget& budget) {
    return parts_->parallelClassifier(classes, {}, budget).classify(budget);
}

std::vector<Subsumers> Engine::realise(std::span<const Term> individuals, ClassList classes,
                                       std::span<const Subsumers> hierarchy, Budget& budget) {
    return parts_->parallelClassifier(classes, individuals, budget).realise(hierarchy, budget);
}

std::vector<std::pair<std::uint32_t, std::uint32_t>>
Engine::links(Term role, std::span<const Term> individuals, Budget& budget) {
    return findLinks(*parts_->search, parts_->rules, parts_->rules.roles.at(role),
                     parts_->positionsOf(individuals), budget);
}

std::vector<std::vector<std::uint32_t>> Engine::equals(std::span<const Term> individuals, Budget& budget) {
    return findEquals(*parts_->search, parts_->rules, parts_->positionsOf(individuals), budget);
}

} // namespace alcove::tableau
