#include "widgets/panels/ask/question_problems.h"

#include "widgets/parts/banner.h"
#include "widgets/parts/controls.h"
#include "widgets/workspace/text.h"

#include <QBoxLayout>
#include <QPushButton>

namespace alcove {

QuestionProblems::QuestionProblems(QWidget* parent) : QWidget(parent), column_(tightColumn(this)) {
    hide();
}

void QuestionProblems::present(std::vector<Diagnostic> diagnostics) {
    constexpr std::size_t kMostRows = 3;
    for (QWidget* row : std::exchange(rows_, {})) {
        row->hide();
        row->deleteLater(); // One of its buttons may be why we are here.
    }
    diagnostics_ = std::move(diagnostics);
    std::erase_if(diagnostics_, [](const Diagnostic& found) { return found.severity == Severity::Note; });
    const std::size_t shown = diagnostics_.size() <= kMostRows ? diagnostics_.size() : kMostRows - 1;
    for (const Diagnostic& diagnostic : std::span(diagnostics_).first(shown))
        rows_.push_back(makeRow(diagnostic));
    if (shown < diagnostics_.size())
        rows_.push_back(new Banner(Severity::Warning, {},
                                   tr("The question has %Ln more problem(s).", nullptr,
                                      static_cast<int>(diagnostics_.size() - shown))));
    for (QWidget* row : rows_)
        column_->addWidget(row);
    setHidden(rows_.empty());
}

QWidget* QuestionProblems::makeRow(const Diagnostic& diagnostic) {
    constexpr std::size_t kMostButtons = 3;
    auto* row = new Banner(diagnostic.severity, {}, shortened(asSentence(diagnostic.message), 300));
    for (const Diagnostic::Fix& fix :
         std::span(diagnostic.fixes).first(std::min(diagnostic.fixes.size(), kMostButtons))) {
        const QString title = translated(fix.title);
        QPushButton* button = row->addButton(shortened(title, 36), [this, fix] { emit fixChosen(fix); });
        button->setToolTip(plainToolTip(tr("%1\nAlt+Enter lists the fixes.").arg(shortened(title, 300))));
    }
    return row;
}

} // namespace alcove
