#pragma once

#include "reasoner/kb/message.h"

#include <filesystem>
#include <optional>
#include <string_view>

namespace alcove {

/// Notes in catalog-v001.xml beside `document` that `importIri` is the file `located`.
/// The rest of the catalog stays as it is. Returns why that failed, if it did.
[[nodiscard]] std::optional<Message> rememberImport(const std::filesystem::path& document,
                                                    std::string_view importIri,
                                                    const std::filesystem::path& located);

} // namespace alcove
