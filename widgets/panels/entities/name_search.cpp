#include "widgets/panels/entities/name_search.h"

#include "widgets/theme/icons.h"
#include "widgets/workspace/text.h"

#include <QAbstractItemView>
#include <QCompleter>
#include <QStandardItemModel>
#include <QStyledItemDelegate>

namespace alcove {

std::vector<const Directory::Entry*> searchNames(const Directory& directory, const QString& text,
                                                 std::size_t most) {
    const QString wanted = text.trimmed().normalized(QString::NormalizationForm_C).toCaseFolded();
    if (wanted.isEmpty())
        return {};
    const QString asStart = '\n' + wanted;
    const QString asWhole = asStart + '\n';
    const QStringMatcher matcher(wanted);
    std::array<std::vector<const Directory::Entry*>, 3> ranks;
    for (const Directory::Entry& entry : directory.entries) {
        if (matcher.indexIn(entry.searchKey) < 0)
            continue;
        const bool whole = entry.searchKey.contains(asWhole) || entry.searchKey.endsWith(asStart);
        if (auto& rank = ranks[whole ? 0 : entry.searchKey.contains(asStart) ? 1 : 2]; rank.size() < most)
            rank.push_back(&entry);
    }
    std::vector<const Directory::Entry*> found;
    for (const auto& rank : ranks)
        found.insert(found.end(), rank.begin(), rank.end());
    found.resize(std::min(found.size(), most));
    return found;
}

NameSearch::NameSearch(Workspace& workspace, QWidget* parent)
    : QLineEdit(parent), workspace_(workspace), matches_(new QStandardItemModel(this)),
      completer_(new QCompleter(matches_, this)) {
    setPlaceholderText(tr("Find a name"));
    setAccessibleName(placeholderText());
    addAction(icon("search", &Colors::faint), LeadingPosition);
    completer_->setWidget(this);
    completer_->setCompletionMode(QCompleter::UnfilteredPopupCompletion);
    completer_->setMaxVisibleItems(14);
    completer_->popup()->setObjectName("matches");
    completer_->popup()->setIconSize({15, 15});
    completer_->popup()->setItemDelegate(
        new QStyledItemDelegate(this)); // The default one ignores the style sheet.
    connect(this, &QLineEdit::textEdited, this, &NameSearch::search);
    connect(this, &QLineEdit::returnPressed, this, [this] {
        if (!completer_->popup()->isVisible())
            search();
        choose(std::max(0, completer_->popup()->currentIndex().row()));
    });
    connect(completer_, qOverload<const QModelIndex&>(&QCompleter::activated), this,
            [this](const QModelIndex& index) { choose(index.row()); });
}

void NameSearch::search() {
    constexpr std::size_t kMostMatches = 60;
    matches_->clear();
    found_.clear();
    if (const std::shared_ptr<const Inferences>& inferences = workspace_.inferences()) {
        const Snapshot& snapshot = *inferences->snapshot;
        for (const Directory::Entry* entry : searchNames(*inferences->directory, text(), kMostMatches)) {
            found_.push_back(snapshot.entityOf(entry->name));
            auto* item = new QStandardItem(iconOf(found_.back().kind), shortened(entry->display, 120));
            item->setToolTip(snapshot.names.toolTip(entry->name));
            matches_->appendRow(item);
        }
    }
    if (text().trimmed().isEmpty())
        return completer_->popup()->hide();
    if (found_.empty() || found_.size() == kMostMatches) {
        auto* remark = new QStandardItem(
            found_.empty() ? tr("No such name") : tr("There may be more. Type on to narrow the list."));
        remark->setEnabled(false);
        matches_->appendRow(remark);
    }
    completer_->complete(QRect(0, 0, std::max(width(), 340), height()));
}

void NameSearch::choose(int row) {
    if (row < 0 || row >= std::ssize(found_))
        return;
    completer_->popup()->hide();
    selectAll();
    workspace_.select({found_[static_cast<std::size_t>(row)]});
}

} // namespace alcove
