#include "widgets/views/explanation/tree_page.h"

#include "reasoner/explain/enumeration/searches.h"
#include "widgets/stepping/gliding_canvas.h"
#include "widgets/stepping/stepper.h"
#include "widgets/theme/theme.h"

#include <QBoxLayout>
#include <QLabel>

namespace alcove {
namespace {

constexpr std::size_t kMostTreeNodes = 150;
/// A larger tree opens with its first level, since as a whole it could not be read.
constexpr std::size_t kMostNodesAtFirst = 16;
constexpr std::size_t kMostAxiomsInANode = 8;
constexpr qsizetype kLongestEdgeFormula = 18;
constexpr int kTreePixels = 14;
constexpr double kWidestTreeRow = 330;

struct TreeIsLargeEnough : std::exception {};

/// Draws and describes the nodes in the order in which they are reported.
class TreePainter {
public:
    TreePainter(const Snapshot& snapshot, const AxiomSubsets& subsets)
        : snapshot_(snapshot), subsets_(subsets),
          spellsOutEdges_(std::ranges::all_of(subsets.candidates(), [&](AxiomIndex axiom) {
              return withoutMarks(markedAxiom(snapshot, axiom)).size() <= kLongestEdgeFormula;
          })) {}

    void add(const HittingSetNode& node) {
        const std::size_t at = diagram.boxes.size();
        const bool isFresh = node.label == HittingSetNode::Label::Fresh;
        numbers_.push_back(isFresh                                         ? ++justificationCount
                           : node.label == HittingSetNode::Label::Repair   ? ++repairCount
                           : node.label == HittingSetNode::Label::Repeated ? 0
                                                                           : numbers_[node.earlier]);
        diagram.boxes.push_back({at, faceOf(node)});
        sentences << (at == 0 ? TreePage::tr(
                                    "The root is labelled with any justification. It gets an edge for each "
                                    "axiom, and an edge means that its axiom is removed.")
                              : sentenceFor(node));
        parents_.push_back(at == 0 ? calculus::kNone : node.parent);
        if (at > 0)
            diagram.links.push_back({node.parent, at, 0, edgeLabel(subsets_.candidates()[node.edge])});
    }

    /// The places of the first nodes, as a tree of their own.
    [[nodiscard]] std::vector<QRectF> arrange(std::size_t count) const {
        // Labels lie halfway down their edges, where siblings are half as far apart.
        std::vector<calculus::Point> rooms;
        for (std::size_t at = 0; at < count; ++at) {
            const QSizeF size = diagram.boxes[at].face.size();
            rooms.push_back(
                {std::max(size.width(), at == 0 ? 0 : 2 * diagram.links[at - 1].label.size().width() + 10),
                 size.height()});
        }
        std::vector<QRectF> places;
        for (const calculus::Box& room :
             calculus::arrangeForest(rooms, std::span(parents_).first(count), {14, 64})) {
            const QSizeF size = diagram.boxes[places.size()].face.size();
            places.emplace_back(QPointF(room.centre().x - size.width() / 2, room.corner.y), size);
        }
        return places;
    }

    BoxDiagram diagram;
    QStringList sentences;
    std::size_t justificationCount = 0;
    std::size_t repairCount = 0;

private:
    [[nodiscard]] BoxFace faceOf(const HittingSetNode& node) {
        const bool isPruned = node.label >= HittingSetNode::Label::Repeated;
        BoxFace face(isPruned                                      ? "✗"
                     : node.label == HittingSetNode::Label::Repair ? "⊥"
                                                                   : TreePage::tr("J%1").arg(numbers_.back()),
                     kTreePixels, kWidestTreeRow);
        const Subset& axioms = node.justification; // In the order of the edges.
        for (const std::uint32_t at : std::span(axioms).first(std::min(axioms.size(), kMostAxiomsInANode))) {
            const AxiomIndex axiom = subsets_.candidates()[at];
            face.addRow((spellsOutEdges_ ? QString() : tagOf(axiom) + ' ') + markedAxiom(snapshot_, axiom),
                        axiom);
        }
        if (axioms.size() > kMostAxiomsInANode)
            face.addNote(TreePage::tr("… and %1 more").arg(axioms.size() - kMostAxiomsInANode));
        if (node.label != HittingSetNode::Label::Fresh)
            face.addNote(isPruned                                      ? TreePage::tr("pruned")
                         : node.label == HittingSetNode::Label::Reused ? TreePage::tr("reused")
                                                                       : TreePage::tr("repair"));
        face.dashed = isPruned;
        face.emphasis = node.label == HittingSetNode::Label::Repair ? Emphasis::Added : Emphasis::None;
        return face;
    }

