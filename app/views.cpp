#include "app/views.h"

#include "widgets/abox/abox_view.h"
#include "widgets/explanation/explanation_view.h"
#include "widgets/hierarchy/hierarchy_view.h"

#include <QCoreApplication>

namespace alcove {
namespace {

template <typename ViewType>
View* createView(Workspace& workspace) {
    return new ViewType(workspace);
}

} // namespace

std::vector<ViewEntry> viewEntries() {
    return {
        {"hierarchy", QCoreApplication::translate("Views", "Hierarchy"), createView<HierarchyView>},
        {"individuals", QCoreApplication::translate("Views", "ABox"), createView<AboxView>},
        {"explanation", QCoreApplication::translate("Views", "Why?"), createView<ExplanationView>},
    };
}

} // namespace alcove
