#include "widgets/workspace/snapshot.h"

#include "widgets/workspace/jobs.h"

namespace alcove {

Snapshot::Snapshot(KnowledgeBase knowledgeBase, std::uint64_t revisionNumber)
    : revision(revisionNumber), kb(std::make_shared<const KnowledgeBase>(std::move(knowledgeBase))),
      names(*kb) {}

Snapshot::~Snapshot() = default;

SnapshotPtr makeSnapshot(KnowledgeBase kb, std::uint64_t revision) {
    return {new Snapshot(std::move(kb), revision),
            [](const Snapshot* snapshot) { discardInBackground(SnapshotPtr(snapshot)); }};
}

} // namespace alcove
