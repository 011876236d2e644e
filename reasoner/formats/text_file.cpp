#include "reasoner/formats/text_file.h"

#include "reasoner/formats/characters.h"
#include "reasoner/formats/io/gzip.h"
#include "reasoner/formats/reading.h"

#include <cerrno>
#include <cstring>

#include <iconv.h>

namespace alcove {
namespace {

using namespace formats;
using namespace std::string_view_literals;

constexpr MessageType kNotInEncoding =
    messageType("bytes-not-in-encoding", "the bytes here are not valid %1");
constexpr MessageType kUnknownEncoding = messageType("unknown-encoding", "the encoding %1 is not known");
constexpr MessageType kGuessedEncoding =
    messageType("guessed-encoding",
                "the file is not UTF-8, so it is read as Windows-1252, in which this character is %1");
constexpr MessageType kCannotEncode =
    messageType("cannot-encode", "the encoding %1 cannot hold the character %2");

constexpr std::string_view kUtf8 = "UTF-8";
constexpr std::string_view kFallbackEncoding = "WINDOWS-1252";
constexpr std::string_view kUtf8Mark = "\xEF\xBB\xBF";
/// UTF-32LE comes before UTF-16LE, whose mark starts its own.
constexpr std::array<std::pair<std::string_view, std::string_view>, 5> kByteOrderMarks{
    {{kUtf8Mark, kUtf8},
     {"\xFF\xFE\0\0"sv, "UTF-32LE"},
     {"\0\0\xFE\xFF"sv, "UTF-32BE"},
     {"\xFF\xFE", "UTF-16LE"},
     {"\xFE\xFF", "UTF-16BE"}}};

struct Recoded {
    std::string bytes;
    std::size_t consumed = 0; ///< Less than all of the input where a character could not be converted.
};

/// Gives nothing if an encoding is unknown.
std::optional<Recoded> recode(std::string& input, const std::string& from, const std::string& to,
                              Budget& budget) {
    iconv_t converter = iconv_open(to.c_str(), from.c_str());
    if (reinterpret_cast<std::intptr_t>(converter) == -1)
        return std::nullopt;
    const std::unique_ptr<void, int (*)(iconv_t)> guard(converter, iconv_close);
    Recoded result;
    char* in = input.data();
    std::size_t inLeft = input.size();
    for (bool more = true; more;) {
        budget.check();
        std::array<char, 1U << 14U> buffer{};
        char* out = buffer.data();
        std::size_t outLeft = buffer.size();
        more =
            iconv(converter, &in, &inLeft, &out, &outLeft) == static_cast<std::size_t>(-1) && errno == E2BIG;
        result.bytes.append(buffer.data(), out);
    }
    result.consumed = input.size() - inLeft;
    return result;
}

/// iconv reads the bytes of the backslash and the tilde in Shift_JIS and Johab as their national standards
/// once did, as a currency sign and an overline. In files they mean ASCII, or no path and no IRI would
/// survive. Gives each such sign with its byte.
std::vector<std::pair<std::string, char>> displacedAscii(const std::string& encoding, Budget& budget) {
    std::vector<std::pair<std::string, char>> displaced;
    for (const char byte : {'\\', '~'}) {
        std::string probe(1, byte);
        const std::string sign =
            recode(probe, encoding, std::string(kUtf8), budget).value_or(Recoded()).bytes;
        if (sign == "¥" || sign == "₩" || sign == "‾")
            displaced.emplace_back(sign, byte);
    }
    return displaced;
}

std::string replaced(std::string_view text, std::string_view old, std::string_view replacement) {
    std::string result;
    for (std::size_t at = 0; (at = text.find(old)) != std::string_view::npos;
         text.remove_prefix(at + old.size()))
        result.append(text.substr(0, at)).append(replacement);
    return result.append(text);
}

/// Without a mark, UTF-16 and UTF-32 show in where the zero bytes of ASCII characters fall.
std::string_view wideEncodingOf(std::string_view bytes) {
    const std::string_view sample = bytes.substr(0, 4096);
    std::array<std::size_t, 4> zeros{};
    for (std::size_t at = 0; at < sample.size(); ++at)
        zeros[at % 4] += sample[at] == '\0' ? 1 : 0;
    const std::size_t units = sample.size() / 4;
    if (units > 0 && zeros[3] == units && zeros[2] * 2 > units && zeros[0] * 2 < units)
        return "UTF-32LE";
    if (units > 0 && zeros[0] == units && zeros[1] * 2 > units && zeros[3] * 2 < units)
        return "UTF-32BE";
    const std::size_t even = zeros[0] + zeros[2];
    const std::size_t odd = zeros[1] + zeros[3];
    if (odd * 2 > units && odd > even * 2)
        return "UTF-16LE";
    return even * 2 > units && even > odd * 2 ? "UTF-16BE" : "";
}

std::string_view xmlDeclarationOf(std::string_view text) {
    text = trimmed(text.substr(0, 256));
    return text.starts_with("<?xml ") ? text.substr(0, text.find("?>")) : std::string_view();
}

std::string_view declaredEncoding(std::string_view text) {
    const std::string_view declaration = xmlDeclarationOf(text);
    const std::size_t open = declaration.find_first_of("\"'", declaration.find("encoding"));
    if (open == std::string_view::npos)
        return {};
    const std::string_view name =
        declaration.substr(open + 1, declaration.find(declaration[open], open + 1) - open - 1);
    return isLocalName(name) && std::ranges::all_of(name, isAscii) ? name : std::string_view();
}

struct Utf8Census {
    std::size_t firstInvalid = std::string_view::npos;
    std::size_t invalid = 0;
    std::size_t multibyte = 0;
};

Utf8Census takeCensus(std::string_view text) {
    constexpr std::uint64_t kHighBits = 0x8080'8080'8080'8080;
    Utf8Census census;
    for (std::size_t at = 0; at < text.size();) {
        std::uint64_t word = kHighBits;
        if (at + sizeof word <= text.size())
            std::memcpy(&word, text.data() + at, sizeof word);
        if ((word & kHighBits) == 0) {
            at += sizeof word;
            continue;
        }
        const std::size_t size = firstCharacter(text.substr(at)).size;
        if (size == 0 && census.invalid == 0)
            census.firstInvalid = at;
        // A broken character counts once.
        if (size == 0 && (census.invalid == 0 || !continuesCharacter(text[at]) || isAscii(text[at - 1])))
            ++census.invalid;
        census.multibyte += size > 1 ? 1 : 0;
        at += std::max<std::size_t>(size, 1);
    }
    return census;
}

void detectMarkedEncoding(TextFile& file) {
    for (const auto& [mark, encoding] : kByteOrderMarks) {
        if (file.text.starts_with(mark)) {
            file.storage.encoding = encoding;
            file.storage.byteOrderMark = true;
            return;
        }
    }
    // A declaration that can be read byte by byte is wrong if it claims UTF-16. ASCII is a part of UTF-8.
    const std::string_view declared = declaredEncoding(file.text);
    const std::string lower = lowerCase(declared);
    if (const std::string_view wide = wideEncodingOf(file.text); !wide.empty())
        file.storage.encoding = wide;
    else if (!declared.empty() && !lower.starts_with("utf") && !lower.ends_with("ascii"))
        file.storage.encoding = declared;
}

void convertToUtf8(TextFile& file, Budget& budget) {
    detectMarkedEncoding(file);
    std::string& encoding = file.storage.encoding;
    bool guessed = false;
    if (encoding == kUtf8) {
        const Utf8Census census = takeCensus(file.text);
        if (census.invalid == 0)
            return;
        // Damaged UTF-8 must not pass for a code page, which would garble its sound characters.
        if (file.storage.byteOrderMark || census.multibyte >= census.invalid) {
            file.diagnostics.push_back(errorAt(file.text, census.firstInvalid, {kNotInEncoding, {kUtf8}}));
            return;
        }
        encoding = kFallbackEncoding;
        guessed = true;
    }
    std::optional<Recoded> recoded = recode(file.text, encoding, std::string(kUtf8), budget);
    if (!recoded) {
        file.diagnostics.push_back(errorAt({}, 0, {kUnknownEncoding, {encoding}}));
    } else if (recoded->consumed < file.text.size()) {
        const std::string_view name = guessed ? kUtf8 : encoding;
        file.diagnostics.push_back(errorAt(recoded->bytes, recoded->bytes.size(), {kNotInEncoding, {name}}));
    } else {
        file.text = std::move(recoded->bytes);
        for (const auto& [sign, byte] : displacedAscii(encoding, budget))
            file.text = replaced(file.text, sign, {&byte, 1});
    }
}

void unifyLineEnds(TextFile& file, const std::filesystem::path& path) {
    std::string& text = file.text;
    const std::size_t first = text.find('\r');
    if (first == std::string::npos)
        return;
    const std::size_t lineFeed = text.find('\n');
    const Format format = detectFormat(text, path);
    // In these formats a stray carriage return may be part of a literal.
    if (lineFeed < first
            ? format == Format::Functional || format == Format::Manchester || format == Format::Turtle
            : format == Format::Turtle && lineFeed == text.size() - 1 && text.rfind('\r') + 1 != lineFeed)
        return;
    if (lineFeed > first)
        file.storage.lineEnd = text[first + 1] == '\n' ? LineEnd::CrLf : LineEnd::Cr;
    std::size_t out = first;
    for (std::size_t at = first; at < text.size(); ++at)
        if (text[at] != '\r' || text[at + 1] != '\n')
            text[out++] = text[at] == '\r' ? '\n' : text[at];
    text.resize(out);
}

void warnOfGuessedEncoding(TextFile& file) {
    const std::size_t at = std::ranges::find_if_not(file.text, isAscii) - file.text.begin();
    const std::string character =
        file.text.substr(at, firstCharacter(std::string_view(file.text).substr(at)).size);
    Diagnostic warning = errorAt(file.text, at, {kGuessedEncoding, {character}});
    warning.severity = Severity::Warning;
    warning.span.end += character.size();
    file.diagnostics.push_back(std::move(warning));
}

void declareEncoding(std::string& text, std::string_view encoding) {
    if (encoding.starts_with("UTF-16") || encoding.starts_with("UTF-32"))
        encoding = encoding.substr(0, 6);
    if (const std::string_view declared = declaredEncoding(text); !declared.empty())
        text.replace(declared.data() - text.data(), declared.size(), encoding);
}

} // namespace

TextFile decodeBytes(std::string bytes, const std::filesystem::path& path, Budget& budget) {
    TextFile file{std::move(bytes), formatFromExtension(path).value_or(Format::Dl)};
    if (isGzipped(file.text)) {
        Decompressed plain = gunzip(file.text, budget);
        file.storage.gzipped = true;
        file.text = std::move(plain.bytes);
        if (plain.error)
            file.diagnostics.push_back(errorAt(file.text, file.text.size(), *plain.error));
    }
    const bool declaresCodePage = declaredEncoding(file.text) == kFallbackEncoding;
    if (file.diagnostics.empty())
        convertToUtf8(file, budget);
    // Turtle alone allows a zero byte, in a literal. Its reader refuses any other.
    if (const std::size_t zero = file.text.find('\0'); file.diagnostics.empty() &&
                                                       zero != std::string::npos &&
                                                       detectFormat(file.text, path) != Format::Turtle)
        file.diagnostics.push_back(errorAt(file.text, zero, {kNotText}));
    if (!file.diagnostics.empty()) {
        file.text = {};
        return file;
    }
    std::size_t marks = 0;
    while (std::string_view(file.text).substr(marks).starts_with(kUtf8Mark))
        marks += kUtf8Mark.size();
    file.text.erase(0, marks);
    unifyLineEnds(file, path);
    file.format = detectFormat(file.text, path);
    if (file.storage.encoding == kFallbackEncoding && !declaresCodePage)
        warnOfGuessedEncoding(file);
    return file;
}

EncodedText encodeText(std::string text, const Storage& storage) {
    Budget budget;
    declareEncoding(text, storage.encoding);
    if (storage.encoding != kUtf8) {
        // A sign that shares its byte with ASCII would come back as that.
        std::size_t ambiguous = text.size();
        for (const auto& [sign, byte] : displacedAscii(storage.encoding, budget))
            ambiguous = std::min(ambiguous, text.find(sign));
        // A trial on the text as the caller knows it, so that the error has the right place.
        const std::optional<Recoded> trial = recode(text, std::string(kUtf8), storage.encoding, budget);
        if (!trial)
            return {{}, errorAt({}, 0, {kUnknownEncoding, {storage.encoding}})};
        if (const std::size_t at = std::min(trial->consumed, ambiguous); at < text.size()) {
            const std::string character =
                text.substr(at, firstCharacter(std::string_view(text).substr(at)).size);
            return {{}, errorAt(text, at, {kCannotEncode, {storage.encoding, character}})};
        }
    }
    if (storage.lineEnd != LineEnd::Lf)
        text = replaced(text, "\n", storage.lineEnd == LineEnd::CrLf ? "\r\n" : "\r");
    if (storage.byteOrderMark && storage.encoding.starts_with("UTF"))
        text.insert(0, kUtf8Mark);
    if (storage.encoding != kUtf8)
        text = recode(text, std::string(kUtf8), storage.encoding, budget).value_or(Recoded()).bytes;
    return {storage.gzipped ? gzip(text) : std::move(text)};
}

} // namespace alcove
