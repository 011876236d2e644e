#pragma once

#include "app/document.h"
#include "app/inference_export.h"
#include "app/live_reasoner.h"
#include "app/preferences.h"
#include "app/saver.h"
#include "app/workbench.h"

#include <QMainWindow>

namespace alcove {

inline constexpr QSize kDefaultWindowSize{1360, 820};

/// One document with its panels. It only brings the parts together; the commands are in menus.cpp.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    /// The windows of a process share their preferences, which must outlive them.
    explicit MainWindow(Preferences& preferences);
    ~MainWindow() override;

    Workspace& workspace() { return workspace_; }
    Workbench& bench() { return *bench_; }
    Document& document() { return document_; }
    LiveReasoner& reasoner() { return reasoner_; }
    Saver& saver() { return saver_; }
    Preferences& preferences() { return preferences_; }
    /// By its stable id, such as "file.save".
    [[nodiscard]] QAction* action(const QString& id) const;

    // These ask about unsaved changes first.
    void newDocument();
    void openExample();
    void openFile(const QString& path);
    void chooseFile();

    void exportInferences() { inferenceExport_.run(); }

protected:
    bool event(QEvent* event) override;
    void closeEvent(QCloseEvent* event) override;

private:
    void replaceDocument(const std::function<void()>& replace);
    void showDocumentState();
    void showDiagnostics();
    void locateImport(const QString& iri);
    [[nodiscard]] QString askForFile(const QString& title);

    Preferences& preferences_;
    Workspace workspace_;
    std::unique_ptr<Workbench> bench_; ///< Goes before the workspace, which its panels refer to.
    Document document_;
    LiveReasoner reasoner_;
    Saver saver_;
    InferenceExport inferenceExport_;
    bool problemsDismissed_ = false;
    bool mayClose_ = false;
};

} // namespace alcove
