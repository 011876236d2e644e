#pragma once

#include <QString>

#include <vector>

namespace alcove {

struct Language {
    QString code;  ///< Such as "de". Empty for the system's language.
    QString title; ///< In that language, for those who read no other.
};

/// The system's language, and then one for each catalogue in translations/.
std::vector<Language> languages();

/// Translates the texts that are made from now on, Qt's own too. An empty code follows the locale.
void installTranslations(const QString& code = {});

} // namespace alcove
