// OASIS XML Catalogs 1.1, for URIs.
//
// A catalog maps an IRI by an entry for all of it (uri), else by the longest start that it rewrites
// (rewriteURI), else by its longest end (uriSuffix). Failing that, it hands the IRI to other catalogs
// (delegateURI, nextCatalog). Protégé adds groups whose id names a folder to search.

#include "reasoner/formats/imports/catalog.h"

#include "reasoner/formats/characters.h"
#include "reasoner/formats/io/file_stamp.h"
#include "reasoner/formats/io/xml.h"
#include "reasoner/formats/iris.h"

namespace alcove {
namespace {

constexpr MessageType kUnreadableCatalog = messageType("bad-catalog", "the catalog %1 is not a regular file");

constexpr std::string_view kEmptyCatalog =
    "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"no\"?>\n"
    "<catalog prefer=\"public\" xmlns=\"urn:oasis:names:tc:entity:xmlns:xml:catalog\">\n</catalog>\n";

/// IRIs are compared with the characters escaped that a URI cannot hold.
std::string catalogKeyOf(std::string_view iri) {
    std::string key;
    for (const char c : iri) {
        if (!formats::isAscii(c) || c <= ' ' || std::string_view("\"<>\\^`{|}").find(c) != std::string::npos)
            appendPercentEncoded(key, c);
        else
            key += c;
    }
    return key;
}

/// The entries whose key fits, the longest key first.
template <typename Entries, typename Fits>
auto longestFitting(const Entries& entries, Fits fits) {
    std::vector<const typename Entries::value_type*> found;
    for (const auto& entry : entries)
        if (fits(entry.first))
            found.push_back(&entry);
    std::ranges::stable_sort(found, std::greater(), [](const auto* entry) { return entry->first.size(); });
    return found;
}

} // namespace

class Catalog::Reader : public formats::XmlHandler {
public:
    explicit Reader(Catalog& catalog) : catalog_(catalog), bases_{formats::fileIriOf(catalog.path_)} {}

    void open(const formats::XmlElement& element) override {
        bases_.push_back(formats::resolveIri(bases_.back(),
                                             element.attribute("base", formats::kXmlNamespace).value_or("")));
        if (bases_.size() == 2)
            openRoot(element);
        else if (foreignDepth_ > 0 || (!element.name.space.empty() && element.name.space != space_))
            ++foreignDepth_;
        else
            readEntry(element);
    }

    void close(Span endTag) override {
        bases_.pop_back();
        foreignDepth_ -= foreignDepth_ > 0 ? 1 : 0;
        catalog_.endTag_ = endTag;
    }

private:
    void openRoot(const formats::XmlElement& element) {
        if (element.name.local != "catalog")
            throw formats::ReadError(element.span, {});
        space_ = element.name.space;
        catalog_.prefix_ = element.name.prefix.empty() ? "" : std::string(element.name.prefix) + ":";
        catalog_.startTag_ = element.span;
        catalog_.base_ = bases_.back();
    }

    void readEntry(const formats::XmlElement& element) {
        const auto add = [&](Entries& entries, std::string_view keyName, std::string_view targetName) {
            const std::optional<std::string_view> key = element.attribute(keyName);
            if (const std::optional<std::string_view> target = element.attribute(targetName); key && target)
                entries.emplace(catalogKeyOf(*key), Entry{resolved(*target), element.span});
        };
        const std::string_view type = element.name.local;
        if (type == "rewriteURI")
            add(catalog_.rewrites_, "uriStartString", "rewritePrefix");
        else if (type == "uriSuffix")
            add(catalog_.suffixes_, "uriSuffix", "uri");
        else if (type == "delegateURI")
            add(catalog_.delegates_, "uriStartString", "catalog");
        else if (type == "nextCatalog")
            catalog_.next_.push_back(
                formats::pathOf(resolved(element.attribute("catalog").value_or("")), {}));
        else if (type == "group")
            readRepository(element.attribute("id").value_or(""));
        else
            add(catalog_.exact_, "name", "uri");
    }

    /// As in "Folder Repository, directory=lib, recursive=true, Auto-Update=true, version=2".
    void readRepository(std::string_view id) {
        constexpr std::string_view kStart = "Folder Repository, directory=";
        if (!id.starts_with(kStart))
            return;
        id.remove_prefix(kStart.size());
        const std::string_view folder = id.substr(0, id.find(','));
        const std::filesystem::path path = formats::pathOf(
            formats::resolveIri(bases_.front(), folder.empty() ? "." : std::string(folder)), {});
        if (!path.empty())
            catalog_.repositories_.push_back(path.has_filename() ? path : path.parent_path());
    }

