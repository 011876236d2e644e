#include "reasoner/translate/transformation.h"

#include "reasoner/kb/traversal.h"
#include "reasoner/kb/vocabulary.h"
#include "reasoner/syntax/lex/characters.h"
#include "reasoner/syntax/lex/keywords.h"
#include "reasoner/syntax/print/speller.h"
#include "reasoner/syntax/print/term_writer.h"

namespace alcove::procedures {
namespace {

constexpr std::size_t kMostWrittenSymbols = 4'000'000;
constexpr MessageType kTooManySymbols =
    messageType("statement-too-long", "one statement would have more than %1 symbols");

/// Whether the parser could take an undeclared entity for something else.
bool couldBeMistaken(const Terms& terms, Term entity, const Printer& printer, const dl::Puns& puns) {
    const Kind kind = terms.kind(entity);
    if (isBuiltIn(entity) || dl::builtInKind(terms.text(entity)) == kind)
        return false;
    if (puns.otherKindsOf(entity) != 0)
        return true;
    if (kind != Kind::Class && kind != Kind::ObjectProperty)
        return kind != Kind::NamedIndividual;
    return isLowerCase(dl::initialOf(printer.printIri(terms.text(entity)))) != (kind == Kind::ObjectProperty);
}

} // namespace

std::string dlText(const Source& source, std::span<const Term> axioms, std::span<const Query> queries,
                   Budget& budget) {
    const Terms& terms = source.terms();
    const Printer printer(source.kb);
    const PrintOptions options;
    dl::TermWriter writer(terms, printer, options);
    std::string text;
    const auto endParagraph = [&] { text += text.empty() || text.ends_with("\n\n") ? "" : "\n"; };
    if (source.isWhole) {
        writer.puns.prepareForMany();
        for (const auto& [name, space] : source.kb.prefixes.declared()) {
            text += "prefix " + (name.empty() ? name : dl::quoteName(name)) + ": ";
            appendQuoted(text, space, '<', '>');
            text += '\n';
        }
        std::vector<Term> roots(axioms.begin(), axioms.end());
        for (const Query& query : queries)
            roots.push_back(query.question.subject);
        for (const Term term : subterms(terms, roots)) {
            budget.poll();
            if (isEntity(terms.kind(term)) && couldBeMistaken(terms, term, printer, writer.puns))
                text += "use " + std::string(dl::wordOfKind(dl::kKindWords, terms.kind(term))) + ' ' +
                        printer.printIri(terms.text(term)) + '\n';
        }
        endParagraph();
    }
    for (const Term axiom : axioms) {
        budget.poll();
        // Parts are shared in the store, so a small term can be very long to write.
        if (writtenSize(terms, axiom, kMostWrittenSymbols) == kMostWrittenSymbols)
            throw Interrupted({kTooManySymbols, {kMostWrittenSymbols}});
        (text += writer.write(axiom)) += '\n';
    }
    if (!queries.empty())
        endParagraph();
    for (const Query& query : queries)
        (text += printer.print(query)) += '\n';
    return text;
}

FreshNames::FreshNames(const KnowledgeBase& kb, std::span<const Term> alsoUsed)
    : terms_(*kb.terms), namespace_(kb.prefixes.find("").value_or(iri::kDefaultNamespace)) {
    // The store itself cannot tell: it also holds the names that earlier translations made.
    std::vector<Term> roots(alsoUsed.begin(), alsoUsed.end());
    for (const Axiom& axiom : kb.axioms)
        roots.push_back(axiom.body);
    for (const Query& query : kb.queries)
        roots.push_back(query.question.subject);
    for (const Term term : subterms(terms_, roots))
        if (isEntity(terms_.kind(term)) && terms_.text(term).starts_with(namespace_))
            taken_.emplace(terms_.text(term).substr(namespace_.size()));
}

Term FreshNames::numbered(Kind kind, const std::string& stem) {
    std::string name;
    while (name.empty() || !taken_.insert(name).second)
        name = stem + std::to_string(++counts_[stem]);
    return terms_.leaf(kind, namespace_ + name);
}

Term FreshNames::named(Kind kind, const std::string& name) {
    return taken_.insert(name).second ? terms_.leaf(kind, namespace_ + name) : numbered(kind, name);
}

} // namespace alcove::procedures
