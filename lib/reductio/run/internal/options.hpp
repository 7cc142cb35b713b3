#pragma once

#include "reductio/any/any_solver.hpp"
#include "reductio/core/answer.hpp"

namespace reductio::internal {

/// Validates the options and starts the clock of their time limit.
Control control_of(const Options<AnyInstance>& options);

}  // namespace reductio::internal
