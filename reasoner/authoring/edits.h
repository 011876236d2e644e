#pragma once

#include "reasoner/authoring/text_edit.h"
#include "reasoner/kb/diagnostic.h"
#include "reasoner/kb/prefixes.h"

#include <string_view>

namespace alcove {

// Lists of edits are in text order here.

std::string withEdits(std::string_view text, const TextEdits& edits);

/// The smallest edit, cut between characters, that turns `from` into `to`, where `from` starts at `offset`.
TextEdit editBetween(std::string_view from, std::string_view to, std::size_t offset = 0);

/// Joins neighbours if there are many, since an editor pays more for each edit than for each byte.
TextEdits coalesced(std::string_view text, TextEdits edits);

/// Comments out whole lines, or brings them back if all are comments.
TextEdits commentToggled(std::string_view lines);

/// Adds lines at the end, after a blank line.
TextEdit appending(std::string_view text, std::string_view lines);

// Where a statement shares a line with others, these three first give each of them a plain line of its own.

/// Takes out the lines of the statements. A remark is the author's own text, so it stays.
TextEdits deleting(std::string_view text, std::span<const Span> statements, const Prefixes& prefixes);
TextEdits commentingOut(std::string_view text, std::span<const Span> statements);
/// Puts other text in the statement's place. Its comments stay.
TextEdits rewriting(std::string_view text, const Span& statement, const std::string& written,
                    const Prefixes& prefixes);

/// The line that starts at `start`, without its end.
inline std::string_view lineFrom(std::string_view text, std::size_t start) {
    return text.substr(start, text.find('\n', start) - start);
}

} // namespace alcove
