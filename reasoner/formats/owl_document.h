#pragma once

#include "reasoner/base/budget.h"
#include "reasoner/formats/format.h"
#include "reasoner/kb/knowledge_base.h"

namespace alcove::formats {

struct OwlDocument {
    /// The header and the axioms of source 0 that the format can hold, in the shapes of OWL 2.
    KnowledgeBase kb;
    std::vector<Diagnostic> losses;
};

/// For any writable format but .dl. `target` is the file to be written, if that is known.
OwlDocument toOwlDocument(const KnowledgeBase& kb, Format format, Budget& budget,
                          const std::filesystem::path& target = {});

} // namespace alcove::formats
