// window_bench FILE [EDITS]: drives the real window on a file, and reports how long a user waits: for the
// start, the GUI thread, a keystroke, the hierarchy after an edit, and Stop. EDITS more edits show whether
// memory grows. All times are wall-clock times, so the machine must be quiet.
//
// window_bench --stalls FILE: only the last part, on presentation mode, huge changes and a 10 MB line. It
// gives the GUI thread's processor time too, which a busy machine hardly changes.

#include "app/memory/arenas.h"
#include "app/window/main_window.h"
#include "tests/bench/timed_application.h"
#include "widgets/diagram/diagram_panel.h"
#include "widgets/editor/dl_editor.h"
#include "widgets/views/hierarchy/hierarchy_view.h"
#include "widgets/workspace/inferences.h"

#include <QClipboard>
#include <QProcess>
#include <QScrollBar>
#include <QTemporaryDir>
#include <QTest>

#include <cstdio>
#include <fstream>
#include <random>

#include <unistd.h>

using namespace alcove;
using namespace std::chrono_literals;

namespace {

double percentile(std::vector<double> times, std::size_t percent) {
    std::ranges::sort(times);
    return times[std::min(times.size() - 1, times.size() * percent / 100)];
}

double residentMegabytes() {
    double total = 0;
    double resident = 0;
    std::ifstream("/proc/self/statm") >> total >> resident;
    return resident * static_cast<double>(sysconf(_SC_PAGESIZE)) / 1e6;
}

/// The whole process, which also writes a picture and ends.
double medianStart() {
    const QTemporaryDir folder;
    std::vector<double> times;
    for (int round = 0; round < 5; ++round) {
        const double start = milliseconds();
        if (QProcess::execute(ALCOVE_BIN_DIR "/alcove",
                              {ALCOVE_SOURCE_DIR "/resources/examples/university.dl", "--screenshot",
                               folder.filePath("start.png")}) != 0)
            qFatal("alcove did not start");
        times.push_back(milliseconds() - start);
    }
    return percentile(times, 50);
}

double timeKeystroke(QsciScintilla& editor, char key) {
    const double start = milliseconds();
    QTest::keyClick(&editor, key);
    editor.viewport()->repaint();
    return milliseconds() - start;
}

class Driver : public QObject {
public:
    explicit Driver(MainWindow& window)
        : window_(window), workspace_(window.workspace()), editor_(*window.bench().editor) {
        const auto noteIfInferred = [this] {
            if (workspace_.inferencesAreCurrent() && workspace_.inferences()->concepts->inferred)
                drawn_ = milliseconds();
        };
        connect(&workspace_, &Workspace::inferencesChanged, this, noteIfInferred);
        connect(window.bench().findChild<HierarchyView*>()->findChild<DiagramPanel*>(),
                &DiagramPanel::diagramChanged, this, noteIfInferred);
    }

    void browse() {
        const std::shared_ptr<const Inferences> inferences = workspace_.inferences();
        for (int i = 0; i < 40; ++i) {
            const Term name =
                inferences->directory->entries[pick(inferences->directory->entries.size())].name;
            inEvent([&] {
                workspace_.select({inferences->snapshot->entityOf(name)});
                workspace_.revealDefinition(inferences->snapshot->entityOf(name));
                if (i == 0)
                    workspace_.ask(inferences->snapshot->emptinessQuestion(name));
            });
            settle();
        }
    }

    double medianFreshRun() {
        std::vector<double> times(3);
        std::ranges::generate(times, [&] { return timeToHierarchy([&] { window_.reasoner().restart(); }); });
        return percentile(times, 50);
    }

    /// Takes axioms out, and puts each back.
    std::vector<double> editAxioms(std::size_t count) {
        std::vector<double> times;
        while (times.size() < count) {
            const SnapshotPtr snapshot = workspace_.snapshot();
            const Axiom& axiom = snapshot->kb->axioms[pick(snapshot->kb->axioms.size())];
            if (!isLogicalAxiom(snapshot->terms().kind(axiom.body)) ||
                !workspace_.remove({axiom.span}, Workspace::Removal::Delete))
                continue;
            times.push_back(timeAfterPause());
            editor_.undo();
            times.push_back(timeAfterPause());
        }
        return times;
    }

    /// At random places, and at random moments of a fresh run.
    std::vector<double> typeWhileReasoning(int bursts) {
        std::vector<double> times;
        for (int burst = 0; burst < bursts; ++burst) {
            const long place =
                editor_.lineEnd(static_cast<long>(pick(static_cast<std::size_t>(editor_.lines()))));
            editor_.send(QsciScintilla::SCI_GOTOPOS, place);
            window_.reasoner().restart();
            QTest::qWait(static_cast<int>(pick(400)));
            const long size = editor_.byteCount();
            for (const char key : std::string_view(" and Cell"))
                times.push_back(timeKeystroke(editor_, key));
            while (editor_.byteCount() != size)
                editor_.undo();
        }
        settle();
        return times;
    }

