// Classification by modules. A ⊥-module keeps all subsumers of its seeds, so the classes that are still
// open, after the hybrid engine or after an edit, are classified in their module alone. Where that is nearly
// everything, the engine that already holds the whole is used.

#include "reasoner/services/partial_classification.h"

#include "reasoner/analysis/module.h"
#include "reasoner/engines/hybrid/saturation_bounds.h"
#include "reasoner/engines/saturation/engine.h"
#include "reasoner/kb/traversal.h"

namespace alcove {
namespace {

constexpr std::uint32_t kDropped = UINT32_MAX;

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

} // namespace

ClassResults classifyAfresh(Prover& prover, ClassList classes, Budget& budget) {
    std::optional<Settled> settled;
    if (prover.options().method == Method::Auto &&
        (!prover.isEl() || !saturation::chainsRespectRanges(*prover.terms(), prover.axioms(), budget)) &&
        !prover.hasIrregularChains(budget))
        settled = settleBySaturation(prover.terms(), prover.axioms(), classes, budget);
    if (!settled)
        return classifyWhole(prover, classes, budget);
    ClassResults results = settled->isComplete ? ClassResults{true, std::move(settled->subsumers)}
                                               : fillByModule(prover, classes, std::move(settled->subsumers),
                                                              classifyWhole, budget);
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
