#pragma once

#include "reductio/core/reduction.hpp"
#include "reductio/integer_program/integer_program.hpp"
#include "reductio/vertex_sets/vertex_sets.hpp"

namespace reductio {

/// A binary variable for each vertex, and at most one of each clique in a greedy cover of the
/// edges. With a row for each edge instead, the linear program would take half of every vertex.
/// Nearly linear time.
/// Declines more than two million edges.
///
/// Law: affine, `set = -cost`.
struct IndependentSetToIntegerProgram
    : Between<IndependentSet, IntegerProgram, "independent-set-to-integer-program"> {
    Refusal refusal(const Shape& source) const;
    Estimate estimate(const Shape& source) const;
    Reduced<Source, Target> apply(const Source& source, const Control& control) const;
};

}  // namespace reductio
