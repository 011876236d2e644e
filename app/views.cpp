#include "app/views.h"

#include "widgets/abox/abox_view.h"
#include "widgets/explanation/explanation_view.h"
#include "widgets/hierarchy/hierarchy_view.h"
#include "widgets/model/model_view.h"
#include "widgets/tableau/tableau_view.h"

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
        {"tableau", QCoreApplication::translate("Views", "Tableau"), createView<TableauView>},
        {"explanation", QCoreApplication::translate("Views", "Why?"), createView<ExplanationView>},
        {"model", QCoreApplication::translate("Views", "Model"), createView<ModelView>},
    };
}

QStringList viewIds() {
    QStringList ids;
    for (const ViewEntry& entry : viewEntries())
        ids << entry.id;
    ids << ExplanationView::pageIds();
    return ids;
}

} // namespace alcove
