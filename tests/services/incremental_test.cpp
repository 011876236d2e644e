#include "reasoner/base/parallel.h"
#include "reasoner/syntax/parser.h"
#include "tests/support/random_logics.h"
#include "tests/support/suite.h"

#include <QRegularExpression>

#include <numeric>
#include <random>
#include <set>

using namespace alcove;
using namespace alcove::testing;

namespace {

/// The axioms of a random case, each concept name moved at random into one of a few groups.
QStringList spreadLines(std::uint32_t seed, const Constructs& constructs, std::mt19937& random) {
    static const QRegularExpression kConcept("\\b([A-D])\\b");
    QStringList lines =
        QString::fromStdString(randomCase(seed, constructs).text).split('\n', Qt::SkipEmptyParts);
    const unsigned home = random() % 3;
    for (QString& line : lines)
        line.replace(kConcept, "\\1" + QString::number(random() % 4 == 0 ? random() % 3 : home));
    return lines;
}

/// A large EL terminology, part of which leads into the concepts of `spreadLines`.
QString terminologyBeside(std::mt19937& random) {
    QString text;
    for (unsigned at = 1; at < 220; ++at) {
        const QString above = random() % 12 == 0
                                  ? QString("%1%2").arg("ABCD"[random() % 4]).arg(random() % 3)
                                  : QString("T%1").arg(at < 4 || random() % 3 == 0 ? 0 : random() % at);
        text += QString(at % 5 == 0    ? "T%1 ≡ T0 ⊓ ∃u.%2\n"
                        : at % 31 == 0 ? "T%1 ⊑ ∃r.%2\n"
                                       : "T%1 ⊑ %2\n")
                    .arg(at)
                    .arg(above);
    }
    return text;
}

std::shared_ptr<const KnowledgeBase> readInto(const std::shared_ptr<Terms>& terms, const QString& text) {
    KnowledgeBase kb{terms};
    Budget unlimited;
    parseDl(text.toStdString(), kb, unlimited);
    return std::make_shared<const KnowledgeBase>(std::move(kb));
}

/// All hierarchies and types, in a form that does not depend on the store or on any order. Empty if it is
/// slow.
std::string resultsOf(Reasoner& reasoner) {
    Budget budget = briefBudget();
    const Terms& terms = *reasoner.knowledgeBase().terms;
    const auto namesOf = [&](const Hierarchy& hierarchy, std::span<const NodeIndex> nodes) {
        std::set<std::string_view> names;
        for (const NodeIndex node : nodes)
            for (const Term member : hierarchy.nodes[node].members)
                names.insert(terms.text(member).substr(terms.text(member).find('#')));
        return std::accumulate(names.begin(), names.end(), std::string(),
                               [](std::string all, std::string_view name) { return all.append(name); });
    };
    const std::array hierarchies{reasoner.classify(budget), reasoner.classifyObjectProperties(budget),
                                 reasoner.classifyDataProperties(budget)};
    const Outcome<Realisation> realisation = reasoner.realise(budget);
    std::set<std::string> lines;
    for (const Outcome<Hierarchy>& outcome : hierarchies) {
        if (!outcome.value || !realisation.value)
            return {};
        for (NodeIndex node = 0; node < outcome.value->nodes.size(); ++node)
            lines.insert(namesOf(*outcome.value, std::array{node}) + " < " +
                         namesOf(*outcome.value, outcome.value->nodes[node].parents) + '\n');
    }
    for (const Realisation::Individual& individual : realisation.value->individuals)
        lines.insert(std::string(terms.text(individual.name)) + " : " +
                     namesOf(*hierarchies[0].value, individual.directTypes) + '\n');
    return std::accumulate(lines.begin(), lines.end(), std::string());
}

std::string freshResultsOf(const QString& text, Method method) {
    Reasoner reasoner(readInto(std::make_shared<Terms>(), text), {method});
    return resultsOf(reasoner);
}

/// The budget looks at its token only now and then, so the stop takes effect in the midst of the work.
void interruptAfter(unsigned polls, Reasoner& reasoner) {
    std::stop_source stop;
    Budget budget;
    budget.stop = stop.get_token();
    for (unsigned spent = 0; spent < 256 - polls; ++spent)
        budget.poll();
    stop.request_stop();
    reasoner.realise(budget);
}

std::size_t reclassifiedAfter(const QString& before, const QString& after) {
    const auto terms = std::make_shared<Terms>();
    Reasoner reasoner(readInto(terms, before));
    resultsOf(reasoner);
    reasoner.update(readInto(terms, after));
    return resultsOf(reasoner) == freshResultsOf(after, Method::Auto) ? reasoner.reclassifiedCount()
                                                                      : SIZE_MAX;
}

} // namespace

class IncrementalTest : public QObject {
    Q_OBJECT

private slots:
    void cleanup() { setThreadCount(0); }

