#include "tests/support/suite.h"

#include <QDirIterator>
#include <QRegularExpression>
#include <QTest>

namespace {

/// A folder may include from itself and from those before it. docs/architecture.md says what each holds.
const QStringList kLayers =
    QString(
        "reasoner/base reasoner/kb reasoner/solvers reasoner/logic reasoner/syntax reasoner/formats "
        "reasoner/analysis reasoner/semantics reasoner/datatypes reasoner/engines/saturation "
        "reasoner/engines/tableau reasoner/engines/hybrid reasoner/engines/regular reasoner/engines/finite "
        "reasoner/tableau reasoner/textbook reasoner/present reasoner/translate reasoner/services reasoner/explain "
        "reasoner/authoring reasoner/alcove.h app/memory app/download app/cli widgets/theme widgets/workspace "
        "widgets/parts widgets/graph widgets/diagram widgets/editor widgets/stepping widgets/panels "
        "widgets/views app/document app/window app/gui")
        .split(' ');

constexpr int kMostFilesInAFolder = 39;

qsizetype layerOf(const QString& path) {
    const auto layer = std::ranges::find_if(
        kLayers, [&](const QString& folder) { return path == folder || path.startsWith(folder + '/'); });
    return layer == kLayers.end() ? -1 : layer - kLayers.begin();
}

/// From the project's root.
QStringList sourceFiles() {
    const QDir root(ALCOVE_SOURCE_DIR);
    QStringList paths;
    for (const char* top : {"reasoner", "widgets", "app"})
        for (QDirIterator files(root.filePath(top), {"*.h", "*.cpp"}, QDir::Files,
                                QDirIterator::Subdirectories);
             files.hasNext();)
            paths << root.relativeFilePath(files.next());
    return paths;
}

QStringList matchesIn(const QString& path, const QRegularExpression& pattern) {
    QFile file(QDir(ALCOVE_SOURCE_DIR).filePath(path));
    QStringList found;
    if (file.open(QIODevice::ReadOnly))
        for (const QRegularExpressionMatch& match : pattern.globalMatch(QString::fromUtf8(file.readAll())))
            found << match.captured(1);
    return found;
}

} // namespace

class LayersTest : public QObject {
    Q_OBJECT

private slots:
    void dependenciesPointOneWay() {
        const QRegularExpression include("#include \"([^\"]+)\"");
        QStringList faults;
        int includes = 0;
        for (const QString& path : sourceFiles()) {
            if (layerOf(path) < 0)
                faults << path + " is in no layer";
            for (const QString& header : matchesIn(path, include)) {
                ++includes;
                if (layerOf(header) > layerOf(path))
                    faults << path + " includes " + header;
            }
        }
        QVERIFY(includes > 1000);
        QCOMPARE(faults.join('\n'), "");
    }

    void onlyTheWindowUsesQt() {
        const QRegularExpression qtHeader("#include <(Q[^>]+)>");
        for (const QString& path : sourceFiles())
            if (layerOf(path) < kLayers.indexOf("widgets/theme"))
                QVERIFY2(matchesIn(path, qtHeader).isEmpty(), qPrintable(path));
    }

    void noFolderIsAHeap() {
        std::map<QString, int> counts;
        for (const QString& path : sourceFiles())
            QVERIFY2(++counts[path.section('/', 0, -2)] <= kMostFilesInAFolder, qPrintable(path));
    }
};

ALCOVE_SUITE(LayersTest)
#include "layers_test.moc"
