#include "reasoner/formats/characters.h"
#include "reasoner/formats/io/xml.h"
#include "reasoner/formats/iris.h"
#include "reasoner/formats/rdf/description.h"
#include "reasoner/formats/rdf/writers.h"
#include "reasoner/formats/writing.h"
#include "reasoner/kb/vocabulary.h"

#include <absl/container/flat_hash_map.h>

namespace alcove::formats::rdf {
namespace {

bool isXmlReserved(std::string_view space) {
    return space == kXmlNamespace || space == "http://www.w3.org/2000/xmlns/";
}

bool canBeElement(std::string_view iri) {
    constexpr std::array<std::string_view, 9> kSyntaxNames{
        "RDF", "Description", "ID", "about", "li", "parseType", "resource", "nodeID", "datatype"};
    const std::size_t start = startOfXmlName(iri);
    const std::string_view space = iri.substr(0, start);
    return start < iri.size() && !isXmlReserved(space) &&
           (space != iri::kRdf || std::ranges::find(kSyntaxNames, iri.substr(start)) == kSyntaxNames.end());
}

bool holdsLiterals(const Description* cell) {
    while (cell && !cell->member().literal)
        cell = cell->nextCell();
    return cell != nullptr;
}

class RdfXmlWriter {
public:
    explicit RdfXmlWriter(const KnowledgeBase& kb) : kb_(kb) {
        const Abbreviations abbreviations(kb);
        for (const auto& [name, space] : abbreviations.prefixes())
            if (!lowerCase(name).starts_with("xml") && !isXmlReserved(space))
                declare(name, space);
    }

    std::string run(Budget& budget) {
        const Descriptions descriptions = describe(kb_, budget);
        for (const Description* description : descriptions.topLevel) {
            out_ += '\n';
            for (openNode(*description); !stack_.empty(); budget.poll())
                step();
        }
        std::string head;
        head.append(kXmlDeclaration).append("<rdf:RDF");
        for (const auto& [name, space] : spaces_)
            appendXmlAttribute(head += "\n   ", name.empty() ? "xmlns" : "xmlns:" + name, space);
        return std::move(out_.insert(0, head + ">").append("\n\n</rdf:RDF>\n"));
    }

private:
    /// An open element: a node with its next statement, or a property with its next cell if it is a list.
    struct Frame {
        std::string_view name;
        const Description* description = nullptr;
        bool isNode = false;
        std::size_t next = 0;
    };

    void declare(const std::string& name, const std::string& space) {
        spaces_.emplace(name, space);
        if (std::string& prefix = prefixOf_.try_emplace(space, name).first->second; prefix.empty())
            prefix = name;
    }

    std::string_view elementName(std::string_view iri) {
        if (const auto known = elementNames_.find(iri); known != elementNames_.end())
            return known->second;
        const std::size_t start = startOfXmlName(iri);
        const std::string space(start == 0 ? "./" : iri.substr(0, start));
        if (space == kSwrl && !prefixOf_.contains(space) && !spaces_.contains("swrl"))
            declare("swrl", space);
        while (!prefixOf_.contains(space))
            if (const std::string name = "ns" + std::to_string(++lastPrefixNumber_); !spaces_.contains(name))
                declare(name, space);
        const std::string& prefix = prefixOf_[space];
        return elementNames_[iri] =
                   names_.emplace_back(prefix + (prefix.empty() ? "" : ":") + std::string(iri.substr(start)));
    }

    void startTag(std::string_view name) {
        appendIndentedLine(out_, stack_.size() + 1);
        out_.append("<").append(name);
    }

    void refer(const Value& value, std::string_view attribute) {
        if (!value.blank)
            appendXmlAttribute(out_, attribute, value.iri);
        else
            appendXmlAttribute(out_, "rdf:nodeID", value.blank->label);
        out_ += "/>";
    }

