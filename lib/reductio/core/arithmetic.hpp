#pragma once

namespace reductio {

/// Holds the product of any two values.
__extension__ using Wide = __int128;

/// Rounds down. The divisor must be positive.
template <class Integer>
constexpr Integer floor_div(Integer dividend, Integer divisor) {
    return (dividend / divisor) - (dividend % divisor < 0 ? 1 : 0);
}

/// Rounds up. The divisor must be positive.
template <class Integer>
constexpr Integer ceil_div(Integer dividend, Integer divisor) {
    return (dividend / divisor) + (dividend % divisor > 0 ? 1 : 0);
}

}  // namespace reductio
