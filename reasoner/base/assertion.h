#pragma once

namespace alcove {

/// Off by default. The tests turn them on before any reasoning starts, and so check the very build that is
/// shipped.
inline bool assertionsAreOn = false;

[[noreturn, gnu::cold]] void failAssertion(const char* condition, const char* file, int line);

} // namespace alcove

/// States an invariant. The condition is evaluated only while assertions are on, and must have no side
/// effect.
#define ALCOVE_ASSERT(...)                                                                                   \
    (__builtin_expect(::alcove::assertionsAreOn, false) && !(__VA_ARGS__)                                    \
         ? ::alcove::failAssertion(#__VA_ARGS__, __FILE__, __LINE__)                                         \
         : void())
