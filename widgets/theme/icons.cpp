#include "widgets/theme/icons.h"

#include <QFile>
#include <QIconEngine>
#include <QPainter>
#include <QPixmapCache>
#include <QSvgRenderer>

namespace alcove {
namespace {

class ThemedIconEngine : public QIconEngine {
public:
    ThemedIconEngine(QString name, QColor Colors::*color) : name_(std::move(name)), color_(color) {}

    [[nodiscard]] QIconEngine* clone() const override { return new ThemedIconEngine(name_, color_); }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State state) override {
        const int side = std::min(rect.width(), rect.height());
        QRect square(0, 0, side, side);
        square.moveCenter(rect.center());
        painter->drawPixmap(square,
                            pixmap(square.size() * painter->device()->devicePixelRatio(), mode, state));
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override {
        const QColor color = mode == QIcon::Disabled                          ? colors().faint
                             : state == QIcon::On && color_ == &Colors::muted ? colors().accent
                                                                              : colors().*color_;
        const QString key =
            QString("icon %1 %2 %3x%4").arg(name_, color.name()).arg(size.width()).arg(size.height());
        QPixmap result;
        if (size.isEmpty() || QPixmapCache::find(key, &result))
            return result;
        result = QPixmap(size);
        result.fill(Qt::transparent);
        if (QFile file(":/icons/" + name_ + ".svg"); file.open(QIODevice::ReadOnly)) {
            QPainter painter(&result);
            QSvgRenderer(file.readAll().replace("currentColor", color.name().toLatin1())).render(&painter);
        }
        QPixmapCache::insert(key, result);
        return result;
    }

private:
    QString name_;
    QColor Colors::*color_;
};

} // namespace

QIcon icon(const QString& name, QColor Colors::*color) {
    return QIcon(new ThemedIconEngine(name, color));
}

QIcon iconOf(Kind kind) {
    if (kind == Kind::Class)
        return icon("concept", &Colors::conceptName);
    if (isIndividual(kind))
        return icon("individual", &Colors::individual);
    return icon(kind == Kind::DataProperty ? "data" : "role", &Colors::role);
}

} // namespace alcove
