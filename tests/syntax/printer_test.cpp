#include "reasoner/syntax/parser.h"
#include "reasoner/syntax/printer.h"
#include "tests/support/random_ontology.h"
#include "tests/support/suite.h"

#include <QTest>

using namespace alcove;
using namespace alcove::testing;

namespace {

KnowledgeBase variedOntology(unsigned seed) {
    return randomOntology(seed, {.irregular = seed % 2 == 1, .beyondOwl = seed % 3 == 0});
}

std::string differenceOnReading(const KnowledgeBase& kb, const std::string& text) {
    const KnowledgeBase again = parseDl(text);
    return again.diagnostics.empty() ? firstDifference(contentOf(kb), contentOf(again))
                                     : again.diagnostics.front().message.english();
}

} // namespace

class PrinterTest : public QObject {
    Q_OBJECT

private slots:
    void documentsLoseNothing() {
        for (unsigned seed = 0; seed < 200; ++seed) {
            KnowledgeBase kb = variedOntology(seed);
            const std::string text = printDocument(kb);
            QCOMPARE(differenceOnReading(kb, text), "");
            QCOMPARE(differenceOnReading(kb, respell(text, Spelling::Ascii)), "");
            std::ranges::reverse(kb.axioms);
            QVERIFY(printDocument(kb) == text);
        }
    }

    void axiomsReadBackAsQuestions() {
        for (unsigned seed = 0; seed < 60; ++seed) {
            const KnowledgeBase kb = parseDl(printDocument(variedOntology(seed)));
            const Printer printer(kb, {seed % 4 < 2 ? Spelling::Unicode : Spelling::Ascii});
            for (const Axiom& axiom : kb.axioms) {
                if (!isLogicalAxiom(kb.terms->kind(axiom.body)))
                    continue;
                const std::string text = printer.print(axiom.body);
                const Question expected{Question::Type::Entailed, axiom.body};
                QVERIFY2(parseQuestion(text, kb).question == expected, text.c_str());
            }
        }
    }

    void groupsByEntityAndChoosesPrefixes() {
        KnowledgeBase kb = parseDl(
            "<urn:zoo#eats> ⊑ <http://purl.obolibrary.org/obo/RO_1>\nuse role <urn:zoo#eats>\n"
            "<urn:zoo#Z1> ⊑ ∃<urn:zoo#eats>\n<urn:zoo#Z1> @rdfs:label \"lion\"\nconcept <urn:zoo#Z1>\n"
            "Imported ⊑ ⊤");
        kb.axioms.back().span.source = 1;
        QCOMPARE(printDocument(kb),
                 "prefix : <urn:zoo#>\nprefix obo: <http://purl.obolibrary.org/obo/>\n\n"
                 "## Concepts\n\n# lion\nconcept Z1\nZ1 @rdfs:label \"lion\"\nZ1 ⊑ ∃eats.⊤\n\n"
                 "## Roles\n\nuse role obo:RO_1\neats ⊑ obo:RO_1\n");
    }

    void showsLabels() {
        const KnowledgeBase kb = parseDl("A ⊑ ∃r.B");
        const auto label = [&](Term entity) { return kb.terms->text(entity).ends_with('B') ? "bee" : ""; };
        QCOMPARE(Printer(kb, {.label = label}).print(kb.axioms[0].body), "A ⊑ ∃r.bee");
    }
};

ALCOVE_SUITE(PrinterTest)
#include "printer_test.moc"
