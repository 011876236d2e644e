#include "reasoner/explain/justification.h"
#include "reasoner/semantics/bounded_search.h"
#include "reasoner/syntax/printer.h"
#include "tests/support/reasoning.h"
#include "tests/support/suite.h"

#include <QTest>

#include <random>

using namespace alcove;
using namespace alcove::testing;

namespace {

class RandomRoles {
public:
    explicit RandomRoles(std::uint32_t seed) : random_(seed) {}

    std::string name() { return pick({"r", "s", "t"}); }

    std::string path(const std::string& end) {
        std::string text;
        for (unsigned steps = 1 + random_() % 4; steps > 0; --steps)
            text += "∃" + name() + '.';
        return text + end;
    }

    std::string chain() {
        std::string text = name();
        for (unsigned more = 1 + random_() % 2; more > 0; --more)
            text += " ∘ " + name();
        return text;
    }

    std::string regular() {
        std::string text = pick({"r", "s"});
        for (unsigned operators = 1 + random_() % 3; operators > 0; --operators)
            text = '(' + text + ')' + pick({"*", "⁺", "⁻", " ⊔ s", " ⊔ r⁻", " ∘ r", " ∘ id(A)", " ∘ s*"});
        return text;
    }

    std::string pick(std::initializer_list<const char*> choices) {
        return choices.begin()[random_() % choices.size()];
    }

private:
    std::mt19937 random_;
};

bool hasSmallCounterModel(const KnowledgeBase& kb, const Question& question) {
    Budget budget;
    return searchModel(*kb.terms, logicalAxioms(kb), question, {.largest = 5}, budget).value.has_value();
}

std::string linksOf(std::string_view text) {
    const auto kb = knowledgeBaseOf(text);
    Budget budget;
    const InferredLinks found = Reasoner(kb).inferLinks(budget).value.value();
    const Printer printer(*kb);
    std::vector<std::string> links;
    for (const auto& [role, from, to] : found.links)
        links.push_back(printer.print(role) + printer.print(from) + printer.print(to));
    for (const std::vector<Term>& same : found.equals)
        links.push_back(printer.print(same[0]) + '=' + printer.print(same[1]));
    std::ranges::sort(links);
    std::string all;
    for (const std::string& link : links)
        all += link + ' ';
    return all;
}

} // namespace

/// Role axioms that OWL 2 DL forbids, and that can be decided all the same.
class RoleAxiomsTest : public QObject {
    Q_OBJECT

private slots:
    void elTakesAnyChain() {
        const std::string text = "s ∘ r ∘ t ⊑ r\nA ⊑ ∃s.∃s.∃r.∃t.∃t.B\nC ⊑ ∃s.∃s.∃r.∃t.B\n"
                                 "⊨ A ⊑ ∃r.B\n⊭ C ⊑ ∃r.B\n⊭ A ⊑ ∃s.B\n";
        QCOMPARE(unmetExpectations(text).c_str(), "");
        QCOMPARE(unmetExpectations(text, {Method::El}).c_str(), "");
        QCOMPARE(answerOf(text, "A ⊑ ∃r.B", {Method::Tableau}), "unknown");
        QCOMPARE(linksOf("s ∘ r ∘ t ⊑ r\ns(a, b)\nr(b, c)\nt(c, d)\nd = e"), "d=e rad rae rbc sab tcd tce ");
    }

    void aQuestionOutsideElIsAnsweredOnlyWhereSure() {
        const char* text = "s ∘ r ∘ t ⊑ r\nA ⊑ ∃s.∃r.∃t.B\nX ⊑ Y";
        QCOMPARE(answerOf(text, "X ⊑ Y ⊔ ∀u.Z"), "yes");
        QCOMPARE(answerOf(text, "Y ⊑ X ⊔ ∀u.Z"), "no");
        QCOMPARE(answerOf(text, "A ⊑ ∀r.B"), "no");
        QCOMPARE(answerOf(text, "A ⊓ ∀r.C ⊑ ∃r.(B ⊓ C)"), "unknown");
    }

