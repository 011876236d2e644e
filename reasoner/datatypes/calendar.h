#pragma once

#include "reasoner/datatypes/value.h"

namespace alcove::data {

/// Time zones reach this many minutes to either side.
inline constexpr int kWidestZone = 14 * 60;
inline constexpr int kSecondsPerDay = 24 * 60 * 60;

/// A date, a time or both, placed on the time line of its type.
struct Moment {
    Space unzoned = Space::DateTime; ///< The space of its type's values without a time zone.
    mpq_class seconds;               ///< In UTC, or in local time if it has no zone.
    std::optional<int> zone;
};

constexpr Space zonedTwinOf(Space unzoned) {
    return static_cast<Space>(static_cast<int>(unzoned) + 1);
}

/// `unzoned` names the type, from `DateTime` to `Day`.
std::optional<Moment> parseMoment(Space unzoned, std::string_view text);
Value valueOf(const Moment& moment);

/// How many values a space of months or days within a year has, zones included. Their ranks start at 0.
int countOfRecurring(Space space);

/// In a space of dates or years, the rank of the first value that does not start before that second.
mpz_class firstRankFrom(Space space, const mpz_class& seconds);

} // namespace alcove::data
