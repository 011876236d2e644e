#include "reasoner/kb/traversal.h"
#include "reasoner/kb/vocabulary.h"
#include "reasoner/syntax/advice/doubtful_text.h"
#include "reasoner/syntax/lex/characters.h"
#include "reasoner/syntax/lex/keywords.h"
#include "reasoner/syntax/lex/names.h"
#include "reasoner/syntax/print/prefix_choice.h"
#include "reasoner/syntax/print/term_writer.h"

#include <absl/container/flat_hash_set.h>

#include <algorithm>

namespace alcove {
namespace {

/// What an axiom is filed under: an entity of one of the first kinds, or a heading for all of that kind.
struct Section {
    Kind kind;
    std::string_view heading;
};

constexpr Section kSections[] = {
    {Kind::Class, "Concepts"},
    {Kind::SubClassOf, "General axioms"},
    {Kind::ObjectProperty, "Roles"},
    {Kind::DataProperty, "Data properties"},
    {Kind::Datatype, "Datatypes"},
    {Kind::NamedIndividual, "Individuals"},
    {Kind::AnonymousIndividual, "Anonymous individuals"},
    {Kind::Rule, "Rules"},
    {Kind::AnnotationProperty, "Annotation properties"},
    {Kind::Iri, "Annotations of other things"},
    {Kind::UnmappedTriple, "RDF triples that are part of no axiom"},
};

/// The order of an entity's lines.
enum class Rank : std::uint8_t { Kind, Label, Annotation, Definition, Inclusion, Other };

struct Line {
    Rank rank = Rank::Kind;
    std::string text;

    friend bool operator==(const Line&, const Line&) = default;
};

struct Group {
    std::size_t section = 0;
    std::string_view name; ///< The IRI or label of its entity.
    std::string_view label;
    std::vector<Line> lines;
};

class DocumentPrinter {
public:
    DocumentPrinter(const KnowledgeBase& kb, Budget& budget)
        : kb_(kb), terms_(*kb.terms), budget_(budget), used_(usedTerms(kb)),
          prefixes_(choosePrefixes(terms_, used_, kb.prefixes)), printer_(kb.terms, prefixes_),
          writer_(terms_, printer_, options_) {}

    std::string print() {
        writer_.budget = &budget_;
        writer_.puns.prepareForMany();
        for (const Term term : used_)
            if (isEntity(terms_.kind(term)))
                noteEntity(term);
        for (const Axiom& axiom : kb_.axioms)
            if (axiom.span.source == 0)
                file(axiom);
        for (const Term term : used_)
            if (isEntity(terms_.kind(term)) && needsUseLine(term))
                groupOf(term).lines.push_back({Rank::Kind, useLine(term)});
        printHeader();
        printGroups();
        printQuestions();
        return std::move(out_);
    }

private:
    static std::vector<Term> usedTerms(const KnowledgeBase& kb) {
        std::vector<Term> roots = kb.ontologyAnnotations;
        for (const Axiom& axiom : kb.axioms)
            if (axiom.span.source == 0)
                roots.insert(roots.end(), {axiom.body, axiom.annotations});
        for (const Query& query : kb.queries)
            roots.push_back(query.question.subject);
        for (const InterpretationBlock& block : kb.interpretations)
            for (const InterpretationBlock::Extension& extension : block.extensions)
                roots.push_back(extension.name);
        return subterms(*kb.terms, roots);
    }

    /// The annotations of a punned name go with the entity of the first kind.
    void noteEntity(Term entity) {
        budget_.poll();
        Term& known = entities_.try_emplace(terms_.text(entity), entity).first->second;
        if (terms_.kind(entity) < terms_.kind(known))
            known = entity;
    }

