#pragma once

#include "reductio/core/solver.hpp"
#include "reductio/integer_program/integer_program.hpp"

namespace reductio::internal {

/// Depth-first branch and bound in integers alone: the bounds of the variables are propagated
/// through the constraints and through "cheaper than the best so far". Gives up, with its best
/// solution and the bound of the root, when stopped or after looking at `steps` terms.
Outcome<IntegerProgram> propagating_search(const IntegerProgram& program,
                                           const Context<IntegerProgram>& context, double steps);

}  // namespace reductio::internal
