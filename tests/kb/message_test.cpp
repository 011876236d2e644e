#include "reasoner/base/budget.h"
#include "tests/support/suite.h"

#include <QTest>

using namespace alcove;

class MessageTest : public QObject {
    Q_OBJECT

private slots:
    void translatesPhrasesAndKeepsUsersText() {
        const Message message{{"code", "%1 is a %2, 100%"}, {"%2", MessageType{"role", "role"}}};
        QCOMPARE(message.english(), "%2 is a role, 100%");
        const auto german = [](const MessageType& type) -> std::string {
            return type.code == std::string_view("role") ? "Rolle" : "%2: %1";
        };
        QCOMPARE(message.render(german), "Rolle: %2");
    }

    void anEndedBudgetSaysWhy() {
        const auto reasonOf = [](Budget budget) -> std::string {
            try {
                budget.poll();
            } catch (const Interrupted& interrupted) {
                return interrupted.what();
            }
            return "";
        };
        Budget budget;
        QCOMPARE(reasonOf(budget), "");
        budget.memoryLimit = 1;
        QCOMPARE(reasonOf(budget), "memory-limit");
        budget.deadline = Budget::Clock::now();
        QCOMPARE(reasonOf(budget), "time-limit");
        std::stop_source source;
        source.request_stop();
        budget.stop = source.get_token();
        QCOMPARE(reasonOf(budget), "stopped");
    }
};

ALCOVE_SUITE(MessageTest)
#include "message_test.moc"
