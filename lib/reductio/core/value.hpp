#pragma once

#include <cstdint>

#include "reductio/core/error.hpp"

namespace reductio {

/// The objective of every built-in optimisation problem.
using Value = std::int64_t;

/// The largest total of absolute weights that a built-in problem accepts. It leaves solvers room
/// to add or double two objectives without a check.
inline constexpr Value max_total = Value{1} << 61;

/// The most machines that a built-in problem accepts.
inline constexpr int max_machines = 1'000'000;

/// `a + b`. Throws `Overflow` beyond `max_total` in either direction.
[[nodiscard]] inline Value checked_add(Value a, Value b) {
    Value sum = 0;
    if (__builtin_add_overflow(a, b, &sum) || sum > max_total || sum < -max_total) {
        throw Overflow{"a sum would overflow: totals may reach 2^61 at most"};
    }
    return sum;
}

/// `a * b`. Throws `Overflow` beyond `max_total` in either direction.
[[nodiscard]] inline Value checked_multiply(Value a, Value b) {
    Value product = 0;
    if (__builtin_mul_overflow(a, b, &product) || product > max_total || product < -max_total) {
        throw Overflow{"a product would overflow: totals may reach 2^61 at most"};
    }
    return product;
}

}  // namespace reductio
