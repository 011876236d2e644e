#pragma once

#include "app/download/import_download.h"
#include "widgets/workspace/jobs.h"

#include <QWidget>

#include <set>

namespace alcove {

class ChoiceBar;
class Document;

/// Offers to download a document's missing imports, and does so in the background once the user has seen
/// and confirmed their addresses.
class ImportDownloader : public QObject {
    Q_OBJECT

public:
    ImportDownloader(Document& document, ChoiceBar& bar, QWidget& window);

    [[nodiscard]] bool canRun() const { return !wanted_.empty() && !job_.isRunning(); }
    void run();

signals:
    /// Files have arrived.
    void downloaded();

private:
    void followSnapshot();
    void withdrawOffer();
    bool confirm(const std::vector<download::WebImport>& imports, const QString& folder);
    void finish(const std::vector<download::Download>& results, const Message& interruption);

    Document& document_;
    ChoiceBar& bar_;
    QWidget& window_;
    Job job_;
    std::vector<download::WebImport> wanted_;
    download::FileOrigins origins_;
    std::set<std::string> answered_; ///< The addresses that the user has been asked about.
    QString offered_;
};

} // namespace alcove
