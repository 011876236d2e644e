#pragma once

#include "reasoner/authoring/text_edit.h"
#include "reasoner/base/budget.h"
#include "reasoner/kb/answer.h"
#include "reasoner/kb/knowledge_base.h"
#include "reasoner/syntax/symbols.h"

namespace alcove {

// `kb` is what `text` reads as. The result is read again, and refused unless it says the same.

/// Evens out spaces, indentation and blank lines. LaTeX, Manchester keywords and the other spellings of
/// pasted text become plain statements, one a line. Comments, line breaks, ASCII symbols and faulty
/// statements stay.
Outcome<TextEdits> formatText(std::string_view text, const KnowledgeBase& kb, Budget& budget);
/// Writes all symbols in Unicode or in ASCII.
Outcome<TextEdits> respellText(std::string_view text, const KnowledgeBase& kb, Spelling spelling,
                               Budget& budget);

} // namespace alcove
