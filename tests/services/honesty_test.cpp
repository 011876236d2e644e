#include "reasoner/syntax/parser.h"
#include "reasoner/syntax/printer.h"
#include "tests/support/reasoning.h"
#include "tests/support/suite.h"

#include <QTest>

using namespace alcove;
using namespace alcove::testing;

namespace {

/// Each as "severity line code", then its related lines.
std::string reasonerDiagnostics(std::string_view text) {
    std::string summary;
    Reasoner reasoner(knowledgeBaseOf(text));
    for (const Diagnostic& diagnostic : reasoner.diagnostics()) {
        summary += (diagnostic.severity == Severity::Error ? "error " : "warning ") +
                   std::to_string(diagnostic.span.line) + ' ' + diagnostic.message.type.code;
        for (const Span& related : diagnostic.related)
            summary += ' ' + std::to_string(related.line);
        summary += ';';
    }
    return summary;
}

std::string pigeonholes(int holes) {
    std::string text;
    const auto sits = [](int pigeon, int hole) {
        return 'P' + std::to_string(pigeon) + '_' + std::to_string(hole);
    };
    for (int pigeon = 0; pigeon <= holes; ++pigeon) {
        text += "Full ⊑ ⊥";
        for (int hole = 0; hole < holes; ++hole)
            text += " ⊔ " + sits(pigeon, hole);
        text += '\n';
        for (int other = 0; other < pigeon; ++other)
            for (int hole = 0; hole < holes; ++hole)
                text += "Disjoint(" + sits(pigeon, hole) + ", " + sits(other, hole) + ")\n";
    }
    return text;
}

} // namespace

/// What is left out, undecidable or cut short never looks like "no".
class HonestyTest : public QObject {
    Q_OBJECT

private slots:
    void undecidableAxiomsAreErrorsWithTheirCauses() {
        QCOMPARE(reasonerDiagnostics("Trans(r)\nr ⊑ s\nA ⊑ ≤1 s⁻").c_str(), "error 3 non-simple-role 1 2;");
        QCOMPARE(reasonerDiagnostics("r ∘ s ⊑ t\nIrrefl(t)").c_str(), "error 2 non-simple-role 1;");
        QCOMPARE(reasonerDiagnostics("r ∘ s ⊑ t\nt ⊑ u\nu ⊑ s\nA ⊑ ∀r.B").c_str(),
                 "error 1 irregular-hierarchy 2 3;");
        QCOMPARE(reasonerDiagnostics("r ∘ t ∘ s ⊑ t\nA ⊑ ∀t.B").c_str(), "error 1 irregular-hierarchy;");
        QCOMPARE(reasonerDiagnostics("t⁻ ∘ s ⊑ t").c_str(), "error 1 irregular-hierarchy;");
        QCOMPARE(reasonerDiagnostics("Trans(r)\nr ≡ s\ns ∘ t ⊑ r\nA ⊑ ≥1 r ⊓ ≤0 s.B").c_str(), "");
        QCOMPARE(answerOf("Trans(r)", "sat ≤1 r"), "unknown");
    }

    void unsupportedAxiomsAreWarningsAtTheirPlace() {
        QCOMPARE(reasonerDiagnostics("A ⊑ B\nr ⊑ s*").c_str(), "warning 2 regular-role-unsupported;");
        QCOMPARE(reasonerDiagnostics("A(?x) → B(?x)").c_str(), "warning 1 rule-unsupported;");
        QVERIFY(reasonerDiagnostics("datatype Money\nA ⊑ ∃price.Money").starts_with("warning 2 "));
    }

    void aGapMakesOnlyTheAnswersNearItUnknown() {
        const char* text = "A ⊑ ∃r.B\nr ⊑ s*\nA ⊑ C\nD ⊑ E";
        QCOMPARE(answerOf(text, "A ⊑ C"), "yes");
        QCOMPARE(answerOf(text, "A ⊑ D"), "unknown");
        QCOMPARE(answerOf(text, "sat A"), "unknown");
        QCOMPARE(answerOf(text, "E ⊑ D"), "no");
        QCOMPARE(answerOf("a : A\nA(?x) → B(?x)", "a : B"), "unknown");
        QCOMPARE(answerOf("r ⊑ s*", "∃r⁺.A ⊑ A"), "unknown");
    }

    void aBrokenLineMakesEveryNoUnknown() {
        const auto kb = std::make_shared<const KnowledgeBase>(parseDl("A ⊑ B\nB ⊑ ∃"));
        Reasoner reasoner(kb);
        Budget budget;
        QVERIFY(!reasoner.isComplete());
        QCOMPARE(wordOf(reasoner.ask(questionOf("A ⊑ B", *kb), budget)), "yes");
        QCOMPARE(wordOf(reasoner.ask(questionOf("B ⊑ A", *kb), budget)), "unknown");
    }

    void asLoadedAnswersForWhatIsLeft() {
        const auto kb =
            std::make_shared<const KnowledgeBase>(parseDl("A ⊑ B\nB ⊑ ∃\nTrans(r)\nB ⊑ A ⊓ ≤1 r"));
        Reasoner reasoner(kb, {.asLoaded = true});
        Budget budget;
        QVERIFY(!reasoner.isComplete());
        QCOMPARE(wordOf(reasoner.ask(questionOf("B ⊑ A", *kb), budget)), "no");
    }

