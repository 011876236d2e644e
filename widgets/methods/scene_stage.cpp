#include "widgets/methods/scene_stage.h"

#include "widgets/parts/controls.h"
#include "widgets/tableau/gliding_canvas.h"
#include "widgets/theme/theme.h"
#include "widgets/workspace/text.h"

#include <QAbstractTextDocumentLayout>
#include <QBoxLayout>
#include <QLabel>
#include <QScrollBar>
#include <QSplitter>
#include <QTextBlock>
#include <QTextBrowser>

namespace alcove {
namespace {

using procedures::Mark;
using procedures::Table;

constexpr int kLeastStoryLines = 4;
constexpr const char* kMarkedRow = "marked";

QString inkOf(const QColor& color) {
    return "color:" + color.name() + ';';
}

QString cellsHtml(const Table::Row& row, bool isFirstMarked, std::size_t columns) {
    constexpr std::array kSigns{"", "•", "+", "✗", "★", "✗"};
    const QColor color = row.mark == Mark::Gone ? colors().muted : colorOf(emphasisOf(row.mark), colors());
    const bool isTinted = row.mark != Mark::None && row.mark != Mark::Gone;
    const bool isStruck = row.mark == Mark::Failed || row.mark == Mark::Gone;
    QString html = isTinted ? "<tr bgcolor='" + colors().tint(color, 0.16F).name() + "'>" : "<tr>";
    const QString sign = row.mark == Mark::None ? "&nbsp;" : kSigns[static_cast<std::size_t>(row.mark)];
    html += "<td width='14' align='center' style='" + inkOf(color) + "'>" +
            (isFirstMarked ? QString("<a name='%1'>").arg(kMarkedRow) + sign + "</a>" : sign) + "</td>";
    for (std::size_t at = 0; at < columns; ++at) {
        const QString text = at < row.cells.size() ? translated(row.cells[at]) : QString();
        html += QString("<td style='") + (isStruck ? "text-decoration:line-through;" : "") +
                (row.mark == Mark::Gone ? inkOf(color) + "'>" + withoutMarks(text).toHtmlEscaped()
                                        : "'>" + markedToHtml(text)) +
                "</td>";
    }
    return html + "</tr>";
}

std::size_t columnsOf(const Table& table) {
    std::size_t columns = table.columns.size();
    for (const Table::Row& row : table.rows)
        columns = std::max(columns, row.cells.size());
    return columns;
}

QString tablesHtml(std::span<const Table> tables) {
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
        const std::size_t columns = columnsOf(table);
        for (const Table::Row& row : table.rows) {
            const bool isMarked = row.mark != Mark::None && row.mark != Mark::Gone;
            html += cellsHtml(row, isMarked && !hasMarked, columns);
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
    const QString word = verdict == Verdict::Yes  ? SceneStage::tr("The answer is yes.")
                         : verdict == Verdict::No ? SceneStage::tr("The answer is no.")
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
    : graph_(new GlidingCanvas), graphNote_(plainLabel("muted")), tables_(new QTextBrowser),
      story_(new QTextBrowser), splitter_(new QSplitter) {
    graph_->setObjectName("sceneGraph");
    graph_->setAccessibleName(tr("Graph of this step"));
    graph_->setSmallestFit(0.6);
    graph_->setCornerNote(graphNote_);
    tables_->setObjectName("sceneTables");
    tables_->setAccessibleName(tr("Tables of this step"));
    story_->setObjectName("sceneStory");
    story_->setAccessibleName(tr("What this step does"));
    for (QTextBrowser* browser : {tables_, story_})
        browser->document()->setDocumentMargin(10);
    splitter_->setHandleWidth(1);
    splitter_->setChildrenCollapsible(false);
    splitter_->addWidget(graph_);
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
    const procedures::Graph& graph = staged_->scene.graph;
    // A part that is about to be hidden must not take the keyboard out of the view.
    if ((graph_->hasFocus() && graph.nodes.empty()) || (tables_->hasFocus() && staged_->scene.tables.empty()))
        story_->setFocus();
    graph_->setVisible(!graph.nodes.empty());
    tables_->setVisible(!staged_->scene.tables.empty() || graph.nodes.empty());
    if (!samePhase)
        tables_->verticalScrollBar()->setValue(0);
    compose();
    if (!sameParts)
        arrange();
    graph_->present({staged_, &staged_->diagram}, samePhase);
    QStringList notes;
    if (!graph.title.empty())
        notes << withoutMarks(translated(graph.title));
    if (graph.hiddenNodes > 0)
        notes << translated({procedures::kNotShown, {graph.hiddenNodes}});
    graphNote_->setText(notes.join(" · "));
    graphNote_->adjustSize();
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
    tables_->setHtml(tablesHtml(staged_->scene.tables));
    tables_->verticalScrollBar()->setValue(scrolled);
    story_->setHtml(storyHtml(*staged_));
    fitStory();
}

/// Narrow tables stand beside the graph, and wide ones below it unless the stage is wide too.
void SceneStage::arrange() {
    if (!staged_)
        return;
    const bool isWide =
        std::ranges::any_of(staged_->scene.tables, [](const Table& table) { return columnsOf(table) > 1; });
    const bool below = isWide && width() < height() * 3 / 2;
    splitter_->setOrientation(below ? Qt::Vertical : Qt::Horizontal);
    // A short table leaves the graph more room, unless it is still growing.
    std::size_t lines = 0;
    bool grows = false;
    for (const Table& table : staged_->scene.tables) {
        lines += table.rows.size() + 1;
        grows = grows || std::ranges::count(table.rows, Mark::Added, &Table::Row::mark) > 0;
    }
    const int share = !below ? (isWide ? 48 : 37) : lines <= 3 && !grows ? 24 : 45;
    splitter_->setSizes({(100 - share) * 100, share * 100}); // Only the ratio counts.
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
    }
    fitStory();
    arrange();
}

} // namespace alcove
