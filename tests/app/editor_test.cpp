#include "tests/app/window_driver.h"
#include "tests/support/suite.h"
#include "widgets/editor/symbol_bar.h"

#include <QAccessible>
#include <QTest>

using namespace alcove;
using namespace alcove::testing;

class EditorTest : public QObject {
    Q_OBJECT

private slots:
    void backslashNamesTurnIntoSymbols_data() {
        QTest::addColumn<QString>("keys");
        QTest::addColumn<QString>("text");
        QTest::newRow("at once") << "A \\sqcap B"
                                 << "A ⊓ B";
        QTest::newRow("where a longer name exists") << "\\ge2 r \\geq3 \\top\\to\n"
                                                    << "≥2 r ≥3 ⊤→\n";
        QTest::newRow("completed") << "\\sqs\t"
                                   << "⊑";
        QTest::newRow("negated") << "\\not\\models"
                                 << "⊭";
        QTest::newRow("in quotes") << "\"a\\neg\" `\\top`"
                                   << "\"a\\neg\" `\\top`";
        QTest::newRow("unknown") << "\\foo "
                                 << "\\foo ";
    }

    void backslashNamesTurnIntoSymbols() {
        QFETCH(QString, keys);
        QFETCH(QString, text);
        WindowDriver user;
        user.type(keys);
        QCOMPARE(user.editor.text(), text);
    }

    void theSymbolBarWritesAtTheCaret() {
        WindowDriver user("A ");
        user.type({});
        SymbolBar* bar = user.window.bench().symbols;
        QTest::mouseClick(bar->widgetForAction(bar->actions().front()), Qt::LeftButton);
        QTest::keyClicks(&user.editor, " B");
        QCOMPARE(user.editor.text(), "A ⊑ B");
    }

    void conceptsRolesAndIndividualsAreToldApart() {
        WindowDriver user("Mary : ∃teaches.Course # remark\n");
        const auto styleOf = [&](const char* text) {
            return user.editor.send(DlEditor::SCI_GETSTYLEAT,
                                    static_cast<long>(user.editor.bytes().find(text)));
        };
        QTRY_COMPARE(styleOf("Mary"), long{DlStyler::Individual});
        QCOMPARE(styleOf("teaches"), long{DlStyler::Role});
        QCOMPARE(styleOf("Course"), long{DlStyler::Concept});
        QCOMPARE(styleOf("remark"), long{DlStyler::Comment});
    }

    void whatAViewAddsIsOneUndoStep() {
        WindowDriver user("A ⊑ B");
        user.workspace.appendText("B ⊑ C\nC ⊑ D");
        QCOMPARE(user.editor.text(), "A ⊑ B\n\nB ⊑ C\nC ⊑ D\n");
        user.settle();
        QVERIFY(user.nodes().contains("D"));
        user.trigger("edit.undo");
        QCOMPARE(user.editor.text(), "A ⊑ B");
        QVERIFY(!user.nodes().contains("D"));
    }

    void whatAViewChangesIsOneUndoStep() {
        const QString text = "A ⊑ B\nB ⊑ C ⊓ # why\n  D\nC ⊑ D\n";
        WindowDriver user(text.toUtf8());
        const auto spanOf = [&](std::size_t axiom) {
            return user.workspace.snapshot()->kb->axioms[axiom].span;
        };
        QVERIFY(!user.workspace.edit({{0, 3, "X"}, {2, 4, "Y"}}));
        QVERIFY(user.workspace.edit({{6, 7, "Y"}, {0, 1, "X"}}));
        QVERIFY(user.editor.text().startsWith("X ⊑ Y\n"));
        QVERIFY(!user.workspace.edit({{0, 1, "Stale"}}));
        user.trigger("edit.undo");
        QVERIFY(user.workspace.remove({spanOf(1), spanOf(0)}, Workspace::Removal::Delete));
        QCOMPARE(user.editor.text(), "# why\nC ⊑ D\n");
        user.trigger("edit.undo");
        QVERIFY(user.workspace.remove({spanOf(1)}, Workspace::Removal::CommentOut));
        QCOMPARE(user.editor.text(), "A ⊑ B\n# B ⊑ C ⊓ # why\n#   D\nC ⊑ D\n");
        user.trigger("edit.undo");
        QCOMPARE(user.editor.text(), text);
    }

    void presentingGivesEachWidgetTheFontThatStylingAnewWould() {
        WindowDriver user("A ⊑ B\n? A ⊑ B\n");
        const auto looks = [&] {
            QStringList all;
            for (const QWidget* widget : user.window.findChildren<QWidget*>())
                if (!widget->objectName().startsWith("qt_scrollarea")) // These have no text.
                    all << QString("%1 %2 %3")
                               .arg(widget->metaObject()->className(), widget->font().toString())
                               .arg(widget->isVisible() ? widget->height() : 0);
            return all;
        };
        for (const bool larger : {true, false}) {
            const int rowHeight = user.editor.textHeight(0);
            user.trigger("view.present");
            QCOMPARE(user.editor.textHeight(0) > rowHeight, larger);
            const QStringList shown = looks();
            applyTheme(ThemeChoice::Light);
            user.settle();
            QCOMPARE(shown, looks());
        }
    }

    void aHugeTextLoadsWholeAndIsColouredOnlyInSight() {
        const QByteArray text = QByteArray("# ⊑ a line to fill the text with\n").repeated(80'000);
        WindowDriver user(text);
        QVERIFY(user.editor.bytes() == text.toStdString());
        QVERIFY(QAccessible::queryAccessibleInterface(&user.editor)->textInterface() == nullptr);
        user.type("A [= B");
        user.settle();
        QVERIFY(user.nodes().contains("A"));
        QTRY_COMPARE(user.editor.send(DlEditor::SCI_GETSTYLEAT, user.editor.byteCount() - 1),
                     long{DlStyler::Concept});
        QCOMPARE(user.editor.send(DlEditor::SCI_GETSTYLEAT, text.size() / 2 + 3), long{DlStyler::Plain});

        user.window.document().start("A ⊑ B", "small.dl");
        QVERIFY(QAccessible::queryAccessibleInterface(&user.editor)->textInterface() != nullptr);
    }
};

ALCOVE_SUITE(EditorTest)
#include "editor_test.moc"
