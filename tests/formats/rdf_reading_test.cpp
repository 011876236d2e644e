#include "tests/formats/format_support.h"
#include "tests/support/suite.h"

#include <QRegularExpression>
#include <QTest>

using namespace alcove;
using namespace alcove::testing;

class RdfReadingTest : public QObject {
    Q_OBJECT

    static KnowledgeBase turtle(std::string_view triples) { return loadBytes(turtleDocument(triples)); }
    static KnowledgeBase rdfXml(std::string_view nodes) { return loadBytes(rdfXmlDocument(nodes)); }

private slots:
    void readsTurtleLiteralsAndNames() {
        QCOMPARE(
            axiomLines(turtle(
                ":a :p 1, -1.5, 1e3, true, 'x'@en-GB, \"\"\"a\"b\"\"\"\", '\\u00e9\\uD83D\\uDE00' ;; :p :b.c\\-d, 2.")),
            QStringList({"\"1\"^^xsd:integer)", "\"-1.5\"^^xsd:decimal)", "\"1e3\"^^xsd:double)",
                         "\"true\"^^xsd:boolean)", "\"x\"@en-GB)", "\"a\\\"b\\\"\")", "\"é😀\")", ":b.c-d)",
                         "\"2\"^^xsd:integer)"})
                .replaceInStrings(QRegularExpression("^"), "AnnotationAssertion(:p :a "));
        QCOMPARE(axiomLines(turtle("BASE <http://e.org/x/y> <../#A> rdfs:subClassOf <z> .")),
                 {"SubClassOf(:A <http://e.org/x/z>)"});
    }

    void readsEveryFormOfRdfXml() {
        QCOMPARE(
            axiomLines(rdfXml(
                "<A rdf:ID='a' xml:lang='de' rdfs:label='x'><rdfs:comment xml:lang=''/></A>"
                "<owl:Class rdf:about='#A'><rdfs:subClassOf rdf:parseType='Resource'>"
                "<owl:onProperty rdf:resource='#r'/><owl:minCardinality>2</owl:minCardinality></rdfs:subClassOf>"
                "<rdfs:comment rdf:parseType='Literal'><b z='1'  a='2' xmlns='a:'/></rdfs:comment></owl:Class>")),
            QStringList(
                {"ClassAssertion(:A :a)", "AnnotationAssertion(rdfs:label :a \"x\"@de)",
                 "AnnotationAssertion(rdfs:comment :a \"\")", "SubClassOf(:A ObjectMinCardinality(2 :r))",
                 "AnnotationAssertion(rdfs:comment :A \"<b xmlns=\\\"a:\\\" a=\\\"2\\\" z=\\\"1\\\"></b>\"^^rdf:XMLLiteral)"}));
    }

    void mapsTheHabitsOfOwl1() {
        QCOMPARE(
            axiomLines(
                turtle(":A a owl:Class, rdfs:Class ; owl:unionOf (:B :C) . :E owl:oneOf () ."
                       ":R a owl:Restriction ; owl:onProperty :r ; owl:hasValue :a ."
                       ":p rdfs:range [ a owl:DataRange ; owl:oneOf (1) ] . :B a owl:DeprecatedClass .")),
            QStringList({"EquivalentClasses(:A ObjectUnionOf(:B :C))", "EquivalentClasses(:E owl:Nothing)",
                         "EquivalentClasses(:R ObjectHasValue(:r :a))",
                         "DataPropertyRange(:p DataOneOf(\"1\"^^xsd:integer))",
                         "AnnotationAssertion(owl:deprecated :B \"true\"^^xsd:boolean)"}));
    }

    void useTellsTheKindOfAnUndeclaredProperty() {
        QCOMPARE(
            axiomLines(turtle(
                ":a :r :b ; :p 'x' ; :note 'y' . :r rdfs:subPropertyOf :s . :s a owl:TransitiveProperty ."
                ":q a owl:FunctionalProperty . :p rdfs:subPropertyOf :q . :n rdfs:subPropertyOf rdfs:label .")),
            QStringList({"ObjectPropertyAssertion(:r :a :b)", "DataPropertyAssertion(:p :a \"x\")",
                         "AnnotationAssertion(:note :a \"y\")", "SubObjectPropertyOf(:r :s)",
                         "TransitiveObjectProperty(:s)", "FunctionalDataProperty(:q)",
                         "SubDataPropertyOf(:p :q)", "SubAnnotationPropertyOf(:n rdfs:label)"}));
    }

    void aPlainPropertyThatDescribesClassesAnnotates() {
        const KnowledgeBase kb =
            turtle(":p a rdf:Property . :q a rdf:Property ; rdfs:subPropertyOf :p ; rdfs:range :B ."
                   ":A a owl:Class ; :p :x .");
        const QStringList expected{"AnnotationAssertion(:p :A :x)", "AnnotationPropertyRange(:q :B)",
                                   "SubAnnotationPropertyOf(:q :p)"};
        for (const FormatInfo& info : kFormats) {
            if (!info.writable)
                continue;
            QStringList lines =
                axiomLines(loadBytes(writtenAs(loadBytes(writtenAs(kb, Format::Dl)), info.format)));
            lines.sort();
            QCOMPARE(lines, expected);
        }
    }

    void aPlainPropertyThatRelatesIndividualsIsARole() {
        for (const std::string more : {"", ":A a owl:Class ; :p :z ."})
            QVERIFY(axiomLines(turtle(":p a rdf:Property ; rdfs:domain :A . :x :p :y ." + more))
                        .contains("ObjectPropertyAssertion(:p :x :y)"));
        QVERIFY(axiomLines(turtle(":p a owl:FunctionalProperty ; rdfs:domain :A . :A a owl:Class ; :p :z ."))
                    .contains("ObjectPropertyDomain(:p :A)"));
        QVERIFY(axiomLines(turtle(":p rdfs:subPropertyOf :q . :x :p :y . :A a owl:Class ; :p :z ."))
                    .contains("SubObjectPropertyOf(:p :q)"));
    }

