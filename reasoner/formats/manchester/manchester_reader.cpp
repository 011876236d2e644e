#include "reasoner/formats/manchester/manchester_reader.h"

#include "reasoner/formats/manchester/expression_reader.h"

namespace alcove::formats {
namespace manchester {
namespace {

constexpr MessageType kAFrame =
    messageType("manchester-a-frame", "a section that fits this frame, or the next frame");
constexpr MessageType kACharacteristic =
    messageType("manchester-a-characteristic", "a characteristic of this property");

constexpr std::string_view kVariableNamespace = "urn:swrl:var#";
constexpr std::string_view kBuiltInNamespace = "http://www.w3.org/2003/11/swrlb#";

const Keyword* keywordAt(const Scanner& in, std::span<const Keyword> keywords) {
    const auto found =
        std::ranges::find_if(keywords, [&](const Keyword& keyword) { return in.at(keyword.word); });
    return found == keywords.end() ? nullptr : &*found;
}

/// Reads one `Prefix:`, `Ontology:` or `Import:`, if it is here.
bool readHeaderPart(Scanner& in, KnowledgeBase& kb) {
    const std::size_t begin = in.offset();
    if (in.accept("Prefix:")) {
        if (!in.token().text.ends_with(':'))
            in.failExpected(kAPrefixName);
        const std::string_view name = in.advance().text;
        if (!in.at(Token::Type::FullIri))
            in.failExpected(kAnIri);
        kb.prefixes.declare(std::string(name.substr(0, name.size() - 1)), in.takeIri());
    } else if (in.accept("Import:")) {
        const std::string_view written = in.token().text;
        const bool isPath = in.at(Token::Type::FullIri) && !hasScheme(written.substr(1));
        std::string name =
            isPath ? std::string(in.advance().text.substr(1, written.size() - 2)) : in.takeIri();
        kb.imports.push_back({std::move(name), spanAt(begin, in.endOfPrevious())});
    } else if (in.accept("Ontology:")) {
        kb.ontologyIri = in.atName() ? in.takeIri() : "";
        kb.versionIri = in.atName() ? in.takeIri() : "";
    } else {
        return false;
    }
    return true;
}

class Reader {
public:
    Reader(std::string_view text, KnowledgeBase& kb, const EntityKinds& known, Budget& budget)
        : kb_(kb), terms_(*kb.terms), in_(text, kb), progress_(budget, text.size()),
          read_(in_, terms_, known, progress_) {}

    void run() {
        while (!in_.at(Token::Type::End)) {
            progress_.reach(in_.offset());
            if (const Keyword* frame = keywordAt(in_, kFrames))
                readFrame(frame->kind);
            else if (const Keyword* loose = keywordAt(in_, kLooseAxioms))
                readLooseAxiom(loose->kind);
            else if (in_.at(kAnnotationSection.word))
                std::ranges::copy(terms_.arguments(read_.annotations()),
                                  std::back_inserter(kb_.ontologyAnnotations));
            else if (!readHeaderPart(in_, kb_))
                in_.failExpected(kAFrame);
        }
    }

private:
    void add(Term body, Term annotations, std::size_t begin) {
        kb_.axioms.push_back({body, annotations, spanAt(begin, in_.endOfPrevious())});
    }

    void readFrame(Kind kind) {
        const std::size_t begin = in_.offset();
        in_.advance();
        const Term annotations = read_.annotations();
        const Term subject = kind == Kind::Class             ? read_.conceptTerm()
                             : kind == Kind::ObjectProperty  ? read_.role()
                             : kind == Kind::NamedIndividual ? read_.individual()
                                                             : read_.entity(kind);
        if (isEntity(terms_.kind(subject)))
            add(terms_.make(Kind::Declaration, {subject}), annotations, begin);
        while (const Section* section = sectionAt(kind)) {
            const bool needsName = section->item == Item::Annotation || section->item == Item::Concepts;
            if (needsName && !isLeaf(terms_.kind(subject)))
                in_.failExpected(kAFrame);
            in_.advance();
            do {
                progress_.reach(in_.offset());
                const std::size_t itemBegin = in_.offset();
                const Term itemAnnotations = read_.annotations();
                add(readAxiom(*section, subject), itemAnnotations, itemBegin);
            } while (in_.accept(","));
        }
    }

    [[nodiscard]] const Section* sectionAt(Kind frame) const {
        if (in_.at(kAnnotationSection.word))
            return &kAnnotationSection;
        const auto* found = std::ranges::find_if(kSections, [&](const Section& section) {
            return section.frame == frame && in_.at(section.word);
        });
        return found == std::end(kSections) ? nullptr : found;
    }

