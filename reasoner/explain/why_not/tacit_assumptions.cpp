// Why something does not follow: abduction, limited to the unique name and closed world assumptions.
//
// A cause is named only if it is shown to be one: with the assumption added, the axioms still have a model,
// and the claim follows.

#include "reasoner/explain/why_not/tacit_assumptions.h"

#include "reasoner/explain/subset.h"
#include "reasoner/kb/traversal.h"
#include "reasoner/services/reasoner.h"

#include <map>

namespace alcove {
namespace {

constexpr std::size_t kMostNearIndividuals = 16;
constexpr std::size_t kMostIndividualsForLinks = 500;
constexpr std::size_t kMostClosuresOfASort = 200;

std::optional<Term> oppositeOf(Term axiom, Terms& terms) {
    const std::span<const Term> parts = terms.arguments(axiom);
    switch (terms.kind(axiom)) {
    case Kind::ClassAssertion:
        return terms.make(Kind::ClassAssertion,
                          {terms.kind(parts[0]) == Kind::Not ? terms.argument(parts[0], 0)
                                                             : terms.make(Kind::Not, {parts[0]}),
                           parts[1]});
    case Kind::ObjectPropertyAssertion:
        return terms.make(Kind::NegativeObjectPropertyAssertion, parts);
    case Kind::NegativeObjectPropertyAssertion:
        return terms.make(Kind::ObjectPropertyAssertion, parts);
    case Kind::DataPropertyAssertion:
        return terms.make(Kind::NegativeDataPropertyAssertion, parts);
    case Kind::NegativeDataPropertyAssertion:
        return terms.make(Kind::DataPropertyAssertion, parts);
    case Kind::SameIndividual:
        return parts.size() == 2 ? std::optional(terms.make(Kind::DifferentIndividuals, parts))
                                 : std::nullopt;
    case Kind::DifferentIndividuals:
        return parts.size() == 2 ? std::optional(terms.make(Kind::SameIndividual, parts)) : std::nullopt;
    default:
        return std::nullopt;
    }
}

class AssumptionFinder {
public:
    AssumptionFinder(const Explainer& explainer, const Claim& claim, Budget& budget)
        : kb_(explainer.kb()), terms_(*kb_.terms), claim_(claim), budget_(budget),
          axioms_(bodiesOf(kb_, explainer.moduleOf(claim.axiom, budget))) {
        std::vector<Term> all{claim.axiom};
        all.insert(all.end(), axioms_.begin(), axioms_.end());
        signature_ = signatureOf(terms_, all);
        if (terms_.kind(claim.axiom) == Kind::SubClassOf)
            subject_ = terms_.argument(claim.axiom, 0);
        findNearIndividuals();
    }

    TacitAssumptions run(const Explainer& explainer) {
        TacitAssumptions found{.opposite = oppositeOf(claim_.axiom, terms_)};
        if (found.opposite && !explainer.whyUnsupported(*found.opposite)) {
            found.oppositeFollows =
                follows({*found.opposite, claim_.finite}, kb_.terms, axioms_, budget_).verdict;
            if (found.oppositeFollows == Verdict::Yes)
                return found;
        }
        // The items are individuals, which are all to differ, and closures.
        std::vector<Term> assumed = mostThatFits({}, near_);
        if (!gives(assumed)) {
            assumed = mostThatFits(assumed, roleClosures());
            if (!gives(assumed))
                assumed = mostThatFits(assumed, conceptClosures());
            if (!gives(assumed))
                return found;
        }
        // Names are dropped first: a closure alone is the simpler cause.
        std::ranges::stable_sort(assumed, {}, [&](Term item) { return isIndividual(terms_.kind(item)); });
        dropBlocks(assumed, assumed.size() / 2, [&](const std::vector<Term>& rest) { return gives(rest); });
        const TacitAssumptions needed = sorted(assumed);
        found.distinct = needed.distinct;
        found.closures = needed.closures;
        return found;
    }

private:
    [[nodiscard]] TacitAssumptions sorted(const std::vector<Term>& items) const {
        TacitAssumptions assumptions;
        for (const Term item : items)
            (isIndividual(terms_.kind(item)) ? assumptions.distinct : assumptions.closures).push_back(item);
        return assumptions;
    }

    Verdict followsWith(const std::vector<Term>& items, Term axiom) {
        std::vector<Term> all = sorted(items).axioms(terms_);
        all.insert(all.end(), axioms_.begin(), axioms_.end());
        return follows({axiom, claim_.finite}, kb_.terms, std::move(all), budget_).verdict;
    }

    bool gives(const std::vector<Term>& items) { return followsWith(items, claim_.axiom) == Verdict::Yes; }

