#pragma once

#include "widgets/workspace/workspace.h"

#include <QWidget>

namespace alcove {

/// A tab beside the editor. It works only while it can be seen: connect the workspace's signals that
/// matter to `invalidate`, and start jobs in `refresh`.
class View : public QWidget {
    Q_OBJECT

public:
    explicit View(Workspace& workspace) : workspace_(workspace) {}

    /// Calls `refresh` now if the view is visible, and otherwise when it is next shown.
    void invalidate();

protected:
    [[nodiscard]] Workspace& workspace() const { return workspace_; }
    virtual void refresh() = 0;
    void showEvent(QShowEvent* event) override;

private:
    Workspace& workspace_;
    bool outdated_ = true;
};

} // namespace alcove
