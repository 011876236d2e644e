#include "widgets/views/tableau/story_pane.h"

#include "reasoner/present/tableau/transcript.h"
#include "widgets/theme/theme.h"
#include "widgets/workspace/right_to_left.h"
#include "widgets/workspace/text.h"

#include <QResizeEvent>

namespace alcove {
namespace {

/// Room for the usual step, so that the graph does not jump about as the sentences change.
constexpr int kUsualStoryLines = 4;

QString paragraph(const QString& html, const QString& style = {}) {
    return "<p style='margin:0 0 4px 0;" + style + "'>" + html + "</p>";
}

QString inked(const QColor& color) {
    return "color:" + color.name() + ';';
}

QString storyHeading(const QString& text) {
    return paragraph(text.toHtmlEscaped(),
                     "margin-top:8px;font-size:small;font-weight:bold;" + inked(colors().muted));
}

QString rewritingHtml(const calculus::Introduction::Rewriting& rewriting) {
    QStringList forms;
    for (const std::string& form : rewriting.forms)
        forms << markedToHtml(toQString(form));
    if (rewriting.axiom != calculus::kNone)
        forms[0] = QString("<a href='%1' style='text-decoration:none;%2'>")
                       .arg(rewriting.axiom)
                       .arg(inked(colors().text)) +
                   forms[0] + "</a>";
    return paragraph(
        forms.join("<br>&nbsp;&nbsp;&nbsp;<span style='" + inked(colors().muted) + "'>⇝</span>&nbsp;&nbsp;"));
}

QString introductionHtml(const Frame& frame, const calculus::Introduction& introduction) {
    QString html;
    for (const Message& sentence : introduction.sentences)
        html += paragraph(markedToHtml(markedSentence(sentence)));
    if (!frame.axioms.empty())
        html += storyHeading(StoryPane::tr("Axioms"));
    for (const QString& axiom : frame.axioms)
        html += paragraph(markedToHtml(axiom));
    if (!introduction.rewritings.empty())
        html += storyHeading(translated({calculus::kNormalFormHeading}));
    for (const calculus::Introduction::Rewriting& rewriting : introduction.rewritings)
        html += rewritingHtml(rewriting);
    if (introduction.moreRewritings > 0)
        html +=
            paragraph(translated({calculus::kMoreLeftOut, {introduction.moreRewritings}}).toHtmlEscaped());
    return html;
}

QString sentenceHtml(const calculus::Sentence& sentence) {
    using Topic = calculus::Sentence::Topic;
    const QString html = markedToHtml(markedSentence(sentence.message));
    if (sentence.topic == Topic::Rule)
        return paragraph(html);
    const QColor color = sentence.topic == Topic::Clash      ? colors().error
                         : sentence.topic == Topic::Complete ? colors().yes
                                                             : colors().muted;
    return paragraph(html, inked(color));
}

QString verdictHtml(const Frame& frame, Verdict verdict) {
    const QString word = verdict == Verdict::Yes  ? StoryPane::tr("Yes.")
                         : verdict == Verdict::No ? StoryPane::tr("No.")
                                                  : StoryPane::tr("No verdict.");
    const QColor color = verdict == Verdict::Yes  ? colors().yes
                         : verdict == Verdict::No ? colors().error
                                                  : colors().warning;
    return paragraph("<b style='" + inked(color) + "'>" + word.toHtmlEscaped() + "</b> " +
                     markedToHtml(markedSentence(frame.conclusion)));
}

} // namespace

StoryPane::StoryPane() {
    setAccessibleName(tr("What this step does"));
    setFont(diagramFont(15));
    setOpenLinks(false);
    document()->setDocumentMargin(10);
    connect(this, &QTextBrowser::anchorClicked, this,
            [this](const QUrl& link) { emit axiomRequested(link.toString().toUInt()); });
    withTheme(this, [this] { compose(); });
}

void StoryPane::present(std::shared_ptr<const Frame> frame) {
    frame_ = std::move(frame);
    remark({});
}

void StoryPane::remark(const QString& text) {
    remark_ = text;
    compose();
}

void StoryPane::compose() {
    if (!frame_)
        return;
    QString html;
    if (!remark_.isEmpty()) {
        for (const QString& line : remark_.split('\n'))
            html += paragraph(markedToHtml(line));
    } else {
        if (frame_->introduction)
            html = introductionHtml(*frame_, *frame_->introduction);
        // The graph shows the first facts better than a sentence would.
        for (const calculus::Sentence& sentence : frame_->sentences)
            if (!frame_->introduction || sentence.topic != calculus::Sentence::Topic::Rule)
                html += sentenceHtml(sentence);
        if (frame_->verdict)
            html += verdictHtml(*frame_, *frame_->verdict);
    }
    setHtml(inFormulaOrder(html));
    fitHeight();
}

void StoryPane::setTallest(int height) {
    tallest_ = height;
    fitHeight();
}

void StoryPane::fitHeight() {
    const int usual = kUsualStoryLines * (fontMetrics().height() + 4) + 22;
    setFixedHeight(std::min(tallest_, std::max(usual, static_cast<int>(document()->size().height()) + 2)));
}

void StoryPane::resizeEvent(QResizeEvent* event) {
    QTextBrowser::resizeEvent(event);
    if (event->size().width() != event->oldSize().width())
        QMetaObject::invokeMethod(this, &StoryPane::fitHeight, Qt::QueuedConnection);
}

} // namespace alcove