    double longestStop(double freshRun) {
        double longest = 0;
        for (int moment = 0; moment < 10; ++moment) {
            window_.reasoner().restart();
            while (workspace_.isStale())
                QTest::qWait(1);
            QTest::qWait(static_cast<int>(freshRun * moment / 40));
            const double start = milliseconds();
            workspace_.jobs().stop();
            QApplication::processEvents();
            longest = std::max(longest, milliseconds() - start);
            settle();
        }
        return longest;
    }

    /// Each edit brings a new name, as typing does. Gives the most memory in each fifth of them.
    std::vector<double> memoryOver(int edits) {
        std::vector<double> peaks(5);
        const long end = editor_.byteCount();
        for (int edit = 0; edit < edits; ++edit) {
            const std::shared_ptr<const Inferences> inferences = workspace_.inferences();
            const auto& nodes = inferences->concepts->hierarchy.nodes;
            const QString parent =
                inferences->snapshot->names.code(nodes[2 + pick(nodes.size() - 2)].members[0]);
            editor_.replaceBytes(end, editor_.byteCount(),
                                 QString("\nNew%1 ⊑ %2\n").arg(edit).arg(parent).toStdString());
            awaitHierarchy();
            if (edit % 20 == 0)
                settle();
            double& peak = peaks[static_cast<std::size_t>(edit * 5 / edits)];
            peak = std::max(peak, residentMegabytes());
        }
        settle();
        return peaks;
    }

private:
    std::size_t pick(std::size_t count) { return random_() % count; }
    void settle() { workspace_.jobs().waitUntilIdle(1h); }
    void inEvent(std::function<void()> action) {
        QMetaObject::invokeMethod(this, std::move(action), Qt::QueuedConnection);
    }
    void awaitHierarchy() {
        window_.reasoner().follow();
        while (!workspace_.inferencesAreCurrent() || !workspace_.inferences()->concepts->inferred)
            QApplication::processEvents(QEventLoop::WaitForMoreEvents);
    }
    double timeAfterPause() {
        return timeToHierarchy([&] { window_.reasoner().follow(); });
    }
    double timeToHierarchy(std::function<void()> begin) {
        QApplication::processEvents();
        const double start = milliseconds();
        inEvent(std::move(begin));
        settle();
        return (drawn_ > start ? drawn_ : milliseconds()) - start;
    }

    MainWindow& window_;
    Workspace& workspace_;
    DlEditor& editor_;
    std::mt19937 random_{1};
    double drawn_ = 0;
};

double medianBareKeystroke(const DlEditor& editor) {
    QsciScintilla bare;
    bare.setUtf8(true);
    bare.resize(editor.size());
    bare.show();
    bare.setText(editor.text());
    bare.setCursorPosition(bare.lines() / 2, 0);
    QApplication::processEvents();
    std::vector<double> times(9);
    std::ranges::generate(times, [&] { return timeKeystroke(bare, 'x'); });
    return percentile(times, 50);
}

void report(const char* measure, double time) {
    std::printf("%-52s %8.1f ms\n", measure, time);
    std::fflush(stdout);
}

/// Reports the longest event that each of some heavy actions leads to.
class StallMeter {
public:
    StallMeter(TimedApplication& application, MainWindow& window)
        : application_(application), window_(window) {}

    void presentation() {
        for (const char* what : {"presentation mode on", "presentation mode off"})
            measure(what, [&] { window_.action("view.present")->trigger(); });
    }

    void hugeChanges() {
        const std::string text = editor().bytes();
        const auto undoAndRedo = [&] {
            press("  undo", Qt::CTRL | Qt::Key_Z);
            press("  redo", Qt::CTRL | Qt::Key_Y);
            press("  undo again", Qt::CTRL | Qt::Key_Z);
            if (editor().view() != text)
                qFatal("The text did not come back.");
        };
        measure("all symbols to ASCII", [&] { window_.action("edit.ascii")->trigger(); });
        undoAndRedo();
        press("select all", Qt::CTRL | Qt::Key_A);
        press("delete all", Qt::Key_Delete);
        undoAndRedo();
    }

    void longLine(const char* shape, const QByteArray& line) {
        const QTemporaryDir folder;
        QFile file(folder.filePath("line.dl"));
        if (!file.open(QIODevice::WriteOnly) || file.write(line) != line.size() || !file.flush())
            qFatal("The long line could not be written.");
        window_.newDocument();
        std::printf("%s:\n", shape);
        measure("  open", [&] { window_.openFile(file.fileName()); });
        press("  go to its end", Qt::CTRL | Qt::Key_End);
        press("  type there", Qt::Key_X);
        press("  page up", Qt::Key_PageUp);
        press("  move the caret", Qt::Key_Left);
        measure("  scroll to its middle",
                [&] { editor().verticalScrollBar()->setValue(editor().verticalScrollBar()->maximum() / 2); });
        press("  go to its start", Qt::CTRL | Qt::Key_Home);
        press("  move the caret", Qt::Key_Right);
        press("  type there", Qt::Key_X);
        QApplication::clipboard()->setText(line);
        press("  paste another", Qt::CTRL | Qt::Key_V);
        press("  undo", Qt::CTRL | Qt::Key_Z);
        press("  select all", Qt::CTRL | Qt::Key_A);
        press("  copy", Qt::CTRL | Qt::Key_C);
    }

private:
    [[nodiscard]] DlEditor& editor() const { return *window_.bench().editor; }

