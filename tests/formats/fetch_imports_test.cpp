#include "reasoner/formats/io/gzip.h"
#include "tests/formats/format_support.h"
#include "tests/formats/scratch_folder.h"
#include "tests/support/loopback_server.h"
#include "tests/support/suite.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

using namespace alcove;
using namespace alcove::testing;

class FetchImportsTest : public QObject {
    Q_OBJECT

    std::unique_ptr<ScratchFolder> folder_;
    std::unique_ptr<LoopbackServer> server_;

    std::string importOf(const std::string& path) { return "Import(<" + server_->address(path) + ">)\n"; }
    void putMain(const std::string& imports) {
        folder_->put("main.ofn", functionalDocument(imports + "SubClassOf(:A :B)"));
    }
    int fetch(const QStringList& options = {}) {
        return folder_->run(QStringList{"fetch-imports", "main.ofn"} + options);
    }
    QString answerTo(const QString& question) {
        folder_->run({"ask", "main.ofn", question});
        return folder_->output.trimmed();
    }
    QJsonObject firstImport() {
        return QJsonDocument::fromJson(folder_->output.toUtf8())["imports"][0].toObject();
    }

private slots:
    void init() {
        folder_ = std::make_unique<ScratchFolder>();
        server_ = std::make_unique<LoopbackServer>();
    }
    void cleanup() { server_.reset(); }

    void nothingIsFetchedUnasked() {
        putMain(importOf("/b"));
        QVERIFY(answerTo("A ⊑ C").startsWith("unknown"));
        QCOMPARE(fetch({"--dry-run"}), 0);
        QCOMPARE(folder_->output.toStdString(), "would fetch " + server_->address("/b") + '\n');
        QVERIFY(server_->requests().empty());
        QCOMPARE(folder_->filesIn(), {"main.ofn"});
    }

    void importsOfImportsAreListedInTurnAndNoted() {
        putMain(importOf("/b#"));
        server_->redirect("/b", "/files/b");
        server_->serve("/files/b", formats::gzip(functionalDocument("Import(<c.ttl>) SubClassOf(:B :C)")),
                       "Content-Encoding: gzip\r\n");
        server_->serve("/files/c.ttl", turtleDocument(":C rdfs:subClassOf :D ."));
        folder_->put("imports/b.ofn", "mine");
        folder_->put("catalog-v001.xml", "<catalog>\n<!-- mine --><uri name='a:x' uri='x'/>\n</catalog>");
        QCOMPARE(fetch(), 0);
        QCOMPARE(folder_->output.replace(server_->address("").c_str(), ""),
                 "will fetch /b\nfetched /b as imports/b-2.ofn\n"
                 "will fetch /files/c.ttl\nfetched /files/c.ttl as imports/c.ttl\n");
        QVERIFY(server_->requests().front().find("Accept: application/rdf+xml") != std::string::npos);
        QCOMPARE(folder_->get("imports/b.ofn"), "mine");
        QVERIFY(
            folder_->get("catalog-v001.xml").startsWith("<catalog>\n<!-- mine --><uri name='a:x' uri='x'/>"));
        QCOMPARE(answerTo("A ⊑ D"), "yes");
        QCOMPARE(fetch(), 0);
        QCOMPARE(server_->requests().size(), 3U);
    }

    void aCatalogsAddressIsUsedAndKept() {
        putMain("Import(<urn:b>)");
        const std::string entry = "<uri name='urn:b' uri='" + server_->address("/mirror") + "'/>";
        folder_->put("catalog-v001.xml", "<catalog>" + entry + "</catalog>");
        server_->serve("/mirror", functionalDocument("SubClassOf(:B :C)"));
        QCOMPARE(fetch({"--json"}), 0);
        QCOMPARE(firstImport()["file"].toString(), "imports/mirror.ofn");
        const QString catalog = folder_->get("catalog-v001.xml");
        QVERIFY(catalog.indexOf(entry.c_str()) > catalog.indexOf("imports/mirror.ofn"));
        QCOMPARE(answerTo("A ⊑ C"), "yes");
    }

