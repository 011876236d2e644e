#include "reasoner/syntax/parse/syntax_tree.h"

#include "reasoner/syntax/advice/slips.h"
#include "reasoner/syntax/lex/names.h"

namespace alcove::dl {

Document::Document(std::string_view source, KnowledgeBase& target, Budget& limits)
    : text(source), kb(target), terms(*target.terms), budget(limits), lines(source) {
    // Growing would copy them. What stays unused is never touched, and so costs no memory.
    constexpr std::size_t kBytesPerNode = 6;
    nodes.reserve(text.size() / kBytesPerNode);
}

std::uint32_t Document::nameOf(Token token) {
    const auto [spelled, isNew] = bySpelling_.try_emplace(wordOf(token, text), 0);
    if (!isNew) {
        ++names[spelled->second].tokens;
        return spelled->second;
    }
    Name& name = names.emplace_back(Name{iriOfName(token.type, wordOf(token, text), kb.prefixes), token});
    const auto [found, isNewIri] = byIri_.try_emplace(name.iri, static_cast<std::uint32_t>(names.size() - 1));
    if (!isNewIri)
        names.pop_back();
    else if (const std::optional<Kind> kind = builtInKind(name.iri))
        name.declared = setOf(*kind);
    ++names[found->second].tokens;
    return spelled->second = found->second;
}

void Document::report(Severity severity, Fault fault, bool leavesOut) {
    Diagnostic diagnostic{severity, lines.spanOf(fault.begin, fault.end), std::move(fault.message),
                          leavesOut};
    if (fault.related)
        diagnostic.related.push_back(lines.spanOf(fault.related->begin, fault.related->end));
    diagnostic.fixes = std::move(fault.fixes);
    kb.diagnostics.push_back(std::move(diagnostic));
}

void Document::fail(Statement& statement, Fault fault) {
    statement.failed = true;
    explainKindSlip(fault, *this, statement);
    report(Severity::Error, std::move(fault), statement.type == Statement::Type::Axiom);
}

} // namespace alcove::dl
