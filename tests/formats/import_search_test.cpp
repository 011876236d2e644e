#include "reasoner/formats/imports/import_dependencies.h"
#include "reasoner/syntax/printer.h"
#include "tests/formats/format_support.h"
#include "tests/formats/scratch_folder.h"
#include "tests/support/suite.h"

using namespace alcove;
using namespace alcove::testing;

class ImportSearchTest : public QObject {
    Q_OBJECT

    std::unique_ptr<ScratchFolder> folder_;
    Budget budget_;

    void putOntology(const std::string& name, const std::string& header, const std::string& rest = {}) {
        folder_->put(name, "Prefix(:=<http://e.org/#>)\nOntology(" + header + "\n" + rest + ")");
    }
    void putCatalog(const std::string& name, const std::string& entries) {
        folder_->put(name, "<catalog xmlns='urn:oasis:names:tc:entity:xmlns:xml:catalog'>" + entries +
                               "</catalog>");
    }
    KnowledgeBase loadImporting(const std::string& iri, ImportCache* cache = nullptr) {
        return loadDlText("import <" + iri + ">\n", folder_->pathOf("a/main.dl"), budget_, {.cache = cache});
    }
    /// The imported files, and then the problems.
    QString outcomeOf(const std::string& iri) {
        const KnowledgeBase kb = loadImporting(iri);
        QStringList parts;
        for (const std::string& source : std::span(kb.sources).subspan(1))
            parts << std::filesystem::path(source).lexically_relative(folder_->pathOf("")).c_str();
        return (parts + problemsOf(kb)).join(", ");
    }

private slots:
    void init() { folder_ = std::make_unique<ScratchFolder>(); }

    void anImportTellsThatItsTransitivePropertyIsARole() {
        const std::string prefixes = "@prefix owl: <http://www.w3.org/2002/07/owl#> .\n";
        folder_->put("terms.ttl",
                     prefixes + "<urn:terms> a owl:Ontology . <urn:in> a owl:TransitiveProperty .");
        const KnowledgeBase kb = loadFile(
            folder_->put(
                "data.ttl",
                prefixes +
                    "<urn:data> a owl:Ontology ; owl:imports <urn:terms> . <urn:a> <urn:in> <urn:b> ."),
            budget_);
        QVERIFY(std::ranges::any_of(kb.axioms, [&](const Axiom& axiom) {
            return kb.terms->kind(axiom.body) == Kind::ObjectPropertyAssertion;
        }));
    }

    void theNearestSubFolderWins() {
        putOntology("a/x/y/deep.ofn", "<urn:o> <urn:o:1>");
        putOntology("a/.git/hidden.ofn", "<urn:hidden>");
        std::filesystem::create_directory_symlink("..", folder_->pathOf("a/x/loop"));
        QCOMPARE(outcomeOf("urn:o:1"), "a/x/y/deep.ofn");
        QCOMPARE(outcomeOf("urn:hidden"), "1:1 missing-import!");
        putOntology("a/z/near.ofn", "<urn:o>");
        QCOMPARE(outcomeOf("urn:o"), "a/z/near.ofn");
        putOntology("a/zz/near.ofn", "<urn:o>");
        QCOMPARE(outcomeOf("urn:o"), "a/z/near.ofn, 1:1 ambiguous-import");
    }

    void aSharedFolderIsNotTrusted() {
        putOntology("a/sub/o.ofn", "<urn:o>");
        putCatalog("catalog-v001.xml", "<uri name='urn:p' uri='a/sub/o.ofn'/>");
        QCOMPARE(outcomeOf("urn:p"), "a/sub/o.ofn");
        for (const char* name : {"", "a"})
            std::filesystem::permissions(folder_->pathOf(name), std::filesystem::perms(01777));
        QCOMPARE(outcomeOf("urn:p") + outcomeOf("urn:o"), "1:1 missing-import!1:1 missing-import!");
    }

    void catalogEntries_data() {
        QTest::addColumn<QString>("entries");
        QTest::newRow("whole before start")
            << "<rewriteURI uriStartString='http://e/é/' rewritePrefix='../wrong/'/>"
               "<uri name='http://e/%C3%A9/o.ofn' uri='../right/o.ofn'/>";
        QTest::newRow("longest start")
            << "<rewriteURI uriStartString='http://e/é' rewritePrefix='../wrong'/>"
               "<rewriteURI uriStartString='http://e/é/' rewritePrefix='../right/'/>";
        QTest::newRow("longest end") << "<uriSuffix uriSuffix='.ofn' uri='../wrong/o.ofn'/>"
                                        "<uriSuffix uriSuffix='/o.ofn' uri='../right/o.ofn'/>";
        QTest::newRow("bases")
            << "<group xml:base='../wrong/'><uri xml:base='../right/' name='http://e/é/o.ofn' "
               "uri='o.ofn'/></group>";
        QTest::newRow("next, with a loop")
            << "<nextCatalog catalog='catalog-v001.xml'/><nextCatalog catalog='no.xml'/>"
               "<nextCatalog catalog='../right/c.xml'/><nextCatalog catalog='../wrong/c.xml'/>";
        QTest::newRow("delegation") << "<nextCatalog catalog='../wrong/c.xml'/>"
                                       "<delegateURI uriStartString='http://e/' catalog='../right/c.xml'/>";
        QTest::newRow("foreign element")
            << "<x:a xmlns:x='urn:x'><uri name='http://e/é/o.ofn' uri='../wrong/o.ofn'/></x:a>"
               "<nextCatalog catalog='../right/c.xml'/>";
        QTest::newRow("Protégé's folder")
            << "<group id='Folder Repository, directory=../right, recursive=true'/>";
    }

