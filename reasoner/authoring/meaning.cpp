#include "reasoner/authoring/meaning.h"

#include "reasoner/authoring/edits.h"
#include "reasoner/kb/traversal.h"
#include "reasoner/syntax/parser.h"

namespace alcove {
namespace {

constexpr MessageType kWouldChangeMeaning =
    messageType("would-change-meaning", "the text was left as it is, because its meaning would have changed");

class StoreCopier {
public:
    StoreCopier(const Terms& from, Terms& to, Renaming renaming)
        : from_(from), to_(to), renaming_(std::move(renaming)), copies_(from.size()) {}

    Term operator()(Term root) {
        visitBottomUp(
            from_, root, [this](Term term) { return copies_[indexOf(term)].has_value(); },
            [this](Term term) {
                const Kind kind = from_.kind(term);
                parts_.clear();
                for (const Term part : from_.arguments(term))
                    parts_.push_back(*copies_[indexOf(part)]);
                copies_[indexOf(term)] = isLeaf(kind)
                                             ? to_.leaf(kind, renaming_ ? renaming_(term) : from_.text(term))
                                             : to_.make(kind, parts_, from_.number(term));
            });
        return *copies_[indexOf(root)];
    }

private:
    const Terms& from_;
    Terms& to_;
    Renaming renaming_;
    std::vector<std::optional<Term>> copies_;
    std::vector<Term> parts_;
};

} // namespace

bool saysTheSame(std::string_view text, const KnowledgeBase& kb, Budget& budget, const Renaming& renaming) {
    // In a store of its own: a name that is read as another kind here would stay in that of `kb` as a pun.
    KnowledgeBase read{.sources = kb.sources};
    StoreCopier copied(*kb.terms, *read.terms, renaming);
    parseDl(text, read, budget, [&](KnowledgeBase& importing) {
        for (const Axiom& axiom : kb.axioms) {
            budget.poll();
            if (axiom.span.source != 0)
                importing.axioms.push_back({copied(axiom.body), copied(axiom.annotations), axiom.span});
        }
    });
    const auto sameTerm = [&](Term old, Term now) {
        budget.poll();
        return copied(old) == now;
    };
    const auto sameAxiom = [&](const Axiom& old, const Axiom& now) {
        return sameTerm(old.body, now.body) && sameTerm(old.annotations, now.annotations);
    };
    const auto sameQuery = [&](const Query& old, const Query& now) {
        return old.expects == now.expects &&
               Question{old.question.type, copied(old.question.subject), old.question.finite} == now.question;
    };
    const auto sameExtension = [&](const auto& old, const auto& now) {
        return sameTerm(old.name, now.name) && old.elements == now.elements && old.pairs == now.pairs;
    };
    const auto sameBlock = [&](const InterpretationBlock& old, const InterpretationBlock& now) {
        return old.name == now.name && old.domain == now.domain &&
               std::ranges::equal(old.extensions, now.extensions, sameExtension);
    };
    return kb.ontologyIri == read.ontologyIri && kb.versionIri == read.versionIri &&
           std::ranges::equal(kb.imports, read.imports, {}, &Import::iri, &Import::iri) &&
           std::ranges::equal(kb.ontologyAnnotations, read.ontologyAnnotations, sameTerm) &&
           std::ranges::equal(kb.axioms, read.axioms, sameAxiom) &&
           std::ranges::equal(kb.queries, read.queries, sameQuery) &&
           std::ranges::equal(kb.interpretations, read.interpretations, sameBlock);
}

Outcome<TextEdits> ifTheySay(TextEdits edits, std::string_view text, const KnowledgeBase& meant,
                             Budget& budget, const Renaming& renaming) {
    if (!edits.empty() && !saysTheSame(withEdits(text, edits), meant, budget, renaming))
        return {std::nullopt, {kWouldChangeMeaning}};
    return {std::move(edits)};
}

FaultyPlaces::FaultyPlaces(const KnowledgeBase& kb) {
    for (const Diagnostic& diagnostic : kb.diagnostics)
        if (diagnostic.severity == Severity::Error && diagnostic.span.source == 0)
            places_.push_back(diagnostic.span.begin);
    std::ranges::sort(places_);
}

bool FaultyPlaces::anyWithin(std::uint32_t begin, std::uint32_t end) const {
    const auto place = std::ranges::lower_bound(places_, begin);
    return place != places_.end() && *place <= end;
}

} // namespace alcove
