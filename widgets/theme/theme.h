#pragma once

#include "reasoner/kb/kind.h"

#include <QColor>
#include <QFont>

#include <functional>

class QObject;
class QWidget;

namespace alcove {

enum class ThemeChoice : std::uint8_t { System, Light, Dark };

struct Colors {
    QColor window;  ///< Bars and side panels.
    QColor surface; ///< Text and diagrams stand on it.
    QColor border;
    QColor hover;
    QColor text;
    QColor muted; ///< Secondary text, and edges.
    QColor faint; ///< What is disabled.
    QColor accent;
    QColor selection; ///< Behind what is selected.
    QColor highlight; ///< Behind what a view points at.
    QColor alarm;     ///< Behind what is gravely wrong.
    QColor conceptName;
    QColor role;
    QColor individual;
    QColor literal;
    QColor yes;
    QColor error;
    QColor warning;

    /// The colour of a name of this kind, or the text colour.
    [[nodiscard]] QColor of(Kind kind) const;
    /// The surface with a little of `color`, to fill a shape that is outlined or labelled in it.
    [[nodiscard]] QColor tint(const QColor& color, float share = 0.1F) const;
};

/// Read it while painting and keep no copy: then switching the theme and exporting need no further care.
const Colors& colors();

void applyTheme(ThemeChoice choice);
/// Takes over a change of the system's colours, if they are being followed.
void followSystemTheme();
/// Calls `restyle` now and after every switch, as long as `context` lives.
void withTheme(QObject* context, const std::function<void()>& restyle);

/// While one lives, `colors()` are the light ones, as paper needs them.
class PaperColors {
public:
    PaperColors();
    ~PaperColors();
    PaperColors(const PaperColors&) = delete;
    PaperColors& operator=(const PaperColors&) = delete;

private:
    const Colors* before_;
};

QFont codeFont();
/// Sized in pixels, so that a diagram has one geometry on screen and in every export.
QFont diagramFont(int pixels = 14);

/// Gives a widget one of the looks at the end of resources/style.qss, such as "muted", "yes" or "card".
void setLook(QWidget* widget, const char* look);

} // namespace alcove
