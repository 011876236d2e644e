#include "app/window/menus.h"

#include "app/window/course_bar.h"
#include "app/window/focused_commands.h"
#include "app/window/help.h"
#include "app/window/main_window.h"
#include "app/window/tab_strip.h"
#include "app/window/views.h"
#include "widgets/editor/dl_editor.h"
#include "widgets/editor/symbol_bar.h"
#include "widgets/panels/ask/ask_bar.h"
#include "widgets/panels/authoring/change_list.h"
#include "widgets/panels/authoring/find_bar.h"
#include "widgets/panels/authoring/navigation.h"
#include "widgets/panels/authoring/quick_pick.h"
#include "widgets/panels/entities/entity_tree.h"
#include "widgets/panels/gallery/syntax_reference.h"
#include "widgets/panels/problems/drawer.h"
#include "widgets/panels/profiles/logic_button.h"
#include "widgets/theme/icons.h"
#include "widgets/workspace/text.h"

#include <QActionGroup>
#include <QApplication>
#include <QDir>
#include <QKeyEvent>
#include <QLineEdit>
#include <QMenuBar>
#include <QMessageBox>
#include <QRegularExpression>
#include <QTabWidget>

namespace alcove {
namespace {

/// On X11 a line edit has keys from Emacs, and would keep such as Ctrl+E from the menus.
class MenuKeysFirst : public QObject {
public:
    explicit MenuKeysFirst(MainWindow& window) : QObject(&window), window_(window) {
        connect(qApp, &QApplication::focusChanged, this, [this](QWidget*, QWidget* focused) {
            if (qobject_cast<QLineEdit*>(focused) != nullptr && focused->window() == &window_)
                focused->installEventFilter(this);
        });
    }

protected:
    bool eventFilter(QObject*, QEvent* event) override {
        if (event->type() != QEvent::ShortcutOverride)
            return false;
        const QKeySequence keys(static_cast<QKeyEvent*>(event)->keyCombination());
        return std::ranges::any_of(window_.menuBar()->findChildren<QAction*>(),
                                   [&](const QAction* action) { return action->shortcuts().contains(keys); });
    }

private:
    MainWindow& window_;
};

class Menus {
    Q_DECLARE_TR_FUNCTIONS(Menus)

public:
    explicit Menus(MainWindow& window) : window_(window) {}

    void addFile() {
        MainWindow* w = &window_;
        start(tr("&File"));
        add("file.new", tr("&New"), QKeySequence::New, [w] { w->newDocument(); });
        add("file.open", tr("&Open…"), QKeySequence::Open, [w] { w->chooseFile(); });
        addRecentFiles();
        add("file.example", tr("Open the University &Example"), {}, [w] { w->openExample(); });
        menu_->addSeparator();
        addForTab("file.save", tr("&Save"), QKeySequence::Save, [](DocumentTab& tab) { tab.saver().save(); });
        addForTab("file.saveAs", tr("Save &As…"), tr("Ctrl+Shift+S"),
                  [](DocumentTab& tab) { tab.saver().saveAs(); });
        addForTab(
            "file.reload", tr("Re&load from the Disk"), {}, [](DocumentTab& tab) { tab.document().reload(); },
            [](DocumentTab& tab) { return !tab.document().origin().path.isEmpty(); });
        addForTab(
            "file.downloadImports", tr("Do&wnload Imports…"), {},
            [](DocumentTab& tab) { tab.downloadImports(); },
            [](DocumentTab& tab) { return tab.canDownloadImports(); });
        addForTab("file.exportInferred", tr("Export &Inferred Axioms…"), {},
                  [](DocumentTab& tab) { tab.exportInferences(); });
        QAction* exportView =
            addForTab("file.exportView", tr("Export the &Diagram…"), {}, [](DocumentTab& tab) {
                if (QAction* action = exportActionOf(tab))
                    action->trigger();
            });
        QObject::connect(menu_, &QMenu::aboutToShow, w, [w, exportView] {
            exportView->setEnabled(w->showsDocument() && exportActionOf(w->tab()) != nullptr);
        });
        menu_->addSeparator();
        add("file.close", tr("&Close"), tr("Ctrl+W"), [w] {
            if (w->strip().pages().size() == 1 && w->tab().isBlank())
                w->close();
            else
                w->closePage(w->strip().current());
        });
        add("file.quit", tr("&Quit"), tr("Ctrl+Q"), [w] { w->close(); });
    }

