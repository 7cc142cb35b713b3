#pragma once

#include "reductio/core/reduction.hpp"
#include "reductio/cycles/cycles.hpp"
#include "reductio/integer_program/integer_program.hpp"

namespace reductio {

/// A binary for each vertex, and a place in a row. Each arc points forward unless its head is
/// removed. One short cycle through each arc must lose a vertex: that follows, but strengthens the
/// relaxation. Nearly linear time.
///
/// Law: equal values.
struct FeedbackVertexSetToIntegerProgram
    : Between<FeedbackVertexSet, IntegerProgram, "feedback-vertex-set-to-integer-program"> {
    Estimate estimate(const Shape& source) const;
    Reduced<Source, Target> apply(const Source& source, const Control& control) const;
};

}  // namespace reductio
