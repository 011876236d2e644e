#include "reasoner/services/model_finder.h"
#include "reasoner/services/reasoner.h"
#include "reasoner/textbook/tableau/read_off.h"
#include "reasoner/textbook/tableau/replay_checker.h"
#include "reasoner/textbook/tableau/saved_run.h"
#include "reasoner/textbook/tableau/soundness.h"
#include "tests/calculus/examples.h"
#include "tests/support/random_kb.h"
#include "tests/support/suite.h"

#include <QTest>

#include <random>

using namespace alcove;
using namespace alcove::calculus;
using namespace alcove::calculus::examples;

Q_DECLARE_METATYPE(testing::Constructs)

namespace {

constexpr std::size_t kRandomSteps = 400;
/// The naive checker is slow on longer runs.
constexpr std::size_t kCheckedSteps = 120;

/// ALCOVE_SEEDS asks for a longer search.
std::uint32_t seedCount(std::uint32_t usual) {
    return std::max<std::uint32_t>(usual, qEnvironmentVariableIntValue("ALCOVE_SEEDS"));
}

/// Counts through all 192 combinations.
Settings settingsNumber(std::uint32_t number) {
    const auto next = [&](std::uint32_t base) { return std::exchange(number, number / base) % base; };
    return {static_cast<AxiomHandling>(next(2)),
            static_cast<Blocking>(next(4)),
            static_cast<Blockers>(next(2)),
            static_cast<RuleOrder>(next(3)),
            next(2) == 0,
            true,
            next(2) == 0};
}

/// Half of the moves are any applicable rule with any untried option, and half follow the settings' order.
void playAtRandom(Search& search, std::mt19937& random, Budget& budget) {
    while (search.run().size() < kRandomSteps) {
        std::optional<Move> move = search.suggestion(budget);
        if (!move)
            return;
        if (search.run().places[move->after].children.empty() && random() % 2 == 0) {
            const std::vector<Application> all = search.branch().applications(50, budget);
            move->application = all[random() % all.size()];
        }
        do
            move->option = random() % move->application.options.size();
        while (search.run().childWith(move->after, move->option) != kNone);
        search.play(*move, budget);
    }
}

} // namespace

class RandomRunTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase_data() {
        QTest::addColumn<testing::Constructs>("constructs");
        QTest::newRow("ALC") << testing::kAlc;
        QTest::newRow("SHI") << testing::Constructs{true, true, true, true};
        QTest::newRow("SHOQ") << testing::Constructs{true, true, true, false, true, true};
        QTest::newRow("SHIQ") << testing::kShiq;
        QTest::newRow("SHOIQ") << testing::kShoiq;
    }

    void reachesTheVerdictOfTheOptimisedEngine() {
        QFETCH_GLOBAL(testing::Constructs, constructs);
        const std::uint32_t seeds = seedCount(384);
        std::uint32_t decided = 0;
        for (std::uint32_t seed = 0; seed < seeds; ++seed) {
            const testing::RandomCase example = testing::randomCase(seed, constructs);
            const std::string context =
                "seed " + std::to_string(seed) + '\n' + example.text + "? " + example.question;
            const Task task = taskOf(example.text.c_str(), example.question.c_str());
            Budget budget;
            std::mt19937 random(seed);
            Search search(prepare(task, settingsNumber(seed), budget), budget);
            playAtRandom(search, random, budget);

            if (const Verdict verdict = search.run().answer().verdict; verdict != Verdict::Unknown) {
                ++decided;
                QVERIFY2(Reasoner(task.kb, {Method::Tableau}).ask(task.question, budget).verdict == verdict,
                         context.c_str());
                const Features& features = search.problem().features;
                if (verdict == Verdict::No && !(features.inverses && features.counting))
                    QVERIFY2(readModel(search.branch(), budget), context.c_str());
            }
            if (search.run().size() > kCheckedSteps)
                continue;
            const std::optional<Fault> fault = checkRun(search.run(), budget);
            QVERIFY2(!fault, (context + '\n' + fault.value_or(Fault()).message.english()).c_str());
            const std::string saved = writeRun({search.run()}, budget);
            const Outcome<SavedRun> reopened = readRun(saved, budget);
            QVERIFY2(reopened.value && writeRun(*reopened.value, budget) == saved, context.c_str());
        }
        qInfo("%u of %u runs gave a verdict", decided, seeds);
        // The others are open under unsound settings, or endless.
        QVERIFY(decided > seeds * 4 / 10);
    }

    void findsAModelForEveryNo() {
        QFETCH_GLOBAL(testing::Constructs, constructs);
        for (std::uint32_t seed = 0; seed < seedCount(100); ++seed) {
            const testing::RandomCase example = testing::randomCase(seed, constructs);
            const Task task = taskOf(example.text.c_str(), example.question.c_str());
            Budget budget;
            Reasoner reasoner(task.kb);
            const ModelSearch found = findModel(reasoner, task.kb, task.question, budget);
            const Verdict verdict = reasoner.ask(task.question, budget).verdict;
            const bool mayBeInfinite = constructs.inverses && constructs.counting;
            QVERIFY2(found.model ? verdict == Verdict::No : verdict == Verdict::Yes || mayBeInfinite,
                     (example.text + "? " + example.question).c_str());
        }
    }
};

ALCOVE_SUITE(RandomRunTest)
#include "random_run_test.moc"
