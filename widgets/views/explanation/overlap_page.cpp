#include "widgets/views/explanation/overlap_page.h"

#include "widgets/graph/canvas.h"
#include "widgets/graph/edge_item.h"
#include "widgets/stepping/box.h"

#include <QBoxLayout>
#include <QGraphicsScene>
#include <QLabel>

namespace alcove {
namespace {

constexpr std::size_t kMostJustificationsDrawn = 12;
constexpr std::size_t kMostAxiomsInABox = 6;
constexpr int kOverlapPixels = 14;
constexpr double kWidestOverlapRow = 340;

} // namespace

/// The boxes of the justifications come first.
struct OverlapPage::Picture {
    std::vector<BoxFace> faces;
    std::vector<std::vector<std::size_t>> justificationsOf;
    GraphLayout layout;
};

OverlapPage::OverlapPage(Findings& findings) : WhyPage(findings), caption_(caption()), canvas_(new Canvas) {
    canvas_->setObjectName("overlapGraph");
    canvas_->setAccessibleName(tr("How the justifications overlap"));
    canvas_->setSmallestFit(0.55);
    content().addWidget(caption_);
    content().addWidget(canvas_, 1);
    setFocusProxy(canvas_);
    connect(&findings, &Findings::chosenChanged, this, &OverlapPage::showChoice);
    connect(&findings, &Findings::grown, this, [this] {
        if (drawn_ < std::min(this->findings().justifications().size(), kMostJustificationsDrawn))
            invalidate();
        else
            showCaption();
    });
}

void OverlapPage::fill() {
    const std::vector<Justification>& all = findings().justifications();
    drawn_ = std::min(all.size(), kMostJustificationsDrawn);
    canvas_->setStale(true);
    job().run([snapshot = findings().subject().source->snapshot,
               some = std::vector(all.begin(), all.begin() + static_cast<std::ptrdiff_t>(drawn_))](
                  Budget& budget) { return draw(*snapshot, some, budget); },
              [this](const Picture& picture) { showPicture(picture); },
              reportFailure(tr("The graph was not drawn")));
}

OverlapPage::Picture OverlapPage::draw(const Snapshot& snapshot,
                                       const std::vector<Justification>& justifications, Budget& budget) {
    Picture picture;
    std::map<AxiomIndex, std::vector<std::size_t>> ownersOf;
    for (std::size_t at = 0; at < justifications.size(); ++at) {
        picture.faces.emplace_back(tr("J%1").arg(at + 1));
        picture.justificationsOf.push_back({at});
        for (const AxiomIndex axiom : justifications[at])
            ownersOf[axiom].push_back(at);
    }
    std::map<std::vector<std::size_t>, std::vector<AxiomIndex>> groups;
    for (const auto& [axiom, owners] : ownersOf)
        groups[owners].push_back(axiom);

    GraphSketch sketch{
        .direction = GraphSketch::Direction::Right, .nodeGap = 12, .layerGap = 110, .joinsSides = true};
    for (const auto& [owners, axioms] : groups) {
        for (const std::size_t owner : owners)
            sketch.edges.push_back({owner, picture.faces.size()});
        BoxFace& face =
            picture.faces.emplace_back(tr("in %1 of %2").arg(owners.size()).arg(justifications.size()),
                                       kOverlapPixels, kWidestOverlapRow);
        picture.justificationsOf.push_back(owners);
        for (const AxiomIndex axiom : std::span(axioms).first(std::min(axioms.size(), kMostAxiomsInABox)))
            face.addRow(markedAxiom(snapshot, axiom), axiom);
        if (axioms.size() > kMostAxiomsInABox)
            face.addNote(tr("… and %1 more").arg(axioms.size() - kMostAxiomsInABox));
    }
    // In boxes of one width, all edges end in one column and none passes behind a box.
    double widest = 0;
    for (const BoxFace& face : std::span(picture.faces).subspan(justifications.size()))
        widest = std::max(widest, face.size().width());
    for (std::size_t at = 0; at < picture.faces.size(); ++at) {
        const QSizeF size = picture.faces[at].size();
        sketch.nodes.push_back({{at < justifications.size() ? size.width() : widest, size.height()}});
    }
    picture.layout = layOut(sketch, budget);
    return picture;
}

void OverlapPage::showPicture(const Picture& picture) {
    QGraphicsScene& scene = *canvas_->scene();
    scene.clear();
    boxes_.clear();
    justificationsOf_ = picture.justificationsOf;
    for (std::size_t at = 0; at < picture.faces.size(); ++at) {
        const auto choose = [this, at](const BoxFace::Row* row) {
            if (!isReady() || job().isRunning())
                return;
            if (row != nullptr)
                workspace().select({workspace().selection().entity, row->key});
            else if (justificationsOf_[at].size() == 1)
                findings().choose(justificationsOf_[at][0]);
        };
        const auto reveal = [this](const BoxFace::Row* row, QPoint) {
            if (row != nullptr && isReady() && !job().isRunning())
                workspace().reveal(findings().snapshot().kb->axioms[row->key].span);
        };
        boxes_.push_back(new BoxItem(picture.faces[at], {choose, reveal}));
        boxes_.back()->setPos(picture.layout.nodes[at].topLeft());
        scene.addItem(boxes_.back());
    }
    for (const GraphLayout::Edge& edge : picture.layout.edges)
        scene.addItem(new EdgeItem(edge, {.arrow = false}));
    showChoice();
    showCaption();
    showContent();
    canvas_->setStale(false);
    canvas_->contentChanged();
}

void OverlapPage::showChoice() {
    for (std::size_t at = 0; at < boxes_.size(); ++at) {
        boxes_[at]->face.emphasis = std::ranges::count(justificationsOf_[at], findings().chosen()) > 0
                                        ? Emphasis::Lit
                                        : Emphasis::None;
        boxes_[at]->update();
    }
}

void OverlapPage::showCaption() {
    const std::size_t count = findings().justifications().size();
    QString text =
        tr("Each justification is joined to its axioms. Removing an axiom ends every justification "
           "that it is joined to.");
    if (count > drawn_)
        text += ' ' + tr("The first %L1 of %L2 are drawn.").arg(drawn_).arg(count);
    caption_->setText(text);
}

} // namespace alcove
