#include "tests/support/suite.h"

#include <QDir>
#include <QProcess>
#include <QRegularExpression>
#include <QTest>

/// Keeps the man pages and the manual in step with the programs.
class ManualTest : public QObject {
    Q_OBJECT

    static QString contentOf(const QString& path) {
        QFile file(QDir(ALCOVE_SOURCE_DIR).filePath(path));
        return file.open(QIODevice::ReadOnly) ? file.readAll() : QString();
    }

    static QString helpOf(const QString& program, const QStringList& command = {}) {
        QProcess process;
        process.start(ALCOVE_BIN_DIR "/" + program, command + QStringList{"--help"});
        process.waitForFinished(-1);
        return process.readAllStandardOutput();
    }

    static QStringList capturesIn(const QString& text, const QString& pattern) {
        QStringList captures;
        const QRegularExpression expression(pattern, QRegularExpression::MultilineOption);
        for (const QRegularExpressionMatch& match : expression.globalMatch(text))
            captures << match.captured(1);
        return captures;
    }

    /// Those of the words that the program's man page lacks.
    static QString undocumented(QStringList words, const QString& program) {
        const QString page = contentOf("installer/man/" + program + ".1").remove('\\');
        words.removeIf([&](const QString& word) { return page.contains(word); });
        return words.join(' ');
    }

    static QStringList anchorsOf(const QString& page) {
        static const QRegularExpression kPunctuation("[^\\w -]");
        QStringList anchors = capturesIn(page, "^#+ (.*)");
        for (QString& anchor : anchors)
            anchor = anchor.toLower().remove(kPunctuation).replace(' ', '-');
        return anchors;
    }

private slots:
    void manPagesCoverEveryCommandAndOption() {
        const QString option = "(--[a-z-]+)";
        const QStringList options = capturesIn(helpOf("alcove"), option);
        QVERIFY(options.contains("--screenshot"));
        QCOMPARE(undocumented(options, "alcove"), "");

        const QStringList commands = capturesIn(helpOf("alcove-cli"), "^  ([a-z]+) ");
        QVERIFY(commands.contains("classify"));
        for (const QString& command : commands) {
            const QString help = helpOf("alcove-cli", {command});
            const QStringList choices = capturesIn(help, "TEXT:\\{(.*?)\\}").join(',').split(',');
            QCOMPARE(undocumented(capturesIn(help, option) + choices + QStringList{".SS " + command},
                                  "alcove-cli"),
                     "");
            QVERIFY2(contentOf("docs/command-line.md").contains('`' + command + ' '), qPrintable(command));
        }
    }

    void linksLeadSomewhere() {
        QStringList pages{"README.md"};
        for (const QString& name : QDir(ALCOVE_SOURCE_DIR "/docs").entryList({"*.md"})) {
            pages << "docs/" + name;
            QVERIFY2(contentOf("README.md").contains("(docs/" + name + ')'), qPrintable(name));
        }
        QStringList broken;
        for (const QString& page : pages) {
            for (const QString& link :
                 capturesIn(contentOf(page), R"(\]\(([\w./#-]+[.#][\w-]+|#[\w-]+)\))")) {
                const QString file = link.section('#', 0, 0);
                const QString target = contentOf(file.isEmpty() ? page : QFileInfo(page).path() + '/' + file);
                if (target.isEmpty() || (link != file && !anchorsOf(target).contains(link.section('#', 1))))
                    broken << page + ": " + link;
            }
        }
        QCOMPARE(broken.join('\n'), "");
    }
};

ALCOVE_SUITE(ManualTest)
#include "manual_test.moc"
