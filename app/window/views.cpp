#include "app/window/views.h"

#include "reasoner/services/methods.h"
#include "widgets/views/abox/abox_view.h"
#include "widgets/views/explanation/explanation_view.h"
#include "widgets/views/hierarchy/hierarchy_view.h"
#include "widgets/views/methods/methods_view.h"
#include "widgets/views/methods/translation_view.h"
#include "widgets/views/model/model_view.h"
#include "widgets/views/tableau/tableau_view.h"
#include "widgets/workspace/text.h"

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
        {MethodsView::kId, QCoreApplication::translate("Views", "Methods"), createView<MethodsView>},
        {TranslationView::kId, QCoreApplication::translate("Views", "Translate"),
         createView<TranslationView>},
    };
}

QStringList viewIds() {
    QStringList ids;
    for (const ViewEntry& entry : viewEntries())
        ids << entry.id;
    ids << ExplanationView::pageIds();
    for (const procedures::Procedure& procedure : allProcedures())
        ids << toQString(procedure.id);
    for (const procedures::Transformation& transformation : allTransformations())
        ids << QString(TranslationView::kId) + '/' + toQString(transformation.id);
    return ids;
}

} // namespace alcove
