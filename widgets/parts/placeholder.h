#pragma once

#include <QWidget>

#include <functional>

class QLabel;
class QPushButton;

namespace alcove {

/// Stands in for a view's content: says what the view is for, and offers the next step.
class Placeholder : public QWidget {
    Q_OBJECT

public:
    explicit Placeholder(QWidget* parent = nullptr);

    /// Both texts are plain. Takes away the earlier offer.
    void present(const QString& iconName, const QString& title, const QString& text);
    void offer(const QString& label, std::function<void()> step);
    [[nodiscard]] QString title() const;

private:
    QString iconName_;
    QLabel* picture_;
    QLabel* title_;
    QLabel* text_;
    QPushButton* button_;
    std::function<void()> step_;
};

} // namespace alcove
