#include "reasoner/formats/characters.h"
#include "reasoner/formats/iris.h"
#include "reasoner/formats/rdf/readers.h"
#include "reasoner/formats/xml.h"
#include "reasoner/kb/vocabulary.h"

namespace alcove::formats::rdf {
namespace {

constexpr MessageType kNotRdfXml =
    messageType("rdf-xml-not-rdf", "this XML is neither RDF/XML nor OWL/XML: its first element is %1");
constexpr MessageType kNoNamespace =
    messageType("rdf-xml-no-namespace", "%1 has no namespace, so it names no IRI");
constexpr MessageType kStrayText = messageType("rdf-xml-stray-text", "text cannot stand here: %1");
constexpr MessageType kSecondValue = messageType("rdf-xml-second-value", "this property has a value already");
constexpr MessageType kMisplacedName = messageType("rdf-xml-misplaced-name", "%1 cannot stand here");

/// The content of `rdf:parseType="Literal"` as exclusive canonical XML, so that equal XML is equal text.
class XmlLiteral {
public:
    [[nodiscard]] bool isInside() const { return !open_.empty(); }
    std::string take() { return std::exchange(text_, {}); }
    void characters(std::string_view text) { appendXmlText(text_, text); }

    void open(const XmlElement& element) {
        Open& opened = open_.emplace_back(Open{element.name.written()});
        text_.append("<").append(opened.name);
        std::vector<XmlAttribute> attributes(element.attributes.begin(), element.attributes.end());
        std::map<std::string_view, std::string_view> used{{element.name.prefix, element.name.space}};
        for (const XmlAttribute& attribute : attributes)
            if (!attribute.name.prefix.empty())
                used.emplace(attribute.name.prefix, attribute.name.space);
        for (const auto& [prefix, space] : used) {
            std::string& current = spaces_[std::string(prefix)];
            if (current == space || prefix == "xml")
                continue;
            opened.shadowed.emplace_back(prefix, std::exchange(current, space));
            appendXmlAttribute(text_, prefix.empty() ? "xmlns" : "xmlns:" + std::string(prefix), space);
        }
        std::ranges::sort(attributes, {},
                          [](const XmlAttribute& a) { return std::pair(a.name.space, a.name.local); });
        for (const XmlAttribute& attribute : attributes)
            appendXmlAttribute(text_, attribute.name.written(), attribute.value);
        text_ += '>';
    }

    void close() {
        text_.append("</").append(open_.back().name).append(">");
        for (auto& [prefix, space] : open_.back().shadowed)
            spaces_[prefix] = std::move(space);
        open_.pop_back();
    }

private:
    struct Open {
        std::string name;
        std::vector<std::pair<std::string, std::string>> shadowed;
    };

    std::string text_;
    std::vector<Open> open_;
    std::map<std::string, std::string> spaces_;
};

class RdfXmlReader : public XmlHandler {
public:
    RdfXmlReader(std::string_view base, Graph& graph, Prefixes& prefixes)
        : graph_(graph), prefixes_(prefixes), scopes_{{std::string(base), "", 0}} {}

    void declareNamespace(std::string_view prefix, std::string_view iri) override {
        if (frames_.empty() && !iri.empty())
            prefixes_.declare(std::string(prefix), std::string(iri));
    }

    void open(const XmlElement& element) override {
        if (!frames_.empty() && frames_.back().holds == Holds::Xml)
            return xml_.open(element);
        const Syntax syntax = readAttributes(element);
        if (frames_.empty())
            openRoot(element, syntax);
        else if (frames_.back().holds == Holds::Properties)
            openProperty(element, syntax);
        else
            openNode(element, syntax);
    }

    void characters(std::string_view text, Span span) override {
        if (frames_.back().holds == Holds::Xml)
            xml_.characters(text);
        else if (frames_.back().holds == Holds::Value)
            text_ += text;
        else if (!trimmed(text).empty())
            throw ReadError(span, {kStrayText, {excerpt(trimmed(text))}});
    }

    void close(Span endTag) override {
        if (xml_.isInside())
            return xml_.close();
        Frame& frame = frames_.back();
        frame.span.end = std::max(frame.span.end, endTag.end);
        if (frame.holds == Holds::Value)
            state(frame, graph_.literal(text_, datatype_, datatype_.empty() ? scopes_.back().language : ""));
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
                    scopes_.back().base = resolveIri(scopes_.back().base, attribute.value);
                else if (attribute.name.local == "lang")
                    scopes_.back().language = trimmed(attribute.value);
            } else if (std::optional<std::string_view>* field = syntaxField(syntax, attribute.name)) {
                *field = attribute.value;
            } else {
                propertyAttributes_.push_back(attribute);
            }
        }
        return syntax;
    }

    static bool isRdf(const XmlName& name, std::string_view local) {
        return name.local == local && name.space == iri::kRdf;
    }

    static void forbid(bool present, std::string_view name, Span span) {
        if (present)
            throw ReadError(span, {kMisplacedName, {name}});
    }

    Node nodeOfName(const XmlName& name, Span span) {
        if (name.space.empty())
            throw ReadError(span, {kNoNamespace, {excerpt(name.local)}});
        forbid(isRdf(name, "RDF"), "rdf:RDF", span);
        forbid(isRdf(name, "Description"), "rdf:Description", span);
        return graph_.iri(iri_.assign(name.space).append(name.local));
    }

