#include "widgets/panels/gallery/welcome_page.h"

#include "widgets/panels/gallery/lesson_card.h"
#include "widgets/parts/controls.h"
#include "widgets/theme/icons.h"
#include "widgets/workspace/text.h"

#include <QBoxLayout>
#include <QEvent>
#include <QFileInfo>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>
#include <QScrollArea>
#include <QScrollBar>

namespace alcove {
namespace {

constexpr int kPageMargin = 36;
constexpr int kCardGap = 14;
constexpr int kWidestPage = 1400;
constexpr int kSidePanelWidth = 270;
constexpr int kLogoSize = 76;
constexpr QChar kFigureSpace(0x2007); // As wide as a digit.

QLabel* wrappedLabel(const QString& text, const char* look) {
    QLabel* label = plainLabel(look);
    label->setText(text);
    label->setWordWrap(true);
    return label;
}

QListWidget* sideList(const QString& name) {
    auto* list = new QListWidget;
    setLook(list, "side");
    list->setAccessibleName(name);
    list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list->viewport()->setCursor(Qt::PointingHandCursor);
    return list;
}

} // namespace

WelcomePage::WelcomePage(QWidget* parent)
    : QWidget(parent), scroller_(new QScrollArea), chapters_(sideList(tr("Chapters"))),
      recentHeading_(wrappedLabel(tr("Recent files"), "caption")), recent_(sideList(tr("Recent files"))),
      next_(new QPushButton) {
    auto* column = new QWidget;
    column->setMaximumWidth(kWidestPage);
    auto* sections = new QVBoxLayout(column);
    sections->setContentsMargins(kPageMargin, kPageMargin, kPageMargin, kPageMargin);
    sections->setSpacing(30);
    sections->addWidget(makeGreeting());
    for (const Chapter& chapter : course())
        sections->addWidget(makeSection(chapter));
    sections->addStretch();

    auto* page = new QWidget;
    setLook(page, "surface");
    auto* centred = new QHBoxLayout(page);
    centred->setContentsMargins({});
    centred->addWidget(column);
    scroller_->setWidget(page);
    scroller_->setWidgetResizable(true);
    scroller_->setFocusPolicy(Qt::NoFocus);
    scroller_->viewport()->installEventFilter(this);
    connect(scroller_->verticalScrollBar(), &QScrollBar::valueChanged, this,
            &WelcomePage::markChapterInSight);

    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(makeSidePanel());
    layout->addWidget(scroller_, 1);
    chapters_->setCurrentRow(0);
    setFocusProxy(next_);
    setRecentFiles({});
    setOpenedLessons({});
    arrangeCards();
}

QWidget* WelcomePage::makeSidePanel() {
    auto* panel = new QWidget;
    setLook(panel, "sidePanel");
    panel->setFixedWidth(kSidePanelWidth);
    auto* layout = new QVBoxLayout(panel);
    layout->setContentsMargins(12, 18, 12, 12);
    layout->addWidget(wrappedLabel(tr("The course"), "caption"));
    layout->addWidget(chapters_, 3);
    layout->addWidget(recentHeading_);
    layout->addWidget(recent_, 2);
    recent_->setObjectName("welcome.recent");

    connect(chapters_, &QListWidget::currentRowChanged, this, [this](int row) {
        if (row < 0)
            return;
        const int top = sections_[static_cast<std::size_t>(row)].widget->y();
        scroller_->verticalScrollBar()->setValue(row == 0 ? 0 : top - kCardGap);
        const QSignalBlocker blocker(chapters_); // The last chapters cannot scroll to the top.
        chapters_->setCurrentRow(row);
    });
    const auto open = [this](const QListWidgetItem* item) {
        emit fileChosen(item->data(Qt::UserRole).toString());
    };
    connect(recent_, &QListWidget::itemClicked, this, open);
    connect(recent_, &QListWidget::itemActivated, this, [this, open](const QListWidgetItem* item) {
        if (isVisible()) // Not where a click has just opened it.
            open(item);
    });
    return panel;
}

QWidget* WelcomePage::makeGreeting() {
    auto* logo = new QLabel;
    logo->setPixmap(QIcon(":/icons/alcove.svg").pixmap(QSize(kLogoSize, kLogoSize), devicePixelRatio()));

    auto* buttons = new QHBoxLayout;
    buttons->setSpacing(8);
    next_->setSizePolicy(QSizePolicy::Minimum, QSizePolicy::Preferred);
    setLook(next_, "primary");
    connect(next_, &QPushButton::clicked, this, [this] { emit lessonChosen(Lesson(nextLesson_)); });
    buttons->addWidget(next_);
    const auto addButton = [&](const char* picture, const QString& text, void (WelcomePage::*signal)()) {
        auto* button = new QPushButton(icon(picture), text);
        connect(button, &QPushButton::clicked, this, signal);
        buttons->addWidget(button);
    };
    addButton("new", tr("New"), &WelcomePage::newRequested);
    addButton("open", tr("Open…"), &WelcomePage::openRequested);
    addButton("why", tr("Syntax reference"), &WelcomePage::referenceRequested);
    buttons->addStretch();

    auto* words = new QVBoxLayout;
    words->setSpacing(6);
    words->addWidget(wrappedLabel(tr("Welcome to Alcove"), "display"));
    words->addWidget(wrappedLabel(
        tr("Write description logic as the textbooks do. The answers come as you type, and each can show you why."),
        "lead"));
    words->addSpacing(8);
    words->addLayout(buttons);

    auto* greeting = new QWidget;
    auto* layout = new QHBoxLayout(greeting);
    layout->setContentsMargins({});
    layout->setSpacing(22);
    layout->addWidget(logo, 0, Qt::AlignTop);
    layout->addLayout(words, 1);
    for (QPushButton* button : greeting->findChildren<QPushButton*>())
        button->setAutoDefault(true); // Enter presses it.
    return greeting;
}

QWidget* WelcomePage::makeSection(const Chapter& chapter) {
    const QString title = QString("%1  %2").arg(sections_.size() + 1).arg(chapter.title);
    Section& section = sections_.emplace_back(Section{new QWidget, new QGridLayout, {}});
    chapters_->addItem(sections_.size() < 10 ? kFigureSpace + title : title);
    auto* layout = new QVBoxLayout(section.widget);
    layout->setContentsMargins({});
    layout->setSpacing(3);
    layout->addWidget(wrappedLabel(title, "heading"));
    layout->addWidget(wrappedLabel(chapter.summary, "muted"));
    layout->addSpacing(8);
    layout->addLayout(section.grid);
    section.grid->setSpacing(kCardGap);
    for (const Lesson& lesson : chapter.lessons) {
        LessonCard* card = section.cards.emplace_back(new LessonCard(lesson));
        card->setParent(section.widget);
        connect(card, &LessonCard::chosen, this, &WelcomePage::lessonChosen);
    }
    return section.widget;
}

void WelcomePage::arrangeCards() {
    const int room = std::min(scroller_->viewport()->width(), kWidestPage) - 2 * kPageMargin;
    const int columns = std::max(1, (room + kCardGap) / (LessonCard::kLeastWidth + kCardGap));
    if (columns == columns_)
        return;
    for (const Section& section : sections_) {
        for (int place = 0; LessonCard * card : section.cards) {
            section.grid->removeWidget(card);
            section.grid->addWidget(card, place / columns, place % columns);
            ++place;
        }
        for (int column = 0; column < std::max(columns, columns_); ++column)
            section.grid->setColumnStretch(column, column < columns ? 1 : 0);
    }
    columns_ = columns;
}

void WelcomePage::markChapterInSight() {
    const int line = scroller_->verticalScrollBar()->value() + scroller_->height() / 6;
    const auto begun = std::ranges::count_if(
        sections_, [line](const Section& section) { return section.widget->y() <= line; });
    const QSignalBlocker blocker(chapters_);
    chapters_->setCurrentRow(std::max(0, static_cast<int>(begun) - 1));
}

void WelcomePage::setRecentFiles(const QStringList& paths) {
    recent_->clear();
    for (const QString& path : paths) {
        auto* item = new QListWidgetItem(QFileInfo(path).fileName(), recent_);
        item->setData(Qt::UserRole, path);
        item->setToolTip(plainToolTip(path));
    }
    recentHeading_->setVisible(!paths.isEmpty());
    recent_->setVisible(!paths.isEmpty());
}

void WelcomePage::setOpenedLessons(const QStringList& names) {
    const LessonCard* next = nullptr;
    for (const Section& section : sections_)
        for (LessonCard* card : section.cards) {
            const bool opened = names.contains(card->lesson().name);
            card->setOpenedBefore(opened);
            if (!opened && next == nullptr)
                next = card;
        }
    const LessonCard* first = sections_.front().cards.front();
    const bool begins = next == nullptr || next == first;
    nextLesson_ = (begins ? first : next)->lesson();
    next_->setText(begins ? tr("Start the course") : tr("Continue the course"));
    next_->setToolTip(plainToolTip(nextLesson_.title()));
}

bool WelcomePage::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::Resize)
        arrangeCards();
    return QWidget::eventFilter(watched, event);
}

void WelcomePage::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    chapters_->doItemsLayout(); // The rows were measured before the style sheet gave them padding.
    emit shown();
}

} // namespace alcove
