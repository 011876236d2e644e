#pragma once

#include "reasoner/kb/answer.h"
#include "reasoner/kb/diagnostic.h"
#include "widgets/views/methods/scene_diagram.h"

#include <QWidget>

class QSplitter;
class QTextBrowser;

namespace alcove {

class ElidedLabel;
class GlidingCanvas;

/// A scene that is ready to be shown.
struct StagedScene {
    procedures::Scene scene;
    BoxDiagram diagram;
    std::size_t phase = 0;
    std::optional<Answer> answer; ///< At the last step.
    bool isFinite = false;        ///< The answer is about finite models only.
    std::vector<Span> spans;      ///< Of the scene's axioms.
};

/// Shows the graph, the tables and the sentences of a step. Its text grows with it, for a projector.
class SceneStage : public QWidget {
    Q_OBJECT

public:
    SceneStage();

    /// With `continues`, it follows a step of the same run.
    void present(std::shared_ptr<const StagedScene> staged, bool continues);
    /// Plain text, in place of the sentences until the next scene.
    void remark(const QString& text);
    void setStale(bool stale);
    /// Null at first.
    [[nodiscard]] const std::shared_ptr<const StagedScene>& staged() const { return staged_; }

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void compose();
    [[nodiscard]] int naturalTablesWidth() const;
    void arrange();
    void fitStory();

    std::shared_ptr<const StagedScene> staged_;
    GlidingCanvas* graph_;
    QWidget* graphPart_;
    ElidedLabel* graphNote_;
    QTextBrowser* tables_;
    QTextBrowser* story_;
    QSplitter* splitter_;
    int textPixels_ = 0;
    int tablesWidth_ = 0; ///< The most that they have needed in this phase.
};

} // namespace alcove
