// Models with data values, by abstraction and refinement.
//
// An interpretation has no data values. But an element's values concern no other element, so the restrictions
// on them can be taken for names. Where a model gives an element names that no values fit, an axiom that
// forbids the combination is added, and the search starts again. Forbidding all such combinations in advance
// could take exponentially many axioms.

#include "reasoner/explain/why_not/valued_example.h"

#include "reasoner/explain/subset.h"
#include "reasoner/kb/kind_groups.h"
#include "reasoner/kb/traversal.h"
#include "reasoner/semantics/without_data.h"
#include "reasoner/services/model_finder.h"
#include "reasoner/services/reasoner.h"

#include <absl/container/flat_hash_map.h>

#include <set>

namespace alcove {
namespace {

constexpr std::size_t kMostNamedRestrictions = 300;
constexpr std::size_t kMostExampleRounds = 30;

struct ValuesAreOutOfReach : std::exception {};

bool constrainsValuesAlone(Kind kind) {
    return (isDataPropertyAxiom(kind) || kind == Kind::DatatypeDefinition) &&
           kind != Kind::DataPropertyDomain;
}

class ValuedExampleFinder {
public:
    ValuedExampleFinder(const Explainer& explainer, Budget& budget)
        : explainer_(explainer), kb_(explainer.kb()), terms_(*kb_.terms),
          budget_(budget), named_{kb_.terms, kb_.sources, kb_.prefixes} {}

    std::optional<ValuedExample> run(Question question) {
        for (const Axiom& axiom : kb_.axioms) {
            budget_.poll();
            if (const Kind kind = terms_.kind(axiom.body); constrainsValuesAlone(kind))
                background_.push_back(supported(axiom.body));
            else if (isLogicalAxiom(kind) || kind == Kind::Declaration)
                named_.axioms.emplace_back(axiom).body = withNames(axiom.body);
        }
        question.subject = withNames(question.subject);
        for (std::size_t round = 0; round < kMostExampleRounds && !restrictionOf_.empty(); ++round) {
            const auto kb = std::make_shared<const KnowledgeBase>(named_);
            Reasoner reasoner(kb);
            std::optional<Interpretation> model = findModel(reasoner, kb, question, budget_).model;
            budget_.check();
            if (!model)
                break;
            refine(*model);
            if (named_.axioms.size() == kb->axioms.size())
                return ValuedExample{std::move(*model), question, std::move(shown_)};
        }
        return std::nullopt;
    }

private:
    [[nodiscard]] Term supported(Term term) const {
        if (explainer_.whyUnsupported(term))
            throw ValuesAreOutOfReach();
        return term;
    }

    Term withNames(Term root) {
        visitBottomUp(
            terms_, root, [&](Term term) { return replaced_.contains(term); },
            [&](Term term) {
                budget_.poll();
                const Term replacement = replace(term);
                replaced_.emplace(term, replacement);
            });
        return replaced_.at(root);
    }

    /// Its arguments have been replaced.
    Term replace(Term term) {
        const Kind kind = terms_.kind(term);
        const std::span<const Term> parts = terms_.arguments(term);
        if (isDataRestriction(kind) || isFeaturePredicate(kind))
            return nameOf(term, true);
        if (kind == Kind::DataPropertyAssertion || kind == Kind::NegativeDataPropertyAssertion) {
            const Term has = nameOf(terms_.make(Kind::DataHasValue, {parts[0], parts[2]}), true);
            return terms_.make(
                Kind::ClassAssertion,
                {kind == Kind::DataPropertyAssertion ? has : terms_.make(Kind::Not, {has}), parts[1]});
        }
        if (kind == Kind::DataPropertyDomain)
            return terms_.make(Kind::SubClassOf,
                               {nameOf(terms_.make(Kind::DataSome, {parts[0], kAnyLiteral}), false),
                                replaced_.at(parts[1])});
        if (kind == Kind::Rule || constrainsValuesAlone(kind) ||
            (kind == Kind::HasKey && !terms_.arguments(parts[2]).empty()))
            throw ValuesAreOutOfReach();
        std::vector<Term> arguments;
        for (const Term part : parts)
            arguments.push_back(replaced_.at(part));
        return parts.empty() ? term : terms_.make(kind, arguments, terms_.number(term));
    }

