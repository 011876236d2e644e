#include "app/help.h"
#include "app/main_window.h"
#include "app/tab_strip.h"
#include "app/views.h"
#include "tests/gallery/catalogue.h"
#include "tests/support/suite.h"
#include "widgets/gallery/lesson_card.h"
#include "widgets/gallery/welcome_page.h"
#include "widgets/parts/placeholder.h"

#include <QAccessible>
#include <QApplication>
#include <QDialog>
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

    void lessonOpensOnSomethingToSee_data() {
        QTest::addColumn<QString>("name");
        for (const Lesson& lesson : allLessons())
            if (lesson.type != Lesson::Type::Solution)
                QTest::newRow(qPrintable(lesson.name)) << lesson.name;
    }

    void lessonOpensOnSomethingToSee() {
        QFETCH(QString, name);
        const Lesson lesson = lessonNamed(name).value();
        QVERIFY(viewIds().contains(lesson.view));
        Shown shown;
        MainWindow& window = shown.window;
        openLesson(window, lesson);
        QVERIFY(window.waitUntilIdle());
        const QWidget* view = window.bench().views->currentWidget();
        QCOMPARE(view->objectName() == "hierarchy", lesson.view == "hierarchy");
        QCOMPARE(placeholdersIn(*view).join('\n'), "");
        QVERIFY(window.workspace().questionError().empty());
        QVERIFY(!window.document().isModified());
        QCOMPARE(namelessIn(window), "");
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
