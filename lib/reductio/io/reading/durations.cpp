#include "reductio/io/reading/durations.hpp"

#include <algorithm>
#include <array>
#include <string>

#include "reductio/core/arithmetic.hpp"
#include "reductio/io/document.hpp"
#include "reductio/io/reading/text.hpp"

namespace reductio::reading {
namespace {

constexpr Value second = 1000;
constexpr Value minute = 60 * second;
constexpr Value hour = 60 * minute;
constexpr Value day = 24 * hour;
constexpr std::array units{day, hour, minute, second, Value{1}};
constexpr std::array unit_names{"days", "hours", "minutes", "seconds", "milliseconds"};
/// Lengths are counted in milliseconds with this many decimals.
constexpr int tick_places = 9;

Value unit_called(std::string_view word) {
    if (is_one_of(word, {"d", "day", "days"})) return day;
    if (is_one_of(word, {"h", "hr", "hrs", "hour", "hours", "std"})) return hour;
    if (is_one_of(word, {"m", "min", "mins", "minute", "minutes"})) return minute;
    if (is_one_of(word, {"s", "sec", "secs", "second", "seconds"})) return second;
    return is_one_of(word, {"ms", "msec", "milliseconds"}) ? 1 : 0;
}

template <class Test>
std::string_view take_while(std::string_view& text, Test test) {
    const std::string_view taken{text.begin(), std::ranges::find_if_not(text, test)};
    text = trimmed(text.substr(taken.size()));
    return taken;
}

struct Length {
    Wide ticks = 0;
    /// The smallest unit that is written out.
    Value unit = 0;
    bool has_days = false;
    /// Whether it is `A:BB`, here taken for hours and minutes.
    bool two_parts = false;

    bool add(std::string_view digits, Value size, char mark) {
        auto number = parse_decimal(digits, mark == 0 ? '.' : mark);
        if (mark == 0 && digits.find(',') != std::string_view::npos) {
            number = number ? std::nullopt : parse_decimal(digits, ',');
        }
        if (!number || number->places > tick_places || number->digits > max_total) return false;
        ticks += Wide{number->digits} * size * power_of_ten(tick_places - number->places);
        return true;
    }
};

bool is_in_number(char c) { return is_digit(c) || c == '.' || c == ','; }

/// Takes all of `1:30`, `1:30:15` or `1:30 h`.
bool take_colons(std::string_view text, char mark, Length& length) {
    Value size = hour;
    for (;; size /= 60) {
        const std::string_view digits = take_while(text, is_in_number);
        const bool sixtieths = digits.size() >= 2 && all_digits(digits.substr(0, 2)) &&
                               digits[0] < '6' && (digits.size() == 2 || !is_digit(digits[2]));
        if ((size != hour && !sixtieths) || !length.add(digits, size, mark)) return false;
        if (size == second || !text.starts_with(':')) break;
        text.remove_prefix(1);
    }
    length.unit = minute;
    length.two_parts = size == minute && text.empty();
    if (size == minute && unit_called(text) == minute) length.ticks /= 60;
    return text.empty() || unit_called(text) == hour ||
           (size == minute && unit_called(text) == minute);
}

std::optional<Length> parse_length(std::string_view cell, char mark) {
    if (cell.size() > 60) return std::nullopt;
    const std::string lower = lower_case(cell);
    std::string_view text = lower;
    if (text.starts_with("pt")) text.remove_prefix(2);
    Length length;
    while (!text.empty()) {
        std::string_view rest = text;
        const std::string_view digits = take_while(rest, is_in_number);
        if (rest.starts_with(':')) {
            // Python writes whole days in front, which are then of 24 hours.
            if (length.unit != 0 && length.unit != day) return std::nullopt;
            length.has_days = false;
            return take_colons(text, mark, length) ? std::optional{length} : std::nullopt;
        }
        Value size = unit_called(take_while(rest, is_letter));
        // As in 1h30.
        if (size == 0 && length.unit == hour && text.size() == 2 && all_digits(text)) size = minute;
        const bool descends = size != 0 && (length.unit == 0 || size < length.unit);
        if (!descends || !length.add(digits, size, mark)) return std::nullopt;
        length.unit = size;
        length.has_days |= size == day && length.ticks != 0;
        take_while(rest, [](char c) { return c == ',' || c == '.'; });
        text = rest;
    }
    return length.unit == 0 ? std::nullopt : std::optional{length};
}

/// Whether a cell is a number without a unit. Zero needs none.
bool is_plain_amount(std::string_view cell, char mark) {
    const auto number = parse_decimal(cell, mark == 0 ? '.' : mark);
    return number ? number->digits != 0 : is_number(cell);
}

/// A cell of some form, to show in a message.
struct Example {
    std::size_t line = 0;
    std::string text;

