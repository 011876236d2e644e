#pragma once

#include "widgets/theme/theme.h"
#include "widgets/workspace/jobs.h"

#include <QByteArray>
#include <QStringList>

class QWidget;

namespace alcove {

/// What is remembered from one run to the next.
struct Preferences {
    ThemeChoice theme = ThemeChoice::System;
    Limits limits{std::chrono::seconds(120), defaultMemoryLimit()};
    int textZoom = 0;
    QByteArray geometry;
    QByteArray columns;
    QString folder;          ///< Where a file was last opened.
    QString language;        ///< Empty for that of the system.
    QStringList recentFiles; ///< The latest first.
    QStringList openedLessons;
    // The session, as the window was last closed.
    QStringList openFiles;
    QString currentFile;
    QString view;

    // These are not stored.
    std::optional<ThemeChoice> themeOfThisRun;
    QString recoveryFolder;  ///< Where unsaved texts are kept. If it is empty, they are not.
    bool persistent = false; ///< Whether the recent files are stored at once, and so outlive a crash.

    [[nodiscard]] ThemeChoice shownTheme() const { return themeOfThisRun.value_or(theme); }
    void noteRecent(const QString& path);
    void clearRecent();

    /// Values that are missing or make no sense stay at their defaults.
    static Preferences load();
    void store() const;
};

std::optional<ThemeChoice> themeNamed(const QString& name);

/// Lets the user change the limits. False if they cancel.
bool editLimits(QWidget* parent, Limits& limits);

} // namespace alcove
