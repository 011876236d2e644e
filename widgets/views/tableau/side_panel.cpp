#include "widgets/views/tableau/side_panel.h"

#include "widgets/stepping/gliding_canvas.h"
#include "widgets/stepping/marked_list.h"
#include "widgets/workspace/text.h"

#include <QTabWidget>

namespace alcove {
namespace {

QString noteOf(const Offer& offer) {
    const calculus::Application& application = offer.move.application;
    QString note = translated({nameOf(application.rule)});
    if (application.isChoice())
        note = SidePanel::tr("%1, option %2 of %3")
                   .arg(note)
                   .arg(offer.move.option + 1)
                   .arg(application.options.size());
    if (offer.taken == calculus::kNone)
        return note;
    return (offer.closed ? SidePanel::tr("closed · %1") : SidePanel::tr("taken · %1")).arg(note);
}

} // namespace

SidePanel::SidePanel(Studio& studio)
    : QSplitter(Qt::Vertical), studio_(studio), tree_(new GlidingCanvas), tabs_(new QTabWidget),
      rules_(new MarkedList(tr("Rules that apply"))),
      originList_(new MarkedList(tr("Origin of the selected concept"))) {
    setHandleWidth(1);
    tree_->setObjectName("searchTree");
    tree_->setAccessibleName(tr("Search tree"));
    tree_->setSmallestFit(0.7);
    rules_->setObjectName("rules");
    originList_->setObjectName("origins");
    originList_->setEmptyText(tr("Select a concept in a label to see where it came from."));
    auto* top = new QTabWidget;
    top->addTab(tree_, tr("Search tree"));
    top->setFocusPolicy(Qt::NoFocus);
    tabs_->addTab(rules_, tr("Rules"));
    tabs_->addTab(originList_, tr("Origin"));
    addWidget(top);
    addWidget(tabs_);
    setSizes({600, 400});

    connect(&studio, &Studio::frameChanged, this, &SidePanel::present);
    connect(&studio, &Studio::originsFound, this, &SidePanel::showOrigins);
    connect(&studio, &Studio::remarked, this, [this](const QString&, int offer) { selectOffer(offer); });
    const auto visitBox = [this](std::size_t box) { visit(studio_.frame()->outline[box]); };
    connect(tree_, &GlidingCanvas::chosen, this, visitBox);
    connect(tree_, &GlidingCanvas::activated, this, visitBox);
    connect(rules_, &MarkedList::picked, this,
            [this](int row) { studio_.play(*studio_.frame(), studio_.frame()->offers[row]); });
    connect(originList_, &MarkedList::picked, this, [this](int row) {
        const calculus::Origin origin = origins_[row];
        if (origin.axiom != calculus::kNone)
            studio_.showInEditor({origin.axiom}, true);
        else
            studio_.goTo(origin.step);
    });
}

void SidePanel::focusRules() {
    tabs_->setCurrentWidget(rules_);
    rules_->setFocus();
}

void SidePanel::present(bool continues) {
    const std::shared_ptr<const Frame>& frame = studio_.frame();
    tree_->present({frame, &frame->tree}, continues);
    originList_->clear();
    listOffers();
    if (frame->state.byHand)
        tabs_->setCurrentWidget(rules_);
    explainPendingOption();
}

void SidePanel::listOffers() {
    const Frame& frame = *studio_.frame();
    rules_->clear();
    for (const Offer& offer : frame.offers)
        rules_->addRow(offer.text, noteOf(offer));
    rules_->setCurrentRow(0, QItemSelectionModel::NoUpdate);
    rules_->setEmptyText(frame.complete ? tr("No rule applies: this branch is complete.")
                         : frame.openChoice != calculus::kNone
                             ? tr("This branch has a clash. Backtrack to go on.")
                             : tr("This branch has a clash."));
    tabs_->setTabText(
        0, frame.offers.empty()
               ? tr("Rules")
               : (frame.moreOffers ? tr("Rules (%1+)") : tr("Rules (%1)")).arg(frame.offers.size()));
}

void SidePanel::selectOffer(int offer) {
    if (offer < 0)
        return;
    focusRules();
    rules_->setCurrentRow(offer, QItemSelectionModel::ClearAndSelect);
}

void SidePanel::showOrigins(const std::vector<calculus::Origin>& origins) {
    origins_ = origins;
    originList_->clear();
    const StudioState& state = studio_.frame()->state;
    std::vector<AxiomIndex> axioms;
    for (const calculus::Origin& origin : origins) {
        QString note = translated(origin.how);
        if (origin.axiom != calculus::kNone)
            note += " · " + toQString(origin.axiomText);
        originList_->addRow(toQString(origin.fact), note, static_cast<int>(origin.indent));
        axioms.push_back(origin.axiom);
    }
    tabs_->setCurrentWidget(originList_);
    if (state.run == studio_.state().run)
        studio_.showInEditor(std::move(axioms), false);
}

void SidePanel::visit(const calculus::Segment& segment) {
    if (segment.first != calculus::kNone) {
        studio_.goTo(segment.last);
        return;
    }
    pendingOption_ = segment;
    studio_.goTo(segment.choice);
    if (studio_.frame()->state.position == pendingOption_->choice)
        explainPendingOption();
}

void SidePanel::explainPendingOption() {
    const Frame& frame = *studio_.frame();
    const std::optional<calculus::Segment> option = std::exchange(pendingOption_, std::nullopt);
    if (!option || option->choice != frame.state.position ||
        frame.state.run->places[option->choice].children.empty())
        return;
    const calculus::Run& run = *frame.state.run;
    const calculus::Application& application = run.step(run.places[option->choice].children[0]).application;
    const auto offer = std::ranges::find_if(frame.offers, [&](const Offer& candidate) {
        return candidate.move.option == option->optionNumber && candidate.move.application == application;
    });
    if (offer != frame.offers.end()) {
        tabs_->setCurrentWidget(rules_);
        rules_->setCurrentRow(static_cast<int>(offer - frame.offers.begin()),
                              QItemSelectionModel::ClearAndSelect);
    }
    const QString name = toQString(option->option);
    emit remarked(
        option->state == calculus::Segment::State::Skipped
            ? tr("The option %1 was skipped: the clash of step %2 does not depend on this choice, and would come "
                 "again. Pick it among the rules to see for yourself.")
                  .arg(name, QString::number(run.places[option->choice].closedBy))
            : tr("The option %1 has not been tried. Pick it among the rules to try it.").arg(name));
}

} // namespace alcove
