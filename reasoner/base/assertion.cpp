#include "reasoner/base/assertion.h"

#include <cstdio>
#include <cstdlib>

namespace alcove {

void failAssertion(const char* condition, const char* file, int line) {
    std::fprintf(stderr, "%s:%d: this invariant does not hold: %s\n", file, line, condition);
    std::abort();
}

} // namespace alcove
