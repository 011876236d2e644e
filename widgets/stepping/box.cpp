#include "widgets/stepping/box.h"

#include "widgets/theme/theme.h"
#include "widgets/workspace/text.h"

#include <QCursor>
#include <QGraphicsScene>
#include <QGraphicsSceneEvent>
#include <QGraphicsView>
#include <QKeyEvent>
#include <QPainter>

namespace alcove {
namespace {

constexpr double kBoxMargin = 10;
constexpr double kBoxGutter = 22;
constexpr double kBoxRadius = 7;
constexpr double kTitleGap = 4;
constexpr double kRowGap = 2.5;
constexpr int kMostRowLines = 4;
/// Shorter texts are always shown whole.
constexpr qsizetype kShortestToolTip = 20;

QString signOf(Emphasis emphasis) {
    const std::array<QString, 5> signs{"", "•", "+", "✗", "★"};
    return signs[static_cast<std::size_t>(emphasis)];
}

} // namespace

QColor colorOf(Emphasis emphasis, const Colors& palette) {
    constexpr std::array kColors{&Colors::muted, &Colors::warning, &Colors::yes, &Colors::error,
                                 &Colors::accent};
    return palette.*kColors[static_cast<std::size_t>(emphasis)];
}

BoxFace::BoxFace(const QString& title, int fontPixels, double widest)
    : fontPixels_(fontPixels), widest_(widest) {
    QFont font = diagramFont(fontPixels);
    font.setBold(fontPixels == kFontPixels);
    title_ = TextBlock(title, font, widest, 2);
    size_ = {std::max(40.0, title_.size().width() + 2 * kBoxMargin), title_.size().height() + 2 * kTitleGap};
}

void BoxFace::widenTo(double width) {
    size_.setWidth(std::max(size_.width(), width));
    for (Row& row : rows_)
        row.rect.setWidth(size_.width());
}

void BoxFace::addRow(const QString& text, std::uint32_t key, Emphasis rowEmphasis, bool hasRule) {
    TextBlock block(text, diagramFont(fontPixels_), widest_, kMostRowLines);
    const QSizeF room = block.size() + QSizeF(kBoxGutter + 2 * kBoxMargin, 2 * kRowGap);
    rows_.push_back({std::move(block), key, rowEmphasis, hasRule, {{0, size_.height()}, room}});
    size_.rheight() += room.height();
    widenTo(room.width());
}

void BoxFace::addNote(const QString& text) {
    QFont font = diagramFont(fontPixels_ - 3);
    font.setItalic(true);
    const TextBlock& note =
        notes_.emplace_back(TextBlock(text, font, widest_, 2), size_.height() + kRowGap).first;
    size_.rheight() += note.size().height() + 2 * kRowGap + 1;
    widenTo(note.size().width() + 2 * kBoxMargin);
}

QRectF BoxFace::titleRect() const {
    return {0, 0, size_.width(), title_.size().height() + 2 * kTitleGap};
}

QStringList BoxFace::notes() const {
    QStringList texts;
    for (const auto& [note, top] : notes_)
        texts << note.text();
    return texts;
}

void BoxFace::paint(QPainter& painter, const Colors& palette) const {
    const bool plain = emphasis == Emphasis::None;
    const QColor color = colorOf(emphasis, palette);
    QPainterPath outline;
    outline.addRoundedRect(QRectF({}, size_), kBoxRadius, kBoxRadius);
    // A band is round only at the corners of the box. Clipping would not reach SVG.
    const auto fillBand = [&](const QRectF& band, const QColor& fill) {
        QPainterPath path;
        path.setFillRule(Qt::WindingFill);
        path.addRoundedRect(band, kBoxRadius, kBoxRadius);
        path.addRect(band.adjusted(0, band.top() > 0 ? 0 : kBoxRadius, 0,
                                   band.bottom() < size_.height() - 1 ? 0 : -kBoxRadius));
        painter.fillPath(path, fill);
    };
    painter.save();
    painter.fillPath(outline, palette.surface);
    painter.setOpacity(painter.opacity() * (faded ? 0.55 : 1));
    fillBand(titleRect(), palette.tint(color, plain ? 0.1F : 0.2F));
    title_.paint(painter, {(size_.width() - title_.size().width()) / 2, kTitleGap}, palette,
                 plain ? palette.text : color);
    for (const Row& row : rows_) {
        if (row.emphasis != Emphasis::None)
            fillBand(row.rect, palette.tint(colorOf(row.emphasis, palette),
                                            row.emphasis == Emphasis::Premise ? 0.11F : 0.18F));
        paintRow(painter, palette, row);
    }
    for (const auto& [note, top] : notes_)
        note.paint(painter, {(size_.width() - note.size().width()) / 2, top}, palette, palette.muted);
    painter.strokePath(outline, QPen(color, plain ? 1.2 : 2.2, dashed ? Qt::DashLine : Qt::SolidLine));
    painter.restore();
}

void BoxFace::paintRow(QPainter& painter, const Colors& palette, const Row& row) const {
    row.text.paint(painter, {kBoxGutter, row.rect.top() + kRowGap}, palette, palette.text);
    const QSizeF cell(kBoxGutter, std::min(row.rect.height(), fontPixels_ * 1.5));
    painter.setPen(colorOf(row.emphasis, palette));
    if (row.emphasis != Emphasis::None)
        painter.drawText(QRectF(row.rect.topLeft(), cell), Qt::AlignCenter, signOf(row.emphasis));
    if (row.hasRule) {
        painter.setPen(palette.accent);
        painter.drawText(QRectF(row.rect.topRight() - QPointF(kBoxGutter - 2, 0), cell), Qt::AlignCenter,
                         QStringLiteral("▸"));
    }
}

class BoxItem::Part : public QGraphicsItem {
public:
    Part(BoxItem& box, const BoxFace::Row* row) : QGraphicsItem(&box), box_(box), row_(row) {
        setFlag(ItemIsFocusable);
        setCursor(Qt::PointingHandCursor);
        if (const QString& text = row != nullptr ? row->text.text() : box.face.title();
            text.size() > kShortestToolTip)
            setToolTip(plainToolTip(text));
    }

