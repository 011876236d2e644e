#pragma once

#include <QString>

#include <optional>
#include <string>
#include <vector>

namespace alcove {

/// An example, an exercise or a solution: a text in resources/, and where the window opens on it.
struct Lesson {
    enum class Type : std::uint8_t { Example, Exercise, Solution };

    QString name; ///< Such as "blocking", or "salad-solution".
    QString summary;
    QString sample; ///< A formula for its card, as `sampleHtml` takes it.
    QString view;
    QString question;
    std::optional<unsigned> step; ///< Of the tableau or the method.
    QString focus;                ///< A concept to select.
    Type type = Type::Example;

    [[nodiscard]] QString fileName() const { return name + ".dl"; }
    [[nodiscard]] QString resourcePath() const;
    /// The first line of the text.
    [[nodiscard]] QString title() const;
    /// With its comments in the user's language.
    [[nodiscard]] std::string text() const;
    /// Of an exercise.
    [[nodiscard]] Lesson solution() const;
};

struct Chapter {
    QString title;
    QString summary;
    std::vector<Lesson> lessons;
};

std::vector<Chapter> course();
/// The lessons of all chapters in order, each exercise followed by its solution.
std::vector<Lesson> allLessons();
std::optional<Lesson> lessonNamed(const QString& name);

} // namespace alcove
