#pragma once

#include "widgets/views/explanation/findings.h"
#include "widgets/workspace/view.h"

class QLabel;
class QPushButton;
class QStackedLayout;
class QTabWidget;

namespace alcove {

class FocusKeeper;
class Placeholder;

/// The Why? view: the answer to the current question, above the pages that explain an answer of its sort.
class ExplanationView : public View {
    Q_OBJECT

public:
    explicit ExplanationView(Workspace& workspace);
    ~ExplanationView() override;

    /// The ids by which `Workspace::showView` opens one of the pages.
    static QStringList pageIds();

protected:
    void refresh() override;
    void hideEvent(QHideEvent* event) override;

private:
    enum class Topic : std::uint8_t { Nothing, Justified, Model, Concept, Roots };
    struct Page {
        QString id;
        Topic topic;
    };

    QWidget* buildHeader();
    void addPages();
    void addPage(const QString& id, Topic topic, QWidget* page, const QString& title, const QString& toolTip);
    void openPage(const QString& id);
    void showIntroduction();
    void showAnswer();
    void showTopic(Topic topic);
    void showTabs();
    void showHeader();
    [[nodiscard]] QString summary() const;
    [[nodiscard]] QString completeness() const;

    Findings findings_;
    QStackedLayout* layers_;
    Placeholder* placeholder_;
    QWidget* body_;
    FocusKeeper* keeper_;
    QLabel* headline_;
    QLabel* summary_;
    QPushButton* searchButton_;
    QTabWidget* tabs_;
    std::vector<Page> pages_;
    Topic topic_ = Topic::Nothing;
    QString wantedPage_;
    QString shownQuestion_;
    bool isArranging_ = false;
};

} // namespace alcove
