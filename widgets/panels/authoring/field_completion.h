#pragma once

#include "widgets/workspace/workspace.h"

#include <QPointer>

class QLineEdit;

namespace alcove {

class PickList;
struct FoundName;

/// Completes names in a field of one line, on request. It is the field's child, and is found there.
class FieldCompletion : public QObject {
    Q_OBJECT

public:
    FieldCompletion(Workspace& workspace, QLineEdit& field);
    ~FieldCompletion() override;

    /// The list then follows the typing, until Tab or Enter takes a name or the name ends.
    void request();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void present(const std::vector<FoundName>& names, const QString& typed);
    void close();

    Workspace& workspace_;
    QLineEdit& field_;
    QPointer<PickList> list_; ///< A child of the window, since the field has no room for it.
    Job job_;
    int start_ = -1; ///< Of the name that is being completed, if any.
};

} // namespace alcove
