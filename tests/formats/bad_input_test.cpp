#include "tests/formats/format_support.h"
#include "tests/support/suite.h"

#include <QTemporaryDir>
#include <QTest>

using namespace alcove;
using namespace alcove::testing;

class BadInputTest : public QObject {
    Q_OBJECT

    static QString onlyError(const KnowledgeBase& kb) {
        const QStringList problems = problemsOf(kb);
        return problems.size() == 1 && kb.axioms.empty() ? problems.front().section(' ', 1)
                                                         : problems.join(", ");
    }

    static std::string nested(std::string_view open, std::string_view core, std::string_view close,
                              std::size_t depth) {
        return repeated(open, depth).append(core).append(repeated(close, depth));
    }

private slots:
    void aCutFileIsNeverHalfLoaded() {
        const KnowledgeBase sample = loadBytes(sampleFile("family.ofn"));
        for (const Format format : {Format::Functional, Format::OwlXml, Format::RdfXml, Format::Turtle}) {
            const std::string text = writtenAs(sample, format);
            for (std::size_t size = 40; size + 2 < text.size(); size += 7) {
                const std::string cut = text.substr(0, size);
                // Between two statements of Turtle, nothing shows the cut.
                if (format == Format::Turtle && QString::fromStdString(cut).trimmed().endsWith(" ."))
                    continue;
                const KnowledgeBase kb = loadBytes(cut, std::string("cut").append(infoOf(format).extension));
                QVERIFY2(hasErrors(kb.diagnostics) && kb.diagnostics.size() == 1 && kb.axioms.empty(),
                         cut.c_str());
            }
        }
    }

    void neverOpensAnExternalEntity() {
        const QTemporaryDir folder;
        const std::string file = folder.filePath("entity").toStdString();
        QVERIFY(!writeFileAtomically(file, "<!ENTITY e 'text'>"));
        const std::string inText = rdfXmlDocument("<A><rdfs:label>&e;</rdfs:label></A>");
        QCOMPARE(onlyError(loadBytes("<!DOCTYPE r [<!ENTITY e SYSTEM '" + file + "'>]>" + inText)),
                 "xml-external-entity");
        const std::string externalDtd = "<!DOCTYPE r SYSTEM '" + file + "'>";
        QCOMPARE(onlyError(loadBytes(externalDtd + inText)), "xml-external-entity");
        QCOMPARE(onlyError(loadBytes(externalDtd + rdfXmlDocument("<A rdf:about='&e;a'/>"))),
                 "xml-external-entity");
        QCOMPARE(axiomLines(loadBytes(externalDtd + rdfXmlDocument("<A rdf:ID='a'/>"))),
                 {"ClassAssertion(:A :a)"});
    }

    void limitsEntityExpansion() {
        std::string entities = "<!DOCTYPE r [<!ENTITY e0 '" + std::string(1000, 'x') + "'>";
        for (int level = 1; level <= 9; ++level)
            entities += "<!ENTITY e" + std::to_string(level) + " '" +
                        repeated("&e" + std::to_string(level - 1) + ";", 10) + "'>";
        QCOMPARE(onlyError(loadBytes(entities + "]>" + rdfXmlDocument("<A><p>&e9;</p></A>"))),
                 "xml-entities-too-large");
    }

    void limitsTheSharingOfBlankNodes() {
        std::string triples = ":A rdfs:subClassOf _:n0 . _:n60 owl:complementOf :B .";
        for (int level = 0; level < 60; ++level)
            triples += QString("_:n%1 owl:unionOf (_:n%2 _:n%2) .").arg(level).arg(level + 1).toStdString();
        QCOMPARE(onlyError(loadBytes(turtleDocument(triples))), "rdf-shared-too-often");
    }

    void readsAndWritesTheDeepestNesting() {
        const KnowledgeBase kb = loadBytes(
            functionalDocument("SubClassOf(:A " + nested("ObjectUnionOf(:B ", ":C", ")", kMaxNesting) + ")"));
        QCOMPARE(kb.axioms.size(), 1U);
        for (const Format format : {Format::Functional, Format::OwlXml, Format::RdfXml, Format::Turtle})
            QVERIFY(axiomLines(loadBytes(writtenAs(kb, format))) == axiomLines(kb));
    }

    void refusesDeeperNesting() {
        constexpr std::size_t kDepth = 100'000;
        for (const std::string& text :
             {functionalDocument("SubClassOf(:A " + nested("ObjectComplementOf(", ":C", ")", kDepth) + ")"),
              "<Ontology>" + nested("<ObjectComplementOf>", "", "</ObjectComplementOf>", kDepth) +
                  "</Ontology>",
              turtleDocument(":A rdfs:subClassOf " + nested("[ owl:complementOf ", ":C", "]", kDepth) + "."),
              rdfXmlDocument(nested("<owl:Class><owl:complementOf>", "", "</owl:complementOf></owl:Class>",
                                    2 * kDepth))})
            QCOMPARE(onlyError(loadBytes(text)), "read-nested-too-deeply");
    }

    void aStoppedBudgetEndsTheReading() {
        const KnowledgeBase sample = loadBytes(sampleFile("family.ofn"));
        std::stop_source source;
        source.request_stop();
        for (const Format format : {Format::Functional, Format::OwlXml, Format::RdfXml, Format::Turtle}) {
            Budget budget;
            budget.stop = source.get_token();
            QVERIFY_THROWS_EXCEPTION(Interrupted, loadText({writtenAs(sample, format), format}, {}, budget));
        }
    }

    void oneHugeAxiomCanBeStoppedHalfWay() {
        std::string names;
        for (int number = 0; number < 12'000; ++number)
            names += " :a" + std::to_string(number);
        const KnowledgeBase kb = loadBytes(functionalDocument("DifferentIndividuals(" + names + ")"));
        for (const Format format :
             {Format::Functional, Format::OwlXml, Format::RdfXml, Format::Turtle, Format::Manchester}) {
            // The first report of progress comes after the first check of the budget.
            std::stop_source source;
            Budget budget;
            budget.stop = source.get_token();
            budget.onProgress = [&](const Progress&) { source.request_stop(); };
            QVERIFY_THROWS_EXCEPTION(Interrupted, loadText({writtenAs(kb, format), format}, {}, budget));
        }
    }
};

ALCOVE_SUITE(BadInputTest)
#include "bad_input_test.moc"
