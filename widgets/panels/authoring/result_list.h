#pragma once

#include "widgets/theme/theme.h"
#include "widgets/workspace/workspace.h"

#include <QWidget>

class QListView;

namespace alcove {

class ElidedLabel;

/// A summary above rows of .dl text. A row is made only when it is shown, so there may be any number of them.
class ResultList : public QWidget {
    Q_OBJECT

public:
    struct Row {
        QString code;
        QString remark;
        QString sign;                           ///< Before the code.
        QColor Colors::*color = &Colors::muted; ///< Of the sign.
    };

    ResultList(Workspace& workspace, const QString& name);

    [[nodiscard]] QString summary() const;
    [[nodiscard]] QListView& view() const { return *view_; }

protected:
    void setRows(const QString& summary, std::size_t count);
    [[nodiscard]] virtual Row row(std::size_t position) const = 0;
    virtual void activate(std::size_t position) = 0;

    Workspace& workspace_;

private:
    class Model;
    class Delegate;

    ElidedLabel* summary_;
    QListView* view_;
    Model* model_;
};

} // namespace alcove
