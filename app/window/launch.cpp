#include "app/window/launch.h"

#include "app/window/help.h"
#include "app/window/main_window.h"
#include "app/window/views.h"
#include "widgets/panels/gallery/course.h"
#include "widgets/panels/gallery/languages.h"
#include "widgets/parts/files.h"
#include "widgets/stepping/studio_link.h"
#include "widgets/workspace/text.h"

#include <QApplication>
#include <QBuffer>
#include <QCommandLineParser>
#include <QStandardPaths>

#include <clocale>
#include <csignal>
#include <cstdio>

namespace alcove {
namespace {

using namespace std::chrono_literals;

constexpr int kBadUsage = 2;
constexpr const char* kWelcomeView = "welcome";

class Launcher {
    Q_DECLARE_TR_FUNCTIONS(Launcher)

public:
    int run() {
        chooseLanguage();
        const QStringList views = viewIds() << kWelcomeView;
        QStringList languageCodes;
        for (const Language& language : languages())
            if (!language.code.isEmpty())
                languageCodes << language.code;
        options_.setApplicationDescription(tr("An IDE for description-logic knowledge bases."));
        options_.addPositionalArgument("FILE", tr("Each opens in a tab. Without one, an example opens."),
                                       "[FILE…]");
        options_.addOptions(
            {{{"h", "help"}, tr("Show this help.")},
             {"version", tr("Show the version.")},
             {"example", tr("Open this example or exercise of the course."), "NAME"},
             {{"view", "method"}, tr("Open on this view: %1.").arg(views.join(", ")), "VIEW"},
             {"question", tr("Ask what would follow ? in a file."), "QUESTION"},
             {"step", tr("Open the tableau or the method at this step, or at its last if it is shorter."),
              "N"},
             {"theme", tr("Use these colours: system, light, dark."), "THEME"},
             {"language", tr("Use this language: %1.").arg(languageCodes.join(", ")), "CODE"},
             {"screenshot", tr("Wait for the answers, save a picture of the window, and exit."), "PNG"}});
        if (!options_.parse(QApplication::arguments()))
            return refuse(options_.errorText());
        if (options_.isSet("help"))
            options_.showHelp();
        if (options_.isSet("version"))
            options_.showVersion();
        if (options_.isSet("view") && !views.contains(options_.value("view")))
            return refuse(tr("--view takes one of %1").arg(views.join(", ")));
        bool stepIsNumber = false;
        options_.value("step").toUInt(&stepIsNumber);
        if (options_.isSet("step") && !stepIsNumber)
            return refuse(tr("--step takes a whole number"));
        const std::optional<ThemeChoice> theme = themeNamed(options_.value("theme"));
        if (options_.isSet("theme") && !theme)
            return refuse(tr("--theme takes one of system, light, dark"));
        if (options_.isSet("language") && !languageCodes.contains(options_.value("language")))
            return refuse(tr("--language takes one of %1").arg(languageCodes.join(", ")));
        lesson_ = lessonNamed(options_.value("example"));
        if (options_.isSet("example") && !lesson_)
            return refuse(tr("--example takes one of %1").arg(lessonNames().join(", ")));

        // A picture should not depend on how the window was last left.
        const bool takesPicture = options_.isSet("screenshot");
        preferences_ = takesPicture ? Preferences{.theme = ThemeChoice::Light} : Preferences::load();
        preferences_.themeOfThisRun = theme;
        applyTheme(preferences_.shownTheme());
        return takesPicture ? takeScreenshot() : showWindow();
    }

private:
    static int refuse(const QString& message) {
        std::fprintf(stderr, "alcove: error: %s\n", qUtf8Printable(message));
        return kBadUsage;
    }

    /// Before the options are declared, since their descriptions are translated too.
    static void chooseLanguage() {
        QCommandLineParser early;
        early.addOptions({{"language", {}, "CODE"}, {"screenshot", {}, "PNG"}});
        early.parse(QApplication::arguments()); // It complains about the other options, and reads on.
        installTranslations(early.isSet("language") || early.isSet("screenshot")
                                ? early.value("language")
                                : Preferences::load().language);
    }

