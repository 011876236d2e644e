#include "reasoner/formats/io/xml.h"

#include "reasoner/formats/characters.h"

#define XML_DTD // Makes expat.h declare the limits on entity expansion.
#include <expat.h>

#include <set>

namespace alcove::formats {
namespace {

constexpr MessageType kMalformedXml = messageType("xml-malformed", "the XML is malformed: %1");
constexpr MessageType kXmlBreaksOff =
    messageType("xml-breaks-off", "the file ends before the XML is complete; it may have been cut off");
constexpr MessageType kExternalEntity =
    messageType("xml-external-entity", "the entity %1 is defined outside the file, and is never fetched");
constexpr MessageType kTooManyEntities =
    messageType("xml-too-many-entities", "more than %1 entities are declared");
constexpr MessageType kEntitiesTooLarge =
    messageType("xml-entities-too-large", "entities expand the text to more than %1 times its size");

constexpr std::size_t kMaxEntities = 1000;
constexpr int kMaxEntityExpansion = 20;
constexpr unsigned long long kFreeEntityExpansion = 8U << 20U;
/// RDF/XML takes two levels for one of an expression, and two for each member of a list of literals.
constexpr std::size_t kMaxElementDepth = 200'000;
constexpr std::size_t kXmlChunk = 1U << 18U;
constexpr char kNameSeparator = '\x01';

XmlName splitName(std::string_view name) {
    const std::size_t first = name.find(kNameSeparator);
    if (first == std::string_view::npos)
        return {{}, name, {}};
    const std::size_t second = name.find(kNameSeparator, first + 1);
    return {name.substr(0, first), name.substr(first + 1, second - first - 1),
            second == std::string_view::npos ? std::string_view() : name.substr(second + 1)};
}

class XmlDriver {
public:
    XmlDriver(std::string_view text, XmlHandler& handler, Budget& budget)
        : text_(text), handler_(handler), progress_(budget, text.size()),
          parser_(XML_ParserCreateNS("UTF-8", kNameSeparator), XML_ParserFree) {
        if (!parser_)
            throw std::bad_alloc();
        XML_SetUserData(parser_.get(), this);
        XML_SetReturnNSTriplet(parser_.get(), 1);
        handleContent();
        limitEntities();
    }

    void run() {
        // XML forbids blank lines before its declaration, but people leave them there.
        start_ = std::ranges::find_if_not(text_, isSpace) - text_.begin();
        std::size_t at = start_;
        do {
            // Pieces grow while one long token holds the parser up, as it scans the token anew each time.
            const std::string_view piece = text_.substr(at, std::max(kXmlChunk, at - std::min(at, reached_)));
            progress_.reach(at);
            at += piece.size();
            if (XML_Parse(parser_.get(), piece.data(), static_cast<int>(piece.size()), at == text_.size()) !=
                XML_STATUS_OK)
                fail();
        } while (at < text_.size());
    }

private:
    /// Exceptions must not pass through expat, which is C.
    template <typename Action>
    static void guarded(void* data, Action action) {
        auto& self = *static_cast<XmlDriver*>(data);
        if (self.failure_)
            return;
        try {
            action(self);
        } catch (...) {
            self.failure_ = std::current_exception();
            XML_StopParser(self.parser_.get(), XML_FALSE);
        }
    }

    void handleContent() {
        XML_SetStartNamespaceDeclHandler(parser_.get(), [](void* data, const char* prefix, const char* iri) {
            guarded(data, [&](XmlDriver& self) {
                self.handler_.declareNamespace(prefix ? prefix : "", iri ? iri : "");
            });
        });
        XML_SetStartElementHandler(parser_.get(), [](void* data, const char* name, const char** attributes) {
            guarded(data, [&](XmlDriver& self) { self.open(name, attributes); });
        });
        XML_SetEndElementHandler(parser_.get(), [](void* data, const char*) {
            guarded(data, [](XmlDriver& self) {
                --self.depth_;
                self.handler_.close(self.here());
            });
        });
        XML_SetCharacterDataHandler(parser_.get(), [](void* data, const char* text, int size) {
            guarded(data, [&](XmlDriver& self) {
                self.handler_.characters({text, static_cast<std::size_t>(size)}, self.here());
            });
        });
    }

    void limitEntities() {
        XML_SetBillionLaughsAttackProtectionMaximumAmplification(parser_.get(), kMaxEntityExpansion);
        XML_SetBillionLaughsAttackProtectionActivationThreshold(parser_.get(), kFreeEntityExpansion);
        XML_SetEntityDeclHandler(parser_.get(), [](void* data, const char* name, int, const char*, int,
                                                   const char*, const char*, const char*, const char*) {
            guarded(data, [&](XmlDriver& self) {
                self.knownEntities_.emplace(name);
                if (self.knownEntities_.size() > kMaxEntities)
                    throw ReadError(self.here(), {kTooManyEntities, {kMaxEntities}});
            });
        });
        XML_SetSkippedEntityHandler(parser_.get(),
                                    [](void* data, const char* name, int) { refuseEntity(data, name); });
        XML_SetExternalEntityRefHandler(parser_.get(), [](XML_Parser parser, const char*, const char*,
                                                          const char* location, const char*) {
            refuseEntity(XML_GetUserData(parser), location ? location : "");
            return static_cast<int>(XML_STATUS_ERROR);
        });
        XML_SetNotStandaloneHandler(parser_.get(), [](void* data) {
            static_cast<XmlDriver*>(data)->hasExternalDtd_ = true;
            return static_cast<int>(XML_STATUS_OK);
        });
    }

