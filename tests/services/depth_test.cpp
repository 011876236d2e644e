#include "tests/support/reasoning.h"
#include "tests/support/suite.h"

#include <QTest>
#include <QThread>

using namespace alcove;
using namespace alcove::testing;

namespace {

std::string repeated(std::string_view piece, int times) {
    std::string text;
    for (; times > 0; --times)
        text += piece;
    return text;
}

/// Lines made from a pattern, in which %1 counts up and %2 is one ahead.
std::string chainOf(const QString& pattern, int length) {
    std::string text;
    for (int i = 0; i < length; ++i)
        text += pattern.arg(QString::number(i), QString::number(i + 1)).toStdString() + '\n';
    return text;
}

} // namespace

class DepthTest : public QObject {
    Q_OBJECT

private slots:
    void deepInputNeedsNoDeepStack_data() {
        QTest::addColumn<QByteArray>("text");
        const auto row = [](const char* name, const std::string& text) {
            QTest::newRow(name) << QByteArray::fromStdString(text);
        };
        const std::string nested = repeated("∃r.(B ⊓ ", 3000) + "C" + repeated(")", 3000);
        row("nested ∃", "A ⊑ " + nested + "\n⊨ A ⊑ ∃r.∃r.B\n⊭ A ⊑ C");
        row("nested ∀ and ⊔",
            "A ≡ " + repeated("∀r.(B ⊔ ", 3000) + "C" + repeated(")", 3000) + "\n⊨ ∀r.B ⊑ A\n⊭ A ⊑ ∀r.B");
        row("nested ¬", "A ⊑ " + repeated("¬", 6000) + "B\n⊨ A ⊑ B");
        row("inclusions", chainOf("A%1 ⊑ A%2", 20'000) + "⊨ A0 ⊑ A20000\n⊭ A20000 ⊑ A0");
        row("definitions", chainOf("A%1 ≡ ∀r.A%2", 10'000) + "⊨ A0 ⊓ ∃r.⊤ ⊑ ∃r.A1\n⊭ A0 ⊑ A1");
        row("successors", chainOf("A%1 ⊑ ∃r.A%2", 10'000) + "A10000 ⊑ ⊥\n⊨ A0 ⊑ ⊥");
        row("assertions", chainOf("r(a%1, a%2)", 10'000) + "∃r.A ⊑ A\na10000 : A\n⊨ a0 : A");
        row("roles", chainOf("r%1 ⊑ r%2", 1000) + "⊨ ∃r0.A ⊑ ∃r1000.A");
    }

    void deepInputNeedsNoDeepStack() {
        QFETCH(QByteArray, text);
        std::string unmet = "not run";
        const std::unique_ptr<QThread> thread(QThread::create([&] {
            unmet = unmetExpectations(text.toStdString()) +
                    unmetExpectations(text.toStdString(), {Method::Tableau}) +
                    unmetExpectations(text.toStdString(), {Method::Tableau, {.hornSaturation = false}});
        }));
        thread->setStackSize(128 * 1024);
        thread->start();
        thread->wait();
        QCOMPARE(unmet.c_str(), "");
    }
};

ALCOVE_SUITE(DepthTest)
#include "depth_test.moc"
