#pragma once

#include "app/document/disk_state.h"
#include "reasoner/formats/load.h"
#include "widgets/workspace/workspace.h"

namespace alcove {

class DlEditor;

/// Where a text belongs and how it is stored there.
struct Origin {
    QString path; ///< Empty until the first save.
    Format format = Format::Dl;
    Storage storage;
    /// A file in another format as it was read, so that saving can keep the order of its axioms.
    std::shared_ptr<const KnowledgeBase> asRead;
    /// What reading the file gave rise to. The places are in the file, not in the editor's text.
    std::vector<Diagnostic> warnings;
    DiskState disk; ///< As it was last read or written here.
    /// The comment lines that Alcove made up to show a file in another format.
    std::shared_ptr<const std::string> generatedComments;
    /// Whether the text came from `asRead`, and not the file from the text.
    bool isTranslated = false;
    bool hasOwnComments = false; ///< Of a file in another format.
};

/// The text in the editor, the file that it belongs to, and whether the two differ.
class Document : public QObject {
    Q_OBJECT

public:
    Document(Workspace& workspace, DlEditor& editor);

    [[nodiscard]] Workspace& workspace() const { return workspace_; }
    [[nodiscard]] DlEditor& editor() const { return editor_; }
    [[nodiscard]] const Origin& origin() const { return origin_; }
    [[nodiscard]] const std::shared_ptr<ImportCache>& imports() const { return imports_; }
    [[nodiscard]] QString name() const;
    /// That of the file which is being read, or else the origin's.
    [[nodiscard]] QString path() const { return reading_.isRunning() ? awaitedPath_ : origin_.path; }
    [[nodiscard]] bool isModified() const;
    [[nodiscard]] bool isLoading() const { return loading_.isRunning(); }
    [[nodiscard]] bool isOpening() const { return reading_.isRunning() || isLoading(); }

    /// Replaces the text by one that has no file yet.
    void start(std::string text, const QString& name);
    /// Reads a file in the background. If that fails, the present text stays.
    void open(const QString& path);
    /// Takes over what the file holds now. That can be undone, unless it is a large change to a saved text.
    void reload();
    /// Opens an unsaved text, which `read` gives in the background, as that of its origin.
    void restore(const Origin& origin, const QString& name, const std::function<std::string()>& read);
    /// Has the text read again, because its imports have changed. They also tell what a file in another
    /// format means, so that is translated anew.
    void followImports();

    /// While the file is missing, the text counts as modified.
    void setFileMissing(bool missing);
    /// The user knows what another program made of the file, and prefers this text.
    void keepTextOver(const DiskState& disk);

    /// The text to save. The document counts as modified until `finishSaving`, if it does now.
    std::string beginSaving();
    void finishSaving(Origin origin);

signals:
    void aboutToLoad();
    /// The text has been replaced, or must be read again because it lives elsewhere now.
    void loaded(const std::shared_ptr<const std::string>& textIfAtHand = nullptr);
    void openFailed(const QString& message);
    /// A text has been read or written whole.
    void originChanged();
    void restored();
    /// With the present imports the file means something else than the text, which has unsaved changes.
    void translationOutdated();
    /// The name, the format or the modified state has changed.
    void stateChanged();

private:
    struct OpenedFile;

    static OpenedFile readForEditing(const QString& path, ImportCache& imports, Budget& budget);
    void read(const QString& path, std::function<OpenedFile(Budget&)> work);
    void warmMemoryAndAdopt(OpenedFile opened);
    void adopt(OpenedFile opened);
    void load(std::string text, Origin origin, bool unsaved = false);
    void loadFrom(const std::shared_ptr<const std::string>& text, std::size_t offset);

    Workspace& workspace_;
    DlEditor& editor_;
    Job reading_;
    Job loading_;
    Job comparing_;
    Origin origin_;
    QString untitledName_;
    QString awaitedPath_;
    bool fileMissing_ = false;
    bool unsaved_ = false; ///< Whether the editor's save point has yet to reach the disk.
    std::shared_ptr<ImportCache> imports_ = std::make_shared<ImportCache>();
};

std::filesystem::path toPath(const QString& path);

} // namespace alcove
