#include "app/document/file_watcher.h"

#include "app/document/saver.h"
#include "widgets/panels/authoring/choice_bar.h"

#include <QFileInfo>

namespace alcove {

FileWatcher::FileWatcher(Document& document, Saver& saver, ChoiceBar& bar)
    : document_(document), saver_(saver), bar_(bar),
      job_(document.workspace().jobs(), Job::Purpose::Essential) {
    connect(&watcher_, &QFileSystemWatcher::fileChanged, this, &FileWatcher::check);
    connect(&watcher_, &QFileSystemWatcher::directoryChanged, this, &FileWatcher::check);
    connect(&document, &Document::originChanged, this, [this] {
        offered_.clear();
        bar_.say({});
        job_.cancel();
        check();
    });
}

void FileWatcher::check() {
    emit checking();
    // A program that saves may delete the file first, or write it in pieces.
    if (!document_.origin().path.isEmpty())
        job_.after(std::chrono::milliseconds(120), [this] { look(); });
}

// A file that is replaced drops out of the watch. Only the folder tells when a missing one returns.
void FileWatcher::watch() {
    const QFileInfo file(document_.origin().path);
    if (const QStringList watched = watcher_.files() + watcher_.directories(); !watched.isEmpty())
        watcher_.removePaths(watched);
    if (file.isFile())
        watcher_.addPath(file.filePath());
    else if (QFileInfo::exists(file.path()))
        watcher_.addPath(file.path());
}

void FileWatcher::look() {
    if (saver_.isSaving() || document_.isOpening())
        return check();
    watch();
    job_.run([path = document_.origin().path,
              known = document_.origin().disk](Budget&) { return DiskState::of(path, known); },
             [this](const DiskState& found) { saver_.isSaving() ? check() : judge(found); });
}

void FileWatcher::judge(const DiskState& found) {
    const DiskState& known = document_.origin().disk;
    const bool gone = known.exists() && !found.exists();
    document_.setFileMissing(gone);
    if (found.digest == known.digest) {
        if (bar_.text() == std::exchange(offered_, {}))
            bar_.say({});
        return;
    }
    const ChoiceBar::Choice keep{tr("Keep My Text"), [this, found] { document_.keepTextOver(found); }};
    if (gone) {
        offered_ = tr("%1 was deleted or moved by another program.").arg(document_.name());
        bar_.offer(offered_, {{tr("Save It Again"), [this] { saver_.save(); }}, keep});
    } else {
        offered_ = document_.isModified()
                       ? tr("%1 was changed by another program. Reloading replaces your unsaved changes.")
                       : tr("%1 was changed by another program.");
        offered_ = offered_.arg(document_.name());
        bar_.offer(offered_, {{tr("Reload"), [this] { document_.reload(); }}, keep});
    }
}

} // namespace alcove
