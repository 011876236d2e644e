#include "reasoner/formats/io/file_metadata.h"

#include <map>
#include <optional>

#include <linux/limits.h>
#include <sys/xattr.h>

namespace alcove::formats {
namespace {

/// An ACL is one of these.
using ExtendedAttributes = std::map<std::string, std::string>;

/// These vouch for the old contents, and the system drops or renews them at any write.
bool belongsToContents(std::string_view name) {
    return name == "security.capability" || name == "security.ima" || name == "security.evm";
}

template <typename List, typename Get>
std::optional<ExtendedAttributes> readExtendedAttributes(List list, Get get) {
    ExtendedAttributes attributes;
    std::string names(XATTR_LIST_MAX, '\0');
    const ssize_t size = list(names.data(), names.size());
    if (size < 0)
        return errno == ENOTSUP ? std::optional(attributes) : std::nullopt;
    std::string value(XATTR_SIZE_MAX, '\0');
    for (ssize_t at = 0; at < size;) {
        const std::string name = names.c_str() + at;
        at += std::ssize(name) + 1;
        if (belongsToContents(name))
            continue;
        const ssize_t length = get(name.c_str(), value.data(), value.size());
        if (length < 0)
            return std::nullopt;
        attributes.emplace(name, value.substr(0, length));
    }
    return attributes;
}

bool copyExtendedAttributes(const char* original, int copy) {
    const std::optional<ExtendedAttributes> wanted =
        readExtendedAttributes([&](auto... rest) { return listxattr(original, rest...); },
                               [&](auto... rest) { return getxattr(original, rest...); });
    const std::optional<ExtendedAttributes> inherited =
        readExtendedAttributes([&](auto... rest) { return flistxattr(copy, rest...); },
                               [&](auto... rest) { return fgetxattr(copy, rest...); });
    if (!wanted || !inherited)
        return false;
    for (const auto& [name, value] : *inherited)
        if (!wanted->contains(name) && fremovexattr(copy, name.c_str()) != 0)
            return false;
    for (const auto& [name, value] : *wanted) {
        const auto present = inherited->find(name);
        if ((present == inherited->end() || present->second != value) &&
            fsetxattr(copy, name.c_str(), value.data(), value.size(), 0) != 0)
            return false;
    }
    return true;
}

} // namespace

bool copyMetadata(const std::filesystem::path& original, const struct stat& status, const Descriptor& copy) {
    // The mode comes last, because a change of owner clears a part of it.
    struct stat own {};
    return fstat(copy.get(), &own) == 0 &&
           ((own.st_uid == status.st_uid && own.st_gid == status.st_gid) ||
            fchown(copy.get(), status.st_uid, status.st_gid) == 0) &&
           copyExtendedAttributes(original.c_str(), copy.get()) &&
           (fchmod(copy.get(), status.st_mode & 07777U) == 0 || own.st_mode == status.st_mode);
}

} // namespace alcove::formats
