#pragma once

#include <optional>

#include "reductio/core/control.hpp"
#include "reductio/core/space.hpp"
#include "reductio/scheduling/scenarios.hpp"

/// The two passes of `Derandomized`, which its header explains.
namespace reductio::internal {

Assignment follow_opposite_pairs(const Scenarios& scenarios);

/// Nothing if stopped, or if the instance is too large for a useful accuracy.
std::optional<Assignment> follow_expected_makespan(const Scenarios& scenarios,
                                                   const Control& control);

}  // namespace reductio::internal
