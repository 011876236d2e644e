#pragma once

#include "reasoner/kb/terms.h"

#include <absl/container/inlined_vector.h>

#include <span>
#include <vector>

namespace alcove {

/// Calls `visit` on the root and on everything in it, arguments first, skipping whatever `isDone`.
/// `visit` is expected to make its term done, so that shared parts are visited once.
template <typename IsDone, typename Visit>
void visitBottomUp(const Terms& terms, Term root, IsDone&& isDone, Visit&& visit) {
    if (isDone(root))
        return;
    struct Frame {
        Term term;
        std::uint32_t next;
    };
    absl::InlinedVector<Frame, 16> stack{{root, 0}};
    while (!stack.empty()) {
        const Term term = stack.back().term;
        const std::span<const Term> arguments = terms.arguments(term);
        if (stack.back().next == arguments.size()) {
            stack.pop_back();
            visit(term);
        } else if (const Term argument = arguments[stack.back().next++]; !isDone(argument)) {
            stack.push_back({argument, 0});
        }
    }
}

/// The roots and everything in them, each once, arguments before the terms that hold them.
std::vector<Term> subterms(const Terms& terms, std::span<const Term> roots);
inline std::vector<Term> subterms(const Terms& terms, Term root) {
    return subterms(terms, std::span(&root, 1));
}

} // namespace alcove
