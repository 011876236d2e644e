#pragma once

#include <QString>

namespace alcove {

/// A piece of notation as rich text in the editor's colours. It belongs to no knowledge base, so a name is a
/// role if it starts in lower case, an individual if `$` stands before it, and otherwise a concept.
QString sampleHtml(const QString& sample);

} // namespace alcove
