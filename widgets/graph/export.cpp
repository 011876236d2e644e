#include "widgets/graph/export.h"

#include "widgets/parts/files.h"
#include "widgets/theme/theme.h"

#include <QBuffer>
#include <QCoreApplication>
#include <QGraphicsScene>
#include <QPainter>
#include <QPdfWriter>
#include <QSvgGenerator>

#include <cmath>

namespace alcove {
namespace {

QRectF pictureRect(const QGraphicsScene& scene) {
    constexpr double kMargin = 12;
    return scene.itemsBoundingRect().adjusted(-kMargin, -kMargin, kMargin, kMargin);
}

void paintPicture(QGraphicsScene& scene, QPaintDevice& device) {
    const PaperColors paper;
    QPainter painter(&device);
    painter.setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing);
    const QRectF page(0, 0, device.width(), device.height());
    painter.fillRect(page, colors().surface);
    scene.render(&painter, page, pictureRect(scene));
}

QByteArray bytesWrittenBy(const std::function<void(QBuffer&)>& write) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    write(buffer);
    return buffer.data();
}

} // namespace

QString withoutControlCharacters(QString text) {
    constexpr char16_t kControlPictures = 0x2400;
    for (QChar& character : text) {
        const char16_t code = character.unicode();
        if (code < u' ' && code != u'\n' && code != u'\r' && code != u'\t')
            character = QChar(kControlPictures + code);
        else if (code >= 0xFFFE)
            character = QChar::ReplacementCharacter;
    }
    return text;
}

QByteArray renderSvg(QGraphicsScene& scene) {
    const QByteArray drawing = bytesWrittenBy([&](QBuffer& buffer) {
        const QSize size = pictureRect(scene).size().toSize();
        QSvgGenerator svg;
        svg.setOutputDevice(&buffer);
        svg.setSize(size);
        svg.setViewBox(QRect(QPoint(), size));
        svg.setTitle("Alcove");
        svg.setDescription({});
        paintPicture(scene, svg);
    });
    return withoutControlCharacters(QString::fromUtf8(drawing)).toUtf8();
}

QByteArray renderPdf(QGraphicsScene& scene) {
    return bytesWrittenBy([&](QBuffer& buffer) {
        QPdfWriter pdf(&buffer);
        pdf.setCreator("Alcove");
        pdf.setPageSize(QPageSize(pictureRect(scene).size(), QPageSize::Point, {}, QPageSize::ExactMatch));
        pdf.setPageMargins({});
        paintPicture(scene, pdf);
    });
}

QByteArray renderPng(QGraphicsScene& scene) {
    constexpr double kMostPixels = 40e6;
    constexpr double kLongestSide = 30'000;
    const QSizeF size = pictureRect(scene).size();
    const double scale = std::min({2.0, std::sqrt(kMostPixels / (size.width() * size.height())),
                                   kLongestSide / std::max(size.width(), size.height())});
    QImage image((size * scale).toSize(), QImage::Format_RGB32);
    paintPicture(scene, image);
    return bytesWrittenBy([&](QBuffer& buffer) { image.save(&buffer, "PNG"); });
}

std::vector<ExportFormat> pictureFormats(QGraphicsScene& scene) {
    return {
        {QCoreApplication::translate("Export", "SVG drawing"), "svg", [&scene] { return renderSvg(scene); }},
        {QCoreApplication::translate("Export", "PDF document"), "pdf", [&scene] { return renderPdf(scene); }},
        {QCoreApplication::translate("Export", "PNG picture"), "png", [&scene] { return renderPng(scene); }}};
}

void exportWithDialog(QWidget* parent, const QString& suggestedName,
                      const std::vector<ExportFormat>& formats) {
    std::vector<FileType> types;
    types.reserve(formats.size());
    for (const ExportFormat& format : formats)
        types.push_back({format.name, format.suffix});
    const QString title = QCoreApplication::translate("Export", "Export");
    if (const std::optional<SaveTarget> target = askWhereToSave(parent, title, suggestedName, types))
        if (const QString error = writeAtomically(target->path, formats[target->type].render());
            !error.isEmpty())
            reportFailure(parent,
                          QCoreApplication::translate("Export", "%1 could not be written.").arg(target->path),
                          error);
}

} // namespace alcove
