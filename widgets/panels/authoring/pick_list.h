#pragma once

#include <QIcon>
#include <QListWidget>

#include <functional>
#include <vector>

namespace alcove {

/// One thing to choose. Both texts are plain.
struct Pick {
    QIcon icon;
    QString text;
    QString remark;
    std::function<void()> take;
};

/// A short list of choices that is steered from elsewhere, and so never takes the focus.
class PickList : public QListWidget {
    Q_OBJECT

public:
    explicit PickList(QWidget* parent = nullptr);

    /// Selects the first, and makes the list as high as up to `mostRows` of them need.
    void setPicks(std::vector<Pick> picks, int mostRows);
    /// Moves the selection on an arrow or page key. False for any other.
    bool steer(int key);
    void takeCurrent();
    /// That which shows every row whole.
    [[nodiscard]] int fullWidth() const;

signals:
    void aboutToTake();

private:
    std::vector<Pick> picks_;
};

/// How well a text fits what was typed, both case-folded: 0 if it is equal, 1 if it starts with it, 2 if one
/// of its words does, and 3 if it holds all the typed words. Negative if it does not.
int rankOfMatch(QStringView text, QStringView typed);

} // namespace alcove
