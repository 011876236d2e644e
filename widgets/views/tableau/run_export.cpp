#include "widgets/views/tableau/run_export.h"

#include "reasoner/present/tableau/transcript.h"
#include "reasoner/textbook/tableau/saved_run.h"
#include "widgets/graph/export.h"
#include "widgets/workspace/text.h"

#include <QBuffer>

#include <QPainter>
#include <QPdfWriter>
#include <QSvgGenerator>

namespace alcove {
namespace {

constexpr double kSheetMargin = 24;
constexpr double kCaptionWidth = 620;
constexpr double kCaptionGap = 5;
constexpr MessageType kExporting = messageType("exporting-run", "Exporting the run");

/// One step on paper.
struct Sheet {
    std::vector<TextBlock> captions;
    BoxDiagram graph;
    QSizeF size;
};

QStringList captionsOf(const calculus::Narrator& narrator, calculus::Search& search, Budget& budget) {
    const calculus::Run& run = search.run();
    QStringList lines;
    if (search.position() == 0) {
        const calculus::Introduction introduction = introduce(narrator, budget);
        for (const Message& sentence : introduction.sentences)
            lines << markedSentence(sentence);
        for (const calculus::Caveat& caveat : caveatsOf(*run.problem))
            lines << markedSentence(caveat.message);
        for (const calculus::Introduction::Rewriting& rewriting : introduction.rewritings)
            for (const std::string& form : rewriting.forms)
                lines << (&form == rewriting.forms.data() ? "" : "   ⇝ ") + toQString(form);
    }
    for (const calculus::Sentence& sentence : describeStep(narrator, search, budget))
        lines << markedSentence(sentence.message);
    if (search.position() == run.conclusion())
        lines << markedSentence(describeVerdict(narrator, run));
    return lines;
}

Sheet sheetOf(const calculus::Narrator& narrator, calculus::Search& search, Budget& budget) {
    QFont bold = diagramFont(15);
    bold.setBold(true);
    const calculus::Picture picture = pictureOf(narrator, search, budget);
    Sheet sheet{
        {TextBlock(translated({calculus::kStepHeading, {search.position()}}), bold, kCaptionWidth, 1)},
        diagramOf(picture, {}, budget)};
    for (const QString& line : captionsOf(narrator, search, budget))
        sheet.captions.emplace_back(line, diagramFont(), kCaptionWidth, 8);
    sheet.size = sheet.graph.bounds().size() + QSizeF(0, kSheetMargin / 2);
    for (const TextBlock& caption : sheet.captions)
        sheet.size = {std::max(sheet.size.width(), caption.size().width()),
                      sheet.size.height() + caption.size().height() + kCaptionGap};
    sheet.size += QSizeF(2 * kSheetMargin, 2 * kSheetMargin);
    return sheet;
}

void paintSheet(QPainter& painter, const Sheet& sheet, const Colors& palette) {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    QPointF corner(kSheetMargin, kSheetMargin);
    for (const TextBlock& caption : sheet.captions) {
        caption.paint(painter, corner, palette, palette.text);
        corner.ry() += caption.size().height() + kCaptionGap;
    }
    const QRectF bounds = sheet.graph.bounds();
    painter.translate(sheet.size.width() / 2 - bounds.center().x(),
                      corner.y() + kSheetMargin / 2 - bounds.top());
    sheet.graph.paint(painter, palette);
    painter.restore();
}

void forEachSheet(const RunExport& request, Budget& budget, const std::function<void(const Sheet&)>& use) {
    const StudioState& state = request.state;
    const calculus::Narrator narrator = narratorOf(state, request.presentation);
    calculus::Search search(*state.run);
    const calculus::StepId end = request.wholeRun ? state.run->size() : state.position + 1;
    for (calculus::StepId id = request.wholeRun ? 0 : state.position; id < end; ++id) {
        budget.check();
        budget.report({kExporting, id, end});
        search.goTo(id);
        use(sheetOf(narrator, search, budget));
    }
}

void writePdf(const RunExport& request, QBuffer& buffer, Budget& budget) {
    QPdfWriter pdf(&buffer);
    pdf.setCreator("Alcove");
    pdf.setResolution(72);
    pdf.setPageMargins({});
    QPainter painter;
    forEachSheet(request, budget, [&](const Sheet& sheet) {
        pdf.setPageSize(QPageSize(sheet.size, QPageSize::Point, {}, QPageSize::ExactMatch));
        if (painter.isActive())
            pdf.newPage();
        else
            painter.begin(&pdf);
        paintSheet(painter, sheet, request.palette);
    });
}

void writeSvg(const RunExport& request, QBuffer& buffer, Budget& budget) {
    QSizeF size(0, 0);
    forEachSheet(request, budget, [&](const Sheet& sheet) {
        size = {std::max(size.width(), sheet.size.width()), size.height() + sheet.size.height()};
    });
    QSvgGenerator svg;
    svg.setOutputDevice(&buffer);
    svg.setSize(size.toSize());
    svg.setViewBox(QRectF({}, size));
    svg.setTitle("Alcove");
    svg.setDescription({});
    QPainter painter(&svg);
    painter.fillRect(QRectF({}, size), request.palette.surface);
    forEachSheet(request, budget, [&](const Sheet& sheet) {
        paintSheet(painter, sheet, request.palette);
        painter.translate(0, sheet.size.height());
    });
}

} // namespace

QByteArray renderRun(const RunExport& request, Budget& budget) {
    const StudioState& state = request.state;
    if (request.format == RunExport::Format::SavedRun)
        return QByteArray::fromStdString(calculus::writeRun({*state.run, request.presentation}, budget));
    if (request.format == RunExport::Format::Latex) {
        const std::optional<calculus::StepId> step =
            request.wholeRun ? std::nullopt : std::optional(state.position);
        return QByteArray::fromStdString(
            writeLatex(*state.run, {request.presentation, step, translateType}, budget));
    }
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    (request.format == RunExport::Format::Pdf ? writePdf : writeSvg)(request, buffer, budget);
    return request.format == RunExport::Format::Pdf
               ? buffer.data()
               : withoutControlCharacters(QString::fromUtf8(buffer.data())).toUtf8();
}

} // namespace alcove
