#pragma once

#include "reasoner/base/budget.h"
#include "reasoner/kb/knowledge_base.h"

#include <functional>
#include <optional>
#include <string_view>

namespace alcove {

/// Adds the axioms of all that `kb.imports` names to `kb`, which has its header but no axioms yet.
using ImportLoader = std::function<void(KnowledgeBase& kb)>;

/// Reads .dl text, which is UTF-8, into `kb`. A faulty statement is reported and skipped.
/// `loadImports` is called once, and names whose kind the text leaves open take it
/// from the imported axioms. The text's own axioms come first. Throws `Interrupted` when the budget ends.
void parseDl(std::string_view text, KnowledgeBase& kb, Budget& budget, const ImportLoader& loadImports = {});
KnowledgeBase parseDl(std::string_view text);

struct ParsedQuestion {
    std::optional<Question> question;
    std::vector<Diagnostic> diagnostics; ///< Placed within the question's own text.
};

/// Reads what follows `?`, with the prefixes of `kb` and the kinds that its names have there.
ParsedQuestion parseQuestion(std::string_view text, const KnowledgeBase& kb);

} // namespace alcove
