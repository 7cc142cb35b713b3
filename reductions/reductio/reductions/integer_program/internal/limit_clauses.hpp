#pragma once

#include "reductio/core/reduction.hpp"
#include "reductio/reductions/integer_program/internal/pseudo_boolean.hpp"
#include "reductio/sat/max_sat.hpp"

namespace reductio::internal {

/// The reduction that `IntegerProgramToMaxSat` describes.
Reduced<IntegerProgram, MaxSat> program_as_clauses(const IntegerProgram& program);

/// No field is below that of its target. Linear time.
Shape clauses_shape(const IntegerProgram& program);

/// The same from a shape, if no literal of a row takes more than `per_literal` entries, and no row
/// more than `per_row` besides.
Shape clauses_shape(const Shape& program, double per_literal, double per_row);

/// What those can be at most: for clauses and at-most-ones, and for any rows.
inline constexpr double entries_per_clause_literal = 16;
inline constexpr double entries_per_literal = 62 * 22;
inline constexpr double entries_per_row = 63 * (63 + 22);

}  // namespace reductio::internal
