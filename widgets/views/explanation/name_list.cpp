#include "widgets/views/explanation/name_list.h"

namespace alcove {

NameList::NameList(Workspace& workspace) : ResultList(workspace, tr("All the names")) {}

void NameList::present(const QString& heading, SnapshotPtr snapshot, std::vector<Term> names,
                       std::size_t directCount, std::function<QString(Term)> questionOf) {
    snapshot_ = std::move(snapshot);
    names_ = std::move(names);
    directCount_ = directCount;
    questionOf_ = std::move(questionOf);
    setRows(heading, names_.size());
}

ResultList::Row NameList::row(std::size_t position) const {
    return {snapshot_->names.code(names_[position]),
            position < directCount_ ? tr("direct · why?") : tr("why?")};
}

void NameList::activate(std::size_t position) {
    if (snapshot_ == workspace_.snapshot())
        workspace_.explain(questionOf_(names_[position]));
}

} // namespace alcove