    void addEdit() {
        MainWindow* w = &window_;
        start(tr("&Edit"));
        addAtFocus("edit.undo", tr("&Undo"), QKeySequence::Undo, &FocusedCommands::undo);
        addAtFocus("edit.redo", tr("&Redo"), tr("Ctrl+Shift+Z"), &FocusedCommands::redo);
        menu_->addSeparator();
        addAtFocus("edit.cut", tr("Cu&t"), QKeySequence::Cut, &FocusedCommands::cut);
        addAtFocus("edit.copy", tr("&Copy"), QKeySequence::Copy, &FocusedCommands::copy);
        addAtFocus("edit.paste", tr("&Paste"), QKeySequence::Paste, &FocusedCommands::paste);
        addAtFocus("edit.selectAll", tr("Select &All"), QKeySequence::SelectAll, &FocusedCommands::selectAll);
        menu_->addSeparator();
        QMenu* symbols = menu_->addMenu(tr("Insert &Symbol"));
        QObject::connect(symbols, &QMenu::aboutToShow, w, [w, symbols] {
            symbols->clear();
            if (w->showsDocument())
                symbols->addActions(w->bench().symbols->actions());
        });
        addAtFocus("edit.complete", tr("C&omplete the Name"), tr("Ctrl+Space"), &FocusedCommands::complete);
        addAtFocus("edit.comment", tr("Toggle Co&mment"), tr("Ctrl+/"), &FocusedCommands::toggleComment);
        menu_->addSeparator();
        addForTab("edit.find", tr("&Find…"), tr("Ctrl+F"),
                  [](DocumentTab& tab) { tab.bench().findBar->open(false); });
        addForTab("edit.findNext", tr("Find Ne&xt"), tr("F3"),
                  [](DocumentTab& tab) { tab.bench().findBar->step(true); });
        addForTab("edit.findPrevious", tr("Find Pre&vious"), tr("Shift+F3"),
                  [](DocumentTab& tab) { tab.bench().findBar->step(false); });
        addForTab("edit.replace", tr("Rep&lace…"), tr("Ctrl+H"),
                  [](DocumentTab& tab) { tab.bench().findBar->open(true); });
        menu_->addSeparator();
        addAtFocus("edit.rename", tr("Re&name…"), tr("F2"), &FocusedCommands::rename);
        addAtFocus("edit.quickFix", tr("&Quick Fix…"), {}, &FocusedCommands::quickFix)
            ->setShortcuts({tr("Alt+Return"), tr("Alt+Enter")});
        addAtFocus("edit.format", tr("Format t&he Text"), tr("Ctrl+Shift+I"), &FocusedCommands::format);
        addAtFocus("edit.unicode", tr("&Write the Symbols in Unicode"), {},
                   [](FocusedCommands& commands) { commands.respell(Spelling::Unicode); });
        addAtFocus("edit.ascii", tr("Write the Symbols in ASC&II"), {},
                   [](FocusedCommands& commands) { commands.respell(Spelling::Ascii); });
    }

