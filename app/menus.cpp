#include "app/menus.h"

#include "app/main_window.h"
#include "app/views.h"
#include "widgets/ask/ask_bar.h"
#include "widgets/editor/dl_editor.h"
#include "widgets/editor/symbol_bar.h"
#include "widgets/entities/entity_tree.h"
#include "widgets/profiles/logic_button.h"
#include "widgets/theme/icons.h"

#include <QActionGroup>
#include <QApplication>
#include <QLineEdit>
#include <QMenuBar>
#include <QMessageBox>
#include <QTabWidget>

namespace alcove {
namespace {

class Menus {
    Q_DECLARE_TR_FUNCTIONS(Menus)

public:
    explicit Menus(MainWindow& window) : window_(window) {}

    void addFile() {
        MainWindow* w = &window_;
        start(tr("&File"));
        add("file.new", tr("&New"), QKeySequence::New, [w] { w->newDocument(); });
        add("file.open", tr("&Open…"), QKeySequence::Open, [w] { w->chooseFile(); });
        add("file.example", tr("Open the University &Example"), {}, [w] { w->openExample(); });
        menu_->addSeparator();
        add("file.save", tr("&Save"), QKeySequence::Save, [w] { w->saver().save(); });
        add("file.saveAs", tr("Save &As…"), tr("Ctrl+Shift+S"), [w] { w->saver().saveAs(); });
        add("file.exportInferred", tr("Export &Inferred Axioms…"), {}, [w] { w->exportInferences(); });
        QAction* exportView = add("file.exportView", tr("Export the &Diagram…"), {}, [w] {
            if (QAction* action = exportActionOf(*w))
                action->trigger();
        });
        QObject::connect(menu_, &QMenu::aboutToShow, w,
                         [w, exportView] { exportView->setEnabled(exportActionOf(*w) != nullptr); });
        menu_->addSeparator();
        add("file.close", tr("&Close"), tr("Ctrl+W"), [w] { w->close(); });
        add("file.quit", tr("&Quit"), tr("Ctrl+Q"), [] {
            for (QWidget* widget : QApplication::topLevelWidgets())
                if (qobject_cast<MainWindow*>(widget) != nullptr)
                    widget->close();
        });
    }

    void addEdit() {
        DlEditor* editor = window_.bench().editor;
        // A line edit and the editor name these slots alike.
        const auto onFocused = [editor](const char* slot) {
            return [editor, slot] {
                QWidget* field = qobject_cast<QLineEdit*>(QApplication::focusWidget());
                QMetaObject::invokeMethod(field != nullptr ? field : editor, slot);
            };
        };
        start(tr("&Edit"));
        add("edit.undo", tr("&Undo"), QKeySequence::Undo, onFocused("undo"));
        add("edit.redo", tr("&Redo"), tr("Ctrl+Shift+Z"), onFocused("redo"));
        menu_->addSeparator();
        add("edit.cut", tr("Cu&t"), QKeySequence::Cut, onFocused("cut"));
        add("edit.copy", tr("&Copy"), QKeySequence::Copy, onFocused("copy"));
        add("edit.paste", tr("&Paste"), QKeySequence::Paste, onFocused("paste"));
        add("edit.selectAll", tr("Select &All"), QKeySequence::SelectAll, onFocused("selectAll"));
        menu_->addSeparator();
        menu_->addMenu(tr("Insert &Symbol"))->addActions(window_.bench().symbols->actions());
        add("edit.findName", tr("Find a &Name"), tr("Ctrl+K"),
            [bench = &window_.bench()] { bench->findName(); });
        add("edit.definition", tr("Go to &Definition"), tr("F12"), [editor] { editor->goToDefinition(); });
    }

