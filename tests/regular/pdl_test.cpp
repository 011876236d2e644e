#include "reasoner/engines/regular/approximation.h"
#include "reasoner/engines/regular/engine.h"
#include "reasoner/explain/justification.h"
#include "reasoner/semantics/bounded_search.h"
#include "reasoner/services/methods.h"
#include "reasoner/services/prover.h"
#include "reasoner/syntax/printer.h"
#include "tests/regular/random_text.h"
#include "tests/support/random_logics.h"
#include "tests/support/suite.h"

using namespace alcove;
using namespace alcove::testing;

namespace {

/// Whether the question follows, for the tableau, from the weaker or the stronger axioms.
Verdict verdictOfBound(const KnowledgeBase& kb, const Question& question,
                       std::optional<std::uint32_t> rounds) {
    Budget budget = briefBudget();
    try {
        for (const Goal& goal : goalsOf(*kb.terms, question.subject)) {
            const pdl::Approximation bound =
                pdl::approximate(*kb.terms, logicalAxioms(kb), goal.inclusion, rounds, budget);
            if (Prover(kb.terms, bound.axioms, {Method::Tableau})
                    .proveOrdinary({bound.goal}, budget)
                    .verdict == Verdict::No)
                return Verdict::No;
        }
        return Verdict::Yes;
    } catch (const Interrupted&) {
        return Verdict::Unknown;
    }
}

std::string firstDiagnosticOf(std::string_view text) {
    Reasoner reasoner(knowledgeBaseOf(text));
    if (reasoner.diagnostics().empty())
        return "";
    const Diagnostic& first = reasoner.diagnostics().front();
    return (first.severity == Severity::Error ? "error " : "warning ") + std::string(first.message.code());
}

/// Whether the classes and the types are those that single questions give.
bool hierarchyMatchesQuestions(const std::shared_ptr<const KnowledgeBase>& kb,
                               const std::shared_ptr<const KnowledgeBase>& asked) {
    Budget budget;
    Reasoner whole(kb);
    Reasoner single(asked, {Method::Pdl});
    const Signature names = signatureOf(*asked);
    const Printer printer(*asked);
    const auto holds = [&](const std::string& axiom) {
        return single.ask(questionOf(axiom, *asked), budget).verdict == Verdict::Yes;
    };
    if (holds("⊤ ⊑ ⊥"))
        return !whole.classify(budget).value.value_or(Hierarchy()).consistent;
    for (const Term name : names.classes) {
        const std::string written = printer.print(name);
        const Description found =
            whole.describe(questionOf(written, *kb).subject, budget).value.value_or(Description{false});
        const auto lists = [&](const std::vector<Term>& list, Term other) {
            return std::ranges::any_of(
                list, [&](Term each) { return kb->terms->text(each) == asked->terms->text(other); });
        };
        if (found.satisfiable == holds(written + " ⊑ ⊥"))
            return false;
        for (const Term other : found.satisfiable ? names.classes : std::vector<Term>())
            if (other != name && holds(written + " ⊑ " + printer.print(other)) !=
                                     (lists(found.superclasses, other) || lists(found.equivalents, other)))
                return false;
        for (const Term individual : names.individuals)
            if (holds(printer.print(individual) + " : " + written) != lists(found.instances, individual))
                return false;
    }
    return true;
}

} // namespace