    QString tagOf(AxiomIndex axiom) {
        return QString("(%1)").arg(tags_.try_emplace(axiom, tags_.size() + 1).first->second);
    }

    TextBlock edgeLabel(AxiomIndex axiom) {
        return {spellsOutEdges_ ? markedAxiom(snapshot_, axiom) : tagOf(axiom), diagramFont(kTreePixels - 1),
                kWidestTreeRow, 1};
    }

    [[nodiscard]] QString sentenceFor(const HittingSetNode& node) const {
        switch (node.label) {
        case HittingSetNode::Label::Fresh:
            return TreePage::tr(
                       "Without the axioms on this path it still follows. Minimising what is left gives the "
                       "new justification J%1.")
                .arg(numbers_.back());
        case HittingSetNode::Label::Reused:
            return TreePage::tr(
                       "J%1 has none of the axioms on this path, so it is reused without any reasoning.")
                .arg(numbers_.back());
        case HittingSetNode::Label::Repair:
            return TreePage::tr(
                "Without the axioms on this path it no longer follows, so they are a minimal repair.");
        case HittingSetNode::Label::Repeated:
            return TreePage::tr(
                "Another path removes the same axioms in a different order, so this one is pruned.");
        default:
            return TreePage::tr(
                "The axioms on this path include a repair that is already known, so it is pruned.");
        }
    }

