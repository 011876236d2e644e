#pragma once

#include <QObject>
#include <QStringList>

#include <memory>

namespace alcove::testing {

using SuiteFactory = std::unique_ptr<QObject> (*)();

bool registerSuite(const char* name, SuiteFactory factory);

/// Runs every registered suite, or only the one named by the first argument. Other arguments go to Qt Test.
int runSuites(QStringList arguments);

} // namespace alcove::testing

/// Adds a Qt Test class to the test program of its folder.
#define ALCOVE_SUITE(Suite)                                                                                  \
    [[maybe_unused]] const bool registered##Suite = alcove::testing::registerSuite(                          \
        #Suite, []() -> std::unique_ptr<QObject> { return std::make_unique<Suite>(); });
