#include "widgets/workspace/text.h"

#include "widgets/workspace/right_to_left.h"

#include <QCoreApplication>

namespace alcove {

QString translated(const Message& message) {
    return toQString(message.render([](const MessageType& type) {
        return QCoreApplication::translate(type.code, type.wording).toStdString();
    }));
}

QString asSentence(const Message& message) {
    QString text = translated(message);
    if (text.isEmpty())
        return text;
    // The case of a user's name matters.
    if (!QCoreApplication::translate(message.type.code, message.type.wording).startsWith('%'))
        text[0] = text[0].toUpper();
    return text.endsWith('.') || text.endsWith('?') ? text : text + '.';
}

QString plainToolTip(const QString& text) {
    constexpr qsizetype kWrapFrom = 70;
    const QString style = text.size() < kWrapFrom ? "pre" : "pre-wrap";
    return text.isEmpty()
               ? text
               : "<p style='white-space:" + style + "'>" + inFormulaOrder(text).toHtmlEscaped() + "</p>";
}

QString shortened(const QString& text, qsizetype length) {
    if (text.size() <= length)
        return text;
    return text.left(text[length - 1].isLowSurrogate() ? length - 2 : length - 1) + u'…';
}

} // namespace alcove
