#include "tests/support/suite.h"

#include "reasoner/base/assertion.h"

#include <QTest>

#include <map>

namespace alcove::testing {
namespace {

std::map<QString, SuiteFactory>& suites() {
    static std::map<QString, SuiteFactory> all;
    return all;
}

} // namespace

bool registerSuite(const char* name, SuiteFactory factory) {
    return suites().emplace(QString::fromLatin1(name), factory).second;
}

int runSuites(QStringList arguments) {
    assertionsAreOn = true;
    const QString only =
        arguments.size() > 1 && suites().contains(arguments[1]) ? arguments.takeAt(1) : QString();
    // Qt Test's own handler can hang or loop after a crash.
    arguments.append("-nocrashhandler");
    int failures = 0;
    for (const auto& [name, create] : suites())
        if (only.isEmpty() || name == only)
            failures += QTest::qExec(create().get(), arguments);
    return failures == 0 && !suites().empty() ? 0 : 1;
}

} // namespace alcove::testing
