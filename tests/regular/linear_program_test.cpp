#include "reasoner/solvers/rational_simplex.h"
#include "tests/support/reasoning.h"
#include "tests/support/suite.h"

#include <QTest>

#include <random>

using namespace alcove;
using namespace alcove::testing;

namespace {

mpq_class costOf(const LinearProgram& program, const std::vector<mpq_class>& values) {
    mpq_class cost;
    for (std::size_t column = 0; column < values.size(); ++column)
        cost += values[column] * program.columns[column].cost;
    return cost;
}

/// Each concept is 2,147,483,646 times as large as the one before it, or as small.
std::string chainOfSizes(int length, bool grows) {
    QString text;
    QStringList names;
    for (int at = 0; at < length; ++at) {
        text += QString(grows ? "C%1 ⊑ ≥2147483646 r%1.C%2\nC%2 ⊑ ≤1 r%1⁻.C%1\n"
                              : "C%1 ⊑ ∃r%1.C%2\nC%2 ⊑ ≤2147483646 r%1⁻.C%1\n")
                    .arg(at)
                    .arg(at + 1);
        names << QString("C%1").arg(at);
    }
    return (text + QString("Disjoint(%1, C%2)\n").arg(names.join(", ")).arg(length)).toStdString();
}

} // namespace

class LinearProgramTest : public QObject {
    Q_OBJECT

private slots:
    void bothSolversFindTheSameOptimum() {
        int solvable = 0;
        for (const std::uint32_t seed : seeds(300)) {
            std::mt19937 random(seed);
            const auto between = [&](int least, int most) {
                return static_cast<double>(least + static_cast<int>(random() % (most - least + 1)));
            };
            LinearProgram program;
            for (int column = 0; column < 5; ++column)
                program.columns.push_back(random() % 2 == 0
                                              ? LinearProgram::Column{between(-2, 2), 0, between(1, 4)}
                                              : LinearProgram::Column{between(0, 2), between(0, 1)});
            for (int row = 0; row < 4; ++row) {
                program.rows.push_back({{}, between(-2, 3)});
                for (std::uint32_t column = 0; column < 5; ++column)
                    program.rows.back().terms.emplace_back(column, between(-3, 3));
            }
            Budget budget;
            if (const auto exact = solveInRationals(program, budget)) {
                ++solvable;
                QVERIFY2(costOf(program, *exact) == costOf(program, program.values(budget)),
                         qPrintable(QString::number(seed)));
            } else {
                QVERIFY_THROWS_EXCEPTION(Interrupted, static_cast<void>(program.values(budget)));
            }
        }
        QVERIFY(solvable > 50);
    }

    void sizesBeyondADoubleStayExact() {
        for (const bool grows : {true, false})
            QCOMPARE(unmetExpectations(chainOfSizes(36, grows) + "⊭fin C0 ⊑ ⊥").c_str(), "");
        QCOMPARE(unmetExpectations(chainOfSizes(36, true) + "C36 ⊑ ∃s.C0\n⊤ ⊑ ≤1 s⁻\n⊨fin C0 ⊑ ⊥").c_str(),
                 "");
    }
};

ALCOVE_SUITE(LinearProgramTest)
#include "linear_program_test.moc"
