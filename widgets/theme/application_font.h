#pragma once

class QFont;

namespace alcove {

/// Changes the application's font in the widgets that exist, too.
void applyFont(const QFont& font);

} // namespace alcove
