#include "reasoner/kb/traversal.h"

#include <absl/container/flat_hash_set.h>

namespace alcove {

std::vector<Term> subterms(const Terms& terms, std::span<const Term> roots) {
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
