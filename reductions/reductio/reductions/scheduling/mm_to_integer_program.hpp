#pragma once

#include "reductio/core/reduction.hpp"
#include "reductio/integer_program/integer_program.hpp"
#include "reductio/scheduling/scheduling.hpp"

namespace reductio {

/// MM as an integer program. Its size is the instance's times the number of machines.
///
/// Each job has a binary for each machine, and they add up to 1. The machines are interchangeable,
/// so they are numbered in the order of their first job, with the jobs of the heaviest scenario
/// first. One integer `z` is the cost, and each load is at most `B + z`, where `B` is the bound
/// that the hardest scenario gives by itself. A scenario whose total is within `B` needs no rows.
///
/// Law: affine, `MM = B + z`. A solution may leave `z` higher than it must, so it lifts to one that
/// is no worse.
struct MmToIntegerProgram : Between<Mm, IntegerProgram, "mm-to-integer-program"> {
    Estimate estimate(const Shape& source) const;
    Reduced<Source, Target> apply(const Source& source, const Control& control = {}) const;
};

}  // namespace reductio
