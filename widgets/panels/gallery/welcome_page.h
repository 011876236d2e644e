#pragma once

#include "widgets/panels/gallery/course.h"

#include <QWidget>

class QGridLayout;
class QLabel;
class QListWidget;
class QPushButton;
class QScrollArea;

namespace alcove {

class LessonCard;

/// The course as cards, beside its chapters, the recent files and the ways to begin a text.
class WelcomePage : public QWidget {
    Q_OBJECT

public:
    explicit WelcomePage(QWidget* parent = nullptr);

    void setRecentFiles(const QStringList& paths);
    /// Ticks these lessons. The main button leads to the first of the others.
    void setOpenedLessons(const QStringList& names);

signals:
    void lessonChosen(const alcove::Lesson& lesson);
    void fileChosen(const QString& path);
    void newRequested();
    void openRequested();
    void referenceRequested();
    /// The page has come into sight, and may be out of date.
    void shown();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void showEvent(QShowEvent* event) override;

private:
    struct Section {
        QWidget* widget;
        QGridLayout* grid;
        std::vector<LessonCard*> cards;
    };

    QWidget* makeSidePanel();
    QWidget* makeGreeting();
    QWidget* makeSection(const Chapter& chapter);
    void arrangeCards();
    void markChapterInSight();

    QScrollArea* scroller_;
    QListWidget* chapters_;
    QLabel* recentHeading_;
    QListWidget* recent_;
    QPushButton* next_;
    Lesson nextLesson_;
    std::vector<Section> sections_;
    int columns_ = 0;
};

} // namespace alcove
