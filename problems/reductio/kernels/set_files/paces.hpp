#pragma once

#include <cmath>
#include <span>
#include <vector>

#include "reductio/io/reading.hpp"

namespace reductio::internal {

/// Whole numbers that stand for speeds: `paces[m] / scale` is 1 over the speed of machine `m`.
struct Paces {
    std::vector<Value> paces{};
    Value scale = 1;
    /// Whether each is only the nearest whole number.
    bool rounded = false;
};

/// Exact if none is then above `room`. Speeds are from 10^-6 to 10^9, and `room` from 10^8 to
/// 10^15.
Paces paces_for(std::span<const reading::Decimal> speeds, long double room);

/// 1 over a speed, to 18 digits.
reading::Decimal::Digits reciprocal(const reading::Decimal& speed);

inline long double magnitude_of(const reading::Decimal& number) {
    const auto [digits, places, cut] = number.all_digits();
    return static_cast<long double>(digits) / std::pow(10.0L, places);
}

}  // namespace reductio::internal
