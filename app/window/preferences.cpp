#include "app/window/preferences.h"

#include "widgets/parts/controls.h"

#include <QCoreApplication>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QSettings>
#include <QSpinBox>

namespace alcove {
namespace {

constexpr int kSettingsVersion = 1;
constexpr unsigned kMegabyteBits = 20;
constexpr int kMostRecentFiles = 12;
constexpr int kMostSeconds = 7 * 24 * 3600;
constexpr int kMostMegabytes = 1 << 24;
/// In the order of `ThemeChoice`.
constexpr std::array kThemeNames{"system", "light", "dark"};

int numberIn(const QSettings& settings, const char* key, int fallback, int least, int most) {
    bool isNumber = false;
    const int value = settings.value(key).toInt(&isNumber);
    return isNumber && value >= least && value <= most ? value : fallback;
}

class LimitsDialog : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(LimitsDialog)

public:
    LimitsDialog(QWidget* parent, const Limits& limits) : QDialog(parent) {
        setWindowTitle(tr("Limits"));
        auto* form = new QFormLayout(this);
        form->setContentsMargins(18, 18, 18, 14);
        form->setSpacing(10);
        const auto addField = [&](const QString& label, const QString& unit, int most, int step, int value) {
            auto* field = new QSpinBox;
            field->setRange(0, most);
            field->setSingleStep(step);
            field->setSpecialValueText(tr("no limit"));
            field->setSuffix(' ' + unit);
            field->setValue(value);
            form->addRow(label, field);
            return field;
        };
        seconds_ = addField(tr("&Time for each task"), tr("s"), kMostSeconds, 10,
                            static_cast<int>(limits.time.count()));
        megabytes_ = addField(tr("&Memory for all of Alcove"), tr("MB"), kMostMegabytes, 256,
                              static_cast<int>(limits.memory >> kMegabyteBits));
        QLabel* remark = plainLabel("muted");
        remark->setText(tr(
            "Reasoning that reaches a limit ends in “unknown”, with the reason.\nYour text is not affected. 0 means no limit."));
        form->addRow(remark);
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
        connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        form->addRow(buttons);
    }

    [[nodiscard]] Limits limits() const {
        return {std::chrono::seconds(seconds_->value()), static_cast<std::size_t>(megabytes_->value())
                                                             << kMegabyteBits};
    }

private:
    QSpinBox* seconds_;
    QSpinBox* megabytes_;
};

} // namespace

std::optional<ThemeChoice> themeNamed(const QString& name) {
    const auto* found =
        std::ranges::find(kThemeNames, name, [](const char* known) { return QString(known); });
    return found == kThemeNames.end() ? std::nullopt
                                      : std::optional(static_cast<ThemeChoice>(found - kThemeNames.begin()));
}

Preferences Preferences::load() {
    const QSettings settings;
    Preferences loaded;
    loaded.theme = themeNamed(settings.value("appearance/theme").toString()).value_or(loaded.theme);
    loaded.textZoom = numberIn(settings, "appearance/textZoom", 0, -5, 30);
    loaded.limits.time = std::chrono::seconds(
        numberIn(settings, "limits/seconds", static_cast<int>(loaded.limits.time.count()), 0, kMostSeconds));
    if (const int megabytes = numberIn(settings, "limits/megabytes", -1, 0, kMostMegabytes); megabytes >= 0)
        loaded.limits.memory = static_cast<std::size_t>(megabytes) << kMegabyteBits;
    loaded.geometry = settings.value("window/geometry").toByteArray();
    loaded.columns = settings.value("window/columns").toByteArray();
    loaded.folder = settings.value("files/folder").toString();
    loaded.language = settings.value("appearance/language").toString();
    loaded.recentFiles = settings.value("files/recent").toStringList().mid(0, kMostRecentFiles);
    loaded.openedLessons = settings.value("course/opened").toStringList();
    loaded.openFiles = settings.value("session/files").toStringList();
    loaded.currentFile = settings.value("session/current").toString();
    loaded.view = settings.value("session/view").toString();
    loaded.persistent = true;
    return loaded;
}

void Preferences::noteRecent(const QString& path) {
    if (persistent) // Another window may have added its own.
        recentFiles = QSettings().value("files/recent").toStringList();
    recentFiles.removeAll(path);
    recentFiles.prepend(path);
    recentFiles = recentFiles.mid(0, kMostRecentFiles);
    if (persistent)
        QSettings().setValue("files/recent", recentFiles);
}

void Preferences::clearRecent() {
    recentFiles.clear();
    if (persistent)
        QSettings().remove("files/recent");
}

void Preferences::store() const {
    QSettings settings;
    settings.setValue("version", kSettingsVersion);
    settings.setValue("appearance/theme", QString(kThemeNames.at(static_cast<std::size_t>(theme))));
    settings.setValue("appearance/textZoom", textZoom);
    settings.setValue("limits/seconds", static_cast<int>(limits.time.count()));
    // The default follows the machine.
    if (limits.memory >> kMegabyteBits == defaultMemoryLimit() >> kMegabyteBits)
        settings.remove("limits/megabytes");
    else
        settings.setValue("limits/megabytes", static_cast<int>(limits.memory >> kMegabyteBits));
    settings.setValue("course/opened", openedLessons);
    settings.setValue("window/geometry", geometry);
    settings.setValue("window/columns", columns);
    settings.setValue("files/folder", folder);
    settings.setValue("appearance/language", language);
    settings.setValue("session/files", openFiles);
    settings.setValue("session/current", currentFile);
    settings.setValue("session/view", view);
}

bool editLimits(QWidget* parent, Limits& limits) {
    LimitsDialog dialog(parent, limits);
    if (dialog.exec() != QDialog::Accepted)
        return false;
    limits = dialog.limits();
    return true;
}

} // namespace alcove
