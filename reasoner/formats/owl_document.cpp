#include "reasoner/formats/owl_document.h"

#include "reasoner/formats/characters.h"
#include "reasoner/formats/io/xml.h"
#include "reasoner/formats/iris.h"
#include "reasoner/formats/manchester/manchester_writer.h"
#include "reasoner/formats/owl/constructors.h"
#include "reasoner/formats/rdf/writers.h"
#include "reasoner/formats/reading.h"
#include "reasoner/formats/relative_iris.h"
#include "reasoner/kb/traversal.h"

#include <absl/container/flat_hash_map.h>

#include <utility>

namespace alcove::formats {
namespace {

enum class Loss : std::uint8_t {
    None,
    Features,
    Roles,
    Triples,
    Characters,
    Predicates,
    Shape,
    Reshaped,
    Empty
};

/// In the order of `Loss`, after `None`.
constexpr std::array kLossMessages{
    messageType("loss-features", "%1 cannot hold axioms about features (%2 in all)"),
    messageType("loss-roles", "%1 cannot hold regular role expressions (axioms with them: %2)"),
    messageType("loss-triples", "%1 cannot hold RDF triples that state no axiom (%2 in all)"),
    messageType("loss-characters",
                "%1 cannot hold some characters of a name or a literal (statements with them: %2)"),
    messageType("loss-predicates",
                "%1 cannot use this property as the predicate of a triple (such statements: %2)"),
    messageType("loss-shape", "%1 has no form for this axiom (such axioms: %2)"),
    messageType(
        "loss-reshaped",
        "%1 holds this axiom only in an equivalent form, or without its annotations (such axioms: %2)"),
    messageType("loss-empty",
                "%1 has no form for an axiom with too few operands to say anything (%2 in all)")};
constexpr MessageType kRelativeIris =
    messageType("loss-relative-iris",
                "%1 cannot keep a relative IRI such as <%2>: it will be read against the file's place");
constexpr MessageType kRelativePredicates = messageType(
    "loss-relative-predicates",
    "other programs may misread the relative property <%1> in RDF/XML; give the source a base IRI");
constexpr MessageType kEncodedIris =
    messageType("loss-encoded-iris", "an IRI in %1 cannot hold all characters of a name, which becomes <%2>");

bool isRdf(Format format) {
    return format == Format::RdfXml || format == Format::Turtle;
}

bool canSpell(Format format, Kind kind, std::string_view text) {
    if (format == Format::OwlXml || format == Format::RdfXml)
        return isXmlText(text);
    if (kind == Kind::LanguageTag)
        return languageTagLength(text) == text.size();
    if (format == Format::Turtle || kind == Kind::AnonymousIndividual)
        return true;
    return kind != Kind::Text || text.find('\0') == std::string_view::npos;
}

class OwlConversion {
public:
    OwlConversion(const KnowledgeBase& kb, Format format, bool expectsRelativeIris, Budget& budget)
        : terms_(*kb.terms), format_(format), budget_(budget), toldOfRelativeIris_(expectsRelativeIris),
          done_(terms_.size()), document_{{kb.terms, kb.sources, kb.prefixes}} {}

    OwlDocument run(const KnowledgeBase& kb) {
        convertHeader(kb);
        document_.kb.axioms.reserve(kb.axioms.size() * 2); // With room for declarations.
        for (const Axiom& axiom : kb.axioms) {
            budget_.poll();
            if (axiom.span.source == 0)
                convertAxiom(axiom);
        }
        for (std::size_t at = 0; at < losses_.size(); ++at) {
            losses_[at].message = {kLossMessages[at], {infoOf(format_).name, counts_[at]}};
            if (counts_[at] > 0)
                document_.losses.push_back(std::move(losses_[at]));
        }
        return std::move(document_);
    }

private:
    struct Converted {
        Term term{};
        Loss loss = Loss::None;
    };

    bool keep(Loss loss, bool logical) {
        if (loss == Loss::None)
            return true;
        const std::size_t at = static_cast<std::size_t>(loss) - 1;
        losses_[at].severity = Severity::Warning;
        losses_[at].leavesOut |= logical && loss != Loss::Empty;
        if (counts_[at]++ == 0)
            losses_[at].span = place_;
        else
            addRelated(losses_[at], place_);
        return false;
    }

    std::string writtenIri(std::string_view iri) {
        std::string legal = legalIri(iri);
        if (legal != iri && !std::exchange(toldOfEncodedIris_, true))
            document_.losses.push_back(
                {Severity::Warning, place_, {kEncodedIris, {infoOf(format_).name, excerpt(legal)}}});
        return legal;
    }

    bool keepIri(std::string_view iri, bool logical) {
        return keep(canSpell(format_, Kind::Iri, legalIri(iri)) ? Loss::None : Loss::Characters, logical);
    }

    void convertHeader(const KnowledgeBase& kb) {
        KnowledgeBase& result = document_.kb;
        if (keepIri(kb.ontologyIri, false))
            result.ontologyIri = writtenIri(kb.ontologyIri);
        if (!result.ontologyIri.empty() && keepIri(kb.versionIri, false))
            result.versionIri = writtenIri(kb.versionIri);
        for (const Term annotation : kb.ontologyAnnotations)
            if (const Converted converted = convert(annotation); keep(converted.loss, false))
                result.ontologyAnnotations.push_back(converted.term);
        for (const Import& import : kb.imports) {
            place_ = import.span;
            if (keepIri(import.iri, true))
                result.imports.push_back({legalIri(import.iri), import.span});
        }
    }

