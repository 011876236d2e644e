#include "reasoner/formats/characters.h"
#include "reasoner/formats/io/xml.h"
#include "reasoner/formats/iris.h"
#include "reasoner/formats/rdf/misspelling.h"
#include "reasoner/formats/rdf/readers.h"
#include "reasoner/formats/rdf/xml_literal.h"
#include "reasoner/kb/vocabulary.h"

#include <absl/container/flat_hash_set.h>

namespace alcove::formats::rdf {
namespace {

constexpr MessageType kNotRdfXml =
    messageType("rdf-xml-not-rdf", "this XML is neither RDF/XML nor OWL/XML: its first element is %1");
constexpr MessageType kMisplacedName = messageType("rdf-xml-misplaced-name", "%1 cannot stand here");
constexpr MessageType kNoNamespace =
    messageType("rdf-xml-no-namespace", "%1 has no namespace, and is read as a name of this document");
constexpr MessageType kSecondValue = messageType(
    "rdf-xml-second-value", "this property has a value already, and is read as stated once for each");
constexpr MessageType kSyntaxName =
    messageType("rdf-xml-syntax-name", "%1 is a word of RDF/XML that cannot name a class or a property");
constexpr MessageType kSkippedAttribute =
    messageType("rdf-xml-skipped-attribute", "the attribute %1 cannot stand here, and is skipped");
constexpr MessageType kUnqualifiedAttribute =
    messageType("rdf-xml-unqualified-attribute", "the attribute %1 lacks the prefix rdf:");
constexpr MessageType kAttributeBesideParseType =
    messageType("rdf-xml-beside-parse-type", "only rdf:ID may stand beside rdf:parseType");
constexpr MessageType kBadIdentifier =
    messageType("rdf-xml-bad-identifier", "%1 must be an XML name without a colon, but is \"%2\"");
constexpr MessageType kRepeatedId =
    messageType("rdf-xml-repeated-id", "the rdf:ID \"%1\" is given twice; both places are read as one thing");

constexpr std::array<std::string_view, 10> kReservedNames{
    "ID",     "about",    "bagID", "parseType", "resource",
    "nodeID", "datatype", "li",    "aboutEach", "aboutEachPrefix"};

/// XML keeps the names that start with "xml" for itself, and RDF/XML skips them.
bool belongsToXml(const XmlName& name) {
    return equalButForCase((name.prefix.empty() ? name.local : name.prefix).substr(0, 3), "xml");
}

class RdfXmlReader : public XmlHandler {
public:
    RdfXmlReader(std::string_view base, TripleGraph& graph, KnowledgeBase& kb)
        : graph_(graph), prefixes_(kb.prefixes), slips_(kb.diagnostics), scopes_{{std::string(base), "", 0}} {
    }

    void declareNamespace(std::string_view prefix, std::string_view iri) override {
        if (frames_.empty() && !iri.empty())
            prefixes_.declare(std::string(prefix), resolveIri(scopes_.front().base, legalIri(iri)));
    }

    void open(const XmlElement& element) override {
        if (!frames_.empty() && frames_.back().holds == Holds::Xml)
            return xml_.open(element);
        if (frames_.empty())
            checkRoot(element);
        Syntax syntax = readAttributes(element);
        if (!frames_.empty() && frames_.back().holds == Holds::Properties) {
            openProperty(element, syntax);
        } else if (isRdf(element.name, "RDF") && (frames_.empty() || frames_.back().holds == Holds::Nodes)) {
            if (!frames_.empty())
                slip(element.span, {kStraySign, {"rdf:RDF"}});
            frames_.emplace_back();
        } else {
            openNode(element, syntax);
        }
    }

    void characters(std::string_view text, Span span) override {
        if (frames_.back().holds == Holds::Xml)
            xml_.characters(text);
        else if (frames_.back().holds == Holds::Value)
            text_ += text;
        else if (!trimmed(text).empty())
            slip(span, {kStrayText, {excerpt(trimmed(text))}});
    }

    void close(Span endTag) override {
        if (xml_.isInside())
            return xml_.close();
        Frame& frame = frames_.back();
        frame.span.end = std::max(frame.span.end, endTag.end);
        if (frame.holds == Holds::Value)
            closeValue(frame);
        else if (frame.holds == Holds::Members)
            state(frame, frame.members.finish(graph_, endTag));
        else if (frame.holds == Holds::Xml)
            state(frame, graph_.literal(xml_.take(), iriOfWord("rdf:XMLLiteral"_rdf)));
        if (scopes_.back().depth == frames_.size())
            scopes_.pop_back();
        frames_.pop_back();
    }

private:
    enum class Holds : std::uint8_t { Nodes, Properties, Value, Members, Xml, Nothing };
    struct Frame {
        Holds holds = Holds::Nodes;
        Node subject{};
        Node predicate{};
        Span span;
        std::optional<Node> reification;
        ListBuilder members;
        std::uint32_t lastItem = 0;
    };
    struct Scope {
        std::string base;
        std::string language;
        std::size_t depth;
    };
    /// The attributes that belong to RDF/XML itself.
    struct Syntax {
        std::optional<std::string_view> about, id, nodeId, resource, datatype, parseType;
    };

