#include "widgets/panels/gallery/languages.h"

#include <QCoreApplication>
#include <QDir>
#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>

namespace alcove {
namespace {

/// Where lupdate loses its way in a function, it files a text under the bare name of its class.
class LenientTranslator : public QTranslator {
public:
    using QTranslator::QTranslator;

    QString translate(const char* context, const char* source, const char* hint, int count) const override {
        constexpr std::string_view kNamespace = "alcove::";
        const QString text = QTranslator::translate(context, source, hint, count);
        return text.isNull() && context != nullptr && std::string_view(context).starts_with(kNamespace)
                   ? QTranslator::translate(context + kNamespace.size(), source, hint, count)
                   : text;
    }
};

} // namespace

std::vector<Language> languages() {
    //: The name of your language in the language menu, and a word on who translated it.
    constexpr auto kOwnName = QT_TRANSLATE_NOOP("Languages", "English");
    std::vector<Language> all{{{}, QCoreApplication::translate("Languages", "As the System")}};
    for (const QFileInfo& file :
         QDir(":/translations").entryInfoList({"alcove_*.qm"}, QDir::Files, QDir::Name)) {
        QTranslator catalogue;
        const QString name =
            catalogue.load(file.filePath()) ? catalogue.translate("Languages", kOwnName) : "";
        all.push_back({file.baseName().section('_', 1), name.isEmpty() ? kOwnName : name});
    }
    return all;
}

void installTranslations(const QString& code) {
    qDeleteAll(qApp->findChildren<QTranslator*>(Qt::FindDirectChildrenOnly));
    if (!code.isEmpty())
        QLocale::setDefault(QLocale(code));
    const auto install = [](const QLocale& locale, const QString& name, const QString& folder) {
        auto translator = std::make_unique<LenientTranslator>(qApp);
        if (translator->load(locale, name, "_", folder))
            QCoreApplication::installTranslator(translator.release());
    };
    install(QLocale(QLocale::English), "alcove", ":/translations"); // Plural forms, where no catalogue fits.
    for (const char* library : {"qtbase", "qscintilla"})
        install(QLocale(), library, QLibraryInfo::path(QLibraryInfo::TranslationsPath));
    install(QLocale(), "alcove", ":/translations");
}

} // namespace alcove
