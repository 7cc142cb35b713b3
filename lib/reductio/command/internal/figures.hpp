#pragma once

#include <optional>
#include <string>

#include "reductio/core/control.hpp"
#include "reductio/core/guarantee.hpp"
#include "reductio/core/value.hpp"

// Numbers as text. Whatever is a promise is rounded towards the weaker claim.

namespace reductio::cli {

/// Rounded to nearest, without trailing zeros.
[[nodiscard]] std::string fixed_text(double number, int decimals);

/// A ratio rounded away from 1, to at most 15 decimals. Only an error in the last bit of the
/// `double` is forgiven, so that 1.12144 prints as such; only 1 itself prints as 1.
[[nodiscard]] std::string ratio_text(double ratio, int decimals);

/// Such as "at most 1.5 times the optimum, in expectation".
[[nodiscard]] std::string guarantee_text(const Guarantee& guarantee);

enum class Rounding { down, up };

/// `|a - b|` as a percentage of `|b|`, to two decimals. Nothing if `b` is 0 and `a` is not.
[[nodiscard]] std::optional<std::string> percent_text(Value a, Value b, Rounding rounding);

/// A duration in the unit that suits it, such as "40 ms".
[[nodiscard]] std::string duration_text(double seconds);

[[nodiscard]] inline double seconds_since(Clock::time_point start) {
    return std::chrono::duration<double>(Clock::now() - start).count();
}

}  // namespace reductio::cli
