#include "app/document/live_reasoner.h"

#include "app/document/document.h"
#include "reasoner/formats/dl_revision.h"
#include "reasoner/services/finite.h"
#include "widgets/editor/dl_editor.h"
#include "widgets/workspace/as_loaded.h"
#include "widgets/workspace/inferences.h"

#include <numeric>

namespace alcove {
namespace {

using namespace std::chrono_literals;

constexpr MessageType kReadingText = messageType("reading-text", "reading the text");
constexpr MessageType kAnsweringQueries = messageType("answering-queries", "answering the questions");

constexpr std::chrono::milliseconds kShortestPause = 150ms;
constexpr std::chrono::milliseconds kLongestPause = 700ms;
/// A partial result that is overtaken within this time is never shown, so the views do not flicker.
constexpr std::chrono::milliseconds kPatience = 200ms;
constexpr std::chrono::milliseconds kFirstSlice = 50ms;
constexpr std::chrono::milliseconds kTimeForFiniteModels = 300ms;

std::ptrdiff_t errorCount(const Snapshot& snapshot) {
    return std::ranges::count(snapshot.kb->diagnostics, Severity::Error, &Diagnostic::severity);
}

/// Gives each question a slice of time, and those that need more a longer one in the next round. So a hard
/// question holds up no other, and the work that it has to repeat is a fraction of all that it gets.
void answerInRounds(const Snapshot& snapshot, Budget& budget,
                    const std::function<void(std::size_t, Reply)>& onReply) {
    const std::vector<Query>& queries = snapshot.kb->queries;
    std::vector<std::size_t> open(queries.size());
    std::iota(open.begin(), open.end(), 0);
    std::size_t answered = 0;
    for (Budget::Clock::duration slice = kFirstSlice; !open.empty(); slice *= 4) {
        std::erase_if(open, [&](std::size_t index) {
            budget.check();
            budget.report({kAnsweringQueries, answered, queries.size()});
            Budget share = budget;
            share.onProgress = nullptr;
            if (answered + 1 < queries.size())
                share.deadline = std::min(Budget::Clock::now() + slice,
                                          budget.deadline.value_or(Budget::Clock::time_point::max()));
            Reply reply = replyTo(queries[index].question, snapshot, share);
            if (reply.answer.reason.code() == kTimeLimit.code)
                return false;
            ++answered;
            onReply(index, std::move(reply));
            return true;
        });
    }
}

} // namespace

LiveReasoner::LiveReasoner(Document& document)
    : document_(document), workspace_(document.workspace()),
      parsing_(workspace_.jobs(), Job::Purpose::Essential), classifying_(workspace_.jobs()),
      publishing_(workspace_.jobs()), answering_(workspace_.jobs()), announcing_(workspace_.jobs()),
      pause_(kShortestPause) {
    connect(&document.editor(), &TextEditor::aboutToChange, this,
            [this] { parsing_.after(pause_, [this] { follow(); }); });
    connect(&document, &Document::loaded, this,
            [this](const std::shared_ptr<const std::string>& text) { text ? read(text) : restart(); });
    connect(&workspace_, &Workspace::asLoadedChanged, this, &LiveReasoner::follow);
    // How a reply is worded depends on whether everything follows.
    connect(&workspace_, &Workspace::inferencesChanged, this, [this] {
        if (workspace_.inferencesAreCurrent() &&
            std::exchange(consistencyOfReplies_, workspace_.consistency()) != workspace_.consistency())
            announceReplies();
    });
    connect(&document, &Document::aboutToLoad, this, [this] {
        parsing_.cancel();
        discardInBackground(std::exchange(lastRead_, nullptr));
        latest_.reset();
        diagnostics_.clear();
        replies_.clear();
        emit diagnosticsChanged();
    });
}

void LiveReasoner::restart() {
    discardInBackground(std::exchange(lastRead_, nullptr));
    follow();
}

std::shared_ptr<const std::string> LiveReasoner::copyOfText() {
    std::swap(copies_[0], copies_[1]);
    std::shared_ptr<std::string> copy = copies_[0];
    if (copy.use_count() != 2) // A revision or a job still reads it.
        copy = copies_[0] = std::make_shared<std::string>();
    const TextEditor& editor = document_.editor();
    const auto size = static_cast<std::size_t>(editor.byteCount());
    copy->clear();
    if (copy->capacity() < size || copy->capacity() > size * 4) {
        copy->shrink_to_fit();
        copy->reserve(size + size / 16);
    }
    editor.appendBytes(0, editor.byteCount(), *copy);
    return copy;
}

void LiveReasoner::follow() {
    if (!document_.isLoading())
        read(copyOfText());
}

void LiveReasoner::read(const std::shared_ptr<const std::string>& text) {
    workspace_.markStale();
    const Origin origin{.path = document_.origin().path, .warnings = document_.origin().warnings};
    using Reading = std::pair<std::shared_ptr<const DlRevision>, SnapshotPtr>;
    parsing_.run(
        [text, origin, imports = document_.imports(), earlier = Reading(lastRead_, workspace_.snapshot()),
         revision = ++revision_, asLoaded = workspace_.isAsLoaded()](Budget& budget) {
            budget.report({kReadingText});
            auto fresh = std::make_shared<const DlRevision>(text, toPath(origin.path), earlier.first.get(),
                                                            budget, imports.get(), origin.warnings);
            const std::shared_ptr<const KnowledgeBase> kb = fresh->knowledgeBase();
            return Reading(fresh, makeSnapshot(kb, revision, earlier.second.get(),
                                               asLoaded ? loadedPartOf(*kb, budget) : nullptr));
        },
        [this, start = Budget::Clock::now()](const Reading& reading) {
            discardInBackground(std::exchange(lastRead_, reading.first));
            const SnapshotPtr& snapshot = reading.second;
            // The dearer a snapshot is, the longer a pause must be to deserve one.
            pause_ = std::clamp(std::chrono::ceil<std::chrono::milliseconds>(Budget::Clock::now() - start),
                                kShortestPause, kLongestPause);
            // A new error is mostly a line that is half typed. It gets time to be finished before all reacts
            // to it.
            const bool halfTyped =
                document_.isModified() && errorCount(*snapshot) > errorCount(*workspace_.snapshot());
            if (halfTyped)
                parsing_.after(kLongestPause, [this, snapshot] { adopt(snapshot); });
            else
                adopt(snapshot);
        },
        [this](const Message& reason) {
            diagnostics_ = {{Severity::Error, {}, reason}};
            emit diagnosticsChanged();
        });
}

void LiveReasoner::adopt(const SnapshotPtr& snapshot) {
    diagnostics_ = snapshot->kb->diagnostics;
    replies_.assign(snapshot->kb->queries.size(), std::nullopt);
    consistencyOfReplies_ = Verdict::Unknown;
    discardInBackground(std::exchange(latest_, nullptr));
    workspace_.setSnapshot(snapshot);
    emit diagnosticsChanged();
    classify(snapshot);
    answerQueries(snapshot);
}

void LiveReasoner::classify(const SnapshotPtr& snapshot) {
    const auto addDiagnostics = [this](const std::vector<Diagnostic>& found) {
        diagnostics_.insert(diagnostics_.end(), found.begin(), found.end());
        emit diagnosticsChanged();
    };
    const auto onStage = [this](const std::shared_ptr<const Inferences>& inferences, bool last) {
        last ? publish(inferences) : offer(inferences);
    };
    classifying_.stream(
        [snapshot, earlier = workspace_.inferences(), addDiagnostics, onStage](Budget& budget,
                                                                               const Job::Post& post) {
            const auto sendDiagnostics = [&](const std::vector<Diagnostic>& found) {
                post([addDiagnostics, found] { addDiagnostics(found); });
            };
            std::shared_ptr<const Taxonomy> concepts;
            const auto sendStage = [&](const Inferences& inferences, bool last) {
                concepts = inferences.concepts;
                post([onStage, last, copy = std::make_shared<const Inferences>(inferences)] {
                    onStage(copy, last);
                });
            };
            infer(snapshot, earlier.get(), {sendDiagnostics, sendStage}, budget);
            const std::vector<Diagnostic> warnings = warnOfInfiniteConcepts(
                *snapshot->kb, concepts->hierarchy, Budget::Clock::now() + kTimeForFiniteModels, budget);
            if (!warnings.empty())
                sendDiagnostics(warnings);
        },
        [this](const Message& reason) { publishFailure(reason); });
}

void LiveReasoner::offer(std::shared_ptr<const Inferences> partial) {
    discardInBackground(std::exchange(latest_, std::move(partial)));
    // An earlier result, though stale, says more than what is stated.
    const bool hasBetter = workspace_.inferences() && workspace_.inferences()->consistent != Verdict::Unknown;
    if ((latest_->concepts->inferred || !hasBetter) && !publishing_.isRunning())
        publishing_.after(kPatience, [this] { publish(latest_); });
}

void LiveReasoner::publish(std::shared_ptr<const Inferences> inferences) {
    publishing_.cancel();
    latest_ = std::move(inferences);
    workspace_.setInferences(latest_);
}

void LiveReasoner::publishFailure(const Message& reason) {
    const std::shared_ptr<const Inferences>& base = latest_ ? latest_ : workspace_.inferences();
    Budget unlimited;
    auto failed = std::make_shared<Inferences>(base ? *base : statedInferences(makeSnapshot({}), unlimited));
    failed->failure = reason;
    publish(std::move(failed));
}

void LiveReasoner::answerQueries(const SnapshotPtr& snapshot) {
    if (replies_.empty()) {
        emit repliesChanged();
        return;
    }
    const auto onReply = [this](std::size_t index, const Reply& reply) {
        replies_[index] = reply;
        announceReplies();
    };
    answering_.stream(
        [snapshot, onReply](Budget& budget, const Job::Post& post) {
            answerInRounds(*snapshot, budget, [&](std::size_t index, Reply reply) {
                post([onReply, index, reply = std::move(reply)] { onReply(index, reply); });
            });
        },
        [this](const Message& reason) {
            std::ranges::replace_if(replies_, std::logical_not(), Reply{Answer::unknown(reason)});
            emit repliesChanged();
        });
    announceReplies();
}

void LiveReasoner::announceReplies() {
    if (std::ranges::none_of(replies_, std::logical_not())) {
        announcing_.cancel();
        emit repliesChanged();
    } else if (!announcing_.isRunning()) {
        announcing_.after(kPatience, [this] { emit repliesChanged(); });
    }
}

} // namespace alcove
