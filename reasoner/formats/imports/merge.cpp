#include "reasoner/formats/imports/merge.h"

#include "reasoner/kb/traversal.h"

namespace alcove::formats {
namespace {

constexpr Term kNotCopied{~std::uint32_t{0}};

class TermCopier {
public:
    TermCopier(const Terms& from, Terms& to, Labels& taken);

    Term copy(Term root);

private:
    Term copyOne(Term term);

    const Terms& from_;
    Terms& to_;
    Labels& taken_;
    std::vector<Term> copies_;
    std::vector<Term> arguments_;
};

TermCopier::TermCopier(const Terms& from, Terms& to, Labels& taken)
    : from_(from), to_(to), taken_(taken), copies_(from.size(), kNotCopied) {}

Term TermCopier::copy(Term root) {
    visitBottomUp(
        from_, root, [&](Term term) { return copies_[indexOf(term)] != kNotCopied; },
        [&](Term term) { copies_[indexOf(term)] = copyOne(term); });
    return copies_[indexOf(root)];
}

Term TermCopier::copyOne(Term term) {
    const Kind kind = from_.kind(term);
    if (kind == Kind::AnonymousIndividual) {
        std::string label(from_.text(term));
        for (std::size_t number = 2; !taken_.insert(label).second; ++number)
            label.assign(from_.text(term)).append("_").append(std::to_string(number));
        return to_.leaf(kind, label);
    }
    if (isLeaf(kind))
        return to_.leaf(kind, from_.text(term));
    arguments_.clear();
    for (const Term argument : from_.arguments(term))
        arguments_.push_back(copies_[indexOf(argument)]);
    return to_.make(kind, arguments_, from_.number(term));
}

} // namespace

void addLabelsOf(const KnowledgeBase& kb, Labels& labels) {
    std::vector<Term> roots = kb.ontologyAnnotations;
    for (const Axiom& axiom : kb.axioms)
        roots.insert(roots.end(), {axiom.body, axiom.annotations});
    for (const Term term : subterms(*kb.terms, roots))
        if (kb.terms->kind(term) == Kind::AnonymousIndividual)
            labels.emplace(kb.terms->text(term));
}

void appendSource(KnowledgeBase& kb, const KnowledgeBase& file, const std::string& path, Labels& taken,
                  Budget& budget) {
    const auto source = static_cast<std::uint32_t>(kb.sources.size());
    kb.sources.push_back(path);
    TermCopier copier(*file.terms, *kb.terms, taken);
    for (const Axiom& axiom : file.axioms) {
        budget.poll();
        kb.axioms.push_back({copier.copy(axiom.body), copier.copy(axiom.annotations), axiom.span});
        kb.axioms.back().span.source = source;
    }
    for (Diagnostic diagnostic : file.diagnostics) {
        diagnostic.span.source = source;
        for (Span& related : diagnostic.related)
            related.source = source;
        kb.diagnostics.push_back(std::move(diagnostic));
    }
}

void moveToStore(KnowledgeBase& kb, const std::shared_ptr<Terms>& terms, Labels& taken, Budget& budget) {
    TermCopier copier(*kb.terms, *terms, taken);
    const auto move = [&](Term& term) {
        budget.poll();
        term = copier.copy(term);
    };
    for (Axiom& axiom : kb.axioms) {
        move(axiom.body);
        move(axiom.annotations);
    }
    for (Term& annotation : kb.ontologyAnnotations)
        move(annotation);
    for (Query& query : kb.queries)
        move(query.question.subject);
    for (Mention& mention : kb.mentions)
        move(mention.entity);
    for (InterpretationBlock& block : kb.interpretations)
        for (InterpretationBlock::Extension& extension : block.extensions)
            move(extension.name);
    kb.terms = terms;
}

} // namespace alcove::formats
