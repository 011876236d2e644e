#include "widgets/diagram/diagram_states.h"

#include "widgets/diagram/diagram_panel.h"
#include "widgets/parts/placeholder.h"
#include "widgets/workspace/inferences.h"
#include "widgets/workspace/text.h"

namespace alcove {

bool showPlaceholderWithoutModel(DiagramPanel& panel, Workspace& workspace, const QString& iconName) {
    const std::shared_ptr<const Inferences>& inferences = workspace.inferences();
    if (!inferences) {
        panel.showPlaceholder().present(iconName, DiagramPanel::tr("No result yet"),
                                        DiagramPanel::tr("The diagram appears once the text has been read."));
        return true;
    }
    if (!inferences->failure.empty() && inferences->snapshot != workspace.snapshot() &&
        inferences->axiomCount == 0) {
        panel.showPlaceholder().present("warning", DiagramPanel::tr("No result"),
                                        asSentence(inferences->failure));
        return true;
    }
    if (inferences->consistent != Verdict::No)
        return false;
    Placeholder& placeholder = panel.showPlaceholder();
    placeholder.present(
        "unsatisfiable", DiagramPanel::tr("The knowledge base is inconsistent"),
        DiagramPanel::tr("It has no model, so everything follows from it, and there is nothing to draw."));
    placeholder.offer(DiagramPanel::tr("Why?"), [&workspace] { workspace.explain("consistent"); });
    return true;
}

QString caveatOf(const Inferences& inferences, bool inferred) {
    if (inferences.consistent == Verdict::No)
        return DiagramPanel::tr("This is only what is stated, because the knowledge base is inconsistent.");
    if (!inferred && !inferences.failure.empty())
        return DiagramPanel::tr("Some of this is only what is stated, because %1.")
            .arg(translated(inferences.failure));
    if (!inferred)
        return DiagramPanel::tr("Some of this is only what is stated. The reasoner is still at work.");
    if (!inferences.complete)
        return DiagramPanel::tr(
            "Part of the text is left out of the reasoning, so more may follow than is drawn.");
    return {};
}

} // namespace alcove
