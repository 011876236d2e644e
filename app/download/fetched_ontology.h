#pragma once

#include "app/download/http.h"

namespace alcove::download {

/// What a server sent, as it is to be stored.
struct FetchedOntology {
    std::string bytes;
    std::string stem;      ///< Safe as the start of a file's name.
    std::string extension; ///< Of its format, with the dot.
    std::string address;   ///< Where the redirects ended.
    std::optional<Message> failure;
};

/// Gets an address, and makes sure that what comes is an ontology that Alcove can read.
FetchedOntology fetchOntology(const std::string& address, const TransferLimits& limits, Budget& budget);

} // namespace alcove::download
