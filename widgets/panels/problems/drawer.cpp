#include "widgets/panels/problems/drawer.h"

#include "widgets/parts/controls.h"
#include "widgets/theme/icons.h"

#include <QAction>
#include <QBoxLayout>
#include <QStackedWidget>
#include <QTabBar>
#include <QToolButton>

namespace alcove {

Drawer::Drawer(QWidget* parent) : QWidget(parent), tabs_(new QTabBar), stack_(new QStackedWidget) {
    tabs_->setObjectName("drawer");
    tabs_->setAccessibleName(tr("Lists under the text"));
    tabs_->setExpanding(false);
    auto* closing = new QAction(icon("close"), tr("Close the List"), this);
    closing->setShortcut(Qt::Key_Escape);
    closing->setShortcutContext(Qt::WidgetWithChildrenShortcut);
    addAction(closing);
    auto* close = new QToolButton;
    close->setDefaultAction(closing);
    close->setIconSize({14, 14});
    auto* row = new QHBoxLayout;
    row->setContentsMargins(2, 0, 6, 0);
    row->addWidget(tabs_);
    row->addStretch();
    row->addWidget(close);
    QBoxLayout* column = tightColumn(this);
    column->addLayout(row);
    column->addWidget(stack_, 1);
    hide();
    connect(closing, &QAction::triggered, this, &Drawer::dismiss);
    connect(tabs_, &QTabBar::currentChanged, this, [this](int index) {
        suggested_ = nullptr;
        show(stack_->widget(index));
    });
}

QAction* Drawer::addPage(QWidget* page, const QString& title) {
    const QSignalBlocker blocker(tabs_);
    tabs_->addTab(title);
    stack_->addWidget(page);
    auto* toggle = new QAction(title, this);
    toggle->setCheckable(true);
    connect(toggle, &QAction::triggered, this, [this, page] { shown_ == page ? dismiss() : open(page); });
    pages_.push_back({page, toggle});
    return toggle;
}

QList<QAction*> Drawer::toggles() const {
    QList<QAction*> all;
    for (const Page& page : pages_)
        all << page.toggle;
    return all;
}

QAction* Drawer::toggleOf(const QWidget* page) const {
    return std::ranges::find(pages_, page, &Page::widget)->toggle;
}

Drawer::Page& Drawer::entryOf(const QWidget* page) {
    return *std::ranges::find(pages_, page, &Page::widget);
}

void Drawer::open(QWidget* page) {
    entryOf(page).dismissed = false;
    suggested_ = nullptr;
    show(page);
    page->setFocus();
}

void Drawer::suggest(QWidget* page, bool urgent) {
    if (entryOf(page).dismissed || shown_ == page || (shown_ != nullptr && !urgent))
        return;
    beforeSuggestion_ = shown_;
    suggested_ = page;
    show(page);
}

void Drawer::withdraw(QWidget* page) {
    if (shown_ == page && suggested_ == page) {
        suggested_ = nullptr;
        show(beforeSuggestion_);
    }
}

void Drawer::dismiss() {
    if (shown_ != nullptr)
        entryOf(shown_).dismissed = true;
    emit closed();
    show(nullptr);
}

void Drawer::show(QWidget* page) {
    shown_ = page;
    for (const Page& entry : pages_)
        entry.toggle->setChecked(entry.widget == page);
    if (page != nullptr) {
        const QSignalBlocker blocker(tabs_);
        stack_->setCurrentWidget(page);
        tabs_->setCurrentIndex(stack_->currentIndex());
    }
    setVisible(page != nullptr);
}

} // namespace alcove
