#include "reasoner/present/tableau/outline.h"
#include "reasoner/textbook/tableau/read_off.h"
#include "reasoner/textbook/tableau/replay_checker.h"
#include "reasoner/textbook/tableau/soundness.h"
#include "tests/calculus/examples.h"
#include "tests/support/suite.h"

#include <QTest>

using namespace alcove;
using namespace alcove::calculus;
using namespace alcove::calculus::examples;

namespace {

QString rulesOf(const Run& run) {
    QStringList words;
    for (StepId id = 1; id < run.size(); ++id)
        words << calculus::wordOf(run.step(id).application.rule).data() +
                     QString(run.step(id).clash ? "!" : "");
    return words.join(' ');
}

QString faultOf(const Run& run) {
    Budget budget;
    const std::optional<Fault> fault = checkRun(run, budget);
    return fault ? fault->message.type.code : "";
}

} // namespace

class CalculusTest : public QObject {
    Q_OBJECT

private slots:
    void answers_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("question");
        QTest::addColumn<QString>("expected");
        const auto row = [](const QString& text, const QString& question, const QString& expected) {
            QTest::newRow(qPrintable(QString(text + " ? " + question).replace('\n', "; ")))
                << text << question << expected;
        };
        row("", "consistent", "yes");
        row("⊤ ⊑ ⊥", "consistent", "no");
        row(kChooseRule, "consistent", "no");
        row(kYoYo, "a = x", "yes");
        row(kGuards, "sat FirstGuard", "yes");
        row(kGuards, "FirstGuard ⊑ ∀shields.∀shields.¬FirstGuard", "yes");
        row(kSpy, "sat ∃r.(A ⊓ B) ⊓ ∃r.(A ⊓ ¬B)", "yes");
        row(kSpy, "sat ∃r.(A ⊓ B) ⊓ ∃r.(A ⊓ ¬B) ⊓ ∃r.¬A", "no");
        row("A ≡ ¬A", "consistent", "no");
        row("A ≡ B ⊓ C\nA ⊑ D", "B ⊓ C ⊑ D", "yes");
        row("A ≡ ∃r.B\nB ≡ ¬C", "∃r.¬C ⊑ A", "yes");
        row("Trans(r)\nr ⊑ s", "∃r.∃r.A ⊑ ∃s.A", "yes");
        row("Trans(r)\nr ⊑ s", "Trans(s)", "no");
        row("Trans(r)\nr ⊑ s", "r ∘ r ⊑ s", "yes");
        row("Sym(r)\nr(a, b)", "r(b, a)", "yes");
        row("r ⊑ s⁻\nFunc(s)", "InvFunc(r)", "yes");
        row("r(a, b)\n¬r(a, c)", "b ≠ c", "yes");
        row("a = b\nb = c", "a = c", "yes");
        row("a : A\nb : ¬A", "Different(a, b, c)", "no");
        row("⊤ ⊑ {a}\n⊤ ⊑ ∃r", "Refl(r)", "yes");
        row("∃r ⊑ A\n∃r⁻ ⊑ ¬A", "Asym(r)", "yes");
        row("∃r ⊑ A", "Irrefl(r)", "no");
        row("role r\nrole s\n∃r ⊑ ∀s.⊥", "Disjoint(r, s)", "yes");
        row("X ⊑ ⊥\nrole r\nrole s", "r ⊑ s", "no");
        row("A ⊑ ¬B\nC ⊑ ¬A", "Disjoint(A, B, C)", "no");
        row("r ∘ s ⊑ t", "∃r.∃s.A ⊑ ∃t.A", "caveat-outside");
        row("r ∘ s ⊑ t\nA ⊑ ∃r.Self", "A ⊑ ∃r.Self", "yes");
        row("", "sat ∃r.Self ⊓ ∀r.⊥", "caveat-outside");
        row("", "sat ∃owl:topObjectProperty.A ⊓ ∀owl:topObjectProperty.B", "caveat-many-outside");
        row("", "sat ≥1000 r ⊓ ≤3 r", "caveat-outside");
        row("", "sat ≥64 r ⊓ ≤63 r", "no");
    }
    void answers() {
        QFETCH(QString, text);
        QFETCH(QString, question);
        const Search search = searchOf(taskOf(text, question));
        QTEST(wordOf(search.run().answer()), "expected");
        QCOMPARE(faultOf(search.run()), "");
    }

    void takesTheStepsOfTheBook() {
        QCOMPARE(rulesOf(searchOf(taskOf("", kExample13)).run()), "and or some all! or some");
        QCOMPARE(rulesOf(searchOf(taskOf(kExample17, "sat A")).run()), "gci or or some gci or or");
        QCOMPARE(rulesOf(searchOf(taskOf(kExample18, "sat A"), {AxiomHandling::Internalised}).run()),
                 "gci or some gci or");
    }

    void choosesTheSimplestBlockingThatIsRight() {
        const auto blocking = [](const char* text) {
            return searchOf(taskOf(text, "sat A"), {}, 0).problem().blocking;
        };
        QCOMPARE(blocking("A ⊑ ∃r.B ⊓ ≤1 r⁻\nC ⊑ ∃r.C"), Blocking::Off);
        QCOMPARE(blocking("A ⊑ ∃r.A ⊓ ≤1 r"), Blocking::Subset);
        QCOMPARE(blocking("A ⊑ ∃r.⊤ ⊓ ∀r.∃r.⊤\nTrans(r)"), Blocking::Subset);
        QCOMPARE(blocking("A ⊑ ∃r.A\nSym(r)"), Blocking::Equality);
        QCOMPARE(blocking("A ⊑ ∃r.A\nInvFunc(r)"), Blocking::Pairwise);
    }

    void givesNoVerdictThatTheSettingsCannotBack() {
        const auto answer = [](const char* text, const char* question, const Settings& settings) {
            return wordOf(searchOf(taskOf(text, question), settings, 300).run().answer());
        };
        QCOMPARE(answer(kChooseRule, "consistent", {.chooseRule = false}), "caveat-no-choose");
        QCOMPARE(answer(kExample18, "sat A", {.blocking = Blocking::Off}), "run-unfinished");
        QCOMPARE(answer(kExample18, "sat A ⊓ ∀r.∀r.⊥", {.blocking = Blocking::Off}), "no");
        QCOMPARE(answer(kGuards, "sat FirstGuard", {.blocking = Blocking::Equality}), "caveat-needs-pairs");
        const Settings yoYo{.order = RuleOrder::ChooseLast, .pruning = false};
        QCOMPARE(answer(kYoYo, "consistent", yoYo), "run-unfinished");
        QCOMPARE(caveatsOf(searchOf(taskOf(kYoYo, "consistent"), yoYo, 0).problem()).at(0).message.code(),
                 "caveat-no-pruning");
        QCOMPARE(answer(kYoYo, "consistent", {.pruning = false}), "yes");

        Task finite = taskOf(kGuards, "sat FirstGuard");
        finite.question.finite = true;
        QCOMPARE(wordOf(searchOf(finite).run().answer()), "caveat-finite");
    }

    void usesOnlyTheAxiomsOfTheTask() {
        Task task = taskOf("A ⊑ B\nB ⊑ C\nRefl(r)", "A ⊑ C");
        task.axioms = {0, 1};
        QCOMPARE(wordOf(searchOf(task).run().answer()), "yes");
        task.axioms = std::vector<AxiomIndex>{1};
        QCOMPARE(wordOf(searchOf(task).run().answer()), "no");
    }

    void backjumpingSkipsChoicesThatDoNotMatter() {
        const Task task = taskOf("", "sat (A ⊔ B) ⊓ (C ⊔ D) ⊓ ∃r.⊥");
        QCOMPARE(rulesOf(searchOf(task, {.backjumping = false}).run()).count('!'), 4);
        const Search search = searchOf(task);
        QCOMPARE(rulesOf(search.run()), "and or or some!");
        const std::vector<Segment> outline = outlineOf(Narrator(search.problem()), search.run(), 4, 4);
        QCOMPARE(std::ranges::count(outline, Segment::State::Skipped, &Segment::state), 2);
        const std::vector<Segment> earlier = outlineOf(Narrator(search.problem()), search.run(), 3, 3);
        QCOMPARE(std::ranges::count(earlier, Segment::State::Untried, &Segment::state), 2);
    }

    void anotherRuleReplacesWhatFollowed() {
        Budget budget;
        Search search = searchOf(taskOf("", kExample13));
        search.goTo(1);
        search.play({1, search.branch().applications(0, Rule::Some, 1, budget).at(0)}, budget);
        QCOMPARE(rulesOf(search.run()), "and some");
        QCOMPARE(search.run().conclusion(), kNone);
        search.expand(kStepLimit, budget);
        QCOMPARE(rulesOf(search.run()), "and some or all! or");
    }

    void theCheckerRefusesForgedRuns() {
        const Run honest = searchOf(taskOf("", kExample13)).run();
        const auto forged = [&](StepId id, const std::function<void(Step&)>& forge) {
            Run run = honest;
            Step step = run.step(id);
            forge(step);
            run.places[id].step = std::make_shared<const Step>(step);
            return faultOf(run);
        };
        QCOMPARE(forged(1, [](Step& step) { step.change.facts.pop_back(); }), "fault-wrong-result");
        QCOMPARE(forged(3, [](Step& step) { step.application.rule = Rule::All; }), "fault-not-applicable");
        QCOMPARE(forged(3, [](Step& step) { step.complete = true; }), "fault-not-complete");
        QCOMPARE(forged(4,
                        [](Step& step) {
                            step.clash = Clash{Clash::Type::Complement, {0, 1}};
                        }),
                 "fault-false-clash");

        Run hasty = searchOf(taskOf("", kExample13), {}, 4).run();
        hasty.places[0].closedBy = 4;
        QCOMPARE(faultOf(hasty), "fault-not-closed");
    }

    void readsModelsOffOpenBranches() {
        Budget budget;
        const auto size = [&](const char* text, const char* question) {
            Search search = searchOf(taskOf(text, question));
            const std::optional<Interpretation> model = readModel(search.branch(), budget);
            return model ? model->domain.size() : 0;
        };
        QCOMPARE(size(kExample18, "sat A"), 1U);
        QCOMPARE(size("A ⊑ ≥2 r.A ⊓ ≤2 r", "sat A"), 3U);
        QCOMPARE(size("A ≡ ∃r.B\nTrans(r)\nr ⊑ s", "sat ∃r.∃r.B"), 3U);
        QCOMPARE(size(kGuards, "sat FirstGuard"), 0U);

        Search guards = searchOf(taskOf(kGuards, "sat FirstGuard"));
        const Unravelling blocked = unravel(guards.branch(), 0, 100, budget);
        const Unravelling deeper = unravel(guards.branch(), 3, 100, budget);
        QCOMPARE(deeper.part.domain.size(), blocked.part.domain.size() + 3);
        QCOMPARE(deeper.unfinished, std::vector{static_cast<Element>(deeper.part.domain.size() - 1)});
    }

    void copesWithDeepNesting() {
        const QString deep = QString("¬∀r.").repeated(4000) + "A";
        QCOMPARE(wordOf(searchOf(taskOf("", "sat " + deep)).run().answer()), "yes");
    }

    void anEndedBudgetLeavesARunThatCanGoOn() {
        Search search = searchOf(taskOf(kChooseRule, "consistent"), {}, 2);
        Budget ended;
        ended.deadline = Budget::Clock::now();
        QVERIFY_THROWS_EXCEPTION(Interrupted, search.expand(kStepLimit, ended));
        Budget budget;
        search.expand(kStepLimit, budget);
        QCOMPARE(wordOf(search.run().answer()), "no");
    }
};

ALCOVE_SUITE(CalculusTest)
#include "calculus_test.moc"
