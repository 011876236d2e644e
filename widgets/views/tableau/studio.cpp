#include "widgets/views/tableau/studio.h"

#include "reasoner/explain/justification.h"
#include "reasoner/formats/text_file.h"
#include "reasoner/present/tableau/why_not.h"
#include "reasoner/textbook/tableau/saved_run.h"
#include "widgets/stepping/studio_link.h"
#include "widgets/workspace/text.h"

#include <QFileInfo>

#include <absl/hash/hash.h>

namespace alcove {
namespace {

constexpr std::size_t kMostUndoSteps = 500;
/// Of all the runs kept for undo together.
constexpr std::size_t kMostStepsKept = 2'000'000;
constexpr std::size_t kMostOrigins = 200;

std::size_t fingerprintOf(const calculus::Task& task, Budget& budget) {
    const Printer printer(*task.kb);
    const auto hasGap = [](const Diagnostic& found) {
        return found.leavesOut || found.severity == Severity::Error;
    };
    std::size_t hash =
        absl::HashOf(printer.print(task.question), std::ranges::any_of(task.kb->diagnostics, hasGap));
    for (const Axiom& axiom : task.kb->axioms) {
        budget.poll();
        if (isLogicalAxiom(task.kb->terms->kind(axiom.body)))
            hash = absl::HashOf(hash, printer.print(axiom.body));
    }
    return hash;
}

void carryOn(calculus::Search& search, StudioState& state, Budget& budget) {
    search.expand(calculus::kStepLimit, budget);
    state.atLimit = search.run().conclusion() == calculus::kNone;
}

/// In the editor's knowledge base, which need not be the run's. Axioms are then matched by their text.
std::vector<Span> spansOf(const std::vector<AxiomIndex>& axioms, const KnowledgeBase& own,
                          const KnowledgeBase& edited, Budget& budget) {
    std::vector<Span> spans;
    absl::flat_hash_map<std::string, Span> spanOf;
    if (&own != &edited) {
        const Printer printer(edited);
        for (const Axiom& axiom : edited.axioms)
            if (budget.poll(); isLogicalAxiom(edited.terms->kind(axiom.body)))
                spanOf.try_emplace(printer.print(axiom.body), axiom.span);
    }
    const Printer printer(own);
    for (const AxiomIndex index : axioms) {
        if (&own == &edited)
            spans.push_back(own.axioms[index].span);
        else if (const auto found = spanOf.find(printer.print(own.axioms[index].body)); found != spanOf.end())
            spans.push_back(found->second);
    }
    return spans;
}

/// The move to make at the present step, or one to make elsewhere if this branch is finished.
std::optional<calculus::Move> hintAt(calculus::Search& search, calculus::StepId horizon, Budget& budget) {
    const calculus::Run& run = search.run();
    const calculus::StepId position = search.position();
    for (const calculus::StepId child : run.places[position].children)
        if (run.places[child].closedBy > horizon)
            return calculus::Move{position, run.step(child).application, run.step(child).option};
    return search.suggestion(budget);
}

} // namespace

/// A search that background work moves about in, one job at a time, so that a step costs only its own change.
class Studio::Cursor {
public:
    template <typename Use>
    auto at(const StudioState& state, Use&& use) {
        const std::lock_guard lock(mutex_);
        if (run_ != state.run || !search_) {
            run_ = nullptr;
            search_ = std::make_unique<calculus::Search>(*state.run);
            run_ = state.run;
        }
        search_->goTo(state.position);
        return use(*search_);
    }

private:
    std::mutex mutex_;
    std::shared_ptr<const calculus::Run> run_;
    std::unique_ptr<calculus::Search> search_;
};

Studio::Studio(Workspace& workspace)
    : workspace_(workspace), cursor_(std::make_shared<Cursor>()), editJob_(workspace.jobs()),
      frameJob_(workspace.jobs(), Job::Purpose::Reading), queryJob_(workspace.jobs(), Job::Purpose::Reading),
      editorJob_(workspace.jobs()) {}

Job::OnFailure Studio::reportFailure() {
    return [this](const Message& reason) { emit failed(asSentence(reason)); };
}

void Studio::followQuestion() {
    const std::optional<Question>& question = workspace_.question();
    const QString before = std::exchange(followedQuestion_, workspace_.questionText());
    const bool sameQuestion = before == followedQuestion_;
    std::optional<calculus::StepId>& opening = StudioLink::of(workspace_).openingStep;
    if (!sameQuestion && !before.isEmpty())
        opening.reset();
    // A run from elsewhere stays until another question is asked.
    if (sameQuestion && !state_.source.isEmpty())
        return;
    if (!question) {
        editJob_.cancel();
        editorFingerprint_ = 0;
        commit({.byHand = state_.byHand});
        return;
    }
    begin({workspace_.snapshot()->reasonedKb, *question},
          {.position = opening.value_or(sameQuestion && !state_.byHand ? state_.position : 0),
           .byHand = state_.byHand},
          true);
}

void Studio::returnToQuestion() {
    commit({.byHand = state_.byHand});
    followQuestion();
}

void Studio::start(const calculus::Task& task, const QString& source) {
    followedQuestion_ = workspace_.questionText();
    begin(task, {.byHand = state_.byHand, .source = source}, false);
}

void Studio::begin(calculus::Task task, StudioState next, bool keepsEqualRun) {
    const std::size_t present =
        keepsEqualRun && state_.run && state_.source.isEmpty() ? state_.fingerprint : 0;
    editJob_.run(
        [task = std::move(task), next = std::move(next), present,
         settings = settings_](Budget& budget) mutable {
            next.fingerprint = fingerprintOf(task, budget);
            if (next.fingerprint == present)
                return next;
            if (settings.onlyJustification && !task.axioms && task.question.type != Question::Type::Describe)
                task.axioms = explain(*task.kb, task.question, budget).justification;
            calculus::Search search(prepare(narrowed(task, budget), settings.calculus, budget), budget);
            if (!next.byHand)
                carryOn(search, next, budget);
            next.run = std::make_shared<const calculus::Run>(search.run());
            next.names = std::make_shared<const Names>(*task.kb);
            next.horizon = next.position = std::min(next.position, next.run->size() - 1);
            return next;
        },
        [this](StudioState begun) {
            if (begun.source.isEmpty())
                editorFingerprint_ = begun.fingerprint;
            if (begun.run)
                commit(std::move(begun));
        },
        [this](const Message& reason) {
            commit({.byHand = state_.byHand});
            emit failed(asSentence(reason));
        });
}

void Studio::open(const QString& path) {
    followedQuestion_ = workspace_.questionText();
    editJob_.run(
        [path](Budget& budget) {
            const TextFile file = readTextFile(QFileInfo(path).filesystemFilePath(), budget);
            if (hasErrors(file.diagnostics))
                throw Interrupted(file.diagnostics.back().message);
            Outcome<calculus::SavedRun> saved = calculus::readRun(file.text, budget);
            if (!saved.value)
                throw Interrupted(saved.reason);
            StudioState next{std::make_shared<const calculus::Run>(std::move(saved.value->run))};
            next.names = std::make_shared<const Names>(*next.run->problem->task.kb);
            next.horizon = next.run->size() - 1;
            next.byHand = next.run->conclusion() == calculus::kNone;
            next.position = next.byHand ? next.horizon : 0;
            next.source = tr("This is the run saved as %1. Each of its steps has been checked.")
                              .arg(QFileInfo(path).fileName());
            return std::pair(std::move(next), saved.value->presentation);
        },
        [this](std::pair<StudioState, calculus::Presentation> opened) {
            settings_.presentation = opened.second;
            commit(std::move(opened.first));
        },
        [this, path](const Message& reason) {
            emit failed(
                tr("%1 could not be opened: %2.").arg(QFileInfo(path).fileName(), translated(reason)));
        });
}

void Studio::setSettings(const StudioSettings& settings) {
    const StudioSettings old = std::exchange(settings_, settings);
    if (!state_.run)
        return;
    if (old.calculus == settings.calculus && old.onlyJustification == settings.onlyJustification) {
        requestFrame();
        return;
    }
    calculus::Task task = state_.run->problem->task;
    if (state_.source.isEmpty())
        task = {task.kb, task.question};
    begin(std::move(task), {.byHand = state_.byHand, .source = state_.source}, false);
}

template <typename Change>
void Studio::edit(Change change) {
    if (!state_.run || editJob_.isRunning())
        return;
    editJob_.run(
        [next = state_, change](Budget& budget) mutable {
            calculus::Search search(*next.run);
            search.goTo(next.position);
            change(search, next, budget);
            next.run = std::make_shared<const calculus::Run>(search.run());
            next.horizon = next.byHand ? next.run->size() - 1 : std::max(next.horizon, next.position);
            return next;
        },
        [this](StudioState next) { commit(std::move(next)); }, reportFailure());
}

void Studio::setByHand(bool byHand) {
    if (!state_.run)
        state_.byHand = byHand;
    if (byHand == state_.byHand)
        return;
    edit([byHand](calculus::Search& search, StudioState& next, Budget& budget) {
        next.byHand = byHand;
        next.atLimit = false;
        if (byHand) {
            search.dropLaterSteps();
        } else if (search.run().conclusion() == calculus::kNone) {
            search.goTo(search.run().size() - 1);
            carryOn(search, next, budget);
        }
    });
}

void Studio::play(const Frame& frame, const Offer& offer) {
    if (frame.state.run != state_.run || offer.move.after != state_.position)
        return;
    edit([move = offer.move](calculus::Search& search, StudioState& next, Budget& budget) {
        if (!std::exchange(next.byHand, true))
            search.dropLaterSteps();
        search.play(move, budget);
        next.position = search.position();
        next.atLimit = false;
    });
}

void Studio::finish() {
    edit([](calculus::Search& search, StudioState& next, Budget& budget) {
        if (!next.byHand)
            search.goTo(search.run().size() - 1);
        carryOn(search, next, budget);
        next.position = search.run().isClosed(0) ? search.run().conclusion() : search.position();
    });
}

void Studio::commit(StudioState next) {
    // Runs that only follow the typing are not worth going back to.
    if (state_.run &&
        (state_.byHand || (next.run && next.run->problem->task.kb == state_.run->problem->task.kb))) {
        past_.push_back(state_);
        std::size_t kept = 0;
        for (const StudioState& state : past_)
            kept += state.run->size();
        while (past_.size() > kMostUndoSteps || (kept > kMostStepsKept && past_.size() > 1)) {
            kept -= past_.front().run->size();
            discardInBackground(std::move(past_.front().run));
            past_.erase(past_.begin());
        }
    }
    future_.clear();
    adopt(std::move(next));
}

void Studio::undo() {
    restore(past_, future_);
}

void Studio::redo() {
    restore(future_, past_);
}

void Studio::restore(std::vector<StudioState>& from, std::vector<StudioState>& to) {
    if (from.empty())
        return;
    editJob_.cancel();
    if (state_.run)
        to.push_back(state_);
    StudioState next = std::move(from.back());
    from.pop_back();
    if (next.source.isEmpty() && next.fingerprint != editorFingerprint_)
        next.source = tr("This run is of an earlier question, or of an earlier version of the text.");
    adopt(std::move(next));
}

void Studio::adopt(StudioState next) {
    queryJob_.cancel();
    discardInBackground(std::make_shared<StudioState>(std::exchange(state_, std::move(next))));
    if (state_.run)
        settings_.calculus = state_.run->problem->settings;
    emit stateChanged();
    requestFrame();
}

void Studio::goTo(calculus::StepId step) {
    if (!state_.run || step >= state_.run->size() || step == state_.position)
        return;
    queryJob_.cancel();
    StudioLink::of(workspace_).openingStep.reset();
    state_.position = step;
    state_.horizon = std::max(state_.horizon, step);
    state_.centre = calculus::kNone;
    emit stateChanged();
    requestFrame();
}

void Studio::centreOn(calculus::NodeId node) {
    state_.centre = node;
    requestFrame();
}

/// A frame that is under way is finished and shown, since restarting would show nothing while scrubbing.
void Studio::requestFrame() {
    frameOutdated_ = frameJob_.isRunning();
    if (!state_.run)
        frameJob_.cancel();
    if (frameOutdated_ || !state_.run)
        return;
    frameJob_.run(
        [state = state_, presentation = settings_.presentation, cursor = cursor_](Budget& budget) {
            return cursor->at(state, [&](calculus::Search& search) {
                return std::make_shared<const Frame>(makeFrame(state, presentation, search, budget));
            });
        },
        [this](std::shared_ptr<const Frame> frame) {
            const bool continues = frame_ && frame_->state.run->problem == frame->state.run->problem;
            if (frame_ && frame_->state.run != frame->state.run)
                discardInBackground(frame_->state.run);
            frame_ = std::move(frame);
            if (frameOutdated_)
                requestFrame();
            emit frameChanged(continues);
        },
        reportFailure());
}

template <typename Query, typename OnResult>
void Studio::ask(Query query, OnResult onResult) {
    if (!frame_ || frame_->state.run != state_.run || frame_->state.position != state_.position)
        return;
    queryJob_.run(
        [state = state_, presentation = settings_.presentation, cursor = cursor_, query](Budget& budget) {
            return cursor->at(state, [&](calculus::Search& search) {
                return query(narratorOf(state, presentation), search, budget);
            });
        },
        std::move(onResult), reportFailure());
}

void Studio::askForHint() {
    ask([horizon = state_.horizon](const calculus::Narrator&, calculus::Search& search,
                                   Budget& budget) { return hintAt(search, horizon, budget); },
        [this](const std::optional<calculus::Move>& move) {
            const auto offer = std::ranges::find_if(frame_->offers, [&](const Offer& candidate) {
                return move && candidate.move.after == move->after && candidate.move.option == move->option &&
                       candidate.move.application == move->application;
            });
            if (offer != frame_->offers.end()) {
                const calculus::Rule rule = offer->move.application.rule;
                emit remarked(
                    tr("Hint: %1. The %2 says: %3.")
                        .arg(offer->text, translated({nameOf(rule)}), translated({definitionOf(rule)})),
                    static_cast<int>(offer - frame_->offers.begin()));
            } else if (frame_->openChoice != calculus::kNone) {
                emit remarked(
                    tr("Hint: this branch is closed. Backtrack to step %1, and take another option there.")
                        .arg(frame_->openChoice),
                    -1);
            } else {
                emit remarked(tr("Hint: there is nothing left to do here."), -1);
            }
        });
}

void Studio::askWhyNot(calculus::NodeId node, calculus::Rule rule) {
    ask([=](const calculus::Narrator& narrator, calculus::Search& search,
            Budget& budget) { return whyNot(narrator, search.branch(), node, rule, budget); },
        [this, rule](const std::vector<Message>& reasons) {
            QStringList lines{
                tr("The %1 says: %2.").arg(translated({nameOf(rule)}), translated({definitionOf(rule)}))};
            for (const Message& reason : reasons)
                lines << markedSentence(reason);
            emit remarked(lines.join('\n'), -1);
        });
}

void Studio::askForOrigins(calculus::FactId fact) {
    ask([fact](const calculus::Narrator& narrator, calculus::Search& search,
               Budget&) { return originsOf(narrator, search, fact, kMostOrigins); },
        [this](const std::vector<calculus::Origin>& origins) { emit originsFound(origins); });
}

void Studio::showInEditor(std::vector<AxiomIndex> axioms, bool reveal) {
    std::erase(axioms, calculus::kNone);
    if (axioms.empty() || !frame_ || workspace_.isStale()) {
        editorJob_.cancel();
        workspace_.highlight({});
        return;
    }
    editorJob_.run(
        [axioms, own = frame_->state.run->problem->task.kb, edited = workspace_.snapshot()->reasonedKb](
            Budget& budget) { return spansOf(axioms, *own, *edited, budget); },
        [this, reveal](const std::vector<Span>& spans) {
            workspace_.highlight(spans);
            if (reveal && spans.empty())
                workspace_.notify(tr("That axiom is not in the editor."));
            else if (reveal)
                workspace_.reveal(spans[0]);
        });
}

} // namespace alcove
