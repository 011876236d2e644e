#include "reasoner/base/parallel.h"
#include "tests/formats/format_support.h"
#include "tests/support/reasoning.h"
#include "tests/support/suite.h"

#include <QTest>

#include <random>

using namespace alcove;
using namespace alcove::testing;

namespace {

constexpr std::size_t kManyLines = 40'000;

std::string inclusions(std::size_t count) {
    std::string text;
    for (std::size_t at = 0; at < count; ++at)
        text += "SubClassOf(:A" + std::to_string(at) + " ObjectSomeValuesFrom(:r :A" +
                std::to_string(at / 2) + "))\n";
    return text;
}

} // namespace

/// A text of more than a few hundred kilobytes is read in stretches, and written in pieces.
class LargeFunctionalTest : public QObject {
    Q_OBJECT

private slots:
    void cleanup() { setThreadCount(0); }

    void linesWithinLiteralsAreNoAxioms() {
        for (const std::uint32_t seed : seeds(4)) {
            std::mt19937 random(seed);
            std::string axioms;
            std::size_t count = 0;
            for (int part = 0; part < 4; ++part) {
                const std::size_t lines = random() % 9000;
                axioms += inclusions(lines) + "AnnotationAssertion(rdfs:comment _:x \"\\\"\n";
                axioms += inclusions(random() % 12'000) + (part % 2 == 0 ? ")\n" : "") + "\")\n";
                count += lines + 1;
            }
            std::vector<Axiom> alone;
            for (const unsigned threads : {1, 3}) {
                setThreadCount(threads);
                const KnowledgeBase kb = loadBytes(functionalDocument(axioms));
                QCOMPARE(problemsOf(kb), QStringList());
                QCOMPARE(kb.axioms.size(), count);
                QVERIFY(writtenAs(kb, Format::Functional).ends_with(axioms + ")\n"));
                if (threads == 1)
                    alone = kb.axioms;
                QVERIFY(std::ranges::equal(kb.axioms, alone, {}, &Axiom::body, &Axiom::body));
            }
        }
    }

    void everyPartOfAStretchIsKept() {
        const KnowledgeBase kb = loadBytes(functionalDocument(
            inclusions(kManyLines) +
            "Import(<http://e.org/o>) Annotation(rdfs:label \"o\") DisjointClasses(:A)\n" +
            "  SubClassOf(Annotation(rdfs:label \"é\") :A :B)\n" + inclusions(kManyLines)));
        QCOMPARE(problemsOf(kb), {"40002:53 owl-single-operand"});
        QCOMPARE(kb.imports.at(0).span.line, 40'002U);
        QCOMPARE(kb.terms->kind(kb.ontologyAnnotations.at(0)), Kind::Annotation);
        const Axiom& annotated = kb.axioms.at(kManyLines);
        QVERIFY(annotated.span.line == 40'003 && annotated.span.column == 3);
        QCOMPARE(axiomLines(kb).at(kManyLines), "SubClassOf(Annotation(rdfs:label \"é\") :A :B)");
        QCOMPARE(kb.axioms.back().body, kb.axioms.at(kManyLines - 1).body);
    }

    void theFirstErrorIsTheOneReported() {
        const std::string many = inclusions(kManyLines);
        const auto problemsWith = [&](const std::string& fault) {
            return problemsOf(loadBytes(functionalDocument(many + fault + '\n' + many + "SubClassOf(:A)\n")));
        };
        setThreadCount(3);
        QCOMPARE(problemsWith("SubClassOf(:A :B :C)"), {"40002:1 owl-too-many-arguments"});
        QCOMPARE(problemsWith("SubClassOf(:A :B"), {"40003:1 read-expected"});
        QCOMPARE(problemsWith(")"), {"40003:1 read-expected"});
        QCOMPARE(problemsWith("AnnotationAssertion(rdfs:label :A \"open)"),
                 {"40002:35 read-unclosed-string"});
        QCOMPARE(problemsOf(loadBytes("Prefix(:=<http://e.org/#>) Ontology(\n" + many)),
                 {"40002:1 functional-ontology-unclosed"});
    }
};

ALCOVE_SUITE(LargeFunctionalTest)
#include "large_functional_test.moc"
