#pragma once

// The banners that say what all answers of a document are worth. Each shows and hides itself.

class QWidget;

namespace alcove {

class Workspace;

QWidget* inconsistencyBanner(Workspace& workspace);
QWidget* asLoadedBanner(Workspace& workspace);

} // namespace alcove
