#pragma once

#include "reasoner/present/tableau/sentences.h"
#include "reasoner/textbook/tableau/soundness.h"
#include "widgets/stepping/box_diagram.h"
#include "widgets/workspace/names.h"

namespace alcove {

/// Where the studio stands. Undo goes back to an earlier one of these.
struct StudioState {
    std::shared_ptr<const calculus::Run> run;
    std::shared_ptr<const Names> names; ///< Of the run's knowledge base.
    calculus::StepId position = 0;
    calculus::StepId horizon = 0; ///< The search tree gives away nothing beyond the furthest step seen.
    calculus::NodeId centre = calculus::kNone; ///< Of a graph too large to show whole.
    bool byHand = false;
    bool atLimit = false;
    /// What the run is of, unless that is the question and the text in the editor.
    QString source;
    /// Of the axioms and the question, to tell an edit that leaves them as they are.
    std::size_t fingerprint = 0;
};

/// Writes with the names marked, and shown as the rest of the window shows them.
calculus::Narrator narratorOf(const StudioState& state, calculus::Presentation presentation);

/// A move that can be made now.
struct Offer {
    calculus::Move move;
    QString text; ///< Marked.
    calculus::StepId taken = calculus::kNone;
    bool closed = false;
};

/// All that is shown of one step. It is made in the background, so that the GUI thread only paints.
struct Frame {
    StudioState state;
    BoxDiagram graph;
    std::size_t hiddenNodes = 0;
    std::vector<calculus::Segment> outline;
    BoxDiagram tree;

    std::optional<calculus::Introduction> introduction; ///< At the start.
    /// At the start, if they are not those in the editor. Marked.
    QStringList axioms;
    std::vector<calculus::Sentence> sentences;
    std::vector<calculus::Caveat> caveats;
    /// Where the run has come to its end.
    std::optional<Verdict> verdict;
    Message conclusion;

    std::vector<Offer> offers;
    bool moreOffers = false;
    bool complete = false;
    /// The choice to go back to, where this branch is closed and the tableau is not.
    calculus::StepId openChoice = calculus::kNone;
};

/// `search` stands at the state's position.
Frame makeFrame(const StudioState& state, calculus::Presentation presentation, calculus::Search& search,
                Budget& budget);

/// As a `Message::Translator`.
std::string translateType(const MessageType& type);
/// Marked, with a capital and a full stop.
QString markedSentence(const Message& message);

} // namespace alcove
