#include "reasoner/services/methods.h"

#include "reasoner/analysis/module.h"
#include "reasoner/base/assertion.h"
#include "reasoner/engines/regular/engine.h"
#include "reasoner/logic/anonymous_individuals.h"
#include "reasoner/logic/regular_roles.h"
#include "reasoner/present/procedures/automata.h"
#include "reasoner/present/procedures/el_completion.h"
#include "reasoner/present/procedures/finite.h"
#include "reasoner/present/procedures/fl0.h"
#include "reasoner/present/procedures/pdl.h"
#include "reasoner/services/reduction.h"
#include "reasoner/textbook/automata/engine.h"
#include "reasoner/textbook/fl0/engine.h"
#include "reasoner/translate/encodings/encodings.h"
#include "reasoner/translate/transformations.h"

namespace alcove {
namespace {

using procedures::Procedure;
using procedures::Transformation;

constexpr MessageType kNeedsYesOrNo =
    messageType("needs-yes-or-no", "a concept alone is not a question that is answered by yes or no");
constexpr MessageType kAboutData =
    messageType("question-about-data", "the question is about data properties, datatypes or keys");

/// Of a larger knowledge base, a run shows only what bears on the question.
constexpr std::size_t kMostAxiomsTakenWhole = 12;

constexpr std::size_t kLongestListInPairs = 12;

/// A short list of disjoint concepts or different individuals is asked about in pairs, which needs no ⊔.
std::vector<Goal> plainGoalsOf(Terms& terms, Term axiom) {
    const Kind kind = terms.kind(axiom);
    const std::span<const Term> parts = terms.arguments(axiom);
    if ((kind != Kind::DisjointClasses && kind != Kind::DifferentIndividuals) ||
        parts.size() > kLongestListInPairs)
        return goalsOf(terms, axiom);
    std::vector<Goal> goals;
    for (std::size_t second = 1; second < parts.size(); ++second)
        for (const Term first : parts.first(second))
            goals.push_back(goalsOf(terms, terms.make(kind, {first, parts[second]})).front());
    return goals;
}

template <typename Entry>
const Entry* entryWithId(std::span<const Entry> entries, std::string_view id) {
    const auto found = std::ranges::find(entries, id, &Entry::id);
    return found == entries.end() ? nullptr : &*found;
}

} // namespace

std::span<const MethodEntry> allMethods() {
    static constexpr MethodEntry::MakeEngine makePdlEngine =
        [](const std::shared_ptr<Terms>& terms, std::span<const Term> axioms,
           Budget& budget) -> std::unique_ptr<DecisionEngine> {
        return std::make_unique<pdl::Engine>(terms, axioms, budget);
    };
    static constexpr MethodEntry kAll[] = {
        {"auto", Method::Auto},
        {"tableau", Method::Tableau},
        {"el", Method::El, procedures::completion::procedure},
        {"fl0", Method::Fl0, procedures::fl0::procedure, procedures::fl0::makeEngine},
        {"automata", Method::Automata, procedures::automata::procedure, procedures::automata::makeEngine},
        {"pdl", Method::Pdl, pdl::procedure, makePdlEngine},
        {"finite", std::nullopt, finite::procedure},
    };
    return kAll;
}

std::vector<std::string> methodIds() {
    std::vector<std::string> ids;
    for (const MethodEntry& entry : allMethods())
        ids.emplace_back(entry.id);
    return ids;
}

const MethodEntry& entryOf(Method method) {
    const auto found = std::ranges::find(allMethods(), method, &MethodEntry::method);
    ALCOVE_ASSERT(found != allMethods().end());
    return *found;
}

const MethodEntry* findMethod(std::string_view id) {
    return entryWithId(allMethods(), id);
}

std::span<const Procedure> allProcedures() {
    static const std::vector<Procedure> all = [] {
        std::vector<Procedure> stepped;
        for (const MethodEntry& entry : allMethods()) {
            if (entry.procedure != nullptr) {
                stepped.push_back(entry.procedure());
                ALCOVE_ASSERT(stepped.back().id == entry.id);
            }
        }
        return stepped;
    }();
    return all;
}

std::span<const Transformation> allTransformations() {
    static const std::vector<Transformation> all{
        procedures::translate::negationNormalForm(),
        procedures::translate::elNormalForm(),
        procedures::translate::unfolding(),
        procedures::translate::internalisation(),
        procedures::translate::firstOrder(),
        procedures::translate::tptp(),
        procedures::translate::modal(),
        procedures::translate::dynamicLogic(),
        procedures::translate::latex(),
        procedures::translate::english(),
        encodings::reification(),
        encodings::withoutCounting(),
        encodings::withoutFunctionality(),
        encodings::withoutInverses(),
    };
    return all;
}

const Procedure* findProcedure(std::string_view id) {
    return entryWithId(allProcedures(), id);
}

const Transformation* findTransformation(std::string_view id) {
    return entryWithId(allTransformations(), id);
}

std::string_view methodToStepThrough(const KnowledgeBase& kb, const Question& question, Budget& budget) {
    if (question.finite)
        return finite::procedure().id;
    std::vector<Term> used{question.subject};
    if (const std::vector<Term> axioms = logicalAxioms(kb); pdl::hasRegularRoles(*kb.terms, axioms))
        for (const std::uint32_t position :
             extractModule(*kb.terms, axioms, std::array{question.subject}, budget))
            used.push_back(axioms[position]);
    return pdl::hasRegularRoles(*kb.terms, used) ? pdl::procedure().id : "tableau";
}

Inquiry::Inquiry(const std::shared_ptr<const KnowledgeBase>& kb, const Question& question,
                 const procedures::Speller::Style& style, Budget& budget)
    : whole_{kb, {}, question, {}, procedures::Speller(*kb, style)}, module_(whole_) {
    if (question.type == Question::Type::Describe) {
        refusal_ = {kNeedsYesOrNo};
        return;
    }
    Terms& terms = *kb->terms;
    if (hasUnreadAnonymousIndividual(terms, question))
        refusal_ = {kAnonymousCycle};
    for (const Goal& goal : plainGoalsOf(terms, axiomBehind(terms, question))) {
        whole_.goals.push_back(goal.inclusion);
        if (!goal.supposed.empty())
            refusal_ = {kAboutData};
    }
    if (whole_.goals.empty())
        whole_.goals.push_back({kTop, kTop});
    module_.goals = whole_.goals;

    absl::flat_hash_set<Term> seen;
    for (const Axiom& axiom : kb->axioms)
        if (isLogicalAxiom(terms.kind(axiom.body)) && seen.insert(axiom.body).second)
            whole_.axioms.push_back(axiom.body);
    std::vector<std::uint32_t> positions =
        extractModule(terms, whole_.axioms, std::array{question.subject}, budget);
    std::ranges::sort(positions);
    for (const std::uint32_t position : positions)
        module_.axioms.push_back(whole_.axioms[position]);
}

Inquiry::Fit Inquiry::fit(const Procedure& procedure, Budget& budget) const {
    if (!refusal_.empty())
        return {nullptr, refusal_};
    if (axiomCount() <= kMostAxiomsTakenWhole && !procedure.whyUnfit(whole_, budget))
        return {&whole_};
    const std::optional<Message> reason = procedure.whyUnfit(module_, budget);
    return reason ? Fit{nullptr, *reason} : Fit{&module_};
}

std::unique_ptr<procedures::Run> Inquiry::run(const Procedure& procedure, Budget& budget) const {
    const Fit found = fit(procedure, budget);
    if (found.input == nullptr)
        throw Interrupted(found.reason);
    std::unique_ptr<procedures::Run> run = procedure.start(*found.input, budget);
    // What could not be read might make the goals follow.
    const std::vector<Diagnostic>& diagnostics = whole_.kb->diagnostics;
    const auto gap = std::ranges::find_if(diagnostics, &Diagnostic::leavesOut);
    if (gap != diagnostics.end() && run->answer.verdict == whole_.answerIf(false).verdict)
        run->answer = Answer::unknown(gap->message);
    return run;
}

} // namespace alcove
