#include "app/window/focused_commands.h"

#include "app/window/workbench.h"
#include "reasoner/authoring/context.h"
#include "widgets/editor/dl_editor.h"
#include "widgets/editor/hover.h"
#include "widgets/panels/ask/ask_bar.h"
#include "widgets/panels/authoring/completion.h"
#include "widgets/panels/authoring/field_completion.h"
#include "widgets/panels/authoring/hint_list.h"
#include "widgets/panels/authoring/refactoring.h"
#include "widgets/panels/authoring/usage_list.h"
#include "widgets/panels/entities/name_search.h"
#include "widgets/panels/problems/drawer.h"
#include "widgets/parts/controls.h"
#include "widgets/workspace/text.h"

#include <QAbstractItemView>
#include <QAbstractSpinBox>
#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QLineEdit>
#include <QTextEdit>
#include <QToolTip>

namespace alcove {
namespace {

QLineEdit* inputFieldOf(QWidget* widget) {
    if (auto* box = qobject_cast<QComboBox*>(widget))
        return box->lineEdit();
    if (qobject_cast<QAbstractSpinBox*>(widget) != nullptr)
        return widget->findChild<QLineEdit*>();
    return qobject_cast<QLineEdit*>(widget);
}

std::size_t bytesBeforeCaret(const QLineEdit& field) {
    return field.text().left(field.cursorPosition()).toStdString().size();
}

std::optional<Term> nameAtCaretOf(const QLineEdit& field, const Snapshot& snapshot) {
    const std::string text = field.text().toStdString();
    const std::size_t caret = bytesBeforeCaret(field);
    for (const Token& token : tokenizeLine(text, snapshot.kb->prefixes))
        if (isName(token.type) && token.begin <= caret && caret <= token.end)
            return snapshot.findName(token.type, token.in(text));
    return std::nullopt;
}

} // namespace

FocusedCommands::FocusedCommands(Workspace& workspace, Workbench& bench)
    : workspace_(workspace), bench_(bench), focused_(bench.window()->focusWidget()),
      field_(inputFieldOf(focused_)) {}

bool FocusedCommands::isInAskBar() const {
    return field_ == bench_.askBar->field();
}

bool FocusedCommands::isInText() {
    const bool inText = focused_ == bench_.editor || focused_ == nullptr;
    if (!inText)
        workspace_.notify(tr("This command is for the text. Ctrl+E goes there."));
    return inText;
}

bool FocusedCommands::isOutsideFields() {
    return field_ == nullptr || isInText();
}

bool FocusedCommands::selectsNameInField() {
    const std::optional<Term> name = nameAtCaretOf(*field_, *workspace_.snapshot());
    if (name)
        workspace_.select({workspace_.snapshot()->entityOf(*name)});
    else
        workspace_.notify(tr("Put the caret on a name first."));
    return name.has_value();
}

// What a view does to the knowledge base is an edit of the text, so that is what its Undo takes back.
void FocusedCommands::undo() {
    field_ != nullptr ? field_->undo() : bench_.editor->undo();
}

void FocusedCommands::redo() {
    field_ != nullptr ? field_->redo() : bench_.editor->redo();
}

void FocusedCommands::cut() {
    if (field_ != nullptr)
        field_->cut();
    else if (isInText())
        bench_.editor->cut();
}

void FocusedCommands::copy() {
    if (field_ != nullptr)
        field_->copy();
    else if (auto* page = qobject_cast<QTextEdit*>(focused_))
        page->copy();
    else if (auto* list = qobject_cast<QAbstractItemView*>(focused_);
             list != nullptr && list->currentIndex().isValid())
        QApplication::clipboard()->setText(list->currentIndex().data().toString());
    else if (isInText())
        bench_.editor->copy();
}

void FocusedCommands::paste() {
    if (field_ != nullptr)
        field_->paste();
    else if (isInText())
        bench_.editor->paste();
}

void FocusedCommands::selectAll() {
    if (field_ != nullptr)
        field_->selectAll();
    else if (auto* page = qobject_cast<QTextEdit*>(focused_))
        page->selectAll();
    else if (isInText())
        bench_.editor->selectAll();
}

void FocusedCommands::insertSymbol(const QString& symbol) {
    if (field_ != nullptr)
        return field_->insert(symbol);
    bench_.editor->replaceSelectedText(symbol);
    bench_.editor->setFocus();
}

void FocusedCommands::complete() {
    if (auto* search = qobject_cast<NameSearch*>(field_))
        search->search();
    else if (auto* completion = field_ != nullptr ? field_->findChild<FieldCompletion*>() : nullptr)
        completion->request();
    else if (isInText())
        bench_.completion->request();
}

void FocusedCommands::toggleComment() {
    if (isInText())
        bench_.editor->toggleComment();
}

void FocusedCommands::rename() {
    if (isOutsideFields())
        bench_.refactoring->rename();
}

void FocusedCommands::quickFix() {
    if (isInAskBar())
        bench_.askBar->offerFixes();
    else if (isOutsideFields())
        bench_.hints->offerFixes();
}

void FocusedCommands::format() {
    if (isInAskBar()) {
        const Snapshot& snapshot = *workspace_.snapshot();
        bench_.askBar->askIfNew();
        // Printing would hide what a warning is about.
        if (const std::optional<Question> question = workspace_.question();
            question && workspace_.questionDiagnostics().empty()) {
            replaceAllText(*field_, snapshot.textOf(*question));
            bench_.askBar->askIfNew();
        } else {
            workspace_.notify(tr("Only a question without problems can be formatted."));
        }
    } else if (isOutsideFields()) {
        bench_.refactoring->format();
    }
}

void FocusedCommands::respell(Spelling spelling) {
    if (isInAskBar())
        replaceAllText(*field_, toQString(alcove::respell(field_->text().toStdString(), spelling)));
    else if (isOutsideFields())
        bench_.refactoring->respell(spelling);
}

void FocusedCommands::fold() {
    if (isOutsideFields())
        bench_.editor->folding().foldAtCaret();
}

void FocusedCommands::unfold() {
    if (isOutsideFields())
        bench_.editor->folding().unfoldAtCaret();
}

void FocusedCommands::goToDefinition() {
    if (field_ == nullptr || selectsNameInField())
        bench_.editor->goToDefinition();
}

void FocusedCommands::findUsages() {
    if ((field_ == nullptr || selectsNameInField()) && bench_.usages->findUsages())
        bench_.drawer->open(bench_.usages);
}

void FocusedCommands::describe() {
    if (field_ == nullptr)
        return bench_.editor->describeAtCaret();
    if (const std::optional<Term> name = nameAtCaretOf(*field_, *workspace_.snapshot()))
        QToolTip::showText(field_->mapToGlobal(QPoint()), hoverText(workspace_, *name), field_);
    else
        workspace_.notify(tr("Put the caret on a name first."));
}

void FocusedCommands::goToPartnerBracket() {
    if (field_ == nullptr)
        return bench_.editor->goToPartnerBracket();
    const std::string text = field_->text().toStdString();
    if (const std::optional<BracketPair> pair =
            bracketAt(text, bytesBeforeCaret(*field_), workspace_.snapshot()->kb->prefixes);
        pair && pair->partner)
        field_->setCursorPosition(
            static_cast<int>(toQString(std::string_view(text).substr(0, pair->partner->begin)).size()));
}

void FocusedCommands::why() {
    if (isInAskBar())
        bench_.askBar->askIfNew();
    if (focused_ != bench_.editor || !bench_.editor->followNoteAtCaret())
        workspace_.showView("explanation");
}

} // namespace alcove
