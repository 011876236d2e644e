#pragma once

#include "widgets/editor/reply.h"
#include "widgets/workspace/workspace.h"

namespace alcove {

class Document;
class DlRevision;

/// Keeps a workspace up with its text: each pause in typing yields a snapshot, and each snapshot is
/// classified and has its questions answered. These two run side by side, so neither waits for the other.
class LiveReasoner : public QObject {
    Q_OBJECT

public:
    explicit LiveReasoner(Document& document);

    /// Reads the text and its imports again, and reasons afresh.
    void restart();
    /// Reads the text now, as after a pause in typing: of a large one only what differs from that last read.
    void follow();

    /// These belong to the current snapshot.
    [[nodiscard]] const std::vector<Diagnostic>& diagnostics() const { return diagnostics_; }
    [[nodiscard]] const std::vector<std::optional<Reply>>& replies() const { return replies_; }

signals:
    void diagnosticsChanged();
    void repliesChanged();

private:
    std::shared_ptr<const std::string> copyOfText();
    void read(const std::shared_ptr<const std::string>& text);
    void adopt(const SnapshotPtr& snapshot);
    void classify(const SnapshotPtr& snapshot);
    void offer(std::shared_ptr<const Inferences> partial);
    void publish(std::shared_ptr<const Inferences> inferences);
    void publishFailure(const Message& reason);
    void answerQueries(const SnapshotPtr& snapshot);
    void announceReplies();

    Document& document_;
    Workspace& workspace_;
    Job parsing_;
    Job classifying_;
    Job publishing_;
    Job answering_;
    Job announcing_;
    std::uint64_t revision_ = 0;
    std::shared_ptr<const DlRevision> lastRead_;
    /// Used in turn, because fresh memory for a large text costs more than reading an edit.
    std::array<std::shared_ptr<std::string>, 2> copies_;
    std::chrono::milliseconds pause_;
    std::shared_ptr<const Inferences> latest_;
    std::vector<Diagnostic> diagnostics_;
    std::vector<std::optional<Reply>> replies_;
    Verdict consistencyOfReplies_ = Verdict::Unknown;
};

} // namespace alcove
