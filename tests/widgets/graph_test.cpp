#include "tests/support/suite.h"
#include "widgets/graph/canvas.h"
#include "widgets/graph/edge_item.h"
#include "widgets/graph/export.h"

#include <QTest>
#include <QXmlStreamReader>

using namespace alcove;

class GraphTest : public QObject {
    Q_OBJECT

private slots:
    void layersNodesAndRoutesEveryKindOfEdge() {
        GraphSketch sketch;
        sketch.nodes = {{{80.5, 30}}, {{40, 30}}, {{40, 40}, true}};
        sketch.edges = {{0, 1, {120, 16}}, {0, 2}, {2, 2, {20, 16}}, {1, 0}};
        Budget budget;
        const GraphLayout layout = layOut(sketch, budget);

        QCOMPARE(layout.nodes[0].size(), QSizeF(80.5, 30));
        QVERIFY(layout.nodes[0].bottom() < layout.nodes[2].top());
        QVERIFY(!layout.nodes[1].intersects(layout.nodes[2]));
        QVERIFY(layout.size.width() > 120);
        for (std::size_t i = 0; i < sketch.edges.size(); ++i) {
            const auto touches = [&](std::size_t node, QPointF point) {
                return layout.nodes[node].adjusted(-2, -2, 2, 2).contains(point);
            };
            QVERIFY(touches(sketch.edges[i].from, layout.edges[i].curve.pointAtPercent(0)));
            QVERIFY(touches(sketch.edges[i].to, layout.edges[i].curve.pointAtPercent(1)));
        }
        for (const QRectF& node : layout.nodes)
            QVERIFY(!node.contains(layout.edges[0].labelCenter));

        sketch.direction = GraphSketch::Direction::Right;
        const GraphLayout sideways = layOut(sketch, budget);
        QVERIFY(sideways.nodes[0].right() < sideways.nodes[2].left());
    }

    void theKeyboardZoomsAndMovesAmongItems() {
        Canvas canvas;
        QGraphicsItem* upper = canvas.scene()->addRect(0, 0, 40, 20);
        QGraphicsItem* lower = canvas.scene()->addRect(0, 80, 40, 20);
        upper->setFlag(QGraphicsItem::ItemIsFocusable);
        lower->setFlag(QGraphicsItem::ItemIsFocusable);
        canvas.contentChanged();
        canvas.show();
        QVERIFY(QTest::qWaitForWindowActive(&canvas));
        upper->setFocus();
        QTest::keyClick(&canvas, Qt::Key_Down);
        QCOMPARE(canvas.scene()->focusItem(), lower);

        const double fitted = canvas.zoom();
        QTest::keyClick(&canvas, Qt::Key_Plus);
        QVERIFY(canvas.zoom() > fitted);
        QTest::keyClick(&canvas, Qt::Key_0);
        QCOMPARE(canvas.zoom(), fitted);
    }

    void exportsKeepLabelsAsText() {
        QGraphicsScene scene;
        QPainterPath curve;
        curve.lineTo(100, 100);
        scene.addItem(new EdgeItem({curve, {50, 50}}, {}, "<b>&r"));

        QXmlStreamReader svg(renderSvg(scene));
        QStringList texts;
        while (!svg.atEnd())
            if (svg.readNext() == QXmlStreamReader::Characters)
                texts << svg.text().toString();
        QVERIFY(!svg.hasError());
        QVERIFY(texts.contains("<b>&r"));
        QVERIFY(renderPdf(scene).startsWith("%PDF"));
        QVERIFY(QImage::fromData(renderPng(scene)).width() > 200);
    }
};

ALCOVE_SUITE(GraphTest)
#include "graph_test.moc"
