#include "widgets/tableau/notice_bar.h"

#include "widgets/parts/controls.h"
#include "widgets/theme/theme.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace alcove {

NoticeBar::NoticeBar(const char* look, std::function<void()> step)
    : row_(new QHBoxLayout(this)), label_(plainLabel()), button_(new QPushButton) {
    setAttribute(Qt::WA_StyledBackground);
    setLook(this, look);
    label_->setWordWrap(true);
    label_->setMinimumWidth(120);
    row_->setContentsMargins(12, 6, 8, 6);
    row_->addWidget(label_, 1);
    row_->addWidget(button_);
    if (step)
        connect(button_, &QPushButton::clicked, this, std::move(step));
    hide();
}

void NoticeBar::say(const QString& text, const QString& offer) {
    label_->setText(text);
    button_->setText(offer);
    button_->setHidden(offer.isEmpty());
    setHidden(text.isEmpty());
}

QString NoticeBar::text() const {
    return label_->text();
}

void NoticeBar::addControl(QWidget* control) {
    row_->addWidget(control);
}

} // namespace alcove
