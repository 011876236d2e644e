#include "widgets/stepping/gliding_canvas.h"

#include "widgets/theme/theme.h"

#include <QDeadlineTimer>
#include <QGraphicsScene>

#include <map>

namespace alcove {
namespace {

constexpr int kGlideMilliseconds = 240;
constexpr double kRoomForZoomButtons = 36;
constexpr const char* kLastShown = "lastShown";

} // namespace

GlidingCanvas::GlidingCanvas(QWidget* parent) : Canvas(parent) {
    scene()->setStickyFocus(true);
    animation_.setStartValue(0.0);
    animation_.setEndValue(1.0);
    animation_.setDuration(kGlideMilliseconds);
    animation_.setEasingCurve(QEasingCurve::OutCubic);
    connect(&animation_, &QVariantAnimation::valueChanged, this,
            [this](const QVariant& share) { advance(share.toDouble()); });
}

void GlidingCanvas::present(std::shared_ptr<const BoxDiagram> diagram, bool glide) {
    // Steps that come faster than they can glide, as in scrubbing, are shown at once.
    const qint64 now = QDeadlineTimer::current().deadline();
    const bool hurried = now - property(kLastShown).toLongLong() < kGlideMilliseconds / 2;
    setProperty(kLastShown, now);
    animation_.stop();
    std::map<std::uint64_t, QPointF> before;
    std::optional<BoxFace> merged;
    std::optional<std::pair<std::uint64_t, std::size_t>> focused;
    for (std::size_t at = 0; glide && at < items_.size(); ++at) {
        const std::uint64_t key = diagram_->boxes[at].key;
        before[key] = items_[at]->pos();
        if (diagram->merge && diagram->merge->first == key)
            merged = items_[at]->face;
        const std::vector<QGraphicsItem*>& parts = items_[at]->parts();
        if (const auto part = std::ranges::find(parts, scene()->focusItem()); part != parts.end())
            focused = {key, part - parts.begin()};
    }
    scene()->clear();
    items_.clear();
    journeys_.clear();
    diagram_ = std::move(diagram);

    for (std::size_t at = 0; at < diagram_->boxes.size(); ++at) {
        const BoxDiagram::Box& box = diagram_->boxes[at];
        addBox(at);
        const auto old = before.find(box.key);
        const bool isNew = old == before.end();
        journeys_.push_back({items_.back(), isNew ? box.rect.topLeft() : old->second, box.rect.topLeft(),
                             isNew ? 0.0 : 1.0, 1});
        if (focused && focused->first == box.key)
            items_.back()->parts()[std::min(focused->second, box.face.rows().size())]->setFocus();
        if (merged && diagram_->merge && diagram_->merge->second == box.key) {
            auto* ghost = new BoxItem(*merged, {});
            ghost->setEnabled(false);
            scene()->addItem(ghost);
            journeys_.push_back({ghost, before[diagram_->merge->first], box.rect.topLeft(), 1, 0});
        }
    }
    startBounds_ = shownBounds_;
    if (before.empty()) {
        advance(1);
        fit();
    } else if (hurried) {
        advance(1);
    } else {
        advance(0);
        animation_.start();
    }
}

void GlidingCanvas::addBox(std::size_t position) {
    const auto keyOf = [](const BoxFace::Row* row) { return row != nullptr ? row->key : calculus::kNone; };
    items_.push_back(new BoxItem(
        diagram_->boxes[position].face,
        {[=, this](const BoxFace::Row* row) { emit chosen(position, keyOf(row)); },
         [=, this](const BoxFace::Row* row, QPoint at) { emit activated(position, keyOf(row), at); }}));
    scene()->addItem(items_.back());
}

void GlidingCanvas::settle() {
    animation_.stop();
    advance(1);
}

void GlidingCanvas::advance(double share) {
    if (items_.empty())
        return;
    const auto blend = [&](auto from, auto to) { return from + (to - from) * share; };
    for (const Journey& journey : journeys_) {
        journey.item->setPos(blend(journey.from, journey.to));
        journey.item->setOpacity(blend(journey.startOpacity, journey.endOpacity));
        journey.item->setVisible(journey.endOpacity > 0 || share < 1);
    }
    const QRectF bounds = diagram_->bounds().adjusted(0, 0, 0, kRoomForZoomButtons);
    shownBounds_ = {blend(startBounds_.topLeft(), bounds.topLeft()),
                    blend(startBounds_.bottomRight(), bounds.bottomRight())};
    const QPointF middle = mapToScene(viewport()->rect().center());
    setPointOfInterest(blend(middle, diagram_->boxes[diagram_->focus].rect.center()));
    setContentRect(shownBounds_);
    viewport()->update();
}

void GlidingCanvas::drawBackground(QPainter* painter, const QRectF& rect) {
    Canvas::drawBackground(painter, rect);
    std::vector<QRectF> places;
    places.reserve(items_.size());
    for (const BoxItem* item : items_)
        places.emplace_back(item->pos(), item->face.size());
    if (diagram_)
        diagram_->paintLinks(*painter, colors(), places);
}

} // namespace alcove
