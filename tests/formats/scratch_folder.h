#pragma once

#include <QProcess>
#include <QTemporaryDir>
#include <QTest>

#include <filesystem>
#include <fstream>
#include <sstream>

namespace alcove::testing {

/// A temporary folder, and alcove-cli running in it.
class ScratchFolder {
public:
    [[nodiscard]] std::filesystem::path pathOf(const std::string& name) const {
        return std::filesystem::path(folder_.path().toStdString()) / name;
    }

    std::filesystem::path put(const std::string& name, const std::string& bytes) const {
        std::filesystem::create_directories(pathOf(name).parent_path());
        std::ofstream(pathOf(name), std::ios::binary) << bytes;
        return pathOf(name);
    }

    [[nodiscard]] QString get(const std::string& name) const {
        std::ostringstream bytes;
        bytes << std::ifstream(pathOf(name), std::ios::binary).rdbuf();
        return QString::fromStdString(bytes.str());
    }

    /// Hidden ones too.
    [[nodiscard]] QStringList filesIn(const QString& name = ".") const {
        return QDir(folder_.filePath(name)).entryList(QDir::Files | QDir::Hidden);
    }

    /// Gives the exit status, or -1 after a signal.
    int run(const QStringList& arguments, const QString& program = ALCOVE_BIN_DIR "/alcove-cli") {
        QProcess process;
        process.setWorkingDirectory(folder_.path());
        process.start(program, arguments);
        const bool finished = process.waitForFinished(60'000);
        output = process.readAllStandardOutput();
        errors = process.readAllStandardError();
        return finished && process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1;
    }

    /// The script knows alcove-cli as $0.
    int runScript(const QString& script) { return run({"-c", script, ALCOVE_BIN_DIR "/alcove-cli"}, "bash"); }

    QString output;
    QString errors;

private:
    QTemporaryDir folder_;
};

} // namespace alcove::testing
