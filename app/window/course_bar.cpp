#include "app/window/course_bar.h"

#include "app/window/help.h"
#include "app/window/main_window.h"
#include "app/window/tab_strip.h"
#include "widgets/panels/gallery/course.h"
#include "widgets/theme/icons.h"

#include <QBoxLayout>
#include <QCoreApplication>
#include <QMenu>
#include <QToolButton>

namespace alcove {
namespace {

class CourseBar : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(CourseBar)

public:
    CourseBar(QMenu& menu, MainWindow& window) : window_(window) {
        for (const Chapter& chapter : course())
            lessons_.insert(lessons_.end(), chapter.lessons.begin(), chapter.lessons.end());
        next_ = menu.addAction(tr("&Next Lesson"), this, [this] { turnTo(*place_ + 1); });
        previous_ = menu.addAction(tr("&Previous Lesson"), this, [this] { turnTo(*place_ - 1); });
        solution_ = menu.addAction(tr("Show the S&olution"), this,
                                   [this] { openLesson(window_, lessons_[*place_].solution()); });
        solution_->setIconText(tr("Solution"));
        next_->setIconText(tr("Next"));
        contents_ = new QAction(this);
        contents_->setToolTip(tr("All examples and exercises"));
        connect(contents_, &QAction::triggered, this, [this] { showWelcomePage(window_); });

        auto* row = new QHBoxLayout(this);
        row->setContentsMargins({});
        row->setSpacing(2);
        solutionButton_ = addButton("course.solution", solution_, Qt::ToolButtonTextOnly);
        addButton("course.previous", previous_, Qt::ToolButtonIconOnly);
        addButton("course.contents", contents_, Qt::ToolButtonTextOnly);
        addButton("course.next", next_, Qt::ToolButtonTextBesideIcon)->setLayoutDirection(Qt::RightToLeft);
        for (const auto& [action, picture] : {std::pair(previous_, "back"), {next_, "forward"}}) {
            action->setIcon(icon(picture));
            action->setIconVisibleInMenu(false);
        }
        window.strip().addToRow(this);
        connect(&window, &MainWindow::stateChanged, this, &CourseBar::follow);
        follow();
    }

private:
    QToolButton* addButton(const char* id, QAction* action, Qt::ToolButtonStyle style) {
        auto* button = new QToolButton;
        action->setObjectName(id);
        button->setDefaultAction(action);
        button->setToolButtonStyle(style);
        button->setFocusPolicy(Qt::NoFocus); // The menu has the same commands.
        setLook(button, "link");
        layout()->addWidget(button);
        return button;
    }

    void follow() {
        place_.reset();
        const QString name = window_.document().name();
        const QString ownName = QString(name).replace("-solution.dl", ".dl");
        if (window_.showsDocument() && window_.document().path().isEmpty())
            for (std::size_t at = 0; at < lessons_.size(); ++at)
                if (lessons_[at].fileName() == ownName)
                    place_ = at;
        previous_->setEnabled(place_ && *place_ > 0);
        next_->setEnabled(place_ && *place_ + 1 < lessons_.size());
        solution_->setEnabled(place_ && name == ownName && lessons_[*place_].type == Lesson::Type::Exercise);
        solutionButton_->setVisible(solution_->isEnabled());
        if (place_)
            contents_->setText(tr("Lesson %1 of %2").arg(*place_ + 1).arg(lessons_.size()));
        setVisible(place_.has_value());
    }

    /// A lesson that was only read makes way, so that the tabs do not pile up.
    void turnTo(std::size_t place) {
        DocumentTab* left = &window_.tab();
        openLesson(window_, lessons_[place]);
        if (left != &window_.tab() && !left->document().isModified())
            window_.closePage(left);
    }

    MainWindow& window_;
    std::vector<Lesson> lessons_;
    std::optional<std::size_t> place_; ///< Of the lesson in front.
    QAction* previous_;
    QAction* next_;
    QAction* solution_;
    QAction* contents_;
    QToolButton* solutionButton_;
};

} // namespace

void addCourseBar(QMenu& menu, MainWindow& window) {
    new CourseBar(menu, window);
}

} // namespace alcove
