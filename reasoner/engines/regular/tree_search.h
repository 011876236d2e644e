#pragma once

#include "reasoner/engines/regular/successors.h"

#include <map>

namespace alcove::pdl {

/// Position in `TreeSearch::nodes`.
using NodeId = std::uint32_t;
inline constexpr NodeId kNoNode = UINT32_MAX;

/// A kind of element of a tree model. It stands for every task whose literals it makes true.
struct Node {
    struct Child {
        Successor successor;
        bool hasPending = false; ///< Its task holds a pending eventuality.
        NodeId node = kNoNode;
    };
    enum class State : std::uint8_t { Open, Sure, Dropped };

    Role up = kNoRole;
    Assignment label;
    std::vector<Child> children;
    State state = State::Open;
    /// The nodes whose pending eventualities it fulfils. They are dropped with it.
    std::vector<NodeId> dependants;
};

/// Decides tasks, and keeps all that it learns. It is fit for use after `Interrupted`.
class TreeSearch {
public:
    /// What happened, for a view of the run.
    struct Event {
        enum class Type : std::uint8_t { Added, Dropped, Clash, NeverFulfilled };

        Type type = Type::Added;
        std::size_t subject = 0; ///< A node, or a position in `Lemmas::forever`.
    };

    TreeSearch(const LocalRules& rules, Budget& budget);

    /// The root of a tree model in which every eventuality is fulfilled, or `kNoNode`. Then there is a lemma
    /// against the task.
    NodeId solve(const Task& task, Budget& budget);

    [[nodiscard]] const std::deque<Node>& nodes() const { return nodes_; }
    [[nodiscard]] const Lemmas& lemmas() const { return lemmas_; }
    [[nodiscard]] const std::vector<Event>& events() const { return events_; }

private:
    /// A label with its successors, or else the lemma against the task.
    struct Attempt {
        std::optional<Node> node;
        Lemma failure;
    };

    /// False if a node had to be dropped.
    bool linkAll(NodeId root, Budget& budget);
    /// A breakpoint: a node for the task, with all its eventualities fulfilled by finitely many below it.
    NodeId fulfil(Task task, Budget& budget);
    NodeId fulfilWithin(const Task& task, Depth depth, Budget& budget);
    void pushLemmas(Depth deepest, Budget& budget);
    void forgetBoundedLemmas();

    Attempt attempt(const Task& task, Depth depth, Budget& budget);
    bool chooseSuccessors(Node& node, Depth depth, Budget& budget);
    Lemma lemmaFromCore(const Task& task, std::span<const Literal> setting, Depth depth, Budget& budget);

    [[nodiscard]] NodeId find(const Task& task) const;
    NodeId add(Node node);
    void drop(NodeId id);
    void learn(Lemma lemma, Event::Type cause = Event::Type::Clash);

    const LocalRules& rules_;
    Sat sat_;
    Literal nonePendingBelow_;
    /// Each switches on the clauses that rest on lemmas of that depth.
    std::map<Depth, Literal> activationLiterals_;
    Lemmas lemmas_;
    std::deque<Node> nodes_;
    absl::flat_hash_map<std::pair<Role, Literal>, std::vector<NodeId>> nodesWith_;
    std::vector<Event> events_;
};

} // namespace alcove::pdl
