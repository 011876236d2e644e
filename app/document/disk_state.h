#pragma once

#include <QByteArray>
#include <QString>

namespace alcove {

/// What a file held at one time.
struct DiskState {
    QByteArray stamp;  ///< Changes whenever the file is touched. Empty if there is no regular file.
    QByteArray digest; ///< Of its bytes.

    /// Reads the whole file, unless it still has the stamp of `known`.
    static DiskState of(const QString& path, const DiskState& known);
    static DiskState of(const QString& path) { return of(path, {}); }

    [[nodiscard]] bool exists() const { return !stamp.isEmpty(); }
};

} // namespace alcove
