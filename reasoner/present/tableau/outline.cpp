#include "reasoner/present/tableau/outline.h"

namespace alcove::calculus {
namespace {

constexpr std::size_t kChoicesAbove = 12;
constexpr std::size_t kMostSegments = 60;

/// Fills in how far a segment with a first step goes, and how it ends.
void follow(Segment& segment, const Run& run, StepId horizon) {
    for (segment.last = segment.first;;) {
        const std::vector<StepId>& children = run.places[segment.last].children;
        if (children.empty() || children[0] > horizon || run.step(children[0]).application.isChoice())
            break;
        segment.last = children[0];
    }
    segment.state = run.places[segment.first].closedBy <= horizon ? Segment::State::Closed
                    : run.step(segment.last).complete             ? Segment::State::Complete
                                                                  : Segment::State::Open;
}

} // namespace

std::vector<Segment> outlineOf(const Narrator& narrator, const Run& run, StepId position, StepId horizon) {
    std::vector<StepId> path; // The first steps of the segments that lead to the position, the last first.
    for (StepId id = position; id != kNone && path.size() <= kChoicesAbove; id = run.places[id].parent)
        if (id == 0 || run.step(id).application.isChoice())
            path.push_back(id);

    std::vector<Segment> outline;
    const auto add = [&](Segment segment) {
        if (segment.first != kNone)
            follow(segment, run, horizon);
        segment.onPath = std::ranges::count(path, segment.first) != 0;
        segment.current = segment.first == path.front();
        outline.push_back(std::move(segment));
    };
    const Step& top = run.step(path.back());
    add({.option = path.back() == 0 ? "" : narrator.option(top.application.options[top.option]),
         .first = path.back(),
         .cut = path.back() != 0});

    for (std::uint32_t next = 0; next < outline.size(); ++next) {
        const StepId choice = outline[next].last;
        if (choice == kNone || run.places[choice].children.empty() ||
            run.places[choice].children[0] > horizon)
            continue;
        const std::vector<Option>& options = run.step(run.places[choice].children[0]).application.options;
        outline[next].cut |= !outline[next].onPath && outline.size() + options.size() > kMostSegments;
        if (outline[next].cut && !outline[next].onPath)
            continue;
        const bool closed = run.places[choice].closedBy <= horizon;
        for (std::uint32_t option = 0; option < options.size(); ++option) {
            const StepId first = run.childWith(choice, option);
            if (first > horizon && option >= kMostSegments)
                continue;
            add({next, closed ? Segment::State::Skipped : Segment::State::Untried,
                 narrator.option(options[option]), choice, option, first <= horizon ? first : kNone});
        }
    }
    return outline;
}

StepId nextEvent(const Run& run, StepId position) {
    for (StepId id = position + 1; id < run.size(); ++id)
        if (run.step(id).clash || run.step(id).application.isChoice())
            return id;
    return run.size() - 1;
}

} // namespace alcove::calculus
