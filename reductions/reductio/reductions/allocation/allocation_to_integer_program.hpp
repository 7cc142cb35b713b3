#pragma once

#include "reductio/allocation/allocation.hpp"
#include "reductio/core/reduction.hpp"
#include "reductio/integer_program/integer_program.hpp"

namespace reductio {

/// An allocation, with all its rules, as an integer program. Its size is the instance's times the
/// number of machines.
///
/// A job has a binary for each machine that it may use but the first, and at most one of them is 1.
/// Each capacity is a row, and so is the limit on moves. Groups have rows on each machine. Where
/// the rules and speeds treat all machines alike, the `r`-th longest job may use only the first
/// `r`.
///
/// Each scenario has an integer for what its loads, and a proven floor, exceed a level by. That
/// level is 0 for the sum, and the shift for overtime. For a tail of `k` it is a variable that
/// costs `k`, and so settles at the `k`-th largest makespan. For the worst case nothing may exceed
/// it.
/// Where speeds differ, a long job's own time is a row too, or the relaxation would spread that
/// job.
///
/// Law: affine, with the same value. A solution may leave an integer higher than it must, so it
/// lifts to a plan that is no worse.
struct AllocationToIntegerProgram
    : Between<Allocation, IntegerProgram, "allocation-to-integer-program"> {
    Estimate estimate(const Allocation& instance) const;
    Reduced<Source, Target> apply(const Source& source, const Control& control) const;
};

}  // namespace reductio
