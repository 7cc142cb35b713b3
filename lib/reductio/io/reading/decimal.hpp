#pragma once

#include <cstddef>
#include <optional>
#include <string_view>

#include "reductio/core/value.hpp"
#include "reductio/io/reading/input.hpp"
#include "reductio/io/reading/text.hpp"

namespace reductio::reading {

/// The most decimal places whose scale is a `Value`.
inline constexpr int max_places = 18;

/// A number with more places than this counts as 0, give or take one in the last of these.
inline constexpr int finest_places = 400;

/// `digits / 10^places`, in lowest terms. A number past `max_total` is held just past it.
struct Decimal {
    Value digits = 0;
    int places = 0;
    /// Whether the text had more digits than these.
    bool rounded = false;

    struct Digits {
        Value digits = 0;
        int places = 0;
        /// Whether the number differs from these, by less than one in the last place.
        bool cut = false;

        bool operator==(const Digits&) const = default;
    };
    /// Of a number that is `rounded`: as many significant digits as fit, however small it is.
    Digits significant{};

    [[nodiscard]] bool same_value(const Decimal& other) const {
        return digits == other.digits && places == other.places && significant == other.significant;
    }
    [[nodiscard]] Digits all_digits() const {
        return rounded ? significant : Digits{digits, places};
    }
    [[nodiscard]] bool is_zero() const { return digits == 0 && !rounded; }
    [[nodiscard]] bool is_negative() const { return digits < 0 || significant.digits < 0; }
};

/// A `Decimal` whose `all_digits` are these.
inline Decimal as_decimal(Decimal::Digits digits) {
    return {.rounded = true, .significant = digits};
}

/// For an exponent from 0 to `max_places`.
Value power_of_ten(int exponent);

/// Digits with an optional minus sign, short enough to be within `max_total`: the common case.
inline std::optional<Value> parse_short_integer(std::string_view text) {
    const bool negative = text.starts_with('-');
    if (negative) text.remove_prefix(1);
    if (text.empty() || text.size() > max_places) return std::nullopt;
    Value value = 0;
    for (const char c : text) {
        if (c < '0' || c > '9') return std::nullopt;
        value = (10 * value) + (c - '0');
    }
    return negative ? -value : value;
}

/// Reads a number whose decimal mark is `mark`, '.' or ','. It may have an exponent, or thousands
/// set off in threes by the other mark, a space or an apostrophe.
std::optional<Decimal> parse_decimal(std::string_view text, char mark);

/// Whether it is a number under either mark.
bool is_number(std::string_view text);

/// The parsed number, or a failure that calls `text` by `noun` if there is none or it overflows.
Decimal expect_number(const Input& input, std::size_t line, std::string_view noun,
                      std::string_view text, const std::optional<Decimal>& parsed);

/// A count that a header declares, from 0 to `limit`.
std::size_t expect_count(const Input& input, std::size_t line, std::string_view noun,
                         std::string_view text, std::size_t limit);

/// Reads a number from 1 to `count` and returns it counted from 0.
int expect_index(const Input& input, std::size_t line, std::string_view noun, std::string_view text,
                 std::size_t count);

/// Fails at the header's line unless the file has as many of `noun` as that declares.
void expect_declared(const Input& input, std::size_t header_line, std::string_view noun,
                     std::size_t declared, std::size_t found);

}  // namespace reductio::reading
