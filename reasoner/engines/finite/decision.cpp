// Finite model reasoning by linear inequalities (Calvanese, De Giacomo, Nardi and Lenzerini, "Reasoning in
// Expressive Description Logics", Sections 5.2 and 5.3).
//
// With inverse roles and number restrictions, a concept may have instances in infinite models only, so a
// tableau's model proves nothing here. Instead elements and links are counted: normal_tbox removes nesting,
// system writes the inequalities, solution solves them, and model_construction turns the numbers into a
// model.
//
// An inequality speaks of all the elements of a compound concept together. Where qualified number
// restrictions overlap, they may be met on average and by no single element. Such a compound concept is split
// by the number of some type of neighbour, and the system is solved again.

#include "reasoner/engines/finite/decision.h"

#include "reasoner/engines/finite/analysis.h"
#include "reasoner/engines/finite/model_construction.h"
#include "reasoner/semantics/model_checker.h"

namespace alcove::finite {
namespace {

constexpr MessageType kModelRefused = messageType(
    "finite-model-refused", "the model checker refused the model that was built from the solution");

constexpr std::size_t kMostSplits = 200;

} // namespace

Analysis::Analysis(Terms& terms, std::span<const Term> axioms, const ConceptInclusion& refuted,
                   const Limits& limits, Budget& budget)
    : problem(terms, axioms, refuted, budget), tbox(terms, problem, budget),
      system(systemOf(tbox, problem.roles, limits, budget)) {
    for (;; ++splits) {
        support = supportOf(system, budget);
        if (support.missedTarget(system)) {
            if (system.isSample)
                throw TooLarge(limits);
            return;
        }
        Solution found = solutionOf(system, support, budget);
        const std::optional<ModelConstruction::Uneven> uneven =
            ModelConstruction(system, found, problem.roles).findUneven();
        if (!uneven) {
            solution = std::move(found);
            return;
        }
        if (splits == kMostSplits)
            throw TooLarge(limits);
        split(system, uneven->compound, uneven->most, tbox, problem.roles, limits, budget);
    }
}

std::optional<FiniteModel> Analysis::buildModel(Terms& terms, std::span<const Term> axioms,
                                                const ConceptInclusion& refuted, Budget& budget) const {
    std::optional<ModelConstruction::Model> built =
        solution ? ModelConstruction(system, *solution, problem.roles)
                       .model(tbox, !problem.abox.different.empty(), budget)
                 : std::nullopt;
    if (!built)
        return std::nullopt;
    Interpretation& edges = built->interpretation;
    std::erase_if(edges.roles, [&](const auto& entry) { return terms.kind(entry.first) == Kind::Inverse; });
    for (const NormalTbox::Name& name : tbox.names)
        if (name.name != name.standsFor || terms.kind(name.name) != Kind::Class)
            edges.concepts.erase(name.name);

    FiniteModel model{{edges.domain, edges.concepts}, built->targets[0], built->copies};
    Interpretation& result = model.interpretation;
    result.hasNoData = true;
    ModelChecker meanings(terms, edges, budget);
    for (const Term role : problem.roles.names())
        result.roles[role] =
            meanings.pairs(problem.roles.meaningOf(role)).value.value_or(std::vector<ElementPair>());
    for (std::size_t individual = 1; individual < tbox.targetOf.size(); ++individual)
        result.individuals[problem.abox.individuals[individual]] = built->targets[tbox.targetOf[individual]];
    nameElements(result, terms);
    const Question question{Question::Type::Entailed,
                            terms.make(Kind::SubClassOf, {refuted.sub, refuted.super})};
    if (!isCheckedExample(terms, result, axioms, question, budget))
        throw Interrupted({kModelRefused});
    return model;
}

Decision decide(Terms& terms, std::span<const Term> axioms, const ConceptInclusion& inclusion,
                const Limits& limits, bool wantsModel, Budget& budget) {
    try {
        const Analysis analysis(terms, axioms, inclusion, limits, budget);
        if (!analysis.solution)
            return {Answer::of(true)};
        if (analysis.tbox.gap)
            return {Answer::unknown(*analysis.tbox.gap)};
        return {Answer::of(false),
                wantsModel ? analysis.buildModel(terms, axioms, inclusion, budget) : std::nullopt};
    } catch (const TooLarge& tooLarge) {
        return {Answer::unknown(tooLarge.reason)};
    }
}

std::optional<Message> whyOutside(Terms& terms, std::span<const Term> axioms,
                                  const ConceptInclusion& inclusion, Budget& budget) {
    return NormalTbox(terms, pdl::Problem(terms, axioms, inclusion, budget), budget).gap;
}

} // namespace alcove::finite
