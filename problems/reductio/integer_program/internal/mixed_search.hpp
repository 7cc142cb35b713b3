#pragma once

#include "reductio/core/solver.hpp"
#include "reductio/integer_program/mixed_program.hpp"

namespace reductio::internal::mixed {

/// The search of `MixedMip`.
[[nodiscard]] Outcome<MixedProgram> mixed_search(const MixedProgram& program,
                                                 const Context<MixedProgram>& context);

}  // namespace reductio::internal::mixed
