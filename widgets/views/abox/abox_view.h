#pragma once

#include "widgets/views/abox/link_index.h"
#include "widgets/workspace/view.h"

namespace alcove {

class DiagramPanel;
class NoticeBar;

/// The named individuals with their stated and inferred types and links, and those that are found equal.
class AboxView : public View {
    Q_OBJECT

public:
    explicit AboxView(Workspace& workspace);

protected:
    void refresh() override;

private:
    void findLinks();
    void centreOn(const Entity& entity);
    void draw();

    Job job_;
    DiagramPanel* panel_;
    NoticeBar* notice_;
    LinkIndex::Scope scope_;
    std::shared_ptr<const LinkIndex> index_;
    Message failure_;
};

} // namespace alcove
