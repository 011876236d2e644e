#include "reasoner/present/run.h"

namespace alcove::procedures {

std::size_t Run::phaseOf(std::size_t step) const {
    const auto next = std::ranges::upper_bound(phases, step, {}, &Phase::firstStep);
    return next == phases.begin() ? 0 : static_cast<std::size_t>(next - phases.begin()) - 1;
}

void ScriptedRun::beginPhase(Message title) {
    if (!phases.empty() && phases.back().firstStep == size_)
        phases.pop_back();
    phases.push_back({std::move(title), size_});
}

void ScriptedRun::add(Scene scene) {
    add(1, [scene = std::move(scene)](std::size_t, Budget&) { return scene; });
}

void ScriptedRun::add(std::size_t steps, Script script) {
    if (steps > 0)
        scripts_.emplace_back(size_, std::move(script));
    size_ += steps;
}

Scene ScriptedRun::scene(std::size_t step, Budget& budget) const {
    budget.check();
    const auto& [first, script] =
        *std::prev(std::ranges::upper_bound(scripts_, step, {}, &std::pair<std::size_t, Script>::first));
    return script(step - first, budget);
}

SceneGraph graphOf(const Interpretation& model, const Speller& spell, std::optional<Element> lit) {
    std::map<ElementPair, std::vector<Term>> links;
    for (const auto& [role, pairs] : model.roles)
        for (const ElementPair& pair : pairs)
            links[pair].push_back(role);

    // Of a large model, the part that the lit element reaches first.
    SceneGraph graph;
    std::map<Element, std::size_t> positions;
    const auto show = [&](Element element) {
        if (graph.nodes.size() < kMostNodes && positions.emplace(element, graph.nodes.size()).second)
            graph.nodes.push_back(
                {element, model.domain[element], {}, element == lit ? Mark::Lit : Mark::None});
    };
    if (lit)
        show(*lit);
    std::size_t next = 0;
    for (Element element = 0; element < model.domain.size(); show(element++)) {
        for (; next < graph.nodes.size(); ++next) {
            const auto from = static_cast<Element>(graph.nodes[next].key);
            for (auto link = links.lower_bound({from, 0}); link != links.end() && link->first.first == from;
                 ++link)
                show(link->first.second);
        }
    }
    graph.hiddenNodes = model.domain.size() - graph.nodes.size();

    for (const auto& [name, members] : model.concepts)
        for (const Element member : members)
            if (const auto found = positions.find(member); found != positions.end())
                graph.nodes[found->second].lines.push_back({spell(name)});
    for (SceneGraph::Node& node : graph.nodes)
        node.shorten();
    for (const auto& [pair, roles] : links)
        if (positions.contains(pair.first) && positions.contains(pair.second))
            graph.edges.push_back({positions[pair.first], positions[pair.second], spell.list(roles)});
    return graph;
}

} // namespace alcove::procedures
