#pragma once

#include <concepts>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace alcove {

/// A stable code, and the English wording with %1 to %9 for the arguments.
struct MessageType {
    const char* code = "";
    const char* wording = "";
};

/// Declare every message through this function, with two string literals: lupdate collects its calls,
/// taking the code as the translation context.
constexpr MessageType messageType(const char* code, const char* wording) {
    return {code, wording};
}

/// The user's own text or a number, shown as it is, or else a phrase to translate.
struct MessageArgument {
    MessageArgument(std::string value) : text(std::move(value)) {}
    MessageArgument(std::string_view value) : text(value) {}
    MessageArgument(const char* value) : text(value) {}
    MessageArgument(MessageType value) : phrase(value) {}
    template <std::integral Number>
    MessageArgument(Number value) : text(std::to_string(value)) {}

    std::string text;
    MessageType phrase;
};

struct Message {
    using Translator = std::function<std::string(const MessageType&)>;

    MessageType type;
    std::vector<MessageArgument> arguments;

    [[nodiscard]] bool empty() const { return code().empty(); }
    [[nodiscard]] std::string_view code() const { return type.code; }
    [[nodiscard]] std::string english() const;
    /// Fills in the arguments in one pass, so a "%2" inside one stays as it is.
    [[nodiscard]] std::string render(const Translator& translate) const;
};

} // namespace alcove
