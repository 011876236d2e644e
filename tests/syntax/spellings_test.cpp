#include "reasoner/syntax/lex/statement_reader.h"
#include "reasoner/syntax/parser.h"
#include "reasoner/syntax/printer.h"
#include "reasoner/syntax/spellings/spellings.h"
#include "tests/support/other_spellings.h"
#include "tests/support/random_ontology.h"
#include "tests/support/reasoning.h"
#include "tests/support/suite.h"

#include <QTest>

#include <random>

using namespace alcove;
using namespace alcove::testing;

namespace {

/// The axioms and questions in their order, and the errors.
QString saidIn(const KnowledgeBase& kb) {
    std::string said;
    for (const Axiom& axiom : kb.axioms)
        said += structureOf(*kb.terms, axiom.body) + structureOf(*kb.terms, axiom.annotations) + '\n';
    for (const Query& query : kb.queries)
        said += Printer(kb).print(query) + '\n';
    for (const Diagnostic& diagnostic : kb.diagnostics)
        if (diagnostic.severity == Severity::Error)
            said += diagnostic.message.english() + '\n';
    return QString::fromStdString(said);
}

std::string listOf(std::size_t count, const std::string& before, const std::string& after) {
    std::string text;
    for (std::size_t number = 0; number < count; ++number)
        text += (number > 0 ? ", " : "") + before + std::to_string(number) + after;
    return text;
}

} // namespace

class SpellingsTest : public QObject {
    Q_OBJECT

private slots:
    void meansItsPlainForm_data() {
        QTest::addColumn<QByteArray>("typed");
        QTest::addColumn<QByteArray>("plain");
        for (const auto& [typed, plain] : kOtherSpellings)
            QTest::newRow(QByteArray(typed.data()).simplified())
                << QByteArray(typed.data()) << QByteArray(plain.data());
    }

    void meansItsPlainForm() {
        QFETCH(QByteArray, typed);
        QFETCH(QByteArray, plain);
        const KnowledgeBase kb = parseDl(typed.toStdString());
        QCOMPARE(saidIn(kb), saidIn(parseDl(plain.toStdString())));
        QVERIFY(!hasErrors(kb.diagnostics) && !kb.axioms.empty());
        QVERIFY(std::ranges::is_sorted(kb.mentions, {}, &Mention::begin));
        if (kb.axioms.size() == 1 && kb.queries.empty() && kb.axioms[0].annotations == kEmptyList)
            QCOMPARE(parseQuestion(typed.toStdString(), kb).question.value_or(Question()).subject,
                     kb.axioms[0].body);
    }

    void aKeywordTellsTheKinds() {
        const KnowledgeBase kb = parseDl("cat SubClassOf pet\npet ⊑ animal\nOwns SubPropertyOf Likes");
        QCOMPARE(kb.terms->kind(kb.axioms.at(1).body), Kind::SubClassOf);
        QCOMPARE(kb.terms->kind(kb.axioms.at(2).body), Kind::SubObjectPropertyOf);
    }

    void whatIsUnclearStaysAnErrorAndSaysNothing() {
        for (const char* text : {"A, B ⊑ C",
                                 "A ⊑ B, C",
                                 "A ⊑ ∃r.",
                                 "A ⊑ B & C & D ⊑ E",
                                 "T = {A ⊑ B",
                                 "A ⊑ B}",
                                 "A = {a, b}",
                                 "2 r ⊑ A",
                                 "A ⊑ B (C)",
                                 "A ⊑ B ⊒ C",
                                 "A ⊑ r some",
                                 "A ⊑ B − C",
                                 "A ⊑ B.C ⊑ D",
                                 "A SubClassOf:",
                                 "⊭ A(a) & B(b)",
                                 "A ⊑ B ~ C",
                                 "A ⊑_{T} B",
                                 "-A ⊑ B",
                                 "−A ⊑ B",
                                 R"(\text{Ax1} & A \sqsubseteq B)",
                                 R"(Ax1 & A \sqsubseteq B \\)"}) {
            const KnowledgeBase kb = parseDl(text);
            QVERIFY2(hasErrors(kb.diagnostics) && kb.axioms.empty() && kb.queries.empty(), text);
        }
    }

