#include "tests/support/suite.h"

#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>
#include <QTemporaryDir>
#include <QTest>

class StatisticsTest : public QObject {
    Q_OBJECT

    struct Run {
        QJsonObject reply;
        QByteArray errors;
    };

    Run classify(const QByteArray& text, const QStringList& options) {
        QFile file(folder_.filePath("kb.dl"));
        if (!file.open(QIODevice::WriteOnly) || file.write(text) != text.size())
            return {};
        file.close();
        QProcess process;
        process.start(ALCOVE_BIN_DIR "/alcove-cli",
                      QStringList{"classify", file.fileName(), "--json"} + options);
        process.waitForFinished();
        return {QJsonDocument::fromJson(process.readAllStandardOutput()).object(),
                process.readAllStandardError()};
    }

    QTemporaryDir folder_;

private slots:
    void countersShowTheTechniqueAndLeaveTheResult_data() {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<QString>("used");
        QTest::addColumn<QString>("unused");
        QTest::newRow("chains") << QByteArray("Trans(r)\nA ⊑ ∃r.B\nB ⊑ ∃r.C\nD ≡ ∃r.C")
                                << "saturation.chain-compositions"
                                << "tableau.nodes";
        QTest::newRow("unions") << QByteArray("A ⊑ B ⊔ C\nB ⊑ D\nC ⊑ D") << "tableau.decisions"
                                << "tableau.integer-programs";
        QTest::newRow("numbers") << QByteArray("A ⊑ ≥20 r.B ⊓ ≥20 r.C ⊓ ≤30 r.⊤")
                                 << "tableau.integer-programs"
                                 << "saturation.links";
    }
    void countersShowTheTechniqueAndLeaveTheResult() {
        QFETCH(QByteArray, text);
        QFETCH(QString, used);
        QFETCH(QString, unused);
        const Run plain = classify(text, {});
        QVERIFY(plain.reply["complete"].toBool());
        QVERIFY(!plain.errors.contains(used.toUtf8()));

        Run counted = classify(text, {"--statistics", "--threads", "2"});
        const QJsonObject counters = counted.reply.take("statistics").toObject();
        QCOMPARE(counted.reply, plain.reply);
        QVERIFY(counters[used].toInteger() > 0);
        QCOMPARE(counters[unused].toInteger(-1), 0);
        QVERIFY(counted.errors.contains(used.toUtf8()));
        QVERIFY(!counted.errors.contains(unused.toUtf8()));
    }
};

ALCOVE_SUITE(StatisticsTest)
#include "statistics_test.moc"
