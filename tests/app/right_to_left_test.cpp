#include "tests/app/window_driver.h"
#include "tests/support/suite.h"
#include "widgets/editor/hover.h"
#include "widgets/workspace/right_to_left.h"

#include <QTest>
#include <QTextBlock>
#include <QTextDocument>

using namespace alcove;
using namespace alcove::testing;

class RightToLeftTest : public QObject {
    Q_OBJECT

    static long positionOf(const TextEditor& editor, const QString& part) {
        return static_cast<long>(editor.bytes().find(part.toStdString()));
    }

    /// Where a word stands that runs from the right: from its last letter to what follows it.
    static QRect boxOf(const TextEditor& editor, const QString& word) {
        const long end = positionOf(editor, word) + word.toUtf8().size();
        return {editor.pointOf(editor.send(TextEditor::SCI_POSITIONBEFORE, end)),
                editor.pointOf(end) + QPoint(-1, editor.textHeight(0) - 1)};
    }

    static QImage pictureOf(const TextEditor& editor, const QRect& box) {
        return editor.viewport()->grab(box).toImage();
    }

    /// The share of the columns that have ink.
    static double inkedShare(const QImage& picture) {
        int inked = 0;
        for (int x = 0; x < picture.width(); ++x) {
            bool hasInk = false;
            for (int y = 0; y < picture.height(); ++y)
                hasInk |= qGray(picture.pixel(x, y)) < 200;
            inked += hasInk ? 1 : 0;
        }
        return static_cast<double>(inked) / picture.width();
    }

    static bool standInOrder(const QTextLayout& layout, const QString& text, const QStringList& parts) {
        std::vector<double> places;
        for (const QString& part : parts)
            places.push_back(
                layout.glyphRuns(static_cast<int>(text.indexOf(part)), 1).value(0).boundingRect().left());
        return std::ranges::adjacent_find(places, std::greater_equal()) == places.end();
    }

private slots:
    void itIsDrawnWhereItStands_data() {
        QTest::addColumn<QString>("line");
        QTest::addColumn<QString>("word");
        QTest::newRow("Hebrew comment") << "# שלום עולם"
                                        << "שלום עולם";
        QTest::newRow("Hebrew name") << "חתול ⊑ Animal"
                                     << "חתול";
        QTest::newRow("Arabic name") << "Cat ⊑ حيوان ⊓ Pet"
                                     << "حيوان";
        QTest::newRow("Arabic role") << "Cat ⊑ ∃يأكل.Fish"
                                     << "يأكل";
        QTest::newRow("Arabic string") << "name(tom, \"توم\")"
                                       << "توم";
        QTest::newRow("after a tab") << "Cat ⊑ Pet\t# قطة"
                                     << "قطة";
    }

    void itIsDrawnWhereItStands() {
        QFETCH(QString, line);
        QFETCH(QString, word);
        WindowDriver user("\n" + line.toUtf8());
        const QRect box = boxOf(user.editor, word);
        QVERIFY(box.width() > 4 * word.size());
        QVERIFY(box.left() >= user.editor.pointOf(1).x() || line.startsWith(word));
        QVERIFY(inkedShare(pictureOf(user.editor, box)) > 0.5);
        const QPoint end = user.editor.pointOf(user.editor.byteCount());
        QCOMPARE(inkedShare(pictureOf(user.editor, QRect(end + QPoint(3, 0), box.size()))), 0);
        QCOMPARE(user.editor.text(), "\n" + line);
    }

    void namesKeepTheirOrder_data() {
        QTest::addColumn<QString>("line");
        QTest::newRow("inclusion") << "חתול ⊑ חיה";
        QTest::newRow("in ASCII") << "חתול [= חיה";
        QTest::newRow("arguments") << "r(חתול, חיה)";
        QTest::newRow("assertion") << "חתול : חיה";
        QTest::newRow("restriction") << "A ⊑ ∃חתול.חיה";
        QTest::newRow("half typed") << "חתול חיה";
        QTest::newRow("commented out") << "# חתול ⊑ חיה";
        QTest::newRow("arguments commented out") << "# r(חתול, חיה)";
        QTest::newRow("assertion commented out") << "# חתול : חיה";
        QTest::newRow("overridden") << QString("חתול ") + QChar(0x202E) + "⊑ חיה";
    }