    void editsAndInterruptionsMatchAFreshRun_data() { addLogicRows(); }
    void editsAndInterruptionsMatchAFreshRun() {
        QFETCH(Constructs, constructs);
        std::size_t partial = 0;
        for (const std::uint32_t seed : seeds(25)) {
            std::mt19937 random(seed);
            QStringList absent;
            for (std::uint32_t part = 0; part < 3; ++part)
                absent += spreadLines(seed * 3 + part, constructs, random);
            QStringList present;
            const auto terms = std::make_shared<Terms>();
            Reasoner reasoner(readInto(terms, ""));
            for (int edit = 0; edit < 24; ++edit) {
                const bool adds =
                    present.empty() || (!absent.empty() && random() % 16 >= std::size_t(present.size()));
                QStringList& from = adds ? absent : present;
                (adds ? present : absent) << from.takeAt(static_cast<qsizetype>(random() % from.size()));
                const QString text = "role r, s, t\n" + present.join('\n');
                reasoner.update(readInto(terms, text));
                if (random() % 3 == 0)
                    interruptAfter(random() % 250 + 1, reasoner);
                if (random() % 5 == 0)
                    continue;
                const std::string got = resultsOf(reasoner);
                const std::string expected = freshResultsOf(text, Method::Tableau);
                QVERIFY2(
                    got == expected || got.empty() || expected.empty(),
                    (describeCase(seed, {text.toStdString()}) + got + "instead of\n" + expected).c_str());
                const std::size_t derived = reasoner.reclassifiedCount();
                partial +=
                    derived > 0 && derived < signatureOf(reasoner.knowledgeBase()).classes.size() ? 1 : 0;
            }
        }
        QVERIFY(partial > 10);
    }

    void regularRolesComeAndGo() {
        static const QRegularExpression kRestriction("([∃∀])([rs])\\.");
        const QStringList paths{"\\2*", "\\2⁺", "(\\2 ∘ s)", "(\\2 ⊔ t)*", "(id(A0) ∘ \\2)*"};
        std::size_t compared = 0;
        for (const std::uint32_t seed : seeds(30)) {
            std::mt19937 random(seed);
            const Constructs constructs{.booleans = seed % 2 == 0, .assertions = seed % 3 == 0};
            const QStringList plain =
                spreadLines(seed * 2, constructs, random) + spreadLines(seed * 2 + 1, constructs, random);
            QStringList lines = plain;
            const auto terms = std::make_shared<Terms>();
            Reasoner reasoner(readInto(terms, ""));
            for (int edit = 0; edit < 10; ++edit) {
                const auto at =
                    static_cast<qsizetype>(random() % (edit % 2 == 0 ? plain.size() : 2) % plain.size());
                const QString& path = paths[static_cast<qsizetype>(random() % paths.size())];
                lines[at] =
                    lines[at] == plain[at] ? lines[at].replace(kRestriction, "\\1" + path + '.') : plain[at];
                const QString text = "role r, s, t\n" + lines.join('\n');
                reasoner.update(readInto(terms, text));
                if (random() % 3 == 0)
                    interruptAfter(random() % 250 + 1, reasoner);
                const std::string got = resultsOf(reasoner);
                const std::string expected = freshResultsOf(text, Method::Pdl);
                compared += got.empty() || expected.empty() ? 0 : 1;
                QVERIFY2(
                    got == expected || got.empty() || expected.empty(),
                    (describeCase(seed, {text.toStdString()}) + got + "instead of\n" + expected).c_str());
            }
        }
        QVERIFY(compared > 250);
    }

    void theSaturationAndTheTableauShareTheClasses_data() { addLogicRows(); }
    void theSaturationAndTheTableauShareTheClasses() {
        QFETCH(Constructs, constructs);
        std::size_t compared = 0;
        for (const std::uint32_t seed : seeds(20)) {
            std::mt19937 random(seed);
            const QString text =
                spreadLines(seed, constructs, random).join('\n') + '\n' + terminologyBeside(random);
            setThreadCount(1);
            const std::string expected = freshResultsOf(text, Method::Tableau);
            setThreadCount(seed % 3 + 1);
            const std::string got = freshResultsOf(text, Method::Auto);
            if (!got.empty() && !expected.empty()) {
                QVERIFY2(got == expected, describeCase(seed, {text.toStdString()}).c_str());
                ++compared;
            }
        }
        QVERIFY(compared > 10);
    }

    void threadsDoNotChangeTheResults_data() { addLogicRows(); }
    void threadsDoNotChangeTheResults() {
        QFETCH(Constructs, constructs);
        for (const std::uint32_t seed : seeds(40)) {
            const QString text = QString::fromStdString(randomCase(seed, constructs).text);
            setThreadCount(1);
            const std::string alone = freshResultsOf(text, Method::Auto);
            setThreadCount(3);
            const std::string together = freshResultsOf(text, Method::Auto);
            QVERIFY2(alone == together || alone.empty() || together.empty(),
                     describeCase(seed, {text.toStdString()}).c_str());
        }
    }

    void onlyWhatAnEditConcernsIsDerivedAgain() {
        const QString el = "A ⊑ B\nB ⊑ C\nD ⊑ ∃r.B\nE ≡ ∃r.F\nG ⊑ C\nH ⊑ G\nI ⊑ H\n";
        QCOMPARE(reclassifiedAfter(el, el + "# A comment\n? A ⊑ C\nA @rdfs:label \"a\"\n"), 0U);
        QCOMPARE(reclassifiedAfter(el, el + "B ⊑ F\n"), 3U); // A, B and D.
        QCOMPARE(reclassifiedAfter(el + "B ⊑ F\n", el), 3U);
        const QString alc = el + "X ⊑ Y ⊔ Z\nY ⊑ W\n";
        QCOMPARE(reclassifiedAfter(alc, alc + "⊨ X ⊑ W\n"), 0U);
        QCOMPARE(reclassifiedAfter(alc, alc + "Z ⊑ W\n"), 6U); // Their module has ⊤, ⊥ and W to Z.
    }
};

ALCOVE_SUITE(IncrementalTest)
#include "incremental_test.moc"
