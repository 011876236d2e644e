#pragma once

// Warnings of text that is valid, but probably not meant. One line can raise or settle the doubt about any
// other, so they are found afresh in the finished knowledge base, also after an edit of which only a part was
// read.

#include "reasoner/base/budget.h"
#include "reasoner/kb/knowledge_base.h"

namespace alcove::dl {

/// Replaces these warnings in `kb`, which is what `text` reads as, and those of unknown names in questions.
void renewWarnings(std::string_view text, KnowledgeBase& kb, Budget& budget);

/// `⊤` for `T` and `Thing`, `⊥` for `Nothing`, and empty for other names.
std::string_view conceptSignFor(std::string_view name);
/// Whether an entity may be warned of for its name alone, unless it is declared.
bool isDoubtfulName(Kind kind, std::string_view iri, const Prefixes& prefixes);
/// Whether the axiom looks like `Human = Person`.
bool equatesCapitalisedNames(const Terms& terms, Term axiom);

} // namespace alcove::dl