    /// Each name implies that there is a value, so an element without any of them needs no check.
    Term nameOf(Term restriction, bool isShown) {
        const std::optional<bool> holdsWithoutValues = truthWithoutData(terms_, supported(restriction));
        if (!holdsWithoutValues || restrictionOf_.size() > kMostNamedRestrictions)
            throw ValuesAreOutOfReach();
        const Term needingValue = *holdsWithoutValues ? terms_.make(Kind::Not, {restriction}) : restriction;
        const Term name =
            terms_.leaf(Kind::Class, "urn:alcove:values:" + std::to_string(indexOf(needingValue)));
        restrictionOf_.emplace(name, needingValue);
        if (std::optional<Term>& shown = shown_[name]; isShown)
            shown = needingValue;
        return *holdsWithoutValues ? terms_.make(Kind::Not, {name}) : name;
    }

    void refine(const Interpretation& model) {
        std::vector<std::vector<Term>> namesOf(model.domain.size());
        for (const auto& [name, members] : model.concepts)
            if (restrictionOf_.contains(name))
                for (const Element member : members)
                    namesOf[member].push_back(name);
        for (const std::vector<Term>& held : std::set(namesOf.begin(), namesOf.end()))
            if (!held.empty())
                forbidIfUnsatisfiable(held);
    }

    void forbidIfUnsatisfiable(const std::vector<Term>& held) {
        std::vector<Term> lacked;
        for (const auto& [name, restriction] : restrictionOf_)
            if (std::ranges::count(held, name) == 0)
                lacked.push_back(name);
        while (givesOneOf(held, lacked)) {
            std::vector<Term> results = lacked;
            dropBlocks(results, results.size(),
                       [&](const std::vector<Term>& rest) { return givesOneOf(held, rest); });
            std::vector<Term> causes = held;
            dropBlocks(causes, 1, [&](const std::vector<Term>& rest) { return givesOneOf(rest, results); });
            named_.axioms.push_back({inclusion(causes, results)});
            if (results.empty())
                return;
            std::erase(lacked, results[0]);
        }
    }

    Term inclusion(std::span<const Term> all, std::span<const Term> any) {
        const auto joined = [&](Kind kind, std::span<const Term> parts, Term ofNone) {
            return parts.empty() ? ofNone : parts.size() == 1 ? parts[0] : terms_.make(kind, parts);
        };
        return terms_.make(Kind::SubClassOf, {joined(Kind::And, all, kTop), joined(Kind::Or, any, kBottom)});
    }

    /// Whether values that fit all of the first names must fit one of the others.
    bool givesOneOf(std::vector<Term> all, std::vector<Term> any) {
        bool areFeatures = true;
        for (std::vector<Term>* names : {&all, &any}) {
            for (Term& name : *names) {
                name = restrictionOf_.at(name);
                areFeatures = areFeatures && isFeaturePredicate(terms_.kind(name));
            }
        }
        const auto gives = [&](std::span<const Term> some) {
            const Verdict verdict = follows({inclusion(all, some)}, kb_.terms, background_, budget_).verdict;
            if (verdict == Verdict::Unknown)
                throw ValuesAreOutOfReach();
            return verdict == Verdict::Yes;
        };
        // The engines decide no union of features, but these domains are convex: one of its parts follows.
        return areFeatures && !any.empty()
                   ? std::ranges::any_of(any, [&](Term one) { return gives(std::span(&one, 1)); })
                   : gives(any);
    }

    const Explainer& explainer_;
    const KnowledgeBase& kb_;
    Terms& terms_;
    Budget& budget_;
    KnowledgeBase named_;
    std::vector<Term> background_;
    absl::flat_hash_map<Term, Term> replaced_;
    std::map<Term, Term> restrictionOf_;
    std::map<Term, std::optional<Term>> shown_;
};

} // namespace

std::optional<ValuedExample> findValuedExample(const Explainer& explainer, Question question,
                                               Budget& budget) try {
    return ValuedExampleFinder(explainer, budget).run(question);
} catch (const ValuesAreOutOfReach&) {
    return std::nullopt;
}

} // namespace alcove
