#include "widgets/stepping/stepper.h"

#include "widgets/parts/controls.h"
#include "widgets/theme/icons.h"

#include <QActionGroup>
#include <QEvent>
#include <QLabel>
#include <QMenu>
#include <QProxyStyle>
#include <QSlider>
#include <QToolButton>

namespace alcove {
namespace {

constexpr int kStepMilliseconds = 1200;

/// A click on the timeline goes there, rather than a page towards it.
class TimelineStyle : public QProxyStyle {
public:
    TimelineStyle() : QProxyStyle("fusion") {}

    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* data) const override {
        return hint == SH_Slider_AbsoluteSetButtons ? int{Qt::LeftButton}
                                                    : QProxyStyle::styleHint(hint, option, widget, data);
    }
};

class MenuKeyKeeper : public QObject {
public:
    using QObject::QObject;

    bool eventFilter(QObject*, QEvent* event) override {
        if (event->type() == QEvent::ShortcutOverride)
            event->accept();
        return event->type() == QEvent::ShortcutOverride;
    }
};

} // namespace

void popUp(QMenu* menu, QPoint onScreen) {
    auto* keeper = new MenuKeyKeeper(menu);
    QObject::connect(menu, &QMenu::aboutToHide, keeper, &QObject::deleteLater);
    menu->installEventFilter(keeper);
    for (QMenu* part : menu->findChildren<QMenu*>())
        part->installEventFilter(keeper);
    menu->popup(onScreen);
}

QAction* keyedAction(QWidget* owner, const QString& name, const QString& text,
                     const QList<QKeySequence>& keys) {
    auto* action = new QAction(text, owner);
    action->setObjectName(name);
    action->setShortcuts(keys);
    action->setShortcutContext(Qt::WidgetWithChildrenShortcut);
    if (!keys.empty())
        action->setToolTip(text + " (" + keys[0].toString(QKeySequence::NativeText) + ')');
    owner->addAction(action);
    return action;
}

void addMenuButton(QToolBar* toolBar, QAction* action, QMenu* menu) {
    toolBar->addAction(action);
    QObject::connect(action, &QAction::triggered, menu, [=] {
        const QWidget* button = toolBar->widgetForAction(action);
        popUp(menu, button->mapToGlobal(button->rect().bottomLeft()));
    });
}

Stepper::Stepper(QWidget* owner, const QString& landmarks)
    : slider_(new QSlider(Qt::Horizontal)), counter_(plainLabel("muted")) {
    setIconSize({18, 18});
    setLook(this, "footer");
    const auto moveTo = [this](QAction* action, auto target) {
        connect(action, &QAction::triggered, this, [this, target] { request(target()); });
        return action;
    };
    backward_ << moveTo(addControl(owner, "first", tr("First step"), {Qt::Key_Home}), [] { return 0; });
    backward_ << moveTo(addControl(owner, "back", tr("Step back"), {Qt::Key_PageUp, Qt::Key_Comma}),
                        [this] { return slider_->value() - 1; });
    play_ = addControl(owner, "play", tr("Play or pause"), {Qt::Key_P});
    connect(play_, &QAction::triggered, this, [this] { setPlaying(!timer_.isActive()); });
    forward_ << moveTo(addControl(owner, "forward", tr("Step forward"), {Qt::Key_PageDown, Qt::Key_Period}),
                       [this] { return slider_->value() + 1; });
    forward_ << addControl(owner, "skip", landmarks, {Qt::Key_N});
    connect(forward_.back(), &QAction::triggered, this, [this] {
        pause();
        emit skipRequested();
    });
    forward_ << moveTo(addControl(owner, "last", tr("Last step"), {Qt::Key_End}),
                       [this] { return slider_->maximum(); });

    auto* style = new TimelineStyle;
    style->setParent(this);
    slider_->setStyle(style);
    slider_->setAccessibleName(tr("Timeline"));
    connect(slider_, &QSlider::valueChanged, this, &Stepper::request);
    addWidget(slider_);
    counter_->setAlignment(Qt::AlignCenter);
    addWidget(counter_);
    addSpeeds();
    makeReachable(this);
    connect(&timer_, &QTimer::timeout, this, [this] { emit moveRequested(slider_->value() + 1); });
    setPosition(0, 0);
}

QAction* Stepper::addControl(QWidget* owner, const QString& name, const QString& text,
                             const QList<QKeySequence>& keys) {
    QAction* action = keyedAction(owner, name, text, keys);
    action->setIcon(icon(name, &Colors::text));
    addAction(action);
    return action;
}

void Stepper::addSpeeds() {
    auto* menu = new QMenu(this);
    auto* speeds = new QActionGroup(this);
    auto* button = new QAction(this);
    for (const double factor : {0.5, 1.0, 2.0, 4.0, 16.0}) {
        QAction* speed = speeds->addAction(menu->addAction(tr("%L1×").arg(factor)));
        speed->setCheckable(true);
        connect(speed, &QAction::toggled, this, [=, this](bool chosen) {
            if (!chosen)
                return;
            timer_.setInterval(static_cast<int>(kStepMilliseconds / factor));
            button->setText(speed->text());
        });
        speed->setChecked(factor == 1);
    }
    button->setToolTip(tr("Speed of playing"));
    addMenuButton(this, button, menu);
}

void Stepper::setPosition(int position, int last) {
    const QSignalBlocker blocker(slider_);
    slider_->setRange(0, last);
    slider_->setValue(position);
    const QString pattern = tr("%L1 of %L2");
    counter_->setText(pattern.arg(position).arg(last));
    counter_->setFixedWidth(counter_->fontMetrics().horizontalAdvance(pattern.arg(last).arg(last)) + 16);
    for (QAction* action : backward_)
        action->setEnabled(position > 0);
    for (QAction* action : forward_)
        action->setEnabled(position < last);
    play_->setEnabled(last > 0);
    if (position == last)
        pause();
}

void Stepper::request(int position) {
    pause();
    emit moveRequested(position);
}

void Stepper::pause() {
    setPlaying(false);
}

void Stepper::setPlaying(bool playing) {
    if (playing == timer_.isActive())
        return;
    play_->setIcon(icon(playing ? "pause" : "play", &Colors::text));
    if (!playing) {
        timer_.stop();
        return;
    }
    timer_.start();
    emit moveRequested(slider_->value() == slider_->maximum() ? 0 : slider_->value() + 1);
}

} // namespace alcove
