#pragma once

#include <QStringList>

#include <vector>

namespace alcove {

class View;
class Workspace;

struct ViewEntry {
    QString id; ///< As `--view` and `Workspace::showView` take it.
    QString title;

    View* (*create)(Workspace& workspace);
};

/// In the order of their tabs.
std::vector<ViewEntry> viewEntries();
/// All that `Workspace::showView` takes: the views, and the pages within them.
QStringList viewIds();

} // namespace alcove
