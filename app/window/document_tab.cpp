#include "app/window/document_tab.h"

#include "app/window/preferences.h"
#include "app/window/status_bar.h"
#include "reasoner/formats/imports/catalog.h"
#include "reasoner/formats/imports/import_report.h"
#include "widgets/editor/dl_editor.h"
#include "widgets/panels/authoring/choice_bar.h"
#include "widgets/panels/problems/drawer.h"
#include "widgets/panels/problems/problem_list.h"
#include "widgets/parts/controls.h"
#include "widgets/parts/files.h"
#include "widgets/workspace/text.h"

#include <QBoxLayout>
#include <QFileDialog>

namespace alcove {

DocumentTab::DocumentTab(const Preferences& preferences, QWidget* parent)
    : QWidget(parent), bench_(std::make_unique<Workbench>(workspace_, this)),
      document_(workspace_, *bench_->editor), reasoner_(document_), saver_(document_, *this),
      inferenceExport_(document_, saver_, *this), watcher_(document_, saver_, *bench_->choice),
      importWatcher_(document_), downloader_(document_, *bench_->choice, *this),
      recovery_(document_, preferences.recoveryFolder),
      statusBar_(std::make_unique<StatusBar>(workspace_, reasoner_, bench_->drawer->toggles())) {
    workspace_.jobs().limits = preferences.limits;
    QBoxLayout* column = tightColumn(this);
    column->addWidget(bench_.get(), 1);
    column->addWidget(statusBar_.get());
    setFocusProxy(bench_->editor);

    connect(&document_, &Document::restored, this, &DocumentTab::announceRestored);
    connect(&document_, &Document::translationOutdated, this, &DocumentTab::offerRetranslation);
    connect(&watcher_, &FileWatcher::checking, &importWatcher_, &ImportWatcher::check);
    connect(&importWatcher_, &ImportWatcher::changed, &document_, &Document::followImports);
    connect(&downloader_, &ImportDownloader::downloaded, &document_, &Document::followImports);
    connect(&recovery_, &Recovery::failed, this, [this](const QString& reason) {
        bench_->notice->say(
            tr("No copy of the unsaved text can be kept, so a crash would lose it: %1").arg(reason));
    });
    connect(&reasoner_, &LiveReasoner::diagnosticsChanged, this, &DocumentTab::showDiagnostics);
    connect(&reasoner_, &LiveReasoner::repliesChanged, this,
            [this] { bench_->editor->showReplies(reasoner_.replies()); });
    connect(bench_->editor, &TextEditor::aboutToChange, this, [this] { standsIn = false; });
    connect(bench_->editor, &DlEditor::locateImportRequested, this, &DocumentTab::locateImport,
            Qt::QueuedConnection);
    connect(bench_->problems, &ProblemList::locateImportRequested, this, &DocumentTab::locateImport,
            Qt::QueuedConnection);
    connect(bench_->problems, &ProblemList::downloadImportsRequested, this, &DocumentTab::downloadImports,
            Qt::QueuedConnection);
    showDiagnostics();
}

DocumentTab::~DocumentTab() = default;

bool DocumentTab::isBlank() const {
    return document_.path().isEmpty() && !document_.isOpening() && bench_->editor->byteCount() == 0 &&
           !bench_->editor->isUndoAvailable();
}

void DocumentTab::showDiagnostics() {
    bench_->editor->showDiagnostics(reasoner_.diagnostics());
    bench_->showProblems(reasoner_.diagnostics());
}

void DocumentTab::locateImport(const QString& iri) {
    const QString path = document_.origin().path;
    if (path.isEmpty())
        return bench_->notice->say(
            tr("Save the text first: where its imports lie is noted in a catalog beside it."));
    std::filesystem::path importer = toPath(path);
    const KnowledgeBase& kb = *workspace_.snapshot()->kb;
    if (const auto missing = std::ranges::find_if(kb.diagnostics,
                                                  [wanted = iri.toStdString()](const Diagnostic& d) {
                                                      return d.message.code() == kMissingImport.code &&
                                                             d.message.arguments.front().text == wanted;
                                                  });
        missing != kb.diagnostics.end() && missing->span.source != 0)
        importer = formats::documentToNoteBeside(kb, *missing);
    const QStringList located =
        askForFiles(this, tr("Locate %1").arg(shortened(iri, 100)), QFileInfo(path).absolutePath(), false);
    if (located.isEmpty())
        return;
    if (const std::optional<Message> failure =
            rememberImport(importer, iri.toStdString(), toPath(located.front())))
        return reportFailure(this, tr("The place of the import could not be noted."), asSentence(*failure));
    workspace_.notify(tr("Noted in catalog-v001.xml."));
    document_.followImports();
}

void DocumentTab::offerRetranslation() {
    bench_->choice->offer(
        tr("With its imports as they are now, %1 reads differently. Reloading replaces your unsaved changes.")
            .arg(document_.name()),
        {{tr("Reload"), [this] { document_.reload(); }}, {tr("Not Now")}});
}

void DocumentTab::announceRestored() {
    std::vector<ChoiceBar::Choice> choices{{tr("Keep It")}};
    if (QFileInfo::exists(document_.origin().path))
        choices.push_back({tr("Go Back to the File"), [this] { document_.reload(); }});
    bench_->choice->offer(tr("Alcove did not end in order. This is the text that you had not saved."),
                          choices);
}

QStringList askForFiles(QWidget* parent, const QString& title, const QString& folder, bool several) {
    QStringList patterns{"*.rdf", "*.xml", "*.gz"};
    for (const FormatInfo& info : kFormats)
        patterns << '*' + toQString(info.extension);
    QFileDialog dialog(parent, title, folder,
                       DocumentTab::tr("Knowledge bases (%1)").arg(patterns.join(' ')) + ";;" +
                           DocumentTab::tr("All files (*)"));
    dialog.setFileMode(several ? QFileDialog::ExistingFiles : QFileDialog::ExistingFile);
    return dialog.exec() == QDialog::Accepted ? dialog.selectedFiles() : QStringList();
}

} // namespace alcove
