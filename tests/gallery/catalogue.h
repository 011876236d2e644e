#pragma once

#include <QMap>
#include <QStringList>

namespace alcove::testing {

/// From a context and an English text to the forms of its translation. An unfinished one has none.
using Catalogue = QMap<std::pair<QString, QString>, QStringList>;

/// Reads a file of Qt Linguist.
Catalogue readCatalogue(const QString& path);
/// That in translations/, such as "de".
Catalogue catalogueOf(const QString& language);

} // namespace alcove::testing
