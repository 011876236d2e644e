#include "app/window/help.h"
#include "app/window/main_window.h"
#include "app/window/tab_strip.h"
#include "app/window/views.h"
#include "tests/gallery/catalogue.h"
#include "tests/support/suite.h"
#include "widgets/editor/dl_editor.h"
#include "widgets/panels/gallery/languages.h"
#include "widgets/panels/gallery/lesson_card.h"
#include "widgets/panels/gallery/welcome_page.h"
#include "widgets/parts/placeholder.h"

#include <QAccessible>
#include <QApplication>
#include <QDialog>
#include <QMenuBar>
#include <QPushButton>
#include <QTabWidget>
#include <QTest>
#include <QTextBrowser>
#include <QToolButton>
#include <QTranslator>

using namespace alcove;
using namespace alcove::testing;

/// The course in the real window, with what must hold of every view that it leads to.
class GalleryWindowTest : public QObject {
    Q_OBJECT

    struct Shown {
        Shown() {
            window.resize(kDefaultWindowSize);
            window.show();
            QVERIFY(QTest::qWaitForWindowActive(&window));
        }

        Preferences preferences;
        MainWindow window{preferences};
    };

    /// Notes the texts that the program asks for in a context other than the one that lupdate gave them.
    class Misfiled : public QTranslator {
    public:
        Misfiled() : catalogue_(catalogueOf("de")) {
            for (const auto& [context, source] : catalogue_.keys())
                sources_ << source;
        }

        [[nodiscard]] bool isEmpty() const override { return false; }
        QString translate(const char* context, const char* source, const char*, int) const override {
            if (context[0] != 'Q' && sources_.contains(source) && !catalogue_.contains({context, source}) &&
                !catalogue_.contains({QString(context).remove("alcove::"), source})) {
                const std::scoped_lock lock(mutex_);
                found_ << QString(context) + ": " + source;
            }
            return {};
        }
        [[nodiscard]] QString found() const {
            const std::scoped_lock lock(mutex_);
            return found_.values().join('\n');
        }

    private:
        Catalogue catalogue_;
        QSet<QString> sources_;
        mutable std::mutex mutex_;
        mutable QSet<QString> found_;
    };

    /// What can be clicked or take the focus, but has no name for a screen reader.
    static QString namelessIn(const QWidget& window) {
        QStringList nameless;
        for (QWidget* widget : window.findChildren<QWidget*>()) {
            const bool takesFocus = (widget->focusPolicy() & Qt::TabFocus) != 0 && !widget->focusProxy();
            if (!widget->isVisible() || (!takesFocus && !widget->inherits("QAbstractButton")))
                continue;
            if (widget->parentWidget()->inherits("QLineEdit")) // Qt's own icons in a field.
                continue;
            if (!widget->accessibleName().isEmpty() ||
                !QAccessible::queryAccessibleInterface(widget)->text(QAccessible::Name).isEmpty())
                continue;
            QStringList path;
            for (const QWidget* at = widget; at != &window && path.size() < 4; at = at->parentWidget())
                path << at->metaObject()->className();
            nameless << path.join(" in ");
        }
        return nameless.join('\n');
    }

    static QStringList placeholdersIn(const QWidget& view) {
        QStringList titles;
        for (const Placeholder* placeholder : view.findChildren<Placeholder*>())
            if (placeholder->isVisible())
                titles << placeholder->title();
        return titles;
    }

    Misfiled misfiled_;

private slots:
    void initTestCase() { QVERIFY(QCoreApplication::installTranslator(&misfiled_)); }

    void cleanupTestCase() {
        QCoreApplication::removeTranslator(&misfiled_);
        QCOMPARE(misfiled_.found(), "");
    }

    void nextLeadsToSomethingToSeeInEachLesson() {
        Shown shown;
        MainWindow& window = shown.window;
        openLesson(window, allLessons().front());
        for (const Lesson& lesson : allLessons()) {
            if (lesson.type == Lesson::Type::Solution)
                continue;
            QVERIFY(window.waitUntilIdle());
            QCOMPARE(window.document().name(), lesson.fileName());
            QCOMPARE(window.tabs().size(), 1U);
            QVERIFY2(viewIds().contains(lesson.view), qPrintable(lesson.name));
            const QWidget* view = window.bench().views->currentWidget();
            QCOMPARE(view->objectName() == "hierarchy", lesson.view == "hierarchy");
            QCOMPARE(lesson.name + placeholdersIn(*view).join('\n'), lesson.name);
            QVERIFY(window.workspace().questionError().empty());
            QCOMPARE(namelessIn(window), "");
            window.action("course.next")->trigger();
            QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        }
        QVERIFY(!window.action("course.next")->isEnabled());
    }

