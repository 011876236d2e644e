#pragma once

#include "reasoner/base/message.h"

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

namespace alcove {

/// A range of one source's decoded UTF-8 text.
struct Span {
    std::uint32_t source = 0; ///< Index into `KnowledgeBase::sources`; 0 is the file that was opened.
    std::uint32_t begin = 0;  ///< In bytes.
    std::uint32_t end = 0;
    std::uint32_t line = 1;   ///< Of `begin`, from 1.
    std::uint32_t column = 1; ///< Of `begin`, from 1, in code points.

    friend bool operator==(const Span&, const Span&) = default;
};

enum class Severity : std::uint8_t { Error, Warning, Note };

struct Diagnostic {
    /// What was probably meant: `text` in place of the bytes from `begin` to `end` of the span's source.
    struct Fix {
        Message title;
        std::uint32_t begin = 0;
        std::uint32_t end = 0;
        std::string text;
    };

    Severity severity = Severity::Error;
    Span span;
    Message message;
    /// Something that may have logical meaning is missing from the reasoning, so no "no" is sure.
    bool leavesOut = false;
    /// The other places that share in the cause.
    std::vector<Span> related;
    /// Alternatives, the likeliest first. Only .dl text and questions have any.
    std::vector<Fix> fixes;
};

inline bool hasErrors(std::span<const Diagnostic> diagnostics) {
    return std::ranges::any_of(diagnostics,
                               [](const Diagnostic& d) { return d.severity == Severity::Error; });
}

} // namespace alcove