    void settle() {
        do
            window_.waitUntilIdle(1h);
        while (editor().isApplying());
    }

    void measure(const char* what, std::function<void()> action) {
        settle();
        application_.longestEvent = application_.mostProcessorTime = 0;
        QMetaObject::invokeMethod(&window_, std::move(action), Qt::QueuedConnection);
        settle();
        std::printf("%-52s %8.1f ms (processor %.1f ms)\n", what, application_.longestEvent,
                    application_.mostProcessorTime);
        std::fflush(stdout);
    }

    void press(const char* what, QKeyCombination keys) {
        editor().setFocus();
        measure(what, [this, keys] { QTest::keyClick(&editor(), keys.key(), keys.keyboardModifiers()); });
    }

    TimedApplication& application_;
    MainWindow& window_;
};

[[noreturn]] void reportStallsAndExit(TimedApplication& application, MainWindow& window) {
    std::puts("longest stall on:");
    StallMeter meter(application, window);
    meter.presentation();
    meter.hugeChanges();
    meter.longLine("lines just too short to be wrapped",
                   ("A ⊑ B" + QByteArray(" ⊓ ∃r.Größe").repeated(kLongestRow / 18) + '\n').repeated(200));
    meter.longLine("a 10 MB line, of a comment", "# " + QByteArray("Größe ⊑ some words ").repeated(440'000));
    meter.longLine("of Hebrew in a string",
                   "name(a, \"" + QByteArray("שלום עולם ").repeated(560'000) + "\")");
    meter.longLine("of one name", "A ⊑ " + QByteArray(10'000'000, 'n'));
    meter.longLine("of an axiom",
                   "A ⊑ B" +
                       QByteArray(" ⊓ ∃hasSomeLongNamedPart.SomeOtherLongNamedConcept").repeated(190'000));
    std::_Exit(0);
}

} // namespace

int main(int argc, char** argv) {
    keepArenasFew();
    TimedApplication application(argc, argv);
    if (argc != 2 && argc != 3) {
        std::puts("usage: window_bench FILE [EDITS], or window_bench --stalls FILE");
        return 2;
    }
    const bool onlyStalls = argc == 3 && std::string_view(argv[1]) == "--stalls";
    if (!onlyStalls)
        report("start to a drawn hierarchy, university example", medianStart());
    applyTheme(ThemeChoice::Light);
    Preferences preferences;
    MainWindow window(preferences);
    window.resize(kDefaultWindowSize);
    window.show();
    window.openExample();
    window.waitUntilIdle();

    const auto stall = [&] { return std::exchange(application.longestEvent, 0); };
    stall();
    QMetaObject::invokeMethod(
        &window, [&] { window.openFile(QString::fromLocal8Bit(argv[onlyStalls ? 2 : 1])); },
        Qt::QueuedConnection);
    window.waitUntilIdle(1h);
    const Workspace& workspace = window.workspace();
    if (!workspace.inferences() || workspace.inferences()->concepts->hierarchy.nodes.size() < 4) {
        std::puts("The file could not be opened, or has no hierarchy.");
        return 2;
    }
    DlEditor& editor = *window.bench().editor;
    std::printf("%d lines, %ld bytes, %zu names\n", editor.lines(), editor.byteCount(),
                workspace.inferences()->directory->entries.size());
    report("longest stall while opening", stall());
    if (onlyStalls)
        reportStallsAndExit(application, window);

    Driver driver(window);
    driver.browse();
    report("longest stall while browsing", stall());
    const double fresh = driver.medianFreshRun();
    report("fresh run, from the text to the hierarchy", fresh);
    stall();
    const std::vector<double> edits = driver.editAxioms(40);
    report("axiom removed or added, to the hierarchy: median", percentile(edits, 50));
    report("the same: 90th percentile", percentile(edits, 90));
    report("longest stall around those edits", stall());
    if (argc == 3) {
        std::printf("most memory in each fifth of %s edits, in MB:", argv[2]);
        for (const double peak : driver.memoryOver(QString(argv[2]).toInt()))
            std::printf(" %.0f", peak);
        std::puts("");
    }
    const std::vector<double> keys = driver.typeWhileReasoning(40);
    report("keystroke to paint, while reasoning: median", percentile(keys, 50));
    report("the same: 99th percentile", percentile(keys, 99));
    report("the same in a bare QScintilla, idle: median", medianBareKeystroke(editor));
    report("longest wait for Stop to show", driver.longestStop(fresh));
    stall();
    QMetaObject::invokeMethod(&window, &MainWindow::newDocument, Qt::QueuedConnection);
    window.waitUntilIdle(1h);
    report("stall for another tab", stall());
    window.openFile(QString::fromLocal8Bit(argv[1]));
    reportStallsAndExit(application, window);
}
