#pragma once

#include "app/document/document.h"
#include "app/document/file_watcher.h"
#include "app/document/import_downloader.h"
#include "app/document/import_watcher.h"
#include "app/document/inference_export.h"
#include "app/document/live_reasoner.h"
#include "app/document/recovery.h"
#include "app/document/saver.h"
#include "app/window/workbench.h"

namespace alcove {

class StatusBar;
struct Preferences;

/// One document with its panels, its reasoner and its status bar. It only brings the parts together.
class DocumentTab : public QWidget {
    Q_OBJECT

public:
    DocumentTab(const Preferences& preferences, QWidget* parent);
    ~DocumentTab() override;

    Workspace& workspace() { return workspace_; }
    Workbench& bench() { return *bench_; }
    Document& document() { return document_; }
    LiveReasoner& reasoner() { return reasoner_; }
    Saver& saver() { return saver_; }
    FileWatcher& watcher() { return watcher_; }
    Recovery& recovery() { return recovery_; }

    void exportInferences() { inferenceExport_.run(); }
    /// Lists the addresses of the missing imports, and fetches them if the user agrees.
    void downloadImports() { downloader_.run(); }
    /// Whether a missing import has a web address, and no download is running.
    [[nodiscard]] bool canDownloadImports() const { return downloader_.canRun(); }
    /// Whether it has neither a file nor a text, so that another document can take its place.
    [[nodiscard]] bool isBlank() const;

    /// It holds only the example that stands in for a first file.
    bool standsIn = false;

private:
    void showDiagnostics();
    void locateImport(const QString& iri);
    void announceRestored();
    void offerRetranslation();

    Workspace workspace_;
    std::unique_ptr<Workbench> bench_; ///< Goes before the workspace, which its panels refer to.
    Document document_;
    LiveReasoner reasoner_;
    Saver saver_;
    InferenceExport inferenceExport_;
    FileWatcher watcher_;
    ImportWatcher importWatcher_;
    ImportDownloader downloader_;
    Recovery recovery_;
    std::unique_ptr<StatusBar> statusBar_;
};

/// Asks for knowledge bases to read, starting in `folder`.
QStringList askForFiles(QWidget* parent, const QString& title, const QString& folder, bool several);

} // namespace alcove
