#pragma once

#include "reasoner/authoring/text_edit.h"
#include "reasoner/base/budget.h"
#include "reasoner/kb/answer.h"
#include "reasoner/kb/knowledge_base.h"
#include "reasoner/services/hierarchy.h"
#include "reasoner/syntax/printer.h"

namespace alcove {

/// Something that is allowed but probably not meant.
struct Hint {
    struct Fix {
        enum class Action : std::uint8_t {
            Replace,    ///< The name at the hint's span, by `term`.
            Rewrite,    ///< The axiom at the hint's span, as `term`.
            Delete,     ///< That axiom.
            CommentOut, ///< That axiom.
            Append,     ///< The axiom `term`, as a statement of its own.
            Explain,    ///< Why the axiom `term` follows. It changes nothing.
        };

        Message title;
        Action action = Action::Replace;
        Term term{};
    };

    Span span; ///< In the text. That of a single name has no line and column.
    Message message;
    std::vector<Fix> fixes;
};

struct Hints {
    std::vector<Hint> found; ///< In text order.
    bool complete = true;    ///< False if a limit cut the search short.
};

/// A .dl text and what is known about it.
struct HintSource {
    const KnowledgeBase& kb;
    const Printer& shown;      ///< For the messages.
    const Hierarchy* concepts; ///< The inferred one. Null if there is none, as for an inconsistent text.
    /// What each of the four searches may take. One question gets a fifth of it.
    Budget::Clock::duration patience = std::chrono::seconds(1);
};

inline constexpr std::size_t kMostHintsOfASort = 100;

/// Throws `Interrupted` only when `budget` ends.
Hints findHints(const HintSource& source, Budget& budget);

/// The edits that carry out a fix of the hint at `span`, in the text that reads as `kb`. Comments stay. The
/// result is read again, and refused if anything else would change, such as the kind of a name.
Outcome<TextEdits> editsOfFix(std::string_view text, const KnowledgeBase& kb, const Span& span,
                              const Hint::Fix& fix, Budget& budget);

} // namespace alcove
