#include "widgets/editor/line_notes.h"

#include "widgets/editor/text_editor.h"
#include "widgets/theme/icons.h"
#include "widgets/workspace/right_to_left.h"

#include <QApplication>
#include <QPainter>

namespace alcove {
namespace {

constexpr int kNoteGap = 14;
constexpr int kNotePadding = 7;

QString leadOf(const QString& text, const QString& link) {
    return text.isEmpty() || link.isEmpty() ? text : text + " · ";
}

int urgencyOf(const LineNote* note) {
    // The arrow that points at a line only has the colour of a warning.
    return note->color == &Colors::error                                 ? 2
           : note->color == &Colors::warning && !note->toolTip.isEmpty() ? 1
                                                                         : 0;
}

/// More than any line has room for, in their order if these are all.
std::vector<const LineNote*> mostUrgent(std::vector<const LineNote*> notes) {
    constexpr std::size_t kMostOnALine = 24;
    if (notes.size() > kMostOnALine) {
        std::ranges::stable_sort(notes, std::greater(), urgencyOf);
        notes.resize(kMostOnALine);
    }
    return notes;
}

} // namespace

void LineNotes::set(Layer layer, std::vector<LineNote> notes) {
    std::ranges::stable_sort(notes, {}, &LineNote::position);
    layers_[layer] = std::move(notes);
    editor_.viewport()->update();
}

void LineNotes::fade(Layer layer) {
    for (LineNote& note : layers_[layer])
        note.faded = true;
    editor_.viewport()->update();
}

void LineNotes::followEdit(long position, long removed, long added) {
    for (std::vector<LineNote>& notes : layers_) {
        std::erase_if(notes, [&](const LineNote& note) {
            return note.position >= position && note.position < position + removed;
        });
        for (LineNote& note : notes)
            note.position = shiftedByEdit(note.position, position, removed, added);
    }
}

std::vector<const LineNote*> LineNotes::onLine(long line) const {
    std::vector<const LineNote*> notes;
    const long end = editor_.lineEnd(line);
    for (const std::vector<LineNote>& layer : layers_)
        for (auto note = std::ranges::lower_bound(layer, editor_.lineStart(line), {}, &LineNote::position);
             note != layer.end() && note->position <= end; ++note)
            notes.push_back(&*note);
    return notes;
}

QFont LineNotes::font() const {
    QFont font = QApplication::font();
    font.setPointSizeF(std::max(
        4.0, (codeFont().pointSizeF() + static_cast<double>(editor_.send(TextEditor::SCI_GETZOOM))) * 0.84));
    return font;
}

std::vector<LineNotes::Placed> LineNotes::place(long line) const {
    std::vector<Placed> placed;
    const std::vector<const LineNote*> notes = onLine(line);
    if (notes.empty())
        return placed;
    const QFontMetrics metrics(font());
    const int height = editor_.textHeight(0);
    const int right = editor_.viewport()->width() - 3;
    QPoint next = editor_.pointOf(editor_.lineEnd(line));
    next.setX(std::max(next.x(), editor_.marginWidth(0) + height + editor_.marginWidth(2)) + kNoteGap);
    for (const LineNote* note : mostUrgent(notes))
        placed.push_back({note, {}, {}, note->text});
    const auto widthOf = [&](const Placed& entry) {
        const QString words = leadOf(entry.text, entry.note->link) + entry.note->link;
        return words.isEmpty() ? 0 : metrics.horizontalAdvance(words) + 2 * kNotePadding + kNoteGap / 2;
    };
    const auto totalWidth = [&] {
        int total = -kNoteGap / 2;
        for (const Placed& entry : placed)
            total += widthOf(entry);
        return total;
    };
    const auto urgency = [](const Placed& entry) { return urgencyOf(entry.note); };
    const auto iconOwner = std::ranges::max_element(
        placed, {}, [&](const Placed& entry) { return entry.note->icon.isEmpty() ? -1 : urgency(entry); });
    if (!iconOwner->note->icon.isEmpty())
        iconOwner->iconRect = QRect(editor_.marginWidth(0), next.y(), height, height).adjusted(3, 3, -3, -3);

    if (next.x() + totalWidth() > right)
        for (Placed& entry : placed)
            if (!entry.note->shortText.isEmpty())
                entry.text = entry.note->shortText;
    // Without room, the notes lie over the text, unless the user is writing there. If they would cover too
    // much of it, the most urgent come first, so that a success never hides a failure.
    const int mostCovered = editor_.viewport()->width() * 2 / 3;
    if (totalWidth() > std::max(right - next.x(), mostCovered))
        std::ranges::stable_sort(placed, std::greater(), urgency);
    if (!editor_.hasFocus() || editor_.lineOf(editor_.caret()) != line)
        next.setX(std::min(next.x(),
                           right - std::min(totalWidth(), std::max(mostCovered, widthOf(placed.front())))));
    for (Placed& entry : placed) {
        if (const int width = widthOf(entry); width > 0) {
            entry.rect = QRect(next.x(), next.y() + 1, width - kNoteGap / 2, height - 2);
            next.rx() += width;
        }
    }
    return placed;
}

QRect LineNotes::rectOf(const LineNote& note) const {
    for (const Placed& placed : place(editor_.lineOf(note.position)))
        if (placed.note == &note)
            return placed.rect;
    return {};
}

const LineNote* LineNotes::at(QPoint point) const {
    if (const long line = editor_.lineAt(point.y()); line >= 0)
        for (const Placed& placed : place(line))
            if (placed.rect.contains(point) || placed.iconRect.contains(point))
                return placed.note;
    return nullptr;
}

void LineNotes::paint(QPainter& painter) const {
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(font());
    for (const long line : editor_.linesInSight()) {
        for (const Placed& placed : place(line)) {
            painter.setOpacity(placed.note->faded ? 0.45 : 1);
            if (!placed.iconRect.isNull())
                icon(placed.note->icon, placed.note->color).paint(&painter, placed.iconRect);
            if (!placed.rect.isNull())
                paintWords(painter, placed);
        }
    }
}

void LineNotes::paintWords(QPainter& painter, const Placed& placed) const {
    const QColor color = colors().*placed.note->color;
    painter.setPen(Qt::NoPen);
    painter.setBrush(colors().tint(color, 0.11F));
    painter.drawRoundedRect(placed.rect, 5, 5);
    const QRect words = placed.rect.adjusted(kNotePadding, 0, -kNotePadding, 0);
    painter.setPen(color);
    painter.drawText(words, Qt::AlignLeft | Qt::AlignVCenter | Qt::TextDontClip,
                     inFormulaOrder(leadOf(placed.text, placed.note->link)));
    painter.setPen(colors().accent);
    painter.drawText(words, Qt::AlignRight | Qt::AlignVCenter | Qt::TextDontClip, placed.note->link);
}

} // namespace alcove
