#include "reasoner/base/utf8.h"

#include <utf8proc.h>

#include <array>

namespace alcove {

CodePoint codePointAt(std::string_view text, std::size_t at) {
    if (at >= text.size())
        return {};
    if (const auto byte = static_cast<unsigned char>(text[at]); byte < 0x80)
        return {byte, 1};
    utf8proc_int32_t value = 0;
    const utf8proc_ssize_t size =
        utf8proc_iterate(reinterpret_cast<const utf8proc_uint8_t*>(text.data()) + at,
                         static_cast<utf8proc_ssize_t>(text.size() - at), &value);
    return size > 0 ? CodePoint{static_cast<char32_t>(value), static_cast<std::size_t>(size)}
                    : CodePoint{0xFFFD, 1};
}

void appendUtf8(std::string& out, char32_t value) {
    std::array<utf8proc_uint8_t, 4> bytes{};
    const utf8proc_ssize_t size = utf8proc_encode_char(static_cast<utf8proc_int32_t>(value), bytes.data());
    out.append(bytes.begin(), bytes.begin() + size);
}

} // namespace alcove
