#include "widgets/panels/authoring/name_picks.h"

#include "widgets/panels/authoring/completion.h"
#include "widgets/theme/icons.h"
#include "widgets/workspace/text.h"

namespace alcove {

NameInProgress nameInProgressIn(const Snapshot& snapshot, std::string_view before) {
    return nameInProgress(before, snapshot.kb->prefixes,
                          [&](TokenType type, std::string_view written) -> std::optional<Kind> {
                              const std::optional<Term> term = snapshot.findName(type, written);
                              return term ? std::optional(snapshot.terms().kind(*term)) : std::nullopt;
                          });
}

std::vector<Pick> picksOfNames(const std::vector<FoundName>& names, const QString& typed, bool requested,
                               const std::function<void(const QString&)>& take) {
    std::vector<Pick> picks;
    for (const FoundName& name : names) {
        if (name.code == typed)
            continue;
        // People know obo:GO_0005739 by its label.
        const bool byLabel = !name.label.isEmpty() && !name.code.contains(typed, Qt::CaseInsensitive);
        picks.push_back({iconOf(name.kind), shortened(byLabel ? name.label : name.code, 100),
                         shortened(byLabel ? name.code : name.label, 60),
                         [take, code = name.code] { take(code); }});
    }
    if (picks.empty() && requested)
        picks.push_back({.text = Completion::tr("No other name fits here.")});
    else if (!picks.empty() && picks.front().remark.isEmpty())
        picks.front().remark = Completion::tr("Tab");
    return picks;
}

} // namespace alcove
