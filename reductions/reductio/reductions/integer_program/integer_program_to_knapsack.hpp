#pragma once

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
struct IntegerProgramToKnapsack : Between<IntegerProgram, Knapsack, "integer-program-to-knapsack"> {
    Refusal refusal(const Source& source) const;
    Estimate estimate(const Shape& source) const;
    Reduced<Source, Target> apply(const Source& source) const;
    static Source generate(Generator& generator);
};

}  // namespace reductio
