#include "widgets/ask/reply.h"

#include "reasoner/services/reasoner.h"
#include "widgets/workspace/jobs.h"
#include "widgets/workspace/text.h"

#include <QCoreApplication>

namespace alcove {
namespace {

class ReplyTexts {
    Q_DECLARE_TR_FUNCTIONS(ReplyTexts)

public:
    static ReplyWording ofDescription(const Description& description, const Snapshot& snapshot) {
        QStringList parts;
        if (!description.satisfiable) {
            parts << tr("unsatisfiable");
        } else {
            QStringList above;
            for (const Term name : description.directSuperclasses)
                above << snapshot.names.display(name);
            if (!above.isEmpty())
                parts << "⊑ " + shortened(above.join(", "), 40);
            parts << tr("%n subclass(es)", nullptr, static_cast<int>(description.subclasses.size()));
            parts << tr("%n instance(s)", nullptr, static_cast<int>(description.instances.size()));
        }
        return {.text = parts.join(" · "),
                .shortText = parts.back(),
                .detail = parts.join(" · "),
                .link = tr("list"),
                .view = "explanation"};
    }

    static ReplyWording ofUnknown(const Message& reason) {
        return {.text = tr("unknown: %1").arg(translated(reason)),
                .shortText = tr("unknown"),
                .detail = asSentence(reason),
                .color = &Colors::warning};
    }

    static ReplyWording ofVerdict(const Reply& reply, const Question& question, Query::Expects expects) {
        const bool yes = reply.answer.verdict == Verdict::Yes;
        const bool justified = hasJustification(question, reply.answer.verdict);
        ReplyWording wording{.text = yes ? tr("yes") : tr("no"),
                             .color = yes ? &Colors::yes : &Colors::text,
                             .link = !yes        ? tr("why not?")
                                     : justified ? tr("why?")
                                                 : tr("show a model"),
                             .view = justified || !yes ? "explanation" : "model"};
        if (expects == Query::Expects::Nothing)
            return wording;
        const bool fails = failsExpectation(reply, expects);
        wording.icon = fails ? "close" : "check";
        wording.color = fails ? &Colors::error : &Colors::yes;
        wording.shortText = fails ? tr("fails") : tr("holds");
        wording.text = !fails ? tr("as expected")
                       : yes  ? tr("fails: it follows")
                              : tr("fails: it does not follow");
        wording.detail =
            yes ? tr("This follows from the axioms.") : tr("This does not follow from the axioms.");
        return wording;
    }
};

Reply replyFrom(Reasoner& reasoner, const Question& question, Budget& budget) {
    if (question.type != Question::Type::Describe)
        return {reasoner.ask(question, budget)};
    Outcome<Description> outcome = reasoner.describe(question.subject, budget);
    if (!outcome.value)
        return {Answer::unknown(outcome.reason)};
    std::erase(outcome.value->subclasses, kBottom);
    return {Answer::of(true), std::make_shared<Description>(std::move(*outcome.value))};
}

} // namespace

Reply replyTo(const Question& question, const Snapshot& snapshot, Budget& budget) {
    Reply reply;
    try {
        snapshot.withReasoner([&](Reasoner& reasoner) {
            reply = replyFrom(reasoner, question, budget);
            if (isLackOfMemory(reply.answer.reason))
                throw Interrupted(reply.answer.reason); // Frees the reasoner, to the good of other questions.
        });
    } catch (const Interrupted& interrupted) {
        returnFreedMemory();
        return {Answer::unknown(interrupted.reason)};
    }
    return reply;
}

bool hasJustification(const Question& question, Verdict verdict) {
    return verdict == (question.type == Question::Type::Entailed ? Verdict::Yes : Verdict::No);
}

bool failsExpectation(const Reply& reply, Query::Expects expects) {
    return expects != Query::Expects::Nothing &&
           reply.answer.verdict == (expects == Query::Expects::Yes ? Verdict::No : Verdict::Yes);
}

ReplyWording wordingOf(const Reply& reply, const Question& question, Query::Expects expects,
                       const Snapshot& snapshot) {
    if (reply.description)
        return ReplyTexts::ofDescription(*reply.description, snapshot);
    if (reply.answer.verdict == Verdict::Unknown)
        return ReplyTexts::ofUnknown(reply.answer.reason);
    return ReplyTexts::ofVerdict(reply, question, expects);
}

} // namespace alcove
