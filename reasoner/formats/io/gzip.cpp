#include "reasoner/formats/io/gzip.h"

#include "reasoner/formats/text_file.h"

#define ZLIB_CONST
#include <zlib.h>

namespace alcove::formats {
namespace {

constexpr MessageType kGzipTruncated =
    messageType("gzip-truncated", "the compressed file breaks off here; it may not have been copied in full");
constexpr MessageType kGzipDamaged = messageType("gzip-damaged", "the compressed file is damaged");
constexpr MessageType kGzipTooLarge = messageType(
    "gzip-too-large", "the file decompresses to more than %1 MB, which is the limit for a file of its size");

constexpr int kGzipWindowBits = MAX_WBITS + 16;
constexpr std::size_t kInflateStep = 1U << 18U;
// Ontologies shrink to between a tenth and a fiftieth.
constexpr std::size_t kMaxCompressionRatio = 200;
constexpr std::size_t kAlwaysAllowedSize = 32U << 20U;

using StreamGuard = std::unique_ptr<z_stream, int (*)(z_stream*)>;

z_stream streamOver(std::string_view bytes) {
    z_stream stream{};
    stream.next_in = reinterpret_cast<const Bytef*>(bytes.data());
    stream.avail_in = static_cast<uInt>(bytes.size());
    return stream;
}

/// The size that the trailer states, which only serves as a hint.
std::size_t statedSize(std::string_view bytes) {
    std::size_t size = 0;
    for (std::size_t back = 1; back <= 4 && back <= bytes.size(); ++back)
        size = size << 8U | static_cast<unsigned char>(bytes[bytes.size() - back]);
    return size;
}

} // namespace

bool isGzipped(std::string_view bytes) {
    return bytes.starts_with("\x1F\x8B");
}

Decompressed gunzip(std::string_view bytes, Budget& budget) {
    const std::size_t limit =
        std::clamp(bytes.size() * kMaxCompressionRatio, kAlwaysAllowedSize, kMaxTextSize);
    z_stream stream = streamOver(bytes);
    if (inflateInit2(&stream, kGzipWindowBits) != Z_OK)
        throw std::bad_alloc();
    const StreamGuard guard(&stream, inflateEnd);

    std::string out;
    out.reserve(std::min(statedSize(bytes), limit) + kInflateStep);
    for (;;) {
        budget.check();
        const std::size_t done = out.size();
        out.resize(done + kInflateStep);
        stream.next_out = reinterpret_cast<Bytef*>(out.data() + done);
        stream.avail_out = kInflateStep;
        const int status = inflate(&stream, Z_NO_FLUSH);
        out.resize(out.size() - stream.avail_out);
        if (out.size() > limit)
            return {{}, Message{kGzipTooLarge, {limit >> 20U}}};
        if (status == Z_OK)
            continue;
        if (status != Z_STREAM_END)
            return {std::move(out), Message{status == Z_BUF_ERROR ? kGzipTruncated : kGzipDamaged}};
        // Further members may follow, or padding.
        if (bytes.find_first_not_of('\0', bytes.size() - stream.avail_in) == std::string_view::npos)
            return {std::move(out)};
        inflateReset(&stream);
    }
}

std::string gzip(std::string_view bytes) {
    constexpr int kMemoryLevel = 8;
    z_stream stream = streamOver(bytes);
    if (deflateInit2(&stream, Z_DEFAULT_COMPRESSION, Z_DEFLATED, kGzipWindowBits, kMemoryLevel,
                     Z_DEFAULT_STRATEGY) != Z_OK)
        throw std::bad_alloc();
    const StreamGuard guard(&stream, deflateEnd);
    std::string out(deflateBound(&stream, bytes.size()), '\0');
    stream.next_out = reinterpret_cast<Bytef*>(out.data());
    stream.avail_out = static_cast<uInt>(out.size());
    deflate(&stream, Z_FINISH);
    out.resize(stream.total_out);
    return out;
}

} // namespace alcove::formats
