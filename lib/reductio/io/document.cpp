#include "reductio/io/document.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <ranges>

#include "reductio/core/arithmetic.hpp"

namespace reductio {

namespace {

constexpr int significant_digits = 17;
constexpr int most_leading_zeros = 20;

/// Where the last digit of a fraction without an end goes.
enum class Toward { nearest, less, more };

bool decimals_end(Wide numerator, Value denominator) {
    Value rest = denominator / std::gcd(static_cast<Value>(numerator % denominator), denominator);
    while (rest % 2 == 0) rest /= 2;
    while (rest % 5 == 0) rest /= 5;
    return rest == 1;
}

/// `digits` must start with a 0, which takes the last carry.
void add_one_in_last_place(std::string& digits) {
    for (char& digit : std::views::reverse(digits)) {
        if (digit++ != '9') return;
        digit = '0';
    }
}

/// `numerator / scale / 10^exponent`.
std::string fraction_text(Wide numerator, Value scale, int exponent, Toward toward) {
    if (scale < 1) throw InvalidArgument{"a scale must be positive"};
    const Wide magnitude = numerator < 0 ? -numerator : numerator;
    std::string digits;
    for (Wide whole = magnitude / scale; whole > 0; whole /= 10) {
        digits.insert(0, 1, static_cast<char>('0' + (whole % 10)));
    }
    int significant = static_cast<int>(digits.size());
    digits.insert(0, 1, '0');
    Wide rest = magnitude % scale;
    const bool exact = decimals_end(magnitude, scale);
    for (int places = 0; rest != 0 && (exact || places == 0 || significant < significant_digits);
         ++places, ++exponent) {
        rest *= 10;
        digits += static_cast<char>('0' + (rest / scale));
        if (significant > 0 || digits.back() != '0') ++significant;
        rest %= scale;
    }
    const bool away =
        toward == Toward::nearest ? 2 * rest >= scale : (toward == Toward::more) == (numerator > 0);
    if (rest != 0 && away) add_one_in_last_place(digits);
    return std::string{numerator < 0 ? "-" : ""}.append(
        detail::with_point(std::move(digits), exponent));
}

}  // namespace

std::string detail::with_point(std::string digits, int places) {
    digits.erase(0, digits.find_first_not_of('0'));
    if (digits.empty()) return "0";
    for (; places > 0 && digits.back() == '0'; --places) digits.pop_back();
    if (places <= 0) return digits.append(-places, '0');
    const int whole = static_cast<int>(digits.size()) - places;
    if (whole > 0) return digits.substr(0, whole).append(1, '.').append(digits, whole);
    if (-whole <= most_leading_zeros) return "0." + std::string(-whole, '0') + digits;
    if (digits.size() > 1) digits.insert(digits.begin() + 1, '.');
    return digits + "e" + std::to_string(whole - 1);
}

std::string Names::operator[](std::size_t index) const {
    if (index >= ends_.size()) return std::to_string(index + 1);
    const std::size_t start = index == 0 ? 0 : ends_[index - 1];
    return text_.substr(start, ends_[index] - start);
}

std::string decimal_text(Value value, Value scale) {
    return fraction_text(value, scale, 0, Toward::nearest);
}

std::string detail::Unit::text(Value amount) const {
    return fraction_text(amount, scale, exponent, Toward::nearest);
}

std::string detail::Unit::outward_text(Value amount, bool upward) const {
    // Finer digits, until the error fills two of them.
    constexpr int most_finer_digits = 18;
    Wide numerator = amount;
    long double slack = error;
    int finer = 0;
    for (; slack > 0 && slack < 10 && finer < most_finer_digits; ++finer) {
        numerator *= 10;
        slack *= 10;
    }
    const auto move = static_cast<Wide>(std::ceil(slack * (1 + 1e-15L)));
    return fraction_text(upward ? numerator + move : numerator - move, scale, exponent + finer,
                         upward ? Toward::more : Toward::less);
}

}  // namespace reductio
