#include "widgets/views/hierarchy/hierarchy_view.h"

#include "widgets/diagram/diagram_panel.h"
#include "widgets/diagram/diagram_states.h"
#include "widgets/panels/entities/name_search.h"
#include "widgets/parts/controls.h"
#include "widgets/parts/notice_bar.h"
#include "widgets/parts/placeholder.h"
#include "widgets/theme/icons.h"
#include "widgets/workspace/text.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QToolBar>
#include <QToolButton>

namespace alcove {
namespace {

constexpr std::array kHierarchyKinds{Kind::Class, Kind::ObjectProperty, Kind::DataProperty};

} // namespace

HierarchyView::HierarchyView(Workspace& workspace)
    : View(workspace), panel_(new DiagramPanel(workspace)), notice_(new NoticeBar(NoticeBar::Closable::No)) {
    QBoxLayout* column = tightColumn(this);
    column->addWidget(makeToolBar());
    column->addWidget(notice_);
    column->addWidget(panel_, 1);
    setFocusProxy(panel_);

    connect(&workspace, &Workspace::inferencesChanged, this, [this] {
        if (!this->workspace().inferences()) { // Another document.
            scope_ = {.kind = scope_.kind, .individuals = scope_.individuals};
            chosenNeighbourhood_ = chosenSideways_ = std::nullopt;
            followed_.reset();
            refresh();
        }
        invalidate();
    });
    connect(&workspace, &Workspace::selectionChanged, this, &HierarchyView::followSelection);
    connect(panel_, &DiagramPanel::diagramChanged, this, [this] {
        sideways_->setChecked(panel_->diagram() != nullptr &&
                              panel_->diagram()->direction == GraphSketch::Direction::Right);
    });
    connect(panel_, &DiagramPanel::foldRequested, this, [this](const Entity& owner, bool open) {
        scope_.opened[owner] = open;
        scope_.extraPages.erase(owner);
        redrawAround(owner);
    });
    connect(panel_, &DiagramPanel::moreRequested, this, [this](const Entity& owner) {
        ++scope_.extraPages[owner];
        redrawAround(owner);
    });
    connect(panel_, &DiagramPanel::centreRequested, this, [this](const Entity& entity) {
        scope_.neighbourhood ? centreOn(entity) : this->workspace().revealDefinition(entity);
    });
}

QToolBar* HierarchyView::makeToolBar() {
    QToolBar* toolBar = viewToolBar();
    kinds_ = new QComboBox;
    kinds_->setAccessibleName(tr("Hierarchy of"));
    kinds_->addItems({tr("Concepts"), tr("Roles"), tr("Data properties")});
    connect(kinds_, &QComboBox::currentIndexChanged, this, [this](int index) {
        scope_.kind = kHierarchyKinds.at(static_cast<std::size_t>(index));
        chosenNeighbourhood_ = chosenSideways_ = std::nullopt;
        rearrange();
    });
    toolBar->addWidget(kinds_);
    toolBar->addSeparator();

    const auto addToggle = [&](const char* id, const QIcon& picture, const QString& text, auto apply) {
        QAction* action = toolBar->addAction(picture, text);
        action->setObjectName(id);
        action->setCheckable(true);
        connect(action, &QAction::triggered, this, [this, apply](bool on) {
            apply(on);
            rearrange();
        });
        return action;
    };
    individuals_ = addToggle("hierarchy.individuals", iconOf(Kind::NamedIndividual),
                             tr("Show individuals under their direct types"),
                             [this](bool on) { scope_.individuals = on; });
    neighbourhood_ = addToggle("hierarchy.neighbourhood", icon("focus"),
                               tr("Show only the neighbourhood of the selection"), [this](bool on) {
                                   chosenNeighbourhood_ = on;
                                   scope_.focus = workspace().selection().entity;
                                   scope_.opened.clear();
                               });
    sideways_ = addToggle("hierarchy.sideways", icon("sideways"), tr("Draw from left to right"),
                          [this](bool on) { chosenSideways_ = on; });
    individuals_->setIconText(tr("Individuals"));
    static_cast<QToolButton*>(toolBar->widgetForAction(individuals_))
        ->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    search_ = toolBar->addWidget(new NameSearch(workspace()));
    search_->setVisible(false);
    addStretch(toolBar);
    panel_->addExportAction(*toolBar, tr("hierarchy"));
    makeReachable(toolBar);
    return toolBar;
}

void HierarchyView::rearrange() {
    panel_->fitNext();
    invalidate();
}

void HierarchyView::redrawAround(const Entity& anchor) {
    anchor_ = anchor;
    invalidate();
}

void HierarchyView::followSelection() {
    const std::optional<Entity>& entity = workspace().selection().entity;
    if (!entity || entity == followed_)
        return;
    followed_ = entity;
    if (panel_->isSelecting())
        return;
    const bool belongsHere =
        entity->kind == scope_.kind || (isIndividual(entity->kind) && scope_.kind == Kind::Class);
    const bool drawable = entity->kind == scope_.kind || scope_.individuals;
    if (belongsHere &&
        (scope_.neighbourhood || !isVisible() || (drawable && panel_->itemOf(*entity) == nullptr)))
        centreOn(*entity);
}

void HierarchyView::centreOn(const Entity& entity) {
    scope_.focus = entity;
    scope_.opened.clear();
    scope_.extraPages.clear();
    rearrange();
}

bool HierarchyView::showPlaceholderIfEmpty() {
    if (showPlaceholderWithoutModel(*panel_, workspace(), "hierarchy"))
        return true;
    const Inferences& inferences = *workspace().inferences();
    const Taxonomy& taxonomy = *inferences.taxonomyOf(scope_.kind);
    const bool hasIndividuals =
        scope_.individuals && scope_.kind == Kind::Class && !inferences.population->individuals.empty();
    if (taxonomy.hierarchy.nodeOf.size() > 2 || hasIndividuals)
        return false;
    Placeholder& placeholder = panel_->showPlaceholder();
    const auto offer = [&](const QString& line) {
        placeholder.offer(tr("Add %1").arg(line), [this, line] { workspace().appendText(line); });
    };
    if (scope_.kind == Kind::Class) {
        placeholder.present("hierarchy", tr("No concepts yet"),
                            tr("The diagram of which concept lies below which is drawn here as you type."));
        offer("Student ⊑ Person");
    } else if (scope_.kind == Kind::ObjectProperty) {
        placeholder.present("hierarchy", tr("No roles yet"),
                            tr("The diagram of which role lies below which is drawn here as you type."));
        offer("hasMother ⊑ hasParent");
    } else {
        placeholder.present("hierarchy", tr("No data properties yet"),
                            tr("They give individuals values, such as numbers and strings."));
        offer("data age");
    }
    return true;
}

void HierarchyView::refresh() {

    const std::optional<Entity> anchor = std::exchange(anchor_, std::nullopt);
    individuals_->setEnabled(scope_.kind == Kind::Class);
    if (showPlaceholderIfEmpty())
        return notice_->say({});

    const Inferences& inferences = *workspace().inferences();
    const Taxonomy& taxonomy = *inferences.taxonomyOf(scope_.kind);
    const bool withIndividuals = scope_.individuals && scope_.kind == Kind::Class;
    notice_->say(
        caveatOf(inferences, taxonomy.inferred && (!withIndividuals || inferences.population->inferred)));
    scope_.neighbourhood = chosenNeighbourhood_.value_or(!fitsWhole(taxonomy));
    Diagram diagram = hasseDiagram(inferences, scope_);
    diagram.caveat = notice_->text();
    // Folding must not turn the diagram under the pointer.
    const bool sideways = chosenSideways_.value_or(anchor && sideways_->isChecked());
    diagram.mayTurn = !chosenSideways_ && !anchor;
    diagram.direction = sideways ? GraphSketch::Direction::Right : GraphSketch::Direction::Down;
    neighbourhood_->setChecked(scope_.neighbourhood);

    search_->setVisible(scope_.neighbourhood);
    panel_->present(std::move(diagram), anchor ? inferences.snapshot->find(*anchor) : std::nullopt);
}

} // namespace alcove
