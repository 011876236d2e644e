#include "tests/support/suite.h"
#include "widgets/graph/canvas.h"
#include "widgets/graph/edge_item.h"
#include "widgets/graph/export.h"

#include <QDir>
#include <QTest>
#include <QXmlStreamReader>

#include <csignal>

#include <sys/wait.h>
#include <unistd.h>

using namespace alcove;

namespace {

QList<QByteArray> childProcesses() {
    QList<QByteArray> children;
    for (const QString& id : QDir("/proc").entryList({"[0-9]*"}, QDir::Dirs))
        if (QFile status("/proc/" + id + "/status");
            status.open(QIODevice::ReadOnly) &&
            status.readAll().contains("PPid:\t" + QByteArray::number(getpid()) + '\n'))
            children << id.toLatin1();
    return children;
}

} // namespace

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

    void aStoppedLayoutLeavesNoProcessAtWork() {
        GraphSketch dense;
        dense.nodes.assign(3000, {{40, 30}});
        for (std::size_t edge = 0; edge < 30'000; ++edge)
            dense.edges.push_back({edge % 3000, edge * edge % 2999});
        Budget brief;
        brief.deadline = Budget::Clock::now() + std::chrono::milliseconds(100);
        QVERIFY_THROWS_EXCEPTION(Interrupted, layOut(dense, brief));
        QCOMPARE(childProcesses(), QList<QByteArray>());
    }

    void aCrashOfGraphvizCostsOneLayoutAtMost() {
        GraphSketch sketch;
        sketch.nodes = {{{40, 30}}, {{40, 30}}};
        sketch.edges = {{0, 7}};
        Budget budget;
        QVERIFY_THROWS_EXCEPTION(Interrupted, layOut(sketch, budget));
        sketch.edges = {{0, 1}};
        QCOMPARE(layOut(sketch, budget).nodes.size(), 2U);

        const pid_t idle = childProcesses().value(0).toInt();
        QVERIFY(idle > 0 && kill(idle, SIGKILL) == 0);
        siginfo_t ending{};
        QCOMPARE(waitid(P_PID, static_cast<id_t>(idle), &ending, WEXITED | WNOWAIT), 0);
        QCOMPARE(layOut(sketch, budget).nodes.size(), 2U);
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
