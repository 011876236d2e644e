#include "reasoner/formats/imports/catalog.h"
#include "reasoner/formats/imports/import_cache.h"
#include "tests/formats/format_support.h"
#include "tests/support/suite.h"

#include <QTemporaryDir>
#include <QTest>

using namespace alcove;
using namespace alcove::testing;

class ImportsTest : public QObject {
    Q_OBJECT

    std::unique_ptr<QTemporaryDir> folder_;
    Budget budget_;

    std::filesystem::path pathOf(const char* name) { return folder_->filePath(name).toStdString(); }

    std::filesystem::path put(const char* name, const std::string& text) {
        std::filesystem::create_directories(pathOf(name).parent_path());
        QTest::qVerify(!writeFileAtomically(pathOf(name), text), name, "", __FILE__, __LINE__);
        return pathOf(name);
    }

private slots:
    void init() { folder_ = std::make_unique<QTemporaryDir>(); }

    void findsFilesByCatalogPathAndOntologyIri() {
        put("catalog-v001.xml",
            "<catalog><group xml:base='lib/'><uri name='a:one' uri='first%20file.ofn'/></group></catalog>");
        put("lib/first file.ofn", functionalDocument("Import(<../second.ofn>)\nSubClassOf(:B :C)"));
        put("second.ofn", functionalDocument("SubClassOf(:C :D)"));
        put("any-name.ttl", turtleDocument("<a:three> a owl:Ontology . :D rdfs:subClassOf :E ."));
        const KnowledgeBase kb = loadFile(
            put("root.ofn", functionalDocument("Import(<a:one>) Import(<a:three>) SubClassOf(:A :B)")),
            budget_);
        QCOMPARE(problemsOf(kb), QStringList());
        QCOMPARE(axiomLines(kb), QStringList({"SubClassOf(:A :B)", "SubClassOf(:B :C)", "SubClassOf(:D :E)",
                                              "SubClassOf(:C :D)"}));
        QVERIFY(kb.sources.at(kb.axioms[1].span.source).ends_with("first file.ofn"));
        QCOMPARE(kb.axioms[1].span.line, 3U);
        QCOMPARE(axiomLines(loadBytes(writtenAs(kb, Format::Functional))), {"SubClassOf(:A :B)"});
    }

    void kindsCrossACycleBothWays() {
        put("b.ttl", turtleDocument(
                         "<a:b> a owl:Ontology ; owl:imports <a:a> . :s a owl:ObjectProperty . :x :r :y ."));
        const auto a = put(
            "a.ttl", turtleDocument(
                         "<a:a> a owl:Ontology ; owl:imports <a:b> . :r a owl:ObjectProperty . :x :s :y ."));
        const KnowledgeBase kb = loadFile(a, budget_);
        QCOMPARE(kb.sources.size(), 2U);
        QCOMPARE(axiomLines(kb),
                 QStringList({"ObjectPropertyAssertion(:s :x :y)", "ObjectPropertyAssertion(:r :x :y)"}));
    }

    void dlTextTakesKindsFromItsImports() {
        put("roles.dl", "role R\n");
        put("middle.dl", "import \"roles.dl\"\nS ⊑ R\n");
        const KnowledgeBase kb = loadDlText("import \"middle.dl\"\nT ⊑ S\n", pathOf("root.dl"), budget_);
        QCOMPARE(axiomLines(kb), QStringList({"SubObjectPropertyOf(:T :S)", "SubObjectPropertyOf(:S :R)"}));
        QCOMPARE(kb.axioms.size(), 3U);
    }

    void aMissingImportIsAWarningUntilItIsLocated() {
        const auto root = put("root.ofn", functionalDocument("Import(<a:b&c>)"));
        const KnowledgeBase kb = loadFile(root, budget_);
        QCOMPARE(problemsOf(kb), {"2:1 missing-import!"});
        QVERIFY(!hasErrors(kb.diagnostics));
        QVERIFY(!rememberImport(root, "a:b&c", put("x/old.ofn", functionalDocument("SubClassOf(:A :Old)"))));
        QVERIFY(
            !rememberImport(root, "a:b&c", put("x/né 100%.ofn", functionalDocument("SubClassOf(:A :New)"))));
        QCOMPARE(axiomLines(loadFile(root, budget_)), {"SubClassOf(:A :New)"});
    }

