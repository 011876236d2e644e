#pragma once

#include <QWidget>

namespace alcove {

/// Disables a part of a view while it is out of date. Qt would hand the part's focus to whatever comes next
/// in the window; this holds it instead, and gives it back to the view.
class FocusKeeper : public QWidget {
public:
    FocusKeeper(QWidget* view, QWidget* part) : QWidget(view), part_(part) { setFixedSize(0, 0); }

    void disablePart() {
        if (part_->isAncestorOf(window()->focusWidget()))
            setFocus();
        part_->setEnabled(false);
    }

    /// Call it once the part is shown.
    void enablePart() {
        part_->setEnabled(true);
        if (window()->focusWidget() == this)
            parentWidget()->setFocus();
    }

private:
    QWidget* part_;
};

} // namespace alcove