    void aFaultSpoilsOnlyItsOwnStatement() {
        const KnowledgeBase kb = parseDl("T = {A ⊑ B,\nC ⊑ ⊓ D, a : A}");
        QCOMPARE(kb.axioms.size(), 2U);
        QCOMPARE(kb.diagnostics.size(), 1U);
        QVERIFY(kb.diagnostics[0].leavesOut && kb.diagnostics[0].span.line == 2 &&
                kb.diagnostics[0].span.column == 5);
    }

    void aQuestionIsOneAxiom() {
        const KnowledgeBase kb = parseDl("Different(a, b, c)\n⊭ a ≠ b ≠ c");
        QCOMPARE(Printer(kb).print(kb.queries.at(0)), "⊭ ({a} ⊓ {b}) ⊔ ({b} ⊓ {c}) ⊑ ⊥");
        QVERIFY(parseQuestion("a ≠ b ≠ c", kb).question == kb.queries[0].question);
        const ParsedQuestion two = parseQuestion("a ≠ b, b ≠ c", kb);
        QVERIFY(!two.question);
        QCOMPARE(two.diagnostics.at(0).message.code(), "dl-one-question");
    }

    // Otherwise a full stop could change the meaning of the statement before it.
    void plainStatementsAreLeftAsTheyAre() {
        const char* const words[] = {"some", "only", "min",   "value",      "inverse", "that",
                                     "o",    "Type", "Range", "SubClassOf", "NOT",     "string"};
        Budget budget;
        for (const std::uint32_t seed : seeds(40)) {
            const KnowledgeBase kb = randomOntology(seed, {.irregular = seed % 2 == 0, .beyondOwl = true});
            std::mt19937 random(seed);
            const Printer printer(
                kb, {.label = [&](Term) { return std::string(words[random() % std::size(words)]); }});
            std::string text;
            for (const Axiom& axiom : kb.axioms)
                text += printer.print(axiom) + "\n\n";
            dl::StatementReader reader(text, kb.prefixes, budget);
            for (auto tokens = reader.next(); !tokens.empty(); tokens = reader.next())
                QVERIFY2(dl::isUnchanged(dl::plainStatements(text, tokens, dl::Reading::Statements, budget),
                                         tokens),
                         text.substr(tokens.front().begin, tokens.back().end - tokens.front().begin).c_str());
        }
    }

    void aBareBoundHasTheTypeOfItsRange() {
        const auto printed = [](std::string_view text) {
            const KnowledgeBase kb = parseDl(text);
            return Printer(kb).print(kb.axioms.at(0));
        };
        const std::pair<std::string, std::string> rows[] = {
            {"xsd:double[≤ 0.1, > -3]", R"(xsd:double[≤ "0.1"^^xsd:double, > "-3"^^xsd:double])"},
            {"xsd:float[≥ -1/4]", R"(xsd:float[≥ "-0.25E0"^^xsd:float])"},
            {R"(xsd:double[≤ "0.1"^^xsd:decimal])", R"(xsd:double[≤ "0.1"^^xsd:decimal])"},
            {R"(xsd:dateTime[< "2020-01-01T00:00:00Z"])",
             R"(xsd:dateTime[< "2020-01-01T00:00:00Z"^^xsd:dateTime])"},
            {R"(xsd:dateTime[< "x"^^xsd:string])", R"(xsd:dateTime[< "x"^^xsd:string])"},
            {"xsd:int[≥ 1]", "xsd:int[≥ 1]"}};
        for (const auto& [typed, shown] : rows)
            for (const std::string& range : {typed, shown})
                QCOMPARE(printed("range of w : " + range), "range of w : " + shown);
    }

    void oneLineMayHoldCountlessStatements() {
        constexpr std::size_t kCount = 10'000;
        const KnowledgeBase kb = parseDl("T = {" + listOf(kCount, "Ä", " SubClassOf r some B") + "}");
        QCOMPARE(kb.axioms.size(), kCount);
        QCOMPARE(kb.axioms.back().span.column, kb.axioms.back().span.begin + 2 - kCount);
    }

    void stopsInsideOneStatement() {
        const std::string text = "Disjoint(" + listOf(20'000, "A", "") + ")";
        std::stop_source source;
        Budget budget;
        budget.stop = source.get_token();
        KnowledgeBase kb;
        QVERIFY_THROWS_EXCEPTION(Interrupted,
                                 parseDl(text, kb, budget, [&](KnowledgeBase&) { source.request_stop(); }));
        QVERIFY(kb.axioms.empty());
    }
};

ALCOVE_SUITE(SpellingsTest)
#include "spellings_test.moc"
