#pragma once

namespace alcove {

class MainWindow;

/// Gives the window its menus. Each action has a stable id as its object name.
void addMenus(MainWindow& window);

} // namespace alcove
