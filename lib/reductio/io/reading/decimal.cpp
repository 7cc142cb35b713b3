#include "reductio/io/reading/decimal.hpp"

#include <algorithm>
#include <string>

#include "reductio/core/arithmetic.hpp"
#include "reductio/io/reading/text.hpp"

namespace reductio::reading {
namespace {

/// `digits * 10^exponent`, as it is being read.
struct Significand {
    Wide digits = 0;
    Value exponent = 0;
    bool rounded = false;

    void append(std::string_view more) {
        constexpr Wide full = Wide{1} << 100;
        for (const char c : more) {
            if (digits < full) {
                digits = (10 * digits) + (c - '0');
            } else {
                ++exponent;
                rounded = rounded || c != '0';
            }
        }
    }
};

bool take(std::string_view& text, std::string_view prefix) {
    if (!text.starts_with(prefix.front()) || (prefix.size() > 1 && !text.starts_with(prefix)))
        return false;
    text.remove_prefix(prefix.size());
    return true;
}

std::string_view take_digits(std::string_view& text) {
    const std::string_view digits{text.begin(), std::ranges::find_if_not(text, is_digit)};
    text.remove_prefix(digits.size());
    return digits;
}

/// Whether the sign is a minus.
bool take_sign(std::string_view& text) {
    return !take(text, "+") && (take(text, "-") || take(text, "\u2212"));
}

bool take_group_mark(std::string_view& text, char mark) {
    return !text.empty() && text.front() != mark &&
           (take(text, ",") || take(text, ".") || take(text, " ") || take(text, "'") ||
            take(text, "\u00a0") || take(text, "\u202f") || take(text, "\u2019"));
}

std::optional<Value> parse_exponent(std::string_view text) {
    const bool negative = take_sign(text);
    if (!all_digits(text)) return std::nullopt;
    // No line holds digits enough to make up for an exponent beyond this.
    constexpr Value vast = Value{1} << 40;
    Value exponent = 0;
    for (const char c : text) exponent = std::min(vast, (10 * exponent) + (c - '0'));
    return negative ? -exponent : exponent;
}

Decimal in_lowest_terms(Significand number, int most_places) {
    auto& [digits, exponent, rounded] = number;
    for (; exponent > 0 && digits != 0 && digits <= max_total; --exponent) digits *= 10;
    int dropped = 0;
    for (; digits != 0 && exponent < 0 && (exponent < -most_places || digits > max_total);
         ++exponent) {
        dropped = static_cast<int>(digits % 10);
        rounded = rounded || dropped != 0;
        digits /= 10;
    }
    if (exponent >= -most_places && dropped >= 5) ++digits;
    auto small = static_cast<Value>(std::min(digits, Wide{max_total} + 1));
    // The last place of significant digits says how far off they can be, so their zeros stay.
    const bool keep_zeros = rounded && most_places > max_places;
    if (small == 0) return {0, keep_zeros ? most_places : 0, rounded};
    for (; !keep_zeros && exponent < 0 && small % 10 == 0; ++exponent) small /= 10;
    return {small, exponent < 0 ? static_cast<int>(-exponent) : 0, rounded};
}

/// A few digits with a mark among them, which need no wide arithmetic.
std::optional<Decimal> parse_short_fraction(std::string_view text, char mark) {
    if (text.size() < 2 || text.size() > max_places) return std::nullopt;
    Value digits = 0;
    int places = -1;
    for (const char c : text) {
        if (!is_digit(c) && (c != mark || places >= 0)) return std::nullopt;
        if (c != mark) digits = (10 * digits) + (c - '0');
        if (c == mark || places >= 0) ++places;
    }
    for (; places > 0 && digits % 10 == 0; --places) digits /= 10;
    return Decimal{digits, std::max(places, 0)};
}

}  // namespace

Value power_of_ten(int exponent) {
    Value power = 1;
    for (int i = 0; i < exponent; ++i) power *= 10;
    return power;
}

std::optional<Decimal> parse_decimal(std::string_view text, char mark) {
    if (const auto integer = parse_short_integer(text)) return Decimal{*integer};
    if (const auto fraction = parse_short_fraction(text, mark)) return fraction;
    const bool negative = take_sign(text);
    Significand number;
    const std::string_view whole = take_digits(text);
    number.append(whole);
    bool grouped = false;
    if (!whole.empty() && whole.size() <= 3 && whole.front() != '0') {
        while (take_group_mark(text, mark)) {
            const std::string_view group = take_digits(text);
            if (group.size() != 3) return std::nullopt;
            number.append(group);
            grouped = true;
        }
    }
    const std::string_view fraction = take(text, {&mark, 1}) ? take_digits(text) : "";
    if (whole.empty() && fraction.empty()) return std::nullopt;
    number.append(fraction);
    number.exponent -= static_cast<Value>(fraction.size());
    if (!text.empty()) {
        if (grouped || !(take(text, "e") || take(text, "E"))) return std::nullopt;
        const auto exponent = parse_exponent(text);
        if (!exponent) return std::nullopt;
        number.exponent += *exponent;
    }
    Decimal result = in_lowest_terms(number, max_places);
    if (result.rounded) {
        const Decimal fine = in_lowest_terms(number, finest_places);
        result.significant = {negative ? -fine.digits : fine.digits, fine.places, fine.rounded};
    }
    if (negative) result.digits = -result.digits;
    return result;
}

bool is_number(std::string_view text) {
    return parse_decimal(text, '.') || parse_decimal(text, ',');
}

Decimal expect_number(const Input& input, std::size_t line, std::string_view noun,
                      std::string_view text, const std::optional<Decimal>& parsed) {
    if (parsed && parsed->digits <= max_total && parsed->digits >= -max_total) return *parsed;
    const std::string subject = "the " + std::string{noun} + " ";
    if (text.empty()) input.fail(line, subject + "is missing");
    input.fail(line, subject + quote(text) +
                         (parsed ? " would overflow: numbers may reach 2^61 at most"
                                 : " is not a number"));
}

std::size_t expect_count(const Input& input, std::size_t line, std::string_view noun,
                         std::string_view text, std::size_t limit) {
    const std::string subject = "the " + std::string{noun} + " count ";
    if (text.empty()) input.fail(line, subject + "is missing");
    const auto count = parse_decimal(text, '.');
    if (!count || count->places > 0 || count->rounded || count->is_negative() ||
        text.find(',') != std::string_view::npos) {
        input.fail(line, subject + quote(text) + " is not a whole number of 0 or more");
    }
    if (static_cast<std::size_t>(count->digits) > limit) {
        input.fail(line, subject + quote(text) + " is past the limit of " + std::to_string(limit));
    }
    return static_cast<std::size_t>(count->digits);
}

int expect_index(const Input& input, std::size_t line, std::string_view noun, std::string_view text,
                 std::size_t count) {
    auto index = parse_short_integer(text);
    if (!index && text.find(',') == std::string_view::npos) {
        // Numerical software writes 3 as 3.0e+00.
        const auto number = parse_decimal(text, '.');
        if (number && number->places == 0 && !number->rounded) index = number->digits;
    }
    if (index && *index >= 1 && static_cast<std::size_t>(*index) <= count) {
        return static_cast<int>(*index - 1);
    }
    if (text.empty()) input.fail(line, "a " + std::string{noun} + " is missing");
    input.fail(line,
               std::string{noun} + " " + quote(text) +
                   (index ? " is out of range: they are numbered from 1 to " + std::to_string(count)
                          : " is not a whole number"));
}

void expect_declared(const Input& input, std::size_t header_line, std::string_view noun,
                     std::size_t declared, std::size_t found) {
    if (declared == found) return;
    input.fail(header_line, "the header declares " + counted(declared, noun) +
                                ", but the file has " + std::to_string(found) +
                                (found < declared ? "; it may have been cut short" : ""));
}

}  // namespace reductio::reading
