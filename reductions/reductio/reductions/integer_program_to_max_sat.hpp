#pragma once

#include "reductio/core/reduction.hpp"
#include "reductio/integer_program/integer_program.hpp"
#include "reductio/sat/max_sat.hpp"

namespace reductio {

/// Any integer program as MaxSAT, in time linear in the target.
///
/// A variable becomes bits, and the cost a soft clause for each bit. A row that says no more than a
/// clause becomes that clause, and a short at-most-one its pairs. Other rows count their sum in
/// unary if it has at most 100 values that matter, and add it up in binary otherwise.
///
/// Law: affine, `cost = C + falsified`, where `C` is the least cost within the bounds.
struct IntegerProgramToMaxSat : Between<IntegerProgram, MaxSat, "integer-program-to-max-sat"> {
    Estimate estimate(const Shape& source) const;
    Estimate estimate(const Source& source) const;
    Reduced<Source, Target> apply(const Source& source) const;
};

}  // namespace reductio
