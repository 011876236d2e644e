#pragma once

#include "reasoner/base/message.h"

#include <cstdint>
#include <optional>

namespace alcove {

enum class Verdict : std::uint8_t { Yes, No, Unknown };

struct Answer {
    Verdict verdict = Verdict::Unknown;
    Message reason; ///< Why it is unknown.

    static Answer of(bool yes) { return {yes ? Verdict::Yes : Verdict::No, {}}; }
    static Answer unknown(Message reason) { return {Verdict::Unknown, std::move(reason)}; }
};

/// A result, or the reason why there is none.
template <typename Value>
struct Outcome {
    std::optional<Value> value;
    Message reason;
};

} // namespace alcove
