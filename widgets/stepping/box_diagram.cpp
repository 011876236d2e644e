#include "widgets/stepping/box_diagram.h"

#include "reasoner/present/tableau/transcript.h"
#include "widgets/theme/theme.h"
#include "widgets/workspace/text.h"

#include <QCoreApplication>
#include <QPainter>

namespace alcove {
namespace {

using calculus::Picture;
using calculus::Segment;

constexpr double kDiagramUnit = 22;
constexpr int kOutlinePixels = 13;
constexpr double kWidestOption = 130;

struct DiagramText {
    Q_DECLARE_TR_FUNCTIONS(BoxDiagram)
};

QPointF qtPoint(calculus::Point point) {
    return {point.x, point.y};
}

calculus::Curve curveOf(const BoxDiagram::Link& link, const QRectF& from, const QRectF& to) {
    const auto boxOf = [](const QRectF& rect) {
        return calculus::Box{{rect.x(), rect.y()}, {rect.width(), rect.height()}};
    };
    return curveBetween(boxOf(from), boxOf(to), link.bend);
}

QRectF labelRect(const BoxDiagram::Link& link, const calculus::Curve& curve) {
    QRectF rect({}, link.label.size());
    rect.moveCenter(qtPoint(curve.at(0.5)));
    return rect;
}

void paintCurve(QPainter& painter, const BoxDiagram::Link& link, const calculus::Curve& curve,
                const QColor& color) {
    const auto& [start, first, second, end] = curve.points;
    QPainterPath path(qtPoint(start));
    path.cubicTo(qtPoint(first), qtPoint(second), qtPoint(end));
    painter.strokePath(path,
                       QPen(color, link.emphasis == Emphasis::None ? 1.5 : 2.4, link.line, Qt::FlatCap));
    if (!link.arrow)
        return;
    QLineF shaft(qtPoint(end), qtPoint(curve.at(0.92)));
    shaft.setLength(11);
    const QPointF across(-shaft.dy() * 0.42, shaft.dx() * 0.42);
    painter.setPen(Qt::NoPen);
    painter.setBrush(color);
    painter.drawPolygon(QPolygonF({shaft.p1(), shaft.p2() + across, shaft.p2() - across}));
}

std::vector<calculus::Point> sizesOf(const BoxDiagram& diagram) {
    std::vector<calculus::Point> sizes;
    sizes.reserve(diagram.boxes.size());
    for (const BoxDiagram::Box& box : diagram.boxes)
        sizes.push_back({box.face.size().width(), box.face.size().height()});
    return sizes;
}

void place(BoxDiagram& diagram, std::span<const calculus::Box> places) {
    for (std::size_t at = 0; at < places.size(); ++at)
        diagram.boxes[at].rect = {qtPoint(places[at].corner), diagram.boxes[at].face.size()};
}

Emphasis emphasisOf(Picture::Mark mark) {
    constexpr std::array kEmphases{Emphasis::None, Emphasis::Premise, Emphasis::Added, Emphasis::Clash};
    return kEmphases[static_cast<std::size_t>(mark)];
}

BoxFace faceOf(const Picture::Node& node, std::span<const calculus::FactId> triggers) {
    BoxFace face(toQString(node.name));
    for (const Picture::Entry& entry : node.entries)
        face.addRow(toQString(entry.text), entry.fact, emphasisOf(entry.mark),
                    std::ranges::count(triggers, entry.fact) != 0);
    if (node.hiddenEntries > 0)
        face.addNote(translated({calculus::kMoreLeftOut, {node.hiddenEntries}}));
    if (node.block)
        face.addNote(
            translated({node.block.indirect ? calculus::kBlockedIndirectlyNote : calculus::kBlockedByNote,
                        {node.blockerName}}));
    if (node.hiddenNeighbours > 0)
        face.addNote(DiagramText::tr("neighbours not shown: %1").arg(node.hiddenNeighbours));
    face.emphasis = node.hasClash ? Emphasis::Clash : node.isNew ? Emphasis::Added : Emphasis::None;
    face.dashed = static_cast<bool>(node.block);
    face.faded = node.block.indirect;
    return face;
}

BoxDiagram::Link linkOf(const Picture::Link& link, double bend) {
    const bool blocks = link.type == Picture::Link::Type::Blocks;
    const bool distinct = link.type == Picture::Link::Type::Distinct;
    QFont font = diagramFont(blocks ? BoxFace::kFontPixels - 3 : BoxFace::kFontPixels);
    font.setItalic(blocks);
    return {link.from,
            link.to,
            bend,
            TextBlock(blocks ? DiagramText::tr("blocks") : toQString(link.text), font, 8 * kDiagramUnit, 2),
            emphasisOf(link.mark),
            blocks     ? Qt::DashLine
            : distinct ? Qt::DotLine
                       : Qt::SolidLine,
            !distinct};
}

BoxFace faceOf(const Segment& segment) {
    const std::array<QString, 5> signs{"", "✗ ", "✓ ", "", ""};
    const QString option = segment.option.empty() ? DiagramText::tr("start") : toQString(segment.option);
    BoxFace face(signs[static_cast<std::size_t>(segment.state)] + option, kOutlinePixels, kWidestOption);
    if (segment.first == calculus::kNone)
        face.addNote(segment.state == Segment::State::Skipped ? DiagramText::tr("skipped")
                                                              : DiagramText::tr("not tried"));
    else
        face.addNote((segment.first == segment.last
                          ? DiagramText::tr("step %1").arg(segment.first)
                          : DiagramText::tr("steps %1–%2").arg(segment.first).arg(segment.last)) +
                     (segment.cut ? " …" : ""));
    face.dashed = segment.first == calculus::kNone;
    face.faded = segment.state == Segment::State::Skipped;
    face.emphasis = segment.state == Segment::State::Closed     ? Emphasis::Clash
                    : segment.state == Segment::State::Complete ? Emphasis::Added
                    : segment.current                           ? Emphasis::Lit
                                                                : Emphasis::None;
    return face;
}

} // namespace

QRectF BoxDiagram::bounds() const {
    QRectF all;
    for (const Box& box : boxes)
        all |= box.rect;
    for (const Link& link : links)
        all |=
            labelRect(link, curveOf(link, boxes[link.from].rect, boxes[link.to].rect)).adjusted(-4, -4, 4, 4);
    return all;
}

void BoxDiagram::paintLinks(QPainter& painter, const Colors& palette, std::span<const QRectF> places) const {
    const bool onScreen = painter.device()->devType() == QInternal::Widget;
    const QRectF visible = painter.worldTransform().inverted().mapRect(QRectF(painter.window()));
    const auto isInSight = [&](const Link& link) {
        const double reach = 2 * std::abs(link.bend) + link.label.size().width();
        return (places[link.from] | places[link.to])
            .adjusted(-reach, -reach, reach, reach)
            .intersects(visible);
    };
    for (const Link& link : links)
        if (!onScreen || isInSight(link))
            paintCurve(painter, link, curveOf(link, places[link.from], places[link.to]),
                       colorOf(link.emphasis, palette));
    for (const Link& link : links) {
        if (link.label.text().isEmpty() || (onScreen && !isInSight(link)))
            continue;
        const QRectF rect = labelRect(link, curveOf(link, places[link.from], places[link.to]));
        const QColor color = colorOf(link.emphasis, palette);
        painter.setPen(Qt::NoPen);
        painter.setBrush(link.emphasis == Emphasis::None ? palette.surface : palette.tint(color, 0.18F));
        painter.drawRoundedRect(rect.adjusted(-5, -1, 5, 1), 5, 5);
        link.label.paint(painter, rect.topLeft(), palette, color);
    }
}

void BoxDiagram::paint(QPainter& painter, const Colors& palette) const {
    std::vector<QRectF> places;
    places.reserve(boxes.size());
    for (const Box& box : boxes)
        places.push_back(box.rect);
    paintLinks(painter, palette, places);
    for (const Box& box : boxes) {
        painter.translate(box.rect.topLeft());
        box.face.paint(painter, palette);
        painter.translate(-box.rect.topLeft());
    }
}

BoxDiagram diagramOf(const Picture& picture, std::span<const calculus::FactId> triggers, Budget& budget) {
    BoxDiagram diagram;
    for (const Picture::Node& node : picture.nodes) {
        budget.poll();
        if (node.id == picture.focus)
            diagram.focus = diagram.boxes.size();
        diagram.boxes.push_back({node.id, faceOf(node, triggers)});
    }
    const calculus::Arrangement arrangement = arrange(picture, sizesOf(diagram), kDiagramUnit, budget);
    place(diagram, arrangement.boxes);
    for (std::size_t at = 0; at < picture.links.size(); ++at)
        diagram.links.push_back(linkOf(picture.links[at], arrangement.bends[at]));
    if (picture.merge)
        diagram.merge = {picture.merge.from, picture.merge.into};
    return diagram;
}

BoxDiagram diagramOf(std::span<const Segment> outline) {
    BoxDiagram diagram;
    std::vector<std::uint32_t> parents;
    for (const Segment& segment : outline) {
        if (segment.current)
            diagram.focus = parents.size();
        if (segment.parent != calculus::kNone)
            diagram.links.push_back({segment.parent,
                                     parents.size(),
                                     0,
                                     {},
                                     segment.onPath ? Emphasis::Lit : Emphasis::None,
                                     segment.first == calculus::kNone ? Qt::DashLine : Qt::SolidLine,
                                     false});
        parents.push_back(segment.parent);
        diagram.boxes.push_back(
            {std::uint64_t{segment.choice} << 32U | segment.optionNumber, faceOf(segment)});
    }
    place(diagram, calculus::arrangeForest(sizesOf(diagram), parents, {10, 20}));
    return diagram;
}

} // namespace alcove
