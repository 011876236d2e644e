// How long the Tableau view takes from a move of the timeline to the painted step, in runs of 10,000 steps.

#include "reasoner/syntax/parser.h"
#include "widgets/stepping/gliding_canvas.h"
#include "widgets/views/tableau/tableau_view.h"

#include <QApplication>
#include <QElapsedTimer>
#include <QSlider>

#include <cstdio>
#include <ctime>
#include <random>

using namespace alcove;

namespace {

constexpr int kMoves = 100;
constexpr double kTargetMilliseconds = 50;

struct Case {
    const char* name;
    const char* text;
    calculus::Settings settings;
};

/// Whether 95 moves in 100 meet the target. Processor time is judged, since other load changes it less.
bool measure(const char* name, TableauView& view, Workspace& workspace,
             const std::function<int()>& nextPosition) {
    std::vector<double> processor;
    std::vector<double> wall;
    for (int move = 0; move < kMoves; ++move) {
        QElapsedTimer timer;
        timer.start();
        const std::clock_t start = std::clock();
        view.findChild<QSlider*>()->setValue(nextPosition());
        workspace.jobs().waitUntilIdle();
        for (GlidingCanvas* canvas : view.findChildren<GlidingCanvas*>())
            canvas->settle();
        QCoreApplication::processEvents();
        processor.push_back(1000.0 * static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC);
        wall.push_back(static_cast<double>(timer.nsecsElapsed()) / 1e6);
    }
    std::ranges::sort(processor);
    std::ranges::sort(wall);
    const std::size_t high = kMoves * 95 / 100;
    std::printf("  %-14s processor: median %5.1f ms, 95%% %5.1f ms   wall: median %5.1f ms, 95%% %5.1f ms\n",
                name, processor[kMoves / 2], processor[high], wall[kMoves / 2], wall[high]);
    return processor[high] < kTargetMilliseconds;
}

bool scrub(const Case& example) {
    Workspace workspace;
    TableauView view(workspace);
    view.studio().setSettings({example.settings});
    workspace.setSnapshot(makeSnapshot(parseDl(example.text)));
    workspace.ask("sat A");
    view.resize(1000, 800);
    view.show();
    workspace.jobs().waitUntilIdle();
    const int last = static_cast<int>(view.studio().state().run->size()) - 1;
    std::printf("%s, %d steps\n", example.name, last);
    std::mt19937 random(1);
    int position = last - kMoves;
    const bool stepping = measure("step by step", view, workspace, [&] { return ++position; });
    return measure("random jumps", view, workspace, [&] { return static_cast<int>(random() % last); }) &&
           stepping;
}

} // namespace

int main(int argc, char** argv) {
    if (qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM"))
        qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    applyTheme(ThemeChoice::Light);
    using calculus::Blocking;
    const std::array cases{Case{"A path with a choice at each node",
                                "A ⊑ ∃r.A",
                                {calculus::AxiomHandling::Internalised, Blocking::Off}},
                           Case{"A wide tree with counting",
                                "A ⊑ ≥2 r.A ⊓ ∃s.A ⊓ ≤2 r.B ⊓ (B ⊔ C)",
                                {.blocking = Blocking::Off}},
                           Case{"Backtracking under pairwise blocking",
                                "A ⊑ ≥9 r.⊤ ⊓ ≤2 r.B ⊓ ≤2 r.C ⊓ ≤2 r.D ⊓ ∀r.(B ⊔ C ⊔ D)",
                                {.blocking = Blocking::Pairwise, .backjumping = false}}};
    bool met = true;
    for (const Case& example : cases)
        met = scrub(example) && met;
    waitForBackgroundThreads(std::chrono::seconds(5));
    return met ? 0 : 1;
}
