#include "reasoner/analysis/stated_facts.h"
#include "reasoner/syntax/parser.h"
#include "reasoner/syntax/printer.h"
#include "tests/support/suite.h"

#include <QTest>

using namespace alcove;

class StatedFactsTest : public QObject {
    Q_OBJECT

private slots:
    void conjunctsAreStatedAndNothingElseIs() {
        const KnowledgeBase kb = parseDl("A ⊑ B ⊓ (C ⊓ ∃r.D)\nE ≡ A ⊔ F\nG ≡ H\nr ⊑ s\nx : A ⊓ ¬F\nA ⊑ B\n");
        Budget budget;
        const StatedFacts facts(kb, budget);
        const Printer printer(kb);
        QStringList found;
        for (const auto& [lower, upper] : facts.all())
            found << QString::fromStdString(printer.print(lower) + printer.print(upper) +
                                            std::to_string(facts.find(lower, upper).value_or(99)));
        QCOMPARE(found, (QStringList{"AB0", "AC0", "GH2", "HG2", "rs3", "xA4"}));
    }

    void aNameIsDefinedWhereItIsTheSubject() {
        const std::string text = "B ⊑ A ⊓ C\nA ⊑ D\nA ≡ ∃r.D\n";
        const KnowledgeBase kb = parseDl(text);
        const Signature signature = signatureOf(kb);
        const Printer printer(kb);
        std::map<std::string, std::string> definitions;
        for (const auto& [name, span] : definingSpans(kb, signature.classes))
            definitions[printer.print(name)] = text.substr(span.begin, span.end - span.begin);
        QCOMPARE(definitions["A"], "A ≡ ∃r.D");
        QCOMPARE(definitions["B"], "B ⊑ A ⊓ C");
        QCOMPARE(definitions["C"], "C");
    }
};

ALCOVE_SUITE(StatedFactsTest)
#include "stated_facts_test.moc"