    void addView() {
        Workbench* bench = &window_.bench();
        start(tr("&View"));
        for (int number = 1; const ViewEntry& entry : viewEntries())
            add("view." + entry.id, entry.title, tr("Ctrl+%1").arg(number++),
                [bench, id = entry.id] { bench->showView(id)->setFocus(); });
        menu_->addSeparator();
        add("view.text", tr("Go to the &Text"), tr("Ctrl+E"), [bench] { bench->editor->setFocus(); });
        add("view.tree", tr("Go to the T&ree"), tr("Ctrl+T"), [bench] { bench->tree->setFocus(); });
        QAction* problems = add("view.problems", tr("&Problems"), tr("Ctrl+Shift+M"), [] {});
        problems->setCheckable(true);
        problems->setIconVisibleInMenu(false);
        menu_->addSeparator();
        add("view.larger", tr("&Larger Text"), {}, [bench] {
            bench->editor->zoomIn();
        })->setShortcuts({tr("Ctrl++"), tr("Ctrl+=")});
        add("view.smaller", tr("&Smaller Text"), tr("Ctrl+-"), [bench] { bench->editor->zoomOut(); });
        add("view.reset", tr("Reset Sizes and La&yout"), tr("Ctrl+0"), [bench] {
            bench->editor->zoomTo(0);
            bench->resetColumns();
        });
        addThemes();
    }

    void addReason() {
        MainWindow* w = &window_;
        start(tr("&Reason"));
        add("reason.ask", tr("&Ask a Question"), tr("Ctrl+L"), [field = w->bench().askBar->field()] {
            field->setFocus();
            field->selectAll();
        });
        add("reason.why", tr("&Why?"), {}, [w] {
            if (!w->bench().editor->hasFocus() || !w->bench().editor->followNoteAtCaret())
                w->workspace().showView("explanation");
        })->setShortcuts({tr("Ctrl+Return"), tr("Ctrl+Enter")});
        menu_->addSeparator();
        QAction* stop = add("reason.stop", tr("&Stop"), tr("Ctrl+."), [w] { w->workspace().jobs().stop(); });
        stop->setIcon(icon("stop", &Colors::error));
        stop->setIconVisibleInMenu(false);
        add("reason.again", tr("&Reason Again"), tr("F5"), [w] { w->reasoner().restart(); });
        add("reason.profiles", tr("Logic and &Profiles"), {}, [w] { w->findChild<LogicButton*>()->click(); });
        add("reason.limits", tr("&Limits…"), {}, [w] {
            if (!editLimits(w, w->preferences().limits))
                return;
            w->workspace().jobs().limits = w->preferences().limits;
            w->reasoner().restart();
        });
    }

    void addHelp() {
        start(tr("&Help"));
        add("help.about", tr("&About Alcove"), {}, [w = &window_] {
            QMessageBox::about(w, tr("About Alcove"),
                               tr("<h3>Alcove %1</h3><p>An IDE for description-logic knowledge bases.</p>")
                                   .arg(ALCOVE_VERSION));
        });
        add("help.aboutQt", tr("About &Qt"), {}, [] { QApplication::aboutQt(); });
    }

private:
    /// That of the view in front, if it has something to export.
    static QAction* exportActionOf(MainWindow& window) {
        auto* action = window.bench().views->currentWidget()->findChild<QAction*>("view.export");
        return action != nullptr && action->isEnabled() ? action : nullptr;
    }

    void start(const QString& title) { menu_ = window_.menuBar()->addMenu(title); }

    QAction* add(const QString& id, const QString& text, const QKeySequence& keys,
                 const std::function<void()>& run) {
        QAction* action = menu_->addAction(text, keys, &window_, run);
        action->setObjectName(id);
        return action;
    }

    void addThemes() {
        menu_ = menu_->addMenu(tr("T&heme"));
        auto* group = new QActionGroup(menu_);
        const std::tuple<const char*, QString, ThemeChoice> themes[] = {
            {"theme.system", tr("As the &System"), ThemeChoice::System},
            {"theme.light", tr("&Light"), ThemeChoice::Light},
            {"theme.dark", tr("&Dark"), ThemeChoice::Dark}};
        for (const auto& [id, text, theme] : themes) {
            Preferences* preferences = &window_.preferences();
            QAction* action =
                add(id, text, {}, [preferences, chosen = theme] { applyTheme(preferences->theme = chosen); });
            action->setCheckable(true);
            group->addAction(action);
            withTheme(action,
                      [action, preferences, own = theme] { action->setChecked(preferences->theme == own); });
        }
    }

    MainWindow& window_;
    QMenu* menu_ = nullptr;
};

} // namespace

void addMenus(MainWindow& window) {
    Menus menus(window);
    menus.addFile();
    menus.addEdit();
    menus.addView();
    menus.addReason();
    menus.addHelp();
}

} // namespace alcove
