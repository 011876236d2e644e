#pragma once

#include <QString>

namespace alcove {

class DiagramPanel;
class Workspace;
struct Inferences;

/// Where there is no result yet, or the knowledge base is inconsistent, says so in place of a diagram.
bool showPlaceholderWithoutModel(DiagramPanel& panel, Workspace& workspace, const QString& iconName);

/// Why a diagram may show less than follows from the text. Empty if it shows all.
QString caveatOf(const Inferences& inferences, bool inferred);

} // namespace alcove