    void featuresBesideOtherLogicAreSound() {
        const char* text = "Adult ≡ [age > 17]\nSenior ⊑ [age > 64]\nRetired ⊑ Senior ⊔ Ill\nIll ⊑ Adult\n"
                           "Stay ⊑ [end = start + 3] ⊓ [start > 10]\nX ⊑ Y ⊔ Z";
        QCOMPARE(answerOf(text, "Retired ⊑ Adult"), "yes");
        QCOMPARE(answerOf(text, "Stay ⊑ [end > 13]"), "yes");
        QCOMPARE(answerOf(text, "Adult ⊑ Senior"), "unknown");
        QCOMPARE(answerOf("A ⊑ [age = 3]\nrange of age : xsd:string", "sat A"), "unknown");
    }

    void aNamedMethodDoesNotHandOver() {
        QCOMPARE(answerOf("A ⊑ B ⊔ C", "A ⊑ B", {Method::El}), "unknown");
        QCOMPARE(answerOf("A ⊑ B", "A ⊑ ∀r.B", {Method::El}), "unknown");
        QCOMPARE(answerOf("A ⊑ [x > 1]", "A ⊑ [x > 0]", {Method::El}), "yes");
    }

    void finiteQuestionsAreAnsweredOnlyWhereSure() {
        const std::string guards = "G ⊑ ∃s.G ⊓ ≤1 s⁻\nFirst ⊑ G ⊓ ∀s⁻.⊥\n";
        QCOMPARE(unmetExpectations(guards + "⊨fin First ⊑ G\n⊭fin G ⊑ ⊥").c_str(), "");
        // A finite model needs ten elements, and the inequalities cannot see that there is just one a.
        QVERIFY(unmetExpectations(guards + "⊭fin G ⊓ ≥10 t.∃u.{a} ⊑ ⊥").find("got unknown") !=
                std::string::npos);
    }

    void limitsEndInUnknownAndTheReasonerGoesOn() {
        const auto kb = knowledgeBaseOf(pigeonholes(14));
        Reasoner reasoner(kb);
        Budget brief;
        brief.deadline = Budget::Clock::now() + std::chrono::milliseconds(50);
        QVERIFY(reasoner.ask(questionOf("sat Full", *kb), brief).reason.code() == kTimeLimit.code);
        Budget small;
        small.memoryLimit = 1;
        QVERIFY(reasoner.classify(small).reason.code() == kMemoryLimit.code);
        Budget unlimited;
        QCOMPARE(wordOf(reasoner.ask(questionOf("P0_0 ⊑ ¬P1_0", *kb), unlimited)), "yes");
    }

    void anonymousIndividualsOfAConclusionMeanSomething() {
        const auto entails = [](const char* premise, const std::vector<const char*>& conclusion) {
            const auto kb = knowledgeBaseOf(premise);
            std::vector<Term> axioms;
            axioms.reserve(conclusion.size());
            for (const char* axiom : conclusion)
                axioms.push_back(questionOf(axiom, *kb).subject);
            Budget budget;
            return wordOf(Reasoner(kb).entailsAll(axioms, false, budget));
        };
        QCOMPARE(entails("a : ∃r.(A ⊓ ∃s.B)", {"r(a, _:x)", "_:x : A", "s(_:x, _:y)", "_:y : B"}), "yes");
        QCOMPARE(entails("a : ∃r.A ⊓ ∃r.B", {"r(a, _:x)", "_:x : A", "_:x : B"}), "no");
        QCOMPARE(entails("a : ∃r.A", {"_:x : A"}), "yes");
        QCOMPARE(entails("a : ∃r.A", {"r(_:x, _:y)", "r(_:y, _:x)"}), "unknown");
        QCOMPARE(answerOf("r(a, b)", "a : ∃r.{_:x}"), "unknown");
    }

    void anIndividualThatOnlyARangeMentionsIsRealised() {
        Budget budget;
        const Realisation found =
            Reasoner(knowledgeBaseOf("range of r : {a}\n⊤ ⊑ A")).realise(budget).value.value();
        QCOMPARE(found.individuals.size(), 1U);
        QCOMPARE(found.individuals[0].directTypes, std::vector{Hierarchy::kTopNode});
    }

    void aConceptIsDescribed() {
        const auto kb =
            knowledgeBaseOf("Parent ≡ ∃child.⊤\nMother ⊑ Woman ⊓ ∃child.Kid\nchild(ann, bob)\nbob : Kid");
        Budget budget;
        const Description found =
            Reasoner(kb).describe(questionOf("∃child.Kid", *kb).subject, budget).value.value();
        const auto names = [&](const std::vector<Term>& terms) {
            std::string text;
            for (const Term term : terms)
                text += Printer(*kb).print(term) + ' ';
            return text;
        };
        QCOMPARE(names(found.superclasses), "Parent ⊤ ");
        QCOMPARE(names(found.equivalents), "");
        QCOMPARE(names(found.subclasses), "Mother ");
        QCOMPARE(names(found.instances), "ann ");
    }
};

ALCOVE_SUITE(HonestyTest)
#include "honesty_test.moc"
