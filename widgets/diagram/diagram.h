#pragma once

#include "widgets/graph/graph_layout.h"
#include "widgets/theme/theme.h"
#include "widgets/workspace/snapshot.h"

namespace alcove {

/// A picture of names and what holds between them, before it is laid out.
struct Diagram {
    enum class Basis : std::uint8_t {
        Stated,
        Inferred,
        Trivial, ///< True of everything, such as lying below ⊤.
    };

    struct Line {
        QString text;
        QColor Colors::*color = &Colors::text;
        std::optional<Term> name;
        QString question; ///< What "why?" asks about this line, if anything.
        Basis basis = Basis::Stated;
    };

    struct Node {
        enum class Shape : std::uint8_t { Box, Pill, Card, Button };
        enum class Fold : std::uint8_t { None, Open, Closed };

        std::vector<Line> lines; ///< At least one. The first gives the node its colour.
        Shape shape = Shape::Box;
        Term owner{}; ///< The name that folding, or pressing a button, is about.
        Fold fold = Fold::None;
        std::size_t folded = 0; ///< How many nodes a closed one hides.
    };

    struct Edge {
        std::size_t from = 0;
        std::size_t to = 0;
        Basis basis = Basis::Stated;
        QStringList questions; ///< What the edge claims.
        std::optional<AxiomIndex> axiom;
        QString label;
        bool arrow = false;
        int weight = 4; ///< As in `GraphSketch`.
    };

    SnapshotPtr snapshot;
    std::vector<Node> nodes;
    std::vector<Edge> edges;
    GraphSketch::Direction direction = GraphSketch::Direction::Down;
    bool mayTurn = false; ///< The other direction is taken if it fits the view clearly better.
    QString caveat;       ///< Why more may follow than is drawn, if it may. An export says so too.
};

/// The diagram in Graphviz's language.
QByteArray toDot(const Diagram& diagram);

} // namespace alcove