    /// Adds as many as leave the claim's subject an instance.
    std::vector<Term> mostThatFits(const std::vector<Term>& base, const std::vector<Term>& more) {
        const auto allBut = [&](const std::vector<Term>& refused) {
            std::vector<Term> items = base;
            std::ranges::copy_if(more, std::back_inserter(items),
                                 [&](Term item) { return std::ranges::count(refused, item) == 0; });
            return items;
        };
        std::vector<Term> refused(more.rbegin(), more.rend());
        dropBlocks(refused, refused.size(), [&](const std::vector<Term>& fewer) {
            return followsWith(allBut(fewer), terms_.make(Kind::SubClassOf, {subject_, kBottom})) ==
                   Verdict::No;
        });
        return allBut(refused);
    }

    void findNearIndividuals() {
        const auto add = [&](Term within) {
            for (const Term term : subterms(terms_, within))
                if (terms_.kind(term) == Kind::NamedIndividual && near_.size() < kMostNearIndividuals &&
                    std::ranges::count(near_, term) == 0)
                    near_.push_back(term);
        };
        add(claim_.axiom);
        // The module lists the nearest axioms first.
        for (std::size_t at = 0; at < axioms_.size() && near_.size() < kMostNearIndividuals; ++at) {
            budget_.poll();
            add(axioms_[at]);
        }
    }

    std::vector<Term> roleClosures() {
        std::vector<Term> closures = closuresOfSubject();
        if (near_.empty() || signature_.individuals.size() > kMostIndividualsForLinks)
            return closures;
        auto module = std::make_shared<KnowledgeBase>(KnowledgeBase{kb_.terms});
        for (const Term axiom : axioms_)
            module->axioms.push_back({axiom});
        const Outcome<InferredLinks> known = Reasoner(module).inferLinks(budget_);
        if (!known.value)
            throw Interrupted(known.reason);
        std::map<std::pair<Term, Term>, std::vector<Term>> successors;
        for (const InferredLinks::Link& link : known.value->links)
            successors[{link.from, link.role}].push_back(link.to);
        for (const Term individual : near_) {
            for (const Term role : signature_.objectProperties) {
                const std::vector<Term>& all = successors[{individual, role}];
                const Term only = all.empty() ? kBottom : terms_.make(Kind::OneOf, all);
                if (closures.size() < kMostClosuresOfASort)
                    closures.push_back(terms_.make(Kind::ClassAssertion,
                                                   {terms_.make(Kind::All, {role, only}), individual}));
            }
        }
        return closures;
    }

    /// From `A ⊑ ∃r.B ⊓ ∃r.C`, the axiom `A ⊑ ∀r.(B ⊔ C)`.
    std::vector<Term> closuresOfSubject() {
        std::vector<Term> open;
        if (!isBuiltIn(subject_))
            open.push_back(subject_);
        for (const Term axiom : axioms_)
            if (const Kind kind = terms_.kind(axiom);
                (kind == Kind::SubClassOf || kind == Kind::EquivalentClasses) && !isBuiltIn(subject_) &&
                terms_.argument(axiom, 0) == subject_)
                open.push_back(terms_.argument(axiom, 1));
        std::map<Term, std::vector<Term>> fillers;
        for (std::size_t next = 0; next < open.size(); ++next) {
            budget_.poll();
            const std::span<const Term> parts = terms_.arguments(open[next]);
            if (terms_.kind(open[next]) == Kind::And)
                open.insert(open.end(), parts.begin(), parts.end());
            else if (terms_.kind(open[next]) == Kind::Some &&
                     std::ranges::count(fillers[parts[0]], parts[1]) == 0)
                fillers[parts[0]].push_back(parts[1]);
        }
        std::vector<Term> closures;
        for (const auto& [role, all] : fillers) {
            const Term only = all.size() == 1 ? all[0] : terms_.make(Kind::Or, all);
            closures.push_back(
                terms_.make(Kind::SubClassOf, {subject_, terms_.make(Kind::All, {role, only})}));
        }
        return closures;
    }

    std::vector<Term> conceptClosures() {
        std::vector<Term> closures;
        if (!isAssertion(terms_.kind(claim_.axiom)))
            return closures;
        for (const Term individual : near_)
            for (const Term name : signature_.classes)
                if (closures.size() < kMostClosuresOfASort)
                    closures.push_back(
                        terms_.make(Kind::ClassAssertion, {terms_.make(Kind::Not, {name}), individual}));
        return closures;
    }

    const KnowledgeBase& kb_;
    Terms& terms_;
    const Claim& claim_;
    Budget& budget_;
    std::vector<Term> axioms_;
    Signature signature_;
    Term subject_ = kTop;
    std::vector<Term> near_;
};

} // namespace

std::vector<Term> TacitAssumptions::axioms(Terms& terms) const {
    std::vector<Term> all;
    if (distinct.size() > 1)
        all.push_back(terms.make(Kind::DifferentIndividuals, distinct));
    all.insert(all.end(), closures.begin(), closures.end());
    return all;
}

TacitAssumptions findTacitAssumptions(const Explainer& explainer, const Claim& claim, Budget& budget) {
    if (explainer.whyUnsupported(claim.axiom))
        return {};
    return AssumptionFinder(explainer, claim, budget).run(explainer);
}

} // namespace alcove
