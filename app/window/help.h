#pragma once

class QMenu;

namespace alcove {

class MainWindow;
struct Lesson;

void showWelcomePage(MainWindow& window);
/// Opens its text in a tab, on its view and its question, or turns to the tab that has it already.
void openLesson(MainWindow& window, const Lesson& lesson);

void addLanguageMenu(QMenu& menu, MainWindow& window);

} // namespace alcove
