#include "app/window/tab_strip.h"

#include "widgets/parts/controls.h"
#include "widgets/parts/elided_label.h"
#include "widgets/theme/icons.h"
#include "widgets/workspace/text.h"

#include <QBoxLayout>
#include <QMouseEvent>
#include <QStackedWidget>
#include <QTabBar>
#include <QToolButton>

namespace alcove {

TabStrip::TabStrip()
    : homeButton(new QToolButton), newButton(new QToolButton), tabs_(new QTabBar), stack_(new QStackedWidget),
      remark_(new ElidedLabel) {
    tabs_->setObjectName("documents");
    tabs_->setAccessibleName(tr("Documents"));
    tabs_->setMovable(true);
    tabs_->setExpanding(false);
    tabs_->setFocusPolicy(Qt::NoFocus);
    tabs_->setSelectionBehaviorOnRemove(QTabBar::SelectPreviousTab);
    tabs_->installEventFilter(this);
    const auto dress = [](QToolButton* button, const char* picture, const QString& name) {
        button->setIcon(icon(picture));
        button->setIconSize({17, 17});
        button->setToolTip(name);
        button->setAccessibleName(name);
        button->setFocusPolicy(Qt::NoFocus);
    };
    dress(homeButton, "home", tr("Welcome page and examples"));
    dress(newButton, "zoom-in", tr("New document"));
    setLook(remark_, "muted");
    remark_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);

    auto* header = new QWidget;
    setLook(header, "header");
    auto* row = new QHBoxLayout(header);
    row->setContentsMargins(6, 0, 12, 1);
    row->setSpacing(4);
    row->addWidget(homeButton);
    row->addWidget(tabs_);
    row->addWidget(newButton);
    row->addWidget(remark_, 1);
    QBoxLayout* column = tightColumn(this);
    column->addWidget(header);
    column->addWidget(stack_, 1);
    connect(tabs_, &QTabBar::currentChanged, this, &TabStrip::showCurrent);
}

void TabStrip::addToRow(QWidget* widget) {
    tabs_->parentWidget()->layout()->addWidget(widget);
}

QWidget* TabStrip::pageParent() const {
    return stack_;
}

void TabStrip::add(QWidget* page) {
    stack_->addWidget(page);
    const QSignalBlocker blocker(tabs_);
    const int index = tabs_->addTab({});
    tabs_->setTabData(index, QVariant::fromValue(page));
    auto* close = new QToolButton;
    close->setAccessibleName(tr("Close the tab"));
    close->setFocusPolicy(Qt::NoFocus);
    close->setIconSize({14, 14});
    connect(
        close, &QToolButton::clicked, this, [this, page] { emit closeRequested(page); },
        Qt::QueuedConnection);
    tabs_->setTabButton(index, QTabBar::RightSide, close);
}

void TabStrip::remove(QWidget* page) {
    tabs_->removeTab(tabOf(page));
    showCurrent();
    stack_->removeWidget(page);
    page->deleteLater();
}

void TabStrip::setCurrent(QWidget* page) {
    const QSignalBlocker blocker(tabs_);
    tabs_->setCurrentIndex(tabOf(page));
    showCurrent();
}

void TabStrip::step(int distance) {
    tabs_->setCurrentIndex((tabs_->currentIndex() + distance + tabs_->count()) % tabs_->count());
}

void TabStrip::showCurrent() {
    if (QWidget* page = current()) {
        stack_->setCurrentWidget(page);
        emit currentChanged();
    }
}

void TabStrip::describe(QWidget* page, const QString& title, const QString& toolTip, bool modified) {
    const int index = tabOf(page);
    if (index < 0)
        return;
    tabs_->setTabText(index, shortened(title, 40).replace('&', "&&"));
    tabs_->setTabToolTip(index, plainToolTip(toolTip));
    tabs_->setAccessibleTabName(index, modified ? tr("%1, edited").arg(title) : title);
    static_cast<QToolButton*>(tabs_->tabButton(index, QTabBar::RightSide))
        ->setIcon(modified ? icon("concept", &Colors::accent) : icon("close"));
}

void TabStrip::setRemark(const QString& remark) {
    remark_->setFullText(remark);
}

QWidget* TabStrip::current() const {
    return pageAt(tabs_->currentIndex());
}

std::vector<QWidget*> TabStrip::pages() const {
    std::vector<QWidget*> all;
    all.reserve(static_cast<std::size_t>(tabs_->count()));
    for (int index = 0; index < tabs_->count(); ++index)
        all.push_back(pageAt(index));
    return all;
}

QWidget* TabStrip::pageAt(int index) const {
    return tabs_->tabData(index).value<QWidget*>();
}

int TabStrip::tabOf(const QWidget* page) const {
    int index = tabs_->count() - 1;
    while (index >= 0 && pageAt(index) != page)
        --index;
    return index;
}

bool TabStrip::eventFilter(QObject*, QEvent* event) {
    if (event->type() != QEvent::MouseButtonRelease)
        return false;
    const auto* click = static_cast<QMouseEvent*>(event);
    QWidget* page = click->button() == Qt::MiddleButton ? pageAt(tabs_->tabAt(click->pos())) : nullptr;
    if (page != nullptr)
        emit closeRequested(page);
    return page != nullptr;
}

} // namespace alcove
