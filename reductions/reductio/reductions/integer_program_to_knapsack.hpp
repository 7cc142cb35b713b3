#pragma once

#include <string_view>

#include "reductio/core/reduction.hpp"
#include "reductio/integer_program/integer_program.hpp"
#include "reductio/knapsack/knapsack.hpp"

namespace reductio {

/// A feasible program of one inequality is a knapsack. Linear in the bits of the variables.
///
/// Each variable starts at the bound where its term is lightest, and the slack there is the
/// capacity. Moving away only pays if it lowers the cost. The range of such a variable is split
/// into items of 1, 2, 4, ... steps and a remainder, whose subsets make every number of steps.
///
/// Law: affine, `program = C - knapsack`, where `C` is the cost at the start. An embedded solution
/// drops the moves that do not pay, and so may be better.
struct IntegerProgramToKnapsack {
    using Source = IntegerProgram;
    using Target = Knapsack;
    static constexpr std::string_view name = "integer-program-to-knapsack";

    [[nodiscard]] Refusal refusal(const Source& source) const;
    [[nodiscard]] Estimate estimate(const Shape& source) const;
    [[nodiscard]] Reduced<Source, Target> apply(const Source& source) const;
    [[nodiscard]] static Source generate(Generator& generator);
};

}  // namespace reductio
