// Finding a finite model to show. A complete open branch of the textbook tableau gives one for most logics,
// but where inverse roles meet counting it may stand for an infinite tree. So the tableau and the bounded
// SAT search take turns with growing bounds, and linear inequalities build the models that are too large for
// both.

#include "reasoner/services/model_finder.h"

#include "reasoner/logic/anonymous_individuals.h"
#include "reasoner/semantics/bounded_search.h"
#include "reasoner/semantics/model_checker.h"
#include "reasoner/services/finite.h"
#include "reasoner/services/reasoner.h"
#include "reasoner/services/reduction.h"
#include "reasoner/textbook/tableau/read_off.h"
#include "reasoner/textbook/tableau/search.h"

#include <utility>

namespace alcove {
namespace {

constexpr MessageType kNoCounterModel =
    messageType("no-counter-model", "the axiom holds in every model of the knowledge base");
constexpr MessageType kNoInstanceModel =
    messageType("no-instance-model", "the concept is empty in every model of the knowledge base");
constexpr MessageType kNoModelAtAll = messageType("no-model-at-all", "the knowledge base is inconsistent");
constexpr MessageType kNoFiniteExample = messageType("no-finite-example", "there is no such finite model");
constexpr MessageType kModelOfPart =
    messageType("model-of-part", "the model is one of the axioms that could be read, and others are missing");

constexpr MessageType kModelOfModuleOnly =
    messageType("model-of-module-only",
                "some axioms speak of data values or are rules, which the model checker cannot evaluate");

/// Each round gives both methods more room.
struct ModelRound {
    std::size_t steps;
    SearchBounds bounds;
};

constexpr std::array<ModelRound, 3> kModelRounds{{
    {3'000, {8, 1, 10'000}},
    {30'000, {14, 9, 1'000}},
    {300'000, {40, 15, 10'000}},
}};
/// A larger model is hard to read, so a small one is tried for.
constexpr std::size_t kReadableModelSize = 12;
constexpr SearchBounds kShrinkingBounds{6, 1, 2'000};
constexpr std::size_t kMostAxiomsToShrink = 500;

class ModelFinder {
public:
    ModelFinder(const calculus::Problem& problem, ModelSearch& result, Budget& budget)
        : problem_(problem), result_(result), budget_(budget), axioms_(problem.axiomBodies()) {
        // So that individuals that are only declared get an element too.
        if (problem.task.isAboutAllAxioms())
            for (const Term individual : signatureOf(*problem.task.kb).individuals)
                axioms_.push_back(problem.terms().make(Kind::Declaration, {individual}));
    }

    /// With inverse roles and counting, all models may be infinite; then it is not worth searching long.
    [[nodiscard]] bool expectsFiniteModel() const {
        return !problem_.features.inverses || !problem_.features.counting;
    }

    bool readOff(calculus::Search& search) {
        result_.model = calculus::readModel(search.branch(), budget_);
        if (!result_.model && search.run().answer().verdict != Verdict::Unknown)
            result_.blockedRun = search.run();
        return result_.model.has_value();
    }

    bool search(const SearchBounds& bounds) {
        Outcome<Interpretation> found =
            searchModel(problem_.terms(), axioms_, problem_.task.question, bounds, budget_);
        if (!found.value) {
            // "There is none up to n" holds only if the earlier rounds ruled their sizes out too.
            if (bounds.smallest == 1 || result_.reason.code() == kNoSmallModel.code ||
                found.reason.code() != kNoSmallModel.code)
                result_.reason = std::move(found.reason);
            budget_.check();
            return false;
        }
        result_.model = std::move(found.value);
        result_.source = ModelSearch::Source::BoundedSearch;
        return true;
    }

    /// True if that settles whether there is a finite model.
    bool count() {
        Outcome<Interpretation> found = modelByCounting(
            problem_.terms(), axioms_, axiomBehind(problem_.terms(), problem_.task.question), budget_);
        if (found.value) {
            result_.model = std::move(found.value);
            result_.source = ModelSearch::Source::Inequalities;
        } else if (found.reason.code() == kOnlyInfiniteModels.code) {
            result_.reason = std::move(found.reason);
        } else {
            return false;
        }
        return true;
    }

    void find(calculus::Search& tableau) {
        const auto advance = [&](std::size_t steps) {
            if (tableau.run().conclusion() != calculus::kNone && tableau.run().size() > 1)
                return false;
            tableau.expand(steps, budget_);
            return tableau.branch().last().complete && readOff(tableau);
        };
        for (const ModelRound& round : std::span(kModelRounds).first(expectsFiniteModel() ? 3 : 2)) {
            if (advance(round.steps)) {
                if (result_.model && result_.model->domain.size() > kReadableModelSize &&
                    axioms_.size() <= kMostAxiomsToShrink)
                    search(kShrinkingBounds);
                return;
            }
            if (tableau.run().isClosed(0) || search(round.bounds) || (round.bounds.smallest == 1 && count()))
                return;
        }
        if (expectsFiniteModel() && problem_.omitted.empty())
            advance(std::numeric_limits<std::size_t>::max());
    }

private:
    const calculus::Problem& problem_;
    ModelSearch& result_;
    Budget& budget_;
    std::vector<Term> axioms_;
};

/// The verdict that a model proves.
Answer answerByModel(const Question& question) {
    return Answer::of(question.type != Question::Type::Entailed);
}

void ruleOutModels(ModelSearch& result, const Question& question) {
    result.answer = Answer::of(question.type == Question::Type::Entailed);
    result.ruledOut = true;
    result.reason = {question.finite                               ? kNoFiniteExample
                     : question.type == Question::Type::Entailed   ? kNoCounterModel
                     : question.type == Question::Type::Consistent ? kNoModelAtAll
                                                                   : kNoInstanceModel};
}

/// The names outside a module are empty in its model, which should make it a model of all the axioms.
void settle(ModelSearch& result, const calculus::Problem& problem, Budget& budget) {
    std::optional<Interpretation> model = std::exchange(result.model, std::nullopt);
    if (!model)
        return;
    if (const calculus::Task& task = problem.task; task.isModule) {
        result.reason = {kModelOfModuleOnly};
        if (!isCheckedExample(problem.terms(), *model, logicalAxioms(*task.kb), task.question, budget))
            return;
    }
    result.model = std::move(model);
    result.reason = {};
    result.blockedRun.reset();
    result.answer =
        problem.lacksAxioms() ? Answer::unknown({kModelOfPart}) : answerByModel(problem.task.question);
}

} // namespace

