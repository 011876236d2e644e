#include "reasoner/services/saturation_bounds.h"

#include "reasoner/analysis/influence.h"
#include "reasoner/kb/traversal.h"
#include "reasoner/saturation/engine.h"
#include "reasoner/saturation/fragment.h"

namespace alcove {
namespace {

/// Two engines pay off with at least this many EL axioms for each other one,
constexpr std::size_t kElAxiomsForEachOther = 20;
/// and if most of this many classes are settled.
constexpr std::size_t kClassesSampled = 32;

/// The axioms in EL and without individuals. With either choice they entail all the others, wherever the
/// doubtful names are empty. A canonical model in which they are can stand beside any model of all the
/// axioms.
struct ElPart {
    std::vector<Term> axioms;
    std::array<std::vector<Term>, 2> choices;
    std::vector<Term> doubtful;
};

/// The concept with each union, unless it is negated, replaced by its first or its last operand.
Term withOneOperand(Terms& terms, Term root, bool last) {
    absl::flat_hash_map<Term, Term> chosen;
    for (const Term term : subterms(terms, root)) {
        const Kind kind = terms.kind(term);
        std::vector<Term> parts;
        for (const Term part : terms.arguments(term))
            parts.push_back(chosen.at(part));
        chosen[term] = kind == Kind::Or && !parts.empty()        ? (last ? parts.back() : parts.front())
                       : kind == Kind::And || kind == Kind::Some ? terms.make(kind, parts)
                                                                 : term;
    }
    return chosen.at(root);
}

/// Whether it is in EL, and a saturation can add and remove it.
bool canComeAndGo(Terms& terms, Term inclusion) {
    const auto isPlain = [&](Term term) {
        const Kind kind = terms.kind(term);
        return kind == Kind::Class || kind == Kind::Not || kind == Kind::And || kind == Kind::Or ||
               kind == Kind::Some || (kind == Kind::ObjectProperty && !isBuiltIn(term));
    };
    return std::ranges::all_of(subterms(terms, terms.arguments(inclusion)), isPlain) &&
           saturation::isElAxiom(terms, inclusion);
}

/// False, with nothing added, if more than its unions keeps the axiom out of EL.
bool addAsChoices(Terms& terms, Term axiom, ElPart& part) {
    const std::optional<std::vector<ConceptInclusion>> inclusions = asConceptInclusions(terms, axiom);
    if (!inclusions)
        return false;
    std::vector<Term> sure;
    std::array<std::vector<Term>, 2> choices;
    for (const auto& [sub, super] : *inclusions) {
        if (const Term whole = terms.make(Kind::SubClassOf, {sub, super}); canComeAndGo(terms, whole)) {
            sure.push_back(whole);
            continue;
        }
        for (std::size_t way = 0; way < choices.size(); ++way) {
            choices[way].push_back(
                terms.make(Kind::SubClassOf, {sub, withOneOperand(terms, super, way != 0)}));
            if (!canComeAndGo(terms, choices[way].back()))
                return false;
        }
    }
    part.axioms.insert(part.axioms.end(), sure.begin(), sure.end());
    for (std::size_t way = 0; way < choices.size(); ++way)
        part.choices[way].insert(part.choices[way].end(), choices[way].begin(), choices[way].end());
    return true;
}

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
        if (!hasIndividual[indexOf(axiom)] && addAsChoices(terms, axiom, part))
            continue;
        const std::optional<std::vector<Term>> names = namesToEmpty(terms, axiom, emptying);
        if (!names)
            return std::nullopt;
        part.doubtful.insert(part.doubtful.end(), names->begin(), names->end());
    }
    return part;
}

/// Whether the list comes from a model: the class is neither doubted nor unsatisfiable.
bool showsModel(const Subsumers& subsumers) {
    return !subsumers.empty() && subsumers.front() != kBottomPosition;
}

void exchangeAxioms(saturation::Engine& engine, std::span<const Term> added, std::span<const Term> removed,
                    Budget& budget) {
    if (!engine.change(added, removed, budget))
        throw std::logic_error("the saturation refused a plain inclusion");
}

/// The engine starts and ends without either choice.
std::vector<Subsumers> classifyWithin(saturation::Engine& engine, const ElPart& part, ClassList classes,
                                      Budget& budget) {
    std::vector<Subsumers> sure = engine.classify(classes, budget);
    if (part.choices[0].empty())
        return sure;
    std::array<std::vector<Subsumers>, 2> possible;
    exchangeAxioms(engine, part.choices[0], {}, budget);
    possible[0] = engine.classify(classes, budget);
    exchangeAxioms(engine, part.choices[1], part.choices[0], budget);
    possible[1] = engine.classify(classes, budget);
    exchangeAxioms(engine, {}, part.choices[1], budget);

    std::vector<std::size_t> seenFor(classes.size(), classes.size());
    for (std::size_t at = 0; at < classes.size(); ++at) {
        budget.poll();
        const Subsumers& first = possible[0][at];
        const Subsumers& last = possible[1][at];
        const auto addsNothing = [&](const Subsumers& bound) {
            return showsModel(bound) && bound.size() == sure[at].size();
        };
        if (!showsModel(sure[at]) || addsNothing(first) || addsNothing(last))
            continue;
        for (const std::uint32_t position : first)
            seenFor[position] = at;
        const auto common =
            std::ranges::count_if(last, [&](std::uint32_t position) { return seenFor[position] == at; });
        if (!showsModel(first) || !showsModel(last) || static_cast<std::size_t>(common) != sure[at].size())
            sure[at].clear();
    }
    return sure;
}

} // namespace

std::optional<std::vector<Subsumers>> settleBySaturation(Prover& prover, ClassList classes, Budget& budget) {
    const std::optional<ElPart> part = largeElPartOf(*prover.terms(), prover.axioms(), budget);
    if (!part)
        return std::nullopt;
    // The engine gets to know the roles of the choices, which it cannot learn later.
    std::vector<Term> choices = part->choices[0];
    choices.insert(choices.end(), part->choices[1].begin(), part->choices[1].end());
    std::vector<Term> all = part->axioms;
    all.insert(all.end(), choices.begin(), choices.end());
    saturation::Engine engine(prover.terms(), all, budget, part->doubtful);
    if (!choices.empty())
        exchangeAxioms(engine, {}, choices, budget);
    if (!engine.chainsRespectRanges() || !engine.isConsistent(budget))
        return std::nullopt;
    std::vector<Term> sample{kTop, kBottom};
    for (std::size_t at = sample.size(); at < classes.size(); at += classes.size() / kClassesSampled + 1)
        sample.push_back(classes[at]);
    const auto open = std::ranges::count_if(classifyWithin(engine, *part, sample, budget), &Subsumers::empty);
    if (static_cast<std::size_t>(open) * 2 > sample.size())
        return std::nullopt;
    return classifyWithin(engine, *part, classes, budget);
}

} // namespace alcove