    Term readAxiom(const Section& section, Term subject) {
        switch (section.item) {
        case Item::Annotation: {
            const std::span<const Term> parts = terms_.arguments(read_.annotation(kEmptyList));
            const Term about =
                isEntity(terms_.kind(subject)) ? terms_.leaf(Kind::Iri, terms_.text(subject)) : subject;
            return terms_.make(section.axiom, {parts[0], about, parts[1]});
        }
        case Item::Characteristic:
            return terms_.make(readCharacteristic(section), {subject});
        case Item::Fact:
            return readFact(subject);
        case Item::Key:
            return readKey(subject);
        case Item::Concepts: {
            const std::size_t begin = in_.offset();
            std::vector<Term> parts = readList(Item::Concept, ",", 1);
            if (parts.size() == 1)
                in_.slips().note(spanAt(begin, in_.endOfPrevious()),
                                 {kReadAs, {section.word, "EquivalentTo:"}});
            parts.insert(parts.begin(), subject);
            return terms_.make(parts.size() == 2 ? Kind::EquivalentClasses : section.axiom, parts);
        }
        default:
            const Term item = section.item == Item::Chain
                                  ? terms_.make(Kind::Chain, readList(Item::Role, "o", 2))
                                  : readItem(section.item);
            return section.subjectIsSecond ? terms_.make(section.axiom, {item, subject})
                                           : terms_.make(section.axiom, {subject, item});
        }
    }

    Term readItem(Item item) {
        switch (item) {
        case Item::Concept:
            return read_.conceptTerm();
        case Item::Range:
            return read_.dataRange();
        case Item::Role:
            return read_.role();
        case Item::Individual:
            return read_.individual();
        case Item::DataProperty:
            return read_.entity(Kind::DataProperty);
        default:
            return read_.entity(item == Item::Iri ? Kind::Iri : Kind::AnnotationProperty);
        }
    }

    std::vector<Term> readList(Item item, std::string_view separator, std::size_t least) {
        std::vector<Term> items;
        do
            items.push_back(readItem(item));
        while (in_.accept(separator));
        if (items.size() < least)
            in_.failExpected(separator);
        return items;
    }

    Kind readCharacteristic(const Section& section) {
        const Keyword* found = keywordAt(in_, kCharacteristics);
        const bool isData = section.frame == Kind::DataProperty;
        if (!isData && in_.at("AntiSymmetric")) { // So the drafts of OWL 2 called it.
            in_.slips().note(in_.span(), {kReadAs, {in_.token().text, "Asymmetric"}});
            in_.advance();
            return Kind::AsymmetricObjectProperty;
        }
        if (found == nullptr || (isData && found->kind != Kind::FunctionalObjectProperty))
            in_.failExpected(kACharacteristic);
        in_.advance();
        return isData ? section.axiom : found->kind;
    }

    Term readFact(Term subject) {
        // A property named NOT has its value next, and not another property.
        const KindSet next = in_.at("not") ? read_.kindsAt(in_.next()) : KindSet();
        const bool isNegative =
            in_.at("not") && (in_.token().text == "not" || read_.kindsAt(in_).empty() ||
                              next.has(Kind::ObjectProperty) || next.has(Kind::DataProperty));
        if (isNegative)
            in_.advance();
        const KindSet kinds = read_.kindsAt(in_);
        const bool isData = !read_.atInverse() && read_.atLiteral(in_.next()) &&
                            (kinds.has(Kind::DataProperty) || !kinds.has(Kind::ObjectProperty));
        if (isData)
            return terms_.make(isNegative ? Kind::NegativeDataPropertyAssertion : Kind::DataPropertyAssertion,
                               {read_.entity(Kind::DataProperty), subject, read_.literal()});
        return terms_.make(isNegative ? Kind::NegativeObjectPropertyAssertion : Kind::ObjectPropertyAssertion,
                           {read_.role(), subject, read_.individual()});
    }

    // The standard parts the properties with spaces, and the OWL API with commas.
    Term readKey(Term subject) {
        std::vector<Term> roles;
        std::vector<Term> dataProperties;
        do {
            const Term property = read_.property();
            (isRole(terms_.kind(property)) ? roles : dataProperties).push_back(property);
        } while (in_.accept(",") || in_.atName());
        return terms_.make(
            Kind::HasKey, {subject, terms_.make(Kind::List, roles), terms_.make(Kind::List, dataProperties)});
    }

    void readLooseAxiom(Kind kind) {
        const std::size_t begin = in_.offset();
        in_.advance();
        const Term annotations = read_.annotations();
        if (kind == Kind::Rule) {
            const Term body = readAtoms();
            in_.expect("->");
            return add(terms_.make(kind, {body, readAtoms()}), annotations, begin);
        }
        Item item = isAssertion(kind)               ? Item::Individual
                    : kind <= Kind::DisjointClasses ? Item::Concept
                                                    : Item::Role;
        if (const KindSet kinds = read_.kindsAt(in_);
            item == Item::Role && kinds.has(Kind::DataProperty) && !kinds.has(Kind::ObjectProperty)) {
            item = Item::DataProperty;
            kind = kind == Kind::EquivalentObjectProperties ? Kind::EquivalentDataProperties
                                                            : Kind::DisjointDataProperties;
        }
        // One operand says nothing, but generated files have such lists.
        if (const std::vector<Term> operands = readList(item, ",", 1); operands.size() > 1)
            add(terms_.make(kind, operands), annotations, begin);
    }

