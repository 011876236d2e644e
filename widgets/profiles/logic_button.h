#pragma once

#include "widgets/workspace/workspace.h"

#include <QLabel>

namespace alcove {

/// Names the logic of the knowledge base.
class LogicButton : public QLabel {
    Q_OBJECT

public:
    explicit LogicButton(Workspace& workspace, QWidget* parent = nullptr);

private:
    Job job_;
};

} // namespace alcove
