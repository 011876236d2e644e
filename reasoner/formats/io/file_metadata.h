#pragma once

#include "reasoner/formats/io/descriptor.h"

#include <filesystem>

#include <sys/stat.h>

namespace alcove::formats {

/// Gives `copy` the owner, group, mode, ACL and extended attributes of the file at `original`, whose status
/// is given. False if this user or this file system cannot set one of them.
bool copyMetadata(const std::filesystem::path& original, const struct stat& status, const Descriptor& copy);

} // namespace alcove::formats
