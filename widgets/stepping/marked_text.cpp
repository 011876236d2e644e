#include "widgets/stepping/marked_text.h"

#include "widgets/theme/theme.h"

#include <QFontMetricsF>
#include <QPainter>

#include <absl/container/flat_hash_map.h>

#include <map>
#include <mutex>

namespace alcove {
namespace {

/// A mark is this plus a position in `kMarkedKinds`, and holds until the next.
constexpr char16_t kFirstMark = 0xF8F0;
constexpr std::array kMarkedKinds{Kind::Text, Kind::Class, Kind::ObjectProperty, Kind::NamedIndividual};

struct MarkedRun {
    QString text;
    Kind kind = Kind::Text;
};

std::vector<MarkedRun> runsOf(const QString& marked) {
    std::vector<MarkedRun> runs(1);
    for (const QChar letter : marked) {
        if (const std::size_t mark = letter.unicode() - kFirstMark; mark < kMarkedKinds.size())
            runs.push_back({{}, kMarkedKinds[mark]});
        else
            runs.back().text += letter;
    }
    return runs;
}

/// Each word is the runs up to and including a space.
std::vector<std::vector<MarkedRun>> wordsOf(const QString& marked) {
    std::vector<std::vector<MarkedRun>> words(1);
    for (const MarkedRun& run : runsOf(marked)) {
        for (qsizetype from = 0; from < run.text.size();) {
            const qsizetype space = run.text.indexOf(' ', from);
            const qsizetype end = space < 0 ? run.text.size() : space + 1;
            words.back().push_back({run.text.mid(from, end - from), run.kind});
            if (space >= 0)
                words.emplace_back();
            from = end;
        }
    }
    return words;
}

/// Measures by adding up the widths of letters, which all threads remember together: each job has a thread of
/// its own, and loading the fonts anew for it would take longer than all the rest of a step.
class Ruler {
public:
    explicit Ruler(const QFont& font)
        : font_(font), lock_(shared().mutex), sizes_(shared().fonts[font.key()]) {
        if (sizes_.height == 0) {
            const QFontMetricsF metrics(font);
            sizes_ = {metrics.height(), metrics.ascent()};
        }
    }

    [[nodiscard]] double height() const { return sizes_.height; }
    [[nodiscard]] double ascent() const { return sizes_.ascent; }

    double widthOf(QStringView text) {
        double width = 0;
        for (const char32_t letter : text.toUcs4()) {
            const auto [entry, isNew] = sizes_.widths.try_emplace(letter);
            if (isNew)
                entry->second = QFontMetricsF(font_).horizontalAdvance(QString::fromUcs4(&letter, 1));
            width += entry->second;
        }
        return width;
    }

    /// As much of the text as fits, with an ellipsis.
    QString elided(const QString& text, double width) {
        qsizetype length = 0;
        for (double used = widthOf(u"…"); length < text.size();) {
            const qsizetype units = text[length].isHighSurrogate() ? 2 : 1;
            used += widthOf(QStringView(text).mid(length, units));
            if (used > width)
                break;
            length += units;
        }
        return text.left(length) + u'…';
    }

private:
    struct Sizes {
        double height = 0;
        double ascent = 0;
        absl::flat_hash_map<char32_t, double> widths;
    };
    struct Shared {
        std::mutex mutex;
        std::map<QString, Sizes> fonts;
    };

    static Shared& shared() {
        static auto* const all = new Shared; // Outlives the jobs that outlive main().
        return *all;
    }

    const QFont& font_;
    std::lock_guard<std::mutex> lock_;
    Sizes& sizes_;
};

} // namespace

std::string markedName(Kind kind, const std::string& name) {
    const auto mark = [](std::size_t position) {
        return QString(QChar(static_cast<char16_t>(kFirstMark + position))).toStdString();
    };
    const auto found = std::ranges::find(kMarkedKinds, kind);
    return found == kMarkedKinds.end() ? name : mark(found - kMarkedKinds.begin()) + name + mark(0);
}

QString withoutMarks(const QString& marked) {
    QString text;
    for (const MarkedRun& run : runsOf(marked))
        text += run.text;
    return text;
}

QString markedToHtml(const QString& marked) {
    QString html;
    for (const MarkedRun& run : runsOf(marked))
        html += run.kind == Kind::Text ? run.text.toHtmlEscaped()
                                       : "<span style='color:" + colors().of(run.kind).name() + "'>" +
                                             run.text.toHtmlEscaped() + "</span>";
    return html;
}

TextBlock::TextBlock(const QString& marked, const QFont& font, double width, int lines)
    : font_(font), text_(withoutMarks(marked)) {
    font_.setKerning(false);
    Ruler metrics(font_);
    QPointF pen(0, metrics.ascent());
    int line = 1;
    const auto put = [&](const QString& text, Kind kind) {
        if (!pieces_.empty() && pieces_.back().kind == kind && pieces_.back().baseline.y() == pen.y())
            pieces_.back().text += text;
        else
            pieces_.push_back({text, kind, pen});
        pen.rx() += metrics.widthOf(text);
        size_ = {std::max(size_.width(), pen.x()), line * metrics.height()};
    };
    const auto breakLine = [&] {
        pen = {metrics.widthOf(u"  "), pen.y() + metrics.height()};
        ++line;
    };
    for (const std::vector<MarkedRun>& word : wordsOf(marked)) {
        double length = 0;
        for (const MarkedRun& run : word)
            length += metrics.widthOf(run.text);
        if (!pieces_.empty() && pen.x() + length > width && line < lines)
            breakLine();
        for (const MarkedRun& run : word) {
            const auto fits = [&] { return pen.x() + metrics.widthOf(run.text.trimmed()) <= width; };
            if (!fits() && !pieces_.empty() && line < lines)
                breakLine();
            if (!fits()) {
                put(metrics.elided(run.text, width - pen.x()), run.kind);
                return;
            }
            put(run.text, run.kind);
        }
    }
}

void TextBlock::paint(QPainter& painter, QPointF corner, const Colors& palette, const QColor& ink) const {
    painter.setFont(font_);
    for (const Piece& piece : pieces_) {
        painter.setPen(piece.kind == Kind::Text ? ink : palette.of(piece.kind));
        painter.drawText(corner + piece.baseline, piece.text);
    }
}

} // namespace alcove
