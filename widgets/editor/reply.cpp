#include "widgets/editor/reply.h"

#include "reasoner/base/machine_memory.h"
#include "reasoner/services/reasoner.h"
#include "widgets/workspace/as_loaded.h"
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
        const bool offersAsLoaded = isForWantOfAxioms(reason);
        return {.text = tr("unknown: %1").arg(translated(reason)),
                .shortText = tr("unknown"),
                .detail = asSentence(reason),
                .color = &Colors::warning,
                .link = offersAsLoaded ? tr("answer as loaded") : QString(),
                .offersAsLoaded = offersAsLoaded};
    }

    /// The qualification comes first, where no lack of room cuts it off.
    static void markPartial(ReplyWording& wording, const Reply& reply, bool asLoaded) {
        const QString pattern = asLoaded ? tr("as loaded: %1") : tr("may be incomplete: %1");
        wording.text = pattern.arg(wording.text);
        if (reply.description)
            wording.shortText = asLoaded ? tr("as loaded") : tr("may be incomplete");
        else if (!wording.shortText.isEmpty())
            wording.shortText = pattern.arg(wording.shortText);
        wording.detail =
            reply.description
                ? wording.detail + '\n' +
                      tr("Part of the text is left out of the reasoning, so more may follow.")
                : tr("This is the answer for the axioms that could be read and decided. The others may change it.");
        if (wording.color != &Colors::error)
            wording.color = &Colors::warning;
    }

    static void markVacuous(ReplyWording& wording, const Reply& reply, const Question& question,
                            Query::Expects expects) {
        const bool fails = failsExpectation(reply, expects);
        wording.text = reply.description ? tr("nothing to list: the knowledge base is inconsistent")
                       : fails           ? tr("fails: the knowledge base is inconsistent")
                       : question.type == Question::Type::Entailed
                           ? tr("follows only because everything does")
                           : tr("no, but only because nothing is satisfiable");
        wording.shortText = fails ? tr("fails: inconsistent") : tr("inconsistent");
        wording.detail =
            tr("The knowledge base is inconsistent, so everything follows from it, and no concept "
               "can have an instance.");
        wording.color = fails ? &Colors::error : &Colors::warning;
        wording.icon = fails ? "close" : "warning";
        wording.link = tr("why?");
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

Reply replyFrom(Reasoner& reasoner, const Question& question, bool asLoaded, Budget& budget) {
    if (question.type != Question::Type::Describe) {
        const Answer answer = reasoner.ask(question, budget);
        // What follows from some of the axioms follows from all of them.
        const bool restsOnModel =
            answer.verdict != Verdict::Unknown && !hasJustification(question, answer.verdict);
        return {answer, nullptr, asLoaded && restsOnModel && !reasoner.isComplete()};
    }
    Outcome<Description> outcome = reasoner.describe(question.subject, budget);
    if (!outcome.value)
        return {Answer::unknown(outcome.reason)};
    std::erase(outcome.value->subclasses, kBottom);
    const bool isPartial = outcome.value->satisfiable && !reasoner.isComplete();
    return {Answer::of(true), std::make_shared<Description>(std::move(*outcome.value)), isPartial};
}

} // namespace

Reply replyTo(const Question& question, const Snapshot& snapshot, Budget& budget) {
    Reply reply;
    try {
        snapshot.withReasoner([&](Reasoner& reasoner) {
            reply = replyFrom(reasoner, question, snapshot.isAsLoaded(), budget);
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
                       const Workspace& workspace) {
    if (reply.answer.verdict == Verdict::Unknown)
        return ReplyTexts::ofUnknown(reply.answer.reason);
    const Snapshot& snapshot = *workspace.snapshot();
    ReplyWording wording = reply.description ? ReplyTexts::ofDescription(*reply.description, snapshot)
                                             : ReplyTexts::ofVerdict(reply, question, expects);
    const bool isJustified = !reply.description && hasJustification(question, reply.answer.verdict);
    if (workspace.consistency() == Verdict::No) {
        if (question.type != Question::Type::Consistent)
            ReplyTexts::markVacuous(wording, reply, question, expects);
        else if (expects == Query::Expects::Nothing)
            wording.color = &Colors::error;
    } else if (reply.isPartial) {
        ReplyTexts::markPartial(wording, reply, snapshot.isAsLoaded());
    } else if (isJustified && wording.color == &Colors::yes && workspace.consistency() == Verdict::Unknown) {
        wording.color = &Colors::text; // It may yet turn out that everything follows.
    }
    return wording;
}

} // namespace alcove
