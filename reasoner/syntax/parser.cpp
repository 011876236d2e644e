#include "reasoner/syntax/parser.h"

#include "reasoner/syntax/advice/doubtful_text.h"
#include "reasoner/syntax/advice/known_names.h"
#include "reasoner/syntax/advice/unknown_names.h"
#include "reasoner/syntax/lex/iri_characters.h"
#include "reasoner/syntax/lex/names.h"
#include "reasoner/syntax/lex/statement_reader.h"
#include "reasoner/syntax/parse/messages.h"
#include "reasoner/syntax/parse/name_uses.h"
#include "reasoner/syntax/parse/statement_parser.h"

#include <algorithm>
#include <limits>

namespace alcove {
namespace {

bool refuseIfTooLarge(std::string_view text, KnowledgeBase& kb) {
    if (text.size() < std::numeric_limits<std::uint32_t>::max())
        return false;
    kb.diagnostics.push_back({Severity::Error, {}, {dl::kTooLarge}, true});
    return true;
}

/// The OWL readers percent-encode what no IRI may hold. A name that is typed as their file has it means
/// theirs.
void adoptEncodedNames(dl::Document& document, dl::KnownNames& known) {
    for (dl::Name& name : document.names)
        if (hasIllegalCharacter(name.iri) && known.kindsOf(name.iri) == 0 &&
            known.kindsOf(legalIri(name.iri)) != 0)
            name.iri = legalIri(name.iri);
}

} // namespace

void parseDl(std::string_view text, KnowledgeBase& kb, Budget& budget, const ImportLoader& loadImports) {
    dl::parseDocument(text, kb, budget, loadImports, nullptr);
}

void dl::parseDocument(std::string_view text, KnowledgeBase& kb, Budget& budget,
                       const ImportLoader& loadImports, NameUses* uses) {
    if (refuseIfTooLarge(text, kb))
        return;
    const Prefixes prefixes = declaredPrefixes(text);
    for (const auto& [name, iri] : prefixes.declared())
        kb.prefixes.declare(name, iri);
    const auto earlierDiagnostics = static_cast<std::ptrdiff_t>(kb.diagnostics.size());

    const bool isOnlyText = kb.axioms.empty() && kb.mentions.empty() && kb.queries.empty();
    dl::Document document(text, kb, budget);
    dl::StatementReader reader(text, kb.prefixes, budget);
    dl::StatementParser parser(document);
    for (std::span<const Token> tokens = reader.next(); !tokens.empty(); tokens = reader.next())
        parser.parseStatement(tokens);

    if (loadImports)
        loadImports(kb);
    std::vector<NameUse> found = declaredUses(document);
    if (kb.axioms.empty()) {
        dl::inferKinds(document, {});
    } else {
        KnownNames imported(kb, budget);
        adoptEncodedNames(document, imported);
        dl::inferKinds(document, [&](std::string_view iri) { return imported.kindsOf(iri); });
    }
    const bool conventional = addInferredUses(document, found);
    for (std::size_t at = 0; Name & name : document.names) {
        name.mentionedAs = name.declared != 0 ? name.declared : found[at].kinds();
        ++at;
    }
    if (uses != nullptr) {
        uses->assign(document, found);
        uses->conventional = conventional;
        uses->linesStandAlone = document.linesStandAlone;
    }
    dl::buildTerms(document);
    std::ranges::stable_sort(
        kb.diagnostics.begin() + earlierDiagnostics, kb.diagnostics.end(), {},
        [](const Diagnostic& found) { return std::pair(found.span.source, found.span.begin); });
    if (isOnlyText)
        renewWarnings(text, kb, budget);
}

KnowledgeBase parseDl(std::string_view text) {
    KnowledgeBase kb;
    Budget budget;
    parseDl(text, kb, budget);
    return kb;
}

ParsedQuestion parseQuestion(std::string_view text, const KnowledgeBase& kb) {
    KnowledgeBase scratch{.terms = kb.terms, .prefixes = kb.prefixes};
    if (refuseIfTooLarge(text, scratch))
        return {std::nullopt, std::move(scratch.diagnostics)};
    std::vector<Token> tokens;
    Lexer lexer(text, kb.prefixes);
    for (Token token = lexer.next(); token.type != TokenType::End; token = lexer.next())
        if (token.type != TokenType::LineEnd && token.type != TokenType::Comment)
            tokens.push_back(token);

    Budget budget;
    dl::Document document(text, scratch, budget);
    dl::StatementParser(document).parseQuestion(tokens);
    if (document.names.empty()) {
        dl::inferKinds(document, {});
        dl::buildTerms(document);
    } else {
        dl::KnownNames known(kb, budget);
        adoptEncodedNames(document, known);
        dl::inferKinds(document, [&](std::string_view iri) { return known.kindsOf(iri); });
        dl::buildTerms(document);
        dl::warnOfUnknownNames(text, scratch, known, scratch.diagnostics, budget);
    }
    return {scratch.queries.empty() ? std::nullopt : std::optional(scratch.queries.front().question),
            std::move(scratch.diagnostics)};
}

} // namespace alcove
