#include "widgets/parts/placeholder.h"

#include "widgets/parts/controls.h"
#include "widgets/theme/icons.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace alcove {
namespace {

QPixmap placeholderPicture(const QString& name, const QWidget* widget) {
    return icon(name, &Colors::faint).pixmap(QSize(44, 44), widget->devicePixelRatio());
}

} // namespace

Placeholder::Placeholder(QWidget* parent)
    : QWidget(parent), picture_(new QLabel), title_(plainLabel("heading")), text_(plainLabel("muted")),
      button_(new QPushButton) {
    setLook(this, "surface");

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(40, 16, 40, 16);
    layout->setSpacing(10);
    layout->addStretch(2);
    for (QLabel* label : {picture_, title_, text_}) {
        label->setAlignment(Qt::AlignHCenter);
        label->setWordWrap(true);
        layout->addWidget(label);
    }
    layout->addSpacing(4);
    layout->addWidget(button_, 0, Qt::AlignHCenter);
    layout->addStretch(3);

    button_->hide();
    // The step may replace itself, so a copy is called.
    connect(button_, &QPushButton::clicked, this, [this] { std::function(step_).operator()(); });
    withTheme(this, [this] { picture_->setPixmap(placeholderPicture(iconName_, this)); });
}

void Placeholder::present(const QString& iconName, const QString& title, const QString& text) {
    iconName_ = iconName;
    picture_->setPixmap(placeholderPicture(iconName_, this));
    title_->setText(title);
    text_->setText(text);
    button_->hide();
}

void Placeholder::offer(const QString& label, std::function<void()> step) {
    step_ = std::move(step);
    button_->setText(QString(label).replace('&', "&&"));
    button_->show();
}

QString Placeholder::title() const {
    return title_->text();
}

} // namespace alcove
