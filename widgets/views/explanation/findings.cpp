#include "widgets/views/explanation/findings.h"

#include "reasoner/explain/all_justifications.h"

namespace alcove {
namespace {

constexpr MessageType kSearchPaused = messageType("search-paused", "the search paused to spare the machine");
// There can be exponentially many, so the search pauses until the user asks for more.
constexpr std::size_t kJustificationsAtFirst = 1'000;
constexpr std::chrono::seconds kSearchTimeAtFirst{15};
constexpr std::size_t kGreatestPatience = 100;
constexpr std::chrono::milliseconds kAnnouncementDelay{80};

} // namespace

const Explainer& ExplainedSnapshot::explainer(Budget& budget) {
    const std::lock_guard lock(mutex_);
    return explainer_ ? *explainer_ : explainer_.emplace(*snapshot->reasonedKb, budget);
}

Findings::Findings(Workspace& workspace) : workspace_(workspace), job_(workspace.jobs()) {
    announcement_.setSingleShot(true);
    announcement_.setInterval(kAnnouncementDelay);
    connect(&announcement_, &QTimer::timeout, this, &Findings::grown);
}

Findings::~Findings() = default;

std::shared_ptr<ExplainedSnapshot> Findings::source() {
    if (!source_ || source_->snapshot != workspace_.snapshot())
        source_ = {new ExplainedSnapshot(workspace_.snapshot()), [](const ExplainedSnapshot* old) {
                       discardInBackground(std::shared_ptr<const ExplainedSnapshot>(old));
                   }};
    return source_;
}

bool Findings::isCurrent() const {
    return subject_.source && !workspace_.isStale() && subject_.source->snapshot == workspace_.snapshot() &&
           subject_.question == workspace_.question();
}

void Findings::start() {
    const Question question = workspace_.question().value_or(Question());
    const Subject subject{source(), question, workspace_.questionText(),
                          Claim::behind(question, *workspace_.snapshot()->kb->terms)};
    job_.run(
        [subject](Budget& budget) {
            return explain(subject.source->explainer(budget), subject.question, budget);
        },
        [this, subject](const Explanation& explanation) { takeAnswer(subject, explanation); },
        [this, subject](const Message& reason) { takeAnswer(subject, {Answer::unknown(reason)}); });
}

void Findings::takeAnswer(Subject subject, const Explanation& explanation) {
    subject_ = std::move(subject);
    answer_ = explanation.answer;
    justifications_.clear();
    known_.clear();
    counts_.clear();
    patience_ = 1;
    chosen_ = 0;
    if (explanation.justification) {
        add(*explanation.justification);
        search();
    }
    emit answered();
}

void Findings::searchOn() {
    if (!isCurrent())
        return;
    if (incomplete_ && incomplete_->code() == kSearchPaused.code)
        patience_ = std::min(patience_ * 10, kGreatestPatience);
    search();
    emit grown();
}

void Findings::search() {
    incomplete_.reset();
    wasCutShort_ = false;
    job_.stream(
        [this, subject = subject_, patience = patience_](Budget& budget, const Job::Post& post) {
            const Explainer& explainer = subject.source->explainer(budget);
            Budget limited = budget;
            const auto pause = Budget::Clock::now() + kSearchTimeAtFirst * static_cast<int>(patience);
            limited.deadline = std::min(pause, budget.deadline.value_or(pause));
            std::size_t count = 0;
            const ExplanationObserver observer{[&](const Justification& justification) {
                if (++count > kJustificationsAtFirst * patience)
                    throw Interrupted({kSearchPaused});
                post([this, justification] { add(justification); });
            }};
            try {
                post([this, why = enumerateJustifications(explainer, subject.claim, Enumeration::Auto,
                                                          observer, limited)] { finish(why, false); });
            } catch (const Interrupted& interrupted) {
                budget.check();
                throw Interrupted(interrupted.reason.code() == kTimeLimit.code ? Message{kSearchPaused}
                                                                               : interrupted.reason);
            }
        },
        [this](const Message& reason) {
            finish(reason, reason.code() != kSearchPaused.code || patience_ < kGreatestPatience);
        });
}

void Findings::stop() {
    if (isSearching())
        finish(Message{kStopped}, true);
}

void Findings::add(const Justification& justification) {
    if (!known_.insert(justification).second)
        return;
    justifications_.push_back(justification);
    for (const AxiomIndex axiom : justification)
        ++counts_[axiom];
    if (justifications_.size() > 1 && !announcement_.isActive())
        announcement_.start();
}

void Findings::finish(std::optional<Message> incomplete, bool wasCutShort) {
    job_.cancel();
    announcement_.stop();
    incomplete_ = std::move(incomplete);
    wasCutShort_ = wasCutShort;
    emit grown();
}

std::size_t Findings::countWith(AxiomIndex axiom) const {
    const auto found = counts_.find(axiom);
    return found == counts_.end() ? 0 : found->second;
}

void Findings::choose(std::size_t justification) {
    if (justification < justifications_.size() && std::exchange(chosen_, justification) != justification)
        emit chosenChanged();
}

} // namespace alcove
