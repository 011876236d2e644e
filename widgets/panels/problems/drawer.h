#pragma once

#include <QWidget>

#include <vector>

class QStackedWidget;
class QTabBar;

namespace alcove {

/// The lists under the text, one at a time. It is hidden while none is open.
class Drawer : public QWidget {
    Q_OBJECT

public:
    explicit Drawer(QWidget* parent = nullptr);

    /// Gives an action that opens and closes the page, and is checked while it is open.
    QAction* addPage(QWidget* page, const QString& title);
    /// Those of all pages, for the status bar.
    [[nodiscard]] QList<QAction*> toggles() const;
    [[nodiscard]] QAction* toggleOf(const QWidget* page) const;

    /// At the user's wish.
    void open(QWidget* page);
    /// Shows a page that has news, unless the user has closed it. Only an urgent one replaces another.
    void suggest(QWidget* page, bool urgent);
    /// Goes back to what was there before the page was suggested.
    void withdraw(QWidget* page);

signals:
    /// The user has closed it.
    void closed();

private:
    struct Page {
        QWidget* widget;
        QAction* toggle;
        bool dismissed = false;
    };

    void show(QWidget* page);
    void dismiss();
    Page& entryOf(const QWidget* page);

    QTabBar* tabs_;
    QStackedWidget* stack_;
    std::vector<Page> pages_;
    QWidget* shown_ = nullptr;
    QWidget* suggested_ = nullptr;
    QWidget* beforeSuggestion_ = nullptr;
};

} // namespace alcove
