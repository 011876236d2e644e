#pragma once

#include "widgets/panels/authoring/pick_list.h"

#include <QPointer>

class QLineEdit;

namespace alcove {

/// A field and a list at the top of the window: type a few letters, and press Enter.
class QuickPick : public QWidget {
    Q_OBJECT

public:
    using Source = std::function<std::vector<Pick>(const QString& typed)>;

    /// It deletes itself once it has closed.
    QuickPick(QWidget& window, const QString& prompt, Source source);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void refill();
    void dismiss();

    Source source_;
    QPointer<QWidget> focusedBefore_;
    QLineEdit* field_;
    PickList* list_;
};

/// The picks whose text fits what was typed, the best first.
std::vector<Pick> fittingPicks(const std::vector<Pick>& all, const QString& typed);

} // namespace alcove
