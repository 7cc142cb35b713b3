#pragma once

#include "reductio/integer_program/internal/bound_trail.hpp"
#include "reductio/integer_program/internal/row_sum.hpp"
#include "reductio/integer_program/internal/standing.hpp"

namespace reductio::internal::integer {

inline Bound at_least(int variable, Value value) { return {2 * variable, value}; }
inline Bound at_most(int variable, Value value) { return {2 * variable + 1, -value}; }

/// The trail of a program, with one more variable after the others that caps their cost. It lacks
/// some rows if `control` stops it. Of those `columns` that are continuous, it holds the floor.
[[nodiscard]] BoundTrail trail_of(const IntegerProgram& program, const Standing& standing,
                                  const Control& control,
                                  std::span<const IntegerColumn> columns = {});

}  // namespace reductio::internal::integer
