#include "widgets/views/tableau/settings_menu.h"

#include <QActionGroup>

namespace alcove {

using calculus::AxiomHandling;
using calculus::Blockers;
using calculus::Blocking;
using calculus::Presentation;
using calculus::RuleOrder;

template <typename Field, typename Value>
QMenu* SettingsMenu::addChoice(const QString& title, Field field,
                               std::initializer_list<std::pair<Value, QString>> values) {
    QMenu* menu = addMenu(title);
    auto* group = new QActionGroup(menu);
    for (const std::pair<Value, QString>& entry : values) {
        QAction* action = group->addAction(menu->addAction(entry.second));
        action->setCheckable(true);
        connect(this, &QMenu::aboutToShow, action, [=, this] {
            StudioSettings settings = studio_.settings();
            action->setChecked(field(settings) == entry.first);
        });
        connect(action, &QAction::triggered, this, [=, this] {
            StudioSettings settings = studio_.settings();
            field(settings) = entry.first;
            studio_.setSettings(settings);
        });
    }
    return menu;
}

template <typename Field>
void SettingsMenu::addSwitch(const QString& name, const QString& title, Field field) {
    QAction* action = addAction(title);
    action->setObjectName(name);
    action->setCheckable(true);
    connect(this, &QMenu::aboutToShow, action, [=, this] {
        StudioSettings settings = studio_.settings();
        action->setChecked(field(settings));
    });
    connect(action, &QAction::triggered, this, [=, this] {
        StudioSettings settings = studio_.settings();
        field(settings) = !field(settings);
        studio_.setSettings(settings);
    });
}

SettingsMenu::SettingsMenu(Studio& studio, QWidget* parent) : QMenu(parent), studio_(studio) {
    using S = StudioSettings;
    addChoice(tr("&Presentation"), [](S & s) -> auto& { return s.presentation; },
              {std::pair(Presentation::Graph, tr("&Labelled graph")), {Presentation::ABox, tr("&ABox")}});
    addChoice(tr("&Axioms"), [](S & s) -> auto& { return s.calculus.axioms; },
              {std::pair(AxiomHandling::Unfolded, tr("Lazily &unfolded")),
               {AxiomHandling::Internalised, tr("&Internalised")}});
    addChoice(tr("&Blocking"), [](S & s) -> auto& { return s.calculus.blocking; },
              {std::pair(std::optional<Blocking>(), tr("The simplest that is &right")),
               {Blocking::Off, tr("&Off")},
               {Blocking::Subset, tr("&Subset")},
               {Blocking::Equality, tr("&Equality")},
               {Blocking::Pairwise, tr("&Pairwise")}});
    addChoice(
        tr("Blocked b&y"), [](S & s) -> auto& { return s.calculus.blockers; },
        {std::pair(Blockers::Ancestor, tr("An &ancestor")), {Blockers::Anywhere, tr("Any &older node")}});
    addChoice(tr("Rule &order"), [](S & s) -> auto& { return s.calculus.order; },
              {std::pair(RuleOrder::GenerateLast, tr("&Generate last")),
               {RuleOrder::ChooseLast, tr("&Choose and merge last")},
               {RuleOrder::OldestNode, tr("&Oldest node first")}});
    addSeparator();
    addSwitch(
        "backjumping", tr("Back&jumping"), [](S & s) -> auto& { return s.calculus.backjumping; });
    addSwitch(
        "chooseRule", tr("&Choose-rule"), [](S & s) -> auto& { return s.calculus.chooseRule; });
    addSwitch(
        "pruning", tr("Prune when &merging"), [](S & s) -> auto& { return s.calculus.pruning; });
    addSwitch(
        "onlyJustification", tr("Only the axioms of a jus&tification"),
        [](S & s) -> auto& { return s.onlyJustification; });
    addSeparator();
    connect(addAction(tr("Restore the &defaults")), &QAction::triggered, this,
            [this] { studio_.setSettings({}); });
}

QString summaryOf(const calculus::Problem& problem) {
    const std::array<QString, 4> blocking{
        SettingsMenu::tr("no blocking"), SettingsMenu::tr("subset blocking"),
        SettingsMenu::tr("equality blocking"), SettingsMenu::tr("pairwise blocking")};
    const bool unfolds = problem.settings.axioms == AxiomHandling::Unfolded;
    return (unfolds ? SettingsMenu::tr("Unfolding, %1") : SettingsMenu::tr("Internalised, %1"))
        .arg(blocking[static_cast<std::size_t>(problem.blocking)]);
}

} // namespace alcove
