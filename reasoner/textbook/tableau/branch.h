#pragma once

#include "reasoner/textbook/tableau/blocking.h"

#include <map>

namespace alcove::calculus {

/// The steps from the start to one place of the search tree, the graph that they give,
/// and the rules that apply to it.
class Branch {
public:
    explicit Branch(const Problem& problem) : graph_(problem), blocks_(graph_) {}
    Branch(const Branch&) = delete;
    Branch& operator=(const Branch&) = delete;

    void push(std::shared_ptr<const Step> step);
    void pop();
    /// Pushes a step that has only its change so far, and fills in whether it clashes or completes the graph.
    /// If the budget ends, the branch stays as it was.
    std::shared_ptr<const Step> extend(Step step, Budget& budget);

    [[nodiscard]] const CompletionGraph& graph() const { return graph_; }
    [[nodiscard]] const std::vector<std::shared_ptr<const Step>>& steps() const { return steps_; }
    [[nodiscard]] const Step& last() const { return *steps_.back(); }
    Blocks& blocks() { return blocks_; }

    /// Those of one rule at one node. None applies once there is a clash.
    std::vector<Application> applications(NodeId node, Rule rule, std::size_t limit, Budget& budget);
    /// Those of all rules and nodes, in the order of the settings.
    std::vector<Application> applications(std::size_t limit, Budget& budget);
    /// The application that the order of the settings takes next.
    std::optional<Application> preferred(Budget& budget);
    /// The depths of the choices on which the facts rest, in ascending order.
    [[nodiscard]] std::vector<Depth> choicesBehind(std::vector<FactId> facts) const;

private:
    std::vector<NodeId> touch(const Change& change);
    template <typename Visit>
    void visitInOrder(Visit&& visit);

    CompletionGraph graph_;
    Blocks blocks_;
    std::vector<std::shared_ptr<const Step>> steps_;
    /// For each node, one bit for each rule that may apply: looking at all nodes at each step is quadratic.
    std::map<NodeId, std::uint16_t> agenda_;
};

} // namespace alcove::calculus
