#include "widgets/parts/controls.h"

#include "widgets/theme/icons.h"

#include <QBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QToolBar>
#include <QToolButton>

namespace alcove {

QLabel* plainLabel(const char* look) {
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    setLook(label, look);
    return label;
}

QToolBar* viewToolBar() {
    auto* toolBar = new QToolBar;
    toolBar->setIconSize({18, 18});
    toolBar->setMinimumHeight(38);
    return toolBar;
}

void addStretch(QToolBar* toolBar) {
    auto* stretch = new QWidget;
    stretch->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    toolBar->addWidget(stretch);
}

void makeReachable(QToolBar* toolBar) {
    for (QToolButton* button : toolBar->findChildren<QToolButton*>(Qt::FindDirectChildrenOnly))
        button->setFocusPolicy(Qt::TabFocus);
}

QLineEdit* searchField(const QString& placeholder) {
    auto* field = new QLineEdit;
    field->setPlaceholderText(placeholder);
    field->setAccessibleName(placeholder);
    field->addAction(icon("search", &Colors::faint), QLineEdit::LeadingPosition);
    return field;
}

void replaceAllText(QLineEdit& field, const QString& text) {
    field.selectAll();
    field.insert(text);
}

QBoxLayout* tightColumn(QWidget* parent) {
    auto* layout = new QVBoxLayout(parent);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    return layout;
}

} // namespace alcove
