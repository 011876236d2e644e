#include "widgets/workspace/snapshot.h"

#include "reasoner/services/reasoner.h"
#include "reasoner/syntax/names.h"
#include "widgets/workspace/jobs.h"

namespace alcove {

Snapshot::Snapshot(KnowledgeBase knowledgeBase, std::uint64_t revisionNumber)
    : revision(revisionNumber), kb(std::make_shared<const KnowledgeBase>(std::move(knowledgeBase))),
      names(*kb) {}

Snapshot::~Snapshot() = default;

std::optional<Term> Snapshot::findName(TokenType type, std::string_view written) const {
    const std::string iri = dl::iriOfName(type, written, kb->prefixes);
    for (const Kind kind : dl::kInferredKinds)
        if (const std::optional<Term> found = terms().findLeaf(kind, iri))
            return found;
    return terms().findLeaf(Kind::AnnotationProperty, iri);
}

QString Snapshot::questionFor(Kind axiom, std::initializer_list<Term> arguments) const {
    return names.code(kb->terms->make(axiom, arguments));
}

QString Snapshot::inclusionQuestion(Term lower, Term upper) const {
    switch (terms().kind(lower)) {
    case Kind::Class:
        return questionFor(Kind::SubClassOf, {lower, upper});
    case Kind::ObjectProperty:
        return questionFor(Kind::SubObjectPropertyOf, {lower, upper});
    case Kind::DataProperty:
        return questionFor(Kind::SubDataPropertyOf, {lower, upper});
    default:
        return questionFor(Kind::ClassAssertion, {upper, lower});
    }
}

QString Snapshot::emptinessQuestion(Term name) const {
    const Kind kind = terms().kind(name);
    const Term members = kind == Kind::ObjectProperty ? kb->terms->make(Kind::Some, {name, kTop})
                         : kind == Kind::DataProperty ? kb->terms->make(Kind::DataSome, {name, kAnyLiteral})
                                                      : name;
    return questionFor(Kind::SubClassOf, {members, kBottom});
}

void Snapshot::withReasoner(const std::function<void(Reasoner&)>& use) const {
    std::shared_ptr<Reasoner> reasoner;
    if (const std::lock_guard lock(mutex_); !idleReasoners_.empty()) {
        reasoner = std::move(idleReasoners_.back());
        idleReasoners_.pop_back();
    }
    if (!reasoner)
        reasoner = std::make_shared<Reasoner>(kb);
    use(*reasoner); // An exception frees the reasoner, and with it the memory that may have run out.
    const std::lock_guard lock(mutex_);
    idleReasoners_.push_back(std::move(reasoner));
}

SnapshotPtr makeSnapshot(KnowledgeBase kb, std::uint64_t revision) {
    return {new Snapshot(std::move(kb), revision),
            [](const Snapshot* snapshot) { discardInBackground(SnapshotPtr(snapshot)); }};
}

} // namespace alcove
