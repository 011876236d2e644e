#include "reasoner/base/message.h"

namespace alcove {

std::string Message::english() const {
    return render([](const MessageType& phrase) { return std::string(phrase.wording); });
}

std::string Message::render(const Translator& translate) const {
    const std::string wording = translate(type);
    std::string text;
    for (std::size_t at = 0; at < wording.size(); ++at) {
        const auto position = static_cast<std::size_t>(wording[at + 1] - '1');
        if (wording[at] != '%' || position >= arguments.size()) {
            text += wording[at];
            continue;
        }
        const MessageArgument& argument = arguments[position];
        text += *argument.phrase.code == '\0' ? argument.text : translate(argument.phrase);
        ++at;
    }
    return text;
}

} // namespace alcove
