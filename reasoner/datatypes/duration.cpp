// In XML Schema 1.1 a duration is a number of months and a number of seconds, since neither converts into the
// other. So P1Y is P12M and P1D is PT24H, but P1M is no number of days.

#include "reasoner/datatypes/duration.h"

namespace alcove::data {
namespace {

/// Adds the number before `mark`, in the given units, if the text goes on with one.
void addComponent(std::string_view& text, char mark, long units, mpq_class& sum) {
    const std::size_t end = text.find_first_not_of(mark == 'S' ? "0123456789." : "0123456789");
    if (end == std::string_view::npos || text[end] != mark)
        return;
    if (const std::optional<Value> number = parseDecimal(text.substr(0, end))) {
        sum += number->position * units;
        text.remove_prefix(end + 1);
    }
}

} // namespace

std::optional<Value> parseDuration(std::string_view text) {
    text = trimmed(text);
    const bool isNegative = text.starts_with('-');
    text.remove_prefix(isNegative ? 1 : 0);
    if (!text.starts_with('P') || text.ends_with('P') || text.ends_with('T'))
        return std::nullopt;
    text.remove_prefix(1);
    mpq_class months;
    mpq_class seconds;
    addComponent(text, 'Y', 12, months);
    addComponent(text, 'M', 1, months);
    addComponent(text, 'D', 24L * 60 * 60, seconds);
    if (text.starts_with('T')) {
        text.remove_prefix(1);
        addComponent(text, 'H', 60L * 60, seconds);
        addComponent(text, 'M', 60, seconds);
        addComponent(text, 'S', 1, seconds);
    }
    if (!text.empty())
        return std::nullopt;
    if (isNegative) {
        months = -months;
        seconds = -seconds;
    }
    if (months == 0)
        return Value{Space::Seconds, seconds};
    if (seconds == 0)
        return Value{Space::Months, months};
    return Value{.space = Space::MonthsAndSeconds, .position = seconds, .word = decode(months.get_str())};
}

std::optional<Value> parseDayTimeDuration(std::string_view text) {
    const bool hasMonths = text.substr(0, text.find('T')).find_first_of("YM") != std::string_view::npos;
    return hasMonths ? std::nullopt : parseDuration(text);
}

std::optional<Value> parseYearMonthDuration(std::string_view text) {
    return text.find_first_of("DT") != std::string_view::npos ? std::nullopt : parseDuration(text);
}

} // namespace alcove::data
