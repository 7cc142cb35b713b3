#pragma once

#include <algorithm>
#include <cmath>

#include "reductio/core/control.hpp"
#include "reductio/integer_program/integer_program.hpp"

namespace reductio::internal {

/// A guess at the time of a proof. It stays finite, so that solvers can be ranked by it.
inline double proof_seconds(const Shape& shape) {
    return 3e-7 * shape.entries * std::exp2(std::min(shape.items / 8, 900.0));
}

/// The steps of a few nanoseconds that a solver may take.
inline double allowed_work(const IntegerProgram& program, Effort effort) {
    if (effort == Effort::unlimited) return HUGE_VAL;
    return (effort == Effort::quick ? 1.5e7 : 2.5e8) + 100 * program.shape().entries;
}

}  // namespace reductio::internal
