#include "widgets/stepping/studio_link.h"

#include "widgets/workspace/workspace.h"

namespace alcove {

StudioLink::StudioLink(Workspace& workspace) : QObject(&workspace), workspace_(workspace) {}

StudioLink& StudioLink::of(Workspace& workspace) {
    auto* link = workspace.findChild<StudioLink*>(QString(), Qt::FindDirectChildrenOnly);
    return link != nullptr ? *link : *new StudioLink(workspace);
}

void StudioLink::showTask(const calculus::Task& task, const QString& source) {
    workspace_.showView("tableau");
    emit taskRequested(task, source);
}

void StudioLink::showModel(const OpenBranch& branch) {
    workspace_.showView("model");
    emit modelRequested(branch);
}

} // namespace alcove
