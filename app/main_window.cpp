#include "app/main_window.h"

#include "app/menus.h"
#include "app/status_bar.h"
#include "reasoner/formats/catalog.h"
#include "widgets/editor/dl_editor.h"
#include "widgets/parts/files.h"
#include "widgets/parts/notice_bar.h"
#include "widgets/problems/problem_list.h"
#include "widgets/theme/icons.h"
#include "widgets/workspace/text.h"

#include <QCloseEvent>
#include <QFileDialog>
#include <QScreen>

namespace alcove {

MainWindow::MainWindow(Preferences& preferences)
    : preferences_(preferences), bench_(std::make_unique<Workbench>(workspace_)),
      document_(workspace_, *bench_->editor), reasoner_(document_), saver_(document_, *this),
      inferenceExport_(document_, saver_, *this) {
    workspace_.jobs().limits = preferences.limits;
    setWindowIcon(QIcon(":/icons/alcove.svg"));
    setCentralWidget(bench_.get());
    addMenus(*this);
    setStatusBar(new StatusBar(workspace_, reasoner_, action("reason.stop"), action("view.problems")));
    if (!restoreGeometry(preferences.geometry))
        resize(kDefaultWindowSize.boundedTo(screen()->availableSize()));
    bench_->restoreColumns(preferences.columns);
    bench_->editor->zoomTo(preferences.textZoom);
    bench_->editor->setFocus();

    connect(&document_, &Document::stateChanged, this, &MainWindow::showDocumentState);
    connect(&document_, &Document::openFailed, bench_->notice, &NoticeBar::say);
    connect(&reasoner_, &LiveReasoner::diagnosticsChanged, this, &MainWindow::showDiagnostics);
    connect(&reasoner_, &LiveReasoner::repliesChanged, this,
            [this] { bench_->editor->showReplies(reasoner_.replies()); });
    connect(bench_->editor, &DlEditor::locateImportRequested, this, &MainWindow::locateImport,
            Qt::QueuedConnection);
    connect(bench_->problems, &ProblemList::locateImportRequested, this, &MainWindow::locateImport,
            Qt::QueuedConnection);
    connect(action("view.problems"), &QAction::triggered, this, [this](bool shown) {
        problemsDismissed_ = !shown;
        bench_->problems->setVisible(shown);
        if (shown)
            bench_->problems->setFocus();
    });
    showDocumentState();
    showDiagnostics();
}

MainWindow::~MainWindow() {
    delete statusBar(); // It refers to members, which go before Qt deletes the children.
}

QAction* MainWindow::action(const QString& id) const {
    return findChild<QAction*>(id);
}

void MainWindow::replaceDocument(const std::function<void()>& replace) {
    saver_.afterSavingOrDiscarding([this, replace] {
        bench_->notice->say({});
        workspace_.ask({});
        replace();
    });
}

void MainWindow::newDocument() {
    replaceDocument([this] { document_.start({}, tr("untitled.dl")); });
}

void MainWindow::openExample() {
    replaceDocument([this] {
        QFile example(":/examples/university.dl");
        document_.start(example.open(QIODevice::ReadOnly) ? example.readAll().toStdString() : "",
                        "university.dl");
    });
}

void MainWindow::openFile(const QString& path) {
    replaceDocument([this, path] { document_.open(path); });
}

void MainWindow::chooseFile() {
    if (const QString path = askForFile(tr("Open")); !path.isEmpty()) {
        preferences_.folder = QFileInfo(path).absolutePath();
        openFile(path);
    }
}

QString MainWindow::askForFile(const QString& title) {
    QStringList patterns{"*.rdf", "*.xml", "*.gz"};
    for (const FormatInfo& info : kFormats)
        patterns << '*' + toQString(info.extension);
    const QString& path = document_.origin().path;
    return QFileDialog::getOpenFileName(
        this, title, path.isEmpty() ? preferences_.folder : QFileInfo(path).absolutePath(),
        tr("Knowledge bases (%1)").arg(patterns.join(' ')) + ";;" + tr("All files (*)"));
}

void MainWindow::locateImport(const QString& iri) {
    if (document_.origin().path.isEmpty())
        return bench_->notice->say(
            tr("Save the text first: where its imports lie is noted in a catalog beside it."));
    const QString located = askForFile(tr("Locate %1").arg(shortened(iri, 100)));
    if (located.isEmpty())
        return;
    if (const std::optional<Message> failure =
            rememberImport(toPath(document_.origin().path), iri.toStdString(), toPath(located)))
        return reportFailure(this, tr("The place of the import could not be noted."), asSentence(*failure));
    workspace_.notify(tr("Noted in catalog-v001.xml."));
    reasoner_.restart();
}

void MainWindow::showDocumentState() {
    const Format format = document_.origin().format;
    QStringList remarks;
    if (document_.isModified())
        remarks << tr("edited");
    if (format != Format::Dl)
        remarks << tr("%1, shown in DL notation").arg(translated({infoOf(format).name}));
    bench_->showTitle(document_.name(), remarks.join("  ·  "));
    setWindowTitle(document_.name().replace("[*]", "[*][*]") + "[*] — Alcove");
    setWindowModified(document_.isModified());
}

void MainWindow::showDiagnostics() {
    const std::vector<Diagnostic>& diagnostics = reasoner_.diagnostics();
    bench_->editor->showDiagnostics(diagnostics);
    bench_->problems->setDiagnostics(diagnostics);
    const bool any = !diagnostics.empty();
    QAction* problems = action("view.problems");
    problems->setIconText(any ? tr("%Ln problem(s)", nullptr, static_cast<int>(diagnostics.size()))
                              : tr("No problems"));
    problems->setIcon(hasErrors(diagnostics) ? icon("error", &Colors::error)
                      : any                  ? icon("warning", &Colors::warning)
                                             : icon("check"));
    problems->setEnabled(any);
    problems->setChecked(any && !problemsDismissed_);
    bench_->problems->setVisible(problems->isChecked());
}

bool MainWindow::event(QEvent* event) {
    if (event->type() == QEvent::ThemeChange)
        QMetaObject::invokeMethod(this, followSystemTheme, Qt::QueuedConnection);
    return QMainWindow::event(event);
}

void MainWindow::closeEvent(QCloseEvent* event) {
    if (!mayClose_ && document_.isModified()) {
        event->ignore();
        const auto closeForGood = [this] {
            mayClose_ = true;
            close();
        };
        // Queued, since Qt ignores a close() from within a close event.
        QMetaObject::invokeMethod(
            this, [this, closeForGood] { saver_.afterSavingOrDiscarding(closeForGood); },
            Qt::QueuedConnection);
        return;
    }
    preferences_.geometry = saveGeometry();
    preferences_.columns = bench_->columns();
    preferences_.textZoom = static_cast<int>(bench_->editor->send(DlEditor::SCI_GETZOOM));
    preferences_.store();
    workspace_.jobs().cancelReasoning();
}

} // namespace alcove
