#include "widgets/panels/authoring/completion.h"

#include "widgets/editor/dl_editor.h"
#include "widgets/panels/authoring/name_picks.h"
#include "widgets/workspace/text.h"

#include <QKeyEvent>
#include <QScrollBar>

namespace alcove {

Completion::Completion(Workspace& workspace, DlEditor& editor)
    : QObject(&editor), workspace_(workspace), editor_(editor), list_(new PickList(&editor)),
      job_(workspace.jobs(), Job::Purpose::Essential) {
    list_->setObjectName("matches");
    list_->setAccessibleName(tr("Names that fit"));
    list_->hide();
    editor.installEventFilter(this);
    editor.viewport()->installEventFilter(this);
    connect(&editor, &DlEditor::typed, this, &Completion::update);
    connect(&editor, &TextEditor::replaced, this, &Completion::close);
    connect(&editor, &TextEditor::aboutToChange, this, [this] {
        if (!editor_.isTyping())
            close();
    });
    connect(editor.verticalScrollBar(), &QScrollBar::valueChanged, this, &Completion::place,
            Qt::QueuedConnection);
}

void Completion::request() {
    editor_.setFocus();
    editor_.send(DlEditor::SCI_SCROLLCARET);
    requested_ = true;
    update();
}

void Completion::update() {
    constexpr long kLinesOfContext = 30;
    constexpr long kMostContext = 20'000;
    const long caret = editor_.caret();
    long line = std::max(0L, editor_.lineOf(caret) - kLinesOfContext);
    while (line < editor_.lineOf(caret) && caret - editor_.lineStart(line) > kMostContext)
        ++line;
    if (caret - editor_.lineStart(line) > kMostContext || !workspace_.inferences())
        return close();
    const NameInProgress name =
        nameInProgressIn(*workspace_.snapshot(), editor_.bytes(editor_.lineStart(line), caret));
    const long start = caret - static_cast<long>(name.length);
    if (start != start_) {
        if (start_ >= 0)
            close();
        known_ = workspace_.inferences();
        start_ = start;
    }
    const QString typed = toQString(editor_.bytes(start, caret));
    if (name.kinds == 0 || (!requested_ && typed.size() < 2)) {
        job_.cancel();
        requested_ = false;
        return list_->hide();
    }
    kinds_ = name.kinds;
    if (known_->directory->entries.size() <= kQuickToSearch)
        return searchNow();
    // Among many names, only a pause in typing starts a search.
    job_.after(std::chrono::milliseconds(70), [this, typed] {
        job_.run([known = known_, typed, kinds = kinds_, anywhere = requested_](
                     Budget&) { return findNames(*known, typed, kinds, anywhere, kMostCompletions); },
                 [this, typed](const std::vector<FoundName>& names) { present(names, typed); });
    });
}

void Completion::searchNow() {
    job_.cancel();
    const QString typed = toQString(editor_.bytes(start_, editor_.caret()));
    present(findNames(*known_, typed, kinds_, requested_, kMostCompletions), typed);
}

void Completion::present(const std::vector<FoundName>& names, const QString& typed) {
    std::vector<Pick> picks = picksOfNames(names, typed, requested_, [this](const QString& code) {
        editor_.complete(static_cast<std::size_t>(editor_.caret() - start_), code.toStdString());
        close();
    });
    list_->setVisible(!picks.empty());
    steered_ = false;
    list_->setPicks(std::move(picks), kRowsOfCompletions);
    place();
}

void Completion::place() {
    if (list_->isHidden())
        return;
    if (!editor_.isInSight(editor_.lineOf(start_)))
        return list_->hide();
    const QPoint start = editor_.pointOf(start_);
    const QSize room = editor_.viewport()->size();
    const int below = start.y() + editor_.textHeight(0);
    list_->setFixedWidth(std::min(list_->fullWidth(), room.width()));
    list_->move(std::clamp(start.x() - list_->fontMetrics().height() - 13, 0, room.width() - list_->width()),
                below + list_->height() <= room.height() || start.y() < list_->height()
                    ? below
                    : start.y() - list_->height());
}

void Completion::close() {
    job_.cancel();
    list_->hide();
    if (known_ != workspace_.inferences())
        discardInBackground(std::move(known_));
    known_.reset();
    start_ = -1;
    requested_ = false;
}

bool Completion::eventFilter(QObject*, QEvent* event) {
    if (event->type() == QEvent::FocusOut || event->type() == QEvent::MouseButtonPress)
        close();
    if (event->type() == QEvent::Resize) // The list of problems may open at any moment.
        QMetaObject::invokeMethod(this, &Completion::place, Qt::QueuedConnection);
    if (event->type() != QEvent::KeyPress)
        return false;
    const auto* press = static_cast<QKeyEvent*>(event);
    const int key = press->key();
    const bool enters = key == Qt::Key_Return || key == Qt::Key_Enter;
    if (job_.isRunning() && (key == Qt::Key_Tab || (enters && requested_)))
        searchNow(); // What is on offer is for fewer letters than have been typed.
    if (list_->isVisible() && (press->modifiers() & ~Qt::KeypadModifier) == Qt::NoModifier) {
        if (list_->steer(key))
            return steered_ = true;
        if (key == Qt::Key_Tab || (enters && (steered_ || requested_)) || key == Qt::Key_Escape) {
            if (key != Qt::Key_Escape)
                list_->takeCurrent();
            close();
            return true;
        }
    }
    if (enters || key == Qt::Key_Escape || (key >= Qt::Key_Home && key <= Qt::Key_PageDown))
        close();
    return false;
}

} // namespace alcove
