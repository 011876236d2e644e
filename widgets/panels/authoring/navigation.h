#pragma once

#include <QCoreApplication>

namespace alcove {

class DlEditor;
class Workspace;

/// The pickers that take the caret somewhere.
class Navigation {
    Q_DECLARE_TR_FUNCTIONS(Navigation)

public:
    /// Offers the headings, and the names by spelling or label.
    static void pickSymbol(Workspace& workspace, DlEditor& editor);
    static void pickLine(DlEditor& editor);
};

} // namespace alcove
