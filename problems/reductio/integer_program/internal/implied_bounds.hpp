#pragma once

#include <vector>

#include "reductio/integer_program/integer_program.hpp"

namespace reductio::internal {

/// Stands for a missing upper bound, and its negative for a missing lower one.
inline constexpr Value no_bound = 2 * max_total;

/// Fills in the missing bounds that follow from one constraint and the bounds known before. The
/// solutions stay the same. Terms must be of distinct variables and not 0. Linear time.
void derive_bounds(std::vector<IntegerProgram::Variable>& variables,
                   const std::vector<IntegerProgram::Constraint>& constraints);

/// Narrows finite bounds to what one constraint allows, and to where a dearer value helps none. An
/// optimal solution stays. Only the signs of the costs count. Linear time.
void tighten_bounds(std::vector<IntegerProgram::Variable>& variables,
                    const std::vector<IntegerProgram::Constraint>& constraints);

}  // namespace reductio::internal
