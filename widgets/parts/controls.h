#pragma once

#include <QString>

class QBoxLayout;
class QLabel;
class QLineEdit;
class QToolBar;
class QWidget;

namespace alcove {

/// A label that never reads its text as HTML. `look` is as for `setLook`.
QLabel* plainLabel(const char* look = "");

/// The row of tools at the top of a view.
QToolBar* viewToolBar();
/// Pushes what is added next to the right end.
void addStretch(QToolBar* toolBar);

/// Lets the Tab key reach the buttons that the tool bar has by now.
void makeReachable(QToolBar* toolBar);

QLineEdit* searchField(const QString& placeholder);

/// As an edit that can be undone, which `setText` is not.
void replaceAllText(QLineEdit& field, const QString& text);

/// Stacks a widget's children from the top, without margins or gaps.
QBoxLayout* tightColumn(QWidget* parent);

} // namespace alcove
