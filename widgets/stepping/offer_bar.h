#pragma once

#include "widgets/parts/notice_bar.h"

#include <functional>

class QPushButton;

namespace alcove {

/// A notice that may offer one step.
class OfferBar : public NoticeBar {
    Q_OBJECT

public:
    explicit OfferBar(const char* look, std::function<void()> step = {});

    /// Plain text. Without any, the bar is hidden; without an offer, its button is.
    void present(const QString& text, const QString& offer = {});

private:
    QPushButton* button_;
};

} // namespace alcove
