#pragma once

#include <QWidget>

class QStackedWidget;
class QTabBar;
class QToolButton;

namespace alcove {

class ElidedLabel;

/// A row of tabs that can be moved and closed, above the page of the current one.
class TabStrip : public QWidget {
    Q_OBJECT

public:
    TabStrip();

    /// At the left and right end of the tabs. The window says what they do.
    QToolButton* const homeButton;
    QToolButton* const newButton;

    /// A large page is quicker to make if it starts out with this parent.
    [[nodiscard]] QWidget* pageParent() const;
    /// Takes over the page, and leaves the current one in front.
    void add(QWidget* page);
    /// Deletes the page soon.
    void remove(QWidget* page);
    void setCurrent(QWidget* page);
    /// Goes so many tabs to the right, and round the ends.
    void step(int distance);
    /// All texts are plain.
    void describe(QWidget* page, const QString& title, const QString& toolTip, bool modified);
    void setRemark(const QString& remark);
    /// Takes over a widget, and puts it at the right end of the row.
    void addToRow(QWidget* widget);

    [[nodiscard]] QWidget* current() const;
    /// In the order of their tabs.
    [[nodiscard]] std::vector<QWidget*> pages() const;

signals:
    void currentChanged();
    void closeRequested(QWidget* page);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    [[nodiscard]] QWidget* pageAt(int index) const;
    [[nodiscard]] int tabOf(const QWidget* page) const;
    void showCurrent();

    QTabBar* tabs_;
    QStackedWidget* stack_;
    ElidedLabel* remark_;
};

} // namespace alcove
