#include "widgets/panels/authoring/field_completion.h"

#include "widgets/panels/authoring/name_picks.h"
#include "widgets/workspace/text.h"

#include <QKeyEvent>
#include <QLineEdit>

namespace alcove {

FieldCompletion::FieldCompletion(Workspace& workspace, QLineEdit& field)
    : QObject(&field), workspace_(workspace), field_(field), job_(workspace.jobs(), Job::Purpose::Essential) {
    field.installEventFilter(this);
    connect(&field, &QLineEdit::textChanged, this, [this] {
        if (start_ >= 0)
            field_.isModified() ? request() : close();
    });
}

FieldCompletion::~FieldCompletion() {
    delete list_;
}

void FieldCompletion::request() {
    const QString before = field_.text().left(field_.cursorPosition());
    const std::string bytes = before.toStdString();
    const NameInProgress name = nameInProgressIn(*workspace_.snapshot(), bytes);
    const QString typed = toQString(std::string_view(bytes).substr(bytes.size() - name.length));
    const auto start = static_cast<int>(before.size() - typed.size());
    if (!workspace_.inferences() || (start_ >= 0 && start != start_))
        return close();
    start_ = start;
    const auto search = [known = workspace_.inferences(), typed, kinds = name.kinds](Budget&) {
        return findNames(*known, typed, kinds, true, kMostCompletions);
    };
    if (workspace_.inferences()->directory->entries.size() > kQuickToSearch)
        return job_.run(search,
                        [this, typed](const std::vector<FoundName>& names) { present(names, typed); });
    Budget unlimited;
    present(search(unlimited), typed);
}

void FieldCompletion::present(const std::vector<FoundName>& names, const QString& typed) {
    QWidget* window = field_.window();
    if (!list_) {
        list_ = new PickList(window);
        list_->setObjectName("matches");
        list_->setAccessibleName(tr("Names that fit"));
        list_->setFocusProxy(&field_); // So that a click on it leaves the focus in the field.
    }
    list_->setPicks(picksOfNames(names, typed, true,
                                 [this](const QString& code) {
                                     const int start = start_;
                                     close();
                                     field_.setSelection(start, field_.cursorPosition() - start);
                                     field_.insert(code);
                                 }),
                    kRowsOfCompletions);
    list_->setFixedWidth(std::min(list_->fullWidth(), window->width()));
    const QPoint corner = field_.mapTo(window, QPoint());
    const int indent =
        std::min(field_.fontMetrics().horizontalAdvance(field_.text().left(start_)), field_.width());
    const int below = corner.y() + field_.height();
    list_->move(std::clamp(corner.x() + indent, 0, window->width() - list_->width()),
                below < window->height() / 2 ? below : corner.y() - list_->height());
    list_->show();
    list_->raise();
}

void FieldCompletion::close() {
    job_.cancel();
    start_ = -1;
    if (list_)
        list_->hide();
}

bool FieldCompletion::eventFilter(QObject*, QEvent* event) {
    const QEvent::Type type = event->type();
    if (type == QEvent::FocusOut || type == QEvent::MouseButtonPress || type == QEvent::Hide ||
        type == QEvent::Resize)
        close();
    if (type != QEvent::KeyPress || start_ < 0)
        return false;
    const int key = static_cast<QKeyEvent*>(event)->key();
    const bool isShown = list_ && list_->isVisible();
    if (isShown && list_->steer(key))
        return true;
    const bool takes = key == Qt::Key_Tab || key == Qt::Key_Return || key == Qt::Key_Enter;
    if (takes && isShown)
        list_->takeCurrent();
    if (takes || key == Qt::Key_Escape || (key >= Qt::Key_Home && key <= Qt::Key_PageDown))
        close();
    return takes || key == Qt::Key_Escape;
}

} // namespace alcove