    [[nodiscard]] QRectF boundingRect() const override {
        return row_ != nullptr ? row_->rect : box_.face.titleRect();
    }

    void paint(QPainter* painter, const QStyleOptionGraphicsItem*, QWidget* widget) override {
        if (widget == nullptr || scene()->focusItem() != this)
            return;
        painter->setPen(QPen(colors().accent, 2));
        painter->drawRoundedRect(boundingRect().adjusted(2, 1, -2, -1), 4, 4);
    }

protected:
    void focusInEvent(QFocusEvent* event) override {
        if (event->reason() == Qt::TabFocusReason)
            choose();
        update();
    }
    void mousePressEvent(QGraphicsSceneMouseEvent* event) override {
        if (event->button() == Qt::LeftButton)
            choose();
    }
    void mouseDoubleClickEvent(QGraphicsSceneMouseEvent* event) override { activate(event->screenPos()); }
    void contextMenuEvent(QGraphicsSceneContextMenuEvent* event) override { activate(event->screenPos()); }
    void keyPressEvent(QKeyEvent* event) override {
        const int key = event->key();
        event->setAccepted(key == Qt::Key_Return || key == Qt::Key_Enter || key == Qt::Key_Space ||
                           key == Qt::Key_Menu);
        const QGraphicsView* view = scene()->views().value(0);
        if (event->isAccepted() && view != nullptr)
            activate(view->viewport()->mapToGlobal(view->mapFromScene(sceneBoundingRect().bottomLeft())));
    }

private:
    void choose() const {
        if (box_.reactions_.chosen)
            box_.reactions_.chosen(row_);
    }
    void activate(QPoint onScreen) const {
        if (box_.reactions_.activated)
            box_.reactions_.activated(row_, onScreen);
    }

    BoxItem& box_;
    const BoxFace::Row* row_;
};

BoxItem::BoxItem(BoxFace shown, Reactions reactions)
    : face(std::move(shown)), reactions_(std::move(reactions)) {
    parts_.push_back(new Part(*this, nullptr));
    for (const BoxFace::Row& row : face.rows())
        parts_.push_back(new Part(*this, &row));
}

QRectF BoxItem::boundingRect() const {
    return QRectF({}, face.size()).adjusted(-2, -2, 2, 2);
}

void BoxItem::paint(QPainter* painter, const QStyleOptionGraphicsItem*, QWidget*) {
    face.paint(*painter, colors());
}

} // namespace alcove
