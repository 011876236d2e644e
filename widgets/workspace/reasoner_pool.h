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

    explicit ReasonerPool(bool asLoaded) : asLoaded_(asLoaded) {}

    /// Lends an idle reasoner, or else a new one. For a large knowledge base it first gives the classifier a
    /// moment to finish, since that is quicker than two reasoners doing the same work.
    void lendAny(const std::shared_ptr<const KnowledgeBase>& kb, const Use& use);
    /// Waits a moment if a job that has just been cancelled still holds the classifier.
    void lendClassifier(const std::shared_ptr<const KnowledgeBase>& kb, const Use& use);

private:
    void lend(std::shared_ptr<Reasoner> reasoner, const std::shared_ptr<const KnowledgeBase>& kb,
              const Use& use);
    void takeBack(std::shared_ptr<Reasoner> reasoner, const std::shared_ptr<const KnowledgeBase>& kb,
                  bool isFit);

    const bool asLoaded_;
    std::mutex mutex_;
    std::condition_variable returned_;
    std::shared_ptr<Reasoner> classifier_;
    bool classifierIsLent_ = false;
    /// The last one that the classifier came back from.
    std::weak_ptr<const KnowledgeBase> classified_;
    std::vector<std::shared_ptr<Reasoner>> idle_;
};

} // namespace alcove
