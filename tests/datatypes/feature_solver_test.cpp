#include "reasoner/datatypes/feature_solver.h"
#include "reasoner/syntax/parser.h"
#include "tests/support/suite.h"

#include <QTest>

using namespace alcove;

class FeatureSolverTest : public QObject {
    Q_OBJECT

private slots:
    void decides_data() {
        QTest::addColumn<QString>("inclusion");
        QTest::addColumn<bool>("holds");
        const std::pair<const char*, bool> rows[] = {
            {"[x > 64] ⊑ [x > 17]", true},
            {"[x > 17] ⊑ [x > 17]", true},
            {"[x = 17] ⊑ [x > 17]", false},
            {"[x > 1] ⊑ [y is rational]", false},
            {"[x > 17] ⊓ [x = 17.5] ⊑ ⊥", false},
            {"[x > 3] ⊓ [y = x + 1] ⊓ [y = 4] ⊑ ⊥", true},
            {"[y = x + 3] ⊓ [x > 10] ⊑ [y > 13]", true},
            {"[y = x + 3] ⊓ [x > 10] ⊑ [y > 13.001]", false},
            {"[y = x + 3] ⊓ [x = y] ⊑ ⊥", true},
            {"[y = x + 3] ⊑ [x = y - 3]", true},
            {"[y = x + 3] ⊑ [x is rational]", true},
            {"[x = 0.1] ⊓ [y = x + 0.2] ⊑ [y = 3/10]", true},
            {"[x = 1] ⊓ [y = 3] ⊑ [y = x + 2]", true},
            {"[x = y] ⊑ [x = y + 0]", false},
            {"[x = y] ⊓ [y is string] ⊑ [x = y + '']", true},
            {"[x = y] ⊓ [x > 0] ⊓ [y = 'a'] ⊑ ⊥", true},
            {"[x = y + 'son'] ⊓ [x = 'Larsson'] ⊑ [y = 'Lars']", true},
            {"[x = y + 'son'] ⊓ [x = 'son'] ⊑ [y = '']", true},
            {"[x = y + 'son'] ⊓ [x = 'on'] ⊑ ⊥", true},
            {"[x = y + 'son'] ⊓ [x = 'Berg'] ⊑ ⊥", true},
            {"[x = y + 'ab'] ⊓ [x = z + 'b'] ⊑ [z = y + 'a']", true},
            {"[x = y + 'a'] ⊓ [x = z + 'b'] ⊑ ⊥", true},
            {"[x = y + 'a'] ⊓ [y = x + 'a'] ⊑ ⊥", true},
            {"[x = y + 'a'] ⊓ [z = y + 'a'] ⊑ [x = z]", true},
            {"[x = y + 'a'] ⊑ [y = '']", false},
        };
        for (const auto& [inclusion, holds] : rows)
            QTest::newRow(inclusion) << QString::fromUtf8(inclusion).replace('\'', '"') << holds;
    }

    void decides() {
        QFETCH(QString, inclusion);
        QFETCH(bool, holds);
        const KnowledgeBase kb = parseDl(inclusion.toStdString());
        const Terms& terms = *kb.terms;
        const std::span<const Term> sides = terms.arguments(kb.axioms.at(0).body);
        const std::span<const Term> given =
            terms.kind(sides[0]) == Kind::And ? terms.arguments(sides[0]) : sides.first(1);
        std::vector<Term> predicates(given.begin(), given.end());
        std::ranges::sort(predicates);
        do {
            const FeatureConjunction conjunction(terms, predicates);
            QCOMPARE(sides[1] == kBottom ? !conjunction.isSatisfiable() : conjunction.implies(sides[1]),
                     holds);
        } while (std::ranges::next_permutation(predicates).found);
    }
};

ALCOVE_SUITE(FeatureSolverTest)
#include "feature_solver_test.moc"
