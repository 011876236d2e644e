#include "reasoner/syntax/parser.h"
#include "tests/formats/format_support.h"
#include "tests/support/suite.h"

#include <QTest>

using namespace alcove;
using namespace alcove::testing;

class SlipsTest : public QObject {
    Q_OBJECT

    struct Slip {
        const char* written;
        const char* meant;
        const char* codes;
    };

    /// Each slip gives its warning, and the axioms of the text that was meant, which gives none.
    static void expectSlips(const std::function<std::string(std::string_view)>& document,
                            std::initializer_list<Slip> slips) {
        for (const auto& [written, meant, codes] : slips) {
            const KnowledgeBase kb = loadBytes(document(written));
            const KnowledgeBase clean = loadBytes(document(meant));
            QVERIFY2(!hasErrors(kb.diagnostics), written);
            QCOMPARE(codesOf(kb), codes);
            QCOMPARE(codesOf(clean), "");
            QVERIFY2(std::ranges::is_permutation(axiomLines(kb), axiomLines(clean)), written);
        }
    }

private slots:
    void turtle() {
        expectSlips(turtleDocument,
                    {{":a :p 10. ; :q 1 .", ":a :p '10.'^^xsd:decimal ; :q 1 .", "turtle-number-ends-in-dot"},
                     {":a :p 'x\ny' .", ":a :p 'x\\ny' .", "turtle-line-end-in-string"},
                     {":a :p 'C:\\users' .", ":a :p 'C:\\\\users' .", "turtle-lone-backslash"},
                     {":a :p <a:b\\n> .", ":a :p <a:b%5Cn> .", "turtle-lone-backslash slip-illegal-iri"},
                     {":a :p <a:b\n  c> .", ":a :p <a:bc> .", "turtle-line-end-in-iri"},
                     {":a :p <a:b c>, <a:\\u007B> .", ":a :p <a:b%20c>, <a:%7B> .", "slip-illegal-iri"},
                     {":a :p 1, . :b :p [ :q 2 . ] . .", ":a :p 1 . :b :p [ :q 2 ] .", "slip-stray-sign"},
                     {":a . [] .", "", "turtle-no-predicate"},
                     {":a :p ; :q 1 .", ":a :q 1 .", "turtle-no-object"},
                     {":A rdfs:subClassOf .", "", "turtle-no-object!"},
                     {"@PREFIX p: <a:> p:a :p 1 .", "@prefix p: <a:> . p:a :p 1 .",
                      "slip-read-as turtle-no-full-stop"},
                     {":a :p 'x'@en_US .", ":a :p 'x'@en-US .", "slip-language-tag"},
                     {":a :p 'x'@en^^xsd:string .", ":a :p 'x'@en .", "turtle-language-and-datatype"},
                     {":a :p :-b .", ":a :p :\\-b .", "turtle-ill-formed-name"},
                     {":a skos:note 1 .", ":a <http://www.w3.org/2004/02/skos/core#note> 1 .",
                      "turtle-assumed-prefix"}});
    }

    // As a plain string, it would contradict the range.
    void aMissingLanguageLeavesTheDatatype() {
        const KnowledgeBase kb = loadBytes(turtleDocument(":a :p 'x'^^rdf:langString ."));
        QVERIFY(codesOf(kb).contains("slip-no-language"));
        QVERIFY(axiomLines(kb).join(' ').contains("langString"));
    }

    void aQuestionMaySpellAnIriAsTheFileDoes() {
        const KnowledgeBase kb = loadBytes(turtleDocument("<a:b|c> rdfs:subClassOf <a:d e> ."));
        const ParsedQuestion asked = parseQuestion("<a:b|c> ⊑ <a:d e>", kb);
        QVERIFY(asked.diagnostics.empty());
        QCOMPARE(asked.question.value_or(Question()).subject, kb.axioms.back().body);
    }

