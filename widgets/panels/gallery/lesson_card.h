#pragma once

#include "widgets/panels/gallery/course.h"

#include <QAbstractButton>

class QToolButton;

namespace alcove {

/// A lesson on the welcome page: a formula over its title and summary. Its object name is the lesson's.
class LessonCard : public QAbstractButton {
    Q_OBJECT

public:
    static constexpr int kLeastWidth = 236;

    explicit LessonCard(Lesson lesson);

    [[nodiscard]] const Lesson& lesson() const { return lesson_; }
    /// Ticks it.
    void setOpenedBefore(bool opened);

    [[nodiscard]] QSize sizeHint() const override;
    [[nodiscard]] int heightForWidth(int width) const override;

signals:
    void chosen(const alcove::Lesson& lesson);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void paintSample(QPainter& painter, const QRect& band) const;
    [[nodiscard]] QFont titleFont() const;

    Lesson lesson_;
    QString title_;
    QToolButton* solution_ = nullptr;
    bool openedBefore_ = false;
};

} // namespace alcove
