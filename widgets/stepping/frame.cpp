#include "widgets/stepping/frame.h"

#include "reasoner/present/tableau/transcript.h"
#include "widgets/workspace/text.h"

#include <QCoreApplication>

namespace alcove {
namespace {

using calculus::kNone;
using calculus::StepId;

constexpr std::size_t kListedApplications = 40;
constexpr std::size_t kApplicationsOfOneRule = 3;
constexpr std::size_t kOptionsOfOneApplication = 100;
constexpr std::size_t kListedAxioms = 40;

/// Those that come first in the order of the rules, then enough for every node in sight to have its own.
std::vector<calculus::Application> applicationsFor(Frame& frame, const calculus::Picture& picture,
                                                   calculus::Branch& branch, Budget& budget) {
    std::vector<calculus::Application> all = branch.applications(kListedApplications, budget);
    frame.moreOffers = all.size() == kListedApplications;
    if (!frame.moreOffers)
        return all;
    for (const calculus::Picture::Node& node : picture.nodes)
        for (const calculus::Rule rule : calculus::kRules)
            for (calculus::Application& application :
                 branch.applications(node.id, rule, kApplicationsOfOneRule, budget))
                if (std::ranges::count(std::span(all).first(kListedApplications), application) == 0)
                    all.push_back(std::move(application));
    return all;
}

void addOffers(Frame& frame, const calculus::Narrator& narrator, const calculus::Application& application) {
    const calculus::Run& run = *frame.state.run;
    const StepId position = frame.state.position;
    for (std::uint32_t option = 0; option < std::min(application.options.size(), kOptionsOfOneApplication);
         ++option) {
        Offer offer{{position, application, option},
                    translated(describeOffer(narrator, application, option))};
        const StepId child = run.childWith(position, option);
        if (child <= frame.state.horizon && run.step(child).application == application) {
            offer.taken = child;
            offer.closed = run.places[child].closedBy <= frame.state.horizon;
        }
        frame.offers.push_back(std::move(offer));
    }
}

StepId openChoiceAbove(const calculus::Run& run, StepId position, StepId horizon) {
    StepId choice = kNone;
    for (StepId id = position; id != kNone; id = run.places[id].parent)
        if (run.places[id].closedBy <= horizon)
            choice = run.places[id].parent;
    return choice;
}

void addBeginning(Frame& frame, const calculus::Narrator& narrator, Budget& budget) {
    const calculus::Problem& problem = narrator.problem();
    frame.introduction = introduce(narrator, budget);
    if (frame.state.source.isEmpty() && problem.task.isAboutAllAxioms())
        return;
    for (std::size_t at = 0; at < std::min(problem.axioms.size(), kListedAxioms); ++at)
        frame.axioms << toQString(narrator.print(problem.task.kb->axioms[problem.axioms[at]].body));
    if (problem.axioms.size() > kListedAxioms)
        frame.axioms << translated({calculus::kMoreLeftOut, {problem.axioms.size() - kListedAxioms}});
}

} // namespace

calculus::Narrator narratorOf(const StudioState& state, calculus::Presentation presentation) {
    const calculus::Problem& problem = *state.run->problem;
    const auto entity = [names = state.names, &terms = problem.terms()](Term term) {
        return isBuiltIn(term) ? std::string()
                               : markedName(terms.kind(term), names->display(term).toStdString());
    };
    const auto node = [](const std::string& name) { return markedName(Kind::NamedIndividual, name); };
    return calculus::Narrator(problem, {presentation, entity, node});
}

Frame makeFrame(const StudioState& state, calculus::Presentation presentation, calculus::Search& search,
                Budget& budget) {
    const calculus::Narrator narrator = narratorOf(state, presentation);
    const calculus::Run& run = *state.run;
    Frame frame{state};
    if (state.position == 0)
        addBeginning(frame, narrator, budget);
    frame.sentences = describeStep(narrator, search, budget);
    frame.caveats = caveatsOf(*run.problem);
    frame.complete = run.step(state.position).complete;
    frame.openChoice = openChoiceAbove(run, state.position, state.horizon);
    if (frame.complete || state.position == run.conclusion()) {
        frame.verdict = run.answer().verdict;
        frame.conclusion = describeVerdict(narrator, run);
    }

    const calculus::Picture picture = pictureOf(narrator, search, budget, {}, state.centre);
    std::vector<calculus::FactId> triggers;
    for (const calculus::Application& application :
         applicationsFor(frame, picture, search.branch(), budget)) {
        addOffers(frame, narrator, application);
        if (state.byHand && !application.premises.empty())
            triggers.push_back(application.premises[0]);
    }
    frame.graph = diagramOf(picture, triggers, budget);
    frame.hiddenNodes = picture.hiddenNodes;
    frame.outline = outlineOf(narrator, run, state.position, state.horizon);
    frame.tree = diagramOf(frame.outline);
    return frame;
}

std::string translateType(const MessageType& type) {
    return QCoreApplication::translate(type.code, type.wording).toStdString();
}

QString markedSentence(const Message& message) {
    return toQString(calculus::sentenceText(message, translateType));
}

} // namespace alcove
