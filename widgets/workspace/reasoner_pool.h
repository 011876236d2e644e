#pragma once

#include "reasoner/kb/knowledge_base.h"

#include <condition_variable>
#include <functional>
#include <mutex>

namespace alcove {

class Reasoner;

/// The reasoners of successive snapshots that share their terms. One of them does the classifying, and is
/// handed from each snapshot to the next with all that it has derived.
class ReasonerPool {
public:
    using Use = std::function<void(Reasoner&)>;

    /// Never waits: lends an idle reasoner, or else a new one.
    void lendAny(const std::shared_ptr<const KnowledgeBase>& kb, const Use& use);
    /// Waits a moment if a job that has just been cancelled still holds the classifier.
    void lendClassifier(const std::shared_ptr<const KnowledgeBase>& kb, const Use& use);

private:
    void lend(std::shared_ptr<Reasoner> reasoner, const std::shared_ptr<const KnowledgeBase>& kb,
              const Use& use);
    void takeBack(std::shared_ptr<Reasoner> reasoner, bool isFit);

    std::mutex mutex_;
    std::condition_variable returned_;
    std::shared_ptr<Reasoner> classifier_;
    bool classifierIsLent_ = false;
    std::vector<std::shared_ptr<Reasoner>> idle_;
};

} // namespace alcove
