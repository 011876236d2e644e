#include "widgets/diagram/diagram.h"

#include "widgets/graph/export.h"

namespace alcove {
namespace {

QString dotString(const QString& label) {
    QString text = withoutControlCharacters(label);
    // Graphviz reads character entities even in plain strings.
    return '"' + text.replace('\\', "\\\\").replace('"', "\\\"").replace('&', "&amp;").replace('\n', "\\n") +
           '"';
}

} // namespace

QByteArray toDot(const Diagram& diagram) {
    const PaperColors paper;
    QString dot = "digraph {\n";
    if (diagram.direction == GraphSketch::Direction::Right)
        dot += "  rankdir=LR;\n";
    if (!diagram.caveat.isEmpty())
        dot += "  label=" + dotString(diagram.caveat) + ";\n";
    dot +=
        "  node [shape=box, style=rounded, fontname=\"DejaVu Sans\"];\n  edge [fontname=\"DejaVu Sans\"];\n";
    for (std::size_t i = 0; const Diagram::Node& node : diagram.nodes) {
        QStringList lines;
        for (const Diagram::Line& line : node.lines)
            lines << line.text;
        const char* shape = node.shape == Diagram::Node::Shape::Pill     ? ", shape=ellipse"
                            : node.shape == Diagram::Node::Shape::Button ? ", shape=plaintext"
                                                                         : "";
        dot += QString("  n%1 [label=%2, color=%3%4];\n")
                   .arg(QString::number(i++), dotString(lines.join('\n')),
                        dotString((colors().*node.lines.front().color).name()), shape);
    }
    for (const Diagram::Edge& edge : diagram.edges) {
        const char* style = edge.basis == Diagram::Basis::Stated     ? "solid"
                            : edge.basis == Diagram::Basis::Inferred ? "dashed"
                                                                     : "solid, color=gray80";
        dot += QString("  n%1 -> n%2 [style=%3%4%5];\n")
                   .arg(QString::number(edge.from), QString::number(edge.to), style,
                        edge.arrow ? "" : ", dir=none",
                        edge.label.isEmpty() ? QString() : ", label=" + dotString(edge.label));
    }
    return (dot + "}\n").toUtf8();
}

} // namespace alcove
