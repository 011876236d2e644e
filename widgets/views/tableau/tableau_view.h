#pragma once

#include "widgets/views/tableau/run_export.h"
#include "widgets/views/tableau/studio.h"
#include "widgets/workspace/view.h"

class QStackedWidget;
class QToolBar;

namespace alcove {

class GlidingCanvas;
class OfferBar;
class Placeholder;
class SidePanel;
class Stepper;
class StoryPane;

/// The tableau studio: the textbook tableau for the question, to watch or to drive by hand.
class TableauView : public View {
    Q_OBJECT

public:
    explicit TableauView(Workspace& workspace);

    Studio& studio() { return studio_; }
    /// Writes the file in the background.
    void exportTo(const QString& path, RunExport::Format format, bool wholeRun);

protected:
    void refresh() override;
    void hideEvent(QHideEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    QToolBar* buildToolBar();
    void addFileTools(QToolBar* toolBar);
    QWidget* buildStage();
    void connectStudio();

    void showState();
    void showFrame(bool continues);
    void showNotices(const Frame& frame);
    void showEmptiness();
    void showFailure(const QString& reason);
    void showRuleMenu(std::size_t box, calculus::FactId fact, QPoint onScreen);
    void askAndExport(bool wholeRun);
    void askAndSave();
    void askAndOpen();

    Studio studio_;
    Job exportJob_;
    QStackedWidget* pages_;
    Placeholder* placeholder_;
    OfferBar* sourceBar_ = nullptr;
    OfferBar* caveatBar_ = nullptr;
    OfferBar* limitBar_ = nullptr;
    GlidingCanvas* graph_;
    SidePanel* side_;
    StoryPane* story_;
    Stepper* stepper_;

    QAction* watch_ = nullptr;
    QAction* byHand_ = nullptr;
    QAction* undo_ = nullptr;
    QAction* redo_ = nullptr;
    QAction* hint_ = nullptr;
    QAction* backtrack_ = nullptr;
    QAction* finish_ = nullptr;
    QAction* model_ = nullptr;
    QAction* settings_ = nullptr;
    QList<QAction*> needingRun_;
};

} // namespace alcove
