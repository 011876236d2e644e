#include "widgets/diagram/diagram_panel.h"

#include "widgets/diagram/diagram_items.h"
#include "widgets/graph/canvas.h"
#include "widgets/parts/placeholder.h"
#include "widgets/theme/icons.h"
#include "widgets/workspace/text.h"

#include <QMenu>
#include <QPainter>
#include <QScopedValueRollback>
#include <QStackedLayout>
#include <QToolBar>

namespace alcove {
namespace {

constexpr double kReadableZoom = 0.64;
constexpr qsizetype kMostMenuQuestions = 14;

/// Says what the two kinds of line mean.
class Legend : public QWidget {
public:
    Legend() { setAttribute(Qt::WA_TransparentForMouseEvents); }

    [[nodiscard]] QSize sizeHint() const override {
        int width = kGap;
        for (const auto& entry : entries_)
            width += entryWidth(entry.second);
        return {width, fontMetrics().height() + 10};
    }

protected:
    void paintEvent(QPaintEvent*) override {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(Qt::NoPen);
        painter.setBrush(colors().surface);
        painter.drawRoundedRect(rect(), 6, 6);
        int x = kGap;
        for (const auto& [basis, text] : entries_) {
            const EdgeStyle style = styleOfBasis(basis);
            painter.setPen(QPen(colors().*style.color, style.width, style.line, Qt::FlatCap));
            painter.drawLine(QLineF(x, height() / 2.0, x + kSample, height() / 2.0));
            painter.setPen(colors().muted);
            painter.drawText(rect().adjusted(x + kSample + kGap, 0, 0, 0), Qt::AlignVCenter, text);
            x += entryWidth(text);
        }
    }

private:
    static constexpr int kSample = 25;
    static constexpr int kGap = 6;

    [[nodiscard]] int entryWidth(const QString& text) const {
        return kSample + 3 * kGap + fontMetrics().horizontalAdvance(text);
    }