    void file(const Axiom& axiom) {
        budget_.poll();
        Group& group = groupOf(subjectOf(axiom.body));
        const Rank rank = rankOf(axiom.body);
        group.lines.push_back({rank, writer_.write(axiom.body, axiom.annotations)});
        if (rank == Rank::Kind)
            declared_.insert(terms_.argument(axiom.body, 0));
        if (dl::equatesCapitalisedNames(terms_, axiom.body))
            equated_.insert(terms_.argument(axiom.body, 0));
        if (rank != Rank::Label || terms_.kind(terms_.argument(axiom.body, 2)) != Kind::Literal)
            return;
        const Term value = terms_.argument(axiom.body, 2);
        const std::string_view label = terms_.text(terms_.argument(value, 0));
        const Term type = terms_.argument(value, 1);
        const bool isForeign = terms_.kind(type) == Kind::LanguageTag && !terms_.text(type).starts_with("en");
        if (!isForeign && !label.empty() && (group.label.empty() || label < group.label))
            group.label = label;
    }

    /// A leaf, or else the axiom itself.
    [[nodiscard]] Term subjectOf(Term axiom) const {
        const Kind kind = terms_.kind(axiom);
        const std::span<const Term> arguments = terms_.arguments(axiom);
        if (arguments.empty() || kind == Kind::UnmappedTriple)
            return axiom;
        const bool isAboutSecond =
            kind == Kind::AnnotationAssertion || (isAssertion(kind) && kind >= Kind::ClassAssertion) ||
            (kind == Kind::SubObjectPropertyOf && terms_.kind(arguments[0]) == Kind::Chain);
        Term subject = arguments[isAboutSecond ? 1 : 0];
        if (terms_.kind(subject) == Kind::Inverse)
            subject = terms_.argument(subject, 0);
        if (terms_.kind(subject) == Kind::Iri)
            if (const auto found = entities_.find(terms_.text(subject)); found != entities_.end())
                return found->second;
        return isLeaf(terms_.kind(subject)) ? subject : axiom;
    }

    [[nodiscard]] Rank rankOf(Term axiom) const {
        switch (terms_.kind(axiom)) {
        case Kind::Declaration:
            return Rank::Kind;
        case Kind::AnnotationAssertion:
            return terms_.text(terms_.argument(axiom, 0)) == iri::kLabel ? Rank::Label : Rank::Annotation;
        case Kind::EquivalentClasses:
        case Kind::ClassAssertion:
            return Rank::Definition;
        case Kind::SubClassOf:
        case Kind::SubObjectPropertyOf:
        case Kind::SubDataPropertyOf:
            return Rank::Inclusion;
        default:
            return Rank::Other;
        }
    }

    Group& groupOf(Term subject) {
        const Section* section = std::ranges::find(kSections, terms_.kind(subject), &Section::kind);
        if (section == std::end(kSections))
            section = std::ranges::find(kSections, Kind::SubClassOf, &Section::kind);
        const auto position = static_cast<std::size_t>(section - kSections);
        const auto [found, isNew] = groupPositions_.try_emplace(
            {position, isLeaf(terms_.kind(subject)) ? subject : kEmptyList}, groups_.size());
        if (isNew)
            groups_.push_back({position, terms_.text(subject)});
        return groups_[found->second];
    }

    /// Whether the parser could take an undeclared entity for something else, or would warn of it.
    [[nodiscard]] bool needsUseLine(Term entity) const {
        const Kind kind = terms_.kind(entity);
        budget_.poll();
        if (declared_.contains(entity) || dl::builtInKind(terms_.text(entity)) == kind)
            return false;
        if (equated_.contains(entity) || dl::isDoubtfulName(kind, terms_.text(entity), prefixes_))
            return true;
        if (kind == Kind::AnnotationProperty)
            return false;
        if (writer_.puns.otherKindsOf(entity) != 0)
            return true;
        if (kind != Kind::Class && kind != Kind::ObjectProperty)
            return kind != Kind::NamedIndividual;
        return isLowerCase(dl::initialOf(printer_.printIri(terms_.text(entity)))) !=
               (kind == Kind::ObjectProperty);
    }

