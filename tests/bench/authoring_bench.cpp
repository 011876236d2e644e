// authoring_bench FILE: uses each of the editor's commands on a file, and reports the longest stall of the
// GUI thread during each, and the CPU time of all threads until the window is idle again.

#include "app/window/main_window.h"
#include "tests/bench/timed_application.h"
#include "widgets/editor/dl_editor.h"

#include <QTest>

#include <cstdio>

using namespace alcove;
using namespace std::chrono_literals;

int main(int argc, char** argv) {
    TimedApplication application(argc, argv);
    if (argc != 2) {
        std::puts("usage: authoring_bench FILE");
        return 2;
    }
    applyTheme(ThemeChoice::Light);
    Preferences preferences;
    MainWindow window(preferences);
    window.resize(kDefaultWindowSize);
    window.show();
    window.openFile(QString::fromLocal8Bit(argv[1]));
    window.waitUntilIdle(1h);
    DlEditor& editor = *window.bench().editor;
    const SnapshotPtr opened = window.workspace().snapshot();
    if (opened->kb->mentions.empty()) {
        std::puts("The file could not be opened, or has no names.");
        return 2;
    }
    absl::flat_hash_map<Term, int> uses;
    Mention commonest;
    for (int most = 0; const Mention& mention : opened->kb->mentions) {
        if (opened->terms().kind(mention.entity) == Kind::ObjectProperty && ++uses[mention.entity] > most) {
            commonest = mention;
            ++most;
        }
    }

    const auto measure = [&](const char* title, const QString& shortcuts, const QString& typed = {}) {
        application.longestEvent = 0;
        const std::clock_t start = std::clock();
        for (const QString& step : shortcuts.split(' ', Qt::SkipEmptyParts)) {
            const QKeyCombination keys = QKeySequence(step)[0];
            if (QAction* action = window.action(step))
                QMetaObject::invokeMethod(action, &QAction::trigger, Qt::QueuedConnection);
            else
                QTest::keyClick(window.focusWidget(), keys.key(), keys.keyboardModifiers());
            QApplication::processEvents();
        }
        for (const QChar key : typed) {
            key == '\n' ? QTest::keyClick(window.focusWidget(), Qt::Key_Return)
                        : QTest::keyClick(window.focusWidget(), key.toLatin1());
            QApplication::processEvents();
        }
        do
            window.waitUntilIdle(1h);
        while (editor.isApplying());
        std::printf("%-28s stall %7.1f ms, in all %6ld ms\n", title, application.longestEvent,
                    (std::clock() - start) * 1000 / CLOCKS_PER_SEC);
        std::fflush(stdout);
    };
    const auto goToRole = [&] { editor.jumpTo(commonest.begin); };
    std::printf("%d lines; the commonest role is used %d times\n", editor.lines(), uses[commonest.entity]);
    goToRole();
    measure("hover", "go.describe");
    measure("go to definition", "edit.definition");
    goToRole();
    measure("find usages", "go.usages");
    measure("go to symbol", "go.symbol", "cell\n");
    measure("completion, and an axiom", "Ctrl+End", "Fresh [= cell\t\n");
    measure("find", "edit.find", "cell");
    measure("fold all", "Escape fold.all");
    measure("typing while folded", "Ctrl+End", "# remark");
    measure("unfold all", "fold.none");
    goToRole();
    measure("rename that role", "edit.rename", "freshRole\n");
    measure("undo", "edit.undo");
    measure("format", "edit.format");
    measure("write in ASCII", "edit.ascii");
    measure("undo", "edit.undo");
    measure("comment out all", "edit.selectAll edit.comment");
    std::_Exit(0);
}
