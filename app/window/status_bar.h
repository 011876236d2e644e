#pragma once

#include "widgets/workspace/workspace.h"

#include <QStatusBar>
#include <QTimer>

class QLabel;
class QProgressBar;
class QToolButton;

namespace alcove {

class ElidedLabel;
class LiveReasoner;

/// The logic, the size and the health of the knowledge base, and the progress of long work with its Stop.
class StatusBar : public QStatusBar {
    Q_OBJECT

public:
    /// Each of `lists` gets a button while it has an icon.
    StatusBar(Workspace& workspace, const LiveReasoner& reasoner, const QList<QAction*>& lists);

    [[nodiscard]] QString summary() const;

private:
    void showSummary();
    void showActivity();
    void showProgress(const Progress& progress);

    Workspace& workspace_;
    const LiveReasoner& reasoner_;
    QAction* stopAction_;
    ElidedLabel* summary_;
    ElidedLabel* notice_;
    QWidget* activity_;
    QLabel* activityText_;
    QProgressBar* progress_;
    QTimer activityDelay_;
    QTimer noticeEnd_;
};

} // namespace alcove