    static void refuseEntity(void* data, std::string_view name) {
        guarded(data, [&](XmlDriver& self) {
            throw ReadError(self.here(), {kExternalEntity, {excerpt(name)}});
        });
    }

    /// Where an unread DTD might define an entity, expat silently drops it from an attribute.
    void refuseUndeclaredEntities(Span tag) const {
        const std::string_view written = text_.substr(tag.begin, tag.end - tag.begin);
        for (std::size_t at = written.find('&'); at != std::string_view::npos;
             at = written.find('&', at + 1)) {
            const std::string_view name = written.substr(at + 1, written.find(';', at) - at - 1);
            if (!name.starts_with('#') && !knownEntities_.contains(name))
                throw ReadError(spanAt(tag.begin + at, tag.end), {kExternalEntity, {excerpt(name)}});
        }
    }

    void open(const char* name, const char** attributes) {
        const Span span = here();
        reached_ = span.end;
        progress_.reach(span.end);
        if (++depth_ > kMaxElementDepth)
            throw ReadError(span, {kNestedTooDeeply, {kMaxElementDepth}});
        if (hasExternalDtd_)
            refuseUndeclaredEntities(span);
        attributes_.clear();
        for (; *attributes; attributes += 2)
            attributes_.push_back({splitName(attributes[0]), attributes[1]});
        handler_.open({splitName(name), attributes_, span});
    }

    [[nodiscard]] Span here() const {
        const std::size_t begin = start_ + std::max<XML_Index>(XML_GetCurrentByteIndex(parser_.get()), 0);
        return spanAt(begin, begin + XML_GetCurrentByteCount(parser_.get()));
    }

    [[noreturn]] void fail() const {
        if (failure_)
            std::rethrow_exception(failure_);
        const Span span = spanAt(here().begin, here().begin);
        switch (const XML_Error code = XML_GetErrorCode(parser_.get())) {
        case XML_ERROR_NO_MEMORY:
            throw std::bad_alloc();
        case XML_ERROR_NO_ELEMENTS:
        case XML_ERROR_UNCLOSED_TOKEN:
        case XML_ERROR_UNCLOSED_CDATA_SECTION:
            throw ReadError(span, {kXmlBreaksOff});
        case XML_ERROR_AMPLIFICATION_LIMIT_BREACH:
            throw ReadError(span, {kEntitiesTooLarge, {kMaxEntityExpansion}});
        default:
            throw ReadError(span, {kMalformedXml, {XML_ErrorString(code)}});
        }
    }

    std::string_view text_;
    XmlHandler& handler_;
    ReadingProgress progress_;
    std::unique_ptr<XML_ParserStruct, void (*)(XML_Parser)> parser_;
    std::vector<XmlAttribute> attributes_;
    std::set<std::string, std::less<>> knownEntities_{"amp", "apos", "gt", "lt", "quot"};
    std::exception_ptr failure_;
    std::size_t start_ = 0;
    std::size_t reached_ = 0;
    std::size_t depth_ = 0;
    bool hasExternalDtd_ = false;
};

void appendEscapedXml(std::string& out, std::string_view text, bool inAttribute) {
    for (const char c : text) {
        if (c == '&')
            out += "&amp;";
        else if (c == '<')
            out += "&lt;";
        else if (c == '\r')
            out += "&#xD;";
        else if (c == '>' && !inAttribute)
            out += "&gt;";
        else if (inAttribute && (c == '"' || c == '\n' || c == '\t'))
            out += c == '"' ? "&quot;" : c == '\n' ? "&#xA;" : "&#x9;";
        else
            out += c;
    }
}

} // namespace

std::string XmlName::written() const {
    return prefix.empty() ? std::string(local) : std::string(prefix).append(":").append(local);
}

std::optional<std::string_view> XmlElement::attribute(std::string_view local, std::string_view space) const {
    for (const XmlAttribute& candidate : attributes)
        if (candidate.name.local == local && candidate.name.space == space)
            return candidate.value;
    return std::nullopt;
}

void parseXml(std::string_view text, XmlHandler& handler, Budget& budget) {
    XmlDriver(text, handler, budget).run();
}

bool isXmlName(std::string_view name) {
    if (!isLocalName(name) || isDigit(name.front()))
        return false;
    if (std::ranges::all_of(name, isAscii))
        return true;
    const std::unique_ptr<XML_ParserStruct, void (*)(XML_Parser)> parser(XML_ParserCreate("UTF-8"),
                                                                         XML_ParserFree);
    const std::string element = "<" + std::string(name) + "/>";
    return parser &&
           XML_Parse(parser.get(), element.data(), static_cast<int>(element.size()), 1) == XML_STATUS_OK;
}

bool isXmlText(std::string_view text) {
    const auto isControl = [](char c) { return isAscii(c) && c < ' ' && !isSpace(c); };
    return std::ranges::none_of(text, isControl) && text.find("\xEF\xBF\xBE") == std::string_view::npos &&
           text.find("\xEF\xBF\xBF") == std::string_view::npos;
}

void appendXmlText(std::string& out, std::string_view text) {
    appendEscapedXml(out, text, false);
}

void appendXmlAttribute(std::string& out, std::string_view name, std::string_view value) {
    out.append(" ").append(name).append("=\"");
    appendEscapedXml(out, value, true);
    out += '"';
}

void appendIndentedLine(std::string& out, std::size_t depth) {
    constexpr std::size_t kDeepestIndent = 24;
    out += '\n';
    out.append(4 * std::min(depth, kDeepestIndent), ' ');
}

} // namespace alcove::formats
