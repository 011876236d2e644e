#include "reasoner/services/reasoner.h"

#include "reasoner/base/machine_memory.h"
#include "reasoner/engines/regular/approximation.h"
#include "reasoner/engines/tableau/engine.h"
#include "reasoner/logic/anonymous_individuals.h"
#include "reasoner/logic/regular_roles.h"
#include "reasoner/services/classification.h"
#include "reasoner/services/features.h"
#include "reasoner/services/finite.h"
#include "reasoner/services/regular_inclusions.h"
#include "reasoner/services/role_hierarchy.h"
#include "reasoner/services/taxonomy.h"
#include "reasoner/services/usable_axioms.h"

namespace alcove {
namespace {

constexpr MessageType kNotYesOrNo =
    messageType("not-yes-or-no", "a concept alone is not answered by yes or no");
constexpr MessageType kFindingLinks = messageType("finding-links", "Finding the links between individuals");

} // namespace

class Reasoner::State {
public:
    State(std::shared_ptr<const KnowledgeBase> base, const ReasonerOptions& options)
        : kb(std::move(base)), terms(*kb->terms), options_(options) {}

    UsableAxioms& usable(Budget& budget) {
        if (!usable_)
            usable_ = std::make_unique<UsableAxioms>(*kb, budget);
        return *usable_;
    }

    void update(std::shared_ptr<const KnowledgeBase> next) {
        usable_.reset();
        kb = std::move(next);
        proverIsCurrent_ = classificationIsCurrent_ = false;
    }

    Prover& prover(Budget& budget) {
        const std::vector<Term>& axioms = usable(budget).axioms();
        const bool wasCurrent = std::exchange(proverIsCurrent_, true);
        if (!prover_)
            prover_ = std::make_unique<Prover>(kb->terms, axioms, options_);
        else if (!wasCurrent)
            prover_->update(axioms, budget);
        return *prover_;
    }

    [[nodiscard]] const ReasonerOptions& options() const { return options_; }

    const Signature& signature(Budget& budget) { return usable(budget).signature(); }

    Classification& classification(Budget& budget) {
        Prover& current = prover(budget);
        if (options_.method == Method::Tableau)
            requireNoSilentGap(current, budget);
        if (!classification_)
            classification_ = std::make_unique<Classification>(current, signature(budget).classes,
                                                               signature(budget).individuals);
        else if (!classificationIsCurrent_)
            classification_->update(signature(budget).classes, signature(budget).individuals);
        classificationIsCurrent_ = true;
        return *classification_;
    }

    [[nodiscard]] std::size_t reclassifiedCount() const {
        return classification_ && classificationIsCurrent_ ? classification_->derivedCount() : 0;
    }

    /// Turns the end of the budget or of memory into a reason.
    template <typename Work>
    auto attempt(Work work) -> Outcome<decltype(work())> {
        try {
            return {work()};
        } catch (const Interrupted& interrupted) {
            if (interrupted.reason.code() == kMemoryLimit.code ||
                interrupted.reason.code() == kOutOfMemory.code)
                forgetResults();
            return {std::nullopt, interrupted.reason};
        } catch (const std::bad_alloc&) {
            forgetResults();
            return {std::nullopt, {kOutOfMemory}};
        }
    }

    Answer entails(std::span<const Term> axioms, bool finite, Budget& budget) {
        Outcome<Answer> outcome = attempt([&] {
            Answer all = Answer::of(true);
            for (const Term axiom : axioms) {
                Answer answer = entailsOne(axiom, finite, budget);
                if (answer.verdict == Verdict::No)
                    return answer;
                if (answer.verdict == Verdict::Unknown)
                    all = std::move(answer);
            }
            return all;
        });
        return outcome.value.value_or(Answer::unknown(outcome.reason));
    }

    Description describe(Term conceptTerm, Budget& budget) {
        if (const std::optional<Message> why = usable(budget).whyUnsupported(conceptTerm))
            throw Interrupted(*why);
        if (isBuiltIn(conceptTerm) || std::ranges::count(signature(budget).classes, conceptTerm) > 0) {
            Classification& all = classification(budget);
            return describeName(conceptTerm, terms, all.hierarchy(budget), all.realisation(budget));
        }
        const Term name = internalName(terms, Kind::Class, "described");
        std::vector<Term> classes = signature(budget).classes;
        classes.push_back(name);
        Prover extended =
            prover(budget).with(std::array{terms.make(Kind::EquivalentClasses, {name, conceptTerm})});
        requireNoSilentGap(extended, budget);
        Classification all(extended, classes, signature(budget).individuals);
        return describeName(name, terms, all.hierarchy(budget), all.realisation(budget));
    }

