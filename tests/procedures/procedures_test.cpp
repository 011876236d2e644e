#include "reasoner/present/transcript.h"
#include "reasoner/semantics/model_checker.h"
#include "reasoner/services/methods.h"
#include "tests/support/reasoning.h"
#include "tests/support/suite.h"

#include <QRegularExpression>
#include <QTest>

using namespace alcove;
using namespace alcove::testing;

namespace {

/// One procedure's run for a question.
struct Trial {
    Trial(const char* id, std::string_view text, std::string_view asked)
        : kb(knowledgeBaseOf(text)), question(questionOf(asked, *kb)), inquiry(kb, question, {}, budget),
          fit(inquiry.fit(*findProcedure(id), budget)),
          run(fit.input != nullptr ? inquiry.run(*findProcedure(id), budget) : nullptr) {}

    [[nodiscard]] QString answer() const {
        return QString::fromStdString(run ? wordOf(run->answer) : fit.reason.english());
    }
    QString text() { return QString::fromStdString(writeText(*run, {}, budget)); }
    bool hasCheckedModel() {
        return run->model && isCheckedExample(*kb->terms, *run->model, fit.input->axioms, question, budget);
    }

    Budget budget;
    std::shared_ptr<const KnowledgeBase> kb;
    Question question;
    Inquiry inquiry;
    Inquiry::Fit fit;
    std::unique_ptr<procedures::Run> run;
};

RandomCase randomFl0(std::uint32_t seed) {
    const auto turned = [](const std::string& text) {
        static const QRegularExpression disjointness("Disjoint.*");
        return QString::fromStdString(text).replace(disjointness, "A ⊑ ∀r.B").replace("∃", "∀").toStdString();
    };
    const RandomCase el = randomCase(seed, {});
    return {turned(el.text), turned(el.question)};
}

/// Ranges, reflexivity, Self, keys and the built-in roles are not in the paper's EL++.
RandomCase randomPaperEl(std::uint32_t seed) {
    const auto kept = [](const std::string& text) {
        static const QRegularExpression others(".*(range|Refl|Self|key|owl:).*");
        return QString::fromStdString(text).replace(others, "A ⊑ ∃r.(B ⊓ {a})").toStdString();
    };
    const RandomCase el = randomCase(seed, kElPlusPlus);
    return {kept(el.text), kept(el.question)};
}

RandomCase randomAlc(std::uint32_t seed) {
    RandomCase alc = randomCase(seed, {.booleans = true, .assertions = seed % 2 == 0});
    constexpr std::array kMore{"a = b", "a ≠ c", "¬r(a, b)", "b = c", "range of r : B"};
    if (seed % 6 == 0)
        (alc.text += kMore[seed / 6 % kMore.size()]) += '\n';
    if (seed % 22 == 0)
        alc.question = kMore[seed / 22 % kMore.size()];
    return alc;
}

} // namespace

class ProceduresTest : public QObject {
    Q_OBJECT

    static void compareWithTableau(const char* id, std::optional<Method> method,
                                   RandomCase (*make)(std::uint32_t)) {
        std::map<QString, std::size_t> counts;
        const std::vector<std::uint32_t> all = seeds(600);
        for (const std::uint32_t seed : all) {
            const RandomCase asked = make(seed);
            const std::string where = describeCase(seed, asked);
            const std::string expected = answerOf(asked.text, asked.question, {Method::Tableau});
            Trial trial(id, asked.text, asked.question);
            QVERIFY2(trial.answer().toStdString() == expected,
                     (where + trial.answer().toStdString()).c_str());
            QVERIFY2(!method || answerOf(asked.text, asked.question, {*method}) == expected, where.c_str());
            QVERIFY2(expected == "yes" ? !trial.run->model : trial.hasCheckedModel(), where.c_str());
            ++counts[trial.answer()];
            for (std::size_t step = 0; seed % 8 == 0 && step < trial.run->size(); ++step) {
                const procedures::Scene scene = trial.run->scene(step, trial.budget);
                QVERIFY2(!scene.sentences.empty(), where.c_str());
                for (const procedures::SceneGraph::Edge& edge : scene.graph.edges)
                    QVERIFY2(std::max(edge.from, edge.to) < scene.graph.nodes.size(), where.c_str());
            }
        }
        QVERIFY(std::min(counts["yes"], counts["no"]) > all.size() / 8);
    }

private slots:
    void completionAgreesWithTheTableau() { compareWithTableau("el", std::nullopt, randomPaperEl); }
    void wordAutomataAgreeWithTheTableau() { compareWithTableau("fl0", Method::Fl0, randomFl0); }
    void treeAutomataAgreeWithTheTableau() { compareWithTableau("automata", Method::Automata, randomAlc); }

    void eachCompletionRuleIsUsed_data() {
        QTest::addColumn<QString>("text");
        QTest::newRow("CR1") << "A ⊑ B";
        QTest::newRow("CR2") << "A ⊑ C\nA ⊓ C ⊑ B";
        QTest::newRow("CR3") << "A ⊑ ∃r.C\n∃r.C ⊑ B";
        QTest::newRow("CR4") << "A ⊑ ∃r.C\nC ⊑ D\n∃r.D ⊑ B";
        QTest::newRow("CR5") << "A ⊑ ∃r.C\nC ⊑ ⊥";
        QTest::newRow("CR6") << "A ⊑ ∃r.(B ⊓ {o})\nA ⊑ ∃s.{o}\n∃s.B ⊑ B";
        QTest::newRow("CR7") << "A ⊑ [age = 3] ⊓ [age > 4]";
        QTest::newRow("CR8") << "A ⊑ [start = 1] ⊓ [end = start + 3]\n[end > 3] ⊑ B";
        QTest::newRow("CR9") << "A ⊑ [age > 4] ⊓ [age = \"old\"]";
        QTest::newRow("CR10") << "A ⊑ ∃r.C\nr ⊑ s\n∃s.C ⊑ B";
        QTest::newRow("CR11") << "A ⊑ ∃r.∃s.∃r.C\nr ∘ s ∘ r ⊑ t\n∃t.C ⊑ B";
    }
    void eachCompletionRuleIsUsed() {
        QFETCH(QString, text);
        Trial trial("el", text.toStdString(), "A ⊑ B");
        QCOMPARE(trial.answer(), "yes");
        QVERIFY(trial.text().contains(QString(QTest::currentDataTag()) + ": from"));
    }

