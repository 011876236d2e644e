#pragma once

#include "reasoner/datatypes/value.h"

namespace alcove::data {

// Each gives nothing if the text is no lexical form of its type.

std::optional<Value> parseDuration(std::string_view text);
std::optional<Value> parseDayTimeDuration(std::string_view text);
std::optional<Value> parseYearMonthDuration(std::string_view text);

} // namespace alcove::data
