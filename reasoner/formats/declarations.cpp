#include "reasoner/formats/declarations.h"

#include "reasoner/formats/iris.h"
#include "reasoner/formats/reading.h"
#include "reasoner/kb/traversal.h"

namespace alcove::formats {
namespace {

constexpr MessageType kUndeclaredEntity =
    messageType("undeclared-entity", "<%1> is not declared, and is read as %2");
constexpr MessageType kUndeclaredEntities =
    messageType("undeclared-entities",
                "<%1> is not declared, and is read as %2 (names of that kind without a declaration: %3)");

/// In the order of `Kind`.
constexpr std::array kDeclaredKinds{
    messageType("undeclared-a-class", "a class"), messageType("undeclared-a-role", "an object property"),
    messageType("undeclared-a-data-property", "a data property"),
    messageType("undeclared-an-annotation-property", "an annotation property"),
    messageType("undeclared-a-datatype", "a datatype")};

bool needsDeclaration(const Terms& terms, Term term) {
    const Kind kind = terms.kind(term);
    return isEntity(kind) && !isBuiltIn(term) && (kind == Kind::Class || !isReserved(terms.text(term)));
}

} // namespace

std::vector<Undeclared> undeclaredEntities(const KnowledgeBase& kb) {
    const Terms& terms = *kb.terms;
    std::vector<bool> done(terms.size());
    for (const Axiom& axiom : kb.axioms)
        if (terms.kind(axiom.body) == Kind::Declaration)
            done[indexOf(terms.argument(axiom.body, 0))] = true;
    // Most files declare everything, and a pass over the store shows that sooner than a walk of the axioms.
    std::uint32_t first = 0;
    while (first < done.size() && (done[first] || !needsDeclaration(terms, Term{first})))
        ++first;
    if (first == done.size())
        return {};
    std::vector<Undeclared> found;
    const auto search = [&](Term root, Span span) {
        visitBottomUp(
            terms, root, [&](Term term) -> bool { return done[indexOf(term)]; },
            [&](Term term) {
                done[indexOf(term)] = true;
                if (needsDeclaration(terms, term))
                    found.push_back({term, span});
            });
    };
    for (const Term annotation : kb.ontologyAnnotations)
        search(annotation, {});
    for (const Axiom& axiom : kb.axioms) {
        if (axiom.span.source != 0 || terms.kind(axiom.body) == Kind::UnmappedTriple)
            continue;
        search(axiom.body, axiom.span);
        search(axiom.annotations, axiom.span);
    }
    return found;
}

void reportUndeclaredEntities(KnowledgeBase& kb) {
    std::array<std::vector<Undeclared>, kDeclaredKinds.size()> byKind;
    for (const Undeclared& found : undeclaredEntities(kb))
        if (const auto kind = static_cast<std::size_t>(kb.terms->kind(found.entity)); kind < byKind.size())
            byKind[kind].push_back(found);
    for (std::size_t kind = 0; kind < byKind.size(); ++kind) {
        const std::vector<Undeclared>& found = byKind[kind];
        if (!found.empty())
            kb.diagnostics.push_back(
                {Severity::Warning,
                 found.front().firstUse,
                 {found.size() == 1 ? kUndeclaredEntity : kUndeclaredEntities,
                  {kb.terms->text(found.front().entity), kDeclaredKinds[kind], found.size()}}});
    }
}

} // namespace alcove::formats
