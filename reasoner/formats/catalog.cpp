#include "reasoner/formats/catalog.h"

#include "reasoner/formats/iris.h"
#include "reasoner/formats/xml.h"

namespace alcove {
namespace {

constexpr MessageType kBadCatalog =
    messageType("bad-catalog", "the catalog %1 cannot be read from line %2 on");

constexpr std::string_view kEmptyCatalog =
    "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"no\"?>\n"
    "<catalog prefer=\"public\" xmlns=\"urn:oasis:names:tc:entity:xmlns:xml:catalog\">\n</catalog>\n";

} // namespace

class Catalog::Reader : public formats::XmlHandler {
public:
    explicit Reader(Catalog& catalog) : catalog_(catalog), bases_{formats::fileIriOf(catalog.path_)} {}

    void open(const formats::XmlElement& element) override {
        if (bases_.size() == 1) {
            catalog_.prefix_ = element.name.prefix.empty() ? "" : std::string(element.name.prefix) + ":";
            if (element.name.local != "catalog")
                throw formats::ReadError(element.span, {});
        }
        bases_.push_back(formats::resolveIri(bases_.back(),
                                             element.attribute("base", formats::kXmlNamespace).value_or("")));
        const bool rewrites = element.name.local == "rewriteURI";
        const std::optional<std::string_view> name = element.attribute(rewrites ? "uriStartString" : "name");
        const std::optional<std::string_view> target = element.attribute(rewrites ? "rewritePrefix" : "uri");
        if (name && target)
            catalog_.entries_.push_back(
                {std::string(*name), formats::resolveIri(bases_.back(), *target), rewrites, element.span});
    }

    void close(Span endTag) override {
        bases_.pop_back();
        catalog_.endTag_ = endTag;
    }

private:
    Catalog& catalog_;
    std::vector<std::string> bases_;
};

Catalog::Catalog(const std::filesystem::path& folder, Budget& budget) : path_(folder / kCatalogName) {
    std::error_code ignored;
    file_ = std::filesystem::is_regular_file(path_, ignored) ? readTextFile(path_, budget)
                                                             : TextFile{std::string(kEmptyCatalog)};
    try {
        Reader reader(*this);
        formats::parseXml(file_.text, reader, budget);
    } catch (const formats::ReadError& error) {
        error_ = Message{kBadCatalog,
                         {path_.string(), formats::errorAt(file_.text, error.span.begin, {}).span.line}};
    }
}

std::vector<std::filesystem::path> Catalog::lookUp(std::string_view iri) const {
    std::vector<std::filesystem::path> paths;
    for (const bool byPrefix : {false, true})
        for (const Entry& entry : entries_)
            if (entry.isPrefix == byPrefix && (byPrefix ? iri.starts_with(entry.name) : iri == entry.name))
                paths.push_back(
                    formats::pathOf(entry.target + std::string(iri.substr(entry.name.size())), {}));
    return paths;
}

std::optional<Message> rememberImport(const std::filesystem::path& document, std::string_view importIri,
                                      const std::filesystem::path& located) {
    std::error_code ignored;
    const std::filesystem::path folder = std::filesystem::absolute(document, ignored).parent_path();
    Budget budget;
    Catalog catalog(folder, budget);
    if (catalog.error_)
        return catalog.error_;

    std::string entry = "<" + catalog.prefix_ + "uri";
    formats::appendXmlAttribute(entry, "name", importIri);
    formats::appendXmlAttribute(entry, "uri",
                                formats::referenceOf(std::filesystem::proximate(located, folder, ignored)));
    std::string& text = catalog.file_.text;
    const Span end = catalog.endTag_;
    if (end.begin == end.end)
        text.replace(end.begin - 2, 2, ">\n    " + entry + "/>\n</" + catalog.prefix_ + "catalog>");
    else
        text.insert(end.begin, "    " + entry + "/>\n");
    // The first entry for a name counts, so earlier ones have to go.
    std::ranges::reverse(catalog.entries_);
    for (const Catalog::Entry& old : catalog.entries_)
        if (!old.isPrefix && old.name == importIri && text[old.span.end - 2] == '/')
            text.erase(old.span.begin, old.span.end - old.span.begin);

    EncodedText encoded = encodeText(std::move(text), catalog.file_.storage);
    return encoded.error ? encoded.error->message : writeFileAtomically(catalog.path_, encoded.bytes);
}

} // namespace alcove
