// window_bench FILE: drives the real window on a file, and reports the longest stalls of the GUI thread and
// the cost of a keystroke at the end of the text, beside that of a bare QScintilla with the same text. Times
// are the GUI thread's CPU time, which other work on the machine does not blur.

#include "app/main_window.h"
#include "widgets/editor/dl_editor.h"
#include "widgets/workspace/inferences.h"

#include <QApplication>
#include <QTest>

#include <cstdio>
#include <ctime>
#include <random>

using namespace alcove;
using namespace std::chrono_literals;

namespace {

double threadMilliseconds() {
    timespec time{};
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
    return static_cast<double>(time.tv_sec) * 1e3 + static_cast<double>(time.tv_nsec) / 1e6;
}

/// Times each event that the application delivers.
class TimedApplication : public QApplication {
public:
    using QApplication::QApplication;

    double longestEvent = 0;

    bool notify(QObject* receiver, QEvent* event) override {
        const double start = threadMilliseconds();
        const bool handled = QApplication::notify(receiver, event);
        longestEvent = std::max(longestEvent, threadMilliseconds() - start);
        return handled;
    }
};

double medianKeystroke(QsciScintilla& editor, int count) {
    QTest::keyClick(&editor, Qt::Key_End, Qt::ControlModifier);
    QApplication::processEvents();
    std::vector<double> times;
    for (int i = 0; i < count; ++i) {
        const double start = threadMilliseconds();
        QTest::keyClick(&editor, i == 0 ? '#' : 'x');
        editor.viewport()->repaint();
        times.push_back(threadMilliseconds() - start);
    }
    std::ranges::sort(times);
    return times[times.size() / 2];
}

void browse(MainWindow& window) {
    const std::shared_ptr<const Inferences> inferences = window.workspace().inferences();
    std::mt19937 random(1);
    for (int i = 0; i < 40; ++i) {
        const Term name =
            inferences->directory->entries[random() % inferences->directory->entries.size()].name;
        const auto select = [&] {
            window.workspace().select({inferences->snapshot->entityOf(name)});
            if (i == 0)
                window.workspace().ask(inferences->snapshot->emptinessQuestion(name));
        };
        QMetaObject::invokeMethod(&window, select, Qt::QueuedConnection);
        window.workspace().jobs().waitUntilIdle();
    }
}

} // namespace

int main(int argc, char** argv) {
    TimedApplication application(argc, argv);
    if (argc != 2) {
        std::puts("usage: window_bench FILE");
        return 2;
    }
    applyTheme(ThemeChoice::Light);
    Preferences preferences;
    MainWindow window(preferences);
    window.resize(kDefaultWindowSize);
    window.show();
    QApplication::processEvents();

    application.longestEvent = 0;
    window.openFile(QString::fromLocal8Bit(argv[1]));
    window.workspace().jobs().waitUntilIdle(1h);
    if (!window.workspace().inferences() || window.workspace().inferences()->directory->entries.empty()) {
        std::puts("The file could not be opened, or has no names.");
        return 2;
    }
    DlEditor& editor = *window.bench().editor;
    std::printf("%d lines, %ld bytes, %zu names\n", editor.lines(), editor.byteCount(),
                window.workspace().inferences()->directory->entries.size());
    std::printf("longest stall while opening:  %6.1f ms\n", std::exchange(application.longestEvent, 0));
    browse(window);
    std::printf("longest stall while browsing: %6.1f ms\n", std::exchange(application.longestEvent, 0));
    const double own = medianKeystroke(editor, 50);
    window.workspace().jobs().waitUntilIdle(1h);
    std::printf("longest stall around an edit: %6.1f ms\n", application.longestEvent);

    QsciScintilla bare;
    bare.setUtf8(true);
    bare.resize(editor.size());
    bare.show();
    bare.setText(editor.text());
    const double peer = medianKeystroke(bare, 9);
    std::printf("keystroke to paint at the end: %5.1f ms, %.3f of a bare QScintilla's %.1f ms\n", own,
                own / peer, peer);
    std::fflush(stdout);
    std::_Exit(0);
}
