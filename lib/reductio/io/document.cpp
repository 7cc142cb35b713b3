#include "reductio/io/document.hpp"

#include <numeric>
#include <ranges>

#include "reductio/internal/arithmetic.hpp"

namespace reductio {

namespace {

using internal::Wide;

constexpr int significant_digits = 17;

bool decimals_end(Wide numerator, Value denominator) {
    Value rest = denominator / std::gcd(static_cast<Value>(numerator % denominator), denominator);
    while (rest % 2 == 0) rest /= 2;
    while (rest % 5 == 0) rest /= 5;
    return rest == 1;
}

void add_one_in_last_place(std::string& digits) {
    for (char& digit : std::views::reverse(digits)) {
        if (digit == '.') continue;
        if (digit != '9') {
            ++digit;
            return;
        }
        digit = '0';
    }
    digits.insert(0, 1, '1');
}

}  // namespace

std::string Names::operator[](std::size_t index) const {
    if (index >= ends_.size()) return std::to_string(index + 1);
    const std::size_t start = index == 0 ? 0 : ends_[index - 1];
    return text_.substr(start, ends_[index] - start);
}

std::string decimal_text(Value value, Value scale) {
    if (scale < 1) throw InvalidArgument{"a scale must be positive"};
    const Wide magnitude = value < 0 ? -Wide{value} : Wide{value};
    std::string text = std::to_string(static_cast<std::uint64_t>(magnitude / scale));
    Wide rest = magnitude % scale;
    if (rest != 0) {
        const bool exact = decimals_end(magnitude, scale);
        int digits = text == "0" ? 0 : static_cast<int>(text.size());
        text += '.';
        do {
            rest *= 10;
            text += static_cast<char>('0' + (rest / scale));
            if (digits > 0 || text.back() != '0') ++digits;
            rest %= scale;
        } while (rest != 0 && (exact || digits < significant_digits));
        if (2 * rest >= scale) add_one_in_last_place(text);
    }
    return value < 0 ? "-" + text : text;
}

}  // namespace reductio
