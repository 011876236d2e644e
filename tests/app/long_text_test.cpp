#include "tests/app/window_driver.h"
#include "tests/support/suite.h"

#include <QApplication>
#include <QClipboard>
#include <QMimeData>
#include <QTest>

#include <random>

using namespace alcove;
using namespace alcove::testing;

/// Overlong lines are wrapped and huge changes are sliced, and neither shows in the text.
class LongTextTest : public QObject {
    Q_OBJECT

    static QByteArray longAxiom() { return "A ⊑ B" + QByteArray(" ⊓ Größe").repeated(2000); }

    static long longestRow(const TextEditor& editor) {
        long longest = 0;
        for (long row = 0; row < editor.sendToBuffer(TextEditor::SCI_GETLINECOUNT); ++row)
            longest = std::max(longest, editor.sendToBuffer(TextEditor::SCI_LINELENGTH, row));
        return longest;
    }

    static void finish(const TextEditor& editor) {
        while (editor.isApplying())
            QApplication::processEvents();
    }

    /// So that a change takes several slices however quick the machine is.
    static void slowDown(const TextEditor& editor) {
        connect(&editor, &TextEditor::aboutToChange, &editor, [] { QTest::qSleep(8); });
    }

private slots:
    void anOverlongLineStaysOneLine() {
        const QByteArray text = "# first\n" + longAxiom() + "\nC ⊑ ⊑ D\n? A ⊑ Größe\n";
        WindowDriver user;
        user.open("a.dl", text);
        QVERIFY(longestRow(user.editor) < 200);
        QCOMPARE(user.editor.lines(), 5);
        QCOMPARE(user.editor.lineEnd(1) - user.editor.lineStart(1), longAxiom().size());
        QCOMPARE(user.linesMarked(DlStyler::ErrorSquiggle), QList<long>{3});
        QVERIFY(!user.noteOn(4).isEmpty());

        user.type("D [= E");
        user.trigger("file.save");
        QCOMPARE(user.readFile("a.dl"), text + "D [= E");
        user.press("Ctrl+A");
        user.press("Ctrl+C");
        QCOMPARE(QApplication::clipboard()->text().toUtf8(), text + "D [= E");
    }

    void keysPassOverTheEndsOfRows() {
        TextEditor editor;
        std::string text(5000, 'a');
        editor.replaceBytes(0, 0, text);
        const long rowEnd = std::ssize(editor.bytesOfRow(0));
        editor.send(TextEditor::SCI_GOTOPOS, rowEnd - 1);
        for (const auto& [key, caret] :
             {std::pair(Qt::Key_Right, rowEnd), std::pair(Qt::Key_Right, rowEnd + 1),
              std::pair(Qt::Key_Left, rowEnd), std::pair(Qt::Key_Left, rowEnd - 1)}) {
            QTest::keyClick(&editor, key);
            QCOMPARE(editor.caret(), caret);
        }
        QTest::keyClick(&editor, Qt::Key_Right);
        QTest::keyClick(&editor, Qt::Key_Delete);
        QTest::keyClick(&editor, Qt::Key_Backspace);
        QTest::keyClick(&editor, Qt::Key_Return);
        text.replace(static_cast<std::size_t>(rowEnd) - 1, 2, "\n");
        QCOMPARE(editor.bytes(), text);

        // These would move or copy a single row.
        QTest::keyClick(&editor, Qt::Key_Down, Qt::AltModifier);
        QTest::keyClick(&editor, Qt::Key_D, Qt::ControlModifier);
        QCOMPARE(editor.bytes(), text);
    }