    void addGo() {
        start(tr("&Go"));
        addAtFocus("edit.definition", tr("Go to &Definition"), tr("F12"), &FocusedCommands::goToDefinition);
        addAtFocus("go.usages", tr("Find &Usages"), tr("Shift+F12"), &FocusedCommands::findUsages);
        addAtFocus("go.describe", tr("D&escribe the Name"), tr("Ctrl+I"), &FocusedCommands::describe);
        addForTab("go.symbol", tr("Go to &Symbol…"), {}, [](DocumentTab& tab) {
            Navigation::pickSymbol(tab.workspace(), *tab.bench().editor);
        })->setShortcuts({tr("Ctrl+Shift+O"), tr("Ctrl+P")});
        addForTab("go.line", tr("Go to &Line…"), tr("Ctrl+G"),
                  [](DocumentTab& tab) { Navigation::pickLine(*tab.bench().editor); });
        addAtFocus("go.bracket", tr("Go to the &Matching Bracket"), tr("Ctrl+M"),
                   &FocusedCommands::goToPartnerBracket);
        addForTab("go.back", tr("&Back"), tr("Alt+Left"),
                  [](DocumentTab& tab) { tab.bench().editor->jumpBack(); });
        menu_->addSeparator();
        addForTab("edit.findName", tr("Find a &Name"), tr("Ctrl+K"),
                  [](DocumentTab& tab) { tab.bench().findName(); });
        addForTab("view.text", tr("Go to the &Text"), tr("Ctrl+E"),
                  [](DocumentTab& tab) { tab.bench().editor->setFocus(); });
        addForTab("view.tree", tr("Go to the T&ree"), tr("Ctrl+T"),
                  [](DocumentTab& tab) { tab.bench().tree->setFocus(); });
        menu_->addSeparator();
        MainWindow* w = &window_;
        add("view.nextTab", tr("Ne&xt Tab"), {}, [w] {
            w->strip().step(1);
        })->setShortcuts({tr("Ctrl+Tab"), tr("Ctrl+PgDown")});
        add("view.previousTab", tr("&Previous Tab"), {}, [w] {
            w->strip().step(-1);
        })->setShortcuts({tr("Ctrl+Shift+Tab"), tr("Ctrl+PgUp")});
    }

    void addView() {
        MainWindow* w = &window_;
        start(tr("&View"));
        add("view.commands", tr("&Command Palette…"), tr("Ctrl+Shift+P"), [w] { showCommands(*w); });
        menu_->addSeparator();
        for (int number = 1; const ViewEntry& entry : viewEntries())
            addForTab("view." + entry.id, entry.title, tr("Ctrl+%1").arg(number++),
                      [id = entry.id](DocumentTab& tab) { tab.bench().showView(id)->setFocus(); });
        menu_->addSeparator();
        const auto toggle = [](int page) {
            return [page](DocumentTab& tab) { tab.bench().drawer->toggles()[page]->trigger(); };
        };
        addForTab("view.problems", tr("&Problems"), tr("Ctrl+Shift+M"), toggle(0));
        addForTab("view.hints", tr("H&ints"), tr("Ctrl+Shift+H"), toggle(1));
        addForTab("view.changes", tr("&Gained and Lost Inferences"), tr("Ctrl+Shift+G"), toggle(2));
        addFolding();
        menu_->addSeparator();
        addForTab("view.larger", tr("&Larger Text"), {}, [](DocumentTab& tab) {
            tab.bench().editor->zoomIn();
        })->setShortcuts({tr("Ctrl++"), tr("Ctrl+=")});
        addForTab("view.smaller", tr("&Smaller Text"), tr("Ctrl+-"),
                  [](DocumentTab& tab) { tab.bench().editor->zoomOut(); });
        addForTab("view.reset", tr("Reset Sizes and La&yout"), tr("Ctrl+0"), [](DocumentTab& tab) {
            tab.bench().editor->zoomTo(0);
            tab.bench().resetColumns();
        });
        add("view.present", tr("Presentation &Mode"), tr("Shift+F5"), [w] {
            w->setPresenting(w->action("view.present")->isChecked());
        })->setCheckable(true);
        add("view.fullScreen", tr("&Full Screen"), tr("F11"),
            [w] { w->setWindowState(w->windowState() ^ Qt::WindowFullScreen); });
        addThemes();
        addLanguageMenu(*menu_, window_);
    }

