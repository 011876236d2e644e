#pragma once

#include "reasoner/textbook/tableau/narration.h"
#include "reasoner/textbook/tableau/run.h"

namespace alcove::calculus {

struct TranscriptOptions {
    Presentation presentation = Presentation::Graph;
    std::optional<StepId> step;    ///< Only this one, with its graph.
    Message::Translator translate; ///< English if there is none.
};

/// With a capital and a full stop.
std::string sentenceText(const Message& message, const Message::Translator& translate = {});

/// The introduction, a line for each step, the graph at which the run ends, and the verdict.
std::string writeText(const Run& run, const TranscriptOptions& options, Budget& budget);

/// A LaTeX document with the sentences and a TikZ picture for each step.
std::string writeLatex(const Run& run, const TranscriptOptions& options, Budget& budget);

/// Shows any text as it is, with the symbols of the notation set as mathematics.
std::string latexText(std::string_view text);

inline constexpr MessageType kNormalFormHeading = messageType("normal-form-heading", "Negation normal form");
inline constexpr MessageType kStepHeading = messageType("step-heading", "Step %1");
inline constexpr MessageType kMoreLeftOut = messageType("more-left-out", "… and %1 more");
inline constexpr MessageType kBlockedByNote = messageType("blocked-by-note", "blocked by %1");
inline constexpr MessageType kBlockedIndirectlyNote =
    messageType("blocked-indirectly-note", "blocked indirectly");
inline constexpr MessageType kNoVerdictHeading = messageType("no-verdict-heading", "No verdict");

/// In the translator's language, or else in English.
inline std::string rendered(const Message& message, const Message::Translator& translate) {
    return translate ? message.render(translate) : message.english();
}

} // namespace alcove::calculus
