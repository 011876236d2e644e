#include "app/download/fetched_ontology.h"

#include "reasoner/formats/characters.h"
#include "reasoner/formats/io/xml.h"
#include "reasoner/formats/iris.h"
#include "reasoner/formats/load.h"

namespace alcove::download {
namespace {

constexpr MessageType kWebPage =
    messageType("download-web-page", "the server sent a web page, not an ontology");
constexpr MessageType kNoOntology =
    messageType("download-no-ontology", "what the server sent is not an ontology");
constexpr MessageType kFaultyOntology =
    messageType("download-faulty", "what the server sent cannot be read as %1, from line %2 on");

constexpr const char* kOntologyTypes =
    "application/rdf+xml, text/turtle;q=0.9, application/owl+xml;q=0.8, text/owl-functional;q=0.8, "
    "text/owl-manchester;q=0.7, application/n-triples;q=0.7, application/xml;q=0.5, text/plain;q=0.3, "
    "*/*;q=0.1";

/// The last part of the address's path, or else its host.
std::string lastPartOf(std::string_view address) {
    address = address.substr(0, address.find('?'));
    while (address.ends_with('/'))
        address.remove_suffix(1);
    return formats::percentDecoded(address.substr(address.find_last_of("/@") + 1));
}

std::string safeStemOf(std::string name) {
    constexpr std::size_t kLongestStem = 60;
    if (formatFromExtension(name))
        name.resize(name.rfind('.', name.size() - (hasGzipExtension(name) ? 4 : 1)));
    std::string stem;
    for (const char c : name.substr(0, kLongestStem)) {
        if (formats::isLetter(c) || formats::isDigit(c) || c == '_')
            stem += c;
        else if (!stem.empty() && !stem.ends_with('-'))
            stem += '-';
    }
    if (stem.ends_with('-'))
        stem.pop_back();
    return stem.empty() ? "ontology" : stem;
}

/// The outermost element of an XML text.
struct RootElement : formats::XmlHandler {
    RootElement(std::string_view text, Budget& budget) {
        try {
            formats::parseXml(text, *this, budget);
        } catch (
            const formats::ReadError&) { // Ends the reading after the first tag, or finds that there is none.
        }
    }

    void open(const formats::XmlElement& element) override {
        name = formats::lowerCase(element.name.local);
        hasBase = element.attribute("base", formats::kXmlNamespace).has_value();
        endOfName = element.span.begin + 1 + element.name.written().size();
        throw formats::ReadError(element.span, {});
    }
    void close(Span /*endTag*/) override {}

    std::string name;
    bool hasBase = false;
    std::size_t endOfName = 0;
};

bool isWebPage(std::string_view text, const RootElement& root) {
    const std::string start = formats::lowerCase(formats::trimmed(text.substr(0, 200)));
    return root.name == "html" || start.starts_with("<!doctype html") || start.starts_with("<html");
}

/// Nearly any line of text reads as something in one of the notations, and nearly any XML as RDF.
bool isOntology(const TextFile& file, const KnowledgeBase& kb, const std::filesystem::path& name) {
    if (file.format == Format::Dl && formatFromExtension(name) != Format::Dl)
        return false;
    if (file.format == Format::RdfXml && file.text.find("22-rdf-syntax-ns") == std::string::npos)
        return false;
    return !kb.axioms.empty() || !kb.imports.empty() || !kb.ontologyIri.empty();
}

bool hasRelativeIris(const KnowledgeBase& kb) {
    const auto isLocal = [](std::string_view iri) {
        return iri.starts_with("file:") || !formats::hasScheme(iri);
    };
    const Terms& terms = *kb.terms;
    for (std::uint32_t id = 0; id < terms.size(); ++id)
        if (const Kind kind = terms.kind(Term{id});
            (isEntity(kind) || kind == Kind::Iri) && isLocal(terms.text(Term{id})))
            return true;
    return (!kb.ontologyIri.empty() && isLocal(kb.ontologyIri)) ||
           std::ranges::any_of(kb.imports, isLocal, &Import::iri);
}

/// Relative IRIs in RDF stand for the place where the file was. On this computer they would name other
/// things.
std::string withBase(TextFile file, const RootElement& root, const std::string& address) {
    if (file.format == Format::Turtle) {
        file.text.insert(0, "@base <" + address + "> .\n");
    } else {
        std::string attribute;
        formats::appendXmlAttribute(attribute, "xml:base", address);
        file.text.insert(root.endOfName, attribute);
    }
    return encodeText(std::move(file.text), file.storage).bytes;
}

} // namespace

FetchedOntology fetchOntology(const std::string& address, const TransferLimits& limits, Budget& budget) {
    HttpReply reply = httpGet(address, kOntologyTypes, limits, budget);
    if (reply.failure)
        return {.failure = std::move(reply.failure)};
    const std::string name = lastPartOf(address);
    TextFile file = decodeBytes(reply.body, name, budget);
    const RootElement root(file.text, budget);
    if (isWebPage(file.text, root))
        return {.failure = Message{kWebPage}};
    const KnowledgeBase kb = loadText(file, "fetched", budget, {.followImports = false});
    const auto error = std::ranges::find(kb.diagnostics, Severity::Error, &Diagnostic::severity);
    if (error != kb.diagnostics.end() && file.format != Format::Dl)
        return {.failure = Message{kFaultyOntology, {infoOf(file.format).name, error->span.line}}};
    if (error != kb.diagnostics.end() || !isOntology(file, kb, name))
        return {.failure = Message{kNoOntology}};

    FetchedOntology ontology{std::move(reply.body), safeStemOf(name),
                             std::string(infoOf(file.format).extension) +
                                 (file.storage.gzipped ? ".gz" : "")};
    const bool takesBase = file.format == Format::Turtle || (file.format == Format::RdfXml && !root.hasBase);
    if (takesBase && hasRelativeIris(kb))
        ontology.bytes = withBase(std::move(file), root, reply.address);
    ontology.address = std::move(reply.address);
    return ontology;
}

} // namespace alcove::download
