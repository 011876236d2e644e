#include "reasoner/authoring/inference_diff.h"
#include "reasoner/syntax/printer.h"
#include "tests/support/reasoning.h"
#include "tests/support/suite.h"

#include <QRegularExpression>
#include <QTest>

using namespace alcove;
using namespace alcove::testing;

class DiffTest : public QObject {
    Q_OBJECT

    struct Side {
        explicit Side(const std::string& text) : kb(knowledgeBaseOf(text)), reasoner(kb) {}

        bool entails(const QString& axiom) {
            return reasoner.ask(questionOf(axiom.toStdString(), *kb), budget).verdict == Verdict::Yes;
        }

        std::shared_ptr<const KnowledgeBase> kb;
        Reasoner reasoner;
        Budget budget;
        Hierarchy concepts = *reasoner.classify(budget).value;
        Realisation realisation = *reasoner.realise(budget).value;
        Entailments entailments{*kb->terms, concepts, realisation.individuals};
    };

    static QStringList printed(const InferenceDiff::Facts& facts, const std::shared_ptr<Terms>& store) {
        QStringList lines;
        for (const InferenceDiff::Fact& fact : facts.listed)
            lines << QString::fromStdString(Printer(store, {}).print(fact.axiom(*store)));
        return lines;
    }

    /// By asking about every pair of names.
    static QStringList onlyIn(Side& own, Side& other, const QString& texts) {
        const auto differs = [&](const QString& axiom) {
            return own.entails(axiom) && !other.entails(axiom);
        };
        QStringList facts;
        for (const QString lower : {"⊤", "A", "B", "C", "D", "a", "b", "c"}) {
            const bool isConcept = !lower[0].isLower();
            if (lower != "⊤" && !texts.contains(QRegularExpression("\\b" + lower + "\\b")))
                continue;
            if (isConcept && (own.entails(lower + " ⊑ ⊥") || other.entails(lower + " ⊑ ⊥"))) {
                if (differs(lower + " ⊑ ⊥"))
                    facts << lower + " ⊑ ⊥";
                continue;
            }
            for (const QString upper : {"A", "B", "C", "D"})
                if (const QString fact = lower + (isConcept ? " ⊑ " : " : ") + upper; differs(fact))
                    facts << fact;
        }
        facts.sort();
        return facts;
    }

private slots:
    void itAgreesWithAskingAboutEveryPair() {
        qsizetype seen = 0;
        for (const std::uint32_t seed : seeds(120)) {
            const RandomCase sample = randomCase(seed, seed % 2 == 0 ? kAlc : kElPlusPlus);
            const std::string edited =
                sample.text.substr(sample.text.find('\n') + 1) + '\n' + sample.question;
            Side old(sample.text);
            Side now(edited);
            const auto store = std::make_shared<Terms>();
            const InferenceDiff diff =
                compareInferences(old.entailments, now.entailments, *store, now.budget);
            QCOMPARE(diff.wasConsistent, old.concepts.consistent);
            QCOMPARE(diff.isConsistent, now.concepts.consistent);
            if (!diff.wasConsistent || !diff.isConsistent)
                continue;
            QStringList gained = printed(diff.gained, store);
            QStringList lost = printed(diff.lost, store);
            gained.sort();
            lost.sort();
            const QString texts = QString::fromStdString(sample.text + '\n' + edited);
            QVERIFY2(gained == onlyIn(now, old, texts) && lost == onlyIn(old, now, texts),
                     describeCase(seed, sample).c_str());
            seen += gained.size() + lost.size();
        }
        QVERIFY(seen > 20);
    }

    void aLimitKeepsTheDirectFactsAndTheCount() {
        Side old("A ⊑ B\nC ⊑ D\n");
        Side now("A ⊑ B\nB ⊑ C\nC ⊑ D\n");
        const InferenceDiff diff =
            compareInferences(old.entailments, now.entailments, *now.kb->terms, now.budget, 1);
        QCOMPARE(printed(diff.gained, now.kb->terms), QStringList{"B ⊑ C"});
        QCOMPARE(diff.gained.count, 4);
    }
};

ALCOVE_SUITE(DiffTest)
#include "diff_test.moc"
