#include "tests/formats/format_support.h"
#include "tests/support/suite.h"

#include <QTest>

using namespace alcove;
using namespace alcove::testing;

class OwlReadingTest : public QObject {
    Q_OBJECT

    static KnowledgeBase functional(std::string_view axioms) { return loadBytes(functionalDocument(axioms)); }
    static KnowledgeBase owlXml(const std::string& content) {
        return loadBytes("<Ontology xml:base='http://e.org/'><Prefix name='' IRI='http://e.org/#'/>\n" +
                         content + "</Ontology>");
    }

private slots:
    void theSampleIsWrittenBackByteForByte() {
        const std::string sample = sampleFile("family.ofn");
        const KnowledgeBase kb = loadBytes(sample);
        QCOMPARE(problemsOf(kb.diagnostics), QStringList());
        QVERIFY(writtenAs(kb, Format::Functional).ends_with(sample.substr(sample.find("Ontology("))));
    }

    void axiomsKnowTheirPlace() {
        const std::string text = functionalDocument("# é\nSubClassOf(:Ä :B) SubClassOf(:B\n:C)");
        const Span span = loadBytes(text).axioms.at(1).span;
        QVERIFY(span.line == 3 && span.column == 19);
        QVERIFY(text.substr(span.begin, span.end - span.begin) == "SubClassOf(:B\n:C)");
    }

    void readsWhatToolsWriteBesideTheStandard() {
        QCOMPARE(
            axiomLines(functional("SubClassOf(:A ObjectUnionOf(:B)) DisjointClasses(:A)"
                                  "DataPropertyAssertion(:p :a \"x@en\"^^rdf:PlainLiteral)")),
            QStringList({"SubClassOf(:A ObjectUnionOf(:B :B))", "DataPropertyAssertion(:p :a \"x\"@en)"}));
        QCOMPARE(axiomLines(owlXml(
                     "<AnnotationAssertion><AnnotationProperty abbreviatedIRI='rdfs:label'/><IRI>#A</IRI>"
                     "<Literal datatypeIRI='http://www.w3.org/1999/02/22-rdf-syntax-ns#PlainLiteral'>"
                     "a@b</Literal></AnnotationAssertion>")),
                 {"AnnotationAssertion(rdfs:label :A \"a@b\")"});
    }

    void anErrorIsOneMessageAndLeavesNoAxioms() {
        const std::vector<std::pair<const char*, const char*>> cases{
            {"SubClassOf(:A)", "2:1 owl-too-few-arguments"},
            {"SubClassOf(:A :B :C)", "2:1 owl-too-many-arguments"},
            {"SubClassOf(:A \"x\")", "2:15 owl-wrong-argument"},
            {"SubclassOf(:A :B)", "2:1 owl-unknown-constructor"},
            {"SubClassOf(:A p:B)", "2:15 read-undeclared-prefix"},
            {"SubClassOf(:A :B\nSubClassOf(:B :C)", "3:1 read-expected"},
            {"SubClassOf(:A <a:b)", "2:15 read-unclosed-iri"},
            {"Annotation(:p \"x)", "2:15 read-unclosed-string"},
            {"SubClassOf(:A ObjectMinCardinality(99999999999 :r))", "2:36 read-bad-cardinality"},
            {"DLSafeRule(Head() Body())", "2:12 read-expected"},
            {") Ontology(", "2:3 read-expected"}};
        for (const auto& [text, problem] : cases) {
            const KnowledgeBase kb = functional(std::string(text) + "\nSubClassOf(:X :Y)");
            QCOMPARE(problemsOf(kb), {problem});
            QVERIFY(kb.axioms.empty());
        }
        QCOMPARE(problemsOf(owlXml("<SubClassOf><Class/>")), {"2:13 owl-xml-missing-attribute"});
        QCOMPARE(problemsOf(owlXml("<SubClassOf><Class IRI='a'/><Datatype IRI='b'/></SubClassOf>")),
                 {"2:29 owl-wrong-argument"});
    }

    void missingDeclarationsAreOneWarningAKind() {
        QCOMPARE(
            problemsOf(
                functional("SubClassOf(:A ObjectHasValue(:r :a))\nSubClassOf(:B owl:Thing)").diagnostics),
            QStringList({"2:1 undeclared-entities", "2:1 undeclared-entity"}));
    }

