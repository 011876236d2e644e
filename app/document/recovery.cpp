#include "app/document/recovery.h"

#include "app/document/recovery_file.h"
#include "widgets/editor/dl_editor.h"
#include "widgets/workspace/text.h"

namespace alcove {

Recovery::Recovery(Document& document, QString folder)
    : document_(document), folder_(std::move(folder)),
      job_(document.workspace().jobs(), Job::Purpose::Essential) {
    connect(&document.editor(), &TextEditor::aboutToChange, this, &Recovery::noteEdit);
    connect(&document, &Document::stateChanged, this, &Recovery::schedule);
    connect(&document, &Document::originChanged, this, [this] {
        restoring_ = false;
        needsWhole_ = behind_ = true;
        schedule();
    });
    // The orphan stays on the disk for the next start.
    connect(&document, &Document::openFailed, this, [this] {
        if (std::exchange(restoring_, false))
            file_.reset();
    });
}

void Recovery::restore(const std::shared_ptr<RecoveryFile>& orphan) {
    file_ = orphan;
    restoring_ = true;
    document_.restore(orphan->origin(), orphan->name(), [orphan] { return orphan->readText(); });
}

void Recovery::discard() {
    job_.cancel();
    needsWhole_ = behind_ = true;
    if (const std::shared_ptr<RecoveryFile> file = std::exchange(file_, nullptr); file && !restoring_)
        file->discard();
}

void Recovery::noteEdit(long position, long removed) {
    sameHead_ = std::min(sameHead_, position);
    sameTail_ = std::min(sameTail_, document_.editor().byteCount() - position - removed);
    behind_ = true;
    if (!folder_.isEmpty() && !job_.isRunning())
        job_.after(std::chrono::milliseconds(250), [this] { write(); });
}

void Recovery::schedule() {
    if (folder_.isEmpty() || restoring_ || document_.isLoading())
        return;
    if (!document_.isModified())
        discard();
    else if (behind_ && !job_.isRunning())
        job_.after({}, [this] { write(); });
}

void Recovery::write() {
    if (restoring_ || document_.isLoading() || !document_.isModified())
        return;
    if (!file_)
        file_ = RecoveryFile::create(folder_);
    const DlEditor& editor = document_.editor();
    const long size = editor.byteCount();
    // Replaying an edit may move the whole text, so there must not be too many of them either.
    constexpr long kLeastCostOfEdit = 4096;
    constexpr long kAlwaysAffordable = 1L << 20U;
    appended_ += std::max(size - sameHead_ - sameTail_, std::max(kLeastCostOfEdit, size / 512));
    const bool whole = std::exchange(needsWhole_, false) || appended_ > std::max(size, kAlwaysAffordable);
    if (whole)
        appended_ = sameHead_ = sameTail_ = 0;
    TextEdit edit{static_cast<std::uint32_t>(sameHead_), static_cast<std::uint32_t>(copySize_ - sameTail_),
                  editor.bytes(sameHead_, size - sameTail_)};
    sameHead_ = sameTail_ = copySize_ = size;
    behind_ = false;

    const Origin& origin = document_.origin();
    const auto finish = [this](const QString& failure) {
        needsWhole_ |= !failure.isEmpty();
        if (!std::exchange(failing_, !failure.isEmpty()) && failing_)
            emit failed(failure);
        if (behind_)
            job_.after(std::chrono::milliseconds(failing_ ? 2000 : 250), [this] { write(); });
    };
    job_.run([file = file_, whole, edit = std::move(edit), name = document_.name(),
              home = Origin{.path = origin.path,
                            .format = origin.format,
                            .storage = origin.storage,
                            .disk = origin.disk}](
                 Budget&) { return whole ? file->write(home, name, edit.text) : file->append(edit); },
             finish, [finish](const Message& reason) { finish(translated(reason)); });
}

} // namespace alcove
