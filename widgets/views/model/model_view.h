#pragma once

#include "reasoner/services/model_finder.h"
#include "widgets/stepping/studio_link.h"
#include "widgets/views/model/model_sheet.h"
#include "widgets/workspace/view.h"

class QComboBox;
class QLabel;
class QLineEdit;
class QSpinBox;
class QStackedWidget;
class QToolBar;

namespace alcove {

class Canvas;
class MarkedList;
class OfferBar;
class Placeholder;

/// Draws a model for the question, the model of a tableau's branch, or an `interpretation` block,
/// and evaluates concepts and axioms in it.
class ModelView : public View {
    Q_OBJECT

public:
    explicit ModelView(Workspace& workspace);

    /// Null while nothing is drawn.
    [[nodiscard]] const std::shared_ptr<const ModelSheet>& sheet() const { return sheet_; }
    /// The elements that stand out at the moment.
    [[nodiscard]] const std::vector<Element>& litElements() const { return lit_; }

protected:
    void refresh() override;

private:
    enum class Source : std::uint8_t { Question, Branch, Block };

    /// A search for a model, with what is needed to draw its result.
    struct Finding {
        ModelSearch search;
        Exhibit exhibit;

        calculus::StepId blockedStep = 0;
    };

    QToolBar* buildToolBar();
    QWidget* buildStage();
    void listSources();
    void chooseSource(Source source, const QString& blockName = {});

    void findForQuestion();
    void findForBranch();
    void showFinding(std::shared_ptr<const Finding> finding);
    void showUnravelling();
    void showBlock();
    template <typename MakeExhibit>
    void drawInBackground(MakeExhibit makeExhibit);
    void showSheet(std::shared_ptr<const ModelSheet> sheet);
    [[nodiscard]] QString caption() const;
    void listJudgements();
    void showNothing(const QString& title, const QString& text);
    Job::OnFailure reportFailure();

    void probe();
    void light(std::vector<Element> elements, Emphasis emphasis, const QString& markedResult = {});
    void insertAsBlock();

    Job job_;
    Job probeJob_;
    Source source_ = Source::Question;
    QString blockName_;
    QString followedQuestion_;
    StudioLink::OpenBranch branch_;
    std::shared_ptr<const Finding> finding_;
    std::shared_ptr<const ModelSheet> sheet_;
    std::vector<BoxItem*> boxes_;
    std::vector<Element> lit_;

    QComboBox* sources_;
    QLineEdit* probeField_;
    QLabel* probeResult_;
    QAction* insert_ = nullptr;
    QAction* export_ = nullptr;
    QStackedWidget* pages_;
    Placeholder* placeholder_;
    OfferBar* captionBar_;
    QSpinBox* depth_;
    Canvas* canvas_;
    MarkedList* axioms_;
};

} // namespace alcove
