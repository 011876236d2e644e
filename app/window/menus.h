#pragma once

#include <QPoint>

namespace alcove {

class MainWindow;

/// Gives the window its menus. Each action has a stable id as its object name.
void addMenus(MainWindow& window);
/// The text's context menu, at a place on the screen.
void showEditorMenu(MainWindow& window, QPoint place);

} // namespace alcove
