#pragma once

#include "reasoner/kb/diagnostic.h"

#include <QWidget>

class QBoxLayout;

namespace alcove {

/// The errors and warnings of a question, a row each, with a button for each fix. Hidden while there are
/// none.
class QuestionProblems : public QWidget {
    Q_OBJECT

public:
    explicit QuestionProblems(QWidget* parent = nullptr);

    void present(std::vector<Diagnostic> diagnostics);
    [[nodiscard]] const std::vector<Diagnostic>& diagnostics() const { return diagnostics_; }

signals:
    void fixChosen(const alcove::Diagnostic::Fix& fix);

private:
    QWidget* makeRow(const Diagnostic& diagnostic);

    QBoxLayout* column_;
    std::vector<QWidget*> rows_;
    std::vector<Diagnostic> diagnostics_;
};

} // namespace alcove
