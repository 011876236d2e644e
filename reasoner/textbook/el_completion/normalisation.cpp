// Normalisation for EL++ (Baader, Brandt and Lutz, "Pushing the EL Envelope", 2005, Lemma 1).
//
// Complex parts are split off or get a new name, so that the completion rules meet only a few forms of axiom.
// One inclusion ties the name to its part, in the direction that the side of the axiom needs. An equivalence
// would do too, but doubles the axioms.

#include "reasoner/textbook/el_completion/normalisation.h"

#include "reasoner/textbook/fragment.h"

namespace alcove::procedures::completion {
namespace {

constexpr MessageType kAsInclusions =
    messageType("el-as-inclusions", "every axiom is first written with inclusions alone");
constexpr MessageType kNameChain =
    messageType("el-name-chain", "a chain of more than two roles is shortened by a new role name");
constexpr MessageType kNameConjunct =
    messageType("el-name-conjunct", "a complex conjunct on the left gets a name");
constexpr MessageType kNameLeftFiller =
    messageType("el-name-left-filler", "a complex filler on the left gets a name");
constexpr MessageType kNameRightFiller =
    messageType("el-name-right-filler", "a complex filler on the right gets a name");
constexpr MessageType kNameMiddle =
    messageType("el-name-middle", "a name is put between two sides that are both complex");
constexpr MessageType kSplitRight = messageType("el-split-right", "a conjunction on the right is split");
constexpr MessageType kSplitLeft = messageType("el-split-left", "a disjunction on the left is split");
constexpr MessageType kMoveNegation =
    messageType("el-move-negation", "a negation on the right says that two concepts are disjoint");
constexpr MessageType kDropTrivial =
    messageType("el-drop-trivial", "an inclusion with ⊥ on the left or ⊤ on the right says nothing");

std::optional<Term> conceptPartOutside(const Terms& terms, const ConceptInclusion& inclusion,
                                       Budget& budget) {
    std::vector<std::pair<Term, bool>> open{{inclusion.super, false}, {inclusion.sub, true}};
    while (!open.empty()) {
        budget.poll();
        const auto [term, left] = open.back();
        open.pop_back();
        const Kind kind = terms.kind(term);
        const std::span<const Term> parts = terms.arguments(term);
        if (kind == Kind::And || kind == (left ? Kind::Or : Kind::Not)) {
            for (auto part = parts.rbegin(); part != parts.rend(); ++part)
                open.emplace_back(*part, left || kind == Kind::Not);
        } else if (kind == Kind::Some || kind == Kind::HasValue) {
            if (!isRoleName(terms, parts[0]))
                return parts[0];
            if (kind == Kind::Some)
                open.emplace_back(parts[1], left);
        } else if (!isBasic(terms, term) && !(left && kind == Kind::OneOf)) {
            return term;
        }
    }
    return std::nullopt;
}

} // namespace

bool isBasic(const Terms& terms, Term conceptTerm) {
    const Kind kind = terms.kind(conceptTerm);
    return kind == Kind::Class || isFeaturePredicate(kind) ||
           (kind == Kind::OneOf && terms.arguments(conceptTerm).size() == 1);
}

std::optional<Term> partOutside(Terms& terms, Term axiom, Budget& budget) {
    const Kind kind = terms.kind(axiom);
    if (kind == Kind::SubObjectPropertyOf || kind == Kind::EquivalentObjectProperties ||
        kind == Kind::TransitiveObjectProperty) {
        std::vector<Term> roles(terms.arguments(axiom).begin(), terms.arguments(axiom).end());
        if (kind == Kind::SubObjectPropertyOf && terms.kind(roles[0]) == Kind::Chain) {
            const std::span<const Term> chain = terms.arguments(roles[0]);
            if (chain.size() < 2)
                return axiom;
            roles.erase(roles.begin());
            roles.insert(roles.end(), chain.begin(), chain.end());
        }
        const auto other =
            std::ranges::find_if_not(roles, [&](Term role) { return isRoleName(terms, role); });
        return other == roles.end() ? std::nullopt : std::optional(*other);
    }
    const auto inclusions = asConceptInclusions(terms, axiom);
    if (!inclusions)
        return axiom;
    for (const ConceptInclusion& inclusion : *inclusions)
        if (const std::optional<Term> part = conceptPartOutside(terms, inclusion, budget))
            return part;
    return std::nullopt;
}

void Normaliser::add(Term axiom, Budget& budget) {
    if (!seen_.insert(axiom).second)
        return;
    for (std::vector<Line> open{{axiom, axiom}}; !open.empty();) {
        budget.poll();
        Line& line = lines.emplace_back(open.back());
        open.pop_back();
        std::optional<Step> step = rewrite(line.axiom);
        if (!step)
            continue;
        step->line = static_cast<std::uint32_t>(lines.size() - 1);
        line.replacedIn = static_cast<std::uint32_t>(steps.size() + 1);
        for (auto result = step->results.rbegin(); result != step->results.rend(); ++result)
            if (seen_.insert(*result).second)
                open.push_back({*result, axiom, line.replacedIn});
        steps.push_back(std::move(*step));
    }
}

Term Normaliser::plain(Term conceptTerm) {
    const auto isOperator = [&] {
        return terms_.kind(conceptTerm) == Kind::And || terms_.kind(conceptTerm) == Kind::Or;
    };
    while (isOperator() && terms_.arguments(conceptTerm).size() == 1)
        conceptTerm = terms_.argument(conceptTerm, 0);
    const Kind kind = terms_.kind(conceptTerm);
    const std::span<const Term> parts = terms_.arguments(conceptTerm);
    if (parts.empty() && kind != Kind::Class)
        return kind == Kind::And ? kTop : kBottom;
    if (kind == Kind::HasValue)
        return terms_.make(Kind::Some, {parts[0], terms_.make(Kind::OneOf, {parts[1]})});
    return conceptTerm;
}

Term Normaliser::nameFor(absl::flat_hash_map<Term, Term>& names, Term expression, Kind kind) {
    const auto [entry, isNew] = names.try_emplace(expression);
    if (isNew)
        entry->second = newName_(kind);
    return entry->second;
}

std::optional<Normaliser::Step> Normaliser::rewrite(Term axiom) {
    const auto inclusions = asConceptInclusions(terms_, axiom);
    if (!inclusions)
        return rewriteRoleAxiom(axiom);
    Step restated{kAsInclusions};
    for (const ConceptInclusion& inclusion : *inclusions)
        restated.results.push_back(below(inclusion.sub, inclusion.super));
    if (restated.results != std::vector{axiom})
        return restated;
    const auto [left, right] = inclusions->front();
    if (left == kBottom || right == kTop)
        return Step{kDropTrivial};
    const std::optional<Step> step = rewriteLeft(left, right);
    return step ? step : rewriteRight(left, right);
}

std::optional<Normaliser::Step> Normaliser::rewriteRoleAxiom(Term axiom) {
    const std::span<const Term> parts = terms_.arguments(axiom);
    const auto inclusion = [&](Term sub, Term super) {
        return terms_.make(Kind::SubObjectPropertyOf, {sub, super});
    };
    if (terms_.kind(axiom) == Kind::TransitiveObjectProperty)
        return Step{kAsInclusions, 0, {inclusion(terms_.make(Kind::Chain, {parts[0], parts[0]}), parts[0])}};
    if (terms_.kind(axiom) == Kind::EquivalentObjectProperties) {
        Step step{kAsInclusions};
        for (std::size_t at = 0; at < parts.size(); ++at)
            step.results.push_back(inclusion(parts[at], parts[(at + 1) % parts.size()]));
        return step;
    }
    const std::span<const Term> chain = terms_.arguments(parts[0]);
    if (chain.size() <= 2)
        return std::nullopt;
    const Term start = terms_.make(Kind::Chain, chain.first(chain.size() - 1));
    const Term name = nameFor(namesAbove_, start, Kind::ObjectProperty);
    return Step{
        kNameChain,
        0,
        {inclusion(start, name), inclusion(terms_.make(Kind::Chain, {name, chain.back()}), parts[1])}};
}

std::optional<Normaliser::Step> Normaliser::rewriteLeft(Term left, Term right) {
    if (isBasic(terms_, left))
        return std::nullopt;
    const Kind kind = terms_.kind(left);
    const std::span<const Term> parts = terms_.arguments(left);
    if (kind == Kind::Or || kind == Kind::OneOf) {
        Step step{kSplitLeft};
        for (const Term part : parts)
            step.results.push_back(below(kind == Kind::Or ? part : terms_.make(Kind::OneOf, {part}), right));
        return step;
    }
    // A long conjunction is taken as that of its two halves.
    const std::size_t half = (parts.size() + 1) / 2;
    std::array sides{parts[0], parts[1]};
    if (parts.size() > 2)
        sides = {plain(terms_.make(Kind::And, parts.first(half))),
                 plain(terms_.make(Kind::And, parts.subspan(half)))};
    for (std::size_t at = kind == Kind::And ? 0 : 1; at < sides.size(); ++at) {
        const Term part = sides[at];
        if (isBasic(terms_, part))
            continue;
        sides[at] = nameFor(namesAbove_, part);
        return Step{kind == Kind::And ? kNameConjunct : kNameLeftFiller,
                    0,
                    {below(part, sides[at]), below(terms_.make(kind, sides), right)}};
    }
    return std::nullopt;
}

std::optional<Normaliser::Step> Normaliser::rewriteRight(Term left, Term right) {
    if (isBasic(terms_, right))
        return std::nullopt;
    const std::span<const Term> parts = terms_.arguments(right);
    if (terms_.kind(right) == Kind::And) {
        Step step{kSplitRight};
        for (const Term part : parts)
            step.results.push_back(below(left, part));
        return step;
    }
    if (terms_.kind(right) == Kind::Not)
        return Step{kMoveNegation, 0, {below(terms_.make(Kind::And, {left, parts[0]}), kBottom)}};
    if (!isBasic(terms_, left)) {
        const Term name = nameFor(namesAbove_, left);
        return Step{kNameMiddle, 0, {below(left, name), below(name, right)}};
    }
    if (isBasic(terms_, parts[1]))
        return std::nullopt;
    const Term name = nameFor(namesBelow_, parts[1]);
    return Step{
        kNameRightFiller, 0, {below(left, terms_.make(Kind::Some, {parts[0], name})), below(name, parts[1])}};
}

} // namespace alcove::procedures::completion
