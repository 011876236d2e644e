#pragma once

#include "widgets/workspace/jobs.h"

namespace alcove {

class Document;
class RecoveryFile;

/// Keeps a copy of a document's text on the disk for as long as it is unsaved, a moment behind the typing.
class Recovery : public QObject {
    Q_OBJECT

public:
    /// With an empty folder it does nothing.
    Recovery(Document& document, QString folder);

    /// Gives the document the text that an earlier run left behind.
    void restore(const std::shared_ptr<RecoveryFile>& orphan);
    /// The user has given up the changes.
    void discard();

signals:
    /// Sent once, until a copy has been written again.
    void failed(const QString& reason);

private:
    void noteEdit(long position, long removed);
    void schedule();
    void write();

    Document& document_;
    const QString folder_;
    Job job_;
    std::shared_ptr<RecoveryFile> file_;
    bool restoring_ = false;
    bool failing_ = false;
    bool behind_ = false;
    bool needsWhole_ = true;
    // The text differs from the copy only between a head and a tail of these lengths.
    long sameHead_ = 0;
    long sameTail_ = 0;
    long copySize_ = 0;
    long appended_ = 0;
};

} // namespace alcove
