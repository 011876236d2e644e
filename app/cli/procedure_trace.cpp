#include "app/cli/procedure_trace.h"

#include "reasoner/present/tableau/transcript.h"

namespace alcove::cli {
namespace {

Json marked(Json object, procedures::Mark mark) {
    constexpr std::array kWords{"", "premise", "added", "failed", "lit", "gone"};
    if (mark != procedures::Mark::None)
        object["mark"] = kWords[static_cast<std::size_t>(mark)];
    return object;
}

Json inEnglish(const std::vector<Message>& messages) {
    Json texts = Json::array();
    for (const Message& message : messages)
        texts.push_back(message.english());
    return texts;
}

void addFigures(Json& step, const procedures::Scene& scene) {
    Json nodes = Json::array();
    for (const procedures::SceneGraph::Node& node : scene.graph.nodes) {
        Json lines = Json::array();
        for (const procedures::SceneGraph::Line& line : node.lines)
            lines.push_back(marked({{"text", line.text}}, line.mark));
        nodes.push_back(
            marked({{"title", node.title}, {"lines", lines}, {"notes", inEnglish(node.notes)}}, node.mark));
    }
    Json edges = Json::array();
    for (const procedures::SceneGraph::Edge& edge : scene.graph.edges)
        if (!edge.hidden)
            edges.push_back(marked({{"from", edge.from}, {"to", edge.to}, {"label", edge.label}}, edge.mark));
    step["graph"] = {{"nodes", nodes}, {"edges", edges}, {"hiddenNodes", scene.graph.hiddenNodes}};
    step["tables"] = Json::array();
    for (const procedures::Table& table : scene.tables) {
        Json rows = Json::array();
        for (const procedures::Table::Row& row : table.rows)
            rows.push_back(marked({{"cells", inEnglish(row.cells)}}, row.mark));
        step["tables"].push_back({{"title", table.title.english()},
                                  {"columns", inEnglish(table.columns)},
                                  {"rows", rows},
                                  {"hiddenRows", table.hiddenRows}});
    }
}

} // namespace

Exit showRun(Session& session, const procedures::Run& run, const procedures::TranscriptOptions& options) {
    const std::size_t end = options.firstStep + std::min(options.steps, run.size() - options.firstStep);
    if (!session.json) {
        std::cout << writeText(run, options, session.budget);
        if (options.steps != 1 && end < run.size())
            std::cout << "… and " << run.size() - end << " more steps\n";
        if (run.isFinite)
            std::cout << "over finite models: ";
        return session.reply(run.answer);
    }
    Json steps = Json::array();
    for (std::size_t number = options.firstStep; number < end; ++number) {
        session.budget.poll();
        const procedures::Scene scene = run.scene(number, session.budget);
        Json step{{"step", number}, {"phase", run.phases[run.phaseOf(number)].title.english()}};
        for (const Message& sentence : scene.sentences)
            step["sentences"].push_back(calculus::sentenceText(sentence));
        if (number + 1 == end || run.phaseOf(number + 1) != run.phaseOf(number))
            addFigures(step, scene);
        steps.push_back(std::move(step));
    }
    return session.reply(run.answer, {{"steps", steps}, {"stepCount", run.size()}, {"finite", run.isFinite}});
}

} // namespace alcove::cli