class PdlTest : public QObject {
    Q_OBJECT

private slots:
    void expectationsAreMet_data() {
        QTest::addColumn<QString>("text");
        QTest::newRow("a path that can only come back")
            << "Func(r)\nFunc(r⁻)\n⊨ ∃(r ∘ r⁻)*.A ⊑ A\n⊭ ∃(r ∘ r)*.A ⊑ A";
        QTest::newRow("a circle through two successors")
            << "Func(r⁻)\nFunc(s⁻)\n⊨ ∃(r ∘ s ∘ s⁻ ∘ r⁻)*.A ⊑ A\n⊭ ∃(r ∘ s ∘ r⁻ ∘ s⁻)*.A ⊑ A";
        QTest::newRow("going down for ever, with detours")
            << "Func(r⁻)\nFunc(s⁻)\nA ⊑ ∀r.A\n⊨ A ⊑ ∀(s ∘ s⁻ ∘ r)*.A\n⊭ A ⊑ ∀(s⁻ ∘ s ∘ r)*.A";
        QTest::newRow("eventualities that take turns")
            << "Func(r)\nDisjoint(A, B, C)\n⊤ ⊑ ∃r*.A ⊓ ∃r*.B ⊓ ∃r*.C\n⊭ ⊤ ⊑ ⊥\n⊨ ∀r.∀r*.¬C ⊓ A ⊑ ⊥";
        QTest::newRow("a cycle of individuals")
            << "Func(r)\nr(a, b)\nr(b, c)\nr(c, a)\na : ∃r*.G ⊓ ¬G\nb : ¬G\n⊨ c : G\n⊭ a = b\n⊨ (b, a) : r⁺";
        QTest::newRow("individuals that must merge")
            << "r(a, b)\nr(a, c)\nr(a, d)\na : ≤2 r\nb : ∀s*.A\nc : ∃s*.¬A\n"
               "d : ∃s⁺.¬A\n⊨ c = d\n⊨ b ≠ c\n⊭ a = b";
        QTest::newRow("large numbers") << "A ⊑ ≥1000 r.B ⊓ ≥1000 r.C ⊓ ≤1500 r\nB ⊑ ∀s*.D\n"
                                          "⊨ A ⊑ ≥500 r.(C ⊓ ∀s⁺.D)\n⊭ A ⊑ ≥501 r.(C ⊓ ∀s⁺.D)";
        QTest::newRow("a hierarchy")
            << "r ⊑ t\nTrans(t)\nu ≡ r⁻\n⊨ ∃r⁺.A ⊑ ∃t.A\n⊭ ∃t.A ⊑ ∃r⁺.A\n⊨ A ⊑ ∀r*.∃u*.A";
        QTest::newRow("questions about roles") << "r ⊑ s\n⊨ r⁺ ⊑ s*\n⊭ r* ⊑ s⁺\n⊨ Trans(r*)\n⊨ Sym(r ⊔ r⁻)";
    }
    void expectationsAreMet() {
        QFETCH(QString, text);
        QCOMPARE(unmetExpectations(text.toStdString()).c_str(), "");
        QCOMPARE(unmetExpectations(text.toStdString(), {Method::Pdl}).c_str(), "");
    }

    void aCounterReachesItsEndOnlyAfterManySteps() {
        std::string text = "Func(r)\n";
        std::string lower = "⊤";
        std::string zero = "⊤";
        for (const std::string bit : {"B0", "B1", "B2", "B3", "B4", "B5"}) {
            const std::string flips = '(' + lower + ')';
            text += flips + " ⊓ " + bit + " ⊑ ∀r.¬" + bit + '\n' + flips + " ⊓ ¬" + bit + " ⊑ ∀r." + bit +
                    "\n¬" + flips + " ⊓ " + bit + " ⊑ ∀r." + bit + "\n¬" + flips + " ⊓ ¬" + bit + " ⊑ ∀r.¬" +
                    bit + '\n';
            lower += " ⊓ " + bit;
            zero += " ⊓ ¬" + bit;
        }
        QCOMPARE(answerOf(text, "sat " + zero + " ⊓ ∃r*.(" + lower + ')'), "yes");
        QCOMPARE(answerOf(text, "sat " + zero + " ⊓ ∃(r ∘ r)*.(" + lower + ')'), "no");
    }

    void countingAComplexRoleIsRefused() {
        for (const char* text : {"A ⊑ ≤1 r*.B", "A ⊑ ≥2 (r ∘ s)", "A ⊑ =1 (r ⊔ s)⁻", "Func(r⁺)"})
            QCOMPARE(firstDiagnosticOf(text), "error counted-regular-role");
        QCOMPARE(firstDiagnosticOf("A ⊑ ∃r*.Self"), "error trait-of-regular-role");
        QCOMPARE(firstDiagnosticOf("s ⊑ r*"), "warning regular-role-unsupported");
        QCOMPARE(firstDiagnosticOf("A ⊑ ≥1 r*.B ⊓ ≤0 r⁺.C ⊓ ≤2 r⁻\nrange of r⁺ : B\nr ∘ s ⊑ t"), "");
        QCOMPARE(answerOf("", "sat ≥2 r*"), "unknown");
    }

