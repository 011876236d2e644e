#pragma once

#include <QByteArray>
#include <QString>

#include <functional>
#include <vector>

class QGraphicsScene;
class QWidget;

namespace alcove {

/// Replaces what XML cannot hold, which is mostly control characters, by a visible sign. Graphviz passes
/// labels on to SVG, so DOT needs it too.
QString withoutControlCharacters(QString text);

// Pictures are drawn in the light colours, on white. Items see a null `widget` in `paint`.
QByteArray renderSvg(QGraphicsScene& scene);
QByteArray renderPdf(QGraphicsScene& scene);
QByteArray renderPng(QGraphicsScene& scene);

struct ExportFormat {
    QString name;
    QString suffix; ///< Without the dot.
    std::function<QByteArray()> render;
};

/// SVG, PDF and PNG. A view adds its own to them.
std::vector<ExportFormat> pictureFormats(QGraphicsScene& scene);

/// Asks for a file, writes it in the format of its suffix, and reports a failure.
void exportWithDialog(QWidget* parent, const QString& suggestedName,
                      const std::vector<ExportFormat>& formats);

} // namespace alcove
