#include "reasoner/textbook/tableau/soundness.h"

#include "reasoner/textbook/tableau/narration.h"

namespace alcove::calculus {
namespace {

constexpr MessageType kCaveatNoBlocking =
    messageType("caveat-no-blocking", "without blocking, this run may never end");
constexpr MessageType kCaveatNoPruning =
    messageType("caveat-no-pruning", "without pruning, generating and merging may undo each other for ever");
constexpr MessageType kCaveatNeedsEquality = messageType(
    "caveat-needs-equality", "subset blocking is unsound with inverse roles, which need equality blocking");
constexpr MessageType kCaveatNeedsPairs = messageType(
    "caveat-needs-pairs", "only pairwise blocking is sound where inverse roles meet number restrictions");
constexpr MessageType kCaveatNoChoose = messageType(
    "caveat-no-choose", "without the choose-rule, qualified number restrictions can hide a clash");
constexpr MessageType kCaveatOutside =
    messageType("caveat-outside", "%1 is outside the textbook calculus and is ignored");
constexpr MessageType kCaveatManyOutside =
    messageType("caveat-many-outside", "%1 and %2 more are outside the textbook calculus and are ignored");
constexpr MessageType kCaveatUnread =
    messageType("caveat-unread", "a part of the knowledge base could not be read or is left out");
constexpr MessageType kCaveatFinite =
    messageType("caveat-finite", "an open tableau may stand for an infinite model only");

Blocking weakestSoundBlocking(const Features& features) {
    if (!features.inverses)
        return Blocking::Subset;
    return features.counting ? Blocking::Pairwise : Blocking::Equality;
}

void addInputCaveats(const Problem& problem, std::vector<Caveat>& caveats) {
    if (const std::size_t count = problem.omitted.size(); count > 0) {
        const std::string first = Narrator(problem).print(problem.omitted.front());
        caveats.push_back({{count == 1 ? kCaveatOutside : kCaveatManyOutside, {first, count - 1}}, true});
    }
    if (problem.lacksAxioms())
        caveats.push_back({{kCaveatUnread}, true});
    const Features& features = problem.features;
    if (problem.task.question.finite && features.endless && features.inverses && features.counting)
        caveats.push_back({{kCaveatFinite}, true});
}

} // namespace

Blocking simplestBlocking(const Features& features) {
    return features.endless ? weakestSoundBlocking(features) : Blocking::Off;
}

std::vector<Caveat> caveatsOf(const Problem& problem) {
    const Features& features = problem.features;
    const Settings& settings = problem.settings;
    std::vector<Caveat> caveats;
    const Blocking needed = weakestSoundBlocking(features);
    if (problem.blocking == Blocking::Off && features.endless)
        caveats.push_back({{kCaveatNoBlocking}});
    if (problem.blocking != Blocking::Off && problem.blocking < needed)
        caveats.push_back({{needed == Blocking::Pairwise ? kCaveatNeedsPairs : kCaveatNeedsEquality}, true});
    if (!settings.chooseRule && features.qualified)
        caveats.push_back({{kCaveatNoChoose}, true});
    const bool mergesEarly = settings.order == RuleOrder::GenerateLast && !features.inverses;
    if (!settings.pruning && (features.nominals || (features.counting && !mergesEarly)))
        caveats.push_back({{kCaveatNoPruning}});
    addInputCaveats(problem, caveats);
    return caveats;
}

} // namespace alcove::calculus
