#include "reasoner/syntax/parser.h"
#include "tests/gallery/catalogue.h"
#include "tests/support/suite.h"
#include "widgets/panels/gallery/course.h"
#include "widgets/panels/gallery/languages.h"
#include "widgets/workspace/text.h"

#include <QProcess>
#include <QRegularExpression>
#include <QTemporaryDir>
#include <QTest>

using namespace alcove;
using namespace alcove::testing;

/// Compares the catalogues with the texts that lupdate finds in the sources now.
class CatalogueTest : public QObject {
    Q_OBJECT

    static QSet<QString> placeholdersOf(const QString& text) {
        static const QRegularExpression kPlaceholder("%L?[1-9n]");
        QSet<QString> found;
        for (const QRegularExpressionMatch& match : kPlaceholder.globalMatch(text))
            found << match.captured();
        return found;
    }

    static QStringList statementsOf(const Lesson& lesson) {
        QStringList lines = toQString(lesson.text()).split('\n');
        lines.removeIf([](const QString& line) { return line.startsWith('#'); });
        return lines;
    }

    Catalogue sources_;

private slots:
    void initTestCase() {
        const QTemporaryDir scratch;
        const QString collected = scratch.filePath("sources.ts");
        QProcess update;
        update.setProcessChannelMode(QProcess::MergedChannels);
        update.start(ALCOVE_CMAKE, {QString("-DLUPDATE=") + ALCOVE_LUPDATE, "-DSCRATCH=" + scratch.path(),
                                    "-DINTO=" + collected, "-P",
                                    QString(ALCOVE_SOURCE_DIR) + "/translations/update.cmake"});
        QVERIFY(update.waitForFinished(-1));
        // Each other warning is of a text that is dropped, or filed where the program will not look for it.
        QCOMPARE(QString(update.readAll()).remove(QRegularExpression(".*unknown namespace.*\n")), "");
        sources_ = readCatalogue(collected);
        QVERIFY(sources_.size() > 1000);
    }

    void cleanup() { installTranslations("en"); }

    void everyTextIsTranslated_data() {
        QTest::addColumn<QString>("language");
        for (const char* language : {"de", "es", "en"})
            QTest::newRow(language) << language;
    }

    void everyTextIsTranslated() {
        static const QRegularExpression kCount("%L?n");
        QFETCH(QString, language);
        const Catalogue catalogue = catalogueOf(language);
        QStringList faults;
        for (const auto& [context, source] : sources_.keys()) {
            if (language == "en" && !source.contains(kCount))
                continue;
            const QStringList forms = catalogue.value({context, source});
            if (forms.isEmpty() || forms.contains(""))
                faults << "missing in " + context + ": " + source;
            for (const QString& form : forms) {
                // A singular may spell its number out, or do without it.
                const QSet<QString> count = forms.size() > 1 ? QSet<QString>{"%n", "%Ln"} : QSet<QString>();
                if (placeholdersOf(form) - count != placeholdersOf(source) - count)
                    faults << "other placeholders in " + context + ": " + form;
            }
        }
        QCOMPARE(faults.mid(0, 20).join('\n'), "");
    }

    void languageMenuSaysWhoTranslated() {
        QStringList titles;
        for (const Language& language : languages())
            titles << language.code + ' ' + language.title;
        QCOMPARE(titles.filter(QRegularExpression("^de Deutsch.*modell|^es Español.*modelo")).size(), 2);
    }

    void localeChoosesTheLanguage() {
        const Message error = parseDl("A ⊑").diagnostics.at(0).message;
        QStringList wordings;
        for (const char* locale : {"fr_FR", "de_AT", "es_MX"}) {
            QLocale::setDefault(QLocale(locale));
            installTranslations();
            wordings << translated(error);
        }
        QCOMPARE(wordings[0], toQString(error.english()));
        QCOMPARE(wordings.removeDuplicates(), 0);
    }

    void lessonsChangeOnlyTheirComments() {
        const std::vector<Lesson> lessons = allLessons();
        std::vector<QStringList> english(lessons.size());
        std::ranges::transform(lessons, english.begin(), statementsOf);
        for (const char* language : {"de", "es"}) {
            installTranslations(language);
            for (std::size_t at = 0; at < lessons.size(); ++at) {
                QCOMPARE(statementsOf(lessons[at]), english[at]);
                const QString text = toQString(lessons[at].text());
                QVERIFY2(!text.contains("# Try:") && !text.contains("# Task:"), qPrintable(text));
            }
        }
    }
};

ALCOVE_SUITE(CatalogueTest)
#include "catalogue_test.moc"
