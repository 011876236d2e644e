#pragma once

#include "reasoner/syntax/symbols.h"

#include <QCoreApplication>

class QLineEdit;
class QWidget;

namespace alcove {

class Workbench;
class Workspace;

/// The commands whose meaning depends on where the focus is. In an input field, each does what fits there or
/// nothing, and never touches the document. In a list or a view, only those reach the document that do not
/// depend on its caret.
class FocusedCommands {
    Q_DECLARE_TR_FUNCTIONS(FocusedCommands)

public:
    /// For the focus as it is now.
    FocusedCommands(Workspace& workspace, Workbench& bench);

    void undo();
    void redo();
    void cut();
    void copy();
    void paste();
    void selectAll();
    void insertSymbol(const QString& symbol);
    void complete();
    void toggleComment();
    void rename();
    void quickFix();
    void format();
    void respell(Spelling spelling);
    void fold();
    void unfold();
    void goToDefinition();
    void findUsages();
    void describe();
    void goToPartnerBracket();
    void why();

private:
    [[nodiscard]] bool isInAskBar() const;
    // These say why not, if the answer is no.
    bool isInText();
    bool isOutsideFields();
    /// Selects the name at the field's caret in all views.
    bool selectsNameInField();

    Workspace& workspace_;
    Workbench& bench_;
    QWidget* focused_;
    QLineEdit* field_; ///< The focused one, also that of a spin box.
};

} // namespace alcove
