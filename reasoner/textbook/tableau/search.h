#pragma once

#include "reasoner/textbook/tableau/branch.h"
#include "reasoner/textbook/tableau/run.h"

namespace alcove::calculus {

/// How many steps a run takes before it stops and can be told to go on.
inline constexpr std::size_t kStepLimit = 10'000;

struct Move {
    StepId after = 0;
    Application application;
    std::uint32_t option = 0;
};

/// A run and a position in it. One thread uses it at a time.
/// A call with a budget throws `Interrupted` when that ends, and leaves a valid run.
class Search {
public:
    /// Begins a run.
    Search(std::shared_ptr<const Problem> problem, Budget& budget);
    /// Takes up a run at its start.
    explicit Search(Run run);

    [[nodiscard]] const Run& run() const { return run_; }
    [[nodiscard]] const Problem& problem() const { return *run_.problem; }
    [[nodiscard]] StepId position() const { return path_.back(); }
    /// The step at a depth of the current branch.
    [[nodiscard]] StepId stepAt(Depth depth) const { return path_[depth]; }
    Branch& branch() { return *branch_; }
    [[nodiscard]] const CompletionGraph& graph() const { return branch_->graph(); }

    /// Takes time in proportion to the distance in the tree.
    void goTo(StepId id);
    /// Makes a move whose application is one that the branch offers after `move.after`, and goes to its step.
    /// A step that exists is reused. If another application followed there, its steps are dropped.
    void play(const Move& move, Budget& budget);
    /// Drops the steps that were taken after the position.
    void dropLaterSteps();

    /// The move that the settings take next: on this branch, or after backtracking if it is closed.
    /// Nothing once the tableau is closed or this branch is complete. Goes to where the move is made.
    std::optional<Move> suggestion(Budget& budget);
    /// Follows the suggestions, for at most `limit` steps.
    void expand(std::size_t limit, Budget& budget);

private:
    void append(std::shared_ptr<const Step> step);
    void close();
    void keepOnly(const std::vector<bool>& kept, StepId newPosition);
    [[nodiscard]] Move bestOption(Application application) const;

    Run run_;
    std::unique_ptr<Branch> branch_;
    std::vector<StepId> path_;
};

/// Runs the calculus to its verdict. A limit, or anything outside SHOIQ without a clash, gives "unknown".
Answer decide(const Task& task, Budget& budget, const Settings& settings = {.blockers = Blockers::Anywhere},
              std::size_t stepLimit = kStepLimit);

} // namespace alcove::calculus
