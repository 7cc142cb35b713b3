#pragma once

#include <vector>

#include "reductio/core/control.hpp"
#include "reductio/integer_program/mixed_program.hpp"

namespace reductio::internal::mixed {

/// Moves the continuous values of a point that nearly meets the constraints, at the least cost, so
/// that it does. The simplex method sees only the corrections, magnified, so its tolerance shrinks
/// with them. The result still needs a check.
void polish(const MixedProgram& program, std::vector<double>& values, const Control& control);

}  // namespace reductio::internal::mixed
