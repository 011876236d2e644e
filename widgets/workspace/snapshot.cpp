#include "widgets/workspace/snapshot.h"

#include "reasoner/syntax/lex/names.h"
#include "widgets/workspace/jobs.h"
#include "widgets/workspace/reasoner_pool.h"

namespace alcove {

Snapshot::Snapshot(KnowledgeBase knowledgeBase, std::uint64_t revisionNumber)
    : Snapshot(std::make_shared<const KnowledgeBase>(std::move(knowledgeBase)), revisionNumber, nullptr) {}

Snapshot::Snapshot(std::shared_ptr<const KnowledgeBase> knowledgeBase, std::uint64_t revisionNumber,
                   const Snapshot* earlier, std::shared_ptr<const KnowledgeBase> loadedPart)
    : revision(revisionNumber), kb(std::move(knowledgeBase)),
      reasonedKb(loadedPart ? std::move(loadedPart) : std::shared_ptr(kb)),
      names(*kb, earlier ? &earlier->names : nullptr),
      reasoners_(earlier && earlier->kb->terms == kb->terms && earlier->isAsLoaded() == isAsLoaded()
                     ? earlier->reasoners_
                     : std::make_shared<ReasonerPool>(isAsLoaded())) {}

Snapshot::~Snapshot() = default;

std::optional<Term> Snapshot::findName(TokenType type, std::string_view written) const {
    const std::string iri = dl::iriOfName(type, written, kb->prefixes);
    for (const Kind kind : dl::kInferredKinds)
        if (const std::optional<Term> found = terms().findLeaf(kind, iri))
            return found;
    return terms().findLeaf(Kind::AnnotationProperty, iri);
}

QString Snapshot::textOf(const Question& question) const {
    return (question.finite ? "⊨fin " : "") + QString::fromStdString(names.printer().print(question));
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
    reasoners_->lendAny(kb, use);
}

void Snapshot::withClassifier(const std::function<void(Reasoner&)>& use) const {
    reasoners_->lendClassifier(kb, use);
}

SnapshotPtr makeSnapshot(KnowledgeBase kb, std::uint64_t revision) {
    return makeSnapshot(std::make_shared<const KnowledgeBase>(std::move(kb)), revision, nullptr);
}

SnapshotPtr makeSnapshot(std::shared_ptr<const KnowledgeBase> kb, std::uint64_t revision,
                         const Snapshot* earlier, std::shared_ptr<const KnowledgeBase> loadedPart) {
    return {new Snapshot(std::move(kb), revision, earlier, std::move(loadedPart)),
            [](const Snapshot* snapshot) { discardInBackground(SnapshotPtr(snapshot)); }};
}

} // namespace alcove
