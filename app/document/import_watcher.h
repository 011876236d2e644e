#pragma once

#include "widgets/workspace/jobs.h"

#include <QFileSystemWatcher>
#include <QTimer>

namespace alcove {

class Document;

namespace formats {
struct ImportDependencies;
}

/// Notices when an imported file or a catalog changes, appears or goes.
class ImportWatcher : public QObject {
    Q_OBJECT

public:
    explicit ImportWatcher(Document& document);

    /// Looks at the files soon. Not every file system reports its changes.
    void check();

signals:
    /// The current snapshot no longer has the imports that are on the disk.
    void changed();

private:
    using Dependencies = std::shared_ptr<const formats::ImportDependencies>;

    void followSnapshot();
    void look();
    /// Returns whether a path is watched now that was not before.
    bool watch(const QStringList& paths);

    Document& document_;
    /// Made when there is something to watch, because the system allows few of them.
    std::unique_ptr<QFileSystemWatcher> watcher_;
    QTimer polling_; ///< For what cannot be watched.
    Job job_;
    Dependencies ofSnapshot_;
    Dependencies known_; ///< The same, as they were last found to hold. Null once they do not.
    bool lookAgain_ = false;
};

} // namespace alcove
