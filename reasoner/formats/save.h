#pragma once

#include "reasoner/base/budget.h"
#include "reasoner/formats/text_file.h"
#include "reasoner/kb/knowledge_base.h"

#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace alcove {

// A document is the header and the axioms of source 0. Imported axioms stay in their own files.
// The format must be writable. These functions throw only `Interrupted`.

/// What `writeDocument` would drop: one warning for each sort of thing, at its first place, with the
/// next few as related ones. `leavesOut` marks the loss of logical axioms.
/// Pass the .dl text that `kb` was read from, if any, to have its comments counted.
std::vector<Diagnostic> lossesOnWriting(const KnowledgeBase& kb, Format format, std::string_view dlText = {});

/// The document as UTF-8 text. Axioms keep their order, and the OWL formats declare what is undeclared.
std::string writeDocument(const KnowledgeBase& kb, Format format, Budget& budget);

/// Writes the document to a file in one step, gzipped if the name ends in ".gz".
/// Relative imports are rewritten so that they name the same files from there.
/// Returns why that failed, if it did. `onLosses` is first told which axioms the format cannot hold.
[[nodiscard]] std::optional<Message>
saveDocument(const KnowledgeBase& kb, const std::filesystem::path& path, Format format, Budget& budget,
             const std::function<void(const std::vector<Diagnostic>&)>& onLosses = {});

/// Puts the axioms of `edited` in the order that they have in `original`, each new one after the axiom that
/// it follows now. Call it before saving a file back that was edited as regrouped .dl text.
void restoreOrder(KnowledgeBase& edited, const KnowledgeBase& original);

} // namespace alcove
