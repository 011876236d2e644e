#include "widgets/panels/gallery/course.h"

#include <QCoreApplication>
#include <QFile>

namespace alcove {
namespace {

constexpr qsizetype kCommentWidth = 57; // What the editor shows without scrolling, in a new window.
constexpr QLatin1String kCommentStart("# ");
constexpr QLatin1String kSolutionSuffix("-solution");

QStringList linesOfResource(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()).split('\n') : QStringList();
}

/// translations/update.cmake collects the same paragraphs for the catalogues.
QString translatedComment(const QString& english) {
    return QCoreApplication::translate("Lessons", qUtf8Printable(english));
}

/// A translation holds its formulas together with no-break spaces. Its line breaks are kept.
QStringList commentLinesOf(const QString& paragraph) {
    QStringList lines;
    for (const QString& part : paragraph.split('\n')) {
        lines << "#";
        for (const QString& word : part.split(' ', Qt::SkipEmptyParts)) {
            if (lines.last().size() + 1 + word.size() > kCommentWidth)
                lines << "#";
            lines.last() += ' ' + QString(word).replace(QChar::Nbsp, ' ');
        }
    }
    return lines;
}

} // namespace

QString Lesson::resourcePath() const {
    if (type == Type::Solution)
        return ":/exercises/solutions/" + name.chopped(kSolutionSuffix.size()) + ".dl";
    return (type == Type::Exercise ? ":/exercises/" : ":/examples/") + fileName();
}

QString Lesson::title() const {
    return translatedComment(linesOfResource(resourcePath()).value(0).mid(kCommentStart.size()));
}

std::string Lesson::text() const {
    const QStringList lines = linesOfResource(resourcePath());
    QStringList shown{kCommentStart + title()};
    for (qsizetype at = 1; at < lines.size();) {
        if (!lines[at].startsWith(kCommentStart)) {
            shown << lines[at++];
            continue;
        }
        const qsizetype first = at;
        QStringList parts;
        while (at < lines.size() && lines[at].startsWith(kCommentStart))
            parts << lines[at++].mid(kCommentStart.size());
        const QString english = parts.join(' ');
        const QString translation = translatedComment(english);
        shown << (translation == english ? lines.mid(first, at - first) : commentLinesOf(translation));
    }
    return shown.join('\n').toStdString();
}

Lesson Lesson::solution() const {
    Lesson solved = *this;
    solved.name += kSolutionSuffix;
    solved.type = Type::Solution;
    return solved;
}

std::vector<Lesson> allLessons() {
    std::vector<Lesson> lessons;
    for (const Chapter& chapter : course())
        for (const Lesson& lesson : chapter.lessons) {
            lessons.push_back(lesson);
            if (lesson.type == Lesson::Type::Exercise)
                lessons.push_back(lesson.solution());
        }
    return lessons;
}

std::optional<Lesson> lessonNamed(const QString& name) {
    for (Lesson& lesson : allLessons())
        if (lesson.name == name)
            return std::move(lesson);
    return std::nullopt;
}

} // namespace alcove