    void nTriplesIsLessThanTurtle() {
        for (const char* text :
             {"<s> <a:p> <a:o> .", "<a:s> <a:p> \"x\"^^<t> .", "@prefix : <a:> .", "@base <a:> .",
              "<a:s> <a:p> <a:o>, <a:q> .", "<a:s> <a:p> <a:o>; <a:q> <a:o> .", "<a:s> <a:p> 1 .",
              "<a:s> <a:p> 1.0e0 .", "<a:s> <a:p> 'x' .", "<a:s> <a:p> \"\"\"x\"\"\" .", "<a:s> a <a:o> .",
              "[] <a:p> <a:o> .", "<a:s> <a:p> <a:o> . <a:s> <a:p> <a:q> .", "<a:s>\n<a:p> <a:o> ."}) {
            const KnowledgeBase kb = loadBytes(text, "a.nt");
            QVERIFY2(problemsOf(kb).size() == 1 && codesOf(kb).startsWith("turtle-not-"), text);
            QCOMPARE(codesOf(loadBytes(text, "a.ttl")), "");
        }
        QCOMPARE(codesOf(loadBytes("_:a:b <a:p> <a:o> .", "a.nt")), "turtle-ill-formed-name");
    }

    void rdfXml() {
        expectSlips(
            rdfXmlDocument,
            {{"x<A>y<p rdf:resource='#b'>z</p></A>", "<A><p rdf:resource='#b'/></A>", "slip-stray-text"},
             {"<A><p><B/><C/></p></A>", "<A><p><B/></p><p><C/></p></A>", "rdf-xml-second-value"},
             {"<A rdf:resource='#a'><p rdf:about='#b'/></A>", "<A rdf:about='#a'><p rdf:resource='#b'/></A>",
              "slip-read-as"},
             {"<A about='#a' q='x'/>", "<A rdf:about='#a'><q>x</q></A>",
              "rdf-xml-unqualified-attribute rdf-xml-no-namespace"},
             {"<A><subClassOf xmlns='' rdf:resource='#B'/></A>", "<A><subClassOf rdf:resource='#B'/></A>",
              "rdf-xml-no-namespace!"},
             {"<A rdf:bagID='b' rdf:li='x'><p rdfs:label='l'>v</p></A>", "<A><p>v</p></A>",
              "rdf-xml-skipped-attribute"},
             {"<A rdf:ID='1'/>", "<A rdf:about='#1'/>", "rdf-xml-bad-identifier"},
             {"<A rdf:ID='a'/><B rdf:ID='a'/>", "<A rdf:ID='a'/><B rdf:about='#a'/>", "rdf-xml-repeated-id"},
             {"<A rdf:about='#a b'/>", "<A rdf:about='#a%20b'/>", "slip-illegal-iri"},
             {"<rdf:RDF><A/></rdf:RDF>", "<A/>", "slip-stray-sign"},
             {"<owl:Class rdf:ID='A'><owl:unionOf rdf:parseType='daml:collection'><owl:Class rdf:ID='B'/></owl:unionOf></owl:Class>",
              "<owl:Class rdf:ID='A'><owl:unionOf rdf:parseType='Collection'><owl:Class rdf:ID='B'/></owl:unionOf></owl:Class>",
              "slip-read-as"}});
    }

    void theWordsOfRdfXmlNameNothing() {
        for (const std::string word :
             {"ID", "about", "bagID", "parseType", "resource", "nodeID", "aboutEach", "aboutEachPrefix"}) {
            QCOMPARE(codesOf(loadBytes(rdfXmlDocument("<rdf:" + word + "/>"))), "rdf-xml-syntax-name");
            QCOMPARE(codesOf(loadBytes(rdfXmlDocument("<A><rdf:" + word + "/></A>"))), "rdf-xml-syntax-name");
        }
        QCOMPARE(codesOf(loadBytes(rdfXmlDocument("<rdf:li/>"))), "rdf-xml-syntax-name");
        QCOMPARE(codesOf(loadBytes(rdfXmlDocument("<A rdf:nodeID='_:a'/>"))).section(' ', 0, 0),
                 "rdf-xml-bad-identifier");
        QCOMPARE(codesOf(loadBytes(rdfXmlDocument("<A rdf:aboutEach='#a'/>"))), "rdf-xml-misplaced-name");
    }

