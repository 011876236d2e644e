#pragma once

#include "widgets/stepping/frame.h"

#include <QTextBrowser>

namespace alcove {

/// Says in sentences what a step did. At the start it shows the reduction and the normal form.
class StoryPane : public QTextBrowser {
    Q_OBJECT

public:
    StoryPane();

    void present(std::shared_ptr<const Frame> frame);
    /// Marked text, such as a hint, shown in place of the step's sentences until the next frame.
    void remark(const QString& text);
    /// The pane grows with its text up to this height, and scrolls beyond it.
    void setTallest(int height);

signals:
    void axiomRequested(alcove::AxiomIndex axiom);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void compose();
    void fitHeight();

    std::shared_ptr<const Frame> frame_;
    QString remark_;
    int tallest_ = 200;
};

} // namespace alcove
