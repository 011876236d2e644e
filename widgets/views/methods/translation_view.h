#pragma once

#include "widgets/workspace/view.h"

class QComboBox;
class QTextBrowser;

namespace alcove {

/// Shows the axiom under the cursor, or the whole file, in normal forms and in other languages.
/// `Workspace::showView("transformations/ID")` opens it on one transformation of the whole file.
class TranslationView : public View {
    Q_OBJECT

public:
    static constexpr const char* kId = "transformations";

    explicit TranslationView(Workspace& workspace);

    /// Writes what the chosen transformation gives, in the background.
    void exportTo(const QString& path);

protected:
    void refresh() override;

private:
    struct Sheet;

    QWidget* buildToolBar();
    void compose();
    void follow(const QUrl& link);
    void askAndExport();

    Job job_;
    Job exportJob_;
    QComboBox* target_;
    QTextBrowser* page_;
    QAction* atCursor_ = nullptr;
    QAction* wholeFile_ = nullptr;
    QAction* copy_ = nullptr;
    QAction* export_ = nullptr;
    /// The last axiom that the cursor was in, as it stays while the cursor crosses a blank line.
    std::optional<AxiomIndex> axiom_;
    std::pair<int, bool> choice_; ///< The target, and whether it is of the whole file.
    std::shared_ptr<const Sheet> sheet_;
};

} // namespace alcove
