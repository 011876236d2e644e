// What follows from a union without reasoning by cases, as inclusions that the saturation can apply.
//
// These raise the lower bounds. Without them, a class below a union stays open whenever the union gives it a
// subsumer.

#include "reasoner/engines/hybrid/union_lemmas.h"

#include <absl/container/flat_hash_map.h>

namespace alcove {
namespace {

/// The lemmas for a union or a disjointness are quadratic in its length.
constexpr std::size_t kLongestListUsed = 16;

using DisjointnessMap = absl::flat_hash_map<Term, std::vector<Term>>;

/// For each class name, those that are stated to be disjoint from it.
DisjointnessMap toldDisjointness(const Terms& terms, std::span<const Term> axioms) {
    DisjointnessMap disjoint;
    const auto separate = [&](std::span<const Term> concepts) {
        for (std::size_t one = 0; one < concepts.size(); ++one)
            for (std::size_t other = 0; other < concepts.size(); ++other)
                if (one != other && terms.kind(concepts[other]) == Kind::Class)
                    disjoint[concepts[one]].push_back(concepts[other]);
    };
    for (const Term axiom : axioms) {
        const std::span<const Term> parts = terms.arguments(axiom);
        if (terms.kind(axiom) == Kind::DisjointClasses && parts.size() <= kLongestListUsed)
            separate(parts);
        if (terms.kind(axiom) != Kind::SubClassOf)
            continue;
        if (terms.kind(parts[1]) == Kind::Not)
            separate(std::array{parts[0], terms.argument(parts[1], 0)});
        else if (parts[1] == kBottom && terms.kind(parts[0]) == Kind::And &&
                 terms.arguments(parts[0]).size() == 2)
            separate(terms.arguments(parts[0]));
    }
    return disjoint;
}

class LemmaFinder {
public:
    LemmaFinder(Terms& terms, const HornPart& part, ClassList classes)
        : terms_(terms), classes_(classes), disjoint_(toldDisjointness(terms, part.applied)) {}

    // Common subsumer:  A ⊑ B₁ ⊔ … ⊔ Bₙ   Bᵢ ⊑ C for each satisfiable Bᵢ
    //                   ────────────────────────────────────────────────
    //                                        A ⊑ C
    void addCommonSubsumers(Term premise, std::span<const saturation::Bound> operands) {
        std::size_t possible = 0;
        absl::flat_hash_map<std::uint32_t, std::size_t> counts;
        const saturation::Bound* last = nullptr;
        for (const saturation::Bound& operand : operands) {
            if (operand.isUnsatisfiable())
                continue;
            ++possible;
            last = &operand;
            for (const std::uint32_t position : operand.subsumers)
                ++counts[position];
        }
        if (last == nullptr)
            return include(premise, kBottom);
        for (const std::uint32_t position : last->subsumers)
            if (position != kTopPosition && counts[position] == possible)
                include(premise, classes_[position]);
    }

    // Unit resolution:  A ⊑ B₁ ⊔ … ⊔ Bₙ   Bᵢ ⊓ Dᵢ ⊑ ⊥ for each i but k
    //                   ──────────────────────────────────────────────
    //                              A ⊓ (all those Dᵢ) ⊑ Bₖ
    void addUnitResolvents(const saturation::Check& check, std::span<const saturation::Bound> operands) {
        std::vector<Term> outside;
        outside.reserve(operands.size());
        for (const saturation::Bound& operand : operands)
            outside.push_back(operand.isUnsatisfiable() ? kTop : nameOutside(operand.subsumers));
        for (std::size_t at = 0; at < operands.size(); ++at) {
            std::vector<Term> conditions = outside;
            conditions[at] = check.sub;
            include(terms_.make(Kind::And, conditions), check.operands[at]);
        }
    }

    std::vector<Term> lemmas;

private:
    /// A name for what is stated to be disjoint from one of the classes. Operands share it where they can,
    /// since a large part of a terminology may derive it.
    Term nameOutside(const Subsumers& positions) {
        std::vector<Term> disjoint;
        for (const std::uint32_t position : positions)
            if (const auto found = disjoint_.find(classes_[position]); found != disjoint_.end())
                disjoint.insert(disjoint.end(), found->second.begin(), found->second.end());
        std::ranges::sort(disjoint);
        const auto [entry, added] = outside_.try_emplace(disjoint);
        if (added) {
            entry->second = internalName(terms_, Kind::Class, "outside", outside_.size());
            for (const Term name : disjoint)
                include(name, entry->second);
        }
        return entry->second;
    }

    void include(Term sub, Term super) { lemmas.push_back(terms_.make(Kind::SubClassOf, {sub, super})); }

    Terms& terms_;
    ClassList classes_;
    DisjointnessMap disjoint_;
    absl::flat_hash_map<std::vector<Term>, Term> outside_;
};

} // namespace

std::vector<Term> unionLemmas(Terms& terms, const HornPart& part, std::span<const saturation::Bound> bounds,
                              ClassList classes, Budget& budget) {
    LemmaFinder finder(terms, part, classes);
    for (const saturation::Check& check : part.checked) {
        budget.poll();
        const std::span<const saturation::Bound> operands = bounds.first(check.operands.size());
        bounds = bounds.subspan(operands.size());
        if (operands.empty())
            continue;
        finder.addCommonSubsumers(check.sub, operands);
        if (operands.size() <= kLongestListUsed)
            finder.addUnitResolvents(check, operands);
    }
    return std::move(finder.lemmas);
}

} // namespace alcove
