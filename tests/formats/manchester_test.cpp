#include "reasoner/formats/iris.h"
#include "reasoner/formats/manchester/manchester_reader.h"
#include "reasoner/formats/manchester/manchester_writer.h"
#include "reasoner/formats/reading.h"
#include "reasoner/syntax/parser.h"
#include "reasoner/syntax/printer.h"
#include "tests/support/random_ontology.h"
#include "tests/support/suite.h"

#include <QTest>

using namespace alcove;
using namespace alcove::formats;
using namespace alcove::testing;

namespace {

KnowledgeBase fromManchester(std::string_view text) {
    Budget budget;
    EntityKinds kinds;
    KnowledgeBase kb;
    scanManchester(text, kb, kinds, budget);
    kb = {};
    readManchester(text, kb, kinds, budget);
    return kb;
}

QString manchesterAsDl(std::string_view text) {
    try {
        const KnowledgeBase kb = fromManchester(text);
        QStringList lines;
        for (const Axiom& axiom : kb.axioms)
            if (kb.terms->kind(axiom.body) != Kind::Declaration)
                lines << QString::fromStdString(Printer(kb).print(axiom));
        return lines.join('\n');
    } catch (const ReadError& error) {
        return QString("%1 at %2").arg(error.what()).arg(error.span.begin);
    }
}

} // namespace

class ManchesterTest : public QObject {
    Q_OBJECT

private slots:
    void reads_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("meaning");
        const std::pair<const char*, const char*> rows[] = {
            {"Class: A SubClassOf: B that not r some C or inverse r min 2, r Self # note",
             "A ⊑ (B ⊓ ¬∃r.C) ⊔ ≥2 r⁻\nA ⊑ ∃r.Self"},
            {"Class:A subclassof: p max 1 and p only not {1} DataProperty: p", "A ⊑ ≤1 p ⊓ ∀p.¬{1}"},
            {"Class: A SubClassOf: p some integer[>= 1, <5], q value 1.5f",
             "A ⊑ ∃p.xsd:integer[≥ 1, < 5]\nA ⊑ ∃q ∋ \"1.5\"^^xsd:float"},
            {"Class: r some Thing SubClassOf: A HasKey: r s", "∃r.⊤ ⊑ A\nkey of ∃r.⊤ : r, s"},
            {"Class: A Annotations: Annotations: Annotations: c 1 b 2 a \"x\\\"\"@en, a B",
             "A @a \"x\\\"\"@en [@b 2 [@c 1]]\nA @a B"},
            {"Individual: _:x Facts: not r b, p true", "¬r(_:x, b)\np(_:x, true)"},
            {"ObjectProperty: r Characteristics: Transitive SubPropertyChain: r o inverse (s)",
             "Trans(r)\nr ∘ s⁻ ⊑ r"},
            {"ObjectProperty: r Rule: A(?<x:y>), r(?<x:y>, a) -> SameAs(?<x:y>, a)",
             "A(?<x:y>), r(?<x:y>, a) → ?<x:y> = a"},
            {"Class: NOT SubClassOf: r some NOT, NOT B, NOT and B Class: B",
             "NOT ⊑ ∃r.NOT\nNOT ⊑ ¬B\nNOT ⊑ NOT ⊓ B"},
            {"Class: OR Class: A SubClassOf: r min 1 OR, r min 1 OR A", "A ⊑ ≥1 r.OR\nA ⊑ ≥1 r ⊔ A"},
            {"ObjectProperty: Not Individual: True Facts: Not True, NOT Not True",
             "Not(True, True)\n¬Not(True, True)"},
            {"Class: A SubClassOf: p some float[<.5f], p some float[> 9f]",
             "A ⊑ ∃p.xsd:float[< \".5\"^^xsd:float]\nA ⊑ ∃p.xsd:float[> \"9\"^^xsd:float]"},
            {"Class: A SubClassOf: p some integer[<http://www.w3.org/2001/XMLSchema#minInclusive> 1]",
             "A ⊑ ∃p.xsd:integer[≥ 1]"},
            {"Class: A SubClassOf: 'a label'", "manchester-quoted-name at 21"},
            {"Class: A SubClassOf: (B", "read-expected at 23"},
            {"Class: A SubClassOf: B and", "read-expected at 26"},
            {"Class: A Domain: B", "read-expected at 9"},
            {"Class: p:A", "read-undeclared-prefix at 7"},
            {"Class: A Annotations: a \"x", "read-unclosed-string at 24"},
            {"Class: A SubClassOf: r min 99999999999", "read-bad-cardinality at 27"},
        };
        for (const auto& [text, meaning] : rows)
            QTest::newRow(text) << QString::fromUtf8(text) << QString::fromUtf8(meaning);
    }

    void reads() {
        QFETCH(QString, text);
        QTEST(manchesterAsDl(text.toStdString()), "meaning");
    }

    void refusesDeepNesting() {
        QVERIFY(manchesterAsDl("Class: A SubClassOf: " + std::string(1'000'000, '('))
                    .startsWith("read-nested-too-deeply"));
    }

    void keepsWhatItCanHold() {
        Budget budget;
        for (unsigned seed = 0; seed < 150; ++seed) {
            KnowledgeBase kb = randomOntology(seed);
            for (Axiom& axiom : kb.axioms)
                if (!manchesterCanHold(*kb.terms, axiom))
                    axiom = manchesterSubstitute(*kb.terms, axiom).value_or(Axiom{.span = {1}});
            std::erase_if(kb.axioms, [](const Axiom& axiom) { return axiom.span.source == 1; });
            QVERIFY(kb.axioms.size() > 50);
            const std::string text = writeManchester(kb, budget);
            const QString outcome = manchesterAsDl(text);
            QVERIFY2(!outcome.startsWith("read-"),
                     text.substr(std::max(outcome.section(' ', -1).toInt(), 60) - 60, 120).c_str());
            KnowledgeBase again = fromManchester(text);
            // A frame declares its subject, even if that is ⊤.
            std::erase_if(again.axioms, [&](const Axiom& axiom) {
                return again.terms->kind(axiom.body) == Kind::Declaration &&
                       isReserved(again.terms->text(again.terms->argument(axiom.body, 0)));
            });
            const std::string difference = firstDifference(contentOf(kb, OperandOrder::Ignored),
                                                           contentOf(again, OperandOrder::Ignored));
            QVERIFY2(difference.empty(), difference.c_str());
        }
    }

    void restatesWhatHasNoFrame() {
        const KnowledgeBase kb =
            parseDl("∃r.A ⊑ ∃s.B\nFunc(r⁻)\nr ∘ s ⊑ t⁻\ndomain of r⁻ : A\nconcept A [@p 1]");
        QStringList substitutes;
        for (const Axiom& axiom : kb.axioms) {
            QVERIFY(!manchesterCanHold(*kb.terms, axiom));
            substitutes << QString::fromStdString(
                Printer(kb).print(manchesterSubstitute(*kb.terms, axiom).value()));
        }
        QCOMPARE(substitutes, QStringList({"⊤ ⊑ ¬∃r.A ⊔ ∃s.B", "InvFunc(r)", "s⁻ ∘ r⁻ ⊑ t", "range of r : A",
                                           "concept A"}));
    }
};

ALCOVE_SUITE(ManchesterTest)
#include "manchester_test.moc"
