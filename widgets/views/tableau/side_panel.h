#pragma once

#include "widgets/views/tableau/studio.h"

#include <QSplitter>

class QTabWidget;

namespace alcove {

class GlidingCanvas;
class MarkedList;

/// What stands beside the graph: the search tree, the rules that apply, and where a concept came from.
class SidePanel : public QSplitter {
    Q_OBJECT

public:
    explicit SidePanel(Studio& studio);

    void focusRules();

signals:
    /// Marked text about a branch that has no steps to show.
    void remarked(const QString& text);

private:
    void present(bool continues);
    void listOffers();
    void selectOffer(int offer);
    void showOrigins(const std::vector<calculus::Origin>& origins);
    void visit(const calculus::Segment& segment);
    void explainPendingOption();

    Studio& studio_;
    GlidingCanvas* tree_;
    QTabWidget* tabs_;
    MarkedList* rules_;
    MarkedList* originList_;
    std::vector<calculus::Origin> origins_;
    /// An option without steps that was clicked, until the frame of its choice is there.
    std::optional<calculus::Segment> pendingOption_;
};

} // namespace alcove
