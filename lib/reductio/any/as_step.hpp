#pragma once

#include <string>

#include "reductio/any/any_solver.hpp"

namespace reductio {

/// A chain as one step of this name, as answers and the planner then show it. It has the refusals
/// and the generator of its first step, and an estimate or forecast if every step has one.
/// Throws `InvalidArgument` if the name is empty or has a comma.
[[nodiscard]] AnyReduction as_step(const std::string& name, const AnyReduction& chain);
[[nodiscard]] AnySolver as_step(const std::string& name, const AnySolver& chain);

}  // namespace reductio
