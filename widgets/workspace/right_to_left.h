#pragma once

#include <QString>

#include <array>
#include <vector>

namespace alcove {

/// The blocks of Unicode whose scripts run from right to left, and the right-to-left mark.
constexpr std::array<std::pair<char32_t, char32_t>, 6> kRightToLeftBlocks{{{0x0590, 0x08FF},
                                                                           {0x200F, 0x200F},
                                                                           {0xFB1D, 0xFDFF},
                                                                           {0xFE70, 0xFEFC},
                                                                           {0x10800, 0x10FFF},
                                                                           {0x1E800, 0x1EFFF}}};

bool hasRightToLeft(const QString& text);

/// How far one run of right-to-left text may reach. None reaches over a symbol or a bracket.
enum class RunExtent : unsigned char {
    Word,
    Phrase,  ///< Over spaces and hyphens, as a label does.
    Sentence ///< Over punctuation too.
};

/// The begin and end of each.
std::vector<std::pair<qsizetype, qsizetype>> rightToLeftRuns(const QString& text, RunExtent extent);

/// For showing a formula, or words about one, as plain text or HTML. Each right-to-left name reads from the
/// right, but the names keep their order from the left.
QString inFormulaOrder(const QString& text);

} // namespace alcove
