#pragma once

#include "reasoner/authoring/text_edit.h"
#include "reasoner/base/budget.h"
#include "reasoner/kb/answer.h"
#include "reasoner/kb/knowledge_base.h"

namespace alcove {

/// Where an IRI is used: as a name of any kind, or as the subject of an annotation.
struct Usages {
    std::vector<Mention> mentions; ///< In the text.
    std::vector<AxiomIndex> inImports;
};

Usages usagesOf(std::string_view iri, const KnowledgeBase& kb, Budget& budget);

/// The edits that give an IRI the name that the user has `typed`, in the text that reads as `kb`. Comments
/// and strings stay as they are. The result is read again, and refused unless it says the same of the new
/// name.
Outcome<TextEdits> renameInText(std::string_view text, const KnowledgeBase& kb, std::string_view oldIri,
                                std::string_view typed, Budget& budget);

} // namespace alcove
