#include "reasoner/formats/owl/term_walk.h"
#include "reasoner/formats/owl/writers.h"
#include "reasoner/formats/writing.h"

namespace alcove::formats {
namespace {

class FunctionalWriter {
public:
    explicit FunctionalWriter(const KnowledgeBase& kb) : kb_(kb), terms_(*kb.terms), abbreviations_(kb) {}

    std::string run(Budget& budget) {
        for (const auto& [name, iri] : abbreviations_.prefixes())
            out_.append("Prefix(").append(name).append(":=<").append(iri).append(">)\n");
        out_ += "\nOntology(";
        if (!kb_.ontologyIri.empty())
            out_.append("<").append(kb_.ontologyIri).append(">");
        if (!kb_.versionIri.empty())
            out_.append(" <").append(kb_.versionIri).append(">");
        out_ += '\n';
        for (const Import& import : kb_.imports)
            out_.append("Import(<").append(import.iri).append(">)\n");
        for (const Term annotation : kb_.ontologyAnnotations)
            writeLine(annotation, kEmptyList);
        out_ += '\n';
        for (const Axiom& axiom : kb_.axioms) {
            budget.poll();
            writeLine(axiom.body, axiom.annotations);
        }
        out_ += ")\n";
        return std::move(out_);
    }

    bool open(Term term, Place place) {
        const Kind kind = terms_.kind(term);
        if (kind == Kind::Facet)
            return true;
        if (place.depth > 0 && out_.back() != '(')
            out_ += ' ';
        if (kind == Kind::Literal) {
            writeLiteral({terms_, term});
        } else if (kind == Kind::AnonymousIndividual) {
            out_.append("_:").append(portableLabel(terms_.text(term)));
        } else if (kind == Kind::Variable || (isEntity(kind) && place.parent == Kind::Declaration)) {
            out_.append(keywordOf(kind, place)) += '(';
            writeIri(terms_.text(term));
            out_ += ')';
        } else if (isLeaf(kind)) {
            writeIri(terms_.text(term));
        } else {
            out_.append(keywordOf(kind, place)) += '(';
            if (isCounting(kind))
                out_ += std::to_string(terms_.number(term));
            return true;
        }
        return false;
    }

    void close(Term term, Place /*place*/) {
        if (terms_.kind(term) != Kind::Facet)
            out_ += ')';
    }

private:
    void writeLine(Term term, Term annotations) {
        walkInWrittenOrder(terms_, term, annotations, *this);
        out_ += '\n';
    }

    void writeIri(std::string_view iri) {
        if (!abbreviations_.append(out_, iri))
            out_.append("<").append(iri).append(">");
    }

    void writeLiteral(const LiteralParts& literal) {
        out_ += '"';
        for (const char c : literal.text) {
            if (c == '"' || c == '\\')
                out_ += '\\';
            out_ += c;
        }
        out_ += '"';
        if (!literal.language.empty()) {
            out_.append("@").append(literal.language);
        } else if (!literal.datatype.empty()) {
            out_ += "^^";
            writeIri(literal.datatype);
        }
    }

    const KnowledgeBase& kb_;
    const Terms& terms_;
    Abbreviations abbreviations_;
    std::string out_;
};

} // namespace

std::string writeFunctional(const KnowledgeBase& kb, Budget& budget) {
    return FunctionalWriter(kb).run(budget);
}

} // namespace alcove::formats