    InferredLinks inferLinks(Budget& budget) {
        if (signature(budget).individuals.empty())
            return {};
        Prover& current = prover(budget);
        const std::vector<Term> axioms = withPlainRoleInclusions(terms, current.axioms());
        if ((!featurePredicatesIn(terms, axioms).empty() && usable_->isComplete()) ||
            current.hasIrregularChains(budget))
            return linksByRealisation(budget);
        if (!pdl::hasRegularRoles(terms, axioms))
            return linksByTableau(axioms, budget).value_or(InferredLinks());
        const pdl::Approximation weaker = pdl::approximate(terms, axioms, {}, std::nullopt, budget);
        const std::optional<InferredLinks> sure = linksByTableau(weaker.axioms, budget);
        if (!sure || weaker.isExact)
            return sure.value_or(InferredLinks());
        for (const std::uint32_t rounds : pdl::kRoundsToTry) {
            const auto possible =
                linksByTableau(pdl::approximate(terms, axioms, {}, rounds, budget).axioms, budget);
            if (possible && possible->links.size() == sure->links.size() && possible->equals == sure->equals)
                return *sure;
        }
        return linksByQuestions(budget);
    }

    /// Nothing for inconsistent axioms.
    std::optional<InferredLinks> linksByTableau(std::span<const Term> axioms, Budget& budget) {
        const std::vector<Term>& individuals = signature(budget).individuals;
        tableau::Engine engine(kb->terms, axioms, options_.tableau, budget);
        if (!engine.isConsistent(budget))
            return std::nullopt;
        InferredLinks found;
        for (const std::vector<std::uint32_t>& group : engine.equals(individuals, budget)) {
            found.equals.emplace_back();
            for (const std::uint32_t position : group)
                found.equals.back().push_back(individuals[position]);
        }
        std::size_t done = 0;
        for (const Term role : signature(budget).objectProperties) {
            budget.report({kFindingLinks, done++, signature(budget).objectProperties.size()});
            for (const auto& [from, to] : engine.links(role, individuals, budget))
                found.links.push_back({role, individuals[from], individuals[to]});
        }
        return found;
    }

    std::shared_ptr<const KnowledgeBase> kb;
    Terms& terms;
    RoleHierarchy objectProperties{Kind::ObjectProperty};
    RoleHierarchy dataProperties{Kind::DataProperty};

private:
    Answer entailsOne(Term axiom, bool finite, Budget& budget) {
        if (!isLogicalAxiom(terms.kind(axiom)))
            return Answer::of(true);
        if (const std::optional<Message> why = usable(budget).whyUnsupported(axiom)) {
            const bool stated = std::ranges::count(kb->axioms, axiom, &Axiom::body) > 0;
            return stated ? Answer::of(true) : Answer::unknown(*why);
        }
        Answer answer = prover(budget).prove(goalsOf(terms, axiom), budget);
        if (answer.verdict != Verdict::No)
            return answer;
        if (!options_.asLoaded)
            if (const std::optional<Message> why = usable_->whyUnsure(std::span(&axiom, 1), budget))
                return Answer::unknown(*why);
        return finite
                   ? confirmFinitely(terms, usable_->axioms(), axiom, options_.method == Method::Auto, budget)
                   : answer;
    }

    /// A result may lack something only where `isComplete` says so.
    void requireNoSilentGap(Prover& used, Budget& budget) {
        if (usable(budget).isComplete() && !used.decidesFeatures(budget))
            throw Interrupted({kFeaturesBesideOtherLogic});
    }

    /// For what only the saturation decides. With a new name M for just b, r(a, b) follows if a : ∃r.M does.
    InferredLinks linksByRealisation(Budget& budget) {
        const std::vector<Term>& individuals = signature(budget).individuals;
        const std::vector<Term>& roles = signature(budget).objectProperties;
        std::vector<Term> classes{kTop, kBottom};
        std::vector<Term> marking;
        const auto addClass = [&] {
            return classes.emplace_back(internalName(terms, Kind::Class, "linked", classes.size()));
        };
        for (const Term individual : individuals) {
            const Term mark = addClass();
            marking.push_back(terms.make(Kind::ClassAssertion, {mark, individual}));
            for (const Term role : roles) {
                budget.poll();
                marking.push_back(
                    terms.make(Kind::SubClassOf, {terms.make(Kind::Some, {role, mark}), addClass()}));
            }
        }
        Prover marked = prover(budget).with(marking);
        DecisionEngine& engine = marked.engine(budget);
        InferredLinks found;
        if (!engine.isConsistent(budget))
            return found;
        std::vector<Subsumers> types =
            engine.realise(individuals, classes, engine.classify(classes, budget), budget);
        for (std::size_t from = 0; from < individuals.size(); ++from) {
            std::ranges::sort(types[from]);
            std::vector<Term> same;
            for (const std::uint32_t position : types[from]) {
                if (position <= kBottomPosition)
                    continue;
                const Term to = individuals[(position - 2) / (roles.size() + 1)];
                if (const std::size_t role = (position - 2) % (roles.size() + 1); role == 0)
                    same.push_back(to);
                else
                    found.links.push_back({roles[role - 1], individuals[from], to});
            }
            if (same.size() > 1 && same.front() == individuals[from])
                found.equals.push_back(std::move(same));
        }
        return found;
    }

