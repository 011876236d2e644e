#pragma once

#include "widgets/workspace/view.h"

class QStackedWidget;
class QTabBar;

namespace alcove {

namespace procedures {
class Run;
}
class ElidedLabel;
class MethodChooser;
class Placeholder;
class SceneStage;
class Stepper;

/// Offers the procedures that fit the question, and steps through the one that is picked.
/// `Workspace::showView` with a procedure's id opens it on that procedure.
class MethodsView : public View {
    Q_OBJECT

public:
    static constexpr const char* kId = "methods";

    explicit MethodsView(Workspace& workspace);

    /// An empty id shows the chooser.
    void choose(const QString& id);
    /// Writes the whole run as text, in the background.
    void exportRun(const QString& path);

protected:
    void refresh() override;
    void hideEvent(QHideEvent* event) override;

private:
    struct Findings;

    QWidget* buildStage();
    QWidget* buildToolBar();
    void adopt(Findings findings);
    void showPage(QWidget* page);
    void showFailure(const Message& reason);
    void goTo(std::size_t step, bool continues = true);
    void exportPicture();

    Job runJob_;
    Job sceneJob_;
    Job exportJob_;
    QStackedWidget* pages_;
    Placeholder* placeholder_;
    MethodChooser* chooser_;
    SceneStage* stage_;
    Stepper* stepper_;
    QTabBar* phases_;
    ElidedLabel* scope_;
    QWidget* runPage_ = nullptr;
    QAction* method_ = nullptr;
    QAction* picture_ = nullptr;

    QString chosen_;
    QString lastChosen_;
    QString runKey_; ///< The method and the question of the run. An edit that keeps them keeps the step.
    SnapshotPtr runSnapshot_;
    std::shared_ptr<const procedures::Run> run_;
    std::size_t step_ = 0;
};

} // namespace alcove
