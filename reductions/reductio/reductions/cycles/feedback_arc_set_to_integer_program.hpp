#pragma once

#include "reductio/core/reduction.hpp"
#include "reductio/cycles/cycles.hpp"
#include "reductio/integer_program/integer_program.hpp"

namespace reductio {

/// A binary for each arc, and for each vertex a place in a row. Each arc points forward unless it
/// is removed. One short cycle through each arc must lose one: that follows, but strengthens the
/// relaxation. Nearly linear time.
///
/// Law: equal values.
struct FeedbackArcSetToIntegerProgram
    : Between<FeedbackArcSet, IntegerProgram, "feedback-arc-set-to-integer-program"> {
    Estimate estimate(const Shape& source) const;
    Reduced<Source, Target> apply(const Source& source, const Control& control) const;
};

}  // namespace reductio