    void namedMethodsKeepToTheirLogic() {
        QCOMPARE(answerOf("A ⊑ ∀r*.B", "A ⊑ B", {Method::Tableau}), "unknown");
        QCOMPARE(answerOf("A ⊑ B", "∃r*.A ⊑ ∃r*.B", {Method::El}), "unknown");
        for (const char* text : {"A ⊑ ∃r.{a}", "A ⊑ ∃r.Self", "r ∘ s ⊑ t", "r ⊑ s\nFunc(s)", "A ⊑ [x > 1]"})
            QCOMPARE(answerOf(text, "A ⊑ B", {Method::Pdl}), "unknown");
    }

    void besideOtherConstructsOnlyWhatIsSureIsSaid() {
        const std::string text =
            "A ⊑ ∃r.{a} ⊓ ∀r*.B\nr ∘ r ⊑ t\nC ⊑ ∃r*.A\nD ⊑ ∀r.D ⊓ ∀t.¬A ⊓ ¬A ⊓ ∃r.Self\n";
        QCOMPARE(
            unmetExpectations(text + "⊨ A ⊑ B\n⊭ B ⊑ A\n⊭ C ⊑ B\n⊨ C ⊑ ∃r⁺.B\n⊨ A ⊑ ∃r.({a} ⊓ B)").c_str(),
            "");
        QCOMPARE(answerOf(text, "sat C ⊓ D"), "no");
        // The path can only go round a and b, which takes both the nominal and the eventuality to see.
        QCOMPARE(answerOf("Func(r)\nA ⊑ ¬G ⊓ ∃r.{a}\nB ⊑ ¬G ⊓ ∃r.{b}\nC ⊑ ∃s.({a} ⊓ B) ⊓ ∃s.({b} ⊓ A) ⊓ A",
                          "sat C ⊓ ∃r*.G"),
                 "unknown");
    }

    void justificationsAndLinksUseRegularRoles() {
        const auto kb = knowledgeBaseOf("A ⊑ ∀r.A\nB ⊑ C\nA ⊑ ¬G");
        Budget budget;
        QCOMPARE(explain(*kb, questionOf("A ⊑ ∀r*.¬G", *kb), budget).justification, (Justification{0, 2}));
        const auto merging = knowledgeBaseOf("r(a, b)\nr(a, c)\ns(b, d)\nd : ∀(s⁻ ∘ r⁻)*.≤1 r ⊓ ∃s*.A");
        const InferredLinks found = Reasoner(merging).inferLinks(budget).value.value_or(InferredLinks());
        QCOMPARE(found.equals.size(), 1U);
        QCOMPARE(found.links.size(), 4U);
    }

    void anInterruptedEngineGoesOn() {
        const auto kb = knowledgeBaseOf("A ⊑ ∃r*.B ⊓ ∀r.A ⊓ ¬B\nC ⊑ ∃r⁺.D");
        Budget budget;
        pdl::Engine engine(kb->terms, logicalAxioms(*kb), budget);
        const std::vector classes{kTop, kBottom, questionOf("A", *kb).subject, questionOf("C", *kb).subject};
        Budget ended;
        ended.deadline = Budget::Clock::now();
        QVERIFY_THROWS_EXCEPTION(Interrupted, engine.classify(classes, ended));
        const std::vector<Subsumers> found = engine.classify(classes, budget);
        QCOMPARE(found[2], Subsumers{kBottomPosition});
        QCOMPARE(found[3], (Subsumers{kTopPosition, 3}));
    }

