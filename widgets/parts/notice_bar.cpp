#include "widgets/parts/notice_bar.h"

#include "widgets/parts/controls.h"
#include "widgets/theme/icons.h"

#include <QBoxLayout>
#include <QLabel>
#include <QToolButton>

namespace alcove {

NoticeBar::NoticeBar(Closable closable, QWidget* parent) : QWidget(parent), label_(plainLabel()) {
    setLook(this, "notice");
    label_->setWordWrap(true);
    label_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    label_->setMinimumWidth(1);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(12, 6, 6, 6);
    row->addWidget(label_, 1);
    if (closable == Closable::Yes) {
        auto* close = new QToolButton;
        close->setIcon(icon("close"));
        close->setAccessibleName(tr("Dismiss"));
        connect(close, &QToolButton::clicked, this, [this] { say({}); });
        row->addWidget(close, 0, Qt::AlignTop);
    }
    hide();
}

void NoticeBar::say(const QString& text) {
    label_->setText(text);
    setVisible(!text.isEmpty());
}

QString NoticeBar::text() const {
    return label_->text();
}

} // namespace alcove
