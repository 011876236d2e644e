#include "tests/support/reasoning.h"
#include "tests/support/suite.h"

#include <QDirIterator>
#include <QTest>

using namespace alcove;
using namespace alcove::testing;

/// The files in tests/cases carry their own expectations.
class CasesTest : public QObject {
    Q_OBJECT

private slots:
    void expectationsAreMet_data() {
        QTest::addColumn<QString>("path");
        for (QDirIterator files(ALCOVE_SOURCE_DIR "/tests/cases", {"*.dl"}, QDir::Files,
                                QDirIterator::Subdirectories);
             files.hasNext();) {
            const QString path = files.next();
            QTest::newRow(qPrintable(path.section('/', -2))) << path;
        }
    }

    void expectationsAreMet() {
        QFETCH(QString, path);
        QFile file(path);
        QVERIFY(file.open(QIODevice::ReadOnly));
        const std::string text = file.readAll().toStdString();
        const QString folder = path.section('/', -2, -2);
        QCOMPARE(unmetExpectations(text).c_str(), "");
        if (folder == "regular")
            QCOMPARE(unmetExpectations(text, {Method::Pdl}).c_str(), "");
        else if (folder != "concrete" && folder != "finite")
            QCOMPARE(unmetExpectations(text, {Method::Tableau}).c_str(), "");
        if (folder == "concrete" || folder == "el")
            QCOMPARE(unmetExpectations(text, {Method::El}).c_str(), "");
    }
};

ALCOVE_SUITE(CasesTest)
#include "cases_test.moc"