    const Snapshot& snapshot_;
    const AxiomSubsets& subsets_;
    bool spellsOutEdges_; ///< Otherwise the axioms are numbered as they come up.
    std::map<AxiomIndex, std::size_t> tags_;
    std::vector<std::size_t> numbers_; ///< Of each node's justification or repair.
    std::vector<std::uint32_t> parents_;
};

} // namespace

/// Step n adds box n and link n - 1.
struct TreePage::Story {
    SnapshotPtr snapshot;
    BoxDiagram diagram;
    std::vector<std::vector<QRectF>> places; ///< By step and box.
    QStringList sentences;
    std::vector<std::vector<AxiomIndex>> marked;
    std::vector<int> results; ///< The steps that find something new.
};

TreePage::TreePage(Findings& findings)
    : WhyPage(findings), sentence_(caption()), canvas_(new GlidingCanvas),
      stepper_(new Stepper(this, tr("Go to the next justification or repair"))) {
    sentence_->setObjectName("treeSentence");
    sentence_->setMinimumHeight(3 * fontMetrics().lineSpacing() + 16);
    canvas_->setAccessibleName(tr("The hitting-set tree"));
    canvas_->setSmallestFit(0.55);
    content().addWidget(sentence_);
    content().addWidget(canvas_, 1);
    content().addWidget(stepper_);
    setFocusProxy(canvas_);
    connect(stepper_, &Stepper::moveRequested, this, [this](int step) { goTo(step, true); });
    connect(stepper_, &Stepper::skipRequested, this, &TreePage::skip);
    connect(canvas_, &GlidingCanvas::chosen, this, [this](std::size_t, std::uint32_t row) {
        if (row != calculus::kNone && isReady() && story_->snapshot == workspace().snapshot())
            workspace().select({workspace().selection().entity, row});
    });
    connect(canvas_, &GlidingCanvas::activated, this, [this](std::size_t, std::uint32_t row) {
        if (row != calculus::kNone && isReady() && story_->snapshot == workspace().snapshot())
            workspace().reveal(story_->snapshot->kb->axioms[row].span);
    });
}

void TreePage::fill() {
    stepper_->pause();
    showPlaceholder("why", tr("Growing the tree…"));
    job().run(
        [subject = findings().subject()](Budget& budget) { return tell(subject, budget); },
        [this](std::shared_ptr<const Story> story) {
            story_ = std::move(story);
            showContent();
            const std::vector<BoxDiagram::Link>& links = story_->diagram.links;
            goTo(static_cast<int>(links.size() < kMostNodesAtFirst
                                      ? std::ssize(links) + 1
                                      : std::ranges::count(links, std::size_t{0}, &BoxDiagram::Link::from)),
                 false);
        },
        reportFailure(tr("The tree was not drawn")));
}

std::shared_ptr<const TreePage::Story> TreePage::tell(const Findings::Subject& subject, Budget& budget) {
    const Explainer& explainer = subject.source->explainer(budget);
    if (std::optional<Message> why = explainer.whyUnsupported(subject.claim.axiom))
        throw Interrupted(std::move(*why));
    AxiomSubsets subsets(explainer.kb(), explainer.moduleOf(subject.claim.axiom, budget), subject.claim,
                         budget);
    Story story{subject.source->snapshot};
    TreePainter painter(*story.snapshot, subsets);
    const auto observe = [&](const HittingSetNode& node) {
        if (story.marked.size() == kMostTreeNodes)
            throw TreeIsLargeEnough();
        if (node.label == HittingSetNode::Label::Fresh || node.label == HittingSetNode::Label::Repair)
            story.results.push_back(static_cast<int>(story.marked.size()));
        story.marked.push_back(
            subsets.axiomsOf(node.justification.empty() ? node.removed : node.justification));
        painter.add(node);
    };
    try {
        searchHittingSetTree(subsets, observe, budget);
        painter.sentences
            << tr("The tree is complete. It has found every justification (%1), and every minimal repair "
                  "as a path to ⊥ (%2). Step back to watch it grow.")
                   .arg(painter.justificationCount)
                   .arg(painter.repairCount);
    } catch (const TreeIsLargeEnough&) {
        painter.sentences
            << tr("Only the first %1 nodes are drawn, and the tree goes on. Step back to watch it grow.")
                   .arg(kMostTreeNodes);
    }
    for (std::size_t count = 1; count <= painter.diagram.boxes.size(); ++count)
        story.places.push_back(painter.arrange(count));
    story.diagram = std::move(painter.diagram);
    story.sentences = std::move(painter.sentences);
    return std::make_shared<const Story>(std::move(story));
}

void TreePage::goTo(int step, bool glide) {
    if (!story_)
        return;
    const auto last = static_cast<int>(story_->sentences.size()) - 1;
    step_ = std::clamp(step, 0, last);
    auto diagram = std::make_shared<BoxDiagram>(story_->diagram);
    const std::vector<QRectF>& places = story_->places[std::min(step_, last - 1)];
    for (std::size_t at = 0; at < places.size(); ++at)
        diagram->boxes[at].rect = places[at];
    if (step_ < last) {
        diagram->boxes.resize(step_ + 1);
        diagram->links.resize(step_);
        diagram->focus = step_;
        if (Emphasis& emphasis = diagram->boxes.back().face.emphasis; emphasis == Emphasis::None)
            emphasis = Emphasis::Lit;
        for (std::size_t node = step_; node != 0; node = diagram->links[node - 1].from)
            diagram->links[node - 1].emphasis = Emphasis::Lit;
    }
    canvas_->present(std::move(diagram), glide);
    sentence_->setText(story_->sentences[step_]);
    stepper_->setPosition(step_, last);
    markText();
}

void TreePage::skip() {
    if (!story_)
        return;
    const auto next = std::ranges::upper_bound(story_->results, step_);
    goTo(next == story_->results.end() ? static_cast<int>(story_->sentences.size()) : *next, true);
}

std::vector<AxiomIndex> TreePage::markedAxioms() const {
    const bool isOnNode = isReady() && story_ && story_->snapshot == workspace().snapshot() &&
                          static_cast<std::size_t>(step_) < story_->marked.size();
    return isOnNode ? story_->marked[step_] : std::vector<AxiomIndex>();
}

} // namespace alcove
