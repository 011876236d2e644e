#pragma once

#include "reasoner/formats/text_file.h"

// A file in another format is shown as .dl text with headings and labels as comments. Nobody loses anything
// when those are not saved.
namespace alcove {

/// The lines of a .dl text that hold only a comment.
std::string commentLinesIn(std::string_view text);
/// The text with those of its lines emptied that are among `lines`.
std::string withoutLines(std::string_view text, std::string_view lines);

/// Whether a file in another format may have comments of its own. In doubt it has.
bool mayHaveComments(const TextFile& file);

} // namespace alcove
