#pragma once

#include "reasoner/textbook/tableau/run.h"

#include <QObject>

namespace alcove {

class Workspace;

/// How other views hand work to the Tableau view, and it to the Model view, without knowing each other.
class StudioLink : public QObject {
    Q_OBJECT

public:
    struct OpenBranch {
        std::shared_ptr<const calculus::Run> run;
        calculus::StepId step = 0;
    };

    /// Each workspace has one.
    static StudioLink& of(Workspace& workspace);

    /// Opens the Tableau view on a task of its own, such as a justification. `source` says what it is.
    void showTask(const calculus::Task& task, const QString& source);
    /// Opens the Model view on what a complete branch defines.
    void showModel(const OpenBranch& branch);

    /// Where the run of the present question is first shown, until the user moves or asks another.
    std::optional<calculus::StepId> openingStep;

signals:
    void taskRequested(const alcove::calculus::Task& task, const QString& source);
    void modelRequested(const alcove::StudioLink::OpenBranch& branch);

private:
    explicit StudioLink(Workspace& workspace);

    Workspace& workspace_;
};

} // namespace alcove
