#include "widgets/panels/authoring/navigation.h"

#include "reasoner/authoring/context.h"
#include "widgets/editor/dl_editor.h"
#include "widgets/panels/authoring/name_finder.h"
#include "widgets/panels/authoring/quick_pick.h"
#include "widgets/theme/icons.h"
#include "widgets/workspace/text.h"

namespace alcove {

void Navigation::pickSymbol(Workspace& workspace, DlEditor& editor) {
    static constexpr std::size_t kMostOfEach = 100;
    constexpr std::size_t kMostHeadings = 5000;
    constexpr dl::KindSet kListed = dl::setOf(Kind::Class) | dl::setOf(Kind::ObjectProperty) |
                                    dl::setOf(Kind::DataProperty) | dl::setOf(Kind::NamedIndividual);
    // In a huge text, the comment above each paragraph is the label of a name.
    const int deepest = editor.lines() > 20'000 ? kParagraphHeading - 1 : kParagraphHeading;
    const QIcon sign = icon("forward");
    std::vector<Pick> headings;
    for (const Folding::Heading& heading : editor.folding().headings(deepest)) {
        const std::string text = editor.bytes(editor.lineStart(heading.line), editor.lineEnd(heading.line));
        headings.push_back({sign,
                            shortened(toQString(text.substr(text.find_first_not_of('#'))).simplified(), 120),
                            tr("line %1").arg(heading.line + 1),
                            [&editor, line = heading.line] { editor.jumpTo(editor.lineStart(line)); }});
        if (headings.size() == kMostHeadings)
            break;
    }
    const auto source = [&workspace, headings, alive = QPointer(&editor)](const QString& typed) {
        std::vector<Pick> picks;
        if (!alive)
            return picks;
        if (const std::shared_ptr<const Inferences>& inferences = workspace.inferences())
            for (const FoundName& name : findNames(*inferences, typed, kListed, true, kMostOfEach))
                picks.push_back(
                    {iconOf(name.kind), shortened(inferences->snapshot->names.display(name.name), 120),
                     shortened(inferences->snapshot->names.display(name.name) == name.code ? name.label
                                                                                           : name.code,
                               120),
                     [&workspace, entity = inferences->snapshot->entityOf(name.name)] {
                         workspace.revealDefinition(entity);
                         workspace.select({entity});
                     }});
        std::vector<Pick> fitting = fittingPicks(headings, typed);
        const bool isCutOff = picks.size() == kMostOfEach || fitting.size() > kMostOfEach;
        fitting.resize(std::min(fitting.size(), kMostOfEach));
        picks.insert(typed.isEmpty() ? picks.begin() : picks.end(), fitting.begin(), fitting.end());
        if (isCutOff)
            picks.push_back({.text = tr("There may be more. Type on to narrow the list.")});
        return picks;
    };
    new QuickPick(*editor.window(), tr("Type a name, a label or a heading"), source);
}

void Navigation::pickLine(DlEditor& editor) {
    new QuickPick(
        *editor.window(), tr("Type a line number"), [&editor, count = editor.lines()](const QString& typed) {
            const int line = std::min(typed.toInt(), count);
            if (line < 1)
                return std::vector{Pick{.text = tr("The text has lines 1 to %1.").arg(count)}};
            return std::vector{Pick{.text = tr("Go to line %1").arg(line),
                                    .take = [&editor, line] { editor.jumpTo(editor.lineStart(line - 1)); }}};
        });
}

} // namespace alcove
