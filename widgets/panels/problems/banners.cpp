#include "widgets/panels/problems/banners.h"

#include "widgets/parts/banner.h"
#include "widgets/workspace/workspace.h"

namespace alcove {

QWidget* inconsistencyBanner(Workspace& workspace) {
    auto* banner = new Banner(Severity::Error, Banner::tr("The knowledge base is inconsistent."),
                              Banner::tr("It has no model, so everything follows from it."));
    banner->setObjectName("inconsistent");
    banner->addButton(Banner::tr("Why?"), [&workspace] { workspace.explain("consistent"); });
    banner->hide();
    QObject::connect(&workspace, &Workspace::inferencesChanged, banner,
                     [banner, &workspace] { banner->setVisible(workspace.isInconsistent()); });
    return banner;
}

QWidget* asLoadedBanner(Workspace& workspace) {
    auto* banner = new Banner(
        Severity::Warning, Banner::tr("Answering as loaded."),
        Banner::tr("Only the axioms that could be read and decided count. The whole ontology may say more."));
    banner->setObjectName("asLoaded");
    banner->addButton(Banner::tr("Turn off"), [&workspace] { workspace.setAsLoaded(false); });
    banner->hide();
    // It stays for as long as answers of its kind are on show.
    const auto follow = [banner, &workspace] {
        banner->setVisible(workspace.isAsLoaded() || workspace.snapshot()->isAsLoaded());
    };
    QObject::connect(&workspace, &Workspace::asLoadedChanged, banner, follow);
    QObject::connect(&workspace, &Workspace::snapshotChanged, banner, follow);
    return banner;
}

} // namespace alcove