    void functionalSyntax() {
        expectSlips(functionalDocument,
                    {{"DisjointClasses(:A, <a:b> , :C)", "DisjointClasses(:A <a:b> :C)", "slip-stray-sign"},
                     {"SubClassOf(<a:b c> :d|e)", "SubClassOf(<a:b%20c> :d%7Ce)", "slip-illegal-iri"},
                     {"DataPropertyAssertion(:p :a \"x\"@en_US)", "DataPropertyAssertion(:p :a \"x\"@en-US)",
                      "slip-language-tag"}});
    }

    void owlXml() {
        expectSlips(
            [](std::string_view content) {
                return "<Ontology xml:base='http://e.org/'>" + std::string(content) + "</Ontology>";
            },
            {{"text", "", "slip-stray-text"},
             {"<x:y xmlns:x='a:'><x:z>text</x:z></x:y>", "", "owl-xml-skipped-element"},
             {"<SubclassOf><Class IRI='A'/><Class IRI='B'/></SubclassOf>", "", "owl-xml-skipped-element!"},
             {"<ClassAssertion><Individual URI='a b'/><OWLClass URI='A'/></ClassAssertion>",
              "<ClassAssertion><Class IRI='A'/><NamedIndividual IRI='a%20b'/></ClassAssertion>",
              "slip-read-as slip-illegal-iri owl-wrong-order"}});
        QCOMPARE(
            codesOf(loadBytes(
                "<Ontology><DisjointClasses><Class IRI='A'/><Clas IRI='B'/></DisjointClasses></Ontology>")),
            "owl-unknown-constructor");
    }

    void manchesterSyntax() {
        expectSlips([](std::string_view frames) { return "Prefix: : <a:>\n" + std::string(frames); },
                    {{"Class: A SubClassOf: r onlysome [B, C or D] and E",
                      "Class: A SubClassOf: (r some B and r some (C or D) and r only (B or (C or D))) and E",
                      "manchester-onlysome"},
                     {"Class: A DisjointUnionOf: B", "Class: A EquivalentTo: B", "slip-read-as"},
                     {"* note\nObjectProperty: r Characteristics: AntiSymmetric",
                      "ObjectProperty: r Characteristics: Asymmetric", "slip-read-as"},
                     {"DataProperty: p Range: int", "DataProperty: p Range: xsd:int", "slip-read-as"},
                     {"Class: 'a b' SubClassOf: <a:c d>", "Class: <a:a%20b> SubClassOf: <a:c%20d>",
                      "slip-read-as slip-illegal-iri"}});
    }

    void obo() {
        expectSlips(
            [](std::string_view clause) { return "[Term]\nid: a\n" + std::string(clause) + "\nis_a: b\n"; },
            {{"def: \"open", "def: \"open\"", "obo-quote-missing"},
             {"is_a: http://a/b|c", "is_a: http://a/b%7Cc", "slip-illegal-iri"}});
    }

    void aRepeatedSlipIsOneWarning() {
        for (const std::string& text : {turtleDocument(repeated(":a :p <a:b c> .\n", 100)),
                                        functionalDocument(repeated("SubClassOf(:A <a:b c>)\n", 30'000))}) {
            const KnowledgeBase kb = loadBytes(text);
            QCOMPARE(codesOf(kb), "slip-illegal-iri");
            QCOMPARE(kb.diagnostics.front().related.back().line, 5U);
        }
    }
};

ALCOVE_SUITE(SlipsTest)
#include "slips_test.moc"
