#pragma once

#include "tests/support/reasoning.h"

#include <QTest>

Q_DECLARE_METATYPE(alcove::testing::Constructs)

namespace alcove::testing {

/// Fills a test's table with a column "constructs" and a row for each logic.
inline void addLogicRows() {
    Constructs elWithData = kElPlusPlus;
    elWithData.data = true;
    QTest::addColumn<Constructs>("constructs");
    QTest::newRow("EL") << kEl;
    QTest::newRow("EL++") << kElPlusPlus;
    QTest::newRow("OWL-EL") << elWithData;
    QTest::newRow("ALC") << kAlc;
    QTest::newRow("Horn") << Constructs{
        .hierarchy = true, .inverses = true, .counting = true, .chains = true, .largestNumber = 1};
    QTest::newRow("SHIQ") << kShiq;
    QTest::newRow("SHOIQ") << kShoiq;
    QTest::newRow("SROIQ") << kSroiq;
    QTest::newRow("SROIQ(D)") << kSroiqData;
}

/// The odd case that takes long in some setting is passed over. Tests count those, so that they stay rare.
inline Budget briefBudget() {
    Budget budget;
    budget.deadline = Budget::Clock::now() + std::chrono::seconds(2);
    return budget;
}

/// Counts the comparisons in which a side gave no answer. Without a bound on them, a test would pass if one
/// never did.
class Comparisons {
public:
    /// Gives `bothAnswered`.
    bool count(bool bothAnswered) {
        ++(bothAnswered ? made_ : passedOver_);
        return bothAnswered;
    }
    [[nodiscard]] bool nearlyAllWereMade() const { return passedOver_ * 20 < made_; }

private:
    std::size_t made_ = 0;
    std::size_t passedOver_ = 0;
};

} // namespace alcove::testing
