#pragma once

#include "reasoner/base/message.h"

#include <QString>

namespace alcove {

inline QString toQString(std::string_view utf8) {
    return QString::fromUtf8(utf8.data(), static_cast<qsizetype>(utf8.size()));
}

/// In the user's language. Plain text: it may quote the user's own.
QString translated(const Message& message);
/// The same, to stand alone: with a capital and a full stop.
QString asSentence(const Message& message);

/// A tooltip that shows `text` as it is, even where it looks like HTML.
QString plainToolTip(const QString& text);
/// At most `length` characters, the last of them an ellipsis if anything was cut.
QString shortened(const QString& text, qsizetype length);

} // namespace alcove