    void addReason() {
        MainWindow* w = &window_;
        start(tr("&Reason"));
        addForTab("reason.ask", tr("&Ask a Question"), tr("Ctrl+L"), [](DocumentTab& tab) {
            tab.bench().askBar->field()->setFocus();
            tab.bench().askBar->field()->selectAll();
        });
        addAtFocus("reason.why", tr("&Why?"), {}, &FocusedCommands::why)
            ->setShortcuts({tr("Ctrl+Return"), tr("Ctrl+Enter")});
        menu_->addSeparator();
        addForTab(
            "reason.stop", tr("&Stop"), tr("Ctrl+."), [](DocumentTab& tab) { tab.workspace().jobs().stop(); },
            [](DocumentTab& tab) { return tab.workspace().jobs().canStop(); });
        addForTab("reason.again", tr("&Reason Again"), tr("F5"),
                  [](DocumentTab& tab) { tab.reasoner().restart(); });
        QAction* asLoaded = addForTab("reason.asLoaded", tr("Answer as L&oaded"), {}, [](DocumentTab& tab) {
            tab.workspace().setAsLoaded(!tab.workspace().isAsLoaded());
        });
        asLoaded->setCheckable(true);
        QObject::connect(w, &MainWindow::stateChanged, asLoaded,
                         [w, asLoaded] { asLoaded->setChecked(w->workspace().isAsLoaded()); });
        addForTab("reason.profiles", tr("Logic and &Profiles"), {},
                  [](DocumentTab& tab) { tab.findChild<LogicButton*>()->click(); });
        add("reason.limits", tr("&Limits…"), {}, [w] {
            if (!editLimits(w, w->preferences().limits))
                return;
            for (DocumentTab* tab : w->tabs())
                tab->workspace().jobs().limits = w->preferences().limits;
            w->reasoner().restart();
        });
    }

    void addHelp() {
        start(tr("&Help"));
        add("help.welcome", tr("&Welcome and Examples"), {}, [w = &window_] { showWelcomePage(*w); });
        addCourseBar(*menu_, window_);
        menu_->addSeparator();
        add("help.syntax", tr("&Syntax Reference"), tr("F1"), [w = &window_] { showSyntaxReference(w); });
        menu_->addSeparator();
        add("help.about", tr("&About Alcove"), {}, [w = &window_] {
            QMessageBox::about(w, tr("About Alcove"),
                               tr("<h3>Alcove %1</h3><p>An IDE for description-logic knowledge bases.</p>")
                                   .arg(ALCOVE_VERSION));
        });
        add("help.aboutQt", tr("About &Qt"), {}, [] { QApplication::aboutQt(); });
    }

private:
    /// That of the view in front, if it has something to export.
    static QAction* exportActionOf(DocumentTab& tab) {
        auto* action = tab.bench().views->currentWidget()->findChild<QAction*>("view.export");
        return action != nullptr && action->isEnabled() ? action : nullptr;
    }

    /// Every entry of every menu that can be used now.
    static void showCommands(MainWindow& window) {
        const auto plain = [](const QString& text) {
            static const QRegularExpression kMnemonic("&(.)");
            return text.section('\t', 0, 0).replace(kMnemonic, "\\1").simplified();
        };
        std::vector<Pick> commands;
        QList<QAction*> menus = window.menuBar()->actions();
        for (qsizetype next = 0; next < menus.size(); ++next) {
            QMenu* menu = menus[next]->menu();
            emit menu->aboutToShow();
            for (QAction* action : menu->actions()) {
                if (action->menu() != nullptr)
                    menus << action;
                else if (!action->isSeparator() && action->isEnabled() &&
                         action->objectName() != "view.commands")
                    commands.push_back({{},
                                        plain(menu->title()) + ": " + plain(action->text()),
                                        action->shortcut().toString(QKeySequence::NativeText),
                                        [action = QPointer(action)] {
                                            if (action)
                                                action->trigger();
                                        }});
            }
        }
        new QuickPick(window, tr("Type the name of a command"),
                      [commands](const QString& typed) { return fittingPicks(commands, typed); });
    }

    void start(const QString& title) { menu_ = window_.menuBar()->addMenu(title); }

    QAction* add(const QString& id, const QString& text, const QKeySequence& keys,
                 const std::function<void()>& run) {
        QAction* action = menu_->addAction(text, keys, &window_, run);
        action->setObjectName(id);
        return action;
    }

