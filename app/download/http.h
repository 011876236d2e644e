#pragma once

#include "reasoner/base/budget.h"

#include <cstdint>

namespace alcove::download {

/// Of one transfer, with its redirects.
struct TransferLimits {
    std::uint32_t megabytes = 512; ///< Once a compressed transfer is unpacked.
    std::uint32_t seconds = 600;
};

struct HttpReply {
    std::string body;
    std::string address; ///< Where the redirects ended.
    std::optional<Message> failure;
};

/// Whether it starts with http:// or https://.
bool isWebAddress(std::string_view iri);
/// The IRI as it is sent: without its fragment, and with all escaped that is not visible ASCII.
std::string addressOf(std::string_view iri);

/// Gets a web address, preferring the given media types. Throws `Interrupted` when the budget ends.
HttpReply httpGet(const std::string& address, const std::string& accepted, const TransferLimits& limits,
                  Budget& budget);

} // namespace alcove::download
