#pragma once

#include "app/document/disk_state.h"
#include "widgets/workspace/jobs.h"

#include <QFileSystemWatcher>

namespace alcove {

class ChoiceBar;
class Document;
class Saver;

/// Notices when another program changes or deletes a document's file, and offers what can be done.
class FileWatcher : public QObject {
    Q_OBJECT

public:
    FileWatcher(Document& document, Saver& saver, ChoiceBar& bar);

    /// Looks at the file soon. Not every file system reports its changes.
    void check();

signals:
    void checking();

private:
    void watch();
    void look();
    void judge(const DiskState& found);

    Document& document_;
    Saver& saver_;
    ChoiceBar& bar_;
    QFileSystemWatcher watcher_;
    Job job_;
    QString offered_;
};

} // namespace alcove