    void convertAxiom(const Axiom& axiom) {
        place_ = axiom.span;
        const Converted body = convert(axiom.body);
        if (!keep(body.loss, isLogicalAxiom(terms_.kind(axiom.body))))
            return;
        const Converted annotations = convert(axiom.annotations);
        const Axiom result{body.term, keep(annotations.loss, false) ? annotations.term : kEmptyList, place_};
        if (format_ != Format::Manchester || manchesterCanHold(terms_, result))
            return document_.kb.axioms.push_back(result);
        const std::optional<Axiom> substitute = manchesterSubstitute(terms_, result);
        keep(substitute ? Loss::Reshaped : Loss::Shape,
             !substitute && isLogicalAxiom(terms_.kind(result.body)));
        if (substitute)
            document_.kb.axioms.push_back({substitute->body, substitute->annotations, place_});
    }

    Converted convert(Term root) {
        visitBottomUp(
            terms_, root, [&](Term term) -> bool { return done_[indexOf(term)]; },
            [&](Term term) {
                budget_.poll();
                const Converted result =
                    isLeaf(terms_.kind(term)) ? convertLeaf(term) : convertCompound(term);
                if (result.term != term || result.loss != Loss::None)
                    changed_.emplace(term, result);
                done_[indexOf(term)] = true;
            });
        return resultOf(root);
    }

    [[nodiscard]] Converted resultOf(Term term) const {
        const auto found = changed_.empty() ? changed_.end() : changed_.find(term);
        return found == changed_.end() ? Converted{term} : found->second;
    }

    Converted convertLeaf(Term term) {
        const Kind kind = terms_.kind(term);
        const bool isName = isEntity(kind) || kind == Kind::Iri || kind == Kind::Variable;
        if (isName && hasIllegalCharacter(terms_.text(term)))
            term = terms_.leaf(kind, writtenIri(terms_.text(term)));
        const std::string_view text = terms_.text(term);
        if (isRdf(format_) && isName && !hasScheme(text) && !std::exchange(toldOfRelativeIris_, true))
            document_.losses.push_back(
                {Severity::Warning, place_, {kRelativeIris, {infoOf(format_).name, text}}});
        return {term, canSpell(format_, kind, text) ? Loss::None : Loss::Characters};
    }

    Converted convertCompound(Term term) {
        const Kind kind = terms_.kind(term);
        arguments_.clear();
        for (const Term argument : terms_.arguments(term)) {
            const Converted part = resultOf(argument);
            if (part.loss != Loss::None)
                return part;
            if (terms_.kind(part.term) == Kind::Chain &&
                (kind != Kind::SubObjectPropertyOf || !arguments_.empty()))
                return {term, Loss::Roles};
            arguments_.push_back(part.term);
        }
        if (isRdf(format_) && !keepsPredicate(kind))
            return {term, Loss::Predicates};
        if (const Constructor* const constructor = constructorOf(kind)) {
            if (arguments_.size() > constructor->slots.size() &&
                std::ranges::equal(arguments_, terms_.arguments(term)))
                return {term};
            return rebuilt(term, *constructor);
        }
        if (kind == Kind::Implies)
            return {terms_.make(Kind::Or, {terms_.make(Kind::Not, {arguments_[0]}), arguments_[1]})};
        if (isFeaturePredicate(kind) || isRole(kind))
            return {term, isRole(kind) ? Loss::Roles : Loss::Features};
        if (kind == Kind::UnmappedTriple && !isRdf(format_))
            return {term, Loss::Triples};
        return {std::ranges::equal(arguments_, terms_.arguments(term)) ? term
                                                                       : terms_.make(kind, arguments_)};
    }

    bool keepsPredicate(Kind kind) {
        const std::optional<std::string_view> iri = rdf::predicateOf(terms_, kind, arguments_);
        if (!iri)
            return true;
        const bool asXml = format_ == Format::RdfXml;
        if (!rdf::canWritePredicate(*iri, kind, asXml))
            return false;
        if (asXml && !hasScheme(*iri) && !std::exchange(toldOfRelativePredicates_, true))
            document_.losses.push_back({Severity::Warning, place_, {kRelativePredicates, {excerpt(*iri)}}});
        return true;
    }

    Converted rebuilt(Term term, const Constructor& constructor) {
        if (constructor.repeats != Constructor::Repeats::TwoOrMore && constructor.kind != Kind::Inverse &&
            arguments_.size() == constructor.slots.size() &&
            std::ranges::equal(arguments_, terms_.arguments(term)))
            return {term};
        const std::optional<Term> result = construct(terms_, constructor, arguments_, terms_.number(term));
        return {result.value_or(term), result                      ? Loss::None
                                       : isAxiom(constructor.kind) ? Loss::Empty
                                                                   : Loss::Roles};
    }

    Terms& terms_;
    Format format_;
    Budget& budget_;
    bool toldOfRelativeIris_;
    bool toldOfRelativePredicates_ = false;
    bool toldOfEncodedIris_ = false;
    std::vector<bool> done_;
    /// Most terms stay as they are, and are not listed.
    absl::flat_hash_map<Term, Converted> changed_;
    std::vector<Term> arguments_;
    Span place_;
    OwlDocument document_;
    std::array<Diagnostic, kLossMessages.size()> losses_;
    std::array<std::size_t, kLossMessages.size()> counts_{};
};

} // namespace

OwlDocument toOwlDocument(const KnowledgeBase& kb, Format format, Budget& budget,
                          const std::filesystem::path& target) {
    const std::optional<KnowledgeBase> relative = withRelativeIris(kb, budget, isRdf(format) ? target : "");
    const KnowledgeBase& source = relative ? *relative : kb;
    return OwlConversion(source, format, relative.has_value(), budget).run(source);
}

} // namespace alcove::formats
