#include "widgets/panels/gallery/sample.h"

#include "reasoner/syntax/lexer.h"
#include "widgets/theme/theme.h"
#include "widgets/workspace/text.h"

namespace alcove {
namespace {

QString styleOfSampleToken(TokenType type, const QString& written, bool isIndividual) {
    const auto in = [](const QColor& color) { return "color:" + color.name(); };
    if (type == TokenType::Word && isIndividual)
        return in(colors().individual) + ";font-weight:bold";
    if (type == TokenType::Word)
        return written[0].isLower() ? in(colors().role) + ";font-style:italic" : in(colors().conceptName);
    if (type == TokenType::Number || type == TokenType::String || isName(type))
        return in(colors().literal);
    if (startsQuery(type))
        return in(colors().accent);
    return in(type == TokenType::Comment ? colors().muted : colors().text);
}

} // namespace

QString sampleHtml(const QString& sample) {
    const std::string text = sample.toStdString();
    QString html;
    std::uint32_t done = 0;
    bool isIndividual = false;
    for (const Token& token : tokenizeLine(text, Prefixes())) {
        html += QString(token.begin - done, ' ');
        done = token.end;
        const QString written = toQString(token.in(text));
        if (written != "$")
            html += "<span style='" + styleOfSampleToken(token.type, written, isIndividual) + "'>" +
                    written.toHtmlEscaped() + "</span>";
        isIndividual = written == "$";
    }
    return "<span style=\"white-space:pre; font-family:'" + codeFont().family() + "'\">" + html + "</span>";
}

} // namespace alcove
