#include "widgets/profiles/logic_button.h"

#include "reasoner/analysis/logic_name.h"
#include "widgets/workspace/text.h"

namespace alcove {

LogicButton::LogicButton(Workspace& workspace, QWidget* parent) : QLabel(parent), job_(workspace.jobs(), Job::Purpose::Essential) {
    connect(&workspace, &Workspace::snapshotChanged, this, [this, &workspace] {
        job_.run([kb = workspace.snapshot()->kb](Budget&) { return logicName(*kb); }, [this](const std::string& name) { setText(toQString(name)); });
    });
}

} // namespace alcove
