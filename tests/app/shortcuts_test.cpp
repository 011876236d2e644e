#include "tests/app/window_driver.h"
#include "tests/support/suite.h"
#include "widgets/editor/symbol_bar.h"
#include "widgets/panels/ask/ask_bar.h"
#include "widgets/panels/authoring/pick_list.h"
#include "widgets/panels/entities/entity_tree.h"

#include <QApplication>
#include <QClipboard>
#include <QLineEdit>
#include <QMenuBar>
#include <QRegularExpression>
#include <QTest>
#include <QTimer>
#include <Qsci/qscicommandset.h>

using namespace alcove;
using namespace alcove::testing;

namespace {

// Badly spaced and in both spellings, so that every command has something to change. Its only models are
// infinite, which gives the Model view a spin box.
const QByteArray kUntidyText = "## People\nStudent  [=  Person\nStudy ⊑   Work\nPerson ⊑ ∃knows.Person\n"
                               "Root ⊑ ∃r.Node ⊓ ≤0 r⁻\nNode ⊑ ∃r.Node ⊓ ≤1 r⁻\nann : Studnet\n";

QList<QKeySequence> shortcutsOf(const QWidget& window) {
    QList<QKeySequence> all;
    for (const QAction* action : window.findChildren<QAction*>())
        for (const QKeySequence& keys : action->shortcuts())
            if (!keys.isEmpty() && !all.contains(keys))
                all << keys;
    return all;
}

QList<QWidget*> usableFieldsOf(const QWidget& window) {
    QList<QWidget*> fields;
    for (QLineEdit* field : window.findChildren<QLineEdit*>())
        if (field->isVisible() && field->isEnabled())
            fields << (field->focusProxy() != nullptr ? field->focusProxy() : field);
    return fields;
}

QLineEdit& lineEditOf(QWidget& field) {
    auto* own = qobject_cast<QLineEdit*>(&field);
    return own != nullptr ? *own : *field.findChild<QLineEdit*>();
}

/// Finds the input fields of the window, and those that its commands open, and brings each back into sight.
class FieldTour {
public:
    struct Stop {
        QString name;
        QString question;
        QString command;
    };

    FieldTour() {
        for (const char* question : {"sat Root", "sat Student"})
            for (const QAction* action : user.window.menuBar()->findChildren<QAction*>())
                if (!action->shortcut().isEmpty() && !leavesDocument(action->objectName()))
                    explore(question, action->objectName());
    }

    static bool leavesDocument(const QString& command) {
        return command == "file.close" || command == "file.quit" || command == "file.new";
    }

    static QString nameOf(const QWidget& field) {
        const QString name = field.accessibleName();
        return field.parentWidget()->metaObject()->className() + (": " + name);
    }

    /// With a name selected both in the text and in the field.
    QWidget* visit(const Stop& stop) {
        if (current_ == nullptr || !current_->isVisible() || nameOf(*current_) != stop.name) {
            prepare(stop.question, stop.command);
            for (QWidget* field : usableFieldsOf(user.window))
                if (nameOf(*field) == stop.name)
                    current_ = field;
        }
        if (current_ != nullptr) {
            regainKeyboard();
            user.editor.send(DlEditor::SCI_SETSEL, 10, 14);
            current_->setFocus();
            if (auto* field = qobject_cast<QLineEdit*>(current_))
                field->setText("Stud");
        }
        return current_;
    }

    void tidyUp() {
        while (QWidget* popup = QApplication::activePopupWidget())
            popup->close();
        for (QWidget* other : QApplication::topLevelWidgets())
            if (other != &user.window)
                other->hide();
        QCoreApplication::processEvents();
        if (user.window.action("view.present")->isChecked())
            user.trigger("view.present");
        if (user.window.isFullScreen())
            user.trigger("view.fullScreen");
        regainKeyboard();
    }

    WindowDriver user{kUntidyText};
    DialogAnswers cancelsDialogs{{}};
    std::vector<Stop> stops;

private:
    void regainKeyboard() {
        const auto isActive = [this] { return QApplication::activeWindow() == &user.window; };
        if (isActive())
            return;
        user.window.activateWindow();
        QVERIFY(QTest::qWaitFor(isActive));
    }

    void prepare(const QString& question, const QString& command) {
        current_ = nullptr;
        user.editor.setFocus();
        user.editor.send(DlEditor::SCI_GOTOPOS, 12);
        if (user.workspace.questionText() != question)
            user.workspace.ask(question);
        user.window.action(command)->trigger();
        user.settle();
    }

