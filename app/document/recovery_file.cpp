#include "app/document/recovery_file.h"

#include "reasoner/formats/io/descriptor.h"
#include "reasoner/formats/io/file_access.h"
#include "widgets/workspace/text.h"

#include <QDir>
#include <QJsonDocument>
#include <QJsonObject>
#include <QUuid>

#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

namespace alcove {
namespace {

constexpr MessageType kDamagedRecovery =
    messageType("damaged-recovery", "the copy of its unsaved text is damaged; what is left of it is in %1");
constexpr const char* kRecoveryVersion = "alcove-recovery 1\n";
constexpr qint64 kLongestRecoveryLine = 1 << 16;

void appendEditRecord(std::string& out, std::size_t begin, std::size_t end, std::string_view text) {
    out += std::to_string(begin) + ' ' + std::to_string(end) + ' ' + std::to_string(text.size()) + '\n';
    out += text;
}

QString reasonOrNothing(const std::optional<Message>& failure) {
    return failure ? translated(*failure) + '.' : QString();
}

/// False at the end of the file, or of what is sound in it.
bool replayEdit(QFile& file, std::string& text) {
    const QByteArray line = file.readLine(kLongestRecoveryLine);
    const QList<QByteArray> numbers = line.trimmed().split(' ');
    if (!line.endsWith('\n') || numbers.size() != 3)
        return false;
    const qint64 begin = numbers[0].toLongLong();
    const qint64 end = numbers[1].toLongLong();
    const qint64 length = numbers[2].toLongLong();
    if (begin < 0 || begin > end || end > std::ssize(text) || length < 0 || length > file.bytesAvailable())
        return false;
    const QByteArray added = file.read(length);
    text.replace(begin, end - begin, added.constData(), added.size());
    return true;
}

} // namespace

std::shared_ptr<RecoveryFile> RecoveryFile::create(const QString& folder) {
    return std::make_shared<RecoveryFile>(
        QDir(folder).filePath(QUuid::createUuid().toString(QUuid::Id128) + ".recovery"));
}

std::vector<std::shared_ptr<RecoveryFile>> RecoveryFile::claimOrphans(const QString& folder) {
    std::vector<std::shared_ptr<RecoveryFile>> orphans;
    for (const QFileInfo& entry :
         QDir(folder).entryInfoList({"*.recovery"}, QDir::Files, QDir::Time | QDir::Reversed))
        if (auto file = std::make_shared<RecoveryFile>(entry.filePath()); file->lock() && file->readHeader())
            orphans.push_back(std::move(file));
    return orphans;
}

RecoveryFile::~RecoveryFile() {
    if (lock_ < 0)
        return;
    if (!QFile::exists(path_))
        QFile::remove(path_ + ".lock");
    close(lock_);
}

// The system gives up such a lock however the process ends.
bool RecoveryFile::lock() {
    lock_ = open(QFile::encodeName(path_ + ".lock").constData(), O_RDWR | O_CREAT | O_CLOEXEC, 0600);
    if (lock_ >= 0 && flock(lock_, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK)
        close(std::exchange(lock_, -1));
    return lock_ >= 0;
}

bool RecoveryFile::readHeader() {
    QFile file(path_);
    if (!file.open(QIODevice::ReadOnly) || file.readLine(kLongestRecoveryLine) != kRecoveryVersion)
        return false;
    const QJsonObject header = QJsonDocument::fromJson(file.readLine(kLongestRecoveryLine)).object();
    name_ = header["name"].toString("untitled.dl");
    origin_.path = header["path"].toString();
    origin_.format =
        formatFromExtension("file" + header["format"].toString().toStdString()).value_or(Format::Dl);
    const QString lineEnd = header["lineEnd"].toString();
    origin_.storage = {header["encoding"].toString("UTF-8").toStdString(), header["byteOrderMark"].toBool(),
                       lineEnd == "crlf" ? LineEnd::CrLf
                       : lineEnd == "cr" ? LineEnd::Cr
                                         : LineEnd::Lf,
                       header["gzipped"].toBool()};
    origin_.disk = {header["stamp"].toString().toLatin1(), header["digest"].toString().toLatin1()};
    return true;
}

std::string RecoveryFile::readText() const {
    QFile file(path_);
    std::string text;
    if (!file.open(QIODevice::ReadOnly) || file.readLine().isEmpty() || file.readLine().isEmpty() ||
        !replayEdit(file, text)) {
        file.rename(path_ + ".damaged");
        throw Interrupted({kDamagedRecovery, {file.fileName().toStdString()}});
    }
    while (replayEdit(file, text)) {
    }
    return text;
}

QString RecoveryFile::write(const Origin& origin, const QString& name, std::string_view text) {
    if (lock_ < 0) {
        const QString folder = QFileInfo(path_).path();
        if (const std::optional<Message> failure = formats::makeFolder(toPath(folder)))
            return reasonOrNothing(failure);
        QFile::setPermissions(folder, QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
        // Without the lock, another window would take the copy for an orphan.
        if (!lock()) {
            const std::string cause = formats::lastSystemError();
            return reasonOrNothing(
                Message{formats::kCannotWriteFile, {path_.toStdString() + ".lock", cause}});
        }
    }
    const Storage& storage = origin.storage;
    const QJsonObject header{{"name", name},
                             {"path", origin.path},
                             {"format", toQString(infoOf(origin.format).extension)},
                             {"encoding", toQString(storage.encoding)},
                             {"byteOrderMark", storage.byteOrderMark},
                             {"lineEnd", storage.lineEnd == LineEnd::CrLf ? "crlf"
                                         : storage.lineEnd == LineEnd::Cr ? "cr"
                                                                          : "lf"},
                             {"gzipped", storage.gzipped},
                             {"stamp", QString::fromLatin1(origin.disk.stamp)},
                             {"digest", QString::fromLatin1(origin.disk.digest)}};
    std::string bytes =
        kRecoveryVersion + QJsonDocument(header).toJson(QJsonDocument::Compact).toStdString() + '\n';
    appendEditRecord(bytes, 0, 0, text);
    const std::optional<Message> failure = writeFileAtomically(toPath(path_), bytes);
    if (discarded_)
        QFile::remove(path_);
    return reasonOrNothing(failure);
}

QString RecoveryFile::append(const TextEdit& edit) {
    std::string bytes;
    appendEditRecord(bytes, edit.begin, edit.end, edit.text);
    return reasonOrNothing(formats::appendToFile(toPath(path_), bytes));
}

void RecoveryFile::discard() {
    discarded_ = true;
    QFile::remove(path_);
}

} // namespace alcove
