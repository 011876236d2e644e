#pragma once

#include <QListWidget>

namespace alcove {

/// A list whose rows have marked text, and below it a muted line.
class MarkedList : public QListWidget {
    Q_OBJECT

public:
    explicit MarkedList(const QString& accessibleName);

    void addRow(const QString& marked, const QString& note, int indent = 0, const QIcon& icon = {});
    /// Plain text that stands in the list while it has no rows.
    void setEmptyText(const QString& text);

signals:
    /// By a click or by Enter.
    void picked(int row);

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    QString emptyText_;
};

} // namespace alcove
