#include "tests/formats/format_support.h"
#include "tests/support/suite.h"

#include <QProcess>
#include <QTemporaryDir>
#include <QTest>

using namespace alcove;
using namespace alcove::testing;

class ConvertTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;
    QByteArray errors_;

    int convert(const QStringList& arguments) {
        QProcess process;
        process.setWorkingDirectory(folder_.path());
        process.start(ALCOVE_BIN_DIR "/alcove-cli", QStringList("convert") + arguments);
        const bool finished = process.waitForFinished();
        errors_ = process.readAllStandardError();
        return finished ? process.exitCode() : -1;
    }

    bool put(const char* name, std::string_view text) {
        return !writeFileAtomically(folder_.filePath(name).toStdString(), text);
    }

    TextFile get(const char* name) {
        Budget budget;
        return readTextFile(folder_.filePath(name).toStdString(), budget);
    }

private slots:
    void theFilesOwnPathIsWrittenNowhere() {
        QVERIFY(put("relative.ttl", "<#A> <http://www.w3.org/2000/01/rdf-schema#subClassOf> <#B> ."));
        for (const char* output :
             {"relative-out.dl", "relative-out.ofn", "relative-out.owl", "relative-out.ttl"}) {
            QCOMPARE(convert({"relative.ttl", output}), 0);
            QVERIFY2(get(output).text.find("file:") == std::string::npos, output);
        }
    }

    void theExtensionPicksTheFormat() {
        QVERIFY(put("in.dl", "A ⊑ B  # note\n"));
        QCOMPARE(convert({"in.dl", "out.ttl.gz"}), 0);
        QVERIFY(errors_.startsWith("in.dl:1:8: warning: Turtle does not keep comments"));
        const TextFile written = get("out.ttl.gz");
        QVERIFY(written.format == Format::Turtle && written.storage.gzipped);
        QCOMPARE(axiomLines(loadBytes(written.text)), {"SubClassOf(:A :B)"});
        QCOMPARE(convert({"in.dl", "copy.dl"}), 0);
        QVERIFY(get("copy.dl").text == get("in.dl").text);
        QCOMPARE(convert({"in.dl", "out.obo"}), 2);
    }

    void dropsAnAxiomOnlyWhenAllowed() {
        QVERIFY(put("features.dl", "A ⊑ [age > 17]\nA ⊑ B\n") && put("old.ofn", "old"));
        QCOMPARE(convert({"features.dl", "old.ofn"}), 2);
        QVERIFY(get("old.ofn").text == "old");
        QCOMPARE(convert({"features.dl", "old.ofn", "--allow-loss"}), 0);
        QCOMPARE(axiomLines(loadBytes(get("old.ofn").text)), {"SubClassOf(:A :B)"});
    }

    void neverReplacesAnImport() {
        QVERIFY(put("top.dl", "import \"middle.dl\"\n") && put("middle.dl", "import \"base.dl\"\n") &&
                put("base.dl", "A ⊑ B\n") && QFile::link("base.dl", folder_.filePath("link.dl")));
        for (const char* out : {"middle.dl", "./base.dl", "link.dl"})
            QCOMPARE(convert({"top.dl", out, "--allow-loss"}), 2);
        QVERIFY(get("base.dl").text == "A ⊑ B\n");
    }

    void rebasesRelativeImports() {
        QVERIFY(QDir(folder_.path()).mkdir("out") && put("my lib.dl", "A ⊑ B\n") &&
                put("user.dl", "import  \"my lib.dl\" # why\n"));
        for (const std::string extension : {".dl", ".ofn", ".owx", ".owl", ".ttl", ".omn"}) {
            QCOMPARE(convert({"user.dl", ("out/user" + extension).c_str()}), 0);
            Budget budget;
            QCOMPARE(
                axiomLines(loadFile(folder_.path().toStdString() + "/out/user" + extension, budget)).size(),
                1);
        }
        QCOMPARE(get("out/user.dl").text, "import \"../my lib.dl\" # why\n");
        QCOMPARE(convert({"out/user.ofn", "back.dl"}), 0);
        QVERIFY(get("back.dl").text.find("import <my%20lib.dl>") != std::string::npos);
    }

    void keepsTheOnlyCopyWhole() {
        QVERIFY(put("misnamed.ofn", "A ⊑ B\n? A ⊑ B\n"));
        QCOMPARE(convert({"misnamed.ofn", "misnamed.ofn"}), 2);
        QVERIFY(get("misnamed.ofn").format == Format::Dl);
    }
};

ALCOVE_SUITE(ConvertTest)
#include "convert_test.moc"
