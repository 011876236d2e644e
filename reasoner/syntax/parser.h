#pragma once

#include "reasoner/kb/budget.h"
#include "reasoner/kb/knowledge_base.h"

#include <optional>
#include <string_view>

namespace alcove {

/// Reads .dl text, which is UTF-8, into `kb`. A faulty statement is reported and skipped.
/// Throws `Interrupted` when the budget ends.
void parseDl(std::string_view text, KnowledgeBase& kb, Budget& budget);
KnowledgeBase parseDl(std::string_view text);

struct ParsedQuestion {
    std::optional<Question> question;
    std::vector<Diagnostic> diagnostics; ///< Placed within the question's own text.
};

/// Reads what follows `?`, with the prefixes of `kb` and the kinds that its names have there.
ParsedQuestion parseQuestion(std::string_view text, const KnowledgeBase& kb);

} // namespace alcove
