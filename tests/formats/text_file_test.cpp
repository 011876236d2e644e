#include "tests/formats/format_support.h"
#include "tests/support/suite.h"

#include <QTemporaryDir>
#include <QTest>

using namespace alcove;
using namespace alcove::testing;

class TextFileTest : public QObject {
    Q_OBJECT

    static TextFile decode(std::string bytes) {
        Budget budget;
        return decodeBytes(std::move(bytes), {}, budget);
    }

private slots:
    void everyStorageReadsBackAsItWasWritten() {
        const std::string text = "Größe [= Maß\n# é\n\nA [= B\n";
        for (const std::string encoding :
             {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE", "WINDOWS-1252"})
            for (const LineEnd lineEnd : {LineEnd::Lf, LineEnd::CrLf, LineEnd::Cr})
                for (const unsigned flags : {0, 1, 2, 3}) {
                    const Storage storage{encoding, flags % 2 == 1 && encoding.starts_with("UTF"), lineEnd,
                                          flags > 1};
                    const TextFile file = decode(encodeText(text, storage).bytes);
                    QVERIFY2(file.text == text && file.storage == storage, encoding.c_str());
                    QCOMPARE(problemsOf(file.diagnostics), encoding.starts_with("UTF")
                                                               ? QStringList()
                                                               : QStringList{"1:3 guessed-encoding"});
                }
    }

    void xmlDeclaresItsEncoding() {
        const std::string bytes = "<?xml version='1.0' encoding='ISO-8859-2'?><a>\xB3</a>";
        const TextFile file = decode(bytes);
        QVERIFY(file.text.ends_with("<a>ł</a>") && file.diagnostics.empty());
        QVERIFY(encodeText("<?xml version='1.0' encoding='UTF-8'?><a>ł</a>", file.storage).bytes == bytes);
        QCOMPARE(problemsOf(decode("<?xml version='1.0' encoding='nonesuch'?>").diagnostics),
                 {"1:1 unknown-encoding"});
    }

    void asianCodePagesKeepTheBackslashAndTheTilde() {
        for (const std::string encoding : {"Shift_JIS", "SHIFT_JISX0213", "EUC-JP", "JOHAB"})
            QVERIFY(decode("<?xml version='1.0' encoding='" + encoding + "'?>~\\").text.ends_with("~\\"));
        // The second byte of this character is that of the backslash.
        const std::string bytes = "<?xml version='1.0' encoding='Shift_JIS'?>\x95\\~\\";
        const TextFile file = decode(bytes);
        QVERIFY(file.text.ends_with("表~\\") && encodeText(file.text, file.storage).bytes == bytes);
        QVERIFY(encodeText("¥", file.storage).error.has_value());
    }

    void namesTheCharacterThatACodePageLacks() {
        const EncodedText encoded = encodeText("A\nB ⊑ C", {"WINDOWS-1252"});
        QVERIFY(encoded.bytes.empty());
        QCOMPARE(problemsOf({encoded.error.value_or(Diagnostic())}), {"2:3 cannot-encode"});
    }

    void refusesDamagedBytesWithTheirPlace() {
        QCOMPARE(problemsOf(decode("A ⊑ B\nC \xE2\x8A").diagnostics), {"2:3 bytes-not-in-encoding"});
        QCOMPARE(problemsOf(decode(std::string("A [= B\nC [= D\n\0", 15)).diagnostics),
                 {"3:1 not-a-text-file"});
        std::string zipped = encodeText(repeated("A [= B\n", 1000), {.gzipped = true}).bytes;
        QVERIFY(decode(zipped + zipped).text.size() == 14'000);
        zipped.resize(zipped.size() - 12);
        const TextFile cut = decode(zipped);
        QVERIFY(cut.text.empty() && cut.diagnostics.at(0).message.code() == "gzip-truncated");
    }

    void limitsDecompression() {
        const std::string member = encodeText(std::string(1U << 20U, ' '), {.gzipped = true}).bytes;
        QCOMPARE(problemsOf(decode(repeated(member, 100)).diagnostics), {"1:1 gzip-too-large"});
    }

    void tellsTheFormatFromTheContent() {
        const std::vector<std::pair<const char*, Format>> cases{
            {"# note\nPrefix ( : = <a:b> )", Format::Functional},
            {"Ontology(<a:b> Import(<a:c>))", Format::Functional},
            {"<?xml version='1.0'?><!-- <a> --><!DOCTYPE Ontology [<!ENTITY a 'b'>]><Ontology>",
             Format::OwlXml},
            {"<owl:Ontology xmlns:owl='a:' rdf:about=''/>", Format::RdfXml},
            {"@prefix : <a:b> .", Format::Turtle},
            {"PREFIX : <a:b>\n:A a :B .", Format::Turtle},
            {"PREFIX : <a:b>\n:A\n  :p\n  :B .", Format::Turtle},
            {"<a:s> <a:p> \"\"\"A : B\n[Term]\"\"\" .", Format::Turtle},
            {"<a:s><a:p>\"A ⊑ B\". # ≡", Format::Turtle},
            {"<http://e.org/?xmlns=1> <a:p> <a:o> .", Format::Turtle},
            {"<!DOCTYPE Ontology [<!ENTITY a '<b>'>]><Ontology ontologyIRI='a:about'>", Format::OwlXml},
            {"prefix p: <a:b>\np:a : p:A # ends in a stop.", Format::Dl},
            {"Prefix: : <a:b>", Format::Manchester},
            {"format-version: 1.2", Format::Obo},
            {"(define-concept A B)", Format::Krss},
            {"prefix p: <a:b>\np:A ⊑ p:B", Format::Dl},
            {"<a:b> ⊑ <a:c>", Format::Dl},
            {"(a, b) : r", Format::Dl}};
        for (const auto& [text, format] : cases)
            for (const char* name : {"", "misleading.owl", "misleading.dl", "misleading.ofn.gz"})
                QVERIFY2(detectFormat(text, name) == format, text);
        QCOMPARE(detectFormat("Ontology(go)"), Format::Dl);
        QCOMPARE(detectFormat("<html> <p> <o> .", "relative.ttl"), Format::Turtle);
    }

    void replacesFilesThroughLinksAndKeepsPermissions() {
        namespace fs = std::filesystem;
        const QTemporaryDir temporary;
        const fs::path folder = temporary.path().toStdString();
        QVERIFY(!writeFileAtomically(folder / "a", "old"));
        fs::permissions(folder / "a", fs::perms(0640));
        fs::create_symlink("a", folder / "link");
        QVERIFY(!writeFileAtomically(folder / "link", "new"));
        Budget budget;
        QVERIFY(readTextFile(folder / "a", budget).text == "new");
        QVERIFY(fs::status(folder / "a").permissions() == fs::perms(0640));
        QCOMPARE(std::distance(fs::directory_iterator(folder), {}), 2);
        QVERIFY(writeFileAtomically(folder / "missing" / "a", "text"));
        QCOMPARE(problemsOf(loadFile(folder, budget)), {"1:1 cannot-read-file"});
    }
};

ALCOVE_SUITE(TextFileTest)
#include "text_file_test.moc"