    void whatIsPastedDroppedOrJoinedIsWrapped() {
        TextEditor editor;
        QApplication::clipboard()->setText("x\r\n" + longAxiom());
        QTest::keyClick(&editor, Qt::Key_V, Qt::ControlModifier);
        finish(editor);
        QCOMPARE(editor.text(), "x\n" + longAxiom());
        QCOMPARE(editor.caret(), editor.byteCount());
        QVERIFY(longestRow(editor) < 200);
        editor.undo();
        QCOMPARE(editor.text(), "");

        QMimeData data;
        data.setText(longAxiom());
        QDragEnterEvent enter({50, 5}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QDropEvent drop({50, 5}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QApplication::sendEvent(editor.viewport(), &enter);
        QApplication::sendEvent(editor.viewport(), &drop);
        finish(editor);
        QCOMPARE(editor.text(), longAxiom());
        QVERIFY(longestRow(editor) < 200);

        editor.replaceBytes(0, editor.byteCount(), QByteArray("123456789\n").repeated(2000).toStdString());
        TextEdits joins;
        for (std::uint32_t end = 10; end <= 20'000; end += 10)
            joins.push_back({end - 1, end, {}});
        editor.apply(joins);
        QCOMPARE(editor.text(), QString("123456789").repeated(2000));
        QVERIFY(longestRow(editor) <= kLongestRow + 1);
    }

    void randomEditsAgreeWithAPlainString() {
        std::mt19937 random(7);
        const auto below = [&](std::size_t count) { return random() % count; };
        TextEditor editor;
        std::vector<std::string> history{""};
        std::size_t present = 0;
        long announcedSize = 0;
        connect(&editor, &TextEditor::aboutToChange, this,
                [&](long, long removed, long added) { announcedSize += added - removed; });
        for (int step = 0; step < 1500; ++step) {
            if (const std::size_t choice = below(10); choice < 3 && present > 0) {
                editor.undo();
                --present;
            } else if (choice < 5 && present + 1 < history.size()) {
                editor.redo();
                ++present;
            } else {
                std::string text = history[present];
                const std::size_t begin = below(text.size() + 1);
                const std::size_t length = std::min(text.size() - begin, below(below(2) == 0 ? 9000 : 5));
                std::string added(below(below(2) == 0 ? 7000 : 5) + (length == 0 ? 1 : 0),
                                  static_cast<char>('a' + step % 26));
                for (std::size_t count = below(4); count > 0 && !added.empty(); --count)
                    added[below(added.size())] = below(2) == 0 ? '\n' : ' ';
                editor.apply(
                    {{static_cast<std::uint32_t>(begin), static_cast<std::uint32_t>(begin + length), added}});
                history.resize(++present);
                history.push_back(text.replace(begin, length, added));
            }
            finish(editor);
            const std::string& text = history[present];
            QVERIFY(editor.bytes() == text && editor.view() == text);
            QCOMPARE(announcedSize, std::ssize(text));
            QCOMPARE(editor.lines(), std::ranges::count(text, '\n') + 1);
            const std::string_view head = std::string_view(text).substr(0, below(text.size() + 1));
            const long line = editor.lineOf(std::ssize(head));
            QCOMPARE(line, std::ranges::count(head, '\n'));
            QCOMPARE(editor.lineStart(line), static_cast<long>(head.rfind('\n') + 1));
            QCOMPARE(editor.lineEnd(line),
                     static_cast<long>(std::min(text.find('\n', head.size()), text.size())));
        }
    }

    void aSectionFoldsWithItsWrappedLines() {
        WindowDriver user("## One\n" + longAxiom() + "\n## Two\nC ⊑ D\n");
        user.editor.folding().foldAll();
        QTRY_COMPARE(user.editor.linesInSight(), (std::vector<long>{0, 2, 4}));
        user.editor.jumpTo(user.editor.lineEnd(1) - 500);
        const auto [begin, end] = user.editor.stretchInSight();
        QVERIFY(begin <= user.editor.caret() && user.editor.caret() <= end);
        QVERIFY(!user.editor.isLineHidden(1) && user.editor.isLineHidden(3));
    }

    void aHugeChangeIsUndoneAndRedoneInSlicesAsOneStep() {
        const std::string text = QByteArray("A ⊑ Größe\n").repeated(60'000).toStdString();
        TextEditor editor;
        editor.replaceBytes(0, 0, text);
        editor.send(TextEditor::SCI_SETSAVEPOINT);
        slowDown(editor);
        editor.selectAll();
        QTest::keyClick(&editor, 'x');
        QVERIFY(editor.isApplying());
        finish(editor);
        QCOMPARE(editor.bytes(), "x");
        for (int round = 0; round < 2; ++round) {
            QTest::keyClick(&editor, Qt::Key_Z, Qt::ControlModifier);
            QVERIFY(editor.isApplying());
            finish(editor);
            QVERIFY(editor.bytes() == text && !editor.isModified());
            editor.redo();
            QVERIFY(editor.isApplying());
            finish(editor);
            QCOMPARE(editor.bytes(), "x");
            QVERIFY(editor.isModified() && !editor.isRedoAvailable());
        }
    }

    void keysWaitForAChangeToEnd() {
        TextEditor editor;
        editor.replaceBytes(0, 0, std::string(600'000, 'a'));
        slowDown(editor);
        editor.selectAll();
        QTest::keyClicks(&editor, "new");
        finish(editor);
        QCOMPARE(editor.bytes(), "new");
    }

    void loadingEndsAnUndoThatIsUnderWay() {
        WindowDriver user(QByteArray("# a line to fill the text with\n").repeated(20'000));
        slowDown(user.editor);
        user.editor.apply({{0, static_cast<std::uint32_t>(user.editor.byteCount()), {}}});
        user.editor.undo();
        QVERIFY(user.editor.isApplying());
        user.window.document().start("A", "other.dl");
        user.settle();
        user.type(" [= B");
        QCOMPARE(user.editor.text(), "A [= B");
    }
};

ALCOVE_SUITE(LongTextTest)
#include "long_text_test.moc"