    void irregularChainsAgreeWithProofsAndModels() {
        std::map<std::string, int> tally;
        for (const std::uint32_t seed : seeds(200)) {
            RandomRoles random(seed);
            RandomCase asked;
            for (int chains = 0; chains < 3; ++chains) {
                asked.text += random.chain();
                asked.text += " ⊑ " + random.name() + '\n';
            }
            asked.text += "A ⊑ " + random.path("B");
            asked.text += "\nB ⊑ " + random.path("A");
            asked.question = "A ⊑ ∃" + random.name() + ".B";
            const auto kb = knowledgeBaseOf(asked.text);
            const Question question = questionOf(asked.question, *kb);
            Budget budget;
            const std::string answer = wordOf(Reasoner(kb).ask(question, budget));
            ++tally[answer];
            QVERIFY2(answer == wordOf(explain(*kb, question, budget).answer),
                     describeCase(seed, asked).c_str());
            QVERIFY2(answer == "no" || !hasSmallCounterModel(*kb, question),
                     describeCase(seed, asked).c_str());
        }
        QVERIFY(tally["yes"] > 20 && tally["no"] > 20 && tally["unknown"] == 0);
    }

    void aRegularRoleCanBeIncluded() {
        QCOMPARE(unmetExpectations("r ⊔ s ⊑ t\nr(a, b)\n⊨ t(a, b)\n⊭ s(a, b)\n⊨ s ⊑ t").c_str(), "");
        QCOMPARE(
            unmetExpectations("r⁺ ⊑ s\nr(a, b)\nr(b, c)\ns(c, d)\n⊨ s(a, c)\n⊭ s(a, d)\n⊭ s(a, a)").c_str(),
            "");
        QCOMPARE(unmetExpectations("r* ⊑ s\n⊨ Refl(s)\n⊭ Trans(s)\n⊭ Refl(r)").c_str(), "");
        QCOMPARE(unmetExpectations("id(A) ∘ r ⊑ s\nr(a, b)\nr(c, b)\na : A\n⊨ s(a, b)\n⊭ s(c, b)").c_str(),
                 "");
        QCOMPARE(linksOf("(r ∘ r)⁻ ⊑ s\nr(a, b)\nr(b, c)"), "rab rbc sca ");
    }

    void anInclusionThatWouldBreakSimplicityIsLeftOut() {
        Reasoner reasoner(knowledgeBaseOf("r⁺ ⊑ s\nFunc(s)\nr ⊔ u ⊑ t"));
        QCOMPARE(reasoner.diagnostics().size(), 1U);
        QCOMPARE(reasoner.diagnostics()[0].severity, Severity::Warning);
        QCOMPARE(reasoner.diagnostics()[0].span.line, 1U);
        QCOMPARE(answerOf("r⁺ ⊑ s\nFunc(s)\nr ⊔ u ⊑ t", "u ⊑ t"), "yes");
    }

    void includedRegularRolesAgreeWithModels() {
        std::map<std::string, int> tally;
        for (const std::uint32_t seed : seeds(200)) {
            RandomRoles random(seed);
            RandomCase asked{random.regular() + " ⊑ t\n"};
            asked.text += random.pick({"⊤ ⊑ A", "∃r.⊤ ⊑ A", "B ⊑ A"});
            asked.question = random.pick({"", "∃r.", "∃s.", "∃r⁻."});
            asked.question += random.pick({"", "∃r.", "∃s.", "∃s⁻."}) + "B ⊑ ∃t.B";
            const auto kb = knowledgeBaseOf(asked.text);
            const std::string answer = answerOf(asked.text, asked.question);
            ++tally[answer];
            QVERIFY2(answer == (hasSmallCounterModel(*kb, questionOf(asked.question, *kb)) ? "no" : "yes"),
                     describeCase(seed, asked).c_str());
        }
        QVERIFY(tally["yes"] > 20 && tally["no"] > 20);
    }
};

ALCOVE_SUITE(RoleAxiomsTest)
#include "role_axioms_test.moc"
