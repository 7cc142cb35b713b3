#pragma once

#include "reductio/core/reduction.hpp"
#include "reductio/integer_program/integer_program.hpp"
#include "reductio/scheduling/scheduling.hpp"

namespace reductio {

/// SM as an integer program. Its size is the instance's times the number of machines.
///
/// Each job has a binary for each machine, and they add up to 1. The machines are interchangeable,
/// so they are numbered in the order of their first job, with the jobs of the heaviest scenario
/// first. Each scenario has a bound `b` by itself and an integer `z` that costs its weight `w`, and
/// each of its loads is at most `b + z`. A scenario whose total is `b` needs neither `z` nor rows.
///
/// Law: affine, `SM = sum of w * b, plus the cost`. A solution may leave a `z` higher than it must,
/// so it lifts to one that is no worse.
struct SmToIntegerProgram : Between<Sm, IntegerProgram, "sm-to-integer-program"> {
    Estimate estimate(const Shape& source) const;
    Reduced<Source, Target> apply(const Source& source, const Control& control = {}) const;
};

}  // namespace reductio
