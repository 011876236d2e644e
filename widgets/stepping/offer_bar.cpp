#include "widgets/stepping/offer_bar.h"

#include "widgets/theme/theme.h"

#include <QLayout>
#include <QPushButton>

namespace alcove {

OfferBar::OfferBar(const char* look, std::function<void()> step)
    : NoticeBar(Closable::No), button_(new QPushButton) {
    setAttribute(Qt::WA_StyledBackground);
    setLook(this, look);
    layout()->addWidget(button_);
    if (step)
        connect(button_, &QPushButton::clicked, this, std::move(step));
}

void OfferBar::present(const QString& text, const QString& offer) {
    button_->setText(offer);
    button_->setHidden(offer.isEmpty());
    say(text);
}

} // namespace alcove
