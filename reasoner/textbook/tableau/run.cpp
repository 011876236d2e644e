#include "reasoner/textbook/tableau/run.h"

#include "reasoner/textbook/tableau/soundness.h"

namespace alcove::calculus {
namespace {

constexpr MessageType kRunUnfinished =
    messageType("run-unfinished", "the tableau is neither closed nor complete after %1 steps");

} // namespace

StepId Run::childWith(StepId id, std::uint32_t option) const {
    for (const StepId child : places[id].children)
        if (step(child).option == option)
            return child;
    return kNone;
}

Answer Run::answer() const {
    if (conclusion() == kNone)
        return Answer::unknown({kRunUnfinished, {size() - 1}});
    const bool closed = isClosed(0);
    if (!closed)
        for (Caveat& caveat : caveatsOf(*problem))
            if (caveat.spoilsOpenTableaux)
                return Answer::unknown(std::move(caveat.message));
    return Answer::of(closed == (problem->task.question.type == Question::Type::Entailed));
}

} // namespace alcove::calculus
