#include "widgets/workspace/reasoner_pool.h"

#include "reasoner/services/reasoner.h"
#include "widgets/workspace/jobs.h"

namespace alcove {
namespace {

constexpr std::chrono::milliseconds kWaitForClassifier{250};
constexpr std::size_t kAxiomsWorthWaiting = 20'000;
constexpr std::size_t kMostIdleReasoners = 2;

} // namespace

void ReasonerPool::lendAny(const std::shared_ptr<const KnowledgeBase>& kb, const Use& use) {
    std::unique_lock lock(mutex_);
    if (kb->axioms.size() > kAxiomsWorthWaiting)
        returned_.wait_for(lock, kWaitForClassifier, [&] { return classified_.lock() == kb; });
    std::shared_ptr<Reasoner> reasoner;
    // A classifier that has yet to see this revision is about to be wanted for it.
    if (classifier_ && !classifierIsLent_ && &classifier_->knowledgeBase() == kb.get()) {
        reasoner = classifier_;
        classifierIsLent_ = true;
    } else if (!idle_.empty()) {
        reasoner = std::move(idle_.back());
        idle_.pop_back();
    } else {
        reasoner = std::make_shared<Reasoner>(kb, ReasonerOptions{.asLoaded = asLoaded_});
    }
    lock.unlock();
    lend(std::move(reasoner), kb, use);
}

void ReasonerPool::lendClassifier(const std::shared_ptr<const KnowledgeBase>& kb, const Use& use) {
    std::unique_lock lock(mutex_);
    if (!returned_.wait_for(lock, kWaitForClassifier, [this] { return !classifierIsLent_; }) || !classifier_)
        classifier_ = std::make_shared<Reasoner>(kb, ReasonerOptions{.asLoaded = asLoaded_});
    classifierIsLent_ = true;
    std::shared_ptr<Reasoner> reasoner = classifier_;
    lock.unlock();
    lend(std::move(reasoner), kb, use);
}

// Any failure but a stop or a time limit frees the reasoner, and with it the memory that may have run out.
void ReasonerPool::lend(std::shared_ptr<Reasoner> reasoner, const std::shared_ptr<const KnowledgeBase>& kb,
                        const Use& use) {
    try {
        reasoner->update(kb);
        use(*reasoner);
    } catch (const Interrupted& interrupted) {
        takeBack(std::move(reasoner), kb, !isLackOfMemory(interrupted.reason));
        throw;
    } catch (...) {
        takeBack(std::move(reasoner), kb, false);
        throw;
    }
    takeBack(std::move(reasoner), kb, true);
}

void ReasonerPool::takeBack(std::shared_ptr<Reasoner> reasoner,
                            const std::shared_ptr<const KnowledgeBase>& kb, bool isFit) {
    const std::lock_guard lock(mutex_);
    if (reasoner == classifier_) {
        classifierIsLent_ = false;
        classified_ = kb;
        if (!isFit)
            classifier_.reset();
        returned_.notify_all();
    } else if (isFit && idle_.size() < kMostIdleReasoners) {
        idle_.push_back(std::move(reasoner));
    }
}

} // namespace alcove
