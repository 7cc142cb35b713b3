#pragma once

#include "reductio/core/solver.hpp"
#include "reductio/integer_program/integer_program.hpp"

namespace reductio::internal {

/// The search of `IntegerSearch`. Gives up, with its best solution and bound, when stopped or after
/// reading `work` terms and bounds, each in a few nanoseconds.
Outcome<IntegerProgram> learning_search(const IntegerProgram& program,
                                        const Context<IntegerProgram>& context, double work);

}  // namespace reductio::internal