    void explore(const QString& question, const QString& command) {
        prepare(question, command);
        for (const QWidget* field : usableFieldsOf(user.window))
            if (std::ranges::count(stops, nameOf(*field), &Stop::name) == 0)
                stops.push_back({nameOf(*field), question, command});
        tidyUp();
        user.editor.setFocus();
        if (user.editor.bytes() != kUntidyText.toStdString()) {
            user.editor.replaceBytes(0, user.editor.byteCount(), kUntidyText.toStdString());
            user.settle();
        }
    }

    QPointer<QWidget> current_;
};

void click(QWidget& widget, const QKeySequence& keys) {
    QTest::keyClick(&widget, keys[0].key(), keys[0].keyboardModifiers());
}

} // namespace

class ShortcutsTest : public QObject {
    Q_OBJECT

private slots:
    void noCommandInAnyFieldChangesTheDocument() {
        FieldTour tour;
        WindowDriver& user = tour.user;
        QStringList names;
        for (const FieldTour::Stop& stop : tour.stops)
            names << stop.name;
        for (const char* known : {"Question", "Find a name", ": Find", "Replace with", "New name",
                                  "QuickPick", "light it up", "unravelled"})
            QVERIFY2(!names.filter(known).isEmpty(),
                     qPrintable(known + (" is not among " + names.join(", "))));

        // The editor has keys of its own, such as that which deletes a line.
        QList<QKeySequence> shortcuts = shortcutsOf(user.window);
        for (const QsciCommand* command : user.editor.standardCommands()->commands())
            if (const QKeySequence keys(command->key());
                (command->key() & (Qt::CTRL | Qt::ALT)) != 0 && !shortcuts.contains(keys))
                shortcuts << keys;
        for (const char* id : {"file.close", "file.quit", "file.new"})
            for (const QKeySequence& keys : user.window.action(id)->shortcuts())
                shortcuts.removeAll(keys);
        QVERIFY(shortcuts.size() > 70);
        // A field keeps some keys to itself, which leaves their commands to the menu.
        QList<QAction*> commands{user.window.bench().symbols->actions().front()};
        for (QAction* action : user.window.menuBar()->findChildren<QAction*>())
            if (action->objectName().startsWith("edit."))
                commands << action;
        QApplication::clipboard()->setText("Pasted");
        for (const FieldTour::Stop& stop : tour.stops) {
            for (const QKeySequence& keys : shortcuts) {
                QWidget* field = tour.visit(stop);
                const QString where = keys.toString() + " in " + stop.name;
                QVERIFY2(field != nullptr && field->hasFocus(), qPrintable(where));
                click(*field, keys);
                user.settle();
                QVERIFY2(user.editor.bytes() == kUntidyText.toStdString(), qPrintable(where));
                tour.tidyUp();
            }
            for (QAction* command : commands) {
                const QWidget* field = tour.visit(stop);
                QVERIFY(field != nullptr);
                command->trigger();
                user.settle();
                // Or what the user types next would go into the document.
                static const QRegularExpression kLeadsAway("find|replace|definition");
                QVERIFY2(user.window.focusWidget() == field || command->objectName().contains(kLeadsAway),
                         qPrintable(command->text() + " leaves " + stop.name));
                QVERIFY2(user.editor.bytes() == kUntidyText.toStdString(),
                         qPrintable(command->text() + " in " + stop.name));
                tour.tidyUp();
            }
        }
    }

    void aShortcutThatIsSwitchedOffTypesNothing() {
        WindowDriver user("A ⊑ B\n");
        QVERIFY(!user.window.action("reason.stop")->isEnabled());
        user.trigger("edit.replace");
        QList<QKeySequence> shortcuts;
        for (QAction* action : user.window.menuBar()->findChildren<QAction*>()) {
            shortcuts << action->shortcuts();
            action->setShortcuts({}); // Qt hands on the key of a disabled action as that of none.
        }
        QApplication::clipboard()->clear();
        const QList<QWidget*> fields = usableFieldsOf(user.window);
        QVERIFY(fields.size() >= 4);
        for (const QKeySequence& keys : shortcuts) {
            user.editor.setFocus();
            click(user.editor, keys);
            QVERIFY2(user.editor.bytes() == "A ⊑ B\n", qPrintable(keys.toString()));
            for (QWidget* field : fields) {
                field->setFocus();
                click(*field, keys);
                QVERIFY2(lineEditOf(*field).text().isEmpty(), qPrintable(keys.toString()));
            }
        }
    }

