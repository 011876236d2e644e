#pragma once

#include "widgets/parts/notice_bar.h"

#include <functional>
#include <vector>

class QPushButton;

namespace alcove {

/// A notice with buttons: a question that can wait.
class ChoiceBar : public NoticeBar {
    Q_OBJECT

public:
    struct Choice {
        QString label;
        std::function<void()> take;
    };

    explicit ChoiceBar(QWidget* parent = nullptr) : NoticeBar(Closable::No, parent) {}

    /// Taking a choice hides the bar.
    void offer(const QString& text, const std::vector<Choice>& choices);

private:
    std::vector<QPushButton*> buttons_;
};

} // namespace alcove
