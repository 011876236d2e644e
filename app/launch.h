#pragma once

namespace alcove {

/// The whole of the program `alcove`. Returns its exit status.
int launch(int argc, char** argv);

/// Those of the user's language where they exist, and always the English plural forms.
void installTranslations();

} // namespace alcove