    /// For the document in front. It is off while another page is there.
    QAction* addForTab(const QString& id, const QString& text, const QKeySequence& keys,
                       const std::function<void(DocumentTab&)>& run, bool (*fits)(DocumentTab&) = nullptr) {
        MainWindow* w = &window_;
        QAction* action = add(id, text, keys, [w, run] { run(w->tab()); });
        QObject::connect(w, &MainWindow::stateChanged, action, [w, action, fits] {
            action->setEnabled(w->showsDocument() && (fits == nullptr || fits(w->tab())));
        });
        return action;
    }

    QAction* addAtFocus(const QString& id, const QString& text, const QKeySequence& keys,
                        const std::function<void(FocusedCommands&)>& run) {
        return addForTab(id, text, keys, [run](DocumentTab& tab) {
            FocusedCommands commands(tab.workspace(), tab.bench());
            run(commands);
        });
    }

    void addFolding() {
        QMenu* outer = std::exchange(menu_, menu_->addMenu(tr("F&olding")));
        addAtFocus("fold.one", tr("&Fold the Section"), tr("Ctrl+["), &FocusedCommands::fold);
        addAtFocus("fold.open", tr("&Unfold the Section"), tr("Ctrl+]"), &FocusedCommands::unfold);
        addForTab("fold.all", tr("Fold &All"), {},
                  [](DocumentTab& tab) { tab.bench().editor->folding().foldAll(); });
        addForTab("fold.none", tr("U&nfold All"), {},
                  [](DocumentTab& tab) { tab.bench().editor->folding().unfoldAll(); });
        menu_ = outer;
    }

    void addRecentFiles() {
        MainWindow* w = &window_;
        QMenu* recent = menu_->addMenu(tr("Open &Recent"));
        recent->setObjectName("file.recent");
        QObject::connect(recent, &QMenu::aboutToShow, w, [w, recent] {
            recent->clear();
            for (const QString& path : w->preferences().recentFiles) {
                const QFileInfo file(path);
                recent->addAction(
                    QString(file.fileName() + "  —  " + shortened(file.path(), 70)).replace('&', "&&"), w,
                    [w, path] { w->openFile(path); });
            }
            recent->addSeparator();
            recent->addAction(tr("&Clear the List"), w, [w] { w->preferences().clearRecent(); })
                ->setEnabled(!w->preferences().recentFiles.isEmpty());
        });
    }

    void addThemes() {
        QMenu* outer = std::exchange(menu_, menu_->addMenu(tr("T&heme")));
        auto* group = new QActionGroup(menu_);
        const std::tuple<const char*, QString, ThemeChoice> themes[] = {
            {"theme.system", tr("As the &System"), ThemeChoice::System},
            {"theme.light", tr("&Light"), ThemeChoice::Light},
            {"theme.dark", tr("&Dark"), ThemeChoice::Dark}};
        for (const auto& [id, text, theme] : themes) {
            Preferences* preferences = &window_.preferences();
            QAction* action = add(id, text, {}, [preferences, chosen = theme] {
                preferences->themeOfThisRun.reset();
                applyTheme(preferences->theme = chosen);
            });
            action->setCheckable(true);
            group->addAction(action);
            withTheme(action, [action, preferences, own = theme] {
                action->setChecked(preferences->shownTheme() == own);
            });
        }
        menu_ = outer;
    }

    MainWindow& window_;
    QMenu* menu_ = nullptr;
};

} // namespace

void addMenus(MainWindow& window) {
    new MenuKeysFirst(window);
    Menus menus(window);
    menus.addFile();
    menus.addEdit();
    menus.addView();
    menus.addGo();
    menus.addReason();
    menus.addHelp();
}

void showEditorMenu(MainWindow& window, QPoint place) {
    auto* menu = new QMenu(&window);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    for (const char* id : {"edit.definition", "go.usages", "edit.rename", "edit.quickFix", "", "edit.cut",
                           "edit.copy", "edit.paste", "", "edit.comment", "edit.format"})
        if (*id == '\0')
            menu->addSeparator();
        else
            menu->addAction(window.action(id));
    menu->popup(place);
}

} // namespace alcove
