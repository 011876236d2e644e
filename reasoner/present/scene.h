#pragma once

#include "reasoner/base/message.h"
#include "reasoner/kb/terms.h"

#include <cstdint>

namespace alcove::procedures {

// What one step of any procedure shows, as plain data. The window draws it and alcove-cli prints it.
// A plain string is a formula from a `Speller`, and all words are `Message`s.

/// Larger tables and graphs are cut by whoever makes the scene, who keeps what the step is about.
inline constexpr std::size_t kMostRows = 200;
inline constexpr std::size_t kMostNodes = 40;
inline constexpr std::size_t kMostNodeLines = 14;

enum class Mark : std::uint8_t {
    None,
    Premise, ///< Used by this step.
    Added,   ///< New in this step.
    Failed,  ///< Clashes, or is struck out by this step.
    Lit,     ///< What the answer rests on.
    Gone,    ///< Struck out by an earlier step.
};

inline constexpr MessageType kVerbatim = messageType("verbatim", "%1");
inline constexpr MessageType kNotShown = messageType("not-shown", "%1 more not shown");

/// A formula where a message is wanted.
inline Message verbatim(std::string formula) {
    return {kVerbatim, {std::move(formula)}};
}

struct Table {
    struct Row {
        std::vector<Message> cells;
        Mark mark = Mark::None;
    };

    Message title;
    std::vector<Message> columns; ///< Their headings, or none.
    std::vector<Row> rows;
    std::size_t hiddenRows = 0;

    /// Beyond `kMostRows`, keeps the row only if the step is about it.
    void add(std::vector<Message> cells, Mark mark = Mark::None);
    /// The same, where the cells are worth making only if the row is kept.
    void addLazily(Mark mark, const std::function<std::vector<Message>()>& cells);
};

/// It is laid out in layers along its edges, with a node's successors in the order of those.
struct SceneGraph {
    struct Line {
        std::string text;
        Mark mark = Mark::None;
    };
    struct Node {
        std::uint64_t key = 0; ///< The same from one step to the next.
        std::string title;
        std::vector<Line> lines;
        Mark mark = Mark::None;
        std::vector<Message> notes;
        bool dashed = false;

        /// Cuts the lines to `kMostNodeLines` and a note, keeping the marked ones.
        void shorten();
    };
    /// Between two positions in `nodes`. Loops and parallel edges are fine.
    struct Edge {
        std::size_t from = 0;
        std::size_t to = 0;
        std::string label;
        Mark mark = Mark::None;
        bool dashed = false;
        bool hidden = false; ///< Not drawn yet, but the layout already makes room for it.
    };

    Message title;
    std::vector<Node> nodes;
    std::vector<Edge> edges;
    std::size_t hiddenNodes = 0;
    std::size_t focus = 0; ///< The node to keep in sight.
};

struct Scene {
    /// What the step does and why, each without its capital and full stop.
    std::vector<Message> sentences;
    SceneGraph graph; ///< May have no nodes.
    std::vector<Table> tables;
    /// The axioms of the knowledge base that the step uses, for the editor to mark.
    std::vector<Term> axioms;
};

} // namespace alcove::procedures
