// Unicode's bidirectional algorithm lets what stands between two right-to-left words take their direction.
// That suits prose, but it would swap the sides of an inclusion between Hebrew names, and the arguments of a
// role. So formulas run from the left, and only the runs that are found here are turned round.

#include "widgets/workspace/right_to_left.h"

#include <QRegularExpression>

namespace alcove {
namespace {

QString rightToLeftLetters() {
    QString ranges;
    for (const auto& [first, last] : kRightToLeftBlocks)
        ranges += QString(R"(\x{%1}-\x{%2})").arg(uint{first}, 0, 16).arg(uint{last}, 0, 16);
    return ranges;
}

QRegularExpression patternOfRun(RunExtent extent) {
    const QString word = QString(R"([%1][%1\p{M}\p{Nd}_\x{200C}\x{200D}]*+)").arg(rightToLeftLetters());
    const auto joinedBy = [&](const QString& gap) { return word + "(?:" + gap + word + ")*+"; };
    const QString phrase = joinedBy(R"([\p{Zs}\p{Pd}0-9'’]++)");
    // Within brackets a comma may part arguments, even in a comment.
    const QString sentence =
        "(?<=[({])" + phrase + '|' + joinedBy(R"((?:[.,:;!?](?= )|[\p{Zs}\p{Pd}0-9'’"](?!: ))++)");
    return QRegularExpression(extent == RunExtent::Word     ? word
                              : extent == RunExtent::Phrase ? phrase
                                                            : sentence);
}

} // namespace

bool hasRightToLeft(const QString& text) {
    static const QRegularExpression kLetter('[' + rightToLeftLetters() + ']');
    return text.contains(kLetter);
}

std::vector<std::pair<qsizetype, qsizetype>> rightToLeftRuns(const QString& text, RunExtent extent) {
    static const std::array kPatterns{patternOfRun(RunExtent::Word), patternOfRun(RunExtent::Phrase),
                                      patternOfRun(RunExtent::Sentence)};
    std::vector<std::pair<qsizetype, qsizetype>> runs;
    for (const QRegularExpressionMatch& run :
         kPatterns.at(static_cast<std::size_t>(extent)).globalMatch(text))
        runs.emplace_back(run.capturedStart(), run.capturedEnd());
    return runs;
}

QString inFormulaOrder(const QString& text) {
    constexpr QChar kLeftToRightMark(0x200E);
    QString marked;
    qsizetype done = 0;
    for (const auto& [begin, end] : rightToLeftRuns(text, RunExtent::Phrase)) {
        marked +=
            text.mid(done, begin - done) + kLeftToRightMark + text.mid(begin, end - begin) + kLeftToRightMark;
        done = end;
    }
    return marked + text.mid(done);
}

} // namespace alcove