    void openNode(const Description& node) {
        const Statement& first = node.statements.front();
        const bool typed = first.predicate == iriOfWord("rdf:type"_rdf) && findWord(first.object.iri);
        const Frame frame{typed ? elementName(first.object.iri) : "rdf:Description", &node, true,
                          typed ? 1U : 0U};
        startTag(frame.name);
        if (!node.isNested())
            appendXmlAttribute(out_, node.iri.empty() ? "rdf:nodeID" : "rdf:about",
                               node.iri.empty() ? std::string_view(node.label) : node.iri);
        const bool empty = frame.next == node.statements.size();
        out_ += empty ? "/>" : ">";
        if (!empty)
            stack_.push_back(frame);
    }

    void step() {
        Frame& frame = stack_.back();
        const Description* const description = frame.description;
        if (frame.isNode && frame.next < description->statements.size()) {
            writeStatement(description->statements[frame.next++], description->isCell);
        } else if (!frame.isNode && description) {
            frame.description = description->nextCell();
            writeMember(description->member());
        } else {
            appendIndentedLine(out_, stack_.size());
            out_.append("</").append(frame.name) += '>';
            stack_.pop_back();
        }
    }

    void writeMember(const Value& member) {
        if (member.blank && member.blank->isNested())
            return openNode(*member.blank);
        startTag("rdf:Description");
        refer(member, "rdf:about");
    }

    void writeStatement(const Statement& statement, bool inCell) {
        const std::string_view name = elementName(statement.predicate);
        const Value& object = statement.object;
        startTag(name);
        if (object.literal) {
            writeLiteral(name, {*kb_.terms, *object.literal});
        } else if (!object.blank || !object.blank->isNested()) {
            refer(object, "rdf:resource");
        } else if (object.blank->isCell && !inCell && !holdsLiterals(object.blank)) {
            out_ += " rdf:parseType=\"Collection\">";
            stack_.push_back({name, object.blank});
        } else {
            out_ += '>';
            stack_.push_back({name});
            openNode(*object.blank);
        }
    }

    void writeLiteral(std::string_view name, const LiteralParts& literal) {
        if (!literal.language.empty())
            appendXmlAttribute(out_, "xml:lang", literal.language);
        else if (!literal.datatype.empty())
            appendXmlAttribute(out_, "rdf:datatype", literal.datatype);
        out_ += '>';
        appendXmlText(out_, literal.text);
        out_.append("</").append(name) += '>';
    }

    const KnowledgeBase& kb_;
    std::map<std::string, std::string> spaces_;
    std::map<std::string, std::string> prefixOf_;
    std::size_t lastPrefixNumber_ = 0;
    std::deque<std::string> names_;
    absl::flat_hash_map<std::string_view, std::string_view> elementNames_;
    std::vector<Frame> stack_;
    std::string out_;
};

} // namespace

std::size_t startOfXmlName(std::string_view iri) {
    std::size_t start = iri.size();
    while (start > 0 &&
           (!isAscii(iri[start - 1]) || continuesXmlName(iri[start - 1]) || iri[start - 1] == '.'))
        --start;
    while (start < iri.size() && (continuesCharacter(iri[start]) || !isXmlName(iri.substr(start))))
        ++start;
    return start;
}

std::optional<std::string_view> predicateOf(const Terms& terms, Kind kind, std::span<const Term> arguments) {
    if (kind != Kind::Annotation && kind != Kind::AnnotationAssertion &&
        kind != Kind::ObjectPropertyAssertion && kind != Kind::DataPropertyAssertion && kind != Kind::Facet &&
        kind != Kind::UnmappedTriple)
        return std::nullopt;
    const Term property = arguments[kind == Kind::UnmappedTriple ? 1 : 0];
    return terms.text(terms.kind(property) == Kind::Inverse ? terms.argument(property, 0) : property);
}

bool canWritePredicate(std::string_view iri, Kind kind, bool asXml) {
    const std::optional<Node> word = findWord(iri);
    return word ? !isMappingPredicate(*word) || kind == Kind::UnmappedTriple : !asXml || canBeElement(iri);
}

std::string writeRdfXml(const KnowledgeBase& kb, Budget& budget) {
    return RdfXmlWriter(kb).run(budget);
}

} // namespace alcove::formats::rdf
