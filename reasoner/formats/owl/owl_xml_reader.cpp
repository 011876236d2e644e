#include "reasoner/formats/characters.h"
#include "reasoner/formats/iris.h"
#include "reasoner/formats/owl/axiom_builder.h"
#include "reasoner/formats/owl/readers.h"
#include "reasoner/formats/xml.h"
#include "reasoner/kb/vocabulary.h"

namespace alcove::formats {
namespace {

constexpr MessageType kMissingAttribute =
    messageType("owl-xml-missing-attribute", "%1 lacks the attribute %2");
constexpr MessageType kNoChildElements = messageType("owl-xml-no-children", "no element can stand here");
constexpr MessageType kAnOwlElement = messageType("owl-xml-an-element", "an element");

class OwlXmlReader : public XmlHandler {
public:
    OwlXmlReader(std::string_view text, KnowledgeBase& kb) : kb_(kb), terms_(*kb.terms), builder_(text, kb) {}

    void open(const XmlElement& element) override {
        if (leaf_ != Leaf::None)
            throw ReadError(element.span, {kNoChildElements});
        if (!inOntology_)
            return openOntology(element);
        const Constructor* const constructor = findConstructor(element.name.local);
        if (!element.name.space.empty() && element.name.space != iri::kOwl)
            throw ReadError(element.span, {kUnknownConstructor, {excerpt(element.name.written())}});
        leafSpan_ = element.span;
        content_.clear();
        if (!constructor) {
            leaf_ = openLeaf(element);
        } else if (isLeaf(constructor->kind)) {
            builder_.add(terms_.leaf(constructor->kind, iriOf(element)), element.span);
            leaf_ = Leaf::Empty;
        } else {
            openConstructor(*constructor, element);
        }
    }

    void characters(std::string_view text, Span span) override {
        if (leaf_ > Leaf::Empty)
            content_ += text;
        else if (!trimmed(text).empty())
            throw ReadError(span, {kExpected, {kAnOwlElement, excerpt(trimmed(text))}});
    }

    void close(Span endTag) override {
        leafSpan_.end = std::max(leafSpan_.end, endTag.end);
        switch (std::exchange(leaf_, Leaf::None)) {
        case Leaf::None:
            if (builder_.current())
                builder_.close(endTag);
            break;
        case Leaf::Empty:
            break;
        case Leaf::Literal:
            builder_.add(makeLiteral(terms_, content_, datatype_, language_), leafSpan_);
            break;
        case Leaf::Iri:
            builder_.add(terms_.leaf(Kind::Iri, resolved(trimmed(content_))), leafSpan_);
            break;
        case Leaf::AbbreviatedIri:
            builder_.add(terms_.leaf(Kind::Iri, expanded(trimmed(content_))), leafSpan_);
            break;
        case Leaf::Import:
            kb_.imports.push_back({std::string(trimmed(content_)), leafSpan_});
            break;
        }
    }

private:
    /// The open element, if it has no elements in it. Those after `Empty` hold text.
    enum class Leaf : std::uint8_t { None, Empty, Literal, Iri, AbbreviatedIri, Import };

    static std::string_view required(const XmlElement& element, std::string_view name) {
        if (const std::optional<std::string_view> value = element.attribute(name))
            return *value;
        throw ReadError(element.span, {kMissingAttribute, {element.name.local, name}});
    }

    void openOntology(const XmlElement& element) {
        if (element.name.local != "Ontology")
            throw ReadError(element.span, {kExpected, {"Ontology", excerpt(element.name.written())}});
        inOntology_ = true;
        base_ = element.attribute("base", kXmlNamespace).value_or("");
        kb_.ontologyIri = element.attribute("ontologyIRI").value_or("");
        kb_.versionIri = element.attribute("versionIRI").value_or("");
    }

    void openConstructor(const Constructor& constructor, const XmlElement& element) {
        builder_.open(constructor, element.span);
        if (isCounting(constructor.kind))
            builder_.setNumber(required(element, "cardinality"), element.span);
        else if (constructor.kind == Kind::Facet)
            builder_.add(terms_.leaf(Kind::Iri, resolved(required(element, "facet"))), element.span);
        else if (constructor.kind == Kind::BuiltInAtom)
            builder_.add(terms_.leaf(Kind::Iri, iriOf(element)), element.span);
    }

    Leaf openLeaf(const XmlElement& element) {
        const std::string_view name = element.name.local;
        if (name == "Literal") {
            language_ = trimmed(element.attribute("lang", kXmlNamespace).value_or(""));
            datatype_ = element.attribute("datatypeIRI").value_or("");
            // Here the language is never part of the text.
            datatype_ = datatype_.empty() || datatype_ == iri::kPlainLiteral ? "" : resolved(datatype_);
            return Leaf::Literal;
        }
        if (name == "IRI" || name == "AbbreviatedIRI")
            return name == "IRI" ? Leaf::Iri : Leaf::AbbreviatedIri;
        if (name == "Import" && !builder_.current())
            return Leaf::Import;
        if (name == "Prefix" && !builder_.current()) {
            kb_.prefixes.declare(std::string(required(element, "name")),
                                 std::string(required(element, "IRI")));
        } else if (name == "AnonymousIndividual") {
            const std::string_view label = required(element, "nodeID");
            builder_.add(
                terms_.leaf(Kind::AnonymousIndividual, label.substr(label.starts_with("_:") ? 2 : 0)),
                element.span);
        } else {
            throw ReadError(element.span, {kUnknownConstructor, {excerpt(name)}});
        }
        return Leaf::Empty;
    }

    std::string_view iriOf(const XmlElement& element) {
        if (const std::optional<std::string_view> abbreviated = element.attribute("abbreviatedIRI"))
            return expanded(*abbreviated);
        return resolved(required(element, "IRI"));
    }

    std::string_view resolved(std::string_view reference) {
        if (hasScheme(reference))
            return reference;
        // The OWL API cuts the base off an IRI as plain text, and puts it back in the same way.
        const bool cutOff =
            !reference.starts_with('#') && !reference.starts_with("./") && !reference.starts_with("../");
        return iri_ = cutOff ? base_ + std::string(reference) : resolveIri(base_, reference);
    }

    std::string_view expanded(std::string_view name) {
        const std::size_t colon = name.find(':');
        const std::string_view prefix = name.substr(0, colon == std::string_view::npos ? 0 : colon);
        const std::optional<std::string_view> start = kb_.prefixes.find(prefix);
        if (!start)
            throw ReadError(leafSpan_, {kUndeclaredPrefix, {excerpt(prefix)}});
        return iri_.assign(*start).append(name.substr(colon + 1));
    }

    KnowledgeBase& kb_;
    Terms& terms_;
    AxiomBuilder builder_;
    bool inOntology_ = false;
    Leaf leaf_ = Leaf::None;
    Span leafSpan_;
    std::string base_;
    std::string content_;
    std::string datatype_;
    std::string language_;
    std::string iri_;
};

} // namespace

void readOwlXml(std::string_view text, KnowledgeBase& kb, Budget& budget) {
    OwlXmlReader reader(text, kb);
    parseXml(text, reader, budget);
}

} // namespace alcove::formats
