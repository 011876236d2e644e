#pragma once

#include "widgets/stepping/frame.h"
#include "widgets/workspace/workspace.h"

namespace alcove {

struct StudioSettings {
    calculus::Settings calculus;
    calculus::Presentation presentation = calculus::Presentation::Graph;
    bool onlyJustification = false; ///< Where the answer has one, use its axioms alone.
};

/// The run behind the Tableau view, and all that can be done to it. Every call returns at once:
/// the work is done in the background, and a new frame follows.
class Studio : public QObject {
    Q_OBJECT

public:
    explicit Studio(Workspace& workspace);

    /// Its run is null while there is nothing to show.
    [[nodiscard]] const StudioState& state() const { return state_; }
    /// The last one made, which may lag behind the state. Null at first.
    [[nodiscard]] const std::shared_ptr<const Frame>& frame() const { return frame_; }
    [[nodiscard]] const StudioSettings& settings() const { return settings_; }
    [[nodiscard]] bool canUndo() const { return !past_.empty(); }
    [[nodiscard]] bool canRedo() const { return !future_.empty(); }

    /// Starts on the workspace's question, unless the present run is of the same question and axioms.
    void followQuestion();
    /// Leaves a run from elsewhere.
    void returnToQuestion();
    void start(const calculus::Task& task, const QString& source);
    void open(const QString& path);
    void setSettings(const StudioSettings& settings);

    void goTo(calculus::StepId step);
    void centreOn(calculus::NodeId node);
    /// By hand, the steps after the present one are dropped. Otherwise the run is carried to its end.
    void setByHand(bool byHand);
    /// Does nothing if the studio has moved on since the offer's frame.
    void play(const Frame& frame, const Offer& offer);
    /// Carries the run on, for at most `calculus::kStepLimit` steps, and goes to its end.
    void finish();
    void undo();
    void redo();

    // Each is answered by a signal, unless the studio has moved on by then.
    void askForHint();
    void askWhyNot(calculus::NodeId node, calculus::Rule rule);
    void askForOrigins(calculus::FactId fact);
    /// Marks axioms of the run in the editor, as far as it has them. With `reveal` it scrolls to the first.
    void showInEditor(std::vector<AxiomIndex> axioms, bool reveal);

signals:
    void stateChanged();
    /// `continues` if the frame is of the same problem as the last.
    void frameChanged(bool continues);
    void failed(const QString& reason);
    /// Marked text. `offer` is a position among the frame's offers, or -1.
    void remarked(const QString& text, int offer);
    void originsFound(const std::vector<alcove::calculus::Origin>& origins);

private:
    class Cursor;

    void begin(calculus::Task task, StudioState next, bool keepsEqualRun);
    /// Runs `change(Search&, StudioState&, Budget&)` on copies, which become the state.
    template <typename Change>
    void edit(Change change);
    /// Runs `query(Narrator&, Search&, Budget&)` at the present step.
    template <typename Query, typename OnResult>
    void ask(Query query, OnResult onResult);
    void commit(StudioState next);
    void restore(std::vector<StudioState>& from, std::vector<StudioState>& to);
    void adopt(StudioState next);
    void requestFrame();
    Job::OnFailure reportFailure();

    Workspace& workspace_;
    StudioSettings settings_;
    StudioState state_;
    std::vector<StudioState> past_;
    std::vector<StudioState> future_;
    std::size_t editorFingerprint_ = 0;
    QString followedQuestion_;
    std::shared_ptr<Cursor> cursor_;
    std::shared_ptr<const Frame> frame_;
    bool frameOutdated_ = false;
    Job editJob_;
    Job frameJob_;
    Job queryJob_;
    Job editorJob_;
};

} // namespace alcove
