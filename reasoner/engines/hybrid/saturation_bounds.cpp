// Classification by lower and upper bounds, for an ontology that is nearly in EL. Konclude and MORe also pair
// a tableau with a saturation (Glimm and Kazakov, "Classical Algorithms for Reasoning and Explanation in
// Description Logics", Section 5).
//
// The Horn part of the axioms gives each class a lower bound on its subsumers, and each model of all the
// axioms an upper bound. Where the two meet, the class is settled, and the tableau gets only the others.
// Choosing one engine for the whole ontology is simpler, but then a single axiom outside EL sends every class
// to the tableau.

#include "reasoner/engines/hybrid/saturation_bounds.h"

#include "reasoner/analysis/influence.h"
#include "reasoner/base/statistics.h"
#include "reasoner/engines/hybrid/union_lemmas.h"
#include "reasoner/engines/saturation/engine.h"
#include "reasoner/engines/saturation/fragment.h"
#include "reasoner/kb/traversal.h"

#include <absl/container/flat_hash_set.h>

namespace alcove {
namespace {

using saturation::Bound;

/// Two engines pay off if most of this many classes are settled.
constexpr std::size_t kClassesSampled = 32;
constexpr std::size_t kMostOperandsTried = 4;

struct HornSplit {
    HornPart horn;
    bool hasIndividuals = false;
};

/// Has it checked that some names are empty, so that the axioms hold. False if none would do.
/// A model without individuals can stand beside any model of all the axioms, so it need not meet what is said
/// of them.
bool addAsEmptyNames(Terms& terms, std::span<const Term> axioms, HornPart& part, Budget& budget) {
    Emptying emptying{[&](Term name) { return terms.kind(name) == Kind::Class ? 1 : 1000; }};
    absl::flat_hash_set<Term> emptied;
    for (const Term axiom : axioms) {
        budget.poll();
        std::optional<std::vector<Term>> names = namesToEmpty(terms, axiom, emptying);
        if (!names && !std::exchange(emptying.withoutIndividuals, true))
            names = namesToEmpty(terms, axiom, emptying);
        if (!names)
            return false;
        for (const Term name : *names)
            if (const Kind kind = terms.kind(name); emptied.insert(name).second)
                part.checked.push_back({kind == Kind::Class ? name
                                        : kind == Kind::ObjectProperty
                                            ? terms.make(Kind::Some, {name, kTop})
                                            : terms.make(Kind::DataSome, {name, kAnyLiteral})});
    }
    // If one individual fails a check, all are unsettled.
    if (emptying.withoutIndividuals)
        part.checked.push_back(
            {terms.make(Kind::OneOf, {internalName(terms, Kind::AnonymousIndividual, "unsettled")})});
    return true;
}

void declareCheckedRoles(Terms& terms, HornPart& part) {
    std::vector<Term> sides;
    for (const saturation::Check& check : part.checked)
        sides.insert(sides.end(), {check.sub, check.super});
    for (const Term term : subterms(terms, sides))
        if (terms.kind(term) == Kind::ObjectProperty || terms.kind(term) == Kind::DataProperty)
            part.applied.push_back(terms.make(Kind::Declaration, {term}));
}

std::optional<HornSplit> hornSplitOf(Terms& terms, std::span<const Term> axioms,
                                     std::size_t axiomsForEachOther, Budget& budget) {
    if (axioms.size() < axiomsForEachOther)
        return std::nullopt;
    std::vector<bool> hasIndividual(terms.size());
    for (const Term term : subterms(terms, axioms)) {
        const Kind kind = terms.kind(term);
        const std::span<const Term> parts = terms.arguments(term);
        const bool joinsAll =
            std::ranges::count(parts.first(kind == Kind::SubObjectPropertyOf ? 1 : parts.size()), kTopRole) >
            0;
        if (joinsAll || isFeaturePredicate(kind))
            return std::nullopt;
        hasIndividual[indexOf(term)] =
            isIndividual(kind) || kind == Kind::HasKey ||
            std::ranges::any_of(parts, [&](Term part) -> bool { return hasIndividual[indexOf(part)]; });
    }
    const std::vector<bool> isEl = saturation::whichAreElAxioms(terms, axioms);
    HornSplit split;
    std::vector<Term> others;
    // The tableau has to look at the individuals anyway, so it gains nothing from their being in EL.
    std::size_t outside = 0;
    for (std::size_t at = 0; at < axioms.size(); ++at) {
        budget.poll();
        const Term axiom = axioms[at];
        split.hasIndividuals = split.hasIndividuals || hasIndividual[indexOf(axiom)];
        outside += !isEl[at] || hasIndividual[indexOf(axiom)] ? 1 : 0;
        (isEl[at] && terms.kind(axiom) != Kind::HasKey ? split.horn.applied : others).push_back(axiom);
    }
    if (outside * axiomsForEachOther > axioms.size())
        return std::nullopt;
    if (!addAsEmptyNames(terms, addToHornPart(terms, others, split.horn, budget), split.horn, budget))
        return std::nullopt;
    declareCheckedRoles(terms, split.horn);
    return split;
}

class BoundFinder {
public:
    BoundFinder(const std::shared_ptr<Terms>& terms, const HornPart& part, ClassList classes, Budget& budget)
        : terms_(*terms), part_(part), classes_(classes), budget_(budget),
          engine_(terms, part.applied, budget, part.checked), seenIn_(classes.size()) {}

