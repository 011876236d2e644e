#include "widgets/workspace/view.h"

namespace alcove {

void View::invalidate() {
    outdated_ = !isVisible();
    if (!outdated_)
        refresh();
}

void View::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    if (std::exchange(outdated_, false))
        refresh();
}

} // namespace alcove