    void leavingALessonKeepsTheStudentsWork() {
        Shown shown;
        MainWindow& window = shown.window;
        const auto click = [&](const char* id) {
            for (QToolButton* button : window.strip().findChildren<QToolButton*>())
                if (button->defaultAction() == window.action(id) && button->isVisible())
                    QTest::mouseClick(button, Qt::LeftButton);
            QVERIFY(window.waitUntilIdle());
        };
        QVERIFY(!window.action("course.next")->isEnabled());
        openLesson(window, lessonNamed("family").value());
        QVERIFY(window.waitUntilIdle());
        const DocumentTab* edited = &window.tab();
        QTest::keyClicks(window.bench().editor, "# mine ");
        click("course.solution");
        QCOMPARE(window.document().name(), "family-solution.dl");
        click("course.next");
        QCOMPARE(window.document().name(), "salad.dl");
        click("course.previous");
        QCOMPARE(&window.tab(), edited);
        QVERIFY(window.document().isModified());
        QCOMPARE(window.tabs().size(), 1U);
    }

    void everyViewHasAccessibleNames() {
        Shown shown;
        MainWindow& window = shown.window;
        openLesson(window, lessonNamed("root-causes").value());
        for (const char* question : {"", "Sparrow ⊑ Animal", "Sparrow ⊑ Penguin", "Bird"}) {
            for (const QString& view : viewIds()) {
                if (view.contains('/'))
                    continue;
                window.workspace().explain(question, view);
                QVERIFY(window.waitUntilIdle());
                QCOMPARE(namelessIn(window), "");
            }
        }
    }

    void welcomePageLeadsThroughTheCourse() {
        Shown shown;
        MainWindow& window = shown.window;
        const auto goHome = [&] {
            QTest::mouseClick(window.strip().homeButton, Qt::LeftButton);
            return qobject_cast<WelcomePage*>(window.strip().current());
        };
        WelcomePage* page = goHome();
        QVERIFY(page != nullptr);
        QCOMPARE(namelessIn(window), "");
        QTest::keyClick(QApplication::focusWidget(), Qt::Key_Return);
        QCOMPARE(window.document().name(), "first-steps.dl");

        QCOMPARE(goHome(), page);
        QTest::keyClick(QApplication::focusWidget(), Qt::Key_Return);
        QCOMPARE(window.document().name(), "university.dl");

        QTest::mouseClick(goHome()->findChild<LessonCard*>("blocking"), Qt::LeftButton);
        QCOMPARE(window.bench().views->currentWidget()->objectName(), "tableau");
        QCOMPARE(window.workspace().questionText(), "sat Person");

        QTest::mouseClick(goHome()->findChild<QToolButton*>("salad-solution"), Qt::LeftButton);
        QCOMPARE(window.document().name(), "salad-solution.dl");
        QVERIFY(window.waitUntilIdle());
    }

    void menusHaveDistinctMnemonics() {
        QStringList clashes;
        for (const char* language : {"de", "es", "en"}) {
            installTranslations(language);
            const Shown shown;
            QList<QWidget*> menus{shown.window.menuBar()};
            for (qsizetype next = 0; next < menus.size(); ++next) {
                QMap<QKeySequence, QString> taken;
                for (const QAction* action : menus[next]->actions()) {
                    if (action->menu() != nullptr)
                        menus << action->menu();
                    const QKeySequence key = QKeySequence::mnemonic(action->text());
                    if (!key.isEmpty() && taken.contains(key))
                        clashes << taken[key] + " = " + action->text();
                    taken[key] = action->text();
                }
            }
        }
        QVERIFY2(clashes.isEmpty(), qPrintable(clashes.join('\n')));
    }

    void f1OpensTheSyntaxReference() {
        Shown shown;
        QTest::keyClick(&shown.window, Qt::Key_F1);
        const auto* reference = shown.window.findChild<QDialog*>("syntaxReference");
        QVERIFY(reference != nullptr && reference->isVisible());
        QVERIFY(reference->findChild<QTextBrowser*>()->toPlainText().contains("exists r.C"));
        QCOMPARE(namelessIn(*reference), "");
    }
};

ALCOVE_SUITE(GalleryWindowTest)
#include "gallery_window_test.moc"
