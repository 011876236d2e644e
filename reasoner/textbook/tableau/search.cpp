// Depth-first search through the choices of a tableau, with backjumping (dependency-directed backtracking).
//
// A clash is traced back to the choices that it rests on. The other options of any later choice would meet
// the same clash, so they are skipped, where chronological backtracking tries each. The whole tree of steps
// is kept, and not only the current branch, so that a user can go back to any step and choose otherwise.

#include "reasoner/textbook/tableau/search.h"

#include "reasoner/base/assertion.h"
#include "reasoner/textbook/tableau/rules/clashes.h"
#include "reasoner/textbook/tableau/rules/rules.h"

#include <utility>

namespace alcove::calculus {

Search::Search(std::shared_ptr<const Problem> problem, Budget& budget)
    : run_{std::move(problem)}, branch_(std::make_unique<Branch>(*run_.problem)) {
    append(branch_->extend({.change = run_.problem->start}, budget));
}

Search::Search(Run run) : run_(std::move(run)), branch_(std::make_unique<Branch>(*run_.problem)) {
    goTo(0);
}

void Search::goTo(StepId id) {
    std::vector<StepId> missing;
    for (; id != kNone; id = run_.places[id].parent) {
        const Depth depth = run_.places[id].depth;
        if (depth < path_.size() && path_[depth] == id)
            break;
        missing.push_back(id);
    }
    for (; !path_.empty() && path_.back() != id; path_.pop_back())
        branch_->pop();
    for (; !missing.empty(); missing.pop_back()) {
        branch_->push(run_.places[missing.back()].step);
        path_.push_back(missing.back());
    }
}

void Search::play(const Move& move, Budget& budget) {
    budget.poll();
    goTo(move.after);
    if (const std::vector<StepId>& children = run_.places[move.after].children; !children.empty()) {
        if (run_.step(children[0]).application != move.application) {
            std::vector<bool> kept(run_.size(), true);
            for (StepId id = 1; id < run_.size(); ++id)
                kept[id] = run_.places[id].parent != move.after && kept[run_.places[id].parent];
            keepOnly(kept, move.after);
        } else if (const StepId taken = run_.childWith(move.after, move.option); taken != kNone) {
            goTo(taken);
            return;
        }
    }
    append(branch_->extend({move.application, move.option, effectOf(graph(), move.application, move.option)},
                           budget));
}

void Search::dropLaterSteps() {
    std::vector<bool> kept(run_.size());
    std::fill_n(kept.begin(), position() + 1, true);
    keepOnly(kept, position());
}

/// Builds the tree anew, since what is closed depends on which steps there are.
void Search::keepOnly(const std::vector<bool>& kept, StepId newPosition) {
    goTo(0);
    const std::vector<Run::Place> old = std::exchange(run_.places, {});
    run_.firstComplete = kNone;
    path_.clear();
    append(old[0].step);
    std::vector<StepId> renumbered(old.size());
    for (StepId id = 1; id < old.size(); ++id) {
        if (!kept[id])
            continue;
        goTo(renumbered[old[id].parent]);
        branch_->push(old[id].step);
        append(old[id].step);
        renumbered[id] = position();
    }
    goTo(renumbered[newPosition]);
}

/// Enters into the tree the step that the branch has just taken.
void Search::append(std::shared_ptr<const Step> step) {
    const StepId id = run_.size();
    const StepId parent = path_.empty() ? kNone : position();
    run_.places.push_back({std::move(step), parent, static_cast<Depth>(path_.size())});
    path_.push_back(id);
    ALCOVE_ASSERT(path_.size() == branch_->steps().size());
    if (parent != kNone)
        run_.places[parent].children.push_back(id);
    if (run_.step(id).complete)
        run_.firstComplete = std::min(run_.firstComplete, id);
    close();
}

/// Carries a clash up the tree, as far as it leaves no option worth trying.
void Search::close() {
    const std::optional<Clash>& clash = run_.step(position()).clash;
    if (!clash)
        return;
    std::vector<Depth> conflict = branch_->choicesBehind(clash->facts);
    for (StepId id = position(); id != kNone && !run_.isClosed(id); id = run_.places[id].parent) {
        Run::Place& place = run_.places[id];
        place.closedBy = position();
        if (!place.step->application.isChoice())
            continue;
        place.conflict = conflict;
        if (problem().settings.backjumping && !std::ranges::binary_search(conflict, place.depth))
            continue;
        const std::vector<StepId>& options = run_.places[place.parent].children;
        if (options.size() < place.step->application.options.size() ||
            !std::ranges::all_of(options, [&](StepId option) { return run_.isClosed(option); }))
            return;
        for (const StepId option : options) {
            std::vector<Depth> united;
            std::ranges::set_union(conflict, run_.places[option].conflict, std::back_inserter(united));
            conflict = std::move(united);
        }
        std::erase(conflict, place.depth);
    }
}

/// The first untried option, but one that clashes at once only as a last resort.
Move Search::bestOption(Application application) const {
    std::uint32_t best = kNone;
    for (std::uint32_t option = 0; option < application.options.size(); ++option) {
        if (run_.childWith(position(), option) != kNone)
            continue;
        if (!clashesAtOnce(graph(), application, option))
            return {position(), std::move(application), option};
        best = std::min(best, option);
    }
    return {position(), std::move(application), best};
}

std::optional<Move> Search::suggestion(Budget& budget) {
    if (run_.isClosed(0))
        return std::nullopt;
    // A branch that was skipped and tried all the same is open below a closed step.
    const auto closed = std::ranges::find_if(path_, [&](StepId id) { return run_.isClosed(id); });
    StepId id = *(closed - 1);
    for (;;) {
        const std::vector<StepId>& children = run_.places[id].children;
        const auto open = std::ranges::find_if(children, [&](StepId child) { return !run_.isClosed(child); });
        if (open == children.end())
            break;
        id = *open;
    }
    goTo(id);
    if (const std::vector<StepId>& tried = run_.places[id].children; !tried.empty())
        return bestOption(run_.step(tried[0]).application);
    std::optional<Application> application = branch_->preferred(budget);
    return application ? std::optional(bestOption(std::move(*application))) : std::nullopt;
}

void Search::expand(std::size_t limit, Budget& budget) {
    for (; limit > 0; --limit) {
        const std::optional<Move> move = suggestion(budget);
        if (!move)
            return;
        play(*move, budget);
    }
}

Answer decide(const Task& task, Budget& budget, const Settings& settings, std::size_t stepLimit) {
    try {
        Search search(prepare(task, settings, budget), budget);
        search.expand(stepLimit, budget);
        return search.run().answer();
    } catch (const Interrupted& interrupted) {
        return Answer::unknown(interrupted.reason);
    }
}

} // namespace alcove::calculus
