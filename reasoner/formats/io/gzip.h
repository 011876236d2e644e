#pragma once

#include "reasoner/base/budget.h"

#include <optional>
#include <string>
#include <string_view>

namespace alcove::formats {

bool isGzipped(std::string_view bytes);

struct Decompressed {
    std::string bytes; ///< After an error, those before it.
    std::optional<Message> error;
};

Decompressed gunzip(std::string_view bytes, Budget& budget);
/// Without a name or a time, so that equal text gives equal bytes.
std::string gzip(std::string_view bytes);

} // namespace alcove::formats