    Term readAtoms() {
        std::vector<Term> atoms;
        bool more = !in_.at("->") && !in_.at(Token::Type::Keyword) && !in_.at(Token::Type::End);
        for (; more; more = in_.accept(",") || in_.accept("^"))
            atoms.push_back(readAtom());
        return terms_.make(Kind::List, atoms);
    }

    Term readAtom() {
        const KindSet kinds = read_.kindsAt(in_);
        if (kinds.empty() && (in_.at("SameAs") || in_.at("DifferentFrom"))) {
            const Kind kind = in_.at("SameAs") ? Kind::SameIndividualAtom : Kind::DifferentIndividualsAtom;
            in_.advance();
            return readAtomArguments(kind, {});
        }
        if (read_.atInverse())
            return readAtomArguments(Kind::ObjectPropertyAtom, {read_.role()});
        const std::size_t count = in_.atName() ? countArguments(in_.next()) : 1;
        const bool isProperty = kinds.has(Kind::ObjectProperty) || kinds.has(Kind::DataProperty);
        if (count == 2 && isProperty) {
            const Term property = read_.property();
            return readAtomArguments(isRole(terms_.kind(property)) ? Kind::ObjectPropertyAtom
                                                                   : Kind::DataPropertyAtom,
                                     {property});
        }
        if (count != 1 || in_.peekIri().value_or("").starts_with(kBuiltInNamespace))
            return readAtomArguments(Kind::BuiltInAtom, {read_.entity(Kind::Iri)});
        if (read_.startsDataRange(in_))
            return readAtomArguments(Kind::DataRangeAtom, {read_.dataRange()});
        return readAtomArguments(Kind::ClassAtom, {read_.conceptTerm()});
    }

    static std::size_t countArguments(Scanner ahead) {
        std::size_t count = 1;
        for (bool inList = ahead.accept("("); inList && !ahead.at(")") && !ahead.at(Token::Type::End);
             ahead.advance())
            count += ahead.at(",") ? 1 : 0;
        return count;
    }

    Term readAtomArguments(Kind kind, std::vector<Term> parts) {
        const bool isUnary = kind == Kind::ClassAtom || kind == Kind::DataRangeAtom;
        in_.expect("(");
        parts.push_back(readAtomArgument(kind == Kind::DataRangeAtom || kind == Kind::BuiltInAtom));
        if (kind == Kind::BuiltInAtom) {
            while (in_.accept(","))
                parts.push_back(readAtomArgument(true));
        } else if (!isUnary) {
            in_.expect(",");
            parts.push_back(readAtomArgument(kind == Kind::DataPropertyAtom));
        }
        in_.expect(")");
        return terms_.make(kind, parts);
    }

    Term readAtomArgument(bool isData) {
        progress_.reach(in_.offset());
        if (!in_.accept("?"))
            return isData ? read_.literal() : read_.individual();
        if (in_.at(Token::Type::Word) && in_.token().text.find(':') == std::string_view::npos)
            return terms_.leaf(Kind::Variable,
                               std::string(kVariableNamespace).append(legalIri(in_.advance().text)));
        return read_.entity(Kind::Variable);
    }

    KnowledgeBase& kb_;
    Terms& terms_;
    Scanner in_;
    ReadingProgress progress_;
    ExpressionReader read_;
};

} // namespace
} // namespace manchester

void scanManchester(std::string_view text, KnowledgeBase& kb, EntityKinds& declared, Budget& budget) {
    using namespace manchester;
    ReadingProgress progress(budget, text.size());
    const EntityKinds none;
    try {
        Scanner in(text, kb);
        while (!in.at(Token::Type::End)) {
            progress.reach(in.offset());
            if (in.at(Token::Type::Keyword) && readHeaderPart(in, kb))
                continue;
            const Keyword* frame = in.at(Token::Type::Keyword) ? keywordAt(in, kFrames) : nullptr;
            in.advance();
            if (frame == nullptr)
                continue;
            ExpressionReader(in, *kb.terms, none, progress).annotations();
            // A frame may also be about an expression, which declares nothing.
            const Scanner after = in.next();
            if (const auto name = in.peekIri();
                name && (after.at(Token::Type::Keyword) || after.at(Token::Type::End)))
                declared.add(*name, frame->kind);
        }
    } catch (const ReadError&) {
        return; // `readManchester` reports it, or an earlier fault.
    }
}

void readManchester(std::string_view text, KnowledgeBase& kb, const EntityKinds& known, Budget& budget) {
    manchester::Reader(text, kb, known, budget).run();
}

} // namespace alcove::formats