    static QStringList lessonNames() {
        QStringList names;
        for (const Lesson& lesson : allLessons())
            names << lesson.name;
        return names;
    }

    /// The place where a text opens, as far as the options change it.
    [[nodiscard]] Lesson withOptions(Lesson place) const {
        if (options_.isSet("view") && options_.value("view") != kWelcomeView)
            place.view = options_.value("view");
        if (options_.isSet("question"))
            place.question = options_.value("question");
        if (options_.isSet("step"))
            place.step = options_.value("step").toUInt();
        return place;
    }

    /// Applies the options to the tab in front.
    void prepare(MainWindow& window) const {
        const Lesson place = withOptions({});
        StudioLink::of(window.workspace()).openingStep = place.step;
        window.workspace().explain(place.question, place.view);
    }

    void openFiles(MainWindow& window) const {
        const QStringList files = options_.positionalArguments();
        for (const QString& file : files) {
            window.openFile(file);
            prepare(window);
        }
        if (lesson_) {
            openLesson(window, withOptions(*lesson_));
        } else if (!files.isEmpty()) {
            window.openFile(files.front());
        } else {
            if (window.tab().isBlank())
                window.openExample();
            prepare(window);
        }
        if (options_.value("view") == kWelcomeView)
            showWelcomePage(window);
    }

    int showWindow() {
        preferences_.recoveryFolder =
            QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/alcove/recovery";
        MainWindow window(preferences_);
        // A question without a file is about the example.
        const bool resumes = options_.positionalArguments().isEmpty() && !options_.isSet("question");
        if (!window.restoreUnsaved() && resumes)
            window.restoreSession();
        openFiles(window);
        window.show();
        return QApplication::exec();
    }

    int takeScreenshot() {
        MainWindow window(preferences_);
        window.resize(kDefaultWindowSize);
        QString failure;
        QObject::connect(&window, &MainWindow::openFailed, &window,
                         [&](const QString& message) { failure = message; });
        openFiles(window);
        window.show();
        window.waitUntilIdle(1h);
        if (!failure.isEmpty())
            return refuse(failure);

        QBuffer picture;
        window.grab().save(&picture, "PNG");
        if (const QString error = writeAtomically(options_.value("screenshot"), picture.data());
            !error.isEmpty())
            return refuse(error);
        const Message& questionError = window.workspace().questionError();
        return questionError.empty() ? 0 : refuse(tr("the question: %1").arg(translated(questionError)));
    }

    QCommandLineParser options_;
    Preferences preferences_;
    std::optional<Lesson> lesson_;
};

/// Pictures and help are wanted where there is no display, too.
void doWithoutDisplayIfPossible(std::span<char*> arguments) {
    const bool needsNoDisplay = std::ranges::any_of(arguments, [](std::string_view argument) {
        return argument.starts_with("--screenshot") || argument == "--help" || argument == "-h" ||
               argument == "--version";
    });
    if (needsNoDisplay && std::ranges::all_of(std::array{"QT_QPA_PLATFORM", "DISPLAY", "WAYLAND_DISPLAY"},
                                              qEnvironmentVariableIsEmpty))
        qputenv("QT_QPA_PLATFORM", "offscreen");
}

} // namespace

int launch(int argc, char** argv) {
    doWithoutDisplayIfPossible({argv, static_cast<std::size_t>(argc)});
    const QApplication application(argc, argv);
    std::setlocale(LC_NUMERIC,
                   "C"); // Qt has taken the user's, but C libraries must read "0.5" as files write it.
    std::signal(SIGXFSZ, SIG_IGN); // A limit on file sizes is to fail the save, not to end the program.
    QApplication::setOrganizationName("alcove");
    QApplication::setApplicationName("alcove");
    QApplication::setDesktopFileName("org.example.alcove");
    QApplication::setApplicationVersion(ALCOVE_VERSION);

    const int status = Launcher().run();
    // Work that is slow to stop has nothing left to give, and must not run into the process's teardown.
    if (!waitForBackgroundThreads(100ms))
        std::_Exit(status);
    return status;
}

} // namespace alcove
