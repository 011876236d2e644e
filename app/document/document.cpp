#include "app/document/document.h"

#include "app/document/generated_comments.h"
#include "reasoner/authoring/edits.h"
#include "reasoner/formats/imports/import_report.h"
#include "reasoner/syntax/printer.h"
#include "widgets/editor/dl_editor.h"
#include "widgets/workspace/text.h"

#include <QFileInfo>

namespace alcove {
namespace {

constexpr MessageType kOpening = messageType("opening", "opening the file");
constexpr MessageType kTranslating = messageType("translating", "writing it in DL notation");
constexpr MessageType kOutdatedTranslation = messageType(
    "outdated-translation",
    "this text was made from the file before its imports changed, and the file reads differently now; reload it");
constexpr std::size_t kLoadingPiece = std::size_t{1} << 20U;

constexpr std::size_t kWarmBlock = std::size_t{8} << 20U;

} // namespace

struct Document::OpenedFile {
    std::string text;
    Origin origin;
    std::optional<Diagnostic> error;
    std::optional<TextEdit> change; ///< If the present text is to be edited rather than replaced.
    bool unsaved = false;
};

Document::OpenedFile Document::readForEditing(const QString& path, ImportCache& imports, Budget& budget) {
    budget.report({kOpening});
    // Taken first, so that a change during the reading is noticed later.
    const DiskState disk = DiskState::of(path);
    TextFile file = readTextFile(toPath(path), budget);
    OpenedFile opened{{}, {path, file.format, file.storage, nullptr, file.diagnostics, disk}};
    std::vector<Diagnostic>& warnings = opened.origin.warnings;
    if (file.format != Format::Dl && !hasErrors(warnings)) {
        opened.origin.asRead =
            std::make_shared<KnowledgeBase>(loadText(file, toPath(path), budget, {.cache = &imports}));
        warnings = opened.origin.asRead->diagnostics;
        // The imports are resolved again from the editor's text, and reported at its lines.
        std::erase_if(warnings,
                      [](const Diagnostic& d) { return d.span.source != 0 || formats::isAboutImports(d); });
    }
    if (const auto error = std::ranges::find(warnings, Severity::Error, &Diagnostic::severity);
        error != warnings.end()) {
        opened.error = *error;
    } else if (opened.origin.asRead) {
        budget.report({kTranslating});
        opened.text = printDocument(*opened.origin.asRead, budget);
        opened.origin.generatedComments = std::make_shared<const std::string>(commentLinesIn(opened.text));
        opened.origin.isTranslated = true;
        opened.origin.hasOwnComments = mayHaveComments(file);
    } else {
        opened.text = std::move(file.text);
    }
    return opened;
}

std::filesystem::path toPath(const QString& path) {
    return QFile::encodeName(path).toStdString();
}

Document::Document(Workspace& workspace, DlEditor& editor)
    : workspace_(workspace), editor_(editor), reading_(workspace.jobs(), Job::Purpose::Reading),
      loading_(workspace.jobs(), Job::Purpose::Essential),
      comparing_(workspace.jobs(), Job::Purpose::Essential), untitledName_(tr("untitled.dl")) {
    connect(&editor, &QsciScintilla::modificationChanged, this, &Document::stateChanged);
    connect(this, &Document::aboutToLoad, this, [this] { comparing_.cancel(); });
    // What is typed while a file is being read would be lost when it arrives.
    connect(&editor, &TextEditor::aboutToChange, this, [this] {
        if (reading_.isRunning()) {
            reading_.cancel();
            emit openFailed(tr("The file was not opened, because you went on editing this text."));
        }
    });
}

QString Document::name() const {
    return path().isEmpty() ? untitledName_ : QFileInfo(path()).fileName();
}

bool Document::isModified() const {
    return !isLoading() && (unsaved_ || fileMissing_ || editor_.isModified());
}

void Document::start(std::string text, const QString& name) {
    reading_.cancel();
    untitledName_ = name;
    load(std::move(text), {});
}

void Document::open(const QString& path) {
    const QString absolute = QFileInfo(path).absoluteFilePath();
    read(absolute, [absolute, imports = imports_](Budget& budget) {
        return readForEditing(absolute, *imports, budget);
    });
}

void Document::reload() {
    if (origin_.path.isEmpty() || isLoading() || editor_.isApplying())
        return;
    read(origin_.path, [path = origin_.path, imports = imports_, old = editor_.bytes(),
                        modified = isModified()](Budget& budget) {
        OpenedFile opened = readForEditing(path, *imports, budget);
        TextEdit change = editBetween(old, opened.text);
        if (modified || change.end - change.begin + change.text.size() < 2 * kLoadingPiece)
            opened.change = std::move(change);
        return opened;
    });
}

void Document::restore(const Origin& origin, const QString& name,
                       const std::function<std::string()>& readText) {
    untitledName_ = name;
    read(origin.path, [origin, readText, imports = imports_](Budget& budget) {
        OpenedFile restored{readText(), origin, {}, {}, true};
        if (origin.path.isEmpty())
            return restored;
        // The file knows the order of its axioms, and what of it the text lacks.
        if (OpenedFile file = readForEditing(origin.path, *imports, budget); !file.error) {
            if (file.text == restored.text)
                return file;
            restored.origin.asRead = std::move(file.origin.asRead);
            restored.origin.warnings = std::move(file.origin.warnings);
            restored.origin.generatedComments = std::move(file.origin.generatedComments);
            restored.origin.isTranslated = file.origin.isTranslated;
            restored.origin.hasOwnComments = file.origin.hasOwnComments;
        }
        return restored;
    });
}

void Document::followImports() {
    if (!origin_.isTranslated || !origin_.disk.exists()) {
        emit loaded();
        return;
    }
    struct Comparison {
        std::optional<std::vector<Diagnostic>> warnings; ///< Nothing if the file is no longer what it was.
        bool sameAxioms = true;
        bool samePrefixes = true;
    };
    workspace_.markStale();
    comparing_.run(
        [path = origin_.path, digest = origin_.disk.digest, before = origin_.asRead,
         imports = imports_](Budget& budget) {
            OpenedFile now = readForEditing(path, *imports, budget);
            if (now.error || !now.origin.asRead || now.origin.disk.digest != digest)
                return Comparison();
            KnowledgeBase earlier = *before;
            earlier.prefixes = now.origin.asRead->prefixes;
            return Comparison{std::move(now.origin.warnings), printDocument(earlier, budget) == now.text,
                              before->prefixes.declared() == earlier.prefixes.declared()};
        },
        [this, compared = origin_.asRead](Comparison found) {
            if (!origin_.isTranslated || origin_.asRead != compared) // It was saved or reloaded meanwhile.
                found = {};
            if (found.warnings)
                origin_.warnings = std::move(*found.warnings);
            if (!found.sameAxioms)
                origin_.warnings.push_back({Severity::Warning, {}, {kOutdatedTranslation}, true});
            emit loaded();
            if (!isModified() && !(found.sameAxioms && found.samePrefixes))
                reload();
            else if (!found.sameAxioms)
                emit translationOutdated();
        },
        [this](const Message&) { emit loaded(); });
}

// The editor fills twice the text's size at one go, and a virtual machine is slow to hand out fresh memory.
// So another thread first touches that much of the GUI thread's heap.
void Document::warmMemoryAndAdopt(OpenedFile opened) {
    if (opened.text.size() < kWarmBlock || opened.change)
        return adopt(std::move(opened));
    const auto blocks = std::make_shared<std::vector<std::unique_ptr<char[]>>>();
    while (blocks->size() < opened.text.size() * 2 / kWarmBlock + 4)
        blocks->push_back(std::make_unique_for_overwrite<char[]>(kWarmBlock));
    const auto file = std::make_shared<OpenedFile>(std::move(opened));
    reading_.run(
        [blocks](Budget&) {
            for (const auto& block : *blocks)
                std::fill_n(block.get(), kWarmBlock, '\0');
            return true;
        },
        [this, blocks, file](bool) {
            // The last block keeps the heap from giving the others back.
            blocks->erase(blocks->begin(), blocks->end() - 1);
            adopt(std::move(*file));
        },
        [this, file](const Message&) { adopt(std::move(*file)); });
}

void Document::read(const QString& path, std::function<OpenedFile(Budget&)> work) {
    awaitedPath_ = path;
    reading_.run(
        std::move(work),
        [this, path](OpenedFile opened) {
            if (!opened.error)
                return warmMemoryAndAdopt(std::move(opened));
            const Span& span = opened.error->span;
            const QString place =
                span == Span() ? path
                               : tr("%1, line %2, column %3")
                                     .arg(path, QString::number(span.line), QString::number(span.column));
            emit openFailed(
                tr("The file was not opened. %1: %2").arg(place, translated(opened.error->message)));
        },
        [this, path](const Message& reason) {
            emit openFailed(
                tr("%1 was not opened, because %2.").arg(path.isEmpty() ? name() : path, translated(reason)));
        });
    emit stateChanged();
}

void Document::adopt(OpenedFile opened) {
    if (!opened.change)
        return load(std::move(opened.text), std::move(opened.origin), opened.unsaved);
    editor_.apply({*opened.change});
    editor_.send(DlEditor::SCI_SETSAVEPOINT);
    discardInBackground(std::exchange(origin_, std::move(opened.origin)).asRead);
    unsaved_ = fileMissing_ = false;
    emit originChanged();
    emit stateChanged();
    emit loaded();
}

void Document::setFileMissing(bool missing) {
    if (std::exchange(fileMissing_, missing) != missing)
        emit stateChanged();
}

void Document::keepTextOver(const DiskState& disk) {
    origin_.disk = disk;
    unsaved_ = true;
    emit originChanged();
    emit stateChanged();
}

void Document::load(std::string text, Origin origin, bool unsaved) {
    emit aboutToLoad();
    discardInBackground(std::exchange(origin_, std::move(origin)).asRead);
    unsaved_ = unsaved;
    fileMissing_ = false;
    editor_.beginLoading(text.size());
    workspace_.select({});
    workspace_.setInferences(nullptr);
    workspace_.setSnapshot(makeSnapshot({}));
    workspace_.markStale();
    editor_.forgetResults();
    loadFrom(std::make_shared<const std::string>(std::move(text)), 0);
    emit stateChanged();
}

void Document::loadFrom(const std::shared_ptr<const std::string>& text, std::size_t offset) {
    const std::size_t end =
        offset + leadingPiece(std::string_view(*text).substr(offset), kLoadingPiece).size();
    editor_.load(std::string_view(*text).substr(offset, end - offset));
    if (end < text->size())
        return loading_.after({}, [this, text, end] { loadFrom(text, end); });
    loading_.cancel();
    editor_.endLoading();
    emit originChanged();
    emit stateChanged();
    emit loaded(text);
    if (unsaved_)
        emit restored();
}

std::string Document::beginSaving() {
    unsaved_ = isModified();
    editor_.send(DlEditor::SCI_SETSAVEPOINT);
    return editor_.bytes();
}

void Document::finishSaving(Origin origin) {
    const bool changesMeaning = origin.path != origin_.path || !origin_.warnings.empty();
    origin_ = std::move(origin);
    unsaved_ = fileMissing_ = false;
    emit originChanged();
    emit stateChanged();
    if (changesMeaning)
        emit loaded();
}

} // namespace alcove
