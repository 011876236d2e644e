#include "reasoner/present/scene.h"

#include <algorithm>

namespace alcove::procedures {

void Table::add(std::vector<Message> cells, Mark mark) {
    addLazily(mark, [&] { return std::move(cells); });
}

void Table::addLazily(Mark mark, const std::function<std::vector<Message>()>& cells) {
    const bool matters = mark != Mark::None && mark != Mark::Gone;
    if (rows.size() < (matters ? 2 * kMostRows : kMostRows))
        rows.push_back({cells(), mark});
    else
        ++hiddenRows;
}

void SceneGraph::Node::shorten() {
    if (lines.size() <= kMostNodeLines)
        return;
    const auto isMarked = [](const Line& line) { return line.mark != Mark::None; };
    const auto marked = static_cast<std::size_t>(std::ranges::count_if(lines, isMarked));
    std::size_t roomForPlain = kMostNodeLines - std::min(kMostNodeLines, marked);
    std::vector<Line> kept;
    for (Line& line : lines) {
        if (kept.size() == kMostNodeLines || (!isMarked(line) && roomForPlain == 0))
            continue;
        roomForPlain -= isMarked(line) ? 0 : 1;
        kept.push_back(std::move(line));
    }
    notes.push_back({kNotShown, {lines.size() - kept.size()}});
    lines = std::move(kept);
}

} // namespace alcove::procedures
