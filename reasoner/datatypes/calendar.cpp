#include "reasoner/datatypes/calendar.h"

#include "reasoner/syntax/lex/characters.h"

#include <algorithm>
#include <chrono>

namespace alcove::data {
namespace {

constexpr int kZoneCount = 2 * kWidestZone + 1;
constexpr int kMinutesPerDay = 24 * 60;
/// Years are compared only with years, and months with months, so any length that no time zone can bridge
/// gives the same order. Recurring days get that length too, and so their ranks only tell them apart.
constexpr int kMinutesPerYear = 365 * kMinutesPerDay;

/// For a discrete space of the calendar. Each is followed by its zoned twin.
bool isZoned(Space space) {
    return (static_cast<int>(space) - static_cast<int>(Space::Date)) % 2 == 1;
}

int minutesPerStep(Space space) {
    return space == Space::Date || space == Space::ZonedDate ? kMinutesPerDay : kMinutesPerYear;
}

/// Reads the fields of a lexical form. After a failure, its results mean nothing.
class MomentReader {
public:
    explicit MomentReader(std::string_view text) : rest_(text) {}

    [[nodiscard]] bool succeeded() const { return sound_ && rest_.empty(); }
    void expect(char c) { sound_ &= accept(c); }

    mpz_class year() {
        const int sign = accept('-') ? -1 : 1;
        const std::string_view digits = takeDigits();
        sound_ &= digits.size() == 4 || (digits.size() > 4 && digits.front() != '0');
        return sound_ ? mpz_class(mpz_class(std::string(digits), 10) * sign) : mpz_class(0);
    }

    mpz_class days() {
        // The calendar repeats every 400 years, which brings any year within reach of <chrono>.
        constexpr int kYearsPerCycle = 400;
        constexpr int kDaysPerCycle = 146'097;
        const mpz_class whole = year();
        const mpz_class cycles = floorOf(mpq_class(whole) / kYearsPerCycle);
        const std::chrono::year inCycle(
            static_cast<int>(mpz_class(whole - cycles * kYearsPerCycle).get_si()));
        expect('-');
        const int month = field(12);
        expect('-');
        const std::chrono::year_month_day date = inCycle / month / field(31);
        sound_ &= date.ok();
        return sound_ ? mpz_class(cycles * kDaysPerCycle +
                                  std::chrono::sys_days(date).time_since_epoch().count())
                      : mpz_class(0);
    }

    /// From 0.
    int month() {
        const int number = field(12);
        sound_ &= number > 0;
        return number - 1;
    }

    /// From 0, in a leap year.
    int dayOfYear(int monthFromZero) {
        constexpr std::chrono::year kLeapYear(1972);
        const std::chrono::year_month_day date = kLeapYear / (monthFromZero + 1) / field(31);
        sound_ &= date.ok();
        return sound_ ? static_cast<int>(
                            (std::chrono::sys_days(date) - std::chrono::sys_days(kLeapYear / 1 / 1)).count())
                      : 0;
    }

    mpq_class secondsOfDay() {
        const int minutes = hoursAndMinutes();
        expect(':');
        mpq_class seconds = minutes * 60 + field(59);
        if (accept('.')) {
            const std::optional<Value> fraction = parseDecimal("." + std::string(takeDigits()));
            sound_ &= fraction.has_value();
            seconds += fraction ? fraction->position : 0;
        }
        sound_ &= seconds <= kSecondsPerDay;
        return seconds;
    }

    std::optional<int> zone() {
        if (accept('Z'))
            return 0;
        const bool isWest = accept('-');
        if (!isWest && !accept('+'))
            return std::nullopt;
        const int minutes = hoursAndMinutes();
        sound_ &= minutes <= kWidestZone;
        return isWest ? -minutes : minutes;
    }

private:
    bool accept(char c) {
        const bool found = rest_.starts_with(c);
        rest_.remove_prefix(found ? 1 : 0);
        return found;
    }

    std::string_view takeDigits() {
        const std::string_view digits(rest_.begin(), std::ranges::find_if_not(rest_, isAsciiDigit));
        rest_.remove_prefix(digits.size());
        return digits;
    }

    int field(int largest) {
        const std::string_view digits = takeDigits();
        const int number = digits.size() == 2 ? (digits[0] - '0') * 10 + (digits[1] - '0') : largest + 1;
        sound_ &= number <= largest;
        return number;
    }

    int hoursAndMinutes() {
        const int hours = field(24);
        expect(':');
        return hours * 60 + field(59);
    }

    std::string_view rest_;
    bool sound_ = true;
};

/// For the types that XML Schema names with a g, the number of the year, month or day.
mpz_class readPeriod(Space unzoned, MomentReader& reader) {
    if (unzoned == Space::Year)
        return reader.year();
    if (unzoned == Space::YearMonth) {
        const mpz_class year = reader.year();
        reader.expect('-');
        return year * 12 + reader.month();
    }
    reader.expect('-');
    reader.expect('-');
    const int month = unzoned == Space::Day ? 0 : reader.month();
    if (unzoned == Space::Month)
        return month;
    reader.expect('-');
    return reader.dayOfYear(month);
}

} // namespace

std::optional<Moment> parseMoment(Space unzoned, std::string_view text) {
    MomentReader reader(trimmed(text));
    Moment moment{unzoned};
    if (unzoned == Space::DateTime || unzoned == Space::Date)
        moment.seconds = reader.days() * kSecondsPerDay;
    else if (unzoned != Space::Time)
        moment.seconds = readPeriod(unzoned, reader) * kMinutesPerYear * 60;
    if (unzoned == Space::DateTime)
        reader.expect('T');
    if (unzoned == Space::DateTime || unzoned == Space::Time)
        moment.seconds += reader.secondsOfDay();
    if (unzoned == Space::Time && moment.seconds == kSecondsPerDay)
        moment.seconds = 0;
    moment.zone = reader.zone();
    moment.seconds -= moment.zone.value_or(0) * 60;
    return reader.succeeded() ? std::optional(std::move(moment)) : std::nullopt;
}

Value valueOf(const Moment& moment) {
    const Space space = moment.zone ? zonedTwinOf(moment.unzoned) : moment.unzoned;
    const int zone = moment.zone.value_or(0);
    if (!isDiscrete(space))
        return {space, moment.seconds, zone};
    // A day in the far east starts together with the day before in the far west, and is ranked after it.
    const bool isSecondAtInstant = zone - minutesPerStep(space) >= -kWidestZone;
    return {space, mpz_class(firstRankFrom(space, floorOf(moment.seconds)) + (isSecondAtInstant ? 1 : 0))};
}

int countOfRecurring(Space space) {
    const int periods = space <= Space::ZonedMonth ? 12 : space <= Space::ZonedMonthDay ? 366 : 31;
    return periods * (isZoned(space) ? kZoneCount : 1);
}

mpz_class firstRankFrom(Space space, const mpz_class& seconds) {
    const int step = minutesPerStep(space);
    const mpz_class minute = -floorOf(mpq_class(-seconds) / 60);
    const mpz_class steps = floorOf(mpq_class(minute) / step);
    const auto rest = static_cast<int>(mpz_class(minute - steps * step).get_si());
    if (!isZoned(space))
        return steps + (rest > 0 ? 1 : 0);
    // The zones in which this day or year has begun, and those in which the next has.
    return steps * kZoneCount + std::min(kWidestZone + rest, kZoneCount) +
           std::max(kWidestZone + rest - step, 0);
}

} // namespace alcove::data
