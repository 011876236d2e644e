#include "widgets/panels/authoring/text_search.h"

#include "reasoner/authoring/edits.h"
#include "reasoner/syntax/lex/characters.h"
#include "widgets/workspace/text.h"

namespace alcove {
namespace {

using OnMatch =
    std::function<void(std::uint32_t begin, std::uint32_t end, const QRegularExpressionMatch& match)>;

void forEachMatch(std::string_view text, const SearchPattern& pattern, Budget& budget,
                  const OnMatch& onMatch) {
    const QRegularExpression expression = pattern.compiled();
    if (pattern.text.isEmpty() || !expression.isValid())
        return;
    for (std::size_t start = 0; start < text.size(); start += lineFrom(text, start).size() + 1) {
        budget.check();
        const std::string_view line = lineFrom(text, start);
        std::size_t byte = 0;
        qsizetype unit = 0;
        const auto placeOf = [&](qsizetype wanted) {
            while (unit < wanted && byte < line.size()) {
                const CodePoint next = codePointAt(line, byte);
                byte += next.size;
                unit += QChar::requiresSurrogates(next.value) ? 2 : 1;
            }
            return static_cast<std::uint32_t>(start + byte);
        };
        if (line.starts_with("\uFEFF")) // Qt drops it.
            byte = codePointAt(line, 0).size;
        for (const QRegularExpressionMatch& match : expression.globalMatch(toQString(line))) {
            budget.poll();
            if (const std::uint32_t begin = placeOf(match.capturedStart()); match.capturedLength() > 0)
                onMatch(begin, placeOf(match.capturedEnd()), match);
        }
    }
}

QString expanded(const QString& replacement, const QRegularExpressionMatch& match) {
    QString result;
    for (qsizetype at = 0; at < replacement.size(); ++at) {
        const QChar next =
            replacement[at] == '\\' && at + 1 < replacement.size() ? replacement[at + 1] : QChar();
        const bool escapes = next.isDigit() || next == 'n' || next == '\\';
        result += !escapes         ? replacement[at]
                  : next.isDigit() ? match.captured(next.digitValue())
                  : next == 'n'    ? QString('\n')
                                   : next;
        at += escapes ? 1 : 0;
    }
    return result;
}

} // namespace

QRegularExpression SearchPattern::compiled() const {
    const QString body = isRegularExpression ? text : QRegularExpression::escape(text);
    // The characters of a name: `PG-Student` does not hold the word `Student`.
    return QRegularExpression(
        wholeWords ? R"((?<![\w'])(?<!\w-)(?:)" + body + R"()(?![\w']|-\w))" : body,
        QRegularExpression::UseUnicodePropertiesOption |
            (matchesCase ? QRegularExpression::NoPatternOption : QRegularExpression::CaseInsensitiveOption));
}

Matches findMatches(std::string_view text, const SearchPattern& pattern, Budget& budget) {
    Matches matches;
    forEachMatch(text, pattern, budget,
                 [&](std::uint32_t begin, std::uint32_t end, const QRegularExpressionMatch&) {
                     matches.emplace_back(begin, end);
                 });
    return matches;
}

TextEdits replaceMatches(std::string_view text, const SearchPattern& pattern, const QString& replacement,
                         Budget& budget) {
    TextEdits edits;
    forEachMatch(
        text, pattern, budget,
        [&](std::uint32_t begin, std::uint32_t end, const QRegularExpressionMatch& match) {
            edits.push_back(
                {begin, end,
                 (pattern.isRegularExpression ? expanded(replacement, match) : replacement).toStdString()});
        });
    return edits;
}

} // namespace alcove
