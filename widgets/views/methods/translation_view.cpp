#include "widgets/views/methods/translation_view.h"

#include "reasoner/logic/anonymous_individuals.h"
#include "reasoner/services/methods.h"
#include "reasoner/textbook/fragment.h"
#include "widgets/parts/controls.h"
#include "widgets/parts/files.h"
#include "widgets/parts/formula.h"
#include "widgets/stepping/stepper.h"
#include "widgets/theme/icons.h"
#include "widgets/workspace/right_to_left.h"
#include "widgets/workspace/text.h"

#include <QActionGroup>
#include <QApplication>
#include <QBoxLayout>
#include <QClipboard>
#include <QComboBox>
#include <QScrollBar>
#include <QTextBrowser>

namespace alcove {

using procedures::Transformation;

/// What one transformation gives, or why it gives nothing.
struct TranslatedText {
    const Transformation* transformation = nullptr;
    std::string text;
    QStringList lines; ///< The first ones.
    std::size_t moreLines = 0;
    QStringList notes;
};

namespace {

constexpr qsizetype kMostLinesAlone = 400;
constexpr qsizetype kMostLinesAmongAll = 12;
constexpr qsizetype kLongestTranslatedLine = 1500;
/// Long lines count as several, since the GUI thread sets them.
constexpr qsizetype kUsualLineLength = 120;
constexpr qsizetype kMostNotes = 24;

TranslatedText readingOf(const Transformation& transformation, const procedures::Source& source,
                         qsizetype mostLines, Budget& budget) {
    TranslatedText reading{&transformation};
    procedures::Translation translation;
    try {
        translation = transformation.apply(source, budget);
    } catch (const Interrupted& refusal) {
        budget.check();
        reading.notes << asSentence(refusal.reason);
        return reading;
    }
    const std::size_t omitted = translation.omitted.size();
    if (omitted > 0 && omitted == source.axioms.size() + source.queries.size()) {
        reading.notes << TranslationView::tr("This cannot be expressed in it.");
        return reading;
    }
    if (omitted > 0)
        reading.notes << TranslationView::tr(
                             "Statements that it cannot express are left out: %L1, such as %2.")
                             .arg(omitted)
                             .arg(
                                 toQString(procedures::briefly(source.terms(), translation.omitted.front())));
    for (const Message& note : translation.notes)
        reading.notes << asSentence(note);
    if (const qsizetype surplus = reading.notes.size() - kMostNotes; surplus > 1) {
        reading.notes.resize(kMostNotes);
        reading.notes << translated({procedures::kNotShown, {static_cast<std::size_t>(surplus)}});
    }
    reading.text = std::move(translation.text);
    std::string_view rest = reading.text;
    for (qsizetype shown = 0; !rest.empty() && shown < mostLines;
         shown += 1 + reading.lines.back().size() / kUsualLineLength) {
        const std::size_t end = std::min(rest.find('\n'), rest.size() - 1);
        reading.lines << shortened(
            toQString(rest.substr(0, std::min<std::size_t>(end, 4 * kLongestTranslatedLine))),
            kLongestTranslatedLine);
        rest.remove_prefix(end + 1);
    }
    reading.moreLines = static_cast<std::size_t>(std::ranges::count(rest, '\n'));
    return reading;
}

QString sheetLine(const QString& html, const QString& style) {
    return "<p style=\"margin:0 0 3px 0;" + style + "\">" + (html.isEmpty() ? "&nbsp;" : html) + "</p>";
}

QString quietLine(const QString& text) {
    return sheetLine(text.toHtmlEscaped(), "color:" + colors().muted.name());
}

QString sheetLink(const QString& target, const QString& text, const QColor& color) {
    return "<a href='" + target + "' style='text-decoration:none;color:" + color.name() + "'>" +
           text.toHtmlEscaped() + "</a>";
}

QString linesHtml(const Snapshot& snapshot, const TranslatedText& reading) {
    const Transformation& transformation = *reading.transformation;
    const bool isProse = transformation.id == "english";
    const bool hasNames = !isProse && (transformation.suffix == "dl" || transformation.suffix == "txt");
    const QString font = isProse ? QString() : "font-family:'" + codeFont().family() + "';";
    QString html;
    for (const QString& line : reading.lines)
        html += sheetLine(
            hasNames && !line.isEmpty() ? formulaHtml(snapshot, line) : line.toHtmlEscaped(),
            font + QString("font-size:%1pt;margin-left:18px;text-indent:-18px").arg(codeFont().pointSizeF()));
    if (reading.moreLines > 0)
        html += quietLine(TranslationView::tr("Further lines, which copying and exporting include: %L1")
                              .arg(reading.moreLines));
    return html;
}

} // namespace

struct TranslationView::Sheet {
    SnapshotPtr snapshot;
    QString place;   ///< Of the statement; empty for the whole file.
    QString subject; ///< The statement.
    std::vector<TranslatedText> readings;
    QString failure;
};

TranslationView::TranslationView(Workspace& workspace)
    : View(workspace), job_(workspace.jobs()), exportJob_(workspace.jobs(), Job::Purpose::Reading),
      target_(new QComboBox), page_(new QTextBrowser) {
    page_->setAccessibleName(tr("Translations"));
    page_->setOpenLinks(false);
    page_->document()->setDocumentMargin(16);
    QBoxLayout* column = tightColumn(this);
    column->addWidget(buildToolBar());
    column->addWidget(page_);
    setFocusProxy(page_);
    withTheme(this, [this] { compose(); });

    connect(page_, &QTextBrowser::anchorClicked, this, &TranslationView::follow);
    connect(&workspace, &Workspace::snapshotChanged, this,
            [this] { axiom_ = this->workspace().selection().axiom; });
    connect(&workspace, &Workspace::questionChanged, this, &View::invalidate);
    connect(&workspace, &Workspace::selectionChanged, this, [this] {
        const std::optional<AxiomIndex> axiom = this->workspace().selection().axiom;
        if (axiom && std::exchange(axiom_, axiom) != axiom && atCursor_->isChecked())
            invalidate();
    });
    connect(&workspace, &Workspace::viewRequested, this, [this](const QString& id) {
        const int entry =
            id.section('/', 0, 0) == kId && id.contains('/') ? target_->findData(id.section('/', 1)) : -1;
        if (entry < 0)
            return;
        wholeFile_->setChecked(true);
        target_->setCurrentIndex(entry);
        invalidate();
        this->workspace().showView(kId);
    });
}

QWidget* TranslationView::buildToolBar() {
    QToolBar* toolBar = viewToolBar();
    target_->setAccessibleName(tr("Translate into"));
    target_->addItem(tr("All translations"), QString());
    for (const Transformation& transformation : allTransformations()) {
        target_->addItem(translated({transformation.title}), toQString(transformation.id));
        target_->setItemData(target_->count() - 1, asSentence({transformation.summary}), Qt::ToolTipRole);
    }
    target_->setMaxVisibleItems(target_->count());
    connect(target_, &QComboBox::currentIndexChanged, this, &View::invalidate);
    toolBar->addWidget(target_);
    toolBar->addSeparator();

    const auto add = [&](const QString& name, const QString& text, Qt::Key key, auto action) {
        QAction* added = keyedAction(page_, name, text, {key});
        connect(added, &QAction::triggered, this, action);
        toolBar->addAction(added);
        return added;
    };
    atCursor_ = add("atCursor", tr("At the cursor"), Qt::Key_A, &View::invalidate);
    wholeFile_ = add("wholeFile", tr("Whole file"), Qt::Key_W, &View::invalidate);
    auto* scopes = new QActionGroup(this);
    for (QAction* scope : {atCursor_, wholeFile_})
        scopes->addAction(scope)->setCheckable(true);
    atCursor_->setChecked(true);
    addStretch(toolBar);
    copy_ = add("copyTranslation", tr("Copy"), Qt::Key_C, [this] { follow(QUrl("copy:0")); });
    copy_->setIcon(icon("copy"));
    export_ = add("view.export", tr("Export"), Qt::Key_E, &TranslationView::askAndExport);
    export_->setIcon(icon("export"));
    makeReachable(toolBar);
    return toolBar;
}

void TranslationView::refresh() {
    const SnapshotPtr& snapshot = workspace().snapshot();
    const KnowledgeBase& kb = *snapshot->kb;
    const std::optional<Question>& question = workspace().question();
    Sheet sheet{snapshot};
    std::optional<Term> axiom;
    bool isWhole = wholeFile_->isChecked();
    if (!isWhole && axiom_ && *axiom_ < kb.axioms.size() &&
        isLogicalAxiom(kb.terms->kind(kb.axioms[*axiom_].body))) {
        axiom = kb.axioms[*axiom_].body;
        sheet.place = tr("The axiom at %1").arg(placeText(kb, kb.axioms[*axiom_].span));
    } else if (!isWhole && question) {
        sheet.place = tr("The question");
        sheet.subject = workspace().questionText();
    } else if (!isWhole) {
        job_.cancel();
        sheet_.reset();
        return compose();
    }
    const Transformation* only = findTransformation(target_->currentData().toString().toStdString());
    const auto work = [sheet, axiom, question, isWhole, only](Budget& budget) mutable {
        const KnowledgeBase& base = *sheet.snapshot->kb;
        procedures::Source source{base, {}, {}, isWhole};
        if (axiom) {
            source.axioms = {*axiom};
            sheet.subject = sheet.snapshot->names.code(*axiom);
        } else if (question) {
            source.queries = {{*question}};
        }
        if (isWhole) {
            source.axioms = logicalAxioms(base);
            for (const Query& query : base.queries)
                source.queries.push_back(
                    {existentialReading(*base.terms, query.question), query.expects, query.span});
        }
        for (const Transformation& transformation :
             only != nullptr ? std::span(only, 1) : allTransformations())
            sheet.readings.push_back(readingOf(
                transformation, source, only != nullptr ? kMostLinesAlone : kMostLinesAmongAll, budget));
        return std::make_shared<const Sheet>(std::move(sheet));
    };
    const auto take = [this](std::shared_ptr<const Sheet> result) {
        discardInBackground(std::exchange(sheet_, std::move(result)));
        compose();
    };
    copy_->setEnabled(false);
    export_->setEnabled(false);
    // An earlier page stays while the cursor moves or the text changes, but must not pass for another choice.
    if (const std::pair choice(target_->currentIndex(), isWhole);
        std::exchange(choice_, choice) != choice || !sheet_)
        page_->setHtml(quietLine(tr("Translating…")));
    job_.run(work, take, [take](const Message& reason) {
        take(std::make_shared<const Sheet>(Sheet{.failure = asSentence(reason)}));
    });
}

void TranslationView::compose() {
    const bool isOne = sheet_ && sheet_->readings.size() == 1;
    for (QAction* action : {copy_, export_})
        action->setEnabled(isOne && !sheet_->readings[0].text.empty());
    const auto heading = [](const QString& html, int above) {
        return sheetLine(html, QString("margin-top:%1px;font-weight:bold;color:").arg(above) +
                                   colors().muted.name());
    };
    QString html;
    if (!sheet_) {
        html =
            sheetLine(tr("Read an axiom in other languages").toHtmlEscaped(),
                      "font-size:large;font-weight:bold") +
            quietLine(tr("Put the cursor in an axiom, or ask a question below, to see it in normal forms, "
                         "in first-order and modal logic, in LaTeX and in English.")) +
            sheetLine(sheetLink("whole:", tr("Translate the whole file"), colors().accent), "margin-top:8px");
    } else if (!sheet_->failure.isEmpty()) {
        html = quietLine(sheet_->failure);
    } else if (!sheet_->place.isEmpty()) {
        html = heading(sheet_->place.toHtmlEscaped(), 0) +
               sheetLine(formulaHtml(*sheet_->snapshot, sheet_->subject), {});
    }
    for (std::size_t at = 0; sheet_ && at < sheet_->readings.size(); ++at) {
        const TranslatedText& reading = sheet_->readings[at];
        QString title = translated({reading.transformation->title}).toHtmlEscaped();
        if (!isOne && !reading.text.empty())
            title += "&nbsp;&nbsp;<span style='font-weight:normal'>" +
                     sheetLink("copy:" + QString::number(at), tr("copy"), colors().accent) + "</span>";
        html += heading(title, html.isEmpty() ? 0 : 14);
        QString notes = isOne ? quietLine(asSentence({reading.transformation->summary})) : QString();
        for (const QString& note : reading.notes)
            notes += quietLine(note);
        const QString lines = linesHtml(*sheet_->snapshot, reading);
        html += isOne ? notes + sheetLine({}, "font-size:4px") + lines : lines + notes;
    }
    const int scrolled = page_->verticalScrollBar()->value();
    page_->setHtml(inFormulaOrder(html));
    page_->verticalScrollBar()->setValue(scrolled);
}

void TranslationView::follow(const QUrl& link) {
    if (link.scheme() == "whole")
        return wholeFile_->trigger();
    if (const std::size_t at = link.path().toUInt(); sheet_ && at < sheet_->readings.size()) {
        QApplication::clipboard()->setText(toQString(sheet_->readings[at].text));
        workspace().notify(tr("The translation was copied."));
    }
}

void TranslationView::askAndExport() {
    const Transformation& transformation = *sheet_->readings[0].transformation;
    const FileType type{translated({transformation.title}), toQString(transformation.suffix)};
    if (const auto target =
            askWhereToSave(this, tr("Export the translation"), toQString(transformation.id), {type}))
        exportTo(target->path);
}

void TranslationView::exportTo(const QString& path) {
    if (!sheet_ || sheet_->readings.empty())
        return;
    exportJob_.run([sheet = sheet_, path](Budget&) { return writeAtomically(path, sheet->readings[0].text); },
                   [this](const QString& error) {
                       error.isEmpty()
                           ? workspace().notify(tr("The translation was exported."))
                           : reportFailure(this, tr("The translation could not be exported."), error);
                   });
}

} // namespace alcove
