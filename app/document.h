#pragma once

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
    [[nodiscard]] bool isModified() const;
    [[nodiscard]] bool isLoading() const { return loading_.isRunning(); }

    /// Replaces the text by one that has no file yet.
    void start(std::string text, const QString& name);
    /// Reads a file in the background. If that fails, the present text stays.
    void open(const QString& path);

    /// The text to save. The document counts as modified until `finishSaving`, if it does now.
    std::string beginSaving();
    void finishSaving(Origin origin);

signals:
    void aboutToLoad();
    /// The text has been replaced, or must be read again because it lives elsewhere now.
    void loaded();
    void openFailed(const QString& message);
    /// The name, the format or the modified state has changed.
    void stateChanged();

private:
    void load(std::string text, Origin origin);
    void loadFrom(const std::shared_ptr<const std::string>& text, std::size_t offset);

    Workspace& workspace_;
    DlEditor& editor_;
    Job reading_;
    Job loading_;
    Origin origin_;
    QString untitledName_;
    bool unsaved_ = false; ///< Whether the editor's save point has yet to reach the disk.
    std::shared_ptr<ImportCache> imports_ = std::make_shared<ImportCache>();
};

std::filesystem::path toPath(const QString& path);

} // namespace alcove
