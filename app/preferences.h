#pragma once

#include "widgets/theme/theme.h"
#include "widgets/workspace/jobs.h"

#include <QByteArray>
#include <QString>

class QWidget;

namespace alcove {

/// What is remembered from one run to the next.
struct Preferences {
    ThemeChoice theme = ThemeChoice::System;
    Limits limits{std::chrono::seconds(120), defaultMemoryLimit()};
    int textZoom = 0;
    QByteArray geometry;
    QByteArray columns;
    QString folder; ///< Where a file was last opened.

    /// Values that are missing or make no sense stay at their defaults.
    static Preferences load();
    void store() const;
};

std::optional<ThemeChoice> themeNamed(const QString& name);

/// Lets the user change the limits. False if they cancel.
bool editLimits(QWidget* parent, Limits& limits);

} // namespace alcove
