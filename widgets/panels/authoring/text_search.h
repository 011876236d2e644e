#pragma once

#include "reasoner/authoring/text_edit.h"
#include "reasoner/base/budget.h"

#include <QRegularExpression>

namespace alcove {

struct SearchPattern {
    QString text;
    bool matchesCase = false;
    bool wholeWords = false;
    bool isRegularExpression = false;

    [[nodiscard]] QRegularExpression compiled() const;
};

/// In bytes, in text order.
using Matches = std::vector<std::pair<std::uint32_t, std::uint32_t>>;

// A match is not empty, and lies within one line.

Matches findMatches(std::string_view text, const SearchPattern& pattern, Budget& budget);
/// With a regular expression, `\0` to `\9` in the replacement stand for its groups, and `\n` for a line end.
TextEdits replaceMatches(std::string_view text, const SearchPattern& pattern, const QString& replacement,
                         Budget& budget);

} // namespace alcove
