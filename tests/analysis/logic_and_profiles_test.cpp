#include "reasoner/analysis/logic_name.h"
#include "reasoner/analysis/profiles.h"
#include "reasoner/syntax/parser.h"
#include "reasoner/syntax/printer.h"
#include "tests/support/suite.h"

#include <QTest>

using namespace alcove;

class LogicAndProfilesTest : public QObject {
    Q_OBJECT

private slots:
    void names_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("logic");
        QTest::addColumn<QString>("profiles");
        const std::array<const char*, 3> rows[] = {
            {"", "EL", "EL RL QL"},
            {"A ⊑ ∃r.B\n? ¬A", "EL", "EL QL"},
            {"∃r.B ⊑ A", "EL", "EL RL"},
            {"∃r ⊑ A\nr ⊑ s", "ELH", "EL RL QL"},
            {"A ⊑ ∃r.(B ⊓ C)", "EL", "EL"},
            {"A ⊓ B ⊑ ⊥", "EL⊥", "EL RL"},
            {"⊤ ⊑ A", "EL", "EL QL"},
            {"r ∘ s ⊑ t", "EL+", "EL RL"},
            {"r ∘ s ⊑ t\nrange of t : A", "EL++", "RL"},
            {"r ∘ s ⊑ t\nrange of u : A\nt ⊑ u\ns ≡ u", "EL++", "EL RL"},
            {"A ≡ ∃r ∋ a", "EL++", "EL RL"},
            {"A ⊑ [age > 3]", "EL++", ""},
            {"age(a, 3)", "EL++", "EL RL QL"},
            {"range of age : xsd:int", "EL++", "RL"},
            {"range of age : owl:real", "EL++", "EL QL"},
            {"r(a, _:b)", "EL", "RL"},
            {"Refl(r)", "EL++", "EL QL"},
            {"A ⊑ ∀r.B", "FL0", "RL"},
            {"A ⊑ ¬B", "ALC", "RL QL"},
            {"a : ¬B", "ALC", "RL"},
            {"A ⊔ B ⊑ C", "ALC", "RL"},
            {"A ⊑ B ⊔ C", "ALC", ""},
            {"A ⊑ ≤1 r", "ALCF", "RL"},
            {"A ⊑ ≤2 r", "ALCN", ""},
            {"r ≡ s⁻", "ALCI", "RL QL"},
            {"r ⊑ s\nA ⊑ ≥2 r⁻.B", "ALCHIQ", ""},
            {"Trans(r)\nr ⊑ s\n{a, b} ⊑ A\nInvFunc(t)", "SHOIF", "RL"},
            {"r ∘ s ⊑ t\nA ⊑ ≤3 u⁻.{a} ⊓ ∃age.xsd:int", "SROIQ(D)", ""},
            {"A ⊑ ∃(r ∘ s).B", "ALCreg", ""},
            {"A(?x) → B(?x)", "EL", ""},
        };
        for (const auto& [text, logic, profiles] : rows)
            QTest::newRow(QByteArray(text).simplified())
                << QString::fromUtf8(text) << QString::fromUtf8(logic) << profiles;
    }

    void names() {
        QFETCH(QString, text);
        const KnowledgeBase kb = parseDl(text.toStdString());
        QVERIFY(kb.diagnostics.empty());
        QTEST(QString::fromStdString(logicName(kb)), "logic");
        Budget budget;
        QStringList within;
        for (const Profile profile : kProfiles)
            if (profileViolations(kb, profile, budget).empty())
                within << QString::fromUtf8(nameOf(profile));
        QTEST(within.join(' '), "profiles");
    }

    void saysWhichPartIsOutsideAndWhy() {
        const KnowledgeBase kb = parseDl("A ⊑ B ⊓ ∃r.C\n∃r.C ⊑ A\nD ⊑ B ⊓ ∃r.C");
        Budget budget;
        const std::vector<ProfileViolation> found = profileViolations(kb, Profile::Rl, budget);
        QCOMPARE(found.size(), 2U);
        QCOMPARE(found[1].axiom, 2U);
        QCOMPARE(Printer(kb).print(found[1].culprit), "∃r.C");
        QCOMPARE(found[1].reason.english(),
                 "OWL 2 RL does not allow an existential restriction in the place of a superconcept");
    }
};

ALCOVE_SUITE(LogicAndProfilesTest)
#include "logic_and_profiles_test.moc"