    void agreesWithTheTableau() {
        std::size_t compared = 0;
        for (const std::uint32_t seed : seeds(400)) {
            Constructs constructs = kShiq;
            constructs.hierarchy = seed % 2 == 0;
            const RandomCase made = randomCase(seed, constructs);
            const std::string answer = answerOf(made.text, made.question, {Method::Pdl});
            if (answer == "unknown")
                continue;
            ++compared;
            QVERIFY2(answer == answerOf(made.text, made.question, {Method::Tableau}),
                     describeCase(seed, made).c_str());
        }
        QVERIFY(compared > 300);
    }

    void liesBetweenItsBoundsAndHasNoSmallCounterModel() {
        std::size_t byEventualities = 0;
        std::size_t unconfirmed = 0;
        const std::vector<std::uint32_t> all = seeds(400);
        for (const std::uint32_t seed : all) {
            const RandomCase made = randomRegularCase(seed, {seed % 4 != 0, seed % 3 == 0});
            const std::string context = describeCase(seed, made);
            const auto kb = knowledgeBaseOf(made.text);
            const Question question = questionOf(made.question, *kb);
            Budget budget;
            const Verdict verdict = Reasoner(kb, {Method::Pdl}).ask(question, budget).verdict;
            QVERIFY2(verdict != Verdict::Unknown, context.c_str());
            const bool hasModel =
                searchModel(*kb->terms, logicalAxioms(*kb), question, {3}, budget).value.has_value();
            if (hasModel) {
                QVERIFY2(verdict == Verdict::No, context.c_str());
            } else if (verdictOfBound(*kb, question, std::nullopt) == Verdict::Yes) {
                QVERIFY2(verdict == Verdict::Yes, context.c_str());
            } else if (verdict == Verdict::Yes) {
                ++byEventualities;
                QVERIFY2(verdictOfBound(*kb, question, 2) != Verdict::No, context.c_str());
            } else if (!searchModel(*kb->terms, logicalAxioms(*kb), question, {8, 4, 5'000}, budget).value &&
                       verdictOfBound(*kb, question, 2) != Verdict::No &&
                       verdictOfBound(*kb, question, 6) != Verdict::No) {
                qInfo("No model confirms %s", context.c_str());
                ++unconfirmed;
            }
        }
        QVERIFY(byEventualities > all.size() / 50);
        QVERIFY(unconfirmed <= all.size() / 400);
    }

    void hierarchiesAndTypesAreThoseOfSingleQuestions() {
        for (const std::uint32_t seed : seeds(60)) {
            const RandomCase made = randomRegularCase(seed, {true, true});
            const auto kb = knowledgeBaseOf(made.text);
            QVERIFY2(hierarchyMatchesQuestions(kb, kb), describeCase(seed, made).c_str());
            // So many axioms go to the other engines first.
            std::string padded = made.text;
            for (int extra = 0; seed % 6 == 0 && extra < 310; ++extra)
                padded += "P" + std::to_string(extra) + " ⊑ P" + std::to_string(extra / 2) + '\n';
            if (padded != made.text)
                QVERIFY2(hierarchyMatchesQuestions(knowledgeBaseOf(padded), kb),
                         describeCase(seed, made).c_str());
        }
    }

    void everyStepOfARunCanBeShown() {
        for (const std::uint32_t seed : seeds(60)) {
            const RandomCase made = randomRegularCase(seed, {true, seed % 2 == 0});
            const auto kb = knowledgeBaseOf(made.text);
            Budget budget;
            const auto run =
                Inquiry(kb, questionOf(made.question, *kb), {}, budget).run(*findProcedure("pdl"), budget);
            QVERIFY2(wordOf(run->answer) == answerOf(made.text, made.question),
                     describeCase(seed, made).c_str());
            for (std::size_t step = 0; step < run->size(); step += 1 + step / 20) {
                const procedures::Scene scene = run->scene(step, budget);
                // The path of each eventuality is found anew in the model, which checks the search.
                QVERIFY2(scene.sentences.at(0).code() != "pdl-fulfilled-far",
                         describeCase(seed, made).c_str());
                for (const procedures::SceneGraph::Edge& edge : scene.graph.edges)
                    QVERIFY(std::max(edge.from, edge.to) < scene.graph.nodes.size());
            }
        }
    }
};

ALCOVE_SUITE(PdlTest)
#include "pdl_test.moc"
