#pragma once

#include <string_view>

#include "reductio/core/reduction.hpp"
#include "reductio/integer_program/integer_program.hpp"
#include "reductio/knapsack/knapsack.hpp"

namespace reductio {

/// A binary for each item, and one row for the capacity.
///
/// Law: affine, `profit = -cost`.
struct KnapsackToIntegerProgram {
    using Source = Knapsack;
    using Target = IntegerProgram;
    static constexpr std::string_view name = "knapsack-to-integer-program";

    [[nodiscard]] Estimate estimate(const Shape& source) const;
    [[nodiscard]] Reduced<Source, Target> apply(const Source& source) const;
};

}  // namespace reductio
