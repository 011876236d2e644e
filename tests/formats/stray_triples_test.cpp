#include "tests/formats/format_support.h"
#include "tests/support/suite.h"

#include <QTest>

using namespace alcove;
using namespace alcove::testing;

class StrayTriplesTest : public QObject {
    Q_OBJECT

    static KnowledgeBase withTrees(const std::string& triples) {
        return loadBytes(
            turtleDocument(":Oak rdfs:subClassOf :Tree . :r a owl:ObjectProperty .\n" + triples));
    }

    /// The verdict must be the same after writing, since the window reasons on the .dl text.
    static void expectCost(std::initializer_list<const char*> cases, bool costs) {
        for (const char* triples : cases) {
            const KnowledgeBase kb = withTrees(triples);
            QVERIFY2(!problemsOf(kb).empty() && !hasErrors(kb.diagnostics), triples);
            QVERIFY2(codesOf(kb).contains('!') == costs, triples);
            for (const Format format : {Format::Dl, Format::RdfXml, Format::Turtle})
                QVERIFY2(codesOf(loadBytes(writtenAs(kb, format))).contains('!') == costs, triples);
        }
    }

private slots:
    void whatCannotChangeAnAnswerCostsNone() {
        expectCost({"[ owl:minQualifiedCardinality 2 ] .", "[ owl:someValuesFrom :Oak ] .",
                    "[ owl:unionOf (:Oak :Tree) ] .", "[ rdf:first :Oak ] .", "[ a owl:AllDifferent ] .",
                    "[ a owl:Axiom ; owl:annotatedSource :Oak ; rdfs:label 'x' ] .",
                    ":Oak rdfs:altLabel 'Quercus' .", ":Oak rdfs:seealso <http://x.org/> .",
                    ":Oak owl:versioninfo '1' .", ":Oak rdfs:className 'oak' .",
                    ":Oak owl:equivalentClass 'http://other.example/Oak' .", ":Oak owl:sameAs 'Oak' .",
                    ":Oak rdfs:subClassOf 'a plant' . :Tree rdfs:subClassOf 'a plant' .", ":x a 'text' .",
                    ":Oak rdfs:subClassOf [ a owl:Class ] .", ":x :note 'Quercus'^^rdf:langString ."},
                   false);
    }

    void whatMayHaveBeenMeantLogicallyDoes() {
        expectCost(
            {":Tree rdfs:subclassOf :Oak .",
             ":Tree owl:subClassOf :Oak .",
             ":x rdf:Type :Oak .",
             ":r rdfs:rnage :Oak .",
             ":Tree owl:sameClassAs :Oak .",
             ":Tree <https://www.w3.org/2002/07/owl#equivalentClass> :Oak .",
             ":r a owl:TransitivProperty .",
             ":r a owl:Symmetric .",
             "<a:o> a owl:Ontology ; owl:import <a:p> .",
             ":Tree rdfs:subClassOf 'Oak' .",
             ":Tree rdfs:subClassOf 'Nothing' .",
             ":Oak owl:disjointWith 'Oak' .",
             ":Tree rdfs:subClassOf 'http://e.org/#Oak' .",
             ":Tree rdfs:subClassOf 'r some :Oak' .",
             ":Oak owl:equivalentClass 'x' . :Tree owl:equivalentClass 'x' .",
             ":Oak rdfs:subClassOf _:x . :Tree owl:equivalentClass _:x .",
             ":Oak rdfs:subClassOf [ :toClass :Tree ] .",
             ":Oak rdfs:subClassOf [ owl:onProperty :r ; owl:maxCardinality 'n' ] .",
             ":Oak rdfs:subClassOf [ owl:onProperty :r ; owl:minCardinality 1 ; owl:onclass :Tree ] .",
             ":Oak rdfs:subClassOf [ owl:unionOf (:Tree [ owl:onProperty :r ; owl:hasValue :a, :b ]) ] .",
             "[ owl:members (:Oak :Tree) ] .",
             ":r owl:maxCardinality 1 ."},
            true);
    }

    void reificationAndContainersAreData() {
        QCOMPARE(codesOf(withTrees(
                     "[ a rdf:Statement ; rdf:subject :a ; rdf:predicate :r ; rdf:object :b ; rdf:value 1 ] ."
                     "[ a rdf:Bag ; rdf:_1 :a ; rdfs:member :b ] .")),
                 "");
    }

    void manyFaultsAreFewMessages() {
        std::string triples;
        for (int number = 0; number < 500; ++number)
            triples += ":Oak rdfs:subclassOf :C" + std::to_string(number) + " .\n";
        const QStringList problems = problemsOf(withTrees(triples));
        QCOMPARE(problems.size(), 21);
        QCOMPARE(problems.back(), "23:22 rdf-malformed-axioms!");
    }
};

ALCOVE_SUITE(StrayTriplesTest)
#include "stray_triples_test.moc"
