#pragma once

#include <QWidget>

class QLabel;

namespace alcove {

/// A strip across a panel that says something the user should know, without getting in the way.
class NoticeBar : public QWidget {
    Q_OBJECT

public:
    enum class Closable : std::uint8_t { No, Yes };

    explicit NoticeBar(Closable closable, QWidget* parent = nullptr);

    /// Plain text. An empty one hides the bar.
    void say(const QString& text);
    [[nodiscard]] QString text() const;

private:
    QLabel* label_;
};

} // namespace alcove
