#include "reasoner/translate/encodings/encodings.h"

#include "reasoner/kb/kind_groups.h"
#include "reasoner/kb/traversal.h"
#include "reasoner/logic/inclusions.h"
#include "reasoner/syntax/print/speller.h"
#include "reasoner/translate/encodings/encoder.h"

namespace alcove::encodings {
namespace {

using procedures::Source;
using procedures::Translation;

constexpr MessageType kReifiedTitle = messageType("reified-title", "Reified roles");
constexpr MessageType kReifiedSummary = messageType(
    "reified-summary", "Each pair of a role becomes an element, with two functional roles to its ends.");
constexpr MessageType kNoCountingTitle = messageType("no-counting-title", "Without counting");
constexpr MessageType kNoCountingSummary =
    messageType("no-counting-summary",
                "ALCQI becomes ALCFI*: the pairs at an element form a list, and * counts along it.");
constexpr MessageType kNoFunctionalityTitle = messageType("no-functionality-title", "Without functionality");
constexpr MessageType kNoFunctionalitySummary = messageType(
    "no-functionality-summary",
    "ALCFI* becomes ALCI*: there may be several successors, if the closure cannot tell them apart.");
constexpr MessageType kNoInversesTitle = messageType("no-inverses-title", "Without inverses");
constexpr MessageType kNoInversesSummary = messageType(
    "no-inverses-summary",
    "ALCI* becomes ALC*: an inverse is a new role, which leads back for each concept of the closure.");

constexpr MessageType kKeepsSatisfiability = messageType(
    "encoding-keeps-satisfiability",
    "the result has a model exactly if the axioms that it encodes have one, and the same concept names are satisfiable");
constexpr MessageType kSourceLogic = messageType(
    "encoding-source-logic",
    "the encodings take concept inclusions and concept assertions of ALCQI, and where nothing but ≤1 is counted, the last two also take * and ⁺ on role names and their inverses");
constexpr MessageType kTooLong =
    messageType("encoding-too-long", "the encoding would have more than %1 symbols");

constexpr std::size_t kMostSymbols = 3'000'000;

enum class Stage : std::uint8_t { Reified, NoCounting, NoFunctionality, NoInverses };

struct Constructs {
    bool unsupported = false;
    bool stars = false;
    bool functionality = false;
    bool counting = false; ///< Beyond functionality.
};

Constructs constructsOf(const Terms& terms, std::span<const Term> axioms) {
    const auto isBasic = [&](Term role) {
        while (terms.kind(role) == Kind::Inverse)
            role = terms.argument(role, 0);
        return terms.kind(role) == Kind::ObjectProperty && !isBuiltIn(role);
    };
    Constructs found;
    for (const Term term : subterms(terms, axioms)) {
        const Kind kind = terms.kind(term);
        if (kind == Kind::Star || kind == Kind::Plus) {
            found.stars = true;
            found.unsupported = found.unsupported || !isBasic(terms.argument(term, 0));
        } else if (isNumberRestriction(kind)) {
            const std::uint32_t most =
                terms.number(term) - (kind == Kind::AtLeast && terms.number(term) > 0 ? 1 : 0);
            found.functionality = found.functionality || most > 0;
            found.counting = found.counting || most > 1 || (most == 1 && terms.argument(term, 1) != kTop);
            found.unsupported = found.unsupported || !isBasic(terms.argument(term, 0));
        } else if (isRole(kind)) {
            found.unsupported = found.unsupported || isBuiltIn(term) ||
                                (kind != Kind::ObjectProperty && kind != Kind::Inverse);
        } else if (isConcept(kind)) {
            const bool isAlc =
                kind == Kind::Class || isBooleanOperator(kind) || kind == Kind::Some || kind == Kind::All;
            found.unsupported = found.unsupported || !isAlc;
        }
    }
    return found;
}

/// As inclusions and concept assertions. Nothing if it is neither.
std::vector<Term> plainAxiomsOf(Terms& terms, Term axiom) {
    if (terms.kind(axiom) == Kind::ClassAssertion)
        return {axiom};
    std::vector<Term> inclusions;
    for (const auto& [sub, super] :
         asConceptInclusions(terms, axiom).value_or(std::vector<ConceptInclusion>()))
        inclusions.push_back(terms.make(Kind::SubClassOf, {sub, super}));
    return inclusions;
}

/// Only what is said without roles keeps its answer, and only over all models.
bool keepsItsAnswer(const Terms& terms, const Question& question) {
    return !question.finite && question.type != Question::Type::Describe &&
           std::ranges::all_of(subterms(terms, question.subject), [&](Term term) {
               const Kind kind = terms.kind(term);
               return kind == Kind::Class || isBooleanOperator(kind) || isConceptAxiom(kind);
           });
}

Translation encode(Stage last, const Source& source, Budget& budget) {
    Terms& terms = source.terms();
    Translation result;
    std::vector<std::pair<Term, std::vector<Term>>> plain;
    bool counts = last <= Stage::NoCounting;
    for (const Term axiom : source.axioms) {
        budget.poll();
        const Constructs used =
            constructsOf(terms, plain.emplace_back(axiom, plainAxiomsOf(terms, axiom)).second);
        counts = counts || (used.counting && !used.unsupported && !used.stars);
    }
    std::vector<Term> taken;
    for (const auto& [axiom, parts] : plain) {
        budget.poll();
        const Constructs used = constructsOf(terms, parts);
        if (parts.empty() || used.unsupported || (used.stars && (counts || used.counting)))
            result.omitted.push_back(axiom);
        else
            taken.insert(taken.end(), parts.begin(), parts.end());
    }
    if (taken.empty() && !source.axioms.empty())
        throw Interrupted({kSourceLogic});

    const bool isFunctional = counts || constructsOf(terms, taken).functionality;
    Encoder encoder(source, std::move(taken), budget);
    const auto guardSize = [&] {
        std::size_t symbols = 0;
        for (const Term axiom : encoder.axioms) {
            budget.poll();
            if ((symbols += procedures::writtenSize(terms, axiom, kMostSymbols)) >= kMostSymbols)
                throw Interrupted({kTooLong, {kMostSymbols}});
        }
    };
    if (counts)
        last == Stage::Reified ? encoder.reify() : encoder.removeCounting();
    guardSize();
    if (last >= Stage::NoFunctionality && (isFunctional || last == Stage::NoFunctionality))
        encoder.removeFunctionality();
    guardSize();
    if (last == Stage::NoInverses)
        encoder.removeInverses();
    guardSize();

    result.notes = std::move(encoder.notes);
    result.notes.insert(result.notes.begin(), {kKeepsSatisfiability});
    const bool isComplete = result.omitted.empty();
    if (!isComplete)
        result.notes.push_back({kSourceLogic});
    std::vector<Query> queries;
    for (const Query& query : source.queries) {
        if (isComplete && keepsItsAnswer(terms, query.question))
            queries.push_back(query);
        else
            result.omitted.push_back(query.question.subject);
    }
    result.text = procedures::dlText(source, encoder.axioms, queries, budget);
    return result;
}

template <Stage Last>
Translation encodeUpTo(const Source& source, Budget& budget) {
    return encode(Last, source, budget);
}

} // namespace

procedures::Transformation reification() {
    return {"reified", kReifiedTitle, kReifiedSummary, "dl", encodeUpTo<Stage::Reified>};
}

procedures::Transformation withoutCounting() {
    return {"no-counting", kNoCountingTitle, kNoCountingSummary, "dl", encodeUpTo<Stage::NoCounting>};
}

procedures::Transformation withoutFunctionality() {
    return {"no-functionality", kNoFunctionalityTitle, kNoFunctionalitySummary, "dl",
            encodeUpTo<Stage::NoFunctionality>};
}

procedures::Transformation withoutInverses() {
    return {"no-inverses", kNoInversesTitle, kNoInversesSummary, "dl", encodeUpTo<Stage::NoInverses>};
}

} // namespace alcove::encodings
