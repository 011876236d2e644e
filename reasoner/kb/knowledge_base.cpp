#include "reasoner/kb/knowledge_base.h"

#include "reasoner/kb/traversal.h"

namespace alcove {

Signature signatureOf(const Terms& terms, std::span<const Term> axioms) {
    Signature signature;
    for (const Term term : subterms(terms, axioms)) {
        if (isBuiltIn(term))
            continue;
        switch (terms.kind(term)) {
        case Kind::Class:
            signature.classes.push_back(term);
            break;
        case Kind::ObjectProperty:
            signature.objectProperties.push_back(term);
            break;
        case Kind::DataProperty:
            signature.dataProperties.push_back(term);
            break;
        case Kind::NamedIndividual:
            signature.individuals.push_back(term);
            break;
        default:
            break;
        }
    }
    return signature;
}

Signature signatureOf(const KnowledgeBase& kb) {
    std::vector<Term> bodies;
    for (const Axiom& axiom : kb.axioms)
        if (const Kind kind = kb.terms->kind(axiom.body); isLogicalAxiom(kind) || kind == Kind::Declaration)
            bodies.push_back(axiom.body);
    return signatureOf(*kb.terms, bodies);
}

} // namespace alcove