    /// Early RDF/XML writes these without their namespace.
    static std::optional<std::string_view>* syntaxField(Syntax& syntax, const XmlName& name) {
        if (!name.space.empty() && name.space != iri::kRdf)
            return nullptr;
        const std::array<std::pair<std::string_view, std::optional<std::string_view>*>, 6> fields{
            {{"about", &syntax.about},
             {"resource", &syntax.resource},
             {"datatype", &syntax.datatype},
             {"ID", &syntax.id},
             {"nodeID", &syntax.nodeId},
             {"parseType", &syntax.parseType}}};
        for (const auto& [local, field] : fields)
            if (local == name.local)
                return field;
        return nullptr;
    }

    Syntax readAttributes(const XmlElement& element) {
        Syntax syntax;
        propertyAttributes_.clear();
        for (const XmlAttribute& attribute : element.attributes) {
            if (attribute.name.space == kXmlNamespace) {
                if (scopes_.back().depth != frames_.size() + 1)
                    scopes_.push_back({scopes_.back().base, scopes_.back().language, frames_.size() + 1});
                if (attribute.name.local == "base")
                    scopes_.back().base = resolve(attribute.value, element.span);
                else if (attribute.name.local == "lang")
                    scopes_.back().language = trimmed(attribute.value);
            } else if (std::optional<std::string_view>* field = syntaxField(syntax, attribute.name)) {
                *field = attribute.value;
                if (attribute.name.space.empty())
                    slip(element.span, {kUnqualifiedAttribute, {attribute.name.local}});
            } else if (!belongsToXml(attribute.name)) {
                addPropertyAttribute(attribute, element.span);
            }
        }
        for (const auto& [name, value] :
             {std::pair("rdf:ID", syntax.id), std::pair("rdf:nodeID", syntax.nodeId)})
            if (value && !isNcName(*value))
                slip(element.span, {kBadIdentifier, {name, excerpt(*value)}});
        return syntax;
    }

    void addPropertyAttribute(XmlAttribute attribute, Span span) {
        XmlName& name = attribute.name;
        // These spoke of each member of a container, which nothing here could stand for.
        forbid(isRdf(name, "aboutEach"), "rdf:aboutEach", span);
        forbid(isRdf(name, "aboutEachPrefix"), "rdf:aboutEachPrefix", span);
        if (isRdf(name, "bagID") || isRdf(name, "li"))
            return slip(span, {kSkippedAttribute, {name.written()}});
        if (name.space.empty() && name.local == "type") {
            slip(span, {kUnqualifiedAttribute, {name.local}});
            name.space = iri::kRdf;
        }
        propertyAttributes_.push_back(attribute);
    }

    /// XML that never mentions RDF counts as RDF/XML only if it is free of slips.
    void slip(Span span, Message message, bool leavesOut = false) {
        if (doubt_)
            throw ReadError(doubt_->span, doubt_->message);
        slips_.note(span, std::move(message), leavesOut);
    }

    void skipAttribute(bool present, std::string_view name, Span span) {
        if (present)
            slip(span, {kSkippedAttribute, {excerpt(name)}});
    }

    static bool isRdf(const XmlName& name, std::string_view local) {
        return name.local == local && name.space == iri::kRdf;
    }

    static void forbid(bool present, std::string_view name, Span span) {
        if (present)
            throw ReadError(span, {kMisplacedName, {name}});
    }

    Node nodeOfName(const XmlName& name, Span span) {
        if (name.space.empty()) {
            slip(span, {kNoNamespace, {excerpt(name.local)}}, isLogicalLocalName(name.local));
            return nodeOfReference("#" + std::string(name.local), span);
        }
        if (name.space == iri::kRdf) {
            forbid(name.local == "RDF", "rdf:RDF", span);
            forbid(name.local == "Description", "rdf:Description", span);
            if (std::ranges::find(kReservedNames, name.local) != kReservedNames.end())
                slip(span, {kSyntaxName, {name.written()}});
        }
        return nodeOfReference(iri_.assign(name.space).append(name.local), span);
    }

