#pragma once

#include "app/document/document.h"

#include <QWidget>

#include <set>

namespace alcove {

/// Saves a document in the background. It says beforehand what a format would lose, and never replaces the
/// opened file by one that lacks axioms of the text.
class Saver : public QObject {
    Q_OBJECT

public:
    using Then = std::function<void()>;

    Saver(Document& document, QWidget& window);

    /// `then` is called once the text is on the disk, and not at all if it does not get there.
    void save(const Then& then = {});
    void saveAs(const Then& then = {}, std::optional<Format> preferred = {});
    /// Calls `then` unless that would lose changes that the user wants to keep.
    void afterSavingOrDiscarding(const Then& then);
    [[nodiscard]] bool isSaving() const { return job_.isRunning(); }

    /// Asks for a file and a format. Gives nothing if the user cancels or names a format that cannot be
    /// written.
    std::optional<Origin> askForTarget(const QString& title, const QString& nameSuffix, Format preferred);

private:
    struct Prepared;

    static Prepared prepare(std::string text, const std::filesystem::path& home, const Origin& target,
                            ImportCache& imports, Budget& budget);
    void saveTo(const Origin& target, const Then& then);
    void review(const std::shared_ptr<Prepared>& prepared, Origin target, const Then& then);
    bool confirmLosses(const Prepared& prepared, const Origin& target, const Then& then);
    void write(const std::shared_ptr<Prepared>& prepared, const Origin& target, const Then& then);
    void adoptSaved(const Prepared& prepared, Origin saved);
    /// Makes the relative imports of the editor's text lead from `to` where they led from `from`.
    void rebaseText(const QString& from, const QString& to);
    /// Shows a message with an offer to save as .dl, or as a `copy` in that format, and with `goOn` as a
    /// further choice, if it is not empty.
    bool warn(const QString& message, const QString& goOn, const Then& then, std::optional<Format> copy = {});
    void askToOverwrite(const std::shared_ptr<Prepared>& prepared, const Origin& target, const Then& then);
    void reportNotSaved(const Origin& target, const Message& reason, const Then& then);

    Document& document_;
    QWidget& window_;
    Job job_;
    Job rebasing_;
    std::uint64_t edits_ = 0;
    std::set<std::pair<Format, std::string>> accepted_; ///< The losses, by code, that the user knows of.
};

} // namespace alcove
