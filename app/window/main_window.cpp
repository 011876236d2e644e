#include "app/window/main_window.h"

#include "app/document/recovery_file.h"
#include "app/window/menus.h"
#include "app/window/tab_strip.h"
#include "widgets/editor/dl_editor.h"
#include "widgets/panels/gallery/course.h"
#include "widgets/parts/notice_bar.h"
#include "widgets/theme/application_font.h"
#include "widgets/workspace/text.h"

#include <QApplication>
#include <QCloseEvent>
#include <QDir>
#include <QMimeData>
#include <QScreen>
#include <QTabWidget>
#include <QTimer>
#include <QToolButton>

namespace alcove {
namespace {

/// Or the title bar would push the status bar off a small screen.
constexpr QSize kRoomForFrame{4, 40};

QStringList localFilesIn(const QMimeData& data) {
    QStringList paths;
    for (const QUrl& url : data.urls())
        if (url.isLocalFile())
            paths << url.toLocalFile();
    return paths;
}

} // namespace

MainWindow::MainWindow(Preferences& preferences) : preferences_(preferences), strip_(new TabStrip) {
    setWindowIcon(QIcon(":/icons/alcove.svg"));
    setAcceptDrops(true);
    setCentralWidget(strip_);
    if (!restoreGeometry(preferences.geometry))
        resize(kDefaultWindowSize.boundedTo(screen()->availableSize() - kRoomForFrame));
    tab_ = &addTab();
    addMenus(*this);

    connect(strip_, &TabStrip::currentChanged, this, &MainWindow::followCurrent);
    connect(strip_, &TabStrip::closeRequested, this, &MainWindow::closePage);
    connect(strip_->newButton, &QToolButton::clicked, this, &MainWindow::newDocument);
    connect(strip_->homeButton, &QToolButton::clicked, action("help.welcome"), &QAction::trigger);
    followCurrent();
}

MainWindow::~MainWindow() {
    // The tabs send signals while they go, and this object is then no longer whole.
    for (QObject* child : findChildren<QObject*>())
        child->disconnect(this);
}

std::vector<DocumentTab*> MainWindow::tabs() const {
    std::vector<DocumentTab*> all;
    for (QWidget* page : strip_->pages())
        if (auto* tab = qobject_cast<DocumentTab*>(page))
            all.push_back(tab);
    return all;
}

bool MainWindow::showsDocument() const {
    return strip_->current() == tab_;
}

QAction* MainWindow::action(const QString& id) const {
    return findChild<QAction*>(id);
}

DocumentTab& MainWindow::addTab() {
    auto* tab = new DocumentTab(preferences_, strip_->pageParent());
    strip_->add(tab);
    applyLayout(*tab);
    Document* document = &tab->document();
    connect(document, &Document::stateChanged, this, &MainWindow::showTitles);
    connect(document, &Document::originChanged, this, [this, document] {
        if (!document->origin().path.isEmpty())
            preferences_.noteRecent(document->origin().path);
    });
    connect(document, &Document::openFailed, this,
            [this, tab](const QString& message) { reportOpenFailure(*tab, message); });
    connect(&tab->workspace().jobs(), &Jobs::changed, this, &MainWindow::stateChanged);
    connect(&tab->workspace(), &Workspace::asLoadedChanged, this, &MainWindow::stateChanged);
    connect(tab->bench().editor, &DlEditor::menuRequested, this,
            [this](QPoint place) { showEditorMenu(*this, place); });
    return *tab;
}

DocumentTab& MainWindow::freeTab(bool replacesExample) {
    noteLayout();
    const bool isFree = tab_->isBlank() || (replacesExample && tab_->standsIn && document().path().isEmpty());
    DocumentTab& tab = isFree ? *tab_ : addTab();
    tab.standsIn = false;
    tab.bench().notice->say({});
    tab.workspace().ask({});
    tab.workspace().setAsLoaded(false);
    strip_->setCurrent(&tab);
    return tab;
}

void MainWindow::newDocument() {
    QString name = tr("untitled.dl");
    const auto isTaken = [&](DocumentTab* tab) { return tab->document().name() == name; };
    for (int number = 2; std::ranges::any_of(tabs(), isTaken); ++number)
        name = tr("untitled-%1.dl").arg(number);
    noteLayout();
    strip_->setCurrent(&addTab());
    document().start({}, name);
}

void MainWindow::openText(std::string text, const QString& name) {
    freeTab(false).document().start(std::move(text), name);
}

void MainWindow::openExample() {
    const Lesson example{.name = "university"};
    openText(example.text(), example.fileName());
    tab_->standsIn = tabs().size() == 1;
}

void MainWindow::openFile(const QString& path) {
    const QFileInfo file(path);
    for (DocumentTab* tab : tabs()) {
        const QFileInfo own(tab->document().path());
        if (!own.filePath().isEmpty() &&
            (file.exists() ? own == file : own.absoluteFilePath() == file.absoluteFilePath()))
            return strip_->setCurrent(tab);
    }
    freeTab(true).document().open(path);
}

void MainWindow::chooseFile() {
    const QString& own = document().origin().path;
    for (const QString& path :
         askForFiles(this, tr("Open"), own.isEmpty() ? preferences_.folder : QFileInfo(own).path(), true)) {
        preferences_.folder = QFileInfo(path).absolutePath();
        openFile(path);
    }
}

bool MainWindow::restoreUnsaved() {
    if (preferences_.recoveryFolder.isEmpty())
        return false;
    const auto orphans = RecoveryFile::claimOrphans(preferences_.recoveryFolder);
    for (const std::shared_ptr<RecoveryFile>& orphan : orphans)
        freeTab(true).recovery().restore(orphan);
    return !orphans.empty();
}

bool MainWindow::restoreSession() {
    QStringList files = preferences_.openFiles;
    files.removeIf([](const QString& path) { return !QFileInfo(path).isFile(); });
    for (const QString& path : files)
        openFile(path);
    if (files.contains(preferences_.currentFile)) {
        openFile(preferences_.currentFile);
        bench().showView(preferences_.view);
    }
    return !files.isEmpty();
}

void MainWindow::reportOpenFailure(DocumentTab& tab, const QString& message) {
    // A tab that was made for the file is of no use without it. What it had to say is passed on.
    QStringList messages{message};
    if (tab.isBlank() && tabs().size() > 1) {
        messages.prepend(tab.bench().notice->text());
        removePage(&tab);
        strip_->setCurrent(tab_);
    } else {
        strip_->setCurrent(&tab);
    }
    messages.prepend(bench().notice->text());
    messages.removeAll(QString());
    messages.removeDuplicates();
    bench().notice->say(shortened(messages.join('\n'), 2000));
    showTitles();
    emit openFailed(message);
}

QWidget* MainWindow::showPage(const QString& id, const QString& title,
                              const std::function<QWidget*()>& make) {
    const std::vector<QWidget*> pages = strip_->pages();
    const auto open = std::ranges::find(pages, id, &QWidget::objectName);
    QWidget* page = open != pages.end() ? *open : make();
    if (open == pages.end()) {
        page->setObjectName(id);
        page->setWindowTitle(title);
        strip_->add(page);
    }
    strip_->setCurrent(page);
    return page;
}

void MainWindow::closePage(QWidget* page) {
    if (std::ranges::count(strip_->pages(), page) == 0)
        return;
    auto* tab = qobject_cast<DocumentTab*>(page);
    if (tab == nullptr)
        return removePage(page);
    if (tab->document().isModified())
        strip_->setCurrent(tab);
    tab->saver().afterSavingOrDiscarding([this, tab] {
        tab->recovery().discard();
        removePage(tab);
    });
}

void MainWindow::removePage(QWidget* page) {
    noteLayout();
    if (auto* tab = qobject_cast<DocumentTab*>(page)) {
        tab->workspace().jobs().cancelReasoning();
        tab->document().disconnect(this);
        std::vector<DocumentTab*> others = tabs();
        std::erase(others, tab);
        if (tab == tab_)
            tab_ = others.empty() ? &addTab() : others.back();
        applyLayout(*tab_);
    }
    strip_->remove(page);
}

void MainWindow::followCurrent() {
    if (auto* tab = qobject_cast<DocumentTab*>(strip_->current()); tab != nullptr && tab != tab_) {
        noteLayout();
        tab_ = tab;
        applyLayout(*tab);
        tab->watcher().check();
    }
    strip_->current()->setFocus();
    showTitles();
}

void MainWindow::showTitles() {
    const std::vector<DocumentTab*> documents = tabs();
    for (QWidget* page : strip_->pages())
        if (qobject_cast<DocumentTab*>(page) == nullptr)
            strip_->describe(page, page->windowTitle(), {}, false);
    for (DocumentTab* tab : documents) {
        const Document& shown = tab->document();
        const bool hasNamesake = std::ranges::count(documents, shown.name(), [](DocumentTab* other) {
                                     return other->document().name();
                                 }) > 1;
        const QString folder =
            hasNamesake && !shown.path().isEmpty() ? QFileInfo(shown.path()).dir().dirName() + '/' : "";
        strip_->describe(tab, folder + shown.name(), shown.path(), shown.isModified());
    }

    const Origin& origin = document().origin();
    QStringList remarks;
    if (origin.format != Format::Dl)
        remarks << tr("%1, shown in DL notation").arg(translated({infoOf(origin.format).name}));
    if (origin.storage.encoding != Storage().encoding)
        remarks << toQString(origin.storage.encoding);
    if (origin.storage.lineEnd != LineEnd::Lf)
        remarks << (origin.storage.lineEnd == LineEnd::CrLf ? "CR LF" : "CR");
    strip_->setRemark(showsDocument() ? remarks.join("  ·  ") : QString());
    QString title = showsDocument() ? document().name() : strip_->current()->windowTitle();
    setWindowTitle(title.replace("[*]", "[*][*]") + "[*] — Alcove");
    setWindowModified(showsDocument() && document().isModified());
    emit stateChanged();
}

// All tabs share one layout, which is handed on from the one in front.
void MainWindow::noteLayout() {
    if (usualFont_ || !tab_->testAttribute(Qt::WA_WState_Created) || !isVisible())
        return;
    preferences_.columns = bench().columns();
    preferences_.textZoom = static_cast<int>(bench().editor->send(DlEditor::SCI_GETZOOM));
}

void MainWindow::applyLayout(DocumentTab& tab) {
    tab.bench().restoreColumns(preferences_.columns);
    tab.bench().editor->zoomTo(preferences_.textZoom);
    tab.bench().setPresenting(usualFont_.has_value());
}

void MainWindow::setPresenting(bool presenting) {
    constexpr double kPresentationPoints = 15;
    if (presenting == usualFont_.has_value())
        return;
    noteLayout();
    QFont font = usualFont_.value_or(QApplication::font());
    usualFont_ = presenting ? std::optional(font) : std::nullopt;
    if (presenting)
        font.setPointSizeF(std::max(kPresentationPoints, font.pointSizeF() * 1.3));
    applyFont(font);
    for (DocumentTab* tab : tabs())
        applyLayout(*tab);
}

bool MainWindow::waitUntilIdle(std::chrono::milliseconds patience) {
    QTimer deadline;
    deadline.setSingleShot(true);
    deadline.start(patience);
    const auto isBusy = [](DocumentTab* tab) { return tab->workspace().jobs().isBusy(); };
    // A posted event may post another, which may start a job. The last result has yet to be laid out, too.
    constexpr int kQuietRounds = 6;
    for (int quiet = 0; quiet < kQuietRounds;) {
        const bool busy = std::ranges::any_of(tabs(), isBusy);
        if (busy && !deadline.isActive())
            return false;
        QCoreApplication::processEvents(busy ? QEventLoop::WaitForMoreEvents : QEventLoop::AllEvents);
        quiet = busy || std::ranges::any_of(tabs(), isBusy) ? 0 : quiet + 1;
    }
    return true;
}

bool MainWindow::event(QEvent* event) {
    if (event->type() == QEvent::ThemeChange)
        QMetaObject::invokeMethod(this, followSystemTheme, Qt::QueuedConnection);
    else if (event->type() == QEvent::WindowActivate && tab_ != nullptr)
        tab_->watcher().check();
    return QMainWindow::event(event);
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (localFilesIn(*event->mimeData()).isEmpty())
        return;
    event->setDropAction(Qt::CopyAction); // After a move, the file manager would delete the file.
    event->accept();
}

void MainWindow::dropEvent(QDropEvent* event) {
    event->setDropAction(Qt::CopyAction);
    event->accept();
    for (const QString& path : localFilesIn(*event->mimeData()))
        openFile(path);
}

void MainWindow::closeAfterAsking(std::vector<QPointer<DocumentTab>> unasked) {
    std::erase_if(unasked, [](DocumentTab* tab) { return tab == nullptr || !tab->document().isModified(); });
    if (unasked.empty()) {
        mayClose_ = true;
        close();
        return;
    }
    DocumentTab* next = unasked.front();
    unasked.erase(unasked.begin());
    strip_->setCurrent(next);
    next->saver().afterSavingOrDiscarding([this, unasked] {
        QMetaObject::invokeMethod(
            this, [this, unasked] { closeAfterAsking(unasked); }, Qt::QueuedConnection);
    });
}

void MainWindow::closeEvent(QCloseEvent* event) {
    const std::vector<DocumentTab*> all = tabs();
    if (!std::exchange(mayClose_, false) &&
        std::ranges::any_of(all, [](DocumentTab* tab) { return tab->document().isModified(); })) {
        event->ignore();
        // Queued, since Qt ignores a close() from within a close event.
        QMetaObject::invokeMethod(
            this,
            [this, unasked = std::vector<QPointer<DocumentTab>>(all.begin(), all.end())] {
                closeAfterAsking(unasked);
            },
            Qt::QueuedConnection);
        return;
    }
    noteLayout();
    preferences_.geometry = saveGeometry();
    preferences_.view = bench().views->currentWidget()->objectName();
    preferences_.currentFile = document().origin().path;
    preferences_.openFiles.clear();
    for (DocumentTab* tab : all) {
        if (const QString& path = tab->document().origin().path; !path.isEmpty())
            preferences_.openFiles << path;
        tab->recovery().discard();
        tab->workspace().jobs().cancelReasoning();
    }
    preferences_.store();
}

} // namespace alcove
