#pragma once

#include <span>

#include "reductio/core/arithmetic.hpp"
#include "reductio/integer_program/mixed_program.hpp"
#include "reductio/io/reading/exact.hpp"

/// Exact arithmetic on the decimals that the numbers of a `MixedProgram` stand for.
namespace reductio::internal {

using Digits = reading::Decimal::Digits;
using reading::shortest_decimal;

inline reading::Exact exactly(double number) { return reading::Exact{shortest_decimal(number)}; }

/// Whether a number has so many decimals that it may have been rounded when it was printed.
inline bool looks_rounded(const Digits& number) {
    return number.places >= 6 && std::abs(number.digits) >= 10'000'000;
}

/// The whole numbers on either side of one, which are equal if it is whole. Beyond 2^100 in size,
/// both are about that.
struct Bracket {
    Wide below = 0;
    Wide above = 0;
};
/// Of `number * 10^power`.
[[nodiscard]] Bracket shifted(const Digits& number, int power);

/// Whether these values meet every constraint, with no margin.
[[nodiscard]] bool meets_exactly(const MixedProgram& program, std::span<const Value> values);
/// Whether no bound or constraint stops a step of `ray`, and it lowers the cost.
[[nodiscard]] bool is_ray(const MixedProgram& program, std::span<const Value> ray);

}  // namespace reductio::internal