    void rememberingKeepsTheRestOfTheCatalog() {
        const auto catalog = put("catalog-v001.xml", "<!-- mine --><catalog/>");
        QVERIFY(!rememberImport(pathOf("root.dl"), "a:b", put("b.dl", "")));
        QCOMPARE(
            readTextFile(catalog, budget_).text.c_str(),
            "<!-- mine --><catalog>\n    <uri id=\"User Entered Import Resolution\" name=\"a:b\" uri=\"b.dl\"/>\n</catalog>");
        put("catalog-v001.xml", "<catalog><broken");
        QVERIFY(rememberImport(pathOf("root.dl"), "a:b", pathOf("b.dl")));
        QCOMPARE(readTextFile(catalog, budget_).text.c_str(), "<catalog><broken");
    }

    void anErrorInAnImportNamesItsFile() {
        put("bad.ofn", functionalDocument("SubClassOf(:A)"));
        const KnowledgeBase kb =
            loadFile(put("root.ofn", functionalDocument("\nImport(<bad.ofn>)")), budget_);
        QCOMPARE(problemsOf(kb), QStringList({"2:1 owl-too-few-arguments", "3:1 broken-import!"}));
        QCOMPARE(kb.diagnostics[0].span.source, 1U);
    }

    void anonymousIndividualsOfDifferentFilesStayApart() {
        put("b.ofn", functionalDocument("ClassAssertion(:B _:x)"));
        const KnowledgeBase kb =
            loadFile(put("a.ofn", functionalDocument("Import(<b.ofn>) ClassAssertion(:A _:x)")), budget_);
        QCOMPARE(axiomLines(kb), QStringList({"ClassAssertion(:A _:x)", "ClassAssertion(:B _:x_2)"}));
        QCOMPARE(axiomLines(loadConclusion(pathOf("b.ofn"), kb, budget_)), {"ClassAssertion(:B _:x_3)"});
    }

    void aConclusionKnowsThePremisesKinds() {
        const KnowledgeBase premise =
            loadBytes(functionalDocument("ObjectPropertyAssertion(:R :a :b) TransitiveObjectProperty(:S)"));
        const KnowledgeBase conclusion =
            loadConclusion(put("c.ttl", turtleDocument(":a :R :b .")), premise, budget_);
        QVERIFY(conclusion.terms == premise.terms && conclusion.axioms.at(0).body == premise.axioms[0].body);
        QCOMPARE(
            axiomLines(loadConclusion(put("c.dl", "prefix : <http://e.org/#>\nR ⊑ S"), premise, budget_)),
            {"SubObjectPropertyOf(:R :S)"});
    }

    void theCacheFollowsChanges() {
        ImportCache cache;
        const auto load = [&](const std::string& text) {
            return axiomLines(loadDlText("prefix : <http://e.org/#>\nimport \"b.ttl\"\n" + text,
                                         pathOf("a.dl"), budget_, {.cache = &cache}));
        };
        const auto imported = put("b.ttl", turtleDocument(":x :r :y ."));
        QCOMPARE(load(""), {"AnnotationAssertion(:r :x :y)"});
        QCOMPARE(load("role r"), {"ObjectPropertyAssertion(:r :x :y)"});

        const auto cached = [&] {
            return cache.files().imported.find(std::filesystem::canonical(imported),
                                               formats::stampOf(imported));
        };
        const auto first = cached();
        QCOMPARE(load("role r"), {"ObjectPropertyAssertion(:r :x :y)"});
        QVERIFY(first && cached() == first);

        // Even a change that keeps the time and the size.
        const auto time = std::filesystem::last_write_time(imported);
        std::filesystem::last_write_time(put("b.ttl", turtleDocument(":x :r :z .")), time);
        QCOMPARE(load("role r"), {"ObjectPropertyAssertion(:r :x :z)"});
        put("b.ttl", turtleDocument(":x :r :other ."));
        QCOMPARE(load("role r"), {"ObjectPropertyAssertion(:r :x :other)"});
    }
};

ALCOVE_SUITE(ImportsTest)
#include "imports_test.moc"
