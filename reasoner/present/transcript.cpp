#include "reasoner/present/transcript.h"

#include "reasoner/present/tableau/transcript.h"

namespace alcove::procedures {
namespace {

std::string withSign(Mark mark, const std::string& text) {
    constexpr std::array kSigns{"", "• ", "+ ", "✗ ", "★ ", "✗ "};
    return kSigns[static_cast<std::size_t>(mark)] + text;
}

std::string figuresOf(const Scene& scene, const Message::Translator& translate) {
    const auto say = [&](const Message& message) { return calculus::rendered(message, translate); };
    std::string text;
    const auto addLine = [&](const std::string& line) { text += "       " + line + '\n'; };
    for (const SceneGraph::Node& node : scene.graph.nodes) {
        std::vector<std::string> parts;
        for (const SceneGraph::Line& line : node.lines)
            parts.push_back(withSign(line.mark, line.text));
        for (const Message& note : node.notes)
            parts.push_back(say(note));
        addLine(withSign(node.mark, node.title) + (parts.empty() ? "" : ": ") + joined(parts, parts.size()));
    }
    for (const SceneGraph::Edge& edge : scene.graph.edges)
        if (!edge.hidden)
            addLine(withSign(edge.mark, scene.graph.nodes[edge.from].title + " —" + edge.label + "→ " +
                                            scene.graph.nodes[edge.to].title));
    if (scene.graph.hiddenNodes > 0)
        addLine(say({kNotShown, {scene.graph.hiddenNodes}}));
    for (const Table& table : scene.tables) {
        const auto addCells = [&](Mark mark, const std::vector<Message>& cells) {
            std::string line;
            for (const Message& cell : cells)
                line += (&cell == cells.data() ? "" : "   ") + say(cell);
            addLine("  " + withSign(mark, line));
        };
        if (!table.title.empty())
            addLine(say(table.title) + ':');
        if (!table.columns.empty())
            addCells(Mark::None, table.columns);
        for (const Table::Row& row : table.rows)
            addCells(row.mark, row.cells);
        if (table.hiddenRows > 0)
            addCells(Mark::None, {{kNotShown, {table.hiddenRows}}});
    }
    return text;
}

} // namespace

std::string writeText(const Run& run, const TranscriptOptions& options, Budget& budget) {
    std::string text;
    const std::size_t end = options.firstStep + std::min(options.steps, run.size() - options.firstStep);
    for (std::size_t step = options.firstStep; step < end; ++step) {
        budget.poll();
        const std::size_t phase = run.phaseOf(step);
        if (phase < run.phases.size() && (step == options.firstStep || run.phases[phase].firstStep == step))
            text += (text.empty() ? "" : "\n") +
                    calculus::rendered(run.phases[phase].title, options.translate) + '\n';
        const Scene scene = run.scene(step, budget);
        const std::string number = std::to_string(step);
        text += std::string(4 - std::min<std::size_t>(4, number.size()), ' ') + number + '.';
        for (const Message& sentence : scene.sentences)
            text += ' ' + calculus::sentenceText(sentence, options.translate);
        text += '\n';
        if (step + 1 == end || run.phaseOf(step + 1) != phase)
            text += figuresOf(scene, options.translate);
    }
    return text;
}

} // namespace alcove::procedures
