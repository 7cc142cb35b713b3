#pragma once

#include "reductio/core/split.hpp"
#include "reductio/scheduling/scenarios.hpp"

namespace reductio::internal {

/// An optimal assignment by plain depth-first search, which shares nothing with the solvers that it
/// is held against. Throws `NotApplicable` beyond 32 jobs or a few milliseconds of work.
Assignment small_optimum(const Scenarios& scenarios, int machines, Combine objective);

}  // namespace reductio::internal
