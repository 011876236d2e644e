#include "reasoner/engines/finite/coarse_system.h"
#include "reasoner/engines/finite/decision.h"
#include "reasoner/engines/finite/solution.h"
#include "reasoner/semantics/bounded_search.h"
#include "reasoner/semantics/model_checker.h"
#include "reasoner/services/finite.h"
#include "reasoner/services/methods.h"
#include "reasoner/services/model_finder.h"
#include "reasoner/services/reduction.h"
#include "tests/regular/random_text.h"
#include "tests/support/random_logics.h"
#include "tests/support/suite.h"

#include <cstring>

#include <QTest>

using namespace alcove;
using namespace alcove::testing;

namespace {

constexpr const char* kGuardAxioms =
    "Guard ⊑ ∃shields ⊓ ∀shields.Guard ⊓ ≤1 shields⁻\nFirstGuard ⊑ Guard ⊓ ∀shields⁻.⊥\n";

std::string infinityWarningsOf(const std::string& text) {
    const auto kb = knowledgeBaseOf(text);
    Budget budget;
    const Hierarchy concepts = Reasoner(kb).classify(budget).value.value_or(Hierarchy());
    std::string found;
    for (const Diagnostic& warning :
         warnOfInfiniteConcepts(*kb, concepts, Budget::Clock::time_point::max(), budget))
        found += std::to_string(warning.span.line) + ' ' + warning.message.english() + ';';
    return found;
}

} // namespace

class FiniteTest : public QObject {
    Q_OBJECT

private slots:
    void expectationsAreMet_data() {
        QTest::addColumn<QString>("text");
        QTest::newRow("met only on average")
            << "Disjoint(A, B, C, D)\nD ⊑ ∀r.(A ⊔ B ⊔ C) ⊓ ≤1 r.(A ⊔ B) ⊓ ≤1 r.(B ⊔ C) ⊓ ≤1 r.(A ⊔ C)\n"
               "A ⊔ B ⊔ C ⊑ ∃r⁻.D\nD ⊑ ≥3 s.(A ⊔ B ⊔ C)\nA ⊔ B ⊔ C ⊑ ≤2 s⁻\n⊭ D ⊑ ⊥\n⊨fin D ⊑ ⊥";
        QTest::newRow("ratios beyond floating point")
            << "Disjoint(A, B, C)\nA ⊑ =2000000000 r.B\nB ⊑ =1999999999 r⁻.A ⊓ =2000000000 s.C\nC ⊑ =2000000001 s⁻.B\n"
               "⊭fin A ⊑ ⊥\n⊭fin A ⊑ ∃t⁻.(C ⊓ ≤1 t)";
        QTest::newRow("a ratio just above one") << "A ⊑ ≥2000000000 r.A ⊓ ≤1999999999 r⁻\n⊨fin A ⊑ ⊥";
        QTest::newRow("assertions")
            << kGuardAxioms + QString("a : Guard\n⊨fin a : ∃shields⁻\n⊭ a : ∃shields⁻\n⊭fin a : Other");
        QTest::newRow("no finite model at all")
            << kGuardAxioms + QString("a : FirstGuard\nknows(a, b)\n⊨fin ⊤ ⊑ ⊥");
        QTest::newRow("role assertions")
            << kGuardAxioms +
                   QString("a : Guard\nshields(a, b)\nshields(b, c)\n⊨fin c : ≤1 shields\n⊭ c : ≤1 shields\n"
                           "⊭fin a = c\n⊨fin {d} ⊓ ∃t.{e} ⊓ ∀t.∃t.FirstGuard ⊑ ⊥");
        QTest::newRow("large models without inverses")
            << "Trans(t)\nr ∘ s ⊑ u\nIrrefl(r)\nA ⊑ ≥20 r.(∃t.A ⊓ ∃s.{a}) ⊓ ∃r*.∃s.Self ⊓ ∀u.B\n⊭fin A ⊑ B";
        QTest::newRow("≥1 and ≤0 do not count")
            << "Trans(t)\nDisjoint(A0, A1, A2, A3, A4, A5, A6, A7, A8)\nB ⊑ ≤0 t⁻ ⊓ ≥1 t.A0 ⊓ ∃t.A1 ⊓ ∃t.A2 ⊓ ∃t.A3 ⊓ "
               "∃t.A4 ⊓ ∃t.A5 ⊓ ∃t.A6 ⊓ ∃t.A7 ⊓ ∃t.A8\n⊭fin B ⊑ ⊥";
        QTest::newRow("role axioms")
            << "⊤ ⊑ ∃r\nInvFunc(r)\ns ≡ r⁻\n⊨fin Func(r)\n⊭ Func(r)\n⊨fin ⊤ ⊑ ∃s\n⊭fin Sym(r)";
        QTest::newRow("beside other constructs")
            << kGuardAxioms + QString("Guard ⊑ ∃serves.{queen} ⊓ ∃age.xsd:integer\n⊨fin FirstGuard ⊑ ⊥");
        QTest::newRow("regular roles")
            << kGuardAxioms + QString("⊨fin Guard ⊑ ∃(shields⁻ ∘ shields⁻)⁺.Guard\n⊭fin Guard ⊑ ∀shields*.A");
    }
    void expectationsAreMet() {
        QFETCH(QString, text);
        QCOMPARE(unmetExpectations(text.toStdString()).c_str(), "");
    }

