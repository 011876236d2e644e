// Regular roles beside constructs that the PDL procedure lacks, by a lower and an upper bound.
//
// Each restriction on a regular role becomes a name with axioms that unfold it
// (engines/regular/approximation.cpp). If eventualities may be put off for ever, the result is weaker, and
// its "yes" is sure. If each must be fulfilled within a few rounds, it is stronger, and its "no" is sure.

#include "reasoner/services/regular_engine.h"

#include "reasoner/analysis/module.h"
#include "reasoner/engines/regular/approximation.h"
#include "reasoner/engines/regular/engine.h"
#include "reasoner/engines/regular/problem.h"
#include "reasoner/logic/regular_roles.h"

namespace alcove {
namespace {

constexpr MessageType kEventualityBesideOtherLogic = messageType(
    "eventuality-beside-other-logic",
    "the answer depends on ∃ with * or ⁺, which is decided only together with ALCQI, and there are other constructs");

/// The procedure looks at every axiom for each element, so beyond this the other engines go first.
constexpr std::size_t kMostAxiomsForProcedure = 300;

} // namespace

RegularEngine::RegularEngine(std::shared_ptr<Terms> terms, std::vector<Term> axioms,
                             const ReasonerOptions& options)
    : terms_(std::move(terms)), axioms_(std::move(axioms)), options_(options) {}

DecisionEngine* RegularEngine::procedure(Budget& budget) {
    if (!procedure_) {
        const bool fits = axioms_.size() <= kMostAxiomsForProcedure &&
                          !pdl::whyOutside(*terms_, axioms_, std::array{ConceptInclusion()}, budget);
        procedure_ = fits ? std::make_unique<pdl::Engine>(terms_, axioms_, budget) : nullptr;
    }
    return procedure_->get();
}

bool RegularEngine::isConsistent(Budget& budget) {
    if (!consistent_)
        consistent_ = !entails({kTop, kBottom}, budget);
    return *consistent_;
}

bool RegularEngine::entails(const ConceptInclusion& inclusion, Budget& budget) {
    const Answer answer = decide(inclusion, budget);
    if (answer.verdict == Verdict::Unknown)
        throw Interrupted(answer.reason);
    return answer.verdict == Verdict::Yes;
}

Answer RegularEngine::decide(const ConceptInclusion& inclusion, Budget& budget) const {
    std::vector<Term> module;
    for (const std::uint32_t position :
         extractModule(*terms_, axioms_, std::array{inclusion.sub, inclusion.super}, budget))
        module.push_back(axioms_[position]);
    const bool isRegular = pdl::hasRegularRoles(*terms_, module) ||
                           pdl::hasRegularRoles(*terms_, std::array{inclusion.sub, inclusion.super});
    if (isRegular && module.size() <= kMostAxiomsForProcedure &&
        !pdl::whyOutside(*terms_, module, std::array{inclusion}, budget))
        return pdl::decide(*terms_, module, inclusion, budget);
    Answer answer = decideByBounds(module, inclusion, budget);
    if (answer.verdict != Verdict::Unknown || !isRegular)
        return answer;
    const Answer decided = pdl::decide(*terms_, module, inclusion, budget);
    return decided.verdict == Verdict::Unknown ? answer : decided;
}

Answer RegularEngine::decideByBounds(std::span<const Term> axioms, const ConceptInclusion& inclusion,
                                     Budget& budget) const {
    const auto prove = [&](const pdl::Approximation& bound) {
        return Prover(terms_, bound.axioms, options_).proveOrdinary({bound.goal}, budget);
    };
    const pdl::Approximation weaker = pdl::approximate(*terms_, axioms, inclusion, std::nullopt, budget);
    if (Answer answer = prove(weaker); answer.verdict != Verdict::No || weaker.isExact)
        return answer;
    for (const std::uint32_t rounds : pdl::kRoundsToTry)
        if (prove(pdl::approximate(*terms_, axioms, inclusion, rounds, budget)).verdict == Verdict::No)
            return Answer::of(false);
    return Answer::unknown({kEventualityBesideOtherLogic});
}

std::vector<Subsumers> RegularEngine::findBetweenBounds(std::span<const Term> subjects, ClassList classes,
                                                        const Finder& find, Budget& budget) {
    const pdl::Approximation weaker = pdl::approximate(*terms_, axioms_, {}, std::nullopt, budget);
    std::vector<Subsumers> sure = find(Prover(terms_, weaker.axioms, options_).engine(budget));
    if (weaker.isExact)
        return sure;
    Prover stronger(terms_, pdl::approximate(*terms_, axioms_, {}, pdl::kRoundsToTry[0], budget).axioms,
                    options_);
    std::vector<Subsumers> possible = stronger.engine(budget).isConsistent(budget)
                                          ? find(stronger.engine(budget))
                                          : std::vector<Subsumers>(subjects.size(), {kBottomPosition});
    const auto isEmpty = [](const Subsumers& subsumers) {
        return std::ranges::count(subsumers, kBottomPosition) > 0;
    };
    for (std::size_t at = 0; at < subjects.size(); ++at) {
        budget.poll();
        if (isEmpty(sure[at]))
            continue;
        if (isEmpty(possible[at])) {
            if (entails({subjects[at], kBottom}, budget)) {
                sure[at] = {kBottomPosition};
                continue;
            }
            possible[at] = classesInModuleOf(subjects[at], classes, budget);
        }
        for (const std::uint32_t position : possible[at])
            if (std::ranges::count(sure[at], position) == 0 &&
                entails({subjects[at], classes[position]}, budget))
                sure[at].push_back(position);
    }
    return sure;
}

Subsumers RegularEngine::classesInModuleOf(Term subject, ClassList classes, Budget& budget) const {
    std::vector<Term> module;
    for (const std::uint32_t position : extractModule(*terms_, axioms_, std::array{subject}, budget))
        module.push_back(axioms_[position]);
    std::vector<Term> names = signatureOf(*terms_, module).classes;
    std::ranges::sort(names);
    Subsumers found;
    for (std::uint32_t position = kBottomPosition + 1; position < classes.size(); ++position)
        if (std::ranges::binary_search(names, classes[position]))
            found.push_back(position);
    return found;
}

std::vector<Subsumers> RegularEngine::classify(ClassList classes, Budget& budget) {
    if (DecisionEngine* engine = procedure(budget))
        return engine->classify(classes, budget);
    return findBetweenBounds(
        classes, classes, [&](DecisionEngine& engine) { return engine.classify(classes, budget); }, budget);
}

std::vector<Subsumers> RegularEngine::realise(std::span<const Term> individuals, ClassList classes,
                                              std::span<const Subsumers> hierarchy, Budget& budget) {
    if (DecisionEngine* engine = procedure(budget))
        return engine->realise(individuals, classes, hierarchy, budget);
    std::vector<Term> nominals;
    for (const Term individual : individuals)
        nominals.push_back(terms_->make(Kind::OneOf, {individual}));
    return findBetweenBounds(
        nominals, classes,
        [&](DecisionEngine& engine) {
            return engine.realise(individuals, classes, engine.classify(classes, budget), budget);
        },
        budget);
}

} // namespace alcove
