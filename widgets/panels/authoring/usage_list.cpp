#include "widgets/panels/authoring/usage_list.h"

#include "reasoner/authoring/rename.h"
#include "widgets/editor/dl_editor.h"
#include "widgets/parts/formula.h"
#include "widgets/workspace/text.h"

namespace alcove {

UsageList::UsageList(Workspace& workspace, DlEditor& editor)
    : ResultList(workspace, tr("Usages")), editor_(editor), job_(workspace.jobs()) {
    const auto reset = [this] {
        iri_.clear();
        places_.clear();
        imported_.clear();
        setRows(tr("Put the caret on a name and press Shift+F12 to list where it is used."), 0);
    };
    reset();
    connect(&editor, &TextEditor::replaced, this, reset);
    connect(&editor, &TextEditor::aboutToChange, this, [this](long position, long removed, long added) {
        for (long& place : places_)
            place = shiftedByEdit(place, position, removed, added);
    });
    connect(&workspace, &Workspace::snapshotChanged, this, &UsageList::refresh);
}

bool UsageList::findUsages() {
    const std::optional<DlEditor::NameInText> name = editor_.nameInFocus();
    if (!name) {
        workspace_.notify(tr("Put the caret on a name first."));
        return false;
    }
    iri_ = name->iri;
    name_ = shortened(name->written, 80);
    refresh();
    return true;
}

void UsageList::showEvent(QShowEvent* event) {
    ResultList::showEvent(event);
    refresh();
}

void UsageList::refresh() {
    static constexpr std::size_t kMostImported = 2000;
    if (iri_.empty() || !isVisible() || workspace_.isStale())
        return;
    job_.run(
        [snapshot = workspace_.snapshot(), iri = iri_](Budget& budget) {
            Usages usages = usagesOf(iri, *snapshot->kb, budget);
            std::vector<Row> imported;
            for (const AxiomIndex index :
                 std::span(usages.inImports).first(std::min(usages.inImports.size(), kMostImported))) {
                const Axiom& axiom = snapshot->kb->axioms[index];
                imported.push_back(
                    {shortened(snapshot->names.code(axiom.body), 300), placeText(*snapshot->kb, axiom.span)});
            }
            return std::pair(std::move(usages), std::move(imported));
        },
        [this](std::pair<Usages, std::vector<Row>> found) {
            const Usages& usages = found.first;
            places_.clear();
            for (long lineEnd = -1; const Mention& mention : usages.mentions) {
                if (mention.begin > lineEnd) {
                    places_.push_back(mention.begin);
                    lineEnd = editor_.lineEnd(editor_.lineOf(mention.begin));
                }
            }
            imported_ = std::move(found.second);
            QString summary =
                tr("%1 is used %Ln time(s) in this text.", nullptr, static_cast<int>(usages.mentions.size()))
                    .arg(name_);
            if (!usages.inImports.empty())
                summary += ' ' + tr("It is in %Ln imported axiom(s).", nullptr,
                                    static_cast<int>(usages.inImports.size()));
            if (usages.inImports.size() > imported_.size())
                summary += ' ' + tr("The first %L1 of those are listed.").arg(imported_.size());
            setRows(summary, places_.size() + imported_.size());
        });
}

ResultList::Row UsageList::row(std::size_t position) const {
    constexpr long kLongestRow = 400;
    if (position >= places_.size())
        return imported_[position - places_.size()];
    const long line = editor_.lineOf(places_[position]);
    const long start = editor_.lineStart(line);
    return {toQString(editor_.bytes(start, std::min(editor_.lineEnd(line), start + kLongestRow))).trimmed(),
            tr("line %1").arg(line + 1)};
}

void UsageList::activate(std::size_t position) {
    if (position < places_.size())
        editor_.jumpTo(places_[position]);
    else
        workspace_.notify(tr("This axiom is imported: %1.").arg(row(position).remark));
}

} // namespace alcove