    std::array<std::pair<Diagram::Basis, QString>, 2> entries_{
        {{Diagram::Basis::Stated, DiagramPanel::tr("stated")},
         {Diagram::Basis::Inferred, DiagramPanel::tr("inferred")}}};
};

using Direction = GraphSketch::Direction;

/// Gives the successors of each node one width, so that they line up in a column.
void alignSiblings(GraphSketch& sketch) {
    std::vector<double> widest(sketch.nodes.size());
    for (const GraphSketch::Edge& edge : sketch.edges)
        widest[edge.from] = std::max(widest[edge.from], sketch.nodes[edge.to].size.width());
    for (const GraphSketch::Edge& edge : sketch.edges)
        sketch.nodes[edge.to].size.setWidth(std::max(widest[edge.from], sketch.nodes[edge.to].size.width()));
}

GraphSketch sketchOf(const Diagram& diagram, Direction direction) {
    GraphSketch sketch{.direction = direction};
    for (const Diagram::Node& node : diagram.nodes)
        sketch.nodes.push_back({DiagramNodeItem::sizeOf(node)});
    for (const Diagram::Edge& edge : diagram.edges)
        sketch.edges.push_back({edge.from, edge.to, EdgeItem::labelSize(edge.label), true, edge.weight});
    const bool down = direction == Direction::Down;
    if (std::ranges::any_of(diagram.edges, &Diagram::Edge::arrow)) {
        sketch.nodeGap = down ? 34 : 20;
        sketch.layerGap = down ? 70 : 40;
    } else {
        sketch.nodeGap = down ? 14 : 7;
        sketch.layerGap = down ? 38 : 52;
        sketch.joinsSides = true;
        if (!down)
            alignSiblings(sketch);
    }
    return sketch;
}

/// Graphviz may kink an edge that passes a label. A plain arc takes its place where nothing is in the way.
void smoothLabelledEdges(const GraphSketch& sketch, GraphLayout& layout) {
    std::vector<QRectF> obstacles = layout.nodes;
    for (std::size_t i = 0; i < sketch.edges.size(); ++i)
        obstacles.emplace_back(QPointF(), sketch.edges[i].labelSize).moveCenter(layout.edges[i].labelCenter);
    for (std::size_t i = 0; i < sketch.edges.size(); ++i) {
        QPainterPath& curve = layout.edges[i].curve;
        if (sketch.edges[i].labelSize.isEmpty() || sketch.edges[i].from == sketch.edges[i].to)
            continue;
        const QPointF start = curve.pointAtPercent(0);
        const QPointF end = curve.currentPosition();
        QPainterPath arc(start);
        arc.quadTo(2 * curve.pointAtPercent(curve.percentAtLength(curve.length() / 2)) - (start + end) / 2,
                   end);
        const QPainterPath line = QPainterPathStroker().createStroke(arc);
        if (std::ranges::none_of(obstacles, [&](const QRectF& rect) {
                return !rect.isEmpty() && line.intersects(rect.adjusted(2, 2, -2, -2));
            }))
            curve = arc;
    }
}

/// Of the first sketch, unless that does not fit and the second can be drawn clearly larger.
std::pair<Direction, GraphLayout> bestLayout(const std::vector<GraphSketch>& sketches, QSizeF room,
                                             Budget& budget) {
    constexpr double kLargeEnough = 0.85;
    constexpr double kClearlyLarger = 1.2;
    const auto zoomOf = [room](const GraphLayout& layout) {
        return std::min({1.0, room.width() / layout.size.width(), room.height() / layout.size.height()});
    };
    GraphLayout first = layOut(sketches.front(), budget);
    smoothLabelledEdges(sketches.front(), first);
    if (sketches.size() > 1 && zoomOf(first) < kLargeEnough)
        if (GraphLayout second = layOut(sketches.back(), budget);
            zoomOf(second) > zoomOf(first) * kClearlyLarger)
            return {sketches.back().direction, std::move(second)};
    return {sketches.front().direction, std::move(first)};
}

QString menuText(const QString& text) {
    return shortened(text, 80).replace('&', "&&");
}

} // namespace

DiagramPanel::DiagramPanel(Workspace& workspace, QWidget* parent)
    : QWidget(parent), workspace_(workspace), layoutJob_(workspace.jobs(), Job::Purpose::Essential),
      pages_(new QStackedLayout(this)), canvas_(new Canvas), placeholder_(new Placeholder) {
    pages_->addWidget(placeholder_);
    pages_->addWidget(canvas_);
    canvas_->setSmallestFit(kReadableZoom);
    canvas_->setCornerNote(new Legend);
    setFocusProxy(canvas_);
    connect(&workspace, &Workspace::selectionChanged, this, &DiagramPanel::showSelection);
    connect(&workspace, &Workspace::stalenessChanged, this, &DiagramPanel::showStaleness);
}

DiagramPanel::~DiagramPanel() {
    clearItems(); // They refer to the diagram.
}

void DiagramPanel::present(Diagram diagram, std::optional<Term> anchor) {
    const auto shared = std::make_shared<Diagram>(std::move(diagram));
    const std::optional<Entity> anchorEntity =
        anchor ? std::optional(shared->snapshot->entityOf(*anchor)) : std::nullopt;
    std::vector<GraphSketch> sketches{sketchOf(*shared, shared->direction)};
    if (shared->mayTurn)
        sketches.push_back(
            sketchOf(*shared, shared->direction == Direction::Down ? Direction::Right : Direction::Down));
    layoutJob_.run([sketches = std::move(sketches),
                    room = size()](Budget& budget) { return bestLayout(sketches, room, budget); },
                   [this, shared, anchorEntity](const std::pair<Direction, GraphLayout>& best) {
                       shared->direction = best.first;
                       populate(shared, best.second, anchorEntity);
                   },
                   [this](const Message& reason) {
                       showPlaceholder().present("warning", tr("No diagram"), asSentence(reason));
                   });
}

Placeholder& DiagramPanel::showPlaceholder() {
    layoutJob_.cancel();
    clearItems();
    diagram_.reset();
    fitsNext_ = true;
    pages_->setCurrentWidget(placeholder_);
    emit diagramChanged();
    return *placeholder_;
}

void DiagramPanel::addExportAction(QToolBar& toolBar, const QString& fileName) {
    QAction* action =
        toolBar.addAction(icon("export"), tr("Export as SVG, PDF, PNG or DOT…"), this, [this, fileName] {
            std::vector<ExportFormat> formats = pictureFormats(*canvas_->scene());
            for (ExportFormat& format : formats)
                format.render = [this, render = format.render] { return renderWithCaveat(render); };
            formats.push_back({tr("Graphviz graph"), "dot",
                               [this, before = diagram_] { return toDot(diagram_ ? *diagram_ : *before); }});
            exportWithDialog(this, fileName, formats);
        });
    action->setObjectName("view.export");
    action->setEnabled(false);
    connect(this, &DiagramPanel::diagramChanged, action,
            [this, action] { action->setEnabled(diagram_ != nullptr); });
}

QByteArray DiagramPanel::renderWithCaveat(const std::function<QByteArray()>& render) {
    if (!diagram_ || diagram_->caveat.isEmpty())
        return render();
    const PaperColors paper;
    QGraphicsSimpleTextItem caption(diagram_->caveat);
    caption.setFont(diagramFont(12));
    caption.setBrush(colors().warning);
    const QRectF drawn = canvas_->scene()->itemsBoundingRect();
    caption.setPos(drawn.center().x() - caption.boundingRect().width() / 2, drawn.bottom() + 12);
    canvas_->scene()->addItem(&caption);
    return render();
}

DiagramNodeItem* DiagramPanel::itemOf(const Entity& entity) const {
    const std::optional<Term> name = diagram_ ? diagram_->snapshot->find(entity) : std::nullopt;
    const auto found =
        std::ranges::find_if(nodeItems_, [&](const DiagramNodeItem* item) { return item->holds(name); });
    return found == nodeItems_.end() ? nullptr : *found;
}

void DiagramPanel::clearItems() {
    nodeItems_.clear();
    edgeItems_.clear();
    canvas_->scene()->clear();
}

void DiagramPanel::populate(std::shared_ptr<const Diagram> diagram, const GraphLayout& layout,
                            const std::optional<Entity>& anchor) {
    const DiagramNodeItem* before = anchor ? itemOf(*anchor) : nullptr;
    const std::optional<QPoint> anchorPoint =
        before != nullptr ? std::optional(canvas_->mapFromScene(before->rect().center())) : std::nullopt;
    clearItems();
    diagram_ = std::move(diagram);
    for (std::size_t i = 0; i < diagram_->nodes.size(); ++i)
        canvas_->scene()->addItem(
            nodeItems_.emplace_back(new DiagramNodeItem(*this, *diagram_, i, layout.nodes[i])));
    for (std::size_t i = 0; i < diagram_->edges.size(); ++i)
        canvas_->scene()->addItem(
            edgeItems_.emplace_back(new DiagramEdgeItem(*this, diagram_->edges[i], layout.edges[i])));
    pages_->setCurrentWidget(canvas_);
    showSelection();
    showStaleness();

    canvas_->contentChanged();
    DiagramNodeItem* after = anchor ? itemOf(*anchor) : nullptr;
    if (std::exchange(fitsNext_, false)) {
        canvas_->fit();
    } else if (after != nullptr && anchorPoint && !canvas_->showsEverything()) {
        canvas_->place(after->rect().center(), *anchorPoint);
    }
    if (after != nullptr && canvas_->hasFocus())
        after->setFocus();
    emit diagramChanged();
}

void DiagramPanel::showSelection() {
    if (!diagram_)
        return;
    const Selection& selection = workspace_.selection();
    const std::optional<Term> name =
        selection.entity ? diagram_->snapshot->find(*selection.entity) : std::nullopt;
    for (DiagramNodeItem* item : nodeItems_)
        item->setSelectedName(name);
    for (DiagramEdgeItem* item : edgeItems_)
        item->setSelected(selection.axiom && diagram_->snapshot == workspace_.snapshot() &&
                          item->edge().axiom == selection.axiom);

    DiagramNodeItem* item = selection.entity ? itemOf(*selection.entity) : nullptr;
    canvas_->setPointOfInterest(item != nullptr ? item->rect().center()
                                                : nodeItems_.front()->rect().center());
    if (item != nullptr && !selecting_) {
        canvas_->ensureVisible(item, 12, 12);
        item->setFocus(); // Within the scene only, so that the arrow keys go on from here.
    }
}

void DiagramPanel::showStaleness() {
    canvas_->setStale(diagram_ && (workspace_.isStale() || diagram_->snapshot != workspace_.snapshot()));
}

void DiagramPanel::select(const Diagram::Line& line) {
    if (!line.name)
        return;
    const QScopedValueRollback guard(selecting_, true);
    workspace_.select({diagram_->snapshot->entityOf(*line.name)});
}

// The rest is called by items, which must not be deleted while they handle an event. Hence the queueing.

void DiagramPanel::open(const Diagram::Line& line) {
    const std::optional<Entity> entity =
        line.name ? std::optional(diagram_->snapshot->entityOf(*line.name)) : std::nullopt;
    const auto act = [this, entity, question = line.question] {
        if (!question.isEmpty())
            workspace_.explain(question);
        else if (entity)
            emit centreRequested(*entity);
    };
    QMetaObject::invokeMethod(this, act, Qt::QueuedConnection);
}

void DiagramPanel::press(const Diagram::Node& node) {
    const auto act = [this, owner = diagram_->snapshot->entityOf(node.owner), shape = node.shape,
                      fold = node.fold] {
        if (shape == Diagram::Node::Shape::Button)
            emit moreRequested(owner);
        else if (fold != Diagram::Node::Fold::None)
            emit foldRequested(owner, fold == Diagram::Node::Fold::Closed);
    };
    QMetaObject::invokeMethod(this, act, Qt::QueuedConnection);
}

void DiagramPanel::explain(const Diagram::Edge& edge, QPoint screenPoint) {
    if (edge.questions.size() == 1)
        open({.question = edge.questions.front()});
    else
        showWhyMenu(new QMenu(this), edge.questions, screenPoint);
}

void DiagramPanel::showMenu(const Diagram::Node& node, const Diagram::Line& line, QPoint screenPoint) {
    if (!line.name)
        return;
    auto* menu = new QMenu(this);
    const Entity entity = diagram_->snapshot->entityOf(*line.name);
    menu->addAction(tr("Go to Definition"), this, [this, entity] { workspace_.revealDefinition(entity); });
    if (entity.kind == Kind::Class)
        menu->addAction(
            tr("List Superclasses, Subclasses and Instances"), this,
            [this, code = diagram_->snapshot->names.code(*line.name)] { workspace_.explain(code); });
    if (const bool closed = node.fold == Diagram::Node::Fold::Closed; node.fold != Diagram::Node::Fold::None)
        menu->addAction(closed ? tr("Expand") : tr("Collapse"), this,
                        [this, closed, owner = diagram_->snapshot->entityOf(node.owner)] {
                            emit foldRequested(owner, closed);
                        });

    QStringList questions;
    for (const Diagram::Line& other : node.lines)
        questions << other.question;
    for (const Diagram::Edge& edge : diagram_->edges)
        if (&diagram_->nodes[edge.to] == &node)
            questions << edge.questions;
    questions.removeAll(QString());
    showWhyMenu(menu, questions, screenPoint);
}

void DiagramPanel::showWhyMenu(QMenu* menu, const QStringList& questions, QPoint screenPoint) {
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->addSeparator();
    for (const QString& question : questions.mid(0, kMostMenuQuestions))
        menu->addAction(tr("Why %1?").arg(menuText(question)), this,
                        [this, question] { workspace_.explain(question); });
    menu->popup(screenPoint);
}

} // namespace alcove
