// The choice of engine. The saturation takes what is in EL++, the regular engine what has regular roles, and
// the tableau the rest. The choice is made for each goal, since a question outside EL takes an EL knowledge
// base with it.
//
// Where no engine decides the whole, a part of the axioms may still prove the goal, and a checked model
// refute it. Anything else is "unknown".

#include "reasoner/services/prover.h"

#include "reasoner/analysis/influence.h"
#include "reasoner/analysis/module.h"
#include "reasoner/analysis/role_box.h"
#include "reasoner/datatypes/known_values.h"
#include "reasoner/datatypes/messages.h"
#include "reasoner/engines/saturation/engine.h"
#include "reasoner/engines/saturation/fragment.h"
#include "reasoner/engines/tableau/engine.h"
#include "reasoner/kb/traversal.h"
#include "reasoner/logic/regular_roles.h"
#include "reasoner/semantics/bounded_search.h"
#include "reasoner/services/features.h"
#include "reasoner/services/methods.h"
#include "reasoner/services/regular_engine.h"
#include "reasoner/services/regular_inclusions.h"

namespace alcove {
namespace {

constexpr MessageType kOutsideEl = messageType(
    "outside-el", "an axiom or the question is outside EL++, which is all that the method el decides");
constexpr MessageType kRangeOfChain = messageType(
    "range-of-chain",
    "the range of a chain's result does not follow from the range of its last role, which puts it outside EL++");
constexpr MessageType kRegularOutsideTableau = messageType(
    "regular-outside-tableau", "the tableau does not decide regular roles, but the method pdl does");

/// With more, a saturation for each class that meets a nominal costs more than the tableau.
constexpr std::size_t kMostAssertionsBesideNominals = 1000;

constexpr SearchBounds kSmallCounterModel{.largest = 8, .conflictsPerSize = 10'000};

/// The procedures show the axioms as they were written, also in saying that one is outside them.
std::vector<Term> axiomsForEngines(Terms& terms, std::vector<Term> axioms, Method method) {
    return isProcedure(method) ? std::move(axioms) : withPlainRoleInclusions(terms, std::move(axioms));
}

bool hasLargeAboxAndNominals(const Terms& terms, std::span<const Term> axioms) {
    std::vector<Term> terminology;
    std::size_t assertions = 0;
    for (const Term axiom : axioms) {
        if (isAssertion(terms.kind(axiom)))
            ++assertions;
        else if (terms.kind(axiom) != Kind::Declaration)
            terminology.push_back(axiom);
    }
    return assertions > kMostAssertionsBesideNominals &&
           std::ranges::any_of(subterms(terms, terminology),
                               [&](Term term) { return isIndividual(terms.kind(term)); }) &&
           featurePredicatesIn(terms, axioms).empty();
}

} // namespace

Prover::Prover(std::shared_ptr<Terms> terms, std::vector<Term> axioms, const ReasonerOptions& options)
    : terms_(std::move(terms)), axioms_(axiomsForEngines(*terms_, std::move(axioms), options.method)),
      options_(options) {}

Prover Prover::with(std::span<const Term> more) const {
    std::vector<Term> all = axioms_;
    all.insert(all.end(), more.begin(), more.end());
    return {terms_, std::move(all), options_};
}

bool Prover::isEl(std::span<const Term> axioms) const {
    return saturation::areElAxioms(*terms_, axioms);
}

bool Prover::hasRegularRoles() {
    if (!hasRegularRoles_)
        hasRegularRoles_ = pdl::hasRegularRoles(*terms_, axioms_);
    return *hasRegularRoles_;
}

bool Prover::isEl() {
    if (!isEl_)
        isEl_ = isEl(axioms_);
    return *isEl_;
}

bool Prover::hasIrregularChains(Budget& budget) {
    if (!hasIrregularChains_)
        hasIrregularChains_ = !irregularChainsAmong(*terms_, axioms_, budget).empty();
    return *hasIrregularChains_;
}

void Prover::update(std::vector<Term> axioms, Budget& budget) {
    axioms = axiomsForEngines(*terms_, std::move(axioms), options_.method);
    const AxiomChange change = changeBetween(*terms_, axioms_, axioms);
    axioms_ = std::move(axioms);
    if (change.isEmpty())
        return;
    isEl_.reset();
    hasRegularRoles_.reset();
    hasIrregularChains_.reset();
    decidesFeatures_.reset();
    std::unique_ptr<DecisionEngine> earlier = std::move(engine_);
    auto* saturating = dynamic_cast<saturation::Engine*>(earlier.get());
    if (saturating != nullptr && isEl(change.added) &&
        saturating->change(change.added, change.removed, budget)) {
        engine_ = std::move(earlier);
        isEl_ = true;
    }
}

DecisionEngine& Prover::engine(Budget& budget) {
    if (!engine_)
        chooseEngine(budget);
    return *engine_;
}

void Prover::chooseEngine(Budget& budget) {
    if (isProcedure(options_.method)) {
        engine_ = entryOf(options_.method).makeEngine(terms_, axioms_, budget);
        return;
    }
    const bool mustSaturate = options_.method == Method::El;
    if (options_.method != Method::Tableau && isEl() &&
        (mustSaturate || !hasLargeAboxAndNominals(*terms_, axioms_) || hasIrregularChains(budget))) {
        auto saturating = std::make_unique<saturation::Engine>(terms_, axioms_, budget);
        if (saturating->chainsRespectRanges()) {
            engine_ = std::move(saturating);
            return;
        }
        if (mustSaturate)
            throw Interrupted({kRangeOfChain});
    }
    if (mustSaturate)
        throw Interrupted({kOutsideEl});
    if (hasRegularRoles()) {
        if (options_.method == Method::Tableau)
            throw Interrupted({kRegularOutsideTableau});
        engine_ = std::make_unique<RegularEngine>(terms_, axioms_, options_);
        return;
    }
    std::vector<Term> axioms = featureLemmas(*terms_, featurePredicatesIn(*terms_, axioms_), budget);
    axioms.insert(axioms.end(), axioms_.begin(), axioms_.end());
    engine_ = std::make_unique<tableau::Engine>(terms_, axioms, options_.tableau, budget);
}

bool Prover::decidesFeatures(Budget& budget) {
    if (!decidesFeatures_)
        decidesFeatures_ = options_.method == Method::Tableau
                               ? featurePredicatesIn(*terms_, axioms_).empty()
                               : partlyUsedFeatureAxioms(*terms_, axioms_, budget).empty();
    return *decidesFeatures_;
}

Goal Prover::named(const Goal& goal) const {
    Goal result{{internalName(*terms_, Kind::Class, "sub"), internalName(*terms_, Kind::Class, "super")},
                goal.supposed};
    result.supposed.push_back(terms_->make(Kind::SubClassOf, {result.inclusion.sub, goal.inclusion.sub}));
    result.supposed.push_back(terms_->make(Kind::SubClassOf, {goal.inclusion.super, result.inclusion.super}));
    return result;
}

Goal Prover::declared(const Goal& goal) const {
    Goal result = goal;
    for (const Term term : subterms(*terms_, std::array{goal.inclusion.sub, goal.inclusion.super})) {
        const Kind kind = terms_->kind(term);
        if (kind == Kind::ObjectProperty || kind == Kind::DataProperty || isIndividual(kind))
            result.supposed.push_back(terms_->make(Kind::Declaration, {term}));
        else if (isFeaturePredicate(kind))
            result.supposed.push_back(terms_->make(Kind::SubClassOf, {term, kTop}));
    }
    return result;
}

Answer Prover::prove(std::span<const Goal> goals, Budget& budget) {
    Answer all = Answer::of(true);
    for (const Goal& goal : goals) {
        Answer answer = prove(goal, budget);
        if (answer.verdict == Verdict::No)
            return answer;
        if (answer.verdict == Verdict::Unknown)
            all = std::move(answer);
    }
    return all;
}

Answer Prover::prove(const Goal& goal, Budget& budget) {
    if (isProcedure(options_.method))
        return Answer::of(goal.supposed.empty()
                              ? engine(budget).entails(goal.inclusion, budget)
                              : with(goal.supposed).engine(budget).entails(goal.inclusion, budget));
    if (pdl::hasRegularRoles(*terms_, std::array{goal.inclusion.sub, goal.inclusion.super}) ||
        pdl::hasRegularRoles(*terms_, goal.supposed) || hasRegularRoles())
        return proveRegular(goal, budget);
    if (options_.method == Method::Auto && hasIrregularChains(budget) &&
        !(isEl() && isEl(named(goal).supposed)))
        return proveBesideIrregularChains(goal, budget);
    try {
        return proveOrdinary(goal, budget);
    } catch (const Interrupted& interrupted) {
        if (interrupted.reason.code() != data::kDependsOnUnknownValues.code)
            throw;
        return proveBesideUnknownValues(goal, interrupted.reason, budget);
    }
}

Answer Prover::proveBesideUnknownValues(const Goal& goal, const Message& doubt, Budget& budget) {
    // The conflict may be with what an earlier question supposed of the values.
    try {
        if (std::exchange(engine_, nullptr))
            return proveOrdinary(goal, budget);
    } catch (const Interrupted&) {
        engine_.reset();
        budget.check();
    }
    std::vector<Term> known = axioms_;
    std::erase_if(known, [&](Term axiom) {
        budget.poll();
        return terms_->kind(axiom) != Kind::DatatypeDefinition && data::holdsUnknownMeaning(*terms_, axiom);
    });
    return over(std::move(known)).proveOrdinary(goal, budget).verdict == Verdict::Yes
               ? Answer::of(true)
               : Answer::unknown(doubt);
}

// This is undecidable, so there is a search for a proof and one for a counter-model.
Answer Prover::proveBesideIrregularChains(const Goal& goal, Budget& budget) const {
    const auto [sub, super] = goal.inclusion;
    const std::vector<Term> all = with(goal.supposed).axioms_;
    std::vector<Term> module;
    for (const std::uint32_t position : extractModule(*terms_, all, std::array{sub, super}, budget))
        module.push_back(all[position]);
    const std::vector<Term> irregular = irregularChainsAmong(*terms_, module, budget);
    std::vector<Term> regular = module;
    std::erase_if(regular, [&](Term axiom) { return std::ranges::count(irregular, axiom) > 0; });
    std::ranges::copy_if(all, std::back_inserter(regular),
                         [&](Term axiom) { return terms_->kind(axiom) == Kind::Declaration; });
    Answer answer = over(std::move(regular)).proveOrdinary({goal.inclusion}, budget);
    if (irregular.empty() || answer.verdict == Verdict::Yes)
        return answer;
    if (elPartProves(named(goal), budget))
        return Answer::of(true);
    const Question question{Question::Type::Entailed, terms_->make(Kind::SubClassOf, {sub, super})};
    if (searchModel(*terms_, module, question, kSmallCounterModel, budget).value)
        return Answer::of(false);
    budget.check();
    return Answer::unknown({kIrregularBesideOtherLogic});
}

Answer Prover::proveOrdinary(const Goal& goal, Budget& budget) {
    const auto [sub, super] = goal.inclusion;
    const bool asksOfFeatures = !featurePredicatesIn(*terms_, std::array{sub, super}).empty();
    Answer answer;
    if (goal.supposed.empty() && !asksOfFeatures && engine(budget).covers(sub) && engine_->covers(super)) {
        answer = proveCovered(goal.inclusion, budget);
    } else {
        const Goal byName = named(goal);
        const bool saturate = options_.method == Method::El ||
                              (options_.method == Method::Auto && isEl(byName.supposed) && isEl());
        const Goal& chosen = saturate ? byName : declared(goal);
        Prover extended = with(chosen.supposed);
        if (!saturate)
            extended.options_.method = Method::Tableau;
        answer = extended.proveCovered(chosen.inclusion, budget);
    }
    if (answer.verdict == Verdict::Unknown && options_.method == Method::Auto &&
        elPartProves(named(goal), budget))
        return Answer::of(true);
    return answer;
}

Answer Prover::proveRegular(const Goal& goal, Budget& budget) {
    if (options_.method != Method::Auto)
        throw Interrupted({options_.method == Method::El ? kOutsideEl : kRegularOutsideTableau});
    return RegularEngine(terms_, with(goal.supposed).axioms_, options_).decide(goal.inclusion, budget);
}

Answer Prover::proveCovered(const ConceptInclusion& inclusion, Budget& budget) {
    const bool entailed = engine(budget).entails(inclusion, budget);
    if (entailed || decidesFeatures(budget))
        return Answer::of(entailed);
    std::vector<Term> relevant{inclusion.sub, inclusion.super};
    for (const std::uint32_t position :
         extractModule(*terms_, axioms_, std::array{inclusion.sub, inclusion.super}, budget))
        relevant.push_back(axioms_[position]);
    return featurePredicatesIn(*terms_, relevant).empty() ? Answer::of(false)
                                                          : Answer::unknown({kFeaturesBesideOtherLogic});
}

bool Prover::elPartProves(const Goal& namedGoal, Budget& budget) const {
    std::vector<Term> axioms = with(namedGoal.supposed).axioms_;
    std::erase_if(axioms, [&](Term axiom) { return !saturation::isElAxiom(*terms_, axiom); });
    return saturation::Engine(terms_, axioms, budget).entails(namedGoal.inclusion, budget);
}

} // namespace alcove
