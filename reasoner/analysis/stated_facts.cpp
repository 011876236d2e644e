#include "reasoner/analysis/stated_facts.h"

#include <absl/container/inlined_vector.h>

namespace alcove {
namespace {

bool isEquivalenceOfNames(Kind kind) {
    return kind == Kind::EquivalentClasses || kind == Kind::EquivalentObjectProperties ||
           kind == Kind::EquivalentDataProperties;
}

bool isInclusionOfNames(Kind kind) {
    return kind == Kind::SubClassOf || kind == Kind::SubObjectPropertyOf || kind == Kind::SubDataPropertyOf;
}

/// How well an axiom defines its subject; higher is better.
int definingRank(const Axiom& axiom, Kind kind) {
    const int byKind = isEquivalenceOfNames(kind)                                 ? 4
                       : isInclusionOfNames(kind) || kind == Kind::ClassAssertion ? 3
                       : isLogicalAxiom(kind)                                     ? 2
                                                                                  : 1;
    return axiom.span.source == 0 ? byKind + 5 : byKind;
}

} // namespace

StatedFacts::StatedFacts(const KnowledgeBase& kb, Budget& budget) {
    const Terms& terms = *kb.terms;
    for (AxiomIndex index = 0; index < kb.axioms.size(); ++index) {
        budget.poll();
        const Kind kind = terms.kind(kb.axioms[index].body);
        const std::span<const Term> parts = terms.arguments(kb.axioms[index].body);
        if (isInclusionOfNames(kind)) {
            add(terms, parts[0], parts[1], index);
        } else if (kind == Kind::ClassAssertion) {
            add(terms, parts[1], parts[0], index);
        } else if (kind == Kind::DisjointUnion) {
            for (const Term part : parts.subspan(1))
                add(terms, part, parts[0], index);
        } else if (isEquivalenceOfNames(kind) && !parts.empty()) {
            // Through the first operand, so that a long equivalence costs no more than its length.
            for (const Term part : parts.subspan(1)) {
                add(terms, parts[0], part, index);
                add(terms, part, parts[0], index);
            }
        }
    }
}

void StatedFacts::add(const Terms& terms, Term lower, Term upper, AxiomIndex axiom) {
    if (!isEntity(terms.kind(lower)))
        return;
    absl::InlinedVector<Term, 8> pending{upper};
    while (!pending.empty()) {
        const Term next = pending.back();
        pending.pop_back();
        if (terms.kind(next) == Kind::And)
            pending.insert(pending.end(), terms.arguments(next).rbegin(), terms.arguments(next).rend());
        else if (isEntity(terms.kind(next)) && next != lower &&
                 axiomOf_.try_emplace({lower, next}, axiom).second)
            facts_.push_back({lower, next});
    }
}

std::optional<AxiomIndex> StatedFacts::find(Term lower, Term upper) const {
    const auto found = axiomOf_.find(std::pair(lower, upper));
    return found == axiomOf_.end() ? std::nullopt : std::optional(found->second);
}

absl::flat_hash_map<Term, Span> definingSpans(const KnowledgeBase& kb, std::span<const Term> names) {
    absl::flat_hash_map<Term, Span> spans;
    if (names.empty())
        return spans;
    const Terms& terms = *kb.terms;
    constexpr int kUnwanted = 100;
    constexpr int kMentionRank = 5;
    std::vector<std::uint8_t> ranks(terms.size(), kUnwanted);
    for (const Term name : names)
        ranks[indexOf(name)] = 0;
    const auto offer = [&](Term name, int rank, const Span& span) {
        if (rank > ranks[indexOf(name)]) {
            ranks[indexOf(name)] = static_cast<std::uint8_t>(rank);
            spans[name] = span;
        }
    };
    for (const Axiom& axiom : kb.axioms) {
        const Kind kind = terms.kind(axiom.body);
        const std::span<const Term> parts = terms.arguments(axiom.body);
        if (!parts.empty())
            offer(parts[kind == Kind::ClassAssertion ? 1 : 0], definingRank(axiom, kind), axiom.span);
    }
    for (const Mention& mention : kb.mentions)
        offer(mention.entity, kMentionRank, {.begin = mention.begin, .end = mention.end});
    return spans;
}

} // namespace alcove
