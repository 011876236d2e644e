#include "reasoner/formats/manchester/manchester_writer.h"

#include "reasoner/formats/iris.h"
#include "reasoner/formats/manchester/expression_writer.h"
#include "reasoner/formats/manchester/placement.h"
#include "reasoner/formats/manchester/scanner.h"
#include "reasoner/kb/traversal.h"

#include <map>
#include <set>

namespace alcove::formats {
namespace manchester {
namespace {

class Writer {
public:
    Writer(const KnowledgeBase& kb, Budget& budget)
        : kb_(kb), terms_(*kb.terms), budget_(budget), write_(kb, budget) {}

    std::string run() {
        std::vector<Term> roots = kb_.ontologyAnnotations;
        for (const Axiom& axiom : kb_.axioms) {
            budget_.poll();
            file(axiom);
            roots.insert(roots.end(), {axiom.body, axiom.annotations});
        }
        // A reader can tell the kind of a name only by its frame, so imported names get one too.
        for (const Term term : subterms(terms_, roots))
            if (const Kind kind = terms_.kind(term);
                kind == Kind::ObjectProperty || kind == Kind::AnonymousIndividual ||
                kind == Kind::DataProperty || (isEntity(kind) && !isReserved(terms_.text(term))))
                frameOf(term);
        writeHeader();
        for (const auto& entry : frames_)
            writeFrame(entry.second);
        for (const std::string& axiom : looseAxioms_)
            out_.append("\n").append(axiom).append("\n");
        return std::move(out_);
    }

private:
    struct Frame {
        std::string heading;
        /// By the position of their section, with annotations at 0.
        std::map<std::ptrdiff_t, std::set<std::string>> items;
    };

    Frame& frameOf(Term subject) {
        const bool isAnonymous = terms_.kind(subject) == Kind::AnonymousIndividual;
        const Keyword* keyword = std::ranges::find(
            kFrames, isAnonymous ? Kind::NamedIndividual : terms_.kind(subject), &Keyword::kind);
        budget_.poll();
        Frame& frame = frames_[{keyword - kFrames + (isAnonymous ? 1 : 0), terms_.text(subject)}];
        if (frame.heading.empty())
            frame.heading = std::string(keyword->word) + ' ' + write_.write(subject);
        return frame;
    }

    void file(const Axiom& axiom) {
        const Placement placement = placementOf(terms_, axiom.body).value_or(Placement());
        const Kind kind = terms_.kind(axiom.body);
        std::string annotations;
        if (axiom.annotations != kEmptyList)
            annotations = "Annotations: " + write_.join(terms_.arguments(axiom.annotations)) + "\n        ";
        if (placement.frame) {
            Frame& frame = frameOf(*placement.frame);
            if (const Section* section = placement.section)
                frame.items[section == &kAnnotationSection ? 0 : section - kSections + 1].insert(
                    annotations + item(kind, section->item, placement.rest));
        } else if (!placement.rest.empty()) {
            const std::string body = kind == Kind::Rule
                                         ? write_.join(terms_.arguments(placement.rest[0])) + " -> " +
                                               write_.join(terms_.arguments(placement.rest[1]))
                                         : write_.join(placement.rest);
            looseAxioms_.insert(std::string(std::ranges::find(kLooseAxioms, kind, &Keyword::kind)->word) +
                                "\n        " + annotations + body);
        }
    }

    std::string item(Kind kind, Item sort, std::span<const Term> rest) {
        if (sort == Item::Annotation || sort == Item::Fact) {
            const bool isNegative =
                kind == Kind::NegativeObjectPropertyAssertion || kind == Kind::NegativeDataPropertyAssertion;
            return (isNegative ? "not " : "") + write_.join(std::array{rest[0], rest[2]}, " ");
        }
        if (sort == Item::Characteristic)
            return std::string(kind == Kind::FunctionalDataProperty
                                   ? "Functional"
                                   : std::ranges::find(kCharacteristics, kind, &Keyword::kind)->word);
        if (sort != Item::Key)
            return write_.join(rest);
        const bool hasBoth = rest[0] != kEmptyList && rest[1] != kEmptyList;
        return write_.join(terms_.arguments(rest[0])) + (hasBoth ? ", " : "") +
               write_.join(terms_.arguments(rest[1]));
    }

    void writeHeader() {
        for (const auto& [name, iri] : write_.abbreviations().prefixes())
            if (!isKeyword(name + ':'))
                out_.append("Prefix: ").append(name).append(": <").append(iri).append(">\n");
        out_ += "\nOntology:";
        for (const std::string& iri : {kb_.ontologyIri, kb_.versionIri})
            if (!iri.empty())
                out_.append(" <").append(iri).append(">");
        out_ += '\n';
        for (const Import& import : kb_.imports)
            out_.append("Import: <").append(import.iri).append(">\n");
        if (!kb_.ontologyAnnotations.empty())
            out_.append("\nAnnotations:\n    ")
                .append(write_.join(kb_.ontologyAnnotations, ",\n    "))
                .append("\n");
    }

    void writeFrame(const Frame& frame) {
        budget_.poll();
        out_.append("\n").append(frame.heading).append("\n");
        for (const auto& [position, items] : frame.items) {
            const Section& section = position == 0 ? kAnnotationSection : kSections[position - 1];
            for (const std::string& text : items) {
                if (section.item >= Item::Chain || &text == &*items.begin())
                    out_.append("    ").append(section.word).append("\n");
                const bool goesOn = section.item < Item::Chain && &text != &*items.rbegin();
                out_.append("        ").append(text).append(goesOn ? ",\n" : "\n");
            }
        }
    }

    const KnowledgeBase& kb_;
    const Terms& terms_;
    Budget& budget_;
    ExpressionWriter write_;
    std::map<std::pair<std::ptrdiff_t, std::string_view>, Frame> frames_;
    std::set<std::string> looseAxioms_;
    std::string out_;
};

} // namespace
} // namespace manchester

std::string writeManchester(const KnowledgeBase& kb, Budget& budget) {
    return manchester::Writer(kb, budget).run();
}

} // namespace alcove::formats
