#include "widgets/panels/authoring/quick_pick.h"

#include "widgets/parts/controls.h"
#include "widgets/theme/theme.h"

#include <QBoxLayout>
#include <QGraphicsDropShadowEffect>
#include <QKeyEvent>
#include <QLineEdit>

namespace alcove {

QuickPick::QuickPick(QWidget& window, const QString& prompt, Source source)
    : QWidget(&window), source_(std::move(source)), field_(searchField(prompt)), list_(new PickList) {
    for (QuickPick* other : window.findChildren<QuickPick*>(Qt::FindDirectChildrenOnly))
        if (other != this)
            other->dismiss();
    focusedBefore_ = window.focusWidget();
    setLook(this, "card");
    auto* shadow = new QGraphicsDropShadowEffect(this);
    shadow->setBlurRadius(28);
    shadow->setOffset(0, 5);
    shadow->setColor(QColor(0, 0, 0, 90));
    setGraphicsEffect(shadow);
    list_->setAccessibleName(prompt);
    field_->setMaximumWidth(QWIDGETSIZE_MAX);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(8, 8, 8, 8);
    column->addWidget(field_);
    column->addWidget(list_);
    setFixedWidth(std::min(window.width() - 20, fontMetrics().height() * 38));
    move((window.width() - width()) / 2, 64);

    connect(field_, &QLineEdit::textChanged, this, &QuickPick::refill);
    connect(field_, &QLineEdit::returnPressed, list_, &PickList::takeCurrent);
    connect(list_, &PickList::aboutToTake, this, &QuickPick::dismiss);
    field_->installEventFilter(this);
    setFocusProxy(field_);
    setFocusPolicy(Qt::ClickFocus); // So that a click on the list leaves the focus in the field.
    refill();
    show();
    field_->setFocus();
}

void QuickPick::refill() {
    constexpr int kRows = 12;
    std::vector<Pick> picks = source_(field_->text().trimmed());
    if (picks.empty())
        picks.push_back({.text = tr("Nothing fits.")});
    list_->setPicks(std::move(picks), kRows);
    layout()->activate();
    adjustSize();
}

void QuickPick::dismiss() {
    field_->removeEventFilter(this);
    if (focusedBefore_ && field_->hasFocus())
        focusedBefore_->setFocus();
    hide();
    deleteLater();
}

bool QuickPick::eventFilter(QObject*, QEvent* event) {
    if (event->type() == QEvent::FocusOut &&
        static_cast<QFocusEvent*>(event)->reason() != Qt::PopupFocusReason)
        dismiss();
    if (event->type() != QEvent::KeyPress)
        return false;
    const int key = static_cast<QKeyEvent*>(event)->key();
    if (key == Qt::Key_Escape)
        dismiss();
    return key == Qt::Key_Escape || list_->steer(key);
}

std::vector<Pick> fittingPicks(const std::vector<Pick>& all, const QString& typed) {
    if (typed.isEmpty())
        return all;
    const QString wanted = typed.toCaseFolded();
    std::vector<std::pair<int, std::size_t>> ranked;
    for (std::size_t i = 0; i < all.size(); ++i)
        if (const int rank = rankOfMatch(all[i].text.toCaseFolded(), wanted); rank >= 0)
            ranked.emplace_back(rank, i);
    std::ranges::sort(ranked);
    std::vector<Pick> fitting;
    fitting.reserve(ranked.size());
    for (const auto& [rank, position] : ranked)
        fitting.push_back(all[position]);
    return fitting;
}

} // namespace alcove
