#pragma once

#include "app/window/document_tab.h"
#include "app/window/preferences.h"

#include <QMainWindow>
#include <QPointer>

namespace alcove {

class TabStrip;

inline constexpr QSize kDefaultWindowSize{1360, 820};

/// Documents and other pages in tabs. There is always a document. The commands are in menus.cpp.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    /// The preferences must outlive the window.
    explicit MainWindow(Preferences& preferences);
    ~MainWindow() override;

    /// The document that is in front, or was so last.
    DocumentTab& tab() { return *tab_; }
    Workspace& workspace() { return tab_->workspace(); }
    Workbench& bench() { return tab_->bench(); }
    Document& document() { return tab_->document(); }
    LiveReasoner& reasoner() { return tab_->reasoner(); }
    Saver& saver() { return tab_->saver(); }

    Preferences& preferences() { return preferences_; }
    TabStrip& strip() { return *strip_; }
    [[nodiscard]] std::vector<DocumentTab*> tabs() const;
    [[nodiscard]] bool showsDocument() const;
    /// By its stable id, such as "file.save".
    [[nodiscard]] QAction* action(const QString& id) const;

    // Each of these brings its tab to the front. A blank tab is used again.
    void newDocument();
    void openText(std::string text, const QString& name);
    void openExample();
    void openFile(const QString& path);
    void chooseFile();
    /// Opens the unsaved texts that an earlier run left behind. False if there are none.
    bool restoreUnsaved();
    /// Opens the files that were open when the window was last closed. False if there are none.
    bool restoreSession();
    /// Shows a page that is no document, such as the welcome page. It is made unless it is open.
    QWidget* showPage(const QString& id, const QString& title, const std::function<QWidget*()>& make);
    /// Asks about unsaved changes first.
    void closePage(QWidget* page);

    /// Large type, and only the text and the view.
    void setPresenting(bool presenting);
    /// Handles events until no tab has a job. For tests and screenshots. False if the time ran out.
    bool waitUntilIdle(std::chrono::milliseconds patience = std::chrono::seconds(60));

signals:
    /// Another tab is in front, or the state of its document or of its work has changed.
    void stateChanged();
    void openFailed(const QString& message);

protected:
    bool event(QEvent* event) override;
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    DocumentTab& addTab();
    DocumentTab& freeTab(bool replacesExample);
    void removePage(QWidget* page);
    void reportOpenFailure(DocumentTab& tab, const QString& message);
    void followCurrent();
    void showTitles();
    void noteLayout();
    void applyLayout(DocumentTab& tab);
    void closeAfterAsking(std::vector<QPointer<DocumentTab>> unasked);

    Preferences& preferences_;
    TabStrip* strip_;
    DocumentTab* tab_ = nullptr;
    std::optional<QFont> usualFont_; ///< While presenting.
    bool mayClose_ = false;
};

} // namespace alcove
