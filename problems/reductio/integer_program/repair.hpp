#pragma once

#include <optional>

#include "reductio/core/control.hpp"
#include "reductio/integer_program/mixed_program.hpp"

namespace reductio {

/// A solution near `hint`, to give as a start, or nothing if a short search finds none. The hint
/// may break constraints, and a value outside its variable's bounds counts as left out.
///
/// The hint's whole values are first kept as they are. If that fails, they are moved as little as
/// the search can manage.
[[nodiscard]] std::optional<IntegerProgram::Solution> repair(const IntegerProgram& program,
                                                             const IntegerProgram::Solution& hint,
                                                             const Control& control = {});
[[nodiscard]] std::optional<MixedProgram::Solution> repair(const MixedProgram& program,
                                                           const MixedProgram::Solution& hint,
                                                           const Control& control = {});

}  // namespace reductio
