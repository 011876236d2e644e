#include "widgets/panels/authoring/find_bar.h"

#include "reasoner/authoring/edits.h"
#include "widgets/editor/dl_editor.h"
#include "widgets/editor/symbol_input.h"
#include "widgets/panels/authoring/field_completion.h"
#include "widgets/parts/controls.h"
#include "widgets/theme/icons.h"
#include "widgets/workspace/text.h"

#include <QGridLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QToolButton>

namespace alcove {
namespace {

void turnBackslashNameIntoSymbol(QLineEdit& field) {
    std::string before = field.text().left(field.cursorPosition()).toStdString();
    if (const std::optional<SymbolReplacement> symbol = symbolJustTyped(before)) {
        const QString head =
            toQString(before.replace(before.size() - symbol->length, symbol->length, symbol->text));
        field.setText(head + field.text().mid(field.cursorPosition()));
        field.setCursorPosition(static_cast<int>(head.size()));
    }
}

} // namespace

FindBar::FindBar(Workspace& workspace, DlEditor& editor)
    : workspace_(workspace), editor_(editor), searching_(workspace.jobs(), Job::Purpose::Reading),
      replacing_(workspace.jobs(), Job::Purpose::Reading), find_(searchField(tr("Find"))),
      replacement_(new QLineEdit), replaceButtons_(new QWidget), tally_(plainLabel("muted")) {
    setLook(this, "header");
    replacement_->setPlaceholderText(tr("Replace with"));
    replacement_->setAccessibleName(replacement_->placeholderText());
    tally_->setMinimumWidth(fontMetrics().height() * 5);
    tally_->setAlignment(Qt::AlignCenter);
    auto* tools = new QHBoxLayout;
    tools->setSpacing(1);
    const auto addTool = [&](const QString& name) {
        auto* button = new QToolButton;
        button->setToolTip(name);
        button->setAccessibleName(name);
        button->setFocusPolicy(Qt::TabFocus);
        tools->addWidget(button);
        return button;
    };
    const std::pair<const char*, QString> options[] = {
        {"Aa", tr("Match the case")}, {"‹a›", tr("Whole names only")}, {".*", tr("Regular expression")}};
    for (std::size_t i = 0; i < options_.size(); ++i) {
        options_[i] = addTool(options[i].second);
        options_[i]->setText(QString::fromUtf8(options[i].first));
        options_[i]->setCheckable(true);
        connect(options_[i], &QToolButton::toggled, this, &FindBar::patternChanged);
    }
    tools->addWidget(tally_, 1);
    const auto addCommand = [&](const char* picture, const QString& name, const std::function<void()>& run) {
        QToolButton* button = addTool(name);
        button->setIcon(icon(picture));
        connect(button, &QToolButton::clicked, this, run);
    };
    addCommand("up", tr("Previous match (Shift+F3)"), [this] { step(false); });
    addCommand("down", tr("Next match (F3)"), [this] { step(true); });
    addCommand("close", tr("Close (Esc)"), [this] { dismiss(); });

    auto* one = new QPushButton(tr("Replace"));
    auto* all = new QPushButton(tr("Replace All"));
    auto* buttons = new QHBoxLayout(replaceButtons_);
    buttons->setContentsMargins({});
    buttons->addWidget(one);
    buttons->addWidget(all);
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(8, 5, 6, 6);
    grid->setSpacing(5);
    grid->addWidget(find_, 0, 0);
    grid->addLayout(tools, 0, 1);
    grid->addWidget(replacement_, 1, 0);
    grid->addWidget(replaceButtons_, 1, 1);
    grid->setColumnStretch(0, 1);
    setTabOrder(find_, replacement_);
    hide();

    for (QLineEdit* field : {find_, replacement_}) {
        new FieldCompletion(workspace, *field);
        connect(field, &QLineEdit::textEdited, this, [this, field] {
            if (!pattern().isRegularExpression)
                turnBackslashNameIntoSymbol(*field);
        });
    }
    connect(find_, &QLineEdit::textChanged, this, &FindBar::patternChanged);
    connect(one, &QPushButton::clicked, this, &FindBar::replaceOne);
    connect(all, &QPushButton::clicked, this, &FindBar::replaceAll);
    connect(&editor, &DlEditor::escaped, this, &FindBar::dismiss);
    connect(&editor, &QsciScintilla::selectionChanged, this, &FindBar::showTally);
    const auto followText = [this] {
        replacing_.cancel();
        text_.reset();
        forgetMatches();
        if (isVisible())
            searching_.after(std::chrono::milliseconds(200), [this] { search(); });
    };
    connect(&editor, &TextEditor::aboutToChange, this, followText);
    connect(&editor, &TextEditor::replaced, this, followText);
}

SearchPattern FindBar::pattern() const {
    return {find_->text(), options_[0]->isChecked(), options_[1]->isChecked(), options_[2]->isChecked()};
}

QString FindBar::tally() const {
    return tally_->text();
}

void FindBar::open(bool withReplace) {
    constexpr long kLongestPattern = 500;
    const long begin = editor_.send(DlEditor::SCI_GETSELECTIONSTART);
    const long end = editor_.send(DlEditor::SCI_GETSELECTIONEND);
    replacement_->setVisible(withReplace);
    replaceButtons_->setVisible(withReplace);
    show();
    if (begin < end && end - begin <= kLongestPattern && editor_.lineOf(begin) == editor_.lineOf(end) &&
        !(matches_ && isSelected(matchFrom(begin)))) {
        const QString selected = toQString(editor_.bytes(begin, end));
        find_->setText(pattern().isRegularExpression ? QRegularExpression::escape(selected) : selected);
    }
    withMatches([] {});
    find_->setFocus();
    find_->selectAll();
}

void FindBar::dismiss() {
    if (!isVisible())
        return;
    editor_.setFocus();
    hide();
    forgetMatches();
    text_.reset();
}

void FindBar::forgetMatches() {
    searching_.cancel();
    waiting_.clear();
    if (std::exchange(matches_, nullptr))
        editor_.markMatches(nullptr);
}

void FindBar::patternChanged() {
    forgetMatches();
    withMatches([this] { select(matchFrom(editor_.send(DlEditor::SCI_GETSELECTIONSTART))); });
}

void FindBar::withMatches(std::function<void()> then) {
    if (matches_)
        return then();
    waiting_.push_back(std::move(then));
    if (waiting_.size() == 1)
        search();
}

void FindBar::search() {
    if (!text_)
        text_ = std::make_shared<const std::string>(editor_.bytes());
    searching_.run(
        [text = text_, wanted = pattern()](Budget& budget) { return findMatches(*text, wanted, budget); },
        [this](Matches found) {
            matches_ = std::make_shared<const Matches>(std::move(found));
            editor_.markMatches(matches_);
            showTally();
            // One of them may edit the text, and the rest then wait again.
            for (std::function<void()>& then : std::exchange(waiting_, {}))
                withMatches(std::move(then));
        },
        [this](const Message&) { waiting_.clear(); });
}

std::ptrdiff_t FindBar::matchFrom(long position) const {
    return std::ranges::lower_bound(*matches_, position, {},
                                    [](const auto& match) { return long{match.first}; }) -
           matches_->begin();
}

bool FindBar::isSelected(std::ptrdiff_t match) const {
    return match < std::ssize(*matches_) &&
           (*matches_)[match].first == editor_.send(DlEditor::SCI_GETSELECTIONSTART) &&
           (*matches_)[match].second == editor_.send(DlEditor::SCI_GETSELECTIONEND);
}

void FindBar::select(std::ptrdiff_t match) {
    if (const std::ptrdiff_t count = std::ssize(*matches_); count > 0) {
        const auto [begin, end] = (*matches_)[(match + count) % count];
        editor_.scrollTo(begin);
        editor_.send(DlEditor::SCI_SETSEL, begin, end);
    }
    showTally();
}

void FindBar::step(bool forward) {
    if (find_->text().isEmpty())
        return open(false);
    show();
    withMatches([this, forward] {
        select(forward ? matchFrom(editor_.send(DlEditor::SCI_GETSELECTIONEND))
                       : matchFrom(editor_.send(DlEditor::SCI_GETSELECTIONSTART)) - 1);
    });
}

void FindBar::showTally() {
    if (!matches_)
        return;
    const QRegularExpression expression = pattern().compiled();
    const std::ptrdiff_t match = matchFrom(editor_.send(DlEditor::SCI_GETSELECTIONSTART));
    setLook(tally_, matches_->empty() ? "problem" : "muted");
    tally_->setToolTip(expression.isValid() ? QString() : plainToolTip(expression.errorString()));
    tally_->setText(find_->text().isEmpty() ? QString()
                    : !expression.isValid() ? tr("Faulty pattern")
                    : matches_->empty()     ? tr("No match")
                    : isSelected(match)     ? tr("%L1 of %L2").arg(match + 1).arg(matches_->size())
                                            : tr("%L1 found").arg(matches_->size()));
}

void FindBar::replaceOne() {
    withMatches([this] {
        const long begin = editor_.send(DlEditor::SCI_GETSELECTIONSTART);
        if (!isSelected(matchFrom(begin)))
            return select(matchFrom(begin));
        const long line = editor_.lineOf(begin);
        const long start = editor_.lineStart(line);
        Budget unlimited;
        for (const TextEdit& edit : replaceMatches(editor_.bytes(start, editor_.lineEnd(line)), pattern(),
                                                   replacement_->text(), unlimited)) {
            if (start + edit.begin == begin) {
                editor_.replaceBytes(begin, start + edit.end, edit.text);
                editor_.send(DlEditor::SCI_SETEMPTYSELECTION, begin + std::ssize(edit.text));
            }
        }
        step(true);
    });
}

void FindBar::replaceAll() {
    replacing_.run(
        [text = editor_.bytes(), wanted = pattern(), replacement = replacement_->text()](Budget& budget) {
            TextEdits edits = replaceMatches(text, wanted, replacement, budget);
            const auto count = static_cast<int>(edits.size());
            return std::pair(coalesced(text, std::move(edits)), count);
        },
        [this](std::pair<TextEdits, int> result) {
            workspace_.notify(tr("Replaced in %Ln place(s).", nullptr, result.second));
            editor_.applyGradually(std::move(result.first));
        },
        [this](const Message& reason) { workspace_.notify(asSentence(reason)); });
}

void FindBar::keyPressEvent(QKeyEvent* event) {
    const bool enters = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (event->key() == Qt::Key_Escape)
        dismiss();
    else if (enters && replacement_->hasFocus())
        replaceOne();
    else if (auto* button = qobject_cast<QAbstractButton*>(focusWidget()); enters && button != nullptr)
        button->click();
    else if (enters)
        step(!(event->modifiers() & Qt::ShiftModifier));
    else
        QWidget::keyPressEvent(event);
}

} // namespace alcove
