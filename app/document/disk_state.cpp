#include "app/document/disk_state.h"

#include <QCryptographicHash>
#include <QFile>

#include <sys/stat.h>

namespace alcove {

DiskState DiskState::of(const QString& path, const DiskState& known) {
    struct stat status {};
    if (stat(QFile::encodeName(path).constData(), &status) != 0 || !S_ISREG(status.st_mode))
        return {};
    DiskState state;
    for (const qint64 part : {static_cast<qint64>(status.st_ino), qint64{status.st_size},
                              qint64{status.st_ctim.tv_sec}, qint64{status.st_ctim.tv_nsec}})
        state.stamp += QByteArray::number(part) + ' ';
    // The file system's clock is coarse, so a quick second write can leave the stamp as it was.
    constexpr qint64 kCheapToRead = 1 << 20;
    if (state.stamp == known.stamp && status.st_size > kCheapToRead)
        return known;
    QFile file(path);
    QCryptographicHash hash(QCryptographicHash::Md5);
    if (file.open(QIODevice::ReadOnly) && hash.addData(&file))
        state.digest = hash.result().toHex();
    return state;
}

} // namespace alcove
