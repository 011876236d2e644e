#include "reasoner/services/partial_classification.h"

#include "reasoner/analysis/module.h"
#include "reasoner/kb/traversal.h"
#include "reasoner/saturation/engine.h"
#include "reasoner/saturation/fragment.h"

namespace alcove {
namespace {

constexpr std::uint32_t kDropped = UINT32_MAX;
/// Two engines pay off with at least this many EL axioms for each other one,
constexpr std::size_t kElAxiomsForEachOther = 20;
/// and if most of this many classes are settled.
constexpr std::size_t kClassesSampled = 32;

ClassResults classifyWhole(Prover& prover, ClassList classes, Budget& budget) {
    DecisionEngine& engine = prover.engine(budget);
    if (!engine.isConsistent(budget))
        return {false};
    ClassResults results{true, engine.classify(classes, budget), classes.size()};
    if (const auto* saturating = dynamic_cast<const saturation::Engine*>(&engine))
        results.derived = saturating->derivedClassCount();
    return results;
}

template <typename ClassifyModule>
ClassResults fillByModule(Prover& prover, ClassList classes, std::vector<Subsumers> known,
                          ClassifyModule classifyModule, Budget& budget) {
    const Terms& terms = *prover.terms();
    std::vector<Term> seeds;
    for (std::size_t position = 0; position < classes.size(); ++position)
        if (known[position].empty())
            seeds.push_back(classes[position]);
    std::vector<Term> module;
    for (const std::uint32_t position : extractModule(terms, prover.axioms(), seeds, budget))
        module.push_back(prover.axioms()[position]);
    if (module.size() * 10 > prover.axioms().size() * 9)
        return classifyModule(prover, classes, budget);

    seeds.insert(seeds.end(), module.begin(), module.end());
    std::vector<Term> ownClasses = signatureOf(terms, seeds).classes;
    ownClasses.insert(ownClasses.begin(), {kTop, kBottom});
    Prover own = prover.over(std::move(module));
    ClassResults results = classifyModule(own, ownClasses, budget);
    if (!results.consistent)
        return results;
    const Renumbering renumbered(terms, ownClasses, classes);
    for (std::uint32_t position = 0; position < ownClasses.size(); ++position)
        if (const std::optional<std::uint32_t> target = renumbered[position])
            known[*target] = renumbered(std::move(results.subsumers[position]));
    return {true, std::move(known), results.derived};
}

/// The EL axioms without individuals, and names that keep the other axioms true wherever they are empty.
/// A canonical model in which they are can stand beside any model of all the axioms.
struct ElPart {
    std::vector<Term> axioms;
    std::vector<Term> doubtful;
};

std::optional<ElPart> largeElPartOf(Terms& terms, std::span<const Term> axioms, Budget& budget) {
    if (axioms.size() < kElAxiomsForEachOther)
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
    ElPart part;
    std::vector<Term> others;
    for (const Term axiom : axioms) {
        budget.poll();
        (!hasIndividual[indexOf(axiom)] && saturation::isElAxiom(terms, axiom) ? part.axioms : others)
            .push_back(axiom);
        if (others.size() * kElAxiomsForEachOther > axioms.size())
            return std::nullopt;
    }
    const Emptying emptying{[&](Term name) { return terms.kind(name) == Kind::Class ? 1 : 1000; }, true};
    for (const Term axiom : others) {
        budget.poll();
        const std::optional<std::vector<Term>> names = namesToEmpty(terms, axiom, emptying);
        if (!names)
            return std::nullopt;
        part.doubtful.insert(part.doubtful.end(), names->begin(), names->end());
    }
    return part;
}

/// With an empty list for each class that stays open.
std::optional<std::vector<Subsumers>> settleBySaturation(Prover& prover, ClassList classes, Budget& budget) {
    const std::optional<ElPart> part = largeElPartOf(*prover.terms(), prover.axioms(), budget);
    if (!part)
        return std::nullopt;
    saturation::Engine engine(prover.terms(), part->axioms, budget, part->doubtful);
    if (!engine.chainsRespectRanges() || !engine.isConsistent(budget))
        return std::nullopt;
    std::vector<Term> sample{kTop, kBottom};
    for (std::size_t at = sample.size(); at < classes.size(); at += classes.size() / kClassesSampled + 1)
        sample.push_back(classes[at]);
    const auto open = std::ranges::count_if(engine.classify(sample, budget), &Subsumers::empty);
    if (static_cast<std::size_t>(open) * 2 > sample.size())
        return std::nullopt;
    return engine.classify(classes, budget);
}

} // namespace

ClassResults classifyAfresh(Prover& prover, ClassList classes, Budget& budget) {
    std::optional<std::vector<Subsumers>> settled;
    if (prover.options().method == Method::Auto && !prover.isEl())
        settled = settleBySaturation(prover, classes, budget);
    if (!settled)
        return classifyWhole(prover, classes, budget);
    ClassResults results = fillByModule(prover, classes, std::move(*settled), classifyWhole, budget);
    results.derived = classes.size();
    return results;
}

ClassResults classifyRest(Prover& prover, ClassList classes, std::vector<Subsumers> known, Budget& budget) {
    return fillByModule(prover, classes, std::move(known), classifyAfresh, budget);
}

Renumbering::Renumbering(const Terms& terms, ClassList from, ClassList to) {
    std::vector<std::uint32_t> positionOf(terms.size(), kDropped);
    for (std::uint32_t position = 0; position < to.size(); ++position)
        positionOf[indexOf(to[position])] = position;
    for (const Term name : from)
        positions_.push_back(positionOf[indexOf(name)]);
}

std::optional<std::uint32_t> Renumbering::operator[](std::uint32_t position) const {
    return positions_[position] == kDropped ? std::nullopt : std::optional(positions_[position]);
}

Subsumers Renumbering::operator()(Subsumers positions) const {
    for (std::uint32_t& position : positions)
        position = positions_[position];
    std::erase(positions, kDropped);
    return positions;
}

} // namespace alcove
