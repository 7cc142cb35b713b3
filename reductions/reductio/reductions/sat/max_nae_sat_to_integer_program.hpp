#pragma once

#include "reductio/core/reduction.hpp"
#include "reductio/integer_program/integer_program.hpp"
#include "reductio/sat/sat.hpp"

namespace reductio {

/// MAX-NAE-SAT as an integer program of linear size.
///
/// Each variable is a binary, and each clause has one more that costs its weight. Two rows say
/// that, unless it is paid for, the clause has a true literal and a false one. Negating every
/// variable changes no clause, so the one that occurs most is false. A clause that no assignment
/// changes, or that weighs nothing, gets no binary.
///
/// Law: affine, `weight = W - cost`, where `W` is the weight of the clauses with two literals or
/// more. A solution may pay for a clause that holds, so it lifts to one that is no worse.
struct MaxNaeSatToIntegerProgram
    : Between<MaxNaeSat, IntegerProgram, "max-nae-sat-to-integer-program"> {
    Estimate estimate(const Shape& source) const;
    Reduced<Source, Target> apply(const Source& source) const;
};

}  // namespace reductio
