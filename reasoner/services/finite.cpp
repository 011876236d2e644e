// Entailment over finite models, for an axiom that does not follow in general. Where the logic has the
// finite model property, that is the answer already. Otherwise linear inequalities decide ALCQI
// (engines/finite), and beyond it a search for a small counter-model may still say no.

#include "reasoner/services/finite.h"

#include "reasoner/analysis/module.h"
#include "reasoner/engines/finite/decision.h"
#include "reasoner/engines/finite/relaxation.h"
#include "reasoner/kb/traversal.h"
#include "reasoner/semantics/bounded_search.h"
#include "reasoner/services/reduction.h"
#include "reasoner/syntax/printer.h"

namespace alcove {
namespace {

constexpr MessageType kFiniteUndecided =
    messageType("finite-undecided",
                "there is a counter-model, but none was found among the finite ones with up to %1 elements");
constexpr MessageType kMethodNotFinite = messageType(
    "method-not-finite", "this method finds a counter-model, but cannot tell whether there is a finite one");
constexpr MessageType kInfiniteConcept =
    messageType("infinite-concept", "%1 has instances only in infinite models");
constexpr MessageType kInfiniteKnowledgeBase =
    messageType("infinite-knowledge-base", "the knowledge base has only infinite models");

constexpr SearchBounds kFiniteSearch{.largest = 8, .conflictsPerSize = 20'000};
constexpr SearchBounds kTinySearch{.largest = 4, .conflictsPerSize = 2'000};
constexpr finite::Limits kCheapSystem{.compounds = 150, .links = 3'000};
constexpr std::size_t kMostAxiomsToCount = 200;
constexpr std::size_t kFailuresBeforeGivingUp = 3;

/// It takes both inverses and counting to force an infinite model: ZOI and ZOQ, which take in SROI and SROQ
/// with regular roles, have the property (Bednarczyk and Kieroński, 2022). Those have no keys.
bool hasFiniteModelProperty(const Terms& terms, std::span<const Term> axioms) {
    bool inverses = false;
    bool counting = false;
    for (const Term term : subterms(terms, axioms)) {
        switch (const Kind kind = terms.kind(term)) {
        case Kind::Inverse:
        case Kind::InverseObjectProperties:
        case Kind::SymmetricObjectProperty:
        case Kind::AsymmetricObjectProperty:
            inverses = true;
            break;
        case Kind::AtLeast:
        case Kind::AtMost:
        case Kind::Exactly:
            // ≥1 and ≤0 are just ∃ and ∀.
            counting = counting || terms.number(term) > (kind == Kind::AtLeast ? 1 : 0);
            break;
        case Kind::FunctionalObjectProperty:
            counting = true;
            break;
        case Kind::InverseFunctionalObjectProperty:
        case Kind::HasKey:
            return false;
        default:
            break;
        }
    }
    return !inverses || !counting;
}

std::vector<Term> axiomsAt(std::span<const Term> axioms, std::span<const std::uint32_t> positions) {
    std::vector<Term> picked;
    for (const std::uint32_t position : positions)
        picked.push_back(axioms[position]);
    return picked;
}

finite::Decision decideByCounting(Terms& terms, std::span<const Term> axioms, Term axiom,
                                  const finite::Limits& limits, bool wantsModel, Budget& budget) {
    finite::Decision all{Answer::of(true)};
    for (const Goal& goal : goalsOf(terms, axiom)) {
        std::vector<Term> given(axioms.begin(), axioms.end());
        given.insert(given.end(), goal.supposed.begin(), goal.supposed.end());
        finite::Decision decision = finite::decide(terms, given, goal.inclusion, limits, wantsModel, budget);
        if (decision.answer.verdict == Verdict::No)
            return decision;
        if (decision.answer.verdict == Verdict::Unknown)
            all = std::move(decision);
    }
    return all;
}

/// For role assertions and nominals, which the inequalities lack.
bool followsWhenRelaxed(Terms& terms, std::span<const Term> axioms, Term axiom, Budget& budget) {
    if (signatureOf(terms, axioms).individuals.empty() &&
        signatureOf(terms, std::array{axiom}).individuals.empty())
        return false;
    finite::Relaxation relaxation(terms, axioms, budget);
    return std::ranges::all_of(goalsOf(terms, axiom), [&](const Goal& goal) {
        return finite::decide(terms, relaxation.axioms, relaxation.relaxed(goal.inclusion, budget), {}, false,
                              budget)
                   .answer.verdict == Verdict::Yes;
    });
}

/// The first axiom that says something of the concept by itself, or else the first that has it.
Span placeOf(const KnowledgeBase& kb, Term name, std::span<const Term> module) {
    const Terms& terms = *kb.terms;
    const auto defines = [&](Term axiom) { return terms.argument(axiom, 0) == name; };
    const auto has = [&](Term axiom) { return std::ranges::count(subterms(terms, axiom), name) > 0; };
    auto found = std::ranges::find_if(module, defines);
    found = found != module.end() ? found : std::ranges::find_if(module, has);
    Span span =
        std::ranges::find(kb.axioms, found != module.end() ? *found : module.front(), &Axiom::body)->span;
    const auto mention = std::ranges::find(kb.mentions, span.begin, &Mention::begin);
    if (span.source == 0 && mention != kb.mentions.end() && mention->entity == name)
        span.end = mention->end;
    return span;
}

} // namespace

Answer confirmFinitely(Terms& terms, std::span<const Term> axioms, Term axiom, bool mayUseOtherMethods,
                       Budget& budget) {
    std::vector<Term> module = axiomsAt(axioms, extractModule(terms, axioms, std::array{axiom}, budget));
    module.push_back(axiom);
    if (hasFiniteModelProperty(terms, module))
        return Answer::of(false);
    if (!mayUseOtherMethods)
        return Answer::unknown({kMethodNotFinite});
    module.pop_back();

    const auto count = [&](std::span<const Term> some, const finite::Limits& limits) {
        return decideByCounting(terms, some, axiom, limits, false, budget).answer;
    };
    const auto hasSmallModel = [&](const SearchBounds& bounds) {
        const bool found =
            searchModel(terms, module, {Question::Type::Entailed, axiom}, bounds, budget).value.has_value();
        budget.check();
        return found;
    };
    if (Answer answer = count(module, kCheapSystem); answer.verdict != Verdict::Unknown)
        return answer;
    if (hasSmallModel(kTinySearch))
        return Answer::of(false);
    // The system grows quickly with the axioms, and the nearest ones are often enough.
    for (std::size_t size = 2; size < std::min(module.size(), kMostAxiomsToCount); size += size / 2)
        if (count(std::span(module).first(size), kCheapSystem).verdict == Verdict::Yes)
            return Answer::of(true);
    if (Answer answer = count(module, {}); answer.verdict != Verdict::Unknown)
        return answer;
    if (hasSmallModel(kFiniteSearch))
        return Answer::of(false);
    if (followsWhenRelaxed(terms, module, axiom, budget))
        return Answer::of(true);
    return Answer::unknown({kFiniteUndecided, {kFiniteSearch.largest}});
}

Outcome<Interpretation> modelByCounting(Terms& terms, std::span<const Term> axioms, Term axiom,
                                        Budget& budget) {
    finite::Decision decision = decideByCounting(terms, axioms, axiom, kCheapSystem, true, budget);
    if (!decision.model)
        return {std::nullopt, decision.answer.verdict == Verdict::Yes ? Message{kOnlyInfiniteModels}
                                                                      : decision.answer.reason};
    Interpretation& model = decision.model->interpretation;
    std::erase_if(model.concepts, [&](const auto& entry) { return isInternalName(terms, entry.first); });
    for (const Term individual : signatureOf(terms, axioms).individuals)
        model.individuals.emplace(individual, 0);
    return {std::move(model)};
}

std::vector<Diagnostic> warnOfInfiniteConcepts(const KnowledgeBase& kb, const Hierarchy& concepts,
                                               Budget::Clock::time_point deadline, Budget& budget) {
    Terms& terms = *kb.terms;
    std::vector<Term> tbox = logicalAxioms(kb);
    std::erase_if(tbox, [&](Term axiom) { return isAssertion(terms.kind(axiom)); });
    std::vector<Diagnostic> warnings;
    if (!concepts.consistent || hasFiniteModelProperty(terms, tbox))
        return warnings;
    Budget share = budget;
    share.deadline = std::min(deadline, budget.deadline.value_or(deadline));
    try {
        const ModuleIndex modules(terms, tbox, Locality::Bottom, share);
        std::size_t mostAxioms = kMostAxiomsToCount;
        std::size_t failures = 0;
        for (NodeIndex node = 0; node < concepts.nodes.size(); ++node) {
            share.check();
            if (node == Hierarchy::kBottomNode)
                continue;
            const Term name = concepts.nodes[node].members.front();
            const std::vector<Term> module = axiomsAt(tbox, modules.extract(std::array{name}, share));
            if (module.size() > mostAxioms || hasFiniteModelProperty(terms, module))
                continue;
            const Answer isEmpty =
                finite::decide(terms, module, {name, kBottom}, kCheapSystem, false, share).answer;
            // The modules of one ontology are much alike, so those that are as large would fail too.
            if (isEmpty.reason.code() == finite::kTooManyUnknowns.code &&
                ++failures >= kFailuresBeforeGivingUp)
                mostAxioms = module.size() - 1;
            if (isEmpty.verdict != Verdict::Yes)
                continue;
            if (name == kTop)
                return {{Severity::Warning, placeOf(kb, name, module), {kInfiniteKnowledgeBase}}};
            for (const Term member : concepts.nodes[node].members)
                warnings.push_back({Severity::Warning,
                                    placeOf(kb, member, module),
                                    {kInfiniteConcept, {Printer(kb).print(member)}}});
        }
    } catch (const Interrupted&) {
        budget.check();
    }
    std::ranges::sort(warnings, {},
                      [](const Diagnostic& each) { return std::pair(each.span.source, each.span.begin); });
    return warnings;
}

} // namespace alcove