    void mapsObo() {
        const KnowledgeBase kb = loadBytes(sampleFile("cells.obo"));
        QCOMPARE(problemsOf(kb.diagnostics), QStringList());
        QVERIFY(kb.versionIri == "http://purl.obolibrary.org/obo/cells/2020-01-01/cells.owl");
        const QStringList lines =
            axiomLines(kb).replaceInStrings("oboInOwl:", "").replaceInStrings("obo:", "");
        for (
            const char* line :
            {"AnnotationAssertion(Annotation(source \"x\") rdfs:label C_1 \"neuron\")",
             "AnnotationAssertion(Annotation(hasDbXref \"PMID:1\") Annotation(hasDbXref \"ISBN:2\") IAO_0000115 C_1 \"A \\\"nerve\\\" cell.\")",
             "AnnotationAssertion(hasExactSynonym C_1 \"nerve cell\")",
             "AnnotationAssertion(hasOBONamespace C_1 \"cell\")", "AnnotationAssertion(inSubset C_1 :slim)",
             "AnnotationAssertion(owl:deprecated C_9 \"true\"^^xsd:boolean)",
             "SubClassOf(Annotation(is_inferred \"true\") C_1 C_2)",
             "EquivalentClasses(C_1 ObjectIntersectionOf(C_2 ObjectSomeValuesFrom(BFO_0000050 C_3)))",
             "SubClassOf(C_1 ObjectMinCardinality(2 :has_part C_4))", "DisjointClasses(C_1 C_3)",
             "TransitiveObjectProperty(BFO_0000050)",
             "SubObjectPropertyOf(ObjectPropertyChain(BFO_0000050 :inside) BFO_0000050)",
             "ClassAssertion(C_1 C_i1)"})
            QVERIFY2(lines.contains(line), line);
        QCOMPARE(signatureOf(kb).classes.size(), 5U);
    }

    void oboDefinitionsSpanStanzas() {
        QVERIFY(axiomLines(loadBytes("[Term]\nid: a\nintersection_of: b\n[Term]\nid: a\nintersection_of: c"))
                    .contains("EquivalentClasses(:a ObjectIntersectionOf(:b :c))"));
    }

    void anInnerBaseHoldsWithinItsElement() {
        QCOMPARE(axiomLines(owlXml(
                     "<SubClassOf xml:base='x/y'><Class IRI='A'/><Class xml:base='http://f.org/' IRI='#B'/>"
                     "</SubClassOf><SubClassOf><Class IRI='#C'/><Class IRI='#D'/></SubClassOf>")),
                 QStringList({"SubClassOf(<http://e.org/x/A> <http://f.org/#B>)", "SubClassOf(:C :D)"}));
    }

    void oboDefinitionsAreSeenThroughTheViewRelation() {
        QVERIFY(
            axiomLines(
                loadBytes(
                    "logical-definition-view-relation: v\n[Term]\nid: a\nintersection_of: b\nintersection_of: c"))
                .contains("EquivalentClasses(:a ObjectSomeValuesFrom(:v ObjectIntersectionOf(:b :c)))"));
    }

    void oboKeepsEveryQualifier() {
        for (const std::string clause :
             {"subsetdef: S \"s\"", "synonymtypedef: S \"s\" EXACT", "ontology: t", "data-version: 1",
              "import: a.obo", "idspace: a http://a/", "remark: r", "[Term]\nid: a",
              "[Term]\nid: a\nsubset: S", "[Term]\nid: a\nunion_of: b",
              "[Typedef]\nid: r\nis_transitive: true"}) {
            const KnowledgeBase kb = loadBytes("format-version: 1.2\n" + clause + " {source=\"x\"}\n");
            QVERIFY2(writtenAs(kb, Format::Functional).find("Annotation(oboInOwl:source \"x\")") !=
                         std::string::npos,
                     clause.c_str());
        }
    }

    void refusesMalformedObo() {
        QCOMPARE(problemsOf(loadBytes("[Term]\nname: a")), {"1:1 obo-stanza-without-id"});
        QCOMPARE(problemsOf(loadBytes("[Term]\nid: a\nid: b")), {"3:1 obo-second-id"});
        QCOMPARE(problemsOf(loadBytes("[Term]\nid: a\ndef: \"cut")), {"3:6 read-unclosed-string"});
        QCOMPARE(problemsOf(loadBytes("[Term]\nid: a\nis_")), {"3:1 read-expected"});
        QCOMPARE(problemsOf(loadBytes("[Term]\nid: a\nrelationship: r")), {"3:16 read-expected"});
    }
};

ALCOVE_SUITE(OwlReadingTest)
#include "owl_reading_test.moc"
