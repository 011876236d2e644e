#include "app/document/import_watcher.h"

#include "app/document/document.h"
#include "reasoner/formats/imports/import_dependencies.h"

#include <QFile>
#include <QSet>

namespace alcove {
namespace {

/// Adding more would hold the window up.
constexpr qsizetype kMostWatchedPaths = 500;

} // namespace

ImportWatcher::ImportWatcher(Document& document)
    : document_(document), job_(document.workspace().jobs(), Job::Purpose::Essential) {
    polling_.setInterval(std::chrono::seconds(1));
    connect(&polling_, &QTimer::timeout, this, &ImportWatcher::check);
    connect(&document.workspace(), &Workspace::snapshotChanged, this, &ImportWatcher::followSnapshot);
}

void ImportWatcher::followSnapshot() {
    Dependencies dependencies =
        formats::dependenciesOf(*document_.workspace().snapshot()->kb, *document_.imports());
    if (dependencies == ofSnapshot_)
        return;
    known_ = ofSnapshot_ = std::move(dependencies);
    job_.cancel();
    if (known_)
        look();
    else
        watch({});
}

void ImportWatcher::check() {
    // A program that saves may delete the file first, or write it in pieces. A busy folder must not put the
    // look off for ever.
    if (job_.isRunning())
        lookAgain_ = true;
    else if (known_)
        job_.after(std::chrono::milliseconds(100), [this] { look(); });
}

void ImportWatcher::look() {
    lookAgain_ = false;
    job_.run(
        [known = known_, cache = document_.imports()](Budget& budget) {
            std::pair<Dependencies, QStringList> found{formats::revalidate(known, *cache, budget), {}};
            if (found.first)
                for (const std::string& path : formats::pathsToWatch(*found.first))
                    found.second << QFile::decodeName(path.c_str());
            return found;
        },
        [this](const std::pair<Dependencies, QStringList>& found) {
            known_ = found.first;
            // What happened before a watch began is not reported.
            if (watch(found.second) || lookAgain_)
                check();
            if (!known_)
                emit changed();
        });
}

bool ImportWatcher::watch(const QStringList& paths) {
    if (!watcher_ && !paths.isEmpty()) {
        watcher_ = std::make_unique<QFileSystemWatcher>();
        connect(watcher_.get(), &QFileSystemWatcher::fileChanged, this, &ImportWatcher::check);
        connect(watcher_.get(), &QFileSystemWatcher::directoryChanged, this, &ImportWatcher::check);
    }
    if (!watcher_)
        return false;
    QSet<QString> wanted(paths.begin(), paths.begin() + std::min(paths.size(), kMostWatchedPaths));
    QStringList unwanted = watcher_->files() + watcher_->directories();
    unwanted.removeIf([&](const QString& path) { return wanted.remove(path); });
    if (!unwanted.isEmpty())
        watcher_->removePaths(unwanted);
    const qsizetype refused = wanted.isEmpty() ? 0 : watcher_->addPaths(wanted.values()).size();
    if (refused > 0 || paths.size() > kMostWatchedPaths)
        polling_.start();
    else
        polling_.stop();
    return wanted.size() > refused;
}

} // namespace alcove
