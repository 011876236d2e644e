#pragma once

// What completing a name in the editor and in a field have in common.

#include "reasoner/authoring/context.h"
#include "widgets/panels/authoring/name_finder.h"
#include "widgets/panels/authoring/pick_list.h"

namespace alcove {

inline constexpr std::size_t kMostCompletions = 50;
inline constexpr int kRowsOfCompletions = 8;
/// So many names are searched without a job.
inline constexpr std::size_t kQuickToSearch = 3000;

/// `before` is .dl text up to the caret.
NameInProgress nameInProgressIn(const Snapshot& snapshot, std::string_view before);

/// `take` gets the spelling of the chosen name. A list that was `requested` is never empty.
std::vector<Pick> picksOfNames(const std::vector<FoundName>& names, const QString& typed, bool requested,
                               const std::function<void(const QString&)>& take);

} // namespace alcove