    /// Slow, for regular roles whose bounds differ.
    InferredLinks linksByQuestions(Budget& budget) {
        InferredLinks found;
        if (!prover(budget).engine(budget).isConsistent(budget))
            return found;
        const auto holds = [&](Term axiom) {
            const Answer answer = entailsOne(axiom, false, budget);
            if (answer.verdict == Verdict::Unknown && usable_->isComplete())
                throw Interrupted(answer.reason);
            return answer.verdict == Verdict::Yes;
        };
        for (const Term from : signature(budget).individuals) {
            std::vector<Term> same;
            for (const Term to : signature(budget).individuals) {
                if (holds(terms.make(Kind::SameIndividual, {from, to})))
                    same.push_back(to);
                for (const Term role : signature(budget).objectProperties)
                    if (holds(terms.make(Kind::ObjectPropertyAssertion, {role, from, to})))
                        found.links.push_back({role, from, to});
            }
            if (same.size() > 1 && same.front() == from)
                found.equals.push_back(std::move(same));
        }
        return found;
    }

    void forgetResults() {
        classification_.reset();
        prover_.reset();
        returnFreedMemory();
    }

    ReasonerOptions options_;
    std::unique_ptr<UsableAxioms> usable_;
    std::unique_ptr<Prover> prover_;
    std::unique_ptr<Classification> classification_;
    bool proverIsCurrent_ = false;
    bool classificationIsCurrent_ = false;
};

Reasoner::Reasoner(std::shared_ptr<const KnowledgeBase> kb, ReasonerOptions options)
    : state_(std::make_unique<State>(std::move(kb), options)) {}

Reasoner::~Reasoner() = default;

const KnowledgeBase& Reasoner::knowledgeBase() const {
    return *state_->kb;
}

void Reasoner::update(std::shared_ptr<const KnowledgeBase> kb) {
    if (kb->terms != state_->kb->terms)
        state_ = std::make_unique<State>(std::move(kb), state_->options());
    else if (kb != state_->kb)
        state_->update(std::move(kb));
}

std::size_t Reasoner::reclassifiedCount() const {
    return state_->reclassifiedCount();
}

const std::vector<Diagnostic>& Reasoner::diagnostics(Budget& budget) {
    return state_->usable(budget).diagnostics();
}

const std::vector<Diagnostic>& Reasoner::diagnostics() {
    Budget unlimited;
    return diagnostics(unlimited);
}

std::optional<Message> Reasoner::whyUndecidable(Term subject, Budget& budget) {
    return state_->usable(budget).whyUndecidable(subject);
}

bool Reasoner::isComplete() {
    Budget unlimited;
    return state_->usable(unlimited).isComplete();
}

Answer Reasoner::ask(const Question& question, Budget& budget) {
    if (question.type == Question::Type::Describe)
        return Answer::unknown({kNotYesOrNo});
    Answer answer =
        state_->entails(std::array{axiomBehind(state_->terms, question)}, question.finite, budget);
    if (answer.verdict == Verdict::No && hasUnreadAnonymousIndividual(state_->terms, question))
        return Answer::unknown({kAnonymousCycle});
    if (question.type == Question::Type::Entailed || answer.verdict == Verdict::Unknown)
        return answer;
    return Answer::of(answer.verdict == Verdict::No);
}

Answer Reasoner::entailsAll(std::span<const Term> axioms, bool finite, Budget& budget) {
    if (const std::optional<std::vector<Term>> rolledUp = rollUp(state_->terms, axioms))
        return state_->entails(*rolledUp, finite, budget);
    // What holds of particular elements also holds of some.
    Answer answer = state_->entails(axioms, finite, budget);
    return answer.verdict == Verdict::No ? Answer::unknown({kAnonymousCycle}) : answer;
}

Outcome<Description> Reasoner::describe(Term conceptTerm, Budget& budget) {
    return state_->attempt([&] { return state_->describe(conceptTerm, budget); });
}

Outcome<Hierarchy> Reasoner::classify(Budget& budget) {
    return state_->attempt([&] { return state_->classification(budget).hierarchy(budget); });
}

Outcome<Hierarchy> Reasoner::classifyObjectProperties(Budget& budget) {
    return state_->attempt([&] {
        return state_->objectProperties.of(state_->prover(budget), state_->signature(budget).objectProperties,
                                           budget);
    });
}

Outcome<Hierarchy> Reasoner::classifyDataProperties(Budget& budget) {
    return state_->attempt([&] {
        return state_->dataProperties.of(state_->prover(budget), state_->signature(budget).dataProperties,
                                         budget);
    });
}

Outcome<Realisation> Reasoner::realise(Budget& budget) {
    return state_->attempt([&] { return state_->classification(budget).realisation(budget); });
}

Outcome<InferredLinks> Reasoner::inferLinks(Budget& budget) {
    return state_->attempt([&] { return state_->inferLinks(budget); });
}

} // namespace alcove
