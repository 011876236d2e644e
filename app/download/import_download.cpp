#include "app/download/import_download.h"

#include "app/download/fetched_ontology.h"
#include "reasoner/formats/imports/catalog.h"
#include "reasoner/formats/imports/import_report.h"
#include "reasoner/formats/io/file_access.h"
#include "reasoner/formats/iris.h"

namespace alcove::download {
namespace {

constexpr std::string_view kDownloadFolder = "imports";

std::filesystem::path spelledInFull(const std::filesystem::path& path) {
    std::error_code ignored;
    return std::filesystem::absolute(path, ignored).lexically_normal();
}

std::optional<Message> storeUnderFreeName(const FetchedOntology& ontology,
                                          const std::filesystem::path& folder, std::filesystem::path& file,
                                          Budget& budget) {
    if (std::optional<Message> failure = formats::makeFolder(folder))
        return failure;
    for (std::size_t number = 1;; ++number) {
        budget.poll();
        file =
            folder / (ontology.stem + (number == 1 ? "" : '-' + std::to_string(number)) + ontology.extension);
        if (std::optional<Message> failure = formats::writeNewFile(file, ontology.bytes);
            !failure || failure->code() != formats::kFileExists.code)
            return failure;
    }
}

} // namespace

void noteOrigin(const Download& download, FileOrigins& origins) {
    if (!download.failure)
        origins[spelledInFull(download.file)] = download.finalAddress;
}

std::vector<WebImport> webImportsOf(const KnowledgeBase& kb, const FileOrigins& origins) {
    std::vector<WebImport> imports;
    for (const Diagnostic& diagnostic : kb.diagnostics) {
        if (diagnostic.message.code() != kMissingImport.code)
            continue;
        const std::vector<MessageArgument>& arguments = diagnostic.message.arguments;
        const std::string& iri = arguments.front().text;
        std::string address =
            arguments.size() > 1 && isWebAddress(arguments[1].text) ? arguments[1].text : iri;
        if (const auto origin = origins.find(spelledInFull(kb.sources[diagnostic.span.source]));
            origin != origins.end())
            address = formats::resolveIri(origin->second, address);
        if (isWebAddress(address))
            imports.push_back({iri, addressOf(address),
                               formats::documentToNoteBeside(kb, diagnostic).parent_path() / kCatalogName});
    }
    return imports;
}

Download downloadImport(const WebImport& import, const std::filesystem::path& document,
                        const TransferLimits& limits, Budget& budget) {
    // Nothing is fetched that could not be noted.
    if (std::optional<Message> error = Catalog(import.catalog, budget).error())
        return {import, {}, std::move(error)};
    FetchedOntology ontology = fetchOntology(import.address, limits, budget);
    if (ontology.failure)
        return {import, {}, std::move(ontology.failure)};
    // Read again, because another program may have changed it during the transfer.
    const Catalog catalog(import.catalog, budget);
    std::filesystem::path file;
    if (std::optional<Message> failure =
            storeUnderFreeName(ontology, document.parent_path() / kDownloadFolder, file, budget))
        return {import, {}, std::move(failure)};
    if (std::optional<Message> failure = catalog.writeWithEntry(import.iri, file, Catalog::Earlier::Keep)) {
        std::error_code ignored;
        std::filesystem::remove(file, ignored);
        return {import, {}, std::move(failure)};
    }
    return {import, std::move(file), std::nullopt, std::move(ontology.address)};
}

} // namespace alcove::download
