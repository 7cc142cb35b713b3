#pragma once

#include "reductio/integer_program/internal/standing.hpp"

namespace reductio::internal::integer {

/// The search of `Mip`. Gives up, with its best solution and bound, when stopped or once each of
/// its two lanes has done `work`.
Outcome<IntegerProgram> joint_search(const IntegerProgram& program,
                                     const Context<IntegerProgram>& context, double work);

}  // namespace reductio::internal::integer