ModelSearch findModel(Reasoner& reasoner, const std::shared_ptr<const KnowledgeBase>& kb, Question question,
                      Budget& budget) {
    if (question.type == Question::Type::Describe)
        question.type = Question::Type::Satisfiable;
    question = existentialReading(*kb->terms, question);
    ModelSearch result{reasoner.ask(question, budget)};
    if (result.answer.reason.code() == kAnonymousCycle.code) {
        result.reason = result.answer.reason;
        return result;
    }
    if (result.answer.verdict != Verdict::Unknown &&
        result.answer.verdict != answerByModel(question).verdict) {
        ruleOutModels(result, question);
        return result;
    }
    try {
        const auto problem = prepare(calculus::narrowed({kb, question}, budget),
                                     {.blockers = calculus::Blockers::Anywhere}, budget);
        calculus::Search tableau(problem, budget);
        ModelFinder(*problem, result, budget).find(tableau);
        if (tableau.run().isClosed(0))
            ruleOutModels(result, question);
        settle(result, *problem, budget);
    } catch (const Interrupted& interrupted) {
        result.model.reset();
        result.reason = interrupted.reason;
    }
    return result;
}

ModelSearch modelOfBranch(const calculus::Run& run, calculus::StepId step, Budget& budget) {
    ModelSearch result{run.answer()};
    try {
        calculus::Search tableau(run);
        tableau.goTo(step);
        ModelFinder finder(*run.problem, result, budget);
        if (!finder.readOff(tableau) && !finder.search(kModelRounds[0].bounds))
            finder.search(kModelRounds[1].bounds);
        settle(result, *run.problem, budget);
    } catch (const Interrupted& interrupted) {
        result.reason = interrupted.reason;
    }
    return result;
}

} // namespace alcove
