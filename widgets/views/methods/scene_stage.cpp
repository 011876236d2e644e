#include "widgets/views/methods/scene_stage.h"

#include "widgets/parts/controls.h"
#include "widgets/parts/elided_label.h"
#include "widgets/stepping/gliding_canvas.h"
#include "widgets/theme/theme.h"
#include "widgets/workspace/right_to_left.h"
#include "widgets/workspace/text.h"

#include <QAbstractTextDocumentLayout>
#include <QBoxLayout>
#include <QScrollBar>
#include <QSplitter>
#include <QTextBlock>
#include <QTextBrowser>

#include <cmath>
#include <numeric>

namespace alcove {
namespace {

using procedures::Mark;
using procedures::Table;

constexpr int kLeastStoryLines = 3;
/// A first column that is narrower takes no more room than it needs.
constexpr int kWidestFixedColumn = 230;
constexpr int kColumnGap = 22;
constexpr int kTableMargins = 54;
constexpr double kMostOfWidthForTables = 0.6;
constexpr double kMostOfHeightForTables = 0.45;
/// From this scale on, a graph is read without effort.
constexpr double kEasyScale = 0.85;
constexpr const char* kMarkedRow = "marked";

QString inkOf(const QColor& color) {
    return "color:" + color.name() + ';';
}

QString cellsHtml(const Table::Row& row, bool isFirstMarked, std::span<const int> widths) {
    constexpr std::array kSigns{"", "•", "+", "✗", "★", "✗"};
    const QColor color = row.mark == Mark::Gone ? colors().muted : colorOf(emphasisOf(row.mark), colors());
    const bool isTinted = row.mark != Mark::None && row.mark != Mark::Gone;
    const bool isStruck = row.mark == Mark::Failed || row.mark == Mark::Gone;
    QString html = isTinted ? "<tr bgcolor='" + colors().tint(color, 0.16F).name() + "'>" : "<tr>";
    const QString sign = row.mark == Mark::None ? "&nbsp;" : kSigns[static_cast<std::size_t>(row.mark)];
    html += "<td width='14' align='center' style='" + inkOf(color) + "'>" +
            (isFirstMarked ? QString("<a name='%1'>").arg(kMarkedRow) + sign + "</a>" : sign) + "</td>";
    for (std::size_t at = 0; at < widths.size(); ++at) {
        const QString text = at < row.cells.size() ? translated(row.cells[at]) : QString();
        const bool isFixed = at == 0 && widths.size() > 1 && widths[0] <= kWidestFixedColumn;
        html += (isFixed ? QString("<td width='%1' style='").arg(widths[0]) : QString("<td style='")) +
                (isStruck ? "text-decoration:line-through;" : "") +
                (row.mark == Mark::Gone ? inkOf(color) + "'>" + withoutMarks(text).toHtmlEscaped()
                                        : "'>" + markedToHtml(text)) +
                "</td>";
    }
    return html + "</tr>";
}

/// Of each column, if no cell is broken.
std::vector<int> widthsOf(const Table& table, const QFontMetrics& metrics) {
    std::vector<int> widths;
    const auto measure = [&](std::span<const Message> cells) {
        widths.resize(std::max(widths.size(), cells.size()));
        for (std::size_t at = 0; at < cells.size(); ++at)
            widths[at] = std::max(widths[at], metrics.horizontalAdvance(withoutMarks(translated(cells[at]))) +
                                                  kColumnGap);
    };
    measure(table.columns);
    for (const Table::Row& row : table.rows)
        measure(row.cells);
    return widths;
}

QString tablesHtml(std::span<const Table> tables, const QFontMetrics& metrics) {
    const QString quiet = "font-size:small;" + inkOf(colors().muted);
    QString html;
    bool hasMarked = false;
    for (const Table& table : tables) {
        html += QString("<p style='margin:%1px 0 2px 4px;font-weight:bold;").arg(html.isEmpty() ? 0 : 12) +
                quiet + "'>" + markedToHtml(translated(table.title)) +
                "</p><table width='100%' cellspacing='0' cellpadding='3'>";
        if (!table.columns.empty()) {
            html += "<tr><td></td>";
            for (const Message& heading : table.columns)
                html += "<td style='" + quiet + "'>" + markedToHtml(translated(heading)) + "</td>";
            html += "</tr>";
        }
        const std::vector<int> widths = widthsOf(table, metrics);
        for (const Table::Row& row : table.rows) {
            const bool isMarked = row.mark != Mark::None && row.mark != Mark::Gone;
            html += cellsHtml(row, isMarked && !hasMarked, widths);
            hasMarked = hasMarked || isMarked;
        }
        html += "</table>";
        if (table.hiddenRows > 0)
            html += "<p style='margin:2px 0 0 22px;" + quiet + "'>" +
                    translated({procedures::kNotShown, {table.hiddenRows}}).toHtmlEscaped() + "</p>";
    }
    return html;
}

QString storyHtml(const StagedScene& staged) {
    const auto line = [](const QString& html) { return "<p style='margin:0 0 4px 0'>" + html + "</p>"; };
    QString html;
    for (const Message& sentence : staged.scene.sentences)
        html += line(markedToHtml(asSentence(sentence)));
    if (!staged.answer)
        return html;
    const Verdict verdict = staged.answer->verdict;
    const QColor color = verdict == Verdict::Yes  ? colors().yes
                         : verdict == Verdict::No ? colors().error
                                                  : colors().warning;
    const QString yes = staged.isFinite ? SceneStage::tr("Over finite models, the answer is yes.")
                                        : SceneStage::tr("The answer is yes.");
    const QString no = staged.isFinite ? SceneStage::tr("Over finite models, the answer is no.")
                                       : SceneStage::tr("The answer is no.");
    const QString word = verdict == Verdict::Yes  ? yes
                         : verdict == Verdict::No ? no
                                                  : SceneStage::tr("The answer is unknown.");
    return html + line("<b style='" + inkOf(color) + "'>" + word.toHtmlEscaped() + "</b> " +
                       markedToHtml(asSentence(staged.answer->reason)));
}

/// Scrolls no further than it must.
void revealMarkedRow(QTextBrowser& browser) {
    for (QTextBlock block = browser.document()->begin(); block.isValid(); block = block.next()) {
        if (block.begin().atEnd() ||
            !block.begin().fragment().charFormat().anchorNames().contains(kMarkedRow))
            continue;
        const int top =
            static_cast<int>(browser.document()->documentLayout()->blockBoundingRect(block).top());
        const int room = browser.viewport()->height();
        QScrollBar* bar = browser.verticalScrollBar();
        if (top < bar->value() || top > bar->value() + room - 3 * browser.fontMetrics().height())
            bar->setValue(top - room / 3);
        return;
    }
}

} // namespace

SceneStage::SceneStage()
    : graph_(new GlidingCanvas), graphPart_(new QWidget), graphNote_(new ElidedLabel),
      tables_(new QTextBrowser), story_(new QTextBrowser), splitter_(new QSplitter) {
    graph_->setObjectName("sceneGraph");
    graph_->setAccessibleName(tr("Graph of this step"));
    graph_->setSmallestFit(0.5);
    setLook(graphPart_, "surface");
    setLook(graphNote_, "muted");
    graphNote_->setAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    graphNote_->setContentsMargins(12, 8, 8, 0);
    QBoxLayout* graphColumn = tightColumn(graphPart_);
    graphColumn->addWidget(graphNote_);
    graphColumn->addWidget(graph_, 1);
    tables_->setObjectName("sceneTables");
    tables_->setAccessibleName(tr("Tables of this step"));
    story_->setObjectName("sceneStory");
    story_->setAccessibleName(tr("What this step does"));
    for (QTextBrowser* browser : {tables_, story_})
        browser->document()->setDocumentMargin(10);
    splitter_->setHandleWidth(1);
    splitter_->setChildrenCollapsible(false);
    splitter_->addWidget(graphPart_);
    splitter_->addWidget(tables_);
    auto* rule = new QWidget;
    rule->setFixedHeight(1);
    setLook(rule, "footer");
    QBoxLayout* column = tightColumn(this);
    column->addWidget(splitter_, 1);
    column->addWidget(rule);
    column->addWidget(story_);
    setFocusProxy(story_);
    connect(story_->document()->documentLayout(), &QAbstractTextDocumentLayout::documentSizeChanged, this,
            &SceneStage::fitStory, Qt::QueuedConnection);
    withTheme(this, [this] { compose(); });
}

void SceneStage::present(std::shared_ptr<const StagedScene> staged, bool continues) {
    const bool samePhase = continues && staged_ && staged_->phase == staged->phase;
    const bool sameParts = samePhase && staged_->scene.tables.size() == staged->scene.tables.size() &&
                           staged_->diagram.boxes.empty() == staged->diagram.boxes.empty();
    staged_ = std::move(staged);
    const procedures::SceneGraph& graph = staged_->scene.graph;
    // A part that is about to be hidden must not take the keyboard out of the view.
    if ((graph_->hasFocus() && graph.nodes.empty()) || (tables_->hasFocus() && staged_->scene.tables.empty()))
        story_->setFocus();
    graphPart_->setVisible(!graph.nodes.empty());
    tables_->setVisible(!staged_->scene.tables.empty() || graph.nodes.empty());
    if (!samePhase)
        tables_->verticalScrollBar()->setValue(0);
    compose();
    // Within a phase the parts stay where they are, unless the tables outgrow theirs.
    const int widest =
        std::exchange(tablesWidth_, std::max(sameParts ? tablesWidth_ : 0, naturalTablesWidth()));
    if (!sameParts || tablesWidth_ > widest)
        arrange();
    graph_->present({staged_, &staged_->diagram}, samePhase);
    QStringList notes;
    if (!graph.title.empty())
        notes << withoutMarks(translated(graph.title));
    if (graph.hiddenNodes > 0)
        notes << translated({procedures::kNotShown, {graph.hiddenNodes}});
    graphNote_->setFullText(notes.join(" · "));
    graphNote_->setVisible(!notes.empty());
    revealMarkedRow(*tables_);
}

void SceneStage::remark(const QString& text) {
    story_->setPlainText(text);
}

void SceneStage::setStale(bool stale) {
    graph_->setStale(stale);
}

void SceneStage::compose() {
    if (!staged_)
        return;
    const int scrolled = tables_->verticalScrollBar()->value();
    tables_->setHtml(inFormulaOrder(tablesHtml(staged_->scene.tables, tables_->fontMetrics())));
    tables_->verticalScrollBar()->setValue(scrolled);
    story_->setHtml(inFormulaOrder(storyHtml(*staged_)));
    fitStory();
}

int SceneStage::naturalTablesWidth() const {
    int widest = 0;
    for (const Table& table : staged_->scene.tables) {
        const std::vector<int> widths = widthsOf(table, tables_->fontMetrics());
        widest = std::max(widest, std::accumulate(widths.begin(), widths.end(), kTableMargins));
    }
    return widest;
}

/// The tables stand beside the graph, where more of their rows show, unless it is much larger above them.
void SceneStage::arrange() {
    if (!staged_)
        return;
    std::size_t lines = 0;
    bool grows = false;
    for (const Table& table : staged_->scene.tables) {
        lines += table.rows.size() + 2;
        grows = grows || std::ranges::count(table.rows, Mark::Added, &Table::Row::mark) > 0;
    }
    const QSizeF room(width(), height() - story_->height());
    const double tall =
        std::min(kMostOfHeightForTables * room.height(),
                 grows ? room.height() : static_cast<double>(lines) * (tables_->fontMetrics().height() + 7));
    const double wide =
        std::clamp<double>(tablesWidth_, 0.3 * room.width(), kMostOfWidthForTables * room.width());
    const QSizeF graph = staged_->diagram.bounds().size().grownBy({20, 20, 20, 20});
    const auto scaleIn = [&](QSizeF part) {
        return std::min({kEasyScale, part.width() / graph.width(), part.height() / graph.height()});
    };
    // Rows that have to be broken count against standing beside it.
    const double unbroken = std::min(1.0, wide / std::max(1, tablesWidth_));
    const bool below =
        scaleIn(room - QSizeF(0, tall)) > scaleIn(room - QSizeF(wide, 0)) * std::sqrt(unbroken);
    splitter_->setOrientation(below ? Qt::Vertical : Qt::Horizontal);
    const double share = below ? tall / std::max(1.0, room.height()) : wide / std::max(1.0, room.width());
    splitter_->setSizes({qRound((1 - share) * 10'000), qRound(share * 10'000)}); // Only the ratio counts.
}

void SceneStage::fitStory() {
    const int usual = kLeastStoryLines * (story_->fontMetrics().height() + 4) + 22;
    const int needed = static_cast<int>(story_->document()->size().height()) + 2;
    story_->setFixedHeight(std::min(std::max(usual, height() * 2 / 5), std::max(usual, needed)));
}

void SceneStage::resizeEvent(QResizeEvent* event) {
    QWidget::resizeEvent(event);
    const int pixels = std::clamp(std::min(width() / 52, height() / 36), 15, 24);
    if (std::exchange(textPixels_, pixels) != pixels) {
        tables_->setFont(diagramFont(pixels - 1));
        story_->setFont(diagramFont(pixels));
        compose();
        tablesWidth_ = staged_ ? naturalTablesWidth() : 0;
    }
    fitStory();
    arrange();
}

} // namespace alcove
