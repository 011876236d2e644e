// The edit distance with swaps, for a small limit. At the first difference each kind of slip is tried in
// turn, which needs no table and refuses most pairs of words within a few bytes.

#include "reasoner/syntax/advice/spelling_distance.h"

#include <algorithm>

namespace alcove::dl {
namespace {

constexpr bool isSameLetter(char a, char b) {
    return a == b || ((a | ' ') == (b | ' ') && (a | ' ') >= 'a' && (a | ' ') <= 'z');
}

template <std::size_t Slips>
bool areWithin(std::string_view a, std::string_view b) {
    if (a.size() > b.size() + Slips || b.size() > a.size() + Slips)
        return false;
    std::size_t same = 0;
    while (same < a.size() && same < b.size() && isSameLetter(a[same], b[same]))
        ++same;
    if (same == a.size() || same == b.size())
        return true;
    if constexpr (Slips == 0) {
        return false;
    } else {
        const auto restIsWithin = [&](std::size_t inFirst, std::size_t inSecond) {
            return areWithin<Slips - 1>(a.substr(same + inFirst), b.substr(same + inSecond));
        };
        const bool isSwap = same + 1 < std::min(a.size(), b.size()) && isSameLetter(a[same], b[same + 1]) &&
                            isSameLetter(a[same + 1], b[same]);
        return restIsWithin(1, 1) || restIsWithin(1, 0) || restIsWithin(0, 1) ||
               (isSwap && restIsWithin(2, 2));
    }
}

} // namespace

std::size_t spellingDistance(std::string_view first, std::string_view second, std::size_t limit) {
    if (limit >= kMostSlips && !areWithin<kMostSlips>(first, second))
        return kMostSlips + 1;
    if (!areWithin<1>(first, second))
        return 2;
    return areWithin<0>(first, second) ? 0 : 1;
}

} // namespace alcove::dl
