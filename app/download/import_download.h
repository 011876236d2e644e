#pragma once

#include "app/download/http.h"
#include "reasoner/kb/knowledge_base.h"

#include <filesystem>
#include <map>

namespace alcove::download {

/// A missing import that the web may have.
struct WebImport {
    std::string iri;
    std::string address;
    std::filesystem::path catalog; ///< In which it is to be noted.
};

struct Download {
    WebImport import;
    std::filesystem::path file; ///< Empty after a failure.
    std::optional<Message> failure;
    std::string finalAddress;
};

/// By the files that were downloaded, where each came from. Its relative imports lie beside that address.
using FileOrigins = std::map<std::filesystem::path, std::string>;

void noteOrigin(const Download& download, FileOrigins& origins);

/// The missing imports, also of imported files, that have an http or https address. Uses neither the network
/// nor the files.
std::vector<WebImport> webImportsOf(const KnowledgeBase& kb, const FileOrigins& origins);

/// Fetches an import into a new file in the folder `imports` beside `document`, and notes it in the catalog.
/// A failure leaves no file. Throws `Interrupted` when the budget ends.
Download downloadImport(const WebImport& import, const std::filesystem::path& document,
                        const TransferLimits& limits, Budget& budget);

} // namespace alcove::download
