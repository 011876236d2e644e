#pragma once

#include <QString>

#include <optional>
#include <vector>

class QWidget;

namespace alcove {

struct FileType {
    QString name;
    QString suffix; ///< Without the dot.
};

struct SaveTarget {
    QString path;
    std::size_t type = 0;
};

/// The type is that of the typed suffix, or else the one chosen in the dialog, which starts with the first.
/// `suggestion` is a name or a path, without a suffix.
std::optional<SaveTarget> askWhereToSave(QWidget* parent, const QString& title, const QString& suggestion,
                                         const std::vector<FileType>& types);

/// Replaces the file whole or not at all. Returns a sentence that names the file and what went wrong, or
/// nothing.
QString writeAtomically(const QString& path, QByteArrayView bytes);

/// Both texts are plain.
void reportFailure(QWidget* parent, const QString& what, const QString& why);

} // namespace alcove