    void keep_first(const Records& row, std::size_t column) {
        if (line == 0) *this = {row.line(), std::string{row[column]}};
    }
    explicit operator bool() const { return line != 0; }
};

[[noreturn]] void refuse_mix(const Input& input, const Example& one, const Example& other) {
    input.fail(std::max(one.line, other.line),
               "the column mixes units in a way that can be read twice, as in " + quote(one.text) +
                   " and " + quote(other.text) +
                   "; give every time its unit, in hours, minutes or seconds");
}

}  // namespace

Value unit_in_heading(std::string_view heading) {
    const std::string lower = lower_case(heading);
    if (lower.find("h:m") != std::string::npos) return hour;
    if (lower.find("m:s") != std::string::npos) return minute;
    Value unit = 0;
    for (std::string_view text = lower; !text.empty();) {
        take_while(text, [](char c) { return !is_letter(c); });
        const std::string_view word = take_while(text, is_letter);
        // "Hours per day" is in hours, and "min time (s)" in seconds.
        if (word == "per") break;
        if (unit_called(word) != 0) unit = unit_called(word);
        if (text.starts_with('/')) break;
    }
    return unit;
}

bool is_duration(std::string_view text) {
    return parse_length(text, '.') || parse_length(text, ',');
}

Durations::Durations(const Records& start, std::size_t column, std::string_view heading, char mark)
    : mark_{mark} {
    const Input& input = start.input();
    const Value headed = unit_in_heading(heading);
    colon_parts_seconds_ = headed != 0 && headed <= minute;
    Example first;
    Example plain;
    Example two_parts;
    Example written;
    Example days;
    Value smallest = day;
    // The largest of `units` in which every length has decimals that end.
    std::size_t exact = 0;
    for (Records rows = start.ahead(); rows.next();) {
        const auto length = parse_length(rows[column], mark);
        if (!length) {
            if (is_plain_amount(rows[column], mark)) plain.keep_first(rows, column);
            continue;
        }
        first.keep_first(rows, column);
        (length->two_parts ? two_parts : written).keep_first(rows, column);
        if (length->has_days) days.keep_first(rows, column);
        smallest = std::min(smallest, length->unit);
        const Wide ticks = length->ticks / (length->two_parts && colon_parts_seconds_ ? 60 : 1);
        while (ticks % units[exact] != 0) ++exact;
    }
    unit_ = std::min(headed != 0 ? headed : smallest, units[exact]);
    if (two_parts && headed != hour && (written || plain)) {
        refuse_mix(input, two_parts, written ? written : plain);
    }
    if (plain && unit_ != headed) refuse_mix(input, first, plain);
    if (days && (unit_ != day || smallest != day)) {
        input.fail(days.line, "the column mixes units, and a day in " + quote(days.text) +
                                  " may be 24 hours or a working day; give it in hours");
    }
    const auto example = (*this)(first.text);
    if (!example) return;
    const std::string unit = unit_names[std::ranges::find(units, unit_) - units.begin()];
    input.note(first.line, "the times were read " +
                               (two_parts && headed == 0 ? "in their smaller unit" : "in " + unit) +
                               ", such as " + quote(first.text) + " as " +
                               decimal_text(example->digits, power_of_ten(example->places)));
}

std::optional<Decimal> Durations::operator()(std::string_view text) const {
    const auto length = parse_length(text, mark_);
    if (!length) return std::nullopt;
    const Wide ticks = length->ticks / (length->two_parts && colon_parts_seconds_ ? 60 : 1);
    if (ticks % unit_ != 0) return std::nullopt;
    Wide digits = ticks / unit_;
    int places = tick_places;
    for (; places > 0 && digits % 10 == 0; --places) digits /= 10;
    return Decimal{static_cast<Value>(std::min(digits, Wide{max_total} + 1)), places};
}

}  // namespace reductio::reading