    Node nodeOfReference(std::string_view reference) {
        return hasScheme(reference) ? graph_.iri(reference)
                                    : graph_.iri(resolveIri(scopes_.back().base, reference));
    }

    Node nodeOfId(std::string_view id) { return nodeOfReference("#" + std::string(id)); }

    void openRoot(const XmlElement& element, const Syntax& syntax) {
        if (isRdf(element.name, "RDF"))
            frames_.emplace_back();
        else if (!element.name.space.empty() && element.name.local != "html" && declaresRdf())
            openNode(element, syntax);
        else
            throw ReadError(element.span, {kNotRdfXml, {excerpt(element.name.written())}});
    }

    [[nodiscard]] bool declaresRdf() const {
        return std::ranges::any_of(prefixes_.declared(),
                                   [](const auto& entry) { return isReserved(entry.second); });
    }

    void openNode(const XmlElement& element, const Syntax& syntax) {
        const Span span = element.span;
        forbid(syntax.resource.has_value(), "rdf:resource", span);
        forbid(syntax.parseType.has_value(), "rdf:parseType", span);
        forbid(syntax.id && syntax.about, "rdf:ID", span);
        forbid(syntax.nodeId && (syntax.about || syntax.id), "rdf:nodeID", span);
        const Node node = syntax.about    ? nodeOfReference(*syntax.about)
                          : syntax.id     ? nodeOfId(*syntax.id)
                          : syntax.nodeId ? graph_.blank(*syntax.nodeId)
                                          : graph_.freshBlank();
        if (!frames_.empty())
            attach(frames_.back(), node, span);
        if (!isRdf(element.name, "Description"))
            graph_.add(node, "rdf:type"_rdf, nodeOfName(element.name, span), span);
        statePropertyAttributes(node, span);
        frames_.push_back({Holds::Properties, node});
    }

    void attach(Frame& parent, Node node, Span span) {
        if (parent.holds == Holds::Nothing || (parent.holds == Holds::Value && !trimmed(text_).empty()))
            throw ReadError(span, {kSecondValue});
        if (parent.holds == Holds::Members) {
            parent.members.add(graph_, node, span);
        } else if (parent.holds == Holds::Value) {
            state(parent, node);
            parent.holds = Holds::Nothing;
        }
    }

    void openProperty(const XmlElement& element, const Syntax& syntax) {
        const Span span = element.span;
        forbid(syntax.about.has_value(), "rdf:about", span);
        forbid(syntax.nodeId && syntax.resource, "rdf:nodeID", span);
        forbid(syntax.parseType && (syntax.resource || syntax.nodeId), "rdf:parseType", span);
        Frame frame{Holds::Value, frames_.back().subject, predicateOf(element), span};
        if (syntax.id)
            frame.reification = nodeOfId(*syntax.id);
        if (syntax.parseType == "Resource") {
            const Node node = graph_.freshBlank();
            state(frame, node);
            frame = {Holds::Properties, node};
        } else if (syntax.parseType) {
            frame.holds = syntax.parseType == "Collection" ? Holds::Members : Holds::Xml;
        } else if (syntax.resource || syntax.nodeId || !propertyAttributes_.empty()) {
            const Node node = syntax.resource ? nodeOfReference(*syntax.resource)
                              : syntax.nodeId ? graph_.blank(*syntax.nodeId)
                                              : graph_.freshBlank();
            state(frame, node);
            statePropertyAttributes(node, span);
            frame.holds = Holds::Nothing;
        } else {
            text_.clear();
            datatype_ = syntax.datatype ? resolveIri(scopes_.back().base, *syntax.datatype) : "";
            // The OWL API writes a plain literal's datatype beside its language.
            if (datatype_ == iri::kPlainLiteral && !scopes_.back().language.empty())
                datatype_.clear();
        }
        frames_.push_back(frame);
    }

    Node predicateOf(const XmlElement& element) {
        if (isRdf(element.name, "li"))
            return graph_.iri(
                iri_.assign(iri::kRdf).append("_").append(std::to_string(++frames_.back().lastItem)));
        return nodeOfName(element.name, element.span);
    }

    void statePropertyAttributes(Node subject, Span span) {
        for (const auto& [name, value] : propertyAttributes_) {
            const Node predicate = nodeOfName(name, span);
            graph_.add(subject, predicate,
                       predicate == "rdf:type"_rdf ? nodeOfReference(value)
                                                   : graph_.literal(value, {}, scopes_.back().language),
                       span);
        }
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

    Graph& graph_;
    Prefixes& prefixes_;
    std::vector<Scope> scopes_;
    std::vector<Frame> frames_;
    std::vector<XmlAttribute> propertyAttributes_;
    XmlLiteral xml_;
    std::string text_;
    std::string datatype_;
    std::string iri_;
};

} // namespace

void parseRdfXml(std::string_view text, std::string_view base, Graph& graph, Prefixes& prefixes,
                 Budget& budget) {
    RdfXmlReader reader(base, graph, prefixes);
    parseXml(text, reader, budget);
}

} // namespace alcove::formats::rdf
