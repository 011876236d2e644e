#pragma once

#include "reasoner/analysis/profiles.h"
#include "widgets/workspace/workspace.h"

#include <QToolButton>

class QLabel;
class QTabBar;

namespace alcove {

class FormulaList;

/// Names the logic and the OWL 2 profiles. A click lists the axioms that lie outside each profile.
class LogicButton : public QToolButton {
    Q_OBJECT

public:
    explicit LogicButton(Workspace& workspace, QWidget* parent = nullptr);

private:
    struct Findings {
        SnapshotPtr snapshot;
        QString logic;
        std::array<std::vector<ProfileViolation>, kProfiles.size()> violations;
    };

    void analyse();
    void adopt(Findings findings);
    void makePopup();
    void openPopup();
    void showProfile();

    Workspace& workspace_;
    Job job_;
    Findings findings_;
    QWidget* popup_ = nullptr;
    QTabBar* tabs_ = nullptr;
    QLabel* summary_ = nullptr;
    FormulaList* rows_ = nullptr;
};

} // namespace alcove