    [[nodiscard]] std::string resolved(std::string_view reference) const {
        return formats::resolveIri(bases_.back(), reference);
    }

    Catalog& catalog_;
    std::vector<std::string> bases_;
    std::string space_;
    std::size_t foreignDepth_ = 0; ///< An element of another namespace is skipped with all that it holds.
};

Catalog::Catalog(std::filesystem::path path, Budget& budget) : path_(std::move(path)) {
    const formats::FileStamp stamp = formats::stampOf(path_);
    if (stamp.isFile() && stamp.size > 0)
        file_ = readTextFile(path_, budget);
    else
        file_.text = kEmptyCatalog;
    if (stamp.exists() && !stamp.isFile())
        error_ = Message{kUnreadableCatalog, {path_.string()}};
    try {
        Reader reader(*this);
        formats::parseXml(file_.text, reader, budget);
    } catch (const formats::ReadError& error) {
        error_ = Message{kBadCatalog,
                         {path_.string(), formats::errorAt(file_.text, error.span.begin, {}).span.line}};
    }
}

std::vector<std::string> Catalog::lookUp(std::string_view iri) const {
    const std::string key = catalogKeyOf(iri);
    std::vector<std::string> targets;
    for (auto [entry, end] = exact_.equal_range(key); entry != end; ++entry)
        targets.push_back(entry->second.target);
    for (const auto* entry :
         longestFitting(rewrites_, [&](const auto& start) { return key.starts_with(start); }))
        targets.push_back(entry->second.target + key.substr(entry->first.size()));
    for (const auto* entry : longestFitting(suffixes_, [&](const auto& end) { return key.ends_with(end); }))
        targets.push_back(entry->second.target);
    return targets;
}

std::vector<std::filesystem::path> Catalog::successorsFor(std::string_view iri) const {
    const std::string key = catalogKeyOf(iri);
    std::vector<std::filesystem::path> delegated;
    for (const auto* entry :
         longestFitting(delegates_, [&](const auto& start) { return key.starts_with(start); }))
        delegated.push_back(formats::pathOf(entry->second.target, {}));
    return delegated.empty() ? next_ : delegated;
}

std::optional<Message> Catalog::writeWithEntry(std::string_view iri, const std::filesystem::path& file,
                                               Earlier earlier) const {
    if (error_)
        return error_;
    std::error_code ignored;
    std::string entry = "    <" + prefix_ + "uri";
    formats::appendXmlAttribute(entry, "id", "User Entered Import Resolution");
    formats::appendXmlAttribute(entry, "name", iri);
    // Under a base of the catalog's own, a relative path would lead elsewhere.
    formats::appendXmlAttribute(
        entry, "uri",
        formats::resolveIri(base_, ".") == formats::resolveIri(formats::fileIriOf(path_), ".")
            ? formats::referenceOf(
                  std::filesystem::absolute(file, ignored)
                      .lexically_normal()
                      .lexically_proximate(
                          std::filesystem::absolute(path_, ignored).lexically_normal().parent_path()))
            : formats::fileIriOf(file));
    entry += "/>";

    std::string text = file_.text;
    const auto [first, last] = exact_.equal_range(catalogKeyOf(iri));
    if (first != last) {
        // The first entry for a name counts.
        for (auto old = last; earlier == Earlier::Remove && old != first;)
            if (const Span span = (--old)->second.span; text[span.end - 2] == '/') {
                const std::size_t indent = text.find_last_not_of(" \t", span.begin - 1);
                const std::size_t begin =
                    text[indent] == '\n' && text[span.end] == '\n' ? indent : span.begin;
                text.erase(begin, span.end - begin);
            }
        text.insert(startTag_.end, '\n' + entry);
    } else if (endTag_.begin == endTag_.end) {
        text.replace(endTag_.begin - 2, 2, ">\n" + entry + "\n</" + prefix_ + "catalog>");
    } else {
        text.insert(endTag_.begin, entry + '\n');
    }
    EncodedText encoded = encodeText(std::move(text), file_.storage);
    return encoded.error ? encoded.error->message : writeFileAtomically(path_, encoded.bytes);
}

std::optional<Message> rememberImport(const std::filesystem::path& document, std::string_view importIri,
                                      const std::filesystem::path& located) {
    Budget budget;
    return Catalog(document.parent_path() / kCatalogName, budget)
        .writeWithEntry(importIri, located, Catalog::Earlier::Remove);
}

} // namespace alcove
