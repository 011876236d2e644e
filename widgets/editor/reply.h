#pragma once

#include "reasoner/kb/answer.h"
#include "reasoner/services/hierarchy.h"
#include "widgets/theme/theme.h"
#include "widgets/workspace/workspace.h"

namespace alcove {

class Budget;

/// The result of any type of question.
struct Reply {
    Answer answer; ///< "Yes" for a description that was found.
    std::shared_ptr<const Description> description;
    /// What is left out of the reasoning could change it: it is a list, or was answered as loaded.
    bool isPartial = false;
};

/// For a job: it may take long.
Reply replyTo(const Question& question, const Snapshot& snapshot, Budget& budget);

/// Whether the answer follows from a set of axioms. The other sure answers rest on a model.
bool hasJustification(const Question& question, Verdict verdict);

bool failsExpectation(const Reply& reply, Query::Expects expects);

/// How a reply is shown, wherever that is. All texts are plain.
struct ReplyWording {
    QString text;
    QString shortText; ///< Empty if `text` is short.
    QString detail;
    QString icon; ///< For a `⊨` or `⊭` line.
    QColor Colors::*color = &Colors::muted;
    QString link; ///< Leads to `view`; both are empty if there is nothing to open.
    QString view;
    bool offersAsLoaded = false; ///< Then `link` turns that switch on, and there is no `view`.
};

/// Of a reply about the current snapshot.
ReplyWording wordingOf(const Reply& reply, const Question& question, Query::Expects expects,
                       const Workspace& workspace);

} // namespace alcove