    void readsRareButValidRdf() {
        using namespace std::string_literals;
        const KnowledgeBase controls = loadBytes("<a:s> <a:p> \"a\0b\" .\n<a:s> <a:p> '''\r''' .\n"s);
        QCOMPARE(codesOf(controls), "");
        QVERIFY(controls.terms->findLeaf(Kind::Text, "a\0b"s) && controls.terms->findLeaf(Kind::Text, "\r"));
        QCOMPARE(codesOf(loadBytes("<a:s> <a:p> <a:o> .\n\0"s)), "not-a-text-file");

        const KnowledgeBase rootless =
            loadBytes("<A xmlns='http://e.org/#' xmlnew='x' xml:space='default'><p>v</p></A>");
        QCOMPARE(codesOf(rootless), "");
        QCOMPARE(axiomLines(rootless),
                 QStringList({"ClassAssertion(:A _:b1)", "AnnotationAssertion(:p _:b1 \"v\")"}));
        QCOMPARE(codesOf(loadBytes("<svg xmlns='http://www.w3.org/2000/svg' width='1'/>")),
                 "rdf-xml-not-rdf");
        QCOMPARE(
            codesOf(loadBytes("# c\n_:1 <a:p> \"x\"@en-GB .\n<a:s><a:p>\"1\"^^<a:t>. # d\n", "valid.nt")),
            "");
        QCOMPARE(codesOf(turtle(":1a :b\\~ :%20, ::, _:_a.b, 1.\n[ :p () ] . [] :p 1.e3 ;; .")), "");
    }

    void aDeclarationOutweighsTheFiller() {
        QCOMPARE(
            axiomLines(turtle(
                ":r a owl:ObjectProperty . :A rdfs:subClassOf [ owl:onProperty :r ; owl:someValuesFrom xsd:int ] .")),
            {"SubClassOf(:A ObjectSomeValuesFrom(:r xsd:int))"});
    }

    void annotatesAnAxiomThroughACopyOfItsBlankNodes() {
        QCOMPARE(
            axiomLines(turtle(
                ":A rdfs:subClassOf [ owl:complementOf :B ] . [ a owl:Axiom ; owl:annotatedSource :A ;"
                "owl:annotatedProperty rdfs:subClassOf ; owl:annotatedTarget [ owl:complementOf :B ] ; rdfs:label 'x' ] .")),
            {"SubClassOf(Annotation(rdfs:label \"x\") :A ObjectComplementOf(:B))"});
    }

    void reportsAndKeepsWhatMapsToNoAxiom() {
        const std::vector<std::pair<const char*, QStringList>> cases{
            {":A rdfs:subClassOf [ owl:onProperty :r ] .",
             {"2:20 rdf-malformed-axiom!", "2:37 rdf-unmapped-triples"}},
            {":A rdfs:subclassOf :B .", {"2:20 rdf-malformed-axiom!"}},
            {"[ a owl:Class ; owl:complementOf :B ] .", {"2:5 rdf-unmapped-triples"}},
            {":A rdfs:subClassOf _:x . _:x a owl:Class ; owl:complementOf _:x .",
             {"2:20 rdf-malformed-axiom!", "2:32 rdf-unmapped-triples"}},
            {":A owl:unionOf _:l . _:l rdf:first :B ; rdf:rest _:l .",
             {"2:16 rdf-malformed-axiom!", "2:36 rdf-unmapped-triples"}},
            {":A rdfs:subClassOf [ owl:onProperty :r ; owl:minCardinality 1 ; owl:maxCardinality 2 ] .",
             {"2:20 rdf-malformed-axiom!", "2:37 rdf-unmapped-triples"}}};
        const auto kept = [](const KnowledgeBase& kb) {
            return std::ranges::count(kb.axioms, Kind::UnmappedTriple,
                                      [&](const Axiom& a) { return kb.terms->kind(a.body); });
        };
        for (const auto& [text, problems] : cases) {
            const KnowledgeBase kb = turtle(text);
            QCOMPARE(problemsOf(kb), problems);
            for (const Format format : {Format::Dl, Format::RdfXml, Format::Turtle}) {
                const KnowledgeBase again = loadBytes(writtenAs(kb, format));
                QCOMPARE(kept(again), kept(kb));
                QCOMPARE(problemsOf(again).filter("!").size(), problems.filter("!").size());
            }
        }
    }

    void anErrorHasItsPlace() {
        QCOMPARE(problemsOf(turtle(":a :b :c\n:d :e :f .")), {"3:1 read-expected"});
        QCOMPARE(problemsOf(turtle(":é :b p:c .")), {"2:7 read-undeclared-prefix"});
        QCOMPARE(problemsOf(turtle(":a :b '\\uD800' .")), {"2:8 turtle-bad-escape"});
        QCOMPARE(problemsOf(rdfXml("<A></B>")), {"2:6 xml-malformed"});
        QCOMPARE(problemsOf(rdfXml("<A rdf:ID='a' rdf:about='b'/>")), {"2:1 rdf-xml-misplaced-name"});
        QCOMPARE(problemsOf(turtle(":a :b 'open .\n:c :d 'e' .")), {"2:7 read-unclosed-string"});
        QCOMPARE(problemsOf(loadBytes("<!DOCTYPE html>\n<html></html>")), {"2:1 rdf-xml-not-rdf"});
    }
};

ALCOVE_SUITE(RdfReadingTest)
#include "rdf_reading_test.moc"