    /// The view lasts until the next call.
    std::string_view resolve(std::string_view reference, Span span) {
        if (!reference.empty() && isSpace(reference.front())) {
            slip(span, {kReadAs, {'"' + excerpt(reference) + '"', '"' + excerpt(trimmed(reference)) + '"'}});
            reference = trimmed(reference);
        }
        reference = slips_.iri(reference, span);
        return hasScheme(reference)
                   ? reference
                   : std::string_view(resolved_ = resolveIri(scopes_.back().base, reference));
    }

    Node nodeOfReference(std::string_view reference, Span span) {
        return graph_.iri(resolve(reference, span));
    }

    Node nodeOfId(std::string_view id, Span span) {
        const Node node = nodeOfReference("#" + std::string(id), span);
        if (!identified_.insert(node).second)
            slip(span, {kRepeatedId, {excerpt(id)}});
        return node;
    }

    void checkRoot(const XmlElement& element) {
        Diagnostic refusal{Severity::Error, element.span, {kNotRdfXml, {excerpt(element.name.written())}}};
        if (element.name.space.empty() || element.name.local == "html")
            throw ReadError(refusal.span, refusal.message);
        if (!declaresRdf())
            doubt_ = std::move(refusal);
    }

    [[nodiscard]] bool declaresRdf() const {
        return std::ranges::any_of(prefixes_.declared(),
                                   [](const auto& entry) { return isReserved(entry.second); });
    }

    void openNode(const XmlElement& element, Syntax& syntax) {
        const Span span = element.span;
        if (syntax.resource) {
            forbid(syntax.about || syntax.id || syntax.nodeId, "rdf:resource", span);
            slip(span, {kReadAs, {"rdf:resource", "rdf:about"}});
            syntax.about = syntax.resource;
        }
        skipAttribute(syntax.parseType.has_value(), "rdf:parseType", span);
        skipAttribute(syntax.datatype.has_value(), "rdf:datatype", span);
        forbid(syntax.id && syntax.about, "rdf:ID", span);
        forbid(syntax.nodeId && (syntax.about || syntax.id), "rdf:nodeID", span);
        const Node node = syntax.about    ? nodeOfReference(*syntax.about, span)
                          : syntax.id     ? nodeOfId(*syntax.id, span)
                          : syntax.nodeId ? graph_.blank(*syntax.nodeId)
                                          : graph_.freshBlank();
        if (!frames_.empty())
            attach(frames_.back(), node, span);
        if (!isRdf(element.name, "Description"))
            graph_.add(node, "rdf:type"_rdf, nodeOfName(element.name, span), span);
        readPropertyAttributes(span);
        statePropertyAttributes(node, span);
        frames_.push_back({Holds::Properties, node});
    }

    void attach(Frame& parent, Node node, Span span) {
        if (parent.holds == Holds::Nodes)
            return;
        if (parent.holds == Holds::Members)
            return parent.members.add(graph_, node, span);
        if (parent.holds == Holds::Nothing) {
            slip(span, {kSecondValue});
        } else {
            if (!trimmed(text_).empty())
                slip(parent.span, {kStrayText, {excerpt(trimmed(text_))}});
            skipAttribute(!datatype_.empty(), "rdf:datatype", parent.span);
            skipPropertyAttributes(parent.span);
        }
        state(parent, node);
        parent.holds = Holds::Nothing;
    }

    void openProperty(const XmlElement& element, Syntax& syntax) {
        const Span span = element.span;
        if (syntax.about) {
            forbid(syntax.resource.has_value(), "rdf:about", span);
            slip(span, {kReadAs, {"rdf:about", "rdf:resource"}});
            syntax.resource = syntax.about;
        }
        const bool refers = syntax.resource || syntax.nodeId;
        const Holds parsed = syntax.parseType ? contentOf(*syntax.parseType, span) : Holds::Value;
        forbid(syntax.nodeId && syntax.resource, "rdf:nodeID", span);
        forbid(refers && (parsed == Holds::Members || parsed == Holds::Xml), "rdf:parseType", span);
        skipAttribute(syntax.datatype && (refers || syntax.parseType), "rdf:datatype", span);
        Frame frame{parsed, frames_.back().subject, predicateOf(element), span};
        if (syntax.id)
            frame.reification = nodeOfId(*syntax.id, span);
        readPropertyAttributes(span);
        if (refers || parsed == Holds::Properties) {
            if (syntax.parseType && (refers || !attributeValues_.empty()))
                slip(span, {kAttributeBesideParseType});
            const Node node = syntax.resource ? nodeOfReference(*syntax.resource, span)
                              : syntax.nodeId ? graph_.blank(*syntax.nodeId)
                                              : graph_.freshBlank();
            state(frame, node);
            statePropertyAttributes(node, span);
            if (parsed == Holds::Properties)
                frame = {Holds::Properties, node};
            else
                frame.holds = Holds::Nothing;
        } else if (syntax.parseType) {
            skipPropertyAttributes(span);
        } else {
            text_.clear();
            datatype_ = syntax.datatype ? resolve(*syntax.datatype, span) : "";
            // The OWL API writes a plain literal's datatype beside its language.
            if (!scopes_.back().language.empty() &&
                (datatype_ == iri::kPlainLiteral || datatype_ == iriOfWord("rdf:langString"_rdf)))
                datatype_.clear();
        }
        frames_.push_back(frame);
    }