    void catalogEntries() {
        QFETCH(QString, entries);
        for (const std::string name : {"right", "wrong"}) {
            putOntology(name + "/o.ofn", "<http://e/é/o.ofn>");
            putCatalog(name + "/c.xml", "<uri name='http://e/é/o.ofn' uri='o.ofn'/>");
        }
        putCatalog("a/catalog-v001.xml", entries.toStdString());
        QCOMPARE(outcomeOf("http://e/é/o.ofn"), "right/o.ofn");
    }

    void aDeadEntryIsNamedAndTheSearchGoesOn() {
        putCatalog("a/catalog-v001.xml", "<uri name='urn:o' uri='file:/Users/someone/b/o.ofn'/>");
        putOntology("b/o.ofn", "<urn:other>");
        QCOMPARE(outcomeOf("urn:o"), "1:1 missing-import!");
        QVERIFY(loadImporting("urn:o").diagnostics[0].message.english().ends_with("/Users/someone/b/o.ofn"));
        putOntology("b/o.ofn", "<urn:o>");
        QCOMPARE(outcomeOf("urn:o"), "b/o.ofn, 1:1 dead-catalog-entry");
    }

    void oneMissingImportIsOneMessage() {
        putOntology("a/one.ofn", "<urn:one>", "Import(<urn:two>) Import(<http://e/gone>) Import(<x.ofn>)");
        putOntology("a/s/two.ofn", "<urn:two>",
                    "Import(<https://e/gone#>) Import(<x.ofn>) SubClassOf(:A :B)");
        QCOMPARE(outcomeOf("urn:one"), "a/one.ofn, a/s/two.ofn, 3:19 missing-import!, 3:43 missing-import!, "
                                       "3:27 missing-import!");
    }

    void manyImportsByIriAreAllFound() {
        std::string imports;
        for (int number = 0; number < 300; ++number) {
            putOntology("a/lib/" + std::to_string(number * 7 % 300) + ".ofn",
                        "<urn:" + std::to_string(number) + '>');
            imports += "Import(<urn:" + std::to_string(number) + ">)";
        }
        putOntology("a/all.ofn", "<urn:all>", imports);
        const KnowledgeBase kb = loadImporting("urn:all");
        QCOMPARE(kb.sources.size(), 302U);
        QCOMPARE(problemsOf(kb), QStringList());
    }

    void theImportsPrefixesAreUsedAndNoneIsInvented() {
        folder_->put("b.ofn", "Prefix(ub:=<urn:ub#>) Prefix(:=<urn:b#>) Prefix(idle:=<urn:idle#>)\n"
                              "Ontology(SubClassOf(ub:A :B))");
        const auto headerOf = [&](const std::string& axioms) {
            const std::string text = printDocument(
                loadFile(folder_->put("a.ofn", "Ontology(Import(<b.ofn>) " + axioms + ")"), budget_));
            return text.substr(0, text.find("\n\n"));
        };
        QCOMPARE(headerOf(""), "prefix : <urn:b#>\nprefix ub: <urn:ub#>");
        QCOMPARE(headerOf("ClassAssertion(<urn:ub#A> <urn:i/x>) ClassAssertion(<urn:ub#A> <urn:i/y>)"
                          "ClassAssertion(<urn:ub#A> <urn:i/x/z>)"),
                 "prefix : <urn:i/>\nprefix b: <urn:b#>\nprefix ub: <urn:ub#>");
    }

    void onlyAChangeOfTheImportsCountsAsOne() {
        ImportCache cache;
        const auto changes = [&](const std::function<void()>& action) {
            const KnowledgeBase kb = loadImporting("urn:o", &cache);
            const auto known = formats::dependenciesOf(kb, cache);
            action();
            return !formats::revalidate(known, cache, budget_);
        };
        QVERIFY(!changes([&] { putOntology("a/s/other.ofn", "<urn:other>"); }));
        QVERIFY(changes([&] { putOntology("a/s/t/o.ofn", "<urn:o>"); }));
        QVERIFY(changes([&] { putOntology("a/s/t/o.ofn", "<urn:o>", "SubClassOf(:A :B)"); }));
        QVERIFY(!changes([&] { putCatalog("catalog-v001.xml", ""); }));
        QVERIFY(changes([&] { putCatalog("catalog-v001.xml", "<uri name='urn:o' uri='a/s/other.ofn'/>"); }));
        QVERIFY(changes([&] { std::filesystem::remove(folder_->pathOf("a/s/other.ofn")); }));
    }
};

ALCOVE_SUITE(ImportSearchTest)
#include "import_search_test.moc"
