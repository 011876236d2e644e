#pragma once

#include "reasoner/authoring/text_edit.h"
#include "reasoner/base/budget.h"
#include "reasoner/kb/answer.h"
#include "reasoner/kb/knowledge_base.h"

namespace alcove {

/// The text that a leaf is to have. An empty function changes none.
using Renaming = std::function<std::string_view(Term leaf)>;

/// Whether .dl text, read with the imports of `kb`, says just what `kb` says after the renaming: the same
/// header, axioms, questions and interpretations, in the same order.
bool saysTheSame(std::string_view text, const KnowledgeBase& kb, Budget& budget,
                 const Renaming& renaming = {});

/// The edits, unless the text after them fails to say just what `meant` does.
Outcome<TextEdits> ifTheySay(TextEdits edits, std::string_view text, const KnowledgeBase& meant,
                             Budget& budget, const Renaming& renaming = {});

/// Tells the statements of a .dl text that were refused.
class FaultyPlaces {
public:
    explicit FaultyPlaces(const KnowledgeBase& kb);

    [[nodiscard]] bool anyWithin(std::uint32_t begin, std::uint32_t end) const;

private:
    std::vector<std::uint32_t> places_;
};

} // namespace alcove
