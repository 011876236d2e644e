#pragma once

#include "app/document/document.h"
#include "reasoner/authoring/text_edit.h"

#include <atomic>

namespace alcove {

/// The unsaved text of one document, on the disk. It is locked while this object lives, so a file without a
/// lock was left by a program that did not end in order.
///
/// The file has the line `alcove-recovery 1`, a line of JSON that says where the text belongs, and then
/// edits, each a line `BEGIN END LENGTH` and that many bytes. The first edit is the whole text, so a
/// keystroke in a huge text costs a few bytes. An edit that was cut short is ignored.
class RecoveryFile {
public:
    /// Nothing is written yet.
    static std::shared_ptr<RecoveryFile> create(const QString& folder);
    /// Locks those of the folder's files that no program holds and that this version can read, oldest first.
    static std::vector<std::shared_ptr<RecoveryFile>> claimOrphans(const QString& folder);

    explicit RecoveryFile(QString path) : path_(std::move(path)) {}
    ~RecoveryFile();
    RecoveryFile(const RecoveryFile&) = delete;
    RecoveryFile& operator=(const RecoveryFile&) = delete;

    // Of an orphan.
    [[nodiscard]] const Origin& origin() const { return origin_; }
    [[nodiscard]] const QString& name() const { return name_; }
    /// Throws `Interrupted` if there is no text to be had, and sets the file aside.
    [[nodiscard]] std::string readText() const;

    // These two give the reason for a failure, or an empty text. One thread calls them at a time.
    QString write(const Origin& origin, const QString& name, std::string_view text);
    QString append(const TextEdit& edit);
    /// Removes the file for good, also if another thread is writing it.
    void discard();

private:
    bool lock();
    bool readHeader();

    const QString path_;
    int lock_ = -1;
    std::atomic<bool> discarded_ = false;
    Origin origin_;
    QString name_;
};

} // namespace alcove
