#include "tests/support/suite.h"
#include "widgets/graph/export.h"

#include <QGraphicsScene>
#include <QGraphicsSimpleTextItem>
#include <QTest>
#include <QXmlStreamReader>

using namespace alcove;

class PictureExportTest : public QObject {
    Q_OBJECT

private slots:
    void controlCharactersLeaveTheSvgValid() {
        QGraphicsScene scene;
        scene.addSimpleText(QString("a") + QChar(1) + "b" + QChar(0) + "c" + QChar(0xFFFF));
        QXmlStreamReader svg(renderSvg(scene));
        QString text;
        while (!svg.atEnd())
            if (svg.readNext() == QXmlStreamReader::Characters)
                text += svg.text();
        QVERIFY2(!svg.hasError(), qPrintable(svg.errorString()));
        QVERIFY2(text.contains("a␁b␀c"), qPrintable(text));
    }
};

ALCOVE_SUITE(PictureExportTest)
#include "export_test.moc"