    void aNamedMethodDoesNotHandOverToTheInequalities() {
        for (const Method method : {Method::Tableau, Method::Pdl}) {
            QCOMPARE(unmetExpectations(kGuardAxioms + std::string("⊨fin FirstGuard ⊑ Guard\n⊭fin A ⊑ ≤1 r"),
                                       {method})
                         .c_str(),
                     "");
            QVERIFY(unmetExpectations(kGuardAxioms + std::string("⊨fin FirstGuard ⊑ ⊥"), {method})
                        .find("got unknown") != std::string::npos);
        }
    }

    void whatFollowsFinitelyOfIndividualsHasNoSmallCounterModel() {
        std::size_t onlyFinitely = 0;
        for (const std::uint32_t seed : seeds(60)) {
            RandomCase made = randomCountingCase(seed);
            made.text += "a : ∀s.(" + made.question.substr(0, 1) + ")\ns(a, b)\nr(b, c)\n";
            made.question = "b : " + made.question.substr(made.question.find("⊑") + std::strlen("⊑"));
            const auto kb = knowledgeBaseOf(made.text);
            Question question = questionOf(made.question, *kb);
            question.finite = true;
            Budget budget = briefBudget();
            if (Reasoner(kb).ask(question, budget).verdict != Verdict::Yes ||
                answerOf(made.text, made.question) == "yes")
                continue;
            ++onlyFinitely;
            Budget unlimited;
            QVERIFY2(!searchModel(*kb->terms, logicalAxioms(*kb), question, {6, 1, 500}, unlimited).value,
                     describeCase(seed, made).c_str());
        }
        QVERIFY(onlyFinitely > 0);
    }

    void aLongCycleOfRatiosIsDecided() {
        std::string text;
        for (int at = 0; at < 7; ++at)
            text += "A" + std::to_string(at) + " ⊑ ≥2 r" + std::to_string(at) + ".A" +
                    std::to_string((at + 1) % 7) + "\n⊤ ⊑ ≤" + (at == 0 ? "1" : "2") + " r" +
                    std::to_string(at) + "⁻\n";
        QCOMPARE(unmetExpectations(text + "⊨fin A3 ⊑ ⊥\n⊭ A3 ⊑ ⊥").c_str(), "");
    }

    void conceptsThatMayOverlapAreCountedInGroups() {
        QString text = "A8 ⊑ ∃t.A0\nA0 ⊑ ≤6561 t⁻\n⊭fin A0 ⊑ ⊥\n⊨fin A0 ⊑ ≥6561 t⁻\n";
        for (int at = 0; at < 8; ++at)
            text += QString("A%1 ⊑ =3 r%1.A%2\nA%2 ⊑ =1 r%1⁻.A%1\n").arg(at).arg(at + 1);
        QCOMPARE(unmetExpectations(text.toStdString()).c_str(), "");
    }

    void groupsGiveTheAnswersOfTheWholeSystem() {
        std::map<Verdict, std::size_t> counts;
        for (const std::uint32_t seed : seeds(200)) {
            const RandomCase made = randomCountingCase(seed);
            const auto kb = knowledgeBaseOf(made.text);
            const ConceptInclusion goal =
                goalsOf(*kb->terms, questionOf(made.question, *kb).subject)[0].inclusion;
            Budget budget;
            const pdl::Problem problem(*kb->terms, logicalAxioms(*kb), goal, budget);
            const finite::NormalTbox tbox(*kb->terms, problem, budget);
            const finite::System whole = finite::systemOf(tbox, problem.roles, {}, budget);
            const bool isSolvable = !finite::supportOf(whole, budget).missedTarget(whole);
            QVERIFY2(finite::fewThatSuffice(whole.compounds, tbox, problem.roles, {}, budget).empty() !=
                         isSolvable,
                     describeCase(seed, made).c_str());
            ++counts[Answer::of(isSolvable).verdict];
        }
        QVERIFY(counts[Verdict::Yes] > 10 && counts[Verdict::No] > 10);
    }

    void aModelTooLargeToSearchForIsBuilt() {
        const auto kb = knowledgeBaseOf(
            "Disjoint(A, B)\nA ⊑ =70 r.B ⊓ ∃s⁻.B ⊓ ≤70 s⁻\nB ⊑ =1 r⁻.A ⊓ =1 s.A\nindividual c");
        Reasoner reasoner(kb);
        Budget budget;
        const Question question = questionOf("sat A", *kb);
        const ModelSearch found = findModel(reasoner, kb, question, budget);
        QVERIFY(found.source == ModelSearch::Source::Inequalities);
        const Interpretation model = found.model.value_or(Interpretation());
        QCOMPARE(model.domain.size(), 71U);
        QCOMPARE(model.individuals.size(), 1U);
        QVERIFY(isCheckedExample(*kb->terms, model, logicalAxioms(*kb), question, budget));
    }