    [[nodiscard]] std::string useLine(Term entity) const {
        return "use " + std::string(dl::wordOfKind(dl::kKindWords, terms_.kind(entity))) + ' ' +
               printer_.printIri(terms_.text(entity));
    }

    static std::string fullIri(std::string_view name) {
        std::string text;
        appendQuoted(text, name, '<', '>');
        return text;
    }

    void startParagraph() { out_ += out_.empty() || out_.ends_with("\n\n") ? "" : "\n"; }

    void printHeader() {
        for (const auto& [name, space] : prefixes_.declared())
            out_ += "prefix " + (name.empty() ? name : dl::quoteName(name)) + ": " + fullIri(space) + '\n';
        std::vector<Line> lines;
        if (!kb_.ontologyIri.empty() || !kb_.versionIri.empty())
            lines.push_back(
                {Rank::Kind, "ontology " + fullIri(kb_.ontologyIri) +
                                 (kb_.versionIri.empty() ? "" : " version " + fullIri(kb_.versionIri))});
        for (const Term annotation : kb_.ontologyAnnotations)
            lines.push_back({Rank::Annotation, "ontology " + writer_.write(annotation)});
        for (const Import& import : kb_.imports)
            lines.push_back({Rank::Other, "import " + fullIri(import.iri)});
        if (!lines.empty())
            startParagraph();
        printLines(lines);
    }

    void printLines(std::vector<Line>& lines) {
        std::ranges::sort(lines, {}, [](const Line& line) { return std::tie(line.rank, line.text); });
        lines.erase(std::unique(lines.begin(), lines.end()), lines.end());
        for (const Line& line : lines)
            (out_ += line.text) += '\n';
    }

    void printHeading(std::string_view heading) {
        startParagraph();
        ((out_ += "## ") += heading) += '\n';
    }

    void printGroups() {
        std::ranges::sort(groups_, {},
                          [](const Group& group) { return std::pair(group.section, group.name); });
        const Group* previous = nullptr;
        bool previousWasBrief = false;
        for (Group& group : groups_) {
            budget_.poll();
            const bool startsSection = previous == nullptr || previous->section != group.section;
            if (startsSection)
                printHeading(kSections[group.section].heading);
            // Entities of one line each read better as a list.
            const bool isBrief =
                group.label.empty() &&
                std::ranges::count(group.lines, group.lines.front()) == std::ssize(group.lines);
            if (startsSection || !isBrief || !previousWasBrief)
                startParagraph();
            if (!group.label.empty() && !group.name.ends_with(group.label))
                ((out_ += "# ") += group.label.substr(0, group.label.find_first_of("\r\n"))) += '\n';
            printLines(group.lines);
            group.lines = {};
            previous = &group;
            previousWasBrief = isBrief;
        }
    }

    void printQuestions() {
        if (!kb_.queries.empty()) {
            printHeading("Questions");
            startParagraph();
        }
        for (const Query& query : kb_.queries)
            (out_ += printer_.print(query)) += '\n';
        if (!kb_.interpretations.empty())
            printHeading("Interpretations");
        for (const InterpretationBlock& block : kb_.interpretations) {
            startParagraph();
            (out_ += printer_.print(block)) += '\n';
        }
    }

    const KnowledgeBase& kb_;
    const Terms& terms_;
    Budget& budget_;
    std::vector<Term> used_;
    Prefixes prefixes_;
    PrintOptions options_;
    Printer printer_;
    dl::TermWriter writer_;
    dl::TextMap<Term> entities_;
    absl::flat_hash_set<Term> declared_;
    absl::flat_hash_set<Term> equated_;
    absl::flat_hash_map<std::pair<std::size_t, Term>, std::size_t> groupPositions_;
    std::vector<Group> groups_;
    std::string out_;
};

} // namespace

std::string printDocument(const KnowledgeBase& kb, Budget& budget) {
    return DocumentPrinter(kb, budget).print();
}

std::string printDocument(const KnowledgeBase& kb) {
    Budget budget;
    return printDocument(kb, budget);
}

} // namespace alcove