    /// The standard reads any other word as "Literal", which would turn a list of classes into text.
    Holds contentOf(std::string_view parseType, Span span) {
        const bool isList = equalButForCase(parseType, "Collection") || parseType.ends_with(":collection");
        if (!isList && !equalButForCase(parseType, "Resource"))
            return Holds::Xml;
        if (const std::string_view standard = isList ? "Collection" : "Resource"; parseType != standard)
            slip(span, {kReadAs, {excerpt(parseType), standard}});
        return isList ? Holds::Members : Holds::Properties;
    }

    /// An empty property with attributes has a blank node as its value, which they describe.
    void closeValue(const Frame& frame) {
        if (!attributeValues_.empty() && trimmed(text_).empty()) {
            const Node node = graph_.freshBlank();
            state(frame, node);
            return statePropertyAttributes(node, frame.span);
        }
        skipPropertyAttributes(frame.span);
        const std::string_view language = datatype_.empty() ? std::string_view(scopes_.back().language) : "";
        state(frame, graph_.literal(text_, datatype_, language, slips_, frame.span));
    }

    Node predicateOf(const XmlElement& element) {
        if (isRdf(element.name, "li"))
            return graph_.iri(
                iri_.assign(iri::kRdf).append("_").append(std::to_string(++frames_.back().lastItem)));
        return nodeOfName(element.name, element.span);
    }

    void readPropertyAttributes(Span span) {
        for (const auto& [name, value] : propertyAttributes_) {
            const Node predicate = nodeOfName(name, span);
            attributeValues_.emplace_back(
                predicate, predicate == "rdf:type"_rdf
                               ? nodeOfReference(value, span)
                               : graph_.literal(value, {}, scopes_.back().language, slips_, span));
        }
    }

    void statePropertyAttributes(Node subject, Span span) {
        for (const auto& [predicate, object] : attributeValues_)
            graph_.add(subject, predicate, object, span);
        attributeValues_.clear();
    }

    void skipPropertyAttributes(Span span) {
        for (const auto& [predicate, object] : attributeValues_)
            slip(span, {kSkippedAttribute, {excerpt(graph_.text(predicate))}}, isMappingPredicate(predicate));
        attributeValues_.clear();
    }

    void state(const Frame& frame, Node object) {
        graph_.add(frame.subject, frame.predicate, object, frame.span);
        if (!frame.reification)
            return;
        const auto word = [&](const char* local) { return graph_.iri(iri_.assign(iri::kRdf).append(local)); };
        graph_.add(*frame.reification, "rdf:type"_rdf, word("Statement"), frame.span);
        graph_.add(*frame.reification, word("subject"), frame.subject, frame.span);
        graph_.add(*frame.reification, word("predicate"), frame.predicate, frame.span);
        graph_.add(*frame.reification, word("object"), object, frame.span);
    }

    TripleGraph& graph_;
    Prefixes& prefixes_;
    Slips slips_;
    /// The error to give if this turns out to be some other XML.
    std::optional<Diagnostic> doubt_;
    absl::flat_hash_set<Node> identified_;
    std::vector<Scope> scopes_;
    std::vector<Frame> frames_;
    std::vector<XmlAttribute> propertyAttributes_;
    /// Their predicates and objects, which wait for a subject.
    std::vector<std::pair<Node, Node>> attributeValues_;
    XmlLiteral xml_;
    std::string text_;
    std::string datatype_;
    std::string iri_;
    std::string resolved_;
};

} // namespace

void parseRdfXml(std::string_view text, std::string_view base, TripleGraph& graph, KnowledgeBase& kb,
                 Budget& budget) {
    RdfXmlReader reader(base, graph, kb);
    parseXml(text, reader, budget);
}

} // namespace alcove::formats::rdf