    void theEditorIsWarnedOfInfiniteConcepts() {
        QCOMPARE(
            infinityWarningsOf(kGuardAxioms +
                               std::string("None ⊑ FirstGuard ⊓ ¬Guard\nPost ⊑ ∃has.FirstGuard"))
                .c_str(),
            "2 FirstGuard has instances only in infinite models;4 Post has instances only in infinite models;");
        QCOMPARE(infinityWarningsOf("A ⊑ B\n⊤ ⊑ ≥2 r ⊓ ≤1 r⁻").c_str(),
                 "2 the knowledge base has only infinite models;");
        QCOMPARE(infinityWarningsOf("A ⊑ ∃r.A ⊓ ≤1 r⁻\nB ⊑ ≥2 r.A").c_str(),
                 "2 B has instances only in infinite models;");
        QCOMPARE(infinityWarningsOf("A ⊑ ∃r.A ⊓ ≤1 r⁻\nB ⊑ ≥2 s.A").c_str(), "");
    }

    void modelsAreCheckedAndConflictsLeaveNoSmallModel() {
        std::size_t onlyFinitely = 0;
        std::size_t models = 0;
        const std::vector<std::uint32_t> all = seeds(250);
        for (const std::uint32_t seed : all) {
            const RandomCase made = randomCountingCase(seed);
            const std::string context = describeCase(seed, made);
            const auto kb = knowledgeBaseOf(made.text);
            const Question question = questionOf(made.question, *kb);
            const std::vector<Term> axioms = logicalAxioms(*kb);
            Budget budget;
            const finite::Decision decision = finite::decide(
                *kb->terms, axioms, goalsOf(*kb->terms, question.subject)[0].inclusion, {}, true, budget);
            QVERIFY2(decision.answer.verdict != Verdict::Unknown, context.c_str());
            const bool isEntailed = answerOf(made.text, made.question, {Method::Tableau}) == "yes";
            if (decision.answer.verdict == Verdict::No) {
                QVERIFY2(!isEntailed && decision.model, context.c_str());
                const Interpretation model = decision.model.value_or(finite::FiniteModel()).interpretation;
                QVERIFY2(isCheckedExample(*kb->terms, model, axioms, question, budget), context.c_str());
                ++models;
            } else if (!isEntailed) {
                QVERIFY2(!searchModel(*kb->terms, axioms, question, {6, 1, 500}, budget).value,
                         context.c_str());
                ++onlyFinitely;
            }
        }
        qInfo("%zu models, %zu that follow only finitely", models, onlyFinitely);
        QVERIFY(models > all.size() / 3 && onlyFinitely > all.size() / 60);
    }

    void withoutInversesItAgreesWithTheTableau() {
        std::size_t compared = 0;
        const std::vector<std::uint32_t> all = seeds(120);
        for (const std::uint32_t seed : all) {
            const RandomCase made = randomCase(seed, {.booleans = true, .counting = true});
            const auto kb = knowledgeBaseOf(made.text);
            const Question question = questionOf(made.question, *kb);
            Budget budget;
            const std::vector<Goal> goals = goalsOf(*kb->terms, question.subject);
            if (goals.size() != 1)
                continue;
            const Answer answer =
                finite::decide(*kb->terms, logicalAxioms(*kb), goals[0].inclusion, {60, 2'000}, true, budget)
                    .answer;
            if (answer.reason.code() == "finite-too-large" || answer.reason.code() == "alcqi-nominals")
                continue;
            ++compared;
            QVERIFY2(answer.verdict != Verdict::Unknown &&
                         wordOf(answer) == answerOf(made.text, made.question, {Method::Tableau}),
                     describeCase(seed, made).c_str());
        }
        qInfo("%zu of %zu compared", compared, all.size());
        QVERIFY(compared > all.size() / 2);
    }

    void everyStepOfARunCanBeShown() {
        for (const std::uint32_t seed : seeds(30)) {
            const RandomCase made = randomCountingCase(seed);
            const auto kb = knowledgeBaseOf(made.text);
            Question question = questionOf(made.question, *kb);
            question.finite = true;
            Budget budget;
            const auto run = Inquiry(kb, question, {}, budget).run(*findProcedure("finite"), budget);
            QVERIFY2(run->answer.verdict == Reasoner(kb).ask(question, budget).verdict,
                     describeCase(seed, made).c_str());
            for (std::size_t step = 0; step < run->size(); ++step)
                QVERIFY(!run->scene(step, budget).sentences.empty());
        }
    }
};

ALCOVE_SUITE(FiniteTest)
#include "finite_test.moc"
