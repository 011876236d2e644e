#include "widgets/editor/folding.h"

#include "reasoner/authoring/context.h"
#include "reasoner/authoring/edits.h"
#include "widgets/editor/text_editor.h"
#include "widgets/theme/icons.h"

#include <QDeadlineTimer>
#include <QPainter>

namespace alcove {
namespace {

constexpr long kHeadingSample = 400;

/// How many of the lines after its first, a heading, belong to the section that `text` starts with.
long lengthOfSection(std::string_view text, int level) {
    long length = 0;
    std::string_view before = lineFrom(text, 0);
    for (std::size_t start = before.size() + 1, number = 1; start < text.size();
         start += before.size() + 1, ++number) {
        const std::string_view line = lineFrom(text, start);
        if (const int own = line.starts_with('#') ? headingLevel(line, before) : 0; own != 0 && own <= level)
            break;
        if (line.find_first_not_of(" \t") != std::string_view::npos)
            length = static_cast<long>(number);
        before = line;
    }
    return length;
}

} // namespace

Folding::Folding(TextEditor& editor) : editor_(editor) {
    nextSlice_.setSingleShot(true);
    connect(&nextSlice_, &QTimer::timeout, this, &Folding::hideSome);
    connect(&editor, &TextEditor::replaced, this, [this] { unhidden_.clear(); });
    // Nothing changes unseen.
    connect(&editor, &TextEditor::aboutToChange, this, [this](long position, long removed) {
        unhidden_.clear();
        editor_.showLines(editor_.lineOf(position), editor_.lineOf(position + removed));
    });
}

int Folding::levelOf(long line) const {
    if (editor_.send(TextEditor::SCI_GETCHARAT, editor_.lineStart(line)) != '#')
        return 0;
    const auto sample = [this](long of) {
        return editor_.bytes(editor_.lineStart(of),
                             std::min(editor_.lineEnd(of), editor_.lineStart(of) + kHeadingSample));
    };
    return headingLevel(sample(line), line == 0 ? "" : sample(line - 1));
}

std::vector<Folding::Heading> Folding::headings(int deepest) const {
    std::vector<Heading> found;
    const std::string_view text = editor_.view();
    for (std::size_t at = text.find('#'); at != std::string_view::npos; at = text.find('#', at + 1)) {
        if ((at > 0 && text[at - 1] != '\n') ||
            (deepest < kParagraphHeading && !text.substr(at).starts_with("##")))
            continue;
        const std::size_t before = at < 2 ? 0 : text.rfind('\n', at - 2) + 1;
        if (const int level = headingLevel(lineFrom(text, at), at == 0 ? "" : lineFrom(text, before));
            level != 0 && level <= deepest)
            found.push_back({editor_.lineOf(static_cast<long>(at)), level});
    }
    return found;
}

bool Folding::isFolded(long line) const {
    return line + 1 < editor_.lines() && editor_.isLineHidden(line + 1);
}

bool Folding::canFold(long line) const {
    const int level = levelOf(line);
    const long end = editor_.lineEnd(line);
    return level != 0 &&
           lengthOfSection('#' + editor_.bytes(end, std::min(end + kHeadingSample, editor_.byteCount())),
                           level) > 0;
}

long Folding::lastLineOf(long heading) const {
    return heading + lengthOfSection(editor_.view().substr(editor_.lineStart(heading)), levelOf(heading));
}

void Folding::fold(long heading, long last) {
    if (const long own = editor_.lineOf(editor_.caret()); own > heading && own <= last)
        editor_.send(TextEditor::SCI_SETEMPTYSELECTION, editor_.lineStart(heading));
    if (last > heading)
        unhidden_.emplace_back(heading + 1, last);
}

void Folding::hideSome() {
    constexpr long kLinesAtOnce = 20'000;
    for (const QDeadlineTimer slice(20); !unhidden_.empty() && !slice.hasExpired();) {
        auto& [first, last] = unhidden_.back();
        const long end = std::min(last, first + kLinesAtOnce);
        editor_.send(TextEditor::SCI_HIDELINES, first, end);
        first = end + 1;
        if (first > last)
            unhidden_.pop_back();
    }
    if (!unhidden_.empty())
        nextSlice_.start(0);
}

void Folding::foldAtCaret() {
    const long own = editor_.lineOf(editor_.caret());
    int above = kParagraphHeading + 1;
    for (long line = own; line >= 0; --line) {
        if (const int level = levelOf(line); level != 0 && level < above) {
            above = level;
            if (!isFolded(line) && canFold(line)) {
                fold(line, lastLineOf(line));
                return hideSome();
            }
        }
    }
}

void Folding::unfoldAtCaret() {
    unhidden_.clear();
    editor_.showLines(editor_.lineOf(editor_.caret()), editor_.lineOf(editor_.caret()));
}

void Folding::foldAll() {
    std::vector<Heading> all = headings(kParagraphHeading - 1);
    if (all.empty())
        all = headings(kParagraphHeading);
    long last = -1;
    for (const Heading& heading : all)
        if (heading.line > last)
            fold(heading.line, last = lastLineOf(heading.line));
    std::ranges::reverse(unhidden_);
    hideSome();
}

void Folding::unfoldAll() {
    unhidden_.clear();
    editor_.showLines(0, editor_.lines() - 1);
}

QRect Folding::markerOf(long line) const {
    const int side = editor_.marginWidth(2);
    return {editor_.marginWidth(0) + editor_.marginWidth(1), editor_.pointOf(editor_.lineStart(line)).y(),
            side, editor_.textHeight(0)};
}

QRect Folding::ellipsisOf(long line) const {
    const int height = editor_.textHeight(0);
    return {editor_.pointOf(editor_.lineEnd(line)) + QPoint(height / 2, 3),
            QSize(height * 3 / 2, height - 6)};
}

bool Folding::click(QPoint point) {
    const long line = editor_.lineAt(point.y());
    if (line < 0)
        return false;
    if (isFolded(line) && (markerOf(line).contains(point) || ellipsisOf(line).contains(point))) {
        unhidden_.clear();
        editor_.showLines(line, line);
    } else if (markerOf(line).contains(point) && canFold(line)) {
        fold(line, lastLineOf(line));
        hideSome();
    } else {
        return false;
    }
    return true;
}

void Folding::paint(QPainter& painter) const {
    painter.setRenderHint(QPainter::Antialiasing);
    for (const long line : editor_.linesInSight()) {
        if (!isFolded(line)) {
            if (canFold(line))
                icon("down", &Colors::faint).paint(&painter, markerOf(line));
            continue;
        }
        icon("forward", &Colors::accent).paint(&painter, markerOf(line));
        const QRect pill = ellipsisOf(line);
        painter.setPen(Qt::NoPen);
        painter.setBrush(colors().selection);
        painter.drawRoundedRect(pill, 4, 4);
        painter.setBrush(colors().accent);
        const double radius = pill.height() / 10.0;
        for (const int dot : {-1, 0, 1})
            painter.drawEllipse(QRectF(pill).center() + QPointF(dot * radius * 4, 0), radius, radius);
    }
}

} // namespace alcove
