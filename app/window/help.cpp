#include "app/window/help.h"

#include "app/window/main_window.h"
#include "app/window/tab_strip.h"
#include "reasoner/kb/vocabulary.h"
#include "widgets/panels/gallery/languages.h"
#include "widgets/panels/gallery/syntax_reference.h"
#include "widgets/panels/gallery/welcome_page.h"
#include "widgets/stepping/studio_link.h"

#include <QActionGroup>
#include <QMenu>
#include <QMessageBox>

namespace alcove {
namespace {

WelcomePage* makeWelcomePage(MainWindow* window) {
    auto* page = new WelcomePage;
    QObject::connect(page, &WelcomePage::shown, page, [window, page] {
        page->setRecentFiles(window->preferences().recentFiles);
        page->setOpenedLessons(window->preferences().openedLessons);
    });
    QObject::connect(page, &WelcomePage::lessonChosen, window,
                     [window](const Lesson& lesson) { openLesson(*window, lesson); });
    QObject::connect(page, &WelcomePage::fileChosen, window, &MainWindow::openFile);
    QObject::connect(page, &WelcomePage::newRequested, window, &MainWindow::newDocument);
    QObject::connect(page, &WelcomePage::openRequested, window, &MainWindow::chooseFile);
    QObject::connect(page, &WelcomePage::referenceRequested, window,
                     [window] { showSyntaxReference(window); });
    return page;
}

} // namespace

void showWelcomePage(MainWindow& window) {
    window.showPage("welcome", WelcomePage::tr("Welcome"), [&window] { return makeWelcomePage(&window); });
}

void openLesson(MainWindow& window, const Lesson& lesson) {
    if (QStringList& opened = window.preferences().openedLessons; !opened.contains(lesson.name))
        opened << lesson.name;
    const std::vector<DocumentTab*> tabs = window.tabs();
    const auto open = std::ranges::find_if(tabs, [&](DocumentTab* tab) {
        return tab->document().path().isEmpty() && tab->document().name() == lesson.fileName();
    });
    if (open != tabs.end()) {
        (*open)->standsIn = false;
        return window.strip().setCurrent(*open);
    }
    window.openText(lesson.text(), lesson.fileName());
    Workspace& workspace = window.workspace();
    StudioLink::of(workspace).openingStep = lesson.step;
    if (!lesson.focus.isEmpty())
        workspace.select(
            {Entity{Kind::Class, std::string(iri::kDefaultNamespace) + lesson.focus.toStdString()}});
    workspace.explain(lesson.question, lesson.view);
}

void addLanguageMenu(QMenu& menu, MainWindow& window) {
    QMenu* choices = menu.addMenu(QCoreApplication::translate("Languages", "L&anguage"));
    auto* group = new QActionGroup(choices);
    for (const Language& language : languages()) {
        QAction* action = choices->addAction(language.title, &window, [&window, code = language.code] {
            if (std::exchange(window.preferences().language, code) == code)
                return;
            window.preferences().store();
            QMessageBox::information(&window, QCoreApplication::translate("Languages", "Language"),
                                     QCoreApplication::translate(
                                         "Languages", "Alcove will use this language from its next start."));
        });
        action->setObjectName("language." + language.code);
        action->setCheckable(true);
        action->setChecked(language.code == window.preferences().language);
        group->addAction(action);
    }
}

} // namespace alcove