    void aCyclicDefinitionIsRefutedByADefinedName() {
        Trial trial("fl0", "A ≡ P ⊓ ∀r.A\nB ≡ P ⊓ ∀r.B", "A ⊑ B");
        QCOMPARE(trial.answer(), "no");
        const QString text = trial.text();
        QVERIFY(text.contains("The TBox is cyclic"));
        QVERIFY(text.contains("L(A, P) = {ε, r, rr, rrr, rrrr, rrrrr, …}"));
        QVERIFY(text.contains("The word ε is in L(B, B) but not in L(A, B)"));
    }

    void exponentialLanguagesAreNotSpeltOut() {
        std::string text;
        for (int level = 0; level < 60; ++level)
            text += QString("A%1 ≡ ∀r.A%2 ⊓ ∀s.A%2\n").arg(level).arg(level + 1).toStdString();
        Trial trial("fl0", text, "A1 ⊑ A0");
        QCOMPARE(trial.answer(), "no");
        QVERIFY(trial.text().contains("is in L(A0, A60) but not in L(A1, A60)"));
        QCOMPARE(answerOf(text, "A0 ⊑ ∀r.∀s.A2", {Method::Fl0}), "yes");
    }

    void badStatesAreFoundRoundByRound() {
        Trial trial("automata", "", "sat ∃r.∃s.A ⊓ ∀r.∀s.¬A");
        QCOMPARE(trial.answer(), "no");
        QVERIFY(trial.text().contains(
            QRegularExpression("Round 1 finds the states q₁ bad.*\n.*Round 2 finds the states q₀ bad")));
    }

    void manyHintikkaSetsAreTestedOnTheFly() {
        std::string text;
        for (int choice = 0; choice < 40; ++choice)
            text += QString("⊤ ⊑ P%1 ⊔ Q%1\n").arg(choice).toStdString();
        Trial bad("automata", text + "A ⊑ ∃r.∃r.B ⊓ ∀r.∀r.¬B", "sat A");
        QCOMPARE(bad.answer(), "no");
        QVERIFY(bad.text().contains("too many states to list"));
        QVERIFY(Trial("automata", text + "A ⊑ ∃r.A\na : A", "sat A").hasCheckedModel());
    }

    void aNamedMethodNeverHandsOver() {
        QCOMPARE(answerOf("A ⊑ ∃r.B", "A ⊑ A", {Method::Fl0}), "unknown");
        QCOMPARE(answerOf("A ⊑ ∀r.B", "A ⊑ ¬B", {Method::Fl0}), "unknown");
        QCOMPARE(answerOf("A ⊑ ≤1 r", "A ⊑ A", {Method::Automata}), "unknown");
        QCOMPARE(answerOf("A ⊑ B", "A ⊑ ∃r⁻.B", {Method::Automata}), "unknown");
        QCOMPARE(answerOf("A ⊑ B", "p::data ⊑ q::data", {Method::Automata}), "unknown");
        QCOMPARE(answerOf("⊤ ⊑ ∀r.B", "range of r : B", {Method::Fl0}), "yes");
        QCOMPARE(Trial("el", "A ⊑ B ⊓ ∀r.B", "A ⊑ B").answer(),
                 "∀r.B in the axiom A ⊑ B ⊓ ∀r.B is outside EL++");
    }

    void aNamedMethodDescribesAConcept() {
        const auto kb = knowledgeBaseOf("A ≡ ∀r.(P ⊓ Q)\nB ≡ ∀r.P\nC ≡ ∀s.P");
        for (const Method method : {Method::Fl0, Method::Automata}) {
            Budget budget;
            const auto found =
                Reasoner(kb, {method}).describe(questionOf("∀r.P ⊓ ∀r.Q", *kb).subject, budget);
            QCOMPARE(found.value.value().equivalents, std::vector{questionOf("A", *kb).subject});
            QCOMPARE(found.value.value().directSuperclasses, std::vector{questionOf("B", *kb).subject});
        }
    }

    void stopGivesUnknownAndLeavesTheEngineFit() {
        const auto kb = knowledgeBaseOf("A ≡ ∀r.B\nB ⊑ C");
        for (const Method method : {Method::Fl0, Method::Automata}) {
            Reasoner reasoner(kb, {method});
            Budget budget;
            QCOMPARE(wordOf(reasoner.ask(questionOf("A ⊑ C", *kb), budget)), "no");
            const std::stop_source source;
            source.request_stop();
            Budget stopped;
            stopped.stop = source.get_token();
            QCOMPARE(reasoner.ask(questionOf("A ⊑ ∀r.C", *kb), stopped).reason.code(), kStopped.code);
            QCOMPARE(wordOf(reasoner.ask(questionOf("A ⊑ ∀r.C", *kb), budget)), "yes");
        }
    }
};

ALCOVE_SUITE(ProceduresTest)
#include "procedures_test.moc"
