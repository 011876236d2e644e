#include "tests/support/suite.h"
#include "widgets/panels/gallery/languages.h"
#include "widgets/theme/theme.h"
#include "widgets/workspace/jobs.h"

#include <QApplication>
#include <QSettings>
#include <QTemporaryDir>

int main(int argc, char** argv) {
    if (qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM"))
        qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("alcove-tests");
    const QTemporaryDir settings;
    QSettings::setPath(QSettings::NativeFormat, QSettings::UserScope, settings.path());
    alcove::installTranslations("en");
    alcove::applyTheme(alcove::ThemeChoice::Light);
    const int status = alcove::testing::runSuites(QApplication::arguments());
    return alcove::waitForBackgroundThreads(std::chrono::seconds(30)) ? status : 1;
}