    /// Adds what follows from the unions and needs no choice. False if the axioms prove inconsistent.
    bool addLemmas() {
        std::vector<Term> operands;
        for (const saturation::Check& check : part_.checked) {
            operands.insert(operands.end(), check.operands.begin(), check.operands.end());
            operandsToTry_ = std::max(operandsToTry_, std::min(check.operands.size(), kMostOperandsTried));
        }
        if (!operands.empty()) {
            const std::vector<Term> lemmas =
                unionLemmas(terms_, part_, engine_.bounds(operands, classes_, budget_), classes_, budget_);
            statistics::count(statistics::Counter::UnionLemmas, lemmas.size());
            if (!engine_.change(lemmas, {}, budget_))
                throw std::logic_error("the saturation refused an inclusion of names");
        }
        return engine_.isConsistent(budget_);
    }

    /// An empty list for each name that stays open.
    std::vector<Subsumers> settle(std::span<const Term> names) {
        engine_.pick(std::nullopt);
        std::vector<Subsumers> sure;
        sure.reserve(names.size());
        std::vector<Open> open;
        for (Bound& bound : engine_.bounds(names, classes_, budget_)) {
            if (!bound.isOfModel && !bound.isUnsatisfiable())
                open.push_back({sure.size()});
            sure.push_back(std::move(bound.subsumers));
        }
        for (std::size_t operand = 0; !open.empty() && operand < operandsToTry_; ++operand) {
            engine_.pick(operand);
            std::vector<Term> openNames;
            openNames.reserve(open.size());
            for (const Open& each : open)
                openNames.push_back(names[each.position]);
            for (auto each = open.begin();
                 const Bound& bound : engine_.bounds(openNames, classes_, budget_)) {
                if (bound.isOfModel)
                    intersect(each->possible, bound.subsumers);
                ++each;
            }
            std::erase_if(
                open, [&](const Open& each) { return each.possible.size() == sure[each.position].size(); });
        }
        for (const Open& each : open)
            sure[each.position].clear();
        return sure;
    }

private:
    struct Open {
        std::size_t position = 0;
        /// What holds in all models so far.
        Subsumers possible;
    };

    /// An empty list stands for all classes.
    void intersect(Subsumers& kept, const Subsumers& others) {
        budget_.poll();
        if (kept.empty()) {
            kept = others;
            return;
        }
        ++round_;
        for (const std::uint32_t position : others)
            seenIn_[position] = round_;
        std::erase_if(kept, [&](std::uint32_t position) { return seenIn_[position] != round_; });
    }

    Terms& terms_;
    const HornPart& part_;
    ClassList classes_;
    Budget& budget_;
    saturation::Engine engine_;
    std::size_t operandsToTry_ = 0;
    std::vector<std::size_t> seenIn_;
    std::size_t round_ = 0;
};

} // namespace

std::optional<Settled> settleBySaturation(const std::shared_ptr<Terms>& terms, std::span<const Term> axioms,
                                          ClassList classes, Budget& budget, std::size_t axiomsForEachOther) {
    const std::optional<HornSplit> split = hornSplitOf(*terms, axioms, axiomsForEachOther, budget);
    if (!split)
        return std::nullopt;
    BoundFinder finder(terms, split->horn, classes, budget);
    if (!finder.addLemmas())
        return std::nullopt;
    std::vector<Term> sample;
    for (std::size_t at = kBottomPosition + 1; at < classes.size();
         at += classes.size() / kClassesSampled + 1)
        sample.push_back(classes[at]);
    if (static_cast<std::size_t>(std::ranges::count_if(finder.settle(sample), &Subsumers::empty)) * 2 >
        sample.size())
        return std::nullopt;
    Settled settled{finder.settle(classes)};
    const auto open = static_cast<std::size_t>(std::ranges::count_if(settled.subsumers, &Subsumers::empty));
    settled.isComplete = !split->hasIndividuals && open == 0;
    statistics::count(statistics::Counter::ClassesSettled, classes.size() - open);
    statistics::count(statistics::Counter::ClassesLeftOpen, open);
    return settled;
}

} // namespace alcove
