#pragma once

#include <QWidget>

#include <functional>

class QBoxLayout;
class QLabel;
class QPushButton;

namespace alcove {

/// A line across a view that says what must be known about its content, and may offer one step.
class NoticeBar : public QWidget {
    Q_OBJECT

public:
    NoticeBar(const char* look, std::function<void()> step = {});

    /// Plain text. Without any, the bar is hidden; without an offer, its button is.
    void say(const QString& text, const QString& offer = {});
    [[nodiscard]] QString text() const;
    void addControl(QWidget* control);

private:
    QBoxLayout* row_;
    QLabel* label_;
    QPushButton* button_;
};

} // namespace alcove
