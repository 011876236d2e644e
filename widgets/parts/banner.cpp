#include "widgets/parts/banner.h"

#include "widgets/parts/controls.h"
#include "widgets/theme/icons.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace alcove {

Banner::Banner(Severity severity, const QString& title, const QString& text, QWidget* parent)
    : QWidget(parent) {
    const bool isError = severity == Severity::Error;
    setLook(this, isError ? "alarm" : "caution");
    setAccessibleName((title + ' ' + text).trimmed());
    setMinimumHeight(36);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(12, 5, 10, 4);
    row->setSpacing(8);
    auto* picture = new QLabel;
    withTheme(picture, [picture, isError] {
        picture->setPixmap((isError ? icon("error", &Colors::error) : icon("warning", &Colors::warning))
                               .pixmap(QSize(18, 18), picture->devicePixelRatioF()));
    });
    row->addWidget(picture);
    if (!title.isEmpty()) {
        QLabel* heading = plainLabel(isError ? "no" : "unknown");
        heading->setText(title);
        row->addWidget(heading);
    }
    QLabel* words = plainLabel();
    words->setText(text);
    words->setWordWrap(true);
    words->setMinimumWidth(1);
    row->addWidget(words, 1);
}

QPushButton* Banner::addButton(const QString& label, const std::function<void()>& take) {
    auto* button = new QPushButton(QString(label).replace('&', "&&"));
    button->setFocusPolicy(Qt::TabFocus);
    connect(button, &QPushButton::clicked, this, take);
    layout()->addWidget(button);
    return button;
}

} // namespace alcove
