#pragma once

class QMenu;

namespace alcove {

class MainWindow;

/// Adds the commands that lead from lesson to lesson. While one is in front, they also stand beside the tabs.
void addCourseBar(QMenu& menu, MainWindow& window);

} // namespace alcove
