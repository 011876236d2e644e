#include "reasoner/kb/traversal.h"

#include <absl/container/flat_hash_set.h>

namespace alcove {
namespace {

constexpr std::size_t kRootsWorthASweep = 4000;

/// Arguments have the smaller ids, so one pass down the store finds all, and reads memory in its order.
std::vector<Term> subtermsBySweep(const Terms& terms, std::span<const Term> roots) {
    constexpr std::uint32_t kBits = 64;
    std::vector<std::uint64_t> wanted(terms.size() / kBits + 1);
    const auto want = [&](Term term) { wanted[indexOf(term) / kBits] |= 1ULL << (indexOf(term) % kBits); };
    std::ranges::for_each(roots, want);
    std::vector<Term> found;
    found.reserve(roots.size() * 2);
    for (auto word = static_cast<std::uint32_t>(wanted.size()); word-- > 0;) {
        while (wanted[word] != 0) {
            const auto bit = static_cast<std::uint32_t>(std::bit_width(wanted[word])) - 1;
            wanted[word] ^= 1ULL << bit;
            std::ranges::for_each(terms.arguments(found.emplace_back(Term{word * kBits + bit})), want);
        }
    }
    std::ranges::reverse(found);
    return found;
}

} // namespace

std::vector<Term> subterms(const Terms& terms, std::span<const Term> roots) {
    if (roots.size() > kRootsWorthASweep)
        return subtermsBySweep(terms, roots);
    // A bit for each term of the store pays off only when the roots cover a fair part of it.
    const bool dense = roots.size() * 512 > terms.size();
    std::vector<bool> seenBits(dense ? terms.size() : 0);
    absl::flat_hash_set<Term> seenSet;
    std::vector<Term> found;
    for (const Term root : roots)
        visitBottomUp(
            terms, root,
            [&](Term term) -> bool { return dense ? seenBits[indexOf(term)] : seenSet.contains(term); },
            [&](Term term) {
                if (dense)
                    seenBits[indexOf(term)] = true;
                else
                    seenSet.insert(term);
                found.push_back(term);
            });
    return found;
}

} // namespace alcove
