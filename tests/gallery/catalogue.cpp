#include "tests/gallery/catalogue.h"

#include <QFile>
#include <QXmlStreamReader>

namespace alcove::testing {

Catalogue readCatalogue(const QString& path) {
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        return {};
    Catalogue catalogue;
    std::pair<QString, QString> key;
    bool hasPlural = false;
    bool isFinished = false;
    for (QXmlStreamReader xml(&file); !xml.atEnd();) {
        if (xml.readNext() != QXmlStreamReader::StartElement)
            continue;
        if (xml.name() == u"name") {
            key.first = xml.readElementText();
        } else if (xml.name() == u"message") {
            hasPlural = xml.attributes().hasAttribute("numerus");
        } else if (xml.name() == u"source") {
            key.second = xml.readElementText();
            catalogue[key].clear();
        } else if (xml.name() == u"translation") {
            isFinished = !xml.attributes().hasAttribute("type");
            if (isFinished && !hasPlural)
                catalogue[key] << xml.readElementText();
        } else if (xml.name() == u"numerusform" && isFinished) {
            catalogue[key] << xml.readElementText();
        }
    }
    return catalogue;
}

Catalogue catalogueOf(const QString& language) {
    return readCatalogue(ALCOVE_SOURCE_DIR "/translations/alcove_" + language + ".ts");
}

} // namespace alcove::testing