    void relativeIrisKeepTheirMeaning() {
        putMain(importOf("/t.ttl") + importOf("/x.owl"));
        server_->serve("/t.ttl", turtleDocument(":B rdfs:subClassOf <x.owl#C> ."));
        QString xml =
            rdfXmlDocument("<owl:Class rdf:ID='C'><rdfs:subClassOf rdf:resource='t.ttl#D'/></owl:Class>")
                .c_str();
        server_->serve("/x.owl", xml.remove("xml:base='http://e.org/'").toStdString());
        QCOMPARE(fetch(), 0);
        QCOMPARE(answerTo(("A ⊑ <" + server_->address("/t.ttl#D>")).c_str()), "yes");
    }

    void namesAreSafe() {
        const std::string path = "/..%2F..%2F.hidden%0A%20name;$(x).owl?a=/b";
        putMain(importOf(path));
        server_->serve(path, functionalDocument("SubClassOf(:B :C)"));
        QCOMPARE(fetch(), 0);
        QCOMPARE(folder_->filesIn("imports"), {"hidden-name-x.ofn"});
    }

    void aFailureLeavesNothing_data() {
        QTest::addColumn<QByteArray>("reply");
        QTest::addColumn<QString>("code");
        const QByteArray ok = "HTTP/1.1 200 OK\r\n\r\n";
        const QByteArray ontology = functionalDocument("SubClassOf(:B :C)").c_str();
        QTest::newRow("gone") << QByteArray("HTTP/1.1 410 Gone\r\n\r\n") << "download-status";
        QTest::newRow("a part") << "HTTP/1.1 206 Part\r\n\r\n" + ontology << "download-status";
        QTest::newRow("page") << ok + "<!DOCTYPE html><html><p>Hello"
                              << "download-web-page";
        QTest::newRow("XHTML") << ok + "<?xml version='1.0'?><html xmlns='urn:x'/>"
                               << "download-web-page";
        QTest::newRow("text") << ok + "error : unknown"
                              << "download-no-ontology";
        QTest::newRow("empty") << ok << "download-no-ontology";
        QTest::newRow("faulty") << ok + ontology.chopped(8) << "download-faulty";
        QTest::newRow("cut") << "HTTP/1.1 200 OK\r\nContent-Length: 9999\r\n\r\n" + ontology
                             << "download-failed";
        QTest::newRow("loop") << QByteArray("HTTP/1.1 302 F\r\nLocation: /b\r\n\r\n") << "download-redirects";
        QTest::newRow("to a file") << QByteArray("HTTP/1.1 302 F\r\nLocation: file://MAIN\r\n\r\n")
                                   << "download-not-http";
        QTest::newRow("large") << ok + QByteArray(1'100'000, ' ') << "download-too-large";
        QTest::newRow("large once unpacked")
            << "HTTP/1.1 200 OK\r\nContent-Encoding: gzip\r\n\r\n" +
                   QByteArray::fromStdString(formats::gzip(std::string(1'100'000, ' ')))
            << "download-too-large";
    }

    void aFailureLeavesNothing() {
        QFETCH(QByteArray, reply);
        QFETCH(QString, code);
        putMain(importOf("/b"));
        server_->reply("/b", reply.replace("MAIN", folder_->pathOf("main.ofn").c_str()).toStdString());
        QCOMPARE(fetch({"--json", "--max-size", "1"}), 1);
        QCOMPARE(firstImport()["reasonCode"].toString(), code);
        QCOMPARE(folder_->filesIn() + folder_->filesIn("imports"), {"main.ofn"});
    }

    void aSilentServerMeetsTheLimits() {
        putMain(importOf("/b"));
        server_->stall("/b");
        QCOMPARE(fetch({"--timeout", "0.3"}), 3);
        QCOMPARE(fetch({"--max-time", "1", "--json"}), 1);
        QCOMPARE(firstImport()["reasonCode"].toString(), "download-too-slow");
    }

    void badInputFetchesNothing() {
        putMain("Import(<urn:b>)");
        QCOMPARE(fetch(), 1);
        putMain(importOf("/b") + "SubClassOf(");
        QCOMPARE(fetch(), 2);
        putMain(importOf("/b"));
        folder_->put("catalog-v001.xml", "<catalog><broken");
        QCOMPARE(fetch(), 1);
        QVERIFY(server_->requests().empty());
    }
};

ALCOVE_SUITE(FetchImportsTest)
#include "fetch_imports_test.moc"
