#include "reasoner/formats/io/xml.h"
#include "reasoner/formats/owl/term_walk.h"
#include "reasoner/formats/owl/writers.h"
#include "reasoner/formats/writing.h"
#include "reasoner/kb/vocabulary.h"

namespace alcove::formats {
namespace {

class OwlXmlWriter {
public:
    explicit OwlXmlWriter(const KnowledgeBase& kb) : kb_(kb), terms_(*kb.terms), abbreviations_(kb) {}

    std::string run(Budget& budget) {
        out_.append(kXmlDeclaration).append("<Ontology");
        appendXmlAttribute(out_, "xmlns", iri::kOwl);
        if (!kb_.ontologyIri.empty())
            appendXmlAttribute(out_, "ontologyIRI", kb_.ontologyIri);
        if (!kb_.versionIri.empty())
            appendXmlAttribute(out_, "versionIRI", kb_.versionIri);
        out_ += '>';
        for (const auto& [name, iri] : abbreviations_.prefixes()) {
            startTag("Prefix");
            appendXmlAttribute(out_, "name", name);
            appendXmlAttribute(out_, "IRI", iri);
            out_ += "/>";
        }
        for (const Import& import : kb_.imports) {
            startTag("Import");
            finishWithText("Import", import.iri);
        }
        for (const Term annotation : kb_.ontologyAnnotations)
            walkInWrittenOrder(terms_, annotation, kEmptyList, *this, budget);
        for (const Axiom& axiom : kb_.axioms)
            walkInWrittenOrder(terms_, axiom.body, axiom.annotations, *this, budget);
        out_ += "\n</Ontology>\n";
        return std::move(out_);
    }

    bool open(Term term, Place place) {
        const Kind kind = terms_.kind(term);
        if (isLeaf(kind) || kind == Kind::Literal) {
            if (kind != Kind::Iri || (place.parent != Kind::Facet && place.parent != Kind::BuiltInAtom))
                writeLeaf(term, place);
            return false;
        }
        if (const std::string_view keyword = keywordOf(kind, place); !keyword.empty()) {
            startTag(keyword);
            if (isCounting(kind))
                appendXmlAttribute(out_, "cardinality", std::to_string(terms_.number(term)));
            else if (kind == Kind::Facet || kind == Kind::BuiltInAtom)
                appendXmlAttribute(out_, kind == Kind::Facet ? "facet" : "IRI",
                                   terms_.text(terms_.argument(term, 0)));
            out_ += '>';
            ++depth_;
        }
        return true;
    }

    void close(Term term, Place place) {
        if (const std::string_view keyword = keywordOf(terms_.kind(term), place); !keyword.empty()) {
            appendIndentedLine(out_, --depth_);
            out_.append("</").append(keyword) += '>';
        }
    }

private:
    void startTag(std::string_view name) {
        appendIndentedLine(out_, depth_);
        out_.append("<").append(name);
    }

    void finishWithText(std::string_view name, std::string_view text) {
        out_ += '>';
        appendXmlText(out_, text);
        out_.append("</").append(name) += '>';
    }

    void writeLeaf(Term term, Place place) {
        const Kind kind = terms_.kind(term);
        if (kind == Kind::Literal)
            return writeLiteral({terms_, term});
        if (kind == Kind::AnonymousIndividual) {
            startTag("AnonymousIndividual");
            appendXmlAttribute(out_, "nodeID", portableLabel(terms_.text(term)));
            out_ += "/>";
            return;
        }
        name_.clear();
        const bool abbreviated = kind != Kind::Variable && abbreviations_.append(name_, terms_.text(term));
        const std::string_view name = abbreviated ? std::string_view(name_) : terms_.text(term);
        if (kind == Kind::Iri) {
            startTag(abbreviated ? "AbbreviatedIRI" : "IRI");
            return finishWithText(abbreviated ? "AbbreviatedIRI" : "IRI", name);
        }
        startTag(keywordOf(kind, place));
        appendXmlAttribute(out_, abbreviated ? "abbreviatedIRI" : "IRI", name);
        out_ += "/>";
    }

    void writeLiteral(const LiteralParts& literal) {
        startTag("Literal");
        if (!literal.language.empty())
            appendXmlAttribute(out_, "xml:lang", literal.language);
        else if (!literal.datatype.empty())
            appendXmlAttribute(out_, "datatypeIRI", literal.datatype);
        finishWithText("Literal", literal.text);
    }

    const KnowledgeBase& kb_;
    const Terms& terms_;
    Abbreviations abbreviations_;
    std::string out_;
    std::string name_;
    std::size_t depth_ = 1;
};

} // namespace

std::string writeOwlXml(const KnowledgeBase& kb, Budget& budget) {
    return OwlXmlWriter(kb).run(budget);
}

} // namespace alcove::formats
