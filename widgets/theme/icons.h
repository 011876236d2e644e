#pragma once

#include "widgets/theme/theme.h"

#include <QIcon>

namespace alcove {

/// The drawing resources/icons/NAME.svg, sharp at any size, in a colour that follows the theme.
QIcon icon(const QString& name, QColor Colors::*color = &Colors::muted);

/// The shape that goes with the colour of a concept, a role or an individual.
QIcon iconOf(Kind kind);

} // namespace alcove