    void namesKeepTheirOrder() {
        QFETCH(QString, line);
        WindowDriver user(line.toUtf8());
        user.editor.viewport()->repaint();
        QVERIFY(boxOf(user.editor, "חתול").isValid() && boxOf(user.editor, "חיה").isValid());
        QVERIFY(boxOf(user.editor, "חתול").right() < boxOf(user.editor, "חיה").left());
    }

    void proseRunsFromTheRight() {
        WindowDriver user("# שלום, עולם\n`בית ספר` ⊑ A");
        user.editor.viewport()->repaint();
        const auto xOf = [&](const char* word) {
            return user.editor.pointOf(positionOf(user.editor, word)).x();
        };
        QVERIFY(xOf("שלום") > xOf("עולם"));
        QVERIFY(xOf("בית") > xOf("ספר"));
    }

    void clicksAndSelectionsMeetTheLetters() {
        WindowDriver user("A ⊑ אבגד ⊓ B\n");
        DlEditor& editor = user.editor;
        QWidget* viewport = editor.viewport();
        const auto leftOf = [&](const char* letter) {
            return editor.pointOf(positionOf(editor, letter)) + QPoint(1, 6);
        };
        QTest::mouseClick(viewport, Qt::LeftButton, {}, leftOf("א"));
        QCOMPARE(editor.caret(), positionOf(editor, "ב"));
        QCOMPARE(user.workspace.selection().entity, conceptNamed("אבגד"));

        const QImage before = pictureOf(editor, viewport->rect());
        QTest::mouseClick(viewport, Qt::LeftButton, Qt::ShiftModifier, leftOf("ג"));
        QCOMPARE(editor.selectedText(), "בג");
        const QImage after = pictureOf(editor, viewport->rect());
        const auto isMarked = [&](const char* letter) {
            const QPoint top = leftOf(letter) + QPoint(2, -4);
            return before.pixel(top) != after.pixel(top);
        };
        QVERIFY(!isMarked("א") && isMarked("ב") && isMarked("ג") && !isMarked("ד"));

        QTest::mousePress(viewport, Qt::LeftButton, {}, leftOf("⊑"));
        QTest::mouseMove(viewport, leftOf("B"));
        QTest::mouseRelease(viewport, Qt::LeftButton, {}, leftOf("B"));
        QCOMPARE(editor.selectedText(), "⊑ אבגד ⊓ ");
        QTest::mouseDClick(viewport, Qt::LeftButton, {}, leftOf("ב"));
        QCOMPARE(editor.selectedText(), "אבגד");
    }

    void theCaretStaysInSight() {
        WindowDriver user("# " + QByteArray("שלום ").repeated(60) + "סוף\n");
        user.editor.setFocus();
        for (const char* word : {"וף", "לום"}) {
            user.editor.send(DlEditor::SCI_GOTOPOS, positionOf(user.editor, word));
            user.editor.viewport()->repaint();
            QVERIFY(user.editor.viewport()->rect().contains(user.editor.pointOf(user.editor.caret())));
        }
    }

    void aFormulaInALabelKeepsItsOrder() {
        const QString text = inFormulaOrder("חתול ⊑ ≥2 אוכל.‘בית ספר’");
        QTextLayout layout(text);
        layout.beginLayout();
        layout.createLine();
        layout.endLayout();
        QVERIFY(standInOrder(layout, text, {"חתול", "⊑", "≥", "2", "אוכל", "ספר", "בית"}));
        QCOMPARE(inFormulaOrder("A ⊑ 猫"), "A ⊑ 猫");
    }

    void theHoverKeepsTheOrder() {
        WindowDriver user("חתול ⊑ חיה\n");
        QTextDocument hover;
        hover.setHtml(hoverText(user.workspace, *user.workspace.snapshot()->find(conceptNamed("חתול"))));
        hover.adjustSize();
        const QTextBlock axiom = hover.find("⊑").block();
        QVERIFY(axiom.isValid());
        QVERIFY(standInOrder(*axiom.layout(), axiom.text(), {"חתול", "⊑", "חיה"}));
    }
};

ALCOVE_SUITE(RightToLeftTest)
#include "right_to_left_test.moc"
