#include "reasoner/authoring/rename.h"

#include "reasoner/authoring/edits.h"
#include "reasoner/authoring/meaning.h"
#include "reasoner/kb/traversal.h"
#include "reasoner/kb/vocabulary.h"
#include "reasoner/syntax/lex/keywords.h"
#include "reasoner/syntax/lex/names.h"
#include "reasoner/syntax/lex/statement_reader.h"

namespace alcove {
namespace {

constexpr MessageType kNoNewName =
    messageType("rename-no-name", "this is no name; put it in back quotes if it has spaces or signs");
constexpr MessageType kNameOfOwl =
    messageType("rename-built-in", "the names of OWL, RDF and XML Schema are fixed");
constexpr MessageType kNameTaken = messageType("rename-taken", "the name %1 is in use already");
constexpr MessageType kNameImported =
    messageType("rename-imported", "the name is also used in %1, which a new name would cut it off from");
constexpr MessageType kRenameChangesMeaning =
    messageType("rename-changes-meaning", "with the name %1, the text would not say the same");

constexpr Kind kKindsOfIri[] = {
    Kind::Class,    Kind::ObjectProperty,  Kind::DataProperty, Kind::AnnotationProperty,
    Kind::Datatype, Kind::NamedIndividual, Kind::Iri};

bool isReservedIri(std::string_view name) {
    return name.starts_with(iri::kOwl) || name.starts_with(iri::kRdf) || name.starts_with(iri::kRdfs) ||
           name.starts_with(iri::kXsd);
}

/// A faulty statement has no mentions, but is to fit in once it is mended.
void renameInFaulty(std::string_view text, std::span<const Token> statement, const KnowledgeBase& kb,
                    std::string_view name, const std::string& written, TextEdits& edits) {
    const std::uint32_t start = statement.front().begin;
    const std::string_view whole = text.substr(start, statement.back().end - start);
    for (const Token& token : tokenizeLine(whole, kb.prefixes))
        if (isName(token.type) && dl::iriOfName(token.type, token.in(whole), kb.prefixes) == name)
            edits.push_back({start + token.begin, start + token.end, written});
}

} // namespace

Usages usagesOf(std::string_view name, const KnowledgeBase& kb, Budget& budget) {
    enum class Holds : std::uint8_t { Unknown, No, Yes };
    const Terms& terms = *kb.terms;
    std::vector<Term> leaves;
    for (const Kind kind : kKindsOfIri)
        if (const std::optional<Term> leaf = terms.findLeaf(kind, name))
            leaves.push_back(*leaf);
    std::vector<Holds> holds(terms.size());
    for (const Term leaf : leaves)
        holds[indexOf(leaf)] = Holds::Yes;
    const auto isYes = [&](Term term) { return holds[indexOf(term)] == Holds::Yes; };

    Usages usages;
    for (const Mention& mention : kb.mentions)
        if (isYes(mention.entity))
            usages.mentions.push_back(mention);
    for (AxiomIndex index = 0; index < kb.axioms.size(); ++index) {
        budget.poll();
        const Axiom& axiom = kb.axioms[index];
        if (axiom.span.source == 0)
            continue;
        for (const Term root : {axiom.body, axiom.annotations})
            visitBottomUp(
                terms, root, [&](Term term) { return holds[indexOf(term)] != Holds::Unknown; },
                [&](Term term) {
                    holds[indexOf(term)] =
                        std::ranges::any_of(terms.arguments(term), isYes) ? Holds::Yes : Holds::No;
                });
        if (isYes(axiom.body) || isYes(axiom.annotations))
            usages.inImports.push_back(index);
    }
    return usages;
}

Outcome<TextEdits> renameInText(std::string_view text, const KnowledgeBase& kb, std::string_view oldIri,
                                std::string_view typed, Budget& budget) {
    const auto refuse = [](Message reason) { return Outcome<TextEdits>{std::nullopt, std::move(reason)}; };
    const Terms& terms = *kb.terms;
    const std::vector<Token> tokens = tokenizeLine(typed, kb.prefixes);
    if (tokens.size() != 1 || !isName(tokens[0].type) || tokens[0].in(typed) == "``")
        return refuse({kNoNewName});
    typed = tokens[0].in(typed);
    const std::string written = tokens[0].type == TokenType::Word ? dl::quoteName(typed) : std::string(typed);
    const std::string newIri = dl::iriOfName(tokens[0].type, typed, kb.prefixes);
    if (newIri == oldIri)
        return {TextEdits()};
    if (isReservedIri(oldIri) || isReservedIri(newIri))
        return refuse({kNameOfOwl});
    const Usages usages = usagesOf(oldIri, kb, budget);
    if (!usages.inImports.empty())
        return refuse({kNameImported, {kb.sources[kb.axioms[usages.inImports.front()].span.source]}});
    if (const Usages rivals = usagesOf(newIri, kb, budget);
        !rivals.mentions.empty() || !rivals.inImports.empty())
        return refuse({kNameTaken, {written}});

    TextEdits edits;
    for (const Mention& mention : usages.mentions)
        edits.push_back({mention.begin, mention.end, written});
    const FaultyPlaces faults(kb);
    std::optional<std::uint32_t> firstStatement;
    dl::StatementReader reader(text, kb.prefixes, budget);
    for (std::span<const Token> statement = reader.next(); !statement.empty(); statement = reader.next()) {
        if (faults.anyWithin(statement.front().begin, statement.back().end))
            renameInFaulty(text, statement, kb, oldIri, written, edits);
        if (!firstStatement && !usages.mentions.empty() &&
            usages.mentions.front().end <= statement.back().end)
            firstStatement = statement.front().begin;
    }
    std::ranges::sort(edits, {}, &TextEdit::begin);
    edits.erase(std::unique(edits.begin(), edits.end(),
                            [](const TextEdit& a, const TextEdit& b) { return a.begin == b.begin; }),
                edits.end());

    const Renaming renaming = [&](Term leaf) -> std::string_view {
        const bool isRenamed =
            terms.text(leaf) == oldIri && std::ranges::count(kKindsOfIri, terms.kind(leaf)) > 0;
        return isRenamed ? std::string_view(newIri) : terms.text(leaf);
    };
    if (saysTheSame(withEdits(text, edits), kb, budget, renaming))
        return {std::move(edits)};
    // Only its initial may have told the name's kind.
    Kind kind = Kind::Class;
    for (const Mention& mention : usages.mentions)
        if (isEntity(terms.kind(mention.entity)))
            kind = terms.kind(mention.entity);
    const std::uint32_t place = firstStatement.value_or(0);
    edits.insert(
        std::ranges::lower_bound(edits, place, {}, &TextEdit::begin),
        {place, place, "use " + std::string(dl::wordOfKind(dl::kKindWords, kind)) + ' ' + written + '\n'});
    if (saysTheSame(withEdits(text, edits), kb, budget, renaming))
        return {std::move(edits)};
    return refuse({kRenameChangesMeaning, {written}});
}

} // namespace alcove
