#include "app/document/import_downloader.h"

#include "app/document/document.h"
#include "widgets/panels/authoring/choice_bar.h"
#include "widgets/parts/controls.h"
#include "widgets/parts/files.h"
#include "widgets/workspace/text.h"

#include <QBoxLayout>
#include <QDialog>
#include <QDialogButtonBox>
#include <QDir>
#include <QLabel>
#include <QPlainTextEdit>
#include <QPushButton>

namespace alcove {

ImportDownloader::ImportDownloader(Document& document, ChoiceBar& bar, QWidget& window)
    : document_(document), bar_(bar), window_(window),
      job_(document.workspace().jobs(), Job::Purpose::Reading) {
    connect(&document.workspace(), &Workspace::snapshotChanged, this, &ImportDownloader::followSnapshot);
    connect(&document, &Document::aboutToLoad, this, [this] { answered_.clear(); });
}

void ImportDownloader::withdrawOffer() {
    if (bar_.text() == std::exchange(offered_, {}))
        bar_.say({});
}

void ImportDownloader::followSnapshot() {
    wanted_ = download::webImportsOf(*document_.workspace().snapshot()->kb, origins_);
    if (!canRun() ||
        std::ranges::all_of(wanted_, [&](const auto& import) { return answered_.contains(import.address); }))
        return withdrawOffer();
    // It neither pushes a more urgent question aside, nor springs up while an import is being typed.
    const bool barIsFree = bar_.text().isEmpty() && (!document_.isModified() || !origins_.empty());
    if (!barIsFree && (offered_.isEmpty() || bar_.text() != offered_))
        return;
    offered_ = tr("%Ln missing import(s) may be on the web.", nullptr, static_cast<int>(wanted_.size()));
    const auto decline = [this] {
        for (const download::WebImport& import : wanted_)
            answered_.insert(import.address);
    };
    bar_.offer(offered_, {{tr("Download…"), [this] { run(); }}, {tr("Not Now"), decline}});
}

bool ImportDownloader::confirm(const std::vector<download::WebImport>& imports, const QString& folder) {
    QDialog dialog(&window_);
    dialog.setWindowTitle(tr("Download Imports"));
    auto* column = new QVBoxLayout(&dialog);
    column->setContentsMargins(18, 18, 18, 14);
    column->setSpacing(10);
    const auto addText = [&](const QString& text) {
        QLabel* label = plainLabel();
        label->setText(text);
        label->setWordWrap(true);
        column->addWidget(label);
    };
    addText(tr("Alcove will connect to these addresses, and follow their redirects:"));
    QStringList addresses;
    for (const download::WebImport& import : imports)
        addresses << toQString(import.address);
    auto* list = new QPlainTextEdit(addresses.join('\n'));
    list->setReadOnly(true);
    list->setTabChangesFocus(true);
    list->setAccessibleName(tr("Addresses"));
    const int rows = std::clamp(static_cast<int>(imports.size()) + 1, 3, 12);
    list->setFixedHeight(list->fontMetrics().lineSpacing() * rows + 16);
    column->addWidget(list);
    addText(tr("The files go into %1 and are noted in catalog-v001.xml. No file is overwritten.")
                .arg(QDir(folder).filePath("imports")));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    QPushButton* go = buttons->addButton(tr("Download"), QDialogButtonBox::AcceptRole);
    connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    column->addSpacing(4);
    column->addWidget(buttons);
    go->setDefault(true);
    go->setFocus();
    constexpr int kWidth = 600;
    dialog.resize(kWidth, column->totalHeightForWidth(kWidth));
    return dialog.exec() == QDialog::Accepted;
}

void ImportDownloader::run() {
    Workspace& workspace = document_.workspace();
    const QString path = document_.origin().path;
    if (job_.isRunning())
        return workspace.notify(tr("The download has not finished yet."));
    if (wanted_.empty())
        return workspace.notify(tr("No missing import has an http or https address."));
    if (path.isEmpty())
        return reportFailure(&window_, tr("Nothing was downloaded."),
                             tr("Save the text first: its imports are kept beside it."));
    // A copy, so that only what the user has seen is fetched, whatever snapshot comes meanwhile.
    const std::vector<download::WebImport> imports = wanted_;
    for (const download::WebImport& import : imports)
        answered_.insert(import.address);
    withdrawOffer();
    if (!confirm(imports, QFileInfo(path).path()))
        return;

    const auto results = std::make_shared<std::vector<download::Download>>();
    const auto take = [this, results, count = imports.size()](const download::Download& result) {
        download::noteOrigin(result, origins_);
        results->push_back(result);
        if (results->size() == count) {
            job_.cancel();
            finish(*results, {});
        }
    };
    job_.stream(
        [imports, take, document = toPath(path),
         memory = workspace.jobs().limits.memory](Budget& budget, const Job::Post& post) {
            budget.memoryLimit = memory;
            for (const download::WebImport& import : imports)
                post([take, result = download::downloadImport(import, document, {}, budget)] {
                    take(result);
                });
        },
        [this, results](const Message& reason) { finish(*results, reason); });
}

void ImportDownloader::finish(const std::vector<download::Download>& results, const Message& interruption) {
    constexpr qsizetype kMostReasons = 8;
    QStringList reasons;
    for (const download::Download& result : results)
        if (result.failure)
            reasons << shortened(toQString(result.import.address), 200) + '\n' + asSentence(*result.failure);
    const auto failures = static_cast<int>(reasons.size());
    const int arrived = static_cast<int>(results.size()) - failures;
    if (arrived > 0)
        emit downloaded();
    document_.workspace().notify(
        interruption.empty() ? tr("Downloaded %Ln import(s).", nullptr, arrived)
                             : tr("The download ended early, because %1.").arg(translated(interruption)));
    if (failures > kMostReasons)
        reasons = reasons.first(kMostReasons) << tr("and %L1 more").arg(failures - kMostReasons);
    if (failures > 0)
        reportFailure(&window_, tr("%Ln import(s) could not be downloaded.", nullptr, failures),
                      reasons.join("\n\n"));
}

} // namespace alcove
