#include "reasoner/formats/characters.h"
#include "reasoner/formats/io/xml.h"
#include "reasoner/formats/iris.h"
#include "reasoner/formats/owl/axiom_builder.h"
#include "reasoner/formats/owl/readers.h"
#include "reasoner/kb/vocabulary.h"

#include <utility>

namespace alcove::formats {
namespace {

constexpr MessageType kMissingAttribute =
    messageType("owl-xml-missing-attribute", "%1 lacks the attribute %2");
constexpr MessageType kNoChildElements = messageType("owl-xml-no-children", "no element can stand here");
constexpr MessageType kSkippedElement =
    messageType("owl-xml-skipped-element", "%1 is not a construct of OWL 2, and is skipped");

/// What the drafts of OWL 2 called them.
constexpr std::array<std::pair<std::string_view, std::string_view>, 3> kFormerElements{
    {{"OWLClass", "Class"}, {"Individual", "NamedIndividual"}, {"Constant", "Literal"}}};

class OwlXmlReader : public XmlHandler {
public:
    OwlXmlReader(std::string_view text, KnowledgeBase& kb)
        : kb_(kb), terms_(*kb.terms), slips_(kb.diagnostics), builder_(text, kb) {}

    void open(const XmlElement& element) override {
        if (leaf_ != Leaf::None)
            throw ReadError(element.span, {kNoChildElements});
        ++depth_;
        if (skippedDepth_ != 0)
            return;
        leafSpan_ = element.span;
        if (const std::optional<std::string_view> base = element.attribute("base", kXmlNamespace))
            bases_.push_back({resolveIri(bases_.back().iri, slips_.iri(*base, element.span)), depth_});
        if (depth_ == 1)
            return openOntology(element);
        if (!element.name.space.empty() && element.name.space != iri::kOwl)
            return skip(element);
        content_.clear();
        std::string_view name = element.name.local;
        const Constructor* constructor = findConstructor(name);
        if (!constructor) {
            name = presentName(element);
            constructor = name == element.name.local ? nullptr : findConstructor(name);
        }
        if (!constructor) {
            leaf_ = openLeaf(name, element);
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
        else if (skippedDepth_ == 0 && !trimmed(text).empty())
            slips_.note(span, {kStrayText, {excerpt(trimmed(text))}});
    }

    void close(Span endTag) override {
        if (skippedDepth_ == 0)
            finishElement(endTag);
        else if (skippedDepth_ == depth_)
            skippedDepth_ = 0;
        if (bases_.back().depth == depth_--)
            bases_.pop_back();
    }

private:
    /// The open element, if it has no elements in it. Those after `Empty` hold text.
    enum class Leaf : std::uint8_t { None, Empty, Literal, Iri, AbbreviatedIri, Import };
    struct Base {
        std::string iri;
        std::size_t depth;
    };

    void finishElement(Span endTag) {
        leafSpan_.end = std::max(leafSpan_.end, endTag.end);
        switch (std::exchange(leaf_, Leaf::None)) {
        case Leaf::None:
            if (builder_.current())
                builder_.close(endTag);
            break;
        case Leaf::Empty:
            break;
        case Leaf::Literal:
            builder_.add(slips_.literal(terms_, content_, datatype_, language_, leafSpan_), leafSpan_);
            break;
        case Leaf::Iri:
            builder_.add(terms_.leaf(Kind::Iri, resolved(trimmed(content_))), leafSpan_);
            break;
        case Leaf::AbbreviatedIri:
            builder_.add(terms_.leaf(Kind::Iri, expanded(trimmed(content_))), leafSpan_);
            break;
        case Leaf::Import:
            kb_.imports.push_back({slips_.importIri(trimmed(content_), leafSpan_), leafSpan_});
            break;
        }
    }

    std::string_view presentName(const XmlElement& element) {
        for (const auto& [former, present] : kFormerElements) {
            if (element.name.local == former) {
                slips_.note(element.span, {kReadAs, {former, present}});
                return present;
            }
        }
        return element.name.local;
    }

    /// Without one of its parts, an axiom would say something else. So only a whole one can be skipped.
    void skip(const XmlElement& element) {
        if (builder_.current())
            throw ReadError(element.span, {kUnknownConstructor, {excerpt(element.name.written())}});
        const bool mayBeAxiom = element.name.space.empty() || isReserved(element.name.space) ||
                                findConstructor(element.name.local);
        slips_.note(element.span, {kSkippedElement, {excerpt(element.name.written())}}, mayBeAxiom);
        skippedDepth_ = depth_;
    }

    static std::string_view required(const XmlElement& element, std::string_view name) {
        if (const std::optional<std::string_view> value = element.attribute(name))
            return *value;
        throw ReadError(element.span, {kMissingAttribute, {element.name.local, name}});
    }

    void openOntology(const XmlElement& element) {
        if (element.name.local != "Ontology")
            throw ReadError(element.span, {kExpected, {"Ontology", excerpt(element.name.written())}});
        kb_.ontologyIri = slips_.iri(element.attribute("ontologyIRI").value_or(""), element.span);
        kb_.versionIri = slips_.iri(element.attribute("versionIRI").value_or(""), element.span);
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

    Leaf openLeaf(std::string_view name, const XmlElement& element) {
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
            std::string_view prefix = required(element, "name");
            if (prefix.ends_with(':')) {
                slips_.note(element.span, {kStraySign, {":"}});
                prefix.remove_suffix(1);
            }
            kb_.prefixes.declare(std::string(prefix),
                                 std::string(slips_.iri(required(element, "IRI"), element.span)));
        } else if (name == "AnonymousIndividual") {
            const std::string_view label = required(element, "nodeID");
            builder_.add(
                terms_.leaf(Kind::AnonymousIndividual, label.substr(label.starts_with("_:") ? 2 : 0)),
                element.span);
        } else {
            skip(element);
            return Leaf::None;
        }
        return Leaf::Empty;
    }

    std::string_view iriOf(const XmlElement& element) {
        if (const std::optional<std::string_view> abbreviated = element.attribute("abbreviatedIRI"))
            return expanded(*abbreviated);
        if (const std::optional<std::string_view> iri = element.attribute("IRI"))
            return resolved(*iri);
        if (!element.attribute("URI"))
            throw ReadError(element.span, {kMissingAttribute, {element.name.local, "IRI"}});
        slips_.note(element.span, {kReadAs, {"URI", "IRI"}});
        return resolved(required(element, "URI"));
    }

    std::string_view resolved(std::string_view reference) {
        reference = slips_.iri(reference, leafSpan_);
        if (hasScheme(reference))
            return reference;
        // The OWL API cuts the base off an IRI as plain text, and puts it back in the same way.
        const bool cutOff =
            !reference.starts_with('#') && !reference.starts_with("./") && !reference.starts_with("../");
        const std::string& base = bases_.back().iri;
        // It never writes an inner base, so there the standard holds.
        return iri_ = cutOff && bases_.back().depth <= 1 ? base + std::string(reference)
                                                         : resolveIri(base, reference);
    }

    std::string_view expanded(std::string_view name) {
        const std::size_t colon = name.find(':');
        const std::string_view prefix = name.substr(0, colon == std::string_view::npos ? 0 : colon);
        const std::optional<std::string_view> start = kb_.prefixes.find(prefix);
        if (!start)
            throw ReadError(leafSpan_, {kUndeclaredPrefix, {excerpt(prefix)}});
        return iri_.assign(*start).append(slips_.iri(name.substr(colon + 1), leafSpan_));
    }

    KnowledgeBase& kb_;
    Terms& terms_;
    Slips slips_;
    AxiomBuilder builder_;
    std::size_t depth_ = 0;
    std::size_t skippedDepth_ = 0; ///< Of the element whose content is being skipped, or 0.
    Leaf leaf_ = Leaf::None;
    Span leafSpan_;
    std::vector<Base> bases_ = std::vector<Base>(1);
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
