#include "reasoner/base/parallel.h"
#include "reasoner/formats/owl/term_walk.h"
#include "reasoner/formats/owl/writers.h"
#include "reasoner/formats/text_file.h"
#include "reasoner/formats/writing.h"

namespace alcove::formats {
namespace {

constexpr std::size_t kAxiomsWrittenTogether = 4096;

class FunctionalWriter {
public:
    FunctionalWriter(const KnowledgeBase& kb, const Abbreviations& abbreviations)
        : kb_(kb), terms_(*kb.terms), abbreviations_(abbreviations) {}

    std::string header(Budget& budget) && {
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
            writeLine(annotation, kEmptyList, budget);
        out_ += '\n';
        return std::move(out_);
    }

    std::string lines(std::span<const Axiom> axioms, Budget& budget) && {
        for (const Axiom& axiom : axioms)
            writeLine(axiom.body, axiom.annotations, budget);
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
    void writeLine(Term term, Term annotations, Budget& budget) {
        walkInWrittenOrder(terms_, term, annotations, *this, budget);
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
    const Abbreviations& abbreviations_;
    std::string out_;
};

} // namespace

std::string writeFunctional(const KnowledgeBase& kb, Budget& budget) {
    const Abbreviations abbreviations(kb);
    std::string text = FunctionalWriter(kb, abbreviations).header(budget);
    const std::size_t count = kb.axioms.size() / kAxiomsWrittenTogether + 1;
    runInOrder(count, budget, [&](std::size_t piece, Budget& own) {
        const std::span<const Axiom> rest = std::span(kb.axioms).subspan(piece * kAxiomsWrittenTogether);
        return [&, left = count - piece,
                lines = FunctionalWriter(kb, abbreviations)
                            .lines(rest.first(std::min(rest.size(), kAxiomsWrittenTogether)), own)](Budget&) {
            // Growing step by step would touch twice the memory, and room that stays unused costs nothing.
            if (text.size() + lines.size() > text.capacity())
                text.reserve(text.size() + std::min(lines.size() * left * 2, kMaxTextSize));
            text += lines;
        };
    });
    text += ")\n";
    return text;
}

} // namespace alcove::formats
