#pragma once

#include "reasoner/base/budget.h"
#include "reasoner/kb/knowledge_base.h"

#include <filesystem>
#include <optional>

namespace alcove::formats {

/// RDF without a base is read against its file's own IRI, which keeps the names of different files apart.
/// That path means nothing on another computer, so this makes such IRIs relative again, for writing. Gives
/// nothing if there are none.
///
/// A name that an import uses too must be read back as the same IRI. It is made relative only to `rdfTarget`,
/// an RDF file about to be written.
std::optional<KnowledgeBase> withRelativeIris(const KnowledgeBase& kb, Budget& budget,
                                              const std::filesystem::path& rdfTarget = {});

} // namespace alcove::formats