    void stopTypesNoFullStopWhenNothingRuns() {
        WindowDriver user("A ⊑ B\n");
        user.type({});
        user.press("Ctrl+.");
        QCOMPARE(user.editor.bytes(), "A ⊑ B\n");
    }

    void noShortcutInADialogReachesTheDocument() {
        WindowDriver user(kUntidyText);
        user.editor.send(DlEditor::SCI_SETSEL, 10, 14);
        int fields = 0;
        QTimer::singleShot(0, this, [&] {
            QWidget* dialog = QApplication::activeModalWidget();
            for (QWidget* field : usableFieldsOf(*dialog)) {
                ++fields;
                for (const QKeySequence& keys : shortcutsOf(user.window)) {
                    field->setFocus();
                    if (dialog->isVisible() && (keys[0].keyboardModifiers() & Qt::ControlModifier))
                        click(*field, keys);
                }
            }
            dialog->close();
        });
        user.trigger("reason.limits");
        QCOMPARE(fields, 2);
        QCOMPARE(user.editor.bytes(), kUntidyText.toStdString());
    }

    void namesAreCompletedInTheAskBar() {
        WindowDriver user(kUntidyText);
        QLineEdit& field = *user.window.bench().askBar->field();
        user.press("Ctrl+L");
        user.keys("Stu");
        user.press("Ctrl+Space");
        user.keys("de\n");
        QCOMPARE(field.text(), "Student");
        QVERIFY(!user.workspace.question());
        user.keys(" \\sqsubseteq \\exists ");
        user.press("Ctrl+Space");
        const auto* list = user.window.findChild<PickList*>("matches", Qt::FindDirectChildrenOnly);
        QVERIFY(list->isVisible());
        QCOMPARE(list->count(), 2); // Only roles fit.
        user.press("Tab");
        user.keys(".Pe");
        user.press("Ctrl+Space");
        QTest::mouseClick(list->viewport(), Qt::LeftButton, {}, list->visualItemRect(list->item(0)).center());
        QVERIFY(field.hasFocus() && !list->isVisible());
        user.press("Return");
        QCOMPARE(field.text(), "Student ⊑ ∃ knows.Person");
        QCOMPARE(user.window.bench().askBar->answerText(), "yes");
        QCOMPARE(user.editor.bytes(), kUntidyText.toStdString());
    }

    void commandsDoWhatFitsInTheAskBar() {
        WindowDriver user(kUntidyText);
        QLineEdit& field = *user.window.bench().askBar->field();
        user.press("Ctrl+L");
        user.keys("Study   [=  Work");
        user.press("Ctrl+Shift+I");
        QCOMPARE(field.text(), "Study ⊑ Work");
        user.trigger("edit.ascii");
        QCOMPARE(field.text(), "Study [= Work");
        user.trigger("edit.undo");
        QCOMPARE(field.text(), "Study ⊑ Work");

        user.press("Ctrl+L");
        user.keys("Person [= Study");
        user.press("Ctrl+Return");
        QCOMPARE(user.workspace.questionText(), "Person [= Study");
        QCOMPARE(user.currentView(), "explanation");
        field.setFocus();
        user.press("F12");
        QCOMPARE(user.editor.lineOf(user.editor.caret()) + 1, 3);
        user.press("Ctrl+L");
        user.press("Ctrl+E");
        QVERIFY(user.editor.hasFocus());
    }

    void aListDoesNotEditAtTheCaretOfTheText() {
        WindowDriver user(kUntidyText);
        user.clickText("Study");
        user.editor.send(DlEditor::SCI_SETSEL, 10, 14);
        user.press("Ctrl+T");
        QVERIFY(user.window.bench().tree->hasFocus());
        user.trigger("edit.copy");
        QCOMPARE(QApplication::clipboard()->text(), "Study");
        for (const char* keys : {"Ctrl+X", "Ctrl+V", "Ctrl+/", "Ctrl+Space"})
            user.press(keys);
        QCOMPARE(user.editor.bytes(), kUntidyText.toStdString());
    }
};

ALCOVE_SUITE(ShortcutsTest)
#include "shortcuts_test.moc"
